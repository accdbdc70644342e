"""Rank each word's English: written patterns where they are specific, the chooser elsewhere."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from math import log
from typing import NamedTuple

import numpy as np

from xdgdict.languages.japanese.grammar import Solved, Tree
from xdgdict.languages.japanese.reading import topics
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
from xdgdict.languages.japanese.reading.glosses import is_read
from xdgdict.languages.japanese.reading.sentence import POLITE_PREFIX, Headword, SegmentedSentence
from xdgdict.languages.japanese.reading.usages import Usage, usage
from xdgdict.languages.japanese.slots import Filling
from xdgdict.learning.layers import log_softmax
from xdgdict.lexicon.patterns import Pattern

# In nats: what a pattern's English gains from a required slot, by its specificity.
_LIFTS = (0.0, 0.5, 1.5)
_LEAD = 1.5  # of a lemma that is put first, over the next
_UNSEEN = log(0.01)  # the share of a pattern's lemma that the chooser does not know
_LITERAL_ENOUGH = log(0.15)  # a wrong split still shows each word, and a wrong join hides them
_MISREAD = 1.5  # what a lemma loses if it belongs to another reading than Sudachi's
_LONG_IDIOM = 5  # morphemes, which seldom spell an expression by chance
_TOPIC = 3.0  # nats for a cosine of 1 between a sense and the other words
_FEWEST_FOR_A_TOPIC = 5
_LEAST_EVIDENCE = 0.5
_APART = "-"  # in ja.words, for an expression that is taken word by word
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
    """A word or an expression. `filling` is the one that says most for `pattern`.

    `reading` is the dictionary form's, where a row of ja.words or the solver settled it.
    """

    options: Options
    members: tuple[int, ...]
    choices: Sequence[Choice]
    pattern: Pattern | None = None
    filling: Filling | None = None
    reading: str = ""
    usage: Usage | None = None


class Ranker:
    def __init__(self, candidates: Candidates) -> None:
        self._candidates = candidates
        self._known = lru_cache(maxsize=4096)(self._prepare)

    def rank(
        self, sentence: SegmentedSentence, tree: Tree, settled: Collection[int] = ()
    ) -> dict[int, Ranked]:
        """By the place of the morpheme that carries the translation."""
        ranked: dict[int, Ranked] = {}
        taken = set(settled)
        for carrier, expression in self._expressions(sentence, tree):
            if taken.isdisjoint(expression.members):
                ranked[carrier] = expression
                taken.update(expression.members)
        for place, headword in sentence.headwords.items():
            if place not in taken and headword.normal != POLITE_PREFIX:
                number = sentence.phrase_of[place]
                solved = tree.phrases[number] if place == sentence.heads[number] else None
                ranked[place] = self._ranked(
                    Expression((place,), place, headword), sentence, tree, solved
                )
        return _by_topic(ranked)

    def _prepare(self, headword: Headword) -> tuple[Options, Prepared | None]:
        options = self._candidates.of(headword)
        return options, chooser().prepared(options) if options.candidates else None

    def _expressions(self, sentence: SegmentedSentence, tree: Tree) -> Iterator[tuple[int, Ranked]]:
        found = [each for each in expressions(sentence) if _hangs_together(each, sentence, tree)]
        for each in _idioms(sentence, tree, found):
            solved = tree.phrases[sentence.phrase_of[each.carrier]]
            yield each.carrier, self._ranked(each, sentence, tree, solved)
        for each in found:
            if not _is_patterned(each, sentence, tree):
                as_whole = self._ranked(each, sentence, tree, None)
                if as_whole.choices:
                    yield each.carrier, as_whole

    def _ranked(
        self, word: Expression, sentence: SegmentedSentence, tree: Tree, solved: Solved | None
    ) -> Ranked:
        """An expression that is better taken word by word has no choices."""
        members, carrier, headword = word
        options, prepared = self._known(headword)
        row = usage(headword, members, sentence, tree)
        if members[1:] and row and row.english == (_APART,):
            return Ranked(options, members, [])
        choices = [*_learned(options, prepared, features(sentence, carrier))] if prepared else []
        if choices and choices[-1].candidate.english == LITERAL:
            is_literal = choices.pop().share > _LITERAL_ENOUGH
            if is_literal and not (solved or row or _is_long_idiom(word, sentence)):
                return Ranked(options, members, [])
        pattern, filling = self._pattern(headword, solved) if solved else (None, None)
        is_decided = bool(pattern and (pattern.is_user or (filling and _decides(filling))))
        if is_decided:
            row = None
        reading = row.reading if row else ""
        reading = reading or self._solved_reading(headword, pattern, filling)
        if pattern and reading and len(self._readings(headword)) > 1 and pattern.reading != reading:
            pattern, filling = None, None
        if pattern:
            choices = _with_pattern(choices, pattern, filling)
        if not members[1:] and not is_decided:
            choices = _as_read(choices, headword, reading)
        if row and row.english:
            choices = _with_usage(choices, row)
        if not (pattern and pattern.is_user):
            choices = _with_users_entry(choices)
        return Ranked(options, members, _listed(choices), pattern, filling, reading, row)

    def _readings(self, word: Headword) -> set[str]:
        return {p.reading for p in self._candidates.patterns(word) if word.lemma in p.spellings}

    def _solved_reading(
        self, word: Headword, pattern: Pattern | None, filling: Filling | None
    ) -> str:
        """The solver weighs the patterns of 開く(あく) and 開く(ひらく) against each other."""
        is_telling = pattern and filling and filling.specificity > 0
        return pattern.reading if pattern and is_telling and len(self._readings(word)) > 1 else ""

    def _pattern(self, word: Headword, solved: Solved) -> tuple[Pattern | None, Filling | None]:
        """The solver's, unless a user's needs no slot filled."""
        if solved.fillings and solved.pattern and solved.pattern.is_user:
            return solved.pattern, _telling(solved.fillings)
        for pattern in self._candidates.patterns(word):
            if pattern.is_user and not any(slot.required for slot in pattern.slots):
                return pattern, None
        return (solved.pattern, _telling(solved.fillings)) if solved.fillings else (None, None)


def _by_topic(ranked: dict[int, Ranked]) -> dict[int, Ranked]:
    """Senses that nothing written has settled, weighed against the other words' senses."""
    firsts = {
        place: topics.of_text(word.choices[0].candidate.english)
        for place, word in ranked.items()
        if word.choices and word.options.headword.use in ("noun", "suru", "verb")
    }
    if len(firsts) < _FEWEST_FOR_A_TOPIC:
        return ranked
    total = np.sum([*firsts.values()], axis=0)
    for place, own in firsts.items():
        word = ranked[place]
        first = word.choices[0]
        is_settled = first.is_written or word.usage or not first.candidate.meanings
        if is_settled or first.share > 0.8 or _is_users(first):
            continue
        topic = topics.unit(total - own)
        fits = [
            float(topic @ topics.of_text(each.definition))
            for choice in word.choices
            for each in (choice.candidate.meanings or first.candidate.meanings)[:1]
        ]
        weighed = [
            choice._replace(share=log(choice.share + 1e-9) + _TOPIC * fit)
            for choice, fit in zip(word.choices, fits, strict=True)
        ]
        ranked[place] = replace(word, choices=_listed(weighed))
    return ranked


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


