"""Load the service from many clients on loopback, and measure its speed and memory.

python -m scripts.measure.benchmark_service [SETS] [--seconds 60]
    [--trouble] [--nginx] [--finnish-only]

Nine requests in ten are short lookups into Finnish or Japanese; the rest are the examples of every
route. The texts are those of SETS/en-fi.jsonl and en-ja.jsonl, or else the entries' examples.
The answer cache is off. The exit status is 1 if any request failed. Needs Linux.
"""

import argparse
import random
import statistics
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPException
from importlib import import_module
from itertools import cycle, repeat
from pathlib import Path
from typing import NamedTuple

import psutil

from scripts.measure.benchmark_lookup import texts
from scripts.measure.services import ENDLESS, Call, Service, call, nginx, replica
from xdgdict.lexicon.lexicon import Lexicon

SHORT = "short lookups"
_CONNECTION_LOST = 0

Script = Iterator[tuple[str, Call]]


class Sample(NamedTuple):
    kind: str
    status: int
    seconds: float


def mix(sets: Path | None, finnish_only: bool) -> list[tuple[str, Call]]:
    if sets:
        sentences = texts(sets / "en-fi.jsonl") + texts(sets / "en-ja.jsonl")
    else:
        sentences = [entry.example for entry in Lexicon().all_entries() if entry.example]
    if finnish_only:
        return [(SHORT, call("/v1/lookup", {"text": text})) for text in sentences]
    lookups = [{"text": text, "to": to} for text in sentences for to in ("fi", "ja")]
    others = [
        (operation.path, call(operation.path, example, operation.methods[0]))
        for operation in import_module("xdgdict.server.app").OPERATIONS
        for example in operation.examples()
    ]
    batch = [{"path": "/v1/lookup", "body": body} for body in lookups[:3]]
    others.append(("/v1/batch", call("/v1/batch", {"requests": batch})))
    calls = [(SHORT, call("/v1/lookup", body)) for body in lookups]
    calls += others * max(len(calls) // 9 // len(others), 1)
    random.Random(0).shuffle(calls)
    return calls


def client(service: Service, script: Script, end: float) -> list[Sample]:
    samples = []
    with closing(service.connect()) as connection:
        while (started := time.monotonic()) < end:
            kind, request = next(script)
            try:
                connection.request(*request)
                response = connection.getresponse()
                response.read()
                status = response.status
            except (OSError, HTTPException):
                connection.close()
                status = _CONNECTION_LOST
            # An answer after the end does not count towards the rate.
            is_late = kind == SHORT and status == 200 and time.monotonic() > end
            samples += [] if is_late else [Sample(kind, status, time.monotonic() - started)]
    return samples


def kill_busiest_worker(service: Service) -> None:
    max(service.workers(), key=lambda worker: worker.cpu_times().user).kill()


def report(samples: list[Sample], seconds: float, memory: list[float]) -> None:
    times = defaultdict(list)
    for sample in samples:
        times[sample.kind].append(1000 * sample.seconds)
    for kind, durations in sorted(times.items()):
        spread = f"median {statistics.median(durations):.0f} ms, longest {max(durations):.0f}"
        print(f"{kind:22}{len(durations):6}  {spread}")
    statuses = Counter(sample.status or "connection lost" for sample in samples)
    print("statuses:", ", ".join(f"{status} × {count}" for status, count in statuses.items()))
    answered = sum((sample.kind, sample.status) == (SHORT, 200) for sample in samples)
    print(f"{answered / seconds:.0f} {SHORT} a second, of {len(samples) / seconds:.0f} requests")
    print("PSS in MB, at the start and after each tenth:", *(f"{each:.0f}" for each in memory))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("sets", type=Path, nargs="?")
    add("--seconds", type=float, default=60)
    add("--clients", type=int, default=32)
    add("--port", type=int, default=18100, help="the first of up to three")
    add("--trouble", action="store_true", help="post endless grammars, and kill a worker midway")
    add("--nginx", action="store_true", help="two replicas behind nginx; with --trouble, stop one")
    add("--finnish-only", action="store_true", help="send nothing but lookups into Finnish")
    options = parser.parse_args()
    scripts: list[Script] = [cycle(mix(options.sets, options.finnish_only))] * options.clients
    with ExitStack() as stack:
        replicas = [
            stack.enter_context(replica(options.port + number, "--cache", "0"))
            for number in range(2 if options.nginx else 1)
        ]
        service = replicas[0]
        if options.nginx:
            service = stack.enter_context(nginx(options.port + 2, replicas))
        events: dict[int, Callable[[], None]] = {}
        if options.trouble:
            scripts.append(repeat(("an endless grammar", call("/v1/orderings", ENDLESS))))
            events[4] = lambda: kill_busiest_worker(replicas[0])
        if options.trouble and options.nginx:
            events[7] = replicas[1].process.terminate
        memory = [sum(each.megabytes() for each in replicas)]
        start = time.monotonic()
        psutil.cpu_times_percent()
        with ThreadPoolExecutor(len(scripts)) as pool:
            runs = [
                pool.submit(client, service, script, start + options.seconds) for script in scripts
            ]
            for tenth in range(1, 11):
                time.sleep(max(start + options.seconds * tenth / 10 - time.monotonic(), 0))
                memory.append(sum(each.megabytes() for each in replicas))
                if tenth in events:
                    events[tenth]()
        samples = [sample for run in runs for sample in run.result()]
        report(samples, options.seconds, memory)
        print(f"CPU time taken by the host: {psutil.cpu_times_percent().steal:.0f}%")
        if not (options.nginx or options.trouble):
            front, workers = (1000 * each / len(samples) for each in service.cpu_seconds())
            print(f"CPU a request: {front:.1f} ms in the front, {workers:.1f} ms in a worker")
        print(*(each.log.read_text() for each in replicas), sep="", end="", file=sys.stderr)
    return int(any(sample.status != 200 for sample in samples))


if __name__ == "__main__":
    sys.exit(main())
