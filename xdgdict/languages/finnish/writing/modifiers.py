"""Adjectives, determiners, numbers and adverbs."""

import re
from dataclasses import replace

from xdgdict.languages.finnish.conjugation import attribute
from xdgdict.languages.finnish.declension import Declension, compare_adverb, decline, declines
from xdgdict.languages.finnish.endings import in_person
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, WordList

_DEGREES = {"JJR": "comparative", "RBR": "comparative", "JJS": "superlative", "RBS": "superlative"}
_DEGREE_WORDS = {"more": "comparative", "most": "superlative"}
_INTENSIFIERS = Table("fi.intensifiers", str)
_NOT_INTENSIFIERS = WordList("fi.english-sentence-adverbs")
_VAGUE = WordList("fi.english-vague-adverbs")
_QUANTIFIERS = WordList("fi.english-quantifiers")
_AMOUNTS = WordList("fi.amounts")
_UNINFLECTED = WordList("fi.uninflected")
_FIGURE = re.compile(r"\d+|\d{1,3}(,\d{3})+|\d+\.\d+")


def degree_of(draft: Draft, node: Node) -> str | None:
    """A form with an entry of its own (BETTER) is translated by a compared word already."""
    for adverb in node.all("advmod") if node.pos in ("ADJ", "ADV") else ():
        if adverb.form in _DEGREE_WORDS and adverb.index < node.index:
            draft.skip(adverb)
            return _DEGREE_WORDS[adverb.form]
    has_its_entry = node.entry and node.entry.headword == node.form
    return None if has_its_entry else _DEGREES.get(node.tag)


def adjective_phrase(draft: Draft, node: Node, how: Declension, setting: Setting) -> Words:
    """One whose translation does not decline (myöhässä, viime) stays as it is."""
    graded = replace(how, degree=degree_of(draft, node), possessor=None)
    is_indefinite = node.relation == "amod" and node.head and node.head.having("a", "an")
    draft.doubt("what most means", graded.degree == "superlative" and is_indefinite)

    def inflect(lemma: str) -> str | None:
        if lemma in _UNINFLECTED or lemma.endswith("-"):
            return lemma
        if node.entry_pos == "verb":
            lemma = attribute(lemma, is_done=node.tag != "VBG") or lemma
        if declines(lemma, "ADJ"):
            return decline(lemma, "ADJ", graded)
        if graded.degree:
            return compare_adverb(lemma, graded.degree)
        return " ".join(in_person(word, setting.person) for word in lemma.split())

    is_fixed = node.translation in _UNINFLECTED or node.translation.endswith("-")
    is_fixed |= node.has_filled_slots and node.translation.endswith("an")  # ranskan kielioppi
    if node.relation == "amod" and not is_fixed:
        draft.doubt(
            "an attribute that is no adjective", not declines(node.translation or "x", "ADJ")
        )
        draft.doubt("an attribute that is no adjective", node.entry_pos in ("verb", "noun"))
    if node.form == "other":
        return draft.say(node, decline("muu" if how.plural else "toinen", "ADJ", graded))
    words = intensifiers(draft, node) + draft.write(node, inflect)
    for other in draft.left(node, "conj"):
        if other.pos == "ADJ" and not other.is_clause:
            is_unlike = node.governs.get("subj") != other.governs.get("subj")
            draft.doubt("a shared subject", is_unlike)
            words += conjunction(draft, other, setting)
            words += adjective_phrase(draft, other, how, setting)
    return words


def intensifiers(draft: Draft, node: Node) -> Words:
    """The adverbs that grade a word: very, too, how, enough."""
    words = []
    copula = node.child("cop")
    measures = [n for n in draft.left(node, "obl:unmarked") if n.form in ("a little", "a bit")]
    for adverb in draft.left(node, "advmod") + measures:
        is_next = all(c.index < adverb.index or c.index > node.index for c in node.all("nsubj"))
        is_next &= not (copula and adverb.index < copula.index < node.index)
        if adverb.form == "enough":
            words += draft.say(adverb, "tarpeeksi")
        elif adverb.index < node.index and is_next and adverb.form not in _NOT_INTENSIFIERS:
            fixed = _intensifier(adverb.form, node)
            draft.doubt("what just means", adverb.form == "just" and _is_denied(node))
            draft.doubt("two adverbs of degree", words or adverb.form in ("well", "right"))
            words += intensifiers(draft, adverb)
            words += draft.say(adverb, fixed) if fixed else draft.write(adverb)
    return words


