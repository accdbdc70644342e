"""The ablation of Nagata et al.: frames mined with and without optional cases, and nothing else.

python -m scripts.measure.ablate_frames CORPORA

As in theirs, frames are mined from the text that they then correct; the miner never sees its
annotations. The text is Write & Improve, whose terms forbid shipping these frames.
"""

import argparse
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from scripts.corpora.native_trees import native_frames
from scripts.corpora.parallel import remembered
from scripts.measure.learner_corpus import Annotated, annotated, score
from xdgdict.languages.english.tokens import Token, sentences
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.diagnosis.findings import Finding
from xdgdict.tasks.diagnosis.prepositions.case_frames import NativeFrames, case_frames
from xdgdict.tasks.diagnosis.prepositions.checker import read_frames
from xdgdict.tasks.diagnosis.prepositions.feedback import finding
from xdgdict.tasks.diagnosis.prepositions.fillers import Fillers
from xdgdict.tasks.diagnosis.prepositions.matching import Clause, FrameIndex
from xdgdict.tasks.diagnosis.prepositions.mining import Miner, frame_file
from xdgdict.tasks.diagnosis.prepositions.trees import Tree, likeliest_tree, scored

Parsed = tuple[Annotated, list[tuple[list[Token], Tree]]]


def learner_trees(corpora: Path, lexicon: Lexicon) -> list[Parsed]:
    def parse() -> list[Parsed]:
        return [
            (each, [(t, likeliest_tree(scored(t, lexicon.wordnet))) for t in sentences(each.text)])
            for level in "ab"
            for each in annotated(corpora / f"learner-wi-{level}.m2.gz")
        ]

    return remembered("trees-wi", parse)


def findings(parsed: Parsed, index: FrameIndex, fillers: Fillers) -> Iterator[Finding]:
    sentence, parts = parsed
    for tokens, tree in parts:
        matches = reversed(list(index.matches(Clause(tree, fillers))))
        for frame, case, corrections in {match.case.start: match for match in matches}.values():
            yield finding(sentence.text, tokens, frame, case, corrections[0])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    corpora = parser.parse_args().corpora
    lexicon = Lexicon()
    fillers = Fillers(lexicon.ontology)
    learner = learner_trees(corpora, lexicon)
    trees = [tree for _, parts in learner for _, tree in parts]
    for optional in (False, True):
        natives = native_frames(corpora, lexicon, optional=optional)
        written = Counter(f for t in trees for f in case_frames(t, fillers, optional=optional))
        miner = Miner(NativeFrames.merged(natives, optional=optional), lexicon.wordnet, written)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "mined.frames")
            path.write_text(frame_file(miner.error_frames(written)), "utf-8")
            frames = list(read_frames([path], lexicon.ontology))
        index = FrameIndex(frames)
        result = score((each[0], list(findings(each, index, fillers))) for each in learner)
        print(f"optional cases {'on' if optional else 'off'}: {len(frames)} frames, {result}")


if __name__ == "__main__":
    main()
