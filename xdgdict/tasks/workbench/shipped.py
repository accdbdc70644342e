"""The example grammars that come with xdgdict."""

import os
from pathlib import Path

from xdgdict.errors import Error
from xdgdict.resources import ENTRIES


def shipped_grammars() -> dict[str, Path]:
    return {path.stem: path for path in sorted((ENTRIES / "grammars").glob("*.ul"))}


def shipped_path(name: str, otherwise: str) -> Path:
    shipped = shipped_grammars()
    if name.removesuffix(".ul") not in shipped:
        advice = f"give {otherwise}, or one of {', '.join(shipped)}"
        raise Error("unknown_grammar", f"no grammar {name[:200]!r}; {advice}")
    return shipped[name.removesuffix(".ul")]


def grammar_path(source: str | os.PathLike[str]) -> Path:
    """A file goes before a shipped grammar of the same name."""
    if os.path.exists(source) and not os.path.isdir(source):
        return Path(source)
    return shipped_path(os.fspath(source), "the path of a .ul, .fcfg, .pcfg or .cfg file")