def _intensifier(english: str, graded: Node) -> str | None:
    """The word that the context demands, in place of the entry's."""
    if english in ("very", "quite") and _is_denied(graded):
        return "kovin" if english == "very" else "aivan"
    if english == "very" and graded.translation in ("nälkä", "jano", "kiire"):
        return "kova"
    if english == "very" and graded.translation in ("hyvin", "hyvä", "paljon"):
        return "oikein"
    return _INTENSIFIERS.get(english)


def _is_denied(node: Node) -> bool:
    has_not = any(child.source_lemma == "not" for child in node.children)
    return has_not or bool(not node.is_clause and node.head and _is_denied(node.head))


def adverb_phrase(draft: Draft, node: Node, setting: Setting) -> Words:
    degree = degree_of(draft, node)

    def inflect(lemma: str) -> str | None:
        word = lemma.removeprefix("ei ") if setting.negative else lemma
        return compare_adverb(word, degree) if degree else in_person(word, setting.person)

    draft.doubt("an adverb with no entry", node.entry_pos not in ("adv", "part", "intj", "det"))
    if node.form == "really":
        is_softened = any(n.source_lemma == "not" and n.index < node.index for n in _siblings(node))
        return draft.say(node, "oikeastaan" if is_softened else "todella")
    if node.form == "even" or (node.form == "just" and _is_only(node)):
        return focus_word(draft, node, setting)
    is_chosen = node.has_filled_slots or (node.form == "much" and node.having("so", "too"))
    draft.doubt(f"what {node.form} means", node.form in _VAGUE and not is_chosen)
    forms = {word.form for word in node.root().descendants()}
    is_utmost = any(word.tag == "JJS" or word.form == "most" for word in node.root().descendants())
    is_open = setting.negative or setting.asking or is_utmost
    is_hardly_any = node.form == "hardly" and any(f.startswith(("any", "ever")) for f in forms)
    draft.doubt("ever or hardly", is_hardly_any or (node.form == "ever" and not is_open))
    draft.doubt("what just means", node.form == "just" and setting.negative)
    if node.form == "again" and node.head and node.head.tag == "VB":
        return draft.say(node, "uudelleen")
    if node.form == "yet" and setting.asking and not setting.negative:
        return draft.say(node, "jo")
    draft.doubt("a negative adverb", node.translation.startswith("ei ") and not setting.negative)
    return intensifiers(draft, node) + draft.write(node, inflect)


def _siblings(node: Node) -> list[Node]:
    return node.head.children if node.head else []


def _is_only(just: Node) -> bool:
    """As in "it is just a cold"."""
    noun = just.head
    return bool(noun and noun.pos == "NOUN" and noun.having("a", "an") and not noun.preposition)


def focus_word(draft: Draft, word: Node, setting: Setting) -> Words:
    if word.form == "even":
        return draft.say(word, "edes" if setting.negative or setting.asking else "jopa")
    if word.form == "also" and setting.negative:
        return draft.say(word, "myöskään")
    is_only = word.form == "only" or (word.form == "just" and _is_only(word))
    draft.doubt("what just means", word.form == "just" and word.head and word.head.having("like"))
    return draft.say(word, "vain") if is_only else draft.write(word)


def conjunction(draft: Draft, conjunct: Node, setting: Setting) -> Words:
    word = conjunct.child("cc")
    if word is None:
        return [","]
    is_denied = setting.negative and conjunct.head is not setting.subject
    if is_denied and word.form in ("or", "nor"):
        return draft.say(word, setting.negation + "kä")
    draft.doubt("a conjunction", word.form not in ("and", "or", "but") or is_denied)
    if word.form == "or":
        is_any = any(n.form.startswith(("any", "ever", "some")) for n in word.root().descendants())
        is_choice = setting.asking and not is_any
        is_chosen = setting.verb in ("haluta", "pitää", "ottaa", "maksaa") or word.root().child(
            "cop"
        )
        draft.doubt("tai or vai", is_choice and not is_chosen)
        return draft.say(word, "vai" if is_choice else "tai")
    return draft.write(word)


def quantifier_of(noun: Node) -> Node | None:
    return next((c for c in noun.all("amod", "det", "advmod") if c.form in _QUANTIFIERS), None)


