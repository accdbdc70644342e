"""A dictionary entry: a headword in one meaning, the context it needs, its translations."""

import re
from collections.abc import Mapping, Set
from dataclasses import dataclass, field

from xdgdict.errors import Place
from xdgdict.lexicon.ontology import ANY
from xdgdict.lexicon.slots import admits

# For each part of speech, the roles of slots that have no name, in order.
UNNAMED_ROLES = {
    "noun": ("mod",),
    "name": ("mod",),
    "pn": ("head",),
    "verb": ("subj", "obj", "iobj"),
    "aux": ("head",),
    "adj": ("head",),
    "adv": ("head",),
    "det": ("head",),
    "num": ("head",),
    "prep": ("obj", "head"),
    "conj": ("head",),
    "part": ("head",),
    "intj": (),
}
WORDNET_POS = {"noun": "n", "name": "n", "verb": "v", "adj": "a", "adv": "r"}
_ARGUMENTS = ("subj", "obj", "iobj", "xcomp", "ccomp")
GRAMMAR_ROLES = (*_ARGUMENTS, "mod", "head", "poss", "aux", "passive", "prep")
# Each of these is a role too: the slot for what follows that preposition.
_PREPOSITIONS = """about above across after against along among around as at before behind below
    beside between beyond by despite down during except for from in inside into like near of off
    on onto out outside over past per since than through throughout till to toward towards under
    until up upon via with within without"""
ROLES = (*GRAMMAR_ROLES, *_PREPOSITIONS.split())

NO_WORD = "-"
_FIRST_PIECE = re.compile(r"[^\s-]+?(?=n't|'(?:s|m|d|re|ve|ll)\b|[\s-]|$)")


@dataclass(frozen=True, slots=True)
class Slot:
    """Asks for a word in `role` that is in one of `classes` and in none of `excluded`."""

    role: str
    classes: tuple[str, ...]
    excluded: tuple[str, ...] = ()
    optional: bool = False
    owner_pos: str = field(default="", compare=False)

    def accepts(self, classes: Set[str]) -> bool:
        return admits(self.classes, self.excluded, classes)

    @property
    def accepts_anything(self) -> bool:
        return ANY in self.classes and not self.excluded


@dataclass(frozen=True, slots=True)
class Equivalent:
    """A translation as written. `governs` pairs a role with the case or particle it takes."""

    lemma: str
    reading: str | None = None
    governs: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class WrittenEntry:
    """The entry stands for the WordNet senses in `synsets` and for its `new_senses`.

    A new sense is one that WordNet lacks. Like a synset's, its key ends in its part of speech.
    """

    pos: str
    headword: str
    word_class: str
    slots: tuple[Slot, ...]
    translations: Mapping[str, tuple[Equivalent, ...]]
    synsets: tuple[str, ...]
    example: str | None
    place: Place
    origin: str
    new_senses: tuple[str, ...] = ()
    definition: str | None = None
    needs_context: bool = field(init=False)  # stored, as a lookup asks hundreds of times

    def __post_init__(self) -> None:
        object.__setattr__(self, "needs_context", any(not slot.optional for slot in self.slots))

    @property
    def senses(self) -> tuple[str, ...]:
        return self.synsets + self.new_senses

    @property
    def is_imported(self) -> bool:
        return self.origin not in ("core", "user")

    @property
    def source(self) -> str | None:
        return None if self.is_imported else self.place.file_and_line


def index_key(text: str) -> str:
    """What a headword is filed under, and a token looked up by: its first piece."""
    piece = _FIRST_PIECE.match(text.lower())
    return piece[0] if piece else text.lower()
