import pytest

from xdgdict.languages.finnish import analyser, places
from xdgdict.languages.finnish.conjugation import Conjugation, action_noun, conjugate, infinitive
from xdgdict.languages.finnish.declension import Declension, compare_adverb, decline
from xdgdict.languages.finnish.endings import asking, in_person, postposition_of

pytest.importorskip("pyomorfi")


@pytest.mark.parametrize(
    ("lemma", "pos", "how", "form"),
    [
        ("viulu", "NOUN", Declension("partitive"), "viulua"),
        # Of parallel forms, the one that a textbook teaches
        ("omena", "NOUN", Declension("partitive", plural=True), "omenoita"),
        ("poliisi", "NOUN", Declension("partitive", plural=True), "poliiseja"),
        ("lumi", "NOUN", Declension("partitive"), "lunta"),
        ("lapsi", "NOUN", Declension("genitive", plural=True), "lasten"),
        ("huone", "NOUN", Declension("illative", plural=True), "huoneisiin"),
        ("talo", "NOUN", Declension("inessive", possessor="SG3"), "talossaan"),
        ("kuka", "PRON", Declension("allative"), "kenelle"),
        ("kaikki", "PRON", Declension(plural=True), "kaikki"),
        # The everyday one of two words that are spelt alike
        ("viini", "NOUN", Declension("partitive"), "viiniä"),
        ("kuusi", "NUM", Declension("genitive"), "kuuden"),
        ("kuusi", "NOUN", Declension("genitive"), "kuusen"),
        ("äiti", "NOUN", Declension("allative", possessor="SG1"), "äidilleni"),
        # Compounds, derivatives and phrases that omorfi does not list
        ("valkopäämerikotka", "NOUN", Declension("genitive"), "valkopäämerikotkan"),
        ("googlaaminen", "NOUN", Declension("elative"), "googlaamisesta"),
        ("sähköpostiosoite", "NOUN", Declension("genitive"), "sähköpostiosoitteen"),
        ("tarkastuskortti", "NOUN", Declension("genitive"), "tarkastuskortin"),
        ("t-paita", "NOUN", Declension("genitive"), "t-paidan"),
        ("sairas", "NOUN", Declension("allative"), "sairaalle"),
        ("sanomalehti", "NOUN", Declension("partitive"), "sanomalehteä"),
        ("älypuhelin", "NOUN", Declension("partitive"), "älypuhelinta"),
        ("palaveri", "NOUN", Declension("genitive"), "palaverin"),
        ("vanha kaupunki", "NOUN", Declension("inessive"), "vanhassa kaupungissa"),
        # Plural in the dictionary
        ("häät", "NOUN", Declension("illative"), "häihin"),
        ("hiukset", "NOUN", Declension("partitive"), "hiuksia"),
        ("Yhdysvallat", "PROPN", Declension("inessive"), "Yhdysvalloissa"),
        # Names
        ("Tom", "PROPN", Declension("allative"), "Tomille"),
        ("Zork", "PROPN", Declension("elative"), "Zorkista"),
        ("Brzeczyk", "PROPN", Declension("illative"), "Brzeczykiin"),
        ("New York", "PROPN", Declension("inessive"), "New Yorkissa"),
        ("Iso-Britannia", "PROPN", Declension("inessive"), "Isossa-Britanniassa"),
        # Degrees and numerals
        ("iso", "ADJ", Declension("partitive", True, "comparative"), "isompia"),
        ("hyvä", "ADJ", Declension("genitive", degree="superlative"), "parhaan"),
        ("kaksitoista", "NUM", Declension("inessive"), "kahdessatoista"),
        ("kaksikymmentä", "NUM", Declension("genitive"), "kahdenkymmenen"),
        # Nothing to decline
        ("myöhässä", "ADJ", Declension("partitive"), None),
        ("zzxq", "NOUN", Declension("partitive"), None),
        ("[CASE=", "NOUN", Declension("partitive"), None),
    ],
)
def test_decline(lemma, pos, how, form):
    assert decline(lemma, pos, how) == form


@pytest.mark.parametrize(
    ("lemma", "how", "words"),
    [
        ("matkustaa", Conjugation("PL1"), "matkustamme"),
        ("tavata", Conjugation("SG1", "past"), "tapasin"),
        ("lähteä", Conjugation("SG3", "past"), "lähti"),
        ("tietää", Conjugation("PL3", "past", negative=True), "eivät tienneet"),
        ("nähdä", Conjugation("SG1", perfect=True, negative=True), "en ole nähnyt"),
        ("siivota", Conjugation("SG2", "conditional"), "siivoaisit"),
        ("tehdä", Conjugation("PE4", negative=True), "ei tehdä"),
        ("tehdä", Conjugation("PE4", "past", perfect=True), "oli tehty"),
        ("mennä", Conjugation("SG2", "imperative", negative=True), "älä mene"),
        ("mennä", Conjugation("PL2", "imperative", negative=True), "älkää menkö"),
    ],
)
def test_conjugate(lemma, how, words):
    assert " ".join(filter(None, conjugate(lemma, how))) == words


def test_an_unknown_verb_has_no_forms():
    assert conjugate("zzxq", Conjugation()) is None
    assert infinitive("zzxq", "infinitive") is None


def test_infinitives():
    assert infinitive("uida", "illative") == "uimaan"
    assert action_noun("lukea") == "lukeminen"


def test_endings_by_rule():
    assert [asking(verb) for verb in ("soitat", "teet", "älä")] == ["soitatko", "teetkö", "äläkö"]
    assert in_person("pahoillaan", "SG1") == "pahoillani"
    assert in_person("yleensä", "SG1") == "yleensä"
    assert postposition_of("viereen", "SG3") == "viereensä"
    assert postposition_of("kanssa", "PL1") == "kanssamme"
    assert compare_adverb("kovasti", "comparative") == "kovemmin"


@pytest.mark.parametrize(
    ("noun", "case"),
    [
        ("Helsinki", "illative"),
        ("Tampere", "allative"),
        ("Seinäjoki", "allative"),
        ("rautatieasema", "allative"),
        ("kauppa", "illative"),
    ],
)
def test_a_place_chooses_its_local_case(noun, case):
    assert places.local_case(noun, "illative") == case


def test_the_analyser_finds_lemmas():
    assert "koira" in analyser.lemmas("koirillamme")
    assert analyser.is_known("valkopäämerikotka")
    assert not analyser.is_known("zzxq")
    assert not analyser.is_known("talo" * 500)
