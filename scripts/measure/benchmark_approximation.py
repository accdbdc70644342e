"""Measure a feature grammar's approximation, its speed-ups, and parsing beside nltk's.

python -m scripts.measure.benchmark_approximation GRAMMAR.fcfg SENTENCES [--sample 12]

SENTENCES has a sentence a line, plain or as the "text" of a JSON object. Times are CPU seconds.
"""

import argparse
import json
import os
import resource
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from math import inf
from pathlib import Path
from typing import TypeVar

import nltk

import xdgdict
from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.approximation import LIMIT, context_free, derived
from xdgdict.cfg.cache import cached_parser
from xdgdict.cfg.failures import ranked_paths
from xdgdict.cfg.fixpoint import Fixpoint, SpeedUps
from xdgdict.cfg.parser import TwoStageParser
from xdgdict.cfg.paths import telling_paths
from xdgdict.cfg.replay import Replay
from xdgdict.cfg.rules import FeatureGrammar
from xdgdict.cfg.unifier import Unifier
from xdgdict.textfiles import read_legacy_text

T = TypeVar("T")
Sentences = Sequence[list[str]]


def timed(work: Callable[[], T]) -> tuple[T, float]:
    began = time.process_time()
    return work(), time.process_time() - began


def iteration(grammar: FeatureGrammar) -> None:
    paths = telling_paths(grammar, Allowance())
    ranked = partial(ranked_paths, grammar, paths, [], Allowance())
    restrictors = derived(grammar, paths, ranked, LIMIT, Allowance()).restrictors
    print(f"\n{len(restrictors.rules)} of {len(paths)} paths are kept\n")
    print("| | seconds | iterations | vector tests | categories | rule instances | productions |")
    for off in ("", *SpeedUps._fields):
        speed_ups = SpeedUps(*(name != off for name in SpeedUps._fields))
        done, seconds = timed(Fixpoint(grammar, restrictors, speed_ups, inf, Allowance()).run)
        counts = [done.iterations, done.tests, len(done.categories()), len(done.instances)]
        cells = " | ".join(f"{count:,}" for count in [*counts, len(context_free(done).lines())])
        print(f"| {f'without {off}' if off else 'all speed-ups'} | {seconds:.2f} | {cells} |")


def stages(parser: TwoStageParser, sentences: Sentences) -> None:
    print("\n| | seconds | failures | caught by the quick check |")
    for name, variant, is_filtered in [
        ("two stages", parser, True),
        ("without the quick check", replace(parser, quick_paths=[]), True),
        ("without the approximation", parser, False),
    ]:
        caught = missed = 0
        began = time.process_time()
        for words in sentences:
            unifier = Unifier(variant.quick_check, Allowance())
            if not is_filtered or (forest := variant.forest(words, Allowance())):
                Replay(unifier, words, forest if is_filtered else None)
            caught, missed = caught + unifier.caught.total(), missed + unifier.missed
        seconds, failures = time.process_time() - began, caught + missed
        print(f"| {name} | {seconds:.1f} | {failures:,} | {caught / max(failures, 1):.1%} |")
    backwards = [parser.forest(words[::-1], Allowance()) is None for words in sentences]
    print(f"\nThe approximation rejects {sum(backwards)} of {len(backwards)} sentences reversed")


def beside_nltk(text: str, grammar: xdgdict.Grammar, sentences: Sentences) -> None:
    """nltk is timed on its chart alone; ours also counts the trees and lists 20."""
    theirs = nltk.grammar.FeatureGrammar.fromstring(text)
    parser = nltk.FeatureChartParser(theirs, max_time=None)
    print("\n| words | trees | nltk's trees | seconds | nltk's seconds | times faster |")
    our_total = their_total = 0.0
    for words in sentences:
        parse, ours = timed(partial(grammar.parse, " ".join(words), all=True))
        chart, seconds = timed(partial(parser.chart_parse, words))
        counts = f"{len(words)} | {parse.count} | {sum(1 for _ in chart.parses(theirs.start()))}"
        print(f"| {counts} | {ours:.3f} | {seconds:.2f} | {seconds / ours:.0f} |", flush=True)
        our_total, their_total = our_total + ours, their_total + seconds
    print(f"| all | | | {our_total:.2f} | {their_total:.1f} | {their_total / our_total:.0f} |")


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("grammar", type=Path)
    arguments.add_argument("sentences", type=Path)
    arguments.add_argument("--sample", type=int, default=12, help="sentences, evenly spaced")
    options = arguments.parse_args()
    lines = filter(str.strip, read_legacy_text(options.sentences).splitlines())
    sentences = [(json.loads(x)["text"] if x.startswith("{") else x).split() for x in lines]
    size = max(1, min(options.sample, len(sentences)))
    sample = [sentences[(2 * n + 1) * len(sentences) // (2 * size)] for n in range(size)]
    text, load = read_legacy_text(options.grammar), xdgdict.Grammar.load

    with tempfile.TemporaryDirectory() as os.environ["XDGDICT_CACHE"]:
        parser, seconds = timed(partial(cached_parser, text, str(options.grammar)))
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        megabytes = peak / (1e6 if sys.platform == "darwin" else 1e3)
        print(f"Reading and compiling: {seconds:.1f} s, {megabytes:.0f} MB")
        grammar, seconds = timed(partial(load, options.grammar))
        print(f"Loading from the cache: {seconds:.2f} s")
    iteration(parser.grammar)
    stages(parser, sample)
    beside_nltk(text, grammar, sample)


if __name__ == "__main__":
    main()
