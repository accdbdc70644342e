"""Score lookups on the example sentences that training left out, and count MASC's words.

python -m scripts.measure.senses [--to ja] [--every N] [--masc CORPORA]

A first translation is right if an entry for the example's sense has it. The baseline always
gives the first word of the headword's first entry.
"""

import argparse
from collections import Counter
from pathlib import Path

import xdgdict
from scripts.corpora.readers import lines
from scripts.train.encoder.examples import written_examples
from xdgdict.languages.english.reading.meanings import Meanings
from xdgdict.languages.english.readings import readings
from xdgdict.languages.english.tokens import Token
from xdgdict.lexicon.entry import WORDNET_POS
from xdgdict.lexicon.lexicon import Lexicon

_CONTENT_TAGS = {"NN": "NOUN", "VB": "VERB", "JJ": "ADJ", "RB": "ADV"}
_BANDS = (0.9, 0.7, 0.5, 0.0)


def held_out_examples(language: str, every: int) -> None:
    lexicon, dictionary = Lexicon(), xdgdict.Dictionary()
    seen: Counter[str] = Counter()
    right: Counter[str] = Counter()
    for lesson in written_examples(lexicon.wordnet)[1][::every]:
        [(word, lemma, pos, senses)] = lesson.targets
        entries = [
            entry
            for entry in lexicon.entries(lemma)
            if (entry.headword, WORDNET_POS.get(entry.pos)) == (lemma, pos)
            if language in entry.translations
        ]
        fitting = [entry for entry in entries if not set(senses).isdisjoint(entry.senses)]
        accepted = {each.lemma for entry in fitting for each in entry.translations[language]}
        tokens = dictionary.lookup(lesson.source, to=language).tokens
        if not fitting or len(tokens) != len(lesson.words) or not tokens[word].translations:
            continue
        best = tokens[word].translations[0]
        usual = next((entry for entry in entries if entry.definition), entries[0])
        band = next(least for least in _BANDS if (best.confidence or 0) >= least)
        for name in ("all", f"part of speech {pos}", f"confidence from {band}"):
            seen[name] += 1
            right[name] += best.lemma in accepted
        seen["baseline"] += 1
        right["baseline"] += usual.translations[language][0].lemma in accepted
    for name, count in sorted(seen.items()):
        print(f"{name}: {100 * right[name] / count:.1f}% of {count}")


def masc_coverage(corpora: Path, language: str) -> None:
    """By MASC's own tags, leaving out names and what is not a word of letters."""
    meanings = Meanings(Lexicon())
    words = Counter(w for line in lines(corpora / "english-masc.txt.gz") for w in line.split())
    counts: Counter[bool] = Counter()
    for word, count in words.items():
        form, _, tag = word.rpartition("_")
        if tag[:2] in _CONTENT_TAGS and not tag.startswith("NNP") and form.isalpha():
            tagged = [[(_CONTENT_TAGS[tag[:2]], tag, 0.0)]]
            [[reading]] = readings([Token(form, 0, 0, form)], tagged, meanings.lexicon.wordnet)
            entries = meanings.of_word(reading, language).entries
            counts[any(entry.translations and not entry.is_imported for entry in entries)] += count
    print(
        f"written translations for {100 * counts[True] / counts.total():.1f}% of {counts.total()}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--to", default="fi")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth example")
    parser.add_argument("--masc", type=Path, metavar="CORPORA", help="count coverage instead")
    options = parser.parse_args()
    if options.masc:
        masc_coverage(options.masc, options.to)
    else:
        held_out_examples(options.to, options.every)


if __name__ == "__main__":
    main()
