"""Read *.tables files. The notation is in docs/tables.md."""

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from xdgdict.errors import Place, SourceError, did_you_mean
from xdgdict.textfiles import source_lines

SUFFIX = ".tables"
FORMAT = 1

Row = tuple[str, ...]

_HEADING = re.compile(r"\s*[\[［]\s*([^\]］]*?)\s*[\]］](.*)")
_COMMENT = re.compile(r"\s#.*")
# A bar between letters belongs to the text, as in て|で.
_BAR = re.compile(r"(?<!\S)\|(?!\S)|｜")
_WORD = re.compile(r"[^\s,、]+")
_COLUMN = re.compile(r"([\w -]+?)([?!]?)\s*(?:\((.*)\))?")
_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_BRACES = re.compile(r"\{[^{}]*\}|[{}]")


class Cell(NamedTuple):
    text: str
    line: Place

    def mistake(self, code: str, problem: str, advice: str = "", at: str = "") -> SourceError:
        column = max(self.line.text.find(at or self.text), 0) + 1
        return SourceError(code, replace(self.line, column=column), problem, advice)


class Column(NamedTuple):
    """`mark` is ? if it may be empty, and ! for keys that only the core can add."""

    name: str
    mark: str
    allowed: list[str]


@dataclass
class Contents:
    """A word list has no columns. `placeholders` are by key, and under "" those of every row."""

    columns: list[Column]
    placeholders: dict[str, list[str]]
    core: list[Row] = field(default_factory=list)
    users: list[Row] = field(default_factory=list)

    @property
    def has_fixed_keys(self) -> bool:
        return any(column.mark == "!" for column in self.columns)


