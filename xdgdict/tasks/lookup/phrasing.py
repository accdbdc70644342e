"""Inflect a sentence's translations and put them together, where the language has rules."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from xdgdict.languages.extras import is_installed
from xdgdict.tasks.lookup import finnish
from xdgdict.tasks.lookup.analysis import Analysis
from xdgdict.tasks.lookup.ranking import Ranked
from xdgdict.tasks.lookup.results import Token

if TYPE_CHECKING:
    from xdgdict.languages.japanese.lexicon import JapaneseLexicon

# Searching the import path for every sentence would cost a third of the phrasing.
_has_extra = cache(is_installed)


class Phrased(NamedTuple):
    tokens: list[Token]
    translation: str | None


def phrased(
    analysis: Analysis,
    ranked: Sequence[Ranked],
    tokens: list[Token],
    language: str,
    japanese: Callable[[], "JapaneseLexicon"],
) -> Phrased:
    """Give one sentence's new tokens their forms. Without the language's extra they have none."""
    if language not in ("fi", "ja") or not _has_extra(language):
        return Phrased(tokens, None)
    # The forms by word and lemma, and the whole sentence unless it is in doubt.
    if language == "fi":
        forms, translation = finnish.phrase(analysis, ranked, tokens)
    else:
        from xdgdict.tasks.lookup import into_japanese  # slow to import, so only when needed

        forms, translation = into_japanese.phrase(analysis, ranked, tokens, japanese())
    for index, token in enumerate(tokens):
        for each in token.translations:
            # Nobody else holds the tokens yet, and copying them would cost more than making them.
            vars(each)["form"] = forms.get((index, each.lemma))
    return Phrased(tokens, translation)


def whole_text(sentences: Sequence[Phrased], language: str) -> str | None:
    translations = [sentence.translation for sentence in sentences]
    gap = "" if language == "ja" else " "
    return gap.join(filter(None, translations)) if all(translations) else None
