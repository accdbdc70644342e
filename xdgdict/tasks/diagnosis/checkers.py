"""The checker of each language, loaded when it is first asked for."""

import threading
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Protocol

from xdgdict.errors import Error
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.diagnosis.findings import Finding, diagnosis
from xdgdict.tasks.diagnosis.results import Diagnosis

if TYPE_CHECKING:
    from xdgdict.languages.japanese.lexicon import JapaneseLexicon


class Checker(Protocol):
    @property
    def kinds(self) -> Sequence[str]:
        """The kinds of error that it looks for: rows of diagnosis.checked."""

    def findings(self, text: str) -> Iterable[Finding]:
        """May be called from several threads."""


class Checkers:
    def __init__(self, lexicon: Lexicon, japanese: Callable[[], "JapaneseLexicon"]) -> None:
        self._lexicon = lexicon
        self._japanese = japanese
        self._loaded: dict[str, Checker] = {}
        self._lock = threading.Lock()

    def diagnose(self, text: str, lang: str, *, hint: bool, explain: bool) -> Diagnosis:
        with self._lock:
            if lang not in self._loaded:
                self._loaded[lang] = self._made(lang)
        checker = self._loaded[lang]
        return diagnosis(
            text, lang, checker.findings(text), checker.kinds, hint=hint, explain=explain
        )

    def _made(self, lang: str) -> Checker:
        """Imported here, so that one language does not pay for another."""
        if lang == "en":
            from xdgdict.tasks.diagnosis.prepositions.checker import PrepositionChecker

            return PrepositionChecker(self._lexicon)
        if lang == "ja":
            from xdgdict.tasks.diagnosis.japanese.checker import JapaneseChecker

            return JapaneseChecker(self._japanese())
        raise Error("unknown_language", f"cannot diagnose {lang!r}; choose en or ja")
