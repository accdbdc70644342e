"""Compile formulas to CP-SAT.

Every literal made here equals its formula, so none of them can multiply the solutions.
"""

from collections.abc import Collection, Hashable, Iterator, Sequence
from itertools import product
from typing import Any

from xdgdict.xdg.circuit import FALSE, TRUE, Literal
from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.operations import equal, is_in
from xdgdict.xdg.logic.ranges import Cases, Ranges
from xdgdict.xdg.problem import Attribute, Edge

_STEPS_BETWEEN_CHECKS = 2000


class Grounder:
    def __init__(self, encoding: Encoding) -> None:
        self._encoding = encoding
        self._ranges = Ranges(encoding, self._cases)
        self._known: dict[Hashable, Any] = {}
        self._steps = 0

    def forbid(self, formula: f.Formula, bindings: f.Bindings, unless: Sequence[Literal]) -> None:
        """Make the formula false unless one of the literals is true, with few new literals."""
        if isinstance(formula, f.Exists):
            for inner in self.instances(formula, bindings):
                self.forbid(formula.body, inner, unless)
        elif isinstance(formula, f.And) and formula.parts:
            *first, last = formula.parts
            premises = self.literals(first, bindings)
            if premises is not None:
                unless = [*unless, *(~premise for premise in premises)]
                # With fewer variables than its context it comes up again, and is worth a literal.
                if isinstance(last, f.Exists) and len(last.free) < len(formula.free):
                    self._encoding.clause(*unless, ~self._literal(last, bindings))
                else:
                    self.forbid(last, bindings, unless)
        elif isinstance(formula, f.Not):
            self._require(formula.body, bindings, unless)
        else:
            self._encoding.clause(*unless, ~self._literal(formula, bindings))

    def _require(self, formula: f.Formula, bindings: f.Bindings, unless: Sequence[Literal]) -> None:
        if isinstance(formula, f.And):
            for part in formula.parts:
                self.forbid(~part, bindings, unless)
        elif isinstance(formula, f.Relation) and not formula.is_fixed:
            if formula.function is is_in and not unless:
                self._narrow(formula, bindings)
            for case, matching in self._matches(formula, bindings):
                self._encoding.clause(*unless, ~case, *matching)
        else:
            self._encoding.clause(*unless, self._literal(formula, bindings))

    def _narrow(self, member: f.Relation, bindings: f.Bindings) -> None:
        """An attribute that must lie in a set needs no literals for other values."""
        item = f.selected(member.left, bindings)
        if isinstance(item, f.Feature) and isinstance(item.argument, Attribute):
            sets = self._cases(member.right, bindings)
            values = [v for v in item.argument.domain if any(member.relates(v, s) for s in sets)]
            self._encoding.narrow(f.fixed_value(item.node, bindings), item.argument, values)

    def _step(self, count: int) -> None:
        self._steps += count
        if self._steps > _STEPS_BETWEEN_CHECKS:
            self._steps = 0
            self._encoding.check_limits()

    def instances(self, scope: f.Exists | f.Count, bindings: f.Bindings) -> Iterator[f.Bindings]:
        variable = scope.variable
        values = variable.values(self._encoding.size)
        self._step(len(values))
        possible = self._ranges.of(scope.body, variable, bindings)
        for value in values:
            if possible is None or value in possible:
                self._step(1)
                yield {**bindings, variable: value}

    def literals(self, parts: Sequence[f.Formula], bindings: f.Bindings) -> list[Literal] | None:
        """None as soon as one of them is false."""
        literals = []
        for part in parts:
            literal = self._literal(part, bindings)
            if literal == FALSE:
                return None
            if literal != TRUE:
                literals.append(literal)
        return literals

    def _literal(self, formula: f.Formula, bindings: f.Bindings) -> Literal:
        encoding, value = self._encoding, f.fixed_value
        if isinstance(formula, f.Not):
            return ~self._literal(formula.body, bindings)
        if isinstance(formula, f.HasEdge | f.Dominates):
            return self._path(formula, bindings)
        if isinstance(formula, f.Precedes):
            return encoding.precedes(
                value(formula.first, bindings), value(formula.second, bindings)
            )
        if isinstance(formula, f.Relation) and formula.is_fixed:
            holds = formula.relates(value(formula.left, bindings), value(formula.right, bindings))
            return TRUE if holds else FALSE
        key = (formula, *[bindings[variable] for variable in formula.free])
        literal = self._known.get(key)
        if literal is None:
            literal = self._known[key] = self._gate(formula, bindings)
        return literal

    def _path(self, atom: f.HasEdge | f.Dominates, bindings: f.Bindings) -> Literal:
        graph = self._encoding.graph(atom.dimension)
        head, lower = f.fixed_value(atom.head, bindings), f.fixed_value(atom.dependent, bindings)
        is_edge = isinstance(atom, f.HasEdge)
        if atom.label is None:
            return graph.arc(head, lower) if is_edge else graph.dominates(head, lower)
        label = f.fixed_value(atom.label, bindings)
        if is_edge:
            return graph.literal.get(Edge(head, lower, label), FALSE)
        return graph.dominates_by(head, label, lower)

    def _gate(self, formula: f.Formula, bindings: f.Bindings) -> Literal:
        all_of, any_of = self._encoding.all_of, self._encoding.any_of
        if isinstance(formula, f.And):
            literals = self.literals(formula.parts, bindings)
            return FALSE if literals is None else all_of(literals)
        if isinstance(formula, f.Exists):
            instances = self.instances(formula, bindings)
            return any_of([self._literal(formula.body, inner) for inner in instances])
        if isinstance(formula, f.Equivalent):
            left, right = (self._literal(side, bindings) for side in (formula.left, formula.right))
            return any_of((all_of((left, right)), all_of((~left, ~right))))
        assert isinstance(formula, f.Relation)
        matches = self._matches(formula, bindings)
        return any_of([all_of((case, any_of(matching))) for case, matching in matches])

    def _matches(
        self, relation: f.Relation, bindings: f.Bindings
    ) -> Iterator[tuple[Literal, Collection[Literal]]]:
        """Each case of the side that has fewer, with the other side's cases that satisfy it."""
        left, right = self._cases(relation.left, bindings), self._cases(relation.right, bindings)
        few, many = (left, right) if len(left) <= len(right) else (right, left)
        for value, case in few.items():
            self._step(1 if relation.function is equal else len(many))
            if relation.function is equal:
                matching = [many[value]] if value is not None and value in many else []
            elif few is left:
                matching = [x for other, x in many.items() if relation.relates(value, other)]
            else:
                matching = [x for other, x in many.items() if relation.relates(other, value)]
            yield case, [TRUE] if len(matching) == len(many) else matching

    def _cases(self, term: f.Term, bindings: f.Bindings) -> Cases:
        if term.is_fixed:
            return {f.fixed_value(term, bindings): TRUE}
        key = (term, *[bindings[variable] for variable in term.free])
        cases = self._known.get(key)
        if cases is None:
            cases = self._known[key] = self._new_cases(f.selected(term, bindings), bindings)
        return cases

    def _new_cases(self, term: f.Term, bindings: f.Bindings) -> Cases:
        encoding = self._encoding
        if isinstance(term, f.Feature):
            return encoding.cases(f.fixed_value(term.node, bindings), term.argument)
        if isinstance(term, f.Count):
            return self._counts(term, bindings)
        ways: dict[Any, list[Literal]] = {}
        if isinstance(term, f.Select):
            key = f.fixed_value(term.key, bindings)
            for record, case in self._cases(term.record, bindings).items():
                ways.setdefault(f.field_of(record, key), []).append(case)
        elif isinstance(term, f.Call):
            for choice in product(*(self._cases(a, bindings).items() for a in term.arguments)):
                self._step(len(choice))
                way = encoding.all_of(case for _, case in choice)
                ways.setdefault(term.apply([value for value, _ in choice]), []).append(way)
        else:
            return {f.fixed_value(term, bindings): TRUE}
        return {value: encoding.any_of(xs) if len(ways) > 1 else TRUE for value, xs in ways.items()}

    def _counts(self, count: f.Count, bindings: f.Bindings) -> Cases:
        encoding, body = self._encoding, count.body
        if isinstance(body, f.HasEdge) and body.head is count.variable is not body.dependent:
            graph = encoding.graph(body.dimension)
            if graph.is_tree and body.label is None:
                root = graph.roots[f.fixed_value(body.dependent, bindings)]
                return {"0": root, "1": ~root}
        at_least = [TRUE]
        for inner in self.instances(count, bindings):
            if (literal := self._literal(body, inner)) != FALSE:
                self._step(len(at_least))
                steps = zip(at_least[: count.most], [*at_least[1:], FALSE], strict=False)
                at_least[1:] = [
                    encoding.any_of((already, encoding.all_of((one_less, literal))))
                    for one_less, already in steps
                ]
        bounds = enumerate(zip(at_least, [*at_least[1:], FALSE], strict=True))
        cases = {str(n): encoding.all_of((reached, ~passed)) for n, (reached, passed) in bounds}
        return {value: case for value, case in cases.items() if case != FALSE}
