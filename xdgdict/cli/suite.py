"""Check a grammar against a suite of marked sentences."""

from __future__ import annotations

import argparse
import textwrap
from collections import Counter

import xdgdict
from xdgdict.cli.workbench import (
    add_suite_options,
    counted,
    grammar_of,
    show_coverage,
    show_warnings,
    suite_of,
)

_HEADINGS = {"pass": "ok", "fail": "FAIL", "undecided": "TIME", "unchecked": "-"}
_TOTALS = {"pass": "passed", "fail": "failed", "undecided": "undecided", "unchecked": "unmarked"}


def configure(parser: argparse.ArgumentParser) -> None:
    add_suite_options(parser)
    parser.add_argument("--coverage", action="store_true", help="list unexercised principles")


def run(options: argparse.Namespace) -> int:
    report = grammar_of(options, warn=False).test(
        suite_of(options), coverage=options.coverage, solver=options.solver, seconds=options.seconds
    )
    show_warnings(options, report.warnings)
    print(report.to_json() if options.json else show(report))
    return int(not report.ok)


def show(report: xdgdict.SuiteReport) -> str:
    lines = []
    for case in report.cases:
        count = f"{case.count}{'' if case.complete else '+'}"
        is_too_large = case.verdict == "undecided" and case.limit != "time"
        heading = "SIZE" if is_too_large else _HEADINGS[case.verdict]
        lines.append(f"{heading:<4} {count:>4}  {case.text}")
        details = [case.why_not.message] if case.why_not else []
        if case.verdict in ("fail", "undecided") and case.expected is not None:
            found = counted(case.count, "solution", complete=case.complete)
            details.insert(0, f"Line {case.line} is marked {case.expected} and has {found}.")
        lines += [textwrap.indent(detail, " " * 11) for detail in details]
    totals = Counter[str](case.verdict for case in report.cases)
    lines += [
        "",
        ", ".join(f"{totals[key]} {word}" for key, word in _TOTALS.items() if key in totals),
    ]
    if report.starred_lines:
        starred = counted(len(report.starred_lines), "line")
        lines.append(f"Skipped {starred} after *; mark an ungrammatical sentence with 'bad:'.")
    if report.coverage:
        lines.append(show_coverage(report.coverage))
    return "\n".join(lines)
