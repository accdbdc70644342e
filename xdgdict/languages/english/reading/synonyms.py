"""How much a context likes each of a word's translations, beyond what its senses say."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from xdgdict.languages.english.reading.meanings import WORDS_KEPT, Inventory
from xdgdict.languages.english.scorer import WEIGHTS, Scores
from xdgdict.learning.layers import Array
from xdgdict.learning.tables import Table, keys_of
from xdgdict.learning.weights import read_weights
from xdgdict.lexicon.entry import NO_WORD, Equivalent, WrittenEntry


class _Learned(NamedTuple):
    projection: Array
    vectors: Table
    biases: Table


def name_of(entry: WrittenEntry, equivalent: Equivalent) -> str:
    """Weights are keyed by what an entry says, so editing a file leaves the others in place."""
    return f"{entry.pos} {entry.headword} {equivalent.lemma}"


def is_learnable(inventory: Inventory, language: str) -> bool:
    """Parallel text cannot show when a word is rightly left out, or put as an ending."""
    rows = _rows(inventory, language)
    return len(rows) > 1 and not any(
        entry.is_imported or entry.pos in ("prep", "aux") or each.lemma == NO_WORD
        for entry, each in rows
    )


def likings(
    scores: Scores, word: int, inventory: Inventory, language: str
) -> Mapping[WrittenEntry, Sequence[float]]:
    """In nats, for the core's entries alone: a user's order is not second-guessed."""
    learned, prepared = _learned(language), _prepared(inventory, language)
    if not (learned and prepared):
        return {}
    vectors, biases = prepared
    liked = (vectors @ (scores.states[word] @ learned.projection) + biases).tolist()
    found, end = {}, 0
    for entry in inventory.entries:
        start, end = end, end + len(entry.translations.get(language, ()))
        if entry.origin == "core" and start < end:
            found[entry] = liked[start:end]
    return found


def _rows(inventory: Inventory, language: str) -> list[tuple[WrittenEntry, Equivalent]]:
    return [(e, each) for e in inventory.entries for each in e.translations.get(language, ())]


@cache
def _learned(language: str) -> _Learned | None:
    path = WEIGHTS / f"synonyms-{language}.npz"
    if not path.exists():
        return None
    _, stored = read_weights(path)
    return _Learned(stored["projection"], Table(stored, "vectors"), Table(stored, "biases"))


@lru_cache(maxsize=WORDS_KEPT)
def _prepared(inventory: Inventory, language: str) -> tuple[Array, Array] | None:
    learned = _learned(language)
    if not (learned and is_learnable(inventory, language)):
        return None
    names = keys_of(name_of(*row) for row in _rows(inventory, language))
    return learned.vectors[names], learned.biases[names]
