"""Edges indexed by their ends, and small patterns matched against them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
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

    def matches(self, pattern: Pattern, binding: Binding) -> list[Match]:
        """Each way to find the present edges, with the edges that would spoil it."""
        partial: list[tuple[Binding, tuple[Edge, ...]]] = [(binding, ())]
        for step in pattern.present:
            shorter, partial = partial, []
            for bound, used in shorter:
                for edge in self._fitting(step, bound):
                    named = {**bound, step.head: edge.head, step.dependent: edge.dependent}
                    partial.append((named, (*used, edge)))
        found = []
        for bound, used in partial:
            for name, nodes in pattern.among:
                if name in bound and bound[name] not in nodes:
                    break
            else:
                absent: list[Edge] = []
                for step in pattern.absent:
                    absent += self._fitting(step, bound)
                found.append(Match(bound, used, tuple(absent)))
        return found

    def _fitting(self, step: Step, bound: Binding) -> list[Edge]:
        head, dependent, labels = bound.get(step.head), bound.get(step.dependent), step.labels
        if dependent is not None:
            edges = self.entering[dependent]
        else:
            edges = self.edges if head is None else self.leaving[head]
        fitting = []
        for edge in edges:  # a comprehension's call would cost more than these few edges
            if (labels is None or edge.label in labels) and (head is None or edge.head == head):
                fitting.append(edge)
        return fitting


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
