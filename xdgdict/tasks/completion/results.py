"""What a completion returns: the same types in Python, on the command line and over HTTP."""

from pydantic import Field

from xdgdict.result import Result


class CompletedPhrase(Result):
    """One of the words given, with what was added to it."""

    word: str = Field(description="In Japanese script")
    text: str = Field(description="The word as inflected here, with its function words")
    function_words: list[str] = Field(description="What was added, in order")
    because: str = Field(description="Why these were added")
    pattern: str | None = Field(
        description="The filled slots of its valency pattern, or its の line"
    )
    source: str | None = Field(description="The file and line of that pattern")


class Candidate(Result):
    text: str = Field(description="The whole sentence")
    score: float = Field(description="Its share among the candidates, from 0 to 1")
    phrases: list[CompletedPhrase] = Field(description="One for each word, in order")


class Verb(Result):
    """A verb that could end the sentence."""

    verb: str = Field(description="The dictionary form")
    reading: str = Field(description="In kana")
    english: list[str] = Field(description="What it means")
    score: float = Field(description="Its share among the verbs, from 0 to 1")
    text: str = Field(description="The best sentence with it")
    because: str = Field(description="Why it fits the words")


class Completion(Result):
    """Sentences made from content words, best first."""

    candidates: list[Candidate] = Field(description="Best first")
    verbs: list[Verb] = Field(description="Best first; empty unless only nouns end the sentence")
