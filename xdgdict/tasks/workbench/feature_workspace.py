"""Parsing with an nltk feature grammar, under the workbench's limits."""

from __future__ import annotations

import time
from collections.abc import Sequence
from contextlib import suppress
from functools import cache

from xdgdict.cfg.allowance import Allowance, ExhaustedError
from xdgdict.cfg.cache import cached_parser
from xdgdict.cfg.fcfg import read_fcfg
from xdgdict.cfg.notation import written
from xdgdict.cfg.parser import Outcome, TwoStageParser
from xdgdict.cfg.trees import Branch, Trees
from xdgdict.cfg.unifier import Sign
from xdgdict.errors import Error
from xdgdict.tasks.workbench.analyses import MOST_CHARACTERS_LISTED
from xdgdict.tasks.workbench.explanation import unknown_words
from xdgdict.tasks.workbench.graphs import ParsedWord
from xdgdict.tasks.workbench.results import Parse, PhraseNode, PhraseStructure, WhyNot
from xdgdict.tasks.workbench.workspace import check_seconds, words_of
from xdgdict.xdg.limits import LOCAL, POSTED, Limits

# A step is an item of the chart or a node of a feature structure, so these bound memory.
_STEPS = {LOCAL: 10_000_000, POSTED: 1_000_000}
_LISTING_STEPS = 2_000_000


class FeatureWorkspace:
    """Only a file's grammar is stored on disk. A text's is compiled during its first parse."""

    def __init__(self, text: str, name: str, limits: Limits, *, is_file: bool = False) -> None:
        self.limits = limits
        self._parser = cached_parser(text, name) if is_file else None
        began = time.monotonic()
        try:
            allowance = Allowance(began + limits.seconds)
            self.grammar = (
                self._parser.grammar if self._parser else read_fcfg(text, name, allowance)
            )
        except ExhaustedError:
            raise Error("grammar_too_large", f"{name} takes too long to read") from None
        self._owed = time.monotonic() - began

    def deadline(self) -> float:
        """Of a request. The first one pays for the reading."""
        owed, self._owed = self._owed, 0
        return time.monotonic() + self.limits.seconds - owed

    def parse(self, text: str, *, all: bool, show: int, seconds: float, deadline: float) -> Parse:
        check_seconds(seconds)
        words = words_of(text, self.limits)
        if unknown := unknown_words(self.grammar.lexicon, words, deadline):
            return Parse(text=text, count=0, complete=True, solutions=[], why_not=unknown)
        allowance = Allowance(min(deadline, time.monotonic() + seconds))
        try:
            allowance.spend()
            self._parser = self._parser or TwoStageParser.compile(self.grammar, allowance)
        except ExhaustedError:
            return Parse(text=text, count=0, complete=False, solutions=[], why_not=None)
        allowance.steps = _STEPS[self.limits]
        outcome = self._parser.parse(words, allowance.share(0.9))
        count = outcome.count if all else min(outcome.count, 1)
        allowance.steps = _LISTING_STEPS
        return Parse(
            text=text,
            count=count,
            complete=outcome.complete and count == outcome.count,
            solutions=[*self._listed(outcome.trees, min(show, count), words, allowance)],
            why_not=self._why_not(outcome),
        )

    def _why_not(self, outcome: Outcome) -> WhyNot | None:
        if outcome.count or not outcome.complete:
            return None
        cause = (
            "the context-free approximation already rejects them"
            if outcome.is_filtered
            else "the context-free approximation accepts them, but the features clash"
        )
        return WhyNot(message=f"These words make no {self.grammar.start.name}: {cause}.")

    def _listed(
        self, trees: Trees | None, most: int, words: Sequence[str], allowance: Allowance
    ) -> list[PhraseStructure]:
        @cache
        def label(sign: Sign) -> str:
            return written(sign.term, self.grammar.switches, allowance)

        def node(branch: Branch) -> PhraseNode:
            found, mother, rule = branch
            return PhraseNode(
                label=words[found.start] if rule is None else label(found.sign),
                category=None if rule is None else found.sign.name,
                line=None if rule is None else self.grammar.rules[rule].line,
                start=found.start,
                end=found.end,
                mother=mother,
            )

        listed, room = [], MOST_CHARACTERS_LISTED
        with suppress(ExhaustedError, RecursionError):
            for number in range(most):
                assert trees
                nodes = [node(branch) for branch in trees.tree(number, allowance)]
                if (room := room - sum(len(each.label) + 80 for each in nodes)) < 0:
                    break
                listed.append(_structure(nodes))
        return listed


def _structure(nodes: list[PhraseNode]) -> PhraseStructure:
    words, parts, open_nodes = [], [], list[int]()
    for index, node in enumerate(nodes):
        while open_nodes and open_nodes[-1] != node.mother:
            parts.append(")")
            open_nodes.pop()
        if node.category is None:
            line = nodes[open_nodes[-1]].line or 0
            words.append(ParsedWord(text=node.label, line=line, entry={}, attrs={}, labels={}))
            parts.append(" " + node.label.replace("(", "-LRB-").replace(")", "-RRB-"))
        else:
            parts.append(f" ({node.category}")
            open_nodes.append(index)
    tree = "".join(parts).lstrip() + ")" * len(open_nodes)
    return PhraseStructure(words=words, edges={}, tree=tree, nodes=nodes)
