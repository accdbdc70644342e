"""One solution of an XDG grammar: its words, and its edges on each dimension."""

from pydantic import Field

from xdgdict.result import Result


class ParsedWord(Result):
    """Where the grammar does not count entries or attributes, these are one choice that works."""

    text: str = Field(description="As it was given")
    line: int = Field(description="Where the grammar defines the chosen entry")
    entry: dict[str, dict[str, str]] = Field(description="Its features, by dimension")
    attrs: dict[str, dict[str, str]] = Field(description="The solver's values, by dimension")
    labels: dict[str, str] = Field(description="The node label, on dimensions that use `order`")


class Arc(Result):
    head: int = Field(description="An index into `words`")
    dependent: int = Field(description="An index into `words`")
    label: str = Field(description="One of the dimension's edge labels")


class Analysis(Result):
    words: list[ParsedWord] = Field(description="In the order of the sentence")
    edges: dict[str, list[Arc]] = Field(description="By dimension")
