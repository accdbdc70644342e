import pytest

from xdgdict import Dictionary, SourceError
from xdgdict.tasks.check import check

OWN = """format 1
noun BLORP food()  fi: pulla  ja: パン
phrase GIMMICK [THE] {x: food} , MATE  fi: anna {x: partitiivi}, kaveri
  ja: {x: を}頂戴(ちょうだい)  # a comment
phrase GOOD MORNING  fi: huomenta
phrase (DON'T|NEVER) FAIL TO {act}  fi: muista aina {act: infinitiivi impersonal}
  ja: 必ず(かならず){act: te}ください  "Never fail to eat."
noun SNARF food()  fi: munkki
"""


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    path = tmp_path_factory.mktemp("phrases") / "own.entries"
    path.write_text(OWN, encoding="utf-8")
    return Dictionary(entries=path)


@pytest.mark.parametrize(
    ("english", "finnish", "japanese"),
    [
        ("Hello", "hei", "こんにちは"),
        ("how much are these shoes", "paljonko nämä kengät maksavat", "この靴はいくらですか"),
        ("Two apples, please.", "Kaksi omenaa, kiitos.", "りんごを二つください。"),
        ("See you on Monday.", "Nähdään maanantaina.", "また月曜日に。"),
        ("Welcome to Finland!", "Tervetuloa Suomeen!", "フィンランドへようこそ。"),
        ("My knee hurts.", "Minulla on polvi kipeä.", "膝が痛いです。"),
        ("Thank you, Tom.", "Kiitos, Tom.", "トムさん、ありがとうございます。"),
        ("hi how are you", "moi, mitä kuuluu", "こんにちは、お元気ですか"),
        ("Thanks, mom!", "Kiitos, äiti!", "ありがとうございます、お母さん。"),
        ("No, thank you.", "Ei kiitos.", "いいえ、結構です。"),
        ("My feet hurt.", "Minulla on jalat kipeät.", "足が痛いです。"),
        ("I speak a little Japanese.", "Puhun vähän japania.", "日本語を少し話せます。"),
        ("See you next week!", "Nähdään ensi viikolla!", "また来週。"),
        ("Can I have some ketchup?", "Saisinko ketsuppia?", "ケチャップをいただけますか。"),
        ("I dont understand", "En ymmärrä", "わかりません"),
        ("It's time to eat.", "On aika syödä.", "食べる時間です。"),
    ],
)
def test_a_phrase_is_written_with_its_fillers(dictionary, english, finnish, japanese):
    assert dictionary.lookup(english, to="fi").translation == finnish
    assert dictionary.lookup(english, to="ja").translation == japanese


def test_the_kana_include_the_fillers(dictionary):
    [sentence] = dictionary.lookup("Where is the hospital?", to="ja").sentences
    assert sentence.reading.replace(" ", "") == "びょういんはどこですか。"


def test_a_clause_after_a_phrase_is_left_to_the_rules(dictionary):
    result = dictionary.lookup("Sorry, the elephant eats bananas.", to="fi")
    assert result.translation == "Anteeksi, elefantti syö banaaneja."
    assert result.tokens[-2].translations[0].form == "banaaneja"


def test_a_phrase_does_not_draw_its_filler_into_a_rare_sense(dictionary):
    """A car is a place only as the cabin of a lift."""
    assert (
        dictionary.lookup("Welcome to my car.", to="fi").tokens[3].translations[0].lemma == "auto"
    )


def phrase_in(result):
    reasons = [t.because for token in result.tokens for t in token.translations]
    return any('phrase "' in text for text in reasons + [t.note or "" for t in result.tokens])


@pytest.mark.parametrize(
    "text",
    [
        "You could break a leg on those stairs.",  # not from pause to pause
        "mom",  # only after a comma
        "I am Finnish.",  # no name
        "fire",  # the phrase needs its mark
        "You are wrong?",  # a statement is no question
        "My cousin hurts.",  # not in the slot's class
        "What does your friend mean?",  # not a quotation
    ],
)
def test_a_phrase_stays_out_where_it_does_not_fit(dictionary, text):
    assert not phrase_in(dictionary.lookup(text, to="fi"))


