"""The labels under which a phrase may depend on another, and those that it accepts."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from math import log

from xdgdict.languages.japanese.features import CONTINUATIVE
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.particles import CASES, COMPOUND_CASES, joins_clauses, stack
from xdgdict.languages.japanese.phrases import FINITE, Phrase
from xdgdict.languages.japanese.scorer import Odds
from xdgdict.lexicon.patterns import Pattern
from xdgdict.lexicon.tables import WordList

# Beside the cases, which are their own labels:
THEME = "theme"  # は that stands for no case: 象は鼻が長い
OUTER_GA = "outer が"  # が beside the が argument: 象が鼻が長い
SECOND_DE = "second で"  # 家で一人で食べる
SECOND_NI = "second に"  # of a time or a manner, where cases are counted: 七時に学校に行く
GENITIVE_SUBJECT = "の for が"  # in a clause before a noun: 人の多い国
GENITIVE = "の"
COORDINATE = "and"
COMPOUND = "compound"
DETERMINER = "determiner"
MODIFIER = "modifier"  # an adjective or a clause before a noun
ADJUNCT = "adjunct"  # an adverb, or a bare word of time or amount
CLAUSE = "clause"
DISCOURSE = "discourse"
OPENER = "opener"  # だが, だから: nothing of its sentence comes before it
LOOSE = "loose"  # no rule allows the edge, so the phrase is a fragment

OF_PREDICATES = (
    *CASES, *COMPOUND_CASES, THEME, OUTER_GA, SECOND_DE, GENITIVE_SUBJECT, ADJUNCT, CLAUSE,
    DISCOURSE, OPENER,
)  # fmt: skip
_OF_NOUNS = (GENITIVE, COORDINATE, COMPOUND, DETERMINER, MODIFIER, ADJUNCT, "から")
_OF_ADVERBS = (ADJUNCT, "と", "より")  # もっと ゆっくり; 彼と 同じ
# Every phrase accepts the labels of some of these. The last is a verbal noun's: 本を 注文に.
VALENCIES = (OF_PREDICATES, _OF_NOUNS, _OF_ADVERBS, CASES)

Costs = dict[str, float]

_DROPPED_PARTICLE = 2.0
_ALSO = {"へ": {"に"}, "で": {SECOND_DE}, "に": {SECOND_NI}}
_COVERT_CASES = ("が", "を", "に")
_HAVING = ("有る", "居る", "出来る", "分かる", "要る")
_FIRST_PERSON = WordList("ja.first-person")
_RESPECTED = WordList("ja.respected")
# The other cases can follow a predicate without の: 行くには, 行くと, 行くまで.
_ONLY_AFTER_NOUNS = ("を", "へ")


@dataclass(frozen=True)
class KnownPhrase:
    """A phrase with what the lexicon says of it. The last of a sentence is always a predicate."""

    phrase: Phrase
    classes: frozenset[str]
    patterns: tuple[Pattern, ...]
    following: str  # the next phrase's text; empty after the last

    @classmethod
    def of(cls, phrase: Phrase, lexicon: JapaneseLexicon, following: str) -> "KnownPhrase":
        head = phrase.head
        is_noun = phrase.category == "noun"
        whole = head.reading if len(phrase.content) == 1 and is_noun else ""
        classes = lexicon.classes(phrase.lemma, whole, head.tags) if is_noun else frozenset()
        spellings = [phrase.lemma] if len(phrase.content) > 1 else [phrase.lemma, head.normal]
        known = (lexicon.patterns(spelling) for spelling in spellings)
        patterns = next(filter(None, known), ()) if phrase.is_predicate or not following else ()
        return cls(phrase, classes, tuple(patterns), following)

    def with_government(self, lexicon: JapaneseLexicon) -> "KnownPhrase":
        if not self.is_predicate:
            return self
        added = [pattern for pattern in lexicon.government(self.phrase.lemma) if pattern.is_partial]
        users = [pattern for pattern in added if pattern.is_user]
        return replace(self, patterns=(*users, *self.patterns) if self.patterns else tuple(added))

    @property
    def is_participant(self) -> bool:
        """Whether it is a person, a thing or a place; not a time, a purpose or a manner."""
        is_noun = self.phrase.category == "noun" and not self.is_adverbial
        return (
            is_noun
            and not self.phrase.head.tags[2].startswith("サ変")
            and not self.classes.isdisjoint(("hum", "con", "loc"))
        )

    @cached_property
    def repeated_cases(self) -> frozenset[str]:
        """Those that this predicate may have twice: 私が猫が好きだ, 子供に学校に行かせる."""
        phrase = self.phrase
        # Two slots for another case are alternatives: [hum]に or [loc]に.
        has_two = any([slot.case for slot in p.slots].count("が") > 1 for p in self.patterns)
        repeated = {"が"} if has_two else set()
        if phrase.category != "verb" or takes_ga_for_wo(phrase) or phrase.head.normal in _HAVING:
            repeated.add("が")
        if phrase.auxiliaries & {"せる", "させる", "れる", "られる", "貰う", "頂く", "欲しい"}:
            repeated |= {"に", "が"}
        return frozenset(repeated)

    @property
    def has_all_cases(self) -> bool:
        """Whether a case that none of its patterns lists is suspect."""
        return any(not pattern.is_partial for pattern in self.patterns)

    @property
    def is_predicate(self) -> bool:
        return self.phrase.is_predicate or not self.following

    @cached_property
    def is_adverbial(self) -> bool:
        """Whether it is a noun that needs no particle: 明日, 三人, みんな."""
        tags = [morpheme.tags for morpheme in self.phrase.content]
        return "time" in self.classes or any(
            "副詞可能" in word_tags or "数詞" in word_tags for word_tags in tags
        )

    @cached_property
    def standing(self) -> str | None:
        """Whether the speaker looks up to the person, or is the person."""
        if self.phrase.head.normal in _FIRST_PERSON:
            return "humble"
        return "honorific" if any(m.normal in _RESPECTED for m in self.phrase.content) else None

    def accepts(self, link: str) -> set[str]:
        phrase = self.phrase
        labels = {LOOSE}
        is_copula = link.startswith(("で", "な", "か", "と", "っ")) or phrase.has_comma
        if self.is_predicate or (phrase.category in ("noun", "adverb") and is_copula):
            labels.update(OF_PREDICATES)
        if phrase.category in ("noun", "na-adjective") or phrase.form == "連用形":
            labels.update(_OF_NOUNS)
        if phrase.category in ("adverb", "adnominal"):
            labels.update(_OF_ADVERBS)
        if phrase.head.tags[2].startswith("サ変") and link.startswith(("に", "中")):
            labels.update(CASES)
        return labels

    def roles(self, link: str, odds: Odds | None) -> Costs:
        """Each label that it can depend under with this link, and what that costs in nats."""
        phrase = self.phrase
        if phrase.category in ("conjunction", "interjection"):
            return {DISCOURSE: 0, COORDINATE: 1}
        if phrase.category == "adnominal" and not link:
            return {DETERMINER: 0}
        if phrase.category == "adverb" and not phrase.tail:
            return {GENITIVE: 0} if link.endswith(("の", "な")) else {ADJUNCT: 0}
        if phrase.category == "stray":
            return {OPENER: 0} if phrase.link in ("が", "けど", "から", "で", "と") else {}
        if phrase.is_predicate and link != "な" and (link != "の" or phrase.form in FINITE):
            return self._as_predicate(link, odds)
        if link == "な":
            return {MODIFIER: 0}
        if link.startswith("なの"):
            return {CLAUSE: 0, **self._as_noun(link[2:], odds)}
        return self._as_noun(link, odds)

    def _as_predicate(self, link: str, odds: Odds | None) -> Costs:
        if link == CONTINUATIVE:
            return {CLAUSE if self.phrase.category == "verb" else ADJUNCT: 0}
        if self.phrase.category == "na-adjective" and not self.phrase.tail:
            if link.startswith("に"):
                return {ADJUNCT: 0, "に": 0}
            if not link.startswith(("な", "で")):
                return self._as_noun(link, odds)
        if self.phrase.tail and self.phrase.tail[-1].tags[1] == "副助詞":
            return {CLAUSE: 0, **self._as_noun(link, odds)}  # 見るだけで, 早いほど
        if not link:
            is_polite = self.phrase.auxiliaries & {"ます", "です"}
            is_finite = self.phrase.form in FINITE
            modifies = is_finite and not is_polite and self.phrase.words[-1].lemma != "だ"
            # A finished sentence joins what follows only across a mark.
            costs: Costs = {CLAUSE: 2 * is_finite} if self.phrase.marks or not is_finite else {}
            return {**costs, MODIFIER: 0} if modifies else costs
        if nominalised := re.fullmatch("な?(?:[のん]|こと)((?!か).*)", link):
            is_conjunction = nominalised[1].startswith(("で", "に", "なら")) or self.phrase.marks
            return {
                **({CLAUSE: 0} if is_conjunction else {}),
                **self._as_noun(nominalised[1], odds),
            }
        if link.endswith("の"):
            return {GENITIVE: 0}
        if link.startswith(_ONLY_AFTER_NOUNS):
            # A stem can be a noun: 休みを.
            return self._as_noun(link, odds) if self.phrase.form == "連用形" else {}
        if link.endswith(("かを", "かが", "かに")):
            return {link[-1]: 0}
        if not (self._joins_a_clause(link) or self.phrase.marks):
            return self._as_noun(link, odds) if self.phrase.form == "連用形" else {}
        return {CLAUSE: 0, "と": 0} if link.startswith(("と", "って")) else {CLAUSE: 0}

    def _joins_a_clause(self, link: str) -> bool:
        phrase = self.phrase
        # A word that is still to get its link is inflected to suit it.
        if not phrase.particles and link.startswith(("て", "ば", "たら", "たり", "ながら")):
            return True
        is_negative = phrase.text.removesuffix(phrase.link).endswith("ない")
        return joins_clauses(phrase.form, link) or (is_negative and link.startswith("で"))

    def _as_noun(self, link: str, odds: Odds | None) -> Costs:
        particles = stack("" if link == CONTINUATIVE else link)
        if not particles:
            return {}
        if particles.is_genitive:
            return {GENITIVE: 0, GENITIVE_SUBJECT: 0.5} if link == "の" else {GENITIVE: 0}
        costs: Costs = {COORDINATE: 0} if particles.coordinates else {}
        if particles.case == "が":
            return {"が": 0, OUTER_GA: 2.5}
        compound = (link + self.following).rstrip("はも")
        if link and compound.removesuffix("の") in COMPOUND_CASES:
            return {GENITIVE if compound.endswith("の") else compound: 0}
        if particles.case == "で":
            return {"で": 0, SECOND_DE: 3}
        if particles.case:
            return {**costs, particles.case: 0}
        if particles.topic:
            return {**_covert(odds, 0), THEME: 2.5, **({ADJUNCT: 0} if self.is_adverbial else {})}
        is_bare = not link and not self.phrase.tail
        costs = {**_covert(odds, _DROPPED_PARTICLE * is_bare), THEME: 4.5, **costs}
        if self.is_adverbial or not is_bare:
            costs[ADJUNCT] = 0
        if is_bare and not self.phrase.is_predicate:
            costs.update(
                {COORDINATE: 0.5, DISCOURSE: 1} if self.phrase.has_comma else {COMPOUND: 1}
            )
        return costs


def _covert(odds: Odds | None, cost: float) -> Mapping[str, float]:
    """The cases that は, も or no particle may stand for, by their odds in this place."""
    if odds is None:
        return dict.fromkeys(_COVERT_CASES, cost)
    chances = {case: odds.link(case) for case in _COVERT_CASES}
    chances["に"] += log(0.1)  # には is the usual form
    best = max(chances.values())
    return {case: cost + best - chance for case, chance in chances.items() if best - chance < 5}


def surface_cases(case: str, predicate: Phrase) -> frozenset[str]:
    """The labels that realise a pattern's case, once voice and auxiliaries have changed it."""
    auxiliaries = predicate.auxiliaries
    is_causative = bool(auxiliaries & {"せる", "させる"})
    is_passive = bool(auxiliaries & {"れる", "られる"})
    labels = {case}
    if case == "が":
        if is_causative and not is_passive:
            labels = {"に", "を"}
        elif auxiliaries & {"貰う", "頂く", "欲しい"}:
            labels = {"に", "から"}
        elif is_passive:
            labels = {"が", "に", "から", "によって"}  # られる is potential and honorific too
    if case == "を" and (is_passive or takes_ga_for_wo(predicate)):
        labels.add("が")
    if "が" in labels:
        labels |= {OUTER_GA, GENITIVE_SUBJECT}
    return frozenset(labels | _ALSO.get(case, set()))


def takes_ga_for_wo(predicate: Phrase) -> bool:
    """Whether an object may have either: 水が飲みたい, 漢字が読める, 窓が開けてある."""
    return bool(predicate.auxiliaries & {"たい", "有る", "出来る"}) or is_potential(predicate)


def is_potential(predicate: Phrase) -> bool:
    """Sudachi gives 読める the normal spelling 読む."""
    head = predicate.head
    is_respelt = len(head.lemma) > 2 and not head.normal.endswith(head.lemma[-2:])
    return head.conjugation.startswith("下一段") and is_respelt
