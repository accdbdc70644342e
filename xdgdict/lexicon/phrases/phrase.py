"""A phrase entry: the wordings of one construction, its slots and its translations."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from xdgdict.errors import Place
from xdgdict.lexicon.entry import Slot

COMMA = ","
# A `name` and a `quote` are kept as they were typed.
Kind = Literal["noun", "verb", "number", "name", "quote"]

_CLITIC = re.compile(r"(?<=.)(n't|'(?:s|m|d|re|ve|ll))$")
_IN_FULL = {"n't": "not", "'s": "is", "'m": "am", "'d": "would", "'re": "are", "'ve": "have"}
_IN_FULL |= {"'ll": "will", "ca": "can", "wo": "will", "an": "a", "ok": "okay", "u": "you"}
_IN_FULL |= {"r": "are", "pls": "please", "plz": "please", "thx": "thanks"}


class Gap(NamedTuple):
    """A slot of a phrase. Its role is its name."""

    slot: Slot
    kind: Kind


class Blank(NamedTuple):
    """Where a translation puts a slot's filler, and in what form."""

    name: str
    form: str


class Rendering(NamedTuple):
    """`reading` has the same pieces as `text`, in kana. `mark` overrules the English one."""

    text: tuple[str | Blank, ...]
    reading: tuple[str | Blank, ...]
    mark: str


Wording = tuple[str | Gap, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Phrase:
    """`mark` is what ends the pattern, and says which marks may end the text."""

    wordings: tuple[Wording, ...]
    mark: str
    translations: Mapping[str, Rendering]
    example: str | None
    place: Place
    origin: str

    def may_end_with(self, typed: str) -> bool:
        """`typed` is the mark after the phrase's last word, if there is any."""
        if "?" in typed:
            return "?" in self.mark
        needed = {"??": False, "!": "!" in typed, ".": bool(typed)}
        return needed.get(self.mark, True)


def in_full(word: str) -> str:
    """One spelling for a token in lower case, so that "I'm" is "I am"."""
    return _IN_FULL.get(word, word)


def words_in(written: str) -> list[str]:
    """A word of a pattern, cut and spelt as the tokens of a text are."""
    word = written.lower().replace("’", "'")
    if word in ("let's", "cannot"):
        return ["let", "us"] if word == "let's" else ["can", "not"]
    return [in_full(part) for whole in word.split("-") for part in _CLITIC.split(whole) if part]
