from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import Any

from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.graphs import DEPENDENT, HEAD, Pattern, Step
from xdgdict.xdg.problem import Edge, Principle
from xdgdict.xdg.reference import Analysis, Condition, Space


@dataclass(frozen=True)
class Linking(Principle):
    """An edge on `dimension` is realised on `realised_on` by one of its label's patterns.

    `patterns` maps labels to patterns, at the edge's head; a label left out is free. In a
    pattern, the names `head` and `dependent` are the ends of the edge.
    """

    dimension: str
    realised_on: str
    patterns: Any

    def conditions(self, space: Space) -> Iterator[Condition]:
        def is_realised(edge: Edge, analysis: Analysis) -> bool:
            patterns = analysis.value(edge.head, self.patterns)
            if edge not in analysis.edges(self.dimension) or edge.label not in patterns:
                return True
            edges = analysis.edges(self.realised_on)
            return any(_occurs(each, edge, edges, space.nodes) for each in patterns[edge.label])

        for present in space.edges(self.dimension):
            entry = space.argument(present.edge.head, self.patterns)
            reads = [present, entry, *space.edges(self.realised_on)]
            yield Condition(reads, partial(is_realised, present.edge))

    def encode(self, encoding: Encoding) -> None:
        graph, target = encoding.graph(self.dimension), encoding.graph(self.realised_on)
        for head in range(encoding.size):
            if not graph.leaving[head]:
                continue
            for patterns, entries in encoding.groups(head, self.patterns).items():
                for edge in (edge for edge in graph.leaving[head] if edge.label in patterns):
                    ends = {HEAD: head, DEPENDENT: edge.dependent}
                    ways = [
                        encoding.all_of(
                            [target.literal[present] for present in match.present]
                            + [~target.literal[absent] for absent in match.absent]
                        )
                        for pattern in patterns[edge.label]
                        for match in target.matches(pattern, ends)
                    ]
                    encoding.clause(~graph.literal[edge], ~encoding.chosen(head, entries), *ways)


def _occurs(pattern: Pattern, linked: Edge, edges: Sequence[Edge], nodes: range) -> bool:
    def exists(step: Step, named: Mapping[str, int]) -> bool:
        return any(
            named.get(step.head, head) == head
            and named.get(step.dependent, dependent) == dependent
            and (step.labels is None or label in step.labels)
            for head, dependent, label in edges
        )

    ends = {HEAD: linked.head, DEPENDENT: linked.dependent}
    others = sorted({name for s in pattern.present for name in (s.head, s.dependent)} - set(ends))
    namings = (
        {**ends, **dict(zip(others, choice, strict=True))}
        for choice in product(nodes, repeat=len(others))
    )
    return any(
        all(exists(step, named) for step in pattern.present)
        and not any(exists(step, named) for step in pattern.absent)
        for named in namings
        if all(named[name] in allowed for name, allowed in pattern.among if name in named)
    )
