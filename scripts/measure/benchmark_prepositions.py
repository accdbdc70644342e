"""Compare the CPU time of checking prepositions with that of parsing the same sentences.

python -m scripts.measure.benchmark_prepositions SETS [--sentences 500]

Parsing is scoring a sentence and solving its syntax, without senses or translations.
"""

import argparse
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from scripts.measure.benchmark_lookup import texts
from xdgdict.languages.english.tokens import sentences
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.diagnosis.findings import diagnosis
from xdgdict.tasks.diagnosis.prepositions.checker import PrepositionChecker
from xdgdict.tasks.diagnosis.prepositions.trees import Tree, likeliest_tree, scored, solved_tree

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
    lexicon = Lexicon()
    checker = PrepositionChecker(lexicon)

    def parse(text: str) -> list[Tree]:
        found = (scored(tokens, lexicon.wordnet, respell=False) for tokens in sentences(text))
        return [solved_tree(sentence) or likeliest_tree(sentence) for sentence in found]

    def diagnose(text: str) -> object:
        return diagnosis(text, "en", checker.findings(text), checker.kinds)

    diagnose(WARM_UP)
    # Diagnosis goes first, so that it is the one to pay for the cold caches.
    _, checking = timed(diagnose, sample)
    trees, parsing = timed(parse, sample)
    _, matching = timed(lambda batch: list(map(checker.matches_on, batch)), trees)
    print(f"parsing: {parsing:.2f} ms a sentence")
    print(
        f"diagnosing, from text to result: {checking:.2f} ms, {checking / parsing:.0%} of parsing"
    )
    print(f"frames and statistics alone: {matching:.2f} ms, {matching / parsing:.0%} of parsing")


if __name__ == "__main__":
    main()
