"""The one table in which every outside dictionary is kept."""

import re
import sqlite3
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from xdgdict.errors import Error

_SCHEMA = """
CREATE TABLE translations (key TEXT, pos TEXT, gloss TEXT, lemma TEXT, reading TEXT);
CREATE INDEX translations_by_key ON translations (key);
"""
SELECT = "SELECT * FROM translations WHERE key IN ({}) ORDER BY rowid"


class Row(NamedTuple):
    """`key` is a WordNet 3.0 synset or a lower-case English word. Rows come best first.

    `pos` is n, v, a, r or empty, and `gloss` says in English which meaning is meant.
    """

    key: str
    pos: str
    gloss: str
    lemma: str
    reading: str = ""


@dataclass(frozen=True)
class Glossary:
    """What a reader found. `language` is None where the file does not say."""

    language: str | None
    rows: list[Row]
    title: str = ""
    licence: str = ""


def write_rows(database: sqlite3.Connection, rows: Iterable[Row]) -> None:
    database.executescript(_SCHEMA)
    database.executemany("INSERT INTO translations VALUES (?,?,?,?,?)", rows)


def synset_key(text: str) -> str | None:
    """The key for an offset such as 02084071-n. WordNet's satellites (s) are adjectives."""
    offset = re.fullmatch(r"(\d{8})-([nvasr])", text)
    return f"{offset[1]}-{offset[2].replace('s', 'a')}" if offset else None


def bad_import(problem: str) -> Error:
    return Error("bad_import", problem)
