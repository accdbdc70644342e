"""Where, where to and where from: the local cases, and the words that come in threes."""

from enum import IntEnum

from xdgdict.lexicon.tables import Table, WordList, derived


class Direction(IntEnum):
    AT = 0
    TO = 1
    FROM = 2


_INNER = ("inessive", "illative", "elative")
_OUTER = ("adessive", "allative", "ablative")
_TRIPLES = Table("fi.place-series", tuple)

_OUTER_ENDS = WordList("fi.outer-place-endings")
_OUTER_WORDS = WordList("fi.outer-places")
_INNER_ENDS = WordList("fi.inner-place-endings")
_OUTER_NAME_ENDINGS = WordList("fi.outer-name-endings")

_PUTTING = WordList("fi.verbs-of-putting")
_MOVING = WordList("fi.verbs-of-moving")
_FETCHING = WordList("fi.verbs-of-fetching")


@derived
def _series() -> dict[str, tuple[str, ...]]:
    return {word: series for series in (*_TRIPLES.rows()[::-1], _INNER, _OUTER) for word in series}


def is_local(case: str) -> bool:
    return case in _INNER or case in _OUTER


def in_direction(word: str, direction: Direction) -> str:
    """A local case, adverb or postposition in another direction; other words stay."""
    return _series()[word][direction] if word in _series() else word


def has_directions(word: str) -> bool:
    return word in _series()


def local_case(noun: str, case: str) -> str:
    """The series that a noun insists on: Tampereelle, asemalla, toisessa kerroksessa."""
    is_outer = noun in _OUTER_WORDS or noun.lower().endswith(tuple(_OUTER_ENDS))
    is_outer |= noun[0].isupper() and noun.endswith(tuple(_OUTER_NAME_ENDINGS))
    if noun.endswith(tuple(_INNER_ENDS)):
        return inner_case(case)
    if case in _INNER and is_outer:
        return _OUTER[_INNER.index(case)]
    return case


def inner_case(case: str) -> str:
    return _INNER[_OUTER.index(case)] if case in _OUTER else case


def outer_case(case: str) -> str:
    return _OUTER[_INNER.index(case)] if case in _INNER else case


def direction_in(case: str) -> Direction:
    return Direction(_series()[case].index(case))


def direction_of(verb: str) -> Direction:
    """What an English "in" or "on" becomes with a verb: jättää pöydälle, ostaa kaupasta."""
    if verb in _PUTTING:
        return Direction.TO
    return Direction.FROM if verb in _FETCHING else Direction.AT


def is_movement(verb: str) -> bool:
    return verb in _MOVING or verb in _PUTTING
