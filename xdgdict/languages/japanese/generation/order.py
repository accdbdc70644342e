"""Put a solved tree's phrases in order: each after its dependents, with none between strangers."""

from collections.abc import Callable, Mapping, Sequence

from xdgdict.languages.japanese import roles as labels
from xdgdict.languages.japanese.generation.cases import is_raised
from xdgdict.languages.japanese.generation.grammar import Placed
from xdgdict.languages.japanese.generation.roles import RANKS, ROLES

Tree = Mapping[int, Placed]


def dependents(tree: Tree, head: int | None) -> list[int]:
    return [node for node, placed in tree.items() if placed.head == head]


def usual_order(tree: Tree, head: int | None) -> list[int]:
    if head is None:
        return dependents(tree, head)
    return sorted(dependents(tree, head), key=lambda node: _rank(tree[node], tree[head]))


def _rank(placed: Placed, head: Placed) -> float:
    concept, wording = placed.concept, placed.wording
    if concept.role == "amount" and wording.label == labels.GENITIVE:
        return RANKS["which"] + 0.5
    if concept.role == "quality" and concept.word.is_verb:
        return RANKS["and"] + 0.5
    if concept.role in ("time", "manner") and not (wording.particles or wording.inflection):
        return RANKS["time"] + (0.5 if concept.role == "manner" else -0.5)  # 毎朝 七時に よく
    if ROLES[concept.role].sort != "case" or concept.role == "theme":
        return RANKS[concept.role]
    is_subject = wording.label in ("が", labels.OUTER_GA) and is_raised(concept, head.wording.voice)
    if is_subject and wording.particles != "が":
        return RANKS["subject"] - 0.8
    if "topic" in concept.features:
        return RANKS["subject"] - 0.7
    if is_subject and "focus" in concept.features | concept.optional:
        return RANKS["location"] + 0.5  # 明日 庭に 犬が
    if any(each.role == "quality" and each.word.is_verb for each in concept.descendants()):
        # A phrase before the noun's clause would seem to belong to that clause.
        return RANKS["subject"] - 0.5
    if is_subject:
        return RANKS["subject"]
    return RANKS["recipient" if concept.role == "subject" else concept.role]


def linearised(
    ordered: Callable[[int | None], Sequence[int]], head: int | None = None
) -> list[int]:
    """`ordered` gives each node's dependents in their order."""
    below = [node for dependent in ordered(head) for node in linearised(ordered, dependent)]
    return below if head is None else [*below, head]
