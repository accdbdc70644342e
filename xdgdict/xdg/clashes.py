"""Which part of two agreement values keeps them apart, in a nearest analysis."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import islice, product
from typing import Any, NamedTuple

from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.evaluation import is_lexical, lexical_value
from xdgdict.xdg.logic.operations import equal, is_in
from xdgdict.xdg.problem import Attribute, Entry
from xdgdict.xdg.relaxation import Instance

_MOST_PAIRS_COMPARED = 20_000

Slot = tuple[int, Attribute]
Values = frozenset[Any]


class Side(NamedTuple):
    """The values that a word has, or with no `node` those that are needed. Each is a tuple of the
    parts that clash. `source` is a word that agrees with it, and alone narrows it down so far.
    """

    node: int | None
    values: list[tuple[str, ...]]
    source: int | None = None
    when: Sequence[str] = ()  # it has further values, but not with these for another part


class _Operand(NamedTuple):
    node: int | None
    values: Values
    slot: Slot | None = None


class Clashes:
    """Follows the equations and memberships that the analysis keeps."""

    def __init__(self, kept: Sequence[Instance], entries: Sequence[Entry]) -> None:
        self._entries = entries
        self._own: dict[Slot, Values] = {}
        self._allowed: dict[Slot, Values] = {}
        self._equal: dict[Slot, list[Slot]] = defaultdict(list)
        for instance in kept:
            if not (operands := self._operands(instance)):
                continue
            one, other = operands
            if one.slot and other.slot:
                self._equal[one.slot].append(other.slot)
                self._equal[other.slot].append(one.slot)
            elif slot := one.slot or other.slot:
                values = one.values & other.values
                is_own = sum(variable.domain is None for variable in instance.bindings) == 1
                for known in (self._allowed, self._own) if is_own else (self._allowed,):
                    known[slot] = known.get(slot, values) & values

    def sides(self, broken: Instance) -> tuple[Side, Side] | None:
        """None unless the instance compares two values that have nothing in common."""
        if not (operands := self._operands(broken)):
            return None
        one, other = (_rows(self._narrowed(operand)) for operand in operands)
        if not one or not other or not set(one).isdisjoint(other):
            return None
        places, near, other_near = _difference(one, other)
        first = self._side(operands[0], near, places)
        second = self._side(operands[1], other_near, places)
        if set(_projected(one, places)).isdisjoint(_projected(other, places)):
            return first, second
        return (
            first._replace(when=_condition(one, near, places)),
            second._replace(when=_condition(other, other_near, places)),
        )

    def _operands(self, instance: Instance) -> tuple[_Operand, _Operand] | None:
        demand = instance.breach.body if isinstance(instance.breach, f.Not) else None
        if not isinstance(demand, f.Relation) or demand.function not in (equal, is_in):
            return None
        left = self._operand(demand.left, instance.bindings, is_set=False)
        right = self._operand(demand.right, instance.bindings, is_set=demand.function is is_in)
        return (left, right) if left and right and left.node is not None else None

    def _operand(self, term: f.Term, bindings: f.Bindings, *, is_set: bool) -> _Operand | None:
        term = f.selected(term, bindings)
        node: Any = f.fixed_value(term.node, bindings) if isinstance(term, f.Feature) else None
        if isinstance(term, f.Feature) and isinstance(term.argument, Attribute) and not is_set:
            return _Operand(node, frozenset(term.argument.domain), (node, term.argument))
        value = lexical_value(term, bindings, self._entries) if is_lexical(term) else None
        if is_set:
            return _Operand(None, value) if isinstance(value, frozenset) else None
        return _Operand(node, frozenset([value])) if isinstance(value, str | tuple) else None

    def _agreeing(self, slot: Slot) -> list[Slot]:
        reached = [slot]
        for each in reached:
            reached += [other for other in dict.fromkeys(self._equal[each]) if other not in reached]
        return reached

    def _narrowed(self, operand: _Operand) -> Values:
        slots = self._agreeing(operand.slot) if operand.slot else []
        return operand.values.intersection(*(self._allowed[s] for s in slots if s in self._allowed))

    def _side(self, operand: _Operand, rows: list[tuple[str, ...]], places: list[int]) -> Side:
        values, source = _projected(rows, places), None
        if operand.slot:

            def breadth(slot: Slot) -> int:
                return len(_projected(_rows(self._own.get(slot, slot[1].domain)), places))

            narrowest = min(self._agreeing(operand.slot), key=breadth)
            source = narrowest[0] if narrowest[0] != operand.node else None
        return Side(operand.node, values, source)


def _rows(values: Values | Sequence[Hashable]) -> list[tuple[Any, ...]]:
    return sorted((value if isinstance(value, tuple) else (value,) for value in values), key=repr)


def _projected(rows: Sequence[tuple[str, ...]], places: Sequence[int]) -> list[tuple[str, ...]]:
    return list(dict.fromkeys(tuple(row[place] for place in places) for row in rows))


def _condition(
    rows: list[tuple[str, ...]], near: list[tuple[str, ...]], places: list[int]
) -> list[str]:
    """The values of one other part that narrow the rows down to the near ones, if they need it."""
    shown = set(_projected(near, places))
    if set(_projected(rows, places)) != shown:
        for place in (each for each in range(len(rows[0])) if each not in places):
            values = list(dict.fromkeys(row[place] for row in near))
            if set(_projected([row for row in rows if row[place] in values], places)) == shown:
                return values
    return []


def _difference(
    ones: list[tuple[str, ...]], others: list[tuple[str, ...]]
) -> tuple[list[int], list[tuple[str, ...]], list[tuple[str, ...]]]:
    """The fewest places in which two values differ, and the values that differ only there."""
    pairs: dict[tuple[int, ...], list[tuple[Any, Any]]] = defaultdict(list)
    for one, other in islice(product(ones, others), _MOST_PAIRS_COMPARED):
        places = tuple(n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
        pairs[places].append((one, other))

    def length(places: tuple[int, ...]) -> tuple[int, int]:
        return len(places), len(_projected([row for pair in pairs[places] for row in pair], places))

    best = min(pairs, key=length)
    return list(best), [one for one, _ in pairs[best]], [other for _, other in pairs[best]]
