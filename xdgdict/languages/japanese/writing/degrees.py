"""What grades an adjective or an adverb: very, a little more, the most."""

from collections.abc import Iterator

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.writing.draft import Draft, doubt_word
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table

DEGREES = Table("ja.degrees", lambda *cells: cells)
_SLIGHTLY = ("a little", "a bit", "a little bit")
_GRADES = ("advmod", "obl:unmarked", "det")


def degrees(draft: Draft, node: Node, *, is_negated: bool = False) -> Iterator[Concept]:
    more, most = node.having("more"), node.having("most")
    is_compared = any(c.having("than") for n in (node, node.head) if n for c in n.children)
    doubt_word(node, node.translation.startswith("もっと") and node.having(*_SLIGHTLY))
    tag = "" if node.is_expression else node.tag  # "more or less" compares nothing
    if most or tag in ("JJS", "RBS"):
        doubt_word(node, node.form in ("least", "most") or node.having("a"))
        draft.take_word(node, "the", "most", said="一番")
        if not node.translation.startswith(("一番", "最", "いちばん")):
            yield _supplied("一番", "いちばん")
    elif more or tag in ("JJR", "RBR"):
        doubt_word(node, node.form in ("less", "more") or node.having("the", "no", "any"))
        slightly = node.having(*_SLIGHTLY) or (more and more.having(*_SLIGHTLY))
        far = node.having("much", "far", "a lot") or (more and more.having("much", "far"))
        draft.take_word(node, "more", said="もっと" * (not is_compared))
        doubt_word(
            node,
            node.translation.startswith("より")
            or (is_compared and node.translation.startswith("もっと")),
        )
        if slightly or far:
            grade = "ずっと" if far else "少し" if is_compared else "もう少し"
            yield draft.worded(slightly or far or node, "manner", grade)
        elif not is_compared and not node.translation.startswith(("もっと", "年")):
            yield _supplied("もっと", "もっと")
    for each in draft.left(node, *_GRADES):
        if each.form in DEGREES and not each.children:
            plain, negative = DEGREES[each.form]
            is_queried = each.form == "so" and draft.is_question
            grade = negative if is_negated or is_queried else plain
            doubt_word(each, grade == "-")
            if draft.is_lenient and grade in each.lemmas:
                draft.prefer(each, grade)
                yield draft.concept(each, "manner", draft.words(each))
            else:
                yield draft.worded(each, "manner", grade)


def _supplied(text: str, reading: str) -> Concept:
    return Concept("manner", (Lexeme(text, reading),), particles=("",))
