from pydantic import Field

from xdgdict.tasks.dictionary import Dictionary
from xdgdict.tasks.lookup.results import Lookup
from xdgdict.tasks.text import MAX_CHARACTERS

from .operation import Operation, Request


class LookupRequest(Request):
    # The dictionary checks the length itself, so that every interface gives the same error.
    text: str = Field(
        examples=[
            "She plays the violin",
            "The zorbers wore hats and capybaras.",
            "ヘンリーはめがねをかけています。",
        ],
        json_schema_extra={"minLength": 1, "maxLength": MAX_CHARACTERS},
        description="As typed or pasted; markup and layout are understood",
    )
    source: str = Field(
        "auto",
        alias="from",
        examples=["en", "en", "ja"],
        description="The language of the text: en, ja or auto",
    )
    to: str | None = Field(
        None,
        examples=["fi", "ja", "en"],
        description="The language to translate into; by default fi, or en for Japanese text",
    )
    strict: bool = Field(False, description="Refuse a sentence that breaks a principle")
    at: int | None = Field(
        None, description="An offset in code points: only the sentence that holds it is read"
    )
    romaji: bool = Field(False, description="Give Japanese sentences in Latin letters too")


def _answer(dictionary: Dictionary, request: LookupRequest) -> Lookup:
    return dictionary.lookup(
        request.text,
        to=request.to,
        source=request.source,
        strict=request.strict,
        at=request.at,
        romaji=request.romaji,
    )


OPERATIONS = [
    Operation(
        "/v1/lookup",
        ("POST", "GET"),
        "Translate each word in context",
        LookupRequest,
        Lookup,
        _answer,
    )
]
