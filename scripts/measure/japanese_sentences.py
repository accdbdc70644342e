"""How often a lookup into Japanese offers a whole sentence, with a sample of them to read.

python -m scripts.measure.japanese_sentences CORPORA [--size N] [--seed N]
"""

import argparse
import random
from pathlib import Path

import xdgdict
from scripts.corpora.parallel import is_held_out
from scripts.corpora.readers import rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--size", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    english = sorted({row[1] for row in rows(options.corpora / "tatoeba-ja-en.tsv.gz")})
    english = list(filter(is_held_out, english))
    offered = 0
    for sentence in random.Random(options.seed).sample(english, options.size):
        if translation := xdgdict.lookup(sentence, to="ja").translation:
            offered += 1
            print(sentence, translation, sep="\t")
    print(f"offered for {offered} of {options.size} sentences")


if __name__ == "__main__":
    main()
