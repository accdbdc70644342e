"""Check the workbench's grammars: what keeps one from loading, and its warnings."""

from collections.abc import Sequence
from pathlib import Path

from xdgdict.errors import Error, Place, SourceError

SUFFIXES = (".ul", ".fcfg", ".pcfg", ".cfg")


def grammar_files(paths: Sequence[Path]) -> list[Path]:
    files = (file for p in paths for file in (sorted(p.rglob("[!.]*")) if p.is_dir() else [p]))
    return [file for file in files if file.suffix.lower() in SUFFIXES and file.is_file()]


def findings(files: Sequence[Path]) -> list[SourceError]:
    """A file that another one reads with `\\input` is checked as a part of that one."""
    from xdgdict.tasks.workbench.grammar import mistakes_in
    from xdgdict.xdg.ul.reader import files_read

    parts = {part for file in files if file.suffix.lower() == ".ul" for part in files_read(file)}
    found: list[SourceError] = []
    for file in (each for each in files if each.resolve() not in parts):
        try:
            found += mistakes_in(file)
        except SourceError as error:
            found.append(error)
        except Error as error:
            found.append(SourceError(error.code, Place(str(file), 1), error.message))
    return found
