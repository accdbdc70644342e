import unicodedata

import pytest

SENTENCES = [
    "She doesn't play the violin in Tom's café.",
    "We gave up and travelled to Helsinki.",
    "Mary and I speak English.",
]
TYPED = {
    "capitals": str.upper,
    "no capitals": str.lower,
    "no stop": lambda text: text.rstrip("."),
    "curly": lambda text: text.replace("'", "’"),
    "pasted": lambda text: (
        "\ufeff" + text.replace(" ", "\u00a0").replace("el", "e\u00adl") + "\r\n"
    ),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "emoji": lambda text: "🇫🇮 " + text.replace(" ", " ❤️ ", 2).replace(".", "👍🏽"),
    "full width": lambda text: text.translate({code: code + 0xFEE0 for code in range(33, 127)}),
}


def gist(lookup):
    words = [token for token in lookup.tokens if token.pos not in ("PUNCT", "SYM")]
    firsts = [each.lemma.lower() for token in words for each in token.translations[:1]]
    return firsts, lookup.translation and lookup.translation.lower().rstrip(".")


@pytest.mark.parametrize("typed", TYPED.values(), ids=TYPED)
@pytest.mark.parametrize("sentence", SENTENCES)
def test_typing_changes_no_translation(dictionary, sentence, typed):
    assert gist(dictionary.lookup(typed(sentence))) == gist(dictionary.lookup(sentence))


def test_accents_are_optional(word):
    assert word("Two naïve men sat in cafés.", "cafés").translations[0].lemma == "kahvila"
    assert word("I met José.", "José").translations[0].lemma == "José"


def test_emoji_are_listed_and_may_end_a_sentence(dictionary):
    tokens = dictionary.lookup("😀 We give up 😀 I sleep").tokens
    assert [token.head for token in tokens] == [2, 2, None, 2, 2, 6, None]
    assert (tokens[3].part_of, tokens[4].relation) == (2, "discourse")
    assert [token.text for token in dictionary.lookup("😀").tokens] == ["😀"]


@pytest.mark.parametrize(
    "text",
    [
        "\ufeff私は\u00a0デパートをいきます。\r\n",
        unicodedata.normalize("NFD", "私はデパートをいきます"),
        "私はﾃﾞﾊﾟｰﾄをいきます😀",
    ],
)
def test_japanese_as_it_is_typed(dictionary, text):
    [issue] = dictionary.diagnose(text, lang="ja").issues
    assert (text[issue.start : issue.end], issue.replacement) == ("を", "に")
    tokens = dictionary.lookup(text, source="ja").tokens
    assert "department store" in [t.translations[0].lemma for t in tokens if t.translations]
