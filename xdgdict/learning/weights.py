"""The one file format of learned weights: named arrays, compressed, and a description in JSON."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xdgdict.learning.layers import Array, BidirectionalLSTM, Linear

FORMAT = 1


def write_weights(path: Path, arrays: Mapping[str, Any], **about: Any) -> None:
    np.savez_compressed(path, about=json.dumps({"format": FORMAT, **about}), **arrays)


def read_weights(path: Path) -> tuple[dict[str, Any], dict[str, Any]]:
    """A file's description and its arrays, with what `quantized` did undone."""
    with np.load(path) as file:
        arrays = dict(file)
    about = json.loads(str(arrays.pop("about", "{}")))
    for name, array in arrays.items():
        if array.dtype == np.int8 and f"{name}.scale" in arrays:
            arrays[name] = array * arrays[f"{name}.scale"]
    return about, arrays


def quantized(weights: dict[str, Any]) -> dict[str, Any]:
    """Matrices become 8-bit rows with a scale each, a quarter of the size."""
    arrays = dict(weights)
    for name, array in weights.items():
        if array.ndim == 2:
            scale = arrays[f"{name}.scale"] = np.abs(array).max(axis=1, keepdims=True) / 127 + 1e-12
            arrays[name] = np.round(array / scale).astype(np.int8)
    return arrays


def byte_planes(numbers: NDArray[np.integer]) -> NDArray[np.uint8]:
    """32-bit numbers as four rows of bytes, which compress best where most numbers are small."""
    return np.ascontiguousarray(numbers.astype("<u4").view(np.uint8).reshape(-1, 4).T)


def from_byte_planes(planes: NDArray[np.uint8]) -> NDArray[np.int64]:
    return np.ascontiguousarray(planes.T).view("<u4").ravel().astype(np.int64)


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
