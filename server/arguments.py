"""Read and check an operation's arguments, so that a bad request is refused before it queues."""

from urllib.parse import unquote_to_bytes

from flask import request
from pydantic import ValidationError

from xdgdict.charsets import UTF_8, encoding_named
from xdgdict.errors import Error, SourceError
from xdgdict.tasks.text import MAX_CHARACTERS, check_text
from xdgdict.textfiles import decode
from xdgdict.xdg.limits import POSTED

from .operation import Operation, Request


def arguments_of_request(operation: Operation, from_path: dict[str, str]) -> Request:
    if request.method == "POST":
        return _with_query(operation, validated(operation, _body()))
    # Werkzeug would pass on bytes that are not UTF-8 as if they were text.
    path = request.environ.get("PATH_INFO", "").encode("latin-1", "replace")
    try:
        (path + unquote_to_bytes(request.query_string)).decode()
    except UnicodeDecodeError as error:
        problem = f"byte 0x{error.object[error.start]:02X} of the URL is not UTF-8"
        raise Error("bad_encoding", f"{problem}; percent-encode the text as UTF-8") from error
    return validated(operation, {**request.args.to_dict(), **from_path})


def _with_query(operation: Operation, posted: Request) -> Request:
    """An option in the URL of a POST counts too. Other names there may be a proxy's."""
    names = {info.alias or name for name, info in operation.request.model_fields.items()}
    query = {name: value for name, value in request.args.items() if name in names}
    if not query:
        return posted
    body = posted.model_dump(by_alias=True, exclude_unset=True)
    merged = validated(operation, {**body, **query})
    for name, value in merged.model_dump(by_alias=True).items():
        if body.get(name, value) != value:
            raise Error("invalid_request", f"{name}: the URL and the body differ; give it once")
    return merged


def _body() -> str:
    """Read as JSON whatever its declared type: `curl -d` calls it a form."""
    try:
        return decode(request.get_data(), "the body", option="Content-Type a charset=")
    except SourceError:
        # Some clients declare Latin-1 and send UTF-8, so the declaration comes second.
        charset = encoding_named(request.mimetype_params.get("charset") or "utf-8")
        if charset == UTF_8:
            raise
        return decode(request.get_data(), "the body", encoding=charset)


def validated(operation: Operation, source: str | dict[str, str]) -> Request:
    """`source` is JSON, or the strings of a URL."""
    try:
        if isinstance(source, str):
            arguments = operation.request.model_validate_json(source, strict=True)
        else:
            arguments = operation.request.model_validate(source)
    except ValidationError as error:
        raise _explained(error, operation.request) from error
    if len(text := getattr(arguments, "text", None) or "") > MAX_CHARACTERS:
        check_text(text)
    POSTED.check_length(getattr(arguments, "grammar", ""), "the grammar")
    return arguments


def _explained(error: ValidationError, model: type[Request]) -> Error:
    first = error.errors(include_input=False)[0]
    if first["type"] == "json_invalid":
        return Error("malformed_json", f"the body is not JSON: {first['ctx']['error']}")
    problem = first["msg"].lower()
    if first["type"] == "extra_forbidden":
        known = [info.alias or name for name, info in model.model_fields.items()]
        problem = "no such field" + f"; use {', '.join(known)}" * (len(first["loc"]) == 1)
    field = ".".join(map(str, first["loc"])) or "the body"
    return Error("invalid_request", f"{field}: {problem}")
