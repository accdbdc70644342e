"""Feature structures as flat tuples, which hash and compare quickly, and their unification."""

from typing import Any

from xdgdict.cfg import logic

# An atom, written as Python would write it, or the index of a node.
Value = str | int
# Features in sorted order. None is a variable that has no value yet.
Node = tuple[tuple[str, Value], ...] | None
# The root is node 0. Nodes stand in the order first reached, so equal structures are equal tuples.
Term = tuple[Node, ...]

NAME = "*type*"
SLASH = "*slash*"
FALSE, TRUE = "0", "1"  # nltk does not tell -F from F=0

# A node that is no record has this feature: one of the kinds below, or a formula in <>.
# Its other features are its members, numbered from 0, or the formula's variables.
KIND = "*kind*"
LIST, TUPLE, CONCATENATION, SET, UNION = "[,]", "(,)", "(+)", "{,}", "{+}"


def sequence(kind: str, values: list[Value]) -> dict[str, Value]:
    return {KIND: kind, **{str(place): value for place, value in enumerate(values)}}


def members(cell: dict[str, Value]) -> list[Value]:
    return [cell[str(place)] for place in range(len(cell) - 1)]


class Heap:
    """Working copies of terms. A cell is a dict, None, or the value that it has become."""

    def __init__(self) -> None:
        self.cells: list[Any] = []

    def new(self, cell: dict[str, Value] | None) -> int:
        self.cells.append(cell)
        return len(self.cells) - 1

    def add(self, term: Term) -> int:
        """Copy a term in, and return the index of its root."""
        base = len(self.cells)
        self.cells += [
            None if node is None else {f: v + base if isinstance(v, int) else v for f, v in node}
            for node in term
        ]
        return base

    def find(self, value: Value) -> Value:
        while isinstance(value, int) and isinstance(cell := self.cells[value], (int, str)):
            value = cell
        return value

    def kind(self, value: Value) -> str | None:
        """The kind of a value that `find` gave; None for atoms, variables and records."""
        cell = self.cells[value] if isinstance(value, int) else None
        return cell.get(KIND) if cell else None

    def unify(self, first: Value, second: Value) -> bool:
        """After a failure the heap is of no further use."""
        cells, pending = self.cells, [(first, second)]
        while pending:
            one, other = pending.pop()
            one, other = self.find(one), self.find(other)
            if one == other:
                continue
            if isinstance(other, int) and cells[other] is None:
                cells[other] = one
            elif isinstance(one, int) and cells[one] is None:
                cells[one] = other
            elif isinstance(one, str) or isinstance(other, str):
                return False
            else:
                kept, merged = cells[one], cells[other]
                if (KIND in kept or KIND in merged) and not self._may_merge(one, other):
                    return False
                cells[other] = one
                for feature, value in merged.items():
                    known = kept.setdefault(feature, value)
                    if known != value and feature != KIND:
                        pending.append((known, value))
        return True

    def _may_merge(self, one: int, other: int) -> bool:
        if self.kind(one) == self.kind(other) == LIST:
            return len(self.cells[one]) == len(self.cells[other])
        # Tuples, sets and formulas unify only with their equals.
        first, second = self.freeze(one, bare=True), self.freeze(other, bare=True)
        return first == second and None not in first

    def freeze(self, root: int, *, bare: bool = False) -> Term:
        """With `bare`, formulas lose the names of their bound variables."""
        order, numbers = [root], {root: 0}
        nodes: list[Node] = []
        for index in order:
            if (cell := self.cells[index]) is None:
                nodes.append(None)
                continue
            pairs = sorted(cell.items())
            for place, (feature, value) in enumerate(pairs):
                if isinstance(value, int):
                    if isinstance(value := self.find(value), int):
                        if value not in numbers:
                            numbers[value] = len(order)
                            order.append(value)
                        value = numbers[value]
                    pairs[place] = (feature, value)
                elif bare and logic.is_formula(value):
                    pairs[place] = (feature, logic.nameless(value))
            nodes.append(tuple(pairs))
        return tuple(nodes)
