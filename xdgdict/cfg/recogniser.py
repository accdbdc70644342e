"""Run a context-free grammar over a lattice: a set of alternative words at each position.

Each dotted production is one bit of a large integer, the dot's next place being the next bit. So
one `&` and one shift move the dots of all productions over all the symbols of a span.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.context_free import ContextFreeGrammar, Symbol

Span = tuple[int, int]  # the end is exclusive

_CACHED_BITS = 400_000_000


class Recogniser:
    """Build it once for a grammar. It may serve several threads."""

    def __init__(self, grammar: ContextFreeGrammar, allowance: Allowance | None = None) -> None:
        self.grammar = grammar
        productions = sorted(grammar.productions)
        sizes = np.array([len(each.daughters) + 1 for each in productions], dtype=np.intp)
        ends = len(grammar.choices)  # stands for the choice after a final dot
        self._wanted = np.array([c for p in productions for c in (*p.daughters, ends)], np.intp)
        self._mothers = np.repeat(np.array([p.mother for p in productions], np.intp), sizes)
        self._rules = np.repeat(np.array([p.rule for p in productions], np.intp), sizes)
        self._dots = np.arange(sizes.sum()) - np.repeat(sizes.cumsum() - sizes, sizes)
        self._finals = _packed(self._wanted == ends)
        self._choices_with: dict[Symbol, list[int]] = defaultdict(list)
        for number, choice in enumerate(grammar.choices):
            for symbol in choice:
                self._choices_with[symbol].append(number)
        self.before = lru_cache(_CACHED_BITS // (len(self._dots) + 1000))(self._before)

        # The dots that stand over no words, and those before a symbol that can be empty.
        self.opening, self.before_empty = _packed(self._dots == 0), 0
        self.empty: set[Symbol] = set()
        while new := self.finished(self.opening) - self.empty:
            self.empty |= new
            self.before_empty |= self.before_any(new, allowance or Allowance())
            self.opening = self.past_empties(self.opening)
        self.empty_rules = {rule for rule, _ in self.dotted_rules(self.opening & self._finals)}

    def chart(
        self, lattice: Sequence[Collection[str]], allowance: Allowance | None = None
    ) -> Chart:
        """Raises `ExhaustedError` if the allowance runs out."""
        return Chart(self, lattice, allowance or Allowance())

    def _before(self, symbol: Symbol) -> int:
        fits = np.zeros(len(self.grammar.choices) + 1, dtype=bool)
        fits[self._choices_with.get(symbol, [])] = True
        return _packed(fits[self._wanted])

    def before_any(self, symbols: Iterable[Symbol], allowance: Allowance) -> int:
        dots = 0
        for symbol in symbols:
            allowance.spend(0)
            dots |= self.before(symbol)
        return dots

    def past_empties(self, dots: int) -> int:
        moved = dots
        while moved := (moved & self.before_empty) << 1:
            dots |= moved
        return dots

    def finished(self, dots: int) -> set[Symbol]:
        return set(self._mothers[_places(dots & self._finals)].tolist())

    def finishing(self, symbol: int) -> int:
        """The final dots of a nonterminal's productions."""
        first, last = self._mothers.searchsorted([symbol, symbol + 1]).tolist()
        dots: int = self._finals & (1 << last) - (1 << first)
        return dots

    def dotted_rules(self, dots: int) -> set[tuple[int, int]]:
        places = _places(dots)
        return set(zip(self._rules[places].tolist(), self._dots[places].tolist(), strict=True))


