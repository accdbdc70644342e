from xdgdict.languages.finnish.analyser import lemmas


def test_a_capital_does_not_hide_a_word_behind_a_name():
    assert "luulla" in lemmas("Luulin")
