"""Learn which paths make the best quick check, from the unifications that fail on a corpus."""

import random
from collections import Counter
from collections.abc import Sequence

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.replay import Replay
from xdgdict.cfg.rules import FeatureGrammar
from xdgdict.cfg.unifier import QuickCheck, Unifier
from xdgdict.cfg.vectors import Path

_RANDOM_SENTENCES = 60
_RANDOM_LENGTH = 6
_MOST_STEPS = 1_000_000
_CORPUS_FACTOR = 5  # a corpus that the user gave is worth more work
_PATHS_RANKED = 100


def ranked_paths(
    grammar: FeatureGrammar,
    paths: Sequence[Path],
    corpus: Sequence[Sequence[str]],
    allowance: Allowance,
) -> list[Path]:
    """Each path comes where it catches most of the failures that those before it miss.

    Without a corpus, random strings of the grammar's words are parsed.
    """
    check = QuickCheck(grammar, paths)
    failures: Counter[frozenset[Path]] = Counter()
    unifier = Unifier(check, allowance.share(0.7))
    unifier.allowance.steps = _MOST_STEPS * (_CORPUS_FACTOR if corpus else 1)
    for words in corpus or _random_sentences(grammar):
        Replay(unifier, words, None)
        if unifier.allowance.is_spent:
            break
    for bits, count in unifier.caught.items():
        allowance.spend()
        failures[frozenset(check.layout.fields(bits))] += count
    caught: Counter[Path] = Counter()
    for failed, count in failures.items():
        caught.update(dict.fromkeys(failed, count))
    rest, ranked = sorted(paths, key=lambda path: -caught[path]), list[Path]()
    while failures and len(ranked) < _PATHS_RANKED:
        allowance.spend()
        rest.remove(best := max(rest, key=caught.__getitem__))
        ranked.append(best)
        for failed in [failed for failed in failures if best in failed]:
            caught.subtract(dict.fromkeys(failed, failures.pop(failed)))
    return ranked + rest


def _random_sentences(grammar: FeatureGrammar) -> list[list[str]]:
    """Each category's name is as likely as any other, or open classes would crowd out the rest."""
    classes: dict[str, list[str]] = {}
    for rule in grammar.rules:
        for word in rule.daughters:
            if isinstance(word, str):
                classes.setdefault(rule.mother.name, []).append(word)
    chance, groups = random.Random(0), list(classes.values())
    return [
        [chance.choice(group) for group in chance.choices(groups, k=_RANDOM_LENGTH)]
        for _ in range(_RANDOM_SENTENCES if groups else 0)
    ]
