"""The surface cases of a sentence: each preposition or bare object, its head and its filler."""

from typing import NamedTuple

from xdgdict.languages.word_sets import word_set
from xdgdict.tasks.diagnosis.prepositions.trees import Tree

DOBJ, IOBJ = "dobj", "iobj"
BARE = (DOBJ, IOBJ)
PREPOSITIONS = word_set(
    """about above according across after against along among amongst around as at because before
    behind below beneath beside besides between beyond by concerning despite down due during except
    for from front in inside instead into like near next of off on onto opposite out outside over
    past per regarding round since spite than through throughout till to toward towards under
    underneath unlike until up upon via with within without"""
)
PLACE_ADVERBS = word_set(
    """here there home abroad overseas somewhere anywhere everywhere nowhere upstairs downstairs
    downtown outside inside indoors outdoors online"""
)
NOMINAL = ("NOUN", "PROPN", "PRON", "NUM", "SYM")

_BARE_MARKERS = {"obj": DOBJ, "iobj": IOBJ, "obl:unmarked": DOBJ, "obl": DOBJ}
_OF_A_CLAUSE = ("case", "mark", "cop", "aux", "aux:pass", "nsubj", "cc", "punct", "expl")
_SUBJECTS = ("nsubj", "nsubj:pass")


class Case(NamedTuple):
    """Places are indexes of words. The marker's words are `start` up to `phrase`.

    `marker` is a preposition (`out_of` for two words), `dobj` or `iobj`. As in Nagata et al., an
    adverb of place and a bare noun of time count as `dobj`.
    """

    marker: str
    head: int | None
    start: int
    phrase: int
    filler: int

    @property
    def place(self) -> tuple[int, int]:
        return self.start, self.filler


def is_marker(name: str) -> bool:
    return name in BARE or PREPOSITIONS.issuperset(name.split("_"))


def cases_of(tree: Tree) -> list[Case]:
    """In the order of the sentence."""
    found = (_marked(tree, word) or _bare(tree, word) for word in range(len(tree.words)))
    return sorted(filter(None, found), key=lambda case: case.start)


def subject_of(tree: Tree, head: int) -> int | None:
    """A verb without a subject of its own shares that of the verb above it."""
    for _ in range(3):
        if (subject := tree.dependent(head, *_SUBJECTS)) is not None:
            return subject
        if tree[head].relation not in ("xcomp", "conj", "cop", "advcl"):
            break
        head = tree[head].head
    return None


def particle_of(tree: Tree, head: int | None) -> str:
    return "" if head is None else tree[tree.dependent(head, "compound:prt")].form


def is_object(tree: Tree, case: Case) -> bool:
    return case.marker in BARE and tree[case.filler].relation in ("obj", "iobj", "xcomp")


def _marked(tree: Tree, filler: int) -> Case | None:
    word = tree[filler]
    markers = [
        index
        for index in tree.dependents(filler, "case", "mark")
        if index < filler and tree[index].form in PREPOSITIONS and _marks_phrase(tree, index)
    ]
    if not markers:
        return None
    start = markers[-1]
    phrase = start + 1
    while start - 1 in markers:
        start -= 1
    while phrase < filler and tree[phrase].relation == "fixed":
        phrase += 1
    head = word.head
    if word.relation == "conj":
        head = tree[head].head
    copula = tree.dependent(filler, "cop")
    if copula is not None and copula < start:
        head = copula
    marker = "_".join(tree[index].form for index in range(start, phrase))
    if marker == "because" and _goes_on_as_clause(tree, phrase):
        return None
    return Case(marker, head if tree[head].form else None, start, phrase, filler)


def _goes_on_as_clause(tree: Tree, start: int) -> bool:
    return any(word.pos in ("VERB", "AUX") for word in tree.words[start:])


def _marks_phrase(tree: Tree, index: int) -> bool:
    """Not so a conjunction ("before he left") or the to of an infinitive."""
    marker = tree[index]
    if marker.relation == "case":
        return True
    filler = tree[marker.head]
    if tree.dependents(marker.head, *_SUBJECTS, "expl"):
        return tree[index + 1].tag in ("WP", "WRB") and marker.form != "to"
    if filler.tag == "VBG" or tree[index + 1].tag == "VBG":
        return True
    return marker.form != "to" and marker.head == index + 1 and filler.pos == "VERB"


def _bare(tree: Tree, filler: int) -> Case | None:
    word = tree[filler]
    marker = _BARE_MARKERS.get(word.relation)
    is_place = word.relation == "advmod" and word.form in PLACE_ADVERBS
    if is_place or (word.relation == "xcomp" and word.tag == "VBG"):
        marker = DOBJ
    if not marker or tree[word.head].pos not in ("VERB", "ADJ"):
        return None
    # A stranded preposition, or a fronted object, is beyond the frames.
    is_fronted = filler < word.head and word.relation != "obl:unmarked"
    if is_fronted or word.pos == "ADP" or any(tree[i].tag != "POS" for i in _markers(tree, filler)):
        return None
    start = phrase_start(tree, filler)
    return (
        Case(marker, word.head, start, start, filler)
        if start > word.head or filler < word.head
        else None
    )


def _markers(tree: Tree, filler: int) -> list[int]:
    return tree.dependents(filler, "case", "mark")


def phrase_start(tree: Tree, word: int) -> int:
    while earlier := [
        index
        for index in tree.dependents(word)
        if index < word and tree[index].relation not in _OF_A_CLAUSE
    ]:
        word = earlier[0]
    return word - (tree[word - 1].tag == "``")
