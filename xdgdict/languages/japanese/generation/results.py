"""What generation returns: the same types in Python, on the command line and over HTTP."""

from pydantic import Field

from xdgdict.result import Result

MOST_SENTENCES = 50


class GeneratedSentence(Result):
    text: str = Field(description="In Japanese script")
    reading: str = Field(description="In kana, with a space between phrases")


class Generation(Result):
    """Sentences that express a meaning in its situation."""

    prompt: str = Field(description="The meaning, in English")
    sentences: list[GeneratedSentence] = Field(description="The most usual first")
