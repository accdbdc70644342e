"""The errors that users see. Each has a stable `code` and a message that names the cause."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any


class Error(Exception):
    """Base of every error that xdgdict raises on purpose."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message

    def __reduce__(self) -> tuple[Any, ...]:
        """Errors pass between processes, and subclasses take other arguments than `args`."""
        return Exception.__new__, (type(self), *self.args), self.__dict__

    def to_dict(self) -> dict[str, dict[str, Any]]:
        return {"error": {"code": self.code, "message": self.message}}


class NotFoundError(Error):
    """A word or class that was asked for by name is not there."""

    def __init__(self, code: str, problem: str, suggestions: Sequence[str]) -> None:
        super().__init__(code, "; ".join(filter(None, [problem, _offer(suggestions)])))
        self.suggestions = list(suggestions)

    def to_dict(self) -> dict[str, dict[str, Any]]:
        return {"error": {**super().to_dict()["error"], "suggestions": self.suggestions}}


@dataclass(frozen=True, slots=True)
class Place:
    """A position in a file that people edit; line and column count from 1."""

    file: str
    line: int
    column: int = 1
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file_and_line}:{self.column}"

    @property
    def file_and_line(self) -> str:
        return f"{self.file}:{self.line}"


class SourceError(Error):
    """A mistake in an entry, class or grammar file, shown with a caret under it."""

    def __init__(self, code: str, place: Place, problem: str, suggestion: str = "") -> None:
        message = f"{place}: {problem}" + (f"; {suggestion}" if suggestion else "")
        if place.text:
            shown = place.text.replace("\t", " ")
            message += f"\n  {shown}\n  {' ' * (place.column - 1)}^"
        super().__init__(code, message)
        self.place = place
        self.problem = problem
        self.suggestion = suggestion


def did_you_mean(name: str, known: Iterable[str], otherwise: str = "") -> str:
    return _offer(get_close_matches(name, list(known), n=3, cutoff=0.7)) or otherwise


def _offer(names: Sequence[str]) -> str:
    return f"did you mean {' or '.join(map(repr, names))}?" if names else ""
