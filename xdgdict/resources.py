"""Where the bundled data and the compiled stores are."""

import os
from pathlib import Path

from platformdirs import user_cache_path

_PACKAGE = Path(__file__).parent
# A wheel carries the checkout's entries/, ontology/ and server/ inside the package.
BUNDLED = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent
ENTRIES = BUNDLED / "entries"
ONTOLOGY = BUNDLED / "ontology"
SERVER = BUNDLED / "server"


def cache_directory() -> Path:
    return Path(os.environ.get("XDGDICT_CACHE") or user_cache_path("xdgdict")).absolute()
