"""Edges indexed by their ends, and small patterns matched against them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from xdgdict.xdg.problem import Edge

HEAD = "head"
DEPENDENT = "dependent"

Binding = Mapping[str, int]


class Step(NamedTuple):
    """An edge between two named nodes, with one of `labels` or, given None, any label."""

    head: str
    labels: frozenset[str] | None
    dependent: str


class Pattern(NamedTuple):
    """Matches where some naming of nodes has every `present` edge and no `absent` one.

    In an absent step, a name that nothing else binds stands for every node. `among` limits
    bound names to given nodes, such as the places where the sentence says "to".
    """

    present: tuple[Step, ...]
    absent: tuple[Step, ...] = ()
    among: tuple[tuple[str, frozenset[int]], ...] = ()


class Match(NamedTuple):
    binding: Binding
    present: tuple[Edge, ...]
    absent: tuple[Edge, ...]


class EdgeIndex:
    def __init__(self, edges: Iterable[Edge]) -> None:
        self.edges = list(edges)
        self.leaving: dict[int, list[Edge]] = defaultdict(list)
        self.entering: dict[int, list[Edge]] = defaultdict(list)
        for edge in self.edges:
            self.leaving[edge.head].append(edge)
            self.entering[edge.dependent].append(edge)

    def matches(self, pattern: Pattern, binding: Binding) -> Iterator[Match]:
        """Each way to find the present edges, with the edges that would spoil it."""
        partial: list[tuple[Binding, tuple[Edge, ...]]] = [(binding, ())]
        for step in pattern.present:
            partial = [
                ({**bound, step.head: edge.head, step.dependent: edge.dependent}, (*used, edge))
                for bound, used in partial
                for edge in self._fitting(step, bound)
            ]
            if not partial:
                return
        for bound, used in partial:
            if any(name in bound and bound[name] not in nodes for name, nodes in pattern.among):
                continue
            absent = tuple(edge for step in pattern.absent for edge in self._fitting(step, bound))
            yield Match(bound, used, absent)

    def _fitting(self, step: Step, bound: Binding) -> Sequence[Edge]:
        head, dependent = bound.get(step.head), bound.get(step.dependent)
        if dependent is not None:
            edges = self.entering[dependent]
            if head is not None:
                edges = [edge for edge in edges if edge.head == head]
        else:
            edges = self.edges if head is None else self.leaving[head]
        labels = step.labels
        return edges if labels is None else [edge for edge in edges if edge.label in labels]


def simple_cycles(arcs: Iterable[tuple[int, int]], effort: int) -> list[list[int]] | None:
    """Every cycle as its nodes in order, or None if finding them takes over `effort` steps."""
    # Walking from dependents to heads is cheap: a word has few candidate heads.
    heads = defaultdict(list)
    for head, dependent in arcs:
        heads[dependent].append(head)
    cycles = []
    paths = [[node] for node in heads]
    while paths:
        effort -= 1
        if effort < 0:
            return None
        path = paths.pop()
        for node in heads.get(path[0], ()):
            if node == path[-1]:
                cycles.append(path)
            elif node > path[-1] and node not in path:
                paths.append([node, *path])
    return cycles
