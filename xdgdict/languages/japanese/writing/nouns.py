"""A noun with what modifies it."""

from collections.abc import Iterator
from dataclasses import replace

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.roles import MAIN
from xdgdict.languages.japanese.generation.situation import series_of
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.writing.degrees import degrees
from xdgdict.languages.japanese.writing.draft import Draft, UnsureError, doubt, doubt_word
from xdgdict.languages.japanese.writing.measures import (
    HOW_MANY,
    counted,
    counter_of,
    lexeme,
    ordinal_of,
)
from xdgdict.languages.japanese.writing.persons import OWNERS, is_subjects
from xdgdict.languages.tree import Node
from xdgdict.languages.word_sets import word_set
from xdgdict.lexicon.tables import Table, WordList

_PERSONAL = word_set("i me you he him she her we us they them it this that what who whom")
_NOUNS = ("noun", "name", "pn", "")
_PRONOUNS = Table("ja.pronouns", lambda *cells: cells)
_DETERMINERS = Table("ja.english-determiners", lambda *cells: cells)
_HARD_ADJECTIVES = WordList("ja.english-hard-adjectives")
_HARD_NOUNS = WordList("ja.english-hard-nouns")
_RESPECTFUL = Table("ja.respectful-relatives", Lexeme)
_PORTIONS = Table("ja.portions", str)
_LINKS = Table("ja.noun-links", tuple)
_TITLES = Table("ja.titles", str)
_SIBLINGS = {"brother": ("兄", "弟"), "sister": ("姉", "妹")}
_AGES = (word_set("older elder big"), word_set("younger little baby"))
_OF_A_KIND = ("place", "time", "language", "subject", "sport", "food", "substance", "vehicle")
_NEGATIVE = word_set("nothing nobody no_one nowhere")


def noun(draft: Draft, node: Node, role: str, particles: tuple[str, ...] | None = None) -> Concept:
    listed = draft.take(node, "conj") if role != MAIN else []
    if not listed:
        return _limited(draft, node, _single(draft, node, role, particles))
    # In Japanese the last of a list takes the particle.
    *others, last = listed
    link = "か" if last.having("or") else "と"
    doubt("a list", not draft.take_word(last, "and", "or", said=link))
    doubt(
        "a list",
        any(
            each.pos != "NOUN" and each.pos != node.pos
            for each in listed
            if each.pos != "PROPN" and each.pos != "PRON"
        ),
    )
    doubt("a choice", link == "か" and draft.is_question)
    draft.take_word(node, "both")
    before = [_single(draft, each, "and", (link,)) for each in (node, *others)]
    whole = _single(draft, last, role, particles)
    made = draft.changed(whole, replace(whole, children=(*before, *whole.children)))
    return _limited(draft, node, made)


def _limited(draft: Draft, node: Node, concept: Concept) -> Concept:
    limit = draft.limited.pop(node, "")
    if limit == "も":
        return draft.marked(concept, "also")
    if limit == "しか":
        case = concept.particles[0] if concept.particles[0] not in ("が", "を") else ""
        return draft.changed(concept, replace(concept, particles=(case + limit,)))
    return concept


def _single(draft: Draft, node: Node, role: str, particles: tuple[str, ...] | None) -> Concept:
    if measure := draft.measures.get(node):
        doubt(
            f"the number “{node.form}” here", measure.kind == "number" and not _is_numbering(node)
        )
        draft.take_word(node, "the")
        return draft.concept(node, role, (lexeme(measure.text),), particles=particles)
    if node.form in _PRONOUNS and not draft.is_lenient:
        return _pronoun(draft, node, role, particles)
    storey = next(filter(ordinal_of, node.all("amod")), None)
    if node.source_lemma == "floor" and storey:
        draft.take_word(node, "the")
        draft.settle(node)
        draft.settle(storey, "階")
        word = counted(ordinal_of(storey) or "", "階")
        return draft.concept(node, role, (word,), particles=particles)
    if portion := _portion(draft, node, role, particles):
        return portion
    words = _words(draft, node, role)
    children = list(modifiers(draft, node))
    is_new = role == "object" or (node.head is not None and node.head.is_existential)
    is_own = is_new and role in ("subject", "object") and not node.having("the", "these", "those")
    children = [c if is_own or c.role != "amount" else _before(draft, c) for c in children]
    return draft.concept(node, role, words, children, particles)


