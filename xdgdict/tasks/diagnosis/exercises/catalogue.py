"""The exercises of the core and of the user, and those that a request brings along."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import cached_property, lru_cache
from pathlib import Path

from xdgdict import resources
from xdgdict.errors import Error, NotFoundError, Place, SourceError
from xdgdict.languages.extras import require
from xdgdict.languages.japanese.generation.grammar import grammar_of
from xdgdict.languages.japanese.generation.meaning import Meaning
from xdgdict.languages.japanese.generation.results import MOST_SENTENCES, Generation
from xdgdict.languages.japanese.generation.sentences import generate, written
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.lexicon.lexicon import exercise_files
from xdgdict.tasks.diagnosis.exercises.diagnosis import KINDS
from xdgdict.tasks.diagnosis.exercises.exercise import Task
from xdgdict.tasks.diagnosis.exercises.files import FORMAT, blocks, read_exercise
from xdgdict.tasks.diagnosis.exercises.leniency import lenient
from xdgdict.tasks.diagnosis.exercises.results import Exercises
from xdgdict.tasks.diagnosis.exercises.verdicts import verdict
from xdgdict.tasks.diagnosis.findings import reported
from xdgdict.tasks.diagnosis.japanese.checker import JapaneseChecker
from xdgdict.tasks.diagnosis.results import Diagnosis
from xdgdict.tasks.text import check_text
from xdgdict.textfiles import source_lines, text_lines

Source = str | os.PathLike[str]


class Catalogue:
    """`understand` makes the meaning of an English sentence."""

    def __init__(
        self,
        user_paths: Sequence[Path],
        lexicon: JapaneseLexicon,
        understand: Callable[[str], Meaning],
    ) -> None:
        require("ja")
        self._paths, self._lexicon = user_paths, lexicon
        self._of_english = lru_cache(maxsize=128)(lambda text: Task("", 1, text, understand(text)))
        self._checker = JapaneseChecker(lexicon)
        self._lenient = lru_cache(maxsize=256)(lambda task: lenient(task, lexicon))
        self._of_lines = lru_cache(maxsize=128)(self._only_one)

    def listing(self, exercise: Source | None, meaning: str | None) -> Exercises:
        if exercise is not None or meaning is not None:
            return Exercises(exercises=[self._task(exercise, meaning).shown()])
        tasks = sorted(self._tasks.values(), key=lambda task: task.level)
        return Exercises(exercises=[task.shown() for task in tasks])

    def diagnose(
        self, text: str, exercise: Source | None, meaning: str | None, *, hint: bool, explain: bool
    ) -> Diagnosis:
        findings, corrected = verdict(
            text, self._lenient(self._task(exercise, meaning)), self._checker.findings
        )
        return reported(text, "ja", findings, corrected, KINDS, hint=hint, explain=explain)

    def generate(self, exercise: Source | None, meaning: str | None, limit: int) -> Generation:
        if not 1 <= limit <= MOST_SENTENCES:
            raise Error("bad_limit", f"the limit must be between 1 and {MOST_SENTENCES}")
        task = self._task(exercise, meaning)
        sentences = [written(phrases) for phrases in generate(grammar_of(task.meaning), limit)]
        return Generation(prompt=task.prompt, sentences=sentences)

    def _task(self, exercise: Source | None, meaning: str | None) -> Task:
        """A string is never a path, so that a request cannot name a file on the server."""
        if (exercise is None) == (meaning is None):
            raise Error("conflicting_options", "give either an exercise or an English meaning")
        if exercise is None:
            return self._of_english(meaning)
        if not isinstance(exercise, str):
            return self._of_lines(tuple(source_lines(Path(exercise), FORMAT)))
        check_text(exercise)
        if len(exercise.split()) > 1:
            return self._of_lines(tuple(text_lines(exercise, "the exercise", FORMAT)))
        if exercise not in self._tasks:
            close = get_close_matches(exercise, self._tasks, n=3)
            raise NotFoundError("unknown_exercise", f"there is no exercise {exercise!r}", close)
        return self._tasks[exercise]

    def _only_one(self, lines: Sequence[Place]) -> Task:
        found = list(blocks(lines))
        if len(found) > 1:
            advice = "add the file with --entries, and name an exercise by its id"
            raise SourceError("several_exercises", found[1][0], "a second exercise", advice)
        if not found:
            raise Error("no_meaning", "the exercise is empty")
        return read_exercise(found[0], self._lexicon)

    @cached_property
    def _tasks(self) -> dict[str, Task]:
        """A user's exercise replaces the core's of the same id."""
        tasks = {}
        for paths in ([resources.ENTRIES], self._paths):
            for task in read_files(exercise_files(paths), self._lexicon):
                if isinstance(task, SourceError):
                    raise task
                tasks[task.id] = task
        return tasks


def read_files(files: Iterable[Path], lexicon: JapaneseLexicon) -> Iterator[Task | SourceError]:
    """Each exercise, or its first mistake. One without an id has its file's name."""
    places: dict[str, Place] = {}
    for path in files:
        for block in blocks(source_lines(path, FORMAT)):
            try:
                task = read_exercise(block, lexicon)
            except SourceError as mistake:
                yield mistake
                continue
            task = task if task.id else replace(task, id="-".join(path.stem.split()))
            if (first := places.setdefault(task.id, block[0])) is not block[0]:
                problem = f"the id {task.id} is taken, at {first}"
                yield SourceError("repeated_exercise", block[0], problem, "rename one")
            else:
                yield task
