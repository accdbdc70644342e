"""Rank each word's translations on the solved tree, without solving again."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from math import exp
from operator import attrgetter
from typing import NamedTuple

from xdgdict.languages.english.reading.analysis import Analysis
from xdgdict.languages.english.reading.options import Option, slot_reward
from xdgdict.lexicon.entry import NO_WORD, Equivalent, Slot, WrittenEntry
from xdgdict.lexicon.ontology import Ontology, is_word_class
from xdgdict.xdg.graphs import DEPENDENT, Match

# Alternatives with less than this share are noise, not meanings to show.
_LEAST_SHARE = 0.001


class Choice(NamedTuple):
    """A translation. `filled` is None where the tree does not meet its entry's slots."""

    equivalent: Equivalent
    entry: WrittenEntry
    option: Option
    filled: Mapping[Slot, Match] | None
    score: float


@dataclass
class Ranked:
    """A word's translations, best first, and how it relates to the other words' entries.

    `governed_by` is set on a preposition for which another word's entry names a case or
    particle; `fills` lists the slots that the word fills, with their owners.
    """

    choices: list[Choice] = field(default_factory=list)
    part_of: int | None = None
    governed_by: tuple[int, str] | None = None
    fills: list[tuple[int, Slot]] = field(default_factory=list)


def rank(analysis: Analysis, ontology: Ontology, language: str) -> list[Ranked]:
    ranked = [Ranked() for _ in analysis.words]
    for owner, word in enumerate(analysis.words):
        for slot, match in (analysis.fillings(owner, word.chosen) or {}).items():
            filler = ranked[match.binding[DEPENDENT]]
            filler.fills.append((owner, slot))
            if slot.role == "mod" and _names_one_word(slot, ontology):
                filler.part_of = owner
    for index, ranking in enumerate(ranked):
        ranking.choices = _choices(analysis, index, ranking, ontology, language)
    for index, word in enumerate(analysis.words):
        if word.member_of is not None:
            carried = ranked[word.member_of].choices
            is_translated = bool(carried and carried[0].option.expression)
            # Words of a compound that has no entry keep their own translations.
            if is_translated or not ranked[index].choices or word.relation == "compound:prt":
                ranked[index].part_of = word.member_of
    for index, ranking in enumerate(ranked):
        if ranking.part_of is not None:
            ranking.choices = []
        for preposition, marker in _governed_prepositions(analysis, index, ranking):
            ranked[preposition].governed_by = (index, marker)
    return ranked


def _names_one_word(slot: Slot, ontology: Ontology) -> bool:
    """Mozgovoy's way to write an expression: a class such as property/bald."""
    members = [member for key in slot.classes for member in ontology.members.get(key, ())]
    return len(members) == len(slot.classes) == 1 and is_word_class(members[0])


def _choices(
    analysis: Analysis, index: int, ranking: Ranked, ontology: Ontology, language: str
) -> list[Choice]:
    word = analysis.words[index]
    translated = [option for option in word.options if option.preferences]
    if not translated:
        return []
    chosen = word.chosen
    rivals = [option for option in translated if option.expression == chosen.expression]
    entries = _fitted(analysis, index, ranking, rivals, ontology)
    if chosen.expression and all(each.filled is None for each in entries):
        rivals = [option for option in translated if not option.expression]
        entries = _fitted(analysis, index, ranking, rivals, ontology)
    fitting = [each for each in entries if each.filled is not None] or entries
    scored = [
        Choice(equivalent, entry, option, filled, score + liking)
        for entry, option, filled, score in fitting
        for equivalent, liking in zip(entry.translations[language], option.preferences, strict=True)
    ]
    solved = chosen.meaning.entry
    scored.sort(key=lambda c: (c.entry is not solved, -c.score, c.option is not chosen))
    odds: dict[str, tuple[Choice, float]] = {}
    total = 0.0
    for choice in scored:
        if choice.equivalent.lemma not in odds:
            odd = exp(min(choice.score - scored[0].score, 0))
            odds[choice.equivalent.lemma] = choice, odd
            total += odd
    shares = [
        Choice(*c[:4], odd / total) for c, odd in odds.values() if odd / total >= _LEAST_SHARE
    ]
    return sorted(shares, key=attrgetter("score"), reverse=True)


class _Fit(NamedTuple):
    entry: WrittenEntry
    option: Option
    filled: Mapping[Slot, Match] | None
    score: float


def _fitted(
    analysis: Analysis, index: int, ranking: Ranked, options: list[Option], ontology: Ontology
) -> list[_Fit]:
    """Each entry in its best sense, with all that the tree lets it earn."""
    served = [(slot, slot_reward(slot, ontology)) for _, slot in ranking.fills]
    best: dict[WrittenEntry, tuple[Option, float]] = {}
    for option in options:
        entry, worth = option.meaning.entry, option.weight
        assert entry is not None
        for slot, reward in served:
            worth += reward * slot.accepts(option.meaning.classes)
        if entry not in best or worth > best[entry][1]:
            best[entry] = option, worth
    fits = []
    for entry, (option, worth) in best.items():
        filled = analysis.fillings(index, option)
        for slot in filled or ():
            worth += slot_reward(slot, ontology)
        fits.append(_Fit(entry, option, filled, worth))
    return fits


def _governed_prepositions(
    analysis: Analysis, index: int, ranking: Ranked
) -> Iterator[tuple[int, str]]:
    if not ranking.choices:
        return
    best = ranking.choices[0]
    for role, marker in best.equivalent.governs:
        filled = [match for slot, match in (best.filled or {}).items() if slot.role == role]
        for match in filled or analysis.in_role(index, best.entry.pos, role)[:1]:
            if role == "prep":
                yield match.binding[DEPENDENT], marker
            elif "p" in match.binding:
                yield match.binding["p"], marker


def has_word(choice: Choice) -> bool:
    return choice.equivalent.lemma != NO_WORD
