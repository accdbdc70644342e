"""The solved sentence as a tree to translate from, with each expression as one node."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from xdgdict.tasks.lookup.analysis import Analysis, Word
from xdgdict.tasks.lookup.ranking import Choice, Ranked
from xdgdict.tasks.lookup.results import Token

AUXILIARIES = ("aux", "aux:pass", "cop")
SUBJECTS = ("nsubj", "nsubj:pass", "csubj")

# What an expression such as "in front of" or "a lot of" is to the noun after it.
_AS_DEPENDENT = {"prep": "case", "det": "det", "adj": "amod", "adv": "det", "num": "nummod"}


@dataclass(eq=False)
class Node:
    """`lemmas` are its Finnish translations, best first; `english` is its own lemma."""

    index: int
    word: Word
    ranked: Ranked
    lemmas: list[str]
    is_kept: bool
    relation: str
    head: "Node | None" = None
    children: list["Node"] = field(default_factory=list)
    members: list["Node"] = field(default_factory=list)

    def __post_init__(self) -> None:
        reading = self.word.reading
        self.form, self.pos, self.tag = reading.form, reading.pos, reading.tag
        self.finnish = self.lemmas[0] if self.lemmas else ""
        self.choice: Choice | None = next(iter(self.ranked.choices), None)
        self.english = reading.lemmas[0]
        self.entry_pos = ""
        self.governs: dict[str, str] = {}
        self.classes = self.word.chosen.meaning.classes
        if self.choice and not self.is_kept:
            self.entry_pos = self.choice.entry.pos
            self.governs = dict(self.choice.equivalent.governs)
            self.classes = self.choice.option.meaning.classes
            if self.choice.option.expression:
                self.english = self.form = self.choice.entry.headword

    @property
    def verb(self) -> str:
        """The inflecting word of a verb's translation."""
        return self.finnish.partition(" ")[0]

    @property
    def is_expression(self) -> bool:
        return bool(self.choice and self.choice.option.expression)

    @property
    def is_clause(self) -> bool:
        return self.pos in ("VERB", "AUX") or bool(self.child("cop", *SUBJECTS))

    @property
    def is_existential(self) -> bool:
        return any(word.form == "there" for word in self.all("expl"))

    @property
    def asks(self) -> bool:
        is_wh = self.tag in ("WP", "WRB", "WDT", "WP$") and self.form != "that"
        return is_wh or self.form.startswith(("how ", "what "))

    @property
    def preposition(self) -> "Node | None":
        return next((child for child in self.all("case") if child.tag != "POS"), None)

    def is_a(self, *classes: str) -> bool:
        return not self.classes.isdisjoint(classes)

    def all(self, *relations: str) -> list["Node"]:
        return [c for c in self.children if c.relation in relations] if self.children else []

    def child(self, *relations: str) -> "Node | None":
        for child in self.children:
            if child.relation in relations:
                return child
        return None

    def having(self, *forms: str) -> "Node | None":
        for child in self.children:
            if child.form in forms:
                return child
        return None

    def root(self) -> "Node":
        return self.head.root() if self.head else self

    def descendants(self) -> list["Node"]:
        found = [self]
        for child in self.children:
            found += child.descendants()
        return found

    def move_to(self, head: "Node | None", relation: str) -> None:
        if self.head:
            self.head.children.remove(self)
        self.head, self.relation = head, relation
        if head:
            head.children.append(self)
            head.children.sort(key=lambda child: child.index)


def tree_of(analysis: Analysis, ranked: Sequence[Ranked], tokens: Sequence[Token]) -> Node:
    nodes = [
        Node(
            index,
            word,
            own,
            [translation.lemma for translation in token.translations],
            bool(token.translations) and token.translations[0].origin == "name",
            word.relation,
        )
        for index, (word, own, token) in enumerate(zip(analysis.words, ranked, tokens, strict=True))
    ]
    for node in nodes:
        if node.word.head is not None:
            node.head = nodes[node.word.head]
            node.head.children.append(node)
    members = [node for node in nodes if _is_absorbed(node)]
    carriers = {member: nodes[member.ranked.part_of or 0] for member in members}
    after_preposition = [(m.head, carriers[m]) for m in members if m.relation == "case" and m.head]
    for member, carrier in carriers.items():
        if carrier not in carriers:
            _absorb(member, carrier)
    for noun, carrier in after_preposition:
        if noun.head is carrier and carrier.entry_pos in _AS_DEPENDENT:
            _swap(carrier, noun)
    return next(node for node in nodes if node.head is None and node.relation != "absorbed")


def _is_absorbed(node: Node) -> bool:
    """An auxiliary stays, for the tense that it carries."""
    return node.ranked.part_of is not None and node.relation not in AUXILIARIES


def _absorb(member: Node, carrier: Node) -> None:
    if carrier in member.descendants():
        carrier.move_to(member.head, member.relation)
    for child in list(member.children):
        child.move_to(carrier, child.relation)
    member.move_to(None, "absorbed")
    carrier.members.append(member)


def _swap(expression: Node, noun: Node) -> None:
    """Make the noun the head of "a lot of books"."""
    noun.move_to(expression.head, expression.relation)
    for child in list(expression.children):
        child.move_to(noun, child.relation)
    expression.move_to(noun, _AS_DEPENDENT[expression.entry_pos])
