"""What the commands on grammars share."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

import xdgdict

if TYPE_CHECKING:
    from xdgdict.tasks.workbench.results import Coverage


def add_grammar_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("grammar", metavar="GRAMMAR", help="a .ul or .fcfg file, or a shipped one")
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


def grammar_of(options: argparse.Namespace) -> xdgdict.Grammar:
    return xdgdict.Grammar.load(options.grammar).without(*options.without)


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
