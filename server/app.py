"""The Flask application: validated requests in, typed results or JSON errors out."""

import json
import re
import time
from functools import cache, partial

from flask import Flask, Response, g, request
from flask_cors import CORS
from werkzeug.exceptions import HTTPException

from xdgdict.errors import Error
from xdgdict.tasks.dictionary import Dictionary

from . import batch, browse, complete, diagnose, exercises, grammars, lookup, openapi, status
from .answers import Answer, compute, crash, log, refusal, warm_up
from .arguments import arguments_of_request
from .dispatch import Dispatcher, Runner
from .operation import Operation
from .page import add_page
from .settings import BODY_TOO_LARGE, MAX_BODY_BYTES, Settings

OPERATIONS = [
    *lookup.OPERATIONS,
    *complete.OPERATIONS,
    *diagnose.OPERATIONS,
    *exercises.OPERATIONS,
    *browse.OPERATIONS,
    *grammars.OPERATIONS,
    *status.OPERATIONS,
]


def create_app(dictionary: Dictionary, settings: Settings, run: Runner | None = None) -> Flask:
    """`run` hands a job to a worker. Without it, jobs are done on the request's own thread."""
    dispatcher = Dispatcher(
        settings, run or (lambda job: compute(dictionary, job.operation, job.request))
    )
    operations = [*OPERATIONS, batch.operation(OPERATIONS, dispatcher)]
    # Workers are forked warm.
    be_ready = cache(partial(warm_up, dictionary, [] if run else OPERATIONS))

    def view(operation: Operation, /, **from_path: str) -> Response:
        arguments = arguments_of_request(operation, from_path)
        if operation.path == "/healthz":
            be_ready()
        if operation.local:
            return _response(compute(dictionary, operation, arguments))
        return _response(dispatcher.answer(operation, arguments, dispatcher.deadline()))

    app = Flask("xdgdict", static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_BODY_BYTES
    for operation in operations:
        rule = operation.path.replace("{", "<path:").replace("}", ">")
        app.add_url_rule(rule, operation.path, partial(view, operation), methods=operation.methods)
    description = Answer(200, json.dumps(openapi.document(operations)).encode())
    app.add_url_rule("/openapi.json", "/openapi.json", partial(_response, description))
    app.register_error_handler(Error, lambda error: _response(refusal(error)))
    app.register_error_handler(HTTPException, _http_failure)
    app.register_error_handler(Exception, lambda error: _response(crash(error)))
    if settings.cors:
        # flask-cors would take the brackets of http://[::1] for a pattern's.
        origins = [o if o == "*" else re.compile(rf"{re.escape(o)}\Z", re.I) for o in settings.cors]
        CORS(app, origins=origins, expose_headers=["Retry-After"], max_age=3600)
    if settings.log_requests:
        app.before_request(_note_start)
        app.after_request(_log_request)
    add_page(app)
    return app


def _response(answer: Answer) -> Response:
    # Answers quote users' text, which a browser must never take for HTML.
    headers = {"X-Content-Type-Options": "nosniff"}
    if answer.status == 429:
        headers["Retry-After"] = "1"
    return Response(answer.body, answer.status, headers, mimetype="application/json")


def _http_failure(error: HTTPException) -> Response:
    failure = Error(error.name.lower().replace(" ", "_"), error.description or error.name)
    response = _response(refusal(BODY_TOO_LARGE if error.code == 413 else failure, error.code))
    response.headers.extend(header for header in error.get_headers() if header[0] == "Allow")
    return response


def _note_start() -> None:
    g.started = time.monotonic()


def _log_request(response: Response) -> Response:
    """The route is named by its pattern, because a path or a query may hold a user's text."""
    route = f"{request.method} {request.endpoint}" if request.endpoint else "- -"
    log.info("%s %d %.0f ms", route, response.status_code, 1000 * (time.monotonic() - g.started))
    return response
