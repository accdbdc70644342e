"""The one place where files that people saved become text."""

import codecs
import gzip
import lzma
import re
import unicodedata
import zlib
from collections.abc import Iterator
from pathlib import Path

from xdgdict.errors import Error, Place, SourceError

# UTF-32 goes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile(r"\r\n|\r|\n")
_INVISIBLE = re.compile("[\ufeff\u200b\x1a]")
_SPACE = re.compile(r"[^\S\t]")


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise Error("unreadable_file", f"cannot read {path}: {error.strerror}") from error


def read_unpacked(path: Path) -> bytes:
    """A file's bytes, or what they hold if they are gzip or xz."""
    data = read_bytes(path)
    try:
        if data.startswith(b"\x1f\x8b"):
            return gzip.decompress(data)
        return lzma.decompress(data) if data.startswith(b"\xfd7zXZ") else data
    except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
        raise Error("unreadable_file", f"cannot unpack {path}: {error}") from error


def tidy(line: str) -> str:
    """Composed letters, plain spaces, and nothing invisible."""
    return _SPACE.sub(" ", _INVISIBLE.sub("", unicodedata.normalize("NFC", line))).rstrip()


def encoding_of(data: bytes) -> str:
    """The encoding that the bytes themselves show. Code pages are never guessed."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8-sig"


def decode(data: bytes, name: str, *, first_line: int = 1, encoding: str = "") -> str:
    encoding = encoding or encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        before = split_lines(error.object[: error.start].decode(encoding, "replace"))
        place = Place(name, first_line + len(before) - 1, len(before[-1]) + 1)
        shown = encoding.removesuffix("-sig").upper()
        problem = f"byte 0x{error.object[error.start]:02X} is not {shown}"
        raise SourceError("bad_encoding", place, problem, "save the file as UTF-8") from error


def read_legacy_text(path: Path) -> str:
    """A grammar or a test suite. The XDK's own files are Latin-1, so that is the fallback."""
    data = read_bytes(path)
    try:
        return decode(data, str(path))
    except SourceError:
        # A UTF-8 file with a stray byte would turn to nonsense as Latin-1.
        high = [
            character for character in data.decode("utf-8", "replace") if not character.isascii()
        ]
        if 2 * high.count("\ufffd") <= len(high) or encoding_of(data) != "utf-8-sig":
            raise
        return decode(data, str(path), encoding="latin-1")


def split_lines(text: str) -> list[str]:
    return _LINE_END.split(text)


def source_lines(path: Path, newest_format: int) -> Iterator[Place]:
    """The tidied lines of a data file, comment lines left out.

    A line `format N` names the version of the file's notation; without one it is 1.
    """
    for number, line in enumerate(split_lines(decode(read_bytes(path), str(path))), 1):
        line = tidy(line)
        place = Place(str(path), number, 1, line)
        if version := re.fullmatch(r"\s*format\s+(\d{1,9})\s*(#.*)?", line):
            if not 1 <= int(version[1]) <= newest_format:
                problem = f"this release reads formats up to {newest_format}"
                raise SourceError("unknown_format", place, problem, "upgrade xdgdict")
        elif not line.lstrip().startswith("#"):
            yield place
