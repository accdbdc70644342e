"""An exercise as the learner sees it, which is without its answer."""

from typing import Literal

from pydantic import Field

from xdgdict.result import Result


class ListedWord(Result):
    word: str = Field(description="The dictionary form")
    reading: str = Field(description="In kana")
    english: str


class Whereabouts(Result):
    thing: str
    where: Literal["near-speaker", "near-listener", "far"]


class Setting(Result):
    """People and things are named by their Japanese words."""

    speaker: str
    listener: str
    empathy: list[str] = Field(description="The closest to the speaker first")
    places: list[Whereabouts]
    style: Literal["polite", "plain"] | None = Field(description="Null where either will do")
    description: str = Field(description="All that matters of it, in English; may be empty")


class Exercise(Result):
    id: str
    level: int = Field(description="1 is the easiest")
    prompt: str
    words: list[ListedWord] = Field(description="In the order of their readings")
    situation: Setting


class Exercises(Result):
    """The exercises of the core and of the user, easiest first."""

    exercises: list[Exercise]
