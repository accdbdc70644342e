"""Put the reason for a failed parse into the grammar author's terms."""

import time
from collections.abc import Collection, Sequence
from itertools import islice, product
from math import inf
from typing import Any

from xdgdict.errors import did_you_mean
from xdgdict.tasks.workbench.analyses import analysis_of
from xdgdict.tasks.workbench.faults.attachment import AttachmentFaults
from xdgdict.tasks.workbench.faults.rules import RuleFaults
from xdgdict.tasks.workbench.faults.wording import quoted, said_count
from xdgdict.tasks.workbench.results import Reason, WhyNot
from xdgdict.xdg.conflicts import Conflict
from xdgdict.xdg.grammar import CompiledGrammar, Part
from xdgdict.xdg.lattices import ZERO
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.evaluation import is_lexical, lexical_value
from xdgdict.xdg.nearest import Nearest
from xdgdict.xdg.principles import InValency
from xdgdict.xdg.principles.rule import Rule
from xdgdict.xdg.principles.valency import ValencyPrinciple
from xdgdict.xdg.problem import Entry, value_in
from xdgdict.xdg.ul.writer import summarised, written

_MOST_ENTRY_CHOICES = 1000
_MOST_LINES = 3


def unknown_words(lexicon: Collection[str], words: Sequence[str], deadline: float) -> WhyNot | None:
    unknown = list(dict.fromkeys(word for word in words if word not in lexicon))
    lines = []
    for word in unknown:
        if word[:-1] in lexicon and not word[-1].isalnum():
            hint = f"put a space before {word[-1]!r}"
        elif other := next((w for w in (word.lower(), word.capitalize()) if w in lexicon), None):
            hint = f"case matters, and it has {other!r}"
        else:
            hint = did_you_mean(word[:80], lexicon) if time.monotonic() < deadline else ""
        lines.append(f"The grammar has no entry for {word!r}" + (f"; {hint}" if hint else "."))
    return WhyNot(message="\n".join(lines), unknown_words=unknown) if unknown else None


def nearest_analysis(
    grammar: CompiledGrammar, words: Sequence[str], nearest: Nearest | None
) -> WhyNot:
    kinds: list[AttachmentFaults | RuleFaults] = []
    if nearest:
        kinds = [AttachmentFaults(grammar, words, nearest), RuleFaults(grammar, words, nearest)]
    faults = list({fault.message: fault for kind in kinds for fault in kind.reasons()}.values())
    if not nearest or not faults:
        message = "A limit stopped the search for the reason; try fewer words or more seconds."
        return WhyNot(message=message, minimal=False)
    lines = [fault.message for fault in faults[:_MOST_LINES]]
    if more := faults[_MOST_LINES:]:
        nodes = sorted({node for fault in more for node in fault.words})
        at = f", at {', '.join(quoted(words, node) for node in nodes)}" if nodes else ""
        lines[-1] += f"; and {len(more)} more{at}"
    if not nearest.is_proved:
        lines[-1] += "; time ran out, so a nearer analysis may exist"
    return WhyNot(
        message="\n".join(lines),
        faults=faults,
        nearest=analysis_of(grammar, words, nearest.solution),
        conflict=faults,
        minimal=nearest.is_proved,
    )


class Explainer:
    """Words the whole conflict."""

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
        return quoted(self._words, node)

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
        counts = " or ".join(map(said_count, cards))
        return f"{word} takes {counts} {side} {principle.label}{depending}"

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
