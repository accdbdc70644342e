"""Quick-check vectors: a structure's values at chosen paths, packed into one integer.

Each path has a field of bits in `code` that holds the number of its value, or 0. `mask` has ones
in the fields that are filled. Two vectors clash if `(code ^ other) & mask & other_mask`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from xdgdict.cfg.rules import Pattern
from xdgdict.cfg.terms import KIND, LIST, Term, Value

Path = tuple[str, ...]

_STRUCTURE = 1  # the value at a path that leads on


class Vector(NamedTuple):
    code: int
    mask: int


class _Branch:
    """The paths that start in one way. `shift` is set if that start is itself a path."""

    def __init__(self) -> None:
        self.shift: int | None = None
        self.below: dict[str, _Branch] = {}

    def fields(self, rest: Path = ()) -> Iterator[tuple[int, Path]]:
        if self.shift is not None:
            yield self.shift, rest
        for feature, branch in self.below.items():
            yield from branch.fields((*rest, feature))


class Layout:
    def __init__(self, paths: Sequence[Path], atoms: Sequence[str]) -> None:
        self.paths = paths
        self.values = ["", "", *atoms]  # by number; a structure has no text
        self.width = len(self.values).bit_length()
        self.ones = (1 << self.width) - 1
        self._numbers = {atom: number for number, atom in enumerate(self.values)}
        self._root = _Branch()
        for place, path in enumerate(paths):
            branch = self._root
            for feature in path:
                branch = branch.below.setdefault(feature, _Branch())
            branch.shift = place * self.width

    def vector(self, term: Term) -> Vector:
        code = mask = 0
        pending = [(0, self._root)]
        for index, parent in pending:
            for feature, value in term[index] or ():
                if (branch := parent.below.get(feature)) is None:
                    continue
                if isinstance(value, str):
                    number = self._numbers[value]
                elif is_structure(term, value):
                    number = _STRUCTURE
                    pending.append((value, branch))
                else:
                    continue
                if branch.shift is not None:
                    code |= number << branch.shift
                    mask |= self.ones << branch.shift
        return Vector(code, mask)

    def variables(self, pattern: Pattern) -> list[tuple[int, Path]]:
        """The fields that depend on variables: each shift, and its path from a variable's name."""
        names = {node: name for name, node in pattern.variables}
        found: list[tuple[int, Path]] = []
        pending = [(0, self._root)] if names else []
        for index, parent in pending:
            for feature, value in pattern.term[index] or ():
                if isinstance(value, int) and (branch := parent.below.get(feature)):
                    if value in names:
                        found += branch.fields((names[value],))
                    elif is_structure(pattern.term, value):
                        pending.append((value, branch))
        return found

    def filled(self, vector: Vector, fields: Iterable[tuple[int, Path]], bindings: Term) -> Vector:
        """A pattern's vector, with what the bindings say of its variable fields."""
        code, mask = vector
        nodes = [dict(node or ()) for node in bindings]
        for shift, path in fields:
            value: Value | None = 0
            for feature in path:
                value = nodes[value].get(feature) if isinstance(value, int) else None
            if isinstance(value, str) or (value and is_structure(bindings, value)):
                code |= (self._numbers[value] if isinstance(value, str) else _STRUCTURE) << shift
                mask |= self.ones << shift
        return Vector(code, mask)

    def mask(self, paths: Iterable[Path]) -> int:
        chosen = set(paths)
        return sum(self.ones << n * self.width for n, p in enumerate(self.paths) if p in chosen)

    def fields(self, bits: int) -> dict[Path, int]:
        """The numbers in the fields that are not 0."""
        found = {}
        while bits:
            place = (bits.bit_length() - 1) // self.width
            found[self.paths[place]] = number = bits >> place * self.width
            bits ^= number << place * self.width
        return found


def is_structure(term: Term, index: int) -> bool:
    """A record or a list. Computed values have no bound, so vectors leave them open."""
    node = term[index]
    return node is not None and all(value == LIST for feature, value in node if feature == KIND)
