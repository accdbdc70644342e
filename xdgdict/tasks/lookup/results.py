"""What a lookup returns: the same types in Python, on the command line and over HTTP."""

from pydantic import Field

from xdgdict.languages.results import Fragment, Status, Token
from xdgdict.result import Result


class Lookup(Result):
    """Every token of a text, each with the translations that fit its sentence."""

    text: str
    source: str = Field(alias="from")
    target: str = Field(alias="to")
    status: Status
    translation: str | None = Field(description="The whole text; null where unsure")
    tokens: list[Token]
    fragments: list[Fragment] = Field(
        default=[], description="The pieces of each Japanese sentence that is partial, in order"
    )
