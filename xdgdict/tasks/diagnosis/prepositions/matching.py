"""Find the error frames that a sentence's cases match."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from xdgdict.tasks.diagnosis.prepositions.case_frames import HEAD_POS
from xdgdict.tasks.diagnosis.prepositions.cases import (
    BARE,
    DOBJ,
    IOBJ,
    Case,
    cases_of,
    is_object,
    particle_of,
    subject_of,
)
from xdgdict.tasks.diagnosis.prepositions.fillers import ANY, TIMES, Fillers
from xdgdict.tasks.diagnosis.prepositions.frames import ErrorFrame, Filler, FillerSet, Term
from xdgdict.tasks.diagnosis.prepositions.misparses import hidden_cases
from xdgdict.tasks.diagnosis.prepositions.trees import Tree

# Any head can have a time after one of these, so a time there is no sign of its frame.
_MARK_TIMES = (DOBJ, "in", "on", "at", "for", "during", "from", "by")
_ANYTHING = FillerSet((Filler((Term(ANY, is_class=True),)),))


class Match(NamedTuple):
    """`case.head` is the word that matched the frame's head."""

    frame: ErrorFrame
    case: Case
    corrections: tuple[str, ...]


class Clause:
    """A tree with its cases, ready for frames to be tried on it."""

    def __init__(self, tree: Tree, fillers: Fillers) -> None:
        self.tree = tree
        self.cases = cases_of(tree)
        self._fillers = fillers

    def heads(self, case: Case) -> Iterator[int | None]:
        """A wrong preposition misleads the parser, so the heads right before it count too."""
        tree, before = self.tree, case.start - 1
        yield case.head
        if case.marker not in BARE and tree[before].pos in (*HEAD_POS, "PROPN"):
            if before != case.head:
                yield before
            elif tree[before].relation in ("obj", "xcomp", "obl"):
                yield tree[before].head

    def match(self, frame: ErrorFrame, case: Case) -> Match | None:
        if not self._fills(frame.wrong.fillers, case, is_starred=not frame.fits_any_head):
            return None
        others = [c for c in self.cases if c.head == case.head and c.filler != case.filler]
        if not self._has_basic_cases(frame, case.head) or not all(
            wanted.optional
            or any(
                _is_among(c.marker, wanted.markers) and self._fills(wanted.fillers, c)
                for c in others
            )
            for wanted in frame.cases
        ):
            return None
        if self.tree[case.filler + 1].tag == "POS":  # "in today's world"
            return None
        if case.marker in BARE and self.tree[case.phrase].form == "back":  # "went back school"
            return None
        corrections = tuple(
            c for c in frame.corrections if frame.fits_any_head or self.has_room(case, c)
        )
        return Match(frame, case, corrections) if corrections else None

    def has_room(self, case: Case, marker: str) -> bool:
        """A head takes no second object, and no second case with the same preposition."""
        tree = self.tree
        if case.head is None:
            return True
        is_passive = bool(tree.dependents(case.head, "aux:pass", "nsubj:pass"))
        if marker == DOBJ:
            taken = tree.dependents(case.head, "obj", "iobj", "ccomp", "xcomp")
            # "a place to visit in Rome" has its object in front.
            has_gap = is_passive or tree[case.head].relation in ("acl", "acl:relcl", "advcl:relcl")
            return not has_gap and case.start > case.head and not {*taken} - {case.filler}
        return not any(
            other.head == case.head
            and other.marker == marker
            and other.start > case.head
            and TIMES.isdisjoint(self._fillers.classes(tree, other.filler))
            for other in self.cases
        )

    def _has_basic_cases(self, frame: ErrorFrame, head: int | None) -> bool:
        is_free = frame.fits_any_head and not frame.particles
        particle = particle_of(self.tree, head)
        if frame.particles and head is not None:
            particle = particle or self.tree[head + 1].form  # "forward" is read as an adverb
        if not is_free and particle not in (frame.particles or ("",)):
            return False
        if frame.subject is None or frame.subject == _ANYTHING:
            return True
        subject = None if head is None else subject_of(self.tree, head)
        return subject is not None and self._fills(
            frame.subject, Case("", head, subject, subject, subject)
        )

    def _fills(self, fillers: FillerSet, case: Case, *, is_starred: bool = False) -> bool:
        fitting = [filler for filler in fillers.included if self._is(filler, case)]
        if fitting and is_starred and self._is_free(case):
            fitting = [filler for filler in fitting if filler.terms[-1].name != ANY]
        return bool(fitting) and not any(self._is(filler, case) for filler in fillers.excluded)

    def _is_free(self, case: Case) -> bool:
        """Whether a case could go with any head, so that ANY after a named head leaves it alone."""
        tree = self.tree
        if case.head is not None and case.start < case.head:
            return True
        if case.marker == DOBJ and tree[case.head].pos == "VERB" and not is_object(tree, case):
            return True
        is_time = not TIMES.isdisjoint(self._fillers.classes(tree, case.filler))
        return is_time and case.marker in _MARK_TIMES

    def _is(self, filler: Filler, case: Case) -> bool:
        """One term is the phrase's head. Those before it open the phrase or stand next to it."""
        room, size = case.filler - case.phrase, len(filler.terms)
        for head_place, term in enumerate(filler.terms):
            if head_place > room or (filler.is_whole and head_place < room):
                continue
            if not self._is_term(term, case.filler):
                continue
            for start in {case.phrase, case.filler - head_place}:
                places = [
                    *range(start, start + head_place),
                    *range(case.filler, case.filler + size - head_place),
                ]
                if all(map(self._is_term, filler.terms, places)):
                    return True
        return False

    def _is_term(self, term: Term, index: int) -> bool:
        word = self.tree[index]
        if not term.is_class:
            return term.name in (word.lemma, word.form)
        if term.name == ANY or not word.form:
            return word.pos not in ("", "PUNCT")
        return term.name in self._fillers.classes(self.tree, index)


