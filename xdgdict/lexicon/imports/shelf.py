"""The user's imported dictionaries: one SQLite file each, in the data folder.

These are the user's own and are never rebuilt. Format 1 (`PRAGMA user_version`) has the
table of glossary.py and a one-row table `about`.
"""

import os
import re
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from xdgdict.errors import Error, did_you_mean
from xdgdict.lexicon.imports.glossary import Glossary, write_rows
from xdgdict.lexicon.store import connect_read_only, is_whole
from xdgdict.resources import data_directory

FORMAT = 1

_NAME = re.compile(r"[a-z0-9][a-z0-9._-]{0,63}")
# These are the other values of a translation's `origin`.
_RESERVED = ("core", "user", "name", "jmdict")


class Imported(NamedTuple):
    name: str
    language: str
    translations: int
    title: str
    licence: str


def path_of(name: str) -> Path:
    return data_directory() / "dictionaries" / f"{name}.sqlite"


def names() -> list[str]:
    return sorted(path.stem for path in path_of("any").parent.glob("*.sqlite"))


def about(name: str) -> Imported:
    try:
        if not is_whole(path_of(name)):
            raise sqlite3.DatabaseError("it is not a whole database")
        with closing(connect_read_only(path_of(name))) as database:
            [version] = database.execute("PRAGMA user_version").fetchone()
            if version > FORMAT:
                problem = f"the dictionary {name!r} has format {version}"
                raise Error("unknown_format", f"{problem}; upgrade xdgdict to read it")
            return Imported(name, *database.execute("SELECT * FROM about").fetchone())
    except sqlite3.Error as error:
        advice = f"run 'xdgdict data remove {name}' and add it again"
        raise Error("bad_import", f"{path_of(name)} is damaged ({error}); {advice}") from error


def check_name(name: str, *, replace: bool) -> None:
    if not _NAME.fullmatch(name) or name in _RESERVED:
        rule = f"use a-z, digits, '.', '_' and '-', and none of {', '.join(_RESERVED)}"
        raise Error("bad_name", f"{name!r} cannot name a dictionary; with --name, {rule}")
    if name in names() and not replace:
        raise Error("already_imported", f"{name!r} is there already; use --replace or --name")


def add(name: str, language: str, glossary: Glossary) -> Imported:
    """The file appears whole or not at all, and only then replaces one of its name."""
    rows = list(dict.fromkeys(glossary.rows))
    imported = Imported(name, language, len(rows), glossary.title, glossary.licence)
    path = path_of(name)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".draft-", dir=path.parent) as folder:
            draft = Path(folder, "draft")
            with closing(sqlite3.connect(draft)) as database:
                database.execute(f"PRAGMA user_version = {FORMAT}")
                database.execute("CREATE TABLE about (language, translations, title, licence)")
                database.execute("INSERT INTO about VALUES (?,?,?,?)", imported[1:])
                write_rows(database, rows)
                database.commit()
            os.replace(draft, path)
    except (OSError, sqlite3.Error) as error:
        raise Error("store_failed", f"cannot write {path}: {error}") from error
    return imported


def remove(name: str) -> None:
    if name not in names():
        advice = did_you_mean(name, names(), "see 'xdgdict data list'")
        raise Error("unknown_dictionary", f"no dictionary {name!r} is imported; {advice}")
    try:
        path_of(name).unlink()
    except OSError as error:
        raise Error("store_failed", f"cannot remove {path_of(name)}: {error.strerror}") from error
