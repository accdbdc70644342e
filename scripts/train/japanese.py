"""Learn the Japanese scorer: which particle follows each phrase, and where the phrase attaches.

python -m scripts.train.japanese CORPORA FOLDER   (FOLDER is scripts/train/label_japanese.py's)
"""

import argparse
import json
import random
import time
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import cross_entropy, dropout, embedding, relu

from scripts.corpora import japanese_examples as examples
from scripts.corpora.japanese_examples import UNKNOWN_HEAD, Example
from xdgdict.languages.japanese.features import END, hidden_word
from xdgdict.languages.japanese.scorer import HIDDEN_LINK, RARE_LINK, WEIGHTS
from xdgdict.learning.tables import feature_key
from xdgdict.learning.weights import quantized, write_weights

VECTOR, FEATURE, LINK, HIDDEN, LAYERS, PAIR, REACH = 96, 96, 32, 192, 2, 256, 8
LINKS, VECTOR_WORDS = 110, 120_000
EPOCHS = 14
BATCH_PHRASES = 1200
DROPOUT = 0.2
TREEBANK_REPEATS = 4

Batch = dict[str, Tensor]
View = dict[int, Batch]  # by sentence length, so that nothing is padded


@dataclass
class Vocabulary:
    vectors: dict[int, int]
    words: dict[int, int]
    features: dict[int, int]
    links: dict[str, int]


class Network(nn.Module):  # type: ignore[misc]
    """Mirrored in numpy by `xdgdict.languages.japanese.scorer`."""

    def __init__(self, vocabulary: Vocabulary, vectors: Tensor) -> None:
        super().__init__()
        self.vectors = nn.Parameter(vectors, requires_grad=False)
        vector_rows = [0, *(vocabulary.vectors.get(key, 0) for key in vocabulary.words)]
        self.register_buffer("own_vectors", vectors[vector_rows], persistent=False)
        self.words = nn.Parameter(torch.randn(len(vector_rows), VECTOR) * 0.05)
        self.features = nn.Parameter(torch.randn(len(vocabulary.features) + 1, FEATURE) * 0.05)
        self.links = nn.Parameter(torch.randn(LINKS + 2, LINK) * 0.5)
        width = VECTOR + FEATURE + LINK
        self.lstm = nn.LSTM(
            width, HIDDEN, LAYERS, batch_first=True, bidirectional=True, dropout=DROPOUT
        )
        self.roles = nn.Linear(2 * HIDDEN + width, 2 * PAIR)
        self.distance = nn.Parameter(torch.zeros(REACH + 1, PAIR))
        self.pair = nn.Linear(PAIR, LINKS + 2)
        self.guess = nn.Linear(2 * HIDDEN, VECTOR)
        self.frequency = nn.Parameter(torch.zeros(len(vector_rows)))

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """Scores by phrase, head and link; and by word, for each hidden word."""
        words, features = batch["words"], batch["features"].clone()
        if self.training:
            # Three of the features give the word away too.
            is_known = torch.rand(words.shape) > 0.1
            words = words * is_known
            features[..., 1:4] *= is_known[..., None]
        parts = [
            self.vectors[batch["vectors"]] + embedding(words, self.words, padding_idx=0),
            embedding(features, self.features, padding_idx=0).sum(2),
            embedding(batch["shown"], self.links),
        ]
        inputs = dropout(torch.cat(parts, -1), 0.1, self.training)
        states = dropout(self.lstm(inputs)[0], DROPOUT, self.training)
        dependent, head = self.roles(torch.cat([states, inputs], -1)).chunk(2, -1)
        size = words.shape[1]
        low, high = torch.triu_indices(size, size, 1)
        near = self.distance[(high - low).clamp(max=REACH)].to(dependent.dtype)
        pairs = self.pair(relu(dependent[:, low] + head[:, high] + near)).float()
        guesses = self.guess(states[batch["guessed"] > 0]) @ (self.words + self.own_vectors).T
        return pairs, guesses.float() + self.frequency


