"""Which marker native writers would put in a case's place.

A small network (see scripts/train/prepositions.py) weighs the counts of the case's contexts
against each other, and lets like words speak for one that was never seen there.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xdgdict.languages.english.features import word_key
from xdgdict.learning.layers import Array
from xdgdict.learning.weights import read_weights
from xdgdict.tasks.diagnosis.prepositions.contexts import MARKERS, Contexts, Surroundings, marker_id
from xdgdict.tasks.diagnosis.prepositions.counts import Counts

STATISTICS = Path(__file__).with_name("statistics")


class Usage(NamedTuple):
    """`shares` has a probability for each of `MARKERS`, and `counts` such a row a context."""

    shares: Array
    counts: Array

    def share(self, marker: str) -> float:
        return float(self.shares[marker_id(marker)])

    def seen(self, marker: str, *contexts: str) -> int:
        """The highest count under some of the fields of `Contexts`."""
        rows = [Contexts._fields.index(context) for context in contexts]
        return int(self.counts[rows, marker_id(marker)].max())


def count_features(counts: Array) -> Array:
    """From cases × contexts × markers to a row a case."""
    totals = counts.sum(axis=2, keepdims=True)
    shares = np.sqrt(counts / (totals + 2))
    return np.concatenate([shares, np.log1p(totals) / 4], axis=2).reshape(len(counts), -1)


class NativeUsage:
    def __init__(self, folder: Path) -> None:
        self._counts = Counts.load(folder / "contexts.npz")
        _, weights = read_weights(folder / "network.npz")
        self._weights: dict[str, Array] = weights
        self._rows = {
            table: {key: row for row, key in enumerate(weights[f"{table}.keys"].tolist(), 1)}
            for table in ("words", "marks")
        }

    @np.errstate(invalid="ignore")  # see trees.scored
    def of(self, cases: Sequence[Surroundings]) -> list[Usage]:
        if not cases:
            return []
        counts = self._counts.of([context for case in cases for context in case.contexts])
        counts = counts.reshape(len(cases), -1, len(MARKERS))
        words = self._vectors("words", [case.words for case in cases]).reshape(len(cases), -1)
        marks = self._vectors("marks", [case.marks for case in cases]).sum(axis=1)
        evidence = count_features(counts)
        hidden = np.maximum(self._layer("hidden", np.hstack([words, marks, evidence])), 0)
        scores = self._layer("output", np.hstack([hidden, evidence]))
        shares = np.exp(scores - scores.max(axis=1, keepdims=True))
        return list(map(Usage, shares / shares.sum(axis=1, keepdims=True), counts))

    def _vectors(self, table: str, names: Sequence[Sequence[str]]) -> Array:
        rows = self._rows[table]
        vectors = self._weights[f"{table}.weight"]
        return vectors[[[rows.get(word_key(name), 0) for name in group] for group in names]]

    def _layer(self, name: str, inputs: Array) -> Array:
        return inputs @ self._weights[f"{name}.weight"].T + self._weights[f"{name}.bias"]


@cache
def native_usage() -> NativeUsage:
    return NativeUsage(STATISTICS)
