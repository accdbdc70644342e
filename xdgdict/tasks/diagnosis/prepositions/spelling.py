"""Mend misspelt words before parsing, so that they do not hide a frame."""

from functools import cache, lru_cache

import lemminflect
from spellchecker import SpellChecker

# A shorter word has too many neighbours to choose from.
_LENGTHS = range(4, 21)


@lru_cache(maxsize=16384)
def respelt(word: str) -> str:
    """The commonest word one slip away. Names and British spellings are left alone."""
    if len(word) not in _LENGTHS or not (word.isascii() and word.isalpha() and word.islower()):
        return word
    if lemminflect.getAllLemmas(word):
        return word
    checker = _checker()
    return max(sorted(checker.candidates(word) or [word]), key=checker.__getitem__)


@cache
def _checker() -> SpellChecker:
    return SpellChecker(distance=1)
