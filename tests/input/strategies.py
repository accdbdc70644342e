"""Arbitrary text, and good text with arbitrary damage, which gets further into a reader."""

import re

from hypothesis import strategies as st

_AWKWARD = [
    *"\0\r\n\t \u00a0\u3000\u200b\u200d\ufeff\u2028\u202e\u0301\u3099\u00ad\ufe0f",
    *"\"'’“”.,?!:;%#$@*|/\\()[]{}<>=+-~^&_",
    *"😀🇫🇮ßİǅﬁ㍿²٣½ｶﾞＡ。、ーっ々𠮷",
    *["0", "9" * 30, "n't", "'s", "the", "to", "は", "です", "する", "a" * 300],
]
_pieces = st.sampled_from(_AWKWARD) | st.text(max_size=4)


@st.composite
def _damaged(draw, sample):
    parts = re.findall(r"[A-Za-z]+|.", sample, re.DOTALL)
    # `integers` favours small numbers, and so the start of the text.
    rng = draw(st.randoms(use_true_random=True))
    for new in draw(st.lists(_pieces | st.sampled_from(["", *parts]), min_size=1, max_size=3)):
        place = rng.randint(0, len(parts))
        parts[place : place + rng.randint(0, 2)] = [new]
    return "".join(parts)


def texts_like(sample):
    return st.one_of(_damaged(sample), st.lists(_pieces, max_size=12).map("".join), st.text())


def _with_new(example, key):
    if isinstance(key, str) and type(example[key]) in (int, float):  # a word and its score
        scores = st.just(example[key]) | st.floats(allow_nan=False, allow_infinity=False)
        added = st.dictionaries(st.just(key) | texts_like(key), scores, min_size=1, max_size=1)
        return added.map(lambda new: example | new)
    return arguments_like(example[key]).map(lambda new: {**example, key: new})


def arguments_like(example):
    """A JSON value with one of its strings replaced."""
    if isinstance(example, str):
        return texts_like(example)
    if isinstance(example, list) and example:
        return arguments_like(dict(enumerate(example))).map(lambda new: list(new.values()))
    if isinstance(example, dict) and example:
        return st.one_of(_with_new(example, key) for key in example)
    return st.just(example)
