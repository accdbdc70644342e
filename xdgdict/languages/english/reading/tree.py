"""A solved sentence as the tree that the writers read."""

from collections.abc import Iterator, Sequence
from math import log

from xdgdict.languages.english.reading.analysis import Analysis, SolvedWord
from xdgdict.languages.english.reading.ranking import Ranked
from xdgdict.languages.results import Token
from xdgdict.languages.tree import AUXILIARIES, Node, Tree
from xdgdict.lexicon.tables import WordList

# What an expression such as "in front of" or "a lot of" is to the noun after it.
_AS_DEPENDENT = {"prep": "case", "det": "det", "adj": "amod", "adv": "det", "num": "nummod"}
_CONTENT = ("NOUN", "PROPN", "VERB", "ADJ", "ADV", "INTJ")
# The share that a word's chosen meaning must have, synonyms together.
_LEAST_SHARE = 0.7
_LEAST_EDGE = log(0.4)
_LIGHT_VERBS = WordList("en.light-verbs")


def tree_of(analysis: Analysis, ranked: Sequence[Ranked], tokens: Sequence[Token]) -> Tree:
    nodes = list(map(_node, range(len(tokens)), analysis.words, ranked, tokens))
    for node, word in zip(nodes, analysis.words, strict=True):
        if word.head is not None:
            node.head = nodes[word.head]
            node.head.children.append(node)
    members = [node for node in nodes if _is_absorbed(node)]
    carriers = {member: nodes[member.part_of or 0] for member in members}
    after_preposition = [(m.head, carriers[m]) for m in members if m.relation == "case" and m.head]
    for member, carrier in carriers.items():
        if carrier not in carriers:
            _absorb(member, carrier)
    for noun, carrier in after_preposition:
        if noun.head is carrier and carrier.entry_pos in _AS_DEPENDENT:
            _swap(carrier, noun)
    root = next(node for node in nodes if node.head is None and node.relation != "absorbed")
    doubts = [] if analysis.status == "optimal" else ["no whole parse"]
    for index in _misplaced(analysis):
        nodes[index].parse_doubt = f"where {nodes[index].word_form} belongs"
        doubts.append(nodes[index].parse_doubt)
    return Tree(root, nodes, analysis.status, doubts)


def _node(index: int, word: SolvedWord, ranked: Ranked, token: Token) -> Node:
    reading = word.reading
    node = Node(
        index=index,
        text=word.token.plain,
        form=reading.form,
        source_lemma=reading.lemmas[0],
        word_form=reading.form,
        word_lemma=reading.lemmas[0],
        pos=reading.pos,
        tag=reading.tag,
        relation=word.relation,
        parsed_relation=word.relation,
        classes=word.chosen.meaning.classes,
        lemmas=[translation.lemma for translation in token.translations],
        equivalents=[choice.equivalent for choice in ranked.choices],
        is_kept=bool(token.translations) and token.translations[0].origin == "name",
        may_be_common=any(option.meaning.synset for option in word.options),
        part_of=ranked.part_of,
        governed_as=ranked.governed_by[1] if ranked.governed_by else None,
    )
    if not ranked.choices:
        return node
    best = ranked.choices[0]
    node.entry, node.has_filled_slots = best.entry, bool(best.filled)
    node.is_expression = bool(best.option.expression)
    if node.is_kept:
        return node
    node.entry_pos, node.governs = best.entry.pos, dict(best.equivalent.governs)
    node.classes = best.option.meaning.classes
    if node.is_expression:
        node.source_lemma = node.form = best.entry.headword
    if node.pos in _CONTENT:
        node.entry_doubts = list(_entry_doubts(node, word, ranked))
    if node.pos == "VERB" and node.source_lemma in _LIGHT_VERBS:
        # Unless a slot that asks for more than any word chose the entry.
        slots = best.filled or ()
        node.is_light_verb = all(s.accepts_anything and s.role in ("subj", "obj") for s in slots)
    return node


def _entry_doubts(node: Node, word: SolvedWord, ranked: Ranked) -> Iterator[str]:
    best = ranked.choices[0]
    if best.filled is None or (word.chosen.expression and not node.is_expression):
        yield f"no entry that fits {node.form}"
    if best.entry.is_imported:
        yield f"no government for {node.form}"
    if best.confidence < _LEAST_SHARE:
        yield f"which meaning of {node.form}"


def _misplaced(analysis: Analysis) -> Iterator[int]:
    scores: dict[tuple[int, int], float] = {}
    for edge, score in analysis.sentence.edges.items():
        key = (edge.head, edge.dependent)
        scores[key] = max(score, scores.get(key, score))
    for index, word in enumerate(analysis.words):
        head = analysis.sentence.root if word.head is None else word.head
        is_free = word.token.is_word and word.member_of is None and not word.chosen.expression
        if is_free and scores.get((head, index), _LEAST_EDGE) < _LEAST_EDGE:
            yield index


def _is_absorbed(node: Node) -> bool:
    """An auxiliary stays, for the tense that it carries."""
    return node.part_of is not None and node.relation not in AUXILIARIES


def _absorb(member: Node, carrier: Node) -> None:
    if carrier in member.descendants():
        carrier.move_to(member.head, member.relation)
    for child in list(member.children):
        child.move_to(carrier, child.relation)
    member.move_to(None, "absorbed")
    carrier.members.append(member)


def _swap(expression: Node, noun: Node) -> None:
    """Make the noun the head of "a lot of books"."""
    noun.move_to(expression.head, expression.relation)
    for child in list(expression.children):
        child.move_to(noun, child.relation)
    expression.move_to(noun, _AS_DEPENDENT[expression.entry_pos])
