"""The web page: at `/` for clients that prefer HTML, with its files under `/static/`."""

from pathlib import Path

from flask import Flask, Response, request, send_from_directory

from xdgdict.resources import EXTENSION

from . import extension

_FOLDER = Path(__file__).parent / "static"
# Python's own table takes in the Windows registry's, where a script may be text/plain.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types opened-file"
)


def add_page(app: Flask) -> None:
    app.add_url_rule("/static/<path:name>", "/static/{name}", _file)
    app.add_url_rule("/extension.zip", "/extension.zip", extension.download)
    app.before_request(_page_for_browsers)
    app.after_request(_vary)


def _file(name: str) -> Response:
    # What both use is kept with the extension, which must load from its folder as it is.
    folder = EXTENSION if Path(name).parent == Path("shared") else _FOLDER
    response = send_from_directory(folder, name, mimetype=_TYPES.get(Path(name).suffix))
    response.headers["Content-Security-Policy"] = _POLICY
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response


def _page_for_browsers() -> Response | None:
    if request.endpoint != "/" or request.method == "OPTIONS":
        return None
    accepted = request.accept_mimetypes
    return _file("index.html") if accepted["text/html"] > accepted["application/json"] else None


def _vary(response: Response) -> Response:
    if request.endpoint == "/":
        response.vary.add("Accept")
    return response