class FrameIndex:
    """Frames by their head and starred marker, each list in the order that they were given."""

    def __init__(self, frames: Iterable[ErrorFrame]) -> None:
        self._frames: dict[tuple[str, str, str], list[ErrorFrame]] = defaultdict(list)
        for frame in frames:
            for head in frame.heads:
                for marker in frame.wrong.markers:
                    self._frames[frame.pos, head, marker].append(frame)

    def matches(self, clause: Clause) -> Iterator[Match]:
        """For each case, the frames that name its head come before those that take any."""
        tree = clause.tree
        for case in (*clause.cases, *hidden_cases(tree, clause.cases)):
            keys = [(head, key) for head in clause.heads(case) for key in _head_keys(tree, head)]
            if case.marker != DOBJ or case in clause.cases:
                own_pos = HEAD_POS.get(tree[case.head].pos, "verb")
                keys += [(case.head, (own_pos, ANY)), (case.head, ("", ANY))]
            for head, key in keys:
                for frame in self._frames.get((*key, case.marker), ()):
                    # A head further up must be tied to the phrase by the case between them.
                    is_near = frame.cases or head in (case.head, case.start - 1)
                    if is_near and (match := clause.match(frame, case._replace(head=head))):
                        yield match


def _is_among(marker: str, markers: Sequence[str]) -> bool:
    """A lone person is parsed as either kind of object."""
    return marker in markers or (marker == IOBJ and DOBJ in markers)


def _head_keys(tree: Tree, head: int | None) -> Sequence[tuple[str, str]]:
    word = tree[head]
    pos = HEAD_POS.get(word.pos, "adj" if word.pos == "DET" else "noun")
    keys = [(pos, word.lemma), (pos, word.form)]
    # "interested" and "married" are tagged either way.
    if word.tag == "VBN" and not tree.dependents(head or 0, "aux", "obj"):
        keys.append(("adj", word.form))
    return list(dict.fromkeys(keys))
