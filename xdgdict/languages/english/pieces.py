"""Words as the encoder reads them. Training and lookup share this module."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from tokenizers import Tokenizer

_GOES_ON, _LOWER, _CAPITALISED, _UPPER = range(4)
SHAPES = 4
UNKNOWN, START, END, MASK = 100, 101, 102, 103
# A sentence has at most 90 tokens, and the encoder 512 positions.
_MOST_PIECES = 5


class Pieces(NamedTuple):
    """`starts` has the place of each word's first piece, after that of the root."""

    ids: list[int]
    shapes: list[int]
    starts: list[int]


class Splitter:
    def __init__(self, path: Path) -> None:
        self._tokenizer = Tokenizer.from_file(str(path))
        self._tokenizer.no_padding()
        self._tokenizer.no_truncation()
        self._of_word = lru_cache(maxsize=32768)(self._split)

    def pieces(self, words: Sequence[str]) -> Pieces:
        # Capitals say nothing about a word where the whole sentence is in them.
        is_shouted = "".join(words).isupper() and sum(map(len, words)) > 3
        found = Pieces([START], [_GOES_ON], [0])
        for word in words:
            ids, shapes = self._of_word(word.lower() if is_shouted else word)
            found.starts.append(len(found.ids))
            found.ids.extend(ids)
            found.shapes.extend(shapes)
        found.ids.append(END)
        found.shapes.append(_GOES_ON)
        return found

    def _split(self, word: str) -> tuple[list[int], list[int]]:
        text = word.encode("utf-8", "replace").decode()
        ids = self._tokenizer.encode(text, add_special_tokens=False).ids or [UNKNOWN]
        if len(ids) > _MOST_PIECES:
            ids = ids[: _MOST_PIECES - 1] + ids[-1:]
        shape = _CAPITALISED if word[:1].isupper() else _LOWER
        shape = _UPPER if len(word) > 1 and word.isupper() else shape
        return ids, [shape] + [_GOES_ON] * (len(ids) - 1)
