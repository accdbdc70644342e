"""Count the uses of entries for which human translators seldom take the entry's words.

python -m scripts.train.finnish CORPORA

A sentence with such a use gets no `translation`. Run it again after large changes to entries/.
"""

import argparse
from collections import Counter
from collections.abc import Iterable
from math import comb
from pathlib import Path

from scripts.corpora.parallel import is_used, translated_words
from xdgdict import resources
from xdgdict.languages.english.reading.reader import EnglishReader
from xdgdict.languages.finnish.writing.usages import usages
from xdgdict.lexicon.lexicon import Lexicon

# Longer sentences are translated freely, and seldom get a `translation` anyway.
MOST_WORDS = 12
MOST_TAKEN = 0.2
# How unlikely so few takers must be, at the entry's own rate or, for an entry, at the usual one.
CHANCE = 0.05
USUAL_RATE = 0.7
ENDING, SHORTEST_STEM = 4, 4


def count(pairs: Iterable[tuple[str, list[set[str]]]]) -> tuple[Counter[str], Counter[str]]:
    """How often each use is seen, and how often a translation has one of its entry's words."""
    reader = EnglishReader(Lexicon())
    seen: Counter[str] = Counter()
    taken: Counter[str] = Counter()
    for english, translated in pairs:
        words = set().union(*translated)
        if len(english.split()) > MOST_WORDS:
            continue
        for sentence in reader.read(english, "fi", strict=False):
            assert sentence.tree is not None
            for node in sentence.tree().root.descendants():
                if node.entry and node.lemmas and (uses := set(usages(node))):
                    offered = node.entry.translations["fi"]
                    seen.update(uses)
                    taken.update(uses if any(_is_taken(o.lemma, words) for o in offered) else ())
    return seen, taken


def _is_taken(lemma: str, words: set[str]) -> bool:
    """The analyser's lemma is another for plurals, prefixes and phrases; their stems serve."""
    longest = max(lemma.lower().rstrip("-").split(), key=len, default="")
    stem = longest[: max(len(longest) - ENDING, SHORTEST_STEM)]
    is_irregular = " " in lemma or lemma.endswith(("t", "-", "nsa", "nsä"))
    return is_used(lemma, "fi", words) or (is_irregular and any(w.startswith(stem) for w in words))


def _is_avoided(use: str, seen: Counter[str], taken: Counter[str]) -> bool:
    entry, times = use.partition(";")[0], seen[use]
    if taken[use] > MOST_TAKEN * times:
        return False
    # The rate is that of the entry's other uses, with one more of the usual kind.
    rate = (taken[entry] - taken[use] + USUAL_RATE) / (seen[entry] - times + 1)
    outcomes = range(taken[use] + 1)
    return sum(comb(times, k) * rate**k * (1 - rate) ** (times - k) for k in outcomes) < CHANCE


def write(seen: Counter[str], taken: Counter[str]) -> None:
    lines = [
        f"{use} | {taken[use]}/{times}\n"
        for use, times in sorted(seen.items())
        if _is_avoided(use, seen, taken)
    ]
    path = resources.ENTRIES / "finnish" / "avoided-uses.tables"
    header = "".join(path.read_text("utf-8").partition("times taken?\n")[:2])
    path.write_text(header + "".join(lines), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder with tatoeba-en-fi.tsv.gz")
    write(*count(translated_words(parser.parse_args().corpora, "fi").items()))


if __name__ == "__main__":
    main()
