"""Words that need a negative: あまり, ぜんぜん, しか, 何も."""

from collections.abc import Iterator
from dataclasses import replace

from xdgdict.languages.japanese.generation.roles import DEMANDS
from xdgdict.lexicon.tables import Table, WordList
from xdgdict.tasks.diagnosis.japanese.repair import MISSING_NEGATIVE, Repair, explained
from xdgdict.tasks.diagnosis.japanese.rewording import ending_of
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

_NEEDING = Table("ja.needing-a-negative", str)
_AS_IF_NEGATIVE = WordList("ja.negative-in-meaning")
_NEGATIVES = ("ない", "無い", "ず", "まい", "無し")


def polarity_repairs(sentence: Sentence) -> Iterator[Repair]:
    last = len(sentence.phrases) - 1
    for place, phrase in enumerate(sentence.phrases[:-1]):
        word = "しか" if phrase.link.endswith("しか") else phrase.text
        if word not in _NEEDING and DEMANDS.get(word) != "negative":
            continue
        # 驚きのあまり and 二十あまり are other words.
        before = sentence.phrases[place - 1] if place else None
        is_excess = (
            phrase.head.normal == "余り"
            and before
            and not before.marks
            and (before.link == "の" or sentence.is_attributive(place - 1))
        )
        later = sentence.morphemes[sentence.starts[place + 1] :]
        if is_excess or any(m.normal in _NEGATIVES or m.normal in _AS_IF_NEGATIVE for m in later):
            continue
        predicate = sentence.predicate_after(place)
        is_main = predicate == last and sentence.is_whole
        if predicate is None or not (
            is_main or sentence.phrases[predicate].auxiliaries & {"ます", "です"}
        ):
            continue
        is_prohibition = sentence.phrases[predicate].link == "な"
        if not is_prohibition and (ending := ending_of(sentence, predicate)):
            yield _repair(sentence, place, predicate, word, ending.changed(add="negative"))


def _repair(
    sentence: Sentence, place: int, predicate: int, word: str, change: tuple[tuple[int, int], str]
) -> Repair:
    after = sentence.link(place)[1]
    between = after - 1 if word == "しか" else sentence.content(place)[0], after
    name = sentence.typed(*between)
    repair = explained(MISSING_NEGATIVE, sentence, *change, "no negative", word=name)
    affirmative = _NEEDING.get(word, "").split()
    if not affirmative:
        return repair
    other = affirmative[-1 if sentence.phrases[predicate].category == "verb" else 0]
    return replace(
        repair, alternatives=(explained(MISSING_NEGATIVE, sentence, between, other, "affirmative"),)
    )
