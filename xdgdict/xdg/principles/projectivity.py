from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations

from xdgdict.xdg.circuit import TRUE
from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.graph_variables import GraphVariables
from xdgdict.xdg.problem import Principle
from xdgdict.xdg.reference import Analysis, Condition, Space, below


@dataclass(frozen=True)
class Projectivity(Principle):
    """Each node and all that lies below it form an unbroken stretch of words."""

    dimension: str

    def conditions(self, space: Space) -> Iterator[Condition]:
        def is_projective(analysis: Analysis) -> bool:
            edges = analysis.edges(self.dimension)
            stretches = (below(node, edges) | {node} for node in space.nodes)
            return all(max(nodes) - min(nodes) + 1 == len(nodes) for nodes in stretches)

        yield Condition(space.edges(self.dimension), is_projective)

    def encode(self, encoding: Encoding) -> None:
        graph = encoding.graph(self.dimension)
        if graph.is_tree:
            # A tree is projective when no two arcs cross and none passes over the root.
            _forbid_crossing(encoding, graph, graph.labelled)
            for arc in graph.labelled:
                for root in graph.roots[min(arc) + 1 : max(arc)]:
                    encoding.clause(~graph.arc(*arc), ~root)
            return
        nodes = range(encoding.size)
        for top in nodes:
            inside = [TRUE if node == top else graph.dominates(top, node) for node in nodes]
            for node in nodes:
                if node != top:
                    towards_top = node + 1 if node < top else node - 1
                    encoding.clause(~inside[node], inside[towards_top])


@dataclass(frozen=True)
class ProjectivityExcept(Principle):
    """No two edges cross, leaving aside those between the `free` (head, dependent) pairs.

    On a tree rooted at its last node this is projectivity with room for fronted words.
    """

    dimension: str
    free: frozenset[tuple[int, int]]

    def conditions(self, space: Space) -> Iterator[Condition]:
        def do_not_cross(analysis: Analysis) -> bool:
            spans = [set(range(min(e[:2]), max(e[:2]))) for e in analysis.edges(self.dimension)]
            return all(a <= b or b <= a or not a & b for a, b in combinations(spans, 2))

        bound = space.edges(self.dimension, lambda edge: edge[:2] not in self.free)
        return (Condition(pair, do_not_cross) for pair in combinations(bound, 2))

    def encode(self, encoding: Encoding) -> None:
        graph = encoding.graph(self.dimension)
        _forbid_crossing(encoding, graph, [arc for arc in graph.labelled if arc not in self.free])


def _forbid_crossing(
    encoding: Encoding, graph: GraphVariables, arcs: Iterable[tuple[int, int]]
) -> None:
    spans = sorted((min(arc), max(arc), arc) for arc in arcs if abs(arc[0] - arc[1]) > 1)
    for (left, right, one), (start, end, other) in combinations(spans, 2):
        if left < start < right < end:
            encoding.clause(~graph.arc(*one), ~graph.arc(*other))
