import pytest

from xdgdict.errors import Error
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.lexicon import Lexicon


@pytest.fixture(scope="module")
def japanese():
    return JapaneseLexicon(Lexicon())


def best(japanese, noun, case, predicate):
    """The English of the reading that asks for the noun most specifically."""
    fits = [
        (fit, pattern.english[0])
        for pattern in japanese.patterns(predicate)
        for slot in pattern.slots
        if slot.case == case and (fit := slot.fit(japanese.classes(noun))) is not None
    ]
    return max(fits, key=lambda pair: pair[0])[1] if fits else None


def test_jmdict_gives_the_commonest_word_first():
    assert jmdict.words("本")[0].readings == ("ほん",)
    assert jmdict.words("本", "モト")[0].spellings[0] == "元"
    assert jmdict.words("開ける", "あける")[0].senses[0].is_transitive
    assert jmdict.words("'; --\ud800") == []


@pytest.mark.parametrize(
    ("noun", "feature"),
    [
        ("原稿", "con/doc"),
        ("バス", "con/tra"),
        ("だれ", "hum/pro"),
        ("手元", "loc/pos"),
        ("いつ", "tim/pro"),
        ("今日", "tim/rel"),
        ("病院", "loc/ins"),
        ("京都", "loc/reg"),
        ("三時半", "tim/tim"),
        ("２時間", "tim/dur"),
        ("500円", "num/pri"),
        ("田中さん", "hum"),
        ("じしょ", "con/doc"),
        ("通勤快速バス", "con/tra"),
        ("ヌヌギャゾ", "any"),
        ("", "any"),
    ],
)
def test_features(japanese, noun, feature):
    assert japanese.feature(japanese.classes(noun)) == feature


def test_readings_and_tags_tell_homographs_apart(japanese):
    assert "hum" in japanese.classes("方", "カタ") - japanese.classes("方", "ほう")
    surname = japanese.classes("森", tags=("名詞", "固有名詞", "人名", "姓"))
    assert "hum" in surname - japanese.classes("森")


def test_a_place_is_not_also_a_thing(japanese):
    assert "con" not in japanese.classes("病院")


@pytest.mark.parametrize(
    ("noun", "case", "predicate", "english"),
    [
        ("眼鏡", "を", "かける", "put on"),
        ("めがね", "を", "掛ける", "put on"),
        ("鍵", "を", "かける", "lock"),
        ("お電話", "を", "かける", "call"),
        ("時間", "を", "かける", "spend"),
        ("それ", "を", "かける", "hang"),
        ("チェロ", "を", "ひく", "play"),
        ("風邪", "を", "ひく", "catch"),
        ("薬", "を", "飲む", "take"),
        ("何", "を", "食べる", "eat"),
        ("ヌヌギャゾ", "を", "食べる", "eat"),
        ("意味", "が", "判る", "understand"),
        ("話", "を", "信ずる", "believe"),
        ("原稿", "を", "送る", "send"),
        ("バス", "を", "送る", None),
        ("友達", "を", "会う", None),
        ("東京", "で", "住む", None),
        ("図書館", "に", "勉強する", None),
        ("七時", "に", "起きる", "get up"),
        ("今日", "に", "起きる", None),
    ],
)
def test_the_noun_chooses_the_reading(japanese, noun, case, predicate, english):
    assert best(japanese, noun, case, predicate) == english


@pytest.mark.parametrize(
    ("verb", "expected"),
    [("開ける", True), ("閉まる", False), ("歩く", False), ("吹く", None), ("耕す", True)],
)
def test_transitivity(japanese, verb, expected):
    assert japanese.transitivity(verb) is expected


def test_pairs_and_politeness(japanese):
    first = {verb: japanese.patterns(verb)[0] for verb in ("消える", "消す", "参る")}
    assert (first["消える"].partner, first["消す"].partner) == ("消す", "消える")
    assert (first["参る"].politeness, first["消す"].politeness) == ("humble", None)


def test_which_nouns_no_joins(japanese):
    def link(first, second):
        return japanese.no_link(japanese.classes(first), japanese.classes(second))

    assert link("原稿", "締め切り").specificity > link("会場", "会議").specificity
    assert link("会議", "様子").place.file == "entries/japanese/links.patterns"
    assert link("原稿", "いつ") is None


def test_the_users_files_come_first(write):
    write("con/sweet = candy.n.01", "mine.features")
    write("noun FUDGE food() ja: ヌヌギャゾ", "mine.entries")
    text = "nouns hum = 原稿\n贈る/送る(おくる) N[con/sweet]は(を) + N[tim]までに!! + V = treat"
    japanese = JapaneseLexicon(Lexicon([write(text, "mine.patterns", "utf-16")]))
    mine = japanese.patterns("送る")[0]
    topic, deadline = mine.slots
    assert (mine.is_user, mine.place.line, mine.english) == (True, 2, ("treat",))
    assert (topic.case, topic.particle, topic.classes) == ("を", "は", ("con/sweet",))
    assert (deadline.required, deadline.adjacent, topic.required) == (True, True, False)
    assert topic.fit(japanese.classes("ヌヌギャゾ")) == 2
    assert japanese.feature(japanese.classes("原稿")) == "hum"


def test_a_mistake_stops_japanese_but_not_english(write):
    lexicon = Lexicon([write("送る(おくる) [hmu]が", "mine.patterns")])
    assert "con/doc" not in lexicon.ontology.parents
    with pytest.raises(Error, match=r"mine\.patterns:1:10: unknown class 'hmu'"):
        JapaneseLexicon(lexicon)
