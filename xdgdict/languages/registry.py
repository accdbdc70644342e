"""Languages by their codes: those that come with xdgdict, and other packages'."""

from functools import lru_cache
from pkgutil import resolve_name

from xdgdict.errors import Error
from xdgdict.languages.interface import Language

ENTRY_POINTS = "xdgdict.languages"

_SHIPPED = {
    "en": "xdgdict.languages.english.language:English",
    "fi": "xdgdict.languages.finnish.language:Finnish",
    "ja": "xdgdict.languages.japanese.language:Japanese",
}
_registered: dict[str, Language] = {}


def register_language(language: Language) -> None:
    """Use `language` for its code in this process, in place of any other."""
    if not isinstance(language, Language) or not language.code:
        raise Error("bad_language", f"{language!r} must be a Language object with a code")
    _registered[language.code] = language


def language_of(code: str) -> Language:
    """A code that nothing claims gets a language that can do nothing: entries need no more."""
    return _registered.get(code) or _installed(code)


@lru_cache(maxsize=64)
def _installed(code: str) -> Language:
    kind: type[Language] = resolve_name(_SHIPPED[code]) if code in _SHIPPED else _advertised(code)
    return kind()


def _advertised(code: str) -> type[Language]:
    from importlib.metadata import entry_points  # slow, and the shipped languages do without

    for point in entry_points(group=ENTRY_POINTS, name=code):
        try:
            kind: type[Language] = point.load()
        except (ImportError, AttributeError) as failure:
            problem = f"cannot load {point.value} for {code!r}: {failure}"
            raise Error("bad_language", f"{problem}; reinstall its package") from failure
        return kind
    return Language
