"""Time lookups on one core, and measure a cold command's time and memory.

python -m scripts.measure.benchmark_lookup SETS [--to fi]

Each sentence is looked up once, after a warm-up on other text; no answer is cached.
"""

import argparse
import json
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import xdgdict

WARM_UP = "She plays the violin, and her two brothers travel to Helsinki with an old oboe."


def texts(path: Path) -> list[str]:
    return [json.loads(line)["text"] for line in path.read_text("utf-8").splitlines()]


def time_each(name: str, items: Sequence[Any], task: Callable[[Any], object]) -> None:
    times = []
    for item in items:
        started = time.perf_counter()
        task(item)
        times.append(1000 * (time.perf_counter() - started))
    tail = statistics.quantiles(times, n=20)[-1]
    spread = f"95th percentile {tail:.1f}, longest {max(times):.0f}"
    print(f"{name} ({len(times)}): median {statistics.median(times):.1f} ms, {spread}")


def time_at(sentences: Sequence[str], lookup: Callable[..., object]) -> None:
    """CPU time for a word in the middle of 10,000 characters, over that of its sentence alone."""
    around = " ".join(sentences)[:4900].rpartition(". ")[0] + ". "
    alone, within = [], []
    for sentence in sentences[-100:]:
        lookup(sentence)  # so that its words are warm for both
        started = time.process_time()
        lookup(sentence)
        between = time.process_time()
        lookup(f"{around}{sentence} {around}"[:10_000], at=len(around))
        alone.append(between - started)
        within.append(time.process_time() - between)
    ratio = statistics.median(within) / statistics.median(alone)
    print(f"with at, in 10,000 characters: {ratio:.2f} times the sentence alone")


def time_command(to: str, cache: str | None = None) -> float:
    command = [sys.executable, "-m", "xdgdict", "lookup", WARM_UP, "--to", to]
    environment = {**os.environ, **({"XDGDICT_CACHE": cache} if cache else {})}
    started = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True, env=environment)
    return time.perf_counter() - started


def peak_megabytes(who: int) -> float:
    return resource.getrusage(who).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path)
    parser.add_argument("--to", default="fi")
    parser.add_argument("--first-run", action="store_true", help="also time an empty cache")
    options = parser.parse_args()
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})

    cold = statistics.median(time_command(options.to) for _ in range(5))
    print(f"cold command: {cold:.2f} s, {peak_megabytes(resource.RUSAGE_CHILDREN):.0f} MB")
    dictionary = xdgdict.Dictionary()
    dictionary.lookup(WARM_UP, to=options.to)
    web = texts(options.sets / "en-heads.jsonl")
    samples = {
        "everyday sentences": texts(options.sets / "en-fi.jsonl"),
        "18 to 22 words": [text for text in web if 18 <= len(text.split()) <= 22],
        "35 words or more": [text for text in web if len(text.split()) >= 35],
    }
    for name, sentences in samples.items():
        time_each(name, sentences, partial(dictionary.lookup, to=options.to))
    time_at(samples["everyday sentences"], partial(dictionary.lookup, to=options.to))
    print(f"after all these: {peak_megabytes(resource.RUSAGE_SELF):.0f} MB")
    if options.first_run:
        with tempfile.TemporaryDirectory() as cache:
            seconds = time_command(options.to, cache)
        print(f"first run: {seconds:.0f} s, {peak_megabytes(resource.RUSAGE_CHILDREN):.0f} MB")


if __name__ == "__main__":
    main()
