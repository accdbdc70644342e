"""Print a sentence's entries as an XDG grammar, one entry for each superclass."""

import argparse

import xdgdict
from xdgdict.cli.batch import add_entries_option


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sentence", nargs="+", metavar="SENTENCE")
    parser.add_argument("--to", default="fi", metavar="LANG", help="default: fi")
    add_entries_option(parser)


def run(options: argparse.Namespace) -> int:
    dictionary = xdgdict.Dictionary(entries=options.entries)
    print(dictionary.flatten(" ".join(options.sentence), to=options.to), end="")
    return 0
