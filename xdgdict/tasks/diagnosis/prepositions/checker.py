"""Check English text against the error frames."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from xdgdict import resources
from xdgdict.languages.english.tokens import Token, sentences
from xdgdict.lexicon.lexicon import Lexicon, frame_files
from xdgdict.lexicon.ontology import Ontology
from xdgdict.tasks.diagnosis.findings import Finding
from xdgdict.tasks.diagnosis.prepositions import evidence
from xdgdict.tasks.diagnosis.prepositions.contexts import surroundings
from xdgdict.tasks.diagnosis.prepositions.feedback import MISSING, UNNECESSARY, WRONG, finding
from xdgdict.tasks.diagnosis.prepositions.fillers import Fillers
from xdgdict.tasks.diagnosis.prepositions.frame_files import FrameReader
from xdgdict.tasks.diagnosis.prepositions.frames import ErrorFrame
from xdgdict.tasks.diagnosis.prepositions.matching import Clause, FrameIndex, Match
from xdgdict.tasks.diagnosis.prepositions.misparses import with_objects
from xdgdict.tasks.diagnosis.prepositions.trees import Tree, likeliest_tree, scored
from xdgdict.tasks.diagnosis.prepositions.usage import native_usage

CORE_FRAMES = resources.ENTRIES / "prepositions"


def read_frames(files: Iterable[Path], ontology: Ontology) -> Iterator[ErrorFrame]:
    """Stops at the first file with a mistake."""
    for path in files:
        reader = FrameReader(path, ontology)
        yield from reader.frames()
        if reader.mistakes:
            raise reader.mistakes[0]


def core_frames(ontology: Ontology) -> list[ErrorFrame]:
    files = sorted(CORE_FRAMES.glob("*.frames"))
    names = {str(path): path.relative_to(resources.BUNDLED).as_posix() for path in files}
    return [
        replace(frame, place=replace(frame.place, file=names[frame.place.file]))
        for frame in read_frames(files, ontology)
    ]


class PrepositionChecker:
    kinds = (WRONG, MISSING, UNNECESSARY)

    def __init__(self, lexicon: Lexicon) -> None:
        self._wordnet = lexicon.wordnet
        self._fillers = Fillers(lexicon.ontology)
        self._user = FrameIndex(read_frames(frame_files(lexicon.user_paths), lexicon.ontology))
        self._core = FrameIndex(core_frames(lexicon.ontology))

    def findings(self, text: str) -> Iterator[Finding]:
        for tokens in sentences(text):
            for match in self.matches(tokens):
                yield finding(text, tokens, match.frame, match.case, match.corrections[0])

    def matches(self, tokens: Sequence[Token]) -> list[Match]:
        return self.matches_on(with_objects(likeliest_tree(scored(tokens, self._wordnet))))

    def matches_on(self, tree: Tree) -> list[Match]:
        """At most one for each case, with its one correction: the user's frames come first,
        then the core's that native usage bears out, then what native usage alone proposes.
        """
        clause = Clause(tree, self._fillers)
        by_user = list(self._user.matches(clause))
        core = sorted(self._core.matches(clause), key=lambda match: match.frame.is_mined)
        cases = {case.place: case for case in (*(m.case for m in by_user + core), *clause.cases)}
        seen = [surroundings(tree, case, self._fillers) for case in cases.values()]
        usages = dict(zip(cases, native_usage().of(seen), strict=True))
        found: dict[int, Match] = {}
        for rank, match in enumerate(by_user + core):
            usage = usages[match.case.place]
            correction = max(match.corrections, key=usage.share)
            if rank < len(by_user) or not evidence.is_overruled(clause, match, correction, usage):
                found.setdefault(match.case.start, match._replace(corrections=(correction,)))
        for case in clause.cases:
            if proposed := evidence.proposal(clause, case, usages[case.place]):
                found.setdefault(case.start, proposed)
        return list(found.values())
