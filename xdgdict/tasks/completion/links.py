"""The links offered to the solver for each word: the scorer's, the patterns' and the rules'."""

import re
from collections.abc import Iterator, Mapping, Sequence
from math import inf

from xdgdict.languages.japanese.features import CONTINUATIVE, link_of
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.languages.japanese.scorer import Odds
from xdgdict.tasks.completion.joining import BASIC_LINKS, Joined, joined, phrase_of

_MOST_LEARNED = 4
_BEAM = 4.5
# How far below the scorer's favourite a slot's particle starts, by the slot's specificity.
_FLOORS = (inf, inf, 1.5, 1.5)
_TOPIC_FLOOR = 0.7
_RULE_FLOOR = 4.0
_NOT_WHEN_ASKED = re.compile("^か(?!ら)|[もは]$")


def offered(
    text: str, words: Sequence[KnownPhrase], odds: Odds, *, is_asked: bool
) -> dict[str, float]:
    """Log weights for the first of `words`; the rest are the words after it.

    A question word that `is_asked` about takes nothing that makes it indefinite: いつか, 誰も.
    """
    phrase = words[0].phrase
    if phrase.particles:
        return {link_of(phrase): 0}
    links: dict[str, float] = {}
    texts: set[Joined] = set()
    for link, weight in odds.links():
        best = next(iter(links.values()), weight)
        if len(links) == _MOST_LEARNED or weight < best - _BEAM:
            break
        is_indefinite = is_asked and _NOT_WHEN_ASKED.search(link)
        if (made := joined(text, link)) and made not in texts and not is_indefinite:
            links[link] = weight
            texts.add(made)
    best = next(iter(links.values()))
    for link, floor in _written(words):
        if max(odds.link(link), best - floor) > best - _BEAM and joined(text, link):
            links[link] = max(links.get(link, odds.link(link)), best - floor)
    return links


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
    patterns = (pattern for after in later for pattern in after.patterns) if word.classes else ()
    for pattern in patterns:
        for slot in pattern.slots:
            specificity = slot.fit(word.classes)
            if specificity is not None:
                is_topic = specificity and slot.particle != slot.case
                floor = _TOPIC_FLOOR if is_topic else _FLOORS[specificity]
                yield slot.particle, 0 if pattern.is_user else floor
