import pytest

import xdgdict

PAPER = "私の 保母さん 息子に 本で 読み あげる"
SEVEN = {
    "false_modification": "保母さん 私の 息子に 本で 読み あげる",
    "modification_obstacle": "保母さん 私の 息子に 本で 読み あげる",
    "modification_crossover": "保母さん 私の 息子に 本で 読み あげる",
    "missing_connective": "私の 保母さんが 息子に 本で 読み あげる",
    "wrong_connective": "私の 保母さん 息子に 本を 読み あげる",
    "wrong_inflection": "私の 保母さん 息子に 本で 読んで あげる",
    "inappropriate_expression": "私の 保母さん 息子に 本で 読み くれる",
}


@pytest.mark.parametrize(
    "source", [{"exercise": "nurse-reads"}, {"meaning": "The nurse reads a book to my son"}]
)
def test_the_papers_example(dictionary, source):
    found = dictionary.diagnose(PAPER, **source)
    assert len(found.issues) == 7
    assert {
        i.kind: PAPER[: i.start] + i.replacement + PAPER[i.end :] for i in found.issues
    } == SEVEN
    assert found.corrected == "保母さんが私の息子に本を読んでくれる"
    assert all(issue.message and issue.example for issue in found.issues)
    assert dictionary.diagnose("私の息子が保母さんに本を読んでもらう", **source).issues == []


@pytest.mark.parametrize(
    ("text", "corrected"),
    [
        ("私の保母さん息子に本で読みあげる。", "保母さんが私の息子に本を読んでくれる。"),
        (
            "わたしのほぼさんむすこにほんでよみあげる",
            "ほぼさんがわたしのむすこにほんをよんでくれる",
        ),
        (
            "watashi no hobo-san musuko ni hon de yomi ageru.",
            "hobo-san ga watashi no musuko ni hon o yonde kureru.",
        ),
    ],
)
def test_the_papers_example_as_learners_type_it(dictionary, text, corrected):
    found = dictionary.diagnose(text, exercise="nurse-reads")
    assert ({issue.kind for issue in found.issues}, found.corrected) == (set(SEVEN), corrected)


@pytest.mark.parametrize(
    ("exercise", "text"),
    [
        ("nurse-reads", "本は保母さんが息子に読んでくださいます"),
        ("drink-water", "僕は、お水を飲みますよ！"),
        ("drink-water", "ﾐｽﾞｦ ﾉﾑ"),
        ("quiet-town", "Kyōto wa shizuka na machi desu"),
        ("quiet-town", "kyoto ha sizukana mati da"),
        ("three-apples", "リンゴを３つ買いました"),
        ("bread-and-eggs", "卵とパンを買う"),
        ("that-umbrella", "その傘を見せて下さい"),
        ("father-bought-me", "父に自転車を買って貰いました"),
        ("study-in-the-library", "図書館で日本語の勉強をします"),
        ("must-take-medicine", "薬を飲まなきゃいけない"),
        ("probably-rain", "ashita wa, osoraku ame ga furu darō yo."),
        ("mother-is-a-doctor", "はははいしゃです"),
        ("friend-gave-me", "私の友人が本をくれました"),
        ("three-apples", "りんごをさんこかいました"),
        ("faster-than-the-bus", "バスよりも電車の方が速いんだ"),
        ("if-it-rains", "もし雨が降ったら、公園には行きません"),
        ("can-read-kanji", "彼は漢字を読むことができます"),
        ("open-the-window", "窓を開けてくれませんか"),
        ("must-take-medicine", "薬を飲まなきゃ"),
        ("lets-swim", "一緒に海で泳ぎませんか"),
    ],
)
def test_paraphrases_pass(dictionary, exercise, text):
    assert dictionary.diagnose(text, exercise=exercise).issues == []


