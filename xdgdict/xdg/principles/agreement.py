from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from xdgdict.xdg.circuit import FALSE
from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.problem import Attribute, Edge, Principle
from xdgdict.xdg.reference import Analysis, Condition, Space


@dataclass(frozen=True)
class Agr(Principle):
    """Each node's attribute has one of the values that `allowed` lists for it."""

    attribute: Attribute
    allowed: Any

    def conditions(self, space: Space) -> Iterator[Condition]:
        def is_allowed(node: int, analysis: Analysis) -> bool:
            return analysis.value(node, self.attribute) in analysis.value(node, self.allowed)

        for node in space.nodes:
            reads = [space.argument(node, self.attribute), space.argument(node, self.allowed)]
            yield Condition(reads, partial(is_allowed, node))

    def encode(self, encoding: Encoding) -> None:
        domain = self.attribute.domain
        for node in range(encoding.size):
            groups = encoding.groups(node, self.allowed)
            if len(groups) == 1:
                [allowed] = groups
                possible = [value for value in domain if value in allowed]
                if len(possible) < len(domain) or not domain:
                    encoding.narrow(node, self.attribute, possible)
                continue
            possible = [value for value in domain if any(value in group for group in groups)]
            encoding.narrow(node, self.attribute, possible)
            for value, literal in encoding.cases(node, self.attribute).items():
                if not all(value in group for group in groups):
                    entries = (x for group, xs in groups.items() if value in group for x in xs)
                    encoding.clause(~literal, *entries)


@dataclass(frozen=True)
class Agreement(Principle):
    """Across an edge whose label the head lists in `labels`, the two values are equal."""

    dimension: str
    labels: Any
    of_head: Any
    of_dependent: Any

    def conditions(self, space: Space) -> Iterator[Condition]:
        def agrees(edge: Edge, analysis: Analysis) -> bool:
            return (
                edge not in analysis.edges(self.dimension)
                or edge.label not in analysis.value(edge.head, self.labels)
                or analysis.value(edge.head, self.of_head)
                == analysis.value(edge.dependent, self.of_dependent)
            )

        for present in space.edges(self.dimension):
            head, dependent, _ = present.edge
            reads = [
                present,
                space.argument(head, self.labels),
                space.argument(head, self.of_head),
                space.argument(dependent, self.of_dependent),
            ]
            yield Condition(reads, partial(agrees, present.edge))

    def encode(self, encoding: Encoding) -> None:
        graph = encoding.graph(self.dimension)
        for head in range(encoding.size):
            if not graph.leaving[head]:
                continue
            for labels, applies in encoding.cases(head, self.labels).items():
                for edge in (edge for edge in graph.leaving[head] if edge.label in labels):
                    theirs = encoding.cases(edge.dependent, self.of_dependent)
                    for value, mine in encoding.cases(head, self.of_head).items():
                        same = theirs.get(value, FALSE)
                        encoding.clause(~graph.literal[edge], ~applies, ~mine, same)
