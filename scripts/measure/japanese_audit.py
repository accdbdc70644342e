"""List what the commonest Japanese words are given in corpus sentences, for a reader to check.

python -m scripts.measure.japanese_audit CORPORA [--words 2000] [--each 3] [--sentences]

A line has a word, and each reading, gloss and definition that it got. Every function word is
listed, however rare. The sentences are Tatoeba's, and the half of GSD that is learned from.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import xdgdict
from scripts.corpora.readers import rows, trees
from xdgdict.languages.japanese.analyser import sudachi_morphemes

_ONE_IN = 8  # of Tatoeba's sentences
_NEWS_WEIGHT = 10  # GSD is small, but nearer to what people read
_FUNCTION_WORDS = ("助詞", "助動詞")
_NOT_WORDS = ("補助記号", "空白")


def corpus(corpora: Path) -> dict[str, int]:
    """Each sentence, and what its words count for."""
    news = list(trees(corpora / "ud-japanese-gsd-dev.conllu.gz"))[1::2]
    everyday = list(rows(corpora / "tatoeba-ja-en.tsv.gz"))[::_ONE_IN]
    return {"".join(tree.words): _NEWS_WEIGHT for tree in news} | {row[0]: 1 for row in everyday}


def occurrences(sentences: dict[str, int], most: int, each: int) -> Iterator[tuple[str, str, int]]:
    """A word, a sentence and its offset there, in few sentences, commonest word first."""
    counts, function_words = Counter[str](), set()
    found: dict[str, list[tuple[str, int]]] = defaultdict(list)
    for text, weight in sentences.items():
        for morpheme in sudachi_morphemes(text):
            word, tag = morpheme.normalized_form(), morpheme.part_of_speech()[0]
            if tag not in _NOT_WORDS:
                counts[word] += weight
                found[word].append((text, morpheme.begin()))
            if tag in _FUNCTION_WORDS:
                function_words.add(word)
    words = [w for n, (w, _) in enumerate(counts.most_common()) if n < most or w in function_words]
    used: set[str] = set()
    for word in reversed(words):
        found[word] = sorted(found[word], key=lambda place: place[0] not in used)[:each]
        used.update(text for text, _ in found[word])
    return ((word, text, start) for word in words for text, start in found[word])


def said(tokens: list[xdgdict.Token], start: int) -> str:
    token = next((token for token in tokens if token.end > start), tokens[-1])
    carrier = token if token.part_of is None else tokens[token.part_of]
    gloss = carrier.translations[0].lemma if carrier.translations else "-"
    whole = f"<{carrier.expression}>" if carrier.expression else ""
    return f"{token.reading}{whole} {gloss} ({(carrier.definition or carrier.note or '')[:40]})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--words", type=int, default=2000)
    parser.add_argument("--each", type=int, default=3)
    parser.add_argument("--sentences", action="store_true", help="show a sentence for each answer")
    options = parser.parse_args()
    dictionary = xdgdict.Dictionary()
    tokens: dict[str, list[xdgdict.Token]] = {}
    answers: dict[str, dict[str, str]] = defaultdict(dict)
    for word, text, start in occurrences(corpus(options.corpora), options.words, options.each):
        if text not in tokens:
            tokens[text] = list(dictionary.lookup(text, source="ja").tokens)
        answers[word].setdefault(said(tokens[text], start), text)
    for word, found in answers.items():
        shown = (
            f"{answer} {text}" if options.sentences else answer for answer, text in found.items()
        )
        print(word, *shown, sep="\t")


if __name__ == "__main__":
    main()