def _is_numbering(node: Node) -> bool:
    """My room number is 5."""
    return any(each.source_lemma.endswith("number") for each in node.all("nsubj"))


def _before(draft: Draft, amount: Concept) -> Concept:
    """A count that cannot go to the verb: 三人の学生に."""
    return (
        amount
        if draft.is_lenient
        else draft.changed(amount, replace(amount, role="of", particles=("の",)))
    )


def _words(draft: Draft, node: Node, role: str) -> tuple[Lexeme, ...]:
    if node.source_lemma == "one" and node.child("amod", "det"):
        doubt_word(node, node.having("no", "any", "some", "every", "each", "only"))
        draft.settle(node)
        pointer = node.having("this", "that", "which") if not node.child("amod") else None
        if pointer:
            draft.settle(pointer)
        word = {"this": "これ", "that": "それ", "which": "どれ"}[pointer.form] if pointer else "の"
        return (Lexeme(word, word),)
    doubt(f"“{node.form}”", node.pos == "PRON" and node.form not in (*_PERSONAL, *OWNERS))
    if node.pos == "ADJ" and node.translation.endswith("語"):  # a language, tagged as its adjective
        return draft.words(node)[:1]
    is_noun = node.pos in ("NOUN", "PROPN", "PRON") or node.entry_pos in ("noun", "name")
    doubt(f"“{node.form}” as a noun", not is_noun or node.entry_pos not in _NOUNS)
    doubt_word(
        node, node.source_lemma in _HARD_NOUNS and not draft.is_lenient and not _is_described(node)
    )
    _choose_sibling(draft, node)
    if node.form in ("they", "them") and node.translation != "彼ら":
        doubt_word(node, not draft.is_lenient)
    words = draft.words(node, "の" if node.form in OWNERS and role == "of" else "")
    if node.pos != "PRON" and words[0].kind:
        doubt(f"“{node.form}” as a noun", words[0].kind is Kind.COPULA)
        words = (replace(words[0], kind=None),)
    if series := series_of(words[0]):
        return _pointing(draft, words[0].lemma if words[0] == series[0] else series[1].lemma)
    if node.pos == "PROPN":
        return (_name(draft, node, words[0]), *words[1:])
    if node.tag == "NNS" and node.is_a("people") and node.having("these", "those"):
        words = (Lexeme(words[0].lemma + "たち", words[0].reading + "たち"), *words[1:])
    owner = node.child("nmod:poss")
    if owner and words[0].lemma in _RESPECTFUL and owner.form not in ("my", "our"):
        respectful = _RESPECTFUL[words[0].lemma]
        if owner.form == "your" or (node.is_a("relative") and not draft.is_lenient):
            words = (respectful, *words)
        words = words if draft.is_lenient else words[:1]
        words += (respectful,) * (draft.is_lenient and respectful not in words)
    if draft.is_lenient and node.is_a("people") and node.pos != "PRON":
        words += tuple(
            Lexeme(w.lemma + "さん", w.reading + "さん") for w in words if w.lemma[-1] != "ん"
        )
    return words


def _is_described(node: Node) -> bool:
    """Unlike "Tom's place" and "not a thing", a quiet place is 場所."""
    return node.source_lemma == "place" and bool(node.child("amod") or node.having("this", "that"))


def _choose_sibling(draft: Draft, node: Node) -> None:
    """Japanese must say which is the elder. Where English does not, the row says what was taken."""
    if not (words := _SIBLINGS.get(node.source_lemma)) or not {*words} & {*node.lemmas}:
        return
    for word, ages in zip(words, _AGES, strict=True):
        if age := node.having(*ages):
            doubt_word(node, not draft.prefer(node, word))
            draft.settle(age, word)
            return
    if not draft.is_lenient:
        draft.prefer(node, *(("兄弟", "姉妹") if node.tag == "NNS" else words))


