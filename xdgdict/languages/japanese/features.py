"""What the Japanese scorer sees of a phrase. Training and use share this module."""

import re
from typing import NamedTuple

from xdgdict.languages.japanese.phrases import Phrase, spelt
from xdgdict.learning.tables import feature_key

# The link of 早く or 読み、: no particle, but a form that leans on a later predicate.
CONTINUATIVE = "〜"
FEATURES_A_PHRASE = 12
_VOICED = re.compile("^(で|だら|だり)")
_UNVOICED = {"で": "て", "だら": "たら", "だり": "たり"}


class Seen(NamedTuple):
    """A phrase as the scorer's input. A `link` of None is hidden, for the scorer to guess."""

    word: int
    features: tuple[int, ...]
    link: str | None


def link_of(phrase: Phrase) -> str:
    """The link in one spelling for all verbs: 読んで has て, as 書いて does."""
    if not phrase.particles:
        return CONTINUATIVE if phrase.form == "連用形" else ""
    if phrase.form == "連用形":
        return _VOICED.sub(lambda voiced: _UNVOICED[voiced[0]], phrase.link)
    return phrase.link


def word_of(phrase: Phrase) -> int:
    return feature_key("0" if phrase.head.tags[1] == "数詞" else phrase.head.normal)


def seen(phrase: Phrase, *, hide_link: bool = False) -> Seen:
    head, content = phrase.head, phrase.content or phrase.words
    tail = [morpheme.normal for morpheme in phrase.tail]
    is_counted = any(morpheme.tags[1] == "数詞" for morpheme in content)
    features = [
        f"kind {phrase.category} {' '.join(head.tags[:3])} {is_counted}",
        f"lemma {phrase.lemma}",
        f"last {content[-1].normal}",
        f"first {content[0].normal if len(content) > 1 else ''}",
        f"letter {head.normal[-1:]} {len(content) > 1}",
        f"tail {spelt(phrase.tail)}",
        *(f"tail{place} {tail[place] if place < len(tail) else ''}" for place in range(3)),
        f"ending {''.join(tail[-1:])}",
        f"form {phrase.form}",
        f"marks {spelt(phrase.opening)} {spelt(phrase.marks).replace('。', '')}",
    ]
    keys = tuple(map(feature_key, features))
    return Seen(word_of(phrase), keys, None if hide_link else link_of(phrase))


def nameless(phrase: Seen) -> Seen:
    """As if its word were unknown: only its kind, tail and link are left."""
    return Seen(0, (phrase.features[0], 0, 0, 0, 0, *phrase.features[5:]), phrase.link)


def hidden_word(*, is_last: bool) -> Seen:
    """Stands for a word that the scorer is to guess."""
    return Seen(0, (feature_key(f"hidden {is_last}"), *[0] * (FEATURES_A_PHRASE - 1)), None)


END = Seen(0, (feature_key("end"), *[0] * (FEATURES_A_PHRASE - 1)), "")
