"""The principles that every grammar can use: library.ul, the linking family, and the PW ones."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from xdgdict.xdg.ul.syntax import Syntax, parse

_SOURCE = "the library"

# Principles that are another one, some with arguments of their own.
_VARIANTS = {
    "graph1": "graph",
    "graph1Constraints": "graphConstraints",
    "graph1Dist": "graphDist",
    "tree1": "tree",
    "graphPW": "graphPWConstraints",
    "graphPWDist": "graphDist",
    "treePW": "tree",
    "dagPW": "dag",
    "projectivityPW": "projectivity",
    "barriersPW": "barriers",
    "orderPW": "order2",
    "orderYieldsPW": "order2 Yields: true",
    "orderYields2dPW": "order2dPW Yields: true",
    "csdPW": "csd NounLabels: {n}",
    "pAgrPW": "agrPW Agr: _.D.attrs.pagr Agrs: _.D.entry.pagrs",
    "agreementPW": "agreement",
    "agreementDissPW": "agreement Agree: {det subj}",
    "partialAgreementDissPW": "partialAgreement Agree: ^.D3.entry.partialAgree Projs: {3}",
    "governmentAcl01PW": "government Govern: {subj: ($ nom) obj: ($ acc)}",
    "governmentDissPW": "government Govern: {subj: ($ nom) obj: ($ acc) prepc: ($ acc)}",
    "pGovernmentDissPW": (
        "government Agr2: _.D.attrs.pagr Govern: {pobj1: ^.D.entry.pobj1 pobj2: ^.D.entry.pobj2}"
    ),
    "linkingMotherPW": "linkingMother Which: ^.D3.entry.linkMother",
    "linkingEndDissPW": "linkingEnd End: {mf1: {iobj} mf2: {obj}}",
    "linkingDaughterEndDissPW": "linkingDaughterEnd End: {vf: {subj}}",
    "subgraphsDissPW": "subgraphs Start: {th: {bt1 pa1bt1} rh: {bt2 pa2bt2}}",
    "lockingDaughtersDissIDPAPW": "lockingDaughtersDissPAPW ExceptAbove: {}",
}
# A grammar that uses these loads, and parses once they are switched off.
REFUSED = frozenset(
    {"tag", "orderWithCuts", "xTAG", "xTAGLinking", "xTAGRedundant", "xTAGRoot", "lookright"}
)

# What a D1 edge from V to W needs on D2, if its label is in Which.
_RELATIONS = {
    "Daughter": ("edge(V W D2)", "its daughter"),
    "NotDaughter": ("~edge(V W D2)", "not its daughter"),
    "Mother": ("edge(W V D2)", "its mother"),
    "NotMother": ("~edge(W V D2)", "not its mother"),
    "Above": ("dom(W V D2)", "above it"),
    "Below": ("dom(V W D2)", "below it"),
    "Sisters": ("exists M: edge(M V D2) & edge(M W D2)", "its sister"),
}

# The same for some label K that the argument Start or End gives.
_BELOW_START = ("Start", "dom(V W K D2)", "below it, by a path that starts with")
_BELOW_END = ("End", "exists X: edge(X W K D2) & domeq(V X D2)", "below it, by a path that ends in")
_ABOVE_START = ("Start", "exists X: edge(X V K D2) & domeq(W X D2)", "above it, which is itself")
_ABOVE_END = ("End", "dom(W V K D2)", "above it, by a path that starts with")
_NEAR = "edge({0} W K D2) | exists X: edge({0} X K D2) & edge(X W D2)"
_NEAR_START = ("Start", _NEAR.format("V"), "one or two edges below it, the first")
_NEAR_END = (
    "End",
    "edge(V W K D2) | exists X: edge(X W K D2) & edge(V X D2)",
    "one or two edges below it, the last",
)
_PATHS = {
    "End": [("End", "exists X: edge(X W K D2)", "labelled")],
    "DaughterEnd": [("End", "edge(V W K D2)", "its daughter, labelled")],
    "MotherEnd": [("End", "edge(W V K D2)", "its mother, by an edge labelled")],
    "BelowStart": [_BELOW_START],
    "BelowEnd": [_BELOW_END],
    "BelowStartEnd": [_BELOW_START, _BELOW_END],
    "AboveStart": [_ABOVE_START],
    "AboveEnd": [_ABOVE_END],
    "AboveStartEnd": [_ABOVE_START, _ABOVE_END],
    "Below1or2Start": [_NEAR_START],
    "12BelowStartEnd": [_NEAR_START, _NEAR_END],
    "AboveBelow1or2Start": [
        (
            "Start",
            f"exists U: domeq(U V D2) & ({_NEAR.format('U')})",
            "one or two edges below it or a word above it, the first",
        )
    ],
}

# Their PW twins read pairs of labels. These two demand every label listed, and the others any.
_EVERY_LABEL = ("End", "DaughterEnd")
_ANY_LABEL = ("AboveEnd", "BelowStart", "BelowEnd", "Below1or2Start", "AboveBelow1or2Start")


class Found(NamedTuple):
    definition: Syntax
    arguments: list[Syntax]  # the `args` that a variant gives it


def find(name: str) -> Found | None:
    base, _, arguments = _VARIANTS.get(name, name).partition(" ")
    if not (definition := library().get(base) or _pw_library().get(base)):
        return None
    if not arguments:
        return Found(definition, [])
    text = f"defdim d {{useprinciple p {{args {{{arguments}}}}}}}"
    return Found(definition, [n for n in parse(text, _SOURCE).walk() if n.kind == "args"])


def names() -> list[str]:
    return [*library(), *_pw_library(), *_VARIANTS]


@cache
def _pw_library() -> dict[str, Syntax]:
    text = Path(__file__).with_name("pw.ul").read_text(encoding="utf-8")
    for name in (*_EVERY_LABEL, *_ANY_LABEL):
        [(_, formula, words)] = _PATHS[name]
        labels = f"partners(V.D3.entry.link{name} L)"
        demand = f"exists K: K in {labels} & ({formula})"
        if name in _EVERY_LABEL:
            demand = f"forall K: K in {labels} => ({formula})"
        rule = _rule(f"{labels} ~= {{}}", demand, f"{words} {{{labels}}}")
        text += _linking(f"{name}PW", [], [rule])
    return _definitions(text)


def _definitions(text: str) -> dict[str, Syntax]:
    return {each.children[0].text: each for each in parse(text, _SOURCE).children}


@cache
def library() -> dict[str, Syntax]:
    text = Path(__file__).with_name("library.ul").read_text(encoding="utf-8")
    for name, (formula, words) in _RELATIONS.items():
        signature = "Which: set(label(D1)) = ^.D3.entry.which"
        text += _linking(name, [signature], [_rule("L in Which(V W)", formula, words)])
    for name, paths in _PATHS.items():
        signatures, rules = [], []
        for argument, formula, words in paths:
            labels, default = f"{argument}(V W).L", f"^.D3.entry.{argument.lower()}"
            signatures.append(f"{argument}: vec(label(D1) set(label(D2))) = {default}")
            demand = f"exists K: K in {labels} & ({formula})"
            rules.append(_rule(f"{labels} ~= {{}}", demand, f"{words} {{{labels}}}"))
        text += _linking(name, signatures, rules)
    return _definitions(text)


def _rule(condition: str, demand: str, words: str) -> str:
    says = f"if {{W}} is the {{L}} of {{V}}, on the other dimension it is {words}"
    return f'forall V W L: edge(V W L D1) & {condition} => {demand} says "{says}"\n'


def _linking(name: str, signatures: list[str], rules: list[str]) -> str:
    body = f"dims {{D1 D2 D3}} args {{{' '.join(signatures)}}}\nconstraints {{{''.join(rules)}}}"
    return f'defprinciple "linking{name}" {{{body}}}\n'