def _name(draft: Draft, node: Node, word: Lexeme) -> Lexeme:
    """With its other parts and its title: Mr. Taro Suzuki."""
    parts = [
        each for each in draft.left(node, "flat", "compound", "nmod:desc") if not each.children
    ]
    title = next((each for each in (node, *parts) if each.form.rstrip(".") in _TITLES), None)
    names = sorted((each for each in (node, *parts) if each is not title), key=lambda n: n.index)
    if not parts:
        doubt_word(node, node.is_kept and node.may_be_common and not node.is_a("people", "place"))
        return word
    is_person = title or all(each.is_kept or each.is_a("people") for each in names)
    doubt(f"the name “{node.text}”", not is_person or node.having("the"))
    spelt = [draft.words(each)[0] for each in names if each.is_kept or each.entry_pos == "name"]
    if len(spelt) < len(names) or any(each.is_kept for each in names):
        doubt(
            f"the name “{node.text}”",
            not title and any(not n.is_kept and n.entry_pos != "name" for n in names),
        )
        text = " ".join(each.text for each in names)
        word = Lexeme(text, text)
    else:
        word = Lexeme("・".join(w.lemma for w in spelt), "・".join(w.reading for w in spelt))
    for each in (node, *parts):
        draft.settle(each)
    suffix = Lexeme.of(_TITLES[title.form.rstrip(".")]) if title else Lexeme("", "")
    return Lexeme(word.lemma + suffix.lemma, word.reading + suffix.reading)


def _pronoun(draft: Draft, node: Node, role: str, particles: tuple[str, ...] | None) -> Concept:
    plain, negative = _PRONOUNS[node.form]
    clause = node.head
    is_negated = node.form in _NEGATIVE or bool(clause and clause.having("not", "n't", "never"))
    if is_negated and negative:
        made = draft.worded(node, role, negative, particles[0] if particles else "が")
        draft.prefer(node, negative + "も")
        return draft.marked(made, "also")
    is_any = node.form.startswith("any") and not draft.is_question
    doubt_word(node, plain == "-" or is_any or (is_negated and node.form.startswith("every")))
    made = draft.worded(node, role, plain)
    default = draft.concept(node, role, made.words, particles=particles)
    is_bare = plain in ("何か", "みんな", "全部") and default.particles[:1] in (("が",), ("を",))
    if is_bare and role == "object":
        return made
    return draft.marked(default, *["focus"] * plain.endswith("か"))


def _portion(
    draft: Draft, node: Node, role: str, particles: tuple[str, ...] | None
) -> Concept | None:
    """Two cups of tea is お茶を二杯."""
    stuff = next(
        (c for c in node.all("nmod") if c.preposition and c.preposition.form == "of"), None
    )
    if not stuff or node.source_lemma not in _PORTIONS:
        return None
    number = next((c for c in node.all("nummod") if draft.kind_of(c) == "number"), None)
    counter, is_asked = _PORTIONS[node.source_lemma], draft.take_word(node, "how many")
    is_more = draft.take_word(node, "another", said="もう")
    doubt_word(node, not (number or is_asked or is_more or draft.take_word(node, "a", "an")))
    doubt_word(node, not stuff.is_a("substance", "clothing", "text"))
    count = counted(
        draft.measures[number].text if number else HOW_MANY if is_asked else "1", counter
    )
    count = Lexeme("もう" * is_more + count.lemma, "もう" * is_more + count.reading)
    draft.used.update([*draft.take(stuff, "case"), *filter(None, [number])])
    draft.settle(node)
    whole, amount = noun(draft, stuff, role, particles), draft.concept(node, "amount", (count,))
    amount = amount if role in ("subject", "object") else _before(draft, amount)
    return draft.changed(whole, replace(whole, children=(amount, *whole.children)))


def _pointing(draft: Draft, lemma: str) -> tuple[Lexeme, ...]:
    """English “that” does not say whether the thing is near the listener."""
    word = Lexeme(lemma, lemma)
    series = series_of(word)
    return series[1:] if draft.is_lenient and word in series[1:] else (word,)


def modifiers(draft: Draft, node: Node) -> Iterator[Concept]:
    draft.take_word(node, "the", "a", "an", *["'s"] * (node.relation == "nmod:poss"))
    for each in draft.take(node, "acl:relcl", "acl"):
        yield draft.clause(draft, each, "quality")
    for owner in draft.take(node, "nmod:poss"):
        yield from _owner(draft, owner, node)
    for each in draft.left(node, "nmod"):
        # The rest belong to the clause, where the noun is its predicate.
        if each.preposition:
            yield _linked(draft, each, node)
    for each in draft.take(node, "det", "det:predet", "nummod", "amod", "compound"):
        if each.relation == "nummod" or draft.kind_of(each) == "number":
            doubt(f"the number “{each.form}”", draft.kind_of(each) != "number")
            count = counted(draft.measures[each].text, counter_of(node))
            yield draft.concept(each, "amount", (count,))
        elif each.form in _DETERMINERS:
            yield from _determiner(draft, each, node)
        elif each.relation == "compound" or each in draft.measures:
            is_clear = each.is_a(*_OF_A_KIND) or each.is_a("device") or draft.is_lenient
            doubt(f"“{each.form} {node.form}”", not is_clear or node.pos == "PROPN")
            yield noun(draft, each, "of")
        else:
            yield from _qualities(draft, each, node)


