"""The notation of one slot of a pattern: `[hum|animal]が`, `[con/-tra]は(を)`, `[気]が!!`."""

import re
from dataclasses import replace

from xdgdict.errors import Place, SourceError
from xdgdict.lexicon.ontology import ANY, Ontology
from xdgdict.lexicon.patterns import GENERAL_FEATURES, Filler, Slot, general_feature

_CASES = "が を に で と へ から まで までに より について として にとって に対して によって"
_BROAD = {*GENERAL_FEATURES, "living", "people", "group", "place", "thing", "artifact"}
_BROAD |= {"substance", "abstract", "event", "activity", "time", "quantity"}
_SLOT = re.compile(r"N?\[([^\[\]]+)\]([^(!]*)(?:\((.+)\))?(!{0,2})")


def mistake(place: Place, problem: str, advice: str) -> SourceError:
    return SourceError("bad_pattern", place, problem, advice)


class SlotReader:
    def __init__(self, ontology: Ontology) -> None:
        self._ontology = ontology
        self._known: dict[str, tuple[Slot, ...]] = {}

    def slots(self, text: str, place: Place) -> tuple[Slot, ...]:
        """One slot for each of the particles: `[loc]に/へ` is two."""
        if text not in self._known:
            self._known[text] = self._slots(text, place)
        return self._known[text]

    def noun(self, text: str, particle: str, place: Place) -> Slot:
        """One side of a の link, which an unknown noun does not fill."""
        fillers = self._fillers(text, place)
        return Slot(particle, particle, f"[{text}]{particle}", fillers, required=True)

    def _slots(self, text: str, place: Place) -> tuple[Slot, ...]:
        if not (match := _SLOT.fullmatch(text)):
            raise mistake(place, f"unexpected {text!r}", "write a slot such as [hum]が")
        nouns, particles, hidden_case, marks = match.groups()
        fillers = self._fillers(nouns, replace(place, column=place.column + match.start(1)))
        place = replace(place, column=place.column + match.start(2))
        if marks and "/" in particles:
            raise mistake(place, "a required slot has one particle", "write a line for each")
        slots = []
        for particle in particles.split("/"):
            if (particle in ("は", "も")) != bool(hidden_case):
                advice = "write は(を) or も(が); other particles stand alone"
                raise mistake(place, "は and も name the case that they stand for", advice)
            case = hidden_case or particle
            if case not in _CASES.split():
                raise mistake(place, f"unknown case {case!r}", f"use {_CASES}")
            shown = f"[{nouns}]{particle}"
            slots.append(Slot(case, particle, shown, fillers, bool(marks), marks == "!!"))
        return tuple(slots)

    def _fillers(self, text: str, place: Place) -> tuple[Filler, ...]:
        fillers = tuple(
            self._filler(match[0], replace(place, column=place.column + match.start()))
            for match in re.finditer(r"[^|,\s]+", text)
        )
        if not fillers:
            raise mistake(place, "the slot is empty", "write a class or a word, or any")
        return fillers

    def _filler(self, text: str, place: Place) -> Filler:
        if not text.isascii():
            return Filler(text, 3)
        name, *unwanted = text.split("/-")
        key = self._ontology.resolve(name, place)
        excluded = frozenset(
            self._ontology.find(f"{name}/{part}") or self._ontology.resolve(part, place)
            for part in unwanted
        )
        specificity = 0 if key == ANY else 1 if key in _BROAD else 2
        general = general_feature(self._ontology.ancestors(key))
        # これ and 何 stand for actions and ideas as well as for things.
        pronoun = "con/pro" if general in ("action", "abs") else f"{general}/pro"
        return Filler(key, specificity, excluded, pronoun if general else None)
