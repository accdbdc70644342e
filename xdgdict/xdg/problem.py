"""An XDG problem: nodes that offer entries, and principles over graphs on those nodes."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Edge(NamedTuple):
    head: int
    dependent: int
    label: str


@dataclass(frozen=True, slots=True)
class Entry:
    """One way to read a node: hashable feature values by dimension, and a reward for it."""

    features: Mapping[str, Mapping[str, Any]]
    weight: int = 0


@dataclass(frozen=True, slots=True)
class Lexical:
    """A principle's argument that is read from the node's chosen entry."""

    dimension: str
    feature: str


@dataclass(frozen=True, slots=True)
class Derived:
    """A principle's argument that is computed from the node's chosen entry."""

    function: Callable[[Entry], Any]


@dataclass(frozen=True, slots=True)
class Attribute:
    """A value that the solver picks for each node. Only `Distinct` can make it count."""

    dimension: str
    name: str
    domain: tuple[Hashable, ...] = field(hash=False)


def value_in(entry: Entry, argument: Any) -> Any:
    """Resolve an argument that is `Lexical`, `Derived` or a constant."""
    if isinstance(argument, Lexical):
        return entry.features[argument.dimension][argument.feature]
    return argument.function(entry) if isinstance(argument, Derived) else argument


class OutOfTimeError(Exception):
    """Ends a search from within; the solvers turn it into an incomplete outcome."""


class Principle(ABC):
    """A rule on analyses, stated twice so that each statement checks the other."""

    def edges(self, size: int) -> Mapping[str, Mapping[Edge, int]]:
        """The weighted edges that this principle makes available, by dimension."""
        return {}

    def tree(self) -> str | None:
        """The dimension that this principle makes a tree, if any."""
        return None

    def parts(self, size: int) -> Sequence[Principle]:
        """Smaller principles that together say the same, if there are any."""
        return ()

    @abstractmethod
    def encode(self, encoding: Any) -> None:
        """Add the principle to a CP-SAT model, given as a `cpsat.Encoding`."""

    @abstractmethod
    def conditions(self, space: Any) -> Iterator[Any]:
        """State the principle's definition as plain tests on a `reference.Space`."""


@dataclass(frozen=True)
class Distinct:
    """What tells solutions apart, beside word order. `dimensions` is None for all of them."""

    entries: bool = True
    dimensions: frozenset[str] | None = None
    attributes: tuple[Attribute, ...] = ()

    def counts(self, dimension: str) -> bool:
        return self.dimensions is None or dimension in self.dimensions

    def identity(self, solution: Solution) -> Hashable:
        nodes = range(len(solution.entries))
        return (
            solution.order,
            solution.entries if self.entries else (),
            frozenset(item for item in solution.edges.items() if self.counts(item[0])),
            tuple(solution.attributes[n, each] for each in self.attributes for n in nodes),
        )


@dataclass(frozen=True)
class Problem:
    """Nodes stand in word order. Each takes exactly one of its entries.

    With `any_order` the solver places the nodes, and those with the same entries keep their
    order. Of the principles on word order only rules in logic follow it.
    """

    nodes: Sequence[Sequence[Entry]]
    principles: Sequence[Principle]
    distinct: Distinct = Distinct()
    any_order: bool = False

    def edges(self) -> dict[str, Mapping[Edge, int]]:
        return {
            dimension: edges
            for principle in self.principles
            for dimension, edges in principle.edges(len(self.nodes)).items()
        }


@dataclass(frozen=True)
class Solution:
    """The index of each node's entry, each dimension's edges, and the sum of their weights.

    `order` lists the nodes from left to right where the solver placed them. `attributes` is
    one choice of values that works.
    """

    entries: tuple[int, ...]
    edges: Mapping[str, frozenset[Edge]]
    weight: int
    order: tuple[int, ...] = ()
    attributes: Mapping[tuple[int, Attribute], Hashable] = field(
        default_factory=dict, compare=False
    )

    def __hash__(self) -> int:
        return hash((self.entries, frozenset(self.edges.items())))


@dataclass(frozen=True)
class Outcome:
    """`complete` is false where a limit stopped the search before it had proved its answer."""

    solutions: list[Solution] = field(default_factory=list)
    complete: bool = True
    has_more: bool = False  # a solution beyond the limit was seen


def weighed(
    problem: Problem,
    offered: Mapping[str, Mapping[Edge, int]],
    entries: Sequence[int],
    edges: Mapping[str, frozenset[Edge]],
    order: Sequence[int],
    attributes: Mapping[tuple[int, Attribute], Hashable],
) -> Solution:
    weight = sum(node[index].weight for node, index in zip(problem.nodes, entries, strict=True))
    weight += sum(offered[name][edge] for name, chosen in edges.items() for edge in chosen)
    return Solution(tuple(entries), edges, weight, tuple(order), attributes)
