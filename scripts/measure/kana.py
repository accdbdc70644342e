"""Type held-out Tatoeba sentences as learners do, and count the words that come back.

python -m scripts.measure.kana CORPORA [SENTENCES] [MISSES_TO_SHOW]
"""

import re
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from scripts.train.kana import sentences, with_numbers_spelt
from xdgdict.languages.japanese.analyser import Morpheme, morphemes
from xdgdict.languages.japanese.kana.romanising import HEPBURN, KUNREI, romanised
from xdgdict.languages.japanese.phrases import phrases
from xdgdict.languages.japanese.typed import read, spellings

_PARTICLES = {"は": "わ", "へ": "え"}


def in_kana(found: Sequence[Morpheme]) -> str:
    return "".join(m.surface if re.fullmatch("[ァ-ー]+", m.surface) else m.reading for m in found)


def in_romaji(found: Sequence[Morpheme], *, macrons: bool) -> str:
    text = ""
    for m in found:
        is_ending = m.tags[0] in ("助動詞", "補助記号", "接尾辞") and m.lemma not in ("です", "だ")
        joins = is_ending or m.tags[1] == "接続助詞" or text.endswith("っ") or m.surface == "だ"
        said = _PARTICLES.get(m.surface, m.reading) if m.tags[0] == "助詞" else m.reading
        text += said if joins else " " + said
    text = romanised(text.strip(), HEPBURN if macrons else KUNREI)
    if macrons:
        text = re.sub("o[ou]", "ō", text).replace("uu", "ū")
    return text.translate(str.maketrans("。、？！", ".,?!")).capitalize()


STYLES: dict[str, Callable[[list[Morpheme]], str]] = {
    "ordinary": lambda found: "".join(m.surface for m in found),
    "kana": in_kana,
    "kana, spaced": lambda found: " ".join(in_kana(p.morphemes) for p in phrases(found)),
    "Hepburn": lambda found: in_romaji(found, macrons=True),
    "Kunrei": lambda found: in_romaji(found, macrons=False),
}


def words(found: Sequence[Morpheme]) -> list[str]:
    return [m.normal for m in with_numbers_spelt(found) if m.tags[0] != "補助記号"]


def recovered(wanted: list[str], got: list[str]) -> int:
    return sum(min(wanted.count(word), got.count(word)) for word in set(wanted))


def main(corpora: str, size: str = "2000", shown: str = "0") -> None:
    analysed = map(morphemes, sentences(Path(corpora), held_out=True))
    sample = [found for found in analysed if not re.search("[A-zＡ-ｚ]", in_kana(found))][
        : int(size)
    ]
    total = sum(len(words(found)) for found in sample)
    read("ほんをよむ")
    print(f"{len(sample)} sentences, {total} words")
    for style, typed in STYLES.items():
        right = alone = 0
        times, misses = [], []
        for found in sample:
            text, started = typed(found), time.process_time()
            got = [m for sentence in read(text) for m in sentence]
            times.append(time.process_time() - started)
            right += recovered(words(found), words(got))
            alone += recovered(words(found), words(morphemes(text)))
            if words(found) != words(got):
                misses.append(f"    {text}  {' '.join(m.surface for m in got)}")
        shares = f"words {right / total:.1%} (Sudachi alone {alone / total:.1%})"
        whole = f"sentences {1 - len(misses) / len(sample):.1%}"
        print(f"{style}: {shares}, {whole}, median {statistics.median(times) * 1000:.1f} ms")
        print("".join(f"{miss}\n" for miss in misses[: int(shown)]), end="")
    ranks = []
    for phrase in (p for found in sample for p in phrases(found) if p.category in ("noun", "verb")):
        word = morphemes(phrase.lemma)
        guesses = spellings(romanised("".join(m.reading for m in word), KUNREI))
        ranks.append([words(morphemes(guess)) == words(word) for guess, _ in guesses])
    first, three = (statistics.mean(any(rank[:n]) for rank in ranks) for n in (1, 3))
    print(f"{len(ranks)} nouns and verbs alone, in romaji: first {first:.1%}, in three {three:.1%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
