"""Drop a lattice's candidates that no sentence can hold, before the solver sees them."""

from collections.abc import Iterator, Sequence

from xdgdict.languages.japanese import roles
from xdgdict.languages.japanese.approximation import terminals, viable
from xdgdict.languages.japanese.features import link_of
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.tasks.completion.endings import heard_endings
from xdgdict.tasks.completion.joining import phrase_of
from xdgdict.tasks.completion.lattice import Position
from xdgdict.tasks.completion.links import links_for

_ANY_LABEL = {label for labels in roles.VALENCIES for label in labels}

# A word, a function word if the position lists them, and the terminals that the two can be.
_Reading = tuple[str, str | None, set[str]]


def pruned(positions: Sequence[Position], lexicon: JapaneseLexicon) -> Sequence[Position]:
    """A lattice with no spanning analysis stays whole, to be read in fragments."""
    if all(position.function_words is None for position in positions):
        return positions
    readings = [list(_readings(positions, place, lexicon)) for place in range(len(positions))]
    used = viable([set().union(*(terminals for *_, terminals in each)) for each in readings])
    if used is None:
        return positions
    return [
        _kept(position, [reading for reading in word_readings if reading[2] & terminals_used])
        for position, word_readings, terminals_used in zip(positions, readings, used, strict=True)
    ]


def _readings(
    positions: Sequence[Position], place: int, lexicon: JapaneseLexicon
) -> Iterator[_Reading]:
    words, function_words = positions[place]
    is_last = place == len(positions) - 1
    for text in words:
        if function_words is None:
            yield text, None, terminals(None if is_last else _ANY_LABEL, _ANY_LABEL)
            continue
        for heard in function_words:
            if is_last:
                for ending, _ in heard_endings([text], {heard: 0}):
                    root = KnownPhrase.of(phrase_of(ending.judged), lexicon, "")
                    yield text, heard, terminals(None, root.accepts(link_of(root.phrase)))
                continue
            for following in positions[place + 1].words:
                word = KnownPhrase.of(phrase_of(text), lexicon, following)
                for link in links_for(text, heard):
                    yield text, heard, terminals(word.roles(link, None), word.accepts(link))


def _kept(position: Position, readings: Sequence[_Reading]) -> Position:
    words = {word: position.words[word] for word, _, _ in readings}
    given = position.function_words
    return Position(
        words, given and {heard: given[heard] for _, heard, _ in readings if heard is not None}
    )
