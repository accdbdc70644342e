"""Learn the English tag and edge weights from Universal Dependencies treebanks.

python -m scripts.train.english CORPORA
"""

import argparse
import random
import time
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import cross_entropy, dropout, relu

from scripts.corpora.readers import Tree, native_english, trees
from scripts.train.word_vectors import learn_vectors
from xdgdict.languages.english.features import START, spelling_keys, without_shouting, word_key
from xdgdict.learning.weights import quantized, write_weights

OUTPUT = Path(__file__).parents[2] / "xdgdict/languages/english/scorer.npz"
EMBEDDING, HIDDEN, LAYERS, ARC, LABEL, MAX_DISTANCE = 80, 160, 3, 128, 128, 12
EPOCHS = 34
BATCH_WORDS = 600
DROPOUT = 0.3
WEB, CHILDES, LEARNERS = range(3)

Example = tuple[Tree, int]  # a sentence and its treebank


@dataclass
class Vocabulary:
    vectors: dict[int, int]
    words: dict[int, int]
    spellings: dict[int, int]
    tags: list[str]
    relations: list[str]


class Network(nn.Module):  # type: ignore[misc]
    """Mirrored in numpy by `xdgdict.languages.english.scorer`."""

    def __init__(self, vocabulary: Vocabulary, vectors: Tensor) -> None:
        super().__init__()
        self.vectors = nn.Parameter(vectors, requires_grad=False)
        self.words = nn.Parameter(torch.randn(len(vocabulary.words) + 1, EMBEDDING) * 0.1)
        self.spellings = nn.Parameter(torch.randn(len(vocabulary.spellings) + 1, EMBEDDING) * 0.1)
        self.treebanks = nn.Parameter(torch.zeros(3, EMBEDDING))
        self.lstm = nn.LSTM(
            2 * EMBEDDING, HIDDEN, LAYERS, batch_first=True, bidirectional=True, dropout=DROPOUT
        )
        self.tag = nn.Linear(2 * HIDDEN + 2 * EMBEDDING, len(vocabulary.tags))
        self.roles = nn.Linear(2 * HIDDEN, 2 * ARC + 2 * LABEL)
        self.arc = nn.Linear(ARC, ARC)
        self.distance = nn.Parameter(torch.zeros(2 * MAX_DISTANCE + 1))
        self.relation = nn.Linear(3 * LABEL, len(vocabulary.relations))

    def forward(self, batch: dict[str, Tensor]) -> tuple[Tensor, Tensor, Tensor]:
        words, vectors = batch["words"], batch["vectors"]
        if self.training:
            words = words * (torch.rand(words.shape) > 0.25)
            vectors = vectors * (torch.rand(words.shape) > 0.08)
        embed = nn.functional.embedding
        spelling = embed(batch["spellings"], self.spellings).sum(2)
        spelling = spelling + embed(batch["treebanks"], self.treebanks)[:, None]
        inputs = torch.cat([self.vectors[vectors] + embed(words, self.words), spelling], -1)
        inputs = dropout(inputs, 0.2, self.training)
        states = dropout(self.lstm(inputs)[0], DROPOUT, self.training)
        roles = dropout(relu(self.roles(states)), 0.15, self.training)
        dependent, head, as_dependent, as_head = roles.split([ARC, ARC, LABEL, LABEL], -1)
        places = torch.arange(words.shape[1])
        distances = (places[None] - places[:, None]).clamp(-MAX_DISTANCE, MAX_DISTANCE)
        arcs = self.arc(dependent) @ head.transpose(1, 2) + self.distance[distances + MAX_DISTANCE]
        arcs = arcs.masked_fill(distances == 0, -1e4)
        of_words = as_dependent[:, 1:]
        mother = as_head.gather(1, batch["heads"][..., None].expand(-1, -1, LABEL))
        relations = self.relation(torch.cat([of_words, mother, of_words * mother], -1))
        tags = self.tag(torch.cat([states, inputs], -1))[:, 1:]
        return tags.float(), arcs[:, 1:].float(), relations.float()


