"""Signs that a clause is an idiom, or that its words were taken in the wrong sense."""

from xdgdict.languages.japanese import usage
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.generation.meaning import Concept
from xdgdict.languages.japanese.generation.roles import ROLES
from xdgdict.languages.japanese.phrases import phrases
from xdgdict.languages.japanese.writing.draft import Draft, doubt
from xdgdict.languages.japanese.writing.evidence import is_usual
from xdgdict.languages.japanese.writing.persons import is_actor
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

_VAGUE = WordList("ja.english-vague-verbs")
_CLEAR = 0.5  # of translators take the word in this sense
_FAIR = 0.3
_BOUND = ("subject", "object", "goal", "recipient", "location")
_CHANGES = WordList("ja.verbs-of-change")


def doubt_idioms(draft: Draft, node: Node, concept: Concept) -> None:
    subject, thing = node.child("nsubj"), node.child("obj")
    is_bare = node.entry and not node.entry.needs_context and node not in draft.settled
    is_bare = is_bare and not is_usual(draft, node)
    doubt(f"which meaning of “{node.form}”", node.source_lemma in _VAGUE and is_bare)
    if subject and node.pos == "VERB" and thing and thing not in draft.measures:
        # Japanese seldom lets a thing act on something.
        is_acting = any(child.particles[:1] == ("を",) for child in concept.children)
        doubt(
            "a thing as an actor",
            is_acting
            and not concept.is_named("含む")
            and not is_actor(subject)
            and subject.form != "who",
        )
    if thing and node.source_lemma == "have" and concept.word.is_verb:
        is_described = any(each.form not in ("much", "many") for each in thing.all("amod"))
        is_trait = is_described and not thing.is_a("living", "thing")
        is_meal = concept.is_named("ある") and concept.features & {
            "desire",
            "request",
            "volitional",
        }
        doubt("this use of “have”", is_trait or is_meal)
    is_lacking = node.governs.get("obj") == "を" and not node.child("obj", "ccomp", "xcomp")
    if is_lacking and subject and node.relation != "acl:relcl":
        # The water boils, but 茹でる is what the cook does.
        doubt(f"“{node.form}” with no object", not is_actor(subject) or concept.is_named("する"))
    is_thought = concept.is_named("思う") and not node.child("ccomp") and not node.question_word
    doubt(f"an idiom with {node.form}", is_thought)
    is_thing = subject and subject.pos == "NOUN" and subject.is_a("substance", "artifact")
    doubt(f"an idiom with {node.form}", is_thing and concept.is_named("寒くなる", "暑くなる"))
    doubt(f"no rule for {node.form}", node.form == "due")
    if thing and subject and node.source_lemma == "have" and not thing.is_a("people"):
        is_placed = any(each.having("in", "on") for each in (*node.all("obl"), *thing.all("nmod")))
        doubt("this use of “have”", is_placed and concept.is_named("ある", "持つ"))
    is_timed = any(each.having("before", "until", "since") for each in node.all("advcl"))
    doubt("“it” that stands for a clause", is_timed and node.having("it") and node.child("cop"))
    doubt("“mind if”", node.source_lemma == "mind")
    # With these ている says that the change is over.
    is_under_way = node.tag == "VBG" and "progressive" in concept.features
    doubt("a change under way", is_under_way and concept.is_named(*_CHANGES))
    if concept.word.is_verb and draft.supports.get(node, (0, 0))[0] < _FAIR and _is_core(node):
        pairs = (c for c in concept.children if c.role in _BOUND and c in draft.nodes)
        pairs = (c for c in pairs if c.role != "subject" or not is_actor(draft.nodes[c]))
        is_odd = any(not _is_heard(concept, c) for c in pairs if draft.nodes[c].pos == "NOUN")
        doubt(f"seldom translated so: {node.form}", is_odd and node not in draft.settled)
    is_clear = is_usual(draft, node) and draft.supports[node].share >= _CLEAR
    if concept.word.kind and "passive" not in concept.features and not is_clear:
        for child in concept.children:
            if ROLES[child.role].sort == "case" and child in draft.nodes:
                doubt(f"an idiom with {node.form}", not _fits(draft, concept, child))


def _is_core(node: Node) -> bool:
    return node.pos == "VERB" and bool(node.entry and node.entry.origin == "core")


def _is_heard(verb: Concept, noun: Concept) -> bool:
    """Whether native sentences have this noun with this particle and verb."""
    name = usage.noun_name(phrases(morphemes(noun.word.lemma + "を"))[-1])
    predicate = usage.verb_name(verb.word.lemma)
    return any(usage.seen("case", name, particle, predicate) for particle in noun.particles)


def _fits(draft: Draft, head: Concept, child: Concept) -> bool:
    """Whether the Japanese predicate's patterns have a slot for the noun, with its particle."""
    node, patterns = draft.nodes[child], draft.lexicon.patterns(head.word.lemma)
    if child.role not in ("subject", "object") or child.word.is_verb or node.pos == "PRON":
        return True
    if not patterns or (child.role == "subject" and is_actor(node) and head.word.is_verb):
        return True
    classes = draft.lexicon.classes(child.word.lemma, child.word.reading)
    slots = (slot for pattern in patterns for slot in pattern.slots if slot.case in child.particles)
    return child.particles == ("しか",) or any(slot.fit(classes) is not None for slot in slots)
