"""What a diagnosis returns: the same types in Python, on the command line and over HTTP."""

from pydantic import Field

from xdgdict.result import Notice, Result


class Alternative(Result):
    """Another repair of the same error, to be made in place of the issue's own."""

    start: int = Field(description="Its offset in the text, in code points")
    end: int = Field(description="Exclusive")
    replacement: str = Field(description="What takes the span's place")
    message: str | None = Field(description="What it would mean; null without explain")


class Issue(Result):
    """One error. Putting `replacement` in place of `text[start:end]` repairs it."""

    kind: str = Field(description="A stable name for this kind of error")
    start: int = Field(description="Its offset in the text, in code points")
    end: int = Field(description="Exclusive; equal to start for an insertion")
    replacement: str | None = Field(description="Null with hint")
    message: str | None = Field(description="Why it is wrong, or a hint; null without explain")
    example: str | None = Field(default=None, description="A correct sentence of the same pattern")
    source: str | None = Field(default=None, description="The file and line of the rule")
    example_reading: str | None = Field(
        default=None, description="The example in kana or romaji, if the learner may need it"
    )
    alternatives: list[Alternative] = Field(default_factory=list, description="Empty with hint")


class Diagnosis(Result):
    """The errors of a text, in order. Offsets count code points."""

    text: str = Field(description="As it was sent")
    lang: str = Field(description="The language that it was checked as")
    corrected: str | None = Field(description="The text with every repair made; null with hint")
    issues: list[Issue] = Field(description="In the order of the text")
    checked: list[str] = Field(
        default_factory=list, description="The kinds of error that were looked for"
    )
    scope: str = Field(default="", description="What was checked, as a sentence for the learner")
    warnings: list[Notice] = Field(default=[], description="Reasons to doubt the whole answer")
