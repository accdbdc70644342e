"""Count which of an entry's Japanese words Tatoeba's translators use, and beside which words.

python -m scripts.train.japanese_choices CORPORA
"""

import argparse
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import lemminflect

from scripts.corpora.parallel import is_held_out, translated_words, used_among
from xdgdict.languages.japanese.writing.attested import key_of, store
from xdgdict.lexicon.lexicon import Lexicon

_REACH = 4
_LEAST_SENTENCES = 2
_IDLE = {"the", "a", "an", "be", "i", "you", "he", "she", "we", "they", "and", "not", "s", "t"}
_OPEN = ("noun", "verb", "adj", "adv")
_ANYONES = ("one's", "oneself")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    corpora = parser.parse_args().corpora
    japanese: dict[str, set[str]] = defaultdict(set)
    for entry in Lexicon().all_entries():
        if entry.pos in _OPEN:
            japanese[entry.headword].update(e.lemma for e in entry.translations.get("ja", ()))
    by_first: dict[str, list[tuple[str, list[str]]]] = defaultdict(list)
    for headword in filter(japanese.get, japanese):
        first, *rest = (word for word in headword.split() if word not in _ANYONES)
        by_first[first].append((headword, rest))
    finders = {english: used_among(words) for english, words in japanese.items()}
    totals: Counter[int] = Counter()
    uses: dict[int, Counter[int]] = defaultdict(Counter)
    for sentence, translated in translated_words(corpora, "ja").items():
        if is_held_out(sentence):
            continue
        words = set().union(*translated)
        for english, neighbours in _occurrences(sentence, by_first):
            used = finders[english](words)
            for neighbour in ("", *neighbours):
                totals[key := key_of(english, neighbour)] += 1
                for word in used:
                    uses[key][key_of(english, neighbour, word)] += 1
    counts = Counter(
        key_of(english, "", word) for english in japanese for word in japanese[english]
    )
    alone = {key_of(english) for english in japanese}
    for key, total in totals.items():
        if total >= _LEAST_SENTENCES or key in alone:
            counts[key] += total
            counts.update(uses.get(key, ()))
    store(counts)
    print(f"{len(counts)} counts")


def _occurrences(
    sentence: str, by_first: dict[str, list[tuple[str, list[str]]]]
) -> Iterator[tuple[str, set[str]]]:
    """Each headword, with the words near it. Its own form counts as one: =glasses."""
    forms = re.findall(r"[a-z]+(?:-[a-z]+)*", sentence.lower())
    lemmas = [_lemmas(form) for form in forms]
    for place, own in enumerate(lemmas):
        after = lemmas[place + 1 : place + 1 + _REACH]
        later = set().union(*after)
        near = later.union(*lemmas[max(place - _REACH, 0) : place]) - _IDLE - own
        for lemma in own | {forms[place]}:
            for headword, rest in by_first.get(lemma, ()):
                if later.union(forms[place + 1 : place + 1 + _REACH]).issuperset(rest):
                    yield headword, near.difference(rest) | {"=" + forms[place]}


@cache
def _lemmas(form: str) -> frozenset[str]:
    found = lemminflect.getAllLemmas(form).values()
    return frozenset(lemmas[0] for lemmas in found) or frozenset([form])


if __name__ == "__main__":
    main()
