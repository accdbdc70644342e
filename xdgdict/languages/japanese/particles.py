"""The hierarchy of particles, how they stack, and the roles that they let a phrase play."""

import re
from dataclasses import dataclass
from functools import lru_cache

from xdgdict.languages.word_sets import word_set

CASES = ("が", "を", "に", "で", "と", "へ", "から", "より", "まで", "までに")
# A case and a verb in its te form, which is a phrase of its own in a text.
COMPOUND_CASES = ("について", "として", "にとって", "に対して", "によって")
HIERARCHY = {
    "particle/case/argument": word_set("が を に と"),
    "particle/case/adjunct": word_set("で へ から より まで までに"),
    "particle/case/compound": frozenset(COMPOUND_CASES),
    "particle/topic": word_set("は も こそ さえ しか すら でも だって って なら なんて"),
    "particle/noun-linking/genitive": word_set("の"),
    "particle/noun-linking/coordinating": word_set("と や か とか やら"),
    "particle/quantity": word_set("か だけ など ばかり のみ くらい ぐらい ほど ずつ なんか きり"),
    "particle/conjunctive/after-stem": word_set("て たら たり ながら つつ ちゃ じゃ に は も"),
    "particle/conjunctive/after-conditional": word_set("ば ど"),
    "particle/conjunctive/after-finite": word_set(
        "と から ので のに が けど けれど し なら まで より に か って なんて や なり しか"
    ),
    "particle/final": word_set("か ね ねえ ねぇ よ な なあ なぁ わ ぞ ぜ さ かしら っけ もの もん"),
}


def _any(kind: str) -> str:
    below = set().union(*(words for path, words in HIERARCHY.items() if f"/{kind}" in path))
    return "(?:" + "|".join(sorted(below, key=lambda word: (-len(word), word))) + ")"


# The outer particle of a pair of cases gives the role: からが is が, and へと is へ.
_STACK = re.compile(
    f"{_any('quantity')}*?"
    f"(?:(?:から|まで)(?=[がを])|と(?=[がをにでへ])|の(?=[がをにでへとはもよ]))?"
    f"(?P<case>{_any('case')})??(?:(?<=[へに])と|(?<=[にでへと])まで|(?<=[にでへとら])か)?"
    f"(?P<topic>{_any('topic')}{{1,2}})?(?P<genitive>の)?{_any('final')}*"
)
_COORDINATING = re.compile(_any("coordinating"))

_CONJUNCTIVE = {
    form: re.compile(_any(f"after-{name}"))
    for name, forms in (
        ("stem", "連用形"),
        ("conditional", "仮定形"),
        ("finite", "終止形 連体形 意志推量形 命令形"),
    )
    for form in forms.split()
}


@dataclass(frozen=True)
class Stack:
    """Particles after a noun, in their order: a case, then a topic or の."""

    case: str | None
    topic: str | None
    is_genitive: bool
    coordinates: bool


@lru_cache(maxsize=1024)
def stack(link: str) -> Stack | None:
    """None where the particles cannot follow a noun in this order: がは, をの."""
    found = _STACK.fullmatch(link) if len(link) < 16 else None
    coordinates = bool(_COORDINATING.fullmatch(link))
    if not found:
        return Stack(None, None, False, True) if coordinates else None
    case, topic, is_genitive = found["case"], found["topic"], bool(found["genitive"])
    # A topic particle replaces が and を, and の replaces に too.
    if case == "が" and (topic or is_genitive):
        return None
    if (case == "を" and topic not in (None, "も")) or (case in ("を", "に") and is_genitive):
        return None
    return Stack(case, topic, is_genitive, coordinates)


def joins_clauses(form: str, link: str) -> bool:
    """Whether a link can tie a predicate in this form to a later one."""
    return form not in _CONJUNCTIVE or bool(_CONJUNCTIVE[form].match(link))
