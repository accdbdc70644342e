import pytest

import xdgdict
from xdgdict.cli.lookup import show
from xdgdict.languages.english.reading import senses


@pytest.mark.parametrize(
    ("sentence", "text", "finnish", "japanese"),
    [
        ("The pitcher threw the ball.", "pitcher", "syöttäjä", "投手"),
        ("She poured milk from a glass pitcher.", "pitcher", "kannu", "水差し"),
        ("The conductor checked our tickets.", "conductor", "konduktööri", "車掌"),
        ("The conductor thanked the orchestra.", "conductor", "kapellimestari", "指揮者"),
        ("The company will close its plant in Ohio.", "plant", "tehdas", "工場"),
        ("This plant needs water and sunlight.", "plant", "kasvi", "植物"),
        ("The elephant lifted its trunk.", "trunk", "kärsä", "鼻"),
        ("He felt a pain in his left temple.", "temple", "ohimo", "こめかみ"),
        ("I cannot read without my glasses.", "glasses", "silmälasit", "眼鏡"),
    ],
)
def test_the_sentence_chooses_the_sense(word, sentence, text, finnish, japanese):
    found = [word(sentence, text, to=to).translations[0].lemma for to in ("fi", "ja")]
    assert found == [finnish, japanese]


@pytest.mark.parametrize(
    ("sentence", "text", "lemma"),
    [("Her eyes opened.", "opened", "aueta"), ("She opened her eyes.", "opened", "avata")],
)
def test_an_object_or_its_lack_tells_a_verbs_uses_apart(word, sentence, text, lemma):
    assert word(sentence, text).translations[0].lemma == lemma


def test_the_words_that_weighed_most_are_named(dictionary):
    tokens = dictionary.lookup("The elephant lifted its trunk.").tokens
    best = tokens[4].translations[0]
    assert "elephant" in [tokens[index].text for index in best.decided_by]
    assert '"elephant"' in best.because


def test_definition_and_translation_belong_to_one_sense(word):
    trunk = word("The elephant lifted its trunk.", "trunk")
    assert trunk.synset == "02452967-n"
    assert trunk.definition == trunk.translations[0].definition
    assert "elephant" in trunk.definition


def test_a_close_call_shows_both_senses(dictionary):
    nouns = ["bat", "seal", "crane", "match", "nail", "bow", "mole", "pitcher", "spring", "tie"]
    results = [dictionary.lookup(f"That is a {noun}.") for noun in nouns]
    close = [result for result in results if result.tokens[3].close_call]
    assert close
    for result in close:
        token, table = result.tokens[3], " ".join(show(result).split())
        best, rival = token.translations[0], token.translations[token.close_call]
        assert best.definition != rival.definition
        assert best.confidence < 0.75
        assert best.definition in table
        assert f"nearly as likely: {rival.lemma}: {rival.definition}" in table


def test_a_sure_sense_is_no_close_call(word):
    bank = word("I opened a savings account at the bank.", "bank")
    assert bank.close_call is None
    assert bank.translations[0].confidence > 0.9


@pytest.mark.parametrize(
    ("sentence", "text", "is_expression"),
    [
        ("This week was nice.", "week", False),
        ("I am busy this week.", "week", True),
        ("I need a good night's sleep.", "night", False),
        ("Good night, Tom.", "night", True),
        ("It was the last week of May.", "week", False),
    ],
)
def test_expressions_compete_with_their_words(dictionary, sentence, text, is_expression):
    tokens = dictionary.lookup(sentence).tokens
    index = next(index for index, token in enumerate(tokens) if token.text == text)
    joined = tokens[index].part_of is not None or any(token.part_of == index for token in tokens)
    assert joined == is_expression


@pytest.mark.parametrize("sentence", ["We went to the station.", "She waits at the airport."])
def test_reasons_name_no_class_of_the_grammar(dictionary, sentence):
    reasons = [x.because for t in dictionary.lookup(sentence).tokens for x in t.translations]
    assert reasons
    assert not [reason for reason in reasons if "a going" in reason or "outer case" in reason]


def test_a_users_definition_and_new_sense_are_shown(write, word):
    line = "noun MOUSE device(WIRELESS)  fi: rotta  @+pointer {a thing to point with}"
    mine = xdgdict.Dictionary(entries=write(line))
    mouse = word("I bought a wireless mouse.", "mouse", mine)
    assert (mouse.translations[0].lemma, mouse.definition) == ("rotta", "a thing to point with")
    assert mouse.synset is None
    assert word("The cat caught a mouse.", "mouse", mine).translations[0].lemma == "hiiri"


def test_every_word_of_a_sentence_adds_its_part_to_a_senses_lead(dictionary):
    from xdgdict.languages.english.reading.meanings import Meanings
    from xdgdict.languages.english.readings import Reading
    from xdgdict.languages.english.scorer import scorer
    from xdgdict.lexicon.lexicon import Lexicon

    inventory = Meanings(Lexicon()).of_word(Reading("bank", "NOUN", "NN", ("bank",)), "fi")
    words = ["the", "river", "overflowed", "its", "bank"]
    scores = senses.Evidence(scorer().score(words), [Reading(w, "X", "", (w,)) for w in words])
    shore, business = ("bank", "09213565-n"), ("bank", "08420278-n")
    chances = senses.sense_chances(scores, 4, inventory)
    assert sum(chances.values()) == pytest.approx(1, abs=1e-4)
    assert chances[shore] > 10 * chances[business]
    assert senses.support(scores, inventory, shore, business)[1] > 0
