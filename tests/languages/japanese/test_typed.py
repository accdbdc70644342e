import random
import unicodedata
from itertools import pairwise

import pytest

from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.typed import read, spellings

pytest.importorskip("sudachipy")

TYPED = """
ともだちにほんをあげます = 友達に本をあげます
わたしはにほんにいきます = 私は日本に行きます
わたしは まいにち がっこうへ いきます。 = 私は毎日学校へ行きます。
わたしはアメリカじんです = 私はアメリカ人です
日本ごをはなす = 日本語を話す
私はほんを読む = 私は本を読む
こーひーをのみます = コーヒーを飲みます
えんぴつをさんぼんください = 鉛筆を三本ください
3じにあいましょう = 3時に会いましょう
Watashi wa Tōkyō e ikimasu. = 私は東京へ行きます。
watasi ha tôkyô he ikimasu = 私は東京へ行きます
toukyou to tookyoo to tokyo = 東京と東京と東京
Konnichiwa, Tanaka-san! = こんにちは、田中さん！
kon'ya shimbun o yomimasu = 今夜新聞を読みます
konya koohii to pan wo kaimasu = 今夜コーヒーとパンを買います
watashiwagakuseidesu = 私は学生です
WATASHI WA GAKUSEI DESU = 私は学生です
ｔｅｒｅｂｉ ｏ ｍｉｒｕ = テレビを見る
John-san wa iPhone o kaimashita = JohnさんはiPhoneを買いました
Maira-san wa ra-men ga suki desu = マイラさんはラーメンが好きです
watashi wa 学生 desu = 私は学生です
このgameは面白い😀 = このgameは面白い😀
ﾃﾚﾋﾞを見る = テレビを見る
ﾜﾀｼﾊｶﾞｸｾｲﾃﾞｽ = 私は学生です
か゛っこうへいく = 学校へ行く
"""

MISTAKES = """
てがみをかきてください = 手紙を書きてください
tegami o kakite kudasai = 手紙を書きてください
このほんはたかいでした = この本は高いでした
このへやはきれいくないです = この部屋はきれいくないです
しずかのへやでべんきょうします = 静かの部屋で勉強します
ともだちをあいました = 友達を会いました
わたしわがくせいです = 私わ学生です
"""


def flat(text):
    return [morpheme for sentence in read(text) for morpheme in sentence]


@pytest.mark.parametrize("line", [*TYPED.strip().splitlines(), *MISTAKES.strip().splitlines()])
def test_spelling(line):
    typed, spelt = line.split(" = ")
    assert "".join(m.surface for m in flat(typed)) == spelt


@pytest.mark.parametrize(
    ("text", "pieces"),
    [
        ("😀 Tōkyō e itta", "😀 Tōkyō e it ta"),
        ("ﾃﾚﾋﾞをみた", "ﾃﾚﾋﾞ を み た"),
        ("sanbyaku en desu", "sanbyaku en desu"),
        ("\ufeffほんを\u200bよむ", "ほん を よむ"),
    ],
)
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_offsets_point_into_what_was_typed(text, pieces, form):
    text = unicodedata.normalize(form, text)
    assert [text[m.start : m.end] for m in flat(text)] == unicodedata.normalize(
        form, pieces
    ).split()


def test_ordinary_text_is_left_to_sudachi():
    text = "彼はそれをしなければならないと言っていたが、電話をかけるのを忘れた。"
    assert flat(text) == morphemes(text)


def test_sentences():
    text = "「行こう。」と言った。「何？」「3.5キロ！」\n雨\nHai. Sou desu."
    found = [text[sentence[0].start : sentence[-1].end] for sentence in read(text)]
    assert found == [
        "「行こう。」と言った。", "「何？」", "「3.5キロ！」", "雨", "Hai.", "Sou desu."
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("天気がよさそうだ", "天気 が よい そう だ"),
        ("是非を論ぜぬ", "是非 を 論ずる ぬ"),
        ("捨ててロープを使う", "捨てる て ロープ を 使う"),
        ("名前をググってみた", "名前 を ググる て みる た"),
        ("彼はズビョらない", "彼 は ズビョる ない"),
        ("トムって誰", "トム って 誰"),
    ],
)
def test_hard_forms(text, lemmas):
    assert [m.lemma for m in flat(text)] == lemmas.split()


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("私は明日日本で何をする", "わたしはあしたにほんでなにをする"),
        ("三本と6本と4本", "さんぼんとろっぽんとよんほん"),
        ("四月二十日の9時10分", "しがつはつかのくじじゅっぷん"),
        ("3,800円", "さんぜんはっぴゃくえん"),
    ],
)
def test_readings(text, reading):
    assert "".join(m.reading for m in morphemes(text)) == reading


def test_text_longer_than_sudachi_takes():
    text = "日本語の本を読み" * 2500
    assert "".join(m.surface for m in flat(text)) == text


def test_any_text_is_covered_in_order():
    chance = random.Random(0)
    pieces = [*"あんっょーをはカｶﾞ本3。.「」?-'ōnA \n\u3099😀ﷺ…㍿", "kyo", "wa", "ググ", "った"]
    for _ in range(300):
        text = "".join(chance.choices(pieces, k=chance.randint(0, 10)))
        found = flat(text)
        assert all(m.surface.strip() and m.start < m.end for m in found), text
        assert all(a.end <= b.start or a.end == b.end for a, b in pairwise(found)), text
        covered = {at for m in found for at in range(m.start, m.end)}
        left = [character for at, character in enumerate(text) if at not in covered]
        assert not "".join(left).strip(" \n-'"), text
        assert spellings(text)


@pytest.mark.parametrize(
    "line",
    [
        "genkou 原稿",
        "shimekiri 締め切り",
        "itsu いつ",
        "kaijyou 会場",
        "yousu 様子",
        "rokuonshi 録音し",
        "ii いい",
        "okure 遅れ 送れ",
        "yoroshii よろしい",
        "moushikomiyoushi 申込用紙 申し込み用紙",
        "sanji 三時",
        "tanakasan 田中さん",
        "tabemashita 食べました",
        "ともだち 友達",
        "ｺｰﾋｰ コーヒー",
        "手元 手元",
        "iPhone iPhone",
    ],
)
def test_spellings(line):
    word, best, *others = line.split()
    found = [spelling for spelling, _ in spellings(word)]
    assert found[0] == best
    assert set(others) <= set(found)
