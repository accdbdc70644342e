"""Offer a sentence's phrases to the solver, and read back those that it chose.

A phrase is an entry of the root. Its slots are edges on `sem` like any other's, so it is chosen
only where its fillers' senses are worth what it earns.
"""

from collections.abc import Iterator, Sequence
from math import inf, log
from typing import NamedTuple

from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.languages.english.reading.options import Option, is_excluded
from xdgdict.languages.english.reading.phrase_matching import Match, matches
from xdgdict.languages.english.reading.preferences import SENSE_WEIGHT
from xdgdict.languages.interface import FoundPhrase
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.ontology import ANY, Ontology
from xdgdict.lexicon.phrases.phrase import Gap
from xdgdict.lexicon.phrases.phrasebook import precedence

# A phrase earns about as much as a filled slot, and a named word more than any class.
_PHRASE, _A_WORD, _CLASS_SLOT, _A_LEVEL = 2.0, 0.6, 0.2, 0.02
# These only keep wrong fillers out: nearly any noun has some rare sense in one of them. So they
# take no sense that is less than half as likely as the word's likeliest.
_BROAD = frozenset(
    {"place", "thing", "artifact", "substance", "text", "event", "abstract", "living"}
)
_MOST_PULL = SENSE_WEIGHT * log(2)
_MOST_COMBINATIONS = 24
_LONGEST_NAME = 3
_NAMING = frozenset({"name", "surname", "call", "called"})
_HEADS = {"noun": ("NOUN", "PROPN"), "verb": ("VERB",), "number": ("NUM",)}
_UNTENSED = ("VB", "VBP", "VBG")
_POINTING = ("this", "that", "these", "those")
_PERSONS = ("me", "he", "him", "she", "her", "us", "them")
_OF_A_CLAUSE = ("nsubj", "nsubj:pass", "cop", "aux", "aux:pass", "mark", "case", "expl")


class Offer(NamedTuple):
    """`heads` has the main word of each filler that is translated."""

    match: Match
    heads: tuple[tuple[Gap, int], ...]
    weight: float

    def owner(self, head: int | None) -> int:
        """The word that a reason names as asking for a filler with this head."""
        own = self.match.own_words
        return head if head is not None and head in own else own[0]

    def found(self, offset: int) -> FoundPhrase:
        fillers = {gap.slot.role: (gap.kind, span) for gap, span in self.match.fillers}
        return FoundPhrase(self.match.phrase, self.match.places, fillers, offset)


Combination = tuple[Offer, ...]


def combinations(
    sentence: SyntaxCandidates, options: Sequence[Sequence[Option]], lexicon: Lexicon, language: str
) -> list[Combination]:
    """The sets of phrases that do not overlap, the empty one first."""
    found = matches(sentence, lexicon.phrasebook, language)
    found.sort(key=lambda match: precedence(match.phrase))
    offers = [o for match in found for o in _offer(match, sentence, options, lexicon)]
    offers = _over_their_parts(offers)
    lift = sum(offer.weight for offer in offers if offer.match.phrase.origin == "core")
    best: list[Combination] = []
    for rank, offer in enumerate(offers):
        # The solver counts in hundredths.
        weight = offer.weight + lift * (offer.match.phrase.origin == "user") - 0.01 * rank
        offer = offer._replace(weight=weight)
        taken = set(offer.match.places)
        free = (c for c in [(), *best] if all(taken.isdisjoint(o.match.places) for o in c))
        best = sorted([*best, *((*c, offer) for c in free)], key=weight_of, reverse=True)
        del best[_MOST_COMBINATIONS:]
    return [(), *best]


def _over_their_parts(offers: Sequence[Offer]) -> list[Offer]:
    """A phrase also earns what its parts would, so "no, thanks" beats "no" and "thanks"."""

    def of_parts(whole: range) -> float:
        best: dict[range, float] = {}
        for offer in offers:
            part = offer.match.places
            if part != whole and part.start in whole and part.stop <= whole.stop:
                best[part] = max(offer.weight, best.get(part, 0.0))
        return sum(best.values())

    return [o._replace(weight=o.weight + of_parts(o.match.places)) for o in offers]


def weight_of(combination: Combination) -> float:
    return sum(offer.weight for offer in combination)


