"""Serve the JSON API over HTTP."""

import argparse
from importlib import import_module

from xdgdict.cli.batch import add_entries_option, number_between
from xdgdict.processes import usable_cores

# One front can keep about this many busy; beyond that, run replicas.
_MOST_WORKERS_UNASKED = 8


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--host", default="127.0.0.1", help="default: 127.0.0.1")
    add("--port", type=number_between(0, 65535), default=8000, help="default: 8000; 0 picks one")
    add_entries_option(parser)
    add(
        "--workers",
        type=number_between(0, 64),
        default=min(usable_cores(), _MOST_WORKERS_UNASKED),
        metavar="N",
        help="processes each for short texts, long texts and grammars; default: one a core",
    )
    add(
        "--deadline",
        type=number_between(0.1, 3600),
        default=argparse.SUPPRESS,
        metavar="SECONDS",
        help="for each request, waiting included; default: 20",
    )
    add(
        "--cache",
        dest="cache_megabytes",
        type=number_between(0, 100_000),
        default=argparse.SUPPRESS,
        metavar="MB",
        help="memory for recent answers; default: 16",
    )
    add(
        "--cors",
        action="append",
        default=[],
        metavar="ORIGIN",
        help="let pages from ORIGIN call the API; * is any; may be repeated",
    )
    add("--log-requests", action="store_true", help="log each request's route, status and time")


def run(options: argparse.Namespace) -> int:
    names = ("deadline", "cache_megabytes", "cors", "log_requests")
    chosen = {name: getattr(options, name) for name in names if name in options}
    settings = import_module("xdgdict.server.settings").Settings(**chosen)
    serve = import_module("xdgdict.server.supervisor").serve
    serve(options.host, options.port, options.workers, options.entries, settings)
    return 0
