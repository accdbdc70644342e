"""A translation being written: each word's forms, and every reason not to trust the whole."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from xdgdict.languages.tree import Node

Words = list[str]
Inflect = Callable[[str], str | None]

# The best translation is inflected, and as many others as a reader will look at.
_MOST_FORMS = 3


class Piece(NamedTuple):
    """A part of a clause. `place` orders the parts as in the English sentence."""

    place: float
    words: Words
    node: Node


def words_of(pieces: Iterable[Piece]) -> Words:
    return [word for piece in sorted(pieces, key=lambda p: p.place) for word in piece.words]


@dataclass(frozen=True)
class Setting:
    """What a clause imposes on its phrases.

    `person` is that of the English subject. A clause is `impersonal` if its verb has no
    nominative subject, which leaves a total object without an ending.
    """

    verb: str = ""
    subject: Node | None = None
    person: str = "SG3"
    negative: bool = False
    asking: bool = False
    impersonal: bool = False
    ongoing: bool = False
    negation: str = "ei"
    is_past: bool = False


@dataclass
class Moment:
    """A `clock` time, a `date` or a `year`. `number` is its hour or its day."""

    kind: str
    number: int = 0
    minutes: int = 0
    words: dict[str, Node] = field(default_factory=dict)
    preposition: Node | None = None


@dataclass
class Draft:
    """`clause` writes a clause; a noun phrase, itself part of one, needs it for its own."""

    clause: Callable[["Draft", Node], Words]
    attributes: Callable[["Draft", Node, str, Setting], Words]
    forms: dict[tuple[int, str], str] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    used: set[Node] = field(default_factory=set)
    written: list[Node] = field(default_factory=list)
    is_question: bool = False
    moments: dict[Node, Moment] = field(default_factory=dict)
    # Passives made active, whose object stays first.
    turned: set[Node] = field(default_factory=set)
    # The parser's doubts about words that a rule has placed itself.
    settled: set[str] = field(default_factory=set)
    # The form and the lemma of a word that takes the place of a node's translation.
    overruled: dict[Node, str] = field(default_factory=dict)
    lemmas: dict[Node, str] = field(default_factory=dict)
    notes: dict[Node, str] = field(default_factory=dict)

    def write(self, node: Node, inflect: Inflect = str) -> Words:
        """The word's best translation in its form; the others get theirs by the same rule."""
        self.used.add(node)
        self.written.append(node)
        for lemma in node.lemmas[:_MOST_FORMS]:
            if (lemma == node.translation or _takes_same_subject(node, lemma)) and (
                form := inflect(lemma)
            ):
                self.forms[node.index, lemma] = form
        if form := self.forms.get((node.index, node.translation)):
            return [form]
        is_unknown = node.is_kept or not node.lemmas
        self.doubt(f"no entry for {node.form}" if is_unknown else f"no form for {node.form}")
        return [node.translation or node.form]

    def say(self, node: Node, form: str | None) -> Words:
        """A word that the grammar chooses itself, such as a pronoun or the negative verb."""
        self.used.add(node)
        if form is None:
            self.doubt(f"no form for {node.form}")
            return []
        self.forms[node.index, node.translation] = form
        return [form]

    def skip(self, *nodes: Node | None) -> None:
        """Words that Finnish does without, or shows by an ending."""
        self.used.update(filter(None, nodes))

    def left(self, node: Node, *relations: str) -> list[Node]:
        """The dependents that no rule has taken yet."""
        children = node.all(*relations) if relations else node.children
        return [child for child in children if child not in self.used]

    def doubt(self, reason: str, condition: object = True) -> None:
        if condition:
            self.doubts.append(reason)


def _takes_same_subject(node: Node, lemma: str) -> bool:
    """Another subject case would change the verb's person too."""
    cases = {each.lemma: dict(each.governs).get("subj") for each in node.equivalents}
    return cases.get(lemma) == cases.get(node.translation)
