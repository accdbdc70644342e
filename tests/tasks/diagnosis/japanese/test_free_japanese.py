import pytest

WRONG_PARTICLES = {
    "図書館に勉強します。": "図書館で勉強します。",
    "兄は東京で住んでいます。": "兄は東京に住んでいます。",
    "昨日友達を会いました。": "昨日友達に会いました。",
    "毎朝バスを乗ります。": "毎朝バスに乗ります。",
    "私は猫を好きです。": "私は猫が好きです。",
    "急にドアを閉まりました。": "急にドアが閉まりました。",
    "母は電気が消しました。": "母は電気を消しました。",
    "静かの部屋で寝ます。": "静かな部屋で寝ます。",
    "兄は同僚を結婚しました。": "兄は同僚と結婚しました。",
    "私わ学生です。": "私は学生です。",
    "私がは学生です。": "私は学生です。",
}
MISSING = {
    "私学校に行きます。": "私は学校に行きます。",
    "私は毎晩本読みます。": "私は毎晩本を読みます。",
}
EXTRA = {
    "赤いの車を買いました。": "赤い車を買いました。",
    "昨日読んだの本は面白い。": "昨日読んだ本は面白い。",
    "私は毎日に学校へ行きます。": "私は毎日学校へ行きます。",
}
FORMS = {
    "手紙を書きてください。": "手紙を書いてください。",
    "水を飲みた。": "水を飲んだ。",
    "本を読んて寝た。": "本を読んで寝た。",
    "学校に行くます。": "学校に行きます。",
    "今日は行きない。": "今日は行かない。",
    "家に帰ます。": "家に帰ります。",
    "パンを食べります。": "パンを食べます。",
    "この部屋はきれいくない。": "この部屋はきれいではない。",
    "きれいかった": "きれいだった",
    "この本は高いでした。": "この本は高かったです。",
    "高いだと思う。": "高いと思う。",
    "天気がいくない。": "天気がよくない。",
    "昨日は行きませんかった。": "昨日は行きませんでした。",
}
EMPATHY = {
    "友達が私に本をあげた。": "友達が私に本をくれた。",
    "先生が私の娘に英語を教えてあげました。": "先生が私の娘に英語を教えてくれました。",
    "私は友達に花をくれた。": "私は友達に花をあげた。",
}
ERRORS = [
    (kind, *pair)
    for kind, pairs in {
        "wrong_connective": WRONG_PARTICLES | EXTRA,
        "missing_connective": MISSING,
        "wrong_inflection": FORMS,
        "inappropriate_expression": EMPATHY,
    }.items()
    for pair in pairs.items()
]


@pytest.mark.parametrize(("kind", "wrong", "right"), ERRORS)
def test_an_error_is_repaired_and_explained(dictionary, kind, wrong, right):
    [issue] = dictionary.diagnose(wrong, lang="ja").issues
    assert wrong[: issue.start] + issue.replacement + wrong[issue.end :] == right
    assert issue.kind == kind
    assert issue.message
    assert not dictionary.diagnose(right, lang="ja").issues
    assert not dictionary.diagnose(issue.example, lang="ja").issues

    [hint] = dictionary.diagnose(wrong, lang="ja", hint=True).issues
    assert (hint.start, hint.end, hint.replacement) == (issue.start, issue.end, None)
    assert f" {issue.replacement} " not in hint.message.replace(".", " ") or not issue.replacement


@pytest.mark.parametrize(
    "text",
    [
        "公園を歩きます。",
        "友達と会いました。",
        "彼を好きになった。",
        "水が飲みたい。",
        "窓が開けてある。",
        "赤いのをください。",
        "たくさんの人が来た。",
        "電車を降りて歩いた。",
        "修理に千円かかった。",
        "もう話はしたくない。",
        "私は妹に本をあげた。",
        "母は私の友達にお菓子をあげた。",
        "ご飯食べた？",
        "こんにちは！😀",
        "Hello, world.",
    ],
)
def test_silence_on_look_alikes(dictionary, text):
    assert dictionary.diagnose(text, lang="ja").issues == []


def test_several_errors_in_several_sentences(dictionary):
    result = dictionary.diagnose("バスを乗りて、公園に遊びました。\n天気はいいでした。", lang="ja")
    assert result.corrected == "バスに乗って、公園で遊びました。\n天気はよかったです。"


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("ともだちをあいました", "ともだちにあいました"),
        ("てがみを かきて ください", "てがみを かいて ください"),
        ("watashi wa tomodachi o aimashita.", "watashi wa tomodachi ni aimashita."),
        ("akai no kuruma o kaimashita", "akai kuruma o kaimashita"),
        ("ﾊﾞｽを乗ります", "ﾊﾞｽに乗ります"),
    ],
)
def test_repairs_are_written_as_the_learner_writes(dictionary, wrong, right):
    assert dictionary.diagnose(wrong, lang="ja").corrected == right


def test_a_transitive_pair_names_the_other_verb(dictionary):
    [issue] = dictionary.diagnose("急にドアを閉まりました。", lang="ja").issues
    assert "閉める" in issue.message
