"""Noun phrases: a noun in its case and number, and the words that agree with it."""

from dataclasses import replace

from xdgdict.languages.finnish.declension import PERSONS, Declension, decline, is_plural
from xdgdict.languages.finnish.lexemes import is_listed
from xdgdict.languages.finnish.places import local_case
from xdgdict.languages.finnish.writing import modifiers, pronouns
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words
from xdgdict.languages.finnish.writing.moments import moment_phrase
from xdgdict.languages.finnish.writing.pronouns import is_plural_in_english, pronoun
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

# The case of a whole object: an ending of its own for persons, else genitive or nominative.
TOTAL = "accusative"

_POSSESSIVES = ("mine", "yours", "hers", "ours", "theirs", "his", "whose")
_FINNISH_POS = {"PRON": "PRON", "DET": "PRON", "NUM": "NUM", "PROPN": "PROPN", "ADJ": "ADJ"}
# As the first part of a compound, these stay in the nominative: rautapallo, kesätyö.
_UNCHANGED_PARTS = ("substance", "food", "sport", "season")
_AILMENTS = WordList("fi.partitive-ailments")
_FOCUS = ("only", "just", "even", "also", "almost")


def noun_phrase(
    draft: Draft, node: Node, case: str, setting: Setting, *, is_place: bool = False
) -> Words:
    """With `is_place`, a noun that takes the outer local cases gets them."""
    words = _single(draft, node, case, setting, is_place)
    for other in draft.left(node, "conj"):
        if not other.is_clause and not (other.preposition and not node.preposition):
            draft.doubt("another preposition", other.preposition)
            other_case = (
                object_case(other, setting) if node.relation == "obj" and case == TOTAL else case
            )
            words += modifiers.conjunction(draft, other, setting)
            words += _single(draft, other, other_case, setting, is_place)
    return words


def object_case(node: Node, setting: Setting) -> str:
    """An object is partitive if it is denied, unfinished, or an open amount."""
    is_counted = pronouns.numeral_of(node) and not setting.negative
    is_whole = setting.verb in ("aloittaa", "lopettaa", "menettää", "voittaa")
    is_whole |= node.head is not None and node.head.governs.get("obj") == TOTAL
    is_open = is_open_amount(node) and not (is_whole and node.tag == "NN")
    # onko halvempaa
    is_open |= node.source_lemma == "one" and setting.asking and setting.verb == "olla"
    is_open |= node.translation in _AILMENTS and setting.verb == "olla" and not node.child("amod")
    is_partial = setting.negative or (setting.ongoing and not is_counted) or is_open
    return "partitive" if is_partial else TOTAL


def is_open_amount(node: Node) -> bool:
    """English shows it by leaving out the article: coffee, books, some water."""
    if pronoun(node) in pronouns.INDEFINITE or (node.is_a("language") and not node.children):
        return True
    is_common = node.pos == "NOUN" or (
        node.tag == "NNPS" and node.is_a("people") and not node.is_kept
    )
    if not is_common or node.child("nummod") or _owner_of(node) or pronoun(node):
        return False
    if node.form == "a share":
        return False
    if node.having("what kind of") or (
        node.having("what") and node.relation == "obj" and not node.child("amod")
    ):
        return node.tag == "NNS" or node.is_a("mass", "substance")
    if node.relation == "conj" and node.head and node.head.having("the") and not node.child("det"):
        return False
    determiners = [d for d in node.all("det", "det:predet") if d.form not in ("some", "any", "no")]
    is_set = node.tag == "NNS" and (node.is_a("set") or pronouns.has_plural_lemma(node))
    is_set |= node.is_a("hair") and bool(node.child("amod"))
    return not determiners and not modifiers.quantifier_of(node) and not is_set


def _owner_of(node: Node) -> Node | None:
    """In "my brother and sister", both are mine."""
    is_sharing = node.relation == "conj" and node.pos == "NOUN" and not node.child("det", "nummod")
    shared = node.head.child("nmod:poss") if is_sharing and node.head else None
    of_mine = (n for n in node.all("nmod") if n.form in _POSSESSIVES and n.having("of"))
    return node.child("nmod:poss") or next(of_mine, shared)


