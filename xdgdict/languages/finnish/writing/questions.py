"""Tell the kinds of question from a statement."""

from xdgdict.languages.finnish.writing.draft import Draft
from xdgdict.languages.tree import AUXILIARIES, SUBJECTS, Node


def is_polar(draft: Draft, head: Node) -> bool:
    """A yes-or-no question, direct or indirect."""
    if head.relation == "ccomp" and (whether := head.having("if", "whether")):
        draft.skip(whether)
        draft.doubt("if: a question or a condition", head.head and head.head.child("cop"))
        return True
    if not head.is_inverted or head.question_word:
        return False
    verb = head.child(*AUXILIARIES) or head
    draft.doubt("an inversion that is no question", head.head or head.index < verb.index)
    return True


def is_tag(node: Node) -> bool:
    """As in "isn't it?" and "right?"."""
    if node.relation != "parataxis":
        return node.relation == "discourse" and node.form == "right"
    is_bare = all(child.pos in ("PRON", "PART", "PUNCT") for child in node.children)
    is_inverted = any(subject.index > node.index for subject in node.all(*SUBJECTS))
    return is_bare and is_inverted and node.pos in ("AUX", "VERB")
