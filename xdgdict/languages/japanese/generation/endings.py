"""How a predicate ends: its modality, and a sentence-final marker or the link to its head."""

from collections.abc import Iterator
from typing import NamedTuple

from xdgdict.languages.japanese.generation.cases import ONLY_ACCEPTED
from xdgdict.languages.japanese.generation.meaning import Concept, Meaning
from xdgdict.languages.japanese.generation.roles import MAIN, ROLES
from xdgdict.languages.japanese.generation.situation import WILLED
from xdgdict.languages.japanese.questions import RISING, question_marker

FINAL_MARKERS = ("か", "ね", "よ", "よね")


class Ending(NamedTuple):
    """`copula` is what a final だ becomes before the modality or the particles."""

    steps: tuple[str, ...]
    copula: str = "だ"
    modality: str = ""
    particles: str = ""
    is_polite: bool = False
    rank: int = 0


class _Modality(NamedTuple):
    steps: tuple[str, ...]
    copula: str
    plain: str
    polite: str
    rank: int = 0


MODALITIES = {
    "conjecture": [
        _Modality((), "", "だろう", "でしょう"),
        _Modality((), "だ", "と思う", "と思います", ONLY_ACCEPTED),
    ],
    "possibility": [_Modality((), "", "かもしれない", "かもしれません")],
    "obligation": [
        _Modality(("negative", "ba"), "", "ならない", "なりません"),
        _Modality(("negative", "ba"), "", "いけない", "いけません", 4),
        *(
            _Modality(("negative", "stem"), "", unless + plain, unless + polite, ONLY_ACCEPTED)
            for unless in ("くては", "いと", "きゃ", "くちゃ")
            for plain, polite in (("ならない", "なりません"), ("いけない", "いけません"))
        ),
    ],
    "permission": [
        _Modality(("te",), "", "もいい", "もいいです"),
        _Modality(("te",), "", "いい", "いいです", ONLY_ACCEPTED),
        _Modality(("te",), "", "もかまわない", "もかまいません", ONLY_ACCEPTED),
        _Modality(("te",), "", "もよろしい", "もよろしいです", ONLY_ACCEPTED),
    ],
    "forbidden": [
        _Modality(("te",), "", "はいけない", "はいけません"),
        _Modality(("te",), "", "はだめ", "はだめです", ONLY_ACCEPTED),
    ],
    "experience": [
        _Modality(("past",), "", "ことがある", "ことがあります"),
        *(
            _Modality(("past",), "", f"こと{x}ある", f"こと{x}あります", ONLY_ACCEPTED)
            for x in ("は", "")
        ),
    ],
}
_NEVER_DONE = _Modality(("past",), "", "ことがない", "ことがありません")


class _Link(NamedTuple):
    """With `steps` the predicate has no tense of its own."""

    particles: str
    steps: tuple[str, ...] | None = None
    copula: str = "だ"
    rank: int = 0


_LINKS = {
    "because": [_Link("から"), _Link("ので", copula="な", rank=2)],
    "although": [
        _Link("が"),
        _Link("けど", rank=4),
        *(_Link(particles, rank=ONLY_ACCEPTED) for particles in ("けれど", "けれども")),
        _Link("のに", copula="な", rank=ONLY_ACCEPTED),
    ],
    "if": [_Link("", ("tara",)), _Link("なら", copula="", rank=ONLY_ACCEPTED)],
    "even-if": [_Link("も", ("te",))],
    "when": [
        _Link(particles, copula="な", rank=rank)
        for particles, rank in (("とき", 0), ("ときに", 3), ("ときは", ONLY_ACCEPTED))
    ],
    "then": [
        _Link("", ("te",)),
        _Link("後で", ("past",), rank=ONLY_ACCEPTED),
        _Link("から", ("te",), rank=ONLY_ACCEPTED),
    ],
    "after": [
        _Link("から", ("te",)),
        _Link("後で", ("past",), rank=2),
        *(_Link(p, ("past",), rank=ONLY_ACCEPTED) for p in ("後に", "あと")),
    ],
    "before": [_Link("前に", ())],
    "while": [_Link("", ("while",))],
    "purpose": [_Link("に", ("stem",)), _Link("ために", (), rank=ONLY_ACCEPTED)],
    "quote": [_Link("と")],
    "quality": [_Link("", copula="な")],
    "subject": [_Link("の"), _Link("こと", rank=3)],
    "object": [_Link("の"), _Link("こと", rank=3)],
}
# These cannot lead to a wish or a request: ×駅に着くと、電話してください.
_IF_UNWILLED = [_Link("", ("ba",), rank=3), _Link("と", (), rank=ONLY_ACCEPTED)]
_ASKING = (
    "くれません", "くれます", "くださいません", "くださいます", "もらえません", "もらえます",
    "いただけません", "いただけます",
)  # fmt: skip
_MAY_BE_POLITE = ("because", "although")


