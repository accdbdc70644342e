"""An inflected word back to its dictionary form, by undoing what is done to model words."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import homographs, morphemes
from xdgdict.languages.japanese.conjugation import derived, variants
from xdgdict.languages.japanese.inflection import GODAN_ROWS, Kind, fits, kind_named, word_kind
from xdgdict.languages.japanese.steps import BARE_STEMS, EXPLANATIONS


class Deconjugation(NamedTuple):
    lemma: str
    kind: Kind
    steps: tuple[str, ...]


class _Rule(NamedTuple):
    """An ending comes from a dictionary form's `tail` by `steps`, and inflects as `makes`."""

    tail: str
    kind: Kind
    steps: tuple[str, ...]
    makes: Kind | None


_ANY = "〇"
_MODELS = {
    Kind.GODAN: [*(_ANY + kana for kana in GODAN_ROWS), "行く", "問う", "ある", "なさる"],
    Kind.ICHIDAN: [_ANY + "る", "くれる"],
    Kind.SURU: ["する", "愛する"],
    Kind.ZURU: [_ANY + "ずる"],
    Kind.KURU: ["くる", "来る"],
    Kind.ADJECTIVE: [_ANY + "い", "いい", "ない"],
    Kind.COPULA: [_ANY],
}
_MOST_STEPS = 7
_LONGEST_WORD = 40
# What a step costs in the ranking, beyond the usual 1. Rare forms look like common ones.
_RARITY = {"potential": 0.2, "imperative": 0.1} | dict.fromkeys(BARE_STEMS, 0.6)


@cache
def _rules() -> dict[str, set[_Rule]]:
    rules: dict[str, set[_Rule]] = defaultdict(set)
    single = [step for step in EXPLANATIONS if step != "polite"]
    lasts = [(), ("past",), ("te",), ("tara",), ("volitional",), ("imperative",), ("conjecture",)]
    endings = [(), *((step,) for step in single), ("past", "conjecture")]
    endings += [("polite", *no, *last) for no, last in product([(), ("negative",)], lasts)]
    endings += [("polite", "past", "conjecture"), ("polite", "negative", "past", "conjecture")]
    endings += [("negative", "te"), ("negative", "request")]
    endings.remove(("polite", "negative", "imperative"))

    def add(model: str, form: str, kind: Kind, steps: tuple[str, ...], makes: Kind | None) -> None:
        shared = next(n for n in range(len(model), -1, -1) if form.startswith(model[:n]))
        # Keep the last kana of a godan verb, which tells its row.
        shared = min(shared, len(model) - (kind is not Kind.COPULA))
        rules[form[shared:]].add(_Rule(model[shared:], kind, steps, makes))

    for kind, models in _MODELS.items():
        for model in models:
            for steps in endings:
                for pieces in variants(model, steps, kind):
                    add(model, "".join(pieces), kind, steps, None)
            for step in single:
                for form, makes in derived(model, kind, step):
                    add(model, form, kind, (step,), makes)
    return dict(rules)


def _undo(text: str, kind: Kind | None, steps: tuple[str, ...]) -> Iterator[Deconjugation]:
    for cut in range(len(text) + 1):
        for rule in _rules().get(text[cut:], ()):
            lemma = text[:cut] + rule.tail
            if rule.makes is kind and fits(lemma, rule.kind):
                found = Deconjugation(lemma, rule.kind, rule.steps + steps)
                yield found
                if len(found.steps) < _MOST_STEPS:
                    yield from _undo(*found)


def _is_repetitive(steps: tuple[str, ...]) -> bool:
    return len(set(steps)) < len(steps) or {"passive", "potential"} <= set(steps)


def candidates(text: str) -> list[Deconjugation]:
    """Every way that the rules can have made the text, whether or not the lemma is a word."""
    if len(text) > _LONGEST_WORD:
        return []
    return sorted(
        found
        for found in set(_undo(text, None, ()))
        if not _is_repetitive(found.steps)
        and text in map("".join, variants(found.lemma, found.steps, found.kind))
    )


def _is_potential(verb: str, normal: str) -> bool:
    return word_kind(normal) is not Kind.ICHIDAN or normal == verb[:-2] + "る"


def _strangeness(lemma: str, kind: Kind) -> float | None:
    """How unlike a headword the lemma is; None if Sudachi has no such word."""
    if kind is Kind.COPULA:
        nouns = ("名詞", "代名詞", "形状詞", "副詞")
        found = [m for m in homographs(lemma) if m.tags[0] in nouns]
        return min((2.5 if m.tags[1] == "固有名詞" else 0.3 for m in found), default=None)
    same = [m for m in homographs(lemma) if m.lemma == lemma]
    same = [m for m in same if kind_named(m.conjugation, lemma) is kind]
    if same:
        # Sudachi lists potentials such as 送れる as words, and normalises them to 送る.
        potential = kind is Kind.ICHIDAN and all(_is_potential(lemma, m.normal) for m in same)
        return 2.0 if potential else 0.0
    if kind is Kind.SURU and any("サ変" in "".join(m.tags) for m in homographs(lemma[:-2])):
        return 0.0
    return None


def _cost(steps: tuple[str, ...]) -> float:
    return sum(1 + _RARITY.get(step, 0) for step in steps)


@lru_cache(maxsize=10_000)
def _ranked(text: str) -> tuple[Deconjugation, ...]:
    read_as = {m.lemma for m in morphemes(text)[:1]}
    known, unknown = {}, {}
    for found in candidates(text):
        if (strangeness := _strangeness(found.lemma, found.kind)) is not None:
            known[found] = _cost(found.steps) + strangeness - 0.5 * (found.lemma in read_as)
        else:
            # The reading that explains most of the text is best, and new verbs end in る.
            unknown[found] = _cost(found.steps) + 2 * len(found.lemma) - (found.lemma[-1] == "る")
    costs = known or unknown
    # Most forms are their own attributive, which says nothing new.
    said = [f for f in costs if f.steps[-1:] != ("attributive",) or text.endswith("な")]
    return tuple(sorted(said, key=costs.__getitem__))


def deconjugate(text: str) -> list[Deconjugation]:
    """The readings of one inflected word or stem, likeliest first.

    A bare noun is the `stem` of its copula. Unknown lemmas come only if no known one fits.
    """
    return list(_ranked(text))
