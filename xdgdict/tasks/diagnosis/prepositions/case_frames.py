"""Plain case frames, as a corpus shows them, and what a native corpus says about one."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xdgdict.tasks.diagnosis.prepositions.cases import BARE, Case, cases_of, particle_of, subject_of
from xdgdict.tasks.diagnosis.prepositions.contexts import marker_id
from xdgdict.tasks.diagnosis.prepositions.counts import Counts, row_key
from xdgdict.tasks.diagnosis.prepositions.fillers import ANY, PERSON, Fillers
from xdgdict.tasks.diagnosis.prepositions.trees import Tree

HEAD_POS = {"VERB": "verb", "AUX": "verb", "NOUN": "noun", "ADJ": "adj"}

_LONGEST_NATIVE_SENTENCE = 19
# Natives mistype, and the parser errs.
_SHARE_OF_SLIPS = 0.03


class Filled(NamedTuple):
    marker: str
    filler: str
    optional: bool


class CaseFrame(NamedTuple):
    """`subject` is PERSON or ANY: finer subjects would leave too few frames alike."""

    pos: str
    head: str
    subject: str
    particle: str
    cases: tuple[Filled, ...]

    def changed(self, index: int, case: Filled) -> "CaseFrame":
        return self._replace(cases=(*self.cases[:index], case, *self.cases[index + 1 :]))


def is_plain(words: Sequence[str]) -> bool:
    """As in Nagata et al.: long sentences and those with commas are often misparsed."""
    return len(words) <= _LONGEST_NATIVE_SENTENCE and "," not in words


def case_frames(tree: Tree, fillers: Fillers, *, optional: bool = True) -> Iterator[CaseFrame]:
    """Objects are obligatory, and so is the nearest prepositional case after the head."""
    by_head: dict[int, list[Case]] = defaultdict(list)
    by_head.update((i, []) for i, word in enumerate(tree.words) if word.pos == "VERB")
    for case in cases_of(tree):
        if case.head is not None and tree[case.head].pos in HEAD_POS:
            by_head[_own_head(tree, case.head)].append(case)
    for head, cases in by_head.items():
        word, subject = tree[head], subject_of(tree, head)
        pos = HEAD_POS[word.pos]
        is_person = subject is not None and PERSON in fillers.classes(tree, subject)
        nearest = next((c for c in cases if c.marker not in BARE and c.start > head), None)
        filled = tuple(
            Filled(
                case.marker,
                fillers.name(tree, case.filler),
                optional and case.marker not in BARE and case != nearest,
            )
            for case in cases
        )
        subject_name = PERSON if is_person and pos == "verb" else ANY
        yield CaseFrame(pos, word.lemma, subject_name, particle_of(tree, head), filled)


def _own_head(tree: Tree, head: int) -> int:
    """As in Nagata et al., "shopping" is the object of "go" and has no cases of its own."""
    word = tree[head]
    is_activity = (word.tag, word.relation, tree[word.head].lemma) == ("VBG", "xcomp", "go")
    return word.head if is_activity else head


class NativeFrames:
    """Native frames, merged: those with one head, the same basic cases and the same obligatory
    markers pool their fillers. Only counts under hashes are kept.
    """

    def __init__(self, counts: Counts, *, optional: bool = True) -> None:
        self.counts = counts
        self._optional = optional

    @classmethod
    def merged(
        cls, frames: Mapping[CaseFrame, int], *, optional: bool = True, least: int = 1
    ) -> "NativeFrames":
        """`least` drops rare frames, though never the proof that a head takes a filler so."""
        merged, pairs = Counter[int](), Counter[int]()
        for frame, count in frames.items():
            if all(case.marker in BARE for case in frame.cases):
                merged[row_key(_bare_context(frame), 0)] += count
        compared = cls(_counts(merged, least), optional=optional)
        for frame, count in frames.items():
            frame = compared.compared(frame)
            for index, case in enumerate(frame.cases):
                marker = marker_id(case.marker)
                merged[row_key(_context(frame, index) + case.filler, marker)] += count
                pairs[row_key(_pair_context(frame) + case.filler, marker)] += count
        merged.update({key: max(count, least) for key, count in pairs.items()})
        return cls(_counts(merged, least), optional=optional)

    def compared(self, frame: CaseFrame) -> CaseFrame:
        """Where natives also use the frame with its objects alone, the other cases are optional."""
        if not self._optional or all(c.optional or c.marker in BARE for c in frame.cases):
            return frame
        if row_key(_bare_context(frame), 0) not in self.counts:
            return frame
        cases = (case._replace(optional=case.marker not in BARE) for case in frame.cases)
        return frame._replace(cases=tuple(cases))

    def markers(self, frame: CaseFrame, index: int, fillers: Sequence[str]) -> NDArray[np.float32]:
        """For each filler, how often each marker has it in the place of one of a frame's cases."""
        context = _context(frame, index)
        return self.counts.of([context + filler for filler in fillers])

    def has_case(self, frame: CaseFrame, index: int) -> bool:
        marker, filler, _ = frame.cases[index]
        return row_key(_context(frame, index) + filler, marker_id(marker)) in self.counts

    def has_pair(self, frame: CaseFrame, marker: str, filler: str) -> bool:
        """Whether this head has the case in any frame, and more often than a slip would explain."""
        [counts] = self.counts.of([_pair_context(frame) + filler])
        return bool(counts[marker_id(marker)] > _SHARE_OF_SLIPS * counts.sum())


def _counts(rows: Counter[int], least: int) -> Counts:
    keys, counts = (np.fromiter(column, np.int64) for column in (rows, rows.values()))
    return Counts(keys[counts >= least], counts[counts >= least])


def _basic(frame: CaseFrame) -> str:
    return f"{frame.pos} {frame.head} {frame.subject} {frame.particle}"


def _context(frame: CaseFrame, index: int) -> str:
    others = (c.marker for i, c in enumerate(frame.cases) if i != index and not c.optional)
    return f"frame {_basic(frame)} {sorted(others)} "


def _pair_context(frame: CaseFrame) -> str:
    return f"pair {frame.pos} {frame.head} "


def _bare_context(frame: CaseFrame) -> str:
    return f"bare {_basic(frame)} {[case.filler for case in frame.cases if case.marker in BARE]}"
