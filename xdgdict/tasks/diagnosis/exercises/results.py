"""An exercise as the learner sees it, which is without its answer."""

from typing import Literal

from pydantic import Field

from xdgdict.result import Result


class ListedWord(Result):
    word: str = Field(description="The dictionary form")
    reading: str = Field(description="In kana")
    english: str = Field(description="What it means")


class Whereabouts(Result):
    thing: str = Field(description="Its Japanese word")
    where: Literal["near-speaker", "near-listener", "far"] = Field(
        description="This decides between この, その and あの"
    )


class Setting(Result):
    """People and things are named by their Japanese words."""

    speaker: str = Field(description="Who speaks")
    listener: str = Field(description="Who is spoken to")
    empathy: list[str] = Field(description="The closest to the speaker first")
    places: list[Whereabouts] = Field(description="Where things are")
    style: Literal["polite", "plain"] | None = Field(description="Null where either will do")
    description: str = Field(description="All that matters of it, in English; may be empty")


class Exercise(Result):
    id: str = Field(description="What to give as exercise")
    level: int = Field(description="1 is the easiest")
    prompt: str = Field(description="What the learner is asked to say")
    words: list[ListedWord] = Field(description="In the order of their readings")
    situation: Setting = Field(description="Who speaks to whom, and where things are")


class Exercises(Result):
    """The exercises of the core and of the user, easiest first."""

    exercises: list[Exercise] = Field(description="Easiest first")
