"""List English headwords by frequency in everyday text.

python -m scripts.entries.headwords CORPORA > headwords.tsv

This chooses which words get entries. Columns: lemma, part of speech, count in the Finnish
corpus, count in the Japanese corpus, count in Common Voice.
"""

import argparse
from collections import Counter
from collections.abc import Iterable
from itertools import islice
from pathlib import Path

from scripts.corpora.readers import lines, rows
from xdgdict.languages.english.readings import readings
from xdgdict.languages.english.scorer import Beam, scorer
from xdgdict.languages.english.tokens import sentences
from xdgdict.lexicon.wordnet import WordNet

SAMPLE = 30_000


def count_lemmas(texts: Iterable[str], wordnet: WordNet) -> Counter[tuple[str, str]]:
    counts: Counter[tuple[str, str]] = Counter()
    best = Beam(1, 1.0)
    for tokens in (tokens for text in texts for tokens in sentences(text)):
        scores = scorer().score([token.plain for token in tokens])
        words = [next(iter(offered)) for offered in readings(tokens, scores.tags(best), wordnet)]
        counts.update((word.lemmas[0], word.pos) for word in words if word.form[-1].isalpha())
        for verb, particle, label in scores.edges(best):
            if label == "compound:prt":
                counts[f"{words[verb].lemmas[0]} {words[particle].form}", "VERB"] += 1
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    corpora = parser.parse_args().corpora
    wordnet = WordNet()
    finnish = {row[0] for row in rows(corpora / "tatoeba-en-fi.tsv.gz")}
    japanese = sorted({row[1] for row in rows(corpora / "tatoeba-ja-en.tsv.gz")})
    spoken = islice(lines(corpora / "english-commonvoice.txt.gz"), 0, None, 5)
    samples = (finnish, japanese[:: len(japanese) // SAMPLE], spoken)
    counts = [count_lemmas(texts, wordnet) for texts in samples]
    for word, _ in sum(counts, Counter()).most_common():
        print(*word, *(count[word] for count in counts), sep="\t")


if __name__ == "__main__":
    main()
