"""Japanese sentences as the scorer's training examples, whole and stripped to content words."""

import json
import random
import zlib
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

from scripts.corpora.readers import rows, trees
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.features import Seen, link_of, seen
from xdgdict.languages.japanese.phrases import Phrase, one_phrase, phrases, spelt

UNKNOWN_HEAD = -1


class LabelledSentence(NamedTuple):
    text: str
    phrases: list[Phrase]
    heads: list[int]  # the last phrase's is the number of phrases


class Example(NamedTuple):
    inputs: list[Seen]
    links: list[str]
    heads: list[int]


def is_held_out(text: str) -> bool:
    return zlib.crc32(text.encode()) % 80 == 0


def tatoeba(corpora: Path) -> list[str]:
    return sorted({row[0] for row in rows(corpora / "tatoeba-ja-en.tsv.gz")})


def labelled(texts: Sequence[str], folder: Path) -> Iterator[LabelledSentence]:
    """Each text's phrases, with the heads that scripts/train/label_japanese.py found, if any."""
    with (folder / "trees.jsonl").open(encoding="utf-8") as file:
        arcs = dict(map(json.loads, file))
    for text in texts:
        found = phrases(morphemes(text))
        if not any(mark.tags[1] == "句点" for phrase in found[:-1] for mark in phrase.marks):
            yield LabelledSentence(text, found, phrase_heads(found, arcs.get(text, [])))


def treebank(corpora: Path, *, for_training: bool) -> Iterator[LabelledSentence]:
    """Every second sentence of UD Japanese GSD is learned from; the others are measured on."""
    for tree in list(trees(corpora / "ud-japanese-gsd-dev.conllu.gz"))[for_training::2]:
        text = "".join(tree.words)
        starts = [0, *accumulate(map(len, tree.words))]
        arcs = [(starts[i], starts[head - 1 if head else i]) for i, head in enumerate(tree.heads)]
        found = phrases(morphemes(text))
        yield LabelledSentence(text, found, phrase_heads(found, arcs))


def phrase_heads(found: Sequence[Phrase], arcs: Sequence[tuple[int, int]]) -> list[int]:
    """From arcs between words' offsets. A phrase whose head is not to its right gets none."""
    owner = {
        offset: number
        for number, phrase in enumerate(found)
        for offset in range(phrase.words[0].start, phrase.words[-1].end)
    }
    heads = [UNKNOWN_HEAD] * len(found)
    for dependent, head in arcs:
        if dependent in owner and owner.get(head, 0) > owner[dependent]:
            heads[owner[dependent]] = owner[head]
    return [*heads[:-1], len(found)]


def whole(sentence: LabelledSentence) -> Example:
    links = [link_of(phrase) for phrase in sentence.phrases]
    return Example([seen(phrase) for phrase in sentence.phrases], links, sentence.heads)


def stripped(sentence: LabelledSentence, chance: random.Random, reduce: float) -> Example:
    """As someone might give it to `complete`: nouns bare, and some predicates uninflected."""
    words: list[tuple[str, str]] = []
    places = []
    for number, phrase in enumerate(sentence.phrases, 1):
        places.append(len(words))
        words += _typed(phrase, chance, reduce, is_last=number == len(sentence.phrases))
    places.append(len(words))
    heads = [UNKNOWN_HEAD] * len(words)
    for head, (first, after) in zip(sentence.heads, pairwise(places), strict=True):
        heads[first : after - 1] = range(first + 1, after)
        heads[after - 1] = UNKNOWN_HEAD if head == UNKNOWN_HEAD else places[head]
    inputs = [_alone(word, place == len(words)) for place, (word, _) in enumerate(words, 1)]
    links = [
        link if it.link is None else it.link for it, (_, link) in zip(inputs, words, strict=True)
    ]
    return Example(inputs, links, heads)


def _typed(
    phrase: Phrase, chance: random.Random, reduce: float, is_last: bool
) -> list[tuple[str, str]]:
    """The words that stand for a phrase, each with the link that should be added to it."""
    link = link_of(phrase)
    is_noun = phrase.category == "noun" and not phrase.is_predicate
    if not is_last and is_noun and not link.startswith("な"):
        return [(spelt(phrase.content + phrase.tail), link)]
    is_simple = phrase.category != "noun" and all(m.tags[0] != "形状詞" for m in phrase.tail)
    if not is_last and phrase.content and (is_simple or is_noun) and chance.random() < reduce:
        as_stem = not phrase.tail and chance.random() < 0.3
        return [(spelt(phrase.content) if as_stem else phrase.lemma, link)]
    # 学生で ある and 行かなければ ならない may come as two words.
    for place, (before, morpheme) in enumerate(pairwise(phrase.words), 1):
        is_word = morpheme.tags[0] in ("動詞", "形容詞", "形状詞") and before.surface != "て"
        if is_word and place >= len(phrase.content) and chance.random() < 0.5:
            return [(spelt(phrase.words[:place]), ""), (spelt(phrase.words[place:]), link)]
    return [(phrase.text, link)]


@cache
def _alone(word: str, is_last: bool) -> Seen:
    phrase = one_phrase(morphemes(word))
    return seen(phrase, hide_link=not is_last and not phrase.particles)
