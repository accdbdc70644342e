"""Time the search for all solutions, for each grammar of a list of sentences.

    python scripts/measure/benchmark_grammars.py [SENTENCES.jsonl GRAMMAR_FOLDER]

Each line of the list is {"grammar": "file.ul", "text": "…"}. Without one, the suites of the
shipped grammars are timed. The search for the nearest analysis is timed apart, as "why not".
"""

import argparse
import json
import time
from collections import defaultdict
from pathlib import Path
from statistics import median

from xdgdict.cli.table import table
from xdgdict.tasks.workbench.analyses import listed
from xdgdict.tasks.workbench.grammar import MOST_SOLUTIONS
from xdgdict.tasks.workbench.shipped import shipped_grammars
from xdgdict.tasks.workbench.suites import read_suite
from xdgdict.tasks.workbench.workspace import Workspace
from xdgdict.textfiles import read_legacy_text
from xdgdict.xdg.ul.library import library
from xdgdict.xdg.ul.reader import read


def sentences_by_grammar(listing: Path | None, folder: Path) -> dict[Path, list[str]]:
    sentences = defaultdict(list)
    if listing is None:
        for path in shipped_grammars().values():
            suite = read_suite(read_legacy_text(path.with_suffix(".suite")), path.stem)
            sentences[path] = [case.text for case in suite.cases]
    else:
        for item in map(json.loads, listing.read_text(encoding="utf-8").splitlines()):
            sentences[folder / item["grammar"]].append(item["text"])
    return sentences


def measured(path: Path, sentences: list[str]) -> list[str]:
    start = time.perf_counter()
    space = Workspace(read(read_legacy_text(path), path.name, path=path))
    reading, searches, explanations = time.perf_counter() - start, [], []
    for words in map(space.words, sentences):
        start = time.perf_counter()
        outcome = space.solve(words, MOST_SOLUTIONS)
        listed(space.grammar, words, outcome.solutions, 20)
        searches.append(time.perf_counter() - start)
        if space.why_not(words, outcome):
            explanations.append(time.perf_counter() - start - searches[-1])
    times = [reading, median(searches), max(searches), explanations and median(explanations)]
    return [path.name, str(len(sentences)), *(f"{t * 1000:.0f}" if t else "-" for t in times)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", nargs="?", type=Path)
    parser.add_argument("folder", nargs="?", type=Path, default=Path())
    options = parser.parse_args()
    library()  # read once in a process, and so no part of any one grammar's time
    rows = [["grammar", "sentences", "read (ms)", "median", "slowest", "why not"]]
    for path, sentences in sentences_by_grammar(options.sentences, options.folder).items():
        rows.append(measured(path, sentences))
    print(table(rows))


if __name__ == "__main__":
    main()
