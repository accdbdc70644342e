import numpy as np

from xdgdict.learning import weights
from xdgdict.learning.tables import Table, keys_of, stored_table


def test_what_is_written_is_read_back(tmp_path):
    matrix = np.linspace(-2, 3, 12, dtype=np.float32).reshape(3, 4)
    numbers = np.array([0, 255, 256, 2**32 - 1])
    arrays = {
        **weights.quantized({"matrix": matrix}),
        **stored_table("table", keys_of("ab"), np.array([1, -2], np.float32)),
        "planes": weights.byte_planes(numbers),
    }
    weights.write_weights(tmp_path / "w.npz", arrays, tags=["NOUN"])
    about, read = weights.read_weights(tmp_path / "w.npz")
    assert about == {"format": 1, "tags": ["NOUN"]}
    assert np.allclose(read["matrix"], matrix, atol=0.02)
    assert np.allclose(Table(read, "table")[keys_of("bca")], [-2, 0, 1], atol=0.02)
    assert weights.from_byte_planes(read["planes"]).tolist() == numbers.tolist()
