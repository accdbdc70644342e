"""Links that the words themselves call for, however rare the scorer finds them."""

from collections.abc import Sequence

from xdgdict.languages.japanese.phrases import FINITE
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.lexicon.tables import Table, WordList

_NOMINALISERS = Table("ja.nominalisers", str)
_ENDS_OF_A_SPAN = WordList("ja.ends-of-a-span")
_INTENSIFIERS = WordList("ja.intensifying-adjectives")
_NOT_QUALITIES = ("無い", "良い", "欲しい", "よう", "そう", "同じ")
_POSITIONS = {"loc/pos", "loc/pro", "room"}


def called_for(words: Sequence[KnownPhrase], place: int) -> str | None:
    word, after = words[place], words[place + 1]
    phrase, later = word.phrase, after.phrase
    is_plain = phrase.form in FINITE and not phrase.auxiliaries & {"ます", "です"}
    if phrase.category == "verb" and is_plain and after.is_predicate:
        found = (_NOMINALISERS.get(name) for name in (later.lemma, later.head.normal))
        return next(filter(None, found), None) if not phrase.tail else None
    is_last = place + 2 == len(words)
    if is_last and _is_adjective(word) and _is_adjective(after) and not phrase.tail:
        # 明るく元気な and すごく高い are the scorer's to choose.
        if phrase.category != "i-adjective":
            return "で" if phrase.category == "na-adjective" else None
        return "て" if is_plain and phrase.head.normal not in _INTENSIFIERS else None
    if _is_a_span(words, place):
        return "から"
    return "まで" if place and _is_a_span(words, place - 1) else None


def _is_adjective(word: KnownPhrase) -> bool:
    phrase = word.phrase
    is_either = phrase.category == "noun" and "形状詞" in phrase.head.tags[2]
    return (
        phrase.category.endswith("adjective") or is_either
    ) and phrase.head.normal not in _NOT_QUALITIES


def _is_a_span(words: Sequence[KnownPhrase], place: int) -> bool:
    """Two places or times of one kind, under a predicate that has both ends: 東京 大阪 行く."""
    first, second = words[place : place + 2]
    if first.phrase.link not in ("", "から") or second.phrase.link not in ("", "まで"):
        return False
    if first.is_predicate or second.is_predicate or (first.classes | second.classes) & _POSITIONS:
        return False
    kinds = [kind for kind in _ENDS_OF_A_SPAN if kind in first.classes and kind in second.classes]
    if not kinds or (place and words[place - 1].classes.intersection(kinds)):
        return False
    if "tim" in first.classes:
        return True
    predicate = next(word for word in words[place + 2 :] if word.is_predicate)
    slots = (slot for pattern in predicate.patterns for slot in pattern.slots)
    return any(slot.case == "まで" and slot.fit(second.classes) for slot in slots)
