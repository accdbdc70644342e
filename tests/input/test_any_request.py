"""Every route's task takes any text: it answers, or refuses with a message."""

import json
from importlib import import_module

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.input.strategies import arguments_like
from xdgdict import Error

OPERATIONS = [each for each in import_module("xdgdict.server.app").OPERATIONS if not each.local]
validated = import_module("xdgdict.server.arguments").validated


@pytest.mark.parametrize(
    ("operation", "example"),
    [pytest.param(o, example, id=o.path) for o in OPERATIONS for example in o.examples()],
)
@given(data=st.data())
def test_any_text(dictionary, operation, example, data):
    arguments = data.draw(arguments_like(example))
    try:
        result = operation.answer(dictionary, validated(operation, json.dumps(arguments)))
    except Error:
        return
    answer = json.loads(result.to_json())
    text, tokens = arguments.get("text"), answer.get("tokens", [])
    for span in [*tokens, *answer.get("issues", [])]:
        assert 0 <= span["start"] <= span["end"] <= len(text)
    for token in tokens:
        assert text[token["start"] : token["end"]] == token["text"]
        assert {token["head"], token["part_of"]} <= {None, *range(len(tokens))}
