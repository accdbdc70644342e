"""Several requests in one. Each takes its turn with other clients', and fails alone."""

import json
from collections.abc import Sequence
from typing import Any

from pydantic import Field

from xdgdict.errors import Error, NotFoundError
from xdgdict.result import Result

from .answers import refusal
from .arguments import validated
from .dispatch import Dispatcher
from .operation import Operation, Request
from .settings import MAX_BATCH


class BatchItem(Request):
    path: str = Field(description="A route under /v1, spelled as in this document")
    body: dict[str, Any] = Field({}, description="Its arguments, those in the path included")


class BatchRequest(Request):
    requests: list[BatchItem] = Field(
        examples=[[{"path": "/v1/lookup", "body": {"text": "We play chess"}}]],
        json_schema_extra={"maxItems": MAX_BATCH},
        description="Answered in order; each fails alone",
    )


class BatchAnswer(Result):
    status: int = Field(description="The HTTP status that it would have had alone")
    body: dict[str, Any] = Field(description="What the route returns with that status")


class Batch(Result):
    responses: list[BatchAnswer] = Field(description="One for each request, in order")


def operation(operations: Sequence[Operation], dispatcher: Dispatcher) -> Operation:
    by_path = {each.path: each for each in operations if not each.local}

    def answer_one(item: BatchItem, deadline: float) -> BatchAnswer:
        try:
            if not (wanted := by_path.get(item.path)):
                problem = f"a batch has no route {item.path[:100]!r}; use {', '.join(by_path)}"
                raise NotFoundError("not_found", problem, [])
            answer = dispatcher.answer(wanted, validated(wanted, json.dumps(item.body)), deadline)
        except Error as error:
            answer = refusal(error)
        return BatchAnswer(status=answer.status, body=json.loads(answer.body))

    def answer_all(_: object, request: BatchRequest) -> Batch:
        if len(request.requests) > MAX_BATCH:
            size = f"the batch has {len(request.requests):,} requests and the limit is {MAX_BATCH}"
            raise Error("batch_too_large", f"{size}; send it in parts")
        deadline = dispatcher.deadline()
        return Batch(responses=[answer_one(item, deadline) for item in request.requests])

    summary = "Answer several requests, in order"
    return Operation("/v1/batch", ("POST",), summary, BatchRequest, Batch, answer_all, local=True)
