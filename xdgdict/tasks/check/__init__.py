"""Keep entry files honest: report every finding, not only the first."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from xdgdict import resources
from xdgdict.errors import SourceError
from xdgdict.languages import extras
from xdgdict.languages.registry import language_of
from xdgdict.lexicon.entry import WrittenEntry
from xdgdict.lexicon.entry_files import EntryReader
from xdgdict.lexicon.lexicon import (
    Lexicon,
    exercise_files,
    frame_files,
    has_dictionary_files,
    japanese_files,
    source_files,
    table_files,
)
from xdgdict.lexicon.ontology import Ontology
from xdgdict.lexicon.pattern_files import PatternFiles
from xdgdict.lexicon.patterns import Pattern
from xdgdict.lexicon.phrases.notation import PhraseReader
from xdgdict.lexicon.phrases.phrase import Phrase
from xdgdict.lexicon.tables import read_tables
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.tasks.check import (
    error_frames,
    examples,
    grammars,
    patterns,
    phrases,
    reachability,
    spelling,
)


@dataclass(frozen=True)
class Report:
    findings: list[SourceError]
    entries: int
    examples: int
    skipped: list[str]
    patterns: int = 0
    exercises: int = 0
    frames: int = 0
    table_rows: int = 0
    grammars: int = 0
    phrases: int = 0


def check(paths: Sequence[Path]) -> Report:
    """Check the files at `paths`, or with none the core's, beside the core dictionary."""
    paths = paths or [resources.ENTRIES]
    if not (files := grammars.grammar_files(paths)):
        return _dictionary(paths)
    others = [p for p in paths if p not in files and (not p.is_dir() or has_dictionary_files(p))]
    report = _dictionary(others) if others else Report([], 0, 0, [])
    return replace(report, findings=report.findings + grammars.findings(files), grammars=len(files))


def _dictionary(paths: Sequence[Path]) -> Report:
    users = [path for path in paths if not path.resolve().is_relative_to(resources.ENTRIES)]
    _, checked = source_files(paths)
    japanese = PatternFiles(WordNet(), users)
    try:
        lexicon = Lexicon(users)
    except SourceError:
        # Loading stops at the first mistake, so only then are the files read again.
        if (report := _unreadable(checked, users, japanese.mistakes)).findings:
            return report
        raise
    if japanese.mistakes:
        return _unreadable(checked, users, japanese.mistakes)
    tables = read_tables(table_files(users), lexicon.ontology.parents)
    with lexicon.tables.in_use():
        report = _tried(paths, lexicon, japanese)
    rows = sum(len(table.users if users else table.core) for table in tables.tables.values())
    return replace(report, findings=tables.mistakes + report.findings, table_rows=rows)


def _tried(paths: Sequence[Path], lexicon: Lexicon, japanese: PatternFiles) -> Report:
    """What is wrong with files that can be read."""
    _, checked = source_files(paths)
    files = {path.resolve() for path in checked}
    everything = list(lexicon.all_entries()) if checked else []
    wanted = {name for name in {_file(e) for e in everything} if Path(name).resolve() in files}
    entries = [entry for entry in everything if _file(entry) in wanted]
    pattern_files = {path.resolve() for path in japanese_files(paths)[1]}
    frames = [pattern for pattern in japanese.patterns if _path(pattern) in pattern_files]
    said = [p for p in lexicon.phrasebook.all() if Path(_file(p)).resolve() in files]
    languages = {code for entry in entries for code in entry.translations}
    languages.update(code for phrase in said for code in phrase.translations)
    languages.update(["ja"] if frames else [])
    missing = sorted(code for code in languages if not language_of(code).is_installed())
    findings = [
        *reachability.findings(entries, everything, lexicon.ontology),
        *spelling.findings(entries, skip=missing),
        *examples.findings(entries, lexicon),
        *phrases.findings(said, lexicon, skip=missing),
        *patterns.findings(frames, japanese.patterns),
    ]
    skipped = [f"{name} lemmas, which need the {name} extra" for name in missing]
    tasks = 0
    if exercise_files(paths) and extras.is_installed("ja"):
        from xdgdict.tasks.check import exercises

        tasks, faults = exercises.checked(exercise_files(paths), lexicon)
        findings += faults
    elif exercise_files(paths):
        skipped.append("exercises, which need the ja extra")
    english, faults = error_frames.checked(frame_files(paths), lexicon)
    findings += faults
    findings.sort(key=lambda finding: (finding.place.file, finding.place.line))
    with_example = sum(bool(entry.example) for entry in entries)
    with_example += sum(bool(frame.example) for frame in english)
    with_example += sum(bool(phrase.example) for phrase in said)
    counts = len(frames), tasks, len(english)
    return Report(findings, len(entries), with_example, skipped, *counts, phrases=len(said))


def _unreadable(files: list[Path], users: list[Path], others: list[SourceError]) -> Report:
    classes, _ = source_files([resources.ONTOLOGY, resources.ENTRIES, *users])
    ontology = Ontology(WordNet(), classes)
    readers = [EntryReader(path, ontology, "user") for path in files]
    count = sum(1 for reader in readers for _ in reader.entries())
    mistakes = [mistake for reader in readers for mistake in reader.mistakes]
    for phrase_reader in (PhraseReader(path, ontology, "user") for path in files):
        count += sum(1 for _ in phrase_reader.phrases())
        mistakes += phrase_reader.mistakes
    mistakes += read_tables(table_files(users), ontology.parents).mistakes
    return Report(mistakes + others, count, 0, ["anything else, until these lines can be read"])


def _path(pattern: Pattern) -> Path:
    return ((Path() if pattern.is_user else resources.BUNDLED) / pattern.place.file).resolve()


def _file(entry: WrittenEntry | Phrase) -> str:
    """Core entries name their file from the root of the bundled data."""
    return f"{resources.BUNDLED}/{entry.place.file}" if entry.origin == "core" else entry.place.file
