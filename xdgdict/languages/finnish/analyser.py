"""Finnish word forms back to their lemmas, with omorfi."""

import re
from functools import lru_cache

from xdgdict.languages.finnish.transducer import transducer

_SHORTEST_PART = 3
_LEMMA = re.compile(r"\[WORD_ID=([^\]]+?)(?:_\d+)?\]")
# Every way to cut a compound is an analysis, so their number soars with a word's length.
_LONGEST_WORD = 40


@lru_cache(maxsize=4096)
def analyses(word: str) -> tuple[str, ...]:
    """omorfi's descriptions of a word, compounds and derivations included."""
    describe = transducer("describe")
    if len(word) > _LONGEST_WORD:
        return ()
    return tuple(describe.results(describe.read(describe.start, word)))


def lemmas(word: str) -> set[str]:
    """A compound's lemma keeps its first parts as they are written."""
    found = set()
    for analysis in {*analyses(word), *analyses(word.lower())}:
        *first, last = _LEMMA.findall(analysis) or [word]
        start = word.lower().rfind(last[:_SHORTEST_PART].lower()) if first else 0
        found.add(word[: max(start, 0)].lower() + last)
    return found


def is_known(phrase: str) -> bool:
    return all(analyses(word) or analyses(word.lower()) for word in re.findall(r"[\w-]+", phrase))
