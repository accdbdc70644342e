"""Finite clauses: the subject's case, the verb's person, and the order of the words."""

from dataclasses import replace

from xdgdict.languages.finnish.conjugation import PASSIVE
from xdgdict.languages.word_sets import word_set
from xdgdict.tasks.lookup.finnish.adverbials import marked
from xdgdict.tasks.lookup.finnish.complements import Piece, infinitive_clause, pieces
from xdgdict.tasks.lookup.finnish.draft import Draft, Setting, Words
from xdgdict.tasks.lookup.finnish.nouns import TOTAL, noun_phrase
from xdgdict.tasks.lookup.finnish.predicates import Predicate, predicate_of
from xdgdict.tasks.lookup.finnish.pronouns import is_personal, person_of, pronoun
from xdgdict.tasks.lookup.finnish.reshaping import question_word, reshape
from xdgdict.tasks.lookup.finnish.tree import AUXILIARIES, SUBJECTS, Node
from xdgdict.tasks.lookup.finnish.verbal_nouns import verbal_noun
from xdgdict.tasks.lookup.finnish.verbs import finite_verbs

# Wherever English has these, Finnish has them right after the first verb.
_NEAR_THE_VERB = ("myös", "myöskään", "vielä", "jo", "enää", "koskaan", "aina", "usein")
_CONJUNCTIONS = word_set(
    """if when because although though while before after until unless as_soon_as even_if
    even_though"""
)
_INTERJECTIONS = ("yes", "no", "sorry", "hello", "hi", "hey", "thanks", "thank you", "excuse me")


def clause(draft: Draft, head: Node, shared: tuple[Predicate, Setting] | None = None) -> Words:
    """`shared` is the clause before "and", whose subject this one has too."""
    is_exhortation = reshape(draft, head)
    draft.doubt("a greeting in a clause", head.entry_pos == "intj")
    subject = head.child(*SUBJECTS)
    opening = _opening(draft, head)
    is_polar = _is_polar(draft, head)
    asking = is_polar or bool(question_word(head))
    draft.is_question |= asking and head.head is None
    predicate = predicate_of(draft, head, asking=asking)
    if head.relation == "ccomp" and head.having("to") and subject:
        # haluan, että tulet; halusin, että tulisit
        main = head.head
        is_distant = main and (main.tag == "VBD" or main.having("did", "would", "'d"))
        predicate.tense = "conditional" if is_distant else "present"
        draft.skip(head.having("to"))
    person = person_of(subject) if subject and not subject.is_clause else "SG3"
    if shared and subject is None:
        subject, person = _share(draft, predicate, *shared)
    elif is_exhortation:
        person = "PL1"
    elif subject is None:
        person = _command(draft, predicate)
    is_passive = predicate.passive or is_exhortation
    is_personal_verb = predicate.subject_case == "nominative" and not _is_existential(head)
    is_personal_verb &= not (subject and subject.is_clause)
    setting = Setting(
        verb=predicate.lemma.partition(" ")[0],
        subject=subject,
        person=person,
        negative=predicate.negative,
        asking=asking,
        impersonal=is_passive or not is_personal_verb or predicate.tense == "imperative",
        ongoing=predicate.ongoing,
    )
    agreed = PASSIVE if is_passive else person if is_personal_verb else "SG3"
    verbs = finite_verbs(draft, predicate, agreed, setting, is_polar=is_polar)
    opening += _politeness(draft, predicate, asking)
    subject_words, last = _subject(draft, predicate, setting)
    placed = sorted([*pieces(draft, predicate, setting), *last], key=lambda piece: piece.place)
    words = _ordered(draft, predicate, subject_words, verbs, placed, is_polar)
    before, after = _attached(draft, predicate, setting)
    return [*opening, *before, *words, *after]


def _is_existential(head: Node) -> bool:
    return any(word.form == "there" for word in head.all("expl"))


def _is_polar(draft: Draft, head: Node) -> bool:
    """A yes-or-no question, direct or indirect."""
    if head.relation == "ccomp" and (whether := head.having("if", "whether")):
        draft.skip(whether)
        draft.doubt("if: a question or a condition", head.head and head.head.child("cop"))
        return True
    subject = head.child("expl", *SUBJECTS)
    verbs = head.all(*AUXILIARIES) or ([head] if head.english == "be" else [])
    is_inverted = subject and verbs and verbs[0].index < subject.index
    if not is_inverted or question_word(head) or (subject and subject.relation == "csubj"):
        return False
    draft.doubt("an inversion that is no question", head.head or head.index < verbs[0].index)
    return True


