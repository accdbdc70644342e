"""What a lookup returns: the same types in Python, on the command line and over HTTP."""

from pydantic import Field

from xdgdict.languages.results import Fragment, Status, Token
from xdgdict.result import Notice, Result


class Part(Result):
    """A clause or phrase of a sentence, translated as if it stood alone."""

    start: int = Field(description="Its offset in the text, in code points")
    end: int = Field(description="Exclusive")
    translation: str = Field(description="In the target language")
    reading: str | None = Field(description="The kana of a Japanese translation")
    romaji: str | None = Field(default=None, description="The reading in Latin letters, if asked")


class Sentence(Result):
    """One sentence of the text, with its translation or the reason why there is none."""

    start: int = Field(description="Its offset in the text, in code points")
    end: int = Field(description="Exclusive")
    translation: str | None = Field(description="Null where unsure")
    reading: str | None = Field(description="The kana of a Japanese translation")
    romaji: str | None = Field(default=None, description="The reading in Latin letters, if asked")
    withheld: str | None = Field(description="Why translation is null, in plain words")
    parts: list[Part] = Field(
        default=[], description="What can be translated of a withheld or long sentence, in order"
    )


class Lookup(Result):
    """Every token of a text, each with the translations that fit its sentence."""

    text: str = Field(description="As it was sent")
    source: str = Field(alias="from", description="The language that the text was read in")
    target: str = Field(alias="to", description="The language of the translations")
    status: Status = Field(description="The worst of the sentences': feasible if time ran out")
    translation: str | None = Field(description="The whole text; null where unsure")
    tokens: list[Token] = Field(description="Every word and mark, across sentences")
    fragments: list[Fragment] = Field(
        default=[], description="The pieces of each Japanese sentence that is partial, in order"
    )
    sentences: list[Sentence] = Field(default=[], description="In order; with at, only its own")
    focus: int | None = Field(
        default=None, description="The index in tokens of the word at `at`; null between words"
    )
    warnings: list[Notice] = Field(default=[], description="Reasons to doubt the whole answer")
