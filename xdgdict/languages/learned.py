"""What the learned scorers share: hashed keys, stored weights and an LSTM in numpy."""

import json
import zlib
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float32]
Layer = tuple[Array, Array, Array]


def feature_key(feature: str) -> int:
    """Learned files hold hashes, so they carry no corpus's words."""
    return zlib.crc32(feature.encode("utf-8", "replace"))


def read_weights(path: Path) -> tuple[dict[str, Any], dict[str, Any]]:
    """A file's description and its arrays. Matrices are stored as 8-bit rows with a scale each."""
    with np.load(path) as file:
        stored = dict(file)
    about = json.loads(str(stored.pop("about")))
    return about, {
        name: array * stored[f"{name}.scale"] if array.dtype == np.int8 else array
        for name, array in stored.items()
    }


def take_lstm(weights: dict[str, Any]) -> list[Layer]:
    """Both directions stacked, with gates halved: sigmoid(x) is (1 + tanh(x / 2)) / 2."""

    def both(name: str, layer: int) -> Array:
        array = np.stack([weights.pop(f"lstm.{name}_l{layer}{side}") for side in ("", "_reverse")])
        array = array.reshape(2, array.shape[1], -1).transpose(0, 2, 1)
        halves = np.repeat(np.array([0.5, 0.5, 1, 0.5], np.float32), array.shape[2] // 4)
        return np.ascontiguousarray(array * halves)

    layers = sum(name.endswith("_reverse") and "bias_hh" in name for name in weights)
    return [
        (both("weight_ih", n), both("weight_hh", n), both("bias_ih", n) + both("bias_hh", n))
        for n in range(layers)
    ]


def run_lstm(inputs: Array, layer: Layer) -> Array:
    """One bidirectional layer. Inputs and outputs are by place, sentence and unit."""
    from_input, from_state, bias = layer
    length, count, width = inputs.shape
    size = from_state.shape[1]
    driven = np.stack([inputs, inputs[::-1]]).reshape(2, -1, width) @ from_input + bias
    driven = driven.reshape(2, length, count, -1)
    state = cell = np.zeros((2, count, size), np.float32)
    states = np.empty((2, length, count, size), np.float32)
    for step in range(length):
        raw = np.tanh(state @ from_state + driven[:, step])
        gates = raw * 0.5 + 0.5
        fresh = gates[..., :size] * raw[..., 2 * size : 3 * size]
        cell = gates[..., size : 2 * size] * cell + fresh
        state = states[:, step] = gates[..., 3 * size :] * np.tanh(cell)
    return np.concatenate([states[0], states[1, ::-1]], axis=2)


def log_softmax(scores: Array) -> Array:
    shifted = scores - scores.max(axis=-1, keepdims=True)
    result: Array = shifted - np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return result
