"""`--jobs`: map a function over lines in forked processes, keeping their order."""

import multiprocessing
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from itertools import islice
from typing import Any, TypeVar

from xdgdict.errors import Error
from xdgdict.processes import follow_parent

T = TypeVar("T")
U = TypeVar("U")

_LINES_AHEAD_A_JOB = 16

_work: Callable[[Any], Any]


def in_processes(
    work: Callable[[T], U], items: Iterator[T], emit: Callable[[U], None], jobs: int
) -> None:
    """`emit` is called on a thread of its own, so that it need not wait for the next item."""
    # The first loads the data, which the processes then share.
    for first in islice(items, 1):
        emit(work(first))
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("fork"), _start, (work,))
    emitter = ThreadPoolExecutor(1)
    pending: deque[Future[None]] = deque()
    try:
        for item in items:
            pending.append(emitter.submit(lambda done: emit(done.result()), pool.submit(_do, item)))
            if len(pending) > jobs * _LINES_AHEAD_A_JOB:
                pending.popleft().result()
        for each in pending:
            each.result()
    except BrokenExecutor as error:
        raise Error(
            "job_failed", "a process was killed; if memory ran out, lower --jobs"
        ) from error
    except BaseException:
        for child in multiprocessing.active_children():
            child.kill()
        raise
    finally:
        emitter.shutdown(cancel_futures=True)
        pool.shutdown()


def _start(work: Callable[[Any], Any]) -> None:
    """A closure cannot be pickled for each item, but a fork hands it over."""
    global _work
    _work = work
    follow_parent()


def _do(item: Any) -> Any:
    return _work(item)
