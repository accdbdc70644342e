import json

import pytest

import xdgdict
from server.complete import FIGURE_1
from xdgdict.cli import main


def texts(result):
    return [candidate.text for candidate in result.candidates]


@pytest.mark.parametrize(
    ("romaji", "script", "sentence"),
    [
        ("genkou shimekiri itsu", "原稿 締め切り いつ", "原稿の締め切りはいつですか"),
        (
            "kaijyou kaigi yousu rokuonshi ii",
            "会場 会議 様子 録音し いい",
            "会場で会議の様子を録音してもいいですか",
        ),
        (
            "genkou itsu okure yoroshii",
            "原稿 いつ 送れ よろしい",
            "原稿はいつまでに送ればよろしいですか",
        ),
    ],
)
def test_the_papers_sentences(dictionary, romaji, script, sentence):
    for words in (romaji, script):
        assert sentence in texts(dictionary.complete(words, polite=True, question=True))[:3]


def test_each_phrase_has_its_function_words_and_reason(dictionary):
    best = dictionary.complete(["妹", "手紙", "書く"]).candidates[0]
    assert best.text == "".join(phrase.text for phrase in best.phrases)
    _, letter, verb = best.phrases
    assert (letter.word, letter.function_words) == ("手紙", ["を"])
    assert letter.pattern.endswith("を 書く")
    assert "con/doc" in letter.because
    assert ".patterns:" in letter.source
    assert (verb.text, verb.function_words) == ("書きます", ["ます"])


@pytest.mark.parametrize(
    ("words", "options", "sentence"),
    [
        ("水 飲む", {}, "水を飲みます"),
        ("水 飲む", {"polite": False}, "水を飲む"),
        ("水 飲む", {"past": True, "question": True}, "水を飲みましたか"),
        ("水 飲む", {"polite": False, "question": True}, "水を飲む？"),
        ("水 飲んだ", {}, "水を飲んだ"),
        ("水 飲んだ", {"polite": True}, "水を飲みました"),
        ("水 飲みました", {"past": False}, "水を飲みます"),
        ("水 飲みたい", {"past": True, "negative": True}, "水を飲みたくなかった"),
        ("宿題 する", {}, "宿題をします"),
        ("家 いる", {}, "家にいます"),
        ("警察 知らせる", {}, "警察に知らせます"),
        ("これ 最短ルートです", {}, "これは最短ルートです"),
        ("彼 学生", {"negative": True, "past": True}, "彼は学生ではありませんでした"),
        ("海 きれい", {"past": True, "polite": False}, "海はきれいだった"),
        ("どこ 行く", {}, "どこへ行きますか"),
        ("静か 部屋", {}, "静かな部屋です"),
        ("早い 起きる", {}, "早く起きます"),
        ("映画 見る 行く", {}, "映画を見に行きます"),
        ("手 洗う ご飯 食べる", {}, "手を洗ってご飯を食べます"),
        ("本 読ん 寝る", {}, "本を読んで寝ます"),
        ("ねこ さかな たべる", {}, "猫は魚を食べます"),
        ("ケーキ🎂 作る👍🏽", {}, "ケーキを作ります"),
        ("ｺｰﾋｰ、飲む。", {}, "コーヒーを飲みます"),
    ],
)
def test_endings_and_joining(dictionary, words, options, sentence):
    assert sentence in texts(dictionary.complete(words, count=3, **options))


@pytest.mark.parametrize("words", ["原稿 す", "原稿 つ", "す 読む", "です"])
def test_scraps_of_words_still_get_a_phrase_each(dictionary, words):
    assert [p.word for p in dictionary.complete(words).candidates[0].phrases][1:] == words.split()[
        1:
    ]


def test_no_verb_gets_two_objects(dictionary):
    candidates = dictionary.complete("パン ケーキ 食べる", count=20).candidates
    objects = [[p.function_words == ["を"] for p in c.phrases].count(True) for c in candidates]
    assert max(objects[:10]) == 1
    assert [c.score for c in candidates] == sorted((c.score for c in candidates), reverse=True)


def test_a_users_pattern_decides(dictionary, write):
    mine = xdgdict.Dictionary(entries=write("遊ぶ(あそぶ)  [loc]から = play", "mine.patterns"))
    assert texts(dictionary.complete("公園 遊ぶ"))[0] == "公園で遊びます"
    best = mine.complete("公園 遊ぶ").candidates[0]
    assert best.text == "公園から遊びます"
    assert best.phrases[0].source.endswith("mine.patterns:1")


def test_figure_1(dictionary):
    """The recogniser liked を and も better than の."""
    assert texts(dictionary.complete(lattice=FIGURE_1))[0] == "原稿の締め切りはいつですか"