@pytest.mark.parametrize(
    ("exercise", "text", "kind", "corrected"),
    [
        ("drink-water", "わたしわ みずを のみます", "wrong_connective", "わたしは みずを のみます"),
        ("drink-water", "わたしはまいにちみずをのむ", "unexpected_answer", "わたしはみずをのむ"),
        ("drink-water", "飲みます私は水を。", "word_order", "私は水を飲みます。"),
        ("drink-water", "私は水を", "missing_word", "私は水を飲みます"),
        ("like-cats", "私は猫を好きです", "wrong_connective", "私は猫が好きです"),
        ("was-expensive", "kaban wa takai deshita", "wrong_inflection", "kaban wa takakatta desu"),
        ("quiet-town", "京都は静かの町です", "wrong_inflection", "京都は静かな町です"),
        ("red-flowers", "妹は赤いの花を買った", "wrong_connective", "妹は赤い花を買った"),
        ("who-came", "誰は来ましたか", "wrong_connective", "誰が来ましたか"),
        ("who-came", "誰が来ました", "missing_word", "誰が来ましたか"),
        ("who-came", "dare ga kita", "missing_word", "dare ga kita?"),
        ("cat-in-the-garden", "庭に猫があります", "wrong_word", "庭に猫がいます"),
        ("teachers-umbrella", "それは傘の先生です", "false_modification", "それは先生の傘です"),
        ("this-book", "その本は面白いです", "inappropriate_expression", "この本は面白いです"),
        ("eel-for-me", "僕がうなぎだ", "wrong_connective", "僕はうなぎだ"),
        ("probably-rain", "明日おそらく雨が降るよ", "missing_word", "明日おそらく雨が降るだろうよ"),
        ("not-often", "あまりテレビを見ます", "wrong_inflection", "あまりテレビを見ません"),
        ("to-the-teacher", "宿題をしなかった", "inappropriate_expression", "宿題をしませんでした"),
        ("friend-gave-me", "友達が本をもらった", "inappropriate_expression", "友達が本をくれた"),
        (
            "if-it-rains",
            "雨が降るから公園に行かない",
            "wrong_connective",
            "雨が降ったら公園に行かない",
        ),
    ],
)
def test_one_error_is_one_issue(dictionary, exercise, text, kind, corrected):
    found = dictionary.diagnose(text, exercise=exercise)
    assert ([issue.kind for issue in found.issues], found.corrected) == ([kind], corrected)


@pytest.mark.parametrize(
    ("text", "options", "code"),
    [
        ("水", {}, "unknown_language"),
        ("水", {"exercise": "drink-water", "lang": "en"}, "unknown_language"),
        ("水", {"exercise": "drink-water", "meaning": "I run."}, "conflicting_options"),
        ("水", {"exercise": "drink-watre"}, "unknown_exercise"),
        ("水", {"meaning": "Had he known, he would have left."}, "unclear_meaning"),
        ("水", {"meaning": "I run. You walk."}, "several_sentences"),
        ("。", {"exercise": "drink-water"}, "empty_text"),
        ("水を" * 40, {"exercise": "drink-water"}, "text_too_long"),
    ],
)
def test_bad_requests_name_their_cause(dictionary, text, options, code):
    with pytest.raises(xdgdict.Error) as raised:
        dictionary.diagnose(text, **options)
    assert raised.value.code == code


@pytest.mark.parametrize(
    ("exercise", "text"),
    [
        ("elephants-nose", "象の鼻は長いです"),
        ("three-apples", "りんご三つを買いました"),
        ("three-apples", "りんごを三つ買ってきました"),
        ("must-take-medicine", "薬を飲む必要があります"),
        ("cake-mother-made", "母が作ってくれたケーキを食べました"),
    ],
)
def test_good_japanese_that_does_not_match_gets_no_invented_reason(dictionary, exercise, text):
    found = dictionary.diagnose(text, exercise=exercise)
    [issue] = found.issues
    assert issue.kind == "unexpected_answer"
    assert "not the answer expected" in issue.message
    assert dictionary.diagnose(found.corrected, exercise=exercise).issues == []
    [hint] = dictionary.diagnose(text, exercise=exercise, hint=True).issues
    assert found.corrected not in hint.message


def test_an_exercise_explains_as_free_checking_does(dictionary):
    text = "りんごを三人買いました"
    [free] = dictionary.diagnose(text, lang="ja").issues
    assert dictionary.diagnose(text, exercise="three-apples").issues[0].message == free.message


def test_a_spare_word_is_no_synonym(dictionary):
    written = "word 友人(ゆうじん)\nmeaning 来る(くる)\n  subject 友達(ともだち) = friend"
    assert dictionary.diagnose("友人が来ます", exercise=written).issues
