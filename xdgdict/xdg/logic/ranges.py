"""The values of a variable that can make a formula true, so that grounding skips the rest."""

from collections.abc import Callable, Hashable, Mapping, Set
from typing import Any

from xdgdict.xdg.circuit import Literal
from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.operations import equal, is_in, tuple_of

# Each value that a term can have, and when it has it; exactly one case holds.
Cases = Mapping[Any, Literal]
# None sets no bound.
Range = Set[Any] | None


class Ranges:
    """Variables that are not bound yet may have any value."""

    def __init__(self, encoding: Encoding, cases: Callable[[f.Term, f.Bindings], Cases]) -> None:
        self._encoding = encoding
        self._cases = cases
        self._known: dict[Hashable, Range] = {}

    def of(self, formula: f.Formula, variable: f.Variable, bindings: f.Bindings) -> Range:
        if variable not in formula.free:
            return None
        if isinstance(formula, f.Exists):
            return self.of(formula.body, variable, bindings)
        if isinstance(formula, f.Not) and not isinstance(formula.body, f.And):
            return None
        key = (formula, variable, *map(bindings.get, formula.free))
        if key not in self._known:
            self._known[key] = self._find(formula, variable, bindings)
        return self._known[key]

    def _find(self, formula: f.Formula, variable: f.Variable, bindings: f.Bindings) -> Range:
        if isinstance(formula, f.And):
            ranges = (self.of(part, variable, bindings) for part in formula.parts)
            bounds = [each for each in ranges if each is not None]
            return set(bounds[0]).intersection(*bounds[1:]) if bounds else None
        if isinstance(formula, f.Not):
            union: set[Any] = set()
            for part in f.conjuncts(formula.body):
                if (one := self.of(~part, variable, bindings)) is None:
                    return None
                union |= one
            return union
        if isinstance(formula, f.HasEdge | f.Dominates):
            return self._along_edges(formula, variable, bindings)
        if isinstance(formula, f.Relation):
            return self._among_values(formula, variable, bindings)
        return None

    def _along_edges(
        self, atom: f.HasEdge | f.Dominates, variable: f.Variable, bindings: f.Bindings
    ) -> Range:
        terms = [atom.head, atom.dependent if isinstance(atom, f.HasEdge) else None, atom.label]
        if variable not in terms:
            return None
        head, dependent, label = (
            f.fixed_value(term, bindings) if term and _is_bound(term, bindings) else None
            for term in terms
        )
        graph, position = self._encoding.graph(atom.dimension), terms.index(variable)
        if head is not None:
            edges = graph.leaving[head]
        else:
            edges = graph.edges if dependent is None else graph.entering[dependent]
        return {
            edge[position]
            for edge in edges
            if dependent in (None, edge.dependent) and label in (None, edge.label)
        }

    def _among_values(self, atom: f.Relation, variable: f.Variable, bindings: f.Bindings) -> Range:
        left, right = atom.left, atom.right
        if atom.function is equal and right is variable:
            left, right = right, left
        if atom.function not in (equal, is_in) or not _is_bound(right, bindings):
            return None
        is_part = isinstance(left, f.Call) and left.function is tuple_of
        if left is not variable and not (is_part and variable in left.children):
            return None
        values = {value for value in self._cases(right, bindings) if value is not None}
        if atom.function is is_in:
            if not all(isinstance(value, frozenset) for value in values):
                return None
            values = set().union(*values)
        if left is variable:
            return values
        position = left.children.index(variable)
        return {value[position] for value in values if len(value) > position}


def _is_bound(term: f.Term, bindings: f.Bindings) -> bool:
    return all(variable in bindings for variable in term.free)
