"""Warnings as results."""

from collections.abc import Iterable

from xdgdict.errors import SourceError
from xdgdict.tasks.workbench.results import GrammarWarning


def as_warnings(mistakes: Iterable[SourceError]) -> list[GrammarWarning]:
    return [
        GrammarWarning(
            code=each.code,
            message="; ".join(
                filter(None, [f"{each.place.file_and_line}: {each.problem}", each.suggestion])
            ),
            file=each.place.file,
            line=each.place.line,
        )
        for each in sorted(mistakes, key=lambda each: (each.place.file, each.place.line))
    ]
