"""Japanese text to morphemes, with Sudachi."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from xdgdict.languages.extras import require

_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}


@dataclass(frozen=True, slots=True)
class Morpheme:
    surface: str
    start: int
    end: int
    lemma: str  # the dictionary form, spelt as in the text
    normal: str  # one spelling for all variants: 掛ける for かける
    reading: str  # of the surface, in hiragana
    tags: tuple[str, ...]  # UniDic's four levels of part of speech
    conjugation: str  # such as 五段-マ行, or *
    form: str  # such as 連用形-一般, or *


@cache
def _dictionary() -> Any:
    require("ja")
    from sudachipy import Dictionary

    return Dictionary()


def sudachi_morphemes(text: str) -> list[Any]:
    # A tokenizer is cheap to make, and cannot be shared between threads.
    return list(_dictionary().tokenizer().tokenize(text))


def morphemes(text: str) -> list[Morpheme]:
    """Well-spelt text, less its spaces."""
    return [_morpheme(m) for m in sudachi_morphemes(text) if m.surface().strip()]


def homographs(spelling: str) -> list[Morpheme]:
    """The dictionary's entries that are written so."""
    return [_morpheme(m) for m in _dictionary().lookup(spelling)] if spelling else []


def _morpheme(found: Any) -> Morpheme:
    *tags, conjugation, form = found.part_of_speech()
    words = found.dictionary_form(), found.normalized_form(), hiragana(found.reading_form())
    span = found.surface(), found.begin(), found.end()
    return Morpheme(*span, *words, tuple(tags), conjugation, form)


def hiragana(text: str) -> str:
    return text.translate(_HIRAGANA)


def is_known(phrase: str) -> bool:
    # Sudachi builds numerals by rule, and marks them as out of its vocabulary.
    return all(not m.is_oov() or m.part_of_speech()[1] == "数詞" for m in sudachi_morphemes(phrase))
