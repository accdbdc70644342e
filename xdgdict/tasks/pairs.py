"""The pairs of languages, and what each can do with what is installed."""

from pydantic import Field

from xdgdict.languages.interface import Language
from xdgdict.languages.registry import language_of
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.result import Result


class Pair(Result):
    """A direction in which words are looked up."""

    source: str = Field(alias="from", description="The language of the text")
    target: str = Field(alias="to", description="The language of the translations")
    lookup: bool = Field(description="Whether words are translated")
    forms: bool = Field(description="Whether translations are inflected for their sentence")
    sentences: bool = Field(description="Whether whole sentences are translated")
    missing_extra: str | None = Field(description="The extra that would let it do more")


class Languages(Result):
    """What this install can do."""

    pairs: list[Pair] = Field(description="For lookup")
    diagnose: list[str] = Field(description="The languages whose errors are found")
    complete: list[str] = Field(description="The languages whose sentences are completed")
    names: dict[str, str] = Field(description="The English name of each code, where it is known")


_NAMES = {"en": "English", "fi": "Finnish", "ja": "Japanese"}


def languages_of(lexicon: Lexicon) -> Languages:
    has_japanese = language_of("ja").is_installed()
    japanese = ["ja"] if has_japanese else []
    from_japanese = _pair("ja", "en", has_japanese, False, None if has_japanese else "ja")
    pairs = [*map(_from_english, sorted(lexicon.languages - {"en"})), from_japanese]
    return Languages(pairs=pairs, diagnose=["en", *japanese], complete=japanese, names=_NAMES)


def _from_english(to: str) -> Pair:
    target = language_of(to)
    writes = target.is_installed() and type(target).write is not Language.write
    return _pair("en", to, True, writes, None if target.is_installed() else to)


def _pair(source: str, to: str, looks_up: bool, writes: bool, missing: str | None) -> Pair:
    abilities = {"lookup": looks_up, "forms": writes, "sentences": writes}
    return Pair.model_validate({"from": source, "to": to, **abilities, "missing_extra": missing})
