"""Write the Japanese sentences that express an exercise's meaning, or an English sentence's."""

import argparse

import xdgdict
from xdgdict.cli.batch import add_entries_option
from xdgdict.cli.exercises import add_exercise_options, exercise_of
from xdgdict.cli.table import table


def configure(parser: argparse.ArgumentParser) -> None:
    add_exercise_options(parser, required=True)
    parser.add_argument("--limit", type=int, default=10, metavar="N", help="the most sentences")
    add_entries_option(parser)
    parser.add_argument("--json", action="store_true", help="print JSON")


def run(options: argparse.Namespace) -> int:
    dictionary = xdgdict.Dictionary(entries=options.entries)
    found = dictionary.generate(**exercise_of(options), limit=options.limit)
    rows = [(sentence.text, sentence.reading) for sentence in found.sentences]
    print(found.to_json() if options.json else table(rows))
    return 0
