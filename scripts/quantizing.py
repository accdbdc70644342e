"""Weights in the form that `xdgdict.learning.weights.read_weights` reads."""

from typing import Any

import numpy as np


def quantized(weights: dict[str, Any]) -> dict[str, Any]:
    """Matrices become 8-bit rows with a scale each, a quarter of the size."""
    arrays = dict(weights)
    for name, array in weights.items():
        if array.ndim == 2:
            scale = arrays[f"{name}.scale"] = np.abs(array).max(axis=1, keepdims=True) / 127 + 1e-12
            arrays[name] = np.round(array / scale).astype(np.int8)
    return arrays
