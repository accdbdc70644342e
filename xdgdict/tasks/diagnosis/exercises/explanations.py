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
from xdgdict.tasks.diagnosis.exercises.exercise import WHERE, named
from xdgdict.tasks.diagnosis.exercises.repairs import FAVOUR, LINK, MODALITY, WORD, Edit
from xdgdict.tasks.diagnosis.exercises.solving import Reading


class Why(NamedTuple):
    message: str
    hint: str
    example: str | None


_MEANS = {
    "conjecture": "a guess",
    "possibility": "a mere possibility",
    "obligation": "a duty",
    "permission": "permission",
    "forbidden": "a ban",
    "experience": "past experience",
    "question": "a question",
    "confirm": "a bid for the listener's agreement",
    "inform": "news for the listener",
    "negative": "a negative",
}
_GIVING = {
    situation.AGERU: ("takes the giver's side", "私は弟に靴を買ってあげました。"),
    situation.KURERU: ("takes the receiver's side", "父が私に靴を買ってくれました。"),
    situation.MORAU: ("makes the receiver the subject", "私は父に靴を買ってもらいました。"),
}
_OF_VOICES = {
    RECEIVING: (
        "with もらう the receiver becomes the subject, not the giver",
        "私は父に靴を買ってもらいました。",
    ),
    "causative": (
        "in a causative the one made to act is not the subject",
        "母が弟に皿を洗わせます。",
    ),
    "passive": ("in a passive the one affected is the subject", "弟が母に叱られました。"),
}
_OF_PARTICLES = {
    "が": "marks a subject",
    "を": "marks an object",
    "に": "marks a goal, a receiver, a time or where something is",
    "で": "marks a means, or where an action happens",
    "と": "means “with” or “and”",
    "へ": "marks a direction",
    "から": "means “from” or “because”",
    "まで": "means “until” or “as far as”",
    "の": "ties a noun to a noun",
    "も": "means “also”",
    "は": "marks a topic, which is never a question word, new information or inside a small clause",
    "わ": "is how the particle は sounds, not how it is written",
    "お": "is how the particle を sounds, not how it is written",
    "え": "is how the particle へ sounds, not how it is written",
}
_MODELS = {
    Kind.ADJECTIVE: ("部屋が", Lexeme("寒い", "さむい", Kind.ADJECTIVE)),
    Kind.COPULA: ("町が", Lexeme("静か", "しずか", Kind.COPULA)),
    None: ("兄は", Lexeme("医者", "いしゃ")),
}
_MODEL_VERB = ("歌を", Lexeme("歌う", "うたう", Kind.GODAN))
_POINTING = "ここにあるこの本、あなたのそばのその本、遠くのあの本"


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
        hint = f"{old} is not the word for {sense}. Look at the word list."
        return Why(
            f"{old} does not say {sense} here: use {new}.", hint, ROLES[concept.role].example
        )
    if edit.last == FAVOUR:
        return _of_favour(wording, old, new)
    return _of_attitude(concept, wording, edit, old, new)


def of_missing(reading: Reading, node: int, new: str) -> Why:
    concept = reading.tree[node].concept
    sense = f"“{concept.english}”" if concept.english else "one part of the meaning"
    message = f"Nothing says {sense}. Add {new}, which {_says(reading, node, plainly=False)}."
    hint = f"Nothing says {sense}. Find it in the word list, and add it here."
    return Why(message, hint, ROLES[concept.role].example)


def of_extra(old: str) -> Why:
    message = f"{old} is no part of the meaning, or says it twice: leave it out."
    return Why(message, f"Compare {old} with the prompt. Is it needed?", None)


def of_exchange(reading: Reading, node: int) -> Why:
    owner, owned = (reading.tree[each].wording.word.lemma for each in (node, node + 1))
    message = f"In AのB it is A that modifies B. Here {owner} modifies {owned}, so it comes first."
    return Why(message, "Which of these two nouns describes the other?", ROLES["of"].example)


def of_style(wording: Wording, old: str, new: str) -> Why:
    style, other = ("polite", "plain") if wording.is_polite else ("plain", "polite")
    message = f"{old} is {other}, and this situation calls for the {style} style: {new}."
    return Why(message, "Who is listening? Check how polite the ending is.", _modelled(wording))


def _says(reading: Reading, node: int, *, plainly: bool) -> str:
    """A hint names the head in English, since its Japanese may be part of the answer."""
    concept = reading.tree[node].concept
    head = reading.meaning.heads.get(concept, concept)
    japanese = next(p.wording.word.lemma for p in reading.tree.values() if p.concept is head)
    english = f"“{head.english}”" if head.english else "the word that it belongs to"
    return ROLES[concept.role].says.format(english if plainly else japanese)


def _of_connective(reading: Reading, node: int, old: str, new: str) -> Why:
    _, concept, wording, head, _ = reading.tree[node]
    word, role = wording.word.lemma, ROLES[concept.role]
    if concept.role == MAIN:
        hint = "This word ends the sentence. Does it need to be linked to anything?"
        ending = f"write {new}" if new else "leave it out"
        return Why(f"Nothing follows for {old} to link to: {ending}.", hint, _modelled(wording))
    if concept.role == "quality":
        how = "takes な" if wording.word.kind is Kind.COPULA else "needs no particle"
        hint = "How does this kind of word attach to the noun after it?"
        return Why(f"{word} {how} before the noun that it describes.", hint, role.example)
    reason, example = _reason(reading, concept, wording, head)
    needs = f"takes {new}" if new else "takes no particle"
    if role.sort == "clause":
        needs = f"ends in {new}" if new else "needs nothing after it"
    message = f"{word} {_says(reading, node, plainly=False)}{reason}, so it {needs}."
    if old in _OF_PARTICLES and role.sort != "clause":
        message += f" {old} {_OF_PARTICLES[old]}."
    question = "Does what follows it say that?" if old else "What marks it so?"
    hint = f"This word {_says(reading, node, plainly=True)}. {question}"
    return Why(message, hint, example or role.example)


