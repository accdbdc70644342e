"""Why an edit is needed, in plain English: a message, a hint that holds back, and an example."""

from dataclasses import replace
from typing import NamedTuple

from xdgdict.languages.japanese.generation import situation
from xdgdict.languages.japanese.generation.cases import RECEIVING
from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.roles import DEMANDS, MAIN, MARKERS, MODALITIES, ROLES
from xdgdict.languages.japanese.generation.wordings import Wording
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.steps import explain
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.exercises.exercise import WHERE, named
from xdgdict.tasks.diagnosis.exercises.repairs import FAVOUR, LINK, MODALITY, WORD, Edit
from xdgdict.tasks.diagnosis.exercises.solving import Reading


class Why(NamedTuple):
    message: str
    hint: str
    example: str | None


class _Illustrated(NamedTuple):
    text: str
    example: str


_ERRORS = Table("ja.exercise-errors", Why)
_ROLES = Table("ja.roles", _Illustrated)
_REASONS = Table("ja.particle-reasons", _Illustrated)
_GIVING = Table("ja.verbs-of-giving", _Illustrated)
_MEANS = Table("ja.attitudes", str)
_OF_PARTICLES = Table("ja.particle-notes", str)
_VOICES = (RECEIVING, "causative", "passive")
_MODELS = {
    Kind.ADJECTIVE: ("部屋が", Lexeme("寒い", "さむい", Kind.ADJECTIVE)),
    Kind.COPULA: ("町が", Lexeme("静か", "しずか", Kind.COPULA)),
    None: ("兄は", Lexeme("医者", "いしゃ")),
}
_MODEL_VERB = ("歌を", Lexeme("歌う", "うたう", Kind.GODAN))


def why(error: str, example: str | None = None, /, **placeholders: object) -> Why:
    """`example` serves where the error's row has none."""
    row = _ERRORS.filled(error, **placeholders)
    return row._replace(example=row.example or example)


def of_edit(reading: Reading, node: int, edit: Edit, old: str, new: str) -> Why:
    """`old` and `new` are the text before and after it."""
    _, concept, wording, _, _ = reading.tree[node]
    if edit.kind == "inappropriate_expression":
        return _of_situation(reading, concept, wording, old, new)
    if edit.kind == "wrong_inflection":
        return _of_inflection(concept, wording, edit, old, new)
    if edit.kind.endswith("connective"):
        return _of_connective(reading, node, old, new)
    if edit.last == WORD:
        sense = f"“{concept.english}”" if concept.english else "what is meant"
        return why("wrong word", _example(concept.role), old=old, new=new, sense=sense)
    if edit.last == FAVOUR:
        return _of_favour(wording, old, new)
    return _of_attitude(concept, wording, edit, old, new)


def of_missing(reading: Reading, node: int, new: str) -> Why:
    concept = reading.tree[node].concept
    sense = f"“{concept.english}”" if concept.english else "one part of the meaning"
    role = _says(reading, node, in_english=False)
    return why("missing word", _example(concept.role), new=new, sense=sense, role=role)


def of_extra(old: str) -> Why:
    return why("extra word", old=old)


def of_exchange(reading: Reading, node: int) -> Why:
    owner, owned = (reading.tree[each].wording.word.lemma for each in (node, node + 1))
    return why("exchanged nouns", _example("of"), owner=owner, owned=owned)


def of_style(wording: Wording, old: str, new: str) -> Why:
    style, other = ("polite", "plain") if wording.is_polite else ("plain", "polite")
    return why("style", _modelled(wording), old=old, new=new, used=other, needed=style)


def _example(role: str) -> str:
    return _ROLES.filled(role, head="").example


def _says(reading: Reading, node: int, *, in_english: bool) -> str:
    """A hint names the head in English, since its Japanese may be part of the answer."""
    concept = reading.tree[node].concept
    head = reading.meaning.heads.get(concept, concept)
    japanese = next(p.wording.word.lemma for p in reading.tree.values() if p.concept is head)
    english = f"“{head.english}”" if head.english else "the word that it belongs to"
    return _ROLES.filled(concept.role, head=english if in_english else japanese).text


def _of_connective(reading: Reading, node: int, old: str, new: str) -> Why:
    _, concept, wording, head, _ = reading.tree[node]
    word, role = wording.word.lemma, ROLES[concept.role]
    if concept.role == MAIN:
        repair = f"write {new}" if new else "leave it out"
        return why("link at the end", _modelled(wording), old=old, repair=repair)
    if concept.role == "quality":
        how = "takes な" if wording.word.kind is Kind.COPULA else "needs no particle"
        return why("link before a noun", _example(concept.role), word=word, needs=how)
    cause = _cause(reading, concept, wording, head)
    reason, example = _REASONS[cause] if cause else ("", _example(concept.role))
    needs = f"takes {new}" if new else "takes no particle"
    if role.sort == "clause":
        needs = f"ends in {new}" if new else "needs nothing after it"
    has_note = old in _OF_PARTICLES and role.sort != "clause"
    return why(
        "wrong particle" if old else "missing particle",
        example,
        word=word,
        role=_says(reading, node, in_english=False),
        english_role=_says(reading, node, in_english=True),
        reason=" " * reason[:1].isalpha() + reason,
        needs=needs,
        note=f" {old} {_OF_PARTICLES[old]}." if has_note else "",
    )


