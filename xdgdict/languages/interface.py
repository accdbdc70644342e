"""What a task may ask of a language. docs/adding-a-language.md shows how to add one."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from xdgdict.languages.results import Ending, Fragment, Status, Token
from xdgdict.languages.tree import Node, Tree
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.phrases.phrase import Kind, Phrase


class FoundPhrase(NamedTuple):
    """A phrase entry in a sentence. Places count from its start, `offset` tokens into the text."""

    entry: Phrase
    places: range
    fillers: Mapping[str, tuple[Kind, range]]
    offset: int


class Filled(NamedTuple):
    """A phrase's filler in the target language. `forms` are as in `Written`."""

    text: str
    reading: str | None
    forms: Mapping[tuple[int, str], str]


class ReadSentence(NamedTuple):
    """The tokens' indexes count from the start of the text. `tree` makes one for a writer."""

    tokens: list[Token]
    status: Status
    tree: Callable[[], Tree] | None = None
    fragments: Sequence[Fragment] = ()
    phrases: Sequence[FoundPhrase] = ()


class Written(NamedTuple):
    """The forms by node index and lemma, and the whole sentence unless it is in doubt.

    `reading` is how `text` is said; `withheld` tells a learner why there is no `text`,
    or `doubts` do, as entries/withheld.tables words them. `chosen` has the lemma of each word
    that the grammar chose itself, and `notes` say how the text shows a word that it lacks.
    """

    forms: Mapping[tuple[int, str], str]
    text: str | None
    reading: str | None = None
    withheld: str | None = None
    doubts: Sequence[str] = ()
    chosen: Mapping[int, str] = {}
    notes: Mapping[int, str] = {}


class Reader(ABC):
    """One object may serve several threads."""

    @abstractmethod
    def target(self, asked: str | None) -> str:
        """The language to translate into; an `Error` if there is no such dictionary."""

    @abstractmethod
    def read(self, text: str, to: str, *, strict: bool) -> Iterator[ReadSentence]:
        """Solve each sentence, and rank each word's translations."""

    def prepare(self, to: str) -> None:  # noqa: B027 - a reader need not have anything to do
        """Work out ahead what most texts will need. A service calls it before it forks."""

    def sentence_starts(self, text: str) -> list[int]:
        """Found without solving anything, so that one sentence can be read alone."""
        return [0]

    def with_unparsed(self, text: str, tokens: list[Token]) -> list[Token]:
        """Add the tokens that took no part in any sentence."""
        return tokens


class Language:
    """A subclass overrides what it can do. With nothing overridden, words get no forms."""

    code = ""
    sentence_gap = " "
    has_readings = False
    comma = ", "
    # A language that adds this to the name of whoever is spoken to also puts the name first.
    honorific = ""

    def is_installed(self) -> bool:
        """Whether the libraries behind `write` and `knows` are there."""
        return True

    def reader(self, lexicon: Lexicon) -> Reader | None:
        """Asked at each lookup, so keep it with `lexicon.derived`."""
        return None

    def write(self, tree: Tree, lexicon: Lexicon) -> Written:
        """Inflect the translations of one sentence, and put them together."""
        return Written({}, None)

    def fill(self, node: Node, form: str, lexicon: Lexicon) -> Filled | None:
        """Write the filler of a phrase entry's slot; None if it is in doubt."""
        return None

    def form_in(self, lemma: str, text: str) -> str | None:
        """The form in which a phrase's translation has this word, if it has it."""
        return lemma if lemma in text.split() else None

    def stop(self, mark: str, text: str) -> str:
        """What ends a sentence of phrases, for an English mark."""
        return mark

    def romanised(self, text: str, reading: str) -> str | None:
        """A sentence that `write` gave, in Latin letters."""
        return None

    def ending_of(self, form: str) -> Ending | None:
        """The case ending in one of the forms that `write` gave."""
        return None

    def knows(self, lemma: str) -> bool:
        """Whether a translation is a word of the language, for `xdgdict check`."""
        return True
