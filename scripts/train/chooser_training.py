"""Fit the weights of a `Chooser` to examples whose right candidates are known."""

import random
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn.functional import dropout, embedding, relu

from xdgdict.languages.english.context import NEIGHBOURHOODS
from xdgdict.languages.english.reading.chooser import Candidates, pair_keys
from xdgdict.learning.layers import Array
from xdgdict.learning.tables import Keys, stored_table

VECTOR_SIZE = 96
_HIDDEN = 192
_BATCH = 512


@dataclass
class Example:
    """`offsets` are scores that the solver will add; any of the `right` candidates will do."""

    candidates: Candidates
    features: Keys
    surroundings: NDArray[np.float16]
    right: NDArray[np.bool_]
    offsets: Array
    weight: float = 1.0


@dataclass(frozen=True)
class Settings:
    epochs: int
    sparse_rate: float
    dense_rate: float
    least_count: int = 2
    smallest_weight: float = 0.02


class Training(nn.Module):  # type: ignore[misc]
    """`known` gives some candidates' vectors a start, such as a sense's definition."""

    def __init__(
        self,
        examples: Sequence[Example],
        prior: Array,
        settings: Settings,
        known: Mapping[int, Array] | None = None,
    ) -> None:
        random.seed(0)
        torch.manual_seed(0)
        torch.sparse.check_sparse_tensor_invariants.disable()
        super().__init__()
        self.examples, self.settings = examples, settings
        seen = [pair_keys(e.candidates, e.features)[e.right].ravel() for e in examples]
        keys, counts = np.unique(np.concatenate(seen), return_counts=True)
        always = [e.candidates.bias for e in examples]
        self.sparse_keys = np.unique(
            np.concatenate([keys[counts >= settings.least_count], *always])
        )
        known = known or {}
        used = [e.candidates.vector for e in examples]
        self.vector_keys = np.unique(np.concatenate([np.array(list(known), np.uint32), *used]))
        nothing = np.zeros(VECTOR_SIZE, np.float32)
        start = [nothing, *(known.get(key, nothing) for key in self.vector_keys.tolist())]
        self.start = torch.from_numpy(np.stack(start))
        self.sparse = nn.Parameter(torch.zeros(len(self.sparse_keys) + 1, 1))
        self.vectors = nn.Parameter(torch.zeros_like(self.start))
        self.facts = nn.Parameter(torch.tensor(prior))
        self.hidden = nn.Linear(len(NEIGHBOURHOODS) * VECTOR_SIZE, _HIDDEN)
        self.output = nn.Linear(_HIDDEN, VECTOR_SIZE, bias=False)
        self.direct = nn.Parameter(torch.full((len(NEIGHBOURHOODS),), 0.3))

    def forward(self, batch: dict[str, Tensor]) -> Tensor:
        around = dropout(batch["surroundings"].float(), 0.2, self.training)
        parts = around.view(len(around), len(NEIGHBOURHOODS), -1)
        hidden = dropout(relu(self.hidden(around)), 0.3, self.training)
        situation = self.output(hidden) + self.direct @ parts
        rows = batch["vectors"].long()
        vectors = self.start[rows] + embedding(rows, self.vectors, padding_idx=0, sparse=True)
        sparse = embedding(batch["sparse"].long(), self.sparse, padding_idx=0, sparse=True)
        scores = batch["facts"] @ self.facts + dropout(sparse, 0.3, self.training).sum((2, 3))
        return scores + (vectors @ situation[..., None])[..., 0] + batch["offsets"]

    def fit(self, held_out: Sequence[Example]) -> None:
        settings = self.settings
        dense = [p for p in self.parameters() if p is not self.sparse and p is not self.vectors]
        rates = [(self.sparse, settings.sparse_rate), (self.vectors, settings.dense_rate)]
        optimizers = [
            torch.optim.AdamW(dense, 2e-3, weight_decay=0.05),
            *(torch.optim.Adagrad([p], lr, initial_accumulator_value=1.0) for p, lr in rates),
        ]
        batches, tests = self.batches(self.examples), self.batches(held_out)
        print(f"{len(self.examples)} examples, {len(self.sparse_keys)} pairs")
        for epoch in range(settings.epochs):
            optimizers[0].param_groups[0]["lr"] = 2e-3 * (1 - epoch / settings.epochs)
            self.train()
            for batch in random.sample(batches, len(batches)):
                scores = self(batch)
                right = scores.masked_fill(~batch["right"], -1e4).logsumexp(1)
                self.zero_grad()
                ((scores.logsumexp(1) - right) @ batch["weight"]).backward()
                for optimizer in optimizers:
                    optimizer.step()
            print(f"epoch {epoch + 1}: held out {self.accuracy(tests):.1f}", flush=True)

    def accuracy(self, batches: list[dict[str, Tensor]]) -> float:
        self.eval()
        with torch.no_grad():
            hits = [b["right"].gather(1, self(b).argmax(1, keepdim=True)) for b in batches]
        return float(100 * torch.cat(hits).float().mean())

    def batches(self, examples: Sequence[Example]) -> list[dict[str, Tensor]]:
        """Examples with equally many candidates go together."""
        by_size = defaultdict(list)
        for example in random.sample(examples, len(examples)):
            by_size[len(example.right)].append(example)
        groups = (
            same[i : i + _BATCH] for same in by_size.values() for i in range(0, len(same), _BATCH)
        )
        return [self._tensors(group) for group in groups]

    def _tensors(self, group: list[Example]) -> dict[str, Tensor]:
        pairs = [pair_keys(e.candidates, e.features) for e in group]
        padded = np.zeros((len(group), len(pairs[0]), max(p.shape[1] for p in pairs)), np.uint32)
        for row, keys in zip(padded, pairs, strict=True):
            row[:, : keys.shape[1]] = keys
        # Most pairs have no weight; sorting lets their columns be cut off.
        sparse = -np.sort(-rows_among(self.sparse_keys, padded), axis=2)
        arrays = {
            "sparse": sparse[..., : max(1, (sparse > 0).sum(axis=2).max())].copy(),
            "vectors": rows_among(self.vector_keys, np.stack([e.candidates.vector for e in group])),
            "facts": np.stack([e.candidates.facts for e in group]),
            "surroundings": np.stack([e.surroundings for e in group]),
            "right": np.stack([e.right for e in group]),
            "offsets": np.stack([e.offsets for e in group]),
            "weight": np.array([e.weight for e in group], np.float32),
        }
        return {name: torch.from_numpy(array) for name, array in arrays.items()}

    def stored(self, extra: Mapping[int, float] | None = None) -> dict[str, Any]:
        """`extra` are further sparse weights to ship in the same table."""
        learned = {name: value.detach().numpy() for name, value in self.named_parameters()}
        extra = extra or {}
        keys = np.concatenate([np.array(list(extra), np.uint32), self.sparse_keys])
        sparse = np.concatenate([np.array([*extra.values()], np.float32), learned["sparse"][1:, 0]])
        matters = np.abs(sparse) >= self.settings.smallest_weight
        return {
            **stored_table("sparse", keys[matters], sparse[matters]),
            **stored_table(
                "vectors", self.vector_keys, (self.start.numpy() + learned["vectors"])[1:]
            ),
            "facts": learned["facts"],
            "direct": learned["direct"],
            "hidden": learned["hidden.weight"].T.astype(np.float16, order="C"),
            "hidden_bias": learned["hidden.bias"],
            "output": learned["output.weight"].T.astype(np.float16, order="C"),
        }


def rows_among(known: Keys, keys: Keys) -> NDArray[np.int32]:
    """Each key's place among the known ones, counted from 1; 0 if it is not there."""
    places = np.minimum(known.searchsorted(keys), len(known) - 1)
    return np.where(known[places] == keys, places + 1, 0).astype(np.int32)