def _cause(reading: Reading, concept: Concept, wording: Wording, head: int | None) -> str | None:
    """What makes the particle differ from the role's usual one."""
    above = reading.tree[head].wording if head is not None else wording
    if "also" in concept.features:
        return "also"
    if "topic" in concept.features:
        return "topic"
    if wording.label not in concept.particles and wording.label in "がをにから":
        for voice in _VOICES:
            if voice in above.voice:
                return voice
    if concept.word.is_verb and ROLES[concept.role].sort == "case":
        return "verb as a noun"
    if concept.role == "time" and concept.particles == ("",):
        return "bare time"
    if concept.role == "object" and "を" not in concept.particles:
        return "object with " + (wording.label if wording.label in ("が", "と") else "に")
    return None


def _of_inflection(concept: Concept, wording: Wording, edit: Edit, old: str, new: str) -> Why:
    if wording.favour and edit.first == WORD:
        example = _giving(wording.favour).example
        return why("form before a favour", example, old=old, new=new, verb=wording.favour.lemma)
    form, lemma = _form(concept, wording), (wording.favour or wording.word).lemma
    demand = _demand(concept, "negative")
    example = _modelled(wording) if concept.role == MAIN else _example(concept.role)
    return why("wrong form", example, old=old, new=new, word=lemma, form=form, note=demand)


def _form(concept: Concept, wording: Wording) -> str:
    """Naming what a form is not helps a learner who made it past or negative."""
    steps = wording.inflection.steps if wording.inflection else ()
    needs = [explain(step).partition(":")[0] for step in steps if step != "polite"]
    if set(steps) <= {"polite", "past", "negative", "progressive", "desire", "potential"}:
        needs += [f"not {step}" for step in ("past", "negative") if step not in steps]
        needs.append("polite" if "polite" in steps else "plain")
    return "; ".join([*needs, *[explain("attributive")] * (concept.role == "quality")])


def _demand(concept: Concept, *features: str) -> str:
    adverbs = [c.word.lemma for c in concept.children if DEMANDS.get(c.word.lemma) in features]
    return "".join(f" {adverb} goes with {_MEANS[DEMANDS[adverb]]}." for adverb in adverbs[:1])


def _of_favour(wording: Wording, old: str, new: str) -> Why:
    if not wording.favour:
        return why("extra favour", old=old)
    return why("missing favour", _giving(wording.favour).example, new=new)


def _of_attitude(concept: Concept, wording: Wording, edit: Edit, old: str, new: str) -> Why:
    """A modality, or a sentence-final marker."""
    names = MODALITIES if edit.last == MODALITY else MARKERS
    meant = " and ".join(_MEANS[name] for name in names if name in concept.features)
    repair = f"write {new}" if new else "leave it out"
    if not meant or not wording.parts()[edit.last]:
        return why("extra ending", _modelled(wording), old=old, repair=repair)
    demand = _demand(concept, *MODALITIES) if edit.last != LINK else ""
    return why("missing ending", _modelled(wording), meant=meant, repair=repair, note=demand)


def _of_situation(reading: Reading, concept: Concept, wording: Wording, old: str, new: str) -> Why:
    meaning = reading.meaning
    if pointed := situation.whereabouts(meaning, concept):
        thing, where = pointed
        name = "What is meant" if thing is concept else named(thing)
        return why("demonstrative", old=old, new=new, thing=name, where=WHERE[where])
    verb = _plain(wording.favour or wording.word)
    giver, receiver = situation.parties(meaning, concept)
    is_towards = situation.KURERU in situation.giving_verbs(meaning, concept)
    near = receiver if is_towards else giver
    if not (giver and receiver) or (near and near.is_named(meaning.situation.speaker)):
        stance = f"The speaker is on the side that {'receives' if is_towards else 'gives'}"
    else:
        stance = f"The speaker is {'closer' if is_towards else 'no closer'} to {named(receiver)},"
        stance += f" who receives, than to {named(giver)}"
    side, example = _giving(verb)
    return why(
        "verb of giving", example, old=old, new=new, stance=stance, verb=verb.lemma, side=side
    )


def _giving(verb: Lexeme) -> _Illustrated:
    return _GIVING[_plain(verb).lemma]


def _plain(verb: Lexeme) -> Lexeme:
    return situation.FORMAL.get(verb, verb)


def _modelled(wording: Wording) -> str:
    """A sentence with the same ending on another word."""
    lead, word = _MODELS.get(wording.word.kind, _MODEL_VERB)
    text = replace(wording, word=word).text
    return lead + text + "。" * (not text.endswith("？"))