def losses(network: nn.Module, batch: Batch) -> tuple[Tensor, Tensor, Tensor, Tensor]:
    """Of hidden links, of heads given links and of hidden words; and the hidden links' scores."""
    with torch.autocast("cpu", torch.bfloat16):
        pairs, guesses = network(batch)
    count, size = batch["words"].shape
    low, high = torch.triu_indices(size, size, 1)
    odds = pairs.clamp(-40, 40).exp()
    by_link = torch.zeros(count, size - 1, odds.shape[2]).index_add(1, low, odds)
    links, heads = batch["links"][:, :-1], batch["heads"][:, :-1]
    of_link = by_link.gather(2, links[..., None])[..., 0].log()
    is_hidden = batch["shown"][:, :-1] == HIDDEN_LINK
    link_loss = (by_link.sum(2).log() - of_link)[is_hidden].sum()
    is_arc = heads[:, low] == high
    of_arc = pairs.gather(2, links[:, low, None])[..., 0].clamp(-40, 40)
    head_loss = (of_link[:, low] - of_arc)[is_arc].sum()
    guessed = batch["guessed"][batch["guessed"] > 0]
    word_loss = cross_entropy(guesses, guessed, reduction="sum")
    return link_loss, head_loss, word_loss, by_link[is_hidden]


