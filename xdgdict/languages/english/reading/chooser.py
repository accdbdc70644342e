"""A learned scorer of candidates in context: one for senses, and one for each target language.

A candidate's score adds up four things: weighed facts about it, a bias, weights for pairs of
it and a context feature, and the fit of its vector to the neighbours' vectors.
scripts/train/chooser_training.py learns them.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from xdgdict.languages.english.context import NEIGHBOURHOODS, Context
from xdgdict.learning.layers import Array, Linear
from xdgdict.learning.tables import MIXER, Keys, Table, keys_of, word_vectors
from xdgdict.learning.weights import read_weights

WEIGHTS = Path(__file__).with_name("weights")


class Candidates(NamedTuple):
    """A row for each candidate. `crossed` has its own key and its group's."""

    facts: Array
    bias: Keys
    crossed: Keys
    vector: Keys


class Prepared(NamedTuple):
    """What a chooser knows of some candidates in any context. `mixed` is a column of keys."""

    scores: Array
    mixed: Keys
    vectors: Array


def pair_keys(candidates: Candidates, features: Keys) -> Keys:
    """For each candidate, the keys of all its sparse weights."""
    pairs = candidates.crossed[:, :, None] * MIXER + features
    return np.hstack([pairs.reshape(len(pairs), -1), candidates.bias[:, None]])


class Chooser:
    def __init__(self, stored: dict[str, Any]) -> None:
        self.sparse = Table(stored, "sparse")
        self._vectors = Table(stored, "vectors")
        dense = {k: v.astype(np.float32) for k, v in stored.items() if "." not in k}
        self.fact_weights: list[float] = dense["facts"].tolist()
        self._hidden = Linear(dense["hidden"], dense["hidden_bias"])
        self._output, self._direct = dense["output"], dense["direct"]

    def prepared(self, candidates: Candidates) -> Prepared:
        scores = (
            candidates.facts @ np.array(self.fact_weights, np.float32)
            + self.sparse[candidates.bias]
        )
        mixed = candidates.crossed.reshape(-1, 1) * MIXER
        return Prepared(scores, mixed, self._vectors[candidates.vector])

    def scores(
        self, groups: Sequence[Prepared], features: Sequence[Keys], surroundings: Array
    ) -> list[list[float]]:
        """Score a whole sentence's groups of candidates, each in its own context, at once."""
        situations = self._situations(surroundings)
        fits = [group.vectors.dot(each) for group, each in zip(groups, situations, strict=True)]
        pairs = [group.mixed + own for group, own in zip(groups, features, strict=True)]
        sizes = [len(fit) for fit in fits]
        widths = np.array([own.size // n for own, n in zip(pairs, sizes, strict=True)]).repeat(
            sizes
        )
        starts = widths.cumsum() - widths
        scores = np.add.reduceat(self.sparse[np.concatenate(pairs, axis=None)], starts)
        scores += np.concatenate(fits) + np.concatenate([group.scores for group in groups])
        flat = iter(scores.tolist())
        return [list(islice(flat, size)) for size in sizes]

    def _situations(self, surroundings: Array) -> Array:
        """For each row, the vector that a fitting candidate's vector points along."""
        hidden = np.maximum(self._hidden(surroundings), 0)
        parts = surroundings.reshape(len(surroundings), len(NEIGHBOURHOODS), -1)
        situations: Array = hidden @ self._output + self._direct @ parts
        return situations


@cache
def chooser(name: str) -> Chooser | None:
    """None for a language that nothing was learned for."""
    path = WEIGHTS / f"{name}.npz"
    return Chooser(read_weights(path)[1]) if path.exists() else None


@lru_cache(maxsize=8192)
def _word_vector(lemma: str) -> Array:
    return word_vectors()[keys_of([lemma])]


def surroundings(context: Context, words: Sequence[int]) -> Array:
    """For each of the words, the summed vectors of each of its neighbourhoods, side by side."""
    size = len(context.lemmas)
    shares = np.zeros(len(words) * len(NEIGHBOURHOODS) * size, np.float32)
    cells = shares.data  # sets single numbers several times faster than the array does
    neighbourhoods = chain.from_iterable(map(context.neighbours, words))
    for row, neighbours in enumerate(neighbourhoods):
        for neighbour in neighbours:
            cells[row * size + neighbour] = len(neighbours) ** -0.5
    vectors = np.concatenate([*map(_word_vector, context.lemmas)])
    return (shares.reshape(-1, size) @ vectors).reshape(len(words), -1)
