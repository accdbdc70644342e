"""A learned scorer of candidates in context: one for senses, and one for each target language.

A candidate's score adds up four things: weighed facts about it, a bias, weights for pairs of
it and a context feature, and the fit of its vector to the neighbours' vectors.
scripts/chooser_training.py learns them.
"""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from xdgdict.languages.english.context import NEIGHBOURHOODS, Context
from xdgdict.languages.english.features import feature_key

WEIGHTS = Path(__file__).with_name("weights")

Keys = NDArray[np.uint32]
Array = NDArray[np.float32]


class Candidates(NamedTuple):
    """A row for each candidate. `crossed` has its own key and its group's."""

    facts: Array
    bias: Keys
    crossed: Keys
    vector: Keys


def keys_of(names: Iterable[str]) -> Keys:
    return np.array([feature_key(name) for name in names], np.uint32)


def pair_keys(candidates: Candidates, features: Keys) -> Keys:
    """For each candidate, the keys of all its sparse weights."""
    pairs = candidates.crossed[:, :, None] * np.uint32(0x9E3779B1) + features
    return np.hstack([pairs.reshape(len(pairs), -1), candidates.bias[:, None]])


class Table:
    """8-bit values under sorted keys; a missing key gives zeros."""

    def __init__(self, stored: dict[str, Any], name: str) -> None:
        self._keys: Keys = np.cumsum(stored[f"{name}.key_steps"], dtype=np.uint32)
        self._values = stored[f"{name}.values"]
        self._scale = np.float32(stored[f"{name}.scale"])

    def __getitem__(self, keys: Keys) -> Array:
        rows = np.minimum(self._keys.searchsorted(keys), len(self._keys) - 1)
        found = (self._keys[rows] == keys) * self._scale
        values: Array = self._values[rows] * (found[..., None] if self._values.ndim > 1 else found)
        return values


class Chooser:
    def __init__(self, stored: dict[str, Any]) -> None:
        self.sparse = Table(stored, "sparse")
        self._vectors = Table(stored, "vectors")
        self._dense = {k: v.astype(np.float32) for k, v in stored.items() if "." not in k}

    def situations(self, surroundings: Array) -> Array:
        """For each word, the vector that a fitting candidate's vector points along."""
        dense = self._dense
        hidden = np.maximum(surroundings @ dense["hidden"] + dense["hidden_bias"], 0)
        parts = surroundings.reshape(len(surroundings), len(NEIGHBOURHOODS), -1)
        situations: Array = hidden @ dense["output"] + dense["direct"] @ parts
        return situations

    def scores(self, candidates: Candidates, features: Keys, situation: Array) -> Array:
        scores: Array = (
            candidates.facts @ self._dense["facts"]
            + self.sparse[pair_keys(candidates, features)].sum(axis=1)
            + self._vectors[candidates.vector] @ situation
        )
        return scores


def _stored(name: str) -> dict[str, Any]:
    with np.load(WEIGHTS / f"{name}.npz") as file:
        return dict(file)


@cache
def chooser(name: str) -> Chooser | None:
    """None for a language that nothing was learned for."""
    return Chooser(_stored(name)) if (WEIGHTS / f"{name}.npz").exists() else None


@cache
def word_vectors() -> Table:
    return Table(_stored("words"), "words")


def surroundings(context: Context) -> Array:
    """For each word, the summed vectors of each of its neighbourhoods, side by side."""
    vectors = word_vectors()[keys_of(context.lemmas)]
    size = len(vectors)
    shares = np.zeros((size, len(NEIGHBOURHOODS), size), np.float32)
    for word in range(size):
        for column, neighbours in enumerate(context.neighbours(word)):
            for neighbour in neighbours:
                shares[word, column, neighbour] = len(neighbours) ** -0.5
    return (shares.reshape(-1, size) @ vectors).reshape(size, -1)
