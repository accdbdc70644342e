"""Signs that a clause is an idiom, or that its words were taken in the wrong sense."""

from xdgdict.languages.japanese.generation.meaning import Concept
from xdgdict.languages.japanese.generation.roles import ROLES
from xdgdict.languages.japanese.writing.draft import Draft, doubt
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

_VAGUE = WordList("ja.english-vague-verbs")
_CHANGES = WordList("ja.verbs-of-change")
_ACTORS = ("people", "animal", "organization")


def doubt_idioms(draft: Draft, node: Node, concept: Concept) -> None:
    subject, thing = node.child("nsubj"), node.child("obj")
    is_bare = node.entry and not node.entry.needs_context
    doubt(f"which meaning of “{node.form}”", node.source_lemma in _VAGUE and is_bare)
    if subject and node.pos == "VERB":
        # Japanese seldom lets a thing act on something.
        doubt(
            "a thing as an actor", thing and not _is_actor(subject) and not concept.is_named("ある")
        )
        doubt("“it” as an actor", subject.form == "it" and subject.lemmas)
    if thing and node.source_lemma == "have":
        is_trait = thing.child("amod") and not thing.is_a("living", "thing")
        is_meal = concept.is_named("ある") and (node.child("obl") or "desire" in concept.features)
        doubt("this use of “have”", not subject or is_trait or is_meal or thing.is_a("body-part"))
    doubt("“mind if”", node.source_lemma == "mind" and concept.child("if"))
    doubt("“will be”", node.child("cop") and node.having("will", "'ll") and not concept.word.kind)
    # With these ている says that the change is over.
    doubt("a change under way", "progressive" in concept.features and concept.is_named(*_CHANGES))
    if concept.word.kind and "passive" not in concept.features:
        for child in concept.children:
            if ROLES[child.role].sort == "case" and child in draft.nodes:
                doubt(f"“{child.english}” with “{node.form}”", not _fits(draft, concept, child))


def _is_actor(node: Node) -> bool:
    return node.is_kept or node.is_a(*_ACTORS)


def _fits(draft: Draft, head: Concept, child: Concept) -> bool:
    """Whether the Japanese predicate's patterns have a slot for the noun, with its particle."""
    patterns, is_actor = draft.lexicon.patterns(head.word.lemma), _is_actor(draft.nodes[child])
    if child.role in ("time", "than") or child.word.is_verb:
        return True
    if child.role == "subject" and is_actor and head.word.is_verb:
        return True
    if not patterns:
        return child.role == "object" or (child.role == "subject" and not head.word.is_verb)
    classes = draft.lexicon.classes(child.word.lemma, child.word.reading)
    slots = (slot for pattern in patterns for slot in pattern.slots if slot.case in child.particles)
    return any(slot.fit(classes) is not None for slot in slots)
