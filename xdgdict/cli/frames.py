"""Mine English preposition error frames from learners' writing."""

import argparse
import logging
from pathlib import Path

from xdgdict.charsets import encoding_named
from xdgdict.cli.batch import number_between
from xdgdict.errors import Error


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    mine = actions.add_parser("mine", help="find what learners write and natives do not")
    corpus = {"type": Path, "nargs": "+", "action": "extend", "metavar": "FILE"}
    mine.add_argument("--learner", **corpus, required=True, help="text files, or folders of them")  # type: ignore[arg-type]
    mine.add_argument("--native", **corpus, help="default: the shipped statistics")  # type: ignore[arg-type]
    mine.add_argument("--output", type=Path, metavar="FILE.frames", help="default: print them")
    mine.add_argument(
        "--min-count",
        type=number_between(1, 60000),
        metavar="N",
        help="how often natives must use a correction; default: 3, or 1 for a small corpus",
    )
    mine.add_argument(
        "--no-optional-cases", action="store_true", help="treat every case as obligatory"
    )
    mine.add_argument(
        "--jobs", type=number_between(0, 256), default=0, metavar="N", help="default: one a core"
    )
    mine.add_argument("--encoding", default="utf-8", metavar="NAME", help="such as windows-1252")


def run(options: argparse.Namespace) -> int:
    from xdgdict.tasks.diagnosis.prepositions.mining import mine

    if options.no_optional_cases and not options.native:
        raise Error("usage", "the shipped statistics have optional cases; give --native too")
    output: Path | None = options.output
    # Refuse before the work is done, and never write over an essay.
    if output and (output.suffix.lower() != ".frames" or not output.parent.is_dir()):
        raise Error("usage", f"--output {output} must be a .frames file in a folder that exists")
    text = mine(
        options.learner,
        options.native,
        least=options.min_count,
        optional=not options.no_optional_cases,
        jobs=options.jobs,
        encoding=encoding_named(options.encoding),
    )
    if not output:
        print(text, end="")
        return 0
    try:
        output.write_text(text, "utf-8")
    except OSError as error:
        raise Error("unwritable_file", f"cannot write {output}: {error.strerror}") from error
    logging.getLogger("xdgdict").info("Use them with: xdgdict diagnose --entries %s", output)
    return 0
