"""Every way to word one concept. These are the entries of generation and of diagnosis alike."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from xdgdict.languages.japanese import roles as labels
from xdgdict.languages.japanese.conjugation import variants
from xdgdict.languages.japanese.generation import situation
from xdgdict.languages.japanese.generation.cases import (
    AS_A_NOUN,
    CHANGES_CASE,
    ONLY_ACCEPTED,
    RECEIVING,
    Voice,
    marks,
)
from xdgdict.languages.japanese.generation.endings import Ending, endings
from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme, Meaning
from xdgdict.languages.japanese.generation.roles import (
    AFTER_FAVOUR,
    BEFORE_FAVOUR,
    FIXED,
    MAIN,
    ROLES,
)
from xdgdict.languages.japanese.inflection import Kind

CAN = "ことができる"
_OF_MODIFIERS = {"and": labels.COORDINATE, "which": labels.DETERMINER, "of": labels.GENITIVE}
_OF_SORTS = {"main": MAIN, "clause": labels.CLAUSE, "adverb": labels.ADJUNCT}


class Inflection(NamedTuple):
    """`variant` picks among ではない and じゃない; `copula` stands in for a final だ."""

    steps: tuple[str, ...]
    variant: int = 0
    copula: str = "だ"


@dataclass(frozen=True)
class Wording:
    """A phrase: word, verb of favour, modality and particles. The lower `rank`, the more usual.

    With a verb of favour the word is in its te form, and `inflection` is that verb's.
    """

    word: Lexeme
    label: str
    rank: int
    particles: str = ""
    inflection: Inflection | None = None
    favour: Lexeme | None = None
    before_favour: tuple[str, ...] = ()
    modality: str = ""
    voice: Voice = frozenset()
    is_polite: bool = False

    def parts(self, spelling: str | None = None) -> tuple[str, str, str, str]:
        """The four parts, with the word's dictionary form spelt so."""
        spelling = spelling or self.word.lemma
        if not self.inflection:
            return spelling, "", self.modality, self.particles
        if not self.favour:
            word = _inflected(spelling, self.word.kind, self.inflection)
            return word, "", self.modality, self.particles
        word = _inflected(spelling, self.word.kind, Inflection((*self.before_favour, "te")))
        favour = _inflected(self.favour.lemma, self.favour.kind, self.inflection)
        return word, favour, self.modality, self.particles

    @property
    def text(self) -> str:
        return "".join(self.parts())


@lru_cache(maxsize=20_000)
def _forms(lemma: str, kind: Kind | None, steps: tuple[str, ...]) -> list[str]:
    return ["".join(pieces) for pieces in variants(lemma, steps, kind or Kind.COPULA)]


def _inflected(lemma: str, kind: Kind | None, inflection: Inflection) -> str:
    forms = _forms(lemma, kind, inflection.steps)
    form = forms[min(inflection.variant, len(forms) - 1)]
    has_copula = form.endswith("だ") and "past" not in inflection.steps
    return form[:-1] + inflection.copula if has_copula else form


def is_predicate(concept: Concept) -> bool:
    sort = ROLES[concept.role].sort
    is_nominalised = concept.role in ("subject", "object") and concept.word.is_verb
    return sort in ("main", "clause") or concept.role == "quality" or is_nominalised


def wordings(meaning: Meaning, concept: Concept, voices: Sequence[Voice]) -> list[Wording]:
    """`voices` are those that the head can have."""
    offered, accepted = situation.fitting_words(meaning, concept)
    ranks = {word: 5 * place for place, word in enumerate(offered)}
    ranks |= dict.fromkeys(accepted, ONLY_ACCEPTED)
    ranks |= {split: ONLY_ACCEPTED for word in offered if (split := _with_wo(word, concept))}
    found = [
        marked
        for word, rank in ranks.items()
        for bare in _unmarked(meaning, concept, Wording(word, _label(concept), rank))
        for marked in _marked(meaning, concept, bare, voices)
    ]
    if "potential" in concept.features:
        periphrastic = replace(concept, features=concept.features - {"potential"})
        found += [
            marked
            for word in offered
            if word.is_verb
            for bare in _unmarked(meaning, periphrastic, _with_dekiru(word, concept))
            for marked in _marked(meaning, concept, bare, voices)
        ]
    best: dict[Wording, Wording] = {}
    for wording in sorted(found, key=lambda wording: wording.rank):
        best.setdefault(replace(wording, rank=0), wording)
    return list(best.values())


