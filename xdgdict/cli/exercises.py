"""List the Japanese exercises, or show one."""

from __future__ import annotations

import argparse
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

import xdgdict
from xdgdict.cli.batch import add_entries_option
from xdgdict.cli.table import table

if TYPE_CHECKING:
    from xdgdict.tasks.diagnosis.exercises.results import Exercise


def add_exercise_options(parser: argparse.ArgumentParser, *, required: bool = False) -> None:
    sources = parser.add_mutually_exclusive_group(required=required)
    sources.add_argument("--exercise", metavar="FILE_OR_ID", help="see 'xdgdict exercises'")
    sources.add_argument("--meaning", metavar="ENGLISH", help="a sentence to put into Japanese")


def exercise_of(options: argparse.Namespace) -> dict[str, Any]:
    name = options.exercise or ""
    is_file = os.path.isfile(name) or Path(name).name != name or name.endswith(".exercises")
    return {"exercise": Path(name) if is_file else options.exercise, "meaning": options.meaning}


def configure(parser: argparse.ArgumentParser) -> None:
    add_exercise_options(parser)
    add_entries_option(parser)
    parser.add_argument("--json", action="store_true", help="print JSON")


def run(options: argparse.Namespace) -> int:
    found = xdgdict.Dictionary(entries=options.entries).exercises(**exercise_of(options))
    if options.json:
        print(found.to_json())
    elif options.exercise or options.meaning:
        print(_shown(found.exercises[0]))
    else:
        rows = [(each.id, str(each.level), each.prompt) for each in found.exercises]
        print(table([("id", "level", "prompt"), *rows]))
    return 0


def _shown(exercise: Exercise) -> str:
    words = [(w.word, w.reading * (w.reading != w.word), w.english) for w in exercise.words]
    return "\n\n".join(
        filter(None, [exercise.prompt, exercise.situation.description, table(words)])
    )
