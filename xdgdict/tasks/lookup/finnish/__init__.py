"""From a solved English sentence to Finnish forms, and to a Finnish sentence where it is sure.

Every rule writes its best guess, so that each word gets a form, and notes its doubts. A word
that no rule takes is a doubt too. One doubt is enough to withhold the sentence.
"""

from collections.abc import Mapping, Sequence

from xdgdict.tasks.lookup.analysis import Analysis
from xdgdict.tasks.lookup.finnish.sentences import drafted
from xdgdict.tasks.lookup.ranking import Ranked
from xdgdict.tasks.lookup.results import Token


def phrase(
    analysis: Analysis, ranked: Sequence[Ranked], tokens: Sequence[Token]
) -> tuple[Mapping[tuple[int, str], str], str | None]:
    draft, text = drafted(analysis, ranked, tokens)
    return draft.forms, None if draft.doubts else text