class Chart:
    """Every constituent of a lattice, and the packed forest of its spanning parses."""

    def __init__(
        self, recogniser: Recogniser, lattice: Sequence[Collection[str]], allowance: Allowance
    ) -> None:
        self._recogniser = recogniser
        self._size = size = len(lattice)
        self._allowance = allowance
        self._symbols: dict[Span, set[Symbol]] = {}
        self._dots: dict[Span, int] = {}  # that have moved over the span
        self._before: dict[Span, int] = {}  # that could move over it
        for end in range(1, size + 1):
            for start in reversed(range(end)):
                self._fill(start, end, set(lattice[start]) if start + 1 == end else set())

    @property
    def accepts(self) -> bool:
        return 0 in (self._symbols[0, self._size] if self._size else self._recogniser.empty)

    def alternatives(self) -> list[set[str]]:
        """At each position, the words that lie on some spanning parse."""
        used = (self._forest[0].get((n, n + 1), ()) for n in range(self._size))
        return [{symbol for symbol in symbols if isinstance(symbol, str)} for symbols in used]

    def constituents(self, *, spanning: bool = False) -> dict[Span, set[str]]:
        """The names of the categories over each span that has any; those with a leading `_` are
        parts of phrases, and left out. With `spanning`, only those on a parse of the whole.
        """
        known = enumerate(self._recogniser.grammar.nonterminals)
        phrases: dict[Symbol, str] = {n: c.name for n, c in known if n and c.name[0] != "_"}
        named = (
            (span, {phrases[symbol] for symbol in symbols if symbol in phrases})
            for span, symbols in (self._forest[0] if spanning else self._symbols).items()
        )
        return {span: names for span, names in named if names}

    def dotted_rules(self) -> dict[Span, set[tuple[int, int]]]:
        """The forest: each rule, and how many of its daughters cover the span in some parse."""
        return {span: self._recogniser.dotted_rules(dots) for span, dots in self._forest[1].items()}

    def _fill(self, start: int, end: int, new: set[Symbol]) -> None:
        recogniser = self._recogniser
        dots = before = 0
        for middle in range(start + 1, end):
            dots |= self._dots[start, middle] & self._before[middle, end]
        dots = recogniser.past_empties(dots << 1)
        symbols: set[Symbol] = set()
        new |= recogniser.finished(dots)
        self._allowance.spend()
        while new:
            symbols |= new
            before |= recogniser.before_any(new, self._allowance)
            moved = recogniser.past_empties((recogniser.opening & before) << 1)
            new = recogniser.finished(moved & ~dots) - symbols
            dots |= moved
        self._symbols[start, end], self._dots[start, end] = symbols, dots
        self._before[start, end] = before

    @cached_property
    def _forest(self) -> tuple[dict[Span, set[Symbol]], dict[Span, int]]:
        """The symbols and the dots that a parse uses, found from the longest span down."""
        symbols: dict[Span, set[Symbol]] = {}
        used: dict[Span, int] = defaultdict(int)
        waiting: dict[Span, int] = defaultdict(int)  # the used dots that stand before the span
        if self._size and self.accepts:
            used[0, self._size] = self._dots[0, self._size] & self._recogniser.finishing(0)
        for length in range(self._size, 0, -1):
            for start in range(self._size - length + 1):
                span = (start, end := start + length)
                if span not in used and span not in waiting:
                    continue
                symbols[span], used[span] = self._within(span, used[span], waiting[span])
                earlier = used[span] >> 1
                for middle in range(start + 1, end):
                    if dots := earlier & self._dots[start, middle] & self._before[middle, end]:
                        used[start, middle] |= dots
                        waiting[middle, end] |= dots
        return symbols, used

    def _within(self, span: Span, used: int, waiting: int) -> tuple[set[Symbol], int]:
        """Follow unary productions and empty daughters, which stay within the span."""
        recogniser, dots = self._recogniser, self._dots[span]
        symbols: set[Symbol] = set()
        while True:
            self._allowance.spend()
            moved = used
            while moved := moved >> 1 & dots & recogniser.before_empty:
                used |= moved
            waiting |= used >> 1 & recogniser.opening
            new = {s for s in self._symbols[span] - symbols if recogniser.before(s) & waiting}
            if not new:
                return symbols, used
            symbols |= new
            for symbol in new:
                if isinstance(symbol, int):
                    used |= dots & recogniser.finishing(symbol)


def _packed(bits: NDArray[np.bool_]) -> int:
    return int.from_bytes(np.packbits(bits, bitorder="little").tobytes(), "little")


def _places(bits: int) -> NDArray[np.intp]:
    octets = np.frombuffer(bits.to_bytes((bits.bit_length() + 7) // 8, "little"), np.uint8)
    return np.unpackbits(octets, bitorder="little").view(bool).nonzero()[0]
