import random

import pytest

from xdgdict.languages.english.tokens import MAX_TOKENS, MAX_WORDS, emoji_in, sentences, tokenize


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I don't know.", "I do n't know ."),
        ("She’s Tom’s; we can’t", "She ’s Tom ’s ; we ca n’t"),
        ("I cannot, im gonna", "I can not , i m gon na"),
        ("shouldn't've", "should n't 've"),
        ("the boys' well-known e-mail", "the boys ' well - known e-mail"),
        ("Mr. Smith left the U.S. at 5pm", "Mr. Smith left the U.S. at 5 pm"),
        ("$1,000.50 on the 3rd at 10:30", "$ 1,000.50 on the 3rd at 10:30"),
        ("see https://example.org/a?b=c.", "see https://example.org/a?b=c ."),
        ("cafe\u0301\u00a0👩‍👩‍👧!!", "cafe\u0301 👩‍👩‍👧 !!"),
    ],
)
def test_tokens(text, expected):
    assert [token.text for token in tokenize(text)] == expected.split(" ")


def test_plain_forms_are_composed_and_straight():
    assert [token.plain for token in tokenize("cafe\u0301’s")] == ["café", "'s"]


def test_offsets_cover_every_visible_character():
    rng = random.Random(0)
    for _ in range(500):
        text = "".join(rng.choices("ab I'n’t.,-!1 \n\"é語😀", k=rng.randint(1, 40)))
        found = {token for group in [*sentences(text), emoji_in(text)] for token in group}
        tokens = sorted(found, key=lambda token: token.start)
        assert all(text[token.start : token.end] == token.text for token in tokens)
        assert "".join(token.text for token in tokens) == "".join(text.split())


@pytest.mark.parametrize(
    ("text", "starts"),
    [
        ("It rains. we stay! Why?", ["It", "we", "Why"]),
        ('"Why?" he said. "No." Dr. Lee left.', ['"', '"', "Dr."]),
        ("A title\n\nThe text goes\non here", ["A", "The"]),
    ],
)
def test_sentences(text, starts):
    assert [sentence[0].text for sentence in sentences(text)] == starts


def test_only_sentences_over_the_limit_are_split():
    assert len(sentences("word " * MAX_WORDS + ".")) == 1
    first, second = sentences("word " * 40 + "; " + "word " * 40)
    assert (first[-1].text, len(second)) == (";", 40)
    assert max(map(len, sentences("( ) " * 200))) <= MAX_TOKENS
