"""What the commands on grammars share."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import xdgdict

if TYPE_CHECKING:
    from xdgdict.tasks.workbench.results import Coverage, GrammarWarning, Limit


def add_grammar_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "grammar", metavar="GRAMMAR", help="a .ul, .fcfg, .pcfg or .cfg file, or a shipped one"
    )
    parser.add_argument(
        "--without",
        action="append",
        default=[],
        metavar="PRINCIPLE",
        help="switch off a principle, such as agr or syn:agr; may be repeated",
    )
    parser.add_argument("--solver", choices=["cp-sat", "python-constraint"], default="cp-sat")
    parser.add_argument("--seconds", type=float, default=60, help="for each search; default: 60")


def add_suite_options(parser: argparse.ArgumentParser) -> None:
    add_grammar_options(parser)
    parser.add_argument(
        "suite", nargs="?", type=Path, metavar="SUITE", help="default: GRAMMAR's .suite file"
    )
    parser.add_argument("--json", action="store_true", help="print JSON")


def add_conflict_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--conflict", action="store_true", help="on failure, list all the constraints that clash"
    )


def grammar_of(options: argparse.Namespace, *, warn: bool = True) -> xdgdict.Grammar:
    grammar = xdgdict.Grammar.load(options.grammar).without(*options.without)
    if warn:
        show_warnings(options, grammar.warnings)
    return grammar


def show_warnings(options: argparse.Namespace, warnings: Sequence[GrammarWarning]) -> None:
    """JSON has them as a field."""
    for warning in () if options.json else warnings:
        print(f"warning: {warning.message}", file=sys.stderr)


def nothing_found(limit: Limit | None, what: str) -> str:
    if limit == "time":
        return f"Time ran out before {what} was found; allow more with --seconds."
    advice = "use fewer words, or look for rules that build ever larger categories"
    return f"The search reached its size limit before {what} was found; {advice}."


def suite_of(options: argparse.Namespace) -> Path:
    from xdgdict.tasks.workbench.shipped import grammar_path

    suite: Path = options.suite or grammar_path(options.grammar).with_suffix(".suite")
    return suite


def counted(count: int, noun: str, *, complete: bool = True) -> str:
    return f"{'' if complete else 'at least '}{count:,} {noun}{'' if count == 1 else 's'}"


def show_coverage(coverage: Coverage) -> str:
    lines = [f"No sentence exercises: {', '.join(coverage.idle)}"] if coverage.idle else []
    if coverage.undecided:
        lines.append(f"A limit left it open whether any exercises: {', '.join(coverage.undecided)}")
    return "\n".join(lines) or "Every principle is exercised."
