"""Rank each word's English: written patterns where they are specific, the chooser elsewhere."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from math import log
from typing import NamedTuple

import numpy as np

from xdgdict.languages.japanese.grammar import Solved, Tree
from xdgdict.languages.japanese.reading.candidates import (
    LITERAL,
    WORD_ITSELF,
    Candidate,
    Candidates,
    Options,
    names_words,
)
from xdgdict.languages.japanese.reading.chooser import Prepared, chooser
from xdgdict.languages.japanese.reading.context import Features, features
from xdgdict.languages.japanese.reading.expressions import Expression, expressions
from xdgdict.languages.japanese.reading.sentence import POLITE_PREFIX, Headword, SegmentedSentence
from xdgdict.languages.japanese.slots import Filling
from xdgdict.learning.layers import log_softmax
from xdgdict.lexicon.patterns import Pattern

# In nats: what a pattern's English gains from a required slot, by its specificity.
_LIFTS = (0.0, 0.5, 1.5)
_LEAD = 1.5  # of a lemma that is put first, over the next
_UNSEEN = log(0.01)  # the share of a pattern's lemma that the chooser does not know
_LITERAL_ENOUGH = log(0.15)  # a wrong split still shows each word, and a wrong join hides them
_LEAST_EVIDENCE = 0.5
_MOST_LISTED, _ALWAYS_LISTED, _LEAST_LISTED = 8, 3, 0.005


class Choice(NamedTuple):
    """`is_written` if the sentence's pattern has it. `clue` is a word that favours it."""

    candidate: Candidate
    share: float
    is_written: bool
    is_usual: bool
    clue: int | None


@dataclass(frozen=True)
class Ranked:
    """A word or an expression. `filling` is the one that says most for `pattern`."""

    options: Options
    members: tuple[int, ...]
    choices: Sequence[Choice]
    pattern: Pattern | None = None
    filling: Filling | None = None


class Ranker:
    def __init__(self, candidates: Candidates) -> None:
        self._candidates = candidates
        self._known = lru_cache(maxsize=4096)(self._prepare)

    def rank(self, sentence: SegmentedSentence, tree: Tree) -> dict[int, Ranked]:
        """By the place of the morpheme that carries the translation."""
        ranked: dict[int, Ranked] = {}
        taken: set[int] = set()
        for carrier, expression in self._expressions(sentence, tree):
            if taken.isdisjoint(expression.members):
                ranked[carrier] = expression
                taken.update(expression.members)
        for place, headword in sentence.headwords.items():
            if place not in taken and headword.normal != POLITE_PREFIX:
                number = sentence.phrase_of[place]
                solved = tree.phrases[number] if place == sentence.heads[number] else None
                ranked[place] = self._ranked(headword, (place,), features(sentence, place), solved)
        return ranked

    def _prepare(self, headword: Headword) -> tuple[Options, Prepared | None]:
        options = self._candidates.of(headword)
        return options, chooser().prepared(options) if options.candidates else None

    def _expressions(self, sentence: SegmentedSentence, tree: Tree) -> Iterator[tuple[int, Ranked]]:
        found = [each for each in expressions(sentence) if _hangs_together(each, sentence, tree)]
        for each in _idioms(sentence, tree, found):
            solved = tree.phrases[sentence.phrase_of[each.carrier]]
            context = features(sentence, each.carrier)
            yield each.carrier, self._ranked(each.headword, each.members, context, solved)
        for each in found:
            if not _is_patterned(each, sentence, tree):
                context = features(sentence, each.carrier)
                as_whole = self._ranked(each.headword, each.members, context, None)
                if as_whole.choices:
                    yield each.carrier, as_whole

    def _ranked(
        self, headword: Headword, members: tuple[int, ...], context: Features, solved: Solved | None
    ) -> Ranked:
        """An expression that is better taken word by word has no choices."""
        options, prepared = self._known(headword)
        choices = list(_learned(options, prepared, context)) if prepared else []
        if choices and choices[-1].candidate.english == LITERAL:
            is_literal = choices.pop().share > _LITERAL_ENOUGH and not solved
            choices = [] if is_literal else choices
        pattern, filling = self._pattern(headword, solved) if solved else (None, None)
        if pattern:
            choices = _with_pattern(choices, pattern, filling)
        if not (pattern and pattern.is_user):
            choices = _with_users_entry(choices)
        return Ranked(options, members, _listed(choices), pattern, filling)

    def _pattern(self, word: Headword, solved: Solved) -> tuple[Pattern | None, Filling | None]:
        """The solver's, unless a user's needs no slot filled."""
        if solved.fillings and solved.pattern and solved.pattern.is_user:
            return solved.pattern, _telling(solved.fillings)
        for pattern in self._candidates.patterns(word):
            if pattern.is_user and not any(slot.required for slot in pattern.slots):
                return pattern, None
        return (solved.pattern, _telling(solved.fillings)) if solved.fillings else (None, None)


