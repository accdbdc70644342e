"""Find and explain a learner's errors."""

from __future__ import annotations

import argparse
from functools import partial

import xdgdict
from xdgdict.cli.batch import add_batch_options, add_entries_option, add_whole_option, answer_texts
from xdgdict.cli.exercises import add_exercise_options, exercise_of
from xdgdict.cli.table import table

_CHARACTERS_AROUND = 20


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="*", metavar="TEXT")
    parser.add_argument("--lang", metavar="LANG", help="en, ja or auto")
    add_exercise_options(parser)
    modes = parser.add_mutually_exclusive_group()
    modes.add_argument("--hint", action="store_true", help="explain without giving the answer")
    modes.add_argument("--no-explain", action="store_true", help="give the corrections alone")
    add_entries_option(parser)
    add_batch_options(parser)
    add_whole_option(parser)


def run(options: argparse.Namespace) -> int:
    if options.lang is options.exercise is options.meaning is None:
        raise xdgdict.Error("usage", "give --lang, --exercise or --meaning")
    diagnose = partial(xdgdict.Dictionary(entries=options.entries).diagnose, **exercise_of(options))
    answer = partial(diagnose, lang=options.lang, hint=options.hint, explain=not options.no_explain)
    return answer_texts(options, answer, show)


def show(result: xdgdict.Diagnosis) -> str:
    parts = [warning.message for warning in result.warnings]
    if not result.issues:
        return "\n".join(parts) or f"Nothing found. {result.scope}"
    if [issue.kind for issue in result.issues] == ["unexpected_answer"]:
        return result.issues[0].message or f"Not the answer expected: {result.corrected}"
    parts += [_issue(result.text, issue) for issue in result.issues]
    if result.corrected is not None:
        parts.append(f"With these changes: {result.corrected}")
    parts.append(result.scope)
    return "\n\n".join(parts)


def _issue(text: str, issue: xdgdict.Issue) -> str:
    """The error in its surroundings, as `went [to →] there`, over its explanation."""
    marked = text[issue.start : issue.end].strip()
    if issue.replacement is not None:
        marked = f"{marked} → {issue.replacement.strip()}".strip()
    before, after = text[: issue.start], text[issue.end :]
    if len(before) > _CHARACTERS_AROUND:
        before = "…" + before[-_CHARACTERS_AROUND:].split(" ", 1)[-1]
    if len(after) > _CHARACTERS_AROUND:
        after = after[:_CHARACTERS_AROUND].rsplit(" ", 1)[0] + "…"
    gap = " " * (text[issue.start : issue.end] or before).endswith(" ")
    heading = " ".join(f"{before}[{marked or '?'}]{gap}{after}".split())
    others = (
        f"Or [{text[other.start : other.end]} → {other.replacement}] {other.message or ''}".strip()
        for other in issue.alternatives
    )
    example = issue.example and f"Example: {issue.example} {issue.example_reading or ''}".strip()
    notes = filter(None, [issue.message, *others, example])
    return "\n".join([heading, *(table([("", note)]) for note in notes)])
