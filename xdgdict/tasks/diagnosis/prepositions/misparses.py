"""Cases that the parser does not see, because the error itself misleads it."""

from collections.abc import Iterator, Sequence

from xdgdict.languages.word_sets import word_set
from xdgdict.tasks.diagnosis.prepositions.cases import (
    DOBJ,
    NOMINAL,
    PREPOSITIONS,
    Case,
    phrase_start,
)
from xdgdict.tasks.diagnosis.prepositions.trees import Tree

_MODIFIERS = (
    "compound",
    "amod",
    "det",
    "nmod:poss",
    "nummod",
    "det:predet",
    "advmod",
    "nmod:unmarked",
    "obl:unmarked",
)
_LONGEST_RUN_ON = 3
# After these, "in" and "on" are as likely to be particles: "check in tomorrow".
_PHRASAL = word_set(
    """be break bring call carry catch check come drop fill fly get give go hand hang hold join keep
    let live log move pay pop put send set settle sign sleep stay step switch take try tune turn
    walk work"""
)
_TAKE_FOR = word_set("apply ask call care fight hope long look pay search vote wait wish work")


def hidden_cases(tree: Tree, cases: Sequence[Case]) -> Iterator[Case]:
    yield from _run_on(tree)
    yield from _before_times(tree, cases)
    yield from _before_infinitives(tree)
    yield from _stray_prepositions(tree, cases)


def with_objects(tree: Tree) -> Tree:
    """What follows a word that needs a preposition is its complement, however it was read:
    "it depends the weather", "responsible cleaning".
    """
    words = list(tree.words)
    for index, word in enumerate(words):
        if (word.tag, word.relation, tree[word.head].pos) == ("VBG", "advcl", "ADJ"):
            words[index] = word._replace(relation="xcomp") if word.head == index - 1 else word
        if word.pos == "ADJ" and tree.dependents(index, "aux:pass"):
            words[index] = word._replace(pos="VERB", tag="VBN")
        is_odd = word.relation in ("nsubj", "vocative", "iobj") and tree[word.head].pos == "VERB"
        if is_odd and phrase_start(tree, index) == word.head + 1:
            subject = tree.dependent(word.head, "nsubj")
            if (
                subject is not None
                and subject < word.head
                and not tree.dependents(word.head, "obj", "ccomp", "xcomp")
            ):
                words[index] = word._replace(relation="obj")
    return Tree(words)


def _stray_prepositions(tree: Tree, cases: Sequence[Case]) -> Iterator[Case]:
    """A preposition too many ("during of the film", "in every day") is read as an adverb."""
    for filler, word in enumerate(tree.words):
        if word.pos not in NOMINAL or word.relation not in ("obj", "obl", "obl:unmarked", "nmod"):
            continue
        phrase = phrase_start(tree, filler)
        while phrase < filler and tree[phrase].form in PREPOSITIONS:
            phrase += 1
        start = phrase
        while tree[start - 1].form in PREPOSITIONS:
            start -= 1
        marker = "_".join(tree[index].form for index in range(start, phrase))
        is_particle = tree[start - 1].lemma in _PHRASAL and marker in ("in", "on", "at")
        is_seen = any((case.marker, case.filler) == (marker, filler) for case in cases)
        # A lone "in" or "to" before an object is too often a true particle or part of an idiom.
        is_time = word.relation == "obl:unmarked" and marker in ("in", "on", "at")
        is_clear = "_" in marker or marker in ("because", "out") or is_time
        if marker == "instead":
            yield Case(DOBJ, start, phrase, phrase, filler)
        elif marker and is_clear and word.head < start and not (is_seen or is_particle):
            yield Case(marker, word.head, start, phrase, filler)


def _run_on(tree: Tree) -> Iterator[Case]:
    """With "of" left out, its head is read as a modifier ("a lot people") or a neighbour."""
    for index, word in enumerate(tree.words):
        following = tree[index + 1]
        if following.form in ("them", "us") and word.pos in ("ADJ", "DET"):
            yield Case(DOBJ, index, index + 1, index + 1, index + 1)
        elif word.relation in _MODIFIERS and 0 < word.head - index <= _LONGEST_RUN_ON:
            is_noun = word.pos == "NOUN" or word.form in ("hundreds", "thousands", "millions")
            opens = ("DET", "PRON", "ADJ", "NOUN") if is_noun else ("DET", "PRON")
            opens_clause = word.pos == "ADV" and index == 0 and word.form != "most"
            if following.pos in opens and tree[word.head].pos == "NOUN" and not opens_clause:
                yield Case(DOBJ, index, index + 1, index + 1, word.head)
        if word.pos == "NOUN" and word.relation in ("obj", "obl", "appos", "nmod"):
            start = phrase_start(tree, index)
            if tree[start - 1].pos == "NOUN" and tree[start].pos in ("DET", "PRON"):
                yield Case(DOBJ, start - 1, start, start, index)


def _before_times(tree: Tree, cases: Sequence[Case]) -> Iterator[Case]:
    """In "we met in last week" the preposition is read as a particle."""
    for case in cases:
        before, filler = tree[case.start - 1], tree[case.filler]
        is_adverbial = case.marker == DOBJ and filler.relation in ("obl", "obl:unmarked")
        if (
            is_adverbial
            and before.form in ("in", "on", "at")
            and tree[case.head].lemma not in _PHRASAL
        ):
            yield case._replace(marker=before.form, start=case.start - 1)


def _before_infinitives(tree: Tree) -> Iterator[Case]:
    """The "for" of "for to buy" marks nothing, unless it is stranded: "what I asked for to eat"."""
    for index, word in enumerate(tree.words):
        is_doubled = (word.form, tree[index + 1].form, tree[index + 2].tag) == ("for", "to", "VB")
        if is_doubled and tree[index - 1].lemma not in _TAKE_FOR:
            yield Case("for", None, index, index + 1, index + 2)
