import io
import json
import zipfile

import pytest

import xdgdict

BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"


@pytest.fixture(scope="module")
def client(dictionary):
    return xdgdict.create_app(dictionary).test_client()


@pytest.mark.parametrize("accept", ["", "*/*", "application/json, text/html", "text/html;q=0"])
def test_programs_get_json_at_the_root(client, accept):
    response = client.get("/", headers={"Accept": accept})
    assert (response.json["name"], response.headers["Vary"]) == ("xdgdict", "Accept")


def test_browsers_get_the_page_under_a_strict_policy(client):
    with client.get("/", headers={"Accept": BROWSER}) as response:
        assert (response.mimetype, response.headers["Vary"]) == ("text/html", "Accept")
        policy = response.headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'; script-src 'self';")


@pytest.mark.parametrize("name", ["missing.js", "../app.py", "read", "%00", "a" * 300])
def test_only_the_pages_files_are_served(client, name):
    assert client.get(f"/static/{name}").json["error"]["code"] == "not_found"


def test_shipped_grammars_come_with_suites_that_they_pass(client):
    grammars = {each.pop("name"): each for each in client.get("/v1/grammars").json["grammars"]}
    assert {"dutch", "english", "finnish"} <= set(grammars)
    text, suite = grammars["finnish"].values()
    assert client.post("/v1/test", json={"grammar": text, "suite": suite}).json["ok"]


def test_the_principles_in_force(client):
    def principles(*without):
        body = {"grammar": "english", "without": without}
        return set(client.post("/v1/principles", json=body).json["principles"])

    assert principles() - principles("syn:agreement") == {"syn:agreement"}


@pytest.mark.parametrize(
    ("site", "address"),
    [
        ("http://127.0.0.1:81", "http://127.0.0.1:81"),
        ("https://school.example", "http://localhost:8000"),
    ],
)
def test_the_extension_starts_with_a_local_address_and_few_permissions(client, site, address):
    archive = zipfile.ZipFile(io.BytesIO(client.get("/extension.zip", base_url=site).data))
    assert json.loads(archive.read("defaults.json"))["address"] == address
    manifest = json.loads(archive.read("manifest.json"))
    asked = {*manifest["permissions"], *manifest["host_permissions"]}
    assert asked == {"storage", "http://localhost/*", "http://127.0.0.1/*"}
    assert manifest["version"] == client.get("/").json["version"]
