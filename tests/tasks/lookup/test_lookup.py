import random

import pytest

import xdgdict
from xdgdict.languages.english.reading import analysis
from xdgdict.xdg.problem import Outcome

# As printed by Mozgovoy, stray bracket included.
PAPER = """
verb PLAY act(any, game))           pelata
verb PLAY act(any, NOT(instrument))

verb PLAY act(any, instrument)       soittaa
verb PLAY act(any, phone)

verb PLAY act(any)                   leikkiä
verb PLAY act(any, child-game)

noun FOOTBALL game()
noun VIOLIN instrument()
noun PHONE phone()
noun POLICE institution()
noun POLICE child-game()

noun EAGLE bird()                 kotka
noun EAGLE bird(property)         kotka
noun EAGLE bird(property/bald)    valkopäämerikotka
adj BALD property/bald()          kalju

pn WE any/people()
me
verb TRAVEL act(any, preposition/to/place)
matkustaa + [illatiivi]

verb TRAVEL act(any, preposition/by/using)
matkustaa + [adessiivi]

verb TRAVEL act(any, preposition/by/across)
matkustaa + [partitiivi]

prep TO preposition/to/place(any/place)
-

noun HELSINKI any/place()
Helsinki
"""
SALAD = "the of play , is she up and who to dogs ( ran bald ? not 7 's very qqq"
EXAMPLES = [
    ("play football", "play", "pelata"),
    ("play the violin", "play", "soittaa"),
    ("the children play", "play", "leikkiä"),
    ("the children play police", "play", "leikkiä"),
    ("bald eagle", "eagle", "valkopäämerikotka"),
    ("a big eagle", "eagle", "kotka"),
    ("a bald man", "bald", "kalju"),
    ("She plays the oboe", "plays", "soittaa"),
    ("The cello was played by my sister", "played", "soittaa"),
    ("Which instrument do you play?", "play", "soittaa"),
    ("the game that we played yesterday", "played", "pelata"),
    ("The flute she plays is old.", "plays", "soittaa"),
    ("This is the harp I want to play.", "play", "soittaa"),
    ("He plays chess and the piano player sleeps.", "plays", "pelata"),
    ("SHE PLAYS THE OBOE", "PLAYS", "soittaa"),
]


@pytest.fixture(scope="module", params=["core", "user"])
def source(request, dictionary, tmp_path_factory):
    """The core dictionary, and Mozgovoy's entries as a user's file."""
    path = tmp_path_factory.mktemp("paper") / "paper.entries"
    path.write_text(PAPER, "utf-8")
    return request.param, xdgdict.Dictionary(
        entries=path
    ) if request.param == "user" else dictionary


@pytest.mark.parametrize(("sentence", "text", "lemma"), EXAMPLES)
def test_context_chooses_the_translation(word, source, sentence, text, lemma):
    best = word(sentence, text, source[1]).translations[0]
    assert (best.lemma, best.origin) == (lemma, source[0])


@pytest.mark.parametrize(
    ("phrase", "case", "because"),
    [
        ("to Helsinki", "illative", 'Helsinki is a place, after "to"'),
        ("to Paris", "illative", 'Paris is a place, after "to"'),
        ("by car", "adessive", 'car is a vehicle, after "by"'),
        ("by the riverside", "partitive", 'riverside is a shore, after "by"'),
    ],
)
def test_travel_governs_a_case(source, phrase, case, because):
    _, travel, preposition, *_ = source[1].lookup(f"We travel {phrase}").tokens
    best = travel.translations[0]
    assert (best.lemma, best.governs, best.because) == ("matkustaa", [case], because)
    assert preposition.translations == []
    assert case in preposition.note


def test_a_word_without_an_entry_has_its_sense(word):
    oboe = word("She plays the oboe", "oboe")
    assert (oboe.translations, oboe.synset) == ([], "03838899-n")
    assert "double-reed" in oboe.definition


def test_a_slot_chooses_its_fillers_sense(word):
    assert word("She plays the organ.", "organ").translations[0].lemma == "urut"
    assert word("The liver is an organ.", "organ").translations[0].lemma == "elin"


@pytest.mark.parametrize(
    ("entry", "head"),
    [("verb SEE act(any, any, with: device) x", 2), ("noun MAN people(with: device) x", 4)],
)
def test_an_entry_can_change_an_attachment(write, word, entry, head):
    mine = xdgdict.Dictionary(entries=write(entry))
    assert word("You can see the man with a telescope.", "telescope", mine).head == head


def test_strict_mode_refuses_what_a_normal_lookup_answers(dictionary):
    with pytest.raises(xdgdict.Error) as caught:
        dictionary.lookup("Peter eat spaghetti", strict=True)
    assert caught.value.code == "no_parse"
    result = dictionary.lookup("Peter eat spaghetti")
    assert (result.status, result.translation) == ("partial", None)
    assert [token.relation for token in result.tokens] == ["nsubj", "root", "obj"]
    assert result.tokens[1].translations[0].lemma == "syödä"


@pytest.mark.parametrize(
    "text", ["They eats bread.", "She are happy.", "Do he play?", "I is here."]
)
def test_disagreement(dictionary, text):
    assert dictionary.lookup(text).status == "partial"