def is_amount(word: Node) -> bool:
    return word.translation.rpartition(" ")[2] in _AMOUNTS


def amount(draft: Draft, noun: Node, case: str, setting: Setting) -> Words:
    """A word such as paljon or monta, which puts its noun in the partitive."""
    word = quantifier_of(noun)
    if word is None:
        return []
    is_direct = case in ("nominative", "accusative", "partitive")
    is_subject = noun is setting.subject and not setting.impersonal
    if word.form.endswith("many") and is_direct and (not is_subject or word.is_expression):
        draft.doubt("an amount as a subject", is_subject and word.form != "how many")
        words = word.translation if word.translation.endswith("monta") else "monta"
        return intensifiers(draft, word) + draft.say(word, words)[0].split()
    if is_amount(word):
        draft.doubt("an amount as a predicate", noun.is_clause)
        is_compared = any(other.form == "than" for other in noun.root().descendants())
        if word.form == "more" and not is_compared:
            return draft.say(word, "lisää")
        draft.doubt("an amount in a case", not is_direct or is_subject)
        draft.doubt(
            "little: small or not much", noun.tag == "NN" and noun.is_a("living", "artifact")
        )
        draft.skip(*word.all("det"))
        return intensifiers(draft, word) + draft.write(word)
    draft.doubt("an amount", word.form not in ("many", "a few", "several"))
    return []


def determiners(draft: Draft, noun: Node, how: Declension, setting: Setting) -> Words:
    words = []
    for word in draft.left(noun, "det", "det:predet"):
        if word.form in ("a", "an", "the"):
            draft.skip(word)
        elif word.form == "some" and how.plural and how.case != "partitive":
            words += draft.say(
                word, decline("joku" if how.case == "nominative" else "jokin", "PRON", how)
            )
        elif word.form in ("some", "any", "no"):
            # The partitive says as much.
            is_subject = noun is setting.subject and not setting.impersonal
            draft.skip(word)
            draft.doubt("some, any or no", how.case != "partitive" or is_subject)
            is_free = word.form == "any" and not (setting.negative or setting.asking)
            draft.doubt("any as free choice", is_free)
        elif word.form == "such" and noun.child("amod"):
            words += draft.say(word, "niin")
        elif word.translation in _UNINFLECTED:
            words += draft.write(word)
        else:
            is_counted = bool(noun.child("nummod")) and word.form in ("these", "those")
            is_direct = is_counted and how.case == "partitive" and not setting.negative
            agreeing = Declension("nominative" if is_direct else how.case, how.plural or is_counted)
            draft.doubt(
                f"no rule for {word.form}",
                word.form in ("such", "either", "neither", "half", "quite"),
            )
            draft.doubt("no rule for all", word.form == "all" and noun.having("a", "an"))
            is_alone = noun.head is None and not noun.is_clause and how.case == "nominative"
            draft.doubt(
                "an exclamation", word.form == "what" and not setting.asking and not is_alone
            )
            words += _agreeing(draft, word, agreeing)
    return words


def _agreeing(draft: Draft, word: Node, how: Declension) -> Words:
    draft.doubt("an amount", not declines(word.translation or "x", "PRON"))
    return draft.write(word, lambda lemma: decline(lemma, "PRON", how) or lemma)


def number(draft: Draft, node: Node, how: Declension) -> Words:
    """Figures stay as they are: the noun after them shows the case."""
    words = intensifiers(draft, node)
    draft.skip(*(article for article in node.all("det") if article.form == "a"))
    if node.form[0].isdigit():
        is_bare = node.relation != "nummod" and how.case != "nominative"
        draft.doubt("a figure", is_bare or not _FIGURE.fullmatch(node.form))
        return words + draft.write(node, lambda figure: figure.replace(",", " ").replace(".", ","))
    first = draft.left(node, "compound", "nummod")
    if first and node.form in ("hundred", "thousand") and how.case == "nominative":
        numeral_form = Declension("partitive")
    else:
        numeral_form = Declension(how.case)
        draft.doubt("a long number", first and not first[0].form.endswith("ty"))
    draft.doubt("a long number", len(first) > 1 or (first and first[0].form == "one"))
    parts = [word for part in first for word in number(draft, part, how)]
    parts += draft.write(node, lambda lemma: decline(lemma, "NUM", numeral_form))
    return [*words, "".join(parts)]
