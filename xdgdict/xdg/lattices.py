"""Types. Each is a lattice: what an entry leaves out is `top`, and inheritance is the meet.

Atoms are strings, numbers too. An atom, tuple or list that has no value is None.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from math import inf, prod
from typing import Any

# The bottom of the flat lattices: two different values were inherited.
CLASH = object()


@dataclass(frozen=True)
class Card:
    """A set of counts: those listed, and all from `open_from` on."""

    listed: frozenset[int] = frozenset()
    open_from: float = inf

    def __contains__(self, count: Any) -> bool:
        return int(count) in self.listed or int(count) >= self.open_from

    def __and__(self, other: Card) -> Card:
        both = (n for n in self.listed | other.listed if n in self and n in other)
        return Card(frozenset(both), max(self.open_from, other.open_from))


ZERO = Card(frozenset({0}))
MARKS = {
    "!": Card(frozenset({1})),
    "?": Card(frozenset({0, 1})),
    "*": Card(open_from=0),
    "+": Card(open_from=1),
}


class Type:
    """A flat lattice, unless a subclass says otherwise."""

    name = "type"
    size: float = inf  # how many values there are
    parts = 1  # how many types it is made of, repeats included

    @cached_property
    def values(self) -> tuple[Any, ...]:
        raise TypeError(f"{self.name} has no finite list of values")

    @cached_property
    def top(self) -> Any:
        return None

    @cached_property
    def bottom(self) -> Any:
        return CLASH

    def meet(self, one: Any, other: Any) -> Any:
        return other if one is None else one if other is None or one == other else CLASH

    def fits(self, other: Type) -> bool:
        """Values of the two types can be compared."""
        return type(self) is type(other)


class NodeType(Type):
    name = "a node"


class AtomType(Type):
    def fits(self, other: Type) -> bool:
        return isinstance(other, AtomType) and (self is INT) == (other is INT)


class StringType(AtomType):
    name = "a string"


class IntType(AtomType):
    name = "a number"


class Domain(AtomType):
    name = "a constant"

    def __init__(self, constants: Sequence[str]) -> None:
        self.values = tuple(dict.fromkeys(constants))
        self.members = frozenset(constants)
        self.size = len(self.values)

    def fits(self, other: Type) -> bool:
        if isinstance(other, Domain):
            return not self.members.isdisjoint(other.members) or not (self.size and other.size)
        return super().fits(other)


class TupleType(Type):
    name = "a tuple"

    def __init__(self, items: Sequence[Type]) -> None:
        self.items = items
        self.size = prod(float(item.size) for item in items) if all(i.size for i in items) else 0
        self.parts = 1 + sum(item.parts for item in items)

    @cached_property
    def values(self) -> tuple[Any, ...]:
        return tuple(product(*(item.values for item in self.items))) if self.size else ()

    def fits(self, other: Type) -> bool:
        if not isinstance(other, TupleType) or len(self.items) != len(other.items):
            return False
        return all(a.fits(b) for a, b in zip(self.items, other.items, strict=True))


class ListType(Type):
    name = "a list"

    def __init__(self, item: Type) -> None:
        self.item = item
        self.parts = 1 + item.parts

    def fits(self, other: Type) -> bool:
        return isinstance(other, ListType) and self.item.fits(other.item)


class SetType(Type):
    """Inheritance unites `set`s, and intersects `iset`s."""

    name = "a set"

    def __init__(self, item: Type, *, intersects: bool = False) -> None:
        self.item = item
        self.intersects = intersects
        self.size = 2**item.size if item.size < 64 else inf
        self.parts = 1 + item.parts

    @cached_property
    def values(self) -> tuple[Any, ...]:
        choices = product(*([(), (item,)] for item in self.item.values))
        return tuple(frozenset(sum(choice, ())) for choice in choices)

    @cached_property
    def top(self) -> Any:
        return frozenset(self.item.values if self.intersects else ())

    @cached_property
    def bottom(self) -> Any:
        return frozenset(() if self.intersects else self.item.values)

    def meet(self, one: Any, other: Any) -> Any:
        return one & other if self.intersects else one | other

    def fits(self, other: Type) -> bool:
        return isinstance(other, SetType) and self.item.fits(other.item)


class CardType(Type):
    name = "a set of counts"
    top = ZERO
    bottom = Card()

    def meet(self, one: Any, other: Any) -> Any:
        return other if one == ZERO else one if other == ZERO else one & other


class RecordType(Type):
    name = "a record"

    def __init__(self, fields: Mapping[str, Type]) -> None:
        self.fields = fields
        self.parts = 1 + sum(field.parts for field in fields.values())

    @cached_property
    def top(self) -> Any:
        return Record(self, {})

    def meet(self, one: Any, other: Any) -> Any:
        if not one.given or not other.given:
            return one if one.given else other
        given = dict(one.given)
        for key, value in other.given.items():
            given[key] = self.fields[key].meet(given[key], value) if key in given else value
        return Record(self, given)

    def fits(self, other: Type) -> bool:
        if not isinstance(other, RecordType):
            return False
        shared = [key for key in self.fields if key in other.fields]
        return bool(shared) and all(self.fields[key].fits(other.fields[key]) for key in shared)


class Record(Mapping[str, Any]):
    """Holds only the fields that are not `top`: a valency may have hundreds."""

    def __init__(self, type: RecordType, given: Mapping[str, Any]) -> None:
        self.type = type
        self.given = given
        self._hash: int | None = None

    @cached_property
    def bulk(self) -> int:
        return sum(4 + bulk(field) for field in self.given.values())

    @cached_property
    def bottoms(self) -> list[tuple[str, ...]]:
        """The paths at which no value is left."""
        paths: list[tuple[str, ...]] = []
        for key, value in self.given.items():
            if isinstance(value, Record):
                paths += [(key, *path) for path in value.bottoms]
            elif is_bottom(self.type.fields[key], value):
                paths.append((key,))
        return paths

    def __getitem__(self, key: str) -> Any:
        value = self.given[key] if key in self.given else self.type.fields[key].top
        return None if value is CLASH else value

    def __iter__(self) -> Iterator[str]:
        return iter(self.type.fields)

    def __len__(self) -> int:
        return len(self.type.fields)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and self.given == other.given

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(frozenset(self.given.items()))
        return self._hash


def is_bottom(type: Type, value: Any) -> bool:
    """A full `set` does not count: it is of use."""
    if isinstance(type, SetType):
        return type.intersects and not value
    return value is CLASH or (type is CARD and value == CARD.bottom)


def bulk(value: Any) -> int:
    """Roughly the work of meeting the value with another."""
    if isinstance(value, Record):
        return value.bulk
    members = value.listed if isinstance(value, Card) else value
    return len(members) if isinstance(members, frozenset | tuple) else 0


NODE, STRING, INT, CARD = NodeType(), StringType(), IntType(), CardType()
BOOL = Domain(["false", "true"])
