"""Count prepositions in the native corpora, and learn how to weigh the counts.

python -m scripts.train.prepositions CORPORA

Each corpus is predicted from the counts of the others, so the network learns how far counts
carry over to text of another kind. OneStopEnglish is held out of the network's training.
"""

import argparse
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn

from scripts.corpora.native_trees import CORPORA, native_frames, native_trees
from scripts.corpora.parallel import remembered
from scripts.corpora.readers import native_english
from scripts.train.word_vectors import learn_vectors
from xdgdict.languages.english.features import word_key
from xdgdict.learning.weights import quantized, write_weights
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.diagnosis.prepositions.case_frames import NativeFrames
from xdgdict.tasks.diagnosis.prepositions.cases import cases_of
from xdgdict.tasks.diagnosis.prepositions.contexts import (
    KEPT_WHOLE,
    MARKERS,
    Contexts,
    marker_id,
    surroundings,
)
from xdgdict.tasks.diagnosis.prepositions.counts import Counts, row_key
from xdgdict.tasks.diagnosis.prepositions.fillers import Fillers
from xdgdict.tasks.diagnosis.prepositions.usage import STATISTICS, count_features

HELD_OUT = "onestop"
# Its counts help, but chat about films would outweigh all other text in the network.
COUNTED_ONLY = "selfdialogue"
WORDS, WORD_SIZE, MARK_SIZE, HIDDEN = 12000, 64, 64, 384
EPOCHS, BATCH, RATE, DROPOUT = 3, 1024, 3e-3, 0.15

Keys = NDArray[np.int64]


class Sample(NamedTuple):
    """A row for each case of a corpus. An empty context has the key 0."""

    markers: Keys
    contexts: Keys
    words: Keys
    marks: Keys


def sample_of(corpora: Path, name: str, lexicon: Lexicon) -> Sample:
    def compute() -> list[Keys]:
        fillers, rows = Fillers(lexicon.ontology), []
        for tree in native_trees(corpora, name, lexicon.wordnet):
            for case in cases_of(tree):
                seen = surroundings(tree, case, fillers)
                keys = [row_key(context, 0) for context in seen.contexts]
                names = ([word_key(each) for each in group] for group in (seen.words, seen.marks))
                rows.append((marker_id(case.marker), keys, *names))
        return [np.array(column) for column in zip(*rows, strict=True)]

    return Sample(*remembered(f"cases-{name}", compute))


def counts_of(samples: list[Sample]) -> Counts:
    kept = []
    for column, name in enumerate(Contexts._fields):
        rows = np.concatenate([each.contexts[:, column] + each.markers for each in samples])
        rows = rows[rows >= len(MARKERS)]
        keys, counts = np.unique(rows, return_counts=True)
        is_kept = (counts > 1) | (name in KEPT_WHOLE)
        kept.append(np.repeat(keys[is_kept], counts[is_kept]))
    return Counts(*np.unique(np.concatenate(kept), return_counts=True))


