"""The `xdgdict` command. Each subcommand is a module with `configure` and `run`."""

import argparse
import io
import logging
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version
from typing import Any, NoReturn

from xdgdict.cli import (
    approximate,
    check,
    compare,
    complete,
    data,
    diagnose,
    exercises,
    flatten,
    frames,
    generate,
    lookup,
    orderings,
    parse,
    serve,
    suite,
)
from xdgdict.cli.batch import report_error
from xdgdict.errors import Error

COMMANDS = {
    "lookup": lookup,
    "complete": complete,
    "diagnose": diagnose,
    "exercises": exercises,
    "generate": generate,
    "flatten": flatten,
    "frames": frames,
    "check": check,
    "data": data,
    "parse": parse,
    "orderings": orderings,
    "test": suite,
    "compare": compare,
    "approximate": approximate,
    "serve": serve,
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise Error("usage", f"{message}; see '{self.prog} --help'")


class _CommandParser(_Parser):
    """Lets options stand between the arguments, as in `parse GRAMMAR --all TEXT`."""

    _is_parsing = False

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        # Intermixed parsing calls this method again, and mishandles `--`.
        if self._is_parsing or self._subparsers or "--" in args:
            return super().parse_known_args(args, namespace)
        self._is_parsing = True
        try:
            return self.parse_known_intermixed_args(args, namespace)
        finally:
            self._is_parsing = False


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    # The matrices are tiny: more threads would only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    logging.basicConfig(format="%(message)s")
    logging.getLogger("xdgdict").setLevel(logging.INFO)
    try:
        options = _parser().parse_args(arguments)
        status: int = COMMANDS[options.command].run(options)
        sys.stdout.flush()
    except Error as error:
        report_error(error, as_json="--json" in arguments)
        return 2 if error.code == "usage" else 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has gone; keep Python from complaining again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return status


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="xdgdict", description="A dictionary that reads the whole sentence.")
    parser.add_argument("--version", action="version", version=f"xdgdict {version('xdgdict')}")
    commands = parser.add_subparsers(
        dest="command", required=True, metavar="COMMAND", parser_class=_CommandParser
    )
    for name, module in COMMANDS.items():
        module.configure(commands.add_parser(name, help=module.__doc__, description=module.__doc__))
    return parser
