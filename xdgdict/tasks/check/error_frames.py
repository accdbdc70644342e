"""Error frames that cannot be read, or whose examples are not corrected as they say."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from xdgdict.errors import SourceError
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.diagnosis.findings import diagnosis
from xdgdict.tasks.diagnosis.prepositions.checker import PrepositionChecker
from xdgdict.tasks.diagnosis.prepositions.frame_files import FrameReader
from xdgdict.tasks.diagnosis.prepositions.frames import ErrorFrame


def checked(files: Sequence[Path], lexicon: Lexicon) -> tuple[list[ErrorFrame], list[SourceError]]:
    readers = [FrameReader(path, lexicon.ontology) for path in files]
    frames = [frame for reader in readers for frame in reader.frames()]
    mistakes = [mistake for reader in readers for mistake in reader.mistakes]
    if mistakes or not any(frame.example for frame in frames):
        return frames, mistakes
    return frames, list(_failures(frames, PrepositionChecker(lexicon)))


def _failures(frames: Sequence[ErrorFrame], checker: PrepositionChecker) -> Iterator[SourceError]:
    """An example must pass as it is, and be restored after the frame's first wrong marker."""
    for frame in (frame for frame in frames if frame.example):
        right, wrong = frame.example_with(), frame.example_with(frame.wrong.markers[0])
        for text in (right, wrong):
            result = diagnosis(text, "en", checker.findings(text), checker.kinds)
            sources = [issue.source or "native usage" for issue in result.issues]
            if result.corrected != right:
                got = f'becomes "{result.corrected}"' if sources else "is not corrected"
                advice = f"see {', '.join(sources)}" if sources else "check the frame's cases"
                yield SourceError("example_fails", frame.place, f'"{text}" {got}', advice)
                break
