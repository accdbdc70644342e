import numpy as np
import pytest

from xdgdict.languages.english.reading.chooser import Candidates, chooser, pair_keys
from xdgdict.languages.english.reading.preferences import SENSES
from xdgdict.learning.tables import Table, keys_of

LAST_KEY = 2**32 - 1


@pytest.mark.parametrize("keys", [[5], [0, 1, 2, 3, 2**31], [7, LAST_KEY - 1, LAST_KEY]])
def test_a_table_finds_crowded_and_extreme_keys_and_gives_zero_for_others(keys):
    values = dict(zip(keys, range(1, 9), strict=False))
    stored = {
        "t.key_steps": np.diff([0, *keys]).astype(np.uint32),
        "t.values": np.array([*values.values()], np.int8),
        "t.scale": 0.5,
    }
    asked = [0, 3, 4, 5, 7, 2**31, 2**31 + 1, LAST_KEY - 1, LAST_KEY]
    found = Table(stored, "t")[np.array(asked, np.uint32)]
    assert found.tolist() == [values.get(key, 0) / 2 for key in asked]


def test_groups_scored_together_get_the_weights_that_training_gives_each():
    model = chooser(SENSES)

    def candidates(lemma, *synsets):
        own, keys = keys_of(f"{lemma} {synset}" for synset in synsets), keys_of(synsets)
        facts = np.eye(len(synsets), 4, dtype=np.float32)
        unknown = keys_of("no vector" for _ in synsets)
        return Candidates(facts, keys, np.stack([own, keys], 1), unknown)

    groups = [
        candidates("bank", "09213565-n", "08420278-n"),
        candidates("play", "01072949-v", "01724459-v", "01725051-v"),
    ]
    features = [keys_of(["", "near river"]), keys_of(["", "has obj ", "tag VBD"])]
    surroundings = np.zeros((2, 768), np.float32)
    found = model.scores([*map(model.prepared, groups)], features, surroundings)
    for scores, group, own in zip(found, groups, features, strict=True):
        sparse = model.sparse[pair_keys(group, own)]
        assert sparse[:, :-1].any()
        assert scores == pytest.approx(group.facts @ model.fact_weights + sparse.sum(1), abs=1e-5)
