"""What depends on a predicate. Particles come from its entry, or else its valency patterns."""

from collections.abc import Iterator, Mapping, Sequence

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.roles import usual_particles
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.particles import stack
from xdgdict.languages.japanese.writing.draft import Draft, doubt
from xdgdict.languages.japanese.writing.nouns import counted, noun
from xdgdict.languages.tree import Node
from xdgdict.languages.word_sets import word_set
from xdgdict.lexicon.tables import WordList

_ROLES = {
    "を": "object", "が": "object", "へ": "goal", "から": "source", "まで": "limit",
    "までに": "deadline", "と": "companion", "より": "than", "について": "about",
}  # fmt: skip
AT = WordList("ja.english-place-prepositions")
_PLACES = word_set("where here there")
_SIDES = WordList("ja.positions")
_UNMARKED = ("obl:unmarked", "obl:tmod", "obl:npmod")
_HARD_ADVERBS = WordList("ja.english-hard-adverbs")
_GOING = WordList("ja.verbs-of-going")


def complements(
    draft: Draft, node: Node, head: Lexeme, governs: Mapping[str, str]
) -> Iterator[Concept]:
    for each in draft.take(node, "obj"):
        doubt(f"an object of “{node.form}”", not governs and not draft.lexicon.patterns(head.lemma))
        particle = governs.get("obj")
        doubt(f"the object of “{node.form}”", particle not in (None, *"をがにと"))
        doubt(f"“{each.form}” as an object", each.is_a("time") and each.having("what", "a"))
        usual = usual_particles("object", draft.words(each)[0], head, draft.lexicon)
        yield noun(draft, each, "object", usual if particle in (None, usual[0]) else (particle,))
    for each in draft.take(node, "iobj"):
        doubt(f"the object of “{node.form}”", governs.get("iobj") != "に" or not node.child("obj"))
        yield noun(draft, each, "recipient")
    for each in draft.take(node, "obl", *_UNMARKED):
        yield oblique(draft, each, head, governs) if each.preposition else _time(draft, each, head)
    for each in draft.take(node, "advmod"):
        yield _adverb(draft, each, head)


def oblique(draft: Draft, node: Node, head: Lexeme, governs: Mapping[str, str]) -> Concept:
    preposition, *more = draft.take(node, "case")
    english, first = preposition.source_lemma, "".join(preposition.lemmas[:1])
    doubt(f"“{english}” here", more)
    if node.pos == "NUM" and english == "at":
        return draft.concept(node, "time", counted(node, "時"))
    if node.is_a("time") and english in ("at", "on", "in") and first == "に":
        return _time(draft, node, head)
    if english == "for" and node.is_a("people") and head.is_verb and "for" not in governs:
        return noun(draft, node, "beneficiary", ("のために", "に"))
    if english not in governs and first[:-1] in _SIDES:
        doubt(f"“{english}” here", english not in AT or not node.is_a("thing", "place", "people"))
        side = draft.words(preposition, first[-1])[0]
        particle = _fitting(draft, frozenset(["loc", "loc/pos", "any"]), head, ("で", "に"))
        role = "place" if particle == "で" else "location"
        return draft.concept(preposition, role, (side,), [noun(draft, node, "of")])
    if not (particle := governs.get(english, "")):
        is_plain = english != "with" or node.is_a("people", "animal", "tool")
        doubt(f"“{english}” here", not is_plain or (english == "by" and not node.is_a("vehicle")))
        offered = [lemma for lemma in preposition.lemmas[:2] if lemma in (*_ROLES, "に", "で")]
        doubt(
            f"“{english}” here",
            first not in offered or first in "をが" or (not head.is_verb and first != "より"),
        )
        if english in ("in", "at", "on") and node.is_a("place"):
            offered = ["で", "に"]
        word = draft.words(node)[0]
        particle = _fitting(draft, draft.lexicon.classes(word.lemma, word.reading), head, offered)
    return _marked(draft, node, english, particle)


def _fitting(draft: Draft, classes: frozenset[str], head: Lexeme, particles: Sequence[str]) -> str:
    """The first of the particles that marks a slot of the predicate which the noun can fill."""
    slots = [slot for pattern in draft.lexicon.patterns(head.lemma) for slot in pattern.slots]
    cases = {slot.case for slot in slots if slot.fit(classes)}
    if head.lemma in ("ある", "いる") and "に" in particles:
        return "に"
    found = next((particle for particle in particles if particle in cases), None)
    is_plain = len(particles) == 1 or "へ" in particles or draft.is_lenient
    doubt(f"the particle before {head.lemma}", not found and not is_plain)
    return found or particles[0]


def _marked(draft: Draft, node: Node, preposition: str, particle: str) -> Concept:
    if particle in "にへ" and preposition in ("to", "into") and not node.is_a("people"):
        return noun(draft, node, "goal")
    if particle in "にへ":
        role = "location" if preposition in ("in", "at", "on") else "recipient"
        return noun(draft, node, role)
    if particle == "で":
        return noun(draft, node, "place" if preposition in ("in", "at", "on") else "means")
    doubt(f"“{preposition}” here", particle not in _ROLES)
    return noun(draft, node, _ROLES[particle], None if particle != "が" else ("が",))


def _time(draft: Draft, node: Node, head: Lexeme) -> Concept:
    doubt(f"“{node.form}” as a time", not node.is_a("time") and node.entry_pos != "adv")
    words = draft.words(node, "に")
    usual = usual_particles("time", words[0], head, draft.lexicon)
    doubt(f"“{node.form}” as a time", not node.preposition and "" not in usual)
    draft.take_word(node, "the")
    return draft.concept(node, "time", words, particles=usual)


def _adverb(draft: Draft, node: Node, head: Lexeme) -> Concept:
    if node.form in _PLACES:
        classes = frozenset(["loc", "loc/pro", "any"])
        particle = "へ" if head.lemma in _GOING else _fitting(draft, classes, head, ("で", "に"))
        word = {"where": "どこ", "here": "ここ", "there": "そこ"}[node.form]
        role = {"へ": "goal", "に": "location", "で": "place"}[particle]
        return draft.concept(node, role, (Lexeme(word, word),))
    doubt(f"“{node.form}”", node.form in _HARD_ADVERBS or node.entry_pos != "adv")
    is_comment = node.index == 0 and node.form.endswith("ly")  # "Sadly, …"
    doubt(f"“{node.form}”", node.tag in ("RBR", "RBS") or is_comment)
    words = draft.words(node)
    doubt(f"“{node.form}”", stack(words[0].lemma))  # a particle: も for "as well"
    classes = draft.lexicon.classes(words[0].lemma, words[0].reading)
    if "tim/rel" in classes or node.form == "when":
        return draft.concept(node, "time", words, particles=("",))
    # A form such as 早く is finished already.
    finished = (Lexeme(word.lemma, word.reading) for word in words if word.kind is not Kind.COPULA)
    return draft.concept(node, "manner", tuple(finished) or words)
