"""The workbench's routes. They load it on first use, and need no dictionary."""

from __future__ import annotations

from functools import lru_cache
from typing import Literal

from pydantic import ConfigDict, Field

import xdgdict
from xdgdict.errors import Error
from xdgdict.result import Result
from xdgdict.tasks.workbench.results import GrammarWarning, Orderings, Parse, SuiteReport
from xdgdict.tasks.workbench.shipped import shipped_grammars, shipped_path
from xdgdict.textfiles import read_legacy_text
from xdgdict.xdg.limits import POSTED

from .operation import Operation, Request

MOST_SHOWN = 100
_CONFLICT = "On failure, list all the constraints that cannot hold together"


class GrammarRequest(Request):
    grammar: str = Field(
        description="A grammar in UL or nltk's notation, or the name of a shipped one",
        examples=["english"],
    )
    without: list[str] = Field([], description="Principles to switch off", max_length=100)
    solver: Literal["cp-sat", "python-constraint"] = Field(
        default="cp-sat", description="Which solver searches"
    )
    seconds: float = Field(POSTED.seconds, gt=0, le=POSTED.seconds, description="For each search")

    def loaded(self) -> xdgdict.Grammar:
        return _grammar(self.grammar).without(*self.without)


class ParseRequest(GrammarRequest):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {"grammar": "english", "text": "the dog tries to sleep"},
                {"grammar": "S -> N[NUM=sg] 'barks'\nN[NUM=sg] -> 'Rex'", "text": "Rex barks"},
            ]
        }
    )

    text: str = Field(description="The sentence, with spaces between its words")
    all: bool = Field(False, description="Count every solution")
    show: int = Field(20, ge=0, le=MOST_SHOWN, description="How many solutions to list")
    conflict: bool = Field(False, description=_CONFLICT)


class OrderingsRequest(GrammarRequest):
    text: str = Field(description="The words, in any order", examples=["sleeps dog the"])
    spell: str = Field("lex.word", description="The feature to write for each word")
    conflict: bool = Field(False, description=_CONFLICT)


class SuiteRequest(GrammarRequest):
    suite: str = Field(
        description="A sentence a line, each after a mark",
        examples=["1: the dog sleeps\nbad: the dog sleep"],
        max_length=POSTED.characters,
    )
    coverage: bool = Field(False, description="List the principles that no sentence exercises")


class ShippedGrammar(Result):
    name: str = Field(description="What to give as grammar")
    text: str = Field(description="Its source")
    suite: str = Field(description="Empty where it has none")


class ShippedGrammars(Result):
    grammars: list[ShippedGrammar] = Field(description="Those that come with xdgdict")


class Principles(Result):
    principles: list[str] = Field(description="Those in force, each as `without` takes it")
    warnings: list[GrammarWarning] = Field(
        description="What in the grammar is probably not as its author meant"
    )


@lru_cache(maxsize=8)
def _grammar(source: str) -> xdgdict.Grammar:
    if not source.strip():
        raise Error(
            "unknown_grammar", "the grammar is empty; give its text or a shipped one's name"
        )
    if len(source.split()) == 1:
        source = read_legacy_text(shipped_path(source.strip(), "the text of a grammar"))
    return xdgdict.Grammar(source, trusted=False)


def _parse(_: object, request: ParseRequest) -> Parse:
    return request.loaded().parse(
        request.text,
        all=request.all,
        show=request.show,
        solver=request.solver,
        seconds=request.seconds,
        conflict=request.conflict,
    )


def _generate(_: object, request: OrderingsRequest) -> Orderings:
    return request.loaded().generate(
        request.text,
        spell=request.spell,
        solver=request.solver,
        seconds=request.seconds,
        conflict=request.conflict,
    )


def _test(_: object, request: SuiteRequest) -> SuiteReport:
    return request.loaded().test(
        request.suite, coverage=request.coverage, solver=request.solver, seconds=request.seconds
    )


def _shipped(_: object, request: Request) -> ShippedGrammars:
    grammars = []
    for name, path in shipped_grammars().items():
        suite_path = path.with_suffix(".suite")
        suite = read_legacy_text(suite_path) if suite_path.exists() else ""
        grammars.append(ShippedGrammar(name=name, text=read_legacy_text(path), suite=suite))
    return ShippedGrammars(grammars=grammars)


def _principles(_: object, request: GrammarRequest) -> Principles:
    grammar = request.loaded()
    return Principles(principles=grammar.principles, warnings=grammar.warnings)


OPERATIONS = [
    Operation("/v1/parse", ("POST",), "Parse with a grammar", ParseRequest, Parse, _parse),
    Operation(
        "/v1/orderings", ("POST",), "Order a bag of words", OrderingsRequest, Orderings, _generate
    ),
    Operation("/v1/test", ("POST",), "Run a grammar's suite", SuiteRequest, SuiteReport, _test),
    Operation("/v1/grammars", ("GET",), "The shipped grammars", Request, ShippedGrammars, _shipped),
    Operation(
        "/v1/principles",
        ("POST",),
        "A grammar's principles",
        GrammarRequest,
        Principles,
        _principles,
    ),
]
