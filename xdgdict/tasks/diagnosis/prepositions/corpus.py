"""Stream a corpus through the parser on every core, and count its case frames."""

import logging
import time
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from functools import cache, partial
from itertools import chain
from multiprocessing import get_context
from pathlib import Path

from xdgdict.errors import Error
from xdgdict.languages.english.tokens import sentences
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.processes import usable_cores
from xdgdict.tasks.diagnosis.prepositions.case_frames import CaseFrame, case_frames, is_plain
from xdgdict.tasks.diagnosis.prepositions.fillers import Fillers
from xdgdict.tasks.diagnosis.prepositions.trees import likeliest_tree, scored
from xdgdict.textfiles import stream_lines

log = logging.getLogger("xdgdict")

_CHARACTERS_A_BATCH = 20_000
_SECONDS_BETWEEN_REPORTS = 5
# Learner corpora come in these formats; only the lines that start so hold the text.
_TEXT_LINES = {".m2": "S ", ".conllu": "# text = "}
_SUFFIXES = (".txt", ".md", *_TEXT_LINES)

Counted = tuple[int, Counter[CaseFrame]]


def corpus_files(paths: Sequence[Path]) -> list[Path]:
    files = []
    for path in paths:
        if not path.exists():
            raise Error("unreadable_file", f"there is no folder or file {path}")
        within = sorted(path.rglob("[!.]*")) if path.is_dir() else []
        found = [file for file in within if _suffix(file) in _SUFFIXES and file.is_file()]
        if path.is_dir() and not found:
            raise Error("empty_corpus", f"{path} has no *.txt file; save the texts as plain text")
        files += found or [path]
    return files


def count_frames(
    files: Sequence[Path], *, is_native: bool, optional: bool, jobs: int, encoding: str
) -> Counter[CaseFrame]:
    name = "native" if is_native else "learner"
    frames, total, reported = Counter[CaseFrame](), 0, time.monotonic()
    for count, of_batch in _counted(
        _batches(files, encoding), is_native, optional, jobs or usable_cores()
    ):
        frames.update(of_batch)
        total += count
        if time.monotonic() > reported + _SECONDS_BETWEEN_REPORTS:
            log.info("%s: %s sentences so far", name, f"{total:,}")
            reported = time.monotonic()
    if not total:
        wanted = "sentence of under 20 tokens without a comma" if is_native else "text"
        raise Error("empty_corpus", f"the {name} corpus has no {wanted}")
    log.info("%s: %s sentences, %s case frames", name, f"{total:,}", f"{len(frames):,}")
    return frames


def _counted(
    batches: Iterator[list[str]], is_native: bool, optional: bool, jobs: int
) -> Iterator[Counted]:
    count = partial(_count, is_native=is_native, optional=optional)
    first, second = next(batches, []), next(batches, [])
    batches = chain([first, second], batches)
    if jobs == 1 or not second:
        yield from map(count, batches)
        return
    # Executor.map would read the whole corpus ahead. Forking would share SQLite connections.
    with ProcessPoolExecutor(jobs, get_context("spawn")) as pool:
        waiting: deque[Future[Counted]] = deque()
        for batch in batches:
            waiting.append(pool.submit(count, batch))
            if len(waiting) > 2 * jobs:
                yield waiting.popleft().result()
        yield from (future.result() for future in waiting)


def _count(texts: list[str], *, is_native: bool, optional: bool) -> Counted:
    lexicon, fillers = tools()
    total, frames = 0, Counter[CaseFrame]()
    for tokens in chain.from_iterable(map(sentences, texts)):
        if not is_native or is_plain([token.plain for token in tokens]):
            tree = likeliest_tree(scored(tokens, lexicon.wordnet, respell=not is_native))
            frames.update(case_frames(tree, fillers, optional=optional))
            total += 1
    return total, frames


@cache
def tools() -> tuple[Lexicon, Fillers]:
    """Each process has its own."""
    lexicon = Lexicon()
    return lexicon, Fillers(lexicon.ontology)


def _batches(files: Sequence[Path], encoding: str) -> Iterator[list[str]]:
    batch, size = [], 0
    for text in chain.from_iterable(_texts(file, encoding) for file in files):
        batch.append(text)
        size += len(text)
        if size > _CHARACTERS_A_BATCH:
            yield batch
            batch, size = [], 0
    yield batch


def _texts(path: Path, encoding: str) -> Iterator[str]:
    """A line is a sentence or a paragraph, unless it plainly goes on with the line above."""
    prefix, text = _TEXT_LINES.get(_suffix(path), ""), ""
    for line in stream_lines(path, encoding):
        if "\0" in line:
            raise Error("unreadable_file", f"{path} is not text; save it as plain text")
        if not line.startswith(prefix):
            continue
        line = line.removeprefix(prefix).strip()
        is_open = text[-1:].isalnum() or text.endswith(",")
        if is_open and line[:1].islower() and not prefix and len(text) < _CHARACTERS_A_BATCH:
            text += f" {line}"
        else:
            yield text
            text = line
    yield text


def _suffix(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz").removesuffix(".xz")).suffix
