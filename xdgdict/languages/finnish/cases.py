"""The ending in a declined form, with the name and the meaning of its case."""

import re

from xdgdict.languages.finnish.declension import Declined
from xdgdict.languages.results import Ending
from xdgdict.lexicon.tables import Table

_MEANINGS = Table("fi.case-meanings", str)
# A possessive suffix takes the place of a final n.
_SUFFIXES = {
    "nominative": "t",
    "genitive": "tten|den|n",
    "accusative": "t",
    "partitive": "t[aä]|[aä]",
    "inessive": "ss[aä]",
    "elative": "st[aä]|(?<=sii)tä",
    "illative": "(?<=..)s(?:ee|ii)n?|h[aeiouyäö]n?|[aeiouyäö]n?",
    "adessive": "ll[aä]",
    "ablative": "lt[aä]",
    "allative": "lle",
    "essive": "n[aä]",
    "translative": "ks[ie]",
    "abessive": "tt[aä]",
}
_CLITICS = ("jokin", "kukin", "mpikin", "mikään", "kukaan")
_POSSESSIVE = "ni|si|mme|nne|ns[aä]|[aäe]n"


def ending_of(form: str) -> Ending | None:
    """None for a form with no ending to see: talo, taloni."""
    if not isinstance(form, Declined) or form == form.lemma or form.how.case not in _SUFFIXES:
        return None
    case = form.how.case
    bare = re.sub(f"(?:{_POSSESSIVE})$", "", form) if form.how.possessor else str(form)
    if form.lemma.endswith(_CLITICS):
        bare = re.sub("(?:kin|kaan|kään)$", "", bare)
    pattern = _SUFFIXES[case]
    if case == "partitive" and form.lemma.endswith("e") and bare[:-1] == form.lemma + "tt":
        pattern = "tt[aä]"
    elif case == "partitive" and bare[:-1] == form.lemma:
        pattern = "[aä]"
    elif (form.lemma, case) == ("se", "inessive"):
        pattern = "nä"
    elif case == "illative" and bare[:-2] == form.lemma:
        pattern = "[aeiouyäö]n"  # the s of kassiin is the stem's
    found = re.search(f"(?:{pattern})$", bare)
    return found and Ending(case=case, suffix=f"-{found[0]}", meaning=_MEANINGS[case])