def _single(draft: Draft, node: Node, case: str, setting: Setting, is_place: bool) -> Words:
    focus = [a for a in draft.left(node, "advmod") if a.form in _FOCUS and not node.is_clause]
    words = [word for adverb in focus for word in modifiers.focus_word(draft, adverb, setting)]
    if node in draft.moments:
        draft.doubt("a figure", case != "nominative")
        return moment_phrase(draft, node)
    if node.form in ("each other", "one another"):
        reciprocal = Declension("nominative" if case == TOTAL else case, True, None, setting.person)
        words += draft.say(node, decline("toinen", "NOUN", reciprocal))
    elif node.entry_pos in ("adv", "det", "adj") and (
        modifiers.is_amount(node) or node.form == "how many"
    ):
        draft.doubt(
            "an amount in a case", case not in (TOTAL, "partitive") or node.relation != "obj"
        )
        words += modifiers.intensifiers(draft, node) + draft.write(node)
    elif node.form == "which" and not pronoun(node) and not node.children and case == "nominative":
        is_of_two = node.head and (node.head.tag == "JJR" or node.head.having("more"))
        words += draft.say(node, "kumpi" if is_of_two else "mikä")
    elif pronoun(node):
        words += _pronoun(draft, node, case, setting)
    else:
        words += _noun(draft, node, case, setting, is_place)
    if draft.left(node, "appos", "flat", "nummod", "nmod", "acl"):
        words += draft.attributes(draft, node, case, setting)
    for clause in draft.left(node, "acl:relcl"):
        has_pronoun = any(pronouns.antecedent(child) for child in clause.children)
        is_thing = node.pos in ("NOUN", "PROPN") or pronoun(node) in (
            "se",
            "kaikki",
            "joku",
            "jokin",
        )
        is_thing |= pronoun(node) in ("mikään", "kukaan")
        draft.doubt("a relative clause", not has_pronoun or not is_thing)
        words += [",", *draft.clause(draft, clause), ","]
    return words


def _pronoun(draft: Draft, node: Node, case: str, setting: Setting) -> Words:
    lemma = pronoun(node) or ""
    if node.form.startswith("any"):
        draft.doubt("any as free choice", not (setting.negative or setting.asking))
    draft.doubt("some in a denial", node.form.startswith("some") and setting.negative)
    draft.doubt("an owner of nothing", node.form in ("my", "your", "its", "our", "their"))
    if node.form in _POSSESSIVES:
        draft.doubt(
            "a possessive as a noun", not node.child("cop") and node.relation != "nmod:poss"
        )
        case = "genitive"
    plural = is_plural_in_english(node)
    if pronouns.is_reflexive(node):
        # The suffix hides the ending of a total object: itsensä.
        reflexive_case = "genitive" if case == TOTAL else case
        how = Declension(reflexive_case, possessor=setting.person)
        return draft.say(node, decline("itse", "PRON", how))
    if case == TOTAL and lemma not in (*PERSONS, "kuka", "kukaan"):
        case = "nominative" if plural or setting.impersonal else "genitive"
    how = Declension("partitive" if (lemma, case) == ("kukaan", TOTAL) else case, plural)
    words = draft.say(node, decline(lemma, "PRON", how))
    for adjective in draft.left(node, "amod"):
        draft.doubt("the case of something + adjective", case == "nominative")
        words += modifiers.adjective_phrase(draft, adjective, how, setting)
    if (other := node.having("else")) and other not in draft.used:
        words += draft.say(other, decline("muu", "PRON", how))
    return words


def _noun(draft: Draft, node: Node, case: str, setting: Setting, is_place: bool) -> Words:
    pos = _FINNISH_POS.get(node.pos, "NOUN")
    numeral, quantifier = pronouns.numeral_of(node), modifiers.quantifier_of(node)
    owner, possessor = _possessor(draft, node, setting)
    is_direct = case in ("nominative", TOTAL)
    is_stand_in = node.source_lemma == "one" and not node.child("nmod")
    # The adjective or the determiner is enough: punainen, tämä.
    is_unsaid = is_stand_in and (
        node.child("amod") or node.having("this", "that", "which", "another")
    )
    is_pronoun = is_stand_in or (pos == "PRON" and node.form not in ("that", "those", "both"))
    draft.doubt(f"no rule for {node.form}", is_pronoun and not is_unsaid)
    is_nominal = node.is_a("language") or (node.form == "many" and node.child("nmod"))
    draft.doubt(
        f"no rule for {node.form}", node.entry_pos in ("adv", "adj", "intj") and not is_nominal
    )
    plural = is_plural_in_english(node) or (is_stand_in and node.tag == "NNS")
    amount = modifiers.amount(draft, node, case, setting)
    if amount:
        case, plural = "partitive", plural and amount[-1] != "monta"
    elif numeral or (quantifier and quantifier.translation == "muutama"):
        plural = False
        draft.doubt("counting a plural", numeral and pronouns.has_plural_lemma(node))

    def declension(lemma: str) -> Declension:
        is_several = plural or is_plural(lemma, pos)
        lemma_case = local_case(lemma, case) if is_place else case
        if numeral and is_direct:
            lemma_case = "partitive"
        elif case == TOTAL:
            is_bare = is_several or setting.impersonal or (pos == "NUM" and lemma != "yksi")
            lemma_case = "nominative" if is_bare else "genitive"
        return Declension(lemma_case, is_several, modifiers.degree_of(draft, node), possessor)

    how = replace(declension(node.translation or "x"), possessor=None, degree=None)
    counting = Declension() if is_direct else how
    before = modifiers.determiners(draft, node, how, setting) + amount + owner
    for child in draft.left(node, "nummod", "amod", "compound"):
        if child.relation == "amod" or (child.entry_pos == "adj" and node.pos == "NOUN"):
            before += modifiers.adjective_phrase(draft, child, how, setting)
        elif child.relation == "nummod" and (child.index < node.index or node.tag == "$"):
            before += modifiers.number(draft, child, counting if child is numeral else how)
    genitive, after = _of_phrase(draft, node, setting)
    if is_unsaid:
        draft.skip(node)
        return genitive + before + after
    if node.pos == "NUM":
        return before + modifiers.number(draft, node, how) + after
    if node.pos == "PROPN" and (parts := draft.left(node, "flat", "compound")):
        return genitive + before + _name(draft, [node, *parts], how) + after
    head = draft.write(node, lambda lemma: decline(lemma, pos, declension(lemma)))
    return genitive + _joined(before + _compounded(draft, node, head)) + after


