"""Particles and inflections in plain English, by their place in the solved tree."""

from xdgdict.languages.japanese import roles
from xdgdict.languages.japanese.grammar import Solved, Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.particles import CASES, stack
from xdgdict.languages.japanese.reading.function_words import FunctionWord
from xdgdict.languages.japanese.reading.sentence import POLITE_PREFIX, SegmentedSentence
from xdgdict.languages.japanese.slots import Filling
from xdgdict.languages.japanese.steps import explain
from xdgdict.languages.word_sets import word_set
from xdgdict.lexicon.tables import Table, WordList

_PARTS = {"が": "the subject", "を": "the object", "に": "the goal, place or receiver"}
_FORMS = {"命令形": "imperative", "意志推量形": "volitional"}
# The table already explains ましょう, でしょう, だろう, ください and なさい.
_FROZEN = word_set("ます です だ 下さる 為さる")
_FELT = WordList("ja.predicates-of-feeling")
_STAYING = WordList("ja.verbs-of-staying")
_RECEIVING = WordList("ja.verbs-of-receiving")
_SAYING = WordList("ja.verbs-of-saying")

# An English word for the particle, if there is one, and the note.
Gloss = tuple[str, str]
_GLOSSES: Table[Gloss] = Table("ja.particle-glosses", lambda english, note: (english, note))


def inflection(sentence: SegmentedSentence, place: int) -> str | None:
    """What a word's own form says, apart from the endings after it."""
    morpheme, phrase = sentence.morphemes[place], sentence.phrase_at(place)
    steps = ["potential"] if morpheme is phrase.head and roles.is_potential(phrase) else []
    if morpheme.form in _FORMS and (morpheme is phrase.head or morpheme.normal not in _FROZEN):
        steps.append(_FORMS[morpheme.form])
    if (
        morpheme.form.startswith("連用形")
        and morpheme is phrase.words[-1]
        and morpheme.tags[0] != "助動詞"
    ):
        if phrase.words[0].normal == POLITE_PREFIX and morpheme.tags[0] == "動詞":
            return "stem: with お before it, a respectful or humble form"
        # Sudachi takes a final 買え for the stem of 買える.
        if steps and phrase is sentence.phrases[-1]:
            return explain("imperative")
        if morpheme.tags[0] == "動詞":
            return "stem: links to the next clause, like “and”"
        steps.append("adverbial")
    return "; ".join(map(explain, steps)) or None


def dropped_particle(solved: Solved, tree: Tree) -> str | None:
    if solved.link or solved.label not in _PARTS or solved.head is None:
        return None
    return f"{solved.label} is left out: {_role(solved, tree.phrases[solved.head])}"


def explained(
    word: FunctionWord, sentence: SegmentedSentence, tree: Tree, lexicon: JapaneseLexicon
) -> Gloss:
    """The table's gloss, unless the tree says more."""
    place = word.places[0]
    number, particle = sentence.phrase_of[place], sentence.morphemes[place]
    solved = tree.phrases[number]
    is_linking = not word.places[1:] and particle in solved.word.phrase.particles
    if not is_linking or solved.head is None or sentence.heads[number] in sentence.fixed:
        return word.english, word.note
    head, particles = tree.phrases[solved.head], stack(solved.link.removeprefix("の"))
    found = None
    if particles and particles.topic == "でも" and particle.surface == "で":
        found = _GLOSSES["でも"]
    elif particles and particles.topic and particles.topic.endswith(particle.surface):
        found = word.english, word.note + _topic(solved, head, has_case=bool(particles.case))
    elif particle.surface in CASES and solved.label in (particle.surface, roles.SECOND_DE):
        found = _case(solved, head, tree.slot_of(number), lexicon)
    elif particle.surface == "の" and solved.label == roles.GENITIVE_SUBJECT:
        found = _GLOSSES.filled("の for が", role=_role(solved, head, "が"))
    elif particle.surface == "が" and solved.label == roles.OUTER_GA:
        found = _GLOSSES["outer が"]
    elif particle.surface == "と" and solved.label == roles.COORDINATE:
        found = _GLOSSES["list"]
    elif (
        particle.surface == "に"
        and solved.word.phrase.form == "連用形"
        and not solved.word.phrase.tail
    ):
        found = _GLOSSES["purpose"]
    return found or (word.english, word.note)


def _role(solved: Solved, head: Solved, case: str = "") -> str:
    phrase = solved.word.phrase
    name = "the clause" if phrase.is_predicate else phrase.lemma
    return f"{name} is {_PARTS[case or solved.label]} of {head.word.phrase.lemma}"


def _topic(solved: Solved, head: Solved, *, has_case: bool) -> str:
    if solved.label in _PARTS and not has_case:
        return f"; here it stands for {solved.label}: {_role(solved, head)}"
    if solved.label == roles.THEME:
        return (
            f"; here it stands for no case: {solved.word.phrase.lemma} is the theme of the sentence"
        )
    return ""


def _case(
    solved: Solved, head: Solved, slot: tuple[Solved, Filling] | None, lexicon: JapaneseLexicon
) -> Gloss | None:
    classes, predicate = solved.word.classes, head.word.phrase
    written = slot[1].slot.case if slot else None
    verb, lemma = predicate.head.normal, predicate.lemma
    is_passive = bool(predicate.auxiliaries & {"れる", "られる"})
    match solved.label:
        case "が" if verb in _FELT or (written == "を" and not is_passive):
            return _GLOSSES.filled("thing liked", head=lemma)
        case "を" if "loc" in classes and lexicon.transitivity(lemma) is False:
            return _GLOSSES.filled("path", head=lemma)
        case "が" | "を":
            return _GLOSSES.filled("subject or object", role=_role(solved, head))
        case "に" if is_passive and (written == "が" or (not written and "hum" in classes)):
            return _GLOSSES["doer in a passive"]
        case "に" if written == "が" or (
            "hum" in classes and predicate.auxiliaries & {"せる", "させる"}
        ):
            return _GLOSSES["doer in a causative"]
        case "に" if verb == "成る":
            return _GLOSSES["result"]
        case "に" if "tim" in classes:
            return _GLOSSES["time"]
        case "に" if "hum" in classes and verb in _RECEIVING:
            return _GLOSSES["giver"]
        case "に" if "hum" in classes:
            return _GLOSSES["receiver"]
        case "に" if verb in _STAYING:
            return _GLOSSES["location"]
        case "に" if "loc" in classes:
            return _GLOSSES["goal"]
        case "で" | roles.SECOND_DE if "con/tra" in classes:
            return _GLOSSES["transport"]
        case "で" | roles.SECOND_DE if "loc" in classes:
            return _GLOSSES["place of action"]
        case "で" | roles.SECOND_DE if "con" in classes:
            return _GLOSSES["tool"]
        case "と" if verb in _SAYING and "hum" not in classes:
            return _GLOSSES["quotation"]
        case "と" if not solved.word.is_predicate:
            return _GLOSSES["partner"]
    return None
