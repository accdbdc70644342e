"""Split text into sentences and tokens, as the English Web Treebank does."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import regex

MAX_WORDS = 60
# Punctuation is not counted as words, but it must not grow a problem without bound.
MAX_TOKENS = 90

_TITLES = "mr|mrs|ms|dr|prof|st|mt|ft|gen|col|sgt|capt|lt|rev|sen|gov|vs|approx"
_SHORT_FORMS = "etc|inc|corp|ltd|co|jr|sr|ave|blvd|dept|ext|jan|feb|aug|sept?|oct|nov|dec"
_PREFIXES = "e|co|re|non|anti|pre|post|mid|semi|ex|un|mis|multi|sub|inter|pro|vice|over"
# A soft hyphen and a word joiner, which copying from a web page brings along.
_UNSEEN = "\u00ad\u2060"
_LETTER = r"[\p{L}\p{M}]"
_PART = rf"(?:[\p{{L}}\p{{M}}\p{{N}}][{_UNSEEN}]*)"

_TOKEN = regex.compile(
    rf"""
      (?:https?://|www\.)[^\s<>"]*[^\s<>".,;:!?)\]']
    | [\w.+-]{{1,64}}@\w[\w-]*(?:\.\w[\w-]*)*
    | \w[\w.-]{{0,63}}\.(?:com|org|net|edu|gov|doc|docx|xls|pdf|html?|jpg|txt)\b
    | (?:[a-z]\.){{2,}} | [ap]\.m\b | ph\.d\.
    | (?:{_TITLES}|{_SHORT_FORMS})\.(?=\s*[^\s.])
    | (?-i:[A-HJ-Z]\.(?=\ \p{{Lu}}))
    | \d{{3}}-(?:\d{{3}}-)?\d{{4}}\b | \d+(?:/\d+)+
    | '?\d+(?:st|nd|rd|th|'?s)\b
    | \d+(?:[.,:]\d+)+ | \d+(?=(?:[ap]m|k[gm]?|[cm]?m|lbs?|oz|mph|hrs?|mins?|yrs?)\b)
    | [bw]/[co]?(?!\w) | [a-z]{{1,2}}&[a-z]{{1,2}}\b
    | (?:(?:{_PREFIXES})-(?={_LETTER}))?{_PART}+(?:['_]{_PART}+)*
    | [:;=]-?[()dp](?!\w)
    | [.!?]+ | -+ | \*+ | =+ | _+ | \++ | ~+ | \#+ | <+ | >+ | \$+ | ''
    | (?![\s\p{{Cc}}\p{{Cf}}])\X
    """,
    regex.VERBOSE | regex.IGNORECASE,
)
_CLITIC = regex.compile(r"(?<=.)(?:n't|'(?:s|m|d|re|ve|ll))$", regex.IGNORECASE)
# Words typed as one, with or without the apostrophe; the group is the first token.
_FUSED = regex.compile(
    r"""(?| (can)not | (gon|wan)na | (got|out)ta | (lem|gim)me
      | (do|does|did|is|are|was|were|has|have|had|ca|wo|ai|could|would|should)nt
      | (i)(?:m|ve) | (you|they)(?:re|ve|ll) | (that|what|there|he|she)s )""",
    regex.VERBOSE | regex.IGNORECASE,
)
# One code point for one, so that offsets into the result hold for the original.
_PLAIN_MARKS = str.maketrans("’‘ʼ´`“”„‐‑", "'''''\"\"\"--") | {
    # The full-width letters and marks that Japanese keyboards type.
    code + 0xFEE0: code
    for code in range(ord("!"), ord("~") + 1)
}
_WITHOUT_UNSEEN = str.maketrans("", "", _UNSEEN)
_ACCENTS = regex.compile(r"(?<=[a-z])\p{Mn}+")
_EMOJI = regex.compile(r"(?![©‼⁉ℹ])[\p{Extended_Pictographic}\p{Emoji_Presentation}]")
# After an emoji, which often stands for a stop, these start a sentence. A name may not.
_OPENERS = regex.compile(
    "I|We|You|He|She|It|They|Th(e|is|at|ere|anks?)|My|Wh(at|ere|en|y|o)|How|Let|See|Do|Are|Is|Can"
)
_PERSONAL_TITLE = regex.compile(
    r"(?:Mrs?|Ms|Mx|Dr|Prof|Sgt|Capt|Lt|Col|Rev)\.?|Miss|Mister|Sir|Doctor|Professor|President"
    "|Captain|Senator|Judge|Officer|Uncle|Aunt"
)
_CAPITALISED = regex.compile(r"\p{Lu}(?:.*\p{Ll}.*|\.)")
_STOP = regex.compile(r"[!?]+[.!?]*|\.[!?]*|。")
_CLOSERS = frozenset("\"')]»")
_BLANK_LINE = regex.compile(r"\n[^\S\n]*\n|\u2029")


@dataclass(frozen=True, slots=True)
class Token:
    """`text` is as typed; `plain` has composed letters and straight quotes."""

    text: str
    start: int
    end: int
    plain: str

    @property
    def is_word(self) -> bool:
        return any(character.isalnum() for character in self.plain)


def plain_form(text: str) -> str:
    composed = unicodedata.normalize("NFKC", text.translate(_PLAIN_MARKS))
    return composed.translate(_WITHOUT_UNSEEN).strip() or text


def without_accents(word: str) -> str:
    return word if word.isascii() else _ACCENTS.sub("", unicodedata.normalize("NFD", word))


def tokenize(text: str) -> list[Token]:
    marked = text.translate(_PLAIN_MARKS)
    return [
        Token(text[start:end], start, end, plain_form(text[start:end]))
        for match in _TOKEN.finditer(marked)
        for start, end in _split_contraction(match.group(), match.start())
    ]


def sentences(text: str) -> list[list[Token]]:
    """Return the sentences of a text; one too long to solve whole comes in pieces.

    Emoji are left out unless there is nothing else: the scorer would take them for nouns.
    """
    return [piece for whole in _whole_sentences(text) for piece in _pieces(whole)]


def hyphenated_words(tokens: Sequence[Token]) -> list[tuple[int, int]]:
    """The first and last token of each run that hyphens join, with no spaces."""
    runs: dict[int, int] = {}
    for place in (i for i in range(1, len(tokens) - 1) if tokens[i].plain == "-"):
        before, hyphen, after = tokens[place - 1 : place + 2]
        if (before.end, hyphen.end) == (hyphen.start, after.start):
            runs[place + 1] = runs.pop(place - 1, place - 1)
    return [(first, last) for last, first in runs.items()]


def follows_title(tokens: Sequence[Token], place: int) -> bool:
    """Whether a word is part of the name in "Dr. Brown" or "Mrs Rose Baker"."""
    for before in range(place - 1, max(place - 4, -1), -1):
        if not _CAPITALISED.fullmatch(tokens[before + 1].plain):
            return False
        if _PERSONAL_TITLE.fullmatch(tokens[before].plain):
            return not _PERSONAL_TITLE.fullmatch(tokens[place].plain)
    return False


def emoji_in(text: str) -> list[Token]:
    return list(filter(_is_emoji, tokenize(text))) if _EMOJI.search(text) else []


def _is_emoji(token: Token) -> bool:
    return bool(_EMOJI.match(token.text))


def _split_contraction(word: str, start: int) -> list[tuple[int, int]]:
    if fused := _FUSED.fullmatch(word):
        return [(start, start + fused.end(1)), (start + fused.end(1), start + len(word))]
    clitics: list[tuple[int, int]] = []
    while word[0].isalpha() and (clitic := _CLITIC.search(word)):
        clitics.append((start + clitic.start(), start + len(word)))
        word = word[: clitic.start()]
    return [(start, start + len(word)), *reversed(clitics)]


def _whole_sentences(text: str) -> Iterator[list[Token]]:
    sentence: list[Token] = []
    stopped = False
    tokens = tokenize(text)
    for token in [each for each in tokens if not _is_emoji(each)] or tokens:
        if sentence:
            gap = text[sentence[-1].end : token.start]
            stopped = stopped or _is_emoji_stop(sentence[-1], gap, token)
            closes = not gap and token.plain in _CLOSERS
            if _BLANK_LINE.search(gap) or (stopped and not closes and _opens(token, sentence)):
                yield sentence
                sentence = []
            stopped = stopped and closes
        sentence.append(token)
        stopped = stopped or (bool(_STOP.fullmatch(token.plain)) and not _is_list_mark(sentence))
    if sentence:
        yield sentence


def _is_emoji_stop(before: Token, gap: str, after: Token) -> bool:
    goes_on = before.plain.lower() in (",", "and", "or", "but", "because", "if", "when")
    return bool(_EMOJI.search(gap) and _OPENERS.fullmatch(after.plain)) and not goes_on


def _opens(token: Token, before: list[Token]) -> bool:
    """Whether a token that follows a stop starts a sentence: not so in `"Why?" he said`."""
    if before[-1].plain in _CLOSERS and token.plain[0].islower():
        return False
    return token.is_word or token.plain in "\"'(["


def _is_list_mark(sentence: list[Token]) -> bool:
    return len(sentence) == 2 and sentence[0].plain.isdigit()


def _pieces(sentence: list[Token]) -> Iterator[list[Token]]:
    start = 0
    while start < len(sentence):
        window = sentence[start : start + MAX_TOKENS + 1]
        words = [i for i, token in enumerate(window) if _counts_as_word(token)]
        room = min(words[MAX_WORDS] if len(words) > MAX_WORDS else MAX_TOKENS, MAX_TOKENS)
        size = len(window)
        if size > room:
            size = max(range(room // 3, room + 1), key=lambda i: (_break_quality(window, i), i))
        yield window[:size]
        start += size


def _counts_as_word(token: Token) -> bool:
    return token.is_word and token.plain[0] != "'" and token.plain.lower() != "n't"


def _break_quality(tokens: list[Token], cut: int) -> int:
    before, after = tokens[cut - 1].plain, tokens[cut].plain.lower()
    if before in (";", ":", "...", "--", "—"):
        return 3
    return 2 * (before == ",") + (after in ("and", "but", "so", "because", "which"))
