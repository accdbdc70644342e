from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from xdgdict.xdg.circuit import FALSE, TRUE
from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.graph_variables import GraphVariables
from xdgdict.xdg.graphs import simple_cycles
from xdgdict.xdg.problem import Principle
from xdgdict.xdg.reference import Analysis, Condition, Space, below

_CYCLE_SEARCH_STEPS_A_NODE = 60


@dataclass(frozen=True)
class Tree(Principle):
    """One node is the root, every other has one incoming edge, and there is no cycle."""

    dimension: str

    def tree(self) -> str:
        return self.dimension

    def conditions(self, space: Space) -> Iterator[Condition]:
        def is_tree(analysis: Analysis) -> bool:
            edges = analysis.edges(self.dimension)
            reaches_all = (below(n, edges) | {n} == set(space.nodes) for n in space.nodes)
            return len(edges) == len(space.nodes) - 1 and any(reaches_all)

        yield Condition(space.edges(self.dimension), is_tree)
        # Implied, but known after two edges, which keeps the search small.
        for node in space.nodes:
            entering = [each for each in space.edges(self.dimension) if each.edge.dependent == node]
            for pair in combinations(entering, 2):
                space.check_time()
                yield Condition(pair, lambda a: len(a.edges(self.dimension)) < 2)

    def encode(self, encoding: Encoding) -> None:
        graph = encoding.graph(self.dimension)
        nodes = range(encoding.size)
        orphans = [node for node in nodes if not graph.entering[node]]
        if orphans:
            graph.roots = [TRUE if node in orphans else FALSE for node in nodes]
        else:
            graph.roots = [encoding.boolean() for _ in nodes]
        encoding.exactly_one([root for root in graph.roots if root != FALSE])
        for node, root in enumerate(graph.roots):
            mothers = [*map(graph.literal.__getitem__, graph.entering[node])]
            encoding.exactly_one(mothers if root == FALSE else [root, *mothers])
        forbid_cycles(encoding, graph)


def forbid_cycles(encoding: Encoding, graph: GraphVariables) -> None:
    """Name each cycle where there are few, as among pruned edges; else number the depths."""
    cycles = simple_cycles(graph.labelled, _CYCLE_SEARCH_STEPS_A_NODE * encoding.size)
    if cycles is not None:
        for cycle in cycles:
            arcs = zip(cycle, [*cycle[1:], cycle[0]], strict=True)
            encoding.clause(*(~graph.arc(*arc) for arc in arcs))
        return
    # Depths are exact, not merely rising, so that they do not multiply the solutions.
    depths = [encoding.integer(0, encoding.size - 1) for _ in range(encoding.size)]
    for depth, root in zip(depths, graph.roots, strict=True):
        if root != FALSE:
            encoding.linear([(depth, 1)], (0, 0), root)
    for head, dependent in graph.labelled:
        arc = graph.arc(head, dependent)
        encoding.linear([(depths[dependent], 1), (depths[head], -1)], (1, 1), arc)
        encoding.clause(~arc, ~graph.arc(dependent, head))
