"""A meaning tree in the making: which English words are accounted for, and by what."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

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


@dataclass
class Draft:
    """A lenient draft is for an exercise: it keeps synonyms, and leaves open what English does."""

    lexicon: JapaneseLexicon
    clause: Callable[["Draft", Node, str], Concept]
    is_lenient: bool
    used: set[Node] = field(default_factory=set)
    nodes: dict[Concept, Node] = field(default_factory=dict)

    def take(self, head: Node, *relations: str) -> list[Node]:
        """The dependents in these relations that no rule has yet taken."""
        found = [child for child in head.all(*relations) if child not in self.used]
        self.used.update(found)
        return found

    def take_word(self, head: Node, *forms: str) -> bool:
        found = [c for c in head.children if c.source_lemma in forms and c not in self.used]
        self.used.update(found)
        return bool(found)

    def words(self, node: Node, without: str = "") -> tuple[Lexeme, ...]:
        """Its translations, less an ending. Synonyms take the same particles as the best."""
        if node.is_kept:
            doubt(f"“{node.form}”, which has no Japanese word", not node.lemmas[0][0].isupper())
            return (Lexeme(node.lemmas[0], node.lemmas[0]),)
        doubt(f"“{node.form}”, which has no Japanese word", not node.lemmas)
        best, *others = node.equivalents
        equivalents = [best]
        if self.is_lenient:
            governs = dict(best.governs).get("obj")
            equivalents += [e for e in others if dict(e.governs).get("obj") == governs]
        words = [
            Lexeme.of(e.lemma.removesuffix(without), e.reading and e.reading.removesuffix(without))
            for e in equivalents[:_MOST_SYNONYMS]
            if e.lemma.removesuffix(without).isalnum()
        ]
        doubt(f"“{node.form}”, which has no Japanese word", not words)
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

    def marked(self, concept: Concept, *needed: str, optional: Iterable[str] = ()) -> Concept:
        features = concept.features.union(needed)
        open_ones = concept.optional.union(optional) - features
        made = with_demands(replace(concept, features=features, optional=open_ones))
        self.nodes[made] = self.nodes[concept]
        return made
