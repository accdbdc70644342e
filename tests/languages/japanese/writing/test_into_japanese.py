import pytest


@pytest.mark.parametrize(
    ("english", "japanese"),
    [
        ("She plays the violin", "彼女はバイオリンを弾きます"),
        ("I met my friend at the station.", "私は駅で友達に会いました。"),
        ("Where do you live?", "あなたはどこに住んでいますか。"),
        ("There is a cat on the table.", "テーブルの上に猫がいます。"),
        ("It's cold today. Please open the window.", "今日は寒いです。窓を開けてください。"),
        ("I don't want to go to school.", "私は学校に行きたくないです。"),
        ("She gave me a book.", "彼女が私に本をくれました。"),
        ("She gets up at seven.", "彼女は七時に起きます。"),
        ("I like swimming.", "私は泳ぐのが好きです。"),
        ("He has a job.", "彼は仕事があります。"),
        ("If it rains, I will not go.", "雨が降ったら、私は行きません。"),
    ],
)
def test_simple_clauses(dictionary, english, japanese):
    assert dictionary.lookup(english, to="ja").translation == japanese


@pytest.mark.parametrize(
    "english",
    [
        "play",
        "The book that I read was long.",
        "The news surprised the town.",
        "He wants to leave.",
    ],
)
def test_no_sentence_where_unsure(dictionary, english):
    assert dictionary.lookup(english, to="ja").translation is None


def test_a_form_is_the_words_phrase(dictionary):
    tokens = dictionary.lookup("She plays the violin", to="ja").tokens
    forms = [token.translations[0].form for token in tokens if token.translations]
    assert forms == ["彼女は", "弾きます", "バイオリンを"]