def read_treebanks(corpora: Path) -> tuple[list[Example], list[Example]]:
    """Return training sentences, and one web document in 40 to watch the progress on."""
    training: list[Example] = []
    held_out: list[Example] = []
    for tree in trees(corpora / "ud-english-ewt-train.conllu.gz"):
        document = tree.comments["sent_id"].rpartition("-")[0]
        (training if zlib.crc32(document.encode()) % 40 else held_out).append((tree, WEB))
    for tree in trees(corpora / "ud-english-childes.conllu.gz"):
        if "Child" not in tree.comments["speaker_role"] and len(tree.words) > 3:
            training.append((tree, CHILDES))
    training += [(tree, LEARNERS) for tree in trees(corpora / "ud-english-eslspok.conllu.gz")]
    return training, held_out


def tags_of(tree: Tree) -> list[str]:
    return [f"{upos} {xpos}" for upos, xpos in zip(tree.upos, tree.xpos, strict=True)]


def build_vocabulary(training: list[Example], vector_keys: list[int]) -> Vocabulary:
    def numbered(keys: list[int]) -> dict[int, int]:
        return {key: row for row, key in enumerate(keys, 1)}

    def frequent(counts: Counter[Any], least: int) -> list[Any]:
        return sorted(item for item, count in counts.items() if count >= least)

    words = [word for tree, _ in training for word in (START, *tree.words)]
    web = [tree for tree, treebank in training if treebank == WEB]
    return Vocabulary(
        numbered(vector_keys),
        numbered(frequent(Counter(map(word_key, words)), 3)),
        numbered(frequent(Counter(key for word in words for key in spelling_keys(word)), 6)),
        frequent(Counter(tag for tree in web for tag in tags_of(tree)), 8),
        frequent(Counter(relation for tree in web for relation in tree.relations), 8),
    )


def as_typed(tree: Tree) -> Tree:
    """Sometimes drop the capitals or the final stop, as people do when they look a thing up."""
    if random.random() < 0.12:
        tree = replace(tree, words=[word.lower() for word in tree.words])
    last = len(tree.words)
    if random.random() < 0.25 and last > 1 and tree.upos[-1] == "PUNCT" and last not in tree.heads:
        columns = (tree.words, tree.upos, tree.xpos, tree.heads, tree.relations)
        shortened: list[Any] = [column[:-1] for column in columns]
        tree = Tree(*shortened[:5], comments={})  # type: ignore[misc]
    return tree


