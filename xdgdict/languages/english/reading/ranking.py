"""Rank each word's translations on the solved tree, without solving again."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from math import exp
from typing import NamedTuple

from xdgdict.languages.english.reading.analysis import Analysis
from xdgdict.languages.english.reading.options import Option, slot_reward
from xdgdict.languages.english.reading.preferences import SENSE_WEIGHT
from xdgdict.lexicon.entry import NO_WORD, Equivalent, Slot, WrittenEntry
from xdgdict.lexicon.ontology import Ontology, is_word_class
from xdgdict.xdg.graphs import DEPENDENT, Match

# Alternatives with less than this share are noise, not meanings to show.
_LEAST_SHARE = 0.001
# What is left of the odds of the core's senses where a user's entry fits.
_OVERRULED = 0.03


class Choice(NamedTuple):
    """A translation. `filled` is None where the tree does not meet its entry's slots.

    `confidence` is the probability of its sense, and `score` its share among the translations.
    """

    equivalent: Equivalent
    entry: WrittenEntry
    option: Option
    filled: Mapping[Slot, Match] | None
    score: float
    confidence: float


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
    for offer in analysis.phrases:
        for gap, head in offer.heads:
            ranked[head].fills.append((offer.owner(analysis.words[head].head), gap.slot))
    for index, ranking in enumerate(ranked):
        ranking.choices = _choices(analysis, index, ranking, ontology, language)
    for index, word in enumerate(analysis.words):
        if word.member_of is not None:
            carried = ranked[word.member_of].choices
            whole = analysis.words[word.member_of].chosen.expression
            is_one = (carried and carried[0].option.expression) or (whole and whole.is_opaque)
            # Words of a compound that has no entry keep their own translations.
            if is_one or not ranked[index].choices or word.relation == "compound:prt":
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
        if chosen.expression.is_opaque and not entries:
            return []
        rivals = [option for option in translated if not option.expression]
        entries = _fitted(analysis, index, ranking, rivals, ontology)
    if not entries:
        return []
    fitting = [each for each in entries if each.filled is not None] or entries
    solved = chosen.meaning.entry
    fitting.sort(key=lambda fit: (fit.entry is not solved, -fit.score - fit.option.pooled))
    return _shared_out(fitting, language)


def _shared_out(fits: list["_Fit"], language: str) -> list[Choice]:
    """Senses share the probability, and a sense's words share its part. The first stays first."""
    by_sense: dict[object, list[_Fit]] = defaultdict(list)
    for fit in fits:
        by_sense[fit.option.inventory.kind_of(fit.option.meaning)].append(fit)
    top = max(fit.score for fit in fits)
    odds = [exp((max(f.score for f in same) - top) / SENSE_WEIGHT) for same in by_sense.values()]
    if fits[0].entry.origin == "user":
        is_users = (same[0].entry.origin == "user" for same in by_sense.values())
        odds = [odd * (1 if own else _OVERRULED) for odd, own in zip(odds, is_users, strict=True)]
    total = sum(odds)
    by_word: dict[str, Choice] = {}
    for same, odd in zip(by_sense.values(), odds, strict=True):
        words = [
            (exp(min(fit.score - same[0].score, 0) + liking), equivalent, fit)
            for fit in same
            for equivalent, liking in zip(
                fit.entry.translations[language], fit.option.preferences, strict=True
            )
        ]
        words.sort(key=lambda word: -word[0])
        whole, chance = sum(word[0] for word in words), odd / total
        counted = set()
        for liking, equivalent, fit in words:
            known = by_word.get(equivalent.lemma) or Choice(equivalent, *fit[:3], 0.0, 0.0)
            confidence = known.confidence + chance * (equivalent.lemma not in counted)
            score = known.score + chance * liking / whole
            by_word[equivalent.lemma] = Choice(*known[:4], score, min(confidence, 1.0))
            counted.add(equivalent.lemma)
    # Of the solved entry's words, one that serves the other likely senses too is the safer.
    solved = (choice for choice in by_word.values() if choice.entry is fits[0].entry)
    is_core = fits[0].entry.origin == "core"
    first = max(solved, key=lambda choice: choice.score) if is_core else next(solved)
    others = [c for c in by_word.values() if c is not first and c.score >= _LEAST_SHARE]
    others.sort(key=lambda choice: -choice.score)
    if others and others[0].score > first.score:
        # The likeliest sense may have many words; its best one still leads.
        mean = (first.score + others[0].score) / 2
        first, others[0] = first._replace(score=mean), others[0]._replace(score=mean)
        others[1:] = [other._replace(score=min(other.score, mean)) for other in others[1:]]
    return [first, *others]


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
    best: dict[tuple[WrittenEntry, bool], tuple[Option, float]] = {}
    for option in options:
        entry, worth = option.meaning.entry, option.weight - option.pooled
        assert entry is not None
        for slot, reward in served:
            worth += reward * slot.accepts(option.meaning.classes)
        key = entry, option.needs_context
        if key not in best or worth > best[key][1]:
            best[key] = option, worth
    fits = []
    for (entry, _), (option, worth) in best.items():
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


def rival_of(choices: list[Choice]) -> Choice | None:
    """The best translation in a sense that the first one does not translate too."""
    best = choices[0]
    kind_of = best.option.inventory.kind_of
    others = [c for c in choices if kind_of(c.option.meaning) != kind_of(best.option.meaning)]
    return max(others, key=lambda choice: choice.confidence, default=None)


def has_word(choice: Choice) -> bool:
    return choice.equivalent.lemma != NO_WORD
