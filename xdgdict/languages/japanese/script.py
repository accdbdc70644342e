"""Which script a text is in. Marks such as 。 and ー belong to none."""

import regex

KANJI = regex.compile(r"\p{Han}")
KANJI_OR_KATAKANA = regex.compile(r"[\p{Han}\p{Katakana}]")
_JAPANESE = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}]")


def has_japanese_script(text: str) -> bool:
    return bool(_JAPANESE.search(text))
