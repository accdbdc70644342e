"""Feature structures in nltk's notation."""

from collections import Counter
from collections.abc import Container

from xdgdict.cfg import logic
from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.terms import FALSE, KIND, LIST, NAME, SLASH, TRUE, Term, Value, members


def written(term: Term, switches: Container[str], allowance: Allowance) -> str:
    """`switches` are the features to write as +F and -F."""
    mentions = Counter([0, *(value for node in term for _, value in node or ())])
    tags: dict[int, int] = {}
    variables: dict[int, str] = {}

    def joined(separator: str, value: Value) -> str:
        return f"->({tags[value]})" if value in tags else separator + write(value)

    def write(value: Value) -> str:
        allowance.spend()
        if isinstance(value, str):
            return value
        if (node := term[value]) is None:
            return variables.setdefault(value, f"?x{len(variables) + 1}")
        cell = dict(node)
        kind = str(cell.get(KIND, ""))
        if logic.is_formula(kind):
            return logic.VARIABLE.sub(lambda found: write(cell.get(found[0], found[0])), kind)
        tag = ""
        if kind in ("", LIST) and mentions[value] > 1:
            tag = f"({tags.setdefault(value, len(tags) + 1)})"
        if not kind:
            return tag + record(cell)
        separator = ", " if kind[1] == "," else " + "
        return tag + kind[0] + separator.join(joined("", v) for v in members(cell)) + kind[2]

    def record(cell: dict[str, Value]) -> str:
        name = write(cell.pop(NAME, "")).strip("'")
        slash = cell.pop(SLASH, FALSE)
        features = ", ".join(
            f"{'+' if value == TRUE else '-'}{feature}"
            if feature in switches and value in (TRUE, FALSE)
            else feature + joined("=", value)
            for feature, value in cell.items()
        )
        body = f"{name}[{features}]" if features or not name else name
        return body if slash == FALSE else body + joined("/", slash)

    return write(0)
