"""Turn a matched frame into a repair of the text, with its explanation and its hint."""

import re
from collections.abc import Sequence

from xdgdict.languages.english.tokens import Token
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.findings import Finding
from xdgdict.tasks.diagnosis.prepositions.cases import Case
from xdgdict.tasks.diagnosis.prepositions.frames import ErrorFrame, spelt

WRONG, MISSING, UNNECESSARY = "wrong_preposition", "missing_preposition", "unnecessary_preposition"

_LONGEST_QUOTE = 5
_HINTS = Table("en.preposition-hints", str)


def composed_message(head: str, filler: str, marker: str, correction: str) -> str:
    """For a frame that nobody has explained."""

    def named(marker: str) -> str:
        return f'"{spelt(marker)}"' if spelt(marker) else "no preposition"

    place = f'between "{head}" and {filler}' if head else f"before {filler}"
    ending = f", not {named(marker)}" if spelt(marker) else ""
    return f"Native speakers would put {named(correction)} {place}{ending}."


def finding(
    text: str, tokens: Sequence[Token], frame: ErrorFrame, case: Case, correction: str
) -> Finding:
    old, new = spelt(case.marker).split(), spelt(correction).split()
    shown = " ".join([*new, _phrase(text, tokens, case)])
    start = case.start
    # "despite of" loses one word, and "because" gains one.
    while old and new and old[0] == new[0]:
        old, new, start = old[1:], new[1:], start + 1
    kind = WRONG if old and new else MISSING if new else UNNECESSARY
    head = "" if case.head is None else tokens[case.head].plain
    message = frame.message or composed_message(
        "" if frame.fits_any_head else head,
        f'"{tokens[case.filler].plain}"',
        case.marker,
        correction,
    )
    hint = message
    if not frame.message or gives_away(message, " ".join(new)):
        hint = _HINTS.filled(kind, phrase=tokens[case.filler].text)
    if case.head == case.start - 1:
        shown = f"{tokens[case.head].text} {shown}"
    return Finding(
        kind,
        *_repair(tokens, start, case.phrase, " ".join(new)),
        f'{message} Write "{shown}".',
        hint,
        frame.example_with() if frame.example else None,
        f"{frame.place.file}:{frame.place.line}" if frame.place.file else None,
    )


def gives_away(message: str, answer: str) -> bool:
    said = re.findall(r"\w+", message.lower())
    return any(word in said for word in answer.split()) or (
        not answer and "no preposition" in message
    )


def _phrase(text: str, tokens: Sequence[Token], case: Case) -> str:
    first, filler = tokens[case.phrase], tokens[case.filler]
    if case.filler - case.phrase >= _LONGEST_QUOTE:
        return f"{first.text} … {filler.text}"
    return " ".join(text[first.start : filler.end].split())


def _repair(tokens: Sequence[Token], start: int, end: int, words: str) -> tuple[int, int, str]:
    """Put `words` in place of some tokens, keeping the spacing and the capitals right."""
    first, following = tokens[start], tokens[end]
    if "".join(token.text for token in tokens).isupper():
        words = words.upper()
    if start == end:
        return first.start, first.start, f"{words} "
    is_capital = first.text[0].isupper()
    if words:
        return first.start, tokens[end - 1].end, _capital(words) if is_capital else words
    if is_capital and following.text[0].islower():
        return first.start, following.end, _capital(following.text)
    return first.start, following.start, ""


def _capital(text: str) -> str:
    return text[0].upper() + text[1:]