def _telling(fillings: Sequence[Filling]) -> Filling:
    return max(fillings, key=lambda f: (f.slot.required, f.specificity, f.slot.case == "を"))


def _learned(options: Options, prepared: Prepared, context: Features) -> Iterator[Choice]:
    shares, evidence = chooser().weigh(prepared, [*context])
    places = sorted({place for place in context.values() if place is not None})
    by_word = np.array(
        [[origin == place for place in places] for origin in context.values()], np.float32
    )
    usual = prepared.prior[: len(options.candidates) - (options.candidates[-1].english == LITERAL)]
    best = usual.max(initial=-np.inf)
    for candidate, share, prior, support in zip(
        options.candidates,
        shares.tolist(),
        prepared.prior,
        (evidence @ by_word).tolist(),
        strict=True,
    ):
        strength, clue = max(zip(support, places, strict=True), default=(0, None))
        yield Choice(
            candidate, share, False, prior == best, clue if strength > _LEAST_EVIDENCE else None
        )


def _with_pattern(choices: list[Choice], pattern: Pattern, filling: Filling | None) -> list[Choice]:
    by_lemma = {choice.candidate.english.lower(): choice for choice in choices}
    written = []
    for rank, english in enumerate(pattern.english):
        new = Choice(Candidate(english), _UNSEEN - rank, False, False, None)
        each = by_lemma.pop(english.lower(), new)
        share = -rank if pattern.is_user else max(each.share, new.share)
        candidate = replace(each.candidate, english=english, pattern=pattern)
        written.append(each._replace(candidate=candidate, share=share, is_written=True))
    others = [*by_lemma.values()]
    if not filling or pattern.is_user or _decides(filling):
        return _first(written, others)
    lift = _LIFTS[filling.specificity] if filling.slot.required else 0
    return [*(each._replace(share=each.share + lift) for each in written), *others]


def _decides(filling: Filling) -> bool:
    return filling.slot.required and filling.specificity == WORD_ITSELF


def _with_users_entry(choices: list[Choice]) -> list[Choice]:
    def is_users(choice: Choice) -> bool:
        return bool(choice.candidate.entry and choice.candidate.entry.origin == "user")

    return _first([*filter(is_users, choices)], [each for each in choices if not is_users(each)])


def _first(chosen: list[Choice], others: list[Choice]) -> list[Choice]:
    if not chosen or not others:
        return chosen + others
    lift = max(
        0, max(choice.share for choice in others) - max(choice.share for choice in chosen) + _LEAD
    )
    return [*(choice._replace(share=choice.share + lift) for choice in chosen), *others]


def _listed(choices: list[Choice]) -> list[Choice]:
    """Best first, with shares in place of their logarithms."""
    if not choices:
        return []
    choices = sorted(choices, key=lambda choice: -choice.share)
    shares = np.exp(log_softmax(np.array([choice.share for choice in choices]))).tolist()
    return [
        choice._replace(share=share)
        for rank, (choice, share) in enumerate(zip(choices[:_MOST_LISTED], shares, strict=False))
        if rank < _ALWAYS_LISTED or share >= _LEAST_LISTED
    ]


def _hangs_together(expression: Expression, sentence: SegmentedSentence, tree: Tree) -> bool:
    numbers = sorted({sentence.phrase_of[place] for place in expression.members})
    return all(tree.phrases[number].head in numbers for number in numbers[:-1])


def _is_patterned(expression: Expression, sentence: SegmentedSentence, tree: Tree) -> bool:
    """Whether a pattern already reads the predicate by this noun: 電話をかける."""
    fillings = tree.phrases[sentence.phrase_of[expression.carrier]].fillings
    return any(
        f.slot.required and f.specificity > 1 and sentence.heads[f.filler] == expression.members[0]
        for f in fillings
    )


def _idioms(
    sentence: SegmentedSentence, tree: Tree, found: Sequence[Expression]
) -> Iterator[Expression]:
    """A pattern that needs one very word right before the predicate is an expression."""
    for verb, solved in zip(sentence.heads, tree.phrases, strict=True):
        for filling in solved.fillings:
            if filling.slot.adjacent and names_words(filling.slot) and verb in sentence.headwords:
                noun, case = sentence.phrases[filling.filler], filling.slot.case
                start = sentence.places[filling.filler].start + len(noun.opening)
                members = (*range(start, start + len(noun.content) + (noun.link == case)), verb)
                listed = (
                    expression.headword for expression in found if expression.members == members
                )
                lemma = noun.lemma + case + solved.word.phrase.lemma
                headword = next(listed, Headword(lemma, lemma, "", f"noun {case} verb"))
                yield Expression(members, verb, headword)
