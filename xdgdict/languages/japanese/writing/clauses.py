"""A clause: its predicate, tense and mood, and its subject."""

from collections.abc import Iterator
from dataclasses import replace

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.roles import FIXED, MAIN, MODALITIES
from xdgdict.languages.japanese.writing.adverbs import is_negated_within, take_also
from xdgdict.languages.japanese.writing.complements import EXISTING
from xdgdict.languages.japanese.writing.constructions import CONSTRUCTIONS, constructed
from xdgdict.languages.japanese.writing.draft import Draft, doubt, doubt_word
from xdgdict.languages.japanese.writing.features import (
    ASKING,
    DIRECTED,
    TENSES,
    tense,
    with_aspect,
    with_favour,
)
from xdgdict.languages.japanese.writing.fit import doubt_idioms
from xdgdict.languages.japanese.writing.links import linked_clauses
from xdgdict.languages.japanese.writing.nouns import noun
from xdgdict.languages.japanese.writing.persons import is_actor, stands_for, subject_of
from xdgdict.languages.japanese.writing.predicates import predicate
from xdgdict.languages.japanese.writing.reshaping import last_clause_first, raise_phrases
from xdgdict.languages.japanese.writing.wrappers import unwrapped
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

_ABLE_ALREADY = WordList("ja.verbs-of-ability")
_OF_ANY_WORD = {*TENSES, "conjecture", "possibility", "excess", FIXED}
_TENSELESS = ("then", "after", "before", "while", "if", "even-if", "purpose")
_RELATIVES = ("that", "which", "who", "whom", "where")


def clause(
    draft: Draft, node: Node, role: str, link: str = "", *, is_command: bool = False
) -> Concept:
    """`link` takes the place of the role's usual one."""
    node = last_clause_first(draft, node)
    draft.used.add(node)
    features = tense(draft, node)
    if role == "quality":
        _take_relative(draft, node, features)
    node = unwrapped(draft, node, features)
    if is_command and not features - {"negative"}:
        features.add("request")
    doubt("a figure of speech", is_command and node.having("you"))
    doubt("this command", is_command and not features & {"request", "volitional"})
    if features & ASKING or "permission" in features:
        draft.take_word(node, "please", said="ください" * ("request" in features))
    raise_phrases(draft, node)
    if is_negated_within(draft, node):
        doubt("a double negation", "negative" in features)
        features.add("negative")
    take_also(draft, node)
    found = predicate(draft, node, role, features)
    word = found.word
    _settle_aspect(node, word, role, features)
    children = [*_subject(draft, node, word, role, features), *found.children]
    children += linked_clauses(draft, node, word)
    children = _natural(draft, node, word, children, features)
    for particle in "をに":
        marked = [c for c in children if c.particles[:1] == (particle,) and c.role != "time"]
        doubt(
            f"two phrases with {particle}",
            len(marked) + (particle == "を" and "を" in word.lemma) > 1,
        )
    times = [c for c in children if c.role == "time" and c.particles == ("に",)]
    doubt("two phrases with に", times[1:])
    holder = (
        node if found.word.lemma not in EXISTING or not node.child("cop") else node.child("cop")
    )
    made = draft.concept(holder or node, role, found.words, children, (link,) if link else None)
    made = draft.marked(made, *features - {*CONSTRUCTIONS})
    doubt(f"“{node.form}” with that ending", features - _OF_ANY_WORD and not word.is_verb)
    if not draft.is_lenient:
        doubt_idioms(draft, node, made)
    if names := features & {*CONSTRUCTIONS}:
        return _constructed(draft, made, names)
    has_modality = made.features & {*MODALITIES, "volitional"}
    doubt("so many auxiliaries", has_modality and role in _TENSELESS)
    made = with_favour(draft, made)
    return made if role in _TENSELESS[:4] else with_aspect(draft, made, node)


def _take_relative(draft: Draft, node: Node, features: set[str]) -> None:
    """Japanese has no relative pronoun."""
    doubt("a relative clause", node.having(",", "to") or (node.child("cop") and node.pos != "ADJ"))
    doubt("a relative clause", node.head and node.head.pos != "NOUN")
    if node.relation == "acl":
        doubt("a relative clause", node.child("mark", "nsubj") or node.tag != "VBG")
        features.add("progressive")
    for pronoun in node.all("nsubj", "nsubj:pass", "obj", "advmod", "mark"):
        if pronoun.form in _RELATIVES and not pronoun.children:
            draft.settle(pronoun)
            pronoun.move_to(None, "absorbed")


def _settle_aspect(node: Node, word: Lexeme, role: str, features: set[str]) -> None:
    if "lasting" in features:
        features.remove("lasting")
        features.add("progressive")
    if word.lemma.endswith(("がある", "にいる")) or word.lemma in EXISTING or not word.is_verb:
        features.discard("progressive")
    if word.lemma in _ABLE_ALREADY:
        features.discard("potential")
    if "potential" in features:
        features.discard("progressive")
    if "past" in features and "obligation" in features:
        features.remove("obligation")
        features.add("had-to")
    # What was so while it was said or thought is in the present.
    is_state = not word.is_verb or word.lemma in EXISTING or "progressive" in features
    is_state |= node.source_lemma in ("know", "think", "agree", "live", "understand", "need")
    is_reported = role == "quote" and node.head and node.head.tag == "VBD"
    if is_state and (is_reported or node.having("while")):
        features.discard("past")
    if node.having("until", "till"):
        features.discard("past")


