"""Run an operation, and make a status and a JSON body of whatever happens."""

import json
import logging
import time
import traceback
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from xdgdict.errors import Error, NotFoundError
from xdgdict.tasks.dictionary import Dictionary

from .arguments import validated
from .operation import Operation, Request

log = logging.getLogger("xdgdict.server")

_STATUSES = {"no_parse": 422, "deadline_exceeded": 422, "busy": 429, "internal_server_error": 500}


class Answer(NamedTuple):
    status: int
    body: bytes
    seconds: float = 0  # of work, without waiting


def compute(dictionary: Dictionary, operation: Operation, request: Request) -> Answer:
    started = time.monotonic()
    try:
        body = operation.answer(dictionary, request).to_json().encode()
    except Error as error:
        return refusal(error)
    except Exception as error:
        return crash(error)
    return Answer(200, body, time.monotonic() - started)


def refusal(error: Error, status: int | None = None) -> Answer:
    usual = 404 if isinstance(error, NotFoundError) else 400
    if error.code.endswith(("_too_long", "_too_large")):
        usual = 413
    return Answer(status or _STATUSES.get(error.code, usual), json.dumps(error.to_dict()).encode())


def crash(error: Exception) -> Answer:
    """Log where it happened, but not the exception's message, which may quote a user."""
    frames = "".join(traceback.format_tb(error.__traceback__))
    log.error("A request failed with %s:\n%s", type(error).__name__, frames.rstrip())
    return refusal(Error("internal_server_error", "this is a fault in xdgdict; see its log"))


def warm_up(dictionary: Dictionary, operations: Iterable[Operation]) -> None:
    """Load what the routes load on first use. A language that is not installed only refuses."""
    for operation in operations:
        for example in operation.examples():
            with suppress(Error):
                compute(dictionary, operation, validated(operation, json.dumps(example)))
