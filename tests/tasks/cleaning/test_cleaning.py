import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import xdgdict
from xdgdict.cli import main
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.cleaning.steps import cleaned


@pytest.fixture(scope="module")
def read(no_imports):
    """The clean text, with | where a sentence is made to end."""
    lexicon = Lexicon()

    def read(text):
        blocks = (" ".join(block.split()) for block in cleaned(text, lexicon).text.split("\n\n"))
        return "|".join(filter(None, blocks))

    return read


@pytest.mark.parametrize(
    ("pasted", "clean"),
    [
        ("an impor-\r\ntant deci-\n  sion", "an important decision"),
        (
            "a well-\nknown anti-\nAmerican mother-\nin-law",
            "a well-known anti-American mother-in-law",
        ),
        ("the govern-\nment", "the government"),
        ("a \x1b[32mgreen\x1b[0m light", "a green light"),
        ("the govern- ment, pre- and post-war", "the government, pre- and post-war"),
        ("vio\u200blin, vio\u00ad\nlin, ﬁsh", "violin, violin, fish"),
        ("the violin¹ and viola.[2][note 3] 5 m² more", "the violin and viola. 5 m² more"),
        ('<p>a <a href="x>y">vio&shy;lin</a><sup>1</sup> &amp; bow</p>Next', "a violin & bow|Next"),
        ("Dear <name>, 1 < 2 > 0 at <a@b.fi>", "Dear <name>, 1 < 2 > 0 at <a@b.fi>"),
        ("**Play [the *viola*](http://a.fi/x_(y))** `now`", "Play the viola now"),
        ("2 * 3 * 4 and snake_case_name", "2 * 3 * 4 and snake_case_name"),
        ("To do\n- buy\n  milk\n• sleep\n## Next ##\nwake up", "To do|buy milk|sleep|Next|wake up"),
        ("1. buy milk\n2) sleep", "buy milk|sleep"),
        ("It is on page\n12. Read it.", "It is on page 12. Read it."),
        (
            "Weather report\nRain falls all over the country.",
            "Weather report|Rain falls all over the country.",
        ),
        (
            "Yesterday we went and saw\nJohn at the station.",
            "Yesterday we went and saw John at the station.",
        ),
        ("⽇本の⻑い⼾", "日本の長い戸"),
        ("｜お天気《おてんき》と猫《ねこ》［＃注］と《本》", "お天気と猫と《本》"),
        ("<ruby>猫<rp>(</rp><rt>ねこ</rt><rp>)</rp></ruby>だ", "猫だ"),
    ],
)
def test_what_is_read(read, pasted, clean):
    assert read(pasted) == clean


@pytest.mark.parametrize(
    ("pasted", "sentences"),
    [
        ("私は図書\n館で本を読みま\nした。", 1),
        ("眼鏡を\r\nかけた。", 1),
        ("猫が好きです\n犬も好きです", 2),
        ("雨が降った\n傘がない", 2),
        ("今日の天気\n東京は晴れです。", 2),
        ("・りんごを買う\n・本を読む", 2),
    ],
)
def test_japanese_lines(dictionary, pasted, sentences):
    pytest.importorskip("sudachipy")
    assert len(dictionary.lookup(pasted).sentences) == sentences


def test_offsets_are_into_what_was_sent(dictionary):
    pasted = "<h1>News</h1>She <b>plays</b> the vio-\nlin¹."
    result, plain = dictionary.lookup(pasted), dictionary.lookup("News\n\nShe plays the violin.")
    assert [t.text for t in result.tokens] == ["News", "She", "plays", "the", "vio-\nlin", "."]
    assert all(pasted[t.start : t.end] == t.text for t in result.tokens)
    assert [t.translations for t in result.tokens] == [t.translations for t in plain.tokens]
    one = dictionary.lookup(pasted, at=pasted.index("lin"))
    assert (one.tokens[one.focus].lemma, one.sentences) == ("violin", result.sentences[1:])


def test_a_repair_loses_no_markup(dictionary):
    pasted = "<p>John went <b>to</b> there.</p>"
    result = dictionary.diagnose(pasted, lang="en")
    [issue] = result.issues
    assert result.corrected == pasted[: issue.start] + issue.replacement + pasted[issue.end :]
    assert result.corrected.replace(" ", "") == "<p>Johnwent<b></b>there.</p>"


