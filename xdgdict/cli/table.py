"""Columns that line up in a terminal, wide characters included."""

import shutil
import textwrap
from collections.abc import Sequence

from wcwidth import wcswidth

_GAP = "  "
_NARROWEST_LAST_COLUMN = 30


def table(rows: Sequence[Sequence[str]]) -> str:
    """The last column wraps, and may hold several lines; the others fit their widest cell."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)][:-1]
    indent = sum(widths) + len(_GAP) * len(widths)
    room = max(shutil.get_terminal_size((120, 0)).columns - indent, _NARROWEST_LAST_COLUMN)
    lines = []
    for *cells, last in rows:
        padded = (cell + " " * (w - _width(cell)) for cell, w in zip(cells, widths, strict=True))
        wrapped = [part for line in last.split("\n") for part in textwrap.wrap(line, room)]
        lines.append(_GAP.join([*padded, *wrapped[:1]]).rstrip())
        lines += [" " * indent + part for part in wrapped[1:]]
    return "\n".join(lines)


def _width(text: str) -> int:
    width: int = wcswidth(text)
    return len(text) if width < 0 else width
