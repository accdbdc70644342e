import pytest

import xdgdict


@pytest.fixture(scope="module")
def get(dictionary):
    return xdgdict.create_app(dictionary).test_client().get


def test_a_word_in_any_form(get):
    answer = get("/v1/entries/Played").json
    slots = [{"role": "obj", "classes": ["instrument"], "excluded": [], "optional": False}]
    [entry] = [entry for entry in answer["entries"] if entry["slots"] == slots]
    assert entry["translations"]["fi"] == [
        {"lemma": "soittaa", "reading": None, "governs": {"obj": "partitive"}}
    ]
    assert set(entry["synsets"]) <= {sense["synset"] for sense in answer["senses"]}


def test_a_word_with_no_entry_has_senses_and_the_long_tail(get):
    answer = get("/v1/entries/oboe").json
    assert answer["senses"][0]["classes"][:2] == ["wind-instrument", "instrument"]
    assert {entry["origin"] for entry in answer["entries"]} == {"jmdict"}


def test_classes_by_name_path_and_synset(get):
    named = get("/v1/classes/any/thing/instrument").json
    assert (named["name"], named["parents"]) == ("instrument", ["device"])
    assert "wind-instrument" in named["children"]
    assert [member["name"] for member in named["members"]] == ["musical_instrument.n.01"]
    assert "violin" in named["words"]
    synset = get("/v1/classes/musical_instrument.n.01").json
    assert "instrument" in synset["parents"]
    assert "wind_instrument.n.01" in synset["children"]
    assert "people" in get("/v1/classes/any").json["children"]


@pytest.mark.parametrize(
    ("path", "code", "suggestion"),
    [
        ("entries/voilin", "unknown_word", "violin"),
        ("entries/harpsicord", "unknown_word", "harpsichord"),
        ("classes/instrumnet", "unknown_class", "instrument"),
        ("classes/bald", "unknown_class", "property/bald"),
    ],
)
def test_a_misspelling_gets_suggestions(get, path, code, suggestion):
    response = get(f"/v1/{path}")
    assert (response.status_code, response.json["error"]["code"]) == (404, code)
    assert suggestion in response.json["error"]["suggestions"]


@pytest.mark.parametrize("text", ["' OR 1=1 --", "%25", "a%00b", "a//b", "x" * 5000, "ぬゑヰ"])
def test_odd_names_are_just_unknown(get, text):
    assert [get(f"/v1/{kind}/{text}").status_code for kind in ("entries", "classes")] == [404, 404]


def test_swapped_letters_are_suggested(get):
    assert get("/v1/entries/dgo").json["error"]["suggestions"][0] == "dog"


@pytest.mark.parametrize(("word", "english"), [("猫", "cat"), ("食べました", "eat")])
def test_a_japanese_word(get, word, english):
    entries = get(f"/v1/entries/{word}").json["entries"]
    assert english in entries[0]["translations"]["en"][0]["lemma"]
    assert english in {entry["headword"] for entry in entries if entry["origin"] == "core"}
