"""How much a word prefers each sense and translation before the solver has looked."""

from math import log

from xdgdict.languages.english.grammar import Sentence
from xdgdict.lexicon.entry import WrittenEntry
from xdgdict.tasks.lookup.meanings import Inventory

_LATER_ENTRY = 1.0
_LATER_TRANSLATION = 1.0
_WRONG_CASE = 3.0


class Preferences:
    """Log-scale scores for the words of one sentence."""

    def __init__(self, sentence: Sentence, language: str) -> None:
        self._sentence = sentence
        self._language = language

    def senses(self, word: int, inventory: Inventory) -> dict[str, float]:
        """By synset id; the best is 0."""
        scores: dict[str, float] = {}
        for sense in inventory.senses:
            score = log(sense.count + 1 / sense.number)
            score -= _WRONG_CASE * (sense.is_capitalised != (inventory.pos == "PROPN"))
            scores.setdefault(sense.synset.id, score)
        best = max(scores.values(), default=0)
        return {key: score - best for key, score in scores.items()}

    def translations(
        self, word: int, inventory: Inventory, senses: dict[str, float]
    ) -> dict[WrittenEntry, list[float]]:
        """A score for each translation of each entry, in the order written."""
        scores = {}
        plain = 0
        for rank, entry in enumerate(inventory.entries):
            start = -0.01 * rank - (0 if entry.needs_context else _LATER_ENTRY * min(plain, 3))
            plain += not entry.needs_context
            count = len(entry.translations.get(self._language, ()))
            scores[entry] = [start - _LATER_TRANSLATION * i for i in range(count)]
        return scores
