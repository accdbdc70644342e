"""The word that ends a clause, with the nouns and adverbs that it takes."""

from dataclasses import replace

from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.roles import MAIN
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.phrases import phrases
from xdgdict.languages.japanese.writing.complements import (
    AT,
    EXISTING,
    PLACES,
    complements,
    oblique,
    place,
)
from xdgdict.languages.japanese.writing.constructions import as_predicate, followed
from xdgdict.languages.japanese.writing.degrees import degrees
from xdgdict.languages.japanese.writing.draft import Draft, doubt, doubt_word
from xdgdict.languages.japanese.writing.features import ASKING
from xdgdict.languages.japanese.writing.nouns import noun
from xdgdict.languages.japanese.writing.persons import is_actor, subject_of
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table

_ASKED = Table("ja.question-predicates", str)
_WAYS = Table("ja.verbs-before-adjectives", str)
_SURU = Lexeme("する", "する", Kind.SURU)
_IKU = Lexeme("行く", "いく", Kind.GODAN)


def predicate(draft: Draft, node: Node, role: str, features: set[str]) -> Concept:
    """Adds to `features` those that the word itself calls for: 疲れている for "tired"."""
    if node.preposition and node.child("cop"):
        return _prepositional(draft, node, role, features)
    if node.pos == "ADJ" and node.entry_pos == "adj" and node.form not in _ASKED:
        return _adjectival(draft, node, role, features)
    if node.child("cop") and node.entry_pos != "verb":
        return _nominal(draft, node, role, features)
    return _verbal(draft, node, role, features)


def _existing(subject: Node | None) -> Lexeme:
    is_alive = subject and is_actor(subject) and not subject.is_a("organization", "place")
    return Lexeme("いる", "いる", Kind.ICHIDAN) if is_alive else Lexeme("ある", "ある", Kind.GODAN)


def _with(draft: Draft, node: Node, made: Concept, features: set[str]) -> Concept:
    others = complements(draft, node, made.word, {}, features)
    return replace(made, children=(*made.children, *others))


def _prepositional(draft: Draft, node: Node, role: str, features: set[str]) -> Concept:
    preposition, subject = node.preposition, subject_of(node)
    assert preposition
    english, is_person = preposition.source_lemma, subject and is_actor(subject)
    if english == "on" and is_person and node.form in ("holiday", "vacation", "leave"):
        draft.settle(preposition, "中")
        return _with(draft, node, draft.worded(node, role, "休暇中"), features)
    if node in draft.measures or node.is_a("time"):
        doubt_word(preposition, english not in ("at", "on", "in") or is_person)
        doubt_word(preposition, draft.kind_of(node) in ("number", "duration"))
        draft.settle(preposition)
        return _with(draft, node, noun(draft, node, MAIN), features)
    if english == "from" and is_person and (node.is_a("place") or node.form == "where"):
        draft.settle(preposition, "の出身")
        is_asked = node.form == "where"
        home = draft.worded(node, "of", "どこ", "の") if is_asked else noun(draft, node, "of")
        return _with(
            draft, node, Concept(role, (Lexeme("出身", "しゅっしん"),), children=(home,)), features
        )
    is_visit = english == "to" and "experience" in features
    doubt_word(preposition, english not in AT and not is_visit)
    doubt_word(preposition, not node.is_a("place", "artifact") and english in ("in", "at", "on"))
    verb = _IKU if is_visit else _existing(subject)
    where = oblique(draft, node, verb, {"to": "に"})
    return _with(draft, node, Concept(role, (verb,), children=(where,)), features)


def _nominal(draft: Draft, node: Node, role: str, features: set[str]) -> Concept:
    subject = subject_of(node)
    verb = _existing(subject)
    is_pointed = node.form in ("where", "here", "there") and verb.lemma == "ある"
    if node.form in PLACES and not (is_pointed and role == MAIN and node.form == "where"):
        doubt_word(node, not subject or (node.form != "where" and subject.index > node.index))
        where = place(draft, node, verb)
        return _with(draft, node, Concept(role, (verb,), children=(where,)), features)
    if node.form == "back" and subject and is_actor(subject):
        draft.settle(node)
        draft.chosen[node] = node.translation = "戻る"
        if not node.having("will", "'ll", "wo"):
            features.add("past")
        return _with(draft, node, Concept(role, (Lexeme.of("戻る"),)), features)
    if node.form in _ASKED:
        doubt_word(node, node.form in ("how", "what") and subject and is_actor(subject))
        made = draft.worded(node, role, _ASKED[node.form])
    else:
        doubt_word(node, draft.kind_of(node) == "duration" and node.tag != "WP")
        made = noun(draft, node, MAIN)
        if any(each.tag == "POS" for each in node.all("case")):  # This cup is Tom's.
            draft.take(node, "case")
            made = replace(made, words=(followed(made.word, [], Lexeme("の", "の")),))
    return _with(draft, node, made, features)


