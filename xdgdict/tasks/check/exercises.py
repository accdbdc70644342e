"""Exercises can be read and worded, and their own answers pass."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from xdgdict.errors import Error, SourceError
from xdgdict.languages.japanese.generation.grammar import grammar_of
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.diagnosis.exercises.catalogue import read_files
from xdgdict.tasks.diagnosis.exercises.diagnosis import diagnose
from xdgdict.tasks.diagnosis.exercises.exercise import Task
from xdgdict.tasks.diagnosis.exercises.files import rest_of
from xdgdict.tasks.diagnosis.exercises.leniency import lenient


def checked(files: Sequence[Path], lexicon: Lexicon) -> tuple[int, list[SourceError]]:
    """How many exercises the files have, and what is wrong with them."""
    japanese = JapaneseLexicon(lexicon)
    found = list(read_files(files, japanese))
    return len(found), [finding for each in found for finding in _findings(each, japanese)]


def _findings(task: Task | SourceError, lexicon: JapaneseLexicon) -> Iterator[SourceError]:
    if isinstance(task, SourceError):
        yield task
        return
    assert task.place
    try:
        grammar_of(task.meaning)
    except Error as error:
        yield SourceError(error.code, task.place, error.message)
        return
    if not task.prompt:
        yield SourceError("no_prompt", task.place, "this exercise has no prompt")
    widened = lenient(task, lexicon)
    for place in task.answers:
        try:
            issues, corrected, _ = diagnose(rest_of(place), widened)
        except Error as error:
            yield SourceError(error.code, place, error.message)
            continue
        if issues:
            problem = f"this answer is corrected to {corrected}"
            yield SourceError("answer_fails", place, problem, issues[0].message)
