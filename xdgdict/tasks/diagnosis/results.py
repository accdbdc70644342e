"""What a diagnosis returns: the same types in Python, on the command line and over HTTP."""

from pydantic import Field

from xdgdict.result import Notice, Result


class Issue(Result):
    """One error. Putting `replacement` in place of `text[start:end]` repairs it."""

    kind: str = Field(description="A stable name for this kind of error")
    start: int = Field(description="Its offset in the text, in code points")
    end: int = Field(description="Exclusive; equal to start for an insertion")
    replacement: str | None = Field(description="Null with hint")
    message: str | None = Field(description="Why it is wrong, or a hint; null without explain")
    example: str | None = Field(default=None, description="A correct sentence of the same pattern")
    source: str | None = Field(default=None, description="The file and line of the rule")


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
