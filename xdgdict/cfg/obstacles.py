"""What stands between a rejected sentence and a tree, read off a chart of all its phrases."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from xdgdict.cfg.allowance import ExhaustedError
from xdgdict.cfg.merging import Clash, merge
from xdgdict.cfg.replay import Constituent, Item, Replay
from xdgdict.cfg.rules import NO_BINDINGS, Pattern
from xdgdict.cfg.terms import SLASH, Heap, Term
from xdgdict.cfg.unifier import Unifier

# Trying out failures may take as many steps as the chart did, and these besides.
_SPARE_STEPS = 50_000


class Failure(NamedTuple):
    """A phrase has the name that a rule wants next, or the start's, but not the features."""

    item: Item | None
    daughter: Constituent
    clashes: list[Clash]


@dataclass(frozen=True)
class Obstacles:
    phrases: list[Constituent]  # the fewest that cover the sentence
    failure: Failure | None
    reach: int  # how many words, from the first on, could begin a sentence
    stuck: list[Item]  # the rules that have come so far, and want more
    openers: list[str]  # the names that a sentence can begin with
    complete: bool


def find_obstacles(unifier: Unifier, words: Sequence[str]) -> Obstacles:
    """The allowance's steps must be finite."""
    allowance, before = unifier.allowance, unifier.allowance.steps
    chart = Replay(unifier, words, None)
    found = [each for group in chart.found.values() for each in group if each.start < each.end]
    sentences = [c for c in found if c.start == 0 and c.sign.name == unifier.grammar.start.name]
    expected = _expected(unifier, chart, len(words))
    reach = max([0, *(item.end for item in expected), *(each.end for each in sentences)])
    stuck = [item for item in expected if item.start < item.end == reach]
    stuck.sort(key=lambda item: (item.start, item.state.rule))
    phrases = _cover(found, len(words), unifier.grammar.start.name)
    complete, failure = chart.complete, None
    if whole := [each for each in sentences if each.end == len(words)]:
        clashes = _merged(unifier.grammar.start, NO_BINDINGS, whole[0])[1]
        # A gap that nothing fills is better told as the phrase that is missing.
        is_gap = bool(stuck) and [clash.path for clash in clashes] == [(SLASH,)]
        failure = Failure(None, whole[0], clashes) if clashes and not is_gap else None
    elif complete:
        allowance.steps = min(allowance.steps, before - allowance.steps + _SPARE_STEPS)
        failure = _likeliest(unifier, chart, expected, reach)
    openers = list(dict.fromkeys(item.state.wants for item in expected if item.end == 0))
    return Obstacles(phrases, failure, reach, stuck, openers, complete)


def _expected(unifier: Unifier, chart: Replay, size: int) -> list[Item]:
    """The unfinished rules that the words before them leave room for, going by names."""
    wanted = [set[str]() for _ in range(size + 1)]
    wanted[0].add(unifier.grammar.start.name)
    ending: list[list[Item]] = [[] for _ in wanted]
    for (end, _), items in chart.waiting.items():
        ending[end] += items
    expected, rules = list[Item](), unifier.grammar.rules
    for names, items in zip(wanted, ending, strict=True):
        while new := {i: None for i in items if rules[i.state.rule].mother.name in wanted[i.start]}:
            items[:] = [item for item in items if item not in new]
            names.update(item.state.wants for item in new)
            expected += new
    return expected


def _cover(found: Sequence[Constituent], size: int, start: str) -> list[Constituent]:
    """Over the same words the start category is named, or else the one at the top."""
    best: list[list[Constituent] | None] = [[], *[None] * size]
    for each in sorted(found, key=lambda c: (c.end, -c.start, c.sign.name != start, -c.chain)):
        before, known = best[each.start], best[each.end]
        if before is not None and (known is None or len(before) + 1 < len(known)):
            best[each.end] = [*before, each]
    return best[size] or []


def _likeliest(
    unifier: Unifier, chart: Replay, expected: Sequence[Item], reach: int
) -> Failure | None:
    """The failure that alone keeps the words from a tree; else one that halts the reading."""
    halting = None
    with suppress(ExhaustedError, RecursionError):
        tried = set()
        for failure, bindings in _failures(unifier, chart, expected):
            item, daughter, _ = failure
            assert item
            if not halting and daughter.end > reach:
                halting = failure
            state = unifier.state(item.state.rule, item.state.dot + 1, bindings)
            if (supposed := (state, item.start, daughter.end)) not in tried:
                tried.add(supposed)
                if chart.would_parse(*supposed):
                    return failure
    return halting


def _failures(
    unifier: Unifier, chart: Replay, expected: Sequence[Item]
) -> Iterator[tuple[Failure, Term]]:
    """Those in one feature first, and the widest first; each with the bindings that it leaves."""
    pairs = [
        (item, daughter)
        for item in expected
        for daughter in chart.found.get((item.end, item.state.wants), ())
        if daughter.start < daughter.end and item.state.after.get(daughter.sign) is None
    ]
    pairs.sort(key=lambda p: (unifier.differences(p[0].state, p[1].sign), p[0].start - p[1].end))
    for item, daughter in pairs:
        pattern = unifier.grammar.rules[item.state.rule].daughters[item.state.dot]
        assert not isinstance(pattern, str)
        unifier.allowance.spend(len(item.state.bindings) + len(daughter.sign.term))
        bindings, clashes = _merged(pattern, item.state.bindings, daughter)
        if clashes:
            yield Failure(item, daughter, clashes), bindings


def _merged(pattern: Pattern, bindings: Term, daughter: Constituent) -> tuple[Term, list[Clash]]:
    heap = Heap()
    root = heap.add(bindings)
    clashes = merge(heap, pattern.bound(heap, root), heap.add(daughter.sign.term))
    return heap.freeze(root), clashes
