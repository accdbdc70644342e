"""The analysis of a rejected sentence that breaks the fewest constraints."""

import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from xdgdict.errors import Error
from xdgdict.xdg import cpsat
from xdgdict.xdg.circuit import Literal
from xdgdict.xdg.grammar import CompiledGrammar, Part, Use
from xdgdict.xdg.principles import Graph
from xdgdict.xdg.principles.rule import Rule
from xdgdict.xdg.problem import Distinct, OutOfTimeError, Principle, Problem, Solution
from xdgdict.xdg.relaxation import Headless, Instance, Missing, Relaxation
from xdgdict.xdg.solve import solve_all

_EFFORT_ON_TIES = 0.02

_Fault = TypeVar("_Fault", Headless, Missing)


@dataclass(frozen=True)
class Nearest:
    """`solution` has the first dimensions only: as many as it takes for the sentence to fail."""

    solution: Solution
    headless: list[Headless]
    stand_in: int | None  # the headless word that takes a missing one's place
    missing: list[Missing]
    broken: list[Instance]
    kept: list[Instance]  # those whose premises hold, and that are not broken
    is_proved: bool  # to have the fewest faults


def find_nearest(
    grammar: CompiledGrammar, words: Sequence[str], seconds: float, *, any_order: bool = False
) -> Nearest | None:
    """None if a limit stops the search before it has any.

    A fault in the syntax would show again on each dimension that is linked to it, so the
    dimensions are added one at a time, in the order of their `usedim`s.
    """
    deadline = time.monotonic() + seconds
    nodes = [grammar.lexicon[word] for word in words]
    stages = list(_stages(grammar))

    def graphs(stage: _Stage) -> list[Graph]:
        return grammar.graph_principles(nodes, stage.graphs, stage.principles)

    def fails(stage: _Stage) -> bool:
        strict = Problem(nodes, [*graphs(stage), *stage.principles], Distinct(), any_order)
        return solve_all(strict, seconds=deadline - time.monotonic(), limit=0).complete

    try:
        failing = next(filter(fails, stages[:-1]), stages[-1])
        # Where word order has a later dimension, it still tells which noun was meant as subject.
        later = stages[stages.index(failing) :]
        whole = next((stage for stage in later if stage.has_order and not any_order), failing)
        guides = {part.use for part in whole.parts} - {part.use for part in failing.parts}
        problem = Problem(nodes, graphs(whole), Distinct(), any_order)
        for everything in (False, True):
            relaxation = Relaxation(problem, whole.parts, guides, deadline, everything=everything)
            if nearest := _solved(relaxation, failing.graphs, guides, deadline):
                return nearest
    except (Error, OutOfTimeError):
        return None
    return None


class _Stage(NamedTuple):
    graphs: list[str]
    parts: list[Part]

    @property
    def principles(self) -> list[Principle]:
        return [part.principle for part in self.parts]

    @property
    def has_order(self) -> bool:
        return any(isinstance(each, Rule) and each.reads_order for each in self.principles)


def _stages(grammar: CompiledGrammar) -> Iterator[_Stage]:
    for count in range(1, len(grammar.graphs) + 1) or [0]:
        later = set(grammar.graphs[count:])
        uses = (use for use in grammar.uses if later.isdisjoint({use.home, *use.graphs_read}))
        parts = [Part(use, principle) for use in uses for principle in use.principles]
        yield _Stage(grammar.graphs[:count], parts)


def _solved(
    relaxation: Relaxation, graphs: Sequence[str], guides: set[Use], deadline: float
) -> Nearest | None:
    values, is_proved = cpsat.cheapest(relaxation.encoding, deadline - time.monotonic())
    if not values:
        return None
    relaxation.prefer_natural(values)
    left = deadline - time.monotonic()
    values = cpsat.cheapest(relaxation.encoding, left, _EFFORT_ON_TIES)[0] or values

    def holds(literal: Literal) -> bool:
        return bool(values[literal]) if literal >= 0 else not values[~literal]

    def paid(faults: Mapping[_Fault, Literal]) -> list[_Fault]:
        return [
            each for each, literal in faults.items() if holds(literal) and each.use not in guides
        ]

    solution = relaxation.encoding.read(values)
    instances = (each for each in relaxation.instances if each.use not in guides)
    active = [each for each in instances if all(map(holds, each.premises))]
    return Nearest(
        replace(solution, edges={name: solution.edges[name] for name in graphs}),
        paid(relaxation.headless),
        next((node for node, literal in enumerate(relaxation.stand_ins) if holds(literal)), None),
        paid(relaxation.missing),
        [*{each.broken: each for each in active if holds(each.broken)}.values()],
        [each for each in active if not holds(each.broken)],
        is_proved,
    )