def test_other_repairs_point_into_what_was_sent(dictionary):
    pytest.importorskip("sudachipy")
    pasted = "<p>コップを\n割れました。</p>"
    [other] = dictionary.diagnose(pasted, lang="ja").issues[0].alternatives
    repaired = pasted[: other.start] + other.replacement + pasted[other.end :]
    assert repaired == pasted.replace("を", "が")


PIECES = ["a", "vio", "猫", "を", " ", "\n", "-", "- ", "# ", "1. ", "*", "<b>", "<br>", "&amp;"]
PIECES += ["[1]", "¹", "《ね》", "\r", "\u200b", "00:01.0 --> 00:02.0", "[a](b)", "。", "|"]


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=20), min_size=20, max_size=20))
def test_any_layout_keeps_its_offsets_in_order(dictionary, texts):
    for pieces in texts:
        text = cleaned("".join(pieces) + "\n\nx", dictionary._lexicon)
        starts = text.spans[:, 0].tolist()
        assert (len(starts), starts) == (len(text.text), sorted(starts))


FILES = {
    "a.txt": "Music\n\nShe plays the vio-\nlin. We sing.\n",
    "a.md": "--- \nx: y\n--- \n# Music\n\nShe *plays* the\nviolin.\n\n"
    "```\ncode\n```\n\n| We sing. |\n|---|\n",
    "a.html": "<html><head><title>T</title></head><h1>Music</h1><p>She plays\n\n the <x-y>violin"
    "</x-y>.<script>a<b</script><p>We sing.",
    "a.srt": "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}Music\r\n\r\n"
    "2\r\n00:00:02,000 --> 00:00:03,000"
    "\r\n<i>She plays</i>\r\n\r\n3\r\n00:00:03,000 --> 00:00:04,000\r\n"
    "the violin.\r\n- We sing.\r\n",
    "a.vtt": "WEBVTT\nKind: captions\n\nNOTE by\nus\n\n"
    "intro\n00:01.000 --> 00:02.000 line:0\nMusic\n\n"
    "00:02.000 --> 00:03.000\n<v Ann>She plays <00:02.500><c.loud>the violin.</c> We sing.\n",
}


@pytest.mark.parametrize("name", FILES)
def test_a_whole_file(write, capsys, dictionary, monkeypatch, name):
    monkeypatch.setattr("xdgdict.Dictionary", lambda entries: dictionary, raising=False)
    path = write(FILES[name], name, "utf-16") / name
    assert main(["lookup", "--input", str(path), "--whole", "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    lemmas = " ".join(token["lemma"].lower() for token in result["tokens"])
    assert (lemmas, len(result["sentences"])) == ("music she play the violin . we sing .", 3)
    assert all(FILES[name][t["start"] : t["end"]] == t["text"] for t in result["tokens"])


def test_a_document_may_be_longer_than_a_text(dictionary):
    document = xdgdict.Document("It rains. " * 2000 + "We sing.")
    assert dictionary.lookup(document, at=20_003).sentences[0].start == 20_000


def test_a_page_is_read_in_the_encoding_that_it_declares():
    page = "<html><meta charset=shift_jis><p>猫がいる".encode("shift_jis")
    assert xdgdict.Document.from_bytes(page, "-").text.endswith("猫がいる")


def test_markup_alone_is_no_text(dictionary):
    with pytest.raises(xdgdict.Error, match="nothing but markup"):
        dictionary.lookup("<p></p>")


@pytest.mark.parametrize(
    ("sentence", "text", "lemma"),
    [
        ("My mother-in-law is kind.", "mother", "anoppi"),
        ("Both sons-in-law came.", "sons", "vävy"),
        ("Dr. Brown is here.", "Brown", "Brown"),
        ("I met Mrs Rose Baker.", "Baker", "Baker"),
        ("The doctor bought a brown coat.", "brown", "ruskea"),
    ],
)
def test_hyphenated_words_and_names_after_titles(word, sentence, text, lemma):
    assert word(sentence, text).translations[0].lemma == lemma


def test_a_hyphenated_noun_with_no_entry_is_still_one_word(dictionary):
    tokens = dictionary.lookup("He is a jack-of-all-trades or a man-of-war.").tokens
    [carrier] = [token for token in tokens[-6:-1] if token.part_of is None]
    assert carrier.synset is not None
