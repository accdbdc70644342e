"""The names of what a translation governs."""

from xdgdict.errors import Place, SourceError, did_you_mean

_FINNISH_NAMES = {
    "nominatiivi": "nominative",
    "genetiivi": "genitive",
    "akkusatiivi": "accusative",
    "partitiivi": "partitive",
    "essiivi": "essive",
    "translatiivi": "translative",
    "inessiivi": "inessive",
    "elatiivi": "elative",
    "illatiivi": "illative",
    "adessiivi": "adessive",
    "ablatiivi": "ablative",
    "allatiivi": "allative",
    "abessiivi": "abessive",
    "komitatiivi": "comitative",
    "instruktiivi": "instructive",
    "infinitiivi": "infinitive",
}
FINNISH_CASES = tuple(_FINNISH_NAMES.values())


def marker(text: str, language: str, place: Place) -> str:
    """A Finnish case gets its English name, and may be followed by a postposition."""
    if language != "fi":
        return text
    case, *postposition = text.split()
    case = _FINNISH_NAMES.get(case, case)
    if case not in FINNISH_CASES:
        advice = did_you_mean(case, [*_FINNISH_NAMES, *FINNISH_CASES], "write one such as illative")
        raise SourceError("unknown_case", place, f"unknown Finnish case {case!r}", advice)
    return " ".join([case, *postposition])
