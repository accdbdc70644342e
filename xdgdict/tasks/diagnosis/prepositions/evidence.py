"""Weigh a preposition against native usage: to overrule a frame, or to make one."""

from xdgdict.errors import Place
from xdgdict.languages.word_sets import word_set
from xdgdict.tasks.diagnosis.prepositions.cases import PREPOSITIONS, Case
from xdgdict.tasks.diagnosis.prepositions.contexts import MARKERS, OTHER, marker_id
from xdgdict.tasks.diagnosis.prepositions.frames import ErrorFrame, FillerSet, FrameCase
from xdgdict.tasks.diagnosis.prepositions.matching import Clause, Match
from xdgdict.tasks.diagnosis.prepositions.usage import Usage

# How many times likelier than the written marker natives must make a correction. The less a
# frame says, the more they must.
_ODDS_WITH_A_HEAD = 1.0
_ODDS_WITH_ANY_HEAD = 2.0
_ODDS_WITH_NO_FRAME = 100.0
_LEAST_SHARE_WITH_NO_FRAME = 0.6
# Below this share natives would rather say a third thing, unless the odds leave no doubt.
_LEAST_SHARE = 0.2
_ODDS_WITHOUT_DOUBT = 30.0

# What learners mean when they write the key. Other prepositions carry a meaning of their own,
# so that an unusual one is more often a choice than a slip.
_MISTAKEN_FOR = {
    "in": word_set("on at of"),
    "on": word_set("in at of to"),
    "at": word_set("in on"),
    "to": word_set("at for"),
    "for": word_set("to"),
    "of": word_set("in from"),
    "with": word_set("by"),
}


def _odds(usage: Usage, correction: str, marker: str) -> float:
    return usage.share(correction) / max(usage.share(marker), 1e-9)


def is_overruled(clause: Clause, match: Match, correction: str, usage: Usage) -> bool:
    frame, case, _ = match
    if frame.wrong.is_always_wrong:
        return False
    # The statistics hold neither rare markers nor infinitives.
    is_infinitive = correction == "to" and clause.tree[case.filler].tag == "VB"
    if is_infinitive or marker_id(OTHER) in map(marker_id, (case.marker, correction)):
        return False
    least = _ODDS_WITH_ANY_HEAD if frame.fits_any_head else _ODDS_WITH_A_HEAD
    if frame.is_mined:
        least = _ODDS_WITH_NO_FRAME
    elif usage.share(correction) < _LEAST_SHARE:
        least = _ODDS_WITHOUT_DOUBT
    return _odds(usage, correction, case.marker) < least


def proposal(clause: Clause, case: Case, usage: Usage) -> Match | None:
    """A frame for this case alone, where natives never write its marker and agree on another."""
    correction = MARKERS[usage.shares.argmax()]
    if (
        correction not in _MISTAKEN_FOR.get(case.marker, ())
        or usage.share(correction) < _LEAST_SHARE_WITH_NO_FRAME
        or _odds(usage, correction, case.marker) < _ODDS_WITH_NO_FRAME
        or usage.seen(case.marker, "verb_filler", "before_filler")
        or (case.marker == "to" and clause.tree[case.filler].tag == "VBG")  # a bad infinitive
        or clause.tree[case.start - 1].form in PREPOSITIONS  # "checked in to"
        or not clause.has_room(case, correction)
    ):
        return None
    wrong = FrameCase((case.marker,), FillerSet(()))
    frame = ErrorFrame("", (), None, (), (), wrong, (correction,), Place("", 0))
    return Match(frame, case, (correction,))
