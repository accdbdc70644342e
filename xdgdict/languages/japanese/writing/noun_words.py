"""The word for a noun, a name or a pronoun."""

from dataclasses import replace

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.situation import series_of
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.writing.draft import Draft, doubt, doubt_word
from xdgdict.languages.japanese.writing.persons import OWNERS
from xdgdict.languages.tree import Node
from xdgdict.languages.word_sets import word_set
from xdgdict.lexicon.tables import Table, WordList

_PERSONAL = word_set("i me you he him she her we us they them it this that what who whom")
_NOUNS = ("noun", "name", "pn", "")
PRONOUNS = Table("ja.pronouns", lambda *cells: cells)
_HARD_NOUNS = WordList("ja.english-hard-nouns")
_RESPECTFUL = Table("ja.respectful-relatives", Lexeme)
_TITLES = Table("ja.titles", str)
_SIBLINGS = {"brother": ("兄", "弟"), "sister": ("姉", "妹")}
_AGES = (word_set("older elder big"), word_set("younger little baby"))
_NEGATIVE = word_set("nothing nobody no_one nowhere")


def noun_words(draft: Draft, node: Node, role: str) -> tuple[Lexeme, ...]:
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
    doubt_word(node, node.form in OWNERS and node.form != "her" and node.relation != "nmod:poss")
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
        return pointing(draft, words[0].lemma if words[0] == series[0] else series[1].lemma)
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


def goes_unsaid(draft: Draft, owner: Node, node: Node) -> bool:
    """父 is mine and お父さん yours, as is whatever I ask you about."""
    if node.child("cop") and node.translation not in _RESPECTFUL:
        return False
    is_relative = node.translation in _RESPECTFUL or node.source_lemma in _SIBLINGS
    if owner.form == "my":
        return is_relative or (node.is_a("body-part") and node.relation == "nsubj")
    if owner.form == "your":
        return is_relative or (draft.is_question and node.relation == "nsubj")
    return False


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


def pronoun(draft: Draft, node: Node, role: str, particles: tuple[str, ...] | None) -> Concept:
    plain, negative = PRONOUNS[node.form]
    doubt("a relative clause", node.form == "which" and not draft.is_question)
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


def pointing(draft: Draft, lemma: str) -> tuple[Lexeme, ...]:
    """English “that” does not say whether the thing is near the listener."""
    word = Lexeme(lemma, lemma)
    series = series_of(word)
    return series[1:] if draft.is_lenient and word in series[1:] else (word,)
