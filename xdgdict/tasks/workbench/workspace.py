"""A grammar with its Python principles, solved under one time limit."""

from __future__ import annotations

import time
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from xdgdict.errors import Error
from xdgdict.tasks.text import check_text
from xdgdict.tasks.workbench.explanation import Explainer, nearest_analysis, unknown_words
from xdgdict.tasks.workbench.python_principles import Constraints, SentenceFormulas, rules_of
from xdgdict.tasks.workbench.results import Limit, WhyNot
from xdgdict.xdg.conflicts import find_conflict
from xdgdict.xdg.grammar import CompiledGrammar
from xdgdict.xdg.limits import Limits
from xdgdict.xdg.nearest import find_nearest
from xdgdict.xdg.problem import Outcome
from xdgdict.xdg.solve import check_solver, solve_all


def check_seconds(seconds: float) -> None:
    if not seconds > 0:
        raise Error("bad_option", f"seconds must be above 0, not {seconds}")


def words_of(text: str, limits: Limits) -> list[str]:
    check_text(text)
    words = unicodedata.normalize("NFC", text).replace("\ufeff", " ").split()
    if len(words) > (limit := limits.words):
        raise Error("text_too_long", f"the text has {len(words)} words and the limit is {limit}")
    return words


def limit_of(outcome: Outcome) -> Limit | None:
    return None if outcome.complete else "solutions" if outcome.has_more else "time"


@dataclass(frozen=True)
class Workspace:
    """Each search may take `seconds`, and all must end by `deadline`."""

    grammar: CompiledGrammar
    functions: Mapping[str, Constraints] = field(default_factory=dict)
    solver: str = "cp-sat"
    seconds: float = 60
    deadline: float = float("inf")

    def started(self, solver: str, seconds: float) -> Workspace:
        check_solver(solver)
        check_seconds(seconds)
        self.grammar.check_supported()
        deadline = time.monotonic() + self.grammar.limits.seconds
        return replace(self, solver=solver, seconds=seconds, deadline=deadline)

    def without(self, names: Iterable[str]) -> Workspace:
        return replace(self, grammar=self.grammar.without(names))

    def words(self, text: str) -> list[str]:
        return words_of(text, self.grammar.limits)

    def solve(
        self, words: Sequence[str], limit: int, *, any_order: bool = False, by_entry: bool = False
    ) -> Outcome:
        if any(word not in self.grammar.lexicon for word in words):
            return Outcome()
        if self.time_left() <= 0:
            return Outcome(complete=False)
        problem = self._for(words).problem(words, any_order=any_order)
        if by_entry:
            problem = replace(problem, distinct=replace(problem.distinct, entries=True))
        return solve_all(problem, solver=self.solver, seconds=self.time_left(), limit=limit)

    def why_not(
        self,
        words: Sequence[str],
        outcome: Outcome,
        *,
        any_order: bool = False,
        conflict: bool = False,
    ) -> WhyNot | None:
        if outcome.solutions or not outcome.complete:
            return None
        if unknown := unknown_words(self.grammar.lexicon, words, self.deadline):
            return unknown
        grammar = self._for(words)
        nearest = find_nearest(grammar, words, self.time_left(), any_order=any_order)
        brief = nearest_analysis(grammar, words, nearest)
        if not conflict:
            return brief
        found = find_conflict(grammar, words, self.time_left(), any_order=any_order)
        whole = Explainer(grammar, words, found).why_not()
        message = f"{brief.message}\n{whole.message}" if brief.faults else whole.message
        kept = {"message": message, "faults": brief.faults, "nearest": brief.nearest}
        return whole.model_copy(update=kept)

    def time_left(self) -> float:
        return min(self.seconds, self.deadline - time.monotonic())

    def _for(self, words: Sequence[str]) -> CompiledGrammar:
        if not self.functions:
            return self.grammar
        sentence = SentenceFormulas(self.grammar, words)
        uses = [
            replace(use, principles=rules_of(self.functions[use.key], sentence))
            if use.key in self.functions
            else use
            for use in self.grammar.uses
        ]
        return replace(self.grammar, uses=uses)
