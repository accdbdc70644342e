"""Romaji to hiragana, in Hepburn, Kunrei and the spellings that keyboards take."""

import re

_ROWS = {
    "": "あ い う え お",
    "k": "か き く け こ",
    "g": "が ぎ ぐ げ ご",
    "s": "さ し す せ そ",
    "z": "ざ じ ず ぜ ぞ",
    "t": "た ち つ て と",
    "d": "だ ぢ づ で ど",
    "n": "な に ぬ ね の",
    "h": "は ひ ふ へ ほ",
    "b": "ば び ぶ べ ぼ",
    "p": "ぱ ぴ ぷ ぺ ぽ",
    "m": "ま み む め も",
    "r": "ら り る れ ろ",
    "y": "や - ゆ いぇ よ",
    "w": "わ うぃ - うぇ を",
    "f": "ふぁ ふぃ ふ ふぇ ふぉ",
    "v": "ゔぁ ゔぃ ゔ ゔぇ ゔぉ",
    "ts": "つぁ つぃ つ つぇ つぉ",
    "dz": "- ぢ づ - -",
    "th": "- てぃ てゅ - -",
    "dh": "- でぃ でゅ - -",
    "x": "ぁ ぃ ぅ ぇ ぉ",
    "xy": "ゃ - ゅ - ょ",
}
_ROWS |= {f"{c}y": "{0}ゃ - {0}ゅ {0}ぇ {0}ょ".format(_ROWS[c][2]) for c in "kgsztdnhbpmr"}
_ROWS |= {
    consonant: f"{kana}ゃ {kana} {kana}ゅ {kana}ぇ {kana}ょ"
    for kana, consonants in {"し": "sh shy", "ち": "ch chy cy", "じ": "j jy"}.items()
    for consonant in consonants.split()
}
SYLLABLES = {
    consonant + vowel: kana
    for consonant, row in _ROWS.items()
    for vowel, kana in zip("aiueo", row.split(), strict=True)
    if kana != "-"
} | {"xtu": "っ", "xtsu": "っ"}
_LONG = dict(zip("āīūēōâîûêô", "aiueo" * 2, strict=True))
_SHORT = str.maketrans(_LONG)

WORD = re.compile("(?i)[a-zà-öø-ž]+(?:['’][a-zà-öø-ž]+)*(?:(?<=[aiueo])-)?")
_UNIT = re.compile(
    f"(?P<syllable>{'|'.join(sorted(SYLLABLES, key=len, reverse=True))})"
    "|(?P<ん>nn(?![aiueoy])['’]?|n['’]?|m(?=[bpm]))"
    "|(?P<っ>(?P<twice>[bcdfghjkprstvwyz])(?=(?P=twice))|t(?=ch))"
    "|(?P<ー>-|(?<=o)h(?![aiueoy]|n$))"
    "|['’]"
)

_VOWELS = {kana[-1]: romaji[-1] for romaji, kana in SYLLABLES.items()}
_LENGTHENED = re.compile(
    "|".join(
        f"(?<=[{''.join(kana for kana in _VOWELS if _VOWELS[kana] == vowel)}])[{after}]"
        for vowel, after in {"a": "あ", "i": "い", "u": "う", "e": "えい", "o": "おう"}.items()
    )
)
_SAME_SOUND = str.maketrans("ぢづゔ", "じずぶ")
_LONG_O_OR_U = re.compile(f"(?<=[{''.join(k for k in _VOWELS if _VOWELS[k] in 'ou')}])ー")
_N_BEFORE_VOWEL = re.compile("ん([あいうえおやゆよ])")
_WITH_N = dict(
    zip("あいうえおやゆよ", ["な", "に", "ぬ", "ね", "の", "にゃ", "にゅ", "にょ"], strict=True)
)
# What romaji, read by the table above, makes of sounds that only loanwords have.
_FOREIGN = {"てぃ": "ち", "でぃ": "じ", "でゅ": "じゅ", "とぅ": "つ", "うぉ": "を"}
_FOREIGN_SOUND = re.compile("|".join(_FOREIGN))


def to_kana(word: str) -> list[tuple[str, int, int]] | None:
    """Each kana with the span of its letters, or None if the word is not romaji."""
    lower = word.lower()
    plain = lower.translate(_SHORT)
    found, start = [], 0
    while start < len(plain):
        if not (unit := _UNIT.match(plain, start)):
            return None
        kana = SYLLABLES[unit[0]] if unit["syllable"] else unit.lastgroup or ""
        kana += "ー" * (lower[unit.end() - 1] in _LONG)
        found += [(character, *unit.span()) for character in kana]
        start = unit.end()
    return found


def sound(kana: str) -> str:
    """One spelling for all that sound alike: とーきょー for とうきょう and とおきょお."""
    return _LENGTHENED.sub("ー", kana).translate(_SAME_SOUND)


def loose_sounds(reading: str) -> dict[str, float]:
    """The sounds that a word's romaji may seem to have, each with a cost in nats."""
    exact = sound(reading)
    sounds = {}
    if "ー" in exact:  # tokyo
        sounds[exact.replace("ー", "") if "ー" in reading else _LONG_O_OR_U.sub("", exact)] = 5.0
    if _N_BEFORE_VOWEL.search(reading):  # konya and konnya for kon'ya
        sounds[sound(_N_BEFORE_VOWEL.sub(lambda n: _WITH_N[n[1]], reading))] = 1.5
        sounds[sound(_N_BEFORE_VOWEL.sub(lambda n: "ん" + _WITH_N[n[1]], reading))] = 2.0
    if _FOREIGN_SOUND.search(reading):  # paatii
        sounds[sound(_FOREIGN_SOUND.sub(lambda found: _FOREIGN[found[0]], reading))] = 1.0
    return sounds | {exact: 1.5}
