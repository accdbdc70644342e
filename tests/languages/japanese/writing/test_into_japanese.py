import pytest

from xdgdict.languages.japanese.kana.sentence_romaji import romaji_of


@pytest.mark.parametrize(
    ("english", "japanese"),
    [
        ("She plays the violin", "彼女はバイオリンを弾きます"),
        ("She swam in the river.", "彼女は川で泳ぎました。"),
        ("Where does she live?", "彼女はどこに住んでいますか。"),
        ("do you like dogs", "犬が好きですか"),
        ("There is an apple on the table.", "テーブルの上にりんごがあります。"),
        ("I don't want to go to school.", "私は学校に行きたくないです。"),
        ("She gave me a book.", "彼女が私に本をくれました。"),
        ("If it rains, I will read a book.", "雨が降ったら、私は本を読みます。"),
        ("They have not yet come.", "彼らはまだ来ていません。"),
        ("Could you close the door?", "ドアを閉めていただけますか。"),
        ("You don't have to come.", "来なくてもいいです。"),
        ("He hasn't come yet.", "彼はまだ来ていません。"),
        ("She has never been to Kyoto.", "彼女は京都に行ったことがありません。"),
        ("I came to Japan two years ago.", "私は二年前に日本に来ました。"),
        ("The film starts at 7:30 pm.", "映画は午後7時30分に始まります。"),
        ("I bought two bottles of milk.", "私は牛乳を二本買いました。"),
        ("I have two younger sisters.", "私は妹が二人います。"),
        ("Tokyo is bigger than Osaka.", "東京は大阪より大きいです。"),
        ("I didn't eat anything.", "私は何も食べませんでした。"),
        ("I only drink water.", "私は水しか飲みません。"),
        ("I think that she is kind.", "彼女は親切だと思います。"),
        ("I don't know where he lives.", "私は彼がどこに住んでいるか知りません。"),
        ("I was tired, so I went to bed.", "疲れていたので、私は寝ました。"),
        ("The book that I bought is interesting.", "私が買った本は面白いです。"),
        ("You'd better go home.", "帰ったほうがいいです。"),
        ("My older sister has long hair.", "姉は髪が長いです。"),
        ("We live on the third floor.", "私たちは三階に住んでいます。"),
        ("I met Taro Suzuki.", "私はTaro Suzukiに会いました。"),
        ("in the garden", "庭で"),
        ("next to the station", "駅の隣で"),
        ("three black cats", "三匹の黒い猫"),
    ],
)
def test_first_year_grammar(dictionary, english, japanese):
    assert dictionary.lookup(english, to="ja").translation == japanese


@pytest.mark.parametrize(
    "english",
    [
        "play",
        "Students bustled about all the night.",
        "She was born at six a.m. on July 17.",
        "The news surprised the town.",
        "This is the car about which she talked.",
        "Most experts think a lot of his theory.",
        "Suzanne is two years older than me.",
    ],
)
def test_no_sentence_where_unsure(dictionary, english):
    [sentence] = dictionary.lookup(english, to="ja").sentences
    assert sentence.translation is None
    assert sentence.withheld


def test_a_form_is_the_words_phrase(dictionary):
    tokens = dictionary.lookup("She plays the violin", to="ja").tokens
    forms = [token.translations[0].form for token in tokens if token.translations]
    assert forms == ["彼女は", "弾きます", "バイオリンを"]


def test_rows_agree_with_the_sentence(dictionary):
    found = dictionary.lookup("My younger sister swims in the river.", to="ja")
    rows = {token.text: token for token in found.tokens}
    assert found.translation == "妹は川で泳ぎます。"
    assert rows["in"].translations[0].lemma == "で"
    assert rows["sister"].translations[0].lemma == "妹"
    assert "younger sister" in rows["sister"].note
    assert "unsaid" in rows["My"].note


def test_kana_always_and_romaji_on_request(dictionary):
    text = "He came at seven o'clock."
    [plain], [asked] = (dictionary.lookup(text, to="ja", romaji=x).sentences for x in (False, True))
    assert (plain.reading, plain.romaji) == ("かれは しちじに きました。", None)
    assert asked.romaji == "kare wa shichiji ni kimashita."


@pytest.mark.parametrize(
    ("text", "kana", "romaji"),
    [
        ("母は学校へ行きます。", "ははは がっこうへ いきます。", "haha wa gakkou e ikimasu."),
        ("カレーは辛いです", "カレーは からいです", "karee wa karai desu"),
        ("こんにちは、Annaさん", "こんにちは、Annaさん", "konnichiwa, Anna san"),
        ("待ってください", "まってください", "matte kudasai"),
    ],
)
def test_romaji_follows_the_kana_and_the_particles(text, kana, romaji):
    assert romaji_of(text, kana) == romaji


@pytest.mark.parametrize(
    ("meaning", "answer", "corrected"),
    [
        ("I like to swim.", "泳ぐのを好きです", "泳ぐのが好きです"),
        (
            "She has never been to Kyoto.",
            "彼女は京都に行きません",
            "彼女は京都に行ったことがありません",
        ),
    ],
)
def test_the_same_rules_make_an_exercise(dictionary, meaning, answer, corrected):
    assert dictionary.diagnose(answer, meaning=meaning).corrected == corrected


def test_a_condition_whose_main_clause_is_written_apart(dictionary):
    result = dictionary.lookup("If you can't make it, call us as soon as possible.", to="ja")
    [sentence] = result.sentences
    assert sentence.translation or sentence.withheld
    assert result.tokens[0].text == "If"
