"""Put the reason for a failed parse into the grammar author's terms."""

import time
from collections.abc import Collection, Sequence
from itertools import islice, product
from math import inf
from typing import Any

from xdgdict.errors import did_you_mean
from xdgdict.tasks.workbench.results import Reason, WhyNot
from xdgdict.xdg.conflicts import Conflict, Part
from xdgdict.xdg.grammar import CompiledGrammar
from xdgdict.xdg.lattices import ZERO, Card
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.evaluation import is_lexical, lexical_value
from xdgdict.xdg.principles import InValency
from xdgdict.xdg.principles.rule import Rule
from xdgdict.xdg.principles.valency import ValencyPrinciple
from xdgdict.xdg.problem import Entry, value_in
from xdgdict.xdg.ul.writer import summarised, written

_MOST_ENTRY_CHOICES = 1000
_COUNTS = {"!": "exactly one", "?": "at most one", "+": "at least one", "*": "any number of"}


def unknown_words(lexicon: Collection[str], words: Sequence[str], deadline: float) -> WhyNot | None:
    unknown = list(dict.fromkeys(word for word in words if word not in lexicon))
    lines = []
    for word in unknown:
        if word[:-1] in lexicon and not word[-1].isalnum():
            hint = f"put a space before {word[-1]!r}"
        else:
            hint = did_you_mean(word[:80], lexicon) if time.monotonic() < deadline else ""
        lines.append(f"The grammar has no entry for {word!r}" + (f"; {hint}" if hint else "."))
    return WhyNot(message="\n".join(lines), unknown_words=unknown) if unknown else None


class Explainer:
    def __init__(self, grammar: CompiledGrammar, words: Sequence[str], conflict: Conflict) -> None:
        self._conflict = conflict
        self._words = words
        self._nodes = [grammar.lexicon[word] for word in words]

    def why_not(self) -> WhyNot:
        conflict = self._conflict
        reasons = [*{(p.use, (r := self._reason(p)).message): r for p in conflict.parts}.values()]
        reasons.sort(key=lambda reason: (reason.line or inf, reason.words))
        given = [use.key for use in conflict.given]
        opening = "This cannot hold" if len(reasons) == 1 else "These cannot all hold"
        names = " and ".join(dict.fromkeys(use.name for use in conflict.given))
        lines = [f"{opening}, given {names}:" if given else f"{opening}:"]
        for reason in reasons:
            where = f" on {reason.dimension}" if reason.dimension else ""
            lines.append(f"  {reason.principle}{where}: {reason.message}")
        if not conflict.is_minimal:
            lines.append("A limit stopped the search, so fewer of them may be enough.")
        message = "\n".join(lines)
        return WhyNot(message=message, conflict=reasons, given=given, minimal=conflict.is_minimal)

    def _reason(self, part: Part) -> Reason:
        use, principle = part
        nodes: list[Any] = []
        message = "one word is the root, and each other has one mother, with no cycle"
        if isinstance(principle, Rule):
            bindings = dict(principle.bindings)
            nodes = [value for variable, value in bindings.items() if variable.domain is None]
            pieces = (s if isinstance(s, str) else self._term(s, bindings) for s in principle.says)
            message = "".join(pieces)
        elif isinstance(principle, ValencyPrinciple):
            nodes = [] if principle.node is None else [principle.node]
            message = self._valency(principle)
        words = sorted(set(nodes))
        return Reason(
            principle=use.name, dimension=use.home, line=use.line, words=words, message=message
        )

    def _word(self, node: int) -> str:
        word = self._words[node]
        return f"{word!r} (word {node + 1})" if self._words.count(word) > 1 else repr(word)

    def _valency(self, principle: ValencyPrinciple) -> str:
        side = "incoming" if isinstance(principle, InValency) else "outgoing"
        if principle.node is None:
            return f"each word has the {side} edges that its entry lists"
        word = self._word(principle.node)
        valencies = dict.fromkeys(
            value_in(e, principle.valency) for e in self._nodes[principle.node]
        )
        if principle.label is None:
            return f"{word} takes the {side} edges {' or '.join(map(written, valencies))}"
        cards = dict.fromkeys(valency.get(principle.label, ZERO) for valency in valencies)
        depending = ", depending on its entry" if len(cards) > 1 else ""
        return f"{word} takes {' or '.join(map(_count, cards))} {side} {principle.label}{depending}"

    def _term(self, term: f.Term, bindings: f.Bindings) -> str:
        """A lexical term is shown with the values of all the entries that the valencies allow."""
        if isinstance(term, f.Variable) and term.domain is None:
            return self._word(bindings[term]) if term in bindings else "a word"
        if not is_lexical(term) or any(variable not in bindings for variable in term.free):
            return term.name if isinstance(term, f.Variable) else "what the grammar says"
        features = (part for part in term.walk() if isinstance(part, f.Feature))
        read = sorted({f.fixed_value(feature.node, bindings) for feature in features})
        offered = [entries if n in read else entries[:1] for n, entries in enumerate(self._nodes)]
        choices: dict[Any, list[Sequence[Entry]]] = {}
        for entries in islice(product(*offered), _MOST_ENTRY_CHOICES):
            choices.setdefault(lexical_value(term, bindings, entries), []).append(entries)
        values = list(choices)
        if len(read) == 1 and len(values) > 1:
            [node], allows = read, self._conflict.allows
            values = [v for v in values if allows(node, [entries[node] for entries in choices[v]])]
        if all(isinstance(value, frozenset) for value in values):
            return summarised(frozenset().union(*values))
        return summarised(frozenset(values))


def _count(card: Card) -> str:
    mark = written(card)
    return "no" if card == ZERO else _COUNTS.get(mark, mark)
