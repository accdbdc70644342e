"""Which language a text is in, and the codes that people use to name one."""

import unicodedata
from itertools import islice

import regex

from xdgdict.languages.english.tokens import without_accents
from xdgdict.languages.japanese.kana import romaji
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.result import Notice

AUTO = "auto"
WRONG_LANGUAGE = "wrong_language"
_NAMES = {"en": "English", "ja": "Japanese"}
_OTHER = "other"

_CHARACTERS_READ = 600
_CHARACTERS_NEAR = 150
_WORDS_READ = 40
# A text that starts with this many English words is not read further.
_ENOUGH_TO_TELL = 4
_END = regex.compile(r"[。！？]+|(?<=\w{4})[.!?]+(?=\s)|\n\s*\n")
_TAG = regex.compile(r"([a-z]{2,3})(?:[-_][a-z0-9]{2,8})*")
_ADDRESS = regex.compile(r"(?:https?://|www\.)[!-~]+|[\w.+-]{1,64}@[!-~]+")
_HIRAGANA = regex.compile(r"\p{Hiragana}")
_KATAKANA = regex.compile(r"\p{Katakana}")
_HAN = regex.compile(r"\p{Han}")
_LATIN_WORD = regex.compile(r"(?<!['’\p{Latin}\d])\p{Latin}[\p{Latin}\p{M}]*")
_NEGATED = regex.compile(r"\b[a-z]{2,6}n['’]t\b", regex.IGNORECASE)
_OTHER_WORD = regex.compile(r"(?V1)[\p{L}--[\p{Latin}\p{Han}\p{Hira}\p{Kana}\p{Common}]]{2,}")
_ROMAJI_GRAMMAR = regex.compile(
    r"wa|ga|w?o|ni|de|mo|ka|kara|desu|deshita|kudasai|.+ma(?:su|shita|sen|shou)"
)
# Japanese hardly runs this long without a kana.
_LEAST_CHINESE = 12


def language_code(tag: str, lexicon: Lexicon) -> str:
    """`en` for en-US or EN, unless there is a dictionary under that very tag."""
    if not isinstance(tag, str) or tag in lexicon.languages:
        return tag
    plain = tag.strip().lower()
    match = _TAG.fullmatch(plain)
    return match[1] if match and plain not in lexicon.languages else plain


def identified(
    text: str, named: str, lexicon: Lexicon, *, usual: str = "en"
) -> tuple[str, list[Notice]]:
    """The language to read a text in, with a warning if it seems to be in another.

    `usual` is taken for a text that could be in either.
    """
    if named != AUTO and named not in tuple(_NAMES):
        return named, []
    found = _language_of(text, lexicon)
    code = named if named != AUTO else found if found in _NAMES else usual
    if found in (None, code):
        return code, []
    if found in _NAMES:
        problem = f"This looks like {_NAMES[found]}, not {_NAMES[code]}; choose {found} or auto."
    else:
        problem = f"This does not look like {_NAMES[code]}. Only English and Japanese are read."
    return code, [Notice(code=WRONG_LANGUAGE, message=problem)]


def line_around(text: str, at: int) -> tuple[int, int]:
    """The stretch that tells the language at an offset, since a page may mix languages."""
    left, right = max(at - _CHARACTERS_NEAR, 0), min(at + _CHARACTERS_NEAR, len(text))
    ends = [match.end() for match in _END.finditer(text, left, right)]
    return max([left, *(e for e in ends if e <= at)]), min([right, *(e for e in ends if e > at)])


def _language_of(text: str, lexicon: Lexicon) -> str | None:
    """None where the text does not tell, as with a name, a number or one unknown word."""
    text = _ADDRESS.sub(" ", unicodedata.normalize("NFKC", _sample(text)))
    words = _LATIN_WORD.findall(_NEGATED.sub("not", text))
    if not text.isascii():
        hiragana, katakana, han = (len(s.findall(text)) for s in (_HIRAGANA, _KATAKANA, _HAN))
        # All are counted in words. Names in Latin letters turn up in any language.
        latin = sum(1 if word.islower() or word == "I" else 0.5 for word in words)
        japanese, other = hiragana + (katakana + han) / 2, len(_OTHER_WORD.findall(text))
        if other > max(latin, japanese):
            return _OTHER
        if japanese and japanese >= latin:
            return _OTHER if han >= _LEAST_CHINESE and not hiragana + katakana else "ja"
    return _latin_language(words, lexicon)


def _sample(text: str) -> str:
    """The middle of a long text, whose start may be menus or credits."""
    return text[max(len(text) - _CHARACTERS_READ, 0) // 2 :][:_CHARACTERS_READ]


def _latin_language(words: list[str], lexicon: Lexicon) -> str | None:
    has_lower_case = any(word.islower() for word in words)
    known, unknown = list[str](), list[str]()
    for word in islice(words, _WORDS_READ):
        if is_english(without_accents(word.lower()), lexicon):
            known.append(word.lower())
            if (
                len(known) >= _ENOUGH_TO_TELL
                and not unknown
                and not all(map(romaji.to_kana, known))
            ):
                return "en"
        elif word.islower() or (has_lower_case and word is words[0]):
            unknown.append(word.lower())
    foreign = [word for word in (*known, *unknown) if not romaji.to_kana(word)]
    has_grammar = any(map(_ROMAJI_GRAMMAR.fullmatch, (*known, *unknown)))
    if unknown and has_grammar and len(foreign) * 4 <= len(known) + len(unknown):
        return "ja"
    # Most languages have short words that are English too.
    english = sum(1 if len(word) > 2 else 0.5 for word in known)
    if len(unknown) >= 2 and len(unknown) > english:
        return _OTHER if foreign else None
    return "en" if len(known) > len(unknown) and set(foreign) & set(known) else None


def is_english(word: str, lexicon: Lexicon) -> bool:
    import lemminflect  # slow, and text in Japanese script does without

    return bool(
        any(entry.headword == word for entry in lexicon.entries(word))
        or lemminflect.getAllLemmas(word)
        or any(lexicon.wordnet.senses(word, part) for part in "nar")
        or lexicon.wordnet.senses(word.removesuffix("s"), "n")
    )
