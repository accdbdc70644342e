"""Between a checked request and the work: the cache, the lanes and the deadline."""

import hashlib
import threading
import time
from collections.abc import Callable
from typing import NamedTuple

from cachetools import LRUCache

from xdgdict.errors import Error

from .answers import Answer, refusal
from .operation import Operation, Request
from .settings import Settings


class Lane(NamedTuple):
    """Requests of like cost. Each lane has its own workers, so that none holds up another."""

    name: str
    room: int  # for requests that run or wait
    niceness: int


SHORT, LONG, GRAMMAR = LANES = Lane("short", 120, 0), Lane("long", 40, 3), Lane("grammar", 40, 6)

BUSY = Error("busy", "too many requests of this kind are waiting; try again in a moment")

_LONGEST_SHORT = 1_000
# A slower answer may have been cut short by a solver's time limit, and be better next time.
_SLOWEST_CACHED = 1.0
_BYTES_AN_ITEM = 400


class Job(NamedTuple):
    operation: Operation
    request: Request
    lane: Lane
    deadline: float


# Raises TimeoutError at the job's deadline, if it can.
Runner = Callable[[Job], Answer]


class Dispatcher:
    def __init__(self, settings: Settings, run: Runner) -> None:
        self._seconds = settings.deadline
        self._run = run
        self._room = {lane: threading.Semaphore(lane.room) for lane in LANES}
        self._cache = LRUCache[bytes, Answer](settings.cache_megabytes * 1_000_000, _size)
        self._cache_lock = threading.Lock()

    def deadline(self) -> float:
        """For a request that comes now."""
        return time.monotonic() + self._seconds

    def answer(self, operation: Operation, request: Request, deadline: float) -> Answer:
        asked = request.model_dump_json()
        key = hashlib.sha256(f"{operation.path} {asked}".encode()).digest()
        with self._cache_lock:
            if known := self._cache.get(key):
                return known
        is_one_sentence = getattr(request, "at", None) is not None
        lane = SHORT if is_one_sentence or len(asked) <= _LONGEST_SHORT else LONG
        if hasattr(request, "grammar"):
            lane = GRAMMAR
        answer = self._done(Job(operation, request, lane, deadline))
        # A grammar's answer depends on the time limit that came with it.
        is_final = answer.status == 200 and answer.seconds < _SLOWEST_CACHED and lane != GRAMMAR
        if operation.cached and is_final and _size(answer) <= self._cache.maxsize / 8:
            with self._cache_lock:
                self._cache[key] = answer
        return answer

    def _done(self, job: Job) -> Answer:
        room = self._room[job.lane]
        if not room.acquire(blocking=False):
            return refusal(BUSY)
        try:
            if time.monotonic() >= job.deadline:
                raise TimeoutError
            return self._run(job)
        except TimeoutError as error:
            problem = f"there was no answer in {self._seconds:g} seconds"
            raise Error("deadline_exceeded", f"{problem}; send less, or try later") from error
        finally:
            room.release()


def _size(answer: Answer) -> int:
    return len(answer.body) + _BYTES_AN_ITEM
