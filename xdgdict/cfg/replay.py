"""The second stage: a chart of full feature structures, built only where the forest allows."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from xdgdict.cfg.allowance import ExhaustedError, Limit
from xdgdict.cfg.rules import NO_BINDINGS
from xdgdict.cfg.unifier import Sign, State, Unifier

# Rules that add no words can build ever larger categories. So many may stand on one another.
LONGEST_CHAIN = 60


class Forest(NamedTuple):
    """Over each span, the rules and their dots; and the rules that can cover no words."""

    dotted_rules: Mapping[tuple[int, int], Collection[tuple[int, int]]]
    empty_rules: Collection[int]


@dataclass(eq=False, slots=True)
class Constituent:
    sign: Sign
    start: int
    end: int
    chain: int = 0
    items: list[Item] = field(default_factory=list)  # that finish it; a word has none


@dataclass(eq=False, slots=True)
class Item:
    """A state over a span. Each way to it is the item before, and the daughter found."""

    state: State
    start: int
    end: int
    chain: int = 0
    ways: list[tuple[Item, Constituent]] = field(default_factory=list)


class Replay:
    """Without a forest it is a plain bottom-up chart parser."""

    def __init__(self, unifier: Unifier, words: Sequence[str], forest: Forest | None) -> None:
        self.limit: Limit | None = None  # the one that cut the chart short
        # By position and name: the items that want it there, and the constituents that start there.
        self.waiting: dict[tuple[int, str], list[Item]] = defaultdict(list)
        self.found: dict[tuple[int, str], list[Constituent]] = defaultdict(list)
        self._unifier = unifier
        self._size = len(words)
        self._allowed = forest.dotted_rules if forest else None
        self._items: dict[tuple[State, int, int], Item] = {}
        self._constituents: dict[tuple[Sign, int, int], Constituent] = {}
        self._agenda: deque[Item | Constituent] = deque()
        self.roots: list[Constituent] = []
        try:
            self._seed(words, forest)
            self._run()
        except ExhaustedError as error:
            self.limit = error.limit
        except RecursionError:
            self.limit = "size"

    @property
    def complete(self) -> bool:
        return self.limit is None

    def would_parse(self, state: State, start: int, end: int) -> bool:
        """Whether one more item would give a root. After it, the chart can give no trees."""
        items, constituents = len(self._items), len(self._constituents)
        self._item(state, start, end, 0)
        self._run()
        while len(self._items) > items:
            if not (item := self._items.popitem()[1]).state.mother:
                self.waiting[item.end, item.state.wants].pop()
        while len(self._constituents) > constituents:
            sign, begin, _ = self._constituents.popitem()[0]
            self.found[begin, sign.name].pop()
        has_root, self.roots = bool(self.roots), []
        return has_root

    def _seed(self, words: Sequence[str], forest: Forest | None) -> None:
        unifier, phrasal = self._unifier, self._unifier.grammar.phrasal
        rules = [set(forest.empty_rules if forest else phrasal) for _ in range(self._size + 1)]
        for (start, _), dotted in forest.dotted_rules.items() if forest else ():
            rules[start].update(rule for rule, _ in dotted)
        for start, numbers in enumerate(rules):
            for number in sorted(numbers & phrasal.keys()):
                self._item(unifier.state(number), start, start, 0)
        for start, text in enumerate(words):
            self._agenda.append(word := Constituent(unifier.word(text), start, start + 1))
            for number in unifier.grammar.lexicon[text]:
                opening = Item(unifier.state(number), start, start)
                self._item(unifier.state(number, 1), start, start + 1, 0).ways = [(opening, word)]

    def _run(self) -> None:
        waiting, found = self.waiting, self.found
        while self._agenda:
            task = self._agenda.popleft()
            if isinstance(task, Constituent):
                found[key := (task.start, task.sign.name)].append(task)
                self._combine(waiting[key], [task])
            elif task.state.mother:
                self._finish(task, task.state.mother)
            else:
                waiting[key := (task.end, task.state.wants)].append(task)
                self._combine([task], found[key])

    def _combine(self, items: Iterable[Item], daughters: Sequence[Constituent]) -> None:
        allowed, advance = self._allowed, self._unifier.advance
        for item in items:
            state, start = item.state, item.start
            dotted = (state.rule, state.dot + 1)
            for daughter in daughters:
                end = daughter.end
                if (
                    allowed is not None
                    and start < end
                    and dotted not in allowed.get((start, end), ())
                ):
                    continue
                self._unifier.allowance.spend()
                if after := advance(state, daughter.sign):
                    chain = max(
                        item.chain * (item.end == end), daughter.chain * (item.end == start)
                    )
                    self._item(after, start, end, chain).ways.append((item, daughter))

    def _item(self, state: State, start: int, end: int, chain: int) -> Item:
        if not (item := self._items.get((state, start, end))):
            self._unifier.allowance.spend()
            self._items[state, start, end] = item = Item(state, start, end, chain)
            self._agenda.append(item)
        return item

    def _finish(self, item: Item, sign: Sign) -> None:
        key = (sign, item.start, item.end)
        if key not in self._constituents:
            if item.chain >= LONGEST_CHAIN:
                self.limit = "size"
                return
            self._constituents[key] = constituent = Constituent(*key, item.chain + 1)
            self._agenda.append(constituent)
            goal = self._unifier.grammar.start
            is_whole = key[1:] == (0, self._size) and sign.name == goal.name
            if is_whole and self._unifier.unified(goal, NO_BINDINGS, sign):
                self.roots.append(constituent)
        self._constituents[key].items.append(item)
