from importlib.metadata import version
from typing import Literal

from pydantic import Field

from xdgdict.result import Result
from xdgdict.tasks.dictionary import Dictionary
from xdgdict.tasks.pairs import Languages

from .operation import Operation, Request


class NoArguments(Request):
    model_config = {"extra": "ignore"}  # noqa: RUF012 - health checkers add their own


class Health(Result):
    status: Literal["ok"] = Field(default="ok", description="Always ok")


class Service(Result):
    name: str = Field(default="xdgdict", description="The product's name")
    version: str = Field(description="The installed release")
    openapi: str = Field(default="/openapi.json", description="The path of this document")


def _health(dictionary: Dictionary, request: NoArguments) -> Health:
    return Health()


def _service(dictionary: Dictionary, request: NoArguments) -> Service:
    return Service(version=version("xdgdict"))


OPERATIONS = [
    Operation(
        "/v1/languages",
        ("GET",),
        "The pairs of languages, and what each can do",
        NoArguments,
        Languages,
        lambda dictionary, request: dictionary.languages(),
    ),
    Operation(
        "/healthz", ("GET",), "Whether it is ready", NoArguments, Health, _health, local=True
    ),
    Operation("/", ("GET",), "What this service is", NoArguments, Service, _service, local=True),
]
