"""Lessons of about the same length, padded into tensors."""

import random
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from scripts.train.encoder.lessons import Lesson
from xdgdict.languages.english.pieces import Pieces, Splitter


class Batch(NamedTuple):
    lessons: list[Lesson]
    pieces: Tensor
    shapes: Tensor
    starts: Tensor

    @property
    def mask(self) -> Tensor:
        return (self.pieces > 0)[:, None, None]

    @property
    def is_word(self) -> Tensor:
        """False for the root and for padding."""
        return self.starts > 0


def groups(
    lessons: Sequence[Lesson], splitter: Splitter, size: int
) -> list[list[tuple[Lesson, Pieces]]]:
    """Each group has about `size` pieces."""
    split = [(lesson, splitter.pieces(lesson.words)) for lesson in lessons]
    split.sort(key=lambda each: len(each[1].ids) + random.random())
    found: list[list[tuple[Lesson, Pieces]]] = []
    for each in split:
        if not found or len(each[1].ids) * len(found[-1]) >= size:
            found.append([])
        found[-1].append(each)
    random.shuffle(found)
    return found


def batch_of(group: Sequence[tuple[Lesson, Pieces]]) -> Batch:
    columns = zip(*(pieces for _, pieces in group), strict=True)
    return Batch([lesson for lesson, _ in group], *(padded(column, 0) for column in columns))


def batches(lessons: Sequence[Lesson], splitter: Splitter, size: int = 1500) -> Iterator[Batch]:
    return map(batch_of, groups(lessons, splitter, size))


def padded(rows: Sequence[Sequence[int]], padding: int, width: int | None = None) -> Tensor:
    table = np.full((len(rows), max(map(len, rows)) if width is None else width), padding)
    for cells, row in zip(table, rows, strict=True):
        cells[: len(row)] = row
    return torch.from_numpy(table)
