"""A tense that the sentence's own word of time rules out."""

from collections.abc import Iterator

from xdgdict.languages.japanese.times import Tense, tense_of
from xdgdict.lexicon.tables import WordList
from xdgdict.tasks.diagnosis.japanese.repair import WRONG_TENSE, Repair, explained
from xdgdict.tasks.diagnosis.japanese.rewording import Ending, ending_of
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

_TIMELESS = WordList("ja.timeless-predicates")
_PRESENT = (
    "今",
    "今日",
    "現在",
    "毎日",
    "最近",
    "今年",
    "今週",
    "今月",
    "今朝",
    "今晩",
    "今夜",
    "もう",
    "未だ",
)


def tense_repairs(sentence: Sentence) -> Iterator[Repair]:
    for place in range(len(sentence.phrases) - 1):
        tense = _tense(sentence, place)
        predicate = _predicate(sentence, place) if tense else None
        ending = None if predicate is None else ending_of(sentence, predicate)
        if predicate is None or not ending or ("past" in ending.steps) == (tense == "past"):
            continue
        if _is_excused(sentence, place, predicate, ending):
            continue
        change = ending.changed(add="past") if tense == "past" else ending.changed(drop="past")
        name = sentence.name(place)
        if sentence.phrases[place].head.normal in ("時", "頃"):
            name = sentence.typed(sentence.content(place - 1)[0], sentence.content(place)[1])
        yield explained(WRONG_TENSE, sentence, *change, f"{tense} time", word=name)


def _tense(sentence: Sentence, place: int) -> Tense | None:
    """That of a phrase that says when the predicate holds, and not since or until when."""
    phrases, words = sentence.phrases, sentence.words
    before = phrases[place - 1] if place else None
    if not (tense := tense_of(phrases[place], before)):
        return None
    link = phrases[place].link
    if phrases[place + 1].words[0].normal in ("以来", "以降", "以前", "以後", "中"):
        return None
    if link == "の":
        after = phrases[place + 1]
        is_event = bool(
            words[place + 1].classes & {"meeting", "exam", "contest", "weather", "show", "journey"}
        )
        predicate = sentence.predicate_after(place)
        is_judged = predicate is not None and phrases[predicate].category.endswith("adjective")
        if is_event and is_judged and after.link == "は":
            return tense
        link = (
            after.link
            if words[place + 1].classes & {"tim/tim", "weekday", "month", "holiday"}
            else link
        )
    if link == "から" and tense == "future" and not any(p.link == "まで" for p in phrases):
        return tense
    return tense if link in ("", "は", "に", "も", "には") and not phrases[place].tail else None


def _predicate(sentence: Sentence, place: int) -> int | None:
    """The first with a tense of its own, unless it is inside a noun phrase or a quotation."""
    predicate = sentence.predicate_after(place)
    while predicate is not None:
        phrase = sentence.phrases[predicate]
        is_purpose = phrase.category == "verb" and phrase.link == "に" and phrase.form == "連用形"
        if not is_purpose and phrase.link not in ("て", "で", "ながら", "てから", "でから"):
            break
        predicate = sentence.predicate_after(predicate)
        # What follows an action may be its result, which lasts: 昨日転んで、足が痛い.
        if predicate is not None and not is_purpose and not _is_action(sentence, predicate):
            return None
    if predicate is None:
        return None
    phrase = sentence.phrases[predicate]
    if predicate + 1 == len(sentence.phrases):
        is_plain_end = phrase.link in ("", "か", "よ", "ね", "よね")
        return predicate if is_plain_end and (sentence.is_whole or sentence.is_polite) else None
    return (
        predicate
        if phrase.auxiliaries & {"ます", "です"} and phrase.link in ("が", "から")
        else None
    )


def _is_action(sentence: Sentence, place: int) -> bool:
    phrase = sentence.phrases[place]
    return (
        phrase.category == "verb"
        and not phrase.auxiliaries - {"ます", "た", "為る"}
        and phrase.head.normal != "有る"
    )


def _is_excused(sentence: Sentence, time: int, predicate: int, ending: Ending) -> bool:
    phrases, phrase = sentence.phrases, sentence.phrases[predicate]
    others = (
        p for p in range(predicate + 1) if p != time and (p > time or not sentence.governs(p))
    )
    for place in others:
        other = phrases[place]
        is_now = other.head.normal in _PRESENT and place > time
        if is_now or (place > time and tense_of(other, phrases[place - 1])) or other.opening:
            return True
    if phrase.head.normal in _TIMELESS or any(m.normal in _TIMELESS for m in phrase.tail):
        return True
    if "past" in ending.steps:
        # 来週に延期した; and a plain past may be a recollection: 明日は休みだった.
        is_goal = phrases[time].link == "に" or (
            phrases[time].link == "の"
            and phrases[time + 1].link == "に"
            and phrase.head.normal == "為る"
            and time + 2 == predicate
        )
        return (is_goal and "tim/rel" in sentence.words[time].classes) or not sentence.is_polite
    # ている may be a result or a record: 去年結婚している.
    is_result = "居る" in phrase.auxiliaries and not (
        sentence.is_polite and sentence.marked(predicate, "を") is not None
    )
    return is_result or (not sentence.is_polite and phrase.category != "verb")
