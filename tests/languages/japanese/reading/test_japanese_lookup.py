import pytest

import xdgdict
from xdgdict.cli import main
from xdgdict.languages.japanese import roles
from xdgdict.languages.japanese.reading import dependencies

pytest.importorskip("sudachipy")


@pytest.fixture(scope="module")
def token(word):
    return lambda sentence, text, **options: word(sentence, text, source="ja", **options)


def best(token):
    return token.translations[0]


@pytest.mark.parametrize(
    ("sentence", "lemmas", "noun", "sense"),
    [
        ("母に電話をかける", {"call"}, "電話", "call"),
        ("祖父は眼鏡をかける", {"wear", "put on"}, "眼鏡", "glasses"),
        ("ドアに鍵をかける", {"lock"}, "鍵", "lock"),
        ("料理に時間をかける", {"spend"}, "時間", "time"),
        ("ドアに鍵がかけられた", {"lock"}, "鍵", "lock"),
        ("昨日かけた電話は長かった", {"call"}, "電話", "call"),
        ("鍵はもうかけました", {"lock"}, "鍵", "lock"),
    ],
)
def test_the_noun_chooses_the_sense(dictionary, sentence, lemmas, noun, sense):
    tokens = dictionary.lookup(f"はい。{sentence}", source="ja").tokens
    [verb] = [t for t in tokens if t.lemma == "かける"]
    assert [tokens[place].text for place in best(verb).decided_by] == [noun]
    assert best(verb).lemma in lemmas
    assert noun in best(verb).because
    assert sense in verb.definition
    assert best(verb).source.startswith("entries/japanese/")


def test_the_chooser_weighs_what_no_pattern_says(token):
    assert best(token("この山は高い", "高い")).lemma in ("high", "tall")
    assert best(token("この時計は高すぎて買えない", "高")).lemma == "expensive"
    assert best(token("駅に到着した", "到着")).lemma in ("arrive", "reach")
    assert best(token("猫が好きです", "好き")).lemma == "like"
    assert "look" not in [own.lemma for own in token("本を探す", "探す").translations]
    assert "possess" in token("車を持っている", "持っ").definition


def test_every_dependent_of_a_predicate_has_a_relation(token):
    assert token("家で一人で食べる", "家").relation == "obl"
    assert set(roles.OF_PREDICATES) <= dependencies._BETWEEN_PHRASES.keys()


def test_an_idiom_needs_no_entry_in_jmdict(write, token):
    mine = xdgdict.Dictionary(entries=write("format 1\nかける  [猫]を!! = bluff\n", "a.patterns"))
    verb = token("猫をかける", "かける", using=mine)
    assert (verb.expression, best(verb).lemma, verb.definition) == ("猫をかける", "bluff", None)


@pytest.mark.parametrize(
    ("sentence", "expression", "members", "english"),
    [
        ("車に気をつけて", "気をつける", ["気", "を"], "careful"),
        ("本当に腹が立った", "腹が立つ", ["腹", "が"], "angry"),
        ("腹がすごく立った", "腹が立つ", ["腹", "が"], "angry"),
        ("日本について話す", "について", ["つい", "て"], "about"),
        ("もう行かなければならない", "なければならない", ["ば", "なら", "ない"], "must"),
    ],
)
def test_an_expression_has_one_translation(dictionary, sentence, expression, members, english):
    tokens = dictionary.lookup(sentence, source="ja").tokens
    [place] = [place for place, t in enumerate(tokens) if t.expression == expression]
    assert english in best(tokens[place]).lemma
    assert [t.text for t in tokens if t.part_of == place] == members
    assert not any(t.translations for t in tokens if t.part_of == place)


@pytest.mark.parametrize(
    ("sentence", "text"),
    [("今日は寒い", "今日"), ("勉強したい", "勉強"), ("彼の本", "彼"), ("彼について行く", "つい")],
)
def test_words_that_only_spell_an_expression_stay_apart(token, sentence, text):
    own = token(sentence, text)
    assert own.part_of is None
    assert own.expression not in ("今日は", "したい", "彼の", "について")


@pytest.mark.parametrize(
    ("sentence", "text", "note"),
    [
        ("この本は私が読みました", "は", "stands for を"),
        ("猫は魚を食べる", "は", "stands for が"),
        ("象は鼻が長い", "は", "theme"),
        ("先生に叱られた", "に", "doer"),
        ("七時に起きる", "に", "time"),
        ("映画を見に行く", "に", "purpose"),
        ("バスで行く", "で", "means of travel"),
        ("公園を歩く", "を", "path"),
        ("犬と猫がいる", "と", "joins nouns"),
        ("母の作った料理", "の", "stands for が"),
        ("雨が降りそうだ", "そう", "looks"),
        ("雨が降るそうだ", "そう", "hearsay"),
        ("野菜を食べさせた", "させ", "causative"),
        ("漢字が読める", "読める", "potential"),
        ("早く帰ろう", "帰ろう", "volitional"),
        ("静かにしろ", "しろ", "imperative"),
        ("全部食べちゃった", "ちゃっ", "completely"),
        ("ご飯食べた？", "ご飯", "を is left out"),
    ],
)
def test_grammar_is_explained(token, sentence, text, note):
    assert note in token(sentence, text).note


