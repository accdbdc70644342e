"""Learn the counts by which kana and romaji become words.

python -m scripts.train.kana CORPORA
"""

import random
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from zlib import crc32

from scripts.corpora.readers import rows
from xdgdict.languages.japanese import numerals
from xdgdict.languages.japanese.analyser import Morpheme, is_counter, morphemes, value
from xdgdict.languages.japanese.inflection import GODAN_ROWS
from xdgdict.languages.japanese.kana.counts import learn
from xdgdict.languages.japanese.phrases import spelt


def sentences(corpora: Path, *, held_out: bool) -> list[str]:
    distinct = dict.fromkeys(row[0] for row in rows(corpora / "tatoeba-ja-en.tsv.gz"))
    return [text for text in distinct if (crc32(text.encode()) % 100 == 0) == held_out]


def with_numbers_spelt(found: Sequence[Morpheme]) -> Iterator[Morpheme]:
    """Numbers kanji by kanji, as the decoder meets them."""
    for m, after in zip(found, [*found[1:], None], strict=True):
        if m.tags[1] != "数詞" or (amount := value(m)) is None:
            yield m
            continue
        pieces = numerals.pieces(amount)
        if after and is_counter(after):
            pieces, _ = numerals.counted(amount, after.surface, after.reading)
        for kanji, reading in pieces:
            yield replace(m, surface=kanji, lemma=kanji, normal=kanji, reading=reading)


def mistakes(found: Sequence[Morpheme]) -> Iterator[str]:
    """The sentence with one of the slips that learners make, so that slips are read as typed."""
    for place, (m, after) in enumerate(pairwise(found)):
        wrong = []
        if m.tags[0] == "形容詞":
            endings = {"た": ["でした", "だった"], "ない": ["じゃない", "くない"], "です": ["だ"]}
            wrong = [m.lemma + ending for ending in endings.get(after.surface, [])]
            wrong += [f"{m.lemma}の{after.surface}"] * (after.tags[0] == "名詞")
        elif m.tags[0] == "形状詞":
            endings = {"な": ["の", ""], "だ": ["くない", "かった"], "です": ["くないです"]}
            wrong = [m.surface + ending for ending in endings.get(after.surface, [])]
        elif m.conjugation.startswith("五段") and "音便" in m.form and after.surface in "てでただ":
            ending = "て" if after.surface in "てで" else "た"
            wrong = [m.lemma[:-1] + GODAN_ROWS[m.lemma[-1]][1] + ending]
        elif m.tags[0] == "代名詞" and after.surface == "は":
            wrong = [m.surface + "わ"]
        yield from (spelt(found[:place]) + text + spelt(found[place + 2 :]) for text in wrong)


def training_sentences(corpora: Path) -> Iterator[list[Morpheme]]:
    chance = random.Random(0)
    for text in sentences(corpora, held_out=False):
        yield (found := morphemes(text))
        if chance.random() < 0.05 and (slips := list(mistakes(found))):
            yield morphemes(chance.choice(slips))


if __name__ == "__main__":
    learn(list(with_numbers_spelt(found)) for found in training_sentences(Path(sys.argv[1])))