def _owner(draft: Draft, owner: Node, node: Node) -> Iterator[Concept]:
    is_obvious = is_subjects(owner, node)
    doubt_word(owner, owner.pos == "PRON" and owner.form not in (*OWNERS, "whose"))
    if owner.form == "whose":
        yield draft.worded(owner, "of", "誰", "の")
    elif draft.is_lenient:
        owned = noun(draft, owner, "of")
        yield draft.marked(owned, *["understood"] * (is_obvious or owner.form in ("my", "your")))
    elif draft.take_word(node, "own", said="自分の"):
        doubt("“own” here", not is_obvious)
        yield draft.worded(owner, "of", "自分", "の")
    elif not is_obvious and not _goes_unsaid(draft, owner, node):
        yield noun(draft, owner, "of")


def _goes_unsaid(draft: Draft, owner: Node, node: Node) -> bool:
    """父 is mine and お父さん yours, as is whatever I ask you about."""
    if node.child("cop") and node.translation not in _RESPECTFUL:
        return False
    is_relative = node.translation in _RESPECTFUL or node.source_lemma in _SIBLINGS
    if owner.form == "my":
        return is_relative or (node.is_a("body-part") and node.relation == "nsubj")
    if owner.form == "your":
        return is_relative or (draft.is_question and node.relation == "nsubj")
    return False


def _determiner(draft: Draft, word: Node, node: Node) -> Iterator[Concept]:
    japanese, role = _DETERMINERS[word.form]
    clause = node.head
    is_negated = bool(clause and clause.having("not", "n't"))
    if is_negated and word.form in ("many", "much") and not word.children:
        doubt_word(word, node.relation != "obj" and not (clause and clause.is_existential))
        japanese = "あまり"
    doubt_word(word, is_negated and word.form in ("all", "every", "both", "most"))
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
        yield draft.concept(word, role, _pointing(draft, japanese))
    elif japanese != "-":
        yield draft.worded(word, role, japanese)
    else:
        draft.settle(word)


def _linked(draft: Draft, other: Node, node: Node) -> Concept:
    """A noun after a preposition, before the noun that it tells of: 母への, 駅の近くの."""
    preposition, *more = draft.take(other, "case")
    doubt_word(preposition, more or node.pos == "PRON")
    if other.form == "mine" and preposition.form == "of":
        return draft.worded(other, "of", "私", "の")
    for english, classes, heads, link in _LINKS.rows():
        fits = other.is_a(*classes.split()) or classes == "any"
        if (
            english == preposition.source_lemma
            and fits
            and (heads == "any" or node.is_a(*heads.split()))
        ):
            # "A man of wealth", "the invention of the car": の says something else.
            is_vague = (
                english == "of"
                and other.pos == "NOUN"
                and not other.child("det", "nmod:poss", "amod")
            )
            doubt_word(
                preposition,
                is_vague and not other.is_a("living", "place", "thing") and not draft.is_lenient,
            )
            if (
                link == "の"
                and english == "in"
                and any(c.tag == "JJS" or c.having("most") for c in node.all("amod"))
            ):
                return noun(draft, other, "of", ("で",))
            draft.settle(preposition, link)
            return noun(draft, other, "of", (link,))
    raise UnsureError(f"no rule for {preposition.form}")


def _qualities(draft: Draft, node: Node, head: Node) -> Iterator[Concept]:
    if (number := ordinal_of(node)) and node.form != "first":
        draft.settle(node)
        counter = "等" if head.source_lemma == "prize" else "番目"
        doubt_word(node, head.is_a("time"))
        yield draft.concept(node, "of", (counted(number, counter),))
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
        yield from _qualities(draft, other, head)
