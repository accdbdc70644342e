"""The names, arguments, flags, routes and fields of the last release are all still there."""

import argparse
import json
from pathlib import Path

import pytest

import xdgdict
from tests.compatibility.surface import Surface, current

RELEASED = Surface(**json.loads(Path(__file__).with_name("released.json").read_text("utf-8")))


def test_nothing_released_is_gone(dictionary):
    assert current(dictionary).breaks(RELEASED) == []


def test_errors_keep_their_attributes(write):
    with pytest.raises(xdgdict.SourceError) as raised:
        xdgdict.Dictionary(entries=write("noun DOG anmal()  koira"))
    error = raised.value
    assert (error.code, error.place.line, error.place.column) == ("unknown_class", 1, 10)
    assert error.problem in error.message
    assert "animal" in error.suggestion


def of_function(function):
    surface = Surface()
    surface.add_object("f", function)
    return surface


@pytest.mark.parametrize(
    ("changed", "broken"),
    [
        (lambda text, more=0, *, to=0, at=0: 0, []),
        (lambda text="", to=0: 0, []),
        (lambda text: 0, ["gone: f(to=)"]),
        (lambda *, text, to=0: 0, ["gone: f(text at 0)"]),
        (lambda text, *, to: 0, ["newly required: f to"]),
    ],
)
def test_a_function_may_gain_but_not_lose(changed, broken):
    assert of_function(changed).breaks(of_function(lambda text, *, to=0: 0)) == broken


def of_flag(flag, **options):
    surface, parser = Surface(), argparse.ArgumentParser()
    parser.add_argument(flag, **options)
    surface.add_command("x", parser)
    return surface


def test_a_command_may_gain_but_not_lose():
    before = of_flag("--to", choices=["fi", "ja"])
    assert of_flag("--to").breaks(before) == []
    assert of_flag("--into").breaks(before) == ["gone: x --to VALUE"]
    assert of_flag("--to", choices=["fi", "sv"]).breaks(before) == ["refused: x --to VALUE = ja"]


def test_a_field_that_leaves_an_answer_is_noticed(dictionary):
    document = xdgdict.create_app(dictionary).test_client().get("/openapi.json").json
    before, after = Surface(), Surface()
    before.add_routes(document)
    del document["components"]["schemas"]["Token"]["properties"]["lemma"]
    after.add_routes(document)
    assert "gone: POST /v1/lookup 200.tokens[].lemma: string" in after.breaks(before)
    assert before.breaks(after) == []
