import pytest

from xdgdict.lexicon.lexicon import Lexicon


@pytest.mark.parametrize(
    ("sentence", "text", "to", "lemma"),
    [
        ("I know your teacher.", "know", "fi", "tuntea"),
        ("I know the answer.", "know", "fi", "tietää"),
        ("She knows Spanish.", "knows", "fi", "osata"),
        ("She wears a coat.", "wears", "ja", "着る"),
        ("She wears sandals.", "wears", "ja", "履く"),
        ("She wears a helmet.", "wears", "ja", "かぶる"),
        ("She wears sunglasses.", "wears", "ja", "かける"),
        ("He plays the trombone.", "plays", "ja", "吹く"),
        ("I have money to spend.", "have", "fi", "olla"),
        ("I have to spend money.", "have", "fi", "täytyä"),
        ("He spends a lot of money.", "spends", "fi", "käyttää"),
    ],
)
def test_classes_decide(word, sentence, text, to, lemma):
    assert word(sentence, text, to=to).translations[0].lemma == lemma


def test_japanese_has_readings_and_particles(word):
    best = word("She plays the violin.", "plays", to="ja").translations[0]
    assert (best.lemma, best.reading, best.governs) == ("弾く", "ひく", ["を"])


def test_a_passive_that_finnish_makes_active(dictionary):
    tokens = dictionary.lookup("The driver was injured.").tokens
    assert tokens[3].translations[0].form == "loukkaantui"


def test_learned_preferences_use_context_that_no_slot_names(word):
    assert word("The bank refused to lend us money.", "bank").synset == "08420278-n"
    assert word("They fished from the muddy bank of the river.", "bank").synset == "09213565-n"


def test_the_core_has_its_promised_size():
    entries = list(Lexicon().all_entries())
    for language, least in (("fi", 5000), ("ja", 3000)):
        assert len({e.headword for e in entries if language in e.translations}) >= least
    assert len({e.headword for e in entries if e.slots}) >= 400
    assert len({e.headword for e in entries if " " in e.headword}) >= 400


def test_a_slot_that_names_a_word_outranks_a_learned_liking(word):
    assert word("You must see a dentist.", "see", to="ja").translations[0].lemma == "診てもらう"
