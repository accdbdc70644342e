from pydantic import Field

from xdgdict.tasks.diagnosis.results import Diagnosis
from xdgdict.tasks.dictionary import Dictionary
from xdgdict.tasks.text import MAX_CHARACTERS

from .exercises import ExerciseRequest
from .operation import Operation


class DiagnoseRequest(ExerciseRequest):
    text: str = Field(
        examples=["John went to there."],
        json_schema_extra={"minLength": 1, "maxLength": MAX_CHARACTERS},
    )
    lang: str | None = Field(
        None, examples=["en"], description="The language of the text; not needed with an exercise"
    )
    hint: bool = Field(False, description="Explain without giving the answer away")
    explain: bool = Field(True, description="False gives the corrections alone")


def _answer(dictionary: Dictionary, request: DiagnoseRequest) -> Diagnosis:
    return dictionary.diagnose(
        request.text,
        lang=request.lang,
        exercise=request.exercise,
        meaning=request.meaning,
        hint=request.hint,
        explain=request.explain,
    )


OPERATIONS = [
    Operation(
        "/v1/diagnose", ("POST",), "Find and explain errors", DiagnoseRequest, Diagnosis, _answer
    )
]