def _with_wo(word: Lexeme, concept: Concept) -> Lexeme | None:
    """勉強する may be 勉強をする."""
    is_noun = word.kind is Kind.SURU and len(word.lemma) > 3 and "を" not in word.lemma
    if not is_noun or concept.features & CHANGES_CASE or concept.child("path"):
        return None
    return Lexeme(word.lemma[:-2] + "をする", word.reading[:-2] + "をする", Kind.SURU)


def _with_dekiru(verb: Lexeme, concept: Concept) -> Wording:
    """読める may be 読むことができる."""
    word = Lexeme(verb.lemma + CAN, verb.reading + CAN, Kind.ICHIDAN)
    return Wording(word, _label(concept), ONLY_ACCEPTED)


def _label(concept: Concept) -> str:
    sort = ROLES[concept.role].sort
    return _OF_MODIFIERS.get(concept.role) or _OF_SORTS.get(sort, labels.MODIFIER)


def _unmarked(meaning: Meaning, concept: Concept, bare: Wording) -> Iterator[Wording]:
    if FIXED in concept.features:
        yield replace(bare, is_polite=concept.role == MAIN)
    elif is_predicate(concept):
        optional = sorted(concept.optional - {"focus"})
        for size in range(len(optional) + 1):
            for chosen in combinations(optional, size):
                # Unasked, a progressive passes but is not offered.
                rank = bare.rank + (ONLY_ACCEPTED if "progressive" in chosen else 2 * size)
                ranked = replace(bare, rank=rank)
                yield from _predicates(meaning, concept, concept.features.union(chosen), ranked)
    elif concept.role == "manner" and bare.word.kind in (Kind.ADJECTIVE, Kind.COPULA):
        yield replace(bare, inflection=Inflection(("adverbial",)))
    elif concept.role == "which" and bare.word.kind is Kind.COPULA:
        yield replace(bare, inflection=Inflection(("attributive",)))
    else:
        yield bare


def _marked(
    meaning: Meaning, concept: Concept, bare: Wording, voices: Sequence[Voice]
) -> Iterator[Wording]:
    if ROLES[concept.role].sort == "case":
        for particles, label, rank in (m for v in voices for m in marks(meaning, concept, v)):
            particles = bare.particles + particles
            yield replace(bare, particles=particles, label=label, rank=bare.rank + rank)
    elif concept.role == "amount":
        if meaning.heads[concept].role in ("subject", "object"):
            yield replace(bare, label=labels.ADJUNCT)
        yield replace(bare, particles="の", label=labels.GENITIVE, rank=bare.rank + 3)
    elif is_predicate(concept):
        yield bare
    else:
        for place, particles in enumerate(concept.particles):
            yield replace(bare, particles=particles, rank=bare.rank + 3 * place)


def _predicates(
    meaning: Meaning, concept: Concept, features: frozenset[str], bare: Wording
) -> Iterator[Wording]:
    before = tuple(step for step in BEFORE_FAVOUR if step in features)
    after = tuple(step for step in AFTER_FAVOUR if step in features)
    favours: dict[Lexeme | None, int] = {None: 0}
    if "favour" in features and "request" not in features and not situation.is_giving(concept):
        verbs = situation.giving_verbs(meaning, concept)
        favours = {verb: 4 * place for place, verb in enumerate(verbs)}
        favours |= {f: ONLY_ACCEPTED for f, verb in situation.FORMAL.items() if verb in verbs}
    for favour, rank in favours.items():
        inflecting = favour or bare.word
        receives = situation.FORMAL.get(inflecting, inflecting) == situation.MORAU
        voice = (features & CHANGES_CASE).union([RECEIVING] * receives)
        voice = voice.union([AS_A_NOUN] * bare.word.lemma.endswith("をする"))
        voiced = replace(bare, favour=favour, voice=voice, before_favour=before if favour else ())
        for ending in endings(meaning, concept, features, after if favour else before + after):
            if not favour or _forms(bare.word.lemma, bare.word.kind, (*before, "te")):
                yield from _ended(replace(voiced, rank=bare.rank + rank), inflecting, ending)


def _ended(wording: Wording, inflecting: Lexeme, ending: Ending) -> Iterator[Wording]:
    forms = _forms(inflecting.lemma, inflecting.kind, ending.steps)
    # ないで leads on to another action. The other variants are casual.
    usual = next((place for place, form in enumerate(forms) if form.endswith("ないで")), 0)
    for variant in range(len(forms)):
        yield replace(
            wording,
            inflection=Inflection(ending.steps, variant, ending.copula),
            modality=ending.modality,
            particles=ending.particles,
            is_polite=ending.is_polite,
            rank=wording.rank + ending.rank + ONLY_ACCEPTED * (variant != usual),
        )
