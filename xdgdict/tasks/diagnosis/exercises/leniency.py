"""What a teacher accepts beyond an exercise's own words: synonyms, other counters, もし, 私の."""

import re
from collections.abc import Iterator
from dataclasses import replace

from xdgdict.languages.japanese.analyser import hiragana
from xdgdict.languages.japanese.generation import situation
from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme, Meaning
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.tables import Table, WordList
from xdgdict.tasks.diagnosis.exercises.exercise import Task
from xdgdict.tasks.diagnosis.japanese.counters import other_amounts

_SYNONYMS = Table("ja.synonyms", str)
_OPTIONAL = Table("ja.optional-words", str)
_OCCUPATIONS = WordList("ja.verbs-of-occupation")
_WORD = re.compile(r"([^\s()]+)(?:\((\S+)\))?")
_UNDERSTOOD = frozenset(["understood"])
_MOST_ADDED = 4


def lenient(task: Task, lexicon: JapaneseLexicon) -> Task:
    root = _Widening(task, lexicon).of(task.meaning.root, None)
    return replace(task, meaning=Meaning(root, task.meaning.situation))


class _Widening:
    def __init__(self, task: Task, lexicon: JapaneseLexicon) -> None:
        self._task, self._lexicon = task, lexicon
        # A spare word is there to be chosen wrongly, and another concept's word means that one.
        self._taken = {w.lemma for c in (*task.spares, *task.meaning.concepts) for w in c.words}

    def of(self, concept: Concept, head: Concept | None) -> Concept:
        others = (
            word for word in self._other_words(concept, head) if word.lemma not in self._taken
        )
        added = list(dict.fromkeys(others))[:_MOST_ADDED]
        children = (
            *(self.of(child, concept) for child in concept.children),
            *self._optional(concept),
        )
        goes_on = (
            concept.word.lemma in _OCCUPATIONS or concept.word.kind is Kind.SURU
        ) and not concept.features - {
            "negative",
            "question",
        }
        optional = concept.optional | ({"progressive"} if goes_on and not head else set())
        return replace(
            concept, words=(*concept.words, *added), children=children, optional=optional
        )

    def _other_words(self, concept: Concept, head: Concept | None) -> Iterator[Lexeme]:
        word = concept.word
        if situation.rivals(concept):
            return
        if concept.role == "amount" and head:
            classes = self._lexicon.classes(head.word.lemma, head.word.reading)
            yield from (Lexeme(*amount) for amount in other_amounts(word.lemma, classes))
        for first, others in _SYNONYMS.rows():
            group = (
                [_lexeme(each) for each in _WORD.finditer(f"{first} {others}")]
                if word.lemma in first + others
                else []
            )
            if any(each.lemma == word.lemma for each in group):
                yield from group
        yield from self._in_the_entries(concept)

    def _in_the_entries(self, concept: Concept) -> Iterator[Lexeme]:
        """The other translations of its entry, where JMdict too gives them the same meaning."""
        word = concept.word
        # Whose mother it is decides between 母 and お母さん.
        if "relative" in self._lexicon.classes(word.lemma, word.reading) or word.is_verb:
            return
        for english in concept.english.split(","):
            for lemma, reading in self._lexicon.translated_alike(english.strip(), word.lemma):
                other = Lexeme.of(
                    lemma + "な" * (word.kind is Kind.COPULA and lemma[-1] != "な"),
                    reading if word.kind is not Kind.COPULA else None,
                )
                if other.kind == word.kind and _first_gloss(other) in _glosses(word):
                    yield other

    def _optional(self, concept: Concept) -> Iterator[Concept]:
        for condition, words in _OPTIONAL.rows():
            if condition == concept.role or condition in concept.features:
                found = tuple(map(_lexeme, _WORD.finditer(words)))
                if not any(word.lemma in self._taken for word in found):
                    yield Concept("manner", found, "", _UNDERSTOOD, particles=("",))
        if concept.word.kind is None and not concept.child("of", "which"):
            yield from self._owner(concept)

    def _owner(self, concept: Concept) -> Iterator[Concept]:
        """私の, where the prompt says “my friend”."""
        given = self._task.meaning.situation
        nouns = "|".join(
            re.escape(each.split()[-1]) for each in concept.english.split(",") if each.strip()
        )
        for possessive, owner in (("my", given.speaker), ("your", given.listener)):
            if nouns and re.search(
                rf"\b{possessive} (\w+ )?({nouns})", self._task.prompt, re.IGNORECASE
            ):
                yield Concept("of", (Lexeme.of(owner),), possessive, _UNDERSTOOD, particles=("の",))


def _lexeme(written: re.Match[str]) -> Lexeme:
    return Lexeme.of(written[1], written[2])


def _glosses(word: Lexeme) -> tuple[str, ...]:
    found = jmdict.words(word.lemma, hiragana(word.reading))
    return found[0].senses[0].glosses if found else ()


def _first_gloss(word: Lexeme) -> str | None:
    return next(iter(_glosses(word)), None)
