"""Choose among a position's content words by the other positions', before function words."""

import heapq
from collections.abc import Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.features import Seen, nameless, seen, word_of
from xdgdict.languages.japanese.scorer import scorer
from xdgdict.tasks.completion.joining import phrase_of
from xdgdict.tasks.completion.lattice import Position

_BEAM = 4.0
_SEQUENCES = 6
_CONTEXT = 1.0


class Wording(NamedTuple):
    weight: float
    words: tuple[str, ...]


def as_given(words: Sequence[str]) -> list[Seen]:
    """The scorer is to guess the link of each word that came without one."""
    phrases = [phrase_of(word) for word in words]
    last = len(phrases) - 1
    return [seen(p, hide_link=i < last and not p.particles) for i, p in enumerate(phrases)]


def wordings(positions: Sequence[Position]) -> list[Wording]:
    """The likeliest sequences of content words, best first."""
    weights = [dict(position.words) for position in positions]
    chosen = [max(word_weights, key=word_weights.__getitem__) for word_weights in weights]
    doubtful = [place for place, position in enumerate(positions) if len(position.words) > 1]
    # The second round lets the first words hear how the later ones were settled.
    for place in doubtful * min(len(doubtful), 2):
        given = positions[place].words
        affinities = zip(given, _affinities(chosen, place, list(given)), strict=True)
        word_weights = {word: given[word] + _CONTEXT * affinity for word, affinity in affinities}
        chosen[place] = max(word_weights, key=word_weights.__getitem__)
        weights[place] = {
            word: weight - word_weights[chosen[place]] for word, weight in word_weights.items()
        }
    found = [Wording(0, ())]
    for word_weights in weights:
        longer = (
            Wording(w.weight + word_weights[word], (*w.words, word))
            for w in found
            for word in word_weights
        )
        found = heapq.nlargest(_SEQUENCES, longer)
    return [wording for wording in found if wording.weight > found[0].weight - _BEAM]


def _affinities(words: Sequence[str], place: int, options: Sequence[str]) -> list[float]:
    """How much likelier each option is among these words than among unknown ones, in nats."""
    context, keys = as_given(words), [word_of(phrase_of(option)) for option in options]
    here = scorer().fit(context, place, keys)
    anywhere = scorer().fit(list(map(nameless, context)), place, keys)
    return [fit - usual for fit, usual in zip(here, anywhere, strict=True)]
