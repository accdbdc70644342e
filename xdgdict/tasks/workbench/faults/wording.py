"""Phrases that the explanations share."""

from collections.abc import Sequence

from xdgdict.xdg.lattices import ZERO, Card
from xdgdict.xdg.ul.writer import written

_MOST_LISTED = 4
_COUNTS = {"!": "exactly one", "?": "at most one", "+": "at least one", "*": "any number of"}


def quoted(words: Sequence[str], index: int) -> str:
    word = words[index]
    return f"{word!r} (word {index + 1})" if words.count(word) > 1 else repr(word)


def either(names: Sequence[str]) -> str:
    shown = list(names)
    if len(names) > _MOST_LISTED + 1:
        shown[_MOST_LISTED:] = [f"{len(names) - _MOST_LISTED} more"]
    return " or ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def said_count(card: Card) -> str:
    mark = written(card)
    return "no" if card == ZERO else _COUNTS.get(mark, mark)