def _offer(
    match: Match, sentence: SyntaxCandidates, options: Sequence[Sequence[Option]], lexicon: Lexicon
) -> Iterator[Offer]:
    heads = []
    weight = _PHRASE + _A_WORD * sum(sentence.tokens[p].is_word for p in match.own_words)
    for gap, span in match.fillers:
        if gap.kind == "name" and not _is_name(span, match, sentence, lexicon):
            return
        if gap.kind == "quote" and not _is_quoted(span, sentence):
            return
        if gap.kind in ("name", "quote"):
            continue
        head = _head_of(span, sentence)
        if head is None or is_excluded(gap.slot, options[head]):
            return
        alone = (o.weight for o in options[head] if not (o.members or o.needs_context))
        least = -inf if _BROAD.isdisjoint(gap.slot.classes) else max(alone) - _MOST_PULL
        if not any(fits(gap, option) and option.weight >= least for option in options[head]):
            return
        heads.append((gap, head))
        weight += _slot_reward(gap, lexicon.ontology)
    yield Offer(match, tuple(heads), weight)


def _slot_reward(gap: Gap, ontology: Ontology) -> float:
    depth = min(map(ontology.depth, gap.slot.classes))
    return _CLASS_SLOT + _A_LEVEL * min(depth, 15) if depth else 0.0


def _head_of(span: range, sentence: SyntaxCandidates) -> int | None:
    """The one word that hangs outside the span, if the span is no clause."""
    edges = [sentence.likeliest_edges[p] for p in span if sentence.tokens[p].is_word]
    tops = [edge.dependent for edge in edges if edge.head not in span]
    if len(tops) != 1:
        return None
    is_clause = any(edge.head == tops[0] and edge.label in _OF_A_CLAUSE for edge in edges)
    return None if is_clause else tops[0]


def _is_name(span: range, match: Match, sentence: SyntaxCandidates, lexicon: Lexicon) -> bool:
    """Where the phrase says that a name is coming, a common word may be one: Hope, Sky."""
    wordnet = lexicon.wordnet
    is_announced = any(sentence.likeliest[place].form in _NAMING for place in match.own_words)

    def is_part(place: int) -> bool:
        word, reading = sentence.tokens[place].plain, sentence.likeliest[place]
        is_listed = wordnet.is_personal_name(reading.form)
        is_common = any(wordnet.senses(reading.lemmas[0], part) for part in "nvar")
        if is_announced:
            is_open = reading.pos in ("NOUN", "PROPN", "ADJ", "X") and (is_listed or not is_common)
            return is_open or word == "-" or (place > 0 and word.istitle() and word != "I")
        return word == "-" or (reading.pos == "PROPN" and (is_listed or not is_common))

    return len(span) <= _LONGEST_NAME and all(map(is_part, span))


def _is_quoted(span: range, sentence: SyntaxCandidates) -> bool:
    """People leave out the marks, but "your friend" and "he" are used, not mentioned."""
    if span.start and sentence.tokens[span.start - 1].plain in ('"', "'"):
        return True
    first = sentence.likeliest[span.start]
    is_someone = len(span) == 1 and (
        first.pos == "PRON" or sentence.tokens[span[0]].plain.istitle()
    )
    return first.tag not in ("DT", "PRP$") and not is_someone


def fits(gap: Gap, option: Option) -> bool:
    return gap.slot.accepts(option.meaning.classes) and _is_of_kind(gap, option)


def _is_of_kind(gap: Gap, option: Option) -> bool:
    kind, reading = gap.kind, option.reading
    if kind == "verb":
        return reading.pos == "VERB" and reading.tag in _UNTENSED
    if kind == "noun" and reading.pos == "PRON":
        return reading.form in (_POINTING if ANY in gap.slot.classes else _PERSONS)
    is_language = kind == "noun" and reading.pos == "ADJ" and "language" in option.meaning.classes
    return reading.pos in _HEADS[kind] or is_language


def borne_out(combination: Combination, chosen: Sequence[Option]) -> Iterator[Offer]:
    """Less those whose fillers were solved as something else, or as part of an expression."""
    units = [{place, *o.members} for place, o in enumerate(chosen) if o.is_written and o.members]
    for offer in sorted(combination, key=lambda each: each.match.places.start):
        spans = [set(span) for gap, span in offer.match.fillers if gap.kind != "quote"]
        is_cut = any(unit & span and unit - span for unit in units for span in spans)
        if not is_cut and all(fits(gap, chosen[head]) for gap, head in offer.heads):
            yield offer
