"""How numbers are read, alone and before a counter: 三本 is さん ぼん, 四月 is し がつ."""

_DIGITS = dict(
    zip(
        "一二三四五六七八九",
        ["いち", "に", "さん", "よん", "ご", "ろく", "なな", "はち", "きゅう"],
        strict=True,
    )
)
_UNITS = (
    (10**12, "兆", "ちょう"),
    (10**8, "億", "おく"),
    (10**4, "万", "まん"),
    (1000, "千", "せん"),
    (100, "百", "ひゃく"),
    (10, "十", "じゅう"),
)
VALUES = {kanji: n for n, kanji in enumerate(_DIGITS, 1)} | {kanji: n for n, kanji, _ in _UNITS}
_NATIVE = dict(
    enumerate(["ひと", "ふた", "みっ", "よっ", "いつ", "むっ", "なな", "やっ", "ここの"], 1)
)
_DAYS = _NATIVE | {2: "ふつ", 6: "むい", 7: "なの", 8: "よう", 10: "とお", 20: "はつ"}
del _DAYS[1]
_NATIVE_COUNTS = {
    "つ": (_NATIVE, "つ"),
    "日": (_DAYS, "か"),
    "日間": (_DAYS, "かかん"),
    "人": ({1: "ひと", 2: "ふた"}, "り"),
}
_CLOCK = {"四": "よ", "七": "しち", "九": "く"}
_LAST_DIGITS = {
    "月": _CLOCK | {"四": "し"},
    "時": _CLOCK,
    "時間": {"四": "よ", "九": "く"},
    "日": _CLOCK | {"四": "よっ"},
    **{counter: {"四": "よ"} for counter in ("人", "年", "年間", "年生", "円")},
}
_COUNTERS = {"月": "がつ", "日": "にち", "人": "にん", "分": "ふん", "階": "かい", "軒": "けん"}
_VOICED_AFTER_N = "本杯匹百千階軒足"
_PLAIN = str.maketrans("ばびぶべぼぱぴぷぺぽ", "はひふへほ" * 2)
_VOICED = str.maketrans("はひふへほかけせそ", "ばびぶべぼがげぜぞ")
_WITH_P = str.maketrans("はひふへほ", "ぱぴぷぺぽ")
_HOW_MANY = [("何", "なん")]

Piece = tuple[str, str]


def pieces(number: int) -> list[Piece]:
    """Each kanji of a number, with its reading."""
    if number < 10:
        return [list(_DIGITS.items())[number - 1] if number else ("零", "れい")]
    size, kanji, reading = next(unit for unit in _UNITS if unit[0] <= number)
    count, rest = divmod(number, size)
    if count == 1 and size <= 1000:
        lead = [(kanji, reading)]
    else:
        before, reading = _joined(pieces(count), kanji, reading)
        lead = [*before, (kanji, reading)]
    return lead + (pieces(rest) if rest else [])


def counted(number: int | None, counter: str, reading: str) -> tuple[list[Piece], str]:
    """The pieces of a number (None for 何), and the reading of the counter after it."""
    said = _HOW_MANY if number is None else pieces(number)
    readings, ending = _NATIVE_COUNTS.get(counter, ({}, ""))
    if number is not None and number in readings:
        return [("".join(kanji for kanji, _ in said), readings[number])], ending
    last = said[-1][0]
    if special := _LAST_DIGITS.get(counter, {}).get(last):
        said = [*said[:-1], (last, special)]
    if (counter, last) == ("日", "四"):
        return said, "か"
    if not "一" <= counter[0] <= "龥" and counter[0] not in "かヶヵカケ":
        return said, reading
    return _joined(said, counter, _COUNTERS.get(counter, reading))


def _joined(said: list[Piece], counter: str, reading: str) -> tuple[list[Piece], str]:
    kanji, sound = said[-1]
    first = reading[0]
    if counter[0] in "本杯匹分泊歩発品編票百":
        first = first.translate(_PLAIN)
    doubling = ""
    if first in "かきくけこはひふへほ":
        doubling = "一六八十百"
    elif first in "さしすせそたちつてと":
        doubling = "一八十"
    if kanji in doubling:
        return [*said[:-1], (kanji, sound[:-1] + "っ")], first.translate(_WITH_P) + reading[1:]
    if sound.endswith("ん") and counter not in _VOICED_AFTER_N:
        first = first.translate(_WITH_P)
    elif sound.endswith("ん") and kanji != "四":
        first = first.translate(_VOICED)
    return said, first + reading[1:]


def decimal(whole: int, digits: str) -> list[Piece]:
    """The digits after the point are read one by one."""
    said, point = _joined(pieces(whole), "点", "てん")
    return [*said, ("点", point), *(piece for digit in digits for piece in pieces(int(digit)))]
