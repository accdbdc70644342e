"""Verb forms that two words share, told apart by a noun of their clause: 行った, 入れない."""

from collections.abc import Sequence
from dataclasses import replace

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import Phrase, phrases, spelt
from xdgdict.lexicon.tables import Table

_FORMS = Table("ja.shared-forms", tuple)


def told_apart(morphemes: Sequence[Morpheme], lexicon: JapaneseLexicon) -> list[Morpheme]:
    """Done before solving, so that the solver weighs the patterns of the right verb."""
    found = list(morphemes)
    for place, morpheme in enumerate(morphemes):
        if morpheme.surface not in _FORMS or morpheme.tags[0] != "動詞":
            continue
        clause, rest = _clause(morphemes[:place]), spelt(morphemes[place + 1 : place + 5])
        for form, lemma, normal, reading, particles, nouns, endings in _FORMS.rows():
            if form != morpheme.surface or not rest.startswith((*endings.split(),) or ""):
                continue
            if _has(clause, particles.split(), nouns.split(), lexicon):
                found[place] = replace(morpheme, lemma=lemma, normal=normal, reading=reading)
                break
    return found


def _clause(before: Sequence[Morpheme]) -> list[Phrase]:
    """The nouns since the last verb, nearest first."""
    found: list[Phrase] = []
    for phrase in reversed(phrases(before)):
        if phrase.category == "verb" or (found and phrase.has_comma):
            break
        found += [phrase] if phrase.category == "noun" else []
    return found


def _has(
    clause: Sequence[Phrase], particles: list[str], nouns: list[str], lexicon: JapaneseLexicon
) -> bool:
    """A verb with an object is judged by that alone."""
    objects = [phrase for phrase in clause if phrase.link == "を"]
    return any(
        not nouns or not lexicon.classes(noun.lemma, "", noun.head.tags).isdisjoint(nouns)
        for noun in objects or clause
        if noun.link in particles
    )
