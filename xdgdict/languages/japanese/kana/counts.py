"""How likely a word is after another, from counts that are kept under hashed keys."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

import numpy as np

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.learning.weights import byte_planes, from_byte_planes, read_weights, write_weights

PATH = Path(__file__).with_name("counts.npz")

_HIRAGANA = "".join(map(chr, range(ord("ぁ"), ord("ゖ") + 1)))
_FUNCTION_TAGS = ("助詞", "助動詞", "補助記号")
_DISCOUNT = 0.85
# Left for sequences that no native writes, so that a learner's 書きて is still read as typed.
_FOR_MISTAKES = 0.03
_FOR_ANYTHING = 0.003
_FROM_OTHER_FORMS = 0.3
_TOPIC_WEIGHT = 0.6


def key(*parts: str) -> int:
    return crc32("\t".join(parts).encode())


def _pair(first: int, second: int) -> int:
    return (first * 0x9E3779B1 + second) & 0xFFFFFFFF


_FOLLOWERS, _TOKENS, _CONTENT_WORDS = key("followers"), key("tokens"), key("content words")


class Keys(NamedTuple):
    """The names under which a morpheme is counted, from the narrowest to the widest."""

    token: int  # this form, spelt and read so
    word: int  # all its forms; 0 for a function word
    group: int  # words that inflect alike, in this form; a function word is a group by itself
    family: int  # the group in all forms
    shape: int  # its part of speech and rough form


START = Keys(key("start"), 0, key("start group"), 0, key("start shape"))


@lru_cache(maxsize=4096)
def _class_keys(tags: tuple[str, ...], conjugation: str, form: str, lemma: str) -> tuple[int, ...]:
    family = (*tags, conjugation, lemma)
    return key("group", *family, form), key("family", *family), key("shape", tags[0], form[:2])


def keys(m: Morpheme) -> Keys:
    is_function = m.tags[0] in _FUNCTION_TAGS
    is_group_of_one = is_function or (m.conjugation == "サ行変格" and len(m.lemma) == 2)
    group, family, shape = _class_keys(m.tags, m.conjugation, m.form, m.lemma * is_group_of_one)
    kanji = m.surface.rstrip(_HIRAGANA)
    kanji_reading = m.reading[: len(m.reading) - len(m.surface) + len(kanji)]
    word = 0 if is_function else _pair(family, key(m.lemma, kanji_reading))
    return Keys(_pair(group, key(m.lemma, m.surface, m.reading)), word, group, family, shape)


def learn(sentences: Iterable[Sequence[Morpheme]]) -> None:
    """Count, and replace the shipped file."""
    counts: Counter[int] = Counter()
    topics: Counter[int] = Counter()
    for sentence in sentences:
        before, topic = START, 0
        counts.update((START.token, START.group, START.shape))
        for morpheme in sentence:
            current = keys(morpheme)
            for first, second in ((before.token, current.token), (before.group, current.group)):
                counts[_pair(first, _FOLLOWERS)] += _pair(first, second) not in counts
                counts[_pair(first, second)] += 1
            counts.update((*current, _TOKENS, _pair(before.shape, current.group)))
            counts.update((key("lemma", morpheme.lemma), key("normal", morpheme.normal)))
            if current.word:
                counts[_CONTENT_WORDS] += 1
                topics[_pair(topic, current.word)] += bool(topic)
            before, topic = current, current.word or topic
    counts.update({pair: count for pair, count in topics.items() if count > 1})
    del counts[0]
    names, values = np.array(sorted(counts.items()), dtype=np.uint32).T
    gaps = np.diff(names, prepend=np.uint32(0))  # they compress better than the keys
    write_weights(PATH, {"planes": np.concatenate([byte_planes(gaps), byte_planes(values)])})


class Counts:
    def __init__(self) -> None:
        gaps, values = map(from_byte_planes, np.split(read_weights(PATH)[1]["planes"], 2))
        self._counts: dict[int, int] = dict(
            zip(gaps.cumsum().tolist(), values.tolist(), strict=True)
        )
        self._transitions: dict[tuple[int, int], float] = {}

    def __getitem__(self, name: int) -> int:
        return self._counts.get(name, 0)

    def share(self, group: int) -> float:
        return (self[group] + 0.1) / self[_TOKENS]

    def within_group(self, current: Keys, prior: float, *, is_regular: bool = True) -> float:
        """P(token | its group). `prior` is a count for the word, from outside the corpus."""
        seen = self[current.token] / (self[current.group] + 1)
        in_any_form = (self[current.word] * (1 if is_regular else 0.01) + prior) / (
            self[current.family] + 5
        )
        return (1 - _FROM_OTHER_FORMS) * seen + _FROM_OTHER_FORMS * in_any_form

    def after(self, before: Keys, current: Keys, within_group: float) -> float:
        """P(token | the token before)."""
        groups = before.group, current.group
        if (transition := self._transitions.get(groups)) is None:
            transition = self._transitions[groups] = self._transition(before, current.group)
        return self._smoothed(before.token, current.token, transition * within_group)

    def _transition(self, before: Keys, group: int) -> float:
        anywhere = self.share(group)
        by_shape = (self[_pair(before.shape, group)] + anywhere) / (self[before.shape] + 1)
        by_group = self._smoothed(before.group, group, by_shape)
        return by_group + _FOR_MISTAKES * by_shape + _FOR_ANYTHING * anywhere

    def _smoothed(self, first: int, second: int, otherwise: float) -> float:
        count = self._counts.get
        if not (total := count(first)):
            return otherwise
        seen = max(count(_pair(first, second), 0) - _DISCOUNT, 0)
        return (seen + _DISCOUNT * count(_pair(first, _FOLLOWERS), 1) * otherwise) / total

    def affinity(self, topic: int, word: int) -> float:
        """How much likelier a content word is for the content word before it: 本 … 読む."""
        if not (together := self._counts.get(_pair(topic, word))):
            return 1.0
        expected = self[topic] * self[word] / self[_CONTENT_WORDS]
        return float(max(1.0, (together - 1) / (expected + 0.01)) ** _TOPIC_WEIGHT)


@cache
def counts() -> Counts:
    return Counts()
