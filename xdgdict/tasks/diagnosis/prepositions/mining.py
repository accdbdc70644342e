"""Mine error frames: what learners write, natives do not, and one change would make native."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple

from xdgdict.languages.word_sets import word_set
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.tasks.diagnosis.prepositions import corpus
from xdgdict.tasks.diagnosis.prepositions.case_frames import CaseFrame, Filled, NativeFrames
from xdgdict.tasks.diagnosis.prepositions.cases import DOBJ, is_marker
from xdgdict.tasks.diagnosis.prepositions.contexts import MARKERS, OTHER, marker_id
from xdgdict.tasks.diagnosis.prepositions.counts import Counts
from xdgdict.tasks.diagnosis.prepositions.feedback import composed_message
from xdgdict.tasks.diagnosis.prepositions.fillers import SPECIAL_WORDS
from xdgdict.tasks.diagnosis.prepositions.frame_files import FORMAT
from xdgdict.tasks.diagnosis.prepositions.usage import STATISTICS

_LEAST_COUNT = 3
# With fewer native frames than this, hardly any would be seen three times.
_SMALL_CORPUS = 5000
_LEAST_SHARE = 0.8
_SENSES_TRIED = 3
# These go with almost any marker, so one that is unseen proves nothing.
_VAGUE = word_set("be have do PERSON NAME NUMBER CLAUSE it this that what which one each other")
# Other prepositions (without, around) carry a meaning that the writer has chosen.
_CONFUSED = word_set("dobj in on at to for of with by about into")


class Mistake(NamedTuple):
    """Learners' frames that differ only in the starred case's filler are one mistake."""

    frame: CaseFrame
    wrong: int
    correction: str


@dataclass
class Evidence:
    fillers: Counter[str] = field(default_factory=Counter)
    optional: set[Filled] = field(default_factory=set)
    natives: int = 0


def mine(
    learner: Sequence[Path],
    native: Sequence[Path] | None,
    *,
    least: int | None,
    optional: bool,
    jobs: int,
    encoding: str,
) -> str:
    """The text of a frame file. Without a native corpus, the shipped statistics are used."""
    learner, native = corpus.corpus_files(learner), corpus.corpus_files(native or [])
    lexicon, _ = corpus.tools()
    count = partial(corpus.count_frames, optional=optional, jobs=jobs, encoding=encoding)
    written = count(learner, is_native=False)
    if native:
        frames = count(native, is_native=True)
        natives = NativeFrames.merged(frames, optional=optional)
        least = least or (1 if frames.total() < _SMALL_CORPUS else _LEAST_COUNT)
    else:
        frames, natives = Counter(), NativeFrames(Counts.load(STATISTICS / "frames.npz"))
    miner = Miner(natives, lexicon.wordnet, [*written, *frames], least or _LEAST_COUNT)
    blocks = list(miner.error_frames(written))
    corpus.log.info("%s error frames", f"{len(blocks):,}")
    return frame_file(blocks)


def frame_file(blocks: Iterable[str]) -> str:
    heading = f"# Mined by 'xdgdict frames mine'. Read them before use.\nformat {FORMAT}"
    return "\n\n".join([heading, *blocks]) + "\n"


class Miner:
    def __init__(
        self,
        natives: NativeFrames,
        wordnet: WordNet,
        frames: Iterable[CaseFrame],
        least: int = _LEAST_COUNT,
    ) -> None:
        """Hashes cannot be listed, so common nouns and the fillers of `frames` are tried."""
        self._natives = natives
        self._least = least
        self._wordnet = wordnet
        self._alike: dict[str, list[str]] = defaultdict(list)
        topics = wordnet.common_nouns()
        for word in {case.filler for frame in frames for case in frame.cases} - {*topics}:
            if senses := wordnet.senses(word, "n"):
                topics[word] = senses[0].synset.topic
        for word in filter(_is_writable, sorted(topics)):
            self._alike[topics[word]].append(word)

    def error_frames(self, written: Mapping[CaseFrame, int]) -> Iterator[str]:
        """In the notation of frame files, the commonest first."""
        found: dict[Mistake, Evidence] = defaultdict(Evidence)
        for frame, count in written.items():
            frame = self._natives.compared(frame)
            words = (frame.head, frame.particle or "up", *(case.filler for case in frame.cases))
            if not all(map(_is_writable, words)) or not all(
                is_marker(c.marker) for c in frame.cases
            ):
                continue
            for index, case in enumerate(frame.cases):
                if self._is_candidate(frame, index) and (fix := self._correction(frame, index)):
                    evidence = found[_mistake(frame, index, fix[0])]
                    evidence.fillers[case.filler] += count
                    evidence.optional.update(c for c in frame.cases if c.optional and c != case)
                    evidence.natives = max(evidence.natives, fix[1])
        ranked = sorted(found, key=lambda m: (-found[m].fillers.total(), -found[m].natives, m))
        return (_written(m, found[m], self._expansion(m, found[m].fillers)) for m in ranked)

    def _is_candidate(self, frame: CaseFrame, index: int) -> bool:
        marker, filler, _ = frame.cases[index]
        is_plain = marker in _CONFUSED and _VAGUE.isdisjoint((frame.head, filler))
        return is_plain and not self._natives.has_pair(frame, marker, filler)

    def _correction(self, frame: CaseFrame, index: int) -> tuple[str, int] | None:
        """The one marker that natives use there, if the frame then matches theirs; its count."""
        case = frame.cases[index]
        [counts] = self._natives.markers(frame, index, [case.filler])
        marker, count = MARKERS[counts.argmax()], int(counts.max())
        if count < max(self._least, _LEAST_SHARE * counts.sum()) or marker == OTHER:
            return None
        if marker in (other.marker for other in frame.cases) or (
            marker == DOBJ and frame.pos != "verb"
        ):
            return None
        changed = frame.changed(
            index, Filled(marker, case.filler, case.optional and marker != DOBJ)
        )
        changed = self._natives.compared(changed)
        others = (i for i, other in enumerate(changed.cases) if i != index and not other.optional)
        return (marker, count) if all(self._natives.has_case(changed, i) for i in others) else None

    def _expansion(self, mistake: Mistake, seen: Iterable[str]) -> list[str]:
        """Fillers of the same topic that natives use in the corrected frame, and never wrongly."""
        frame, index, correction = mistake
        senses = (s for filler in seen for s in self._wordnet.senses(filler, "n")[:_SENSES_TRIED])
        topics = sorted({sense.synset.topic for sense in senses})
        words = [word for topic in topics for word in self._alike[topic] if word not in seen]
        table = self._natives.markers(frame, index, words)
        right = table[:, marker_id(correction)]
        is_usual = (right >= self._least) & (right >= _LEAST_SHARE * table.sum(axis=1))
        return [
            word
            for word, usual in zip(words, is_usual, strict=True)
            if usual and not self._natives.has_pair(frame, frame.cases[index].marker, word)
        ]


def _mistake(frame: CaseFrame, index: int, correction: str) -> Mistake:
    kept = [c for i, c in enumerate(frame.cases) if i != index and not c.optional]
    wrong = Filled(frame.cases[index].marker, "", optional=False)
    return Mistake(frame._replace(cases=(*kept, wrong)), len(kept), correction)


def _is_writable(word: str) -> bool:
    """Marks and symbols would break the notation."""
    return word in SPECIAL_WORDS or (word[:1].isalpha() and word.replace("-", "").isalnum())


def _written(mistake: Mistake, evidence: Evidence, expansion: list[str]) -> str:
    frame, index, correction = mistake
    marker = frame.cases[index].marker
    seen = sorted(evidence.fillers, key=lambda filler: (-evidence.fillers[filler], filler))
    parts = (
        [frame.head, f"Subj:{{{frame.subject}}}"]
        if frame.pos == "verb"
        else [frame.pos, frame.head]
    )
    parts += [f"Prt:{{{frame.particle}}}"] * bool(frame.particle)
    parts += (f"Prep_{case.marker}:{{{case.filler}}}" for case in frame.cases[:index])
    parts.append(f"*Prep_{marker}:{{{', '.join(seen + expansion)}}} → Prep_{correction}")
    parts += (f"(Prep_{case.marker}:{{{case.filler}}})" for case in sorted(evidence.optional))
    filler = f"a {seen[0].lower()}" if seen[0] in SPECIAL_WORDS else f'a word such as "{seen[0]}"'
    return (
        f"# learners: {evidence.fillers.total()}, natives: {evidence.natives}\n"
        f"[{' '.join(parts)}]\n"
        f"  message: {composed_message(frame.head, filler, marker, correction)}"
    )
