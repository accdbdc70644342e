"""An omitted verb: valency patterns applied in reverse (Kakigahara and Aizawa, section 6)."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from math import log
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.features import word_of
from xdgdict.languages.japanese.kana.counts import counts, keys
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.languages.japanese.scorer import scorer
from xdgdict.lexicon.patterns import Pattern, Slot
from xdgdict.tasks.completion.choices import as_given
from xdgdict.tasks.completion.joining import phrase_of

# In nats, for a noun whose slot counts by their rule, fits only more loosely, or is missing.
_COUNTED, _LOOSE, _JOINED_BY_NO, _MISSING = 1.0, 0.3, 0.2, -1.5
_COLLOCATION = 2.0
_SHORTLIST = 60


class Fit(NamedTuple):
    weight: float
    pattern: Pattern
    slots: tuple[tuple[KnownPhrase, Slot], ...]


class VerbRanker:
    def __init__(self, lexicon: JapaneseLexicon) -> None:
        self._lexicon = lexicon

    @cached_property
    def _verbs(self) -> dict[str, int]:
        plain = (pattern for pattern in self._lexicon.all_patterns() if not pattern.politeness)
        phrases = {pattern.predicate: phrase_of(pattern.predicate) for pattern in plain}
        return {
            lemma: word_of(p) for lemma, p in phrases.items() if p.category == "verb" and not p.tail
        }

    def rank(self, texts: Sequence[str], words: Sequence[KnownPhrase]) -> list[Fit]:
        """Each verb with its best pattern, likeliest first."""
        context = as_given([*texts, "する"])
        odds = scorer().fit(context, len(texts), list(self._verbs.values()))
        nouns = [word for word in words if word.classes]
        chances = {
            verb: chance + _COLLOCATION * _collocation(nouns, verb)
            for verb, chance in zip(self._verbs, odds, strict=True)
        }
        likely = sorted(chances, key=lambda verb: -chances[verb])
        users_verbs = [p.predicate for p in self._lexicon.all_patterns() if p.is_user]
        fits = []
        for verb in dict.fromkeys([*likely[:_SHORTLIST], *filter(chances.get, users_verbs)]):
            patterns = (p for p in self._lexicon.patterns(verb) if p.predicate == verb)
            found = filter(None, (self._fit(pattern, nouns) for pattern in patterns))
            if best := max(found, key=lambda fit: fit.weight, default=None):
                # The scorer knows nothing of what a user has taught.
                chance = chances[likely[0] if best.pattern.is_user else verb]
                fits.append(best._replace(weight=best.weight + chance))
        return sorted(fits, key=lambda fit: -fit.weight)

    def _fit(self, pattern: Pattern, nouns: Sequence[KnownPhrase]) -> Fit | None:
        """The nouns nearest the verb choose their slots first."""
        free, weight = list(pattern.slots), 0.0
        filled: list[tuple[KnownPhrase, Slot]] = []
        for place in reversed(range(len(nouns))):
            noun = nouns[place]
            rewards = [(r, slot) for slot in free if (r := self._reward(slot, noun)) is not None]
            if rewards:
                reward, slot = max(rewards, key=lambda pair: (pair[0], pair[1].required))
                free.remove(slot)
                filled.insert(0, (noun, slot))
                weight += reward
            elif any(
                self._lexicon.no_link(noun.classes, n.classes) for n in nouns[place + 1 :][:1]
            ):
                weight += _JOINED_BY_NO
            else:
                weight += _MISSING
        is_whole = filled and not any(slot.required for slot in free)
        return Fit(weight, pattern, tuple(filled)) if is_whole else None

    def _reward(self, slot: Slot, noun: KnownPhrase) -> float | None:
        """A specific noun counts only for a specific slot; a general one for all beneath it."""
        feature = self._lexicon.feature(noun.classes)
        specificity = slot.fit(noun.classes)
        if "/" in feature:
            return None if specificity is None else (0, _LOOSE, _COUNTED, _COUNTED)[specificity]
        if specificity or any(key.startswith(f"{feature}/") for key in slot.classes):
            return _COUNTED
        return specificity


def _collocation(nouns: Sequence[KnownPhrase], verb: str) -> float:
    """How much more often than by chance the verb came right after these nouns, in nats."""
    affinities = (
        counts().affinity(_key(noun.phrase.head), _key(phrase_of(verb).head)) for noun in nouns
    )
    return log(max(affinities, default=1))


@lru_cache(maxsize=4096)
def _key(morpheme: Morpheme) -> int:
    return keys(morpheme).word
