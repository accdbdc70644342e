"""Small changes to a tree, for the rules that reshape it."""

from dataclasses import replace

from xdgdict.languages.tree import Node


def retranslate(node: Node, lemma: str, governs: dict[str, str] | None = None) -> None:
    """The grammar knows the word, so doubts about its entry fall."""
    node.translation, node.lemmas, node.entry_doubts, node.entry = lemma, [lemma], [], None
    node.equivalents, node.is_light_verb = [], False
    if governs is not None:
        node.governs = governs


def promote(child: Node, head: Node, relation: str) -> None:
    """The child takes its head's place and dependents, and the head becomes its `relation`."""
    child.move_to(head.head, head.relation)
    for other in list(head.children):
        other.move_to(child, other.relation)
    head.move_to(child, relation)


def unspoken(form: str, beside: Node) -> Node:
    """A pronoun that English leaves out, at the place of another word."""
    node = replace(beside, head=None, children=[], members=[], classes=frozenset(), governs={})
    node.form = node.source_lemma = node.word_form = node.word_lemma = form
    node.pos, node.tag, node.entry_pos, node.is_kept = "PRON", "WDT", "pn", False
    node.is_expression = False
    retranslate(node, "joka")
    return node
