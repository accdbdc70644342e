"""A route described by its types, from which both validation and OpenAPI are made."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel, ConfigDict, Field

from xdgdict.result import Result
from xdgdict.tasks.dictionary import Dictionary


class Request(BaseModel):
    # A misspelt option must not pass silently for its default.
    model_config = ConfigDict(extra="forbid")


class Problem(BaseModel):
    code: str = Field(description="A stable name, such as unknown_language")
    message: str = Field(description="The cause, and what to do")
    suggestions: list[str] = Field(default=[], description="For an unknown word or class")


class Failure(Result):
    """What every route returns with a status of 400 or more."""

    error: Problem = Field(description="What was wrong")


@dataclass(frozen=True)
class Operation:
    """POST reads `request` from a JSON body; GET from the query and `{name}` parts of the path.

    An answer that may differ for the same request is not `cached`. A `local` one takes no time
    or only hands work on, so it needs no worker.
    """

    path: str
    methods: tuple[str, ...]
    summary: str
    request: type[Request]
    response: type[Result]
    answer: Callable[[Dictionary, Any], Result]
    cached: bool = True
    local: bool = False

    def examples(self) -> list[dict[str, Any]]:
        """Arguments for the warm-up, the load benchmark and the tests.

        They are the request's own `examples`, or else the first example of every field, the
        second, and so on. Give one for each language, so that each is loaded before a fork.
        """
        schema = self.request.model_json_schema()
        fields = {
            name: field["examples"]
            for name, field in schema["properties"].items()
            if "examples" in field
        }
        return schema.get("examples") or [
            {name: values[index % len(values)] for name, values in fields.items()}
            for index in range(max(map(len, fields.values()), default=1))
        ]
