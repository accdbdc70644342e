"""Where the bundled data and the compiled stores are."""

import os
from pathlib import Path

from platformdirs import user_cache_path, user_data_path

_PACKAGE = Path(__file__).parent
# A wheel carries the checkout's entries/, ontology/, server/ and extension/ inside the package.
BUNDLED = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent
ENTRIES = BUNDLED / "entries"
ONTOLOGY = BUNDLED / "ontology"
SERVER = BUNDLED / "server"
EXTENSION = BUNDLED / "extension"
# The stores that were compiled when the package was built or installed.
COMPILED = _PACKAGE / "_compiled"


def cache_directory() -> Path:
    return Path(os.environ.get("XDGDICT_CACHE") or user_cache_path("xdgdict")).absolute()


def data_directory() -> Path:
    """What is kept here is the user's, and cannot be rebuilt."""
    return Path(os.environ.get("XDGDICT_DATA") or user_data_path("xdgdict")).absolute()
