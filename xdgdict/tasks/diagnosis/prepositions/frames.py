"""Error case frames, and how they are written."""

from dataclasses import dataclass

from xdgdict.errors import Place
from xdgdict.tasks.diagnosis.prepositions.cases import BARE
from xdgdict.tasks.diagnosis.prepositions.fillers import ANY


@dataclass(frozen=True, slots=True)
class Term:
    """A word, or with `is_class` a special word or a key of the ontology."""

    name: str
    is_class: bool = False


@dataclass(frozen=True, slots=True)
class Filler:
    """A word, a class or a phrase. With `is_whole` nothing may stand before it in its phrase."""

    terms: tuple[Term, ...]
    is_whole: bool = False


@dataclass(frozen=True, slots=True)
class FillerSet:
    included: tuple[Filler, ...]
    excluded: tuple[Filler, ...] = ()


@dataclass(frozen=True, slots=True)
class FrameCase:
    markers: tuple[str, ...]
    fillers: FillerSet
    optional: bool = False
    is_always_wrong: bool = False


@dataclass(frozen=True, slots=True)
class ErrorFrame:
    """`wrong` is the starred case. Of several `corrections`, native usage picks one.

    `example` is a correct sentence with its preposition, or the lack of one, in square brackets.
    """

    pos: str
    heads: tuple[str, ...]
    subject: FillerSet | None
    particles: tuple[str, ...]
    cases: tuple[FrameCase, ...]
    wrong: FrameCase
    corrections: tuple[str, ...]
    place: Place
    message: str = ""
    example: str = ""

    @property
    def fits_any_head(self) -> bool:
        return ANY in self.heads

    @property
    def is_mined(self) -> bool:
        """Of a core frame: each written one has an example."""
        return not self.example

    def example_with(self, marker: str | None = None) -> str:
        """The example as it is right, or with another marker in the brackets."""
        before, rest = self.example.split("[")
        right, after = rest.split("]")
        wording = right if marker is None else spelt(marker)
        sentence = " ".join(f"{before}{wording}{after}".split())
        return sentence[:1].upper() + sentence[1:]


def spelt(marker: str) -> str:
    """The words of a marker; an object has none."""
    return "" if marker in BARE else marker.replace("_", " ")
