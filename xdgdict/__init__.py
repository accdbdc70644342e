"""A context-sensitive dictionary. The names listed here are the public API; all else is private."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from xdgdict.errors import Error, SourceError

if TYPE_CHECKING:
    from xdgdict.server import create_app
    from xdgdict.tasks.completion.results import Completion
    from xdgdict.tasks.diagnosis.results import Diagnosis, Issue
    from xdgdict.tasks.dictionary import Dictionary, lookup
    from xdgdict.tasks.exercises.results import Exercises
    from xdgdict.tasks.generation.results import Generation
    from xdgdict.tasks.lookup.results import Lookup, Token, Translation
    from xdgdict.tasks.workbench.grammar import Grammar
    from xdgdict.tasks.workbench.results import Comparison, Orderings, Parse, SuiteReport

__all__ = [
    "Comparison",
    "Completion",
    "Diagnosis",
    "Dictionary",
    "Error",
    "Exercises",
    "Generation",
    "Grammar",
    "Issue",
    "Lookup",
    "Orderings",
    "Parse",
    "SourceError",
    "SuiteReport",
    "Token",
    "Translation",
    "create_app",
    "lookup",
]

# Imported on first use, so that a command pays only for what it needs.
_HOMES = {
    "Completion": "tasks.completion.results",
    "Diagnosis": "tasks.diagnosis.results",
    "Issue": "tasks.diagnosis.results",
    "Dictionary": "tasks.dictionary",
    "Exercises": "tasks.exercises.results",
    "Generation": "tasks.generation.results",
    "Lookup": "tasks.lookup.results",
    "Token": "tasks.lookup.results",
    "Translation": "tasks.lookup.results",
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
