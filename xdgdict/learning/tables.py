"""Learned values under the hashes of their names."""

import zlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xdgdict.learning.layers import Array
from xdgdict.learning.weights import read_weights

WORD_VECTORS = Path(__file__).with_name("words.npz")

Keys = NDArray[np.uint32]
# The key of a pair is `first * MIXER + second`.
MIXER = np.uint32(0x9E3779B1)


def feature_key(feature: str) -> int:
    """Learned files hold hashes, so they carry no corpus's words."""
    return zlib.crc32(feature.encode("utf-8", "replace"))


def keys_of(names: Iterable[str]) -> Keys:
    return np.fromiter(map(feature_key, names), np.uint32)


class Table:
    """8-bit values under sorted keys; a missing key gives zeros.

    Keys are hashes, so their first bits tell nearly where they lie. A binary search would
    miss the processor's cache at most of its steps.
    """

    def __init__(self, stored: dict[str, Any], name: str) -> None:
        keys = np.cumsum(stored[f"{name}.key_steps"], dtype=np.uint32)
        values = stored[f"{name}.values"]
        self._shift = np.uint32(32 - len(keys).bit_length())
        counts = np.bincount(keys >> self._shift, minlength=1 << len(keys).bit_length())
        self._first_rows = np.cumsum(counts, dtype=np.int32) - counts.astype(np.int32)
        # Every search ends at this last row, if not before.
        self._keys = np.append(keys, np.uint32(0xFFFFFFFF))
        self._values = np.concatenate([values, np.zeros_like(values[:1])])
        self._scale = np.float32(stored[f"{name}.scale"])

    def __getitem__(self, keys: Keys) -> Array:
        rows = self._first_rows.take(keys >> self._shift).astype(np.intp)
        while np.count_nonzero(is_early := (found := self._keys.take(rows)) < keys):
            rows += is_early
        values: Array = self._values.take(np.where(found == keys, rows, -1), 0) * self._scale
        return values


def stored_table(name: str, keys: Keys, values: Array) -> dict[str, Any]:
    """The stored form of a `Table`; steps between keys compress better than keys."""
    keys, first = np.unique(keys, return_index=True)
    scale = np.quantile(np.abs(values), 1 if values.ndim == 1 else 0.9999) / 127 + 1e-9
    return {
        f"{name}.key_steps": np.diff(keys, prepend=np.uint32(0)),
        f"{name}.values": np.clip(np.round(values[first] / scale), -127, 127).astype(np.int8),
        f"{name}.scale": scale,
    }


@cache
def word_vectors() -> Table:
    """By English lemma. Senses and translations of every language are compared in them."""
    return Table(read_weights(WORD_VECTORS)[1], "words")
