"""What a sentence is to say: a tree of concepts, and the situation in which it is said."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from xdgdict.languages.japanese.analyser import Morpheme, hiragana, morphemes
from xdgdict.languages.japanese.inflection import VERBS, Kind, fits, word_kind
from xdgdict.languages.japanese.script import KANJI

MOST_CONCEPTS = 20
_NA = ("助動詞", "助詞", "連体詞")

Style = Literal["polite", "plain"]
Where = Literal["near-speaker", "near-listener", "far"]


def _last_inflected(written: str) -> Morpheme | None:
    # The full stop makes Sudachi prefer a predicate to a stem or a noun.
    last = morphemes(written + "。")[-2:][0]
    return last if last.form != "*" else None


def is_inflected(written: str) -> bool:
    """Whether it is a verb or an adjective, but not in its dictionary form."""
    last = _last_inflected(written)
    return bool(
        last and (last.lemma != last.surface or last.surface in ("ます", "た", "だ", "です"))
    )


@dataclass(frozen=True)
class Lexeme:
    """`kind` is how it conjugates; None for a word that does not, unless it takes the copula."""

    lemma: str
    reading: str
    kind: Kind | None = None

    @classmethod
    def of(cls, written: str, reading: str | None = None) -> "Lexeme":
        """A な-adjective is written with its な. A form such as 早く stays as it is."""
        found = morphemes(written)
        reading = hiragana(reading or "".join(m.reading or m.surface for m in found))
        is_adjective = re.fullmatch(".*[^ん]な", written) and found[-1].tags[0] in _NA
        if is_adjective:
            return cls(written[:-1], reading[:-1], Kind.COPULA)
        if written.endswith("する") or (_last_inflected(written) and not is_inflected(written)):
            kind = word_kind(written)
            return cls(written, reading, None if kind is Kind.COPULA else kind)
        return cls(written, reading)

    @property
    def kana(self) -> str:
        """Katakana stays as it is."""
        is_read = KANJI.search(self.lemma) and fits(self.reading, self.kind or Kind.COPULA)
        return self.reading if is_read else self.lemma

    @property
    def is_verb(self) -> bool:
        return self.kind in VERBS


@dataclass(frozen=True, eq=False)
class Concept:
    """Any of `words` expresses it. `optional` features may be expressed or not.

    `particles` are those that mark it under a verb in the active voice; "" is none.
    """

    role: str
    words: tuple[Lexeme, ...]
    english: str = ""
    features: frozenset[str] = frozenset()
    optional: frozenset[str] = frozenset()
    particles: tuple[str, ...] = ()
    children: tuple["Concept", ...] = ()

    @property
    def word(self) -> Lexeme:
        return self.words[0]

    def is_named(self, *lemmas: str) -> bool:
        return any(word.lemma in lemmas for word in self.words)

    def child(self, *roles: str) -> "Concept | None":
        return next((c for role in roles for c in self.children if c.role == role), None)

    def descendants(self) -> Iterator["Concept"]:
        yield self
        for child in self.children:
            yield from child.descendants()


@dataclass(frozen=True)
class Situation:
    """People and things are named by their words. `empathy` starts closest to the speaker."""

    speaker: str = "私"
    listener: str = "あなた"
    empathy: tuple[str, ...] = ()
    places: Mapping[str, Where] = field(default_factory=dict)
    style: Style | None = None


@dataclass(frozen=True, eq=False)
class Meaning:
    root: Concept
    situation: Situation = Situation()

    @cached_property
    def concepts(self) -> list[Concept]:
        return list(self.root.descendants())

    @cached_property
    def heads(self) -> dict[Concept, Concept]:
        return {child: head for head in self.concepts for child in head.children}
