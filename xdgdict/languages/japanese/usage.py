"""How often native sentences put two words together (scripts/train/japanese_usage.py).

The counts keep a rule from calling an attested pair an error, and weigh particles.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path

import numpy as np

from xdgdict.languages.japanese.analyser import Morpheme, morphemes
from xdgdict.languages.japanese.phrases import Phrase, phrases
from xdgdict.languages.japanese.roles import is_potential
from xdgdict.learning.tables import feature_key
from xdgdict.learning.weights import byte_planes, from_byte_planes, read_weights, write_weights

PATH = Path(__file__).with_name("usage.npz")

_VOICES = {"れる", "られる", "せる", "させる", "貰う"}


def seen(*parts: str) -> int:
    """`parts` are as `_uses` gives them."""
    keys, counts = _stored()
    key = np.uint32(feature_key("\t".join(parts)))
    place = int(keys.searchsorted(key))
    return int(counts[place]) if place < len(keys) and keys[place] == key else 0


def noun_name(noun: Phrase) -> str:
    """A number counts as its counter."""
    return f"0{noun.content[-1].normal}" if is_number(noun) else noun.head.normal


def predicate_name(predicate: Phrase) -> str:
    """A voice that changes the cases makes another predicate."""
    voices = sorted(predicate.auxiliaries & _VOICES) + ["可能"] * is_potential(predicate)
    return "+".join([predicate.head.normal, *voices])


@lru_cache(maxsize=1024)
def verb_name(lemma: str) -> str:
    return predicate_name(phrases(morphemes(f"それを{lemma}。"))[-1])


def is_number(phrase: Phrase) -> bool:
    return any(m.tags[1] == "数詞" for m in phrase.content)


def is_nominal(morpheme: Morpheme) -> bool:
    return morpheme.tags[0] in ("名詞", "代名詞", "接尾辞") and morpheme.form == "*"


def company(sentence: Sequence[Phrase], place: int) -> list[tuple[str, ...]]:
    """The words around a noun, under which its particle is counted."""

    def name(at: int) -> str:
        if not 0 <= at < len(sentence):
            return ""
        return (
            noun_name(sentence[at])
            if sentence[at].category == "noun"
            else predicate_name(sentence[at])
        )

    verb = next(
        (at for at in range(place + 1, len(sentence)) if sentence[at].category == "verb"),
        len(sentence) - 1,
    )
    noun = name(place)
    return [
        ("next", noun, name(place + 1)),
        ("verb", noun, name(verb)),
        ("previous", name(place - 1), noun),
        ("last", noun, name(len(sentence) - 1)),
        ("next two", noun, name(place + 1), name(place + 2)),
        ("any noun", name(place + 1), name(place + 2)),
    ]


def learn(sentences: Iterable[Sequence[Phrase]]) -> None:
    """Count, and replace the shipped file."""
    counts = Counter(feature_key("\t".join(use)) for each in sentences for use in _uses(each))
    keys, values = np.array(sorted(counts.items()), dtype=np.uint32).T
    gaps = np.diff(keys, prepend=np.uint32(0))
    write_weights(PATH, {"gaps": byte_planes(gaps), "counts": byte_planes(values)})


def _uses(sentence: Sequence[Phrase]) -> Iterator[tuple[str, ...]]:
    for place, phrase in enumerate(sentence[:-1]):
        if phrase.category != "noun" or phrase.is_predicate:
            continue
        noun, link, later = noun_name(phrase), phrase.link, sentence[place + 1 :]
        yield "noun", noun, link
        yield from ((*words, link) for words in company(sentence, place))
        if link != "の" and (predicate := next(filter(_governs, later), None)):
            yield "case", noun, link, predicate_name(predicate)
            yield "predicate", link, predicate_name(predicate)
    found = [morpheme for phrase in sentence for morpheme in phrase.morphemes]
    for first, second in pairwise(found):
        if is_nominal(first) and is_nominal(second) and first.tags[1] != "数詞":
            yield "compound", first.normal, second.normal
            yield "opens", first.normal
            yield "closes", second.normal
        elif is_nominal(first) and second.surface == "の":
            yield "before の", first.normal
        elif first.surface == "の" and is_nominal(second):
            yield "after の", second.normal


def _governs(phrase: Phrase) -> bool:
    """An adjective before a noun, or as an adverb, seldom takes the nouns before it."""
    is_finished = bool(phrase.marks or phrase.tail) or phrase.link not in ("", "な", "に")
    return phrase.is_predicate and (phrase.category == "verb" or is_finished)


@cache
def _stored() -> tuple[np.ndarray, np.ndarray]:
    arrays = read_weights(PATH)[1]
    keys = from_byte_planes(arrays["gaps"]).cumsum(dtype=np.uint32)
    return keys, from_byte_planes(arrays["counts"]).astype(np.uint32)
