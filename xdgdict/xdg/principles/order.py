from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import combinations, combinations_with_replacement, product
from typing import Any

from xdgdict.xdg.circuit import TRUE
from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.problem import Principle
from xdgdict.xdg.reference import Analysis, Condition, Space

SELF = "^"


def in_order(labels: str) -> frozenset[tuple[str, str]]:
    """Every ordered pair of a sequence such as `subj ^ obj`."""
    return frozenset(combinations(labels.split(), 2))


@dataclass(frozen=True)
class Order(Principle):
    """For each pair (a, b) that a node lists, its a-dependents precede its b-dependents.

    The label `^` stands for the node itself.
    """

    dimension: str
    pairs: Any

    def conditions(self, space: Space) -> Iterator[Condition]:
        def is_ordered(node: int, analysis: Analysis) -> bool:
            placed = [(e.label, e.dependent) for e in analysis.edges(self.dimension)]
            placed.append((SELF, node))
            return all(
                first < second
                for (a, first), (b, second) in product(placed, repeat=2)
                if (a, b) in analysis.value(node, self.pairs)
            )

        for node in space.nodes:
            entry = space.argument(node, self.pairs)
            leaving = [e for e in space.edges(self.dimension) if e.edge.head == node]
            for edges in [(), *combinations_with_replacement(leaving, 2)]:
                yield Condition([entry, *edges], partial(is_ordered, node))

    def encode(self, encoding: Encoding) -> None:
        graph = encoding.graph(self.dimension)
        for node in range(encoding.size):
            for pairs, applies in encoding.cases(node, self.pairs).items():
                named = _labels_in(pairs)
                placed = [(SELF, node, TRUE)]
                for edge in graph.leaving[node]:
                    if edge.label in named:
                        placed.append((edge.label, edge.dependent, graph.literal[edge]))
                for (a, first, one), (b, second, other) in product(placed, repeat=2):
                    if first >= second and (a, b) in pairs:
                        encoding.clause(~applies, ~one, ~other)


@lru_cache(maxsize=256)
def _labels_in(pairs: frozenset[tuple[str, str]]) -> frozenset[str]:
    return frozenset(label for pair in pairs for label in pair)
