"""Read exercise files (docs/exercises.md)."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import cast

from xdgdict.errors import Place, SourceError, did_you_mean
from xdgdict.languages.japanese.generation.meaning import Concept, Meaning, Situation, Style
from xdgdict.languages.japanese.generation.situation import PLACES
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.tasks.diagnosis.exercises.exercise import Task
from xdgdict.tasks.diagnosis.exercises.trees import read_spare, read_tree

FORMAT = 1

_ONCE = (
    "exercise",
    "level",
    "prompt",
    "scene",
    "speaker",
    "listener",
    "empathy",
    "style",
    "meaning",
)
_KEYWORDS = (*_ONCE, *PLACES, "word", "answer")
# A Japanese keyboard types these marks at full width. Each stays one column.
_NARROW = str.maketrans("（）／＝＋？＞＃", "()/=+?>#")
_PROSE = ("prompt", "scene", "answer")
_MOST_SPARES = 20

Fields = dict[str, list[Place]]


def blocks(lines: Iterable[Place]) -> Iterator[list[Place]]:
    """The lines of each exercise."""
    block: list[Place] = []
    for line in lines:
        if _keyword(line) not in _PROSE:
            line = replace(line, text=line.text.translate(_NARROW).partition("#")[0].rstrip())
        if _keyword(line) == "exercise" and block:
            yield block
            block = []
        if line.text:
            block.append(line)
    if block:
        yield block


def read_exercise(block: Sequence[Place], lexicon: JapaneseLexicon) -> Task:
    fields, tree = _fields(block)
    if not tree:
        advice = "add a line such as: meaning 読む(よむ) = read"
        raise SourceError("no_meaning", block[0], "this exercise has no meaning", advice)
    if len(fields["word"]) > _MOST_SPARES:
        problem = f"an exercise has at most {_MOST_SPARES} further words"
        raise SourceError("too_many_words", fields["word"][_MOST_SPARES], problem)
    root = read_tree(tree, lexicon)
    return Task(
        id=_value(fields, "exercise", r"[\w.-]+", "one word, such as past-1") or "",
        level=int(_value(fields, "level", "[1-9][0-9]?", "a number from 1 to 99") or 1),
        prompt=_value(fields, "prompt") or "",
        meaning=Meaning(root, _situation(fields, root)),
        spares=tuple(map(read_spare, fields["word"])),
        scene=_value(fields, "scene") or "",
        answers=tuple(fields["answer"]),
        place=block[0],
    )


def rest_of(line: Place) -> str:
    return "".join(line.text.split(maxsplit=1)[1:])


def _keyword(line: Place) -> str:
    return "".join(line.text.split()[:1]).lower().removesuffix(":")


def _fields(block: Sequence[Place]) -> tuple[Fields, list[Place]]:
    """The lines by keyword, and the meaning's line with those indented under it."""
    fields: Fields = defaultdict(list)
    tree: list[Place] = []
    for before, line in zip([None, *block], block, strict=False):
        keyword = _keyword(line)
        if keyword not in _KEYWORDS and tree and before is tree[-1] and line.text[0].isspace():
            tree.append(line)
            continue
        if keyword not in _KEYWORDS:
            advice = (
                f"start the line with one of {', '.join(_KEYWORDS)}, or indent it under meaning"
            )
            problem = f"unknown keyword {keyword!r}"
            raise SourceError("bad_line", line, problem, did_you_mean(keyword, _KEYWORDS, advice))
        if keyword in _ONCE and fields[keyword]:
            advice = "start each exercise with a line: exercise NAME"
            raise SourceError("repeated_line", line, f"a second {keyword} line", advice)
        fields[keyword].append(line)
        if keyword == "meaning":
            tree.append(line)
    return fields, tree


def _value(fields: Fields, keyword: str, shape: str = ".+", wanted: str = "a text") -> str | None:
    for line in fields[keyword]:
        if not re.fullmatch(shape, value := rest_of(line)):
            raise SourceError("bad_value", line, f"{keyword} takes {wanted}")
        return value
    return None


def _situation(fields: Fields, root: Concept) -> Situation:
    lemmas = [concept.word.lemma for concept in root.descendants()]

    def names(keyword: str, *others: str) -> Iterator[str]:
        for line in fields[keyword]:
            for name in re.findall(r"[^\s>,、]+", rest_of(line)):
                if name not in (*lemmas, *others):
                    advice = f"use one of {', '.join(lemmas)}"
                    raise SourceError("unknown_word", line, f"the meaning has no {name}", advice)
                yield name

    speaker = _value(fields, "speaker", r"\S+", "one word") or "私"
    listener = _value(fields, "listener", r"\S+", "one word") or "あなた"
    style = _value(fields, "style", "polite|plain", "polite or plain")
    return Situation(
        speaker,
        listener,
        tuple(name for name in names("empathy", speaker, listener) if name != speaker),
        {name: where for where in PLACES for name in names(where)},
        cast(Style | None, style),
    )
