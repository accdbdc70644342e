"""The errors that users see. Each has a stable `code` and a message that names the cause."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


class Error(Exception):
    """Base of every error that xdgdict raises on purpose."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message

    def to_dict(self) -> dict[str, dict[str, str]]:
        return {"error": {"code": self.code, "message": self.message}}


@dataclass(frozen=True, slots=True)
class Place:
    """A position in a file that people edit; line and column count from 1."""

    file: str
    line: int
    column: int = 1
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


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
    close = get_close_matches(name, list(known), n=3, cutoff=0.7)
    return f"did you mean {' or '.join(map(repr, close))}?" if close else otherwise