def endings(
    meaning: Meaning, concept: Concept, features: frozenset[str], steps: tuple[str, ...]
) -> Iterator[Ending]:
    """`steps` are those of the features."""
    if concept.role == MAIN:
        style = meaning.situation.style
        for ending in _finite(features, steps):
            if style is None or "request" in features or ending.is_polite == (style == "polite"):
                usual = ending._replace(rank=ending.rank + 3 * (not ending.is_polite))
                yield from _with_markers(usual, features)
        if style != "plain" and not features & {*MODALITIES, "volitional", "request"}:
            for explaining in ("んです", "のです"):
                ending = Ending(steps, "な", explaining, "", True, ONLY_ACCEPTED)
                yield from _with_markers(ending, features)
        for ending in _paraphrases(features, steps):
            if style is None or ending.is_polite == (style == "polite"):
                ranked = ending._replace(rank=ONLY_ACCEPTED)
                yield from [ranked] if ending.particles else _with_markers(ranked, features)
        return
    for link in _links(meaning, concept):
        if link.steps is not None:
            tenseless = tuple(step for step in steps if step != "past") + link.steps
            yield Ending(tenseless, link.copula, "", link.particles, False, link.rank)
            continue
        for ending in _finite(features, steps):
            if ending.is_polite and concept.role not in _MAY_BE_POLITE:
                continue
            # Before が a clause is as polite as its sentence; elsewhere plain always does.
            odd = ending.is_polite != (
                link.particles == "が" and meaning.situation.style != "plain"
            )
            copula = ending.copula if ending.modality else _copula(link, concept)
            rank = ending.rank + link.rank + ONLY_ACCEPTED * odd
            yield ending._replace(copula=copula, particles=link.particles, rank=rank)


def _paraphrases(features: frozenset[str], steps: tuple[str, ...]) -> Iterator[Ending]:
    """Other ends of a sentence that pass: てくれませんか, なきゃ, んだ."""
    if "request" in features:
        rest = tuple(step for step in steps if step != "request")
        lead, te = ("で", ()) if "negative" in rest else ("", ("te",))
        yield from (Ending((*rest, *te), "", lead + asking, "か", True) for asking in _ASKING)
        yield Ending((*rest, *te), "", lead)
        for asking in ("くれる", "くれない", "もらえる"):
            yield Ending((*rest, *te), "", lead + asking, RISING)
    elif "volitional" in features:
        rest = tuple(step for step in steps if step != "volitional")
        yield Ending((*rest, "negative", "polite"), particles="か", is_polite=True)
        yield Ending((*steps, "polite"), particles="か", is_polite=True)
    elif ways := next((ways for name, ways in MODALITIES.items() if name in features), None):
        if "obligation" in features:
            for short in ("きゃ", "くちゃ", "いと", "きゃだめ", "ければだめ"):
                yield Ending((*steps, "negative", "stem"), "", short)
                if short.endswith("だめ"):
                    yield Ending((*steps, "negative", "stem"), "", short + "です", "", True)
        if not features & {"conjecture", "negative"}:
            for way in ways:
                yield Ending((*steps, *way.steps), way.copula, way.plain + "んです", "", True)
    else:
        yield from (
            Ending(steps, "な", plain) for plain in ("んだ", "のだ") if "question" not in features
        )
        if steps[-1:] == ("desire",):
            yield from (
                Ending(steps, "", text, "", True) for text in ("と思います", "と思っています")
            )


def _links(meaning: Meaning, concept: Concept) -> list[_Link]:
    if marker := "".join(concept.particles[:1] if ROLES[concept.role].sort == "clause" else ()):
        # A translation may name the link itself: ので, ように, かどうか.
        return [_Link(marker, copula={"か": "", "と": "だ"}.get(marker[0], "な"))]
    links = _LINKS[concept.role]
    if concept.role == "if":
        is_state = not concept.word.is_verb or concept.is_named("ある", "いる")
        # A clause that is written alone, as a part of a withheld sentence, has no head.
        head = meaning.heads.get(concept)
        if not (head and head.features & WILLED):
            return links + _IF_UNWILLED
        return links + _IF_UNWILLED[:is_state]
    return links


def _copula(link: _Link, concept: Concept) -> str:
    """A noun takes の where a な-adjective takes な, but for なので: 子供のとき."""
    is_noun = concept.word.kind is None and concept.role == "when"
    return "の" if is_noun else link.copula


def _finite(features: frozenset[str], steps: tuple[str, ...]) -> Iterator[Ending]:
    modalities = next((ways for name, ways in MODALITIES.items() if name in features), None)
    if {"experience", "negative"} <= features:
        modalities, steps = [_NEVER_DONE], tuple(step for step in steps if step != "negative")
    if not modalities:
        yield Ending((*steps, "polite"), is_polite=True)
        if "request" not in steps:
            yield Ending(steps)
        return
    for modality in modalities:
        chain = (*steps, *modality.steps)
        yield Ending(chain, modality.copula, modality.polite, "", True, modality.rank)
        yield Ending(chain, modality.copula, modality.plain, "", False, modality.rank)


def _with_markers(ending: Ending, features: frozenset[str]) -> Iterator[Ending]:
    def marked(particles: str, rank: int = 0, copula: str = "だ") -> Ending:
        copula = ending.copula if ending.modality else copula
        return ending._replace(particles=particles, copula=copula, rank=ending.rank + rank)

    if "question" in features:
        usual = question_marker(is_polite=ending.is_polite)
        for marker in ("か", RISING):
            yield marked(marker, 0 if marker == usual else ONLY_ACCEPTED, copula="")
        if not ending.is_polite:
            yield marked("の", ONLY_ACCEPTED, copula="な")
        return
    asked = [m for feature, m in (("inform", "よ"), ("confirm", "ね")) if feature in features]
    yield marked("".join(asked))
    # An added ね or よ changes only the tone.
    for particles in ("よね",) if asked else ("ね", "よ", "よね"):
        yield marked(particles, ONLY_ACCEPTED)
