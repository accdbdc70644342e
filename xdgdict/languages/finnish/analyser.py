"""Finnish word forms back to their lemmas, with omorfi."""

import re
from functools import cache, lru_cache
from importlib.metadata import distribution
from typing import Any

from xdgdict.languages.extras import require

_SHORTEST_PART = 3
_LEMMA = re.compile(r"\[WORD_ID=([^\]]+?)(?:_\d+)?\]")


@cache
def transducer(name: str) -> Any:
    require("fi")
    from kfst import FST

    return FST.from_kfst_file(str(distribution("pyomorfi").locate_file(f"pyomorfi/{name}.kfst")))


@lru_cache(maxsize=65536)
def analyses(word: str) -> tuple[str, ...]:
    """omorfi's descriptions of a word, compounds and derivations included."""
    from kfst import TokenizationException

    try:
        return tuple(analysis for analysis, _ in transducer("omorfi.describe").lookup(word))
    except TokenizationException:
        return ()


def lemmas(word: str) -> set[str]:
    """A compound's lemma keeps its first parts as they are written."""
    found = set()
    for analysis in analyses(word) or analyses(word.lower()):
        *first, last = _LEMMA.findall(analysis) or [word]
        start = word.lower().rfind(last[:_SHORTEST_PART].lower()) if first else 0
        found.add(word[: max(start, 0)].lower() + last)
    return found


def is_known(phrase: str) -> bool:
    return all(analyses(word) or analyses(word.lower()) for word in re.findall(r"[\w-]+", phrase))