def _share(
    draft: Draft, predicate: Predicate, first: Predicate, setting: Setting
) -> tuple[Node | None, str]:
    if not predicate.head.all("aux") and predicate.verb.tag in ("VB", "VBG", "VBN", "VBP"):
        draft.doubt("a shared auxiliary", first.modal or first.negative or first.passive)
        predicate.tense, predicate.perfect = first.tense, first.perfect
    elif first.tense == "imperative":
        predicate.tense = first.tense
    draft.doubt("a shared subject", predicate.subject_case != first.subject_case)
    draft.doubt(
        "a shared object",
        predicate.head.child("obj") and predicate.head.index == first.head.index + 2,
    )
    return setting.subject, setting.person


def _command(draft: Draft, predicate: Predicate) -> str:
    head = predicate.head
    is_command = predicate.verb.tag in ("VB", "VBP") and not (predicate.modal or predicate.perfect)
    is_command &= all(word.english == "do" for word in head.all("aux"))
    if not is_command or head.relation not in ("root", "conj", "parataxis"):
        draft.doubt("a clause with no subject", not any(it.form == "it" for it in head.all("expl")))
        return "SG3"
    predicate.tense = "imperative"
    draft.doubt("a command", "subj" in head.governs or predicate.passive or head.having("?"))
    draft.doubt("a command", predicate.lemma in ("saada", "päästä") or head.english == "see")
    return "PL2" if head.having("yourselves") else "SG2"


def _subject(draft: Draft, predicate: Predicate, setting: Setting) -> tuple[Words, list[Piece]]:
    """The words before the verb, and a subject that comes after it."""
    head = predicate.head
    draft.skip(*head.all("expl"))
    subject = head.child(*SUBJECTS)
    if subject is None:
        return [], []
    if subject.is_clause:
        if subject.child("nsubj"):
            draft.doubt("a clause as a subject", not head.child("expl"))
            return [], [Piece(subject.index, [",", "että", *clause(draft, subject)], subject)]
        if subject.index > head.index:
            doing = replace(setting, subject=None, negative=False, impersonal=True)
            return [], infinitive_clause(draft, subject, "infinitive", doing)
        return verbal_noun(draft, subject, "nominative", setting), []
    if _is_existential(head):
        return [], [Piece(subject.index, marked(draft, subject, TOTAL, setting), subject)]
    if predicate.passive:
        draft.doubt("a passive with an object", head.child("obj", "xcomp"))
        return marked(draft, subject, head.governs.get("obj", TOTAL), setting), []
    case = predicate.subject_case
    if case == "adessive" and head.english == "have" and not subject.is_a("people", "animal"):
        draft.doubt("what a thing has", subject.pos != "PROPN")
    if pronoun(subject) in ("mikä", "jokin", "mikään") and setting.verb == "tapahtua":
        case = "partitive"
    words = (
        marked(draft, subject, case, setting)
        if " " in case
        else noun_phrase(draft, subject, case, setting)
    )
    # The verb's ending is enough, except at the start of a statement.
    is_shown = case == "nominative" and len(words) == 1 and setting.person[-1] in "12"
    is_dropped = (
        is_shown and is_personal(subject) and (setting.asking or head.head or _follows_clause(head))
    )
    is_dropped = is_dropped and not head.having("too", "also", "either")
    return [] if is_dropped else words, []


def _follows_clause(head: Node) -> bool:
    return any(other.index < head.index for other in head.all("advcl"))


def _ordered(
    draft: Draft,
    predicate: Predicate,
    subject: Words,
    verbs: Words,
    placed: list[Piece],
    is_polar: bool,
) -> Words:
    head = predicate.head
    core = [predicate.verb, *head.all("expl", *AUXILIARIES, *SUBJECTS)]
    start = 0 if predicate.tense == "imperative" else min(node.index for node in core)
    fronted = [piece for piece in placed if piece.place < start]
    rest = [piece for piece in placed if piece.place >= start]
    near = [piece for piece in rest if _is_near_the_verb(piece, predicate)]
    rest = [piece for piece in rest if piece not in near]
    if not subject and not fronted and head.child("expl") and not head.child("csubj"):
        # Finnish opens with the place or the time: pöydällä on kirja.
        scene = [p for p in rest if p.node.relation.startswith(("obl", "advmod"))][:1]
        draft.doubt("there is, with no place", _is_existential(head) and not scene)
        subject = [word for piece in scene for word in piece.words]
        rest = [piece for piece in rest if piece not in scene]
    draft.doubt(
        "a fronted object",
        any(p.node.relation == "obj" for p in fronted)
        and not question_word(head)
        and head.relation != "acl:relcl",
    )
    adverbs = [word for piece in near for word in piece.words]
    is_long = len(subject) > 2 and head.form in ("what", "who", "where")
    if is_long:
        subject, rest = [], [Piece(0, subject, head), *rest]
    # en ole koskaan, but en koskaan syö
    split = (
        2 if predicate.negative and (predicate.perfect or predicate.lemma.startswith("olla")) else 1
    )
    if is_polar:
        middle = [*verbs[:1], *subject, *verbs[1:split], *adverbs, *verbs[split:]]
    else:
        middle = [*subject, *verbs[:split], *adverbs, *verbs[split:]]
    first, last = ([word for piece in part for word in piece.words] for part in (fronted, rest))
    return [*first, *middle, *last]


