"""Probabilities for each word's tags, heads and relations, and vectors for its meaning.

One small transformer (see scripts/train/encoder) only proposes and weighs:
the solver chooses the tags, the tree and the entries.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from math import log
from pathlib import Path

import numpy as np

from xdgdict.languages.english.pieces import Splitter
from xdgdict.learning.layers import Array, log_softmax
from xdgdict.learning.weights import linear, read_weights
from xdgdict.xdg.problem import Edge

WEIGHTS = Path(__file__).with_name("weights")
ENCODER, TOKENIZER, LABELS = "encoder.onnx", "tokenizer.json", "labels.npz"
# On held-out trees the encoder is surer of its heads than it should be, by about this much.
_HEAD_TEMPERATURE = 1.8


@dataclass(frozen=True)
class Beam:
    """How much to keep: at most `width` choices, each with at least this probability."""

    width: int
    probability: float


@dataclass(frozen=True)
class Scores:
    """What the encoder says of one sentence, a row to a word. Row 0 of `as_head` is the root's.

    `tag` and `head` are log probabilities, and `joint` the log odds that a word makes one unit
    with the word before. A sense scores by how far its vector points along the word's `query`,
    which includes the sum of all the `clues`.
    """

    scorer: "Scorer"
    tag: Array
    head: Array
    as_dependent: Array
    as_head: Array
    joint: Array
    query: Array
    clues: Array
    states: Array

    def tags(self, beam: Beam) -> list[list[tuple[str, str, float]]]:
        """For each word: universal tag, Penn tag and log probability, best first."""
        tags: list[list[tuple[str, str, float]]] = [[] for _ in self.tag]
        for word, tag, score in _kept(self.tag, beam):
            tags[word].append((*self.scorer.tags[tag], score))
        return tags

    def edges(self, beam: Beam) -> dict[Edge, float]:
        """Candidate edges, likeliest head first. The root is a node after the last word."""
        words, heads, head_scores = map(list, zip(*_kept(self.head, beam), strict=True))
        own, mother = self.as_dependent.take(words, 0), self.as_head.take(heads, 0)
        relations = self.scorer.relation(np.concatenate([own, mother, own * mother], axis=1))
        scores = log_softmax(relations) + np.array(head_scores, np.float32)[:, None]
        root = len(self.tag)
        edges = {}
        for arc, relation, score in _kept(scores, beam):
            label = self.scorer.relations[relation]
            if not heads[arc]:
                edges[Edge(root, words[arc], "root")] = head_scores[arc]
            elif heads[arc] - 1 != words[arc]:
                edges[Edge(heads[arc] - 1, words[arc], "dep" if label == "root" else label)] = score
        return edges


class Scorer:
    def __init__(self, folder: Path) -> None:
        import onnxruntime  # slow to import, and Japanese needs none of it

        about, weights = read_weights(folder / LABELS)
        self.tags: list[tuple[str, str]] = [tuple(tag.split()) for tag in about["tags"]]
        self.relations: list[str] = about["relations"]
        self.incoming: dict[str, list[str]] = about["in"]
        self.outgoing: dict[str, list[str]] = about["out"]
        self.relation = linear(weights, "relation")
        self._splitter = Splitter(folder / TOKENIZER)
        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        # With no pool of threads the session survives a fork, and is no slower on one sentence.
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        self._session = onnxruntime.InferenceSession(
            folder / ENCODER, options, providers=["CPUExecutionProvider"]
        )

    def score(self, words: Sequence[str]) -> Scores:
        pieces = self._splitter.pieces(words)
        inputs = {name: np.array([row], np.int64) for name, row in pieces._asdict().items()}
        tags, heads, *others = self._session.run(None, inputs)
        return Scores(self, tags, log_softmax(heads / _HEAD_TEMPERATURE), *others)


@cache
def scorer() -> Scorer:
    return Scorer(WEIGHTS)


def _kept(scores: Array, beam: Beam) -> list[tuple[int, int, float]]:
    """Row, column and score of what the beam keeps; each row keeps its best."""
    keep = scores >= np.minimum(scores.max(axis=1, keepdims=True), log(beam.probability))
    rows, columns = keep.nonzero()
    found = zip(rows.tolist(), columns.tolist(), scores[keep].tolist(), strict=True)
    ranked = sorted(found, key=lambda each: (each[0], -each[2]))
    width = beam.width
    return [each for i, each in enumerate(ranked) if i < width or ranked[i - width][0] != each[0]]
