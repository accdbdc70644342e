"""Write a tuned encoder as the files that a lookup loads."""

import json
import tempfile
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from torch import Tensor, nn

from scripts.train.encoder.lessons import Lesson, Target
from scripts.train.encoder.network import Network
from scripts.train.encoder.senses import IS_CAPITALISED
from scripts.train.encoder.tuning import Student
from xdgdict.languages.english import scorer
from xdgdict.languages.english.pieces import Pieces
from xdgdict.languages.english.reading.senses import SENSES
from xdgdict.learning.tables import keys_of, stored_table
from xdgdict.learning.weights import write_weights

# SemCor is prose of 1961, so its counts say less about today's text than about its own.
_TRUST_IN_COUNTS = 0.7
_HEADWORDS_A_CHUNK = 2000


class _OneSentence(nn.Module):  # type: ignore[misc]
    """Gives the arrays of `scorer.Scores`, in its order."""

    def __init__(self, network: Network) -> None:
        super().__init__()
        self.network = network

    def forward(self, ids: Tensor, shapes: Tensor, starts: Tensor) -> tuple[Tensor, ...]:
        network = self.network
        words = network.words(ids, shapes, starts, None)
        arcs, as_dependent, as_head = network.arcs(words.syntax)
        states = words.meaning[:, 1:]
        clues = network.clue(states) / states.shape[1]
        outputs = (
            network.tag(words.syntax[:, 1:]).log_softmax(-1),
            arcs.log_softmax(-1),
            as_dependent,
            as_head,
            network.joints(words.meaning),
            network.query(states) + clues.sum(1, keepdim=True),
            clues,
            states,
        )
        return tuple(output[0] for output in outputs)


@torch.no_grad()  # type: ignore[untyped-decorator]
def export(student: Student, treebank: Sequence[Lesson], pretrained: Path, folder: Path) -> None:
    student.eval()
    folder.mkdir(exist_ok=True)
    _write_encoder(student, folder / scorer.ENCODER)
    tokenizer = json.loads((pretrained / scorer.TOKENIZER).read_text("utf-8"))
    (folder / scorer.TOKENIZER).write_text(json.dumps(tokenizer, separators=(",", ":")))
    relation = student.network.relation.state_dict(prefix="relation.")
    arrays = {name: weights.numpy() for name, weights in relation.items()}
    write_weights(folder / scorer.LABELS, arrays, **vars(student.labels), **_valencies(treebank))
    _write_senses(student, folder / SENSES.name)


def _write_encoder(student: Student, path: Path) -> None:
    pieces = student.splitter.pieces(["Tuning", "needs", "no", "glockenspiel", "."])
    with tempfile.TemporaryDirectory() as folder:
        whole = f"{folder}/whole.onnx"
        torch.onnx.export(
            _OneSentence(student.network).eval(),
            tuple(torch.tensor([row]) for row in pieces),
            whole,
            input_names=[*Pieces._fields],
            dynamic_axes={"ids": {1: "pieces"}, "shapes": {1: "pieces"}, "starts": {1: "words"}},
            opset_version=17,
            dynamo=False,
        )
        # Without `reduce_range`, processors that lack VNNI overflow and give other answers.
        quantize_dynamic(
            whole, path, per_channel=True, reduce_range=True, weight_type=QuantType.QInt8
        )


def _write_senses(student: Student, path: Path) -> None:
    senses, headwords = student.senses, [*student.senses.candidates]
    facts = student.vectors.facts * _TRUST_IN_COUNTS
    facts[IS_CAPITALISED] = 0  # a lookup knows whether the word is a name
    names, vectors, priors = [], [], []
    for start in range(0, len(headwords), _HEADWORDS_A_CHUNK):
        chunk = headwords[start : start + _HEADWORDS_A_CHUNK]
        asked = senses.asked([(Target(0, *headword, ()), "") for headword in chunk])
        names += [f"{word[0]} {each.sense}" for word in chunk for each in senses.candidates[word]]
        vectors.append(student.vectors(asked))
        priors.append(asked.facts @ facts + asked.evenness * (1 - _TRUST_IN_COUNTS))
    keys = keys_of(names)
    tables = stored_table("vectors", keys, torch.cat(vectors).numpy())
    write_weights(path, tables | stored_table("priors", keys, torch.cat(priors).numpy()))


def _valencies(treebank: Sequence[Lesson]) -> dict[str, dict[str, list[str]]]:
    """The relations that enter and leave each part of speech at least twice."""
    counts: Counter[tuple[str, str, str]] = Counter()
    for lesson in treebank:
        parts = [tag.split()[0] for tag in lesson.tags]
        for part, head, relation in zip(parts, lesson.heads, lesson.relations, strict=True):
            counts["in", part, relation] += 1
            if head:
                counts["out", parts[head - 1], relation] += 1
    table: dict[str, dict[str, list[str]]] = {"in": defaultdict(list), "out": defaultdict(list)}
    for (side, part, relation), count in sorted(counts.items()):
        if count >= 2:
            table[side][part].append(relation)
    return table
