"""List the orders of a bag of words that a grammar allows."""

from __future__ import annotations

import argparse
from functools import partial

import xdgdict
from xdgdict.cli.batch import add_batch_options, answer_all
from xdgdict.cli.workbench import (
    add_conflict_option,
    add_grammar_options,
    counted,
    grammar_of,
    nothing_found,
)


def configure(parser: argparse.ArgumentParser) -> None:
    add_grammar_options(parser)
    parser.add_argument("words", nargs="*", metavar="WORD")
    parser.add_argument(
        "--spell", default="lex.word", metavar="DIM.FEATURE", help="what to print for each word"
    )
    add_conflict_option(parser)
    add_batch_options(parser)


def run(options: argparse.Namespace) -> int:
    generate = grammar_of(options).generate
    answer = partial(
        generate,
        spell=options.spell,
        solver=options.solver,
        seconds=options.seconds,
        conflict=options.conflict,
    )
    return answer_all(options, options.words, answer, show)


def show(result: xdgdict.Orderings) -> str:
    if result.why_not:
        return f"No ordering. {result.why_not.message}"
    if not result.count:
        return nothing_found(result.limit, "an ordering")
    ending = counted(result.count, "ordering", complete=result.complete)
    stopped = "" if result.complete else "; a limit stopped the search"
    return "\n".join([*result.orderings, "", ending + stopped])
