"""The solved tree of phrases as a Universal Dependencies tree of morphemes."""

from typing import NamedTuple

from xdgdict.languages.japanese import roles
from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.grammar import Tree
from xdgdict.languages.japanese.particles import CASES, COMPOUND_CASES
from xdgdict.languages.japanese.phrases import Phrase, is_mark
from xdgdict.languages.japanese.reading.sentence import SegmentedSentence

_OF_USES = {
    "pronoun": "PRON",
    "verb": "VERB",
    "suru": "VERB",
    "adjective": "ADJ",
    "na-adjective": "ADJ",
    "adverb": "ADV",
    "conjunction": "CCONJ",
    "interjection": "INTJ",
    "name": "PROPN",
    "number": "NUM",
}
_OF_TAGS = {
    "一般": "SYM",
    "ＡＡ": "SYM",
    "接続助詞": "SCONJ",
    "準体助詞": "SCONJ",
    "終助詞": "PART",
}
_WITHIN_A_PHRASE = {
    "ADP": "case",
    "SCONJ": "mark",
    "PART": "mark",
    "AUX": "aux",
    "PUNCT": "punct",
    "SYM": "dep",
    "NUM": "nummod",
}
# By label: for a noun, and for a clause.
_BETWEEN_PHRASES = {
    **dict.fromkeys((*CASES, *COMPOUND_CASES, roles.SECOND_DE), ("obl", "advcl")),
    "が": ("nsubj", "csubj"),
    "を": ("obj", "ccomp"),
    "と": ("obl", "ccomp"),
    roles.OUTER_GA: ("nsubj:outer", "csubj:outer"),
    roles.GENITIVE_SUBJECT: ("nsubj", "csubj"),
    roles.THEME: ("dislocated", "dislocated"),
    roles.GENITIVE: ("nmod", "acl"),
    roles.COORDINATE: ("nmod", "acl"),
    roles.COMPOUND: ("compound", "compound"),
    roles.DETERMINER: ("det", "det"),
    roles.MODIFIER: ("nmod", "acl"),
    roles.ADJUNCT: ("obl", "advcl"),
    roles.CLAUSE: ("obl", "advcl"),
    roles.OPENER: ("cc", "cc"),
    roles.DISCOURSE: ("discourse", "discourse"),
}


class Link(NamedTuple):
    pos: str
    head: int | None
    relation: str


def dependencies(sentence: SegmentedSentence, tree: Tree) -> list[Link]:
    tags = [_pos(sentence, place) for place in range(len(sentence.morphemes))]
    anchors = _anchors(sentence)
    links = []
    for place, (morpheme, pos) in enumerate(zip(sentence.morphemes, tags, strict=True)):
        anchor = anchors[sentence.phrase_of[place]]
        is_copula = morpheme.normal in ("だ", "です") and tags[anchor] in (
            "NOUN",
            "PROPN",
            "PRON",
            "NUM",
        )
        relation = _WITHIN_A_PHRASE.get(pos, "compound")
        links.append(Link(pos, anchor, "cop" if is_copula else relation))
    for word in sentence.function_words:
        first, *others = word.places
        for place in others:
            links[place] = Link(tags[place], first, "fixed")
    # Of phrases with one anchor, the last has the say.
    last_of = {anchor: number for number, anchor in enumerate(anchors)}
    for anchor, number in last_of.items():
        head = tree.phrases[number].head
        relation = _relation(sentence.phrase_of[anchor], number, tags[anchor], tree)
        links[anchor] = Link(tags[anchor], None if head is None else anchors[head], relation)
    return links


def _anchors(sentence: SegmentedSentence) -> list[int]:
    """Each phrase's head. One that is only grammar, as ついて is, leans on the phrase before."""
    anchors: list[int] = []
    for head in sentence.heads:
        if head not in sentence.fixed:
            anchors.append(head)
        else:
            run = next(word.places for word in sentence.function_words if head in word.places)
            anchors.append(anchors[-1] if anchors else run[0])
    return anchors


def _relation(first: int, last: int, pos: str, tree: Tree) -> str:
    phrase, solved = tree.phrases[first].word.phrase, tree.phrases[last]
    if solved.head is None:
        return "root"
    if solved.label not in _BETWEEN_PHRASES:
        return "dep"
    if pos == "CCONJ":
        return "cc"
    is_bare = all(other.head != first for other in tree.phrases)
    if solved.label == roles.ADJUNCT and (pos == "ADV" or (pos == "ADJ" and is_bare)):
        return "advmod"
    if solved.label in (roles.MODIFIER, roles.DETERMINER) and pos == "ADJ" and is_bare:
        return "amod"
    return _BETWEEN_PHRASES[solved.label][phrase.is_predicate]


def _pos(sentence: SegmentedSentence, place: int) -> str:
    morpheme, phrase = sentence.morphemes[place], sentence.phrase_at(place)
    if is_mark(morpheme):
        return _OF_TAGS.get(morpheme.tags[1], "PUNCT")
    if morpheme.tags[0] == "助詞":
        return _OF_TAGS.get(morpheme.tags[1], "ADP")
    if morpheme.tags[0] == "連体詞":
        return "DET" if morpheme.reading[:1] in "こそあどわ" else "ADJ"
    if place in sentence.headwords and morpheme in phrase.content:
        return _content_pos(morpheme, phrase, sentence.headwords[place].use)
    if morpheme.tags[0] == "動詞" and place in sentence.fixed:
        return "VERB"
    return "NOUN" if morpheme.tags[0] == "名詞" else "AUX"


def _content_pos(morpheme: Morpheme, phrase: Phrase, use: str) -> str:
    if use == "suffix" and morpheme.tags[1] != "名詞的":
        return "PART"
    is_adjective = (
        morpheme is phrase.head and "形状詞可能" in morpheme.tags[2] and phrase.link == "な"
    )
    return "ADJ" if is_adjective else _OF_USES.get(use, "NOUN")
