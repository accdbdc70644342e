"""Words of time that say whether a sentence is about the past or the future."""

from typing import Literal

from xdgdict.languages.japanese.phrases import Phrase, spelt
from xdgdict.lexicon.tables import WordList

Tense = Literal["past", "future"]

_PAST, _FUTURE = WordList("ja.past-times"), WordList("ja.future-times")
_EARLIER_LIFE = WordList("ja.earlier-ages")
_SPANS = ("年", "月", "箇月", "週間", "日", "時間", "分")


def tense_of(phrase: Phrase, before: Phrase | None = None) -> Tense | None:
    """昨日, 三年前 and 子供のとき are past; 来週 is future."""
    if not phrase.content:
        return None
    first, last = phrase.content[0], phrase.content[-1]
    names = {spelt(phrase.content), first.normal if len(phrase.content) == 1 else ""}
    if any(name in _PAST for name in names):
        return "past"
    if any(name in _FUTURE for name in names):
        return "future"
    # 出発の三日前 is counted from something else than now.
    is_relative = before is not None and (
        before.link == "の" or (before.is_predicate and not before.marks)
    )
    if last.normal == "前" and first.tags[1] == "数詞" and phrase.content[-2].normal in _SPANS:
        return None if is_relative or phrase.content[-2].normal in ("分", "時間") else "past"
    is_age = before is not None and before.head.normal in _EARLIER_LIFE and not before.marks
    return "past" if is_age and first.normal in ("時", "頃") else None
