"""A dictionary form and a list of steps to the inflected word and its function words."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.inflection import (
    GODAN_LIKE_SURU,
    VERBS,
    Kind,
    adjective_root,
    fits,
    verb_base,
    word_kind,
)
from xdgdict.languages.japanese.steps import AUXILIARY, BARE_STEMS, EXPLANATIONS, explain

__all__ = ["EXPLANATIONS", "Kind", "conjugate", "explain", "variants", "word_kind"]


class _Form(NamedTuple):
    """Pieces whose last can inflect as `kind`; with no kind, the form is finished."""

    pieces: tuple[str, ...]
    kind: Kind | None = None
    step: str = ""  # the one that made it


_ARU = re.compile("(?:^|(?<=[がはもにてで]))(ある|有る|在る)$")
_TAKES_SA = re.compile("(^[よな]|[がはもこち]よ|[がはも]な|[良無])$")
_AFTER_STEM = {
    "desire": ("たい", Kind.ADJECTIVE),
    "easy": ("やすい", Kind.ADJECTIVE),
    "hard": ("にくい", Kind.ADJECTIVE),
    "excess": ("すぎる", Kind.ICHIDAN),
    "seeming": ("そう", Kind.COPULA),
    "while": ("ながら", None),
}
_AFTER_TE_BASE = {"te": "て", "past": "た", "tara": "たら", "tari": "たり"}
_VOICED = str.maketrans("てたちと", "でだじど")
_CONTRACTIONS = {"しまう": "ちゃう", "いる": "てる", "おく": "とく"}
# Sudachi, given these alone, may take them for other words.
_AUXILIARY_KINDS = {"いる": Kind.ICHIDAN, "くる": Kind.KURU, "おく": Kind.GODAN, "いく": Kind.GODAN}
_ADJECTIVE_ENDINGS = {
    "past": "かっ た",
    "tara": "かっ たら",
    "tari": "かっ たり",
    "te": "く て",
    "ba": "けれ ば",
    "adverbial": "く",
    "stem": "",
}
_COPULA_ENDINGS = {
    "past": ["だっ た"],
    "tara": ["だっ たら"],
    "tari": ["だっ たり"],
    "te": ["で"],
    "ba": ["なら", "なら ば", "で あれ ば"],
    "adverbial": ["に"],
    "attributive": ["な"],
    "stem": [""],
}
_MASU: dict[tuple[str, ...], str] = {
    (): "ます",
    ("past",): "まし た",
    ("te",): "まし て",
    ("tara",): "まし たら",
    ("volitional",): "ましょう",
    ("imperative",): "なさい",
    ("negative",): "ませ ん",
    ("negative", "past"): "ませ ん でし た",
    ("negative", "tara"): "ませ ん でし たら",
}
_DESU: dict[tuple[str, ...], str] = {
    (): "です",
    ("past",): "でし た",
    ("te",): "でし て",
    ("tara",): "でし たら",
}


def conjugate(lemma: str, steps: Sequence[str], kind: Kind | str | None = None) -> list[str]:
    """The inflected word, then each function word: 読む, polite, past gives 読み, まし, た.

    Raises ValueError where the word has no such form.
    """
    forms = variants(lemma, steps, kind)
    if not forms:
        raise ValueError(f"{lemma} has no form {', '.join(steps)}")
    return forms[0]


def variants(lemma: str, steps: Sequence[str], kind: Kind | str | None = None) -> list[list[str]]:
    """Every way to say a form, the standard one first: ではない and じゃない, ている and てる."""
    kind = word_kind(lemma) if kind is None else Kind(kind)
    if kind is Kind.SURU and not lemma.endswith("する"):
        lemma += "する"
    if not fits(lemma, kind):
        raise ValueError(f"{lemma!r} cannot be the dictionary form of a {kind} word")
    for step in steps:
        explain(step)
    plain = [step for step in steps if step != "polite"]
    for at in range(len(plain) - 1):
        if plain[at : at + 2] == ["past", "negative"]:
            plain[at : at + 2] = ["negative", "past"]
    if plain[-2:] == ["negative", "imperative"]:
        plain[-2:] = ["negative", "request"] if "polite" in steps else ["prohibition"]
    word = _Form((lemma,), kind)
    found = _polite(word, plain) if "polite" in steps else _plain(word, plain)
    return [list(pieces) for pieces in dict.fromkeys(found)]


def derived(lemma: str, kind: Kind, step: str) -> list[tuple[str, Kind]]:
    """The words that a step makes, where they inflect in turn: 読む, desire gives 読みたい."""
    forms = _apply(_Form((lemma,), kind), step)
    return [("".join(form.pieces), form.kind) for form in forms if form.kind]


def _follow(word: _Form, steps: Sequence[str]) -> list[_Form]:
    forms = [word]
    for step in steps:
        forms = [after._replace(step=step) for form in forms for after in _apply(form, step)]
    return forms


def _plain(word: _Form, steps: Sequence[str]) -> list[tuple[str, ...]]:
    forms = _follow(word, steps)
    return [(*f.pieces, "だ") if f.kind is Kind.COPULA else f.pieces for f in forms]


def _polite(word: _Form, steps: list[str]) -> Iterator[tuple[str, ...]]:
    if steps[-1:] == ["request"]:
        yield from _plain(word, steps)
        return
    if steps[-1:] == ["conjecture"]:
        yield from ((*pieces[:-1], "でしょう") for pieces in _plain(word, steps))
        return
    # Politeness goes on the last word that inflects, together with its negation and tense.
    at = next(at for at in range(len(steps) + 1) if tuple(steps[at:]) in _MASU)
    ending = tuple(steps[at:])
    for form in _follow(word, steps[:at]):
        with_desu = []
        if ending in ((), ("past",), ("negative",), ("negative", "past")):
            with_desu = [(*pieces, "です") for pieces in _plain(form, ending)]
        negated = ending[:1] == ("negative",)
        with_masu = []
        if form.kind in VERBS:
            base = verb_base(form.pieces[-1], form.kind, "polite")
            with_masu = [(*form.pieces[:-1], base, *_MASU[ending].split())]
        elif form.kind and negated:
            negatives = _plain(form, ["negative"])
            with_masu = [(*pieces[:-1], "あり", *_MASU[ending].split()) for pieces in negatives]
        if form.kind is Kind.ADJECTIVE:
            yield from with_desu + with_masu
        elif form.kind is Kind.COPULA and ending in _DESU:
            yield (*form.pieces, *_DESU[ending].split())
        else:
            yield from with_masu + (with_desu if negated else [])


def _apply(form: _Form, step: str) -> list[_Form]:
    finite = form.kind is not None or form.step == "past"
    if step == "conjecture":
        return [_Form((*form.pieces, "だろう"))] if finite else []
    if step == "attributive" and form.kind is not Kind.COPULA:
        return [_Form(form.pieces)] if finite else []
    if step in BARE_STEMS:
        inflects = form.kind not in (None, Kind.COPULA)
        whole = _apply(form, BARE_STEMS[step])[:1] if inflects else []
        return [_Form(f.pieces[:-1]) for f in whole if len(f.pieces) > len(form.pieces)]
    if step == "request":
        return [_Form((*f.pieces[:-1], "ください")) for f in _auxiliary(form, "くださる")]
    if step == "progressive" or step.startswith(AUXILIARY):
        return _auxiliary(form, "いる" if step == "progressive" else step.removeprefix(AUXILIARY))
    if form.kind is None:
        return []
    *before, last = form.pieces
    if form.kind is Kind.ADJECTIVE:
        endings = _adjective(last, step)
    elif form.kind is Kind.COPULA:
        endings = _copula(last, step)
    else:
        endings = _verb(last, form.kind, step)
    if _is_negated_verb(form) and step == "te":
        endings.append(_Form((last, "で")))
    return [_Form((*before, *ending.pieces), ending.kind) for ending in endings]


def _is_negated_verb(form: _Form) -> bool:
    if form.step != "negative" or len(form.pieces) < 2:
        return False
    return form.pieces[-2] not in ("は", "じゃ") and not form.pieces[-2].endswith("く")


def _auxiliary(form: _Form, auxiliary: str) -> list[_Form]:
    kind = _AUXILIARY_KINDS.get(auxiliary) or word_kind(auxiliary)
    if _is_negated_verb(form):
        return [_Form((*form.pieces, "で", auxiliary), kind)]
    if form.kind not in VERBS:
        return []
    *before, te = _apply(form, "te")[0].pieces
    forms = [_Form((*before, te, auxiliary), kind)]
    if short := _CONTRACTIONS.get(auxiliary):
        forms.append(_Form((*before, _voiced(short) if te == "で" else short), kind))
    return forms


def _voiced(ending: str) -> str:
    return ending[0].translate(_VOICED) + ending[1:]


def _verb(verb: str, kind: Kind, step: str) -> list[_Form]:
    def made(base: str, *endings: str, into: Kind | None = None) -> list[_Form]:
        return [_Form((verb_base(verb, kind, base), *ending.split()), into) for ending in endings]

    short = kind in (Kind.GODAN, Kind.SURU)
    if step in _AFTER_STEM:
        return made("stem", _AFTER_STEM[step][0], into=_AFTER_STEM[step][1])
    if step in _AFTER_TE_BASE:
        voiced = kind is Kind.GODAN and verb[-1] in "ぐぬぶむ"
        return made("te", _voiced(_AFTER_TE_BASE[step]) if voiced else _AFTER_TE_BASE[step])
    match step:
        case "causative":
            return made("voice", "せる" if short else "させる", into=Kind.ICHIDAN)
        case "passive":
            return made("voice", "れる" if short else "られる", into=Kind.ICHIDAN)
        case "potential":
            return [_Form(pieces, Kind.ICHIDAN) for pieces in _potential(verb, kind)]
        case "negative" if kind is Kind.GODAN and _ARU.search(verb):
            return [_Form((verb[:-2] + "ない",), Kind.ADJECTIVE)]
        case "negative":
            return made("negative", "ない", into=Kind.ADJECTIVE)
        case "literary-negative":
            return made("literary", "ぬ", "ず")
        case "without":
            return made("literary", "ず に")
        case "ba":
            return made("ba", "ば")
        case "volitional":
            return [_Form((verb_base(verb, kind, step) + "う",))]
        case "imperative" | "stem":
            return made(step, "")
        case "prohibition":
            return [_Form((verb, "な"))]
    return []


def _potential(verb: str, kind: Kind) -> list[tuple[str, ...]]:
    if kind is Kind.GODAN:
        return [(verb_base(verb, kind, "ba") + "る",)]
    if kind is Kind.SURU:
        return [(verb[:-2] + ("せる" if GODAN_LIKE_SURU.match(verb) else "できる"),)]
    base = verb_base(verb, kind, "voice")
    return [(base, "られる"), (base + "れる",)]


def _adjective(adjective: str, step: str) -> list[_Form]:
    root = adjective_root(adjective)
    if step in _ADJECTIVE_ENDINGS:
        return [_Form(tuple((root + _ADJECTIVE_ENDINGS[step]).split(" ")))]
    if step == "negative":
        return [_Form((root + "く", "ない"), Kind.ADJECTIVE)]
    if step in ("seeming", "excess"):
        ending, kind = _AFTER_STEM[step]
        takes_sa = _TAKES_SA.search(root) and (step == "seeming" or root[-1] in "な無")
        return [_Form((root + "さ" if takes_sa else root, ending), kind)]
    return []


def _copula(noun: str, step: str) -> list[_Form]:
    if step == "negative":
        return [_Form((noun, *wa, "ない"), Kind.ADJECTIVE) for wa in (("で", "は"), ("じゃ",))]
    if step in ("seeming", "excess"):
        return [_Form((noun, _AFTER_STEM[step][0]), _AFTER_STEM[step][1])]
    return [_Form((noun, *ending.split())) for ending in _COPULA_ENDINGS.get(step, [])]
