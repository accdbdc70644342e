"""The roles in a meaning tree: how each is marked, and how that is explained."""

from dataclasses import replace
from typing import Literal, NamedTuple

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.word_sets import word_set

MAIN = "main"
# A case is a noun under a predicate, and a modifier anything before a noun.
Sort = Literal["main", "case", "clause", "adverb", "modifier"]


class Role(NamedTuple):
    """`says` completes "this word …", with {} for its head. `marks` are best first."""

    sort: Sort
    marks: tuple[str, ...]
    says: str
    example: str


def _role(sort: Sort, marks: str, says: str, example: str) -> Role:
    return Role(sort, tuple(marks.split("/")), says, example)


# In their usual order in a sentence.
ROLES = {
    "theme": _role("case", "は", "is what the sentence is about", "象は鼻が長いです。"),
    "although": _role("clause", "", "contrasts with {}", "高いですが、買います。"),
    "because": _role("clause", "", "gives the reason for {}", "寒いから、窓を閉めます。"),
    "if": _role("clause", "", "is the condition for {}", "安かったら、買います。"),
    "even-if": _role("clause", "", "makes no difference to {}", "高くても、買います。"),
    "causer": _role("case", "が", "is the one who has it done", "先生が学生を立たせます。"),
    "subject": _role("case", "が", "is the subject of {}", "犬が走ります。"),
    "when": _role("clause", "", "says on what occasion {} holds", "暇なとき、散歩します。"),
    "then": _role("clause", "", "happens first, and then {}", "起きて、顔を洗います。"),
    "after": _role("clause", "", "is over before {} begins", "食べてから、出かけます。"),
    "before": _role("clause", "", "comes later than {}", "寝る前に、歯を磨きます。"),
    "while": _role("clause", "", "goes on together with {}", "歩きながら、話します。"),
    "time": _role("case", "に", "is the time of {}", "七時に起きます。"),
    "deadline": _role("case", "までに", "is the deadline for {}", "五時までに帰ります。"),
    "cause": _role("case", "で", "is the cause of {}", "風邪で休みます。"),
    "companion": _role("case", "と/と一緒に", "is a partner in {}", "妹と遊びます。"),
    "place": _role("case", "で", "is where the action of {} happens", "海で泳ぎます。"),
    "location": _role("case", "に", "is where something is or stays", "庭に犬がいます。"),
    "source": _role("case", "から", "is where {} starts or comes from", "家から歩きます。"),
    "limit": _role("case", "まで", "is how far or how long {} goes", "五時まで働きます。"),
    "than": _role("case", "より", "is what {} is compared with", "夏は春より暑いです。"),
    "means": _role("case", "で", "is the means or tool of {}", "箸で食べます。"),
    "beneficiary": _role("case", "に/のために", "is who {} is done for", "妹に歌ってあげます。"),
    "recipient": _role("case", "に", "is the one that {} is directed to", "弟に写真を見せます。"),
    "goal": _role("case", "に/へ", "is the destination of {}", "銀行に行きます。"),
    "about": _role("case", "について", "is what {} is about", "旅行について話します。"),
    "path": _role("case", "を", "is the place passed through or left in {}", "橋を渡ります。"),
    "object": _role("case", "を", "is the object of {}", "水を飲みます。"),
    "purpose": _role("clause", "", "is the purpose of {}", "海へ泳ぎに行きます。"),
    "quote": _role("clause", "", "is what is said or thought", "明日は晴れると思います。"),
    "amount": _role("modifier", "", "counts {}", "卵を二つ買います。"),
    "manner": _role("adverb", "", "says how, or how much, for {}", "早く起きます。"),
    "result": _role("case", "に", "is what something turns into", "春になります。"),
    "and": _role("modifier", "と", "is listed together with {}", "犬と猫がいます。"),
    "which": _role("modifier", "", "points out {}", "この傘は私のです。"),
    "of": _role("modifier", "の", "says whose or what kind of {}", "母の車です。"),
    "quality": _role("modifier", "", "describes {}", "大きい犬と静かな猫がいます。"),
    MAIN: _role("main", "", "ends the sentence", "昨日は雨でした。"),
}
RANKS = {name: rank for rank, name in enumerate(ROLES)}

# The steps of conjugation that a meaning can ask for, in the order in which they are made.
BEFORE_FAVOUR = ("causative", "passive")
AFTER_FAVOUR = (
    *(
        "potential",
        "て+みる",
        "て+おく",
        "て+ある",
        "て+いく",
        "て+くる",
        "て+しまう",
        "progressive",
    ),
    *("excess", "easy", "hard", "desire", "seeming", "negative", "past", "volitional", "request"),
)
MODALITIES = ("conjecture", "possibility", "obligation", "permission", "forbidden", "experience")
MARKERS = ("question", "confirm", "inform")
OF_PREDICATES = (*BEFORE_FAVOUR, "favour", *AFTER_FAVOUR, *MODALITIES, *MARKERS)
OF_NOUNS = ("topic", "focus", "also", "understood")

# Adverbs that need something of their predicate.
DEMANDS = {
    **dict.fromkeys(word_set("おそらく 恐らく さぞ"), "conjecture"),
    **dict.fromkeys(word_set("もしかしたら もしかすると ひょっとしたら"), "possibility"),
    **dict.fromkeys(word_set("あまり 全然 ぜんぜん 決して けっして めったに ちっとも"), "negative"),
}
# After these a guess is usual, but not needed.
SUGGESTS = dict.fromkeys(word_set("たぶん 多分 きっと"), "conjecture")

_EITHER_WAY = word_set("朝 昼 夜 晩 午前 午後 春 夏 秋 冬 週末 昔")
_NEVER_OBJECTS = ("で", "から", "まで", "までに", "より", "にとって", "について")


def with_demands(concept: Concept) -> Concept:
    """With the features that its adverbs call for."""
    adverbs = [child.word.lemma for child in concept.children if child.role == "manner"]
    needed = concept.features.union(DEMANDS[adverb] for adverb in adverbs if adverb in DEMANDS)
    usual = {SUGGESTS[adverb] for adverb in adverbs if adverb in SUGGESTS}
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
    patterns = lexicon.patterns(head.lemma)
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
