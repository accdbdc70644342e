"""`xdgdict serve`: load everything once, then fork the front and the workers, and keep them alive.

This process runs no threads, so it can safely fork again whenever a child dies.
"""

import gc
import multiprocessing
import signal
import socket
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from pathlib import Path

from xdgdict.errors import Error
from xdgdict.processes import CAN_FORK, follow_parent
from xdgdict.tasks.dictionary import Dictionary

from .answers import log, warm_up
from .app import OPERATIONS, create_app
from .dispatch import LANES, Lane
from .front import bind, serve_http
from .settings import Settings

_STOPS = (signal.SIGTERM, signal.SIGINT)
_FRONT = "front"
_TICK = 0.2


def serve(host: str, port: int, workers: int, entries: Sequence[str], settings: Settings) -> None:
    """`workers` is for each lane. With none, this process does everything."""
    with _listening(host, port):
        sockets = bind(host, port)
    dictionary = Dictionary(entries=entries)
    if workers > 1 and CAN_FORK:
        dictionary._prepare()
    warm_up(dictionary, OPERATIONS)
    grace = settings.deadline + 1

    def open_up() -> None:
        for listener in sockets:
            with _listening(host, port):
                listener.listen(socket.SOMAXCONN)
            name, number = listener.getsockname()[:2]
            log.info("Serving on http://%s:%d", f"[{name}]" if ":" in name else name, number)

    if not (workers and CAN_FORK):
        open_up()
        serve_http(create_app(dictionary, settings), sockets, _STOPS, grace)
        return

    from .workers import Workers  # it needs Unix

    def stop_listening() -> None:
        for listener in sockets:
            listener.close()

    def work(lane: Lane) -> None:
        stop_listening()
        pool.work(lane)

    with tempfile.TemporaryDirectory(prefix="xdgdict-") as folder:
        try:
            pool = Workers(dictionary, OPERATIONS, Path(folder))
        except OSError as error:
            advice = "set TMPDIR to a folder with a short name"
            raise Error("cannot_listen", f"no sockets in {folder}: {error}; {advice}") from error
        app = create_app(dictionary, settings, pool.run)
        lives = {
            f"{lane.name} worker {number + 1}": partial(work, lane)
            for lane in LANES
            for number in range(workers)
        }
        front = partial(serve_http, app, sockets, [signal.SIGTERM], grace)
        # The collector writes to every object that it visits, which would unshare their pages.
        gc.collect()
        gc.freeze()
        # By default it takes a tenth of a worker's time, mostly in going over the caches.
        gc.set_threshold(20_000, 20, 20)
        _supervise({**lives, _FRONT: front}, open_up, stop_listening)


@contextmanager
def _listening(host: str, port: int) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        raise Error("cannot_listen", f"cannot listen on {host}:{port}: {error}") from error


def _supervise(
    lives: dict[str, Callable[[], None]], on_start: Callable[[], None], on_stop: Callable[[], None]
) -> None:
    """A first signal lets the front finish its requests; a second ends everything at once."""
    signals: list[int] = []
    for number in _STOPS:
        signal.signal(number, lambda number, _: signals.append(number))
    children: dict[str, BaseProcess] = {}

    def revive(names: Sequence[str]) -> None:
        for name in names:
            if child := children.get(name):
                if child.exitcode is None:
                    continue
                log.warning("Replacing the %s, which %s", name, _fate(child.exitcode))
            children[name] = _fork(name, lives[name])
        # A child that cannot start at all must not make this loop spin.
        time.sleep(_TICK / 10)
        wait([children[name].sentinel for name in names], _TICK)

    try:
        revive(list(lives))
        on_start()
        while not signals:
            revive(list(lives))
        log.info("Stopping when the requests in hand are answered")
        on_stop()
        children[_FRONT].terminate()
        while children[_FRONT].is_alive() and len(signals) < 2:
            revive([name for name in lives if name != _FRONT])
    finally:
        for child in children.values():
            child.kill()
            child.join()


def _fork(name: str, life: Callable[[], None]) -> BaseProcess:
    def start() -> None:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        follow_parent()
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _STOPS)
        life()

    child = multiprocessing.get_context("fork").Process(target=start, name=name)
    # Until the child has its own handlers, a signal to it would be lost in the parent's.
    signal.pthread_sigmask(signal.SIG_BLOCK, _STOPS)
    child.start()
    signal.pthread_sigmask(signal.SIG_UNBLOCK, _STOPS)
    return child


def _fate(exit_code: int) -> str:
    fates = {0: "retired", -signal.SIGALRM: "passed a deadline"}
    cause = f"signal {-exit_code}" if exit_code < 0 else f"status {exit_code}"
    return fates.get(exit_code, f"ended with {cause}")
