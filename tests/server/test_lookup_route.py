import json

import pytest
from openapi_spec_validator import validate

import xdgdict


@pytest.fixture(scope="module")
def client(dictionary):
    return xdgdict.create_app(dictionary).test_client()


def test_post_and_get_return_what_python_gets(client, dictionary):
    arguments = {"text": "We travel to Helsinki", "from": "en", "to": "fi"}
    expected = dictionary.lookup("We travel to Helsinki").to_dict()
    assert client.post("/v1/lookup", json=arguments).json == expected
    assert client.post("/v1/lookup", data=json.dumps(arguments)).json == expected
    assert client.get("/v1/lookup", query_string=arguments).json == expected
    assert {"from", "to", "status", "translation", "tokens"} < set(expected)


def test_japanese_goes_into_english_by_default(client, dictionary):
    pytest.importorskip("sudachipy")
    answer = client.post("/v1/lookup", json={"text": "鍵をかけた", "from": "ja"}).json
    assert answer == dictionary.lookup("鍵をかけた", source="ja", to="en").to_dict()


@pytest.mark.parametrize(
    ("body", "status", "code", "cause"),
    [
        ('{"text": " "}', 400, "empty_text", "empty"),
        ('{"text": "dog", "to": "xx"}', 400, "unknown_language", "'xx'"),
        ('{"text": "dog"', 400, "malformed_json", "line 1 column 14"),
        ("", 400, "malformed_json", "not JSON"),
        ("[" * 5000, 400, "malformed_json", "not JSON"),
        (b'{"text": "caf\xe9"}', 400, "bad_encoding", "0xE9"),
        ("[]", 400, "invalid_request", "the body"),
        ("{}", 400, "invalid_request", "text: field required"),
        ('{"text": 3}', 400, "invalid_request", "text: input should be a valid string"),
        ('{"text": "dog", "lang": "fi"}', 400, "invalid_request", "lang: no such field"),
        ('{"text": "Peter eat spaghetti", "strict": true}', 422, "no_parse", "agree"),
        (json.dumps({"text": "a " * 6000}), 413, "text_too_long", "10,000"),
        (" " * 1_000_001, 413, "body_too_large", "1,000,000"),
    ],
    ids=range(13),
)
def test_bad_requests(client, body, status, code, cause):
    response = client.post("/v1/lookup", data=body, content_type="application/json")
    assert (response.status_code, response.json["error"]["code"]) == (status, code)
    assert cause in response.json["error"]["message"]


def test_other_failures_are_json_too(client, dictionary, monkeypatch):
    assert client.get("/nothing").json["error"]["code"] == "not_found"
    refused = client.delete("/v1/lookup")
    assert (refused.status_code, "POST" in refused.headers["Allow"]) == (405, True)
    monkeypatch.setattr(dictionary, "lookup", lambda *_, **__: 1 / 0)
    crashed = client.get("/v1/lookup?text=dog")
    assert (crashed.status_code, crashed.json["error"]["code"]) == (500, "internal_server_error")


def test_openapi_describes_the_answers(client):
    document = client.get("/openapi.json").json
    validate(document)
    token = client.get("/v1/lookup?text=dog").json["tokens"][0]
    assert set(document["components"]["schemas"]["Token"]["required"]) == set(token)
    assert set(document["paths"]["/v1/lookup"]) == {"get", "post"}


def test_options_in_the_url_of_a_post_count(client):
    answer = client.post("/v1/lookup?to=ja&at=5&_=1", json={"text": "Big dogs"}).json
    assert (answer["to"], answer["focus"]) == ("ja", 1)
    refused = client.post("/v1/lookup?to=ja", json={"text": "dog", "to": "fi"})
    assert (refused.status_code, refused.json["error"]["code"]) == (400, "invalid_request")


def test_languages_says_what_is_missing(dictionary, monkeypatch):
    monkeypatch.setattr("xdgdict.languages.extras.is_installed", lambda extra: extra == "fi")
    answer = xdgdict.create_app(dictionary).test_client().get("/v1/languages").json
    can = {
        (p["from"], p["to"]): (p["lookup"], p["sentences"], p["missing_extra"])
        for p in answer["pairs"]
    }
    assert can == {
        ("en", "fi"): (True, True, None),
        ("en", "ja"): (True, False, "ja"),
        ("ja", "en"): (False, False, "ja"),
    }
    assert (answer["diagnose"], answer["complete"]) == (["en"], [])


@pytest.mark.parametrize("origin", ["http://[::1]:3000", "https://a.example"])
def test_cors_allows_just_the_origin_named(dictionary, origin):
    client = xdgdict.create_app(dictionary, cors=[origin]).test_client()

    def allowed(asking):
        answer = client.get("/v1/languages", headers={"Origin": asking})
        return answer.headers.get("Access-Control-Allow-Origin")

    assert allowed(origin) == origin
    assert [allowed(other) for other in ("http://1:3000", f"{origin}0")] == [None, None]


def test_every_operation_has_an_id_and_every_field_a_description(client):
    document = client.get("/openapi.json").json
    ids = [each["operationId"] for path in document["paths"].values() for each in path.values()]
    assert len(ids) == len(set(ids))
    assert [
        f"{name}.{field}"
        for name, schema in document["components"]["schemas"].items()
        for field, about in schema.get("properties", {}).items()
        if not about.get("description")
    ] == []
