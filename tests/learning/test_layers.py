"""The fast layouts against the textbook formulas."""

import numpy as np
import pytest

from xdgdict.learning.layers import BidirectionalLSTM, Linear


def arrays(*shapes):
    rng = np.random.default_rng(0)
    return [rng.normal(size=shape).astype(np.float32) for shape in shapes]


def plain_lstm(inputs, from_input, from_state, bias):
    state = cell = np.zeros(from_state.shape[1])
    for row in inputs:
        raw = np.split(from_input @ row + from_state @ state + bias, 4)
        entering, kept, _, shown = (1 / (1 + np.exp(-gate)) for gate in raw)
        cell = kept * cell + entering * np.tanh(raw[2])
        state = shown * np.tanh(cell)
        yield state


@pytest.mark.parametrize("columns", [1, 64, 130])
def test_blocks_give_the_plain_product(columns):
    inputs, weights, bias = arrays((3, 5), (5, columns), columns)
    assert Linear(weights, bias)(inputs) == pytest.approx(inputs @ weights + bias, abs=1e-4)


@pytest.mark.parametrize("length", [1, 2, 7])
def test_the_lstm_reads_in_both_directions(length):
    inputs, *weights = arrays((length, 5), (2, 12, 5), (2, 12, 3), (2, 12))
    forward = [*plain_lstm(inputs, *(each[0] for each in weights))]
    backward = [*plain_lstm(inputs[::-1], *(each[1] for each in weights))]
    expected = np.hstack([forward, backward[::-1]])
    assert BidirectionalLSTM(*weights)(inputs) == pytest.approx(expected, abs=1e-4)
