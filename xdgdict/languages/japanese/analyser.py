"""Japanese text to morphemes, with Sudachi."""

from functools import cache
from typing import Any

from xdgdict.languages.extras import require


@cache
def _dictionary() -> Any:
    require("ja")
    from sudachipy import Dictionary

    return Dictionary()


def morphemes(text: str) -> list[Any]:
    # A tokenizer is cheap to make, and cannot be shared between threads.
    return list(_dictionary().tokenizer().tokenize(text))


def is_known(phrase: str) -> bool:
    # Sudachi builds numerals by rule, and marks them as out of its vocabulary.
    return all(not m.is_oov() or m.part_of_speech()[1] == "数詞" for m in morphemes(phrase))