def evidence_for(sample: Sample, counts: Counts) -> NDArray[np.float16]:
    parts = np.array_split(sample.contexts, len(sample.contexts) // 4096 + 1)
    tables = (counts.of_keys(part.ravel()).reshape(*part.shape, -1) for part in parts)
    return np.concatenate([count_features(table).astype(np.float16) for table in tables])


def vocabulary(keys: Keys, size: int) -> tuple[Keys, Keys]:
    """The commonest keys, and each key as a row number; row 0 stands for the rest."""
    distinct, places, counts = np.unique(keys, return_inverse=True, return_counts=True)
    commonest = np.argsort(-counts, kind="stable")[:size]
    rows = np.zeros(len(distinct), np.int64)
    rows[commonest] = np.arange(1, len(commonest) + 1)
    return distinct[commonest], rows[places].reshape(keys.shape)


def starting_vectors(keys: Keys, corpora: Path) -> NDArray[np.float32]:
    """The main components of vectors from each word's neighbours."""
    known, vectors = learn_vectors(native_english(corpora), 80)
    rows = {key: row for row, key in enumerate(known, 1)}
    chosen = vectors[[0, *(rows.get(key, 0) for key in keys.tolist())]]
    reduced = chosen @ np.linalg.svd(chosen, full_matrices=False)[2][:WORD_SIZE].T
    return np.asarray(reduced / reduced.std() * 0.3, np.float32)


class Network(nn.Module):  # type: ignore[misc]
    def __init__(self, vectors: NDArray[np.float32], places: int, marks: int, evidence: int):
        super().__init__()
        self.words = nn.Embedding.from_pretrained(torch.tensor(vectors), freeze=False)
        self.marks = nn.EmbeddingBag(marks + 1, MARK_SIZE, mode="sum")
        nn.init.normal_(self.marks.weight, std=0.05)
        self.hidden = nn.Linear(places * WORD_SIZE + MARK_SIZE + evidence, HIDDEN)
        self.output = nn.Linear(HIDDEN + evidence, len(MARKERS))

    def forward(self, words: Any, marks: Any, evidence: Any) -> Any:
        vectors = self.words(words)
        if self.training:
            kept = torch.rand(*words.shape, 1) > DROPOUT
            vectors = vectors * kept / (1 - DROPOUT)
        inputs = torch.cat([vectors.flatten(1), self.marks(marks), evidence], 1)
        return self.output(torch.cat([torch.relu(self.hidden(inputs)), evidence], 1))


def train(samples: dict[str, Sample], corpora: Path, path: Path) -> None:
    evidence = np.concatenate(
        [
            evidence_for(sample, counts_of([s for s in samples.values() if s is not sample]))
            for sample in samples.values()
        ]
    )
    whole = Sample(*map(np.concatenate, zip(*samples.values(), strict=True)))
    word_keys, words = vocabulary(whole.words, WORDS)
    mark_keys, marks = vocabulary(whole.marks, WORDS)
    is_held_out = np.concatenate([[n == HELD_OUT] * len(s.markers) for n, s in samples.items()])
    training = np.flatnonzero(~is_held_out)
    network = Network(
        starting_vectors(word_keys, corpora), words.shape[1], len(mark_keys), evidence.shape[1]
    )

    def scores(rows: Any) -> tuple[Any, Any]:
        columns = words[rows], marks[rows], evidence[rows], whole.markers[rows]
        own_words, own_marks, own_evidence, right = map(torch.from_numpy, columns)
        with torch.autocast("cpu", torch.bfloat16):
            return network(own_words, own_marks, own_evidence.bfloat16()).float(), right

    batches = len(training) // BATCH
    optimiser = torch.optim.AdamW(network.parameters(), RATE, weight_decay=0.1, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, RATE, EPOCHS * batches, pct_start=0.05, anneal_strategy="linear"
    )
    generator = np.random.default_rng(0)
    for epoch in range(EPOCHS):
        network.train()
        for rows in np.array_split(generator.permutation(training), batches):
            optimiser.zero_grad()
            nn.functional.cross_entropy(*scores(rows)).backward()
            optimiser.step()
            schedule.step()
        network.eval()
        with torch.no_grad():
            guessed, right = scores(is_held_out)
        loss = nn.functional.cross_entropy(guessed, right)
        accuracy = (guessed.argmax(1) == right)[right > 0].float().mean()
        print(f"epoch {epoch + 1}: loss {loss:.3f}, {accuracy:.1%} of prepositions", flush=True)
    keys: dict[str, Any] = {"words.keys": word_keys, "marks.keys": mark_keys}
    keys = {name: hashes.astype(np.uint32) for name, hashes in keys.items()}
    weights = {name: tensor.numpy() for name, tensor in network.state_dict().items()}
    write_weights(path, keys | quantized(weights))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    corpora = parser.parse_args().corpora
    torch.manual_seed(0)
    torch.set_num_threads(1)
    lexicon = Lexicon()
    samples = {name: sample_of(corpora, name, lexicon) for name in CORPORA}
    counts_of(list(samples.values())).save(STATISTICS / "contexts.npz")
    del samples[COUNTED_ONLY]
    train(samples, corpora, STATISTICS / "network.npz")
    frames = native_frames(corpora, lexicon, optional=True)
    NativeFrames.merged(frames, least=2).counts.save(STATISTICS / "frames.npz")


if __name__ == "__main__":
    main()
