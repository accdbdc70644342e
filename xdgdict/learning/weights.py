"""What the learned scorers share: hashed keys, and layers made from stored weights."""

import json
from pathlib import Path
from typing import Any

import numpy as np

from xdgdict.learning.layers import Array, BidirectionalLSTM, Linear


def read_weights(path: Path) -> tuple[dict[str, Any], dict[str, Any]]:
    """A file's description and its arrays. Matrices are stored as 8-bit rows with a scale each."""
    with np.load(path) as file:
        stored = dict(file)
    about = json.loads(str(stored.pop("about")))
    return about, {
        name: array * stored[f"{name}.scale"] if array.dtype == np.int8 else array
        for name, array in stored.items()
    }


def linear(weights: dict[str, Any], name: str) -> Linear:
    return Linear(weights.pop(f"{name}.weight").T, weights.pop(f"{name}.bias"))


def lstm(weights: dict[str, Any]) -> list[BidirectionalLSTM]:
    """Like `linear`, this takes its arrays out of `weights`, since the layers copy them."""

    def both(name: str, layer: int) -> Array:
        return np.stack([weights.pop(f"lstm.{name}_l{layer}{side}") for side in ("", "_reverse")])

    layers = sum(name.endswith("_reverse") and "bias_hh" in name for name in weights)
    return [
        BidirectionalLSTM(
            both("weight_ih", n), both("weight_hh", n), both("bias_ih", n) + both("bias_hh", n)
        )
        for n in range(layers)
    ]