def view_of(sentences: Iterable[Example], vocabulary: Vocabulary) -> View:
    columns: dict[int, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for inputs, links, heads in sentences:
        of_size, seen = columns[len(inputs)], [*inputs, END]
        rows = [vocabulary.links.get(link, RARE_LINK) for link in (*links, "")]
        of_size["vectors"].append([vocabulary.vectors.get(it.word, 0) for it in seen])
        of_size["words"].append([vocabulary.words.get(it.word, 0) for it in seen])
        of_size["features"].append(
            [[vocabulary.features.get(k, 0) for k in it.features] for it in seen]
        )
        of_size["links"].append(rows)
        of_size["shown"].append(
            [row * (it.link is not None) for it, row in zip(seen, rows, strict=True)]
        )
        of_size["heads"].append([*heads, UNKNOWN_HEAD])
    return {
        size: {name: torch.from_numpy(np.array(column)) for name, column in of_size.items()}
        for size, of_size in columns.items()
    }


def batches(view: View, share: float) -> Iterator[Batch]:
    for size, columns in view.items():
        order = torch.randperm(len(columns["words"]))
        order = order[: int(share * len(order) + random.random())]
        for chosen in order.split(max(1, BATCH_PHRASES // size)) if len(order) else ():
            batch = {name: column[chosen] for name, column in columns.items()}
            yield {**batch, "guessed": torch.zeros_like(batch["words"])}


def with_hidden_links(batch: Batch, vocabulary: Vocabulary) -> Batch:
    """Case particles are hidden most often: they are what is asked about."""
    cases = torch.tensor([vocabulary.links[particle] for particle in "がをにではもとへ"])
    rate = torch.where(torch.isin(batch["links"], cases), 0.5, 0.1)
    rate[:, -1] = 0
    return {**batch, "shown": batch["shown"] * (torch.rand(rate.shape) > rate)}


def with_hidden_word(batch: Batch, vocabulary: Vocabulary) -> Batch:
    """One word goes in a quarter of the sentences: the last, as often as all the others."""
    count, size = batch["words"].shape
    chosen = torch.nonzero(torch.rand(count) < 0.25)[:, 0]
    is_last = random.random() < 0.4 or size == 2
    places = torch.randint(
        size - 2 if is_last else 0, size - 1 if is_last else size - 2, chosen.shape
    )
    stand_in = hidden_word(is_last=is_last)
    batch["guessed"][chosen, places] = batch["words"][chosen, places]
    for name in ("words", "vectors", "shown"):
        batch[name][chosen, places] = 0
    rows = [vocabulary.features.get(key, 0) for key in stand_in.features]
    batch["features"][chosen, places] = torch.tensor(rows)
    return batch


def progress(network: nn.Module, held_out: list[Batch]) -> str:
    network.eval()
    loss = right = total = 0.0
    with torch.no_grad():
        for batch in held_out:
            link_loss, _, _, scores = losses(network, batch)
            wanted = batch["links"][:, :-1][batch["shown"][:, :-1] == HIDDEN_LINK]
            loss, total = loss + float(link_loss), total + len(wanted)
            right += int((scores.argmax(1) == wanted).sum())
    return f"{100 * right / total:.1f}% of links, loss {loss / total:.3f}"


def read_vectors(folder: Path) -> tuple[dict[int, int], Tensor]:
    """The commonest words' rows, and the table cut to its strongest directions."""
    with np.load(folder / "vectors.npz") as file:
        words, rows, table = json.loads(str(file["words"])), file["rows"].tolist(), file["table"]
    table = table / np.linalg.norm(table, axis=1, keepdims=True)
    table -= table.mean(axis=0)
    table = table @ np.linalg.svd(table, full_matrices=False)[2][:VECTOR].T
    table = np.vstack([np.zeros((1, VECTOR)), 0.5 * table / table.std()]).astype(np.float32)
    keys = {feature_key(w): row + 1 for w, row in zip(words[:VECTOR_WORDS], rows, strict=False)}
    return keys, torch.from_numpy(table)


def build_vocabulary(views: list[list[Example]], vectors: dict[int, int]) -> Vocabulary:
    def numbered(counts: Counter[int], least: int) -> dict[int, int]:
        kept = sorted(key for key, count in counts.items() if count >= least and key)
        return {key: row for row, key in enumerate(kept, 1)}

    seen = [it for view in views for example in view for it in example.inputs]
    features = Counter(key for it in seen for key in it.features)
    for special in (END, hidden_word(is_last=True), hidden_word(is_last=False)):
        features[special.features[0]] = len(seen)
    links = Counter(link for example in views[0] for link in example.links).most_common(LINKS)
    return Vocabulary(
        vectors,
        numbered(Counter(it.word for it in seen), 3 * len(views)),
        numbered(features, 10 * len(views)),
        {link: row for row, (link, _) in enumerate(links, RARE_LINK + 1)},
    )


def save(network: nn.Module, vocabulary: Vocabulary, path: Path) -> None:
    arrays = quantized({name: tensor.numpy() for name, tensor in network.state_dict().items()})
    for name in ("vectors", "words", "features"):
        keys, rows = zip(*sorted(getattr(vocabulary, name).items()), strict=True)
        arrays[f"{name}.keys"] = np.array(keys, np.uint32)
        arrays[f"{name}.rows"] = np.array(rows, np.uint16)
    write_weights(path, arrays, links=list(vocabulary.links))


def prepare(corpora: Path, folder: Path) -> tuple[Vocabulary, Tensor, list[View], list[View]]:
    """Three views each of the training and the held-out sentences: whole, bare nouns, bare all."""
    chance = random.Random(0)
    training: list[list[Example]] = [[], [], []]
    held_out: list[list[Example]] = [[], [], []]
    treebank = list(examples.treebank(corpora, for_training=True)) * TREEBANK_REPEATS
    for sentence in chain(examples.labelled(examples.tatoeba(corpora), folder), treebank):
        if len(sentence.phrases) > 1:
            whole, nouns, bare = held_out if examples.is_held_out(sentence.text) else training
            whole.append(examples.whole(sentence))
            nouns.append(examples.stripped(sentence, chance, reduce=0))
            bare.append(examples.stripped(sentence, chance, reduce=0.9))
    rows, vectors = read_vectors(folder)
    vocabulary = build_vocabulary(training, rows)
    views = [[view_of(each, vocabulary) for each in part] for part in (training, held_out)]
    return vocabulary, vectors, views[0], views[1]


def train(
    vocabulary: Vocabulary, vectors: Tensor, views: list[View], held_out: list[View], output: Path
) -> None:
    network = Network(vocabulary, vectors)
    optimizer = torch.optim.AdamW(
        network.parameters(), betas=(0.9, 0.98), weight_decay=0.05, fused=True
    )
    watched = {
        "whole": [with_hidden_links(batch, vocabulary) for batch in batches(held_out[0], 1)],
        "stripped": list(batches(held_out[1], 1)),
    }
    started = time.monotonic()
    for epoch in range(EPOCHS):
        work = [with_hidden_links(batch, vocabulary) for batch in batches(views[0], 0.55)]
        for view, share in ((views[1], 0.3), (views[2], 0.15)):
            work += [with_hidden_word(batch, vocabulary) for batch in batches(view, share)]
        random.shuffle(work)
        network.train()
        for step, batch in enumerate(work):
            done = (epoch + step / len(work)) / EPOCHS
            optimizer.param_groups[0]["lr"] = 4e-3 * min(100 * done + 0.05, 1, 1.5 * (1 - done))
            link_loss, head_loss, word_loss, _ = losses(network, batch)
            optimizer.zero_grad()
            torch.autograd.backward((link_loss + head_loss / 2 + word_loss / 3) / BATCH_PHRASES)
            nn.utils.clip_grad_norm_(network.parameters(), 1.0)
            optimizer.step()
        report = "; ".join(
            f"{name} {progress(network, sample)}" for name, sample in watched.items()
        )
        print(f"epoch {epoch + 1}, {time.monotonic() - started:.0f} s: {report}", flush=True)
        save(network, vocabulary, output)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--output", type=Path, default=WEIGHTS)
    options = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    torch.set_num_threads(1)
    train(*prepare(options.corpora, options.folder), options.output)


if __name__ == "__main__":
    main()