def test_an_idiom_is_one_expression_in_the_rows(dictionary):
    carrier, *others, _ = dictionary.lookup("It rains. Break a leg!", to="fi").tokens[3:]
    assert carrier.translations[0].lemma == "onnea matkaan"
    assert carrier.translations[0].source.startswith("entries/phrases/")
    assert [(token.part_of, token.translations) for token in others] == [(3, [])] * 2


def test_a_word_that_the_translation_has_keeps_its_row(dictionary):
    tokens = dictionary.lookup("I have a fever.", to="fi").tokens
    assert (tokens[3].translations[0].lemma, tokens[3].translations[0].form) == (
        "kuume",
        "kuumetta",
    )


def test_a_users_phrase_wins_in_its_own_language_only(own):
    assert own.lookup("Good morning!", to="fi").translation == "Huomenta!"
    assert own.lookup("Good morning!", to="ja").translation == "おはようございます。"


def test_a_users_phrase_has_slots_and_stands_among_other_entries(own):
    assert own.lookup("Never fail to eat.", to="fi").translation == "Muista aina syödä."
    [sentence] = own.lookup("Never fail to eat.", to="ja").sentences
    assert sentence.translation == "必ず食べてください。"
    assert own.lookup("a snarf", to="fi").tokens[1].translations[0].lemma == "munkki"


@pytest.mark.parametrize(
    ("line", "code", "words"),
    [
        ("phrase good day  fi: päivää", "bad_entry", "unexpected 'good'"),
        ("phrase (GOOD DAY  fi: päivää", "bad_entry", "end of the pattern"),
        ("phrase GOOD DAY", "bad_entry", "no translation"),
        ("phrase MORE {x: fod}  fi: lisää {x}", "unknown_class", "food"),
        ("phrase MORE {food}  fi: lisää {food: partitive2}", "unknown_case", "partitive"),
        ("phrase MORE {food}  fi: lisää {x}", "bad_entry", "no slot 'x'"),
        ("phrase MORE {food}  fi: lisää", "bad_entry", "leaves out"),
        ("phrase MORE {food}  fi: lisää {food", "bad_entry", "brace"),
        ("phrase MORE [{food}]  fi: lisää {food}", "bad_entry", "optional"),
        ("phrase [MORE] {food}  fi: lisää {food}", "bad_entry", "no word"),
        ("phrase MORE {food}  ja: {food: te}", "bad_entry", "no Japanese form"),
        ("phrase" + " [A]" * 12 + " B  fi: a", "bad_entry", "wordings"),
    ],
)
def test_a_mistake_is_named(own, tmp_path, line, code, words):
    from xdgdict.lexicon.phrases.phrasebook import read_phrases

    path = tmp_path / "bad.entries"
    path.write_text(line, encoding="utf-8")
    with pytest.raises(SourceError, match=words) as raised:
        list(read_phrases([path], own._lexicon.ontology, "user"))
    assert raised.value.code == code


def test_check_finds_what_can_be_read_but_is_wrong(tmp_path):
    lines = [
        "phrase GOOD DAY  fi: päivää",
        "phrase GOOD DAY  fi: hyvää päivää",
        "phrase BAD DAY  fi: huonoa päivvää",
        "phrase LONG DAY  ja: 長い一日(いちにち)",
        'phrase SHORT DAY  fi: lyhyt päivä  "A short day."',
    ]
    (tmp_path / "own.entries").write_text("\n".join(lines), encoding="utf-8")
    report = check([tmp_path])
    found = [(finding.place.line, finding.code) for finding in report.findings]
    assert found == [
        (2, "never_wins"),
        (3, "unknown_lemma"),
        (4, "no_reading"),
        (5, "example_fails"),
    ]
    assert report.phrases == 5
