"""How each role of a slot is realised in a Universal Dependencies tree.

A pattern is a list of edges, `head -relation-> dependent`; `no` marks one that must be
absent. `owner` is the word whose entry has the slot, and `filler` the word that fills it.
`name is kind` limits a name to the words that `Sentence.landmarks` gives for that kind.
"""

from collections.abc import Callable

from xdgdict.xdg.graphs import DEPENDENT, HEAD, Pattern, Step

Patterns = tuple[Pattern, ...]

UNAGREED = ":unagreed"
_GROUPS = {
    "subject": f"nsubj|nsubj{UNAGREED}|csubj",
    "patient": f"nsubj:pass|nsubj:pass{UNAGREED}",
    "oblique": "obl|nmod|obl:agent|obl:unmarked|advcl|acl",
    "relative": "acl:relcl",
}
_NAMES = {"owner": HEAD, "filler": DEPENDENT}

# A pattern, and the kind of word that each of its limited names must be.
_Template = tuple[Pattern, dict[str, str]]


def _template(text: str) -> _Template:
    present: list[Step] = []
    absent: list[Step] = []
    kinds = {}
    for part in text.split(", "):
        *before, first, link, last = (_NAMES.get(word, word) for word in part.split())
        if link == "is":
            kinds[first] = last
        else:
            names = "|".join(_GROUPS.get(name, name) for name in link[1:-2].split("|"))
            labels = None if names == "*" else frozenset(names.split("|"))
            (absent if before else present).append(Step(first, labels, last))
    return Pattern(tuple(present), tuple(absent)), kinds


def _templates(*texts: str) -> tuple[_Template, ...]:
    return tuple(map(_template, texts))


_NO_OBJECT = "no owner -obj|patient|ccomp|xcomp-> y"
_AFTER_PREPOSITION = _templates(
    "owner -oblique|obj|advmod|xcomp-> filler, filler -case|mark-> p, p is marker",
    # the city (that) we travelled to; the city to which we travelled
    "filler -relative|acl-> owner, owner -oblique|compound:prt|advmod-> p, p is marker",
    "filler -relative-> owner, owner -oblique|obj-> w, w -case-> p, w is wh, p is marker",
)
_ROLES = {
    "subj": _templates(
        "owner -subject|obl:agent|expl-> filler",
        "filler -relative-> owner, owner -subject-> w, w is wh",
        "filler -acl|amod-> owner, owner is gerund",
        "x -xcomp-> owner, x -obj|iobj-> filler",
        "x -xcomp-> owner, x -subject-> filler, no x -obj|iobj-> y",
        "x -conj-> owner, x -subject-> filler, no owner -subject|patient-> y",
    ),
    "obj": _templates(
        "owner -obj|patient-> filler",
        # what kind of game; a lot of money
        "owner -obj|patient-> x, x -nmod-> filler, x is measure",
        "filler -relative-> owner, owner -obj|patient-> w, w is wh",
        # the game we played; the game we want to play
        f"filler -relative-> owner, owner -subject-> s, s is not-wh, owner is gapped, {_NO_OBJECT}",
        f"filler -relative-> x, x -xcomp-> owner, x -subject-> s, s is not-wh, {_NO_OBJECT}",
        "filler -relative-> x, x -xcomp-> owner, owner -obj-> w, w is wh",
        # a game played in teams; a game to play
        f"filler -acl|amod-> owner, owner is participle, {_NO_OBJECT}",
        # she tuned and played the violin
        f"owner -conj-> x, x -obj-> filler, owner is before-and, {_NO_OBJECT}",
    ),
    "iobj": _templates("owner -iobj-> filler"),
    "xcomp": _templates("owner -xcomp-> filler"),
    "ccomp": _templates("owner -ccomp-> filler"),
    "poss": _templates("owner -nmod:poss-> filler"),
    "aux": _templates("owner -aux|aux:pass|cop-> filler"),
    "passive": _templates("owner -aux:pass-> filler"),
    "mod": _templates("owner -amod|compound|advmod|nummod|det|compound:prt|obl:unmarked-> filler"),
    "head": _templates("filler -*-> owner"),
    "prep": _templates("owner -oblique-> x, x -case-> filler"),
}
_BY_PART_OF_SPEECH = {
    ("noun", "prep"): _templates("owner -case-> filler"),
    ("adj", "head"): _templates(
        "filler -amod|compound|acl-> owner",
        "owner -subject|patient-> filler",
        "filler -relative-> owner, owner -subject-> w, w is wh",
        "x -xcomp-> owner, x -obj-> filler",
        "x -xcomp-> owner, x -subject-> filler, no x -obj-> y",
        "x -conj-> owner, filler -amod-> x",
        "x -conj-> owner, x -subject-> filler, no owner -subject-> y",
    ),
    ("prep", "obj"): _templates("filler -case|mark-> owner"),
    ("prep", "head"): _templates("x -case|mark-> owner, filler -*-> x"),
}
# How a further word of an expression hangs together with the one that carries it.
_MEMBERS = {
    "particle": _templates(
        "owner -*-> filler",
        "x -mark-> filler, owner -xcomp|advcl-> x",
        "filler -cop|aux|aux:pass-> owner",
    ),
    "near": _templates(
        "owner -*-> filler",
        "filler -*-> owner",
        "x -*-> filler, owner -*-> x",
        "x -*-> filler, x -*-> owner",
        "x -*-> owner, filler -*-> x",
        "x -case|mark|det-> filler, y -*-> x, owner -*-> y",
    ),
}
_SUPPORT = _templates(
    "owner -aux|aux:pass|cop|mark-> x", "x -ccomp|advcl|conj|csubj|acl|acl:relcl-> owner"
)
# A verb that is not finite takes a subject only with an auxiliary, or in a lower clause.
SUPPORTED_SUBJECT = tuple(pattern for pattern, _ in _SUPPORT)


def patterns_for(
    pos: str, role: str, labels: frozenset[str], landmarks: Callable[[str], frozenset[int]]
) -> Patterns:
    """The patterns of a role that a sentence has the edge labels and the landmarks for."""
    patterns = []
    templates = _BY_PART_OF_SPEECH.get((pos, role)) or _ROLES.get(role) or _AFTER_PREPOSITION
    for pattern, kinds in templates:
        for step in pattern.present:
            if step.labels is not None and labels.isdisjoint(step.labels):
                break
        else:
            places = [landmarks(f"'{role}'" if k == "marker" else k) for k in kinds.values()]
            if all(places):
                patterns.append(Pattern(*pattern[:2], tuple(zip(kinds, places, strict=True))))
    return tuple(patterns)


def member_patterns(closeness: str) -> Patterns:
    return tuple(pattern for pattern, _ in _MEMBERS[closeness])
