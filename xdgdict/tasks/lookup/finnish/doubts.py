"""Reasons to distrust a sentence that lie in its parse or its choice of words."""

from collections.abc import Iterator
from math import log

from xdgdict.languages.finnish.lexemes import listed
from xdgdict.languages.word_sets import word_set
from xdgdict.tasks.lookup.analysis import Analysis
from xdgdict.tasks.lookup.finnish.tree import Node
from xdgdict.tasks.lookup.finnish.usages import shunned, usages

# The share that a word's chosen meaning must have, synonyms together.
_LEAST_SHARE = 0.7
_LEAST_EDGE = log(0.4)
# With an abstract object these mean what the object makes them mean.
_LIGHT_VERBS = word_set(
    """take get make do give put keep hold set turn run break catch draw pay bring leave lose
    raise pass carry drive hit throw cut work stand"""
)
_CONCRETE = ("thing", "living", "text", "money", "place")


def of_parse(analysis: Analysis) -> Iterator[str]:
    if analysis.status != "optimal":
        yield "no whole parse"
    scores: dict[tuple[int, int], float] = {}
    for edge, score in analysis.sentence.edges.items():
        key = (edge.head, edge.dependent)
        scores[key] = max(score, scores.get(key, score))
    for index, word in enumerate(analysis.words):
        head = analysis.sentence.root if word.head is None else word.head
        is_free = word.token.is_word and word.member_of is None and not word.chosen.expression
        if is_free and scores.get((head, index), _LEAST_EDGE) < _LEAST_EDGE:
            yield f"where {word.reading.form} belongs"


def of_commas(root: Node) -> Iterator[str]:
    """A phrase that a comma sets off is no object: "I know you like to travel, Tom"."""
    commas = {node.index for node in root.descendants() if node.form == ","}
    for node in root.descendants() if commas else ():
        start = min((word.index for word in node.descendants() if word.form != ","), default=0)
        if start - 1 in commas and node.relation in ("obj", "iobj", "obl", "xcomp", "flat"):
            yield f"the comma before {node.form}"


def of_word(node: Node) -> Iterator[str]:
    if node.is_kept:
        # Finnish may have a name of its own for what WordNet knows and omorfi does not.
        # At the start of a sentence a surname may be a common word: Winter.
        kinds = ("=FIRST]", "=GEO]") if node.index == 0 else ("=PROPN]",)
        is_known = any(k in x.tags for x in listed(node.finnish.split()[-1]) for k in kinds)
        is_common = any(option.meaning.synset for option in node.word.options)
        if node.pos == "PROPN" and not is_known and is_common:
            yield f"the name {node.finnish}"
        return
    yield from of_sense(node)
    yield from (f"seldom translated so: {use}" for use in usages(node) if use in shunned())


def of_sense(node: Node) -> Iterator[str]:
    """These hold whatever the language."""
    choice, chosen = node.choice, node.word.chosen
    if (
        choice is None
        or node.is_kept
        or node.pos not in ("NOUN", "PROPN", "VERB", "ADJ", "ADV", "INTJ")
    ):
        return
    if choice.filled is None or (chosen.expression and not node.is_expression):
        yield f"no entry that fits {node.form}"
    if choice.entry.origin not in ("core", "user"):
        yield f"no government for {node.form}"
    # A user's entry overrules the core's, however narrow its lead.
    rivals = [c for c in node.ranked.choices if c.entry.origin == choice.entry.origin]
    own = sum(other.score for other in rivals if other.entry is choice.entry)
    if own < _LEAST_SHARE * sum(other.score for other in rivals):
        yield f"which meaning of {node.form}"
    if node.english in _LIGHT_VERBS and node.pos == "VERB" and not _is_decided(node):
        thing = node.child("obj")
        is_abstract = thing and not thing.is_a(*_CONCRETE) and thing.pos != "PRON"
        if is_abstract and node.english not in ("do", "give"):
            yield f"an idiom with {node.english}"


def _is_decided(node: Node) -> bool:
    """Whether a slot that asks for more than any word chose the entry."""
    slots = node.choice.filled or () if node.choice else ()
    return any(not slot.accepts_anything or slot.role not in ("subj", "obj") for slot in slots)
