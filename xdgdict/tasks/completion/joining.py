"""The joining rules: the form that a word takes before each link, or that it has none."""

import re
from functools import lru_cache
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.conjugation import Kind, variants, word_kind
from xdgdict.languages.japanese.deconjugation import Deconjugation, deconjugate
from xdgdict.languages.japanese.features import CONTINUATIVE, link_of
from xdgdict.languages.japanese.inflection import fits, kind_named
from xdgdict.languages.japanese.phrases import FINITE, Phrase, one_phrase
from xdgdict.languages.japanese.steps import BARE_STEMS

# Offered after any predicate, however rarely the corpus has them there.
BASIC_LINKS = ("て", "ても", "ば", "と")
STEMS = ("stem", *BARE_STEMS)

_STEP_BEFORE = {"て": "te", "ば": "ba", "たら": "tara", "たり": "tari", "ながら": "while"}
_PARTICLE = re.compile(
    "について|として|にとって|に対して|によって|"
    "こと|ても|でも|までに|ので|のに|から|まで|より|たら|だら|たり|だり|ながら|なら|しか|こそ|さえ|すら"
    "|けれども?|けど|って|とか|だけ|など|."
)


class Joined(NamedTuple):
    form: str
    function_words: tuple[str, ...]

    @property
    def text(self) -> str:
        return self.form + "".join(self.function_words)


@lru_cache(maxsize=8192)
def phrase_of(word: str) -> Phrase:
    return one_phrase(morphemes(word))


def reading_of(phrase: Phrase, text: str) -> Deconjugation | None:
    """How an inflected word was made; by preference from the lemma that Sudachi gives it."""
    if not phrase.tail and text == phrase.lemma and fits(text, word_kind(text)):
        return Deconjugation(text, word_kind(text), ())
    readings = [found for found in deconjugate(text) if found.steps != ("imperative",)]
    readings = readings or deconjugate(text)
    same_lemma = [reading for reading in readings if reading.lemma == phrase.lemma]
    named = [r for r in same_lemma if r.kind is kind_named(phrase.content[-1].conjugation, r.lemma)]
    return next(iter(named + same_lemma + readings), None)


@lru_cache(maxsize=8192)
def joined(word: str, link: str) -> Joined | None:
    phrase = phrase_of(word)
    if phrase.particles:
        return Joined(word, ()) if link == link_of(phrase) else None
    step = next((step for start, step in _STEP_BEFORE.items() if link.startswith(start)), None)
    if not phrase.form:
        return None if step else _added(word, link.removeprefix(CONTINUATIVE))
    is_finite = phrase.form in FINITE
    if link == CONTINUATIVE:
        if not is_finite:
            return _added(word, "") if phrase.form == "連用形" else None
        step = "stem" if phrase.category == "verb" else "adverbial"
    elif link == "に" and is_finite and phrase.category == "verb":
        step = "stem"  # 買いに 行く
    if step:
        return _inflected(phrase, word, step, link.removeprefix(CONTINUATIVE), is_finite)
    # A stem may be a noun too, and 早く takes は or も.
    is_open = is_finite or phrase.form in ("連用形", "語幹") or not link
    return _added(word, link) if is_open else None


def _added(form: str, link: str) -> Joined:
    return Joined(form, tuple(_PARTICLE.findall(link)))


def _inflected(phrase: Phrase, word: str, step: str, link: str, is_finite: bool) -> Joined | None:
    reading = reading_of(phrase, word)
    if not reading or reading.kind is Kind.COPULA or (is_finite and phrase.tail and step == "stem"):
        return None
    steps = [taken for taken in reading.steps if taken not in STEMS]
    ending = next((start for start, made in _STEP_BEFORE.items() if made == step), "")
    for pieces in variants(reading.lemma, [*steps, step], reading.kind):
        text = "".join(pieces)
        if is_finite or text.startswith(word):
            cut = len(text) - len(ending)
            return _added(text[:cut], text[cut:] + link[len(ending) :])
    return None
