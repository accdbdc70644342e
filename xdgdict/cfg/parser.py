"""Two-stage parsing: the approximation builds a forest, and unification is replayed on it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property

from xdgdict.cfg.allowance import Allowance, ExhaustedError, Limit
from xdgdict.cfg.approximation import LIMIT, context_free, derived
from xdgdict.cfg.failures import ranked_paths
from xdgdict.cfg.paths import telling_paths
from xdgdict.cfg.recogniser import Recogniser
from xdgdict.cfg.replay import Forest, Replay
from xdgdict.cfg.rules import FeatureGrammar
from xdgdict.cfg.trees import MOST_TREES, Trees
from xdgdict.cfg.unifier import QuickCheck, Unifier
from xdgdict.cfg.vectors import Path

_QUICK_CHECK_PATHS = 64


@dataclass(frozen=True)
class Outcome:
    trees: Trees | None = None
    limit: Limit | None = None  # the one that stopped the search
    is_filtered: bool = False  # the approximation already rejects the sentence

    @property
    def complete(self) -> bool:
        return self.limit is None

    @property
    def count(self) -> int:
        return self.trees.count if self.trees else 0


@dataclass(frozen=True)
class TwoStageParser:
    """It may serve several threads."""

    grammar: FeatureGrammar
    quick_paths: Sequence[Path]
    recogniser: Recogniser

    @classmethod
    def compile(cls, grammar: FeatureGrammar, allowance: Allowance) -> TwoStageParser:
        """Where time is short the approximation is coarser, and the trees are the same.

        Raises `ExhaustedError` if there is no time even for the coarsest.
        """
        paths: list[Path] = []
        with suppress(ExhaustedError):
            paths = telling_paths(grammar, allowance.share(0.1))

        @cache
        def ranked() -> list[Path]:
            with suppress(ExhaustedError):
                return ranked_paths(grammar, paths, [], allowance.share(0.2))
            return paths

        approximation = context_free(derived(grammar, paths, ranked, LIMIT, allowance))
        quick = ranked()[:_QUICK_CHECK_PATHS] if len(paths) > _QUICK_CHECK_PATHS else paths
        return cls(grammar, quick, Recogniser(approximation, allowance))

    @cached_property
    def quick_check(self) -> QuickCheck:
        return QuickCheck(self.grammar, self.quick_paths)

    def forest(self, words: Sequence[str], allowance: Allowance) -> Forest | None:
        chart = self.recogniser.chart([[word] for word in words], allowance)
        return Forest(chart.dotted_rules(), self.recogniser.empty_rules) if chart.accepts else None

    def parse(self, words: Sequence[str], allowance: Allowance) -> Outcome:
        try:
            if not (forest := self.forest(words, allowance)):
                return Outcome(is_filtered=True)
            # Some time is kept back, to count the trees that were found.
            unifier = Unifier(self.quick_check, allowance.share(0.8))
            replay = Replay(unifier, words, forest)
            trees = Trees(replay.roots, unifier, allowance)
        except ExhaustedError as error:
            return Outcome(limit=error.limit)
        return Outcome(trees, replay.limit or ("size" if trees.count >= MOST_TREES else None))
