"""What `flatten` prints loads, and its solutions are the lookup's readings."""

import pytest

import xdgdict


def solutions(dictionary, sentence, to="fi"):
    text = dictionary.flatten(sentence, to=to)
    words = text.splitlines()[0].removeprefix("% Parse: ")
    parse = xdgdict.Grammar(text).parse(words, all=True, show=1000)
    assert parse.complete
    return parse.solutions


def lemmas(solution):
    return tuple(word.entry["lex"]["tran"].partition(" + [")[0] for word in solution.words[:-1])


@pytest.mark.parametrize(
    ("sentence", "to"),
    [
        ("We travel to Helsinki.", "fi"),
        ("She plays the violin and he plays football", "fi"),
        ("The violin that she plays is old.", "fi"),
        ("Did the bald eagle fly over the river?", "fi"),
        ("They went to school and to the airport", "ja"),
        ('"Don\'t give up," he said in 1999.', "fi"),
        ("he go zorbly the the", "fi"),
        ("bank", "ja"),
    ],
)
def test_the_solutions_are_the_lookups_readings(dictionary, sentence, to):
    readings = [lemmas(solution) for solution in solutions(dictionary, sentence, to)]
    tokens = dictionary.lookup(sentence, to=to).tokens[: len(readings[0])]
    # An entry appears under its best translation.
    expected = [
        list({t.source: t.lemma for t in reversed(token.translations)}.values()) or ["-"]
        for token in tokens
    ]
    assert [set(column) for column in zip(*readings, strict=True)] == list(map(set, expected))
    assert tuple(t.translations[0].lemma if t.translations else "-" for t in tokens) in readings
    assert len(set(readings)) == len(readings)


def test_it_looks_like_the_papers(dictionary):
    text = " ".join(dictionary.flatten("we travel to Helsinki").split())
    for entry in [
        'word: "we" tran: "me" } dim syn { in: {anypeople} out: {} agrs: {["1" pl]}',
        'word: "we" tran: "me" } dim syn { in: {any} out: {}',
        'tran: "matkustaa + [illative]" } dim syn { in: {act} out: {any prepositiontoplace}',
        'word: "to" tran: "-" } dim syn { in: {prepositiontoplace} out: {anyplace}',
        'word: "Helsinki" tran: "Helsinki" } dim syn { in: {anyplace} out: {}',
        'word: "." tran: "" } dim syn { in: {} out: {act} agrs: top',
    ]:
        assert entry in text


def test_the_solver_rules_out_an_entry_whose_class_does_not_fit(dictionary):
    sentence = "She plays the violin"
    verbs = {lemmas(solution)[1] for solution in solutions(dictionary, sentence)}
    assert 'tran: "pelata' in dictionary.flatten(sentence)
    assert "soittaa" in verbs
    assert "pelata" not in verbs
