"""All that stands before a full stop: a sentence or a fragment, and the words that open it."""

from xdgdict.languages.japanese.generation.meaning import (
    MOST_CONCEPTS,
    Concept,
    Lexeme,
    Meaning,
    Situation,
)
from xdgdict.languages.japanese.generation.roles import FIXED, MAIN
from xdgdict.languages.japanese.writing.complements import oblique
from xdgdict.languages.japanese.writing.draft import Draft, doubt, doubt_word
from xdgdict.languages.japanese.writing.measures import find_measures
from xdgdict.languages.japanese.writing.nouns import noun
from xdgdict.languages.japanese.writing.reshaping import take_tag_question
from xdgdict.languages.tree import SUBJECTS, Node, Tree
from xdgdict.lexicon.tables import Table

_OPENINGS = Table("ja.openings", str)
_POLITE, _PLAIN = Situation(style="polite"), Situation(style="plain")
NOTHING = (Lexeme("", ""),)


def utterance(draft: Draft, tree: Tree) -> list[Meaning]:
    """The parts that commas divide. The last is the main one."""
    doubt("so long a sentence", len(tree.words) > 2 * MOST_CONCEPTS)
    is_question = tree.is_question
    find_measures(draft, tree.words)
    words = [word for word in tree.words if word.relation != "absorbed"]
    root = words[0].root()
    is_tagged = is_question and take_tag_question(draft, root)
    draft.is_question = is_question and not is_tagged
    openings = [Meaning(opening) for opening in _openings(draft, root)]
    if root.is_clause or root.form in ("would like", "let's"):
        main = _sentence(draft, root, tree, is_tagged=is_tagged)
    else:
        main = Meaning(_fragment(draft, root, tree), _POLITE)
    doubt_leftovers(draft, words)
    doubt("so long a sentence", len(main.concepts) > MOST_CONCEPTS)
    return [*openings, main]


def doubt_leftovers(draft: Draft, words: list[Node]) -> None:
    for word in words:
        is_stop = word.relation == "punct" and not word.form.strip(".,?!")
        doubt_word(word, word not in draft.used and not is_stop)
    for word in draft.limited:
        doubt_word(word)


def _openings(draft: Draft, root: Node) -> list[Concept]:
    found = []
    for each in root.children:
        is_alone = all(child.relation == "punct" for child in each.children)
        is_first = each.index == 0 or each.relation == "discourse"
        is_aside = each.relation in ("discourse", "cc") or each.having(",") or root.having(",")
        if each.form in _OPENINGS and is_alone and is_first and is_aside:
            found.append(draft.worded(each, MAIN, _OPENINGS[each.form]))
        elif each.relation == "vocative" and each.pos == "PROPN":
            found.append(noun(draft, each, MAIN))
    return [draft.marked(each, FIXED) for each in found]


def _sentence(draft: Draft, root: Node, tree: Tree, *, is_tagged: bool) -> Meaning:
    has_subject = root.child(*SUBJECTS, "expl")
    verb = root.child("cop") or root
    doubt("a clause with no subject", not has_subject and (verb.tag != "VB" or draft.is_question))
    is_short = root.pos == "AUX" or root.source_lemma == "do"
    doubt("a short answer", is_short and not root.child("obj", "xcomp", "expl"))
    # A bare verb in lower case is something to look up, not a command.
    is_said = tree.stop or tree.words[0].text[0].isupper() or root.child("aux", "discourse", "cop")
    is_infinitive = (
        not has_subject
        and root.form != "let's"
        and not root.having("please", "me")
        and (draft.take_word(root, "to") or not is_said)
    )
    doubt("a single word", not has_subject and len(tree.words) == 1)
    asks = any(word.asks for word in root.descendants()) and root.question_word
    doubt("an exclamation", asks and not draft.is_question)
    doubt(
        "a suggestion with “why”",
        root.having("why") and root.having("not", "n't") and root.having("do"),
    )
    main = draft.clause(draft, root, MAIN, is_command=not has_subject and not is_infinitive)
    doubt("a request as a question", "request" in main.features and draft.is_question)
    main = draft.marked(main, *["question"] * draft.is_question, *["confirm"] * is_tagged)
    return Meaning(main, _PLAIN if is_infinitive else _POLITE)


def _fragment(draft: Draft, root: Node, tree: Tree) -> Concept:
    doubt("a phrase that is no sentence", draft.is_lenient or draft.is_question)
    if root.pos == "INTJ":
        return draft.marked(draft.concept(root, MAIN, draft.words(root)[:1]), FIXED)
    doubt("a single word", len(tree.words) == 1)
    if draft.take_word(root, "please", said="お願いします"):
        wish = (Lexeme("お願いします", "おねがいします"),)
        return Concept(
            MAIN, wish, features=frozenset([FIXED]), children=(noun(draft, root, "object"),)
        )
    # A fragment with a full stop is mostly a sentence that was misread.
    doubt("a phrase that is no sentence", tree.stop and len(tree.words) > 5)
    if root.preposition:
        parts = [oblique(draft, root, None, {})]
        parts += [
            oblique(draft, each, None, {}) for each in draft.take(root, "nmod") if each.preposition
        ]
    else:
        parts = [noun(draft, root, "of", ("",))]
    return Concept(MAIN, NOTHING, features=frozenset([FIXED]), children=tuple(parts))
