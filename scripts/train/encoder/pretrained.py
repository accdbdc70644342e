"""Vectors from the untuned model, which say what a definition or a word's context is about."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import torch
from torch import Tensor
from torch.nn.functional import normalize

from scripts.train.encoder.batches import Batch, batches
from scripts.train.encoder.lessons import Lesson
from scripts.train.encoder.network import WIDTH, Body
from xdgdict.languages.english.pieces import Splitter

_LONGEST_TEXT = 28


class Pretrained:
    def __init__(self, folder: Path) -> None:
        self._body = Body(folder).eval().to(torch.bfloat16)
        self.splitter = Splitter(folder / "tokenizer.json")

    def of_texts(self, texts: Sequence[str]) -> Tensor:
        lessons = [Lesson(text.split()[:_LONGEST_TEXT], str(row)) for row, text in enumerate(texts)]
        vectors = torch.zeros(len(texts), WIDTH, dtype=torch.half)
        for batch, _, means in self._encoded(lessons):
            vectors[[int(lesson.source) for lesson in batch.lessons]] = means.half()
        return vectors

    def of_targets(self, lessons: Sequence[Lesson]) -> list[Tensor]:
        """For each lesson, a row for each target: the word and its whole sentence together."""
        found = {}
        for batch, states, means in self._encoded(lessons):
            for lesson, starts, pieces, mean in zip(
                batch.lessons, batch.starts, states, means, strict=True
            ):
                words = pieces[starts[[target.word + 1 for target in lesson.targets]]]
                found[id(lesson)] = normalize(normalize(words, dim=-1) + mean, dim=-1).half()
        return [found[id(lesson)] for lesson in lessons]

    def _encoded(self, lessons: Sequence[Lesson]) -> Iterator[tuple[Batch, Tensor, Tensor]]:
        for batch in batches(lessons, self.splitter):
            with torch.no_grad():
                states = self._body(batch.pieces, batch.shapes, batch.mask)[-1].float()
            yield batch, states, normalize((states * (batch.pieces > 0)[..., None]).sum(1), dim=-1)
