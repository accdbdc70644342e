"""The tree that a reader makes and any writer reads, with each expression as one node.

Relations and parts of speech are those of Universal Dependencies; tags are the Penn Treebank's.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

from xdgdict.languages.results import Status
from xdgdict.lexicon.entry import Equivalent, WrittenEntry

AUXILIARIES = ("aux", "aux:pass", "cop")
SUBJECTS = ("nsubj", "nsubj:pass", "csubj")

_CLAUSES = ("ccomp", "advcl", "acl:relcl", "conj", "csubj", "parataxis")
_CONCRETE = ("thing", "living", "text", "money", "place")


@dataclass(eq=False)
class Node:
    """A word or an expression. A writer may rearrange the nodes, which are made for it alone."""

    index: int  # its place in the sentence
    text: str
    form: str  # in lower case; an expression's headword
    source_lemma: str
    word_form: str  # these two are of the one word, also where it carries an expression
    word_lemma: str
    pos: str
    tag: str
    relation: str
    parsed_relation: str  # before any rearranging
    classes: frozenset[str]
    lemmas: list[str]  # its translations, best first
    equivalents: list[Equivalent]  # the same, as their entries write them
    is_kept: bool  # a name or a number that stands for itself
    may_be_common: bool  # WordNet has a sense for it
    part_of: int | None
    governed_as: str | None  # the case or particle that another word's entry gives a preposition
    entry: WrittenEntry | None = None
    entry_pos: str = ""
    governs: dict[str, str] = field(default_factory=dict)  # the case or particle of each role
    is_expression: bool = False
    has_filled_slots: bool = False
    is_light_verb: bool = False  # an abstract object would make it an idiom
    entry_doubts: list[str] = field(default_factory=list)
    parse_doubt: str = ""  # one of the tree's doubts, if the parser is unsure of its head
    head: "Node | None" = None
    children: list["Node"] = field(default_factory=list)
    members: list["Node"] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.translation = self.lemmas[0] if self.lemmas else ""

    def sense_doubts(self) -> Iterator[str]:
        """Reasons to distrust its translation, whatever the target language."""
        yield from self.entry_doubts
        thing = self.child("obj") if self.is_light_verb else None
        if (
            thing
            and not thing.is_a(*_CONCRETE)
            and thing.pos not in ("PRON", "NUM")
            and thing.form != "one"
        ):
            yield f"an idiom with {self.source_lemma}"

    @property
    def verb(self) -> str:
        """The inflecting word of a verb's translation."""
        return self.translation.partition(" ")[0]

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
    def is_inverted(self) -> bool:
        """Whether its first auxiliary, or "be", stands before its subject: "do you swim"."""
        subject = self.child("expl", "nsubj", "nsubj:pass")
        is_auxiliary = self.source_lemma == "be" or self.pos == "AUX"
        verbs = self.all(*AUXILIARIES) or ([self] if is_auxiliary else [])
        return bool(subject and verbs and verbs[0].index < subject.index)

    @property
    def question_word(self) -> "Node | None":
        """The what, where or how that opens a direct or an indirect question."""
        if self.relation in ("advcl", "acl:relcl"):
            return None
        last = max(verb.index for verb in (self, *self.all(*AUXILIARIES)))
        return next((word for word in self._own_words() if word.index <= last and word.asks), None)

    def _own_words(self) -> "Iterator[Node]":
        yield self
        for child in self.children:
            if child.relation not in _CLAUSES:
                yield from child._own_words()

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


@dataclass
class Tree:
    """`words` has every node in the text's order, also those that an expression has absorbed.

    `doubts` are the reader's reasons to distrust its parse.
    """

    root: Node
    words: list[Node]
    status: Status
    doubts: list[str]

    @property
    def stop(self) -> str:
        """The marks that end the sentence, if it has any."""
        last = self.words[-1].text
        return "" if last.strip(".!?") else last

    @property
    def is_question(self) -> bool:
        """By its mark, or without one by its word order: "do you like tea", "who came"."""
        root = self.root
        if "?" in self.stop or not root.is_clause:
            return "?" in self.stop
        if asked := root.question_word:
            # "What a day it was" and "where he lives" ask nothing.
            is_subject = any(asked in each.descendants() for each in root.all(*SUBJECTS))
            return root.is_inverted or is_subject
        if not root.is_inverted:
            return False
        # Nor do "here is the key", "never have I seen it" and "don't you worry!".
        verb = root.child(*AUXILIARIES) or root
        is_fronted = any(n.index < verb.index for n in (root, *root.all("advmod")))
        return not is_fronted and "!" not in self.stop

    def part(self, top: Node, nodes: Collection[Node]) -> "Tree":
        """A copy of `top` and those of its descendants that are among `nodes`."""

        def copied(node: Node, head: Node | None) -> Node:
            copy = replace(node, head=head, governs=dict(node.governs))
            copy.children = [copied(child, copy) for child in node.children if child in nodes]
            return copy

        root = copied(top, None)
        root.relation = root.parsed_relation = "root"
        words = [word for node in root.descendants() for word in (node, *node.members)]
        doubts = [node.parse_doubt for node in nodes if node.parse_doubt and node is not top]
        return Tree(root, sorted(words, key=lambda word: word.index), self.status, doubts)


def comma_doubts(root: Node) -> Iterator[str]:
    """A phrase that a comma sets off is no object: "I know you like to travel, Tom"."""
    commas = {node.index for node in root.descendants() if node.form == ","}
    for node in root.descendants() if commas else ():
        start = min((word.index for word in node.descendants() if word.form != ","), default=0)
        if (
            start - 1 in commas
            and not node.asks
            and node.relation in ("obj", "iobj", "obl", "xcomp", "flat")
        ):
            yield f"the comma before {node.form}"
