"""The predicate that a noun wants, where English has one word for several: 帽子をかぶる.

The entries know most of these: WEAR is 着る, but かぶる with headwear.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import hiragana
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.languages.japanese.usage import noun_name, seen, verb_name
from xdgdict.lexicon.ontology import ANY, Ontology
from xdgdict.lexicon.patterns import Pattern
from xdgdict.lexicon.tables import Table, WordList
from xdgdict.tasks.diagnosis.japanese.repair import WRONG_VERB, Repair, explained
from xdgdict.tasks.diagnosis.japanese.rewording import Verb, ending_of, forms, with_verb
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

_ENGLISH = WordList("ja.verbs-chosen-by-the-object")
_BROAD = WordList("ja.verbs-of-any-object")
_LISTED = Table("ja.object-verbs", str)


class _Wanted(NamedTuple):
    verb: Verb
    case: str
    example: str = ""
    source: str | None = None


def object_verb_repairs(sentence: Sentence) -> Iterator[Repair]:
    for place, phrase in enumerate(sentence.phrases):
        if phrase.category not in ("verb", "i-adjective") or len(phrase.content) != 1:
            continue
        yield from _of_knowing(sentence, place)
        noun = sentence.marked(place, "を")
        noun = sentence.marked(place, "が", "は") if noun is None else noun
        if noun is None or phrase.auxiliaries & {"れる", "られる", "せる", "させる"}:
            continue
        word = sentence.words[noun]
        # ボールを遠くに投げる: a phrase between them may change what is meant.
        is_near = all(p.link in ("", "で", "と") for p in sentence.phrases[noun + 1 : place])
        typed = {phrase.lemma, phrase.head.normal, sentence.name(place)}
        if is_near and (
            wanted := _listed(word, typed) or _by_entries(sentence, word, place, typed)
        ):
            yield from _repair(sentence, noun, place, wanted)


def _listed(noun: KnownPhrase, typed: set[str]) -> _Wanted | None:
    for nouns, case, verb, reading, mistaken, example in _LISTED.rows():
        is_marked = noun.phrase.link == "を" or case == "が"
        if (
            is_marked
            and not noun.classes.isdisjoint(nouns.split())
            and typed & set(mistaken.split())
        ):
            return None if typed & {verb, reading} else _Wanted(Verb(verb, reading), case, example)
    return None


def _by_entries(
    sentence: Sentence, noun: KnownPhrase, place: int, typed: set[str]
) -> _Wanted | None:
    """Another translation of the same English verb, whose entry asks for just this noun."""
    name, written = noun_name(noun.phrase), sentence.phrases[place].head.normal
    if noun.phrase.link != "を" or written == "為る" or "hum" in noun.classes:
        return None
    for english in _ENGLISH:
        patterns = sentence.lexicon.translating(english.lower())
        fits = [(_depth(p, noun, sentence.lexicon.ontology), p) for p in patterns]
        own = [depth for depth, p in fits if typed & {p.predicate, p.reading}]
        # It is the general word that learners overuse.
        is_general = any(typed & {p.predicate, p.reading} and _takes_anything(p) for p in patterns)
        best = max((depth for depth, _ in fits), default=0)
        if not is_general or best <= max(own):
            continue
        pattern = next(p for depth, p in fits if depth == best)
        case = pattern.slots[-1].case
        wrong, right = (
            seen("case", name, "を", written),
            seen("case", name, case, verb_name(pattern.predicate)),
        )
        is_meant = pattern.is_user or (
            wrong * 20 < right + 1 and (right > 2 or written not in _BROAD)
        )
        if is_meant and hiragana(sentence.name(place)) != pattern.reading:
            verb = Verb(pattern.predicate, pattern.reading)
            return _Wanted(verb, case, source=pattern.place.file_and_line)
    return None


def _takes_anything(pattern: Pattern) -> bool:
    return all(slot.classes == (ANY,) for slot in pattern.slots)


def _depth(pattern: Pattern, noun: KnownPhrase, ontology: Ontology) -> int:
    """How narrowly the one slot of an entry asks for the noun; 0 for any noun, or another."""
    if len(pattern.slots) != 2 or pattern.slots[1].case not in ("を", "に"):
        return 0
    fillers = (f for f in pattern.slots[1].fillers if f.fit(noun.classes, is_optional=False))
    return max((ontology.depth(filler.key) for filler in fillers), default=0)


def _repair(sentence: Sentence, noun: int, place: int, wanted: _Wanted) -> Iterator[Repair]:
    at = sentence.content(place)[0]
    if wanted.verb.kind is Kind.ADJECTIVE:
        new = wanted.verb.lemma if sentence.has_kanji(at) else wanted.verb.reading
        ending = sentence.morphemes[at].surface[len(sentence.morphemes[at].lemma) - 1 :]
        change = (at, at + 1), new[:-1] + ending
    elif not (made := with_verb(sentence, at, wanted.verb)):
        return
    else:
        change = made
    (first, after), text = change
    link = sentence.phrases[noun].link
    if link == "を" != wanted.case:
        first = sentence.link(noun)[0]
        text = wanted.case + sentence.typed(first + 1, at) + text
    names = {"word": sentence.name(noun), "head": sentence.name(place), "verb": wanted.verb.quoted}
    repair = explained(WRONG_VERB, sentence, (first, after), text, "verb of the noun", **names)
    why = repair.why._replace(example=wanted.example or repair.why.example)
    yield replace(repair, why=why, source=wanted.source)


def _of_knowing(sentence: Sentence, place: int) -> Iterator[Repair]:
    """知る is a state with ている, but drops it in the negative."""
    phrase, at = sentence.phrases[place], sentence.content(place)[0]
    if phrase.head.normal != "知る" or not (ending := ending_of(sentence, place)):
        return
    is_progressive = sentence.morphemes[ending.first].normal == "居る"
    if (
        is_progressive and "negative" in ending.steps and "ます" in phrase.auxiliaries
    ) or phrase.text in ("知っていない", "知っていないです"):
        steps, mistake = ending.steps, "not knowing"
    elif (
        ending.first == at
        and ending.steps == ("polite",)
        and sentence.marked(place, "で", "から") is None
    ):
        steps, mistake = ("progressive", "polite"), "knowing"
    else:
        return
    right = forms(sentence.lemma(at), Kind.GODAN, steps)[0]
    yield explained(WRONG_VERB, sentence, (at, ending.after), right, mistake)
