"""Ranked English as the result's translations, each with its JMdict sense and its reason."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.grammar import Tree
from xdgdict.languages.japanese.reading.candidates import WORD_ITSELF
from xdgdict.languages.japanese.reading.choices import Choice, Ranked
from xdgdict.languages.japanese.reading.compounds import name_in_latin, part_by_part
from xdgdict.languages.japanese.reading.glosses import Meaning, is_read, read_so, short
from xdgdict.languages.japanese.reading.sentence import Headword, SegmentedSentence
from xdgdict.languages.japanese.reading.topics import content_words, vector
from xdgdict.languages.japanese.roles import OUTER_GA
from xdgdict.languages.japanese.slots import Filling
from xdgdict.languages.results import ONLY_ENTRY, Translation

_ROLES = {"が": "its subject is", "を": "its object is"}


class Translated(NamedTuple):
    """`meaning` and `synset` are those of the first translation."""

    translations: list[Translation]
    meaning: Meaning | None = None
    synset: str | None = None


class Translator:
    """`offset` is the number of tokens in the sentences before this one."""

    def __init__(
        self, sentence: SegmentedSentence, tree: Tree, ranked: Mapping[int, Ranked], offset: int
    ) -> None:
        self._sentence, self._tree, self._ranked, self._offset = sentence, tree, ranked, offset

    def translated(self, place: int) -> Translated:
        word = self._ranked[place]
        if kept := self._kept_as_it_is(place, word):
            return Translated([kept])
        if not word.choices:
            return Translated([])
        meanings = [self._meaning(word, choice) for choice in word.choices]
        translations = [
            self._translation(word, choice, meaning)
            for choice, meaning in zip(word.choices, meanings, strict=True)
        ]
        entry = word.choices[0].candidate.entry
        return Translated(translations, meanings[0], entry.synset if entry else None)

    def _kept_as_it_is(self, place: int, word: Ranked) -> Translation | None:
        """A name or a figure stands for itself. Mr 森 is no forest."""
        morpheme, use = self._sentence.morphemes[place], word.options.headword.use
        entry = word.choices[0].candidate.entry if word.choices else None
        is_person = morpheme.tags[2] == "人名" and not re.search("[ァ-ヺ]", morpheme.surface)
        if morpheme.surface.isascii() and morpheme.surface.isalpha() and not word.members[1:]:
            return Translation(
                lemma=morpheme.surface, score=1, origin="name", because="kept as it is"
            )
        is_name = is_person and use == "name" and morpheme.surface != morpheme.reading
        if word.usage and word.usage.english and not is_name:
            return None
        if word.choices and not (
            is_person and use == "name" and not (entry and entry.origin == "user")
        ):
            return None
        if use == "number":
            return Translation(lemma=morpheme.normal, score=1, origin="name", because="a number")
        if use == "name" and (name := name_in_latin(morpheme)):
            return Translation(
                lemma=name, score=1, origin="name", because="a name, in Latin letters"
            )
        if parts := part_by_part(morpheme):
            english, shown = parts
            return Translation(
                lemma=english, score=1, origin="jmdict", because="from its parts", definition=shown
            )
        return None

    def _translation(self, word: Ranked, choice: Choice, meaning: Meaning | None) -> Translation:
        candidate = choice.candidate
        origin, source = "jmdict" if candidate.meanings else "core", None
        if (entry := candidate.entry) and not choice.is_written:
            origin, source = entry.origin, entry.source
        elif pattern := candidate.pattern:
            origin = "user" if pattern.is_user else "core"
            source = f"{pattern.place.file}:{pattern.place.line}"
        because, places = self._because(word, choice, origin)
        return Translation(
            lemma=candidate.english,
            score=round(choice.share, 3),
            origin=origin,
            because=because,
            decided_by=[place + self._offset for place in places],
            definition=meaning.definition if meaning else None,
            source=source,
        )

    def _because(self, word: Ranked, choice: Choice, origin: str) -> tuple[str, list[int]]:
        """The reason, and the places of the words that it rests on."""
        if word.members[1:] and (choice.is_written or choice.clue is None):
            others = [place for place in word.members if place not in self._ranked]
            return f"{word.options.headword.lemma} is a set expression", others
        if choice.is_written and word.filling and (word.filling.slot.required or origin == "user"):
            return self._filled(word.filling), [self._sentence.heads[word.filling.filler]]
        if origin == "user":
            return "your own entry", []
        if len(word.choices) == 1:
            return ONLY_ENTRY, []
        if choice.clue is not None and choice.clue not in word.members:
            return f"likely with {self._named(choice.clue)}", [choice.clue]
        if choice.is_usual:
            return "its usual meaning", []
        is_best = choice is word.choices[0]
        return "likely in a sentence like this" if is_best else "another meaning", []

    def _filled(self, filling: Filling) -> str:
        slot, filler = filling.slot, self._tree.phrases[filling.filler]
        role = _ROLES.get(slot.case, f"with {slot.case} it takes")
        reason = f"{role} {self._named(self._sentence.heads[filling.filler])}"
        if filling.filler > filling.predicate:
            reason += ", the noun that its clause describes"
        elif slot.case == "を" and filler.label in ("が", OUTER_GA):
            reason += ", which this form of the verb makes a subject"
        is_class = 0 < filling.specificity < WORD_ITSELF
        return f"{reason}, and that fits {slot.text.rstrip('!')}" if is_class else reason

    def _named(self, place: int) -> str:
        morpheme = self._sentence.morphemes[place]
        english = self._english(place)
        return f"{morpheme.lemma} ({english})" if english else morpheme.lemma

    def _english(self, place: int) -> str:
        word = self._ranked.get(place)
        if not word or word.members[1:]:
            return ""
        kept = self._kept_as_it_is(place, word)
        return kept.lemma if kept else "".join(c.candidate.english for c in word.choices[:1])

    def _meaning(self, word: Ranked, choice: Choice) -> Meaning | None:
        """The sense that has the lemma and most of its company; or else the most alike."""
        candidate, headword = choice.candidate, word.options.headword
        headword = headword._replace(reading=word.reading or headword.reading)
        if word.usage and candidate.english in word.usage.english:
            return _meaning_of_row(word, headword, candidate.english)
        english_words, company = content_words(candidate.english), set[str]()
        if choice.is_written and word.pattern and word.filling and word.filling.slot.required:
            filler = self._ranked.get(self._sentence.heads[word.filling.filler])
            near = [each.candidate.english for each in filler.choices] if filler else []
            company = content_words(" ".join([*word.pattern.english, *near])) - english_words
        # The name Henry has nothing to do with the unit.
        is_name = headword.use == "name" and not candidate.english.islower()
        every = [m for m in word.options.meanings if not is_name or _names(m, candidate.english)]
        every = [m for m in every if is_read(m.word, headword)] or every
        fitting = candidate.meanings if not company else []
        fitting = fitting or [
            m for m in every if english_words and english_words <= content_words(m.definition)
        ]
        if fitting := fitting or candidate.meanings:
            return max(
                fitting,
                key=lambda m: (
                    is_read(m.word, headword),
                    len(company & content_words(m.definition)),
                    m in candidate.meanings,
                ),
            )
        return _most_alike(every, english_words | company)


def _names(meaning: Meaning, name: str) -> bool:
    return meaning.definition[:1].isupper() or name in meaning.definition


def _meaning_of_row(word: Ranked, headword: Headword, english: str) -> Meaning | None:
    """Senses of the right part of speech come first."""
    usual = [m for m in word.options.meanings if is_read(m.word, headword)]
    every = [*usual, *read_so(headword)]
    wanted = content_words(" ".join(word.usage.english if word.usage else [english]))
    having = [m for m in every if english in map(short, m.sense.glosses)]
    having = having or [m for m in every if content_words(english) & content_words(m.definition)]
    if having:
        return max(having, key=lambda m: len(wanted & content_words(m.definition)))
    return _most_alike(usual or every, wanted)


def _most_alike(meanings: Sequence[Meaning], words: set[str]) -> Meaning | None:
    if len(meanings) < 2:
        return meanings[0] if meanings else None
    wanted = vector(words)
    return max(
        meanings,
        key=lambda m: (
            wanted @ vector(content_words(m.definition)) - 0.1 * m.word_rank - 0.01 * m.sense_rank
        ),
    )
