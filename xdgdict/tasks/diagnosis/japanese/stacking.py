"""Particles too many: two that cannot stand together, or one after an amount."""

from collections.abc import Iterator

from xdgdict.languages.japanese.particles import stack
from xdgdict.languages.japanese.questions import QUESTION_WORDS
from xdgdict.lexicon.tables import WordList
from xdgdict.tasks.diagnosis.japanese.connectives import likeliest_link
from xdgdict.tasks.diagnosis.japanese.counters import amount_of
from xdgdict.tasks.diagnosis.japanese.repair import WRONG_PARTICLE, Repair, explained
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence, is_noun

_TOPICS, _REPLACED, _KEPT = ("も", "は"), ("が", "を"), ("に", "で", "へ", "と", "から")
_AMOUNT_WORDS = ("沢山", "少し", "一杯")
_LASTING = WordList("ja.lasting-verbs")


def stacking_repairs(sentence: Sentence) -> Iterator[Repair]:
    for place, phrase in enumerate(sentence.phrases[:-1]):
        if is_noun(phrase) and len(phrase.particles) == 2:
            yield from _two_particles(sentence, place)
        elif phrase.link in ("が", "を", "に") and not phrase.tail:
            yield from _after_an_amount(sentence, place)


def _two_particles(sentence: Sentence, place: int) -> Iterator[Repair]:
    phrase = sentence.phrases[place]
    first, second = pair = [particle.surface for particle in phrase.particles]
    if not all(particle in (*_TOPICS, *_REPLACED, *_KEPT) for particle in pair):
        return
    # 誰もが is a word, and をも is at home in writing.
    is_literary = phrase.link == "もが" and phrase.head.normal in ("誰", "何", "何れ")
    if is_literary or (phrase.link == "をも" and not sentence.is_polite):
        return
    topic = next((topic for topic in _TOPICS if topic in pair), None)
    if first in _TOPICS and second in ("に", "で", "へ"):
        right, mistake = second + first, "topic before a case"
    elif topic and not set(pair) & set(_KEPT):
        # The が of がは may be a slip for the に of には; and a question word has no は.
        links = [topic, "に" + topic, "で" + topic] if first in _REPLACED else [topic]
        is_asked = phrase.link == "がは" and phrase.head.normal in QUESTION_WORDS
        right = "が" if is_asked else likeliest_link(sentence, place, links, usual=topic)
        mistake = "topic and case" if set(pair) & set(_REPLACED) else "two topics"
        mistake = mistake if right == topic else "two cases" if is_asked else "case before a topic"
    elif not topic and (not stack(phrase.link) or _ends_no_list(sentence, place)):
        right, mistake = likeliest_link(sentence, place, pair), "two cases"
    else:
        return
    between = sentence.link(place)
    yield explained(WRONG_PARTICLE, sentence, between, right, mistake, word=sentence.name(place))


def _ends_no_list(sentence: Sentence, place: int) -> bool:
    """A case follows と only at the end of a list: 父と母とに."""
    is_listed = any(phrase.link == "と" for phrase in sentence.phrases[:place])
    first, second = (particle.surface for particle in sentence.phrases[place].particles)
    return sentence.is_polite and first in ("と", "から") and second != "が" and not is_listed


def _after_an_amount(sentence: Sentence, place: int) -> Iterator[Repair]:
    """りんごを三つを, 二時間に勉強する. Without its noun an amount is one: 三つを選ぶ."""
    phrase, word = sentence.phrases[place], sentence.words[place]
    predicate = sentence.predicate_after(place)
    is_amount = amount_of(phrase) or phrase.head.normal in _AMOUNT_WORDS
    if is_amount and place and phrase.link != "に":
        is_extra = sentence.phrases[place - 1].link == phrase.link and is_noun(
            sentence.phrases[place - 1]
        )
    else:
        is_span = phrase.text.removesuffix(phrase.link).endswith(
            ("時間", "時間半", "分間", "週間", "年間", "日間")
        )
        is_extra = (
            is_span
            and "duration" in word.classes
            and phrase.content[0].tags[1] == "数詞"
            and predicate is not None
            and _lasts(sentence, place, predicate)
        )
    if is_extra:
        name = sentence.name(place)
        yield explained(
            WRONG_PARTICLE, sentence, sentence.link(place), "", "after an amount", word=name
        )


def _lasts(sentence: Sentence, place: int, predicate: int) -> bool:
    """Not a rate (一週間に二回), nor a verb whose slot the span fills (三年間を過ごす)."""
    word, link = sentence.words[predicate], sentence.phrases[place].link
    between = sentence.phrases[place + 1 : predicate]
    is_rate = any(m.tags[1] == "数詞" or m.normal[0] in "一何" for p in between for m in p.content)
    has_span = any(
        slot.case == "まで" and "tim" in slot.classes for p in word.patterns for slot in p.slots
    )
    is_lasting = has_span or word.phrase.head.normal in _LASTING
    is_owned = bool(place) and (
        sentence.phrases[place - 1].link == "の"
        or sentence.phrases[place - 1].category == "adnominal"
    )
    return is_lasting and not is_rate and not is_owned and link != "が"
