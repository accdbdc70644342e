"""The determiners and adjectives before a noun."""

from collections.abc import Iterator
from dataclasses import replace

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.writing.degrees import degrees
from xdgdict.languages.japanese.writing.draft import Draft, doubt, doubt_word
from xdgdict.languages.japanese.writing.measures import (
    HOW_MANY,
    counted,
    counter_of,
    ordinal_of,
)
from xdgdict.languages.japanese.writing.noun_words import pointing
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, WordList

DETERMINERS = Table("ja.english-determiners", lambda *cells: cells)
_HARD_ADJECTIVES = WordList("ja.english-hard-adjectives")


def determiner(draft: Draft, word: Node, node: Node) -> Iterator[Concept]:
    japanese, role = DETERMINERS[word.form]
    clause = node.head
    is_negated = bool(clause and clause.having("not", "n't"))
    if is_negated and word.form in ("many", "much") and not word.children:
        doubt_word(word, node.relation != "obj" and not (clause and clause.is_existential))
        japanese = "あまり"
    doubt_word(word, is_negated and word.form in ("all", "every", "both", "most"))
    doubt_word(word, word.form == "both" and node.child("nmod:poss"))
    doubt_word(word, word.form in ("much", "many") and clause and clause.having("never"))
    doubt_word(word, word.form == "much" and node.child("cop"))
    doubt_word(word, word.children and not word.having("so", "very"))
    draft.take_word(word, "so", "very")
    is_statement = word.form == "any" and not (is_negated or draft.is_question)
    doubt_word(
        word,
        is_statement
        or (
            word.form == "some"
            and node.relation == "nsubj"
            and not (clause and clause.is_existential)
        ),
    )
    doubt("an exclamation", word.form == "what" and node.having("a", "an"))
    doubt_word(
        word, node.is_a("time") and word.form in ("all", "every", "some", "any", "most", "many")
    )
    if role == "count":
        draft.settle(word)
        counter = counter_of(node)
        count = counted(HOW_MANY, counter)
        yield draft.concept(
            word,
            "amount",
            (Lexeme(count.lemma + japanese.strip("-"), count.reading + japanese.strip("-")),),
        )
    elif japanese in ("この", "その"):
        draft.settle(word)
        draft.prefer(word, japanese)
        yield draft.concept(word, role, pointing(draft, japanese))
    elif japanese != "-":
        yield draft.worded(word, role, japanese)
    else:
        draft.settle(word)


def qualities(draft: Draft, node: Node, head: Node) -> Iterator[Concept]:
    if (number := ordinal_of(node)) and node.form != "first":
        draft.settle(node)
        counter = "等" if head.source_lemma == "prize" else "番目"
        doubt_word(node, head.is_a("time"))
        link = "" if counter == "等" else "の"  # 二等賞
        yield draft.concept(node, "of", (counted(number, counter),), particles=(link,))
        return
    doubt_word(node, node.translation.removesuffix("の") == head.translation)
    is_small = node.form == "little" and head.is_a("living", "artifact")
    doubt_word(node, node.form in _HARD_ADJECTIVES and not is_small)
    doubt(f"“{node.form}” before a noun", node.entry_pos != "adj" or not node.lemmas)
    is_people = node.translation.endswith("人の")
    if (
        is_people != (head.is_a("people") and head.translation != "人")
        and node.text[0].isupper()
        and node.index
    ):
        found = is_people and draft.prefer(node, node.translation[:-2] + "の")
        doubt_word(node, is_people and not found)
    below = list(degrees(draft, node))
    words = draft.words(node)
    if words[0].kind in (Kind.ADJECTIVE, Kind.COPULA):
        yield draft.concept(node, "quality", words, below)
    elif node.translation.endswith("の"):
        yield draft.concept(node, "of", draft.words(node, "の"), below)
    else:
        is_finished = words[0].is_verb or node.translation.endswith(("た", "だ", "る", "ない"))
        doubt(f"“{node.form}” before a noun", not is_finished or draft.is_lenient)
        yield draft.concept(node, "of", (replace(words[0], kind=None),), below, ("",))
    for other in draft.take(node, "conj"):
        doubt("a list", other.child("cc") and not draft.take_word(other, "and"))
        yield from qualities(draft, other, head)
