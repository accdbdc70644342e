"""The OpenAPI document, made from the types that validate requests and build responses."""

import re
from collections.abc import Sequence
from importlib.metadata import version
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import JsonSchemaMode, models_json_schema

from .operation import Failure, Operation

_REFERENCE = "#/components/schemas/{model}"


def document(operations: Sequence[Operation]) -> dict[str, Any]:
    models: list[tuple[type[BaseModel], JsonSchemaMode]] = [(Failure, "serialization")]
    for operation in operations:
        models += [(operation.request, "validation"), (operation.response, "serialization")]
    references, schemas = models_json_schema(list(dict.fromkeys(models)), ref_template=_REFERENCE)

    def content(model: type[BaseModel], mode: JsonSchemaMode) -> dict[str, Any]:
        return {"content": {"application/json": {"schema": references[model, mode]}}}

    def described(operation: Operation, method: str) -> dict[str, Any]:
        responses = {
            "200": {"description": "The answer", **content(operation.response, "serialization")},
            "4XX": {"description": "What was wrong", **content(Failure, "serialization")},
        }
        body = {"requestBody": {"required": True, **content(operation.request, "validation")}}
        arguments = body if method == "POST" else {"parameters": _parameters(operation)}
        names = {"operationId": _identifier(operation, method), "summary": operation.summary}
        return {**names, **arguments, "responses": responses}

    return {
        "openapi": "3.1.0",
        "info": {"title": "xdgdict", "version": version("xdgdict")},
        "paths": {
            operation.path: {m.lower(): described(operation, m) for m in operation.methods}
            for operation in operations
        },
        "components": {"schemas": schemas["$defs"]},
    }


def _identifier(operation: Operation, method: str) -> str:
    """Generated clients name their methods by it: postLookup, getEntriesByWord."""
    words = re.findall("[a-z]+", operation.path.removeprefix("/v1").replace("{", "by/"))
    return method.lower() + "".join(word.capitalize() for word in words or ["service"])


def _parameters(operation: Operation) -> list[dict[str, Any]]:
    schema = operation.request.model_json_schema(ref_template=_REFERENCE)
    return [
        {
            "name": name,
            "in": "path" if f"{{{name}}}" in operation.path else "query",
            "required": name in schema.get("required", ()),
            "description": field.get("description", ""),
            "schema": field,
        }
        for name, field in schema["properties"].items()
    ]