def _adjectival(draft: Draft, node: Node, role: str, features: set[str]) -> Concept:
    subject = subject_of(node)
    if node.text[0].isupper() and node.translation.endswith("の"):  # a nationality
        is_person = subject and subject.is_a("people")
        doubt_word(
            node,
            not is_person
            or not draft.prefer(node, *(w for w in node.lemmas if w.endswith("人の"))),
        )
    first, *others = draft.words(node)
    word, implied = as_predicate(first)
    doubt(f"“{node.form}” as a predicate", not word.kind or word.lemma.endswith("ところ"))
    doubt("a double negation", "negative" in implied & features)
    if word.is_verb and (features & {"request", "conjecture"} or node.having("will", "'ll", "wo")):
        implied.discard("progressive")
    if word.is_verb and "past" in features and subject and subject.form == "i" and role == MAIN:
        implied.discard("progressive")
    features |= implied
    too = node.having("too")
    if too and too.index < node.index and not too.children:
        doubt_word(too, word.is_verb or node.child("advcl", "ccomp", "xcomp"))
        draft.settle(too, "すぎる")
        features.add("excess")
    children = tuple(complements(draft, node, word, node.governs, features))
    if "request" in features and not word.is_verb:
        doubt("a request to be so", word.kind is not Kind.COPULA or "negative" in features)
        word = followed(word, ["adverbial"], _SURU)
    return Concept(role, (word, *(others if word == first else ())), children=children)


def _verbal(draft: Draft, node: Node, role: str, features: set[str]) -> Concept:
    if node.form == "would like":
        doubt_word(node, "negative" in features)
        draft.settle(node)
        node.governs = {"obj": "が"}
        wish = (
            Lexeme("いかが", "いかが")
            if draft.is_question
            else Lexeme("欲しい", "ほしい", Kind.ADJECTIVE)
        )
        wished = [noun(draft, each, "object", ("が",)) for each in draft.take(node, "obj")]
        if draft.is_question:
            doubt_word(node, node.question_word)
            wished = [draft.marked(each, "topic") for each in wished]
        return _with(draft, node, Concept(role, (wish,), children=tuple(wished)), features)
    doubt_word(node, node.pos == "AUX" and not node.is_existential)
    doubt_word(node, (node.source_lemma == "be") != node.is_existential)
    doubt(
        f"“{node.form}” as a predicate",
        node.entry_pos not in ("verb", "aux") and not node.is_existential,
    )
    if made := _with_adjective(draft, node, role, features) or _trait(draft, node, role, features):
        return made
    if node.is_existential:
        words: tuple[Lexeme, ...] = (_existing(node.child("nsubj")),)
        draft.settle(node)
        draft.prefer(node, words[0].lemma)
    else:
        words = draft.words(node)
        if words[0].lemma in EXISTING and node.source_lemma == "have":
            words = (_existing(node.child("obj")),)
            draft.prefer(node, words[0].lemma)
    word, implied = as_predicate(words[0])
    doubt(
        f"“{node.form}” as a predicate", not word.kind or word.lemma in ("たい", "したい", "させる")
    )
    doubt("a double negation", "negative" in implied & features)
    features |= implied
    words = words if word == words[0] else (word,)
    thing = node.child("obj")
    if thing and thing.translation == "話" and word.lemma == "話す":
        words = (word := _SURU,)
    inner = _inner_noun(word) if draft.is_lenient else None
    if inner:
        words = (inner[1],)
    if "passive" in features:
        _check_passive(draft, node, word, features)
    children = [*complements(draft, node, words[0], node.governs, features), *(inner or ())[:1]]
    for each in draft.take(node, "obl:agent"):
        draft.take_word(each, "by", said="に")
        is_made = not any(map(is_actor, node.all("nsubj:pass"))) and word.lemma != "盗む"
        doubt("this passive", not is_actor(each) and not each.is_a("vehicle"))
        children.append(noun(draft, each, *(("means", ("によって",)) if is_made else ("subject",))))
    if word.lemma in ("くれる", "あげる", "与える") and node.having("me", "us"):
        words = (_given(draft, node, features) or word, *words[1:])
    return Concept(role, words, children=tuple(children))


def _given(draft: Draft, node: Node, features: set[str]) -> Lexeme | None:
    """A request to be given something has no verb but ください or もらえますか."""
    if not features & ASKING:
        draft.prefer(node, "くれる")
        return Lexeme("くれる", "くれる", Kind.ICHIDAN)
    doubt("a request to be given something", draft.is_lenient or "negative" in features)
    is_asked = "request" not in features
    features -= ASKING
    features.add("potential" if is_asked else "fixed")
    return Lexeme("頂く", "いただく", Kind.GODAN) if is_asked else Lexeme("ください", "ください")


