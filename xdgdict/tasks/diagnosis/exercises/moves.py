"""Word order: where moved and missing phrases go, and what was wrong with where they stood."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

from xdgdict.languages.japanese.generation.order import linearised, usual_order
from xdgdict.languages.japanese.generation.roles import ROLES
from xdgdict.languages.japanese.generation.wordings import is_predicate
from xdgdict.tasks.diagnosis.exercises.explanations import Why, why
from xdgdict.tasks.diagnosis.exercises.solving import Reading
from xdgdict.tasks.diagnosis.findings import Finding

_NOUN_EXAMPLE = "姉が私の傘を使いました。"
_CLAUSE_EXAMPLE = "私は駅で買ったパンを食べます。"


def final_order(reading: Reading) -> list[int]:
    return linearised(partial(_ordered, reading))


def _ordered(reading: Reading, head: int | None) -> list[int]:
    """Phrases that can stay keep the learner's order, and the others join them as is usual."""
    usual = usual_order(reading.tree, head)
    places = {node: place for node in usual if (place := _place(reading, node)) is not None}
    order = sorted(places, key=places.__getitem__)
    for rank, node in enumerate(usual):
        if node not in places:
            later = [order.index(each) for each in usual[rank + 1 :] if each in order]
            order.insert(min(later, default=len(order)), node)
    return order


def _place(reading: Reading, node: int) -> int | None:
    if reading.is_written(node):
        return node if reading.tree[node].stays else None
    return max(filter(reading.is_written, _below(reading, node)), default=None)


def _below(reading: Reading, node: int) -> list[int]:
    return linearised(partial(usual_order, reading.tree), node)


def joined(reading: Reading, nodes: Sequence[int], texts: Mapping[int, str], gap: str) -> str:
    """Each phrase keeps the comma that follows it."""
    text, phrases = reading.script.text, reading.phrases
    marks = {n: text[phrases[n].end : phrases[n + 1].start] for n in range(len(phrases) - 1)}
    commas = {n: "".join(m for m in marks.get(n, "") if m in "、,，") for n in nodes[:-1]}
    return gap.join(texts[node] + commas.get(node, "") for node in nodes)


def findings(reading: Reading, order: Sequence[int]) -> Iterator[Finding]:
    """Each move is explained in up to three ways, and each of those makes the move."""
    tree = reading.tree
    moved = [node for node in tree if reading.is_written(node) and not tree[node].stays]
    # The solver cannot tell where a missing word stands, so its dependents are checked here.
    kept = [node for node in order if reading.is_written(node) and node not in moved]
    for place, node in enumerate(kept):
        if not reading.is_written(tree[node].head) and node > min(kept[place:]):
            moved.append(node)
    for node in moved:
        head = tree[node].head
        assert head is not None
        # Phrases after their head are one error: the head came too early.
        group = [n for n in moved if tree[n].head == head and n > head] if node > head else [node]
        if node < head and head in moved and _is_above(reading, head, range(node + 1, head)):
            continue  # 赤い 買う 花を: once the noun has moved, its modifier is in place
        if node == group[0] and (splice := _splice(reading, order, group, moved)):
            for kind, (message, hint, example) in _reasons(reading, node, head):
                is_of_noun = ROLES[tree[node].concept.role].sort == "modifier"
                usual = _NOUN_EXAMPLE if is_of_noun else _CLAUSE_EXAMPLE
                yield Finding(kind, *splice, message, hint, example or usual)


def _is_above(reading: Reading, node: int, others: Iterable[int]) -> bool:
    return all(node in _below(reading, other) for other in others if other in reading.tree)


def _splice(
    reading: Reading, order: Sequence[int], group: Sequence[int], moved: Sequence[int]
) -> tuple[int, int, str] | None:
    """The stretch of the answer that changes when only these phrases move."""
    block = {each for node in group for each in _below(reading, node)}
    unsettled = {
        each for n in moved if not block & {*_below(reading, n)} for each in _below(reading, n)
    }
    before = range(len(reading.phrases))
    after = [node for node in before if node not in block]
    following = order[max(map(order.index, block)) :]
    anchor = next((node for node in following if node in after and node not in unsettled), None)
    place = len(after) if anchor is None else after.index(anchor)
    after[place:place] = [node for node in order if node in block and reading.is_written(node)]
    changed = [node for node in before if after[node] != node]
    if not changed:
        return None
    first, last = changed[0], changed[-1]
    texts = {node: reading.typed(node) for node in before}
    text = joined(reading, after[first : last + 1], texts, reading.script.separator)
    start, end = reading.phrases[first].start, reading.phrases[last].end
    return start, end, text + last_stop(reading.script.text[start:end])


def last_stop(text: str) -> str:
    """A mark that ended the sentence too early moves to its end."""
    return "".join(re.findall("[。？！.?!]", text)[-1:])


def _reasons(reading: Reading, node: int, head: int) -> Iterator[tuple[str, Why]]:
    tree = reading.tree
    target = reading.typed(head) if reading.is_written(head) else tree[head].wording.text
    names = {"phrase": reading.typed(node), "head": target}
    subtree, family = _below(reading, node), _below(reading, head)
    later = [n for n in tree if node < n < (head if head > node else len(reading.phrases))]
    strangers = [n for n in later if reading.is_written(n) and n not in family]
    takers = (n for n in strangers if _can_modify(reading, node, n))
    if (taker := next(takers, None)) is not None:
        other = reading.typed(taker)
        yield "false_modification", why("false modification", **names, other=other)
    if node > head or not strangers or not reading.is_written(head):
        is_late = node > head or not reading.is_written(head)
        yield "word_order", why("after its head" if is_late else "object before subject", **names)
        return
    obstacle = next(
        (n for n in strangers if tree[n].head not in strangers and n not in subtree), strangers[-1]
    )
    yield "modification_obstacle", why("obstacle", **names, other=reading.typed(obstacle))
    for stranger in strangers:
        above = tree[stranger].head
        if above is not None and above > head and reading.is_written(above):
            names |= {"other": reading.typed(stranger), "other_head": reading.typed(above)}
            yield "modification_crossover", why("crossover", **names)
            return


def _can_modify(reading: Reading, node: int, other: int) -> bool:
    concept, taker = reading.tree[node].concept, reading.tree[other].concept
    if ROLES[concept.role].sort != "modifier":
        return is_predicate(taker)
    return taker.word.kind is None and taker.role not in ("manner", "which")
