"""A meaning tree in the making: which English words are accounted for, and by what."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.roles import ROLES, with_demands
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.tree import Node

_MOST_SYNONYMS = 6


class UnsureError(Exception):
    """Names what no rule can translate with confidence."""


def doubt(reason: str, applies: object = True) -> None:
    if applies:
        raise UnsureError(reason)


def doubt_word(node: Node, applies: object = True) -> None:
    doubt(f"no rule for {node.form}", applies)


class Measure(NamedTuple):
    """A time or an amount, however many English words it took."""

    kind: str
    text: str
    words: tuple[Node, ...]


class Support(NamedTuple):
    """The shares of translators who take a word in its sense, and in the commonest other one."""

    share: float
    rival: float


@dataclass
class Draft:
    """A lenient draft is for an exercise: it keeps synonyms, and leaves open what English does.

    `said` has what stands for each word with no concept of its own, and `chosen` the translation
    that a rule preferred to a word's first. `settled` words were translated whatever their sense.
    """

    lexicon: JapaneseLexicon
    clause: Callable[..., Concept]
    is_lenient: bool
    is_question: bool = False
    used: set[Node] = field(default_factory=set)
    settled: set[Node] = field(default_factory=set)
    nodes: dict[Concept, Node] = field(default_factory=dict)
    measures: dict[Node, Measure] = field(default_factory=dict)
    said: dict[Node, str] = field(default_factory=dict)
    chosen: dict[Node, str] = field(default_factory=dict)
    supports: dict[Node, Support] = field(default_factory=dict)
    limited: dict[Node, str] = field(default_factory=dict)  # nouns that take も, しか or だけ

    def left(self, head: Node, *relations: str) -> list[Node]:
        """The dependents in these relations that no rule has yet taken."""
        return [child for child in head.all(*relations) if child not in self.used]

    def take(self, head: Node, *relations: str) -> list[Node]:
        found = self.left(head, *relations)
        self.used.update(found)
        return found

    def take_word(self, head: Node, *lemmas: str, said: str = "") -> bool:
        found = [c for c in head.children if c.source_lemma in lemmas and c not in self.used]
        for each in found:
            self.settle(each, said)
        return bool(found)

    def settle(self, node: Node, said: str = "") -> None:
        self.used.add(node)
        self.settled.add(node)
        if said:
            self.said[node] = said

    def kind_of(self, node: Node) -> str:
        return self.measures[node].kind if node in self.measures else ""

    def prefer(self, node: Node, *lemmas: str) -> bool:
        """Put first the best of the word's translations that is one of these, if any is."""
        found = next((each for each in node.equivalents if each.lemma in lemmas), None)
        if found:
            node.equivalents = [found, *(each for each in node.equivalents if each is not found)]
            node.lemmas = [found.lemma, *(each for each in node.lemmas if each != found.lemma)]
            node.translation, node.governs = found.lemma, dict(found.governs)
            self.chosen[node] = found.lemma
        return bool(found)

    def words(self, node: Node, without: str = "") -> tuple[Lexeme, ...]:
        """Its translations, less an ending. Synonyms take the same particles as the best."""
        unknown = f"“{node.form}”, which has no Japanese word"
        if node.is_kept:
            doubt(unknown, not node.lemmas[0][0].isupper())
            return (Lexeme(node.lemmas[0], node.lemmas[0]),)
        doubt(unknown, not node.lemmas or not node.equivalents)
        best, *others = node.equivalents
        equivalents = [best]
        if self.is_lenient:
            governs = dict(best.governs).get("obj")
            equivalents += [e for e in others if dict(e.governs).get("obj") == governs]
        words = [
            Lexeme.of(e.lemma.removesuffix(without), e.reading and e.reading.removesuffix(without))
            for e in equivalents[:_MOST_SYNONYMS]
            if e.lemma.removesuffix(without).replace("・", "").isalnum()
        ]
        doubt(unknown, not words)
        first = words[0]
        return tuple(
            word
            for word in dict.fromkeys(words)
            if word.is_verb == first.is_verb and (word.kind is None) == (first.kind is None)
        )

    def concept(
        self,
        node: Node,
        role: str,
        words: tuple[Lexeme, ...],
        children: Iterable[Concept] = (),
        particles: tuple[str, ...] | None = None,
    ) -> Concept:
        self.used.add(node)
        marks = ROLES[role].marks if particles is None else particles
        english = "I" if node.source_lemma == "i" else node.source_lemma
        made = Concept(role, words, english, particles=marks, children=tuple(children))
        self.nodes[made] = node
        return made

    def worded(self, node: Node, role: str, text: str, particle: str = "") -> Concept:
        """A word that a rule supplies, and that does not inflect."""
        self.settle(node)
        if not self.prefer(node, text, text + particle) and node.pos != "ADP":
            self.chosen[node] = node.translation = text
        word = replace(Lexeme.of(text), lemma=text, kind=None)
        if text.endswith("な") and not word.reading.endswith("な"):
            word = replace(word, reading=word.reading + "な")
        return self.concept(node, role, (word,), particles=(particle,))

    def changed(self, concept: Concept, made: Concept) -> Concept:
        """Let a changed copy stand for the same English word."""
        if concept in self.nodes:
            self.nodes[made] = self.nodes[concept]
        return made

    def marked(self, concept: Concept, *needed: str, optional: Iterable[str] = ()) -> Concept:
        features = concept.features.union(needed)
        open_ones = concept.optional.union(optional) - features
        made = with_demands(replace(concept, features=features, optional=open_ones))
        return self.changed(concept, made)
