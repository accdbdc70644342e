"""Particles and inflections in plain English, by their place in the solved tree."""

from collections import defaultdict
from itertools import takewhile

from xdgdict.languages.japanese import roles
from xdgdict.languages.japanese.grammar import Solved, Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.particles import CASES, stack
from xdgdict.languages.japanese.phrases import spelt
from xdgdict.languages.japanese.reading.function_words import FunctionWord
from xdgdict.languages.japanese.reading.sentence import POLITE_PREFIX, SegmentedSentence
from xdgdict.languages.japanese.slots import Filling
from xdgdict.languages.japanese.steps import explain
from xdgdict.languages.word_sets import word_set
from xdgdict.lexicon.patterns import general_feature
from xdgdict.lexicon.tables import Table, WordList, derived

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
_USES = Table("ja.particle-uses", tuple)
_WITH_A_PARTNER = WordList("ja.predicates-with-a-partner")
_NEVER_PREDICATES = WordList("ja.nouns-before-the-particle-de")
_GLOSSES: Table[Gloss] = Table("ja.particle-glosses", lambda english, note: (english, note))


def inflection(sentence: SegmentedSentence, place: int) -> str | None:
    """What a word's own form says, apart from the endings after it."""
    morpheme, phrase = sentence.morphemes[place], sentence.phrase_at(place)
    # In the second kind, ja.shared-forms has put 入る in the place of 入れる.
    is_potential = roles.is_potential(phrase) or (
        "下一段" in morpheme.conjugation and morpheme.surface == morpheme.lemma[:-1] + "れ"
    )
    steps = ["potential"] if morpheme is phrase.head and is_potential else []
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
    if special := _by_the_sentence(word, sentence, tree):
        return special
    is_linking = not word.places[1:] and particle in solved.word.phrase.particles
    if not is_linking or solved.head is None or sentence.heads[number] in sentence.fixed:
        return word.english, word.note
    head, particles = tree.phrases[solved.head], stack(solved.link.removeprefix("の"))
    found = None
    is_case = particle.tags[0] == "助詞" and not solved.word.phrase.tail
    if is_case and solved.link == "で" and _is_copula(number, tree):
        found = _GLOSSES["copula"]
    elif is_case and solved.link == "と" and _joins_like_nouns(number, tree):
        found = _GLOSSES["list"]
    elif is_case and (listed := _listed_use(particle.surface, solved, head)):
        found = listed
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


def _by_the_sentence(word: FunctionWord, sentence: SegmentedSentence, tree: Tree) -> Gloss | None:
    """Runs whose meaning shows only further on."""
    run = spelt(sentence.morphemes[word.places.start : word.places.stop])
    if run not in ("ないで", "でも"):
        return None
    solved, rest = (
        tree.phrases[sentence.phrase_of[word.places[0]]],
        sentence.morphemes[word.places.stop :],
    )
    if run == "ないで":
        is_order = any(m.form == "命令形" for m in rest) and solved.word.phrase.has_comma
        return _GLOSSES["ないで before an order"] if is_order else None
    if word.english != _GLOSSES["でも"][0] or solved.head is None:
        return None
    head = tree.phrases[solved.head]
    is_proposal = head.word.phrase.form == "意志推量形" or head.word.phrase.text.endswith(
        ("ませんか", "ないか")
    )
    is_place = "loc" in solved.word.classes and "hum" not in solved.word.classes
    return _GLOSSES[
        "でも of a place" if is_place else "でも in a proposal" if is_proposal else "でも"
    ]


@derived
def _uses() -> dict[str, list[tuple[Gloss, frozenset[str], frozenset[str]]]]:
    rows = defaultdict(list)
    for particle, english, note, nouns, predicates in _USES.rows():
        rows[particle].append(
            ((english, note), frozenset(nouns.split()), frozenset(predicates.split()))
        )
    return dict(rows)


def _listed_use(particle: str, solved: Solved, head: Solved) -> Gloss | None:
    noun, predicate = solved.word.phrase, head.word.phrase
    if noun.category != "noun" or solved.label == roles.COORDINATE:
        return None
    last = noun.content[-1]
    names = {*solved.word.classes, last.normal, last.surface, *last.tags}
    verbs = {predicate.head.normal, predicate.head.lemma}
    for gloss, nouns, predicates in _uses().get(particle, ()):
        if (not nouns or nouns & names) and (not predicates or predicates & verbs):
            return gloss
    return None


def _is_copula(number: int, tree: Tree) -> bool:
    """Sudachi takes most で for the particle. In 彼は学生で、 the noun says what the topic is."""
    noun = tree.phrases[number].word
    if noun.phrase.category != "noun" or noun.phrase.content[-1].normal in _NEVER_PREDICATES:
        return False
    clause = [*takewhile(_goes_on, reversed(tree.phrases[:number]))]
    topics = [each.word for each in clause if each.link in ("は", "が", "も", "のは", "とは")]
    later = takewhile(lambda each: not each.word.is_predicate, tree.phrases[number + 1 :])
    has_new_subject = any(each.link in ("は", "が", "も") for each in later)
    if not topics or not (noun.phrase.has_comma or has_new_subject):
        return False
    if not noun.classes.isdisjoint(("loc", "meeting", "con/tra")):
        return "hum" in noun.classes or any("loc" in topic.classes for topic in topics)
    if "people" in noun.classes or "people" in topics[0].classes:
        return "people" in noun.classes or (has_new_subject and "hum" in noun.classes)
    return noun.phrase.has_comma and (has_new_subject or clause[0].link != "は")


def _joins_like_nouns(number: int, tree: Tree) -> bool:
    """The solver often takes the と of 花子と太郎は for a partner's."""
    solved = tree.phrases[number]
    one, other = solved.word, tree.phrases[number + 1].word
    if solved.head is None or tree.phrases[solved.head].word.phrase.head.normal in _WITH_A_PARTNER:
        return False
    if not one.phrase.category == other.phrase.category == "noun" or other.is_predicate:
        return False
    are_names = "固有名詞" in one.phrase.head.tags and "固有名詞" in other.phrase.head.tags
    is_subject = other.phrase.link in ("は", "が", "も")
    return are_names or is_subject or general_feature(one.classes) == general_feature(other.classes)


def _goes_on(solved: Solved) -> bool:
    """Whether the clause reaches back past this phrase."""
    return not (
        solved.word.is_predicate and solved.word.phrase.has_comma and "は" not in solved.link
    )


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
