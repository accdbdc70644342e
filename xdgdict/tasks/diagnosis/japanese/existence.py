"""ある and いる: which one depends on whether the subject is alive."""

from collections.abc import Iterator

from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.languages.japanese.usage import noun_name, seen
from xdgdict.lexicon.tables import WordList
from xdgdict.tasks.diagnosis.japanese.counters import amount_of
from xdgdict.tasks.diagnosis.japanese.repair import WRONG_VERB, Repair, explained
from xdgdict.tasks.diagnosis.japanese.rewording import Verb, with_verb
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence, is_animate

_EITHER = WordList("ja.with-either-existence-verb")
_HABITATS = WordList("ja.habitats")
_ARU, _IRU = Verb("ある", "ある"), Verb("いる", "いる")


def existence_repairs(sentence: Sentence) -> Iterator[Repair]:
    for place, phrase in enumerate(sentence.phrases):
        verb = phrase.head.normal
        # いる in its dictionary form may be 要る.
        is_iru = (
            verb == "居る"
            and phrase.head.surface == "い"
            and not phrase.auxiliaries - {"ます", "た", "ない", "ず", "です"}
        )
        if len(phrase.content) != 1 or not (is_iru or verb in ("有る", "無い")):
            continue
        # 今日あるのは, 昨日あった少年: here it may be another verb.
        is_inner = sentence.is_attributive(place) or phrase.link in ("の", "のは", "のが", "の")
        if (is_inner and not is_iru) or (subject := _subject(sentence, place)) is None:
            continue
        word = sentence.words[subject]
        if word.classes & set(_EITHER) or not (
            _is_lifeless(sentence, subject) if is_iru else _is_alive(sentence, subject)
        ):
            continue
        if _is_attested(word, verb):
            continue
        if change := with_verb(sentence, sentence.content(place)[0], _ARU if is_iru else _IRU):
            mistake = "いる for ある" if is_iru else "ある for いる"
            yield explained(WRONG_VERB, sentence, *change, mistake, word=sentence.name(subject))


def _subject(sentence: Sentence, predicate: int) -> int | None:
    """A topic is the subject only of a sentence that says where it is, or how many."""
    phrases, nouns = sentence.phrases, list(sentence.arguments(predicate))
    if (subject := sentence.marked(predicate, "が")) is not None:
        has_nearer = any(
            p > subject and phrases[p].link in ("も", "は", "しか") and not amount_of(phrases[p])
            for p in nouns
        )
        return (
            None
            if has_nearer or (sentence.is_attributive(predicate) and subject + 1 < predicate)
            else subject
        )
    named = [p for p in nouns if phrases[p].link in ("は", "も") and not amount_of(phrases[p])]
    if not named or sentence.is_attributive(predicate):
        return None
    topic, later = named[0], [p for p in nouns if p > named[0]]
    where = next((p for p in nouns if phrases[p].link in ("に", "には")), None)
    is_placed = where is not None and bool(
        sentence.words[where].classes & {"loc/ins", "loc/pro", "loc/pos", "loc/reg", "open-area"}
    )
    is_counted = any(amount_of(phrases[p]) for p in later)
    is_asked_of = phrases[topic].head.normal == "誰" or "relative" in sentence.words[topic].classes
    if any(not phrases[p].link and not sentence.words[p].is_adverbial for p in later):
        return None
    is_denied = is_asked_of and topic + 1 == predicate
    return (
        topic
        if (is_placed or is_counted or is_denied)
        and (sentence.is_polite or phrases[predicate].category == "verb")
        else None
    )


def _is_alive(sentence: Sentence, subject: int) -> bool:
    """A fish in the fridge is food."""
    word = sentence.words[subject]
    if "food" in word.classes and "hum" not in word.classes:
        lives = any(other.classes & set(_HABITATS) for other in sentence.words)
        return "animal" in word.classes and lives
    is_shop = word.phrase.lemma.endswith("屋")
    return (
        is_animate(word) and not is_shop and not word.classes & {"abs", "action", "artifact", "loc"}
    )


def _is_lifeless(sentence: Sentence, subject: int) -> bool:
    word = sentence.words[subject]
    if is_animate(word) or (
        "group" in word.classes and not word.classes & {"loc", "con", "meeting"}
    ):
        return False
    is_name = any(m.tags[2] == "人名" for m in word.phrase.content)
    if word.phrase.link != "が" and word.classes & {"tim", "loc/reg", "loc/pos", "loc/pro"}:
        return False
    return not is_name and bool(word.classes & {"con", "loc", "action", "abs", "tim"})


def _is_attested(word: KnownPhrase, verb: str) -> bool:
    """Natives use this verb of the noun about as often as the other."""
    noun = noun_name(word.phrase)
    counts = {
        v: sum(seen("case", noun, link, v) for link in ("が", "も"))
        for v in ("有る", "無い", "居る")
    }
    own = counts["居る"] if verb == "居る" else counts["有る"] + counts["無い"]
    return own >= 2 and 2 * own > sum(counts.values())
