"""The checks that every task makes on a user's text."""

import re

from xdgdict.errors import Error

MAX_CHARACTERS = 10_000


def check_offset(at: int, text: str) -> None:
    if not isinstance(at, int) or isinstance(at, bool) or not 0 <= at < len(text):
        problem = f"at is {at!r}, but the text's offsets run from 0 to {len(text) - 1}"
        raise Error("bad_offset", f"{problem}; they count code points")


def check_text(text: str, *, most: int = MAX_CHARACTERS) -> None:
    if not isinstance(text, str):
        raise Error("bad_text", f"the text must be a string, not {type(text).__name__}")
    if len(text) > most:
        size = f"the text has {len(text):,} characters and the limit is {most:,}"
        raise Error("text_too_long", f"{size}; send it in parts")
    if broken := re.search("[\ud800-\udfff]", text):
        raise Error("bad_encoding", f"character {broken.start()} of the text is not valid Unicode")
    if not has_content(text):
        raise Error("empty_text", "the text is empty; give a word or a sentence")


def has_content(text: str) -> bool:
    return any(character.isprintable() and not character.isspace() for character in text)
