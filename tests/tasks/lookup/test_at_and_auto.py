import pytest

import xdgdict
from xdgdict.tasks.lookup.pipeline import reader_of

TEXT = "We met Dr. Brown. " * 40 + "She plays the violin. They play chess. " + "It rains. " * 60


def test_at_reads_one_sentence_with_offsets_into_the_whole(dictionary):
    at = TEXT.index("plays") + 2
    result, alone = dictionary.lookup(TEXT, at=at), dictionary.lookup("She plays the violin.")
    assert [TEXT[t.start : t.end] for t in result.tokens] == [t.text for t in alone.tokens]
    assert result.tokens[result.focus].translations == alone.tokens[1].translations
    [sentence] = result.sentences
    assert TEXT[sentence.start : sentence.end] == alone.text
    assert (result.text, sentence.translation) == (TEXT, alone.translation)


def test_at_finds_the_sentences_that_the_whole_text_has(dictionary):
    text = '  "Why?" he said. Mr. Smith left 😀 We stayed.\n\nThe end'
    whole = dictionary.lookup(text)
    for token in whole.tokens:
        result = dictionary.lookup(text, at=token.start)
        assert result.tokens[result.focus].text == token.text
        assert result.sentences[0] in whole.sentences
    assert dictionary.lookup(text, at=0).focus is None


@pytest.mark.parametrize("at", [-1, 3, "1", True])
def test_an_offset_outside_the_text(dictionary, at):
    with pytest.raises(xdgdict.Error, match="from 0 to 2"):
        dictionary.lookup("dog", at=at)


def test_at_takes_the_language_of_its_own_sentence(dictionary):
    pytest.importorskip("sudachipy")
    text = "This is a long page about cats. 猫が好きです。犬もいます。 They sleep a lot."
    result = dictionary.lookup(text, at=text.index("猫"), to="fi")
    assert (result.source, result.target, result.tokens[result.focus].text) == ("ja", "en", "猫")
    assert [warning.code for warning in result.warnings] == ["other_target"]
    assert dictionary.lookup(text, at=text.index("sleep"), to="fi").source == "en"


@pytest.mark.parametrize(
    ("text", "source"),
    [
        ("What does 猫 mean?", "en"),
        ("Tanaka", "en"),
        ("I ate sushi", "en"),
        ("The zorbers wore hats", "en"),
        ("Google Chromeを使う", "ja"),
        ("watashi wa gakusei desu", "ja"),
        ("猫", "ja"),
    ],
)
def test_auto(dictionary, text, source):
    pytest.importorskip("sudachipy")
    result = dictionary.lookup(text)
    assert (result.source, result.warnings) == (source, [])
    assert dictionary.diagnose(text, lang="auto").lang == source


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("猫が好きです", "en"),
        ("Minä rakastan sinua", "en"),
        ("Ich habe einen Hund", "auto"),
        ("Я люблю кошек", "auto"),
        ("She plays the violin", "ja"),
    ],
)
def test_the_wrong_language_is_said(dictionary, text, named):
    pytest.importorskip("sudachipy")
    result = dictionary.lookup(text, source=named)
    assert [warning.code for warning in result.warnings] == ["wrong_language"]
    assert "name" not in {t.origin for token in result.tokens for t in token.translations}
    assert result.translation is None
    assert dictionary.diagnose(text, lang=named).warnings == result.warnings


def test_a_sentence_has_a_translation_or_a_reason(dictionary):
    sentences = dictionary.lookup("We play chess. Of the the zorb if.").sentences
    assert [(s.start, s.end) for s in sentences] == [(0, 14), (15, 34)]
    assert all(bool(s.translation) != bool(s.withheld) for s in sentences)


def test_languages_are_named_as_browsers_name_them(dictionary):
    result = dictionary.lookup("dog", source="en-US", to="FI")
    assert (result.source, result.target) == ("en", "fi")
    assert dictionary.diagnose("Hello", lang="en_GB").lang == "en"


def test_prepared_words_are_those_that_a_lookup_asks_for(monkeypatch):
    monkeypatch.setattr("xdgdict.languages.english.reading.common_words._LEMMAS", 12)
    dictionary = xdgdict.Dictionary()
    dictionary._prepare()
    words = reader_of("en", dictionary._lexicon).meanings.of_word
    assert words.cache_info().hits == 0
    dictionary.lookup("She said it.")
    assert words.cache_info().hits > 0
