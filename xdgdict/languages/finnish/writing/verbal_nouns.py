"""An English -ing form as a Finnish noun: pidän kirjojen lukemisesta."""

from xdgdict.languages.finnish.conjugation import action_noun
from xdgdict.languages.finnish.declension import Declension, decline
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words
from xdgdict.languages.finnish.writing.nouns import TOTAL, noun_phrase
from xdgdict.languages.tree import Node


def verbal_noun(draft: Draft, node: Node, case: str, setting: Setting) -> Words:
    """Its object goes before it, in the genitive. Other dependents are left untaken."""
    if case == TOTAL:
        case = "nominative" if setting.impersonal else "genitive"
        case = "partitive" if setting.negative else case
    draft.doubt("an action with a subject case", "subj" in node.governs or node.verb == "olla")

    def inflect(lemma: str) -> str | None:
        noun = action_noun(lemma)
        return noun and decline(noun, "NOUN", Declension(case))

    words = []
    for thing in draft.left(node, "obj"):
        draft.doubt(
            "an action's object", node.governs.get("obj", TOTAL) not in (TOTAL, "partitive")
        )
        draft.doubt(
            "an action's object", thing.pos == "PRON" and thing.form not in ("it", "this", "that")
        )
        words += noun_phrase(draft, thing, "genitive", setting)
    return words + draft.write(node, inflect)
