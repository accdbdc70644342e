"""The xdgdict command with a part switched off, for scoring what that part adds.

python -m scripts.measure.ablate slots|preferences lookup ...
"""

import sys
from collections.abc import Callable
from typing import Any
from unittest.mock import patch

from xdgdict.cli import main
from xdgdict.lexicon.entry import WrittenEntry
from xdgdict.lexicon.lexicon import Lexicon

_all_entries = Lexicon.entries


def _entries_without_slots(lexicon: Lexicon, word: str) -> tuple[WrittenEntry, ...]:
    return tuple(entry for entry in _all_entries(lexicon, word) if not entry.slots)


WITHOUT: dict[str, Callable[[], Any]] = {
    "slots": lambda: patch.object(Lexicon, "entries", _entries_without_slots),
    "preferences": lambda: patch(
        "xdgdict.languages.english.reading.preferences.chooser", lambda _: None
    ),
}

if __name__ == "__main__":
    if sys.argv[1:2] not in [[part] for part in WITHOUT]:
        raise SystemExit(__doc__)
    with WITHOUT[sys.argv[1]]():
        raise SystemExit(main(sys.argv[2:]))
