"""How often translators use a Japanese word for an English one, beside each neighbouring word.

scripts/train/japanese_choices.py makes the counts.
"""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from xdgdict.learning.tables import feature_key
from xdgdict.learning.weights import byte_planes, from_byte_planes, read_weights, write_weights

PATH = Path(__file__).with_name("attested.npz")
# How many sentences with a neighbour it takes to outweigh those without it.
_SMOOTHING = 2.0


class Attested(NamedTuple):
    """`share` of the `sentences` with the English word use the Japanese one."""

    share: float
    sentences: int


def key_of(english: str, neighbour: str = "", japanese: str = "") -> int:
    return feature_key(f"{english}\t{neighbour}\t{japanese}")


def attested(english: str, japanese: str, neighbours: Iterable[str]) -> Attested | None:
    """None for a pair that the entries did not have when the counts were made."""
    # A pair of the entries is stored with one more than its count.
    if not (alone := _count(english, "", japanese)):
        return None
    total = _count(english)
    usual = (alone - 1) / total if total else 0.0
    used = weight = 0.0
    for neighbour in neighbours:
        if seen := _count(english, neighbour):
            # A neighbour that most of the word's sentences have says little about this one.
            worth = min(1.0, 12 / seen)
            used += worth * _count(english, neighbour, japanese)
            weight += worth * seen
    return Attested((used + _SMOOTHING * usual) / (weight + _SMOOTHING), total)


def store(counts: Mapping[int, int]) -> None:
    keys, values = np.array(sorted(counts.items()), dtype=np.uint32).T
    gaps = np.diff(keys, prepend=np.uint32(0))
    write_weights(PATH, {"gaps": byte_planes(gaps), "counts": byte_planes(values)})


def _count(*parts: str) -> int:
    keys, counts = _stored()
    key = np.uint32(key_of(*parts))
    place = int(keys.searchsorted(key))
    return int(counts[place]) if place < len(keys) and keys[place] == key else 0


@cache
def _stored() -> tuple[Any, Any]:
    arrays = read_weights(PATH)[1]
    keys, counts = from_byte_planes(arrays["gaps"]).cumsum(), from_byte_planes(arrays["counts"])
    return keys.astype(np.uint32), counts.astype(np.uint32)
