"""Parsing with an nltk feature grammar, under the workbench's limits."""

from __future__ import annotations

import time
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, cached_property
from itertools import islice
from math import prod
from operator import ne

from xdgdict.cfg import lint
from xdgdict.cfg.allowance import Allowance, ExhaustedError
from xdgdict.cfg.cache import cached_parser
from xdgdict.cfg.fcfg import read_fcfg
from xdgdict.cfg.generation import orderings
from xdgdict.cfg.merging import resolved
from xdgdict.cfg.notation import written
from xdgdict.cfg.obstacles import find_obstacles
from xdgdict.cfg.parser import Outcome, TwoStageParser
from xdgdict.cfg.terms import Term
from xdgdict.cfg.trees import Branch, Trees
from xdgdict.cfg.unifier import QuickCheck, Unifier
from xdgdict.errors import Error, SourceError
from xdgdict.tasks.workbench.analyses import MOST_CHARACTERS_LISTED
from xdgdict.tasks.workbench.explanation import unknown_words
from xdgdict.tasks.workbench.faults.features import FeatureFaults
from xdgdict.tasks.workbench.graphs import ParsedWord
from xdgdict.tasks.workbench.results import (
    Limit,
    Orderings,
    Parse,
    PhraseNode,
    PhraseStructure,
    WhyNot,
)
from xdgdict.tasks.workbench.workspace import check_seconds, words_of
from xdgdict.xdg.limits import LOCAL, POSTED, Limits

# A step is an item of the chart or a node of a feature structure, so these bound memory.
_STEPS = {LOCAL: 10_000_000, POSTED: 1_000_000}
_LISTING_STEPS = 2_000_000
_ORDERS_CONSIDERED = 50


class FeatureWorkspace:
    """Only a file's grammar is stored on disk. A text's is compiled during its first parse."""

    def __init__(self, text: str, name: str, limits: Limits, *, is_file: bool = False) -> None:
        self.limits = limits
        self._name = name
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

    @cached_property
    def mistakes(self) -> list[SourceError]:
        return lint.mistakes(self.grammar, self._name)

    def parse(
        self, text: str, *, all: bool, show: int, seconds: float, deadline: float, why: bool = True
    ) -> Parse:
        """Without `why`, only unknown words are explained."""
        words, allowance = self._started(text, seconds, deadline)
        if unknown := unknown_words(self.grammar.lexicon, words, deadline):
            return Parse(text=text, count=0, complete=True, solutions=[], why_not=unknown)
        try:
            outcome = self._compiled(allowance).parse(words, allowance.share(0.9))
        except ExhaustedError as error:
            outcome = Outcome(limit=error.limit)
        count = outcome.count if all else min(outcome.count, 1)
        limit: Limit | None = outcome.limit or ("solutions" if count < outcome.count else None)
        is_rejected = why and outcome.complete and not count
        why_not = self._why_not(words, allowance) if is_rejected else None
        allowance.steps = _LISTING_STEPS
        return Parse(
            text=text,
            count=count,
            complete=limit is None,
            solutions=[*self._listed(outcome.trees, min(show, count), words, allowance)],
            why_not=why_not,
            limit=limit,
        )

    def generate(self, text: str, *, seconds: float, most: int) -> Orderings:
        words, allowance = self._started(text, seconds, deadline := self.deadline())
        why_not = unknown_words(self.grammar.lexicon, words, deadline)
        found: set[str] = set()
        limit: Limit | None = None
        try:
            for row in () if why_not else orderings(self._unifier(allowance), words):
                if len(found) == most:
                    limit = "solutions"
                    break
                found.add(" ".join(row))
        except ExhaustedError as error:
            limit = error.limit
        except RecursionError:
            limit = "size"
        if not (found or limit or why_not):
            why_not = self._why_no_order(words, allowance)
        return Orderings(
            text=text,
            count=len(found),
            complete=limit is None,
            orderings=sorted(found),
            why_not=why_not,
            limit=limit,
        )

    def _started(self, text: str, seconds: float, deadline: float) -> tuple[list[str], Allowance]:
        check_seconds(seconds)
        return words_of(text, self.limits), Allowance(min(deadline, time.monotonic() + seconds))

    def _compiled(self, allowance: Allowance) -> TwoStageParser:
        """It also gives the allowance the steps for one search."""
        allowance.spend(0)
        self._parser = self._parser or TwoStageParser.compile(self.grammar, allowance)
        allowance.steps = _STEPS[self.limits]
        return self._parser

    def _unifier(self, allowance: Allowance) -> Unifier:
        return Unifier(self._compiled(allowance).quick_check, allowance)

    def _why_not(self, words: Sequence[str], allowance: Allowance) -> WhyNot:
        with suppress(ExhaustedError, RecursionError):
            obstacles = find_obstacles(self._unifier(allowance), words)
            if obstacles.complete:
                return FeatureFaults(self.grammar, words, obstacles).why_not()
        message = f"these words make no {self.grammar.start.name}"
        return WhyNot(message=f"{message}; a limit stopped the search for why", minimal=False)

    def _why_no_order(self, words: Sequence[str], allowance: Allowance) -> WhyNot:
        """Explains an order that only the features rule out, if there is one."""
        rows: list[tuple[str, ...]] = []
        with suppress(ExhaustedError, RecursionError):
            bare = Unifier(QuickCheck(self.grammar.skeleton, []), allowance)
            rows.extend(islice(orderings(bare, words), _ORDERS_CONSIDERED))
        row = min(rows, key=lambda row: sum(map(ne, row, words)), default=tuple(words))
        why_not = self._why_not(row, allowance)
        message = f"In the order {' '.join(row)!r}, {why_not.message}"
        return WhyNot(message=message, minimal=why_not.minimal)

    def _listed(
        self, trees: Trees | None, most: int, words: Sequence[str], allowance: Allowance
    ) -> list[PhraseStructure]:
        rules = self.grammar.rules

        @cache
        def label(term: Term) -> str:
            return written(term, self.grammar.switches, allowance)

        def node(branch: Branch, term: Term) -> PhraseNode:
            found, mother, rule = branch
            return PhraseNode(
                label=words[found.start] if rule is None else label(found.sign.term),
                resolved=words[found.start] if rule is None else label(term),
                category=None if rule is None else found.sign.name,
                line=None if rule is None else rules[rule].line,
                start=found.start,
                end=found.end,
                mother=mother,
            )

        if not trees or not most:
            return []
        is_weighted = rules[0].probability is not None
        listed, room = [], MOST_CHARACTERS_LISTED
        with suppress(ExhaustedError, RecursionError):
            for number in trees.likeliest(most, allowance) if is_weighted else range(most):
                tree = trees.tree(number, allowance)
                nodes = list(map(node, tree, resolved(self.grammar, tree, allowance)))
                if (room := room - sum(len(n.label + n.resolved) + 80 for n in nodes)) < 0:
                    break
                factors = (rules[b.rule].probability or 0 for b in tree if b.rule is not None)
                listed.append(_structure(nodes, prod(factors) if is_weighted else None))
        return listed


def _structure(nodes: list[PhraseNode], probability: float | None) -> PhraseStructure:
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
    return PhraseStructure(words=words, edges={}, tree=tree, nodes=nodes, probability=probability)
