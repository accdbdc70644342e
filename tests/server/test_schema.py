"""schemathesis makes requests from the OpenAPI document, and holds the answers to it."""

from importlib import import_module

import pytest
import schemathesis
from hypothesis import given
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

import xdgdict

OPERATIONS = import_module("xdgdict.server.app").OPERATIONS
POSTED = [each for each in OPERATIONS if "POST" in each.methods]
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]


@pytest.fixture(scope="module")
def schema(dictionary):
    return schemathesis.openapi.from_wsgi("/openapi.json", xdgdict.create_app(dictionary))


@pytest.mark.parametrize("path", [*(each.path for each in OPERATIONS), "/v1/batch"])
@given(data=st.data())
def test_valid_and_invalid_requests(schema, path, data):
    operation = data.draw(st.sampled_from(list(schema[path].values())))
    modes = list(schemathesis.GenerationMode)
    case = data.draw(st.one_of(operation.as_strategy(generation_mode=mode) for mode in modes))
    case.call_and_validate(checks=CHECKS)


@pytest.mark.parametrize("operation", POSTED, ids=lambda each: each.path)
def test_the_answers_to_the_examples(schema, operation):
    """Made-up requests seldom name a real language or grammar, so most are refused."""
    for example in operation.examples():
        case = schema[operation.path]["POST"].Case(body=example, media_type="application/json")
        case.call_and_validate(checks=CHECKS)
