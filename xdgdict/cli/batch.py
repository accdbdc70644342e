"""What the commands that answer texts share: `--json`, `--input` and error output."""

import argparse
import io
import json
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from xdgdict.errors import Error
from xdgdict.textfiles import decode, encoding_of, read_bytes, split_lines

if TYPE_CHECKING:
    from xdgdict.tasks.result import Result

R = TypeVar("R", bound="Result")


def add_batch_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, one line an answer")
    parser.add_argument("--input", metavar="FILE", help="answer each line of FILE; - is stdin")


def add_entries_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--entries",
        action="append",
        default=[],
        metavar="DIR",
        help="add your own .entries and .classes files; may be repeated",
    )


def report_error(error: Error, *, as_json: bool) -> None:
    if as_json:
        print(json.dumps(error.to_dict()), flush=True)
    else:
        print(f"xdgdict: {error}", file=sys.stderr)


def answer_all(
    options: argparse.Namespace,
    words: list[str],
    answer: Callable[[str], R],
    show: Callable[[R], str],
) -> int:
    """Answer the words given, or each line of the input. Returns the exit status."""
    if bool(words) == (options.input is not None):
        raise Error("usage", "give either a text or --input FILE")
    if words:
        result = answer(" ".join(words))
        print(result.to_json() if options.json else show(result))
        return 0
    status = 0
    for line in _lines(options.input):
        try:
            if isinstance(line, Error):
                raise line
            result = answer(line)
            print(result.to_json() if options.json else show(result) + "\n", flush=True)
        except Error as error:
            report_error(error, as_json=options.json)
            status = 1
    return status


def _lines(name: str) -> Iterator[str | Error]:
    """Standard input is answered as it comes, and a line in a bad encoding fails alone."""
    stream = sys.stdin.buffer if name == "-" else io.BytesIO(read_bytes(Path(name)))
    first = stream.readline()
    if not encoding_of(first).startswith("utf-8"):
        yield from filter(str.strip, split_lines(decode(first + stream.read(), name)))
        return
    number = 0
    while first:
        for line in first.splitlines():
            number += 1
            try:
                text = decode(line, name, first_line=number, encoding="utf-8-sig")
                yield from filter(str.strip, [text])
            except Error as error:
                yield error
        first = stream.readline()
