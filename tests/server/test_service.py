"""The batch route, the cache, limits, CORS and logs, without worker processes."""

import json
import logging
import threading
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module

import pytest

import xdgdict
from scripts.measure.services import call

app, dispatch, settings, answers = (
    import_module(f"xdgdict.server.{name}") for name in ("app", "dispatch", "settings", "answers")
)
OK = answers.Answer(200, b"{}")


@pytest.fixture(scope="module")
def client(dictionary):
    return xdgdict.create_app(dictionary).test_client()


@pytest.fixture
def client_with(dictionary):
    """A client whose jobs go to `run` in place of the workers."""
    return lambda run=None, **chosen: app.create_app(
        dictionary, settings.Settings(**chosen), run
    ).test_client()


def test_a_batch_answers_every_routes_examples_as_the_route_does(client):
    asked = [(o, example) for o in app.OPERATIONS if not o.local for example in o.examples()]
    items = [{"path": operation.path, "body": example} for operation, example in asked]
    responses = client.post("/v1/batch", json={"requests": items}).json["responses"]
    for (operation, example), response in zip(asked, responses, strict=True):
        method, url, body = call(operation.path, example, operation.methods[0])
        alone = client.open(url, method=method, data=body)
        assert response["status"] == alone.status_code
        assert response["body"] == alone.json or not operation.cached


def test_the_items_of_a_batch_fail_alone(client):
    items = [
        {"path": "/v1/lookup", "body": {"text": " "}},
        {"path": "/v1/batch"},
        {"path": "/v1/lookup", "body": {"txt": "dog"}},
        {"path": "/v1/lookup", "body": {"text": "dog"}},
    ]
    *failed, last = client.post("/v1/batch", json={"requests": items}).json["responses"]
    assert [(each["status"], each["body"]["error"]["code"]) for each in failed] == [
        (400, "empty_text"),
        (404, "not_found"),
        (400, "invalid_request"),
    ]
    assert last["body"]["tokens"][0]["translations"][0]["lemma"] == "koira"


def test_a_batch_has_one_deadline(client_with, monkeypatch):
    def run(job):
        monkeypatch.setattr(dispatch.time, "monotonic", lambda: job.deadline)
        return OK

    items = [{"path": "/v1/lookup", "body": {"text": text}} for text in "ab"]
    first, second = client_with(run).post("/v1/batch", json={"requests": items}).json["responses"]
    assert (first["status"], second["body"]["error"]["code"]) == (200, "deadline_exceeded")


@pytest.mark.parametrize(
    ("path", "body", "code"),
    [
        ("/v1/lookup", {"text": "a" * 10_001}, "text_too_long"),
        ("/v1/parse", {"grammar": "%" * 200_001, "text": "a"}, "grammar_too_large"),
        ("/v1/batch", {"requests": [{"path": "/v1/lookup"}] * 101}, "batch_too_large"),
    ],
    ids=range(3),
)
def test_what_is_too_large_never_waits_for_a_worker(client_with, path, body, code):
    jobs = []
    response = client_with(jobs.append).post(path, json=body)
    assert (response.status_code, response.json["error"]["code"], jobs) == (413, code, [])


def test_the_cache_forgets_the_answers_least_lately_used(client_with):
    computed = []

    def run(job):
        computed.append(job.request.text)
        return answers.Answer(200, b" " * 110_000, seconds=5 * (job.request.text == "?"))

    client = client_with(run, cache_megabytes=1)
    for text in "abcdefghi" + "a" + "j" + "ab" + "??":
        client.get("/v1/lookup", query_string={"text": text})
    assert "".join(computed) == "abcdefghi" + "j" + "b" + "??"


def test_a_full_lane_refuses_and_the_others_go_on(client_with):
    arrived, release = threading.Semaphore(0), threading.Event()

    def run(job):
        if job.lane == dispatch.GRAMMAR:
            arrived.release()
            release.wait(60)
        return OK

    client = client_with(run).application.test_client
    room = dispatch.GRAMMAR.room

    def parse():
        return client().post("/v1/parse", json={"grammar": "english", "text": "a"})

    with ThreadPoolExecutor(room) as pool:
        waiting = [pool.submit(parse) for _ in range(room)]
        assert all(arrived.acquire(timeout=60) for _ in waiting)
        refused, lookup = parse(), client().get("/v1/lookup?text=dog")
        release.set()
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "1")
    assert (lookup.status_code, parse().status_code) == (200, 200)


def test_only_the_listed_origins_are_allowed(client, dictionary):
    def allowed(client, origin):
        asking = {"Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": "X-A"}
        before = client.options("/v1/lookup", headers={"Origin": origin, **asking})
        refusal = client.post("/v1/lookup", headers={"Origin": origin})
        return {each.headers.get("Access-Control-Allow-Origin") for each in (before, refusal)}

    school = "https://school.example"
    open_to_school = xdgdict.create_app(dictionary, cors=[school]).test_client()
    assert allowed(open_to_school, school) == {school}
    assert allowed(open_to_school, f"{school}.other.example") == allowed(client, school) == {None}
    with pytest.raises(xdgdict.Error, match="no path or final slash"):
        xdgdict.create_app(dictionary, cors=f"{school}/")


def test_logs_hold_no_text_of_a_users(client_with, dictionary, monkeypatch, caplog):
    caplog.set_level(logging.INFO, "xdgdict")
    monkeypatch.setattr(dictionary, "lookup", lambda text, **_: {}[text])
    client = client_with(log_requests=True)
    for url in ("/v1/lookup?text=diary", "/v1/classes/diary", "/diary"):
        client.get(url)
    assert "diary" not in caplog.text
    for expected in ("KeyError", "GET /v1/lookup 500", "GET /v1/classes/{name} ", "- - 404"):
        assert expected in caplog.text


@pytest.mark.parametrize(
    ("text", "encoding", "declared"),
    [
        ("Tom’s café", "utf-8-sig", "utf-8"),
        ("Tom’s café", "utf-16", "utf-16"),
        ("Tom’s café", "utf-8", "ISO-8859-1"),
        ("Tom’s café", "cp1252", "ISO-8859-1"),
        ("Tom ①です", "cp932", "Shift_JIS"),
    ],
)
def test_bodies_in_any_encoding(client, text, encoding, declared):
    body = json.dumps({"text": text}, ensure_ascii=False).encode(encoding)
    kind = f"application/json; charset={declared}"
    assert client.post("/v1/lookup", data=body, content_type=kind).json["text"] == text


def test_a_query_in_a_code_page_is_refused(client):
    assert "0xE9 of the URL" in client.get("/v1/lookup?text=caf%E9").json["error"]["message"]
