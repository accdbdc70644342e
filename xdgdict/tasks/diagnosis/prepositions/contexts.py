"""What the native statistics see of a case: its surroundings, and never its own marker."""

from typing import NamedTuple

from xdgdict.tasks.diagnosis.prepositions.cases import BARE, DOBJ, NOMINAL, Case, particle_of
from xdgdict.tasks.diagnosis.prepositions.fillers import Fillers
from xdgdict.tasks.diagnosis.prepositions.trees import Tree

OTHER = "other"
MARKERS = (
    *(DOBJ, "in", "on", "at", "of", "for", "to", "with", "from", "by", "about", "as", "into"),
    *("like", "during", "over", "through", "after", "before", "between", "among", "against"),
    *("under", "since", "than", "without", "around", "within", "until", "across", "towards", OTHER),
)
_MARKER_IDS = {marker: index for index, marker in enumerate(MARKERS)}
_MARKER_IDS |= dict.fromkeys(BARE, 0) | {"toward": 30, "upon": 2, "till": 28, "amongst": 20}


def marker_id(marker: str) -> int:
    return _MARKER_IDS.get(marker, _MARKER_IDS[OTHER])


class Contexts(NamedTuple):
    """Keys under which markers are counted."""

    verb_filler: str
    before_filler: str
    verb: str
    before: str
    filler: str
    verb_kind: str
    before_kind: str
    verb_object: str
    phrase: str
    two_before: str
    around: str


# Under the others, a marker seen once is not worth its room.
KEPT_WHOLE = ("verb_filler", "before_filler", "verb", "before", "filler")


class Surroundings(NamedTuple):
    """`words` each have a vector of their own; `marks` are features with few values."""

    contexts: Contexts
    words: tuple[str, ...]
    marks: tuple[str, ...]


def surroundings(tree: Tree, case: Case, fillers: Fillers) -> Surroundings:
    """The parser attaches a phrase by its preposition, so its head would betray the marker.

    The word before the phrase and the verb or adjective above it stand in for the head.
    """
    above = _predicate(tree, case)
    verb, filler = tree[above], tree[case.filler]
    before, earlier = tree[case.start - 1], tree[case.start - 2]
    first, after = tree[case.phrase], tree[case.filler + 1]
    second = tree[case.phrase + 1] if case.phrase + 1 < case.filler else tree[None]
    objects = [] if above is None else tree.dependents(above, "obj")
    own_object = tree[next((i for i in objects if i < case.start), None)]
    slot = _slot(tree, case, above)
    name, kind = fillers.name(tree, case.filler), fillers.kind(tree, case.filler)
    is_passive = verb.tag == "VBN" and "have" not in (
        tree[i].lemma for i in tree.dependents(above or 0, "aux")
    )
    head = f"{verb.lemma} {particle_of(tree, above)} {slot} {is_passive:d}"
    follows = f"{before.lemma} {before.pos}"
    opening = first.lemma if case.phrase < case.filler else ""
    opening = "my" if first.tag == "PRP$" else opening
    contexts = Contexts(
        f"{head} {name}",
        f"{follows} {name}" if slot != "next" else "",
        head,
        follows,
        name,
        f"{head} {kind}",
        f"{follows} {kind}",
        f"{head} {own_object.lemma}" if own_object.form else "",
        f"{opening} {name} {after.form == 'of':d}",
        f"{earlier.lemma} {before.lemma}",
        f"{before.lemma} {first.lemma}",
    )
    subjects = [] if above is None else tree.dependents(above, "nsubj", "nsubj:pass")
    later = sorted({tree[i].relation for i in objects if i > case.filler})
    marks = (
        f"slot {slot} {is_passive:d}",
        f"kind {kind}",
        f"verb {verb.tag}",
        f"filler {filler.tag}",
        f"before {before.tag}",
        f"earlier {earlier.tag}",
        f"first {first.tag}",
        f"after {after.tag}",
        f"follows {fillers.kind(tree, case.start - 1) if before.pos in NOMINAL else ''}",
        f"subject {fillers.kind(tree, subjects[0]) if subjects else ''}",
        f"length {min(case.filler - case.phrase, 4)} {later}",
    )
    words = (verb, before, earlier, tree[case.start - 3], own_object, first, second, filler, after)
    return Surroundings(
        Contexts(*(key and f"{index} {key}" for index, key in enumerate(contexts))),
        tuple(word.lemma for word in words),
        marks,
    )


def _predicate(tree: Tree, case: Case) -> int | None:
    head = case.head
    for _ in range(4):
        if head is None or tree[head].pos not in NOMINAL:
            break
        copula = tree.dependent(head, "cop")
        head = tree[head].head if copula is None else copula
    return head if tree[head].form else None


def _slot(tree: Tree, case: Case, verb: int | None) -> str:
    if verb is None or verb > case.start:
        return "later" if tree[case.start - 1].pos in NOMINAL else "fronted"
    between = tree.words[verb + 1 : case.start]
    if all(word.pos == "ADV" or word.relation == "compound:prt" for word in between):
        return "next"
    return "far" if any(word.relation == "case" for word in between) else "second"
