"""Entries made on demand from the imported dictionaries and JMdict."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from xdgdict.errors import Place
from xdgdict.lexicon.entry import Equivalent, WrittenEntry
from xdgdict.lexicon.imports import glossary, jmdict, shelf
from xdgdict.lexicon.imports.glossary import Row
from xdgdict.lexicon.jmdict import is_installed as has_jmdict
from xdgdict.lexicon.ontology import ANY
from xdgdict.lexicon.store import Database
from xdgdict.lexicon.wordnet import Synset

_MOST_TRANSLATIONS = 4
_LEAST_OVERLAP = 2
_EMPTY_WORDS = frozenset({"that", "with", "from", "whic", "some", "used", "into", "havi"})


class LongTail:
    def __init__(self) -> None:
        self._imported: dict[str, dict[str, Database]] = defaultdict(dict)
        for name in shelf.names():
            self._imported[shelf.about(name).language][name] = Database(shelf.path_of(name))
        self.languages = set(self._imported)

    def entries(
        self, lemma: str, pos: str, part: str, synsets: Sequence[Synset], language: str
    ) -> list[WrittenEntry]:
        """From the first dictionary that knows the word as the WordNet part of speech `part`."""
        keys = [lemma, *(synset.id for synset in synsets)]
        query = glossary.SELECT.format(",".join("?" * len(keys)))
        for name, database in self._dictionaries(language):
            rows = [Row(*row) for row in database.rows(query, keys)]
            by_meaning: dict[tuple[str, ...], dict[str, Equivalent]] = defaultdict(dict)
            for row in rows:
                if row.pos in (part, "") or not part:
                    meant = _meant(row, synsets) if row.key == lemma else (row.key,)
                    by_meaning[meant].setdefault(
                        row.lemma, Equivalent(row.lemma, row.reading or None)
                    )
            entries = [
                WrittenEntry(
                    pos=pos,
                    headword=lemma,
                    word_class=ANY,
                    slots=(),
                    translations={language: tuple(found.values())[:_MOST_TRANSLATIONS]},
                    synsets=meant,
                    example=None,
                    place=Place(name, 0),
                    origin=name,
                )
                for meant, found in by_meaning.items()
            ]
            if entries:
                return entries
        return []

    def is_imported(self, word: str) -> bool:
        query = glossary.SELECT.format("?")
        databases = (each for named in self._imported.values() for each in named.values())
        return any(database.rows(query, [word]) for database in databases)

    def _dictionaries(self, language: str) -> Iterator[tuple[str, Database]]:
        yield from self._imported.get(language, {}).items()
        if language == "ja" and self._jmdict:
            yield jmdict.NAME, self._jmdict

    @cached_property
    def _jmdict(self) -> Database | None:
        return jmdict.store() if has_jmdict() else None


def _meant(row: Row, synsets: Sequence[Synset]) -> tuple[str, ...]:
    """The sense whose definition the row's gloss shares most words with; if unclear, all."""
    gloss = _stems(row.gloss) - _stems(row.key)
    overlaps = [len(gloss & _stems(" ".join([s.definition, *s.lemmas]))) for s in synsets]
    best = max(overlaps, default=0)
    return tuple(
        synset.id
        for synset, overlap in zip(synsets, overlaps, strict=True)
        if overlap == best or best < min(_LEAST_OVERLAP, len(gloss))
    )


def _stems(text: str) -> set[str]:
    return {word[:4] for word in re.findall(r"[a-z]{4,}", text.lower())} - _EMPTY_WORDS
