"""A writer's doubts, in words for a learner."""

import re
from collections.abc import Sequence

from xdgdict.lexicon.tables import Table

_MESSAGES = Table("withheld.messages", str)
_KINDS = Table("withheld.kinds", str)
_QUOTED = re.compile("“(.+?)”")
_ANY_WORD = "*"
_MOST_TOLD = 2


def explained(doubts: Sequence[str]) -> str:
    """The first doubts in the order of the messages, which has causes before their effects."""
    order = list(_MESSAGES)
    found = sorted(dict.fromkeys(map(_kind_of, doubts)), key=lambda each: order.index(each[0]))
    plain = [each for each in found if each[0] != "wording"]
    # Whatever else is said of a word that has been named follows from the first reason.
    by_word = {
        word if word and kind != "construction" else kind: (kind, word)
        for kind, word in reversed(plain)
    }
    told = [each for each in plain if each in by_word.values()][:_MOST_TOLD] or found[:1]
    messages = (_MESSAGES.filled(kind, word=word) for kind, word in told or [("unsure", "")])
    return " ".join(messages)


def _kind_of(doubt: str) -> tuple[str, str]:
    """Its message, and the word that it is about."""
    if doubt in _KINDS:
        return _KINDS[doubt], doubt if _KINDS[doubt] == "construction" else ""
    for pattern, kind in _KINDS.items():
        before, has_word, after = pattern.partition(_ANY_WORD)
        if has_word and doubt.startswith(before) and doubt.endswith(after):
            return kind, doubt.removeprefix(before).removesuffix(after).strip("“”")
    quoted = _QUOTED.search(doubt)
    return ("role", quoted[1]) if quoted else ("wording", "")
