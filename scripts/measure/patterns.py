"""How much of running Japanese the patterns allow: python -m scripts.measure.patterns CORPORA

It counts each noun + が, を, に or へ that stands right before a verb, which needs no parser.
Passives, causatives and other forms that change the cases are left out.
"""

import argparse
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from scripts.corpora.readers import rows
from xdgdict.languages.japanese.analyser import Morpheme, morphemes
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.lexicon.lexicon import Lexicon

_CASES = ("が", "を", "に", "へ")
_CHANGE_CASES = {"れる", "られる", "せる", "させる", "たい", "て", "で"}
_EVERY = 10


def phrases(sentence: str) -> Iterator[tuple[Morpheme, str, str]]:
    """A noun's morpheme, its particle and the predicate."""
    found = morphemes(sentence)
    for n in range(len(found) - 4):
        noun, particle, word, after, further = found[n : n + 5]
        lemma = word.lemma
        if word.tags[0] == "名詞" and after.lemma == "する":
            lemma, after = lemma + "する", further
        elif word.tags[0] != "動詞":
            continue
        is_noun = noun.tags[0] in ("名詞", "代名詞")
        is_case = particle.surface in _CASES and particle.tags[1] == "格助詞"
        if is_noun and is_case and after.lemma not in _CHANGE_CASES:
            yield noun, particle.surface, lemma


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--start", type=int, default=5, help=f"every {_EVERY}th line from this one")
    parser.add_argument("--misses", type=int, default=0, help="list this many of each kind")
    options = parser.parse_args()
    english = Lexicon()
    JapaneseLexicon(english)  # compiles its store
    started = time.process_time()
    lexicon = JapaneseLexicon(english)
    print(f"{time.process_time() - started:.2f} s to load {len(lexicon.all_patterns())} patterns")
    outcomes: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    corpus = rows(options.corpora / "tatoeba-ja-en.tsv.gz")
    for sentence, *_ in islice(corpus, options.start, None, _EVERY):
        for noun, case, lemma in phrases(sentence):
            classes = lexicon.classes(noun.surface, noun.reading, noun.tags)
            patterns = lexicon.patterns(lemma)
            slots = [slot for pattern in patterns for slot in pattern.slots if slot.case == case]
            if any(slot.fit(classes) is not None for slot in slots):
                outcome = "fits"
            else:
                outcome = "no fit" if slots else "case not listed" if patterns else "no pattern"
            outcomes[outcome][case + lemma if patterns else lemma].append(noun.surface)
    counts = {
        outcome: Counter({key: len(nouns) for key, nouns in cases.items()})
        for outcome, cases in sorted(outcomes.items())
    }
    total = sum(count.total() for count in counts.values())
    for outcome, count in counts.items():
        print(f"{outcome}: {count.total() / total:.1%} of {total}")
        for key, times in count.most_common(options.misses * (outcome != "fits")):
            print(" ", key, times, *list(dict.fromkeys(outcomes[outcome][key]))[:7])


if __name__ == "__main__":
    main()
