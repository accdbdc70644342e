"""A context-sensitive dictionary. The names listed here are the public API; all else is private."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from xdgdict.errors import Error, SourceError

if TYPE_CHECKING:
    from xdgdict.languages.interface import Language, Written
    from xdgdict.languages.japanese.generation.results import Generation
    from xdgdict.languages.registry import register_language
    from xdgdict.languages.results import Token, Translation
    from xdgdict.server import create_app
    from xdgdict.tasks.cleaning.documents import Document
    from xdgdict.tasks.completion.results import Completion
    from xdgdict.tasks.diagnosis.exercises.results import Exercises
    from xdgdict.tasks.diagnosis.results import Diagnosis, Issue
    from xdgdict.tasks.dictionary import Dictionary, lookup
    from xdgdict.tasks.lookup.results import Lookup
    from xdgdict.tasks.pairs import Languages
    from xdgdict.tasks.workbench.grammar import Grammar
    from xdgdict.tasks.workbench.results import Comparison, Orderings, Parse, SuiteReport

__all__ = [
    "Comparison",
    "Completion",
    "Diagnosis",
    "Dictionary",
    "Document",
    "Error",
    "Exercises",
    "Generation",
    "Grammar",
    "Issue",
    "Language",
    "Languages",
    "Lookup",
    "Orderings",
    "Parse",
    "SourceError",
    "SuiteReport",
    "Token",
    "Translation",
    "Written",
    "create_app",
    "lookup",
    "register_language",
]

# Imported on first use, so that a command pays only for what it needs.
_HOMES = {
    "Completion": "tasks.completion.results",
    "Diagnosis": "tasks.diagnosis.results",
    "Issue": "tasks.diagnosis.results",
    "Dictionary": "tasks.dictionary",
    "Document": "tasks.cleaning.documents",
    "Exercises": "tasks.diagnosis.exercises.results",
    "Generation": "languages.japanese.generation.results",
    "Lookup": "tasks.lookup.results",
    "Languages": "tasks.pairs",
    "Token": "languages.results",
    "Translation": "languages.results",
    "Language": "languages.interface",
    "Written": "languages.interface",
    "register_language": "languages.registry",
    "create_app": "server",
    "lookup": "tasks.dictionary",
    "Grammar": "tasks.workbench.grammar",
    "Comparison": "tasks.workbench.results",
    "Orderings": "tasks.workbench.results",
    "Parse": "tasks.workbench.results",
    "SuiteReport": "tasks.workbench.results",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'xdgdict' has no attribute {name!r}")
    return getattr(import_module(f"xdgdict.{_HOMES[name]}"), name)
