"""Tell the kinds of question from a statement."""

from collections.abc import Iterator

from xdgdict.languages.finnish.writing.draft import Draft
from xdgdict.languages.tree import AUXILIARIES, SUBJECTS, Node

_CLAUSES = ("ccomp", "advcl", "acl:relcl", "conj", "csubj", "parataxis")


def is_polar(draft: Draft, head: Node) -> bool:
    """A yes-or-no question, direct or indirect."""
    if head.relation == "ccomp" and (whether := head.having("if", "whether")):
        draft.skip(whether)
        draft.doubt("if: a question or a condition", head.head and head.head.child("cop"))
        return True
    subject = head.child("expl", "nsubj", "nsubj:pass")
    verbs = head.all(*AUXILIARIES) or ([head] if head.source_lemma == "be" else [])
    if not (subject and verbs and verbs[0].index < subject.index) or question_word(head):
        return False
    draft.doubt("an inversion that is no question", head.head or head.index < verbs[0].index)
    return True


def question_word(head: Node) -> Node | None:
    """The what, where or how that opens a direct or an indirect question."""
    if head.relation in ("advcl", "acl:relcl"):
        return None
    last = max(verb.index for verb in (head, *head.all(*AUXILIARIES)))
    return next((word for word in _own_words(head) if word.index <= last and word.asks), None)


def is_tag(node: Node) -> bool:
    """As in "isn't it?"."""
    is_bare = all(child.pos in ("PRON", "PART", "PUNCT") for child in node.children)
    is_inverted = any(subject.index > node.index for subject in node.all(*SUBJECTS))
    return is_bare and is_inverted and node.pos in ("AUX", "VERB")


def _own_words(node: Node) -> Iterator[Node]:
    yield node
    for child in node.children:
        if child.relation not in _CLAUSES:
            yield from _own_words(child)
