"""Counters: the one that suits the noun, and how it sounds after its number."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from xdgdict.languages.japanese import numerals
from xdgdict.languages.japanese.analyser import morphemes, value
from xdgdict.languages.japanese.phrases import Phrase, spelt
from xdgdict.languages.japanese.script import KANJI
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.japanese.repair import WRONG_COUNTER, Repair, explained
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence, is_noun

_NUMBER = re.compile("([0-9０-９一二三四五六七八九十百千]+|何)(.+)")
_DIGITS = re.compile("[0-9０-９]+")
_AFTER_AN_AMOUNT = ("", "も", "しか", "は")
# Beside the usual ones: はちほん, じっぽん, しちにん, and how people say numbers in a hurry.
_OTHER_READINGS = re.compile("はち|じっ|しち|なんわ|さんわ|.*[ぱば]$|.*わ$")


class Counter(NamedTuple):
    reading: str
    counts: str


class Amount(NamedTuple):
    number: str
    counter: str


_COUNTERS = Table("ja.checked-counters", Counter)
_COUNTED = Table("ja.counted-nouns", str)


def amount_of(phrase: Phrase) -> Amount | None:
    found = _NUMBER.fullmatch(spelt(phrase.content))
    return Amount(found[1], found[2]) if found and found[2] in _COUNTERS else None


def counter_repairs(sentence: Sentence) -> Iterator[Repair]:
    for place, phrase in enumerate(sentence.phrases):
        if not (amount := amount_of(phrase)):
            continue
        noun = _counted_noun(sentence, place, amount)
        suiting = [] if noun is None else _suiting(sentence.words[noun].classes)
        between = sentence.content(place)
        typed = sentence.typed(*between)
        if noun is not None and suiting and amount.counter not in suiting:
            counter = next(c for c in suiting if c != "つ" or 0 < (_value(amount) or 1) < 10)
            names = {
                "word": sentence.name(noun),
                "counter": f"{counter}({_COUNTERS[counter].reading})",
                "counts": _COUNTERS[counter].counts,
            }
            right = _written(amount._replace(counter=counter), typed)
            yield explained(WRONG_COUNTER, sentence, between, right, "counter", **names)
        elif not KANJI.search(typed) and not _DIGITS.search(typed):
            right = _written(amount, typed)
            if right != typed and not _OTHER_READINGS.match(typed) and not sentence.is_romaji:
                yield explained(WRONG_COUNTER, sentence, between, right, "sound of a counter")


def _counted_noun(sentence: Sentence, place: int, amount: Amount) -> int | None:
    phrases, link = sentence.phrases, sentence.phrases[place].link
    if link == "の" and amount != ("一", "つ") and place + 1 < len(phrases):
        # 二人の写真 is their photo, and 一枚の紙の本 has a longer noun.
        is_plain = phrases[place + 1].category == "noun" and phrases[place + 1].link != "の"
        return place + 1 if is_plain and amount.counter not in ("人", "名") else None
    if not place or link not in _AFTER_AN_AMOUNT or phrases[place].is_predicate:
        return None
    noun = place - 1
    if phrases[noun].category == "adverb" and noun:
        noun -= 1
    predicate = sentence.predicate_after(place)
    if predicate is None or not is_noun(phrases[noun]) or phrases[noun].has_comma:
        return None
    exists = phrases[predicate].head.normal in ("有る", "居る")
    if phrases[noun].link == "を":
        # 一人 is also “alone”, and 一杯 “a lot”.
        return (
            None
            if amount in (Amount("一", "人"), Amount("一", "杯")) and not sentence.is_polite
            else noun
        )
    is_subject = phrases[noun].link == "が" or (phrases[noun].link in ("は", "も") and exists)
    is_only_noun = exists or sentence.lexicon.transitivity(phrases[predicate].lemma) is False
    is_speaker = "hum/pro" in sentence.words[noun].classes
    return (
        noun if is_subject and is_only_noun and not is_speaker and amount != ("一", "杯") else None
    )


def _suiting(classes: frozenset[str]) -> list[str]:
    """The counters of the first row that fits, the usual one first."""
    rows = (
        counters for nouns, counters in _COUNTED.rows() if not classes.isdisjoint(nouns.split())
    )
    return [counter for counter in next(rows, "").split() if counter in _COUNTERS]


def _value(amount: Amount) -> int | None:
    return None if amount.number == "何" else value(morphemes(amount.number)[0])


def _written(amount: Amount, typed: str) -> str:
    """In kanji, digits or kana, as the learner's amount was."""
    if KANJI.search(typed):
        return amount.number + amount.counter
    said, reading = numerals.counted(
        _value(amount), amount.counter, _COUNTERS[amount.counter].reading
    )
    if digits := _DIGITS.match(typed):
        return digits[0] + reading
    is_how_many = amount == ("何", "つ")
    return "いくつ" if is_how_many else "".join(sound for _, sound in said) + reading


def other_amounts(amount: str, classes: frozenset[str]) -> Iterator[tuple[str, str]]:
    """The same number with each counter that suits a noun of these classes, and its reading."""
    found = _NUMBER.fullmatch(amount)
    for counter in _suiting(classes) if found and found[2] in _COUNTERS else ():
        assert found
        other = Amount(found[1], counter)
        if counter != "つ" or 0 < (_value(other) or 0) < 10:
            yield "".join(other), _written(other, "")
