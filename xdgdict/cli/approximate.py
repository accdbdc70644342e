"""Write a context-free grammar that accepts everything a feature or XDG grammar accepts."""

import argparse
import sys
from pathlib import Path

from xdgdict.cli.batch import number_between
from xdgdict.errors import Error

_RESTRICTORS = {
    "--restrict": "delete these features, such as SEM,AGR.CASE",
    "--restrict-lexicon": "delete them from words only",
    "--restrict-rules": "delete them from the mothers of rules only",
    "--keep": "delete all others; '*' keeps everything",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "grammar", metavar="GRAMMAR", help="a .fcfg or .ul file, or a shipped grammar"
    )
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="default: standard output")
    for flag, text in _RESTRICTORS.items():
        parser.add_argument(
            flag, type=_names, action="extend", default=[], metavar="FEATURES", help=text
        )
    parser.add_argument(
        "--corpus", type=Path, metavar="FILE", help="sentences that show which features to keep"
    )
    parser.add_argument(
        "--limit",
        type=number_between(1, 10_000_000),
        metavar="N",
        help="the most rule instances; default: 10000",
    )


def run(options: argparse.Namespace) -> int:
    from xdgdict.cfg.approximation import LIMIT
    from xdgdict.tasks.workbench.approximating import Restrictions, approximate

    restrictions = Restrictions(
        options.keep,
        options.restrict + options.restrict_lexicon,
        options.restrict + options.restrict_rules,
    )
    if options.corpus and restrictions.named:
        raise Error(
            "usage", "--corpus chooses the features, so it cannot go with features of yours"
        )
    output: Path | None = options.output
    if output and output.resolve() == Path(options.grammar).resolve():
        raise Error("usage", f"{output} is the grammar itself; give -o another name")
    text = approximate(options.grammar, restrictions, options.corpus, options.limit or LIMIT)
    if not output:
        sys.stdout.write(text)
        return 0
    try:
        output.write_text(text, encoding="utf-8")
    except OSError as error:
        raise Error("unwritable_file", f"cannot write {output}: {error.strerror}") from error
    return 0


def _names(text: str) -> list[str]:
    return text.replace(",", " ").split()
