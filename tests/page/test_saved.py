import csv
import html
import json
import re

import pytest
from playwright.sync_api import expect

KEY = "xdgdict.saved"
# As the first version wrote it. It must stay readable.
WORD = {
    "from": "en",
    "to": "ja",
    "word": "hat",
    "sentence": "I wear a hat.",
    "start": 9,
    "end": 12,
    "translation": "帽子",
    "reading": "ぼうし",
    "form": None,
    "definition": None,
}


@pytest.fixture
def stored(page, visit):
    """Read the store, or open the page on a given one."""

    def stored(raw=None):
        if raw is not None:
            visit("saved")
            page.evaluate("([key, raw]) => localStorage.setItem(key, raw)", [KEY, raw])
            page.reload()
        return page.evaluate("(key) => localStorage.getItem(key)", KEY)

    return stored


def downloaded(page, press, name):
    with page.expect_download() as download:
        press(name)
    return download.value.path().read_bytes().decode()


def test_save_remove_and_undo_keep_what_else_is_stored(page, visit, press, stored):
    stored(json.dumps({"version": 1, "extra": 7, "words": [{**WORD, "extra": 8}]}))
    visit("read", text="Hi 😀. The 🎻 girl plays the violin.", word=6)
    press("Save soittaa")
    page.get_by_role("link", name="Saved 2").click()
    press("Remove play")
    expect(page.locator(".rows .context")).to_have_text(["I wear a hat."])
    press("Undo")
    expect(page.locator(".rows .context mark")).to_have_text(["plays", "hat"])
    content = json.loads(stored())
    assert (content["version"], content["extra"], content["words"][0]["extra"]) == (1, 7, 8)
    assert content["words"][1]["sentence"] == "The 🎻 girl plays the violin."


def test_a_japanese_word_is_saved_with_its_dictionary_reading(visit, press, stored):
    pytest.importorskip("sudachipy")
    visit("read", text="本を読んだ。", word=2, **{"from": "ja"})
    press("Save read")
    [word] = json.loads(stored())["words"]
    assert (word["word"], word["reading"]) == ("読む", "よむ")


def test_two_tabs_share_the_list(page, site, visit, press, stored):
    visit("read", text="a dog", word=1)
    with page.context.new_page() as other:
        other.goto(f"{site}#read?text=a+cat&word=1")
        other.get_by_role("button", name="Save kissa", exact=True).click()
        expect(page.locator("#saved-count")).to_have_text("1")
    press("Save koira")
    assert [word["word"] for word in json.loads(stored())["words"]] == ["cat", "dog"]


def test_the_export_holds_any_text_as_text(page, press, stored):
    awkward = '=1+1\t"a"\r\n#b <i>&amp; [sound:x.mp3] {{c1::y}} \\(z\\) 😀'
    texts = dict.fromkeys(["sentence", "translation", "definition"], awkward)
    words = [{**WORD, **texts, "word": f"#{awkward}", "start": 0, "end": 2}, WORD]
    stored(json.dumps({"version": 1, "words": words}))
    lines = downloaded(page, press, "Export for Anki").split("\n")
    assert lines[:2] == ["#separator:Tab", "#html:true"]
    notes = list(csv.reader((x for x in lines if x and not x.startswith("#")), delimiter="\t"))
    assert [len(note) for note in notes] == [2, 2]
    for field in notes[0]:
        assert not re.search(r"^[^<]|<i>|\[sound|\{\{|\\\(", field)
        assert html.unescape(re.sub("<.*?>", "", field)).count(awkward) == 2
    assert "I wear a <u>hat</u>." in notes[1][0]
    assert "ぼうし" in notes[1][1]


@pytest.mark.parametrize(
    ("raw", "message"),
    [
        ('{"version": 2, "decks": []}', "later version"),
        ('{"version": 1, "words": [{"wo', "damaged"),
        ('{"version": 1, "words": [null]}', "damaged"),
    ],
)
def test_an_unknown_store_is_never_overwritten(page, visit, press, stored, raw, message):
    stored(raw)
    assert downloaded(page, press, "Download it as it is") == raw
    expect(page.get_by_role("button", name="Set it aside")).to_have_count(int(message == "damaged"))
    visit("read", text="a dog", word=1)
    press("Save koira")
    expect(page.get_by_role("alert")).to_contain_text(message)
    assert stored() == raw


def test_a_damaged_store_is_kept_when_a_new_one_starts(page, press, stored):
    stored("null")
    press("Set it aside and start anew")
    expect(page.get_by_text("Nothing is saved yet")).to_be_visible()
    [(key, raw)] = page.evaluate("Object.entries(localStorage)")
    assert (key.rpartition(".")[0], raw) == (f"{KEY}.damaged", "null")


def test_a_full_store_says_so(page, visit, press):
    visit("read", text="a dog", word=1)
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new DOMException() } }")
    press("Save koira")
    expect(page.get_by_role("alert")).to_contain_text("no room")
    expect(page.get_by_role("button", name="Saved koira")).to_have_count(0)
