"""Languages whose libraries are installed on request."""

from functools import cache
from importlib.util import find_spec

from xdgdict.errors import Error

_MODULES = {"fi": ("pyomorfi",), "ja": ("sudachipy", "sudachidict_core")}


@cache  # searching the import path for every sentence would cost a third of the writing
def is_installed(extra: str) -> bool:
    return all(find_spec(module) for module in _MODULES[extra])


def require(extra: str) -> None:
    if not is_installed(extra):
        advice = f"run pip install '.[{extra}]' in xdgdict's folder"
        raise Error("missing_extra", f"the {extra} extra is not installed; {advice}")
