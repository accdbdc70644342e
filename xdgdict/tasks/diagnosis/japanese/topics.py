"""は where no topic can stand: on a question word, and inside a clause that describes a noun."""

from collections.abc import Iterator

from xdgdict.languages.japanese.questions import QUESTION_WORDS
from xdgdict.lexicon.tables import WordList
from xdgdict.tasks.diagnosis.japanese.connectives import likeliest_link
from xdgdict.tasks.diagnosis.japanese.repair import WRONG_PARTICLE, Repair, explained
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence, is_animate, is_noun

_FORMAL_NOUNS = WordList("ja.formal-nouns")
_OF_PEOPLE = WordList("ja.predicates-with-two-subjects")


def topic_repairs(sentence: Sentence) -> Iterator[Repair]:
    for place, phrase in enumerate(sentence.phrases[:-1]):
        if phrase.link != "は" or not is_noun(phrase):
            continue
        right, name = "が", sentence.name(place)
        if (asking := _question_word(sentence, place)) is not None:
            mistake, name = "は on a question word", sentence.name(asking)
            right = likeliest_link(sentence, place, ("が", "を", "に", "で"), usual="が")
        elif _is_in_a_relative_clause(sentence, place):
            mistake = "は in a relative clause"
        elif _is_in_a_condition(sentence, place):
            mistake = "は in a condition"
        else:
            continue
        yield explained(WRONG_PARTICLE, sentence, sentence.link(place), right, mistake, word=name)


def _question_word(sentence: Sentence, place: int) -> int | None:
    """The phrase itself, or what describes it: どの人, 誰の傘."""
    phrases = sentence.phrases
    if not any(m.surface in ("か", "？", "?", "の") for m in phrases[-1].morphemes):
        return None
    while True:
        phrase = phrases[place]
        names = (phrase.words[0].normal, phrase.words[0].surface)
        is_asking = any(name in QUESTION_WORDS for name in names) and names[0] != "どう"
        is_asking |= names[1].startswith("何曜")
        if is_asking and not phrase.tail and not any(m.surface == "か" for m in phrase.words):
            return place
        place -= 1
        if place < 0 or not (phrases[place].link == "の" or phrases[place].category == "adnominal"):
            return None


def _is_in_a_relative_clause(sentence: Sentence, place: int) -> bool:
    """Only where it cannot be the topic of the main clause, as it is in 私は読んだ本を売る."""
    phrases, words = sentence.phrases, sentence.words
    clause = next((p for p in range(place + 1, len(phrases)) if phrases[p].is_predicate), None)
    if clause is None or not sentence.is_attributive(clause) or phrases[place].has_comma:
        return False
    noun, word = clause + 1, words[place]
    while noun + 1 < len(phrases) and sentence.is_attributive(noun) and not sentence.governs(noun):
        noun += 1
    if phrases[noun].category != "noun" or phrases[noun].head.normal in _FORMAL_NOUNS:
        return False
    if any(phrases[p].link in ("が", "は", "も") for p in range(place + 1, clause)):
        return False
    is_trait = phrases[clause].category != "verb" and phrases[clause].head.normal not in _OF_PEOPLE
    if is_trait:
        is_subject = "body-part" in word.classes and "hum" in words[noun].classes
        return is_subject and clause == place + 1
    if not is_animate(word) or (place and phrases[place - 1].link == "の" and clause > place + 2):
        return False
    return _has_a_topic_before(sentence, place, noun) or _is_described(sentence, noun)


def _has_a_topic_before(sentence: Sentence, place: int, noun: int) -> bool:
    """これは母は作ったケーキです; 私は友達はくれた時計をなくした."""
    topic = sentence.marked(place, "は")
    if topic is None or sentence.words[topic].is_adverbial:
        return False
    is_main = noun + 1 == len(sentence.phrases)
    return is_main or is_animate(sentence.words[topic])


def _is_described(sentence: Sentence, noun: int) -> bool:
    """母は作った料理はおいしい: the noun is the topic of something that a person cannot be."""
    main = sentence.predicate_after(noun)
    if sentence.phrases[noun].link != "は" or main is None:
        return False
    predicate = sentence.phrases[main]
    is_quality = predicate.category != "verb" and predicate.head.normal != "無い"
    is_quality |= predicate.head.normal == "有る" and sentence.marked(main, "に") is not None
    return is_quality and predicate.head.normal not in _OF_PEOPLE


def _is_in_a_condition(sentence: Sentence, place: int) -> bool:
    """雨は降ったら; 母は来たとき、私は寝ていた."""
    phrases, word = sentence.phrases, sentence.words[place]
    clause = sentence.predicate_after(place)
    if (
        clause is None
        or clause + 1 == len(phrases)
        or phrases[place].has_comma
        or word.is_adverbial
    ):
        return False
    is_when = sentence.is_attributive(clause) and phrases[clause + 1].head.normal == "時"
    if phrases[clause].link not in ("たら", "だら", "ば") and not is_when:
        return False
    if sentence.marked(clause, "が") is not None:
        return False
    main = sentence.predicate_after(clause)
    topic = None if main is None else sentence.marked(main, "は")
    has_other = topic is not None and topic > clause + is_when and is_animate(sentence.words[topic])
    return (has_other and is_animate(word)) or ("weather" in word.classes and clause == place + 1)
