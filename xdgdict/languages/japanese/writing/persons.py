"""Who a word stands for, and whether Japanese would say so."""

from xdgdict.languages.tree import SUBJECTS, Node

OWNERS = {"my": "i", "your": "you", "his": "he", "her": "she", "our": "we", "their": "they"}
_ACTORS = ("people", "animal", "organization")
_PERSONS = ("i", "you", "he", "she", "we", "they", "everyone", "everybody", "nobody", "no one")


def subject_of(node: Node) -> Node | None:
    return node.child("nsubj", "nsubj:pass")


def is_actor(node: Node) -> bool:
    return node.is_kept or node.is_a(*_ACTORS) or node.form in _PERSONS


def stands_for(pronoun: str, other: Node) -> bool:
    """Whether a pronoun, in its subject form, most likely means the other word."""
    if other.pos == "PRON":
        return other.form == pronoun
    is_other_sex = other.is_a("woman" if pronoun == "he" else "man")
    agreeing = ("they",) if other.tag == "NNS" or other.child("conj") else ("he", "she")
    return pronoun in agreeing and (is_actor(other) or pronoun == "they") and not is_other_sex


def is_subjects(owner: Node, node: Node) -> bool:
    """Whether the owner is the subject of its clause, which Japanese does not repeat."""
    if node.relation in SUBJECTS or not node.head or owner.form not in OWNERS:
        return False
    if subject := subject_of(node.head):
        return stands_for(OWNERS[owner.form], subject)
    is_command = node.head.head is None and node.head.pos == "VERB"
    return owner.form == "your" if is_command else is_subjects(owner, node.head)
