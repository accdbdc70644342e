"""Persons, and the pronouns whose Finnish word the grammar chooses."""

from xdgdict.languages.finnish.declension import PERSONS, is_plural
from xdgdict.languages.finnish.lexemes import listed
from xdgdict.languages.finnish.writing.draft import Draft, Setting
from xdgdict.languages.tree import SUBJECTS, Node
from xdgdict.lexicon.tables import Table

_FINNISH = Table("fi.pronouns", str)
_PLURAL = ("these", "those", "everyone", "everybody", "both", "many", "several")
_PLURAL_IN_SENSE = ("people", "children", "men", "women", "sheep", "fish", "deer", "teeth", "feet")
NEGATIVE = ("never", "nothing", "nobody", "no one", "nowhere", "none", "no longer", "not")
INDEFINITE = ("jokin", "mikään", "mikä")


def pronoun(node: Node) -> str | None:
    """The Finnish pronoun for a word, if it is one whose choice is a matter of grammar."""
    if noun := antecedent(node):
        return "mikä" if noun.form.endswith("thing") or noun.form in ("it", "all") else "joka"
    if node.form not in _FINNISH or not (node.pos in ("PRON", "DET") or node.is_expression):
        return None
    finnish = _FINNISH[node.form]
    if finnish == "sinä" and _addresses_several(node):
        return "te"
    return "ne" if finnish == "he" and _means_things(node) else finnish


def antecedent(node: Node) -> Node | None:
    clause = node.head
    is_relative = node.form in ("who", "whom", "which", "that") and node.pos == "PRON"
    is_relative |= node.form == "where" and bool(
        clause and clause.head and clause.head.is_a("place")
    )
    if is_relative and clause and clause.relation == "acl:relcl" and node.index < clause.index:
        return clause.head
    return None


def is_personal(node: Node) -> bool:
    return pronoun(node) in PERSONS


def is_reflexive(node: Node) -> bool:
    return node.pos == "PRON" and node.form.endswith(("self", "selves"))


def is_plural_in_english(node: Node) -> bool:
    """An entry for a plural form (NEWS, GLASSES) has its number in its translation."""
    if noun := antecedent(node):
        return is_plural_in_english(noun) or has_plural_lemma(noun)
    if (node.form, node.translation) == ("news", "uutinen"):
        return True
    if node.form in _PLURAL or pronoun(node) in ("me", "te", "he", "ne"):
        return True
    if node.tag not in ("NNS", "NNPS") or node.is_kept:
        return False
    headword = node.entry.headword if node.entry else ""
    return node.form in _PLURAL_IN_SENSE or not headword.endswith(node.word_form)


def has_plural_lemma(node: Node) -> bool:
    return node.pos in ("NOUN", "PROPN") and bool(node.translation) and is_plural(node.translation)


def numeral_of(node: Node) -> Node | None:
    """The number, other than one, that counts a noun."""
    counts = (
        n
        for n in node.all("nummod")
        if (n.index < node.index or node.tag == "$") and n.form not in ("one", "1")
    )
    return next(counts, None)


def person_of(subject: Node) -> str:
    """The person of the verb: "you and I" is PL1, and a counted subject is singular."""
    together = [subject, *(c for c in subject.all("conj") if not c.is_clause)]
    persons = [PERSONS.get(pronoun(node) or "", "SG3") for node in together]
    if len(together) > 1 and not together[-1].having("or"):
        return "PL" + min(person[-1] for person in persons)
    if is_personal(subject):
        return persons[0]
    is_several = is_plural_in_english(subject) or has_plural_lemma(subject)
    is_counted = numeral_of(subject) or subject.having("how many")
    return "PL3" if is_several and not is_counted else "SG3"


def refers_to_subject(draft: Draft, possessor: Node, setting: Setting) -> bool:
    """Whether "his" or "their" is the subject's own, which Finnish shows by a suffix alone."""
    subject = setting.subject
    is_predicate = possessor.head and possessor.head.child("cop") and not possessor.head.preposition
    if subject is None or is_predicate or possessor in subject.descendants():
        return False
    if possessor.form in ("their", "its"):
        is_same = setting.person == ("PL3" if possessor.form == "their" else "SG3")
        is_open = possessor.form == "their" and subject.pos != "PRON" and setting.verb == "olla"
        draft.doubt("whose it is", is_same and is_open)
        return is_same and not (possessor.form == "its" and subject.is_a("people"))
    if setting.person != "SG3" or subject.form in ("it", "this", "that", "what"):
        return False
    sex = _sex(subject)
    draft.doubt("whose it is", sex is None and subject.is_a("people", "animal"))
    return sex == possessor.form or (sex is None and subject.is_a("people", "animal"))


def _sex(node: Node) -> str | None:
    """As the possessive that goes with it."""
    tags = "".join(x.tags for x in listed(node.translation)) if node.is_kept else ""
    is_male = node.form in ("he", "him") or node.is_a("man") or "[SEM=MALE]" in tags
    is_female = node.form in ("she", "her") or node.is_a("woman") or "[SEM=FEMALE]" in tags
    return None if is_male == is_female else "his" if is_male else "her"


def _addresses_several(node: Node) -> bool:
    clause = node.head
    if node.having("all", "both", "two"):
        return True
    if clause is None or node.relation not in SUBJECTS:
        return False
    is_said_of_several = clause.child("cop") and clause.tag == "NNS" and not clause.preposition
    return bool(is_said_of_several or clause.having("yourselves", "both"))


def _means_things(node: Node) -> bool:
    """ "They" follows a plural before it, or the noun that is said of it."""
    clause = node.head
    is_predicated = clause and clause.child("cop") and node.relation in SUBJECTS
    if clause and is_predicated and clause.pos == "NOUN" and not clause.preposition:
        return not clause.is_a("people")
    before = [n for n in node.root().descendants() if n.tag == "NNS" and n.index < node.index]
    return bool(before) and not any(noun.is_a("people") for noun in before)
