"""The key under which a learned table files an English word."""

import re

from xdgdict.learning.tables import feature_key

START = "<start>"


def word_key(word: str) -> int:
    return feature_key(re.sub(r"\d", "0", word.lower()))
