"""What the encoder learns, in which order: first the corpora, then the entries' senses too."""

import pickle
import random
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import torch

from scripts.train.encoder import lessons
from scripts.train.encoder.lessons import Lesson, has_only_verbs, is_held_out
from scripts.train.encoder.pretrained import Pretrained
from scripts.train.encoder.senses import Headword, Senses, Written
from scripts.train.encoder.tuning import Labels, Stage, Student, tune


class Course:
    """Slow steps and checkpoints are kept in `work`, so a stopped run goes on from there."""

    def __init__(self, corpora: Path, pretrained: Path, work: Path) -> None:
        self._folder, self._work = pretrained, work
        self._pretrained = Pretrained(pretrained)
        self.web, self._web_held_out = _split(lessons.web_treebank(corpora), 40)
        self._spoken = self.remember("spoken", lambda: lessons.spoken_treebanks(corpora))
        semcor = self.remember("semcor", lambda: [*lessons.semcor(corpora)])
        tagged = [lesson for lesson in semcor if not has_only_verbs(lesson)]
        self._semcor, self.semcor_held_out = _split(tagged, 30)
        self._semcor_verbs = [*filter(has_only_verbs, semcor)]
        self._glossed = self.remember("wordnet-examples", lambda: [*lessons.wordnet_examples()])

    def remember(self, name: str, compute: Callable[[], Any]) -> Any:
        path = self._work / f"{name}.pickle"
        if not path.exists():
            path.write_bytes(pickle.dumps(compute()))
        return pickle.loads(path.read_bytes())

    def learn_corpora(self) -> Student:
        student = self._student({})
        random.seed(1)
        glossed = self._with_choice(self._glossed, student)
        verbs = random.sample(self._semcor_verbs, len(self._semcor_verbs) // 2)
        rounds = self._rounds(5, self._semcor + verbs + glossed)
        tune(student, Stage(rounds, self._watched(), 2e-4, 1.2e-4, self._work / "corpora.pt"))
        return student

    def learn_entries(
        self, written: dict[Headword, list[Written]], examples: list[Lesson], held_out: list[Lesson]
    ) -> Student:
        student = self._student(written)
        examples = self._with_choice(examples, student)
        held_out = self._with_choice(held_out, student)
        vectors = self.remember("example-uses", lambda: self._pretrained.of_targets(examples))
        student.senses.note_examples(examples, vectors)
        _, weights, _ = torch.load(self._work / "corpora.pt")
        for name in ("of_entry", "of_synset"):
            learned, grown = (
                weights[f"vectors.{name}.weight"],
                getattr(student.vectors, name).weight,
            )
            weights[f"vectors.{name}.weight"] = torch.cat([learned, grown[len(learned) :]])
        student.load_state_dict(weights)
        random.seed(2)
        rounds = self._rounds(3, self._semcor + examples * 2)
        rounds = [[*map(student.senses.under_plurals, each)] for each in rounds]
        watched = self._watched() | {"examples": held_out}
        tune(student, Stage(rounds, watched, 1.3e-4, 0, self._work / "entries.pt"))
        return student

    def _student(self, written: dict[Headword, list[Written]]) -> Student:
        torch.manual_seed(0)
        senses = Senses(written, self._pretrained, self.remember)
        used = self._semcor + self._semcor_verbs + self._glossed
        vectors = self.remember("uses", lambda: torch.cat(self._pretrained.of_targets(used)))
        senses.note_uses(used, vectors.split([len(lesson.targets) for lesson in used]))
        senses.note_counts(self._semcor + self._semcor_verbs + self.semcor_held_out)
        return Student(self._folder, Labels.common_in(self.web), senses)

    def _rounds(self, count: int, tagged: Sequence[Lesson]) -> list[list[Lesson]]:
        """Each round has the whole web treebank, some speech, and its share of the rest."""
        tagged = random.sample(tagged, len(tagged))
        return [
            self.web + random.sample(self._spoken, len(self._spoken) // 6) + tagged[number::count]
            for number in range(count)
        ]

    def _watched(self) -> dict[str, list[Lesson]]:
        return {"treebank": self._web_held_out, "SemCor": self.semcor_held_out}

    @staticmethod
    def _with_choice(found: Sequence[Lesson], student: Student) -> list[Lesson]:
        return [lesson for lesson in found if any(map(student.senses.has_choice, lesson.targets))]


def _split(found: Sequence[Lesson], one_in: int) -> tuple[list[Lesson], list[Lesson]]:
    held_out = [lesson for lesson in found if is_held_out(lesson.source, one_in)]
    return [lesson for lesson in found if not is_held_out(lesson.source, one_in)], held_out
