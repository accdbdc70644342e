"""Why a sentence has no solution: a minimal set of constraints that cannot hold together."""

import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from xdgdict.errors import Error
from xdgdict.xdg.grammar import CompiledGrammar, Part, Use, graphs_read
from xdgdict.xdg.principles.rule import Rule
from xdgdict.xdg.problem import Distinct, Entry, Problem
from xdgdict.xdg.solve import solve_all

# A finer conflict that is longer than this explains less than the coarser one.
_MOST_PARTS = 40


@dataclass(frozen=True)
class Conflict:
    """With `given` in force the parts have no solution, and any fewer have one if `is_minimal`."""

    parts: list[Part]
    given: list[Use]
    is_minimal: bool
    # Whether `given` lets a node have one of these entries.
    allows: Callable[[int, Sequence[Entry]], bool]


def find_conflict(
    grammar: CompiledGrammar, words: Sequence[str], seconds: float, *, any_order: bool = False
) -> Conflict:
    """Narrow down from principles to words, and then to pairs of words and labels.

    Trees and valencies are suspected only if they fail by themselves: nearly every conflict
    involves some, and listing them would bury the cause.
    """
    search = _Search(grammar, words, time.monotonic() + seconds, any_order)
    everything = [Part(use, principle) for use in grammar.uses for principle in use.principles]
    given = [part for part in everything if not isinstance(part.principle, Rule)]
    parts = [part for part in everything if isinstance(part.principle, Rule)]
    if not parts or search.fails(given):
        given, parts = [], given
    parts = search.shrunk(given, parts)
    is_minimal = search.is_exact
    while search.is_exact:
        finer = [Part(use, p) for use, whole in parts for p in whole.parts(len(words)) or [whole]]
        if finer == parts:
            break
        finer = search.shrunk(given, finer)
        if not search.is_exact or len(finer) > _MOST_PARTS:
            break
        parts = finer
    uses = list(dict.fromkeys(part.use for part in given))
    return Conflict(parts, uses, is_minimal, lambda n, some: not search.fails(given, {n: some}))


class _Search:
    def __init__(
        self, grammar: CompiledGrammar, words: Sequence[str], deadline: float, any_order: bool
    ) -> None:
        self._grammar = grammar
        self._nodes = [grammar.lexicon[word] for word in words]
        self._deadline = deadline
        self._any_order = any_order
        self.is_exact = True

    def fails(
        self, parts: Sequence[Part], only: Mapping[int, Sequence[Entry]] | None = None
    ) -> bool:
        """What cannot be decided counts as solvable, which only makes the conflict larger."""
        principles = [part.principle for part in parts]
        seconds = self._deadline - time.monotonic()
        if seconds <= 0:
            self.is_exact = False
            return False
        read = sorted({name for principle in principles for name in graphs_read(principle)})
        nodes = [(only or {}).get(node, entries) for node, entries in enumerate(self._nodes)]
        try:
            graphs = self._grammar.graph_principles(nodes, read, principles)
            problem = Problem(nodes, [*graphs, *principles], Distinct(), self._any_order)
            outcome = solve_all(problem, seconds=seconds, limit=0)
        except Error:
            self.is_exact = False
            return False
        self.is_exact &= outcome.complete or outcome.has_more
        return outcome.complete

    def shrunk(self, given: list[Part], parts: list[Part]) -> list[Part]:
        """Junker's QuickXplain. Both lists together must fail, and `given` alone must not."""
        if len(parts) <= 1:
            return parts
        early, late = parts[: len(parts) // 2], parts[len(parts) // 2 :]
        if self.fails(given + early):
            return self.shrunk(given, early)
        late = self.shrunk(given + early, late)
        return late if self.fails(given + late) else self.shrunk(given + late, early) + late