def _is_near_the_verb(piece: Piece, predicate: Predicate) -> bool:
    node = piece.node
    if node.relation != "advmod" or node is predicate.head:
        return False
    return node.index < predicate.head.index or piece.words[-1] in _NEAR_THE_VERB


def _opening(draft: Draft, head: Node) -> Words:
    """An interjection, and the conjunction that the clause starts with."""
    words = []
    for word in draft.left(head, "discourse", "vocative"):
        if word.index < head.index and (word.form in _INTERJECTIONS or word.is_kept):
            words += [*draft.write(word), ","]
    for word in draft.left(head, "cc", "mark", "advmod"):
        if word.relation == "cc":
            draft.doubt(
                "a conjunction",
                word.form not in ("and", "but")
                or (word.form == "and" and head.having("not", "n't", "never")),
            )
            words += draft.write(word)
        elif word.form == "that" and word.relation == "mark":
            draft.doubt("that", head.relation not in ("ccomp", "csubj"))
            draft.say(word, "että")
        elif head.relation == "advcl" and word.form in _CONJUNCTIONS:
            words += draft.say(word, "kun") if word.form == "when" else draft.write(word)
        elif word.form == "when":
            words += draft.say(word, "milloin")
        elif (
            word.form == "so"
            and head.head
            and all(word.index <= c.index for c in head.children if c.form != ",")
        ):
            words += draft.say(word, "joten")
        elif word.form == "then" and _follows_clause(head):
            draft.skip(word)
    return words


def _politeness(draft: Draft, predicate: Predicate, asking: bool) -> Words:
    """A question is polite without "please"."""
    please = predicate.head.having("please")
    if please is None or not (asking or predicate.tense == "imperative"):
        return []
    draft.skip(please)
    return [] if asking or predicate.negative else [*draft.say(please, "ole hyvä"), "ja"]


def _is_tag(node: Node) -> bool:
    """isn't it?"""
    words = [word for word in node.descendants() if word.pos != "PUNCT"]
    is_bare = all(word.pos in ("AUX", "PRON", "PART") or word is node for word in words)
    return (
        is_bare
        and words[0].pos in ("AUX", "VERB")
        and any(s.index > node.index for s in node.all("nsubj"))
    )


def _attached(draft: Draft, predicate: Predicate, setting: Setting) -> tuple[Words, Words]:
    """The clauses before this one and after it."""
    head = predicate.head
    before: Words = []
    after: Words = []
    for other in draft.left(head, "ccomp", "advcl", "conj", "vocative", "parataxis"):
        if other.relation == "parataxis" and _is_tag(other) and head.head is None:
            draft.skip(*other.descendants())
            draft.is_question = True
            after += [",", "vai mitä"]
        elif other.relation == "parataxis":
            if other.is_clause and other.index > head.index and other.having("so"):
                after += [",", *clause(draft, other)]
        elif other.relation == "vocative":
            after += [",", *noun_phrase(draft, other, "nominative", setting)]
        elif not other.is_clause:
            continue
        elif other.relation == "conj":
            is_new = other.child("expl", *SUBJECTS) or not other.having("and")
            words = clause(draft, other, (predicate, setting))
            after += [",", *words] if is_new else words
        elif other.relation == "ccomp":
            draft.doubt("a quotation", other.index < head.index or head.having(","))
            draft.doubt(
                "a clause as an object",
                head.pos == "NOUN"
                or head.english in ("make", "let", "have", "help", "like", "get"),
            )
            is_question = question_word(other) or other.having("if", "whether")
            after += [",", *([] if is_question else ["että"]), *clause(draft, other)]
        else:
            is_marked = other.having("so") or any(w.form in _CONJUNCTIONS for w in other.children)
            draft.doubt("an adverbial clause", not is_marked)
            words = clause(draft, other)
            if other.index < head.index:
                before += [*words, ","]
            else:
                after += [",", *words]
    return before, after
