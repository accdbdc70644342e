"""The particles that a noun can take under its head, and the label that each gives it."""

from collections.abc import Iterator
from typing import NamedTuple

from xdgdict.languages.japanese import roles as labels
from xdgdict.languages.japanese.generation.meaning import Concept, Meaning
from xdgdict.languages.japanese.generation.roles import MAIN, ROLES
from xdgdict.languages.japanese.generation.situation import is_giving, parties
from xdgdict.languages.japanese.questions import QUESTION_WORDS

# What, in a predicate's wording, changes the cases of its nouns.
Voice = frozenset[str]
RECEIVING = "receiving"
AS_A_NOUN = "as a noun"  # 日本語の勉強をする
CHANGES_CASE = frozenset(["causative", "passive", "potential", "desire", "て+ある"])

# A wording of this rank or more passes, but is never generated.
ONLY_ACCEPTED = 20

_TAKE_A_TOPIC = (MAIN, "although", "because", "quote")


class Mark(NamedTuple):
    particles: str
    label: str
    rank: int


def cases(meaning: Meaning, concept: Concept, voice: Voice) -> tuple[str, ...]:
    """Its case particles once the head's voice has changed them, best first."""
    head, role, active = meaning.heads[concept], concept.role, concept.particles
    if RECEIVING in voice or is_giving(head):
        giver, receiver = parties(meaning, head)
        if concept is giver:
            return ("に", "から") if RECEIVING in voice else ("が",)
        if concept is receiver:
            return ("が",) if RECEIVING in voice else active if role != "subject" else ("に",)
    if AS_A_NOUN in voice and role == "object" and active == ("を",):
        return ("の",)
    if role == "subject" and "causative" in voice:
        if "passive" in voice:
            return active
        return ("に",) if head.child("object", "path") else ("を", "に")
    if "passive" in voice:
        if role in ("subject", "causer"):
            return ("に", "によって", "から")
        if role == "object" and "causative" not in voice and not head.child("theme"):
            return ("が",)
    if role == "object" and active == ("を",) and voice & {"potential", "desire", "て+ある"}:
        if "potential" in voice and head.is_named("する"):
            return ("が",)  # テニスができる
        return ("が", "を") if "て+ある" in voice else ("を", "が")
    return active


def marks(meaning: Meaning, concept: Concept, voice: Voice) -> Iterator[Mark]:
    """は and も stand for が and を, and follow the other cases."""
    head = meaning.heads[concept]
    for position, case in enumerate(cases(meaning, concept, voice)):
        label = labels.THEME if case == "は" else case or labels.ADJUNCT
        # から and によって do not suit every verb.
        rank = ONLY_ACCEPTED if position and case in ("から", "によって") else 3 * position
        if case == "の":
            yield Mark(case, labels.GENITIVE, ONLY_ACCEPTED)
            continue
        if case == "より":
            yield from (Mark(more, label, ONLY_ACCEPTED) for more in ("よりも", "よりは"))
        elif case in ("が", "を") and head.child("than"):
            yield Mark("のほう" + case, label, ONLY_ACCEPTED)
        kept = "" if case in ("が", "を", "は") else case
        if "also" in concept.features:
            yield Mark(kept + "も", label, rank)
            continue
        is_subject = case == "が" and is_raised(concept, voice)
        topic = _topic_rank(meaning, concept, is_subject=is_subject)
        if topic is not None:
            yield Mark(kept + "は", label, rank + topic)
            if concept.role == "time" and kept:
                yield Mark("は", label, rank + ONLY_ACCEPTED)
            if "topic" in concept.features or (is_subject and _asks(head, deeply=False)):
                continue
        is_outer = is_subject and any(
            "が" in cases(meaning, other, voice)
            for other in head.children
            if not is_raised(other, voice)
        )
        if is_outer:
            yield Mark(case, labels.OUTER_GA, rank + (1 if topic is None else ONLY_ACCEPTED))
        else:
            yield Mark(case, label, rank + (9 if topic == 0 else 1))
        if is_subject and head.role == "quality" and len(head.children) == 1:
            yield Mark("の", labels.GENITIVE_SUBJECT, rank + 4)


def is_raised(concept: Concept, voice: Voice) -> bool:
    """Whether its が marks the subject, unlike that of 猫が好きだ."""
    return concept.role != "object" or bool(voice & {"passive", RECEIVING})


def _topic_rank(meaning: Meaning, concept: Concept, *, is_subject: bool) -> int | None:
    """How good は is here, where 1 is as good as the case particle; None if it is wrong."""
    head = meaning.heads[concept]
    if concept.role == "theme":
        return 0
    if head.role not in _TAKE_A_TOPIC or "focus" in concept.features or _asks(concept):
        return None
    if concept.role == "result":
        return None
    if "topic" in concept.features:
        return 0
    has_other = head.child("theme") or any("topic" in c.features for c in head.children)
    is_present = concept.is_named(meaning.situation.speaker, meaning.situation.listener)
    if not is_subject or (has_other and not is_present) or head.role != MAIN:
        return ONLY_ACCEPTED
    # Whoever gives, or does a favour, is news, unless it is the speaker or the listener.
    is_news = is_giving(head) or "favour" in head.features | head.optional
    return 3 if "focus" in concept.optional or (is_news and not is_present) else 0


def _asks(concept: Concept, *, deeply: bool = True) -> bool:
    """A question word is never a topic, and as a predicate it makes its subject one."""
    within = concept.descendants() if deeply else [concept]
    return any(
        each.is_named(*QUESTION_WORDS) or (each.word.lemma[0] == "何" and each.word.lemma != "何か")
        for each in within
    )


def labels_under(meaning: Meaning, concept: Concept, voice: Voice) -> frozenset[str] | None:
    """The labels that a head in this voice allows it; None if the voice is of no concern."""
    if ROLES[concept.role].sort != "case":
        return None
    return frozenset(mark.label for mark in marks(meaning, concept, voice))
