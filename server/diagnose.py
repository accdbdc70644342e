from pydantic import ConfigDict, Field

from xdgdict.tasks.diagnosis.results import Diagnosis
from xdgdict.tasks.dictionary import Dictionary
from xdgdict.tasks.text import MAX_CHARACTERS

from .exercises import ExerciseRequest
from .operation import Operation


class DiagnoseRequest(ExerciseRequest):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {"text": "John went to there.", "lang": "en"},
                {"text": "わたしはがっこうをいきます。", "lang": "ja"},
                {"text": "私が学生だ", "exercise": "i-am-a-student"},
            ]
        }
    )

    text: str = Field(
        json_schema_extra={"minLength": 1, "maxLength": MAX_CHARACTERS},
        description="As typed or pasted",
    )
    lang: str | None = Field(
        None, description="The language of the text, or auto; not needed with an exercise"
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