@pytest.mark.parametrize(
    ("sentence", "reading"),
    [
        ("私は明日日本へ行く。", "わたし は あした にほん へ いく"),
        ("何を3本買った", "なに を さん ぼん かっ た"),
        ("これは何ですか", "これ は なん です か"),
        ("2010年4月", "にせんじゅう ねん し がつ"),
        ("watakushi wa gakusei desu", "わたくし は がくせい です"),
    ],
)
def test_readings(dictionary, sentence, reading):
    tokens = dictionary.lookup(sentence, source="ja").tokens
    assert " ".join(t.reading for t in tokens if t.reading) == reading


def test_names_and_figures_stand_for_themselves(token):
    assert best(token("森さんが来た", "森")).lemma == "Mori"
    assert best(token("佐藤さんが来た", "佐藤")).lemma == "Sato"
    assert best(token("ヘンリーが来た", "ヘンリー")).lemma == "Henry"
    assert best(token("４８２人が来た", "４８２")).lemma == "482 people"


def test_the_tree_follows_universal_dependencies(dictionary):
    tokens = dictionary.lookup("はい。彼は歴史について古い本を書いた。", source="ja").tokens
    heads = [None if t.head is None else tokens[t.head].text for t in tokens]
    assert [(t.text, t.pos, t.relation, head) for t, head in zip(tokens, heads, strict=True)][
        2:
    ] == [
        ("彼", "PRON", "nsubj", "書い"),
        ("は", "ADP", "case", "彼"),
        ("歴史", "NOUN", "obl", "書い"),
        ("に", "ADP", "case", "歴史"),
        ("つい", "VERB", "fixed", "に"),
        ("て", "SCONJ", "fixed", "に"),
        ("古い", "ADJ", "amod", "本"),
        ("本", "NOUN", "obj", "書い"),
        ("を", "ADP", "case", "本"),
        ("書い", "VERB", "root", None),
        ("た", "AUX", "aux", "書い"),
        ("。", "PUNCT", "punct", "書い"),
    ]


@pytest.mark.parametrize("text", ["ともだちにほんをあげます", "tomodachi ni hon o agemasu"])
def test_typed_text_keeps_its_offsets(dictionary, text):
    tokens = dictionary.lookup(text, source="ja").tokens
    assert all(text[t.start : t.end] == t.text for t in tokens)
    assert [best(t).lemma for t in tokens if t.pos in ("NOUN", "VERB")] == [
        "friend",
        "book",
        "give",
    ]


def test_a_synset_comes_from_an_english_entry(token):
    assert token("バイオリンを弾く", "バイオリン").synset == "04536866-n"
    assert token("バイオリンを弾く", "を").synset is None


def test_a_users_pattern_or_entry_wins(write, token):
    write("format 1\nかける  [電話]を! = ring up\n走る(はしる)  [any]が = dash\n", "mine.patterns")
    mine = xdgdict.Dictionary(entries=write("noun MOGGY animal()  ja: 猫\n"))
    for sentence, text, lemma in [
        ("電話をかける", "かける", "ring up"),
        ("走った", "走っ", "dash"),
        ("猫がいる", "猫", "moggy"),
    ]:
        own = best(token(sentence, text, using=mine))
        assert (own.lemma, own.origin) == (lemma, "user")
    assert best(token("鍵をかける", "かける", using=mine)).lemma == "lock"


def test_strict_refuses_what_is_otherwise_partial(dictionary):
    assert dictionary.lookup("本をがは読む", source="ja").status == "partial"
    assert dictionary.lookup("本を読む", source="ja", strict=True).status == "optimal"
    with pytest.raises(xdgdict.Error, match="本をがは") as caught:
        dictionary.lookup("本をがは読む", source="ja", strict=True)
    assert caught.value.code == "no_parse"


def test_a_partial_sentence_lists_its_fragments(dictionary):
    text = "はい。そうですね 私の方は大丈夫です オペラは だが この日は火曜日ですね"
    pieces = [text[own.start : own.end] for own in dictionary.lookup(text, source="ja").fragments]
    assert pieces == ["そうですね", "私の方は大丈夫です", "オペラは", "だが この日は火曜日ですね"]


def test_strict_refuses_an_impossible_form(dictionary):
    with pytest.raises(xdgdict.Error, match="form '泳ぎたいでした'"):
        dictionary.lookup("泳ぎたいでした", source="ja", strict=True)


def test_japanese_goes_only_into_english(dictionary):
    assert dictionary.lookup("猫", source="ja").target == "en"
    assert dictionary.lookup("cat").target == "fi"
    with pytest.raises(xdgdict.Error, match="choose en"):
        dictionary.lookup("猫", source="ja", to="fi")


def test_the_command_shows_readings_and_reasons(capsys):
    main(["lookup", "--from", "ja", "鍵をかけた"])
    table = capsys.readouterr().out
    assert "鍵 (かぎ)" in table
    assert "why: its object is 鍵" in table
