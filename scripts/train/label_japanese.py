"""Have GiNZA's parser label Tatoeba's Japanese, and copy out its word vectors.

python scripts/train/label_japanese.py CORPORA FOLDER

GiNZA pins another Sudachi, so run this in an environment of its own: pip install ginza ja_ginza.
"""

import argparse
import gzip
import json
import random
from pathlib import Path

import numpy as np
import spacy

SENTENCES = 25_000


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("folder", type=Path)
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    unused = ["ner", "morphologizer", "compound_splitter", "bunsetu_recognizer"]
    ginza = spacy.load("ja_ginza", exclude=unused)

    vectors = ginza.vocab.vectors
    words = [ginza.vocab.strings[key] for key in vectors.key2row]
    rows = list(vectors.key2row.values())
    np.savez(options.folder / "vectors.npz", words=json.dumps(words), rows=rows, table=vectors.data)

    with gzip.open(options.corpora / "tatoeba-ja-en.tsv.gz", "rt", encoding="utf-8") as corpus:
        texts = sorted({line.partition("\t")[0] for line in corpus})
    # Short sentences teach little about attachment.
    sample = random.Random(0).sample([text for text in texts if len(text) >= 14], SENTENCES)
    with (options.folder / "trees.jsonl").open("w", encoding="utf-8") as trees:
        for document in ginza.pipe(sample, batch_size=64):
            heads = [(token.idx, token.head.idx) for token in document]
            print(json.dumps([document.text, heads], ensure_ascii=False), file=trees)


if __name__ == "__main__":
    main()
