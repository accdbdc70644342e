import pytest

from xdgdict.languages.japanese.kana.romanising import as_in_passports, romanised
from xdgdict.languages.japanese.script import has_japanese_script


@pytest.mark.parametrize(
    ("kana", "spelt", "as_a_name"),
    [
        ("まっちゃ", "matcha", "matcha"),
        ("さとう", "satou", "sato"),
        ("けんいち", "ken'ichi", "kenichi"),
        ("つづき", "tsuzuki", "tsuzuki"),
        ("パーティー", "paatii", "pati"),
        ("ほんをかう", "hon'okau", "honokau"),
        ("猫", "猫", None),
    ],
)
def test_romaji(kana, spelt, as_a_name):
    assert (romanised(kana), as_in_passports(kana)) == (spelt, as_a_name)


def test_marks_and_wide_letters_are_no_japanese_script():
    assert all(map(has_japanese_script, ["a猫", "ねこ", "ネコ", "ﾈｺ", "𠮷"]))
    assert not any(map(has_japanese_script, ["neko。", "koーhiー", "Ｎｅｋｏ？", "a・b", ""]))
