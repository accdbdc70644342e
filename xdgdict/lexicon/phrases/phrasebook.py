"""The core's phrases and the user's, filed by how their wordings start."""

import pickle
import sqlite3
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from xdgdict import resources
from xdgdict.lexicon.ontology import Ontology
from xdgdict.lexicon.phrases.phrase import COMMA, Phrase, Wording
from xdgdict.lexicon.store import Store, fingerprint

FOLDER = resources.ENTRIES / "phrases"
_SLOT = "*"

Filed = tuple[Wording, Phrase]


class Phrasebook:
    """The core's have a store of their own, so that editing them compiles nothing else."""

    def __init__(
        self,
        core_classes: Sequence[Path],
        user_files: Sequence[Path],
        ontology: Ontology,
    ) -> None:
        files = sorted(FOLDER.glob("*.entries"))

        def compile_core(database: sqlite3.Connection) -> None:
            _compile(database, files, Ontology(ontology.wordnet, core_classes))

        compiler = sorted(Path(__file__).parent.glob("*.py"))
        version = fingerprint([*core_classes, *files, *compiler])
        self.store = Store("phrases", version, compile_core)
        self.users = list(read_phrases(user_files, ontology, "user"))
        self._user = _by_key(self.users)
        stored = self.store.rows("SELECT key FROM phrases")
        self._keys = frozenset([*(key for [key] in stored), *self._user])
        self._under: Callable[[str], list[Filed]] = lru_cache(maxsize=256)(self._load)

    def starting(self, words: Sequence[str]) -> Iterator[Filed]:
        """The wordings that may start as these words do."""
        first, *rest = [word for word in words[:3] if word != COMMA] or [""]
        keys = [*(f"{first} {second}" for second in rest[:1]), f"{first} {_SLOT}", first, _SLOT]
        for key in dict.fromkeys(keys):
            if key in self._keys:
                yield from self._under(key)

    def all(self) -> list[Phrase]:
        filed = (phrase for key in self._keys for _, phrase in self._load(key))
        found = {phrase.place: phrase for phrase in filed}.values()
        return sorted(found, key=precedence)

    def _load(self, key: str) -> list[Filed]:
        rows = self.store.rows("SELECT phrases FROM phrases WHERE key = ?", (key,))
        return [*self._user.get(key, ()), *(pickle.loads(rows[0][0]) if rows else ())]


def precedence(phrase: Phrase) -> tuple[bool, str, int]:
    """Of phrases that fit equally well, the one that sorts first is used."""
    return phrase.origin == "core", phrase.place.file, phrase.place.line


def read_phrases(files: Iterable[Path], ontology: Ontology, origin: str) -> Iterator[Phrase]:
    """Stops at the first file with a mistake."""
    for path in files:
        from xdgdict.lexicon.phrases.notation import PhraseReader  # a warm start needs no parser

        reader = PhraseReader(path, ontology, origin)
        yield from reader.phrases()
        if reader.mistakes:
            raise reader.mistakes[0]


def _by_key(phrases: Iterable[Phrase]) -> dict[str, list[Filed]]:
    filed = defaultdict(list)
    for phrase in phrases:
        for wording in phrase.wordings:
            start = [w if isinstance(w, str) else _SLOT for w in wording if w != COMMA][:2]
            filed[_SLOT if start[0] == _SLOT else " ".join(start)].append((wording, phrase))
    return filed


def _compile(database: sqlite3.Connection, files: list[Path], ontology: Ontology) -> None:
    def portable(phrase: Phrase) -> Phrase:
        file = Path(phrase.place.file).relative_to(resources.BUNDLED).as_posix()
        return replace(phrase, place=replace(phrase.place, file=file))

    filed = _by_key(map(portable, read_phrases(files, ontology, "core")))
    database.execute("CREATE TABLE phrases (key TEXT PRIMARY KEY, phrases BLOB)")
    rows = ((key, pickle.dumps(wordings)) for key, wordings in filed.items())
    database.executemany("INSERT INTO phrases VALUES (?, ?)", rows)
