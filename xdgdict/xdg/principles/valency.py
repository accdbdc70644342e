import sys
from abc import abstractmethod
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Any

from immutabledict import immutabledict

from xdgdict.xdg.circuit import Literal
from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.graphs import EdgeIndex
from xdgdict.xdg.problem import Edge, Entry, Principle, value_in
from xdgdict.xdg.reference import Analysis, Condition, Space

# The numbers of edges allowed for each label; a label that is left out allows none.
Valency = Mapping[str, Container[int]]

NONE = range(1)
MARKS = {"!": range(1, 2), "?": range(2), "*": range(sys.maxsize), "+": range(1, sys.maxsize)}


def valency(marked: str) -> Valency:
    """Read labels with their marks, as in `subj! obj? adv*`; no mark means `!`."""
    pairs = ((w[:-1], w[-1]) if w[-1] in MARKS else (w, "!") for w in marked.split())
    return immutabledict((label, MARKS[mark]) for label, mark in pairs)


@dataclass(frozen=True)
class ValencyPrinciple(Principle):
    """`node` and `label` confine it to a part; `labels` are those that it can be split by."""

    dimension: str
    valency: Any
    labels: Sequence[str] = ()
    node: int | None = None
    label: str | None = None

    @abstractmethod
    def node_of(self, edge: Edge) -> int:
        """The end of an edge at which it is counted."""

    @abstractmethod
    def edges_at(self, graph: EdgeIndex) -> Mapping[int, Sequence[Edge]]:
        """The edges that are counted at each node."""

    def parts(self, size: int) -> Sequence[Principle]:
        if self.node is None:
            return [replace(self, node=node) for node in range(size)]
        return [replace(self, label=label) for label in self.labels if self.label is None]

    def barred(self, node: int, entries: Sequence[Entry]) -> set[str]:
        """The labels that none of the node's entries mentions."""
        if self.node not in (None, node):
            return set()
        valencies = {value_in(entry, self.valency) for entry in entries}
        allowed = {label for each in valencies for label in each}
        return set(self.labels if self.label is None else [self.label]) - allowed

    def _nodes(self, size: int) -> Sequence[int]:
        return range(size) if self.node is None else [self.node]

    def conditions(self, space: Space) -> Iterator[Condition]:
        def count_is_allowed(node: int, label: str, analysis: Analysis) -> bool:
            allowed = analysis.value(node, self.valency).get(label, NONE)
            return len(analysis.edges(self.dimension)) in allowed

        for node in self._nodes(len(space.nodes)):
            entries = space.problem.nodes[node]
            at_node = [e for e in space.edges(self.dimension) if self.node_of(e.edge) == node]
            labels = {label for entry in entries for label in value_in(entry, self.valency)}
            labels |= {e.edge.label for e in at_node}
            for label in sorted(labels) if self.label is None else [self.label]:
                space.check_time()
                reads = [e for e in at_node if e.edge.label == label]
                test = partial(count_is_allowed, node, label)
                yield Condition([space.argument(node, self.valency), *reads], test)

    def encode(self, encoding: Encoding) -> None:
        graph = encoding.graph(self.dimension)
        for node in self._nodes(encoding.size):
            groups = encoding.groups(node, self.valency)
            counted: dict[str, list[Literal]] = {}
            for edge in self.edges_at(graph)[node]:
                counted.setdefault(edge.label, []).append(graph.literal[edge])
            optional = None
            for valency in groups:
                required, may_have = _required_and_optional(valency)
                optional = may_have if optional is None else optional & may_have
                for label in required:
                    counted.setdefault(label, [])
            for label, edges in counted.items():
                is_free = len(edges) == 1 and optional and label in optional
                if not is_free and self.label in (None, label):
                    _encode_label(encoding, node, groups, label, edges)


@lru_cache(maxsize=4096)
def _required_and_optional(valency: Valency) -> tuple[list[str], frozenset[str]]:
    """The labels that must be there, and those of which one edge may be there or not."""
    required = [label for label, allowed in valency.items() if 0 not in allowed]
    return required, frozenset(x for x, allowed in valency.items() if 0 in allowed and 1 in allowed)


def _encode_label(
    encoding: Encoding,
    node: int,
    groups: Mapping[Valency, list[Literal]],
    label: str,
    edges: list[Literal],
) -> None:
    by_counts: dict[tuple[int, ...], list[Literal]] = defaultdict(list)
    for valency, entries in groups.items():
        allowed = valency.get(label, NONE)
        by_counts[tuple(filter(allowed.__contains__, range(len(edges) + 1)))] += entries
    if by_counts.pop((0,), None):
        # Said of all the other entries at once, this binds the linear relaxation too.
        takers = [entry for entries in by_counts.values() for entry in entries]
        for edge in edges:
            encoding.clause(~edge, *takers)
    for counts, entries in by_counts.items():
        if len(counts) <= len(edges):
            encoding.count(edges, counts, encoding.chosen(node, entries))


class InValency(ValencyPrinciple):
    """A node has as many incoming edges of each label as its valency allows."""

    def node_of(self, edge: Edge) -> int:
        return edge.dependent

    def edges_at(self, graph: EdgeIndex) -> Mapping[int, Sequence[Edge]]:
        return graph.entering


class OutValency(ValencyPrinciple):
    """A node has as many outgoing edges of each label as its valency allows."""

    def node_of(self, edge: Edge) -> int:
        return edge.head

    def edges_at(self, graph: EdgeIndex) -> Mapping[int, Sequence[Edge]]:
        return graph.leaving
