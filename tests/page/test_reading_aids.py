"""Layout, whole sentences, hidden translations, speech and files."""

import json

from playwright.sync_api import expect

from .test_read import word
from .test_saved import downloaded

SUBTITLES = (
    "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}<i>She plays</i>\r\n\r\n"
    "2\r\n00:00:02,000 --> 00:00:03,000\r\nthe violin.\r\n\r\n"
    "3\r\n00:00:04,000 --> 00:00:05,000\r\n1984\r\n"
)
FILES = {
    "film.srt": (SUBTITLES.encode("utf-16"), "She plays\nthe violin.\n\n1984"),
    "film.vtt": (
        b"WEBVTT\n\nNOTE no\n\nintro\n00:01.000 --> 00:02.000 line:0\n<v Al>Tom &amp; I<00:01.500>",
        "Tom & I",
    ),
    "page.html": (
        "<meta charset=shift_jis><title>x</title><h1>題</h1><script>x()</script>"
        "<p><ruby>猫<rt>ねこ</rt></ruby>が\n 寝る。<br>a &lt;\n b<img src=x>".encode("shift_jis"),
        "題\n\n猫が寝る。\na < b",
    ),
    "notes.md": (
        b"# Pets\nA **big** [dog](x_(y)) and `a_<b>_`, 2 * 3 * 4.\n\n```\nno\n```\n* my_own_cat",
        "Pets\n\nA big dog and a_<b>_, 2 * 3 * 4.\n\n- my_own_cat",
    ),
    "poem.txt": (b"\xef\xbb\xbfa <b>\r\n  *c*\r\n", "a <b>\n  *c*"),
    "paper.pdf": (b"%PDF-1.7", "is a PDF. Copy its text and paste it here"),
    "empty.txt": (b" \n", "holds no text"),
}


def test_lines_sentences_and_unknown_words(page, visit, press):
    visit("read", text="I drink coffee. We play chess\n    and blorf it.\n\nDogs bark.", word=2)
    expect(page.locator(".paragraph")).to_have_count(2)
    expect(page.locator(".unknown > :first-child")).to_have_text(["blorf"])
    expect(page.locator(".wholes .translation").first).to_contain_text("kahvia")
    expect(page.locator(".wholes .note q").first).to_have_text("We play chess and…")
    press("Save kahvi")
    press("Close")
    first, same, below = (word(page, w).first.bounding_box() for w in ("drink", "chess", "and"))
    assert first["y"] == same["y"] < below["y"]
    assert below["x"] > page.locator(".word").first.bounding_box()["x"]
    visit("saved")
    assert "kahvia.</i>" in downloaded(page, press, "Export for Anki")


def test_warnings_close_calls_and_kana(page, visit):
    def doubtful(route):
        lookup = route.fetch().json()
        token = lookup["tokens"][1]
        token["translations"][1:] = [{**token["translations"][0], "lemma": "やつ", "form": None}]
        token["close_call"] = 1
        lookup["sentences"][0].update(translation="犬だ", reading="いぬだ", withheld=None)
        route.fulfill(json=lookup)

    page.route("**/v1/lookup", doubtful, times=1)
    visit("read", text="a dog", to="ja")
    expect(word(page, "dog").locator(".rival")).to_have_text("or やつ")
    expect(page.locator(".wholes .kana")).to_have_text("いぬだ")
    visit("read", text="Minä pidän kahvista ja pullasta")
    expect(page.get_by_role("alert")).to_contain_text("does not look like English")


def test_translations_hide_until_asked_and_for_known_meanings(page, visit, press):
    visit("read", text="They play chess. They play the violin.")
    page.get_by_label("hide translations").check()
    page.reload()
    word(page, "play").first.click()
    expect(page.locator(".gloss:not(.rival):visible")).to_have_text(["pelaavat"])
    press("Mark as known play")
    page.get_by_label("hide translations").uncheck()
    expect(word(page, "play").locator(".gloss:not(.rival):visible")).to_have_text(["soittavat"])
    known = {"from": "en", "to": "fi", "word": "play", "translation": "pelata"}
    assert json.loads(page.evaluate("localStorage['xdgdict.known']")) == {
        "version": 1,
        "words": [known],
    }
    visit("saved")
    press("Unmark play → pelata")
    expect(page.locator(".known")).to_have_count(0)


def test_only_a_local_voice_speaks(page, visit, press):
    visit("read", text="a dog", to="ja", word=1)
    expect(page.locator(".card")).to_be_visible()
    page.evaluate("""() => {
        window.SpeechSynthesisUtterance = function (text) { this.text = text };
        speechSynthesis.speak = ({ text, lang }) => (window.said = [text, lang]);
        speechSynthesis.getVoices = () =>
            [{ lang: "en-US", localService: false }, { lang: "ja-JP", localService: true }];
        speechSynthesis.dispatchEvent(new Event("voiceschanged"));
    }""")
    expect(page.locator(".speak:visible")).to_have_text(["Say 犬"])
    press("Say 犬")
    assert page.evaluate("said") == ["いぬ", "ja-JP"]


def test_files_become_the_text_that_their_reader_sees(page, visit):
    visit("read")
    script = """async (files) => {
        const { textOf } = await import("./static/read/opening.js");
        const read = ([name, bytes]) => textOf(new File([new Uint8Array(bytes)], name));
        return Promise.all(files.map((file) => read(file).catch((error) => error.message)));
    }"""
    texts = page.evaluate(script, [[name, list(data)] for name, (data, _) in FILES.items()])
    assert texts == [text for _, text in FILES.values()]


def test_a_long_file_in_a_code_page_is_read_in_parts(page, visit, press):
    visit("read")
    data = f"A café{' ' * 1990}A dog.".encode("cp1252")
    page.locator("[name=file]").set_input_files({"name": "a.txt", "mimeType": "", "buffer": data})
    expect(page.get_by_role("alert")).to_contain_text("a.txt is not in UTF-8")
    press("Open as Western")
    expect(word(page, "café")).to_be_visible()
    page.get_by_role("button", name="Next").first.click()
    expect(word(page, "dog")).to_be_visible()
    page.go_back()
    expect(page.get_by_label("Part").first).to_have_value("Part 1 of 2")
