"""Japanese valency patterns: the nouns that a predicate takes, and the particle of each."""

from dataclasses import dataclass
from typing import Literal

from xdgdict.errors import Place
from xdgdict.lexicon.slots import admits

# A meaning that comes under several of these has the first: a school is a place, not a thing.
GENERAL_FEATURES = ("hum", "loc", "tim", "con", "num", "action", "abs", "div")
# The class of a noun that nothing is known about.
UNKNOWN = "?"

Politeness = Literal["honorific", "humble"]


def general_feature(classes: frozenset[str]) -> str | None:
    return next((feature for feature in GENERAL_FEATURES if feature in classes), None)


@dataclass(frozen=True, slots=True)
class Filler:
    """One choice in a slot. `pronoun` is the class that can stand in for it: 何 for a food."""

    key: str
    specificity: int
    excluded: frozenset[str] = frozenset()
    pronoun: str | None = None

    def fit(self, classes: frozenset[str], is_optional: bool) -> int | None:
        if admits((self.key,), self.excluded, classes):
            return self.specificity
        if is_optional and self.pronoun and admits((self.pronoun,), self.excluded, classes):
            return 1
        return None


@dataclass(frozen=True, slots=True)
class Slot:
    """`particle` is the case itself, or the は or も that the pattern puts in its place.

    Without a `required` slot the predicate has another reading; an `adjacent` one stands
    right before it.
    """

    case: str
    particle: str
    text: str
    fillers: tuple[Filler, ...]
    required: bool = False
    adjacent: bool = False

    @property
    def classes(self) -> tuple[str, ...]:
        """The keys of the classes and words that the slot names."""
        return tuple(filler.key for filler in self.fillers)

    def fit(self, classes: frozenset[str]) -> int | None:
        """None for a noun that does not fit, or else how specifically the slot asks for it.

        0 is any noun, 1 a general feature or broad class, 2 a narrower one, 3 the word itself.
        A pronoun or a noun of unknown class is no evidence for a reading, so the benefit of the
        doubt goes only to optional slots.
        """
        best = 0 if UNKNOWN in classes and not self.required else None
        for filler in self.fillers:
            if (fit := filler.fit(classes, not self.required)) is not None:
                best = max(fit, best or 0)
        return best


@dataclass(frozen=True, slots=True, eq=False)
class Pattern:
    """One reading of a predicate. Slots are in their usual order, and two may share a case.

    One that `is_partial` comes from an entry, and may lack cases that the predicate takes.
    """

    predicate: str
    reading: str
    spellings: tuple[str, ...]
    slots: tuple[Slot, ...]
    english: tuple[str, ...]
    place: Place
    is_user: bool
    example: str | None = None
    politeness: Politeness | None = None
    partner: str | None = None
    is_transitive: bool = False
    is_partial: bool = False

    @property
    def text(self) -> str:
        return " ".join([*(slot.text for slot in self.slots), self.predicate])


@dataclass(frozen=True, slots=True)
class NoLink:
    """A line of the noun-の-noun table. `specificity` sums the fits of the two nouns."""

    first: Slot
    second: Slot
    place: Place
    example: str | None = None
    specificity: int = 0

    @property
    def text(self) -> str:
        return self.first.text + self.second.text


@dataclass(frozen=True, slots=True)
class StatedNoun:
    """A noun, an ending (〜さん) or a counter (0時) with the classes that a line gives it."""

    word: str
    reading: str
    classes: tuple[str, ...]
    is_user: bool
