"""Numbers as Finnish words."""

_UNITS = (
    "",
    "yksi",
    "kaksi",
    "kolme",
    "neljä",
    "viisi",
    "kuusi",
    "seitsemän",
    "kahdeksan",
    "yhdeksän",
)
_ORDINALS = (
    "ensimmäinen",
    "toinen",
    "kolmas",
    "neljäs",
    "viides",
    "kuudes",
    "seitsemäs",
    "kahdeksas",
    "yhdeksäs",
    "kymmenes",
)
_POWERS = ((1000, "tuhat", "tuhatta"), (100, "sata", "sataa"), (10, "kymmenen", "kymmentä"))


def cardinal(number: int) -> str:
    """From 1 to 999,999."""
    if 10 < number < 20:
        return _UNITS[number - 10] + "toista"
    for power, one, several in _POWERS:
        count, rest = divmod(number, power)
        if count:
            return (one if count == 1 else cardinal(count) + several) + cardinal(rest)
    return _UNITS[number]


def ordinal(number: int) -> str | None:
    """Beyond the tenth, a figure with a full stop is easier to read."""
    return _ORDINALS[number - 1] if number <= len(_ORDINALS) else None
