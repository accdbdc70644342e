import pytest


@pytest.mark.parametrize(
    ("text", "word", "deciding"),
    [
        ("She plays the violin.", "plays", ["violin"]),
        ("It rains. 😀 They play 🎉 football.", "play", ["football"]),
        ("We travel to Helsinki.", "travel", ["to", "Helsinki"]),
        ("He gave up.", "gave", ["up"]),
        ("She plays the violin.", "She", []),
        ("雨だ。眼鏡をかけた。", "かけ", ["眼鏡"]),
    ],
)
def test_the_words_that_decided_a_translation(dictionary, text, word, deciding):
    languages = {} if word.isascii() else {"source": "ja", "to": "en"}
    tokens = dictionary.lookup(text, **languages).tokens
    best = next(token for token in tokens if token.text == word).translations[0]
    assert [tokens[index].text for index in best.decided_by] == deciding
