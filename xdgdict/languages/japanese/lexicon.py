"""What Japanese grammar asks about words: predicates' patterns and nouns' classes."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

from xdgdict.languages.japanese.entry_patterns import EntryPatterns, patterns_of
from xdgdict.languages.japanese.noun_classes import NounClasses
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.entry import NO_WORD
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.ontology import ANY
from xdgdict.lexicon.pattern_files import PatternFiles
from xdgdict.lexicon.patterns import NoLink, Pattern, general_feature

# Sudachi files 信じる under its older form, 信ずる.
_OLD_ENDING = re.compile("(?<=[一-鿿])ずる$")


class JapaneseLexicon:
    """One object may serve several threads. `ontology` has the Japanese features as well."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._files = PatternFiles(lexicon.wordnet, lexicon.user_paths)
        if self._files.mistakes:
            raise self._files.mistakes[0]
        self.ontology = self._files.ontology
        self._spelled: dict[str, list[Pattern]] = defaultdict(list)
        self._read: dict[str, list[Pattern]] = defaultdict(list)
        for pattern in self._files.patterns:
            self._read[pattern.reading].append(pattern)
            for spelling in pattern.spellings:
                self._spelled[spelling].append(pattern)
        nouns = NounClasses(lexicon, self.ontology, self._files.nouns)
        self._classes = lru_cache(maxsize=4096)(nouns.classes)
        self.patterns = lru_cache(maxsize=4096)(self._patterns)
        self.government = lru_cache(maxsize=4096)(self._government)
        self.translating = lru_cache(maxsize=256)(self._translating)
        self.no_link = lru_cache(maxsize=4096)(self._no_link)

    def all_patterns(self) -> Sequence[Pattern]:
        return self._files.patterns

    def classes(self, lemma: str, reading: str = "", tags: Sequence[str] = ()) -> frozenset[str]:
        """A noun's classes with their ancestors, and its own spellings. `tags` are Sudachi's."""
        return self._classes(lemma, reading, tuple(tags))

    def feature(self, classes: frozenset[str]) -> str:
        """A noun's feature as Kakigahara and Aizawa write it, such as `con/doc`."""
        general = general_feature(classes) or ANY
        specific = (key for key in self.ontology.parents if key.startswith(f"{general}/"))
        return next((key for key in specific if key in classes), general)

    def transitivity(self, lemma: str) -> bool | None:
        """Whether a verb takes an object; None if it may or may not, or is unknown.

        The を of a path or a starting point (道を歩く, 家を出る) marks no object.
        """
        kinds = {pattern.is_transitive for pattern in self.patterns(lemma)}
        if not kinds:
            senses = [sense for word in jmdict.words(lemma)[:1] for sense in word.senses]
            kinds = {True for sense in senses if sense.is_transitive}
            kinds |= {False for sense in senses if sense.is_intransitive}
        return kinds.pop() if len(kinds) == 1 else None

    def _patterns(self, lemma: str) -> Sequence[Pattern]:
        """The user's first. Kana finds every predicate that is read so."""
        if lemma not in self._spelled:
            lemma = _OLD_ENDING.sub("じる", lemma)
        found = [*self._spelled.get(lemma, ()), *self._read.get(jmdict.hiragana(lemma), ())]
        found = list(dict.fromkeys(found)) or self._spelled_otherwise(lemma)
        return tuple(sorted(found, key=lambda pattern: not pattern.is_user))

    @cached_property
    def _of_entries(self) -> EntryPatterns:
        return EntryPatterns(self._lexicon)

    def _government(self, lemma: str) -> Sequence[Pattern]:
        """The patterns, with what entries add: a user's always, the core's where there is none."""
        written = self.patterns(lemma) or self._of_entries.of_core(lemma)
        found = [*written, *self._of_entries.of_users(lemma)]
        return tuple(sorted(found, key=lambda pattern: not pattern.is_user))

    def _translating(self, english: str) -> Sequence[Pattern]:
        """The Japanese predicates that the entries give an English one, each with its slots."""
        entries = (e for e in self._lexicon.entries(english) if e.headword.lower() == english)
        return tuple(p for entry in entries for p in patterns_of(entry, self._lexicon.ontology))

    def translated_alike(self, english: str, lemma: str) -> Iterator[tuple[str, str | None]]:
        """Each translation and reading in the entries that give the English this lemma."""
        for entry in self._lexicon.entries(english) if english else ():
            translations = entry.translations.get("ja", ())
            if entry.headword.lower() == english.lower() and lemma in (
                t.lemma for t in translations
            ):
                yield from ((t.lemma, t.reading) for t in translations if t.lemma != NO_WORD)

    def _spelled_otherwise(self, lemma: str) -> list[Pattern]:
        """判る has the patterns of 分かる, since JMdict holds them to be one word."""
        for ending in ("", "する"):
            for word in jmdict.words(lemma.removesuffix(ending))[:1]:
                spellings = {spelling + ending for spelling in word.spellings}
                same_sound = self._read.get(jmdict.hiragana(word.readings[0]) + ending, ())
                if lemma.endswith(ending):
                    return [p for p in same_sound if spellings.intersection(p.spellings)]
        return []

    def _no_link(self, first: frozenset[str], second: frozenset[str]) -> NoLink | None:
        """The most specific line that joins two nouns with の; among equals, the first."""
        fitting = [
            (left + right, link)
            for link in self._files.links
            if (left := link.first.fit(first)) is not None
            and (right := link.second.fit(second)) is not None
        ]
        if not fitting:
            return None
        specificity, link = max(fitting, key=lambda pair: pair[0])
        return replace(link, specificity=specificity)
