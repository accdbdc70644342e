from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations

from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.problem import Edge, Principle
from xdgdict.xdg.reference import Condition, Space


@dataclass(frozen=True)
class Graph(Principle):
    """The dimension is a labelled directed graph; without this it has no edges.

    Any two nodes may be joined under any of `labels`, and `candidates` adds or weighs
    single edges. A large problem gives candidates alone.
    """

    dimension: str
    labels: Sequence[str] = ()
    candidates: Mapping[Edge, int] | None = None

    def edges(self, size: int) -> Mapping[str, Mapping[Edge, int]]:
        edges = {
            Edge(head, dependent, label): 0
            for label in self.labels
            for head, dependent in permutations(range(size), 2)
        }
        return {self.dimension: {**edges, **(self.candidates or {})}}

    def conditions(self, space: Space) -> Iterator[Condition]:
        """Every set of the offered edges is a graph."""
        return iter(())

    def encode(self, encoding: Encoding) -> None:
        """The encoding gives each offered edge a free literal."""


@dataclass(frozen=True)
class OneLabel(Principle):
    """At most one edge leads from one node to another."""

    dimension: str

    def conditions(self, space: Space) -> Iterator[Condition]:
        for pair in combinations(space.edges(self.dimension), 2):
            if pair[0].edge[:2] == pair[1].edge[:2]:
                yield Condition(pair, lambda analysis: len(analysis.edges(self.dimension)) < 2)

    def encode(self, encoding: Encoding) -> None:
        for literals in encoding.graph(self.dimension).labelled.values():
            encoding.at_most_one(literals)
