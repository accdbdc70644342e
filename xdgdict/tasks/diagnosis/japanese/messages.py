"""Why a particle is wrong, in plain English, from the tree in which it is repaired."""

from typing import NamedTuple

from xdgdict.languages.japanese.grammar import Solved, Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import Phrase
from xdgdict.tasks.diagnosis.japanese.repair import Repair


class _Use(NamedTuple):
    """`why` may name {word}, {head} and {partner}. The hint names no particle."""

    why: str
    hint: str
    example: str


_USES = {
    "place of action": _Use(
        "{word} is where an action ({head}) takes place",
        "Is {word} where something is or ends up, or where an action takes place?",
        "図書館で勉強します。",
    ),
    "place or goal": _Use(
        "with {head}, {word} is where something is or ends up, not the scene of an action",
        "Is {word} where something is or ends up, or where an action takes place?",
        "大阪に住んでいます。",
    ),
    "time": _Use(
        "{word} is the point in time at which it happens",
        "Which particle marks a point in time?",
        "七時に起きます。",
    ),
    "target": _Use(
        "{head} treats {word} as a target or partner, even where English has a direct object",
        "Does {head} take a direct object here, or is {word} its target?",
        "駅で先生に会いました。",
    ),
    "means": _Use(
        "{word} is the means, cause or setting of {head}",
        "Is {word} what is acted on, or what it is done with?",
        "はしで食べます。",
    ),
    "object": _Use(
        "{word} is the direct object of {head}",
        "What does {word} do in this sentence: act, or get acted on?",
        "新聞を読みます。",
    ),
    "path": _Use(
        "{word} is the path or the starting point of {head}",
        "{head} moves along or out of {word}. Which particle marks that?",
        "公園を散歩します。",
    ),
    "subject": _Use(
        "{word} is the subject of {head}",
        "What does {word} do in this sentence: act, or get acted on?",
        "雨が降っています。",
    ),
    "thing liked": _Use(
        "{head} describes a state, so what is liked, wanted or understood is not an object",
        "{head} describes a state, not an action. Can it have a direct object?",
        "音楽が好きです。",
    ),
    "intransitive": _Use(
        "{head} is intransitive: it happens to {word}. To say that someone does it, use {partner}",
        "{head} is one of a pair of verbs. Is it the transitive one or the intransitive one?",
        "窓が開きました。",
    ),
    "transitive": _Use(
        "{head} is transitive: someone does it to {word}. If it just happens, use {partner}",
        "{head} is one of a pair of verbs. Is it the transitive one or the intransitive one?",
        "窓を開けました。",
    ),
    "と": _Use(
        "{word} is a partner in {head}, or one of a list",
        "Which particle means “with” or “and”?",
        "姉と買い物に行きます。",
    ),
    "から": _Use(
        "{word} is where {head} starts from", "Which particle means “from”?", "京都から来ました。"
    ),
    "は": _Use("{word} is the topic of the sentence", "How is a topic marked?", "私は学生です。"),
    "の": _Use(
        "{word} is a noun that describes the noun {head}",
        "What joins one noun to another?",
        "日本語の先生です。",
    ),
    "な": _Use(
        "{word} is a na-adjective, and stands before the noun {head}",
        "Is {word} a noun or a na-adjective? They join a noun in different ways.",
        "きれいな花ですね。",
    ),
    "direct": _Use(
        "verbs and i-adjectives such as {word} stand directly before a noun",
        "Does this kind of word need anything between it and a noun?",
        "青い空が見えます。",
    ),
    "relative time": _Use(
        "a time counted from now, such as {word}, takes no particle",
        "{word} is counted from now, and is no date or hour. Does it need a particle?",
        "来週試験があります。",
    ),
}


def particle_repair(tree: Tree, place: int, start: int, lexicon: JapaneseLexicon) -> Repair:
    """`start` is the number of morphemes before the phrase."""
    own = tree.phrases[place]
    assert own.head is not None
    phrase, head = own.word.phrase, tree.phrases[own.head]
    after = start + len(phrase.morphemes) - len(phrase.marks)
    first, wrong, right = after - len(phrase.particles), phrase.link, own.link
    # Of のが for のを, only the particle that differs is marked.
    if len(phrase.particles) > 1 and wrong[0] == right[:1] and len(right) > 1:
        first, wrong, right = first + 1, wrong[1:], right[1:]
    if (wrong, right) == ("", "を") and _starts_with_misspelt_wo(
        tree.phrases[place + 1].word.phrase
    ):
        after, wrong = after + 1, "お"
    partner = next((pattern.partner for pattern in head.word.patterns if pattern.partner), None)
    use = _USES[_use(own, head, wrong, right, partner, lexicon)]
    word = phrase.lemma if not phrase.tail else phrase.text.removesuffix(phrase.link)
    names = {"word": word, "head": head.word.phrase.lemma, "partner": partner}
    kind, advice = "wrong_connective", f"Use {right}, not {wrong}"
    if not wrong:
        kind, advice = "missing_connective", f"Add {right}"
    elif not right:
        advice = f"Leave out {wrong}"
    found = tree.slot_of(place)
    pattern = found[0].pattern if found else None
    return Repair(
        kind,
        first,
        after,
        right,
        f"{advice}: {use.why.format(**names)}.",
        use.hint.format(**names),
        (pattern and pattern.example) or use.example,
        pattern.place.file_and_line if pattern else None,
    )


def _starts_with_misspelt_wo(phrase: Phrase) -> bool:
    """お typed for を reads as a prefix, which a verb takes only in forms such as お読みになる."""
    is_polite_form = phrase.auxiliaries & {"為る", "成る", "致す", "下さる", "為さる", "です"}
    is_prefixed = phrase.words[0].surface == "お" and phrase.category == "verb"
    return is_prefixed and not is_polite_form and not phrase.link.startswith("に")


def _use(
    own: Solved, head: Solved, wrong: str, right: str, partner: str | None, lexicon: JapaneseLexicon
) -> str:
    if not right:
        return "direct" if own.word.phrase.is_predicate else "relative time"
    case, classes, predicate = right[0], own.word.classes, head.word.phrase
    is_place = "loc" in classes
    is_transitive = lexicon.transitivity(predicate.lemma)
    is_pair = (
        partner
        and {wrong, right} == {"が", "を"}
        and not predicate.auxiliaries & {"れる", "られる", "有る"}
    )
    if case == "が":
        if is_pair and is_transitive is False:
            return "intransitive"
        cases = [slot.case for slot in head.pattern.slots] if head.pattern else []
        is_state = cases.count("が") > 1 or predicate.head.normal in ("分かる", "出来る", "要る")
        return "thing liked" if is_state and wrong == "を" else "subject"
    if case == "を":
        if is_place and is_transitive is False:
            return "path"
        return "transitive" if is_pair and is_transitive else "object"
    if case == "に":
        return "place or goal" if is_place else "time" if "tim" in classes else "target"
    if case == "で":
        return "place of action" if is_place else "means"
    return right if right in _USES else "は"
