"""The notation of class files: `name < parent parent = member member`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from xdgdict.errors import Place, SourceError
from xdgdict.textfiles import source_lines

SUFFIX = ".classes"
FORMAT = 1

_NAME = re.compile(r"[a-z][a-z0-9-]*(/[a-z][a-z0-9-]*)*")
_SHAPE = "write: name < parent = member member"


@dataclass(frozen=True, slots=True)
class Mention:
    text: str
    place: Place


@dataclass(frozen=True, slots=True)
class Declaration:
    name: Mention
    parents: list[Mention]
    members: list[Mention]


def read_classes(path: Path) -> Iterator[Declaration]:
    """An indented line goes on with the declaration above it."""
    words: list[Mention] = []
    for line in source_lines(path, FORMAT):
        found = [
            Mention(match[0], replace(line, column=match.start() + 1))
            for match in re.finditer(r"[<=]|[^\s<=,]+", line.text.partition("#")[0])
        ]
        starts_anew = not line.text[:1].isspace() or any(w.text in "<=" for w in found[1:])
        if words and found and starts_anew:
            yield _declaration(words)
            words = []
        words += found
    if words:
        yield _declaration(words)


def _declaration(words: list[Mention]) -> Declaration:
    name, *rest = words
    if not _NAME.fullmatch(name.text):
        problem = f"{name.text!r} cannot name a class"
        raise SourceError("bad_class", name.place, problem, "use a-z, digits, hyphens and slashes")
    sections: dict[str, list[Mention]] = {}
    for word in rest:
        if word.text in ("<", "=") and word.text not in sections:
            section = sections[word.text] = []
        elif sections and word.text not in ("<", "="):
            section.append(word)
        else:
            raise SourceError("bad_class", word.place, f"unexpected {word.text!r}", _SHAPE)
    return Declaration(name, sections.get("<", []), sections.get("=", []))
