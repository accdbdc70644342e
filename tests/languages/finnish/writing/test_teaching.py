"""What a lookup says beside the sentence: endings, rows, reasons and parts."""

from pathlib import Path

import pytest

import xdgdict
from xdgdict.cli.lookup import show
from xdgdict.languages.finnish.cases import ending_of
from xdgdict.languages.finnish.declension import Declension, decline

pytest.importorskip("pyomorfi")


@pytest.fixture(scope="module")
def dictionary():
    return xdgdict.Dictionary(entries=Path(__file__).with_name("words.entries"))


def token(result, text):
    return next(each for each in result.tokens if each.text == text)


@pytest.mark.parametrize(
    ("lemma", "how", "suffix"),
    [
        ("talo", Declension("inessive"), "-ssa"),
        ("talo", Declension("inessive", possessor="SG1"), "-ssa"),
        ("talo", Declension("illative"), "-on"),
        ("kassi", Declension("illative"), "-in"),
        ("huone", Declension("illative"), "-seen"),
        ("maa", Declension("illative"), "-han"),
        ("huone", Declension("partitive"), "-tta"),
        ("lapsi", Declension("partitive"), "-ta"),
        ("kartta", Declension("partitive"), "-a"),
        ("katto", Declension("partitive"), "-a"),
        ("talo", Declension(plural=True), "-t"),
        ("talo", Declension(), None),
        ("talo", Declension("genitive", possessor="SG1"), None),
    ],
)
def test_the_ending_is_cut_from_its_form(lemma, how, suffix):
    ending = ending_of(decline(lemma, "NOUN", how))
    assert (ending and ending.suffix) == suffix


def test_a_row_shows_the_case_its_ending_and_its_meaning(dictionary):
    assert 'inessive, -ssa, "in"' in show(dictionary.lookup("The dog is in the house."))


def test_a_row_has_the_word_that_the_sentence_uses(dictionary):
    result = dictionary.lookup("You don't have to come.")
    best = token(result, "have").translations[0]
    assert (best.lemma, best.form) == ("tarvita", "tarvitse")


def test_a_row_says_how_a_missing_word_is_shown(dictionary):
    result = dictionary.lookup("Did you go to the station with my sister?")
    assert token(result, "you").note == "shown by the verb's ending"
    assert token(result, "to").note == "shown by the allative: -lle in asemalle"
    assert token(result, "my").note == "shown by the end of siskoni"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("I bought a zzxq.", 'no translation of "zzxq"'),
        ("They are big.", "people or things"),
    ],
)
def test_a_withheld_sentence_says_why(dictionary, text, reason):
    assert reason in dictionary.lookup(text).sentences[0].withheld


def test_a_hard_sentence_leaves_the_others_and_its_own_parts(dictionary):
    text = "I swim. The big dog ate a zzxq in the house, but I bought a car."
    result = dictionary.lookup(text)
    assert {text[p.start : p.end]: p.translation for p in result.sentences[1].parts} == {
        "The big dog": "iso koira",
        "in the house": "talossa",
        "I bought a car": "Minä ostin auton",
    }
    assert "Minä uin.\nNot translated" in show(result)
    assert "  in the house → talossa" in show(result)


def test_a_governed_preposition_is_no_part(dictionary):
    [sentence] = dictionary.lookup("The zzxq waited for the big dog.").sentences
    assert [part.translation for part in sentence.parts] == ["iso koira"]


def test_the_hour_keeps_its_own_word_and_says_why_the_sentence_has_another(dictionary):
    three = token(dictionary.lookup("Tom swims at half past three."), "three")
    assert three.translations[0].lemma == "kolme"
    assert three.note.endswith("puoli neljältä")


def test_a_word_that_a_phrase_drops_says_so():
    assert "does without it" in token(xdgdict.lookup("How old are you?"), "you").note


def test_japanese_has_reasons_and_parts_too():
    pytest.importorskip("sudachipy")
    [sentence] = xdgdict.lookup("I bought a zzxq, but it rained.", to="ja").sentences
    assert '"zzxq"' in sentence.withheld
    assert [part.translation for part in sentence.parts] == ["雨が降りました"]
