"""What joins a noun to the word before it: a missing の or と, and これ for この."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import log

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.features import seen as as_seen
from xdgdict.languages.japanese.kana.counts import counts, key
from xdgdict.languages.japanese.phrases import Phrase, phrases, spelt
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.languages.japanese.scorer import scorer
from xdgdict.languages.japanese.usage import is_nominal, is_number, seen
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.tables import Table, WordList
from xdgdict.tasks.diagnosis.japanese.repair import MISSING_PARTICLE, WRONG_FORM, Repair, explained
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

_ALIKE = WordList("ja.listed-alike")
_DISHES = WordList("ja.dishes")
_POSITIONS = WordList("ja.positions")
_ADVERBS_TOO = WordList("ja.people-without-a-particle")
_NEVER_COMPOUNDED = Table("ja.never-compounded", str)
_DETERMINERS = Table("ja.determiners", str)
# In nats: how much likelier than a compound the two nouns must be to have の between them.
_APART = {"polite": 1.5, "plain": 4.5}
_LINKS = ("の", "と", "は", "が", "を", "に", "で")
# How far behind the scorer's favourite の and と may be, by how well the nouns' classes suit them.
_LENIENCY = 1.5
_FAMILIAR = 8
_BORROWED = re.compile("[一-鿿]{2,}|[ァ-ー]+")
_ALSO_NOUNS = ("家", "車", "本", "店")


def noun_repairs(sentence: Sentence) -> Iterator[Repair]:
    for place, phrase in enumerate(sentence.phrases):
        yield from _of_a_determiner(sentence, place)
        first, after = sentence.content(place)
        if phrase.category == "noun" and not is_number(phrase):
            cuts = list(range(first + 1, after))
            is_bare = not (phrase.tail or phrase.particles or phrase.marks)
            cuts += [after] * (is_bare and after < len(sentence.morphemes))
            for cut in cuts:
                yield from _between(sentence, place, cut)


def _of_a_determiner(sentence: Sentence, place: int) -> Iterator[Repair]:
    """これ本, このの本, このは."""
    phrase, (first, after) = sentence.phrases[place], sentence.content(place)
    later = sentence.words[place + 1] if place + 1 < len(sentence.words) else None
    word = sentence.typed(first, after)
    if not later or phrase.marks or phrase.tail:
        return
    is_before_noun = later.phrase.category == "noun" and not later.is_adverbial
    if word in _DETERMINERS and not phrase.link and is_before_noun and sentence.is_polite:
        # これ、本です drops は instead.
        if (
            later.phrase.link in ("は", "が", "を", "も", "に", "で")
            and later.classes & {"con", "loc", "hum"}
            and "hum/pro" not in later.classes
            and later.phrase.head.tags[0] != "代名詞"
        ):
            yield explained(
                WRONG_FORM, sentence, (first, after), _DETERMINERS[word], "pronoun before a noun"
            )
    elif phrase.category == "adnominal" and word in _DETERMINERS.values():
        if phrase.link == "の" and is_before_noun:
            yield explained(WRONG_FORM, sentence, (first, after + 1), word, "pronoun before a noun")
        elif phrase.link in ("は", "が", "を", "も"):
            pronoun = next(pronoun for pronoun, each in _DETERMINERS.items() if each == word)
            yield explained(WRONG_FORM, sentence, (first, after), pronoun, "determiner alone")


def _between(sentence: Sentence, place: int, cut: int) -> Iterator[Repair]:
    found = sentence.morphemes
    left, right = found[cut - 1], found[cut]
    second = found[cut + 1] if right.tags[0] == "接頭辞" and cut + 1 < len(found) else right
    is_suffix = second.tags[0] == "接尾辞" and second.surface not in (*_POSITIONS, *_ALSO_NOUNS)
    if (
        right.normal == "一緒"
        and is_nominal(left)
        and "hum" in _classes(sentence, left)
        and left.normal not in _ADVERBS_TOO
    ):
        names = {
            "word": sentence.typed(sentence.content(place)[0], cut),
            "head": sentence.typed(cut, cut + 1),
        }
        yield explained(MISSING_PARTICLE, sentence, (cut, cut), "と", "missing と", **names)
    if not (is_nominal(left) and is_nominal(second)) or is_suffix or second.tags[1] == "数詞":
        return
    split = [*phrases(found[:cut]), *phrases(_as_noun(found[cut:]))]
    at = len(phrases(found[:cut])) - 1
    one, other = (KnownPhrase.of(p, sentence.lexicon, " ") for p in split[at : at + 2])
    if other.phrase.category not in ("noun", "verb") or not _are_apart(
        sentence, one, other, second
    ):
        return
    if not (links := _joining(sentence, split, at, one, other)):
        return
    names = {
        "word": sentence.typed(sentence.content(place)[0], cut),
        "head": sentence.typed(cut, cut + len(other.phrase.content)),
    }
    repairs = [
        explained(
            MISSING_PARTICLE,
            sentence,
            (cut, cut),
            link,
            f"missing {link}" if link in "のと" else "missing case",
            **names,
        )
        for link in links
    ]
    yield replace(repairs[0], alternatives=tuple(repairs[1:]))


def _as_noun(later: Sequence[Morpheme]) -> list[Morpheme]:
    """Sudachi takes the 上 of 机上 for a suffix."""
    first = later[0]
    is_position = first.tags[0] == "接尾辞"
    return [
        replace(first, tags=("名詞", "普通名詞", "一般", "*"), reading="")
        if is_position
        else first,
        *later[1:],
    ]


def _classes(sentence: Sentence, noun: Morpheme) -> frozenset[str]:
    return sentence.lexicon.classes(noun.surface, "", noun.tags)


def _are_apart(sentence: Sentence, one: KnownPhrase, other: KnownPhrase, right: Morpheme) -> bool:
    """Whether the two nouns are neither a compound, nor words that need nothing between them."""
    left = one.phrase.content[-1]
    is_amount = "num" in one.classes and "hum/pro" not in one.classes and "money" not in one.classes
    if (
        is_amount
        or one.classes & {"div", "colour"}
        or left.surface.isascii()
        or right.normal == "一緒"
    ):
        return False
    is_person = "hum" in one.classes and one.phrase.head.normal not in _ADVERBS_TOO
    if _are_alike(one, other) and not _is_compound(sentence, left, right):
        is_dish = right.normal in _DISHES and (
            "drink" not in one.classes or "drink" in other.classes
        )
        return sentence.is_polite and not is_dish
    if "tim" in one.classes and not one.classes & {"hum", "loc", "con"}:
        return sentence.is_polite and _is_of_that_time(one, other)
    if _is_compound(sentence, left, right):
        return False
    if right.surface in _POSITIONS and other.phrase.link[:1] in tuple("にでへをか"):
        return sentence.is_polite and bool(one.classes & {"con", "loc", "hum"})
    if (
        one.is_adverbial and not is_person and "loc/ins" not in one.classes
    ) or "tim/rel" in other.classes:
        return False
    if right.tags[2] == "人名" or (left.tags[2] == "人名" and "hum" in other.classes):
        return False
    if left.surface.endswith(("たち", "達", "ら")) and "hum" in other.classes:
        return False  # 私たち学生
    is_someone = is_person and (
        one.classes & {"relative", "hum/pro", "友達"} or left.normal == "さん"
    )
    if is_someone and sentence.is_polite and other.classes & {"con", "loc", "action"}:
        return True
    rows = ((first.split(), second.split()) for first, second in _NEVER_COMPOUNDED.rows())
    if any(one.classes.intersection(a) and other.classes.intersection(b) for a, b in rows):
        return sentence.is_polite
    is_rare = min(counts()[key("normal", m.normal)] for m in (left, right)) < _FAMILIAR
    # Chinese words and loanwords make new compounds freely: 論文作成.
    is_free = bool(_BORROWED.fullmatch(left.surface) and _BORROWED.fullmatch(right.surface))
    if is_rare or (not is_person and (is_free or len(one.phrase.content) > 1)):
        return False
    opening = log((seen("before の", left.normal) + 1) / (seen("opens", left.normal) + 1))
    closing = log((seen("after の", right.normal) + 1) / (seen("closes", right.normal) + 1))
    needed = _APART["polite" if sentence.is_polite else "plain"]
    return min(opening, closing) > -1 and opening + closing > needed


def _is_of_that_time(time: KnownPhrase, noun: KnownPhrase) -> bool:
    """昨日のテストは, 明日の朝; but 今日テストがある."""
    is_event = bool(noun.classes & {"meeting", "exam", "weather"}) and noun.phrase.link == "は"
    is_part = "time-of-day" in noun.classes and time.phrase.head.normal in ("昨日", "明日")
    return (
        (is_event or is_part)
        and "tim/rel" in time.classes
        and time.phrase.head.normal not in ("今", "毎日", "最近")
    )


def _is_compound(sentence: Sentence, left: Morpheme, right: Morpheme) -> bool:
    """つくえ上 is not the word 机上."""
    typed = sentence.text[left.start : right.end]
    is_listed = jmdict.words(typed) or (
        typed == spelt([left, right]) and jmdict.words(left.normal + right.normal)
    )
    return bool(is_listed) or seen("compound", left.normal, right.normal) > 1


def _are_alike(one: KnownPhrase, other: KnownPhrase) -> bool:
    are_named = all(word.phrase.content[-1].normal == "さん" for word in (one, other))
    kinds = (set(names.split("/")) for names in _ALIKE)
    return are_named or any(kind & one.classes and kind & other.classes for kind in kinds)


def _joining(
    sentence: Sentence, split: list[Phrase], at: int, one: KnownPhrase, other: KnownPhrase
) -> list[str]:
    """The likeliest particle, and then と or の where that could be meant too."""
    odds = scorer().odds([as_seen(p, hide_link=n == at) for n, p in enumerate(split)])[at]
    weights = {link: odds.link(link) for link in _LINKS}
    if _are_alike(one, other):
        is_owner = "hum" in one.classes and weights["の"] > weights["と"] + _LENIENCY
        if "hum/pro" in one.classes:
            return ["の", "と"] if weights["の"] + _LENIENCY > weights["は"] else []
        return ["の", "と"] if is_owner else ["と", "の"] if "hum" in one.classes else ["と"]
    line = sentence.lexicon.no_link(one.classes, other.classes) if other.classes else None
    weights["の"] += _LENIENCY * bool(line)
    # A particle is wanted even where the scorer would do without; but casual speech drops cases.
    best = max(weights, key=weights.__getitem__)
    if best != "の" and not sentence.is_polite:
        return []
    return [best] if odds.link(best) > odds.link("") or sentence.is_polite else []
