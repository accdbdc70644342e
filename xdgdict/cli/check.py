"""Check entry, pattern, frame, exercise, table and grammar files: the core's, or your own."""

import argparse
import sys
from pathlib import Path


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", type=Path, metavar="DIR", help="folders or files; default: the core"
    )


def run(options: argparse.Namespace) -> int:
    from xdgdict.tasks.check import check

    report = check(options.paths)
    for finding in report.findings:
        print(f"{finding.code}: {finding}")
    for skipped in report.skipped:
        print(f"not checked: {skipped}", file=sys.stderr)
    patterns = f"{report.patterns} patterns, " if report.patterns else ""
    counts = f"{report.entries} entries, {report.examples} examples, {patterns}"
    counts += f"{report.phrases} phrases, " if report.phrases else ""
    counts += f"{report.exercises} exercises, " if report.exercises else ""
    counts += f"{report.frames} frames, " if report.frames else ""
    counts += f"{report.table_rows} table rows, " if report.table_rows else ""
    if report.grammars:
        counts = "" if counts == "0 entries, 0 examples, " else counts
        counts += f"{report.grammars} grammars, "
    print(f"{counts}{len(report.findings)} findings")
    return int(bool(report.findings))
