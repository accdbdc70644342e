"""The one place where files that people saved become text."""

import gzip
import lzma
import re
import unicodedata
import zlib
from collections.abc import Iterator
from io import BufferedIOBase
from itertools import chain
from pathlib import Path

from xdgdict.charsets import UTF_8, WESTERN, encoding_of, likely_code_page
from xdgdict.errors import Error, Place, SourceError

_DOCUMENTS = {
    b"PK\x03\x04": "an office document or a zip file",
    b"\xd0\xcf\x11\xe0": "an office document",
    b"%PDF-": "a PDF",
    b"{\\rtf": "rich text",
}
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


def check_is_text(data: bytes, name: str) -> None:
    for start, kind in _DOCUMENTS.items():
        if data.startswith(start):
            raise Error("not_text", f"{name} is {kind}; save it as plain text, in UTF-8")


def decode(
    data: bytes, name: str, *, first_line: int = 1, encoding: str = "", option: str = ""
) -> str:
    """Code pages are never guessed. `option` is how the user can name one, as `charset=`."""
    check_is_text(data, name)
    encoding = encoding or encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        before = split_lines(error.object[: error.start].decode(encoding, "replace"))
        place = Place(name, first_line + len(before) - 1, len(before[-1]) + 1)
        shown = encoding.removesuffix("-sig").upper()
        problem = f"byte 0x{error.object[error.start]:02X} is not {shown}"
        advice = "save the file as UTF-8"
        if encoding == UTF_8 and (likely := likely_code_page(data)):
            named = f"it looks like {likely}: use UTF-8, or give {option}{likely}"
            advice = named if option else f"{advice}; it looks like {likely}"
        raise SourceError("bad_encoding", place, problem, advice) from error


def read_legacy_text(path: Path) -> str:
    """A grammar or a test suite. The XDK's own files are Latin-1, so that is the fallback."""
    data = read_bytes(path)
    try:
        return decode(data, str(path))
    except SourceError:
        if likely_code_page(data) != WESTERN:
            raise
        return decode(data, str(path), encoding=encoding_of(data, WESTERN))


def read_lines(stream: BufferedIOBase, name: str, encoding: str = UTF_8) -> Iterator[str | Error]:
    """The lines that are not blank, as they come. One in a bad encoding fails alone."""
    start = stream.read1(4096)
    check_is_text(start, name)
    encoding = encoding_of(start, encoding)
    if encoding.startswith(("utf-16", "utf-32")):
        yield from filter(tidy, split_lines(decode(start + stream.read(), name, encoding=encoding)))
        return
    chunks = chain([start if start.endswith(b"\n") else start + stream.readline()], stream)
    for number, line in enumerate(chain.from_iterable(map(bytes.splitlines, chunks)), 1):
        try:
            text = decode(line, name, first_line=number, encoding=encoding, option="--encoding=")
        except Error as error:
            yield error
        else:
            yield from filter(tidy, [text])


def stream_lines(path: Path, encoding: str = UTF_8) -> Iterator[str]:
    """The tidied lines of a file of any size, which may be gzip or xz."""
    try:
        with path.open("rb") as file:
            start = file.peek(6)
            stream: BufferedIOBase = file
            if start.startswith((b"\x1f\x8b", b"\xfd7zXZ")):
                stream = gzip.GzipFile(fileobj=file) if start[0] == 0x1F else lzma.LZMAFile(file)  # noqa: SIM115
            for line in read_lines(stream, str(path), encoding):
                if isinstance(line, Error):
                    raise line
                yield tidy(line)
    except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
        cause = getattr(error, "strerror", None) or error
        raise Error("unreadable_file", f"cannot read {path}: {cause}") from error


def split_lines(text: str) -> list[str]:
    return _LINE_END.split(text)


def source_lines(path: Path, newest_format: int) -> Iterator[Place]:
    return text_lines(decode(read_bytes(path), str(path)), str(path), newest_format)


def text_lines(text: str, name: str, newest_format: int) -> Iterator[Place]:
    """The tidied lines of a data file, comment lines left out.

    A line `format N` names the version of the file's notation; without one it is 1.
    """
    for number, line in enumerate(split_lines(text), 1):
        line = tidy(line)
        place = Place(name, number, 1, line)
        if version := re.fullmatch(r"\s*format\s+(\d{1,9})\s*(#.*)?", line):
            if not 1 <= int(version[1]) <= newest_format:
                problem = f"this release reads formats up to {newest_format}"
                raise SourceError("unknown_format", place, problem, "upgrade xdgdict")
        elif not line.lstrip().startswith("#"):
            yield place
