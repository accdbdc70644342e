"""Wrong, missing and extra particles: each is a costed choice that the solver may make."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from xdgdict.languages.japanese import usage
from xdgdict.languages.japanese.features import link_of, seen
from xdgdict.languages.japanese.grammar import Node, PhraseProblem, Rewards
from xdgdict.languages.japanese.particles import stack
from xdgdict.languages.japanese.phrases import FINITE, LIGHT_VERBS, Phrase
from xdgdict.languages.japanese.roles import KnownPhrase, takes_ga_for_wo
from xdgdict.languages.japanese.scorer import Odds, scorer
from xdgdict.lexicon import jmdict
from xdgdict.tasks.diagnosis.japanese.empathy import GIVING, empathy_repairs
from xdgdict.tasks.diagnosis.japanese.evidence import is_unlisted, support
from xdgdict.tasks.diagnosis.japanese.messages import particle_repair
from xdgdict.tasks.diagnosis.japanese.repair import Repair
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

_CORE = ("が", "を", "に", "で")
# How many nats likelier the repaired sentence must be. Set on held-out sentences, by
# scripts/measure/japanese.py, for few false alarms.
_COSTS = {
    "core": 5.9,  # one of _CORE for another
    "other": 10.5,
    "missing": 12.0,
    "missing in polite speech": 4.0,
    "extra": 5.5,
    "before a noun": 3.5,
    "relative time": 1.5,
    "certain": 0.0,
}
# The scorer seldom misjudges a short polite sentence, and beginners write those. A repair there
# costs this much less, and less again where the predicate's patterns lack the case as written.
_SHORT, _SHORT_AND_POLITE, _UNLISTED, _LEAST_COST = 6, 1.3, 3.5, 3.5
# A repair that barely beats another repair is a guess.
_MARGIN = 0.5
_FOR_THE_USUAL = 4.0
_BOTH_RIGHT = ({"に", "と"}, {"に", "へ"}, {"を", "から"}, {"に", "から"})
_REWARDS = Rewards(slot=(0.3, 0.6, 1.0, 1.5), link=0)
_WORTH_OFFERING = -4.0
# Where even the repair is unlikely, the scorer has not understood the sentence.
_LEAST_LIKELY_REPAIR = -2.5


def solved_repairs(sentence: Sentence) -> Iterator[Repair]:
    """The solver's repairs, the surest first, or else what its tree shows of giving.

    Each link is judged with the others as written, so one error can make its neighbour look
    wrong too. The checker takes one repair, and has the rest judged again after it.
    """
    words, phrases = sentence.words, sentence.phrases
    costs = [_alternatives(words, place) for place in range(len(words) - 1)] + [{}]
    hidden = [i for i, word in enumerate(words[:-1]) if costs[i] or word.phrase.category == "noun"]
    odds = scorer().odds([seen(phrase) for phrase in phrases], hidden)
    gains = [_gains(sentence, *each) for each in zip(range(len(words)), costs, odds, strict=True)]
    links = [_offered(sentence, *each) for each in zip(range(len(words)), gains, odds, strict=True)]
    gives = any(m.normal in GIVING for m in sentence.morphemes)
    if not gives and all(len(offered) == 1 for offered in links):
        return
    [tree] = PhraseProblem(list(map(Node, words, odds, links)), sentence.lexicon, _REWARDS).trees()
    changed = {p: s.link for p, s in enumerate(tree.phrases) if s.link != link_of(phrases[p])}
    for place in sorted(changed, key=lambda place: -links[place][changed[place]]):
        others = [
            link for link, gain in links[place].items() if gain > 0 and link != changed[place]
        ]
        alternatives = tuple(particle_repair(sentence, tree, place, link) for link in others)
        yield replace(
            particle_repair(sentence, tree, place, changed[place]), alternatives=alternatives
        )
    yield from empathy_repairs(sentence, tree)


def likeliest_link(sentence: Sentence, place: int, links: Sequence[str], usual: str = "") -> str:
    """`usual` is what a beginner mostly means, and wins a close call."""
    odds = scorer().odds([seen(phrase) for phrase in sentence.phrases], [place])[place]
    favour = _FOR_THE_USUAL if sentence.is_polite else 0

    def weight(link: str) -> float:
        backing = support(sentence, place, link, odds) if len(link) == 1 else 0
        return odds.link(link) + backing + favour * (link == usual)

    return max(links, key=weight)


def _gains(
    sentence: Sentence, place: int, costs: Mapping[str, float], odds: Odds
) -> dict[str, float]:
    if not costs:
        return {}
    written = link_of(sentence.phrases[place])
    as_written = odds.link(written) + support(sentence, place, written, odds)
    is_familiar = any(word.patterns for word in sentence.words[place + 1 :])
    if written and is_familiar and sentence.is_polite and len(sentence.phrases) <= _SHORT:
        relief = _SHORT_AND_POLITE + _UNLISTED * is_unlisted(sentence, place, written, odds)
        costs = {link: min(cost, max(cost - relief, _LEAST_COST)) for link, cost in costs.items()}
    return {
        link: odds.link(link) + support(sentence, place, link, odds) - as_written - cost
        for link, cost in costs.items()
    }


def _offered(
    sentence: Sentence, place: int, gains: Mapping[str, float], odds: Odds
) -> dict[str, float]:
    written = link_of(sentence.phrases[place])
    ranked = sorted(gains, key=lambda link: -gains[link])
    if not ranked or gains[ranked[0]] < _WORTH_OFFERING:
        return {written: 0}
    is_clear = len(ranked) == 1 or gains[ranked[0]] - gains[ranked[1]] > _MARGIN
    offered = ranked[:2] if is_clear or set(ranked[:2]) in _BOTH_RIGHT else []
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
    if link == "の" and is_before_noun and _is_mostly_an_adjective(phrase):
        return {"な": _COSTS["before a noun"]}
    if phrase.head.normal == "よう":
        return {}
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
    if phrase.category == "na-adjective" and link == "で":
        return {}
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
        is_apposed = phrase.text.endswith(("たち", "達")) and "hum" in words[place + 1].classes
        return {} if is_excused or is_apposed else dict.fromkeys((*_CORE, "は", "の"), cost)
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


def _is_mostly_an_adjective(noun: Phrase) -> bool:
    """元気 is a noun too, but before another noun it has な."""
    with_na, with_no = (usage.seen("noun", noun.head.normal, link) for link in ("な", "の"))
    return noun.category == "noun" and not noun.tail and with_na > 3 * (with_no + 1)
