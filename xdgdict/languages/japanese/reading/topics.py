"""How near a sense is to what the rest of the sentence is about, in English word vectors.

The chooser learned from everyday sentences. This needs only the glosses, so it serves news too.
"""

import re
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from xdgdict.languages.word_sets import word_set
from xdgdict.learning.layers import Array
from xdgdict.learning.tables import keys_of, word_vectors

_EMPTY_WORDS = word_set("to be a an the of or e g etc one s something someone")


def content_words(text: str) -> set[str]:
    return set(re.findall("[a-z]+", text.lower())) - _EMPTY_WORDS


def vector(words: Iterable[str]) -> Array:
    return unit(word_vectors()[keys_of(sorted(words))].sum(axis=0))


def unit(total: Array) -> Array:
    return total / np.float32(np.linalg.norm(total) + 1e-9)


@lru_cache(maxsize=16384)
def of_text(text: str) -> Array:
    return vector(content_words(text))