def _reason(
    reading: Reading, concept: Concept, wording: Wording, head: int | None
) -> tuple[str, str]:
    """What makes the particle differ from the role's usual one, with an example."""
    above = reading.tree[head].wording if head is not None else wording
    if "also" in concept.features:
        return ", with the sense “also”", "妹も行きます。"
    if "topic" in concept.features:
        return ", and is singled out as the topic", "肉は食べません。"
    if wording.label not in concept.particles and wording.label in "がをにから":
        for voice, (reason, example) in _OF_VOICES.items():
            if voice in above.voice:
                return f" in meaning; but {reason}", example
    if concept.word.is_verb and ROLES[concept.role].sort == "case":
        return ", and a verb must first be made a noun", "私は歌うのが好きです。"
    if concept.role == "time" and concept.particles == ("",):
        return ", counted from now or repeated", "明日行きます。"
    if concept.role == "object" and "を" not in concept.particles:
        example = {"が": "私は音楽が好きです。", "と": "兄と結婚します。"}.get(
            wording.label, "先生に会います。"
        )
        return ", which does not use を", example
    return "", ""


def _of_inflection(concept: Concept, wording: Wording, edit: Edit, old: str, new: str) -> Why:
    if wording.favour and edit.first == WORD:
        message = f"Before {wording.favour.lemma} a verb takes its te form: {new}, not {old}."
        hint = "Which form does a verb take before a verb of giving or receiving?"
        return Why(message, hint, _GIVING[_plain(wording.favour)][1])
    form, lemma = _form(concept, wording), (wording.favour or wording.word).lemma
    demand = _demand(concept, "negative")
    message = f"Here {lemma} needs this form: {form}. That is {new}, not {old}.{demand}"
    example = _modelled(wording) if concept.role == MAIN else ROLES[concept.role].example
    return Why(message, f"Check how this word is inflected. It should be: {form}.", example)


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
        hint = "Is anything done as a favour here?"
        return Why(f"Nothing is done as a favour here, so {old} is too much.", hint, None)
    reason = "The action is a favour, which Japanese says with a verb of giving after the te form"
    hint = "The action is done as a favour to someone. How does the verb show that?"
    return Why(f"{reason}: {new}.", hint, _GIVING[_plain(wording.favour)][1])


def _of_attitude(concept: Concept, wording: Wording, edit: Edit, old: str, new: str) -> Why:
    """A modality, or a sentence-final marker."""
    names = MODALITIES if edit.last == MODALITY else MARKERS
    meant = " and ".join(_MEANS[name] for name in names if name in concept.features)
    repair = f"write {new}" if new else "leave it out"
    if not meant or not wording.parts()[edit.last]:
        hint = "Does the ending add something that the prompt does not say?"
        return Why(f"{old} says more than is meant: {repair}.", hint, _modelled(wording))
    demand = _demand(concept, *MODALITIES) if edit.last != LINK else ""
    message = f"The sentence is {meant}, and its ending must show that: {repair}.{demand}"
    return Why(message, f"The sentence is {meant}. What ending shows that?", _modelled(wording))


def _of_situation(reading: Reading, concept: Concept, wording: Wording, old: str, new: str) -> Why:
    meaning = reading.meaning
    if pointed := situation.whereabouts(meaning, concept):
        thing, where = pointed
        name = "What is meant" if thing is concept else named(thing)
        rule = "こ- is for what is near the speaker, そ- near the listener, and あ- far from both"
        hint = "Where is it: near the speaker, near the listener, or away from both?"
        return Why(f"{name} is {WHERE[where]}, so use {new}, not {old}: {rule}.", hint, _POINTING)
    verb = _plain(wording.favour or wording.word)
    giver, receiver = situation.parties(meaning, concept)
    is_towards = situation.KURERU in situation.giving_verbs(meaning, concept)
    near = receiver if is_towards else giver
    if not (giver and receiver) or (near and near.is_named(meaning.situation.speaker)):
        stance = f"The speaker is on the side that {'receives' if is_towards else 'gives'}"
    else:
        stance = f"The speaker is {'closer' if is_towards else 'no closer'} to {named(receiver)},"
        stance += f" who receives, than to {named(giver)}"
    side, example = _GIVING[verb]
    message = f"{stance}. {old} does not fit that; {verb.lemma} {side}, so write {new}."
    hint = "Who is the speaker closer to, the giver or the receiver? The verb must take that side."
    return Why(message, hint, example)


def _plain(verb: Lexeme) -> Lexeme:
    return situation.FORMAL.get(verb, verb)


def _modelled(wording: Wording) -> str:
    """A sentence with the same ending on another word."""
    lead, word = _MODELS.get(wording.word.kind, _MODEL_VERB)
    text = replace(wording, word=word).text
    return lead + text + "。" * (not text.endswith("？"))
