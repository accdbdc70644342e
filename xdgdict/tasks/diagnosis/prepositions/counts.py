"""How often each marker was seen in each context, under hashes of the contexts."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from xdgdict.learning.tables import feature_key
from xdgdict.learning.weights import byte_planes, from_byte_planes, read_weights, write_weights
from xdgdict.tasks.diagnosis.prepositions.contexts import MARKERS

_MARKER_BITS = 5
_MOST = 2**16 - 1


def row_key(context: str, marker: int) -> int:
    return feature_key(context) << _MARKER_BITS | marker


class Counts:
    def __init__(self, keys: NDArray[np.int64], counts: NDArray[np.integer]) -> None:
        """`keys` are distinct results of `row_key`, in any order."""
        order = np.argsort(keys, kind="stable")
        self._keys = keys[order]
        self._counts = np.minimum(counts[order], _MOST).astype(np.uint16)

    @classmethod
    def load(cls, path: Path) -> "Counts":
        _, arrays = read_weights(path)
        steps, counts = (from_byte_planes(arrays[name]) for name in ("steps", "counts"))
        return cls(np.cumsum(steps) << _MARKER_BITS | arrays["markers"], counts)

    def save(self, path: Path) -> None:
        arrays = {
            "steps": byte_planes(np.diff(self._keys >> _MARKER_BITS, prepend=0)),
            "markers": (self._keys % len(MARKERS)).astype(np.uint8),
            "counts": byte_planes(self._counts),
        }
        write_weights(path, arrays)

    def __contains__(self, key: int) -> bool:
        place = self._keys.searchsorted(key)
        return bool(place < len(self._keys) and self._keys[place] == key)

    def of(self, contexts: Sequence[str]) -> NDArray[np.float32]:
        """A row for each context and a column for each of `MARKERS`."""
        return self.of_keys(np.array([row_key(context, 0) for context in contexts], np.int64))

    def of_keys(self, keys: NDArray[np.int64]) -> NDArray[np.float32]:
        starts = np.searchsorted(self._keys, keys)
        sizes = np.searchsorted(self._keys, keys + len(MARKERS)) - starts
        rows = np.repeat(np.arange(len(keys)), sizes)
        found = np.arange(len(rows)) + np.repeat(starts - np.cumsum(sizes) + sizes, sizes)
        table = np.zeros((len(keys), len(MARKERS)), np.float32)
        table[rows, self._keys[found] % len(MARKERS)] = self._counts[found]
        return table
