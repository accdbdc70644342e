"""A context-free grammar, and its text for `nltk.CFG.fromstring`."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xdgdict.errors import Error

# A word, or the number of a nonterminal. Nonterminal 0 is the start.
Symbol = str | int
NO_RULE = -1
_LONGEST_NAME = 60


class Nonterminal(NamedTuple):
    name: str  # of the category; several nonterminals share it
    features: tuple[tuple[str, str], ...] = ()  # each path, with its value


class Production(NamedTuple):
    mother: int
    daughters: tuple[int, ...]  # indexes into `choices`
    rule: int = NO_RULE  # the feature grammar's rule of which this is an instance


@dataclass(frozen=True)
class ContextFreeGrammar:
    """Each daughter is a choice of symbols, which spares a production for each combination."""

    nonterminals: Sequence[Nonterminal]
    choices: Sequence[tuple[Symbol, ...]]
    productions: Sequence[Production]

    def lines(self) -> list[str]:
        """One production a line, the start's first. A choice becomes a nonterminal of its own."""
        names = list(self._names())
        helpers: dict[int, str] = {}
        counts: Counter[str] = Counter()

        def spelt(symbol: Symbol) -> str:
            return names[symbol] if isinstance(symbol, int) else _quoted(symbol)

        def daughter(choice: int) -> str:
            first, *others = self.choices[choice]
            if others and choice not in helpers:
                counts[name := _plain(self.nonterminals[int(first)].name)] += 1
                helpers[choice] = f"{name}-any{counts[name]}"
            return helpers[choice] if others else spelt(first)

        sides: dict[int, list[str]] = defaultdict(list)
        for mother, daughters, _ in self.productions:
            if len(daughters) == 1:
                sides[mother] += map(spelt, self.choices[daughters[0]])
            else:
                sides[mother].append(" ".join(map(daughter, daughters)))
        lines = [f"{names[n]} -> {side}".rstrip() for n in sorted(sides) for side in sides[n]]
        lines += [f"{name} -> {spelt(s)}" for n, name in helpers.items() for s in self.choices[n]]
        return list(dict.fromkeys(lines))

    def _names(self) -> Iterator[str]:
        """Names such as NP<NUM-sg>. Where that is long or taken, a number follows: NP^2."""
        counts: Counter[str] = Counter()
        for name, features in self.nonterminals:
            short = _plain(name or "START")
            full = short + "".join(f"<{_plain(path)}-{_plain(value)}>" for path, value in features)
            is_short = len(full) <= _LONGEST_NAME
            counts[stem := full if is_short else short] += 1
            yield stem if is_short and counts[stem] == 1 else f"{stem}^{counts[stem]}"


def _plain(text: str) -> str:
    return "_".join(re.findall(r"\w+", text)) or "_"


def _quoted(word: str) -> str:
    if ("'" in word and '"' in word) or "\n" in word:
        problem = f"nltk's notation cannot hold the word {word!r}"
        raise Error("unwritable_word", f"{problem}: it has no escapes for quotes or line breaks")
    return f'"{word}"' if "'" in word else f"'{word}'"
