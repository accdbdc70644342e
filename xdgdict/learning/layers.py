"""Neural layers in numpy, laid out for the few rows of one sentence."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float32]

_BLOCK = 64


class Linear:
    """`inputs @ weights + bias`, in blocks of columns.

    BLAS repacks a large matrix on every call, which for a few rows costs twice the product
    itself. It multiplies small ones where they lie.
    """

    def __init__(self, weights: Array, bias: Array) -> None:
        padded = np.pad(weights, ((0, 0), (0, -len(bias) % _BLOCK)))
        self._blocks = padded.reshape(len(weights), -1, _BLOCK).transpose(1, 0, 2).copy()
        self._bias = bias

    def __call__(self, inputs: Array) -> Array:
        products = (inputs @ self._blocks).transpose(1, 0, 2).reshape(len(inputs), -1)
        outputs: Array = products[:, : len(self._bias)] + self._bias
        return outputs


class BidirectionalLSTM:
    """One layer. Each argument is in torch's layout, with the two directions stacked."""

    def __init__(self, from_input: Array, from_state: Array, bias: Array) -> None:
        self._size = size = from_state.shape[2]

        def by_gate(array: Array) -> Array:
            # Output, input, forget, cell. sigmoid(x) is (1 + tanh(x / 2)) / 2, so one tanh serves.
            gates = array.reshape(2, 4, size, -1).transpose(1, 0, 2, 3)[[3, 0, 1, 2]]
            gates[:3] /= 2
            return gates

        inputs = by_gate(from_input).reshape(8 * size, -1).T
        self._from_input = Linear(inputs, by_gate(bias).ravel())
        self._from_state = by_gate(from_state).transpose(0, 1, 3, 2).copy()

    def __call__(self, inputs: Array) -> Array:
        """Inputs are by place, then by sentence if there are several.

        Both directions step together, in place: numpy's calls cost more than their sums.
        """
        size, half = self._size, np.array(0.5, np.float32)
        length, width = len(inputs), inputs.shape[-1]
        driven = self._from_input(inputs.reshape(-1, width)).reshape(length, -1, 4, 2, size)
        driven = driven.transpose(0, 2, 3, 1, 4)
        driven[:, :, 1] = driven[::-1, :, 1]
        states = np.empty((length, *driven.shape[2:]), np.float32)
        work = np.zeros((5, *driven.shape[2:]), np.float32)
        gates, sigmoids, output, cell = work[:4], work[:3], work[0], work[4]
        shares, fresh_and_cell, added, kept = work[1:3], work[3:], work[1], work[2]
        previous = None
        for drive, state in zip(driven, states, strict=True):
            if previous is not None:
                np.matmul(previous, self._from_state, gates)
            gates += drive
            np.tanh(gates, gates)
            sigmoids *= half
            sigmoids += half
            shares *= fresh_and_cell
            np.add(added, kept, cell)
            np.tanh(cell, state)
            state *= output
            previous = state
        both = np.concatenate([states[:, 0], states[::-1, 1]], axis=2)
        return both.reshape(*inputs.shape[:-1], -1)


def log_softmax(scores: Array) -> Array:
    shifted = scores - scores.max(axis=-1, keepdims=True)
    result: Array = shifted - np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return result
