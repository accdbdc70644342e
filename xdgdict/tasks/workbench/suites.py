"""Read test suites: a sentence a line, each after a mark such as `good:`, `bad:` or `2:`."""

import re
from dataclasses import dataclass
from typing import Literal

from xdgdict.errors import Error, Place, SourceError
from xdgdict.textfiles import split_lines

FORMAT = 1
_MARK = re.compile(r"(good|bad|[0-9]{1,9})\s*[:：]\s*(.*)", re.IGNORECASE)
_VERSION = re.compile(r"format\s+([0-9]{1,9})", re.IGNORECASE)
_INVISIBLE = re.compile("[\ufeff\u200b\x1a]")
_NODE_SET = re.compile(r"\s\S+\.nodeset\.(ul|xml)$")
_COMMENTS = ("%", "#", "/", "*")

Expectation = int | Literal["good", "bad"] | None


@dataclass(frozen=True)
class Case:
    place: Place
    text: str
    expected: Expectation


@dataclass(frozen=True)
class Suite:
    cases: list[Case]
    starred_lines: list[int]
    warnings: list[SourceError]


def read_suite(text: str, name: str) -> Suite:
    cases, starred, warnings = [], [], []
    for number, raw in enumerate(split_lines(_INVISIBLE.sub("", text)), 1):
        line, place = raw.strip(), Place(name, number, 1, raw[:200])
        if ".nodeset." in line and not line.startswith(_COMMENTS) and _NODE_SET.search(line):
            line = _NODE_SET.sub("", line).rstrip()
            problem = "node sets are not read, so the sentence is parsed without this one"
            warnings.append(SourceError("node_set_ignored", place, problem))
        if version := _VERSION.fullmatch(line):
            if int(version[1]) != FORMAT:
                problem = f"this release reads suites of format {FORMAT}"
                raise SourceError("unknown_format", place, problem, "upgrade xdgdict")
        elif marked := _MARK.fullmatch(line):
            if not marked[2]:
                raise SourceError("empty_text", place, "a sentence must follow the mark")
            cases.append(Case(place, marked[2], _expectation(marked[1].lower())))
        elif line.startswith("*") and line.strip("* "):
            starred.append(number)
        elif line and not line.startswith(_COMMENTS):
            cases.append(Case(place, line, None))
    if not cases:
        raise Error("empty_suite", f"{name} has no sentences; write lines such as 'good: it works'")
    return Suite(cases, starred, warnings)


def _expectation(mark: str) -> Expectation:
    return "good" if mark == "good" else "bad" if mark == "bad" else int(mark)
