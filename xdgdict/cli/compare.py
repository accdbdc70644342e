"""Show what changes on a suite between two grammars or sets of principles."""

from __future__ import annotations

import argparse

import xdgdict
from xdgdict.cli.table import table
from xdgdict.cli.workbench import add_suite_options, counted, show_coverage, show_warnings, suite_of
from xdgdict.errors import Error


def configure(parser: argparse.ArgumentParser) -> None:
    add_suite_options(parser)
    parser.add_argument("--to", metavar="OTHER", help="the second grammar; default: the first")
    parser.epilog = "--without applies to the second grammar."


def run(options: argparse.Namespace) -> int:
    if not options.to and not options.without:
        raise Error("usage", "give --to OTHER, --without PRINCIPLE or both")
    first = xdgdict.Grammar.load(options.grammar)
    second = (xdgdict.Grammar.load(options.to) if options.to else first).without(*options.without)
    show_warnings(options, first.warnings + (second.warnings if options.to else []))
    result = first.compare(
        second, suite_of(options), solver=options.solver, seconds=options.seconds
    )
    print(result.to_json() if options.json else show(result))
    if first.principles and not options.json:
        print(show_coverage(result.coverage))
    return 0


def show(result: xdgdict.Comparison) -> str:
    rows = [("line", "before", "after", "change", "sentence")]
    for each in result.sentences:
        moves = [f"{each.lost} lost"] * bool(each.lost) + [f"{each.gained} new"] * bool(each.gained)
        change = ", ".join(moves) if each.complete else "stopped by a limit"
        rows.append((str(each.line), str(each.before), str(each.after), change, each.text))
    changed = sum(each.differs for each in result.sentences)
    total = f"{changed} of {counted(len(result.sentences), 'sentence')} changed."
    return f"{table(rows)}\n\n{total}"
