"""How much likelier some words are to be meant as one expression than word for word."""

from math import exp, log

from xdgdict.languages.english.grammar import SyntaxCandidates, relation_of
from xdgdict.languages.english.reading.expressions import Occurrence
from xdgdict.lexicon.entry import WrittenEntry

_WRITTEN, _A_MEMBER = 10.0, 3.0
# A mere sequence of words that WordNet happens to list is seldom meant as one.
_PARTICLE, _MOST_JOINT = 2.0, 3.0
_MISFIT_WEIGHT, _LEAST_FIT = 6.0, 0.005
_NOUN_PLACES = frozenset(["nsubj", "nsubj:pass", "obj", "iobj", "compound", "nmod:poss"])
# The relations that a phrase cannot have while it is an adverb, or a greeting on its own.
_NOT_FOR = {"adv": _NOUN_PLACES, "intj": _NOUN_PLACES | {"obl", "nmod", "amod", "xcomp", "acl"}}
# With one of these before it, the phrase is part of a noun phrase: "the last week of May".
_OPENERS = ("det", "nmod:poss")
_QUOTING = ("say", "wish", "bid", "tell", "shout", "whisper")


def of_listed(found: Occurrence, sentence: SyntaxCandidates) -> float:
    """For an expression that WordNet lists and no entry translates."""
    if found.closeness == "particle":
        return _PARTICLE
    if found.is_opaque:
        return of_written(found, None, sentence)
    later = sorted([found.head, *found.members])[1:]
    return min(*(sentence.scores.joint[place].item() for place in later), _MOST_JOINT)


def of_written(found: Occurrence, entry: WrittenEntry | None, sentence: SyntaxCandidates) -> float:
    odds = _WRITTEN + _A_MEMBER * (len(found.members) - 1)
    if entry and entry.origin == "core" and entry.pos in _NOT_FOR:
        odds += _MISFIT_WEIGHT * log(max(_fit(found, entry.pos, sentence), _LEAST_FIT))
    return odds


def _fit(found: Occurrence, pos: str, sentence: SyntaxCandidates) -> float:
    """The probability that the tree gives the phrase a place where its part of speech can be."""
    places, words = {found.head, *found.members}, sentence.likeliest
    nouns = {place for place in places if words[place].pos in ("NOUN", "PROPN")}
    against = 0.0
    for (head, dependent, label), score in sentence.edges.items():
        relation = relation_of(label)
        if dependent in nouns and head not in places and relation in _NOT_FOR[pos]:
            is_quoted = pos == "intj" and head < len(words) and words[head].lemmas[0] in _QUOTING
            against += exp(score) * (not is_quoted)
        elif head in nouns and dependent not in places and relation in _OPENERS:
            against += exp(score)
    return 1 - against
