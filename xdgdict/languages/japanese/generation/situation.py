"""What the situation decides: verbs of giving, demonstratives, and what goes without saying."""

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme, Meaning, Where
from xdgdict.languages.japanese.inflection import Kind

AGERU = Lexeme("あげる", "あげる", Kind.ICHIDAN)
KURERU = Lexeme("くれる", "くれる", Kind.ICHIDAN)
MORAU = Lexeme("もらう", "もらう", Kind.GODAN)
GIVING = (AGERU, KURERU, MORAU)
# The respectful or humble word, and the one that it stands for.
FORMAL = {
    Lexeme("さしあげる", "さしあげる", Kind.ICHIDAN): AGERU,
    Lexeme("くださる", "くださる", Kind.GODAN): KURERU,
    Lexeme("いただく", "いただく", Kind.GODAN): MORAU,
}
WILLED = frozenset(["desire", "volitional", "request", "obligation", "permission"])

PLACES: tuple[Where, ...] = ("near-speaker", "near-listener", "far")
_SERIES = [
    tuple(Lexeme(word, word) for word in series.split())
    for series in ("この その あの", "これ それ あれ", "ここ そこ あそこ", "こちら そちら あちら")
]
_I = (
    Lexeme("僕", "ぼく"),
    Lexeme("俺", "おれ"),
    Lexeme("あたし", "あたし"),
    Lexeme("私", "わたくし"),
)
_WE = ("私たち", "僕たち", "我々")
_YOU = (Lexeme("君", "きみ"),)


def is_giving(concept: Concept) -> bool:
    return concept.word in GIVING


def parties(meaning: Meaning, concept: Concept) -> tuple[Concept | None, Concept | None]:
    """Who gives and who receives. None is someone left unsaid."""
    subject = concept.child("subject")
    if concept.word == MORAU:
        return concept.child("source", "recipient"), subject
    receiver = concept.child("beneficiary", "recipient")
    if not receiver and not is_giving(concept) and (thing := concept.child("object")):
        receiver = thing if closeness(meaning, thing) else None
    return subject, receiver


def closeness(meaning: Meaning, person: Concept) -> int:
    """The speaker comes first, then the ranked, the speaker's own people, the listener's, all."""
    situation = meaning.situation
    if person.is_named(situation.speaker, *_WE):
        return 4 + len(situation.empathy)
    for rank, name in enumerate(reversed(situation.empathy), 4):
        if person.is_named(name):
            return rank
    if (owner := person.child("of")) and closeness(meaning, owner) > 2:
        return 3
    return 2 if person.is_named(situation.listener) else 0


def giving_verbs(meaning: Meaning, concept: Concept) -> list[Lexeme]:
    """Those whose point of view the speaker can take (Kuno's empathy), best first."""
    giver, receiver = parties(meaning, concept)
    if giver and receiver:
        towards = closeness(meaning, receiver) - closeness(meaning, giver)
    elif known := giver or receiver:
        # The one left unsaid is the speaker, unless the speaker is the other.
        is_speaker = known.is_named(meaning.situation.speaker, *_WE)
        towards = 1 if is_speaker == (known is receiver) else -1
    else:
        towards = 0
    verbs = [KURERU, MORAU] if towards > 0 else [AGERU, MORAU] if towards == 0 else [AGERU]
    if not (giver and receiver) and is_giving(concept):
        verbs = [concept.word, *(verbs if towards else ())]
    if concept.features & WILLED:
        # Turning the sentence round would change who wants or asks.
        verbs = [v for v in verbs if (v == MORAU) == (concept.word == MORAU)] or verbs
    return sorted(dict.fromkeys(verbs), key=lambda verb: verb != concept.word)


def series_of(word: Lexeme) -> tuple[Lexeme, ...]:
    return next((series for series in _SERIES if word in series), ())


def whereabouts(meaning: Meaning, concept: Concept) -> tuple[Concept, Where] | None:
    """For a demonstrative, the thing that it points at and where that is."""
    if not (series := series_of(concept.word)):
        return None
    thing = meaning.heads[concept] if concept.role == "which" else concept
    as_written = PLACES[series.index(concept.word)]
    return thing, meaning.situation.places.get(thing.word.lemma, as_written)


def fitting_words(meaning: Meaning, concept: Concept) -> tuple[list[Lexeme], list[Lexeme]]:
    """The words to offer for a concept, and those that are only accepted."""
    if is_giving(concept):
        verbs = giving_verbs(meaning, concept)
        return verbs, [formal for formal, verb in FORMAL.items() if verb in verbs]
    if pointed := whereabouts(meaning, concept):
        written = (word for word in concept.words[1:] if series_of(word))
        return [series_of(concept.word)[PLACES.index(pointed[1])], *written], []
    others = _I if concept.is_named("私") else _YOU if concept.is_named("あなた") else ()
    return list(concept.words), [word for word in others if word not in concept.words]


def rivals(concept: Concept) -> tuple[Lexeme, ...]:
    """The words among which the situation chooses, if it does."""
    return (*GIVING, *FORMAL) if is_giving(concept) else series_of(concept.word)


def is_understood(meaning: Meaning, concept: Concept) -> bool:
    """Whether the sentence says the same without it."""
    if "understood" in concept.features:
        return True
    if concept.features & {"also", "focus", "topic"} or concept.children:
        return False
    situation, head = meaning.situation, meaning.heads.get(concept)
    if not head:
        return False
    if concept.is_named(situation.listener):
        return concept.role in ("subject", "theme") and bool(
            meaning.root.features & {"question", "request", "forbidden", "permission"}
        )
    is_party = (is_giving(head) or "favour" in head.features) and concept in parties(meaning, head)
    is_topic = concept.role in ("subject", "theme", "causer")
    return concept.is_named(situation.speaker, *_WE) and (is_party or is_topic)
