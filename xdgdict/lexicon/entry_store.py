"""The core's entries, compiled. A file that an earlier store holds is not read again."""

import hashlib
import pickle
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from xdgdict import resources
from xdgdict.lexicon.entry import WrittenEntry, index_key
from xdgdict.lexicon.ontology import Ontology
from xdgdict.lexicon.store import Store, connect_read_only, fingerprint, stores_of_kind
from xdgdict.lexicon.wordnet import WordNet

_KIND = "entries"
_SCHEMA = """
CREATE TABLE files (id INTEGER PRIMARY KEY, digest TEXT, languages TEXT);
CREATE TABLE entries (key TEXT, file INTEGER, entries BLOB);
CREATE INDEX by_key ON entries (key, file);
"""
# Any other module here may decide what an entry compiles to.
_NOT_THE_COMPILER = ("jmdict", "lexicon", "pattern_files", "patterns", "slot_syntax", "store")

# A file's languages, and its pickled entries by key.
_Compiled = tuple[str, list[tuple[str, bytes]]]


class EntryStore:
    def __init__(self, wordnet: WordNet, class_files: list[Path], entry_files: list[Path]) -> None:
        self._wordnet, self._class_files = wordnet, class_files
        modules = sorted(Path(__file__).parent.glob("*.py"))
        compiler = [module for module in modules if module.stem not in _NOT_THE_COMPILER]
        common = fingerprint([*class_files, *compiler])
        self._digests = {f: f"{common} {_portable(f)} {fingerprint([f])}" for f in entry_files}
        self.version = hashlib.sha256(" ".join(self._digests.values()).encode()).hexdigest()[:16]
        self.store = Store(_KIND, self.version, self._compile)

    def under(self, key: str) -> list[WrittenEntry]:
        rows = self.store.rows("SELECT entries FROM entries WHERE key = ? ORDER BY file", (key,))
        return [entry for [filed] in rows for entry in pickle.loads(filed)]

    def index_keys(self) -> set[str]:
        return {key for [key] in self.store.rows("SELECT DISTINCT key FROM entries")}

    def languages(self) -> set[str]:
        rows = self.store.rows("SELECT languages FROM files")
        return {language for [languages] in rows for language in languages.split()}

    @cached_property
    def _ontology(self) -> Ontology:
        """The store is shared between users, so their classes stay out of it."""
        return Ontology(self._wordnet, self._class_files)

    def _compile(self, database: sqlite3.Connection) -> None:
        database.executescript(_SCHEMA)
        known = _compiled_before(set(self._digests.values()))
        for number, (file, digest) in enumerate(self._digests.items()):
            languages, rows = known.get(digest) or self._compiled(file)
            database.execute("INSERT INTO files VALUES (?, ?, ?)", (number, digest, languages))
            database.executemany(f"INSERT INTO entries VALUES (?, {number}, ?)", rows)

    def _compiled(self, file: Path) -> _Compiled:
        name = _portable(file)
        entries = [
            replace(entry, place=replace(entry.place, file=name))
            for entry in read_entries([file], self._ontology, "core")
        ]
        languages = {language for entry in entries for language in entry.translations}
        rows = [(key, pickle.dumps(filed)) for key, filed in by_key(entries).items()]
        return " ".join(sorted(languages)), rows


def read_entries(files: Iterable[Path], ontology: Ontology, origin: str) -> Iterator[WrittenEntry]:
    """Stops at the first file with a mistake."""
    for path in files:
        from xdgdict.lexicon.entry_files import EntryReader  # a warm start needs no parser

        reader = EntryReader(path, ontology, origin)
        yield from reader.entries()
        if reader.mistakes:
            raise reader.mistakes[0]


def by_key(entries: Iterable[WrittenEntry]) -> dict[str, list[WrittenEntry]]:
    filed = defaultdict(list)
    for entry in entries:
        filed[index_key(entry.headword)].append(entry)
    return filed


def _portable(file: Path) -> str:
    return file.relative_to(resources.BUNDLED).as_posix()


def _compiled_before(digests: set[str]) -> dict[str, _Compiled]:
    found: dict[str, _Compiled] = {}
    for path in stores_of_kind(_KIND):
        # A store of another release has other tables.
        with suppress(sqlite3.Error), closing(connect_read_only(path)) as earlier:
            wanted: dict[int, tuple[str, _Compiled]] = {
                number: (digest, (languages, []))
                for number, digest, languages in earlier.execute("SELECT * FROM files")
                if digest in digests and digest not in found
            }
            for key, number, filed in earlier.execute("SELECT * FROM entries") if wanted else ():
                if number in wanted:
                    wanted[number][1][1].append((key, filed))
            found.update(wanted.values())
    return found
