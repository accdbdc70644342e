"""A route described by its types, from which both validation and OpenAPI are made."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel, ConfigDict, Field

from xdgdict.tasks.dictionary import Dictionary
from xdgdict.tasks.result import Result


class Request(BaseModel):
    # A misspelt option must not pass silently for its default.
    model_config = ConfigDict(extra="forbid")


class Problem(BaseModel):
    code: str
    message: str
    suggestions: list[str] = Field(default=[], description="For an unknown word or class")


class Failure(Result):
    """What every route returns with a status of 400 or more."""

    error: Problem


@dataclass(frozen=True)
class Operation:
    """POST reads `request` from a JSON body; GET from the query and `{name}` parts of the path."""

    path: str
    methods: tuple[str, ...]
    summary: str
    request: type[Request]
    response: type[Result]
    answer: Callable[[Dictionary, Any], Result]
