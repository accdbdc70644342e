import random

import pytest

from xdgdict.languages.japanese.conjugation import (
    EXPLANATIONS,
    Kind,
    conjugate,
    explain,
    variants,
    word_kind,
)
from xdgdict.languages.japanese.deconjugation import candidates, deconjugate

pytest.importorskip("sudachipy")

KINDS = {
    Kind.GODAN: "読む 書く 泳ぐ 話す 待つ 死ぬ 遊ぶ 買う 帰る 走る 切る 行く ある 問う くださる"
    " いらっしゃる サボる ググる ズビョる わかる 気がつく",
    Kind.ICHIDAN: "食べる 見る 着る 寝る いる できる くれる 信じる 電話をかける",
    Kind.SURU: "する 勉強する コピーする 愛する 察する",
    Kind.ZURU: "論ずる",
    Kind.KURU: "来る くる 持ってくる",
    Kind.ADJECTIVE: "高い いい よい ない かわいい かっこいい よろしい 食べたい",
    Kind.COPULA: "静か きれい 嫌い 学生 いつ 向こう 一つ 違い",
}

FORMS = """
読む polite past = 読み まし た
読む past negative polite = 読み ませ ん でし た
読む past negative = 読ま なかっ た
読む te = 読ん で
読む tara = 読ん だら
読む ba = 読め ば
読む potential negative = 読め ない
読む volitional = 読もう
読む polite volitional = 読み ましょう
読む progressive polite = 読ん で い ます
読む て+くれる past = 読ん で くれ た
読む negative request = 読ま ない で ください
読む negative imperative = 読む な
読む negative ba = 読ま なけれ ば
読む desire negative polite = 読み たく ない です
読む past conjecture polite = 読ん だ でしょう
買う negative = 買わ ない
泳ぐ past = 泳い だ
食べる causative passive negative past = 食べ させ られ なかっ た
行く te = 行っ て
持っていく past = 持っていっ た
ある negative past = なかっ た
ある negative polite = あり ませ ん
問う past = 問う た
くださる polite = ください ます
いらっしゃる imperative = いらっしゃい
くれる imperative = くれ
来る negative = 来 ない
くる negative = こ ない
くる ba = くれ ば
来る imperative = 来い
する passive = さ れる
勉強する potential polite = 勉強でき ます
愛する negative = 愛さ ない
論ずる literary-negative = 論ぜ ぬ
論ずる polite = 論じ ます
ググる te = ググっ て
高い negative polite = 高く ない です
高い polite past = 高かっ た です
高い adverbial = 高く
強い seeming = 強 そう だ
いい seeming polite = よさ そう です
いい negative = よく ない
ない seeming attributive = なさ そう な
かわいい past = かわいかっ た
かっこいい te = かっこよく て
いつ polite = いつ です
静か = 静か だ
静か attributive = 静か な
静か adverbial = 静か に
静か conjecture = 静か だろう
きれい negative = きれい で は ない
学生 polite negative past = 学生 で は あり ませ ん でし た
"""


@pytest.mark.parametrize("kind", KINDS)
def test_kinds(kind):
    assert [word for word in KINDS[kind].split() if word_kind(word) is not kind] == []


@pytest.mark.parametrize("line", FORMS.strip().splitlines())
def test_forms(line):
    asked, pieces = line.split(" = ")
    lemma, *steps = asked.split()
    assert conjugate(lemma, steps) == pieces.split()


def test_a_given_kind_decides():
    assert conjugate("かえる", ["te"], "godan") == ["かえっ", "て"]
    assert conjugate("かえる", ["te"], Kind.ICHIDAN) == ["かえ", "て"]
    assert conjugate("録音", ["te"], Kind.SURU) == ["録音し", "て"]


def test_variants():
    said = {"".join(pieces) for pieces in variants("学生", ["polite", "negative"])}
    assert said == {f"学生{wa}{no}" for wa in ("では", "じゃ") for no in ("ありません", "ないです")}


@pytest.mark.parametrize(
    "asked",
    ["高い passive", "学生 imperative", "読む past causative", "読む te polite past", "読む x"],
)
def test_impossible_steps(asked):
    lemma, *steps = asked.split()
    with pytest.raises(ValueError, match=steps[-1]):
        conjugate(lemma, steps)


@pytest.mark.parametrize(
    "line",
    [
        "送れ 送る imperative",
        "録音し 録音する stem",
        "論ぜぬ 論ずる literary-negative",
        "よさそうだ よい seeming",
        "よさそう よい seeming stem",
        "食べさせられなかった 食べる causative passive negative past",
        "食べちゃった 食べる て+しまう past",
        "読んでます 読む progressive polite",
        "読めない 読む potential negative",
        "来なかった 来る negative past",
        "します する polite",
        "いらっしゃいませんでした いらっしゃる polite negative past",
        "ググった ググる past",
        "好きだ 好き",
        "静かじゃない 静か negative",
        "高かったです 高い polite past",
        "遅れる 遅れる",
    ],
)
def test_likeliest_reading(line):
    text, lemma, *steps = line.split()
    best = deconjugate(text)[0]
    assert (best.lemma, list(best.steps)) == (lemma, steps)


def test_every_form_comes_back():
    chance = random.Random(1)
    words = [(word, kind) for kind, listed in KINDS.items() for word in listed.split()]
    tried = 0
    while tried < 400:
        lemma, kind = chance.choice(words)
        steps = chance.sample(list(EXPLANATIONS), chance.randint(0, 2))
        if "polite" not in steps and chance.random() < 0.3:
            steps.append("polite")
        if {"passive", "potential"} <= set(steps):
            continue
        for text in map("".join, variants(lemma, steps, kind)):
            tried += 1
            assert (lemma, kind) in [found[:2] for found in candidates(text)], (text, steps)


def test_any_auxiliary_is_explained():
    assert "まいる" in explain("て+まいる")
