"""Serve the JSON API over HTTP."""

import argparse
import logging

import xdgdict
from xdgdict.cli.batch import add_entries_option
from xdgdict.errors import Error

# Above the application's own limit, so that it is the one to refuse, in JSON.
_MAX_BYTES_BUFFERED = 50_000_000


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1")
    parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 picks a free one")
    add_entries_option(parser)


def run(options: argparse.Namespace) -> int:
    from waitress.server import create_server

    if not 0 <= options.port <= 65535:
        raise Error("usage", f"--port {options.port} is not between 0 and 65535")
    dictionary = xdgdict.Dictionary(entries=options.entries)
    dictionary.lookup("This loads the weights before the first request comes.")
    try:
        server = create_server(
            xdgdict.create_app(dictionary),
            host=options.host,
            port=options.port,
            max_request_body_size=_MAX_BYTES_BUFFERED,
        )
    except (OSError, ValueError) as error:
        address = f"{options.host}:{options.port}"
        raise Error("cannot_listen", f"cannot listen on {address}: {error}") from error
    logging.getLogger("waitress").setLevel(logging.INFO)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server.print_listen("Serving on http://{}:{}")
    server.run()
    return 0
