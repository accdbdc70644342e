from pydantic import ConfigDict, Field

from xdgdict.tasks.completion.results import Completion
from xdgdict.tasks.dictionary import Dictionary

from .operation import Operation, Request

# Kakigahara and Aizawa's lattice.
# The scores of wa, ga, itsu and iku are ours: its print is unreadable there.
FIGURE_1 = [
    {
        "words": {"genkou": 8, "kentou": 5, "nentou": 1},
        "function_words": {"wo": 4, "mo": 3, "no": 2},
    },
    {"words": {"shimekiri": 7, "shigeki": 3}, "function_words": {"wa": 2, "ga": 2}},
    {"words": {"itsu": 5, "iku": 2}, "function_words": {"desuka": 4, "deshita": 3, "bekika": 1}},
]


class LatticePhrase(Request):
    """Candidates with their recognition scores, which count relative to each other."""

    words: dict[str, float] = Field(description="Content words, each with its score")
    function_words: dict[str, float] | None = Field(None, description="Left out, any is added")


class CompleteRequest(Request):
    """Give either `words` or `lattice`. An ending left null stays as the last word has it."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {"words": ["原稿", "締め切り", "いつ"]},
                {"words": ["moushikomiyoushi", "temoto"]},
                {"lattice": FIGURE_1},  # type: ignore[dict-item]
            ]
        }
    )

    words: list[str] | None = Field(None, description="Content words, in Japanese or romaji")
    lattice: list[LatticePhrase] | None = Field(
        default=None, description="A recogniser's candidates for each phrase"
    )
    polite: bool | None = Field(default=None, description="End in です or ます")
    question: bool | None = Field(default=None, description="Make a question")
    past: bool | None = Field(default=None, description="Use the past tense")
    negative: bool | None = Field(default=None, description="Negate the last word")
    count: int = Field(5, description="How many sentences, at most")


def _answer(dictionary: Dictionary, request: CompleteRequest) -> Completion:
    return dictionary.complete(**request.model_dump())


OPERATIONS = [
    Operation(
        "/v1/complete",
        ("POST",),
        "Add Japanese function words to content words",
        CompleteRequest,
        Completion,
        _answer,
    )
]