@pytest.mark.parametrize(
    "text",
    [
        "Peter eats spaghetti",
        "Tom and Mary eat spaghetti.",
        "Peter, eat your spaghetti!",
        "Does he play?",
        "They are a family.",
        "The police are here.",
        "What are you looking for?",
        "I suggest that he go home.",
        "a big eagle",
    ],
)
def test_strict_mode_accepts_good_english(dictionary, text):
    assert dictionary.lookup(text, strict=True).status == "optimal"


@pytest.mark.parametrize(
    ("sentence", "head", "members"),
    [
        ("I saw a bald eagle.", "eagle", ["bald"]),
        ("Pick it up.", "Pick", ["up"]),
        ("She picked the heavy box up.", "picked", ["up"]),
        ("He never gives up.", "gives", ["up"]),
        ("We bought two ice creams.", "creams", ["ice"]),
        ("She made up her mind.", "made", ["up", "her", "mind"]),
    ],
)
def test_expressions(dictionary, sentence, head, members):
    tokens = dictionary.lookup(sentence).tokens
    parts = [token for token in tokens if token.part_of is not None]
    assert [(t.text, tokens[t.part_of].text, t.translations) for t in parts] == [
        (member, head, []) for member in members
    ]
    assert tokens[parts[0].part_of].translations


def test_a_preposition_is_not_taken_for_a_particle(dictionary):
    tokens = dictionary.lookup("Put the book on the table.").tokens
    assert [token.part_of for token in tokens] == [None] * len(tokens)


@pytest.mark.parametrize(
    ("sentence", "text", "lemma"),
    [
        ("The mice went home.", "mice", "mouse"),
        ("The mice went home.", "went", "go"),
        ("I saw it.", "saw", "see"),
        ("She's seen it.", "'s", "have"),
        ("She's tired.", "'s", "be"),
        ("I won't go.", "wo", "will"),
        ("It is a bigger house.", "bigger", "big"),
        ("They are blorping the wugs.", "wugs", "wug"),
    ],
)
def test_lemmas(word, sentence, text, lemma):
    assert word(sentence, text).lemma == lemma


def test_names_and_numbers_stand_for_themselves(dictionary):
    name, _, number, *_ = dictionary.lookup("Zorblat has 12 dogs").tokens
    assert [(t.translations[0].lemma, t.translations[0].origin) for t in (name, number)] == [
        ("Zorblat", "name"),
        ("12", "name"),
    ]


def test_indexes_run_across_sentences(dictionary):
    text = "😀 We play chess. She plays the oboe."
    tokens = dictionary.lookup(text).tokens
    assert all(text[token.start : token.end] == token.text for token in tokens)
    assert [token.text for token in tokens if token.head is None] == ["play", "plays"]
    assert tokens[tokens[-2].head].text == "plays"


def test_word_salad_always_gets_a_tree(dictionary):
    rng = random.Random(1)
    words = SALAD.split()

    for size in (1, 2, 5, 12, 30, 60, 150):
        tokens = dictionary.lookup(" ".join(rng.choices(words, k=size))).tokens
        assert len(tokens) >= size
        for token in tokens:
            for _ in tokens:
                token = token if token.head is None else tokens[token.head]
            assert token.relation == "root"


def test_running_out_of_time_still_answers(dictionary, monkeypatch):
    solve = analysis.solve_best

    def never_in_time(problem, seconds):
        return solve(problem, seconds=seconds) if seconds > 100 else Outcome(complete=False)

    monkeypatch.setattr(analysis, "solve_best", never_in_time)
    result = dictionary.lookup("The eagle sleeps.")
    assert (result.status, result.tokens[1].translations[0].lemma) == ("partial", "kotka")


def test_a_users_entry_wins_only_where_it_fits(write, word):
    mine = xdgdict.Dictionary(entries=write("verb PLAY act(any, thing)  rämpyttää"))
    assert word("She plays the violin", "plays", mine).translations[0].lemma == "rämpyttää"
    assert word("We play chess", "play", mine).translations[0].lemma == "pelata"


def test_a_rare_sense_does_not_get_round_not(write, word):
    mine = xdgdict.Dictionary(entries=write("verb WASH act(any, thing NOT(animal))  puunata"))
    assert word("I wash the car", "wash", mine).translations[0].lemma == "puunata"
    assert word("I wash the dog", "wash", mine).translations[0].lemma == "pestä"


def test_a_users_entries_can_add_a_language(write, word):
    mine = xdgdict.Dictionary(entries=write("language sv\nnoun DOG animal()  hund"))
    assert word("two dogs", "dogs", mine, to="sv").translations[0].lemma == "hund"


@pytest.mark.parametrize(
    ("text", "options", "code"),
    [
        ("", {}, "empty_text"),
        (" \n\u200b", {}, "empty_text"),
        ("dog", {"to": "xx"}, "unknown_language"),
        ("dog", {"source": "de"}, "unknown_language"),
        ("dog " * 3000, {}, "text_too_long"),
        ("dog \udce4", {}, "bad_encoding"),
        (None, {}, "bad_text"),
    ],
    ids=range(7),
)
def test_bad_input(text, options, code):
    with pytest.raises(xdgdict.Error) as caught:
        xdgdict.lookup(text, **options)
    assert caught.value.code == code


def test_a_class_file_is_read_whatever_its_name(write, word):
    write("gadget = ZORBER", "my-japanese.classes")
    mine = xdgdict.Dictionary(entries=write("verb USE act(any, gadget)  zorbata"))
    assert word("We use the zorber", "use", using=mine).translations[0].lemma == "zorbata"
