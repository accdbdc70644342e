"""What the commands that answer texts share: `--json`, `--input` and error output."""

import argparse
import io
import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar, cast

from xdgdict.charsets import encoding_named
from xdgdict.errors import Error
from xdgdict.processes import CAN_FORK, usable_cores
from xdgdict.textfiles import read_bytes, read_lines

if TYPE_CHECKING:
    from xdgdict.result import Result
    from xdgdict.tasks.cleaning.documents import Document

R = TypeVar("R", bound="Result")


def number_between(least: float, most: float) -> Callable[[str], float]:
    """The type of an option: whole numbers if `least` is one."""

    def number(text: str) -> float:
        if not least <= (value := type(least)(text)) <= most:
            raise argparse.ArgumentTypeError(f"{text} is not between {least} and {most}")
        return value

    return number


def add_batch_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, one line an answer")
    parser.add_argument("--input", metavar="FILE", help="answer each line of FILE; - is stdin")
    parser.add_argument(
        "--encoding", default="utf-8", metavar="NAME", help="of FILE, such as shift_jis"
    )
    parser.add_argument(
        "--jobs",
        type=number_between(0, 256),
        default=1,
        metavar="N",
        help="answer FILE in N processes; 0 is one a core",
    )


def add_whole_option(parser: argparse.ArgumentParser) -> None:
    kinds = "text, Markdown, HTML, SRT or WebVTT"
    parser.add_argument("--whole", action="store_true", help=f"FILE is one document: {kinds}")


def answer_texts(
    options: argparse.Namespace, answer: "Callable[[str | Document], R]", show: Callable[[R], str]
) -> int:
    """`answer_all`, for a command that also has `--whole`."""
    if not options.whole:
        return answer_all(options, options.text, answer, show)
    if options.text or options.input is None:
        raise Error("usage", "--whole needs --input FILE, and no other text")
    from xdgdict.tasks.cleaning.documents import Document  # not at start-up

    data = sys.stdin.buffer.read() if options.input == "-" else read_bytes(Path(options.input))
    result = answer(Document.from_bytes(data, options.input, encoding=options.encoding))
    print(result.to_json() if options.json else show(result))
    return 0


def add_entries_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--entries",
        action="append",
        default=[],
        metavar="DIR",
        help="add your own .entries, .classes and .frames files; may be repeated",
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

    def work(line: str | Error) -> str | Error:
        try:
            if isinstance(line, Error):
                raise line
            result = answer(line)
            return result.to_json() if options.json else show(result) + "\n"
        except Error as error:
            return error

    def emit(output: str | Error) -> None:
        nonlocal status
        if isinstance(output, Error):
            report_error(output, as_json=options.json)
            status = 1
        else:
            print(output, flush=True)

    name, encoding = options.input, encoding_named(options.encoding)
    stream = sys.stdin.buffer if name == "-" else io.BytesIO(read_bytes(Path(name)))
    lines = read_lines(cast(io.BufferedIOBase, stream), name, encoding)
    if (jobs := options.jobs or usable_cores()) > 1 and CAN_FORK:
        from xdgdict.cli.jobs import in_processes

        in_processes(work, lines, emit, jobs)
    else:
        for line in lines:
            emit(work(line))
    return status