def test_recognition_scores_decide_between_sound_sentences(dictionary):
    def best(ni, e):
        place = {"words": {"学校": 1}, "function_words": {"ni": ni, "e": e, "ga": 5}}
        verb = {"words": {"行く": 1}, "function_words": {"mashita": 1}}
        return texts(dictionary.complete(lattice=[place, verb]))[0]

    assert (best(9, 1), best(1, 9)) == ("学校に行きました", "学校へ行きました")


def test_pruning_finds_a_sentence_below_the_likeliest_words(dictionary):
    """ば can follow none of the seven nouns that were heard best."""
    heard = dict.fromkeys(["傘", "駅", "窓", "卵", "椅子", "時計", "切手"], 9) | {"急げ": 1}
    lattice = [{"words": heard, "function_words": {"ba": 1}}, {"words": {"間に合います": 1}}]
    assert texts(dictionary.complete(lattice=lattice)) == ["急げば間に合います"]


def test_an_omitted_verb(dictionary):
    verbs = dictionary.complete("申込用紙 手元").verbs
    assert {"ある", "持つ"} <= {verb.verb for verb in verbs}
    assert "飲む" in [verb.verb for verb in dictionary.complete("コーヒー").verbs[:3]]
    assert not dictionary.complete("コーヒー 飲む").verbs


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ({}, "bad_request"),
        ({"words": ["猫"], "lattice": FIGURE_1}, "bad_request"),
        ({"words": []}, "empty_text"),
        ({"words": "。 ！"}, "empty_text"),
        ({"words": [1]}, "bad_words"),
        ({"words": ["猫"] * 31}, "too_many_words"),
        ({"words": "猫" * 101}, "word_too_long"),
        ({"words": "猫", "count": 0}, "bad_count"),
        ({"words": "行こう", "past": True}, "no_such_form"),
        ({"lattice": {"words": {}}}, "bad_lattice"),
        ({"lattice": [{"word": {"猫": 1}}]}, "bad_lattice"),
        ({"lattice": [{"words": {"猫": 0}}]}, "bad_lattice"),
        ({"lattice": [{"words": dict.fromkeys("一二三四五六七八九十百", 1)}]}, "lattice_too_large"),
        ({"lattice": [{"words": {"猫": 1}, "function_words": {"bekika": 1}}]}, "no_sentence"),
    ],
)
def test_bad_input_names_its_cause(dictionary, arguments, code):
    with pytest.raises(xdgdict.Error) as caught:
        dictionary.complete(**arguments)
    assert caught.value.code == code


def test_the_command_and_the_route_agree(dictionary, write, capsys):
    client = xdgdict.create_app().test_client()
    assert main(["complete", "水", "飲む", "--past", "--no-polite", "--json"]) == 0
    body = {"words": ["水", "飲む"], "past": True, "polite": False}
    assert json.loads(capsys.readouterr().out) == client.post("/v1/complete", json=body).json

    lattice = write(json.dumps({"lattice": FIGURE_1}), "figure.json", "utf-16") / "figure.json"
    assert main(["complete", "--lattice", str(lattice)]) == 0
    assert "原稿の締め切りはいつですか" in capsys.readouterr().out.splitlines()[0]


@pytest.mark.parametrize(
    ("words", "ending"),
    [
        ("日本語 話す できる", "日本語を話すことができます"),
        ("泳ぐ 好き", "泳ぐのが好きです"),
        ("部屋 静か きれい", "静かできれいです"),
        ("店 安い おいしい", "安くておいしいです"),
        ("東京 大阪 新幹線 行く", "東京から大阪まで新幹線で行きます"),
        ("九時 五時 働く", "九時から五時まで働きます"),
        ("昨日 図書館 本 借りる", "本を借りました"),
        ("昨日 買った 本 読む", "本を読みます"),
        ("来週 スウェーデン 対戦する", "スウェーデンと対戦します"),
    ],
)
def test_the_words_call_for_their_links(dictionary, words, ending):
    assert texts(dictionary.complete(words, count=1))[0].endswith(ending)


def test_no_candidate_repeats_a_case_that_the_verb_takes_once(dictionary):
    for candidate in dictionary.complete("母 花 あげる", count=20).candidates:
        mother, flower, _ = (phrase.function_words for phrase in candidate.phrases)
        assert mother[:1] != flower[:1] or mother[:1] not in (["に"], ["を"], ["が"])
    assert "七時に学校に行きます" in texts(dictionary.complete("七時 学校 行く"))


def test_a_users_entry_gives_its_case(write):
    mine = xdgdict.Dictionary(entries=write("verb COSLEEP act(any)  ja: 添い寝する + [と]"))
    best = mine.complete("母 赤ちゃん 添い寝する").candidates[0]
    assert best.phrases[1].function_words == ["と"]
    assert best.phrases[1].source.endswith(":1")
