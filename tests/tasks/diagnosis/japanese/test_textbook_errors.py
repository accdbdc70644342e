import pytest

import xdgdict

ERRORS = {
    "wrong_connective": """
        だれは来ましたか。 だれが来ましたか。
        これは母は作ったケーキです。 これは母が作ったケーキです。
        父はとった写真はきれいです。 父がとった写真はきれいです。
        雨は降ったら、行きません。 雨が降ったら、行きません。
        田中さんがも来ます。 田中さんも来ます。
        りんごを三つを買いました。 りんごを三つ買いました。
        毎日二時間に勉強します。 毎日二時間勉強します。
        しょうらい医者がなりたいです。 しょうらい医者になりたいです。
        五時まで帰ります。 五時までに帰ります。
        体育館にパーティーがあります。 体育館でパーティーがあります。
        姉はカナダ人に結婚しました。 姉はカナダ人と結婚しました。
    """,
    "missing_connective": """
        これは私かばんです。 これは私のかばんです。
        日本語先生はやさしいです。 日本語の先生はやさしいです。
        いす下にねこがいます。 いすの下にねこがいます。
        りんごみかんを食べます。 りんごとみかんを食べます。
    """,
    "wrong_inflection": """
        あるいてながらはなします。 あるきながらはなします。
        日本語を話しことができます。 日本語を話すことができます。
        泳ぐが好きです。 泳ぐのが好きです。
        寝た前に、歯をみがきます。 寝る前に、歯をみがきます。
        ごはんを食べる後で、さんぽしました。 ごはんを食べた後で、さんぽしました。
        手を洗いから、食べます。 手を洗ってから、食べます。
        写真をとらなくてください。 写真をとらないでください。
        さむいになりました。 さむくなりました。
        部屋がきれいくなりました。 部屋がきれいになりました。
        テストはむずかしいじゃないです。 テストはむずかしくないです。
        これ本は高いです。 この本は高いです。
    """,
    "wrong_verb": """
        私は兄が二人あります。 私は兄が二人います。
        れいぞうこにぎゅうにゅうがいます。 れいぞうこにぎゅうにゅうがあります。
        さむいので、まどを閉まってください。 さむいので、まどを閉めてください。
        かぎを落ちました。 かぎを落としました。
        じゅぎょうが始めました。 じゅぎょうが始まりました。
        ぼうしをきています。 ぼうしをかぶっています。
        バスを取ります。 バスに乗ります。
        薬を食べます。 薬を飲みます。
        その人の名前を知っていません。 その人の名前を知りません。
    """,
    "wrong_counter": """
        うちに犬が二人います。 うちに犬が二匹います。
        ほんをさんまいかいました。 ほんをさんさつかいました。
        いぬがいちひきいます。 いぬがいっぴきいます。
    """,
    "wrong_tense": """
        きのう友だちとテニスをします。 きのう友だちとテニスをしました。
        昨日のテストは難しいです。 昨日のテストは難しかったです。
        あさって国へ帰りました。 あさって国へ帰ります。
    """,
    "missing_negative": """
        お酒はあまり飲みます。 お酒はあまり飲みません。
        百円しかあります。 百円しかありません。
    """,
    "misspelling": """
        まいにちがこうへ行きます。 まいにちがっこうへ行きます。
        ともたちと映画を見ました。 ともだちと映画を見ました。
        がっこうえいきます。 がっこうへいきます。
        ほんおよみます。 ほんをよみます。
        りょりがすきです。 りょうりがすきです。
        サカーが好きです。 サッカーが好きです。
    """,
}
CASES = [
    (kind, *line.split()) for kind, text in ERRORS.items() for line in text.strip().split("\n")
]
LOOK_ALIKES = """
    私は昨日買った本を読みます。 来週の予定を決めました。 昨日から雨が降っています。
    冷蔵庫に魚があります。 あまり高くないホテルに泊まりたいです。
    お金がいります。 漢字が読めなくて困りました。
    ときどき朝ごはんを食べないことがあります。 一週間に三回ジムへ行きます。
    二人で映画を見ました。
    道を曲がると、駅があります。 野菜ジュースを飲みます。 日本語学校で勉強しています。
    私たち学生は毎日勉強します。 帽子を取ってください。 おばさんはびよういんではたらいています。
    五時まで働きます。 全然大丈夫です。 安いとうれしいです。 何か質問はありますか。
    駅の前にバスがあります。
"""


@pytest.mark.parametrize(("kind", "wrong", "right"), CASES)
def test_an_error_is_repaired_and_explained(dictionary, kind, wrong, right):
    found = dictionary.diagnose(wrong, lang="ja")
    [issue] = found.issues
    assert (issue.kind, found.corrected) == (kind, right)
    assert kind in found.checked
    assert not dictionary.diagnose(right, lang="ja").issues
    assert not dictionary.diagnose(issue.example, lang="ja").issues


@pytest.mark.parametrize("text", LOOK_ALIKES.split())
def test_silence_on_look_alikes(dictionary, text):
    assert dictionary.diagnose(text, lang="ja").issues == []


def test_both_repairs_are_offered_and_a_hint_has_neither(dictionary):
    text = "はい。バスを乗って、コップを割れました。"
    found = dictionary.diagnose(text, lang="ja")
    assert found.corrected == "はい。バスに乗って、コップを割りました。"
    [other] = found.issues[1].alternatives
    assert text[: other.start] + other.replacement + text[other.end :] == text.replace(
        "プを", "プが"
    )
    assert dictionary.diagnose(text, lang="ja", hint=True).issues[1].alternatives == []


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        ("ともだちをあいました。", "あう treats ともだち"),
        ("tomodachi o aimashita.", "Use ni, not o: au treats tomodachi"),
        ("ねこが二人います。", "ねこ takes 匹 (ひき)"),
    ],
)
def test_messages_are_in_the_learners_script(dictionary, text, quoted):
    [issue] = dictionary.diagnose(text, lang="ja").issues
    assert quoted in issue.message
    assert issue.example_reading


def test_a_text_without_full_stops_is_checked_to_its_end(dictionary):
    text = "私は毎朝公園で犬と遊びます" * 8 + "へやにねこがあります"
    assert dictionary.diagnose(text, lang="ja").corrected == text.replace("あります", "います")


def test_a_users_entry_changes_diagnosis_and_exercises(dictionary, write):
    mine = xdgdict.Dictionary(
        entries=write("verb COSLEEP act(any)  ja: 添い寝する(そいねする) + [と]")
    )
    text = "母は赤ちゃんに添い寝します。"
    assert "と添い寝" not in dictionary.diagnose(text, lang="ja").corrected
    found = mine.diagnose(text, lang="ja")
    assert found.corrected == "母は赤ちゃんと添い寝します。"
    assert found.issues[0].source.endswith(":1")
    assert mine.diagnose("母は夜に部屋で添い寝します。", lang="ja").issues == []
    exercise = "meaning 添い寝する(そいねする)\n  object 赤ちゃん(あかちゃん)"
    assert mine.generate(exercise=exercise).sentences[0].text.startswith("赤ちゃんと添い寝")


def test_a_users_entry_gives_a_noun_its_verb(write):
    mine = xdgdict.Dictionary(entries=write("verb WEAR act(any, APRON)  ja: 締める(しめる) + [を]"))
    assert mine.diagnose("エプロンを着ます。", lang="ja").corrected == "エプロンを締めます。"
