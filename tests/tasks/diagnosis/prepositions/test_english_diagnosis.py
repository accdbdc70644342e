import json

import pytest

import xdgdict
from xdgdict.cli import main

CORRECTED = {
    "John often goes shopping to the market with his family.": (
        "John often goes shopping at the market with his family.",
        "wrong_preposition",
    ),
    "John went to there.": ("John went there.", "unnecessary_preposition"),
    "He goes shopping in every morning.": (
        "He goes shopping every morning.",
        "unnecessary_preposition",
    ),
    "My sister listens jazz.": ("My sister listens to jazz.", "missing_preposition"),
    # Far from its verb, and among other errors.
    "In the univervsity, I studied English in the moring.": (
        "At the univervsity, I studied English in the moring.",
        "wrong_preposition",
    ),
    "He are intrested on old maps.": ("He are intrested in old maps.", "wrong_preposition"),
    "In last summer we stayed home.": ("Last summer we stayed home.", "unnecessary_preposition"),
    "IT DEPENDS OF THE PRICE.": ("IT DEPENDS ON THE PRICE.", "wrong_preposition"),
    "They swam despite of the cold.": ("They swam despite the cold.", "unnecessary_preposition"),
    "We arrived to Oslo.": ("We arrived in Oslo.", "wrong_preposition"),
}


@pytest.mark.parametrize("text", CORRECTED)
def test_errors_are_repaired(dictionary, text):
    result = dictionary.diagnose(text, lang="en")
    [issue] = result.issues
    assert (result.corrected, issue.kind) == CORRECTED[text]
    assert text[: issue.start] + issue.replacement + text[issue.end :] == result.corrected
    assert issue.source.startswith("entries/prepositions/")
    assert issue.example


@pytest.mark.parametrize(
    "text",
    [
        "She arrived on the 3rd.",
        "We sat at the kitchen table.",
        "In the internet era, news is fast.",
        "They checked in to the hostel.",
        "He teaches music at primary school.",
        "We waited an hour.",
        "This is what I asked for to drink.",
        "It is far from here.",
        "The snow fell in May 2019.",
        "She arrived to find the door locked.",
        "This is the song that I listen to.",
        "We discussed it on Monday.",
        "?!",
        "of",
    ],
)
def test_correct_english_is_left_alone(dictionary, text):
    assert dictionary.diagnose(text, lang="en").issues == []


def test_offsets_hold_across_sentences(dictionary):
    text = "😀 Hello!  We discussed about it.\n\nThen we went to  there."
    corrected = dictionary.diagnose(text, lang="en").corrected
    assert corrected == "😀 Hello!  We discussed it.\n\nThen we went there."


def test_the_three_modes(dictionary):
    def issue(**mode):
        return dictionary.diagnose("It depends of the price.", lang="en", **mode).issues[0]

    assert (issue(explain=False).replacement, issue(explain=False).message) == ("on", None)
    assert issue().message.endswith('Write "depends on the price".')
    assert issue().example == "It depends on the weather."
    hint = issue(hint=True)
    assert (hint.replacement, hint.example) == (None, None)
    assert issue().message.startswith(hint.message)
    assert "on" not in hint.message.split()


def test_command_and_route_agree(dictionary, capsys):
    assert main(["diagnose", "John went to there.", "--lang", "en", "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    client = xdgdict.create_app(dictionary).test_client()
    answer = client.post("/v1/diagnose", json={"text": "John went to there.", "lang": "en"})
    assert answer.json == printed
    assert [(i["start"], i["end"], i["replacement"]) for i in printed["issues"]] == [(10, 13, "")]


@pytest.mark.parametrize(
    ("text", "options", "code"),
    [
        ("Hi", {"lang": "xx"}, "unknown_language"),
        (" ", {"lang": "en"}, "empty_text"),
        ("Hi", {"lang": "en", "hint": True, "explain": False}, "conflicting_options"),
    ],
)
def test_bad_requests_are_named(dictionary, text, options, code):
    with pytest.raises(xdgdict.Error) as caught:
        dictionary.diagnose(text, **options)
    assert caught.value.code == code
