import pytest

from xdgdict import Dictionary


def meant(dictionary, text):
    tokens = dictionary.lookup(text, source="en", to="fi").tokens
    return [token.meant for token in tokens if token.meant]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("I drink cofee with my freind.", ["coffee", "friend"]),
        ("The resturant opens tommorow.", ["restaurant", "tomorrow"]),
        ("I have no mony.", ["money"]),
        ("Beutiful day.", ["Beautiful"]),
        ("I like it alot.", ["a lot"]),
    ],
)
def test_a_typo_is_read_as_the_word_meant(dictionary, text, words):
    assert meant(dictionary, text) == words


@pytest.mark.parametrize(
    "text",
    [
        "I met mikko in tampere.",
        "We ate pulla and onigiri.",
        "I spoke to Mr. Cofee.",
        "My dog is called cofee.",
        'He wrote "cofee" on the board.',
        "They defenestrate the tyrant.",
    ],
)
def test_names_rare_words_and_quotations_stay(dictionary, text):
    assert meant(dictionary, text) == []


def test_the_token_keeps_its_text_and_says_what_was_looked_up(dictionary):
    text = "wheres the resturant"
    result = dictionary.lookup(text, to="fi")
    assert result.translation == "missä ravintola on"
    assert [text[token.start : token.end] for token in result.tokens] == [
        token.text for token in result.tokens
    ]
    typo = result.tokens[-1]
    assert (typo.text, typo.lemma) == ("resturant", "restaurant")
    assert typo.note == 'probably a typo, read as "restaurant"'


def test_a_users_word_is_no_typo(tmp_path):
    (tmp_path / "own.entries").write_text("noun COFEE drink()  fi: korvike", encoding="utf-8")
    assert meant(Dictionary(entries=tmp_path), "I drink cofee.") == []
