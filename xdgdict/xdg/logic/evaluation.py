"""What a formula means: its truth in an analysis, found by trying every value."""

from collections.abc import Iterator, Sequence
from typing import Any

from xdgdict.xdg import reference
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.problem import Attribute, Edge, Entry, value_in
from xdgdict.xdg.reference import Analysis, PlaceOf, Space, below


class Evaluator:
    def __init__(self, space: Space, analysis: Analysis) -> None:
        self._space = space
        self._analysis = analysis

    def holds(self, formula: f.Formula, bindings: f.Bindings) -> bool:
        match formula:
            case f.Not(body):
                return not self.holds(body, bindings)
            case f.And(parts):
                return all(self.holds(part, bindings) for part in parts)
            case f.Equivalent(left, right):
                return self.holds(left, bindings) == self.holds(right, bindings)
            case f.Exists(variable, body):
                return any(self.holds(body, b) for b in _each(self._space, variable, bindings))
            case f.Relation(_, one, other):
                return formula.relates(self.value(one, bindings), self.value(other, bindings))
            case f.Precedes(first, second):
                place = self._analysis.place
                return place(self.value(first, bindings)) < place(self.value(second, bindings))
            case f.HasEdge(dimension):
                offered = _offered(self._space, formula, bindings)
                return any(self._analysis.has_edge(dimension, edge) for edge in offered)
        assert isinstance(formula, f.Dominates)
        lower = self.value(formula.dependent, bindings)
        return any(
            edge.dependent == lower
            or lower in below(edge.dependent, self._analysis.edges(formula.dimension))
            for edge in _offered(self._space, formula, bindings)
            if self._analysis.has_edge(formula.dimension, edge)
        )

    def value(self, term: f.Term, bindings: f.Bindings) -> Any:
        match term := f.selected(term, bindings):
            case f.Feature(node, argument):
                return self._analysis.value(self.value(node, bindings), argument)
            case f.Select(record, key):
                return f.field_of(self.value(record, bindings), self.value(key, bindings))
            case f.Call(_, arguments):
                return term.apply([self.value(argument, bindings) for argument in arguments])
            case f.Count(variable, body, most):
                count = sum(self.holds(body, b) for b in _each(self._space, variable, bindings))
                return str(count if most is None else min(count, most))
        return f.fixed_value(term, bindings)


def reads(space: Space, part: f.Expression, bindings: f.Bindings) -> Iterator[reference.Variable]:
    """The variables on which the value of a term or formula can depend."""
    match part := f.selected(part, bindings) if isinstance(part, f.Term) else part:
        case f.Exists(variable, body) | f.Count(variable, body):
            for inner in _each(space, variable, bindings):
                if settled(space, body, inner) is None:
                    yield from reads(space, body, inner)
        case f.HasEdge(dimension):
            yield from (reference.HasEdge(dimension, e) for e in _offered(space, part, bindings))
        case f.Dominates(dimension):
            yield from space.edges(dimension)
        case f.Feature(node, argument):
            yield space.argument(f.fixed_value(node, bindings), argument)
        case f.Precedes(first, second) if space.problem.any_order:
            yield from (PlaceOf(f.fixed_value(node, bindings)) for node in (first, second))
        case _:
            for child in part.children:
                yield from reads(space, child, bindings)


def settled(space: Space, formula: f.Formula, bindings: f.Bindings) -> bool | None:
    """The truth value, if evaluation reaches it without asking the analysis anything."""
    try:
        return Evaluator(space, Analysis(space.problem, {})).holds(formula, bindings)
    except KeyError:
        return None


def is_lexical(term: f.Term) -> bool:
    """The term's value follows from the entries alone."""
    return not any(
        isinstance(part, f.Count)
        or (isinstance(part, f.Feature) and isinstance(part.argument, Attribute))
        for part in term.walk()
    )


def lexical_value(term: f.Term, bindings: f.Bindings, entries: Sequence[Entry]) -> Any:
    match term := f.selected(term, bindings):
        case f.Feature(node, argument):
            return value_in(entries[f.fixed_value(node, bindings)], argument)
        case f.Select(record, key):
            return f.field_of(
                lexical_value(record, bindings, entries), f.fixed_value(key, bindings)
            )
        case f.Call(_, arguments):
            return term.apply([lexical_value(each, bindings, entries) for each in arguments])
    return f.fixed_value(term, bindings)


def _each(space: Space, variable: f.Variable, bindings: f.Bindings) -> Iterator[f.Bindings]:
    space.check_time()
    return ({**bindings, variable: value} for value in variable.values(len(space.nodes)))


def _offered(space: Space, atom: f.HasEdge | f.Dominates, bindings: f.Bindings) -> list[Edge]:
    """The edges that could be the atom's edge, or the first of its path."""
    head, dependent = f.fixed_value(atom.head, bindings), f.fixed_value(atom.dependent, bindings)
    label = None if atom.label is None else f.fixed_value(atom.label, bindings)
    return [
        edge
        for edge in space.offered.get(atom.dimension, ())
        if edge.head == head
        and (edge.dependent == dependent or isinstance(atom, f.Dominates))
        and (atom.label is None or edge.label == label)
    ]
