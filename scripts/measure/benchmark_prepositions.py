"""Compare the CPU time of checking prepositions with that of looking up the same sentences.

python -m scripts.measure.benchmark_prepositions SETS [--sentences 500]
"""

import argparse
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

import xdgdict
from scripts.measure.benchmark_lookup import texts

T = TypeVar("T")
R = TypeVar("R")

WARM_UP = "In the univercity, we discussed about the plan and listened music."


def timed(work: Callable[[T], R], items: Sequence[T]) -> tuple[list[R], float]:
    """The results, and the milliseconds an item."""
    start = time.process_time()
    results = list(map(work, items))
    return results, (time.process_time() - start) * 1000 / len(items)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path)
    parser.add_argument("--sentences", type=int, default=500)
    options = parser.parse_args()
    everything = texts(options.sets / "en-prepositions.jsonl")
    sample = everything[:: max(len(everything) // options.sentences, 1)][: options.sentences]
    dictionary = xdgdict.Dictionary()
    diagnose = partial(dictionary.diagnose, lang="en")
    diagnose(WARM_UP)
    dictionary.lookup(WARM_UP)
    # Diagnosis goes first, so that it is the one to pay for the cold caches.
    _, checking = timed(diagnose, sample)
    _, looking_up = timed(dictionary.lookup, sample)
    print(f"a lookup: {looking_up:.1f} ms a sentence")
    print(f"a diagnosis: {checking:.1f} ms, {checking / looking_up:.0%} of a lookup")


if __name__ == "__main__":
    main()
