"""What a reader says of each word: the same types in Python, commands and HTTP."""

from typing import Literal

from pydantic import Field

from xdgdict.result import Result

Status = Literal["optimal", "feasible", "partial"]

# The reason that tells a reader nothing.
ONLY_ENTRY = "the dictionary has no other meaning for it here"


def typo_note(meant: str) -> str:
    return f'probably a typo, read as "{meant}"'


class Ending(Result):
    """The case that a form is in: inessive, -ssa, "in"."""

    case: str = Field(description="Its name, such as inessive")
    suffix: str = Field(description="As it is in this form, after a hyphen")
    meaning: str = Field(description="What the case says, in plain English")


class Translation(Result):
    """One way to say a word in the target language."""

    lemma: str = Field(description="The dictionary form")
    form: str | None = Field(
        default=None, description="The form for this sentence, where it is known"
    )
    ending: Ending | None = Field(default=None, description="The case ending of a Finnish form")
    reading: str | None = Field(default=None, description="How the lemma is read, in kana")
    governs: list[str] = Field(
        default=[], description="The cases or particles that its complements take"
    )
    score: float = Field(description="Its share of the word's translations, from 0 to 1")
    confidence: float | None = Field(
        default=None, description="For English, the probability that the word has its sense"
    )
    origin: str = Field(
        description="core, user, jmdict, an import's name, or name for a name kept as it is"
    )
    because: str = Field(description="Why it fits this sentence")
    decided_by: list[int] = Field(
        default=[], description="The other words that `because` rests on, as indexes into tokens"
    )
    definition: str | None = Field(default=None, description="The sense that it translates")
    source: str | None = Field(default=None, description="The file and line of its entry")


class Token(Result):
    """A word or mark of the text. Offsets count code points; `end` is exclusive."""

    text: str = Field(description="As it stands in the text")
    start: int = Field(description="Its offset in the text, in code points")
    end: int = Field(description="Exclusive")
    lemma: str = Field(description="The dictionary form")
    reading: str | None = Field(default=None, description="How Japanese text is read, in hiragana")
    lemma_reading: str | None = Field(
        default=None, description="How `expression` is read, or else `lemma`, in hiragana"
    )
    pos: str = Field(description="A Universal Dependencies part of speech")
    head: int | None = Field(description="An index into tokens; null for a sentence's root")
    relation: str = Field(description="A Universal Dependencies relation")
    synset: str | None = Field(description="A WordNet 3.0 offset with n, v, a or r")
    definition: str | None = Field(description="The sense that it has here")
    part_of: int | None = Field(description="The token that carries this one's expression")
    expression: str | None = Field(
        default=None, description="The Japanese expression that this token carries"
    )
    translations: list[Translation] = Field(description="Best first")
    close_call: int | None = Field(
        default=None, description="The index of a translation whose sense is nearly as likely"
    )
    meant: str | None = Field(
        default=None, description="The word that was looked up, where `text` is a likely typo"
    )
    note: str | None = Field(
        default=None, description="Why the word needs no translation, or what its grammar says"
    )


class Fragment(Result):
    """A stretch of the text that the grammar joins."""

    start: int = Field(description="Its offset in the text, in code points")
    end: int = Field(description="Exclusive")
