"""Wrong, missing and extra particles: each is a costed choice that the solver may make."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.analysis import words_of
from xdgdict.languages.japanese.features import link_of, seen
from xdgdict.languages.japanese.grammar import Node, PhraseProblem, Rewards, Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.particles import stack
from xdgdict.languages.japanese.phrases import FINITE, LIGHT_VERBS, Phrase
from xdgdict.languages.japanese.roles import KnownPhrase, takes_ga_for_wo
from xdgdict.languages.japanese.scorer import Odds, scorer
from xdgdict.lexicon import jmdict

_CORE = ("が", "を", "に", "で")
# How many nats likelier the repaired sentence must be. Set on held-out sentences, by
# scripts/measure/japanese.py, for few false alarms.
_COSTS = {
    "core": 5.3,  # one of _CORE for another
    "other": 9.0,
    "missing": 10.0,
    "missing in polite speech": 4.0,
    "extra": 5.5,
    "before a noun": 3.5,
    "relative time": 1.5,
    "certain": 0.0,
}
# A repair that barely beats another repair is a guess.
_MARGIN = 0.5
_REWARDS = Rewards(slot=(0.3, 0.6, 1.0, 1.5), link=0)
_WORTH_OFFERING = -4.0
# Where even the repair is unlikely, the scorer has not understood the sentence.
_LEAST_LIKELY_REPAIR = -2.5


class Change(NamedTuple):
    place: int
    link: str


def best_change(phrases: Sequence[Phrase], lexicon: JapaneseLexicon) -> tuple[Tree, Change | None]:
    """The solver's tree and its surest repair.

    Each link is judged with the others as written, so one error can make its neighbour look
    wrong too. Only one repair is taken, and the rest are judged again after it.
    """
    words = words_of(phrases, lexicon)
    costs = [_alternatives(words, place) for place in range(len(words) - 1)] + [{}]
    hidden = [i for i, word in enumerate(words[:-1]) if costs[i] or word.phrase.category == "noun"]
    odds = scorer().odds([seen(phrase) for phrase in phrases], hidden)
    links = list(map(_weights, phrases, costs, odds))
    [tree] = PhraseProblem(list(map(Node, words, odds, links)), lexicon, _REWARDS).trees()
    changes = [
        Change(place, solved.link)
        for place, solved in enumerate(tree.phrases)
        if solved.link != link_of(phrases[place])
    ]
    return tree, max(changes, key=lambda change: links[change.place][change.link], default=None)


def _weights(phrase: Phrase, costs: Mapping[str, float], odds: Odds) -> dict[str, float]:
    written = link_of(phrase)
    gains = {link: odds.link(link) - odds.link(written) - cost for link, cost in costs.items()}
    ranked = sorted(gains, key=lambda link: -gains[link])
    if not ranked or gains[ranked[0]] < _WORTH_OFFERING:
        return {written: 0}
    is_clear = len(ranked) == 1 or gains[ranked[0]] - gains[ranked[1]] > _MARGIN
    offered = ranked[:2] if is_clear else []
    likely = (link for link in offered if _in_effect(link, odds) > _LEAST_LIKELY_REPAIR)
    return {written: 0, **{link: gains[link] for link in likely}}


def _in_effect(link: str, odds: Odds) -> float:
    """は is often likelier than the が that it stands for."""
    return (
        max(odds.link(link), odds.link(link[:-1] + "は"))
        if link.endswith("が")
        else odds.link(link)
    )


def _alternatives(words: Sequence[KnownPhrase], place: int) -> dict[str, float]:
    """The links that the learner may have meant, and the cost of saying so."""
    word, phrase, after = words[place], words[place].phrase, words[place + 1].phrase
    link = link_of(phrase)
    is_before_noun = after.category == "noun" and not phrase.marks
    if phrase.category == "na-adjective" and not phrase.tail and link in ("の", ""):
        # Sino-Japanese ones make compounds: 有名大学.
        is_sure = _takes_only_na(phrase.lemma) and (link or phrase.lemma[-1] < "ん")
        return {"な": _COSTS["certain" if is_sure else "other"]} if is_before_noun else {}
    if phrase.is_predicate and phrase.form and link in ("の", "な"):
        is_finite = phrase.form in FINITE and (link == "の" or phrase.category != "verb")
        is_plain_noun = is_before_noun and not words[place + 1].is_adverbial
        return (
            {"": _COSTS["before a noun"]}
            if is_finite and is_plain_noun and phrase.words[-2].form != "*"
            else {}
        )
    if phrase.is_predicate and link[:1] == "の" and link[1:] in _CORE:
        return {"の" + case: _COSTS["core"] for case in _CORE if case != link[1:]}
    if phrase.category != "noun" or phrase.is_predicate:
        return (
            _core_swaps(link)
            if phrase.category == "na-adjective" or phrase.form == "連用形"
            else {}
        )
    if link == "わ":
        return {"は": _COSTS["certain"]}
    if link == "な":
        return {"の": _COSTS["extra"]} if is_before_noun else {}
    if not link:
        is_polite = words[-1].phrase.auxiliaries & {"ます", "です", "下さる"}
        cost = _COSTS["missing in polite speech" if is_polite else "missing"]
        is_excused = (
            phrase.marks or phrase.tail or word.is_adverbial or after.head.normal in LIGHT_VERBS
        )
        return {} if is_excused else dict.fromkeys((*_CORE, "は", "の"), cost)
    if not stack(link):
        halves = (link[0], link[1], "に" + link[1], "で" + link[1]) if len(link) == 2 else ()
        return {half: _COSTS["certain"] for half in halves if stack(half)}
    if link in ("へ", "と", "から"):
        return dict.fromkeys(_CORE, _COSTS["other"])
    swaps = _core_swaps(link)
    if link in _CORE:
        swaps |= dict.fromkeys(("と", "から", "の"), _COSTS["other"])
    if link == "を" and "hum" in word.classes:
        swaps["と"] = _COSTS["core"]  # English has an object in "marry her"
    # Both are right in 水が飲みたい and 水を飲みたい.
    verb = next((later.phrase for later in words[place + 1 :] if later.is_predicate), after)
    if link in ("が", "を") and verb.category == "verb" and takes_ga_for_wo(verb):
        del swaps["を" if link == "が" else "が"]
    if link == "に" and "tim/rel" in word.classes:
        swaps[""] = _COSTS["relative time"]
    return swaps


def _core_swaps(link: str) -> dict[str, float]:
    if link in ("には", "では"):
        return {other: _COSTS["core"] for other in ("には", "では") if other != link}
    return {case: _COSTS["core"] for case in _CORE if case != link} if link in _CORE else {}


def _takes_only_na(adjective: str) -> bool:
    """Unlike 特別 or たくさん, which are nouns too."""
    tags = {tag for word in jmdict.words(adjective)[:1] for s in word.senses for tag in s.tags}
    return bool(tags) and not any(tag.startswith(("noun", "adverb")) for tag in tags)
