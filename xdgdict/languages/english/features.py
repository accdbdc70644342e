"""What the edge scorer sees of a word. Training and lookup share this module."""

import re
from collections.abc import Sequence
from functools import lru_cache

import lemminflect

from xdgdict.languages.english.tokens import without_accents
from xdgdict.learning.tables import feature_key

START = "<start>"


def without_shouting(words: Sequence[str]) -> list[str]:
    """Capitals say nothing about a word where the whole sentence is in them.

    Nor does the accent of café, though the corpora have accents only in names.
    """
    shouted = " ".join(words).isupper() and sum(map(len, words)) > 3
    calm = (word.lower() if shouted else word for word in words)
    return [without_accents(word) if word.islower() else word for word in calm]


def word_key(word: str) -> int:
    return feature_key(re.sub(r"\d", "0", word.lower()))


@lru_cache(maxsize=16384)
def spelling_keys(word: str) -> tuple[int, ...]:
    """Affixes, shape and possible word classes: all there is to know of an unseen word."""
    lower = re.sub(r"\d", "0", word.lower())
    shape = "".join(
        "A" if c.isupper() else "a" if c.isalpha() else "0" if c.isdigit() else c for c in word
    )
    classes = sorted(
        pos + ("" if word.lower() in lemmas else "+")
        for pos, lemmas in lemminflect.getAllLemmas(word.lower()).items()
    )
    features = [f"suffix{size} {lower[-size:]}" for size in (1, 2, 3, 4)]
    features += [
        f"prefix {lower[:2]}",
        "shape " + re.sub(r"(.)\1+", r"\1\1", shape)[:6],
        "classes " + " ".join(classes),
    ]
    return tuple(map(feature_key, features))
