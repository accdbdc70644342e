"""Endings that are added by rule: to names that omorfi lacks, to questions, to set phrases."""

import re

_BACK_LAST = re.compile(r"[aou][^äöy]*$", re.IGNORECASE)
_TO_FRONT = str.maketrans("aou", "äöy")
_CASE_ENDINGS = {
    "genitive": "n",
    "partitive": "a",
    "essive": "na",
    "translative": "ksi",
    "inessive": "ssa",
    "elative": "sta",
    "adessive": "lla",
    "ablative": "lta",
    "allative": "lle",
}
POSSESSIVE = {"SG1": "ni", "SG2": "si", "PL1": "mme", "PL2": "nne"}
# A dictionary cites these in the third person: olla pahoillaan, tehdä parhaansa.
_OWN_STATE = re.compile(
    r"""(\w+i(?:ss[aä]|ll[aäe])|hyväkse|mielellä|ymmällä|tahalla|mukana|pääll[äe]|paikall[ae]|itse(?:ä|stä|ll[äe]))
        [aäe]n
      | (?!yleensä) (\w{3,}[aeiouyäö]) ns[aä]""",
    re.VERBOSE,
)


def in_harmony(word: str, ending: str) -> str:
    return word + (ending if _BACK_LAST.search(word) else ending.translate(_TO_FRONT))


def asking(word: str) -> str:
    return in_harmony(word, "ko")


def foreign_name(name: str, case: str) -> str | None:
    """A foreign stem does not change; one that ends in a consonant takes -i-."""
    if case == "nominative":
        return name
    if not name[-1].isalpha():
        return None
    stem = name if name[-1] in "aeiouyäö" else name + "i"
    if case == "illative":
        return stem + stem[-1] + "n"
    ending = _CASE_ENDINGS.get(case)
    if case == "partitive" and re.search("[aeiou]{2}$", stem):
        ending = "ta"
    # An English y is said as i, which leaves the harmony to the vowels before it.
    return ending and stem + in_harmony(stem.replace("y", "i"), ending)[len(stem) :]


def in_person(word: str, person: str) -> str:
    """Make a word's possessive suffix agree: pahoillaan, but olen pahoillani."""
    cited = _OWN_STATE.fullmatch(word)
    if not cited or person not in POSSESSIVE:
        return word
    return (cited[1] or cited[2]) + POSSESSIVE[person]


def postposition_of(word: str, person: str) -> str:
    """A postposition after a personal pronoun: kanssani, hänen viereensä."""
    if word in ("yli", "läpi", "ohi", "kautta"):
        return word
    stem = {"luo": "luokse", "vuoksi": "vuokse", "lisäksi": "lisäkse"}.get(word, word)
    if person in POSSESSIVE:
        return stem.removesuffix("n") + POSSESSIVE[person]
    return in_harmony(stem[:-1], "nsa") if stem.endswith("n") else stem + stem[-1] + "n"
