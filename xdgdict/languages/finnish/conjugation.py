"""Verbs in their persons, tenses and infinitives."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from xdgdict.languages.finnish.endings import POSSESSIVE
from xdgdict.languages.finnish.lexemes import verb

Tense = Literal["present", "past", "conditional", "imperative"]

PASSIVE = "PE4"

_TENSE_TAGS = {
    "present": "[MOOD=INDV][TENSE=PRESENT]",
    "past": "[MOOD=INDV][TENSE=PAST]",
    "conditional": "[MOOD=COND]",
    "imperative": "[MOOD=IMPV]",
}
_NEGATIONS = {"SG1": "en", "SG2": "et", "PL1": "emme", "PL2": "ette", "PL3": "eivät"}
_PROHIBITIONS = {"SG2": "älä", "PL2": "älkää"}


@dataclass(frozen=True, slots=True)
class Conjugation:
    """`person` is SG1 to PL3, or `PASSIVE`. With `perfect`, `tense` is that of olla."""

    person: str = "SG3"
    tense: Tense = "present"
    perfect: bool = False
    negative: bool = False


class VerbForm(NamedTuple):
    """en ole nähnyt"""

    negation: str | None
    auxiliary: str | None
    main: str


@lru_cache(maxsize=4096)
def conjugate(lemma: str, how: Conjugation) -> VerbForm | None:
    negation = negation_of(how.person, how.tense) if how.negative else None
    if not how.perfect:
        main = _simple(lemma, how.person, how.tense, how.negative)
        return VerbForm(negation, None, main) if main else None
    person = "SG3" if how.person == PASSIVE else how.person
    main = participle(lemma, how.person)
    auxiliary = _simple("olla", person, how.tense, how.negative)
    return VerbForm(negation, auxiliary, main) if main else None


def negation_of(person: str, tense: Tense) -> str:
    return (_PROHIBITIONS if tense == "imperative" else _NEGATIONS).get(person, "ei")


def participle(lemma: str, person: str) -> str | None:
    """The past participle that goes with a person: nähnyt, nähneet, nähty."""
    agreement = "[PERS=PE4]" if person == PASSIVE else f"[NUM={person[:2]}]"
    return _form(lemma, _voice(person), _TENSE_TAGS["past"], agreement, "[NEG=CON]")


@lru_cache(maxsize=4096)
def infinitive(lemma: str, case: str) -> str | None:
    """`infinitive` is the dictionary form; a local case is that of the third infinitive.

    A person, such as SG1, asks for the form of purpose: saadakseni.
    """
    if case[:2] in ("SG", "PL"):
        return lemma + "kse" + POSSESSIVE.get(case, "en") if verb(lemma) else None
    if case == "referative":  # näyttää nukkuvan
        doing = attribute(lemma, is_done=False)
        return doing and doing + "n"
    if case == "infinitive":
        return lemma if verb(lemma) else None
    return _form(lemma, "[VOICE=ACT]", "[INF=MA]", "[NUM=SG]", f"[CASE={case[:3].upper()}]")


def attribute(lemma: str, *, is_done: bool) -> str | None:
    """The participle that describes a noun: käytetty auto, nukkuva koira."""
    if is_done:
        return participle(lemma, PASSIVE)
    plural = _form(lemma, "[VOICE=ACT]", _TENSE_TAGS["present"], "[PERS=PL3]")
    return plural and plural.removesuffix("t")


def action_noun(lemma: str) -> str | None:
    """uida, uiminen"""
    inessive = infinitive(lemma, "inessive")
    return inessive and inessive[: -len("massa")] + "minen"


def _simple(lemma: str, person: str, tense: Tense, negative: bool) -> str | None:
    tags = [_voice(person), _TENSE_TAGS[tense]]
    if not negative:
        return _form(lemma, *tags, f"[PERS={person}]")
    if tense == "past":
        return participle(lemma, person)
    if (tense, person) == ("imperative", "SG2"):
        return _form(lemma, *tags, "[PERS=SG2]")
    if person == PASSIVE:
        # The negative passive is the positive without its personal ending.
        positive = _form(lemma, *tags, "[PERS=PE4]")
        return positive and positive[:-2]
    return _form(lemma, *tags, "[NEG=CON]")


def _voice(person: str) -> str:
    return "[VOICE=PSS]" if person == PASSIVE else "[VOICE=ACT]"


def _form(lemma: str, *tags: str) -> str | None:
    lexeme = verb(lemma)
    if lexeme is None:
        return None
    if _TENSE_TAGS["past"] in tags and "[NEG=CON]" not in tags:
        # Where a past in -si has a rival, the rival is the usual one: lähti, not läksi.
        return max(lexeme.forms(tags), key=lambda form: -form.count("si"), default=None)
    if _TENSE_TAGS["conditional"] in tags:
        return max(lexeme.forms(tags), key=len, default=None)  # siivoaisin, not siivoisin
    return lexeme.form(tags)