def _check_passive(draft: Draft, node: Node, word: Lexeme, features: set[str]) -> None:
    is_got = any(each.source_lemma == "get" for each in node.all("aux:pass"))
    is_active = node.governs.get("obj") == "が" or (is_got and node.governs.get("obj") != "を")
    if is_active and word.is_verb:  # "be surprised" is 驚く
        doubt("this passive", node.child("obl:agent", "obj"))
        features.remove("passive")
        is_event = "past" in features and any(map(is_actor, node.all("nsubj:pass")))
        features |= set() if is_event else {"progressive"}
        for subject in node.all("nsubj:pass"):
            subject.move_to(node, "nsubj")
        return
    doubt("this passive", node.governs.get("obj") != "を" or node.child("obj") or not word.is_verb)
    doubt("this passive", word.lemma.endswith(("させる", "かせる", "らせる")) or "を" in word.lemma)
    doubt(
        "this passive",
        not features & {"past", "conjecture", "progressive"} and not node.child("obl"),
    )
    # "Covered with snow" is a state, which has a word of its own.
    doubt("this passive", any(each.having("with") for each in node.all("obl")))
    if not features & {"past", "conjecture"}:
        features.add("progressive")


def _with_adjective(draft: Draft, node: Node, role: str, features: set[str]) -> Concept | None:
    """Become a doctor, get cold, look happy, make her happy."""
    state = node.child("xcomp")
    if state and state.entry_pos == "adj" and node.source_lemma == "feel" and not node.child("obj"):
        subject = subject_of(node)
        doubt_word(
            state,
            not subject
            or not is_actor(subject)
            or state.form in ("good", "bad", "better", "well", "free", "sorry", "great"),
        )
        draft.settle(node)
        draft.used.add(state)
        features.discard("progressive")
        for each in node.all("obl"):
            each.move_to(state, "obl")
        felt = _adjectival(draft, state, role, features)
        draft.said[state] = felt.word.lemma
        return _with(draft, node, felt, features)
    if not state or state.pos not in ("ADJ", "NOUN") or state.child("cop", "mark"):
        return None
    doubt(f"no rule for {state.form}", node.source_lemma not in _WAYS)
    way, thing = _WAYS[node.source_lemma], node.child("obj")
    doubt(f"no rule for {state.form}", bool(thing) != (way == "する"))
    draft.settle(node)
    draft.prefer(node, way)
    verb = Lexeme.of(way)
    if state.pos == "NOUN":
        doubt(f"no rule for {state.form}", way != "なる")
        result = noun(draft, state, "result")
    else:
        word, implied = as_predicate(draft.words(state)[0])
        below = list(degrees(draft, state))
        is_verb = word.is_verb and implied == {"progressive"} and way == "なる"
        doubt(
            f"no rule for {state.form}",
            not is_verb and (implied or word.is_verb or not word.kind),
        )
        doubt(
            f"no rule for {state.form}",
            thing and is_actor(thing) and word.kind is Kind.ADJECTIVE,
        )
        if is_verb or way == "そう":
            doubt_word(node, "negative" in features and not is_verb)
            doubt_word(
                state, word.lemma in ("美しい", "きれい", "かわいい", "若い", "いい", "素敵")
            )
            draft.used.add(state)
            draft.said[node] = way
            draft.said[state] = word.lemma
            word = word if is_verb else followed(word, ["seeming"], Lexeme("", "", Kind.COPULA))
            if not is_verb:
                word = Lexeme(word.lemma[:-1], word.reading[:-1], Kind.COPULA)
            return Concept(
                role, (word,), children=(*below, *complements(draft, node, word, {}, features))
            )
        result = draft.concept(state, "manner", (word,), below)
    if way == "なる" and "progressive" in features and "past" not in features:
        features -= {"progressive"}
        features |= {"て+くる", "past"}
    others = complements(draft, node, verb, {"obj": "を"}, features)
    return Concept(role, (verb,), children=(*others, result))


def _trait(draft: Draft, node: Node, role: str, features: set[str]) -> Concept | None:
    """To have long hair is 髪が長い."""
    part = node.child("obj")
    if node.source_lemma != "have" or not part or not part.is_a("body-part"):
        return None
    qualities = part.all("amod")
    doubt(
        "this use of “have”", len(qualities) != 1 or qualities[0].form in ("good", "bad", "sweet")
    )
    draft.used.add(qualities[0])
    draft.settle(node)
    draft.used.add(part)
    made = _adjectival(draft, qualities[0], role, features)
    doubt("this use of “have”", made.word.is_verb)
    draft.said[qualities[0]] = made.word.lemma
    return replace(made, children=(noun(draft, part, "object", ("が",)), *made.children))


def _inner_noun(word: Lexeme) -> tuple[Concept, Lexeme] | None:
    """In an exercise 雨が降る is a noun and a predicate."""
    *before, last = phrases(morphemes(word.lemma))
    if len(before) != 1 or before[0].link not in ("が", "を") or before[0].tail:
        return None
    particle = before[0].link
    first, _, second = word.reading.partition(particle)
    doubt(f"the reading of {word.lemma}", not first or particle in second)
    thing = Concept("object", (Lexeme(before[0].lemma, first),), particles=(particle,))
    return thing, Lexeme(last.text, second, word.kind)