def _constructed(draft: Draft, concept: Concept, names: set[str]) -> Concept:
    others = concept.features - TENSES
    doubt("an ending that exercises lack", draft.is_lenient)
    doubt("so many auxiliaries", len(names) > 1 or others - {"progressive"})
    [name] = names
    doubt("a negative request", name in ASKING and concept.features)
    word, features = constructed(concept.word, name)
    made = replace(concept, words=(word,), features=concept.features - others | features)
    return draft.changed(concept, made)


def _subject(
    draft: Draft, node: Node, head: Lexeme, role: str, features: set[str]
) -> Iterator[Concept]:
    for dummy in draft.take(node, "expl"):
        doubt("“it” that stands for a clause", dummy.form != "there" and not node.child("csubj"))
    for subject in draft.take(node, "nsubj", "nsubj:pass"):
        if _is_unsaid(draft, subject, node, role, features):
            continue
        if subject.relation == "nsubj:pass":
            yield noun(draft, subject, "object")
        elif head.lemma in EXISTING and node.source_lemma == "have" and not is_actor(subject):
            yield draft.marked(noun(draft, subject, "location"), "topic")
        else:
            made = noun(draft, subject, "subject")
            is_event = head.is_verb and (draft.is_lenient or features & {"past", "progressive"})
            is_new = (
                node.is_existential
                or (head.is_verb and subject.is_a("weather"))
                or (is_event and subject.having("a", "an", "some"))
            )
            is_new = is_new or (
                subject.is_a("body-part") and subject.having("my") and not node.child("joined:then")
            )
            is_topic = role == "although" or (
                role == "quote" and node.head and node.head.source_lemma == "think"
            )
            if node.child("joined:although") and not draft.is_lenient and not made.features:
                is_shared = not any(map(subject_of, node.all("joined:although")))
                made = (
                    draft.changed(made, replace(made, role="theme", particles=("は",)))
                    if is_shared
                    else made
                )
            needed = ["understood"] * (subject.form == "it") + ["topic"] * bool(
                is_topic and not is_new
            )
            if made.role == "subject" and not made.features & {"also", "focus"}:
                made = draft.marked(made, *needed, optional=["focus"] * bool(is_new))
            yield made


def _is_unsaid(draft: Draft, subject: Node, node: Node, role: str, features: set[str]) -> bool:
    if subject.children or subject in draft.limited:
        return False
    if subject.form == "it":
        # Japanese has no word for it, unless it is a thing that can be pointed at.
        return not (draft.is_lenient and subject.lemmas and not node.child("obl:unmarked"))
    if draft.is_lenient:
        return False
    if subject.form == "they" and subject.translation == "それら":
        return True
    outer = subject_of(node.head) if node.head else None
    if outer and outer is not subject and subject.pos == "PRON":
        return stands_for(subject.form, outer) or (subject.form == "you" and role == "if")
    if subject.form == "you":
        is_commanded = role != MAIN and node.head and not subject_of(node.head)
        return bool(draft.is_question or features & DIRECTED or is_commanded)
    is_opinion = node.source_lemma in ("think", "glad", "happy") and node.child("ccomp")
    is_offer = draft.is_question and features & {
        "permission",
        "volitional",
        "guidance",
        "potential",
    }
    return bool((subject.form == "i" and is_opinion) or (subject.form in ("i", "we") and is_offer))


def _natural(
    draft: Draft, node: Node, head: Lexeme, children: list[Concept], features: set[str]
) -> list[Concept]:
    """Leave out whoever a request is plainly for, and give the sentence a topic."""
    if not draft.is_lenient:
        is_mine = bool(features & {*ASKING, FIXED}) or head.lemma == "頂く"
        speaker = subject_of(node)
        is_promise = (
            speaker and speaker.form == "i" and node.having("will", "'ll", "shall", "can", "may")
        )
        unsaid = ("me", "us") if is_mine else ("you",) if is_promise else ()
        children = [
            c
            for c in children
            if not (c in draft.nodes and draft.nodes[c].form in unsaid and not c.children)
            or c.role not in ("object", "recipient", "beneficiary")
        ]
    doubt("a request to give", head.lemma == "くれる" and features & ASKING)
    if head.lemma == "言う" and node.source_lemma == "tell":
        doubt_word(node, not node.child("ccomp", "xcomp") and len(node.all("obj", "iobj")) < 2)
    if not head.is_verb and not any(child.role == "subject" for child in children):
        return [draft.marked(c, *["topic"] * (c.role == "time")) for c in children]  # 今日は寒い
    return children
