"""A whole file as one text."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from xdgdict.charsets import encoding_named, encoding_of
from xdgdict.errors import Error
from xdgdict.textfiles import decode, read_bytes

Kind = Literal["text", "markdown", "html"]

_KINDS: dict[str, Kind] = {
    **dict.fromkeys((".md", ".markdown"), "markdown"),
    **dict.fromkeys((".html", ".htm", ".xhtml"), "html"),
}
_HTML_START = re.compile(r"\s*(<\?xml[^>]*>\s*)?<(!doctype html|html)\b", re.IGNORECASE)
_DECLARED = re.compile(rb"<meta[^<>]+charset=[\"']?([\w-]+)", re.IGNORECASE)


@dataclass(frozen=True)
class Document:
    """A text that may be far longer than a string that is looked up. Offsets are into `text`.

    Subtitles are of the kind `text`: their timings give them away.
    """

    text: str
    kind: Kind = "text"

    @classmethod
    def from_file(cls, path: str | os.PathLike[str], *, encoding: str = "utf-8") -> "Document":
        """A text, Markdown, HTML, SRT or WebVTT file."""
        return cls.from_bytes(read_bytes(Path(path)), os.fspath(path), encoding=encoding)

    @classmethod
    def from_bytes(cls, data: bytes, name: str, *, encoding: str = "utf-8") -> "Document":
        def read_as(named: str) -> str:
            found = encoding_of(data, encoding_named(named))
            return decode(data, name, encoding=found, option="--encoding=")

        try:
            text = read_as(encoding)
        except Error:
            # A page that was saved anew may still declare its old encoding, so that comes second.
            if not (declared := _DECLARED.search(data[:4096])):
                raise
            text = read_as(declared[1].decode())
        kind = _KINDS.get(Path(name).suffix.lower(), "text")
        return cls(text, "html" if _HTML_START.match(text) else kind)
