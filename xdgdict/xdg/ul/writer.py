"""Write values and entries as UL that the reader reads back."""

import re
from collections.abc import Iterable, Mapping
from math import inf
from typing import Any

from xdgdict.xdg.lattices import CLASH, MARKS, Card, Record

_PLAIN = re.compile(r"[a-z][A-Za-z0-9_]*")
_RESERVED = re.compile(
    r"top|bot|dim|infty|(use)?output|(use|def)(dim|class|entry|\w*type|principle)"
)
_LONG_SET = 40
_QUOTES = ('""', "''", "«»")
_MARK_OF = {card: mark for mark, card in MARKS.items()}


def quoted(text: str) -> str:
    """Strings have no escapes, but three kinds of quotes, and `@` joins them."""
    for opening, closing in map(tuple, _QUOTES):
        if closing not in text:
            return f"{opening}{text}{closing}"
    return "@".join(quoted(piece) for piece in re.split('(")', text) if piece)


def written(value: Any) -> str:
    if isinstance(value, str):
        return (
            value if _PLAIN.fullmatch(value) and not _RESERVED.fullmatch(value) else quoted(value)
        )
    if isinstance(value, tuple):
        return f"[{' '.join(map(written, value))}]"
    if isinstance(value, frozenset):
        return _set(value)
    if isinstance(value, Card):
        return _card(value).removeprefix("#")
    if isinstance(value, Mapping):
        fields = value.given if isinstance(value, Record) else value
        return _braces(_field(key, fields[key]) for key in sorted(fields))
    return "bot" if value is CLASH else "top"


def summarised(values: frozenset[Any]) -> str:
    """A set in few words: tuples that differ in one place become one, as in `[third pl|sg]`."""
    items = sorted(map(written, values))
    if all(isinstance(value, tuple) for value in values) and len({*map(len, values)}) == 1:
        rows = sorted(tuple(map(written, value)) for value in values)
        for place in reversed(range(len(rows[0]))):
            merged: dict[tuple[str, ...], list[str]] = {}
            for row in rows:
                merged.setdefault(row[:place] + row[place + 1 :], []).append(row[place])
            rows = [(*k[:place], "|".join(sorted(v)), *k[place:]) for k, v in merged.items()]
        items = [f"[{' '.join(row)}]" for row in rows]
    shown = " or ".join(items[:8]) + (f" or {len(items) - 8} more" if len(items) > 8 else "")
    return shown or "nothing"


def briefly(value: Any) -> str:
    """As UL, unless it is a long set."""
    text = written(value)
    return summarised(value) if isinstance(value, frozenset) and len(text) > _LONG_SET else text


def _set(values: frozenset[Any]) -> str:
    if len(values) > 1 and all(isinstance(pair, tuple) and len(pair) == 2 for pair in values):
        items = {item for pair in values for item in pair}
        chain = sorted(items, key=lambda item: sum(later == item for _, later in values))
        pairs = {(a, b) for index, a in enumerate(chain) for b in chain[index + 1 :]}
        if pairs == values:
            return f"<{' '.join(map(written, chain))}>"
    return _braces(sorted(map(written, values)))


def _field(key: str, value: Any) -> str:
    if isinstance(value, Card):
        return written(key) + _card(value)
    return f"{written(key)}: {written(value)}"


def _card(card: Card) -> str:
    if card in _MARK_OF:
        return _MARK_OF[card]
    if card.open_from < inf:
        return f"#[{card.open_from} infty]"
    return "#" + _braces(map(str, sorted(card.listed)))


def _braces(items: Iterable[str]) -> str:
    return f"{{{' '.join(items)}}}"
