"""Change one thing about a predicate, its verb or its tense, and keep the rest as it was typed."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.conjugation import variants
from xdgdict.languages.japanese.inflection import Kind, fits, kind_named, word_kind
from xdgdict.languages.japanese.phrases import spelt
from xdgdict.languages.japanese.script import KANJI
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

Steps = tuple[str, ...]
Change = tuple[tuple[int, int], str]  # the numbers of some morphemes, and their new text

# Every verb form starts with one of these.
_BEGINNINGS: tuple[Steps, ...] = (
    (), ("te",), ("past",), ("ba",), ("volitional",), ("negative", "stem"), ("stem",),
)  # fmt: skip
_ENDINGS = [
    tuple(filter(None, steps)) for steps in product(("", "negative"), ("", "past"), ("", "polite"))
]


class Verb(NamedTuple):
    lemma: str
    reading: str

    @property
    def quoted(self) -> str:
        return f"{self.lemma}({self.reading})" if KANJI.search(self.lemma) else self.lemma

    @property
    def kind(self) -> Kind:
        if self.lemma in ("いる", "かける", "つける"):
            return Kind.ICHIDAN
        kind = word_kind(self.lemma)
        return Kind.GODAN if kind is Kind.COPULA else kind  # Sudachi takes はく for a noun


class Ending(NamedTuple):
    """The morphemes from `first` up to `after` are `lemma` with these steps."""

    first: int
    after: int
    lemma: str
    kind: Kind
    steps: Steps
    variant: int

    def changed(self, *, add: str = "", drop: str = "") -> Change:
        steps = [s for s in ("negative", "past", "polite") if s in (*self.steps, add) and s != drop]
        made = forms(self.lemma, self.kind, tuple(steps))
        # The variants of a negative line up, whatever its tense.
        keeps_style = "negative" in self.steps and "negative" in steps and self.variant < len(made)
        return (self.first, self.after), made[self.variant if keeps_style else 0]


@lru_cache(maxsize=20_000)
def forms(lemma: str, kind: Kind, steps: Steps) -> Sequence[str]:
    if not lemma or not fits(lemma, kind):
        return []
    return ["".join(pieces) for pieces in variants(lemma, steps, kind)]


def kind_of(morpheme: Morpheme) -> Kind | None:
    if morpheme.conjugation in ("助動詞-ナイ", "助動詞-タイ"):
        return Kind.ADJECTIVE
    if morpheme.conjugation in ("助動詞-レル", "下一段-サ行"):
        return Kind.ICHIDAN
    return kind_named(morpheme.conjugation, morpheme.lemma)


def with_verb(sentence: Sentence, at: int, verb: Verb) -> Change | None:
    """Another verb in the form of the one at `at`; in kana, if that was."""
    old = sentence.morphemes[at]
    is_nai = old.normal == "無い"
    lemma, kind = ("ある", Kind.GODAN) if is_nai else (old.lemma, kind_of(old))
    if not kind:
        return None
    text = spelt(sentence.morphemes[at : at + 3]).replace("無", "な")
    written = [
        (form, steps)
        for steps in _BEGINNINGS
        for form in forms(lemma, kind, steps)[:1]
        if text.startswith(form)
    ]
    if not written:
        return None
    form, steps = max(written, key=lambda pair: len(pair[0]))
    after = next(
        end for end in range(at + 1, at + 4) if len(spelt(sentence.morphemes[at:end])) >= len(form)
    )
    rest = spelt(sentence.morphemes[at:after])[len(form) :]
    # The whole word is marked, with its endings.
    while after < len(sentence.morphemes) and _is_an_ending(sentence.morphemes[after]):
        rest, after = rest + sentence.typed(after, after + 1), after + 1
    new = forms(verb.lemma if sentence.has_kanji(at) else verb.reading, verb.kind, steps)
    return ((at, after), new[0] + rest) if new else None


def _is_an_ending(morpheme: Morpheme) -> bool:
    return (
        morpheme.normal in ("ます", "た", "ず", "ない", "たい", "ば") or morpheme.surface == "でし"
    )


def ending_of(sentence: Sentence, place: int) -> Ending | None:
    """None where the phrase says more than its politeness, negation and tense: でしょう, んです."""
    phrase, (_, content_end), (after, _) = (
        sentence.phrases[place],
        sentence.content(place),
        sentence.link(place),
    )
    for at in range(max(content_end - 1, 0), after):
        morpheme = sentence.morphemes[at]
        takes_copula = at < content_end and morpheme.form == "*" and phrase.category != "verb"
        if not (kind := Kind.COPULA if takes_copula else kind_of(morpheme)):
            continue
        text = spelt(sentence.morphemes[at:after])
        for steps in _ENDINGS:
            made = forms(morpheme.surface if takes_copula else morpheme.lemma, kind, steps)
            if text in made:
                return Ending(at, after, sentence.lemma(at), kind, steps, made.index(text))
    return None
