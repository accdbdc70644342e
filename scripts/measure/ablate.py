"""The xdgdict command with a part switched off, for scoring what that part adds.

python -m scripts.measure.ablate slots|encoder|FOLDER lookup ...

Without the encoder, senses and translations are weighed as in any context; the trees are still
its own, and the word vectors' topics remain.
A FOLDER holds other weights, such as those of `scripts.train.encoder --corpora-only`.
"""

import sys
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any
from unittest.mock import patch

from xdgdict.cli import main
from xdgdict.languages.english import scorer
from xdgdict.languages.english.reading import senses, synonyms
from xdgdict.lexicon.entry import WrittenEntry
from xdgdict.lexicon.lexicon import Lexicon

_all_entries, _score = Lexicon.entries, scorer.Scorer.score


def _entries_without_slots(lexicon: Lexicon, word: str) -> tuple[WrittenEntry, ...]:
    return tuple(e for e in _all_entries(lexicon, word) if e.definition or not e.slots)


def _without_context(self: scorer.Scorer, words: list[str]) -> scorer.Scores:
    scores = _score(self, words)
    return replace(scores, query=scores.query * 0, clues=scores.clues * 0, states=scores.states * 0)


def patches(part: str) -> list[Any]:
    if part == "slots":
        return [patch.object(Lexicon, "entries", _entries_without_slots)]
    if part == "encoder":
        return [patch.object(scorer.Scorer, "score", _without_context)]
    if not (Path(part) / scorer.ENCODER).exists():
        raise SystemExit(__doc__)
    folders = [patch.object(module, "WEIGHTS", Path(part)) for module in (scorer, synonyms)]
    return [*folders, patch.object(senses, "SENSES", Path(part) / senses.SENSES.name)]


if __name__ == "__main__":
    with ExitStack() as stack:
        for each in patches("".join(sys.argv[1:2])):
            stack.enter_context(each)
        raise SystemExit(main(sys.argv[2:]))
