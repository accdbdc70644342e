from pydantic import Field

from xdgdict.tasks.browse import WordClass, WordEntries

from .operation import Operation, Request


class WordRequest(Request):
    word: str = Field(examples=["play"], description="An English or Japanese word in any form")


class ClassRequest(Request):
    name: str = Field(examples=["instrument"], description="A class name, a path or a synset")


OPERATIONS = [
    Operation(
        "/v1/entries/{word}",
        ("GET",),
        "A word's entries and senses",
        WordRequest,
        WordEntries,
        lambda dictionary, request: dictionary.entries(request.word),
    ),
    Operation(
        "/v1/classes/{name}",
        ("GET",),
        "A class and its place in the ontology",
        ClassRequest,
        WordClass,
        lambda dictionary, request: dictionary.word_class(request.name),
    ),
]
