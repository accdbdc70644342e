"""The nouns that depend on a predicate. Their particles come from its entry where it names them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.roles import usual_particles
from xdgdict.languages.japanese.writing.adverbs import adverb, next_to_verb
from xdgdict.languages.japanese.writing.degrees import degrees
from xdgdict.languages.japanese.writing.draft import Draft, UnsureError, doubt, doubt_word
from xdgdict.languages.japanese.writing.measures import lexeme
from xdgdict.languages.japanese.writing.nouns import modifiers, noun
from xdgdict.languages.japanese.writing.particles import particle_for
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, WordList

_ROLES = {
    "を": "object", "が": "object", "へ": "goal", "から": "source", "まで": "limit",
    "までに": "deadline", "と": "companion", "より": "than", "について": "about",
}  # fmt: skip
AT = WordList("ja.english-place-prepositions")
PLACES = Table("ja.place-adverbs", str)
_PREPOSITIONS = Table("ja.prepositions", tuple)
_MEASURED = Table("ja.measure-particles", str)
_UNMARKED = ("obl:unmarked", "obl:tmod", "obl:npmod")
_GOING = WordList("ja.verbs-of-going")
_HEARD = {"聞く": "話", "聞こえる": "声"}
_WHEN = ("time-of-day", "season", "holiday", "weekday", "month", "clock-time")
_SOMETHING = Concept("object", (Lexeme("それ", "それ"),), particles=("を",))
EXISTING = ("ある", "いる")


def complements(
    draft: Draft, node: Node, head: Lexeme, governs: Mapping[str, str], features: set[str]
) -> Iterator[Concept]:
    objects = list(_objects(draft, node, head, governs))
    yield from objects
    nouns = [each for each in objects if each.role == "object" and each.particles != ("",)]
    if node.pos == "ADJ":
        grades = degrees(draft, node, is_negated="negative" in features)
        yield from (next_to_verb(draft, grade) for grade in grades)
    phrases = draft.take(node, "obl", *_UNMARKED, "advmod")
    for each in phrases:
        if each.form in ("as", "so") and any(other.having("as") for other in phrases):
            draft.settle(each)
        elif each.preposition:
            yield oblique(draft, each, head, governs, nouns, is_negated="negative" in features)
        elif each.form.endswith(("self", "selves")) and node.child("obj"):
            yield draft.worded(each, "means", "自分", "で")
        elif each.form in PLACES:
            doubt_word(each, node.pos == "ADJ" and each.form != "here")
            yield place(draft, each, head, nouns)
        elif each.relation == "advmod" or (each.entry_pos == "adv" and each not in draft.measures):
            yield adverb(draft, each, features)
        else:
            yield _time(draft, each, head)


def _objects(
    draft: Draft, node: Node, head: Lexeme, governs: Mapping[str, str]
) -> Iterator[Concept]:
    for each in draft.take(node, "obj"):
        kind = draft.kind_of(each)
        if kind and kind != "weekday" and kind != "month":
            doubt(f"the number “{each.form}” here", kind == "number")
            yield _time(draft, each, head)
            continue
        if each.form == "how much":
            yield draft.worded(each, "result", "いくら")
            continue
        particle = governs.get("obj")
        has_patterns = draft.lexicon.patterns(head.lemma)
        doubt(f"an object of “{node.form}”", not particle and not has_patterns)
        doubt(f"the object of “{node.form}”", particle not in (None, *"をがにと", "から"))
        doubt(f"“{each.form}” as an object", each.is_a("time") and each.having("what", "a"))
        doubt(f"“{each.form}” as an object", each.is_a("reflexive"))
        if each.translation == "どう":
            yield draft.worded(each, "result", "どう")
            continue
        if head.lemma in _HEARD and each.is_a("people") and particle != "に":
            heard = (Lexeme.of(_HEARD[head.lemma]),)
            yield Concept(
                "object", heard, particles=(particle or "を",), children=(noun(draft, each, "of"),)
            )
            continue
        made = noun(draft, each, "object", (particle or "を",))
        if made.particles == (particle or "を",):
            usual = usual_particles("object", made.word, head, draft.lexicon)
            if particle is None:
                particle_for(draft.lexicon, made.word, usual[:1], head)
            if particle in (None, usual[0]):
                made = draft.changed(made, replace(made, particles=usual))
        yield made
    for each in draft.take(node, "iobj"):
        particle = governs.get("iobj") or (governs.get("obj") if not node.child("obj") else None)
        if not particle and node.child("obj"):
            particle = governs.get("to") or particle_for(
                draft.lexicon, _likeness(each), ("に", "の", "から"), head, [_SOMETHING]
            )
        doubt(f"the object of “{node.form}”", particle != "に")
        yield noun(draft, each, "recipient")


def _limited_measure(draft: Draft, node: Node) -> Concept:
    """An amount takes no particle: 500円かかります."""
    word = lexeme(draft.measures[node].text)
    return draft.concept(node, "manner", (word,), particles=(draft.limited.pop(node, ""),))


def oblique(
    draft: Draft,
    node: Node,
    head: Lexeme | None,
    governs: Mapping[str, str],
    nouns: Sequence[Concept] = (),
    *,
    is_negated: bool = False,
) -> Concept:
    """With no `head`, the phrase stands alone."""
    preposition, *more = (each for each in draft.take(node, "case") if each.tag != "POS")
    english = preposition.source_lemma
    doubt_word(preposition, more)
    draft.settled.add(preposition)
    if node in draft.measures and english not in ("than", "as"):
        return _measured(draft, node, preposition)
    is_when = node.is_a(*_WHEN) or node.source_lemma in ("day", "birthday", "weekend")
    if is_when and english in ("at", "on", "in"):
        draft.said[preposition] = "に"
        return _time(draft, node, head or Lexeme("", ""))
    if particle := governs.get(english, ""):
        doubt_word(preposition, not particle.isalpha() or particle == "の")
        if head and head.lemma == "聞く" and particle == "を" and node.is_a("people"):
            talk = (Lexeme("話", "はなし"),)
            return draft.concept(preposition, "object", talk, [noun(draft, node, "of")])
        return _marked(draft, node, preposition, particle)
    if english == "as" and node.head and node.head.having("as", "so"):
        doubt_word(preposition, node.head.form in ("good", "well", "long", "far"))
        return _marked(draft, node, preposition, "ほど" if is_negated else "と同じくらい")
    is_origin = english == "from" and node.head and node.head.tag in ("VBZ", "VBP")
    doubt_word(preposition, is_origin and head and head.lemma == "来る")
    doubt_word(preposition, english == "out of" and head and head.lemma in _GOING)
    doubt_word(
        preposition,
        english == "from"
        and node.head
        and node.head.tag in ("JJ", "VBN")
        and node.head.child("cop", "aux:pass"),
    )
    doubt_word(preposition, english == "to" and node.is_kept and not node.is_a("people", "place"))
    side, offered = _preposition(node, preposition, head)
    word = Lexeme.of(side) if side else _likeness(node)
    particle = offered[0]
    if head and head.lemma in EXISTING and "に" in offered and not _is_event(node.head):
        particle = "に"
    elif head and (offered[1:] or (particle in ("で", "に") and not side and not draft.is_lenient)):
        particle = particle_for(draft.lexicon, word, offered, head, nouns)
    if not side:
        return _marked(draft, node, preposition, particle)
    draft.prefer(preposition, side + particle)
    role = "time" if english in ("before", "after", "during") else _role(node, "in", particle)
    if particle in ("に", "で") and side in ("ため", "よう"):
        return _marked(draft, node, preposition, "の" + side + particle)
    word = replace(word, reading={"後": "あと", "間": "あいだ"}.get(side, word.reading), kind=None)
    return draft.concept(preposition, role, (word,), [noun(draft, node, "of")], (particle,))


def _is_event(clause: Node | None) -> bool:
    """An event is held at a place with で, even with ある."""
    subject = clause.child("nsubj") if clause else None
    return bool(subject and subject.is_a("meeting", "contest", "show", "exam"))


def _likeness(node: Node) -> Lexeme:
    """The noun as the scorer is to see it."""
    known = PLACES.get(node.form) or node.translation
    return Lexeme(known, known)


def _preposition(node: Node, preposition: Node, head: Lexeme | None) -> tuple[str, list[str]]:
    """A noun of position, if one comes between, and the particles that may follow."""
    clause = node.head
    classes = node.classes | {node.source_lemma.upper(), "any"}
    classes |= {"place"} if node.form in PLACES else {"people"} if node.is_kept else set()
    heads = {"any"}
    if head:
        heads |= {"act" if head.is_verb else "property", *["going"] * (head.lemma in _GOING)}
    if head and clause and not node.child("cop"):
        heads |= clause.classes - {"act", "property"} | {clause.source_lemma.upper()}
    for english, nouns, predicates, particles, side in _PREPOSITIONS.rows():
        is_general = predicates.islower() and predicates != "property"
        fits = not heads.isdisjoint(predicates.split()) if head else is_general
        if english == preposition.source_lemma and fits and not classes.isdisjoint(nouns.split()):
            return side, particles.split()
    raise UnsureError(f"no rule for {preposition.form}")


def _role(node: Node, preposition: str, particle: str) -> str:
    is_where = preposition in ("in", "at", "on")
    if particle in ("に", "へ"):
        is_goal = preposition in ("to", "into") and not node.is_a("people")
        return "goal" if is_goal else "location" if is_where else "recipient"
    if particle == "で":
        return "place" if is_where else "means"
    if particle == "と" and preposition == "as":
        return "result"
    if particle == "のために":
        return "beneficiary"
    return _ROLES.get(particle, "means")


def _marked(draft: Draft, node: Node, preposition: Node, particle: str) -> Concept:
    role = _role(node, preposition.source_lemma, particle)
    draft.settle(preposition, particle)
    draft.prefer(preposition, particle, particle.removeprefix("の"))
    if node.form in PLACES:
        return draft.worded(node, role, PLACES[node.form], particle)
    if role == "beneficiary":
        return noun(draft, node, role, (particle, "に"))
    if role == "goal" and not draft.is_lenient:
        draft.said[preposition] = "に"
        draft.prefer(preposition, "に")
    is_usual = role == "goal" or (role == "companion" and draft.is_lenient)
    return noun(draft, node, role, None if is_usual else (particle,))


def _measured(draft: Draft, node: Node, preposition: Node) -> Concept:
    kind, text, _ = draft.measures[node]
    if kind == "number" and text.isdecimal() and int(text) <= 12 and preposition.form != "for":
        doubt_word(preposition, preposition.form in ("in", "on", "of"))
        kind, text = "clock", text + "時"
    kind = "date" if kind in ("weekday", "month", "year") else kind
    key = f"{preposition.source_lemma} {kind}"
    doubt_word(preposition, key not in _MEASURED)
    suffix, _, particle = _MEASURED[key].partition("+")
    draft.take_word(node, "the")
    draft.settle(preposition, (suffix + particle).strip("-"))
    role = _ROLES.get(particle, "manner" if kind == "duration" else "time")
    return draft.concept(node, role, (lexeme(text + suffix),), particles=(particle,))


def _time(draft: Draft, node: Node, head: Lexeme) -> Concept:
    if node.form in ("today", "tomorrow", "yesterday", "tonight"):
        draft.prefer(node, "今日", "明日", "昨日", "今夜", "今晩")
        draft.settle(node)
        return draft.concept(node, "time", draft.words(node), particles=("",))
    if kind := draft.kind_of(node):
        doubt(f"the number “{node.form}” here", kind == "number")
        if kind not in ("clock", "date", "weekday", "month", "year", "relative"):
            return _limited_measure(draft, node)
        word = lexeme(draft.measures[node].text)
        is_bare = kind == "relative" and not word.lemma.endswith(("前", "後"))
        return draft.concept(node, "time", (word,), particles=("" if is_bare else "に",))
    doubt(f"“{node.form}” as a time", not node.is_a("time") or node.having("a", "an"))
    words = draft.words(node, "に")
    usual = usual_particles("time", words[0], head, draft.lexicon)
    is_pointed = node.having("that", "next") and not node.is_a("duration")
    doubt(f"“{node.form}” as a time", not node.preposition and "" not in usual and not is_pointed)
    doubt(f"“{node.form}” as a time", node.is_a("duration") and "" not in usual)
    if node.is_a("time-of-day") and "" in usual and not draft.is_lenient:
        usual = ("",)
    return draft.concept(node, "time", words, modifiers(draft, node), usual)


def place(draft: Draft, node: Node, head: Lexeme, nouns: Sequence[Concept] = ()) -> Concept:
    """Here, there, where, home."""
    word = PLACES[node.form]
    if head.lemma in _GOING or head.lemma in EXISTING:
        particle = "に"
    else:
        doubt_word(node, node.form == "home")
        particle = particle_for(draft.lexicon, Lexeme(word, word), ("で", "に"), head, nouns)
    role = "goal" if head.lemma in _GOING else "location" if particle == "に" else "place"
    made = draft.worded(node, role, word, particle)
    draft.prefer(node, word + particle)
    return draft.concept(node, role, made.words)
