from pydantic import ConfigDict, Field

from xdgdict.languages.japanese.generation.results import MOST_SENTENCES, Generation
from xdgdict.tasks.diagnosis.exercises.results import Exercises

from .operation import Operation, Request


class ExerciseRequest(Request):
    exercise: str | None = Field(None, description="An exercise's id, or its text")
    meaning: str | None = Field(None, description="An English sentence, in place of an exercise")


class GenerateRequest(ExerciseRequest):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"exercise": "nurse-reads"}, {"meaning": "I like cats."}]}
    )

    limit: int = Field(10, ge=1, le=MOST_SENTENCES, description="The most sentences to return")


OPERATIONS = [
    Operation(
        "/v1/exercises",
        ("GET", "POST"),
        "Every exercise, or the one given, without its answer",
        ExerciseRequest,
        Exercises,
        lambda dictionary, request: dictionary.exercises(**dict(request)),
    ),
    Operation(
        "/v1/generate",
        ("POST",),
        "Japanese sentences that express a meaning",
        GenerateRequest,
        Generation,
        lambda dictionary, request: dictionary.generate(**dict(request)),
    ),
]
