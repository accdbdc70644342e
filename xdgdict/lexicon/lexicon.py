"""Everything that a lookup consults: WordNet, the classes, core entries and the user's."""

import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from xdgdict import resources
from xdgdict.errors import Error
from xdgdict.lexicon import class_files
from xdgdict.lexicon.entry import WrittenEntry, index_key
from xdgdict.lexicon.entry_store import EntryStore, by_key, read_entries
from xdgdict.lexicon.imports.long_tail import LongTail
from xdgdict.lexicon.ontology import Ontology
from xdgdict.lexicon.phrases import phrasebook
from xdgdict.lexicon.tables import Tables, core_tables, notation
from xdgdict.lexicon.wordnet import WordNet

ENTRY_SUFFIX = ".entries"
PATTERN_SUFFIX = ".patterns"
EXERCISE_SUFFIX = ".exercises"
FRAME_SUFFIX = ".frames"
# Classes that serve the patterns alone.
FEATURE_SUFFIX = ".features"
_NOT_ENTRIES = (
    class_files.SUFFIX,
    FEATURE_SUFFIX,
    PATTERN_SUFFIX,
    EXERCISE_SUFFIX,
    FRAME_SUFFIX,
    notation.SUFFIX,
)
_SUFFIXES = (ENTRY_SUFFIX, *_NOT_ENTRIES)

_T = TypeVar("_T")


class Lexicon:
    def __init__(self, user_paths: Sequence[Path] = ()) -> None:
        self.user_paths = tuple(user_paths)
        self.wordnet = WordNet()
        core_classes, _ = source_files([resources.ONTOLOGY, resources.ENTRIES])
        user_classes, user_entries = source_files(user_paths)
        self.ontology = Ontology(self.wordnet, [*core_classes, *user_classes])
        user_tables = table_files(user_paths)
        self.tables = Tables(user_tables, self.ontology.parents) if user_tables else core_tables()
        self._core = core_entries(self.wordnet)
        self.version = self._core.version
        self._user = by_key(read_entries(user_entries, self.ontology, "user"))
        self.has_user_entries = bool(self._user)
        self._under = lru_cache(maxsize=4096)(self._load)
        self.languages = self._core.languages()
        self.long_tail = LongTail()
        self.languages |= self.long_tail.languages
        for entries in self._user.values():
            self.languages.update(language for entry in entries for language in entry.translations)
        self.phrasebook = phrasebook.Phrasebook(core_classes, user_entries, self.ontology)
        self.languages.update(code for p in self.phrasebook.users for code in p.translations)
        self._derived: dict[object, Any] = {}
        self._deriving = threading.RLock()

    def derived(self, make: Callable[["Lexicon"], _T]) -> _T:
        """What `make` builds from this lexicon. It is built once, and shared by all who ask."""
        if make not in self._derived:
            with self._deriving:
                if make not in self._derived:
                    self._derived[make] = make(self)
        made: _T = self._derived[make]
        return made

    def entries(self, word: str) -> tuple[WrittenEntry, ...]:
        """Entries whose headword starts as `word` does: the user's, then the core's."""
        return self._under(index_key(word))

    def all_entries(self) -> Iterator[WrittenEntry]:
        for key in sorted(self.index_keys()):
            yield from self._load(key)

    def index_keys(self) -> set[str]:
        """The first words of all headwords."""
        return self._core.index_keys().union(self._user)

    def user_entries(self) -> Iterator[WrittenEntry]:
        for entries in self._user.values():
            yield from entries

    def _load(self, key: str) -> tuple[WrittenEntry, ...]:
        return (*self._user.get(key, ()), *self._core.under(key))


def core_entries(wordnet: WordNet) -> EntryStore:
    classes, entries = source_files([resources.ONTOLOGY, resources.ENTRIES])
    return EntryStore(wordnet, classes, [f for f in entries if f.parent != phrasebook.FOLDER])


def source_files(paths: Iterable[Path]) -> tuple[list[Path], list[Path]]:
    """The class files and the entry files in some folders, or named one by one."""
    files = _files(paths)
    entries = [file for file in files if file.suffix.lower() not in _NOT_ENTRIES]
    return _with_suffix(files, class_files.SUFFIX), entries


def table_files(paths: Iterable[Path]) -> list[Path]:
    return _with_suffix(_files(paths), notation.SUFFIX)


def frame_files(paths: Iterable[Path]) -> list[Path]:
    return _with_suffix(_files(paths), FRAME_SUFFIX)


def japanese_files(paths: Iterable[Path]) -> tuple[list[Path], list[Path]]:
    """The class and feature files, and the pattern files."""
    files = _files(paths)
    return _with_suffix(files, class_files.SUFFIX, FEATURE_SUFFIX), _with_suffix(
        files, PATTERN_SUFFIX
    )


def exercise_files(paths: Iterable[Path]) -> list[Path]:
    return _with_suffix(_files(paths), EXERCISE_SUFFIX)


def has_dictionary_files(folder: Path) -> bool:
    return any(file.suffix.lower() in _SUFFIXES for file in folder.rglob("[!.]*"))


def _with_suffix(files: list[Path], *suffixes: str) -> list[Path]:
    return [file for file in files if file.suffix.lower() in suffixes]


def _files(paths: Iterable[Path]) -> list[Path]:
    files: list[Path] = []
    for path in paths:
        if not path.exists():
            raise Error("unreadable_file", f"there is no folder or file {path}")
        found = [
            file
            for file in (sorted(path.rglob("*")) if path.is_dir() else [])
            if file.suffix.lower() in _SUFFIXES and file.name[0] != "."
        ]
        if path.is_dir() and not found:
            problem = f"{path} has no *{' or *'.join(_SUFFIXES)} file"
            raise Error("no_entries", f"{problem}; rename your files, or name them one by one")
        files += found or [path]
    return files
