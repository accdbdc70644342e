"""Nouns, adjectives, pronouns, numerals and names in their cases."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from xdgdict.languages.finnish.endings import foreign_name
from xdgdict.languages.finnish.lexemes import Lexeme, is_listed, nominal

PERSONS = {"minä": "SG1", "sinä": "SG2", "hän": "SG3", "me": "PL1", "te": "PL2", "he": "PL3"}

_PLURALS = {"se": "ne", "tämä": "nämä", "tuo": "nuo"}
# Pronouns that dictionaries also cite in the partitive.
_CITED = {"jotain": "jokin", "jotakin": "jokin", "mitään": "mikään", "mitä": "mikä"}
_DEGREE_TAGS = {
    "comparative": ("[DRV=MPI]", "[CMP=CMP]"),
    "superlative": ("[DRV=IN²]", "[CMP=SUP]"),
}
_IRREGULAR_DEGREES = {
    "hyvä": ("parempi", "paras"),
    "pitkä": ("pidempi", "pisin"),
    "hyvin": ("paremmin", "parhaiten"),
    "paljon": ("enemmän", "eniten"),
    "vähän": ("vähemmän", "vähiten"),
    "usein": ("useammin", "useimmin"),
    "aikaisin": ("aikaisemmin", "aikaisimmin"),
    "myöhään": ("myöhemmin", "myöhäisimmin"),
    "kauan": ("kauemmin", "kauimmin"),
    "kovaa": ("kovempaa", "kovimpaa"),
    "pian": ("pikemmin", "pikimmin"),
    "lähellä": ("lähempänä", "lähimpänä"),
    "kaukana": ("kauempana", "kauimpana"),
}
_COMPARED = frozenset(form for forms in _IRREGULAR_DEGREES.values() for form in forms)
_NUMERAL_PART = re.compile(
    "yksi|kaksi|kolme|neljä|viisi|kuusi|seitsemän|kahdeksan|yhdeksän"
    "|kymmen(?:en|tä)|toista|sataa?|tuha(?:tta|t)|miljoonaa?|miljardia?"
)
_MULTIPLIED = {"kymmentä": "kymmenen", "sataa": "sata", "tuhatta": "tuhat"}
_MULTIPLIED |= {"miljoonaa": "miljoona", "miljardia": "miljardi"}


@dataclass(frozen=True, slots=True)
class Declension:
    """Cases have the names that entries govern; `possessor` is a person such as SG1."""

    case: str = "nominative"
    plural: bool = False
    degree: str | None = None
    possessor: str | None = None


class Declined(str):
    """A form that remembers what it is a form of, so that a learner can be told."""

    lemma: str
    how: Declension


@lru_cache(maxsize=4096)
def decline(phrase: str, pos: str, how: Declension) -> str | None:
    """The last word of a phrase declines, and adjectives before it agree."""
    *before, last = phrase.split()
    form = _word(last, pos, how)
    agreeing = Declension(how.case, how.plural or is_plural(last, pos))
    words = [
        _word(word, "ADJ", agreeing) if pos != "PROPN" and is_listed(word, "ADJ") else word
        for word in before
    ]
    if not form or not all(words):
        return None
    declined = Declined(" ".join([*filter(None, words), form]))
    declined.lemma, declined.how = phrase, how
    return declined


def is_plural(phrase: str, pos: str = "NOUN") -> bool:
    """Whether the dictionary form is a plural: häät, hiukset, Yhdysvallat."""
    lexeme = _lexeme(phrase.split()[-1], pos)
    return lexeme is not None and lexeme.is_plural


def declines(phrase: str, pos: str) -> bool:
    return _lexeme(phrase.split()[-1], pos) is not None


def _lexeme(word: str, pos: str) -> Lexeme | None:
    # An unlisted name would be cut into Finnish words that it does not consist of.
    # To a listed one in -y omorfi gives endings of both harmonies.
    if pos == "PROPN" and word[0].isupper() and (word[-1] == "y" or not is_listed(word, "PROPN")):
        return None
    return nominal(_CITED.get(word, word), pos)


def _word(word: str, pos: str, how: Declension) -> str | None:
    if how.degree and word in _IRREGULAR_DEGREES:
        word, how = _irregular(word, how.degree), replace(how, degree=None)
    if how.plural:
        word = _PLURALS.get(word, word)
    if (word, how.case) == ("kaikki", "nominative"):
        return word
    if pos == "NUM" and len(parts := _NUMERAL_PART.findall(word)) > 1 and "".join(parts) == word:
        return _long_numeral(parts, how)
    lexeme = _lexeme(word, pos)
    if lexeme is None:
        is_plain = not (how.plural or how.possessor or how.degree)
        return foreign_name(word, how.case) if word[0].isupper() and is_plain else None
    is_compared = word in _COMPARED or word.endswith("mpi") or "[CMP=SUP]" in lexeme.tags
    tags = [*_DEGREE_TAGS[how.degree]] if how.degree and not is_compared else ["[CMP=POS]"]
    tags += ["[NUM=PL]" if how.plural or lexeme.is_plural else "[NUM=SG]"]
    tags += [f"[CASE={how.case[:3].upper()}]"]
    if how.possessor:
        tags.append("[POSS=3]" if how.possessor.endswith("3") else f"[POSS={how.possessor}]")
    return lexeme.form(tags)


def _long_numeral(parts: list[str], how: Declension) -> str | None:
    """Every part declines but -toista: kahdessakymmenessä, kahdessatoista."""
    if how == Declension():
        return "".join(parts)
    forms = [p if p == "toista" else _word(_MULTIPLIED.get(p, p), "NUM", how) for p in parts]
    return "".join(filter(None, forms)) if all(forms) else None


def _irregular(word: str, degree: str) -> str:
    return _IRREGULAR_DEGREES[word][degree == "superlative"]


def compare_adverb(adverb: str, degree: str) -> str | None:
    if adverb in _IRREGULAR_DEGREES:
        return _irregular(adverb, degree)
    if adverb in _COMPARED or adverb.endswith("mmin"):
        return adverb
    if not adverb.endswith("sti") or degree == "superlative":
        return None
    # A stem of two syllables changes its a to e: kovasti, kovemmin.
    return re.sub(r"^([^aeiouyäö]*[aeiouyäö]+[^aeiouyäö]+)[aä]$", r"\1e", adverb[:-3]) + "mmin"
