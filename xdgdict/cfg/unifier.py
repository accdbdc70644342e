"""Apply a feature grammar's rules one daughter at a time, doing each unification once."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.computed import NotAFormulaError, compute
from xdgdict.cfg.rules import NO_BINDINGS, FeatureGrammar, Pattern
from xdgdict.cfg.terms import KIND, Heap, Term
from xdgdict.cfg.vectors import Layout, Path, Vector
from xdgdict.errors import Error


@dataclass(eq=False, slots=True)
class Sign:
    """A word, or a category with all its features. Equal ones are one object."""

    name: str  # a word's starts with a space, as no category's can
    term: Term = ()
    code: int = 0
    mask: int = 0


@dataclass(eq=False, slots=True)
class State:
    """A rule that has found `dot` daughters. It wants a sign of some name, or has its mother."""

    rule: int
    dot: int
    bindings: Term
    wants: str = ""
    code: int = 0
    mask: int = 0
    mother: Sign | None = None
    after: dict[Sign, State | None] = field(default_factory=dict)


class QuickCheck:
    """The vectors of a grammar's daughters, worked out as they are needed."""

    def __init__(self, grammar: FeatureGrammar, paths: Sequence[Path]) -> None:
        self.grammar = grammar
        self.layout = Layout(paths, grammar.atoms)
        self._daughters: dict[tuple[int, int], tuple[Vector, list[tuple[int, Path]]]] = {}

    def wanted(self, rule: int, dot: int, daughter: Pattern, bindings: Term) -> Vector:
        if (rule, dot) not in self._daughters:
            fields = self.layout.variables(daughter) if dot else []
            self._daughters[rule, dot] = self.layout.vector(daughter.term), fields
        vector, fields = self._daughters[rule, dot]
        return self.layout.filled(vector, fields, bindings) if fields else vector


class Unifier:
    """It remembers every step, so it should serve one sentence, or a few."""

    def __init__(self, check: QuickCheck, allowance: Allowance) -> None:
        self.grammar = check.grammar
        self.allowance = allowance
        self.caught: Counter[int] = Counter()  # the quick check's failures, by the bits that differ
        self.missed = 0  # the failures that took a unification to find
        self._check = check
        self._signs: dict[Term | str, Sign] = {}
        self._states: dict[tuple[int, int, Term], State] = {}

    def word(self, text: str) -> Sign:
        return self._signs.setdefault(text, Sign(f" {text}"))

    def state(self, rule: int, dot: int = 0, bindings: Term = NO_BINDINGS) -> State:
        if state := self._states.get((rule, dot, bindings)):
            return state
        state, daughters = State(rule, dot, bindings), self.grammar.rules[rule].daughters
        if dot == len(daughters):
            state.mother = self._mother(rule, bindings)
        elif isinstance(daughter := daughters[dot], str):
            state.wants = self.word(daughter).name
        else:
            state.wants = daughter.name
            state.code, state.mask = self._check.wanted(rule, dot, daughter, bindings)
        self._states[rule, dot, bindings] = state
        return state

    def advance(self, state: State, sign: Sign) -> State | None:
        """The sign has the name that the state wants."""
        if sign in state.after:
            return state.after[sign]
        daughter = self.grammar.rules[state.rule].daughters[state.dot]
        bindings: Term | None = state.bindings
        if clash := (state.code ^ sign.code) & state.mask & sign.mask:
            self.caught[clash] += 1
            bindings = None
        elif not isinstance(daughter, str):
            bindings = self.unified(daughter, state.bindings, sign)
            self.missed += bindings is None
        state.after[sign] = self.state(state.rule, state.dot + 1, bindings) if bindings else None
        return state.after[sign]

    def differences(self, state: State, sign: Sign) -> int:
        """At how many paths the quick check sees a clash; at least one."""
        bits = (state.code ^ sign.code) & state.mask & sign.mask
        return max(len(self._check.layout.fields(bits)), 1)

    def unified(self, pattern: Pattern, bindings: Term, sign: Sign) -> Term | None:
        """The bindings after the pattern has met the sign."""
        self.allowance.spend(len(bindings) + len(sign.term))
        heap = Heap()
        root = heap.add(bindings)
        fits = heap.unify(pattern.bound(heap, root), heap.add(sign.term))
        return heap.freeze(root) if fits else None

    def instance(self, state: State) -> Hashable:
        """A finished rule's daughters with their variables filled in, and those that are not.

        nltk counts two rules as one where they come to the same.
        """
        heap = Heap()
        root = heap.add(state.bindings)
        rule = self.grammar.rules[state.rule]
        rule.mother.bound(heap, root)
        daughters = [
            each if isinstance(each, str) else heap.freeze(each.bound(heap, root))
            for each in rule.daughters
        ]
        values = ((name, heap.find(value)) for name, value in heap.cells[root].items())
        unbound = (name for name, v in values if isinstance(v, int) and heap.cells[v] is None)
        return tuple(daughters), frozenset(unbound)

    def _mother(self, number: int, bindings: Term) -> Sign:
        rule, heap = self.grammar.rules[number], Heap()
        root = rule.mother.bound(heap, heap.add(bindings))
        if rule.mother.variables and any(isinstance(c, dict) and KIND in c for c in heap.cells):
            try:
                compute(heap, root, self.allowance)
            except NotAFormulaError:
                problem = f"the rule on line {rule.line} puts into a formula a value that is none"
                raise Error("bad_grammar", f"{problem}; write that value in <…>") from None
        if (term := heap.freeze(root)) not in self._signs:
            self.allowance.spend(len(term))
            self._signs[term] = Sign(rule.mother.name, term, *self._check.layout.vector(term))
        return self._signs[term]
