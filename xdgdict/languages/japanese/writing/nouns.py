"""A noun with what modifies it."""

from collections.abc import Iterator

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.situation import series_of
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.writing.draft import Draft, UnsureError, doubt
from xdgdict.languages.tree import SUBJECTS, Node
from xdgdict.languages.word_sets import word_set
from xdgdict.lexicon.tables import Table, WordList

_PRONOUNS = word_set("i me you he him she her we us they them it this that what who whom")
_NOUNS = ("noun", "name", "pn", "")
_OWNERS = {"my": "i", "your": "you", "his": "he", "her": "she", "our": "we", "their": "they"}
_POINTING = {"this": "この", "these": "この", "that": "その", "those": "その", "which": "どの"}
_HARD_ADJECTIVES = WordList("ja.english-hard-adjectives")
_MUCH = word_set("many much lots") | {"a lot of", "lots of"}
_RESPECTFUL = Table("ja.respectful-relatives", Lexeme)
_COUNTERS = Table("ja.counters", str)
_DIGITS = dict(enumerate("一二三四五六七八九十", 1))
_ENGLISH = "one two three four five six seven eight nine ten eleven twelve"
_FIGURES = {name: str(figure) for figure, name in enumerate(_ENGLISH.split(), 1)}
_DEGREES = WordList("ja.english-degrees")


def noun(draft: Draft, node: Node, role: str, particles: tuple[str, ...] | None = None) -> Concept:
    is_known_pronoun = node.form in _PRONOUNS or node.form in _OWNERS
    doubt(f"“{node.form}”", node.pos == "PRON" and not is_known_pronoun)
    is_place = node.form == "where"
    is_noun = is_place or node.pos in ("NOUN", "PROPN", "PRON")
    doubt(f"“{node.form}” as a noun", not is_noun or not (is_place or node.entry_pos in _NOUNS))
    words = draft.words(node, "の" if node.form in _OWNERS and role == "of" else "")
    doubt(f"“{node.form}” as a noun", words[0].kind)
    if series := series_of(words[0]):
        words = _pointing(draft, words[0].lemma if words[0] == series[0] else series[1].lemma)
    owner = node.child("nmod:poss")
    if owner and words[0].lemma in _RESPECTFUL and owner.form not in ("my", "our"):
        respectful = _RESPECTFUL[words[0].lemma]
        words = (respectful, *words) if owner.form == "your" else (*words, respectful)
    if draft.is_lenient and node.is_a("people") and node.pos != "PRON":
        words += tuple(
            Lexeme(w.lemma + "さん", w.reading + "さん") for w in words if w.lemma[-1] != "ん"
        )
    listed = draft.take(node, "conj") if role != "main" else []
    if not listed:
        return draft.concept(node, role, words, modifiers(draft, node), particles)
    # In Japanese the last of a list takes the particle.
    *others, last = listed
    doubt("a list", not draft.take_word(last, "and") or role in ("of", "and"))
    first = draft.concept(node, "and", words, modifiers(draft, node))
    before = [first, *(noun(draft, other, "and") for other in others)]
    whole = noun(draft, last, role, particles)
    return draft.concept(last, role, whole.words, [*before, *whole.children], particles)


def _pointing(draft: Draft, lemma: str) -> tuple[Lexeme, ...]:
    """English “that” does not say whether the thing is near the listener."""
    word = Lexeme(lemma, lemma)
    series = series_of(word)
    return series[1:] if draft.is_lenient and word in series[1:] else (word,)


def modifiers(draft: Draft, node: Node) -> Iterator[Concept]:
    draft.take_word(node, "the", "a", "an", "some", "'s", *["any"] * (node.relation != "nsubj"))
    for owner in draft.take(node, "nmod:poss"):
        is_obvious = _is_the_subject(owner, node)
        if draft.is_lenient or not is_obvious:
            owned = noun(draft, owner, "of")
            is_understood = draft.is_lenient and (is_obvious or owner.form in ("my", "your"))
            yield draft.marked(owned, *["understood"] * is_understood)
    for each in draft.take(node, "det", "amod", "nummod"):
        if each.form in _POINTING:
            yield draft.concept(each, "which", _pointing(draft, _POINTING[each.form]))
        elif each.source_lemma in _MUCH:
            yield draft.concept(each, "amount", (Lexeme("たくさん", "たくさん"),))
        elif each.relation == "nummod":
            yield draft.concept(each, "amount", counted(each, _counter(node)))
        else:
            doubt(f"“{each.form}”", each.tag != "JJ" or each.entry_pos != "adj" or not each.lemmas)
            yield _quality(draft, each)
    for other in node.all("nmod", "compound"):
        is_of = other.preposition and other.preposition.lemmas[:1] == ["の"] and node.pos == "NOUN"
        if draft.is_lenient and (is_of or other.relation == "compound"):
            draft.take(other, "case")
            yield noun(draft, other, "of")


def _is_the_subject(owner: Node, node: Node) -> bool:
    """Whether the pronoun stands for the subject of its clause, which Japanese does not repeat."""
    if node.relation in SUBJECTS or not node.head or owner.form not in _OWNERS:
        return False
    if not (subject := node.head.child(*SUBJECTS)):
        is_command = node.head.head is None and node.head.pos == "VERB"
        return owner.form == "your" if is_command else _is_the_subject(owner, node.head)
    if subject.pos == "PRON":
        return subject.form == _OWNERS[owner.form]
    is_other_sex = subject.is_a("woman" if owner.form == "his" else "man")
    agreeing = ("their",) if subject.tag == "NNS" else ("his", "her")
    return owner.form in agreeing and subject.is_a("people", "animal") and not is_other_sex


def _quality(draft: Draft, node: Node) -> Concept:
    doubt(
        f"“{node.form}”",
        (node.form in _HARD_ADJECTIVES and not _is_small(node)) or node.lemmas[0].endswith("人の"),
    )
    if node.lemmas[0].endswith("の"):
        return draft.concept(node, "of", draft.words(node, "の"))
    words = draft.words(node)
    doubt(f"“{node.form}” before a noun", words[0].kind not in (Kind.ADJECTIVE, Kind.COPULA))
    degrees = [each for each in node.all("advmod") if each.form in _DEGREES]
    below = [draft.concept(each, "manner", draft.words(each)) for each in degrees]
    return draft.concept(node, "quality", words, below)


def _is_small(node: Node) -> bool:
    """Unlike the "little" of "little merit"."""
    return node.form == "little" and bool(node.head and node.head.is_a("living"))


def _counter(node: Node) -> str:
    for counter, counted in _COUNTERS.rows():
        if node.source_lemma.upper() in counted.split() or node.is_a(
            *filter(str.islower, counted.split())
        ):
            return counter
    raise UnsureError(f"how to count “{node.form}”")


def counted(node: Node, counter: str) -> tuple[Lexeme, ...]:
    figure = _FIGURES.get(node.form, node.form)
    doubt(f"the number “{node.form}”", not figure.isdecimal() or len(figure) > 2)
    doubt(f"the number “{node.form}”", counter == "つ" and not 0 < int(figure) < 10)
    return (Lexeme.of(_DIGITS.get(int(figure), figure) + counter),)
