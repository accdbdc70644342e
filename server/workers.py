"""Worker processes, and how jobs reach them.

Each lane has a Unix socket in a private folder. A job is one connection, so the kernel keeps the
queue, and a worker that dies takes nothing with it but the job in hand.
"""

import os
import pickle
import resource
import signal
import socket
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from xdgdict.errors import Error
from xdgdict.tasks.dictionary import Dictionary

from .answers import Answer, compute, refusal
from .dispatch import BUSY, LANES, Job, Lane
from .operation import Operation, Request

_ATTEMPTS = 3
# How it shows that the other end has gone.
_LOST = (ConnectionError, EOFError, pickle.UnpicklingError)
# Python seldom gives memory back, so a worker that has grown this much makes way for a new one.
# Full caches of words take less.
_MOST_GROWTH_BYTES = 500_000_000


class Workers:
    def __init__(self, dictionary: Dictionary, operations: Sequence[Operation], folder: Path):
        self._dictionary = dictionary
        self._operations = {operation.path: operation for operation in operations}
        self.queues = {
            lane: socket.create_server(
                str(folder / lane.name), family=socket.AF_UNIX, backlog=socket.SOMAXCONN
            )
            for lane in LANES
        }

    def run(self, job: Job) -> Answer:
        """Wait for a worker's answer. Jobs change nothing, so a lost one is simply sent again."""
        for _ in range(_ATTEMPTS):
            # Under overload, jobs that started just before their deadlines would all be wasted.
            start_by = job.deadline - _time_left(job.deadline) / 2
            message = pickle.dumps((job.operation.path, job.request, start_by, job.deadline))
            with socket.socket(socket.AF_UNIX) as connection, suppress(*_LOST):
                connection.settimeout(_time_left(job.deadline))
                connection.connect(self.queues[job.lane].getsockname())
                connection.sendall(message)
                connection.settimeout(_time_left(job.deadline))
                with connection.makefile("rb") as stream:
                    answer: Answer = pickle.load(stream)
                    return answer
        raise Error("internal_server_error", f"{_ATTEMPTS} workers died while answering this")

    def work(self, lane: Lane) -> None:
        """The life of a worker."""
        os.nice(lane.niceness)
        # The default action ends the process, even in the middle of the solver.
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        most = _peak_bytes() + _MOST_GROWTH_BYTES
        while _peak_bytes() < most:
            connection, _ = self.queues[lane].accept()
            with connection, connection.makefile("rb") as stream, suppress(TimeoutError, *_LOST):
                connection.sendall(pickle.dumps(self._answer(*pickle.load(stream))))

    def _answer(self, path: str, request: Request, start_by: float, deadline: float) -> Answer:
        if time.monotonic() > start_by:
            return refusal(BUSY)
        signal.setitimer(signal.ITIMER_REAL, _time_left(deadline))
        answer = compute(self._dictionary, self._operations[path], request)
        signal.setitimer(signal.ITIMER_REAL, 0)
        return answer


def _time_left(deadline: float) -> float:
    if (left := deadline - time.monotonic()) <= 0:
        raise TimeoutError
    return left


def _peak_bytes() -> int:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak if sys.platform == "darwin" else peak * 1024
