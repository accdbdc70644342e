"""The roles in a meaning tree, and how each is marked."""

from dataclasses import replace
from typing import Literal, NamedTuple

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.lexicon.tables import Table, WordList

MAIN = "main"
# A case is a noun under a predicate, and a modifier anything before a noun.
Sort = Literal["main", "case", "clause", "adverb", "modifier"]


class Role(NamedTuple):
    """`marks` are best first."""

    sort: Sort
    marks: tuple[str, ...]


# In their usual order in a sentence.
ROLES = {
    "theme": Role("case", ("は",)),
    "although": Role("clause", ("",)),
    "because": Role("clause", ("",)),
    "if": Role("clause", ("",)),
    "even-if": Role("clause", ("",)),
    "causer": Role("case", ("が",)),
    "subject": Role("case", ("が",)),
    "when": Role("clause", ("",)),
    "then": Role("clause", ("",)),
    "after": Role("clause", ("",)),
    "before": Role("clause", ("",)),
    "while": Role("clause", ("",)),
    "time": Role("case", ("に",)),
    "deadline": Role("case", ("までに",)),
    "cause": Role("case", ("で",)),
    "companion": Role("case", ("と", "と一緒に")),
    "place": Role("case", ("で",)),
    "location": Role("case", ("に",)),
    "source": Role("case", ("から",)),
    "limit": Role("case", ("まで",)),
    "than": Role("case", ("より",)),
    "means": Role("case", ("で",)),
    "beneficiary": Role("case", ("に", "のために")),
    "recipient": Role("case", ("に",)),
    "goal": Role("case", ("に", "へ")),
    "about": Role("case", ("について",)),
    "path": Role("case", ("を",)),
    "object": Role("case", ("を",)),
    "purpose": Role("clause", ("",)),
    "quote": Role("clause", ("",)),
    "amount": Role("modifier", ("",)),
    "manner": Role("adverb", ("",)),
    "result": Role("case", ("に",)),
    "and": Role("modifier", ("と",)),
    "which": Role("modifier", ("",)),
    "of": Role("modifier", ("の",)),
    "quality": Role("modifier", ("",)),
    MAIN: Role("main", ("",)),
}
RANKS = {name: rank for rank, name in enumerate(ROLES)}

# The steps of conjugation that a meaning can ask for, in the order in which they are made.
BEFORE_FAVOUR = ("causative", "passive")
AFTER_FAVOUR = (
    "potential", "て+みる", "て+おく", "て+ある", "て+いく", "て+くる", "て+しまう", "progressive",
    "excess", "easy", "hard", "desire", "seeming", "negative", "past", "volitional", "request",
)  # fmt: skip
MODALITIES = ("conjecture", "possibility", "obligation", "permission", "forbidden", "experience")
MARKERS = ("question", "confirm", "inform")
OF_PREDICATES = (*BEFORE_FAVOUR, "favour", *AFTER_FAVOUR, *MODALITIES, *MARKERS)
OF_NOUNS = ("topic", "focus", "also", "understood")
# The word is said as it stands, even as the main one: a greeting, or the end of a fragment.
FIXED = "fixed"

DEMANDS = Table("ja.demanding-adverbs", str)
_GUESSING = WordList("ja.guessing-adverbs")

_EITHER_WAY = WordList("ja.times-with-optional-ni")
_NEVER_OBJECTS = ("で", "から", "まで", "までに", "より", "にとって", "について")


def with_demands(concept: Concept) -> Concept:
    """With the features that its adverbs call for."""
    adverbs = [child.word.lemma for child in concept.children if child.role == "manner"]
    needed = concept.features.union(DEMANDS[adverb] for adverb in adverbs if adverb in DEMANDS)
    usual = {"conjecture" for adverb in adverbs if adverb in _GUESSING}
    return replace(concept, features=needed, optional=(concept.optional | usual) - needed)


def usual_particles(
    role: str, word: Lexeme, head: Lexeme, lexicon: JapaneseLexicon
) -> tuple[str, ...]:
    """The role's own, but for what the words change: 友達に会う, 猫が好き, 明日 without に."""
    if role not in ("time", "object"):
        return ROLES[role].marks
    classes = lexicon.classes(word.lemma, word.reading)
    if role == "object":
        return _of_object(classes, head, lexicon) or (("を",) if head.is_verb else ("が",))
    if word.lemma in _EITHER_WAY:
        return ("に", "")
    is_bare = "tim/rel" in classes or word.lemma == "いつ" or word.lemma.startswith("毎")
    return ("",) if is_bare else ("に",)


def _of_object(classes: frozenset[str], head: Lexeme, lexicon: JapaneseLexicon) -> tuple[str, ...]:
    """Of a predicate that never takes を, the last slots that the noun fits best."""
    patterns = lexicon.government(head.lemma)
    patterns = [pattern for pattern in patterns if pattern.is_user] or patterns
    if any(pattern.is_transitive for pattern in patterns):
        return ()
    fitting = [
        ((slot.case == "が" and not first, fit, position), slot)
        for pattern in patterns
        for position, slot in enumerate(pattern.slots)
        if not (first := slot.case == "が" and position == 0)
        and slot.case not in _NEVER_OBJECTS
        and (fit := slot.fit(classes)) is not None
    ]
    if not fitting:
        return ()
    _, best = max(fitting, key=lambda pair: pair[0])
    same = (slot.case for _, slot in fitting if slot.fillers == best.fillers)
    return ("が",) if best.case == "が" else tuple(dict.fromkeys(same))