class TableReader:
    """Reads on after a mistake, and keeps it in `mistakes`. Only core files declare tables.

    Without `classes`, any name passes for a class.
    """

    def __init__(self, classes: Container[str] | None = None) -> None:
        self.tables: dict[str, Contents] = {}
        self.mistakes: list[SourceError] = []
        self._classes = classes

    def read(self, paths: Iterable[Path], *, is_core: bool) -> None:
        for path in paths:
            table, has_heading = None, False
            for lines in _with_continuations(path):
                try:
                    if heading := _HEADING.fullmatch(lines[0].text):
                        table, has_heading = None, True
                        table = self._heading(heading, lines, is_core)
                    elif table:
                        self._add(table, lines, is_core)
                    elif not has_heading:
                        has_heading = True
                        advice = "start with a heading such as [fi.outer-places]"
                        raise lines[0].mistake("bad_row", "this line is in no table", advice)
                except SourceError as mistake:
                    self.mistakes.append(mistake)

    def _heading(self, heading: re.Match[str], lines: list[Cell], is_core: bool) -> Contents:
        name, rest = heading.groups()
        cells = _cells([lines[0]._replace(text=rest), *lines[1:]]) if rest.strip() else []
        if name not in self.tables and not is_core:
            advice = did_you_mean(name, self.tables, "see the *.tables files in entries/")
            raise lines[0].mistake("unknown_table", f"there is no table {name!r}", advice, name)
        if name not in self.tables:
            declared = Contents(list(map(_column, cells)), {"": _PLACEHOLDER.findall(rest)})
            return self.tables.setdefault(name, declared)
        names = [column.name for column in self.tables[name].columns]
        if cells and [_column(cell).name for cell in cells] != names[: len(cells)]:
            problem = f"the columns of {name} are {' | '.join(names) or 'none'}"
            raise cells[0].mistake("bad_row", problem, "put rows on the lines below the heading")
        return self.tables[name]

    def _add(self, table: Contents, lines: list[Cell], is_core: bool) -> None:
        rows = table.core if is_core else table.users
        if table.columns:
            cells = _cells(lines)
            is_removal = len(cells) == 1 and cells[0].text[0] == "-" and not table.has_fixed_keys
            found = [(cells[0].text,) if is_removal else self._row(table, cells, is_core)]
        elif bar := next((line for line in lines if _BAR.search(line.text)), None):
            raise bar.mistake("bad_row", "this is a list of words", "put spaces between them", "|")
        else:
            found = [(word.replace("_", " "),) for word in _WORD.findall(lines[0].text)]
        for row in found:
            if len(row) == 1 and row[0].startswith("-"):
                table.core = [kept for kept in table.core if kept[0] != row[0][1:]]
            else:
                rows.append(row)

    def _row(self, table: Contents, cells: list[Cell], is_core: bool) -> Row:
        first, columns = cells[0], table.columns
        key = _PLACEHOLDER.sub("", first.text).strip()
        shape = f"write {' | '.join(c.name for c in columns)}, with a space on each side of |"
        if len(cells) > len(columns):
            raise cells[len(columns)].mistake("bad_row", "this row has too many cells", shape)
        if is_core:
            table.placeholders[key] = _PLACEHOLDER.findall(first.text)
        elif table.has_fixed_keys and key not in table.placeholders:
            advice = did_you_mean(key, table.placeholders, "only the core's rows can be reworded")
            raise first.mistake("unknown_key", f"there is no {columns[0].name} {key!r}", advice)
        known = [*table.placeholders[""], *table.placeholders.get(key, ())]
        blanks = [first._replace(text="")] * (len(columns) - len(cells))
        cells = [first._replace(text=key), *cells[1:], *blanks]
        for column, cell in zip(columns, cells, strict=True):
            if not cell.text and column.mark != "?":
                raise first.mistake("bad_row", f"this row has no {column.name}", shape)
            for braces in _BRACES.findall(cell.text):
                if braces[1:-1] not in known:
                    advice = f"this row can use {' '.join(f'{{{n}}}' for n in known) or 'none'}"
                    problem = f"{braces} is no placeholder here"
                    raise cell.mistake("unknown_placeholder", problem, advice, braces)
            self._check_words(column, cell)
        return tuple(cell.text for cell in cells)

    def _check_words(self, column: Column, cell: Cell) -> None:
        """A column allows some words, or CLASS, or `=table` for a cell that names a row there."""
        if column.allowed and column.allowed[0].startswith("="):
            keys = self.tables[column.allowed[0][1:]].placeholders
            if cell.text.startswith("=") and (key := cell.text[1:]) not in keys:
                problem = f"{column.allowed[0][1:]} has no row {key!r}"
                raise cell.mistake("unknown_key", problem, did_you_mean(key, keys))
            return
        for word in cell.text.split() if column.allowed else ():
            if column.allowed == ["CLASS"]:
                if not (word.isupper() or self._classes is None or word in self._classes):
                    advice = "name a class, or write a word in capitals"
                    raise cell.mistake("unknown_class", f"there is no class {word!r}", advice, word)
            elif word not in column.allowed:
                advice = did_you_mean(word, column.allowed, f"use {', '.join(column.allowed)}")
                problem = f"{word!r} cannot stand under {column.name!r}"
                raise cell.mistake("unknown_value", problem, advice, word)


def _with_continuations(path: Path) -> Iterator[list[Cell]]:
    """Each line, with those below it that start with a bar."""
    lines: list[Cell] = []
    for line in source_lines(path, FORMAT):
        if text := _COMMENT.sub("", line.text).strip():
            if lines and not _BAR.match(text):
                yield lines
                lines = []
            lines.append(Cell(text, line))
    if lines:
        yield lines


def _cells(lines: list[Cell]) -> list[Cell]:
    """A row that was pasted from a spreadsheet has tabs for bars."""
    cells = []
    for number, (text, line) in enumerate(lines):
        parts = _BAR.split(text) if _BAR.search(text) else text.split("\t")
        cells += [Cell(" ".join(part.split()), line) for part in parts[bool(number) :]]
    return cells


def _column(cell: Cell) -> Column:
    if not (found := _COLUMN.fullmatch(_PLACEHOLDER.sub("", cell.text).strip())):
        raise cell.mistake("bad_row", f"{cell.text!r} cannot name a column")
    return Column(found[1], found[2], (found[3] or "").split())
