"""What a sentence is about, in plain word vectors.

The encoder, tuned on short examples, underrates a telling word that stands far away or that no
example had ("badminton or cricket"). So each word also speaks for the senses that it resembles.
"""

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from xdgdict.languages.english.scorer import WEIGHTS
from xdgdict.learning.layers import Array
from xdgdict.learning.tables import Table, keys_of, word_vectors
from xdgdict.learning.weights import read_weights

TOPICS = WEIGHTS / "topics.npz"
LEAST_RARITY = 0.25


def topic_words(lemmas: Sequence[str]) -> Array:
    """A row for each word. The commonest words have zeros."""
    rows = np.array([*map(_word_vector, lemmas)])
    scaled: Array = rows / np.float32(max(rows.any(axis=1).sum() - 1, 1) ** 0.5)
    return scaled


def sense_topics(names: Sequence[str]) -> Array:
    """Zeros for a sense that has no examples."""
    return _tables()[0][keys_of(names)]


def unit_vector(lemma: str) -> Array:
    [vector] = word_vectors()[keys_of([lemma])]
    unit: Array = vector / (np.linalg.norm(vector) + np.float32(1e-9))
    return unit


@cache
def _tables() -> tuple[Table, Table]:
    _, stored = read_weights(TOPICS)
    return Table(stored, "senses"), Table(stored, "commonness")


@lru_cache(maxsize=8192)
def _word_vector(lemma: str) -> Array:
    rarity = 1 - _tables()[1][keys_of([lemma])].item()
    return unit_vector(lemma) * np.float32(rarity * (rarity > LEAST_RARITY and lemma.isalpha()))
