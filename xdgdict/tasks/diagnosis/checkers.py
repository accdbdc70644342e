"""The checker of each language, loaded when it is first asked for."""

import threading
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Protocol

from xdgdict.errors import Error
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.diagnosis.findings import Finding, diagnosis
from xdgdict.tasks.diagnosis.results import Diagnosis

if TYPE_CHECKING:
    from xdgdict.languages.japanese.lexicon import JapaneseLexicon


class Checker(Protocol):
    def findings(self, text: str) -> Iterable[Finding]:
        """May be called from several threads."""


def _english(lexicon: Lexicon) -> Checker:
    from xdgdict.tasks.prepositions.checker import PrepositionChecker

    return PrepositionChecker(lexicon)


# Each maker imports its checker itself, so that one language does not pay for another.
_MAKERS: dict[str, Callable[[Lexicon], Checker]] = {"en": _english}


class Checkers:
    def __init__(self, lexicon: Lexicon, japanese: Callable[[], "JapaneseLexicon"]) -> None:
        self._lexicon = lexicon
        self._japanese = japanese
        self._loaded: dict[str, Checker] = {}
        self._lock = threading.Lock()

    def diagnose(self, text: str, lang: str, *, hint: bool, explain: bool) -> Diagnosis:
        if lang not in (*_MAKERS, "ja"):
            known = " or ".join(sorted([*_MAKERS, "ja"]))
            raise Error("unknown_language", f"cannot diagnose {lang!r}; choose {known}")
        with self._lock:
            if lang not in self._loaded:
                self._loaded[lang] = self._made(lang)
        return diagnosis(text, lang, self._loaded[lang].findings(text), hint=hint, explain=explain)

    def _made(self, lang: str) -> Checker:
        if lang in _MAKERS:
            return _MAKERS[lang](self._lexicon)
        from xdgdict.tasks.diagnosis.japanese.checker import JapaneseChecker

        return JapaneseChecker(self._japanese())
