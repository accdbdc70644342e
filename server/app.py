"""The Flask application: validated requests in, typed results or JSON errors out."""

import json
from functools import partial
from typing import Any

from flask import Flask, Response, request
from pydantic import ValidationError
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from xdgdict.errors import Error, NotFoundError
from xdgdict.tasks.dictionary import Dictionary
from xdgdict.textfiles import decode

from . import browse, diagnose, grammars, lookup, openapi, status
from .operation import Operation, Request

OPERATIONS = [
    *lookup.OPERATIONS,
    *diagnose.OPERATIONS,
    *browse.OPERATIONS,
    *grammars.OPERATIONS,
    *status.OPERATIONS,
]
MAX_BODY_BYTES = 1_000_000

_STATUSES = {
    "text_too_long": 413,
    "grammar_too_large": 413,
    "problem_too_large": 413,
    "no_parse": 422,
}


def create_app(dictionary: Dictionary) -> Flask:
    app = Flask("xdgdict", static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_BODY_BYTES
    for operation in OPERATIONS:
        rule = operation.path.replace("{", "<path:").replace("}", ">")
        view = partial(_answer, dictionary, operation)
        app.add_url_rule(rule, operation.path, view, methods=operation.methods)
    description = openapi.document(OPERATIONS)
    app.add_url_rule("/openapi.json", "openapi", lambda: _json(description))
    app.register_error_handler(Error, _refusal)
    app.register_error_handler(HTTPException, _http_failure)
    return app


def _answer(dictionary: Dictionary, operation: Operation, **from_path: str) -> Response:
    result = operation.answer(dictionary, _arguments(operation, from_path))
    return Response(result.to_json(), mimetype="application/json")


def _arguments(operation: Operation, from_path: dict[str, str]) -> Request:
    try:
        if request.method == "POST":
            return operation.request.model_validate_json(_body(), strict=True)
        return operation.request.model_validate({**request.args.to_dict(), **from_path})
    except ValidationError as error:
        first = error.errors(include_input=False)[0]
        if first["type"] == "json_invalid":
            raise Error(
                "malformed_json", f"the body is not JSON: {first['ctx']['error']}"
            ) from error
        field = ".".join(map(str, first["loc"])) or "the body"
        known = [info.alias or name for name, info in operation.request.model_fields.items()]
        is_unknown = first["type"] == "extra_forbidden"
        problem = f"no such field; use {', '.join(known)}" if is_unknown else first["msg"].lower()
        raise Error("invalid_request", f"{field}: {problem}") from error


def _body() -> str:
    """Read as JSON whatever its declared type: `curl -d` calls it a form."""
    return decode(request.get_data(), "the body")


def _refusal(error: Error) -> Response:
    usual = 404 if isinstance(error, NotFoundError) else 400
    return _json(error.to_dict(), _STATUSES.get(error.code, usual))


def _http_failure(error: HTTPException) -> Response:
    """Flask turns an unexpected exception into a 500 first, after logging it."""
    code, message = error.name.lower().replace(" ", "_"), error.description or error.name
    if isinstance(error, RequestEntityTooLarge):
        code, message = "body_too_large", f"the body is over {MAX_BODY_BYTES:,} bytes"
    response = _json(Error(code, message).to_dict(), error.code or 500)
    response.headers.extend(header for header in error.get_headers() if header[0] == "Allow")
    return response


def _json(value: Any, status: int = 200) -> Response:
    return Response(json.dumps(value), status, mimetype="application/json")
