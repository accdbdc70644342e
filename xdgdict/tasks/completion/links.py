"""The links offered to the solver for each word: the scorer's, the patterns' and the rules'."""

import re
from collections.abc import Iterator, Mapping, Sequence
from math import inf, log1p
from operator import mul

from xdgdict.languages.japanese import usage
from xdgdict.languages.japanese.features import CONTINUATIVE, link_of
from xdgdict.languages.japanese.particles import CASES
from xdgdict.languages.japanese.phrases import Phrase
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.languages.japanese.scorer import Odds
from xdgdict.tasks.completion.joining import BASIC_LINKS, Joined, joined, phrase_of
from xdgdict.tasks.completion.rules import called_for

_MOST_LEARNED = 4
_BEAM = 4.5
# How far below the scorer's favourite a slot's particle starts, by the slot's specificity.
_FLOORS = (inf, inf, 1.5, 1.5)
_TOPIC_FLOOR = 0.7
_RULE_FLOOR = 4.0
_CALLED_FOR = 1.5
_WELL_KNOWN = 20
# An entry's case, for the noun right before its verb, where the entry asks for no class.
_GOVERNED_FLOOR = 0.0
# The weight of each count of `usage.company`: see scripts/measure/japanese_weights.py.
_TRUST, _PRIOR, MOST_WEIGHED = (0.17, 0.12, 0.18, 0.16, 0.27, 0.2), 0.3, 6
_NOT_WHEN_ASKED = re.compile("^か(?!ら)|[もは]$")


def offered(
    text: str, words: Sequence[KnownPhrase], place: int, odds: Odds, *, is_asked: bool
) -> dict[str, float]:
    """Log weights for the word at a place.

    A question word that `is_asked` about takes nothing that makes it indefinite: いつか, 誰も.
    """
    phrase = words[place].phrase
    if phrase.particles:
        return {link_of(phrase): 0}
    links: dict[str, float] = {}
    texts: set[Joined] = set()
    for link, weight in _learned(words, place, odds):
        best = next(iter(links.values()), weight)
        if len(links) == _MOST_LEARNED or weight < best - _BEAM:
            break
        is_indefinite = is_asked and _NOT_WHEN_ASKED.search(link)
        if (made := joined(text, link)) and made not in texts and not is_indefinite:
            links[link] = weight
            texts.add(made)
    if not links:
        links = {next(link for link, _ in odds.links() if joined(text, link)): 0.0}
    best = next(iter(links.values()))
    for link, floor in _written(words[place:]):
        if max(odds.link(link), best - floor) > best - _BEAM and joined(text, link):
            links[link] = max(links.get(link, min(odds.link(link), best)), best - floor)
    if (called := called_for(words, place)) and joined(text, called):
        links[called] = best + _CALLED_FOR
    return links


def _learned(words: Sequence[KnownPhrase], place: int, odds: Odds) -> list[tuple[str, float]]:
    """The scorer's links, best first once the corpus's counts for these very words are added."""
    links, phrases = odds.links(), [word.phrase for word in words]
    if phrases[place].category != "noun" or phrases[place].is_predicate:
        return links
    weighed = [
        (link, weight + sum(map(mul, _TRUST, in_company(phrases, place, link))))
        for link, weight in links[:MOST_WEIGHED]
    ]
    shift = max(weight for _, weight in weighed) - links[0][1]
    return sorted(((link, weight - shift) for link, weight in weighed), key=lambda it: -it[1])


def in_company(phrases: Sequence[Phrase], place: int, link: str) -> list[float]:
    return [log1p(usage.seen(*words, link) / _PRIOR) for words in usage.company(phrases, place)]


def heard(text: str, function_words: Mapping[str, float], odds: Odds) -> dict[str, float]:
    """Selection by generation: those of a recogniser's candidates that could be generated."""
    return {
        link: weight + odds.link(link)
        for function_word, weight in function_words.items()
        for link in links_for(text, function_word)
    }


def links_for(text: str, function_word: str) -> list[str]:
    """The links that come out as this function word after the word: て is で after 読ん."""
    phrase = phrase_of(text)
    if phrase.particles:
        return [] if function_word else [link_of(phrase)]
    links = [function_word, CONTINUATIVE] if phrase.form and not function_word else [function_word]
    links += ["て" + function_word[1:]] if function_word.startswith("で") else []
    made = {link: joined(text, link) for link in links}
    return [
        link
        for link, result in made.items()
        if result and "".join(result.function_words) == function_word
    ]


def _written(words: Sequence[KnownPhrase]) -> Iterator[tuple[str, float]]:
    word, *later = words
    if word.phrase.category == "verb" and not word.phrase.tail and later[0].is_predicate:
        yield from ((link, _RULE_FLOOR) for link in BASIC_LINKS)
    for after in later if word.classes else ():
        for pattern, slot in ((p, slot) for p in after.patterns for slot in p.slots):
            specificity = slot.fit(word.classes)
            if specificity is None:
                continue
            floor = (
                _TOPIC_FLOOR if specificity and slot.particle != slot.case else _FLOORS[specificity]
            )
            if pattern.is_partial and not specificity:
                # The scorer knows が and を, and the verbs that the corpus has often.
                is_news = pattern.is_user or _is_rare(after)
                if slot.case != "が" and after is later[0] and is_news:
                    yield slot.particle, -_CALLED_FOR if pattern.is_user else _GOVERNED_FLOOR
            else:
                yield slot.particle, 0 if pattern.is_user else floor


def _is_rare(predicate: KnownPhrase) -> bool:
    name = usage.predicate_name(predicate.phrase)
    return sum(usage.seen("predicate", case, name) for case in CASES) < _WELL_KNOWN
