"""The words that an answer may use, in every spelling, and the phrases that they can make."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import hiragana, morphemes
from xdgdict.languages.japanese.conjugation import variants
from xdgdict.languages.japanese.generation.grammar import grammar_of
from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.sentences import reading_of
from xdgdict.languages.japanese.generation.situation import rivals
from xdgdict.languages.japanese.generation.wordings import CAN, Wording
from xdgdict.languages.japanese.inflection import Kind, fits
from xdgdict.languages.japanese.kana import romaji
from xdgdict.lexicon import jmdict
from xdgdict.tasks.diagnosis.exercises.exercise import Task

Parts = tuple[str, str, str, str]

_TELLING_FORMS = ((), ("negative",), ("te",), ("potential",), ("passive",))


class Spelling(NamedTuple):
    """A dictionary form as it may be written, and a beginning that its forms have."""

    word: Lexeme
    lemma: str
    root: str


class Vocabulary:
    def __init__(self, task: Task) -> None:
        self.grammar = grammar_of(task.meaning)
        self.concepts: dict[Lexeme, list[Concept]] = defaultdict(list)
        self._wordings: dict[Lexeme, list[Wording]] = defaultdict(list)
        for concept, wordings in self.grammar.wordings.items():
            for wording in wordings:
                self._wordings[wording.word].append(wording)
            for word in dict.fromkeys([*(w.word for w in wordings), *rivals(concept)]):
                self.concepts[word].append(concept)
        words = [*self.concepts, *(word for spare in task.spares for word in spare.words)]
        self.spellings = [
            Spelling(word, lemma, root)
            for word in dict.fromkeys(words)
            for lemma in dict.fromkeys(_lemmas(word))
            if fits(lemma, word.kind or Kind.COPULA)
            for root in _roots(word, lemma)
        ]
        self.phrases = lru_cache(maxsize=None)(self._phrases)

    def _phrases(self, spelling: Spelling) -> frozenset[str]:
        """Every phrase of the word that is right somewhere in the sentence."""
        wordings = self._wordings[spelling.word]
        return frozenset("".join(compared(wording, spelling.lemma)) for wording in wordings)


def _lemmas(word: Lexeme) -> Iterator[str]:
    if word.lemma.endswith(CAN):
        verb = Lexeme.of(word.lemma.removesuffix(CAN), word.reading.removesuffix(CAN))
        endings = (CAN, "事ができる", "ことが出来る", "事が出来る")
        return (lemma + ending for lemma in _lemmas(verb) for ending in endings)
    found = re.search("(?<=..)を?する$", word.lemma)
    ending = found[0] if found else ""
    base, reading = word.lemma.removesuffix(ending), word.reading.removesuffix(ending)
    bases = [base, reading]
    if spoken := base.isascii() and romaji.to_kana(base):
        bases.append("".join(kana for kana, _, _ in spoken))
    bases.append("".join(m.normal if m.tags[1] == "数詞" else m.surface for m in morphemes(base)))
    inflects = word.kind not in (None, Kind.COPULA) and not ending
    for entry in jmdict.words(base, reading)[:1]:
        # A verb's other spellings must conjugate as it does.
        bases += [s for s in entry.spellings if not inflects or s[-1] == base[-1]]
    if not word.kind and jmdict.words("お" + base, "お" + reading):
        bases += ["お" + base, "お" + reading]
    return (each + ending for each in bases)


def _roots(word: Lexeme, lemma: str) -> set[str]:
    if word.kind in (None, Kind.COPULA):
        return {hiragana(lemma).lower()}
    size = len(lemma) - (2 if word.kind is Kind.SURU else 1)
    forms = (form for steps in _TELLING_FORMS for form in variants(lemma, steps, word.kind))
    return {hiragana("".join(form))[: max(size, 1)] for form in forms}


@lru_cache(maxsize=50_000)
def compared(wording: Wording, lemma: str) -> Parts:
    """A wording's parts in the spelling in which an answer is compared with them."""
    word, favour, modality, particles = wording.parts(lemma)
    return hiragana(word).lower(), favour, reading_of(modality), reading_of(particles)


@lru_cache(maxsize=256)
def vocabulary_of(task: Task) -> Vocabulary:
    return Vocabulary(task)
