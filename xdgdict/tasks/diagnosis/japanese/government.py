"""Cases that are wrong whatever the statistics say: by a user's entry, or by a rule of thumb."""

from collections.abc import Iterator
from dataclasses import replace

from xdgdict.lexicon.patterns import Pattern, Slot
from xdgdict.lexicon.tables import WordList
from xdgdict.tasks.diagnosis.japanese.messages import BECOMING
from xdgdict.tasks.diagnosis.japanese.repair import WRONG_PARTICLE, Repair, explained
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence, is_noun

_PUNCTUAL = WordList("ja.punctual-verbs")
_EVENTS = WordList("ja.events")
_CHANGE_THE_CASES = {"れる", "られる", "せる", "させる", "貰う", "頂く"}
_SWAPPED = ("を", "に", "で", "と", "へ", "から")


def government_repairs(sentence: Sentence) -> Iterator[Repair]:
    for place, word in enumerate(sentence.words):
        if not word.is_predicate or word.phrase.auxiliaries & _CHANGE_THE_CASES:
            continue
        for pattern in word.patterns:
            if pattern.is_user and pattern.is_partial:
                yield from _against_an_entry(sentence, place, pattern)
        if word.phrase.head.normal in BECOMING and place:
            yield from _of_becoming(sentence, place)
        if word.phrase.head.normal == "有る":
            yield from _of_an_event(sentence, place)
        if word.phrase.head.normal in _PUNCTUAL:
            yield from _of_a_deadline(sentence, place)


def _against_an_entry(sentence: Sentence, place: int, pattern: Pattern) -> Iterator[Repair]:
    """The entry's case is nowhere, and a noun that fits it has one that nothing accounts for."""
    for slot in pattern.slots:
        if (
            slot.case == "が"
            or sentence.marked(place, slot.case, slot.case + "は", slot.case + "も") is not None
        ):
            continue
        for noun in sentence.arguments(place):
            if _is_unaccounted_for(sentence, noun, place, slot):
                names = {"word": sentence.name(noun), "head": sentence.name(place)}
                repair = explained(
                    WRONG_PARTICLE, sentence, sentence.link(noun), slot.case, "government", **names
                )
                yield replace(repair, source=pattern.place.file_and_line)
                break


def _is_unaccounted_for(sentence: Sentence, noun: int, place: int, slot: Slot) -> bool:
    word, link = sentence.words[noun], sentence.phrases[noun].link
    if link not in _SWAPPED or slot.fit(word.classes) is None or word.is_adverbial:
        return False
    is_adjunct = link in ("で", "から") and "hum" not in word.classes and not slot.fit(word.classes)
    is_companion = link == "と" and "hum" in word.classes
    slots = (each for pattern in sentence.words[place].patterns for each in pattern.slots)
    is_listed = any(s.case == link and s.fit(word.classes) is not None for s in slots)
    return not (is_adjunct or is_companion or is_listed)


def _of_becoming(sentence: Sentence, place: int) -> Iterator[Repair]:
    """医者がなる, where nothing says what anyone becomes."""
    word, phrase = sentence.words[place - 1], sentence.phrases[place - 1]
    has_result = any(
        (p.link in ("に", "と", "には", "にも") and "tim" not in w.classes)
        or (p.category == "adverb" and p.head.normal in ("どう", "そう", "こう"))
        for p, w in zip(sentence.phrases[:place], sentence.words, strict=False)
    )
    is_role = (
        bool(word.classes & {"hum", "illness", "season", "num"}) and "hum/pro" not in word.classes
    )
    is_marked = phrase.link in ("が", "を", "で", "") and not phrase.tail and not phrase.marks
    if is_marked and is_role and is_noun(phrase) and not has_result:
        yield explained(
            WRONG_PARTICLE,
            sentence,
            sentence.link(place - 1),
            "に",
            "becoming",
            word=sentence.name(place - 1),
        )


def _of_a_deadline(sentence: Sentence, place: int) -> Iterator[Repair]:
    """What happens at one moment cannot go on until a time; not doing it can."""
    noun, phrase = sentence.marked(place, "まで"), sentence.phrases[place]
    goes_on = phrase.auxiliaries & {"ない", "ず", "居る", "続ける"} and "ば" not in phrase.text
    if (
        noun is None
        or goes_on
        or sentence.marked(place, "から") is not None
        or sentence.is_attributive(place)
    ):
        return
    classes = sentence.words[noun].classes
    if (
        "tim" in classes
        and "loc" not in classes
        and sentence.phrases[noun].head.normal not in ("今", "最後", "遅く", "何時", "最近")
    ):
        yield explained(
            WRONG_PARTICLE,
            sentence,
            sentence.link(noun),
            "までに",
            "deadline",
            word=sentence.name(noun),
            head=sentence.name(place),
        )


def _of_an_event(sentence: Sentence, place: int) -> Iterator[Repair]:
    """With an event, ある is “take place”, and its place has で."""
    event, where = sentence.marked(place, "が", "は"), sentence.marked(place, "に")
    if event is None or where is None:
        return
    what, scene = sentence.words[event].classes, sentence.words[where].classes
    is_event = what & set(_EVENTS) and not what & {"loc", "con", "group"}
    if is_event and "loc" in scene and "tim" not in scene:
        names = {"word": sentence.name(where), "head": sentence.name(event)}
        yield explained(WRONG_PARTICLE, sentence, sentence.link(where), "で", "event", **names)
