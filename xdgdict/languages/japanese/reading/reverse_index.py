"""The English entries, and foreign names, by their Japanese spelling."""

import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from xdgdict.lexicon import jmdict
from xdgdict.lexicon.entry import GRAMMAR_ROLES, NO_WORD, WrittenEntry
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.store import Store, fingerprint

_INITIALS = ("Us", "Usa", "Uk", "Eu", "Un")


class ReversedEntry(NamedTuple):
    """`rank` is the Japanese word's place in the entry, plus 3 if the entry needs a context.

    `sense` counts the headword's earlier entries that need none, which are its commoner senses.
    """

    japanese: str
    reading: str
    english: str
    pos: str
    rank: int
    synset: str | None
    origin: str
    source: str | None
    sense: int


class ReverseIndex:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._users: dict[str, list[ReversedEntry]] = defaultdict(list)
        for row in _reversed(lexicon.user_entries()):
            self._users[row.japanese].append(row)
        self._code = fingerprint([Path(__file__)])
        self._core = Store("english-ja", f"{lexicon.version}-{self._code}", self._compile)

    def of(self, japanese: str) -> list[ReversedEntry]:
        query = "SELECT * FROM words WHERE japanese = ? ORDER BY rank + min(sense, 3), sense"
        rows = self._core.rows(query, (japanese,))
        return [*self._users.get(japanese, ()), *map(ReversedEntry._make, rows)]

    def names(self, katakana: str) -> list[str]:
        rows = self._names.rows("SELECT latin FROM names WHERE katakana = ?", (katakana,))
        return [latin for [latin] in rows]

    @cached_property
    def _names(self) -> Store:
        # The name dictionary has no index of its own.
        return Store("names-ja", self._code, _compile_names)

    def _compile(self, database: sqlite3.Connection) -> None:
        entries = (entry for entry in self._lexicon.all_entries() if entry.origin == "core")
        database.execute(f"CREATE TABLE words ({', '.join(ReversedEntry._fields)})")
        database.executemany(
            "INSERT INTO words VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", _reversed(entries)
        )
        database.execute("CREATE INDEX by_word ON words (japanese)")


def _compile_names(database: sqlite3.Connection) -> None:
    database.execute("CREATE TABLE names (katakana, latin)")
    database.executemany("INSERT INTO names VALUES (?, ?)", jmdict.foreign_names())
    database.execute("CREATE INDEX by_name ON names (katakana)")


def _reversed(entries: Iterable[WrittenEntry]) -> Iterator[ReversedEntry]:
    earlier = Counter[tuple[str, str]]()
    for entry in entries:
        sense = earlier[entry.headword, entry.pos]
        earlier[entry.headword, entry.pos] += not entry.needs_context
        english = entry.headword.title() if entry.pos == "name" else entry.headword
        english = english.upper() if english in _INITIALS else english
        # 探す is "look for", not "look".
        needed = [s.role for s in entry.slots if not s.optional and s.role not in GRAMMAR_ROLES]
        english = (
            " ".join([english, *needed]) if entry.pos == "verb" and not needed[1:] else english
        )
        for number, each in enumerate(entry.translations.get("ja", ())):
            if each.lemma != NO_WORD:
                yield ReversedEntry(
                    each.lemma,
                    jmdict.hiragana(each.reading or ""),
                    english,
                    entry.pos,
                    min(number, 2) + 3 * entry.needs_context,
                    next(iter(entry.synsets), None),
                    entry.origin,
                    entry.source,
                    sense,
                )
