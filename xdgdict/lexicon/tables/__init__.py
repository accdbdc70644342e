"""The word lists and texts of *.tables files, as rules see them.

A rule names its table once, as a module constant, and uses it like a set or a dict. It then reads
the tables that are in use: those of the dictionary that is answering, or else the core's. So
nothing that depends on a table may go into a module's own cache; `derived` keeps such things.
"""

from collections.abc import Callable, Collection, Container, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from xdgdict import resources
from xdgdict.lexicon.tables.notation import SUFFIX, Row, TableReader

T = TypeVar("T")


def read_tables(user_files: Sequence[Path], classes: Container[str] | None) -> TableReader:
    reader = TableReader(classes)
    reader.read(sorted(resources.ENTRIES.rglob(f"*{SUFFIX}")), is_core=True)
    reader.read(user_files, is_core=False)
    return reader


class Tables:
    """The core's rows, with the user's before them."""

    def __init__(self, user_files: Sequence[Path] = (), classes: Container[str] | None = None):
        reader = read_tables(user_files, classes)
        if reader.mistakes:
            raise reader.mistakes[0]
        self.rows = {name: [*table.users, *table.core] for name, table in reader.tables.items()}
        self.derived: dict[object, Any] = {}

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """For this thread alone."""
        before = _in_use.set(self)
        try:
            yield
        finally:
            _in_use.reset(before)


core_tables = cache(Tables)
_in_use: ContextVar[Tables | None] = ContextVar("tables", default=None)


def _current() -> Tables:
    return _in_use.get() or core_tables()


def derived(build: Callable[[], T]) -> Callable[[], T]:
    """Like `functools.cache`, for what is built from tables."""

    def built() -> T:
        kept: dict[object, T] = _current().derived
        if build not in kept:
            kept[build] = build()
        return kept[build]

    return built


class WordList(Collection[str]):
    def __init__(self, name: str) -> None:
        self._words = derived(lambda: dict.fromkeys(word for [word] in _current().rows[name]))

    def __contains__(self, word: object) -> bool:
        return word in self._words()

    def __iter__(self) -> Iterator[str]:
        return iter(self._words())

    def __len__(self) -> int:
        return len(self._words())


class Table(Mapping[str, T]):
    """By its first column, where the first row of a key wins. `make` gets the other cells."""

    def __init__(self, name: str, make: Callable[..., T]) -> None:
        self._name, self._make = name, make
        self._by_key = derived(self._first_rows)

    def rows(self) -> list[Row]:
        """Every row in order, with its key."""
        return _current().rows[self._name]

    def filled(self, key: str, /, **placeholders: object) -> T:
        return self._make(*(cell.format_map(placeholders) for cell in self._by_key()[key]))

    def __getitem__(self, key: str) -> T:
        return self._make(*self._by_key()[key])

    def __contains__(self, key: object) -> bool:
        return key in self._by_key()

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_key())

    def __len__(self) -> int:
        return len(self._by_key())

    def _first_rows(self) -> dict[str, Row]:
        first: dict[str, Row] = {}
        for row in self.rows():
            first.setdefault(row[0], row[1:])
        return first
