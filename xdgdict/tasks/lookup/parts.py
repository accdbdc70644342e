"""The clauses and phrases of a sentence that can be translated on their own."""

from collections.abc import Callable, Iterator

from xdgdict.languages.interface import Written
from xdgdict.languages.tree import SUBJECTS, Node, Tree

# What a clause, or a noun phrase, still makes sense without.
_BESIDE_A_CLAUSE = ("advcl", "conj", "parataxis", "vocative", "discourse")
_BESIDE_A_NOUN = ("acl", "acl:relcl", "nmod", "appos", "conj")
_PHRASES = ("obj", "iobj", "obl", "obl:unmarked", "obl:agent", "nmod", "appos", "conj", "root")
_NOUNS = ("NOUN", "PROPN")

Write = Callable[[Tree], Written]


def parts_of(tree: Tree, write: Write) -> list[tuple[range, Written]]:
    """The largest parts short of the whole, each with the places of its tokens."""
    return sorted(_parts(tree, tree.root, write), key=lambda part: part[0].start)


def _parts(tree: Tree, top: Node, write: Write) -> Iterator[tuple[range, Written]]:
    taken: list[Node] = []
    for nodes in _cuts(tree, top):
        if (places := _places(tree, nodes)) and (written := write(tree.part(top, nodes))).text:
            yield places, written
            taken = nodes
            break
    for child in top.children:
        if child not in taken:
            yield from _parts(tree, child, write)


def _cuts(tree: Tree, top: Node) -> Iterator[list[Node]]:
    """The word with all that depends on it, and then without what it can spare."""
    if top.is_clause and not _stands_alone(tree, top):
        return
    if not top.is_clause and not (top.pos in _NOUNS and top.relation in (*_PHRASES, *SUBJECTS)):
        return
    own = [child for child in top.children if not _joins(child, top)]
    spare = _BESIDE_A_CLAUSE if top.is_clause else _BESIDE_A_NOUN
    core = [child for child in own if child.relation not in spare]
    for children in (own, core) if core != own else (own,):
        nodes = [top, *(node for child in children for node in child.descendants())]
        words = [node.index for node in nodes if node.pos != "PUNCT"] or [top.index]
        yield [node for node in nodes if min(words) <= node.index <= max(words)]


def _stands_alone(tree: Tree, clause: Node) -> bool:
    """A relative clause or an indirect question lacks a word, and an infinitive its subject."""
    if tree.status != "optimal" or clause.head is None:
        return tree.status == "optimal"
    is_finite = clause.child(*SUBJECTS) and not clause.having("to", "than", "as")
    is_tensed = clause.child("aux", "aux:pass", "cop") or clause.tag in ("VBZ", "VBP", "VBD")
    is_whole = clause.relation in ("advcl", "conj", "parataxis", "ccomp")
    is_aside = clause.is_a("speech", "thinking") and clause.relation == "parataxis"  # I think
    return bool(not is_aside and is_finite and is_tensed and is_whole and not clause.question_word)


def _joins(word: Node, top: Node) -> bool:
    """Its meaning lies in the words that it joins, as with the "for" of "wait for the bus"."""
    if word.relation == "case" and not top.is_clause:
        return word.governed_as is not None or word.form in ("of", "by", "to", "for")
    return word.relation in ("cc", "mark") or (top.relation == "advcl" and word.asks)


def _places(tree: Tree, nodes: list[Node]) -> range | None:
    """None for words with a gap, for the whole sentence, and for what a word's row says already."""
    held = {word.index for node in nodes for word in (node, *node.members)}
    places = range(min(held), max(held) + 1)
    others = (word for word in tree.words if word.pos != "PUNCT" and word.index not in held)
    outside = [word.index not in places for word in others]
    telling = [
        node for node in nodes if node.pos != "PUNCT" and node.form not in ("a", "an", "the")
    ]
    return places if outside and all(outside) and len(telling) > 1 else None
