"""A context-free approximation of the Japanese grammar, made from its own valencies.

A terminal is a label under which a phrase depends, with the labels that it accepts. Patterns,
agreement and loose edges are left out, so it accepts whatever has a spanning analysis.
"""

from collections.abc import Collection, Iterable, Sequence
from functools import cache
from itertools import combinations

from xdgdict.cfg.dependencies import ROOT, Head, approximate_heads
from xdgdict.cfg.recogniser import Recogniser
from xdgdict.languages.japanese.roles import LOOSE, VALENCIES
from xdgdict.xdg.principles.order import SELF
from xdgdict.xdg.principles.valency import valency

# Counting the other labels that come at most once would double the grammar for each.
_COUNTED = ("が", "を")


def _kind(label: str) -> str:
    """One name for labels that all the same heads accept."""
    takers = "".join(str(number) for number, valency in enumerate(VALENCIES) if label in valency)
    return f"{label if label in _COUNTED else 'in'}{takers}"


def _terminal(role: str, accepted: Collection[str]) -> str:
    return f"{role}/{'+'.join(sorted({_kind(label) for label in accepted if label != LOOSE}))}"


def terminals(labels: Iterable[str] | None, accepted: Collection[str]) -> set[str]:
    """For a phrase that may depend under `labels`; None stands for the root."""
    return {
        _terminal(role, accepted) for role in ([ROOT] if labels is None else map(_kind, labels))
    }


@cache
def recogniser() -> Recogniser:
    roles = sorted({_kind(label) for labels_taken in VALENCIES for label in labels_taken})
    choices = (c for size in range(len(VALENCIES) + 1) for c in combinations(VALENCIES, size))
    heads = {}
    for accepted in (
        {label for labels_taken in choice for label in labels_taken} for choice in choices
    ):
        kinds = sorted(set(map(_kind, accepted)))
        leaving = valency(" ".join(kind + "*?"[kind[0] in _COUNTED] for kind in kinds))
        order = frozenset((kind, SELF) for kind in kinds)
        for role in (*roles, ROOT):
            name = _terminal(role, accepted)
            heads[name] = Head(name, valency("" if role == ROOT else role), leaving, order)
    return Recogniser(approximate_heads(heads.values()))


def viable(lattice: Sequence[Collection[str]]) -> list[set[str]] | None:
    """Each position's terminals that lie on some spanning parse; None if there is no such parse."""
    chart = recogniser().chart(lattice)
    return chart.alternatives() if chart.accepts else None
