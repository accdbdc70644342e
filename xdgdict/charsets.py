"""Which encoding some bytes are in. A guess only ever goes into a message."""

import codecs
import re
from contextlib import suppress

from xdgdict.errors import Error

UTF_8 = "utf-8-sig"
WESTERN = "windows-1252"

# UTF-32 goes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What files with these names really hold: Windows adds characters such as ’ and ①.
_WIDER = {"utf-8": UTF_8, "ascii": "cp1252", "iso8859-1": "cp1252", "shift_jis": "cp932"}
# Python's other codecs, such as base64 and punycode, are not character sets.
_CHARSET = re.compile(r"utf-(8|16|32)|ascii|cp\d|iso|shift|euc|mac|koi|gb|big5")
_KANA = re.compile("[ぁ-ヶ]")
# In Shift_JIS, an accented letter or a curly quote and the letter after it read as a kanji.
_FREE_KANJI = re.compile(r"(?<![A-Za-z一-龥])[一-龥]+(?![A-Za-z一-龥])")


def encoding_named(name: str) -> str:
    with suppress(LookupError, ValueError):
        known = codecs.lookup(name.lower().replace("windows-31j", "cp932")).name
        if _CHARSET.match(known):
            return _WIDER.get(known, known)
    raise Error("bad_encoding", f"there is no encoding {name!r}; try {WESTERN} or shift_jis")


def encoding_of(data: bytes, otherwise: str = UTF_8) -> str:
    """The encoding that the bytes themselves show."""
    if data.startswith(codecs.BOM_UTF8):
        return UTF_8
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    # Japanese in UTF-16 has few zeros, and its hiragana pass for ASCII.
    for encoding in ("utf-16-le", "utf-16-be") if 0 in start else ():
        if len(_KANA.findall(start.decode(encoding, "ignore"))) > len(start) // 10:
            return encoding
    return "iso2022_jp" if b"\x1b$B" in start else otherwise


def likely_code_page(data: bytes) -> str:
    """For bytes that are not UTF-8. Empty if they are mostly UTF-8 all the same."""
    for name, encoding in (("shift_jis", "cp932"), ("euc-jp", "euc_jp")):
        with suppress(UnicodeDecodeError):
            if _KANA.search(data.decode(encoding)):
                return name
    high = [character for character in data.decode("utf-8", "replace") if not character.isascii()]
    if 2 * high.count("\ufffd") <= len(high):
        return ""
    with suppress(UnicodeDecodeError):
        # The common kanji start with a byte that is no Western letter.
        if any(run.encode("cp932")[0] < 0xA0 for run in _FREE_KANJI.findall(data.decode("cp932"))):
            return "shift_jis"
    return WESTERN
