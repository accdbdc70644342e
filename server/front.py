"""The process that speaks HTTP: waitress, with JSON refusals and a clean stop."""

import logging
import signal
import socket
import time
from collections.abc import Iterable, Sequence
from typing import Any, cast

from flask import Flask
from waitress import wasyncore
from waitress.adjustments import Adjustments
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server
from waitress.task import ErrorTask

from xdgdict.errors import Error

from .answers import refusal
from .dispatch import LANES
from .settings import BODY_TOO_LARGE, MAX_BODY_BYTES

# A thread waits for each request in a lane; the spare ones refuse, and answer /healthz.
_THREADS = sum(lane.room for lane in LANES) + 16
# Up to here a body is read before it is refused: a client that is still sending sees no answer.
_MAX_BYTES_BUFFERED = 50 * MAX_BODY_BYTES
# Windows can watch no more than 512 sockets.
_CONNECTIONS = 500
_TICK = 0.2


class _JsonErrorTask(ErrorTask):
    """For what is refused before it reaches the application."""

    def execute(self) -> None:
        fault = cast(Any, self.request).error
        error = Error(fault.reason.lower().replace(" ", "_"), fault.body)
        body = refusal(BODY_TOO_LARGE if fault.code == 413 else error).body
        self.status = f"{fault.code} {fault.reason}"
        self.response_headers = [("Content-Type", "application/json")]
        self.set_close_on_finish()
        self.content_length = len(body)
        self.write(body)


class _Channel(HTTPChannel):
    error_task_class = _JsonErrorTask


def bind(host: str, port: int) -> list[socket.socket]:
    """Take every address of the host. Connections are refused until the sockets listen."""
    sockets = []
    addresses: Any = Adjustments(host=host, port=port).listen
    for family, kind, protocol, address in addresses:
        sockets.append(listener := socket.socket(family, kind, protocol))
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        if family == socket.AF_INET6:
            listener.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_V6ONLY, 1)
        listener.bind(address)
    return sockets


def serve_http(
    app: Flask, sockets: Sequence[socket.socket], stop_on: Iterable[int], grace: float
) -> None:
    """Serve until a signal comes, and then for up to `grace` seconds what was already asked."""
    signals: list[int] = []
    for number in stop_on:
        signal.signal(number, lambda number, _: signals.append(number))
    # Below this level waitress logs paths, which may hold users' text.
    logging.getLogger("waitress").setLevel(logging.WARNING)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    watched: dict[int, Any] = {}
    create_server(
        app,
        watched,
        sockets=list(sockets),
        threads=_THREADS,
        connection_limit=_CONNECTIONS,
        max_request_body_size=_MAX_BYTES_BUFFERED,
        ident="xdgdict",
    )
    listeners = [each for each in watched.values() if isinstance(each, BaseWSGIServer)]
    for listener in listeners:
        listener.channel_class = _Channel

    def turn() -> None:
        wasyncore.loop(_TICK, use_poll=True, map=watched, count=1)

    while not signals:
        turn()
    for listener in listeners:
        # Its own `close` would also close the pipe by which threads say that they have finished.
        wasyncore.dispatcher.close(listener)
    end = time.monotonic() + grace
    turn()
    while time.monotonic() < end and any(map(_is_in_use, watched.values())):
        turn()


def _is_in_use(each: object) -> bool:
    return isinstance(each, _Channel) and bool(each.request or each.requests or each.writable())
