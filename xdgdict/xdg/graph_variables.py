"""A dimension's graph on a CP-SAT model."""

from collections import defaultdict
from collections.abc import Sequence

from xdgdict.xdg.circuit import FALSE, TRUE, Circuit, Literal
from xdgdict.xdg.graphs import EdgeIndex
from xdgdict.xdg.problem import Edge


class GraphVariables(EdgeIndex):
    """One dimension's candidate edges as literals, and the relations derived from them.

    In a tree whose root is known, the only edge into a node is a constant.
    """

    def __init__(
        self, circuit: Circuit, edges: Sequence[Edge], size: int, *, is_tree: bool = False
    ) -> None:
        super().__init__(edges)
        self._circuit = circuit
        self._size = size
        is_rooted = is_tree and len(self.entering) < size
        self.literal = {
            edge: TRUE
            if is_rooted and len(self.entering[edge.dependent]) == 1
            else circuit.boolean()
            for edge in edges
        }
        self.labelled: dict[tuple[int, int], list[Literal]] = defaultdict(list)
        for edge, literal in self.literal.items():
            self.labelled[edge.head, edge.dependent].append(literal)
        self._arcs: dict[tuple[int, int], Literal] = {}
        self._closure: list[list[Literal]] | None = None
        self._under: dict[tuple[int, str, int], Literal] = {}
        self.is_tree = is_tree
        self.roots: list[Literal] = []  # by node, once the graph is a tree

    def arc(self, head: int, dependent: int) -> Literal:
        """There is an edge with any label."""
        if (head, dependent) not in self._arcs:
            join = self._circuit.any_of_exclusive if self.is_tree else self._circuit.any_of
            self._arcs[head, dependent] = join(self.labelled.get((head, dependent), []))
        return self._arcs[head, dependent]

    def dominates(self, upper: int, lower: int) -> Literal:
        """A path of one or more edges leads from `upper` to `lower`."""
        if self._closure is None:
            self._closure = self._ancestry() if self.is_tree else self._transitive_closure()
        return self._closure[upper][lower]

    def dominates_by(self, upper: int, label: str, lower: int) -> Literal:
        """Such a path begins with an edge that has the label."""
        if (upper, label, lower) not in self._under:
            self._under[upper, label, lower] = self._circuit.any_of(
                [
                    self.literal[edge]
                    if edge.dependent == lower
                    else self._circuit.all_of(
                        (self.literal[edge], self.dominates(edge.dependent, lower))
                    )
                    for edge in self.leaving[upper]
                    if edge.label == label
                ]
            )
        return self._under[upper, label, lower]

    def _ancestry(self) -> list[list[Literal]]:
        """In a tree, a node's ancestors are its mother and its mother's ancestors."""
        nodes, circuit = range(self._size), self._circuit
        daughters = [{edge.dependent for edge in self.leaving[node]} for node in nodes]
        path = [[FALSE] * self._size for _ in nodes]
        for upper in nodes:
            circuit.check_limits()
            reached = set(daughters[upper])
            while new := {d for node in reached for d in daughters[node]} - reached:
                reached |= new
            row = path[upper]
            for lower in sorted(reached - {upper}):
                row[lower] = circuit.boolean()
                circuit.clause(~self.roots[lower], ~row[lower])
            for mother, lower in self.labelled:
                if lower in reached:
                    arc, above = self.arc(mother, lower), TRUE if mother == upper else row[mother]
                    circuit.clause(~arc, ~above, row[lower])
                    circuit.clause(~arc, above, ~row[lower])
        return path

    def _transitive_closure(self) -> list[list[Literal]]:
        # Warshall's layers: a recursive definition would let a cycle justify itself.
        nodes, circuit = range(self._size), self._circuit
        path = [[self.arc(a, b) for b in nodes] for a in nodes]
        for via in nodes:
            circuit.check_limits()
            path = [
                [
                    circuit.any_of((path[a][b], circuit.all_of((path[a][via], path[via][b]))))
                    if via not in (a, b)
                    else path[a][b]
                    for b in nodes
                ]
                for a in nodes
            ]
        return path