def _joined(words: Words) -> Words:
    """A translation such as lempi- is the first part of a compound."""
    if len(words) > 1 and words[-2].endswith("-"):
        first, last = words[-2], words[-1]
        is_clash = first[-2:-1] == last[:1] and last[:1] in set("aeiouyäö")
        return [*words[:-2], first + last if is_clash else first[:-1] + last]
    return words


def listed_starts(part: Node, noun: Node) -> list[str]:
    """The forms in which omorfi has `part` joined to the noun."""
    starts = [part.translation, decline(part.translation or "x", "NOUN", Declension("genitive"))]
    return [s for s in starts if s and is_listed(s.lower() + noun.translation, "NOUN")]


def _compounded(draft: Draft, node: Node, head: Words) -> Words:
    """Finnish writes "coffee cup" as one word; omorfi's list says in which way."""
    for part in draft.left(node, "compound")[-1:]:
        known = listed_starts(part, node)
        if not known and part.is_a(*_UNCHANGED_PARTS) and not part.translation.endswith("nen"):
            known = [part.translation] if " " not in part.translation + head[0] else []
        if part.translation and len(known) == 1 and not part.children:
            draft.written.append(part)
            return _joined([draft.say(part, known[0])[0].lower() + "-", head[0]])
        draft.doubt("a compound with no entry")
        return draft.write(part) + head
    return head


def _name(draft: Draft, parts: list[Node], how: Declension) -> Words:
    """Only the last word of a name declines."""
    *first, last = sorted(parts, key=lambda part: part.index)
    draft.doubt("a name of common words", not last.is_kept)
    draft.doubt("a name of common words", any(not (p.is_kept or p.is_a("people")) for p in first))
    words = [word for part in first for word in draft.write(part)]
    return words + draft.write(last, lambda lemma: decline(lemma, "PROPN", how))


def _possessor(draft: Draft, node: Node, setting: Setting) -> tuple[Words, str | None]:
    """The owner's words, and the person of the suffix that the noun takes."""
    owner = _owner_of(node)
    if owner is None:
        return [], None
    lemma = pronoun(owner)
    if owner.head is not node:
        return [], PERSONS.get(lemma or "")
    draft.skip(owner.having("of"))
    if lemma not in (*PERSONS, "se", "ne"):
        draft.skip(*owner.all("case"))
        return noun_phrase(draft, owner, "genitive", setting), None
    if lemma == "sinä" and setting.person == "PL2":
        lemma = "te"
    words = draft.say(owner, decline(lemma, "PRON", Declension("genitive")))
    person = PERSONS.get(lemma, "SG3")
    if not person.endswith("3") or pronouns.refers_to_subject(draft, owner, setting):
        return [], person
    return words, person if lemma in PERSONS else None


def _of_phrase(draft: Draft, node: Node, setting: Setting) -> tuple[Words, Words]:
    """What "of", or a preposition that the noun governs, puts before it and after it."""
    for noun in draft.left(node, "nmod"):
        preposition = noun.preposition
        marker = node.governs.get(preposition.form) if preposition else None
        is_best = any(adjective.tag == "JJS" for adjective in node.all("amod"))
        if preposition and preposition.form == "in" and is_best and noun.is_a("place", "group"):
            marker = "genitive"  # maailman paras
        if preposition is None or not (marker or preposition.form == "of"):
            continue
        is_definite = noun.pos in ("PROPN", "PRON") or noun.having("the", "this", "that")
        is_definite = is_definite or noun.child("nmod:poss")
        if node.pos in ("NUM", "PRON", "DET", "ADJ"):
            draft.doubt("a share", node.form not in ("one", "two", "three", "many"))
            marker = "elative"
        elif not marker and node.is_a("portion") and not is_definite:
            marker = "partitive"
        draft.skip(preposition)
        case, *postposition = (marker or "genitive").split()
        words = noun_phrase(draft, noun, case, setting) + postposition
        if case != "genitive" or postposition:
            return [], words
        is_owned = (
            is_definite and (node.having("the") or node.is_a("people")) and noun.pos != "PRON"
        )
        draft.doubt("what of means", not marker and not is_owned)
        return words, []
    return [], []