def batches(examples: list[Example], vocabulary: Vocabulary) -> Iterator[dict[str, Tensor]]:
    """Sentences of one length go together, so nothing is padded."""
    by_length = defaultdict(list)
    for example in random.sample(examples, len(examples)):
        by_length[len(example[0].words)].append(example)
    groups = []
    for length, same in by_length.items():
        size = max(1, BATCH_WORDS // length)
        groups += [same[start : start + size] for start in range(0, len(same), size)]
    random.shuffle(groups)
    return (tensors(group, vocabulary) for group in groups)


def tensors(group: list[Example], vocabulary: Vocabulary) -> dict[str, Tensor]:
    tags = {tag: i for i, tag in enumerate(vocabulary.tags)}
    relations = {relation: i for i, relation in enumerate(vocabulary.relations)}
    columns: dict[str, list[Any]] = defaultdict(list)
    for tree, treebank in group:
        words = [START, *without_shouting(tree.words)]
        keys = [word_key(word) for word in words]
        columns["vectors"].append([vocabulary.vectors.get(key, 0) for key in keys])
        columns["words"].append([vocabulary.words.get(key, 0) for key in keys])
        columns["spellings"].append(
            [[vocabulary.spellings.get(key, 0) for key in spelling_keys(word)] for word in words]
        )
        columns["treebanks"].append(treebank)
        columns["tags"].append([tags.get(tag, -100) for tag in tags_of(tree)])
        columns["heads"].append(tree.heads)
        columns["relations"].append([relations.get(name, -100) for name in tree.relations])
    return {name: torch.from_numpy(np.array(column)) for name, column in columns.items()}


def accuracy(network: nn.Module, examples: list[Example], vocabulary: Vocabulary) -> str:
    right: Counter[str] = Counter()
    network.eval()
    with torch.no_grad():
        for batch in batches(examples, vocabulary):
            for name, scores in zip(("tags", "heads", "relations"), network(batch), strict=True):
                right[name] += int((scores.argmax(-1) == batch[name]).sum())
    total = sum(len(tree.words) for tree, _ in examples)
    return ", ".join(f"{name} {100 * count / total:.1f}" for name, count in right.items())


def valencies(training: list[Example]) -> dict[str, dict[str, list[str]]]:
    """The relations that enter and leave each part of speech at least twice in the web text."""
    counts: Counter[tuple[str, str, str]] = Counter()
    for tree in (tree for tree, treebank in training if treebank == WEB):
        for upos, head, relation in zip(tree.upos, tree.heads, tree.relations, strict=True):
            counts["in", upos, relation] += 1
            if head:
                counts["out", tree.upos[head - 1], relation] += 1
    table: dict[str, dict[str, list[str]]] = {"in": defaultdict(list), "out": defaultdict(list)}
    for (side, upos, relation), count in sorted(counts.items()):
        if count >= 2:
            table[side][upos].append(relation)
    return table


def save(network: nn.Module, vocabulary: Vocabulary, training: list[Example], path: Path) -> None:
    weights = {name: tensor.numpy().copy() for name, tensor in network.state_dict().items()}
    weights["treebank"] = weights.pop("treebanks")[WEB]
    arrays = quantized(weights)
    for name in ("vectors", "words", "spellings"):
        arrays[f"{name}.keys"] = np.array(list(getattr(vocabulary, name)), np.uint32)
    about = {"tags": vocabulary.tags, "relations": vocabulary.relations, **valencies(training)}
    write_weights(path, arrays, **about)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--output", type=Path, default=OUTPUT)
    options = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    torch.set_num_threads(1)

    training, held_out = read_treebanks(options.corpora)
    web = [example for example in training if example[1] == WEB]
    spoken = [example for example in training if example[1] != WEB]
    texts = [*native_english(options.corpora), *(" ".join(tree.words) for tree, _ in training)]
    vector_keys, vectors = learn_vectors(texts, EMBEDDING)
    vocabulary = build_vocabulary(training, vector_keys)
    network = Network(vocabulary, torch.from_numpy(vectors))
    averaging = torch.optim.swa_utils
    average = averaging.AveragedModel(network, multi_avg_fn=averaging.get_ema_multi_avg_fn(0.99))
    optimizer = torch.optim.AdamW(network.parameters(), betas=(0.9, 0.95), fused=True)
    started = time.monotonic()
    for epoch in range(EPOCHS):
        optimizer.param_groups[0]["lr"] = 2.5e-3 * min(1, 1.5 - epoch / 40)
        sample = web + random.sample(spoken, len(spoken) // 3)
        network.train()
        typed = [(as_typed(tree), treebank) for tree, treebank in sample]
        for step, batch in enumerate(batches(typed, vocabulary)):
            with torch.autocast("cpu", torch.bfloat16):
                outputs = network(batch)
            losses = [
                cross_entropy(scores.flatten(0, 1), batch[name].flatten(), reduction="sum")
                for name, scores in zip(("tags", "heads", "relations"), outputs, strict=True)
            ]
            optimizer.zero_grad()
            torch.autograd.backward(torch.stack(losses).sum() / BATCH_WORDS)
            nn.utils.clip_grad_norm_(network.parameters(), 3.0)
            optimizer.step()
            if step % 4 == 0:
                average.update_parameters(network)
        report = accuracy(average.module, held_out, vocabulary)
        print(f"epoch {epoch + 1}, {time.monotonic() - started:.0f} s: {report}", flush=True)
        save(average.module, vocabulary, training, options.output)


if __name__ == "__main__":
    main()