def _as_read(choices: list[Choice], word: Headword, settled: str) -> list[Choice]:
    """A settled reading rules out other readings' lemmas, and Sudachi's tells against them."""
    word = word._replace(reading=settled or word.reading)

    def fits(candidate: Candidate) -> bool | None:
        if candidate.meanings:
            return any(is_read(meaning.word, word) for meaning in candidate.meanings)
        known = candidate.pattern or candidate.entry
        return known.reading.startswith(word.reading[:-1]) if known and known.reading else None

    verdicts = [fits(choice.candidate) for choice in choices]
    if True not in verdicts:
        return choices
    return [
        choice._replace(share=choice.share - _MISREAD) if verdict is False else choice
        for choice, verdict in zip(choices, verdicts, strict=True)
        if not (settled and verdict is False)
    ]


def _with_usage(choices: list[Choice], row: Usage) -> list[Choice]:
    """The chooser picks among the row's lemmas."""
    by_lemma = {choice.candidate.english.lower(): choice for choice in choices}
    written = []
    for rank, english in enumerate(row.english):
        new = Choice(Candidate(english), _UNSEEN - rank, False, False, None)
        each = by_lemma.pop(english.lower(), new)
        written.append(
            Choice(
                replace(each.candidate, english=english),
                max(each.share, new.share),
                is_written=False,
                is_usual=not row.is_conditional,
                clue=each.clue if row.clue is None and row.english[1:] else row.clue,
            )
        )
    return _first(written, [*by_lemma.values()])


def _is_long_idiom(expression: Expression, sentence: SegmentedSentence) -> bool:
    words = sum(place in sentence.headwords for place in expression.members)
    return len(expression.members) >= _LONG_IDIOM and words > 2


def _decides(filling: Filling) -> bool:
    return filling.slot.required and filling.specificity == WORD_ITSELF


def _is_users(choice: Choice) -> bool:
    return bool(choice.candidate.entry and choice.candidate.entry.origin == "user")


def _with_users_entry(choices: list[Choice]) -> list[Choice]:
    return _first([*filter(_is_users, choices)], [each for each in choices if not _is_users(each)])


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
    return _is_long_idiom(expression, sentence) or all(
        tree.phrases[number].head in numbers for number in numbers[:-1]
    )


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
