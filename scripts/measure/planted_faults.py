"""Plant one fault in each of a grammar's sentences, and see whether the explanation names it.

    python -m scripts.measure.planted_faults [GRAMMAR...] [--seed N] [--each N] [--show]

A grammar's sentences are in the .suite or .txt file beside it. The faults are, in turn, a word in
another form, an extra word, two neighbours swapped and a word left out. The faulty word is the new
one, either of the swapped ones, or one that the lost word was attached to. Times are CPU times.
"""

import argparse
import random
import time
from collections.abc import Callable, Iterator
from difflib import get_close_matches
from functools import partial
from itertools import cycle
from pathlib import Path
from statistics import median
from typing import NamedTuple

from xdgdict import Grammar
from xdgdict.cli.parse import show
from xdgdict.cli.table import table
from xdgdict.tasks.workbench.graphs import Analysis
from xdgdict.tasks.workbench.shipped import grammar_path, shipped_grammars
from xdgdict.tasks.workbench.suites import read_suite
from xdgdict.textfiles import read_legacy_text
from xdgdict.xdg.ul.reader import read

KINDS = ("form", "extra", "swap", "missing")
_MOST_SENTENCES = 12
_LENGTHS = range(3, 11)
_ATTEMPTS = 30
_TIMINGS = 3


class Planted(NamedTuple):
    kind: str
    correct: str
    words: list[str]
    faulty: list[int]


class Measured(NamedTuple):
    is_named: bool
    is_marked: bool
    share_named: float  # of the sentence's words: naming them all would be no feat
    lines: int
    slowness: float
    conflict_lines: int


def mutated(
    kind: str, analysis: Analysis, lexicon: list[str], chance: random.Random
) -> tuple[list[str], list[int]]:
    words = [word.text for word in analysis.words]
    at = chance.randrange(len(words))
    before, word, after = words[:at], words[at], words[at + 1 :]
    if kind == "form":
        forms = get_close_matches(word, lexicon, n=4, cutoff=0.6)
        return [*before, chance.choice(forms), *after], [at]
    if kind == "extra":
        return [*before, chance.choice(lexicon), word, *after], [at]
    if kind == "swap":
        return [*before, *after[:1], word, *after[1:]], [at, at + 1]
    arcs = [(arc.head, arc.dependent) for arc in next(iter(analysis.edges.values()))]
    attached = [other for arc in arcs if at in arc for other in arc if other != at]
    return before + after, [other - (other > at) for other in attached]


def planted(path: Path, grammar: Grammar, count: int, chance: random.Random) -> Iterator[Planted]:
    lexicon = sorted(read(read_legacy_text(path), path.name, path=path).lexicon)
    listing = next(p for p in map(path.with_suffix, (".suite", ".txt")) if p.exists())
    texts = [case.text for case in read_suite(read_legacy_text(listing), listing.name).cases]
    texts = [text for text in texts if len(text.split()) in _LENGTHS]
    chance.shuffle(texts)
    correct: list[tuple[str, Analysis]] = []
    for text in texts:
        if len(correct) < _MOST_SENTENCES:
            correct += [(text, solution) for solution in grammar.parse(text).solutions]
    seen: set[str] = set()
    for kind, _ in zip(cycle(KINDS), range(count * len(KINDS))):
        for _ in range(_ATTEMPTS if len(seen) < count else 0):
            text, analysis = chance.choice(correct)
            words, faulty = mutated(kind, analysis, lexicon, chance)
            if (wrong := " ".join(words)) not in seen and grammar.parse(wrong).why_not:
                seen.add(wrong)
                yield Planted(kind, text, words, faulty)
                break


def seconds(action: Callable[[], object]) -> float:
    times = []
    for _ in range(_TIMINGS):
        start = time.process_time()
        action()
        times.append(time.process_time() - start)
    return min(times)


def measured(grammar: Grammar, case: Planted, options: argparse.Namespace) -> Measured:
    wrong = " ".join(case.words)
    parse = grammar.parse(wrong)
    assert parse.why_not
    named = {n for n, word in enumerate(case.words) if repr(word) in parse.why_not.message}
    marked = {n for fault in parse.why_not.faults for n in fault.words}
    printed = show(parse, is_all=False)
    slowness = seconds(partial(grammar.parse, wrong)) / seconds(
        partial(grammar.parse, case.correct)
    )
    whole = grammar.parse(wrong, conflict=True).why_not if options.conflict else None
    result = Measured(
        not named.isdisjoint(case.faulty),
        not marked.isdisjoint(case.faulty),
        len(named) / len(case.words),
        len(printed.splitlines()),
        slowness,
        len(whole.conflict) + 1 if whole else 0,
    )
    if options.show:
        verdict = "named" if result.is_named else "MISSED"
        print(f"{verdict}, {slowness:.1f}x, {case.kind}: {case.correct} -> {wrong}\n{printed}\n")
    return result


def row(name: str, results: list[Measured]) -> list[str]:
    slowness = [each.slowness for each in results]
    return [
        name,
        str(len(results)),
        str(sum(each.is_named for each in results)),
        str(sum(each.is_marked for each in results)),
        f"{sum(each.share_named for each in results) / len(results):.0%}",
        str(max(each.lines for each in results)),
        f"{median(slowness):.1f}",
        f"{max(slowness):.1f}",
        str(max(each.conflict_lines for each in results) or "-"),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("grammars", nargs="*", default=list(shipped_grammars()))
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--each", type=int, default=10, help="faults for each grammar")
    parser.add_argument("--show", action="store_true", help="print every explanation")
    parser.add_argument("--conflict", action="store_true", help="count the whole conflict's lines")
    options = parser.parse_args()
    results = {}
    for path in map(grammar_path, options.grammars):
        grammar = Grammar.load(path)
        cases = planted(path, grammar, options.each, random.Random(f"{options.seed} {path.name}"))
        results[path.name] = [measured(grammar, case, options) for case in cases]
    results["all"] = [each for group in results.values() for each in group]
    head = ["grammar", "faults", "named", "marked", "words named", "lines", "time", "worst"]
    print(table([[*head, "conflict"], *(row(name, each) for name, each in results.items())]))


if __name__ == "__main__":
    main()
