"""Compiled stores: SQLite files in the cache, named after what they were built from.

A store is never changed. New sources give a new name, and the file appears under that name
only when it is whole, so readers need no lock.
"""

import hashlib
import logging
import os
import sqlite3
import threading
import weakref
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from xdgdict.errors import Error
from xdgdict.resources import COMPILED, cache_directory
from xdgdict.textfiles import read_bytes

log = logging.getLogger("xdgdict")

# Several installs may share a cache, so the last few stores of a kind stay.
_STORES_KEPT = 4


def fingerprint(sources: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in sources:
        digest.update(str(path.name).encode() + hashlib.sha256(read_bytes(path)).digest())
    return digest.hexdigest()[:16]


class Database:
    """A file that never changes, open for any thread to read."""

    def __init__(self, path: Path) -> None:
        # One connection, opened now: it outlives the removal of its file by a newer build.
        self._connection = connect_read_only(path)
        self._lock = threading.Lock()
        self.path, self._file, self._process = path, path.stat(), os.getpid()
        weakref.finalize(self, self._connection.close)

    def rows(self, query: str, parameters: Sequence[object] = ()) -> list[Any]:
        with self._lock:
            if self._process != os.getpid():
                self._reopen()
            return self._connection.execute(query, parameters).fetchall()

    def _reopen(self) -> None:
        """A forked process would share its parent's position in the file.

        If the file has gone or been replaced, the inherited connection is the only way to it.
        """
        self._process = os.getpid()
        with suppress(OSError, sqlite3.Error):
            if os.path.samestat(self.path.stat(), self._file):
                self._connection = connect_read_only(self.path)
                weakref.finalize(self, self._connection.close)


class Store(Database):
    """A database that came with the package, or one in the cache, built if missing or damaged."""

    def __init__(
        self,
        kind: str,
        version: str,
        build: Callable[[sqlite3.Connection], None],
        kept: int = _STORES_KEPT,
    ):
        name = f"{kind}-{version}.sqlite"
        path = COMPILED / name if is_whole(COMPILED / name) else cache_directory() / name
        if not is_whole(path):
            try:
                _build_once(path, kind, build, kept)
            except (OSError, sqlite3.Error) as error:
                advice = "set XDGDICT_CACHE to a folder that you can write to"
                raise Error("store_failed", f"cannot build {path}: {error}; {advice}") from error
        super().__init__(path)


def stores_of_kind(kind: str) -> list[Path]:
    """Every version that is at hand."""
    folders = (cache_directory(), COMPILED)
    return [
        path for folder in folders for path in folder.glob(f"{kind}-*.sqlite") if is_whole(path)
    ]


def connect_read_only(path: Path) -> sqlite3.Connection:
    uri = f"{path.absolute().as_uri()}?mode=ro&immutable=1"
    return sqlite3.connect(uri, uri=True, check_same_thread=False)


def is_whole(path: Path) -> bool:
    try:
        with closing(connect_read_only(path)) as database:
            query = "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"
            return bool(0 < database.execute(query).fetchone()[0] == path.stat().st_size)
    except (OSError, sqlite3.Error):
        return False


def _build_once(
    path: Path, kind: str, build: Callable[[sqlite3.Connection], None], kept: int
) -> None:
    from filelock import FileLock  # slow to import, and needed only to build

    path.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(path.with_name(f"{kind}.lock")):
        if is_whole(path):
            return
        log.info("Compiling %s into %s (once)", kind, path.parent)
        draft = path.with_name(f"{kind}.draft")
        draft.unlink(missing_ok=True)
        try:
            with closing(sqlite3.connect(draft)) as database:
                database.execute("PRAGMA journal_mode = OFF")
                build(database)
                database.commit()
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
        stores = sorted(path.parent.glob(f"{kind}-*.sqlite"), key=lambda p: p.stat().st_mtime)
        for old in stores[:-kept]:
            with suppress(OSError):
                old.unlink()
