"""Pairs such as 閉まる and 閉める. The verb or the particle is wrong, so both are offered."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.roles import KnownPhrase, takes_ga_for_wo
from xdgdict.languages.japanese.usage import noun_name, seen, verb_name
from xdgdict.lexicon.patterns import Pattern
from xdgdict.lexicon.tables import WordList
from xdgdict.tasks.diagnosis.japanese.repair import WRONG_PARTICLE, WRONG_VERB, Repair, explained
from xdgdict.tasks.diagnosis.japanese.rewording import Verb, forms, with_verb
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence, is_animate

_BY_ITSELF = WordList("ja.by-itself")
_CHANGE_THE_CASES = {"れる", "られる", "せる", "させる", "有る", "貰う", "頂く", "欲しい"}
_WILLED = {"下さる", "たい", "置く", "おく", "上げる", "呉れる", "為さる"}


def transitivity_repairs(sentence: Sentence) -> Iterator[Repair]:
    for place, word in enumerate(sentence.words):
        phrase = word.phrase
        if (
            phrase.category != "verb"
            or len(phrase.content) != 1
            or phrase.auxiliaries & _CHANGE_THE_CASES
        ):
            continue
        # Kana may stand for several verbs: あく, つく, かえる.
        patterns = [*word.patterns, *sentence.lexicon.patterns(sentence.name(place))]
        for own in dict.fromkeys(p.predicate for p in patterns if p.partner):
            if repair := _of_pair(sentence, place, own, patterns):
                yield repair
                break


def _of_pair(
    sentence: Sentence, place: int, verb: str, patterns: Sequence[Pattern]
) -> Repair | None:
    own = [p for p in patterns if p.predicate == verb]
    partner = next(p.partner for p in own if p.partner)
    others = [p for p in sentence.lexicon.patterns(partner) if p.predicate == partner]
    is_transitive = any(p.is_transitive for p in own) and not any(p.is_transitive for p in others)
    written, other = ("が", "を") if is_transitive else ("を", "が")
    noun = sentence.marked(place, written)
    if noun is None or not others:
        return None
    word = sentence.words[noun]
    # The あう of ともだちをあう is 会う, which wants another particle, and not 合う.
    as_read = [p for p in sentence.words[place].patterns if p.predicate != verb]
    if not set(own) & set(sentence.words[place].patterns) and any(
        _fit(as_read, case, word) for case in "にと"
    ):
        return None
    if not (_fit(own, other, word) is not None and _fit(others, written, word) is not None):
        return None
    name, names = noun_name(word.phrase), (verb_name(verb), verb_name(partner))
    for_verb, for_particle = (
        seen("case", name, written, names[1]),
        seen("case", name, other, names[0]),
    )
    if is_transitive and _may_be_the_subject(sentence, noun, place):
        return None
    if not is_transitive and _is_taken_otherwise(sentence, noun, place, patterns):
        return None
    rivals = sum(seen("case", name, case, names[0]) for case in (written, "に", "から"))
    if rivals > for_verb + for_particle or not (for_verb or for_particle or sentence.is_polite):
        return None
    # 解ける is also the potential of 解く.
    is_potential = verb in forms(partner, Kind.GODAN, ("potential",))
    if is_potential and not sentence.phrases[place].auxiliaries & {"た", "居る", *_WILLED}:
        return None
    new = Verb(partner, others[0].reading)
    if not (change := with_verb(sentence, sentence.content(place)[0], new)):
        return None
    between, right = change
    said = {"word": sentence.name(noun), "head": sentence.name(place), "partner": new.quoted}
    side = "transitive" if is_transitive else "intransitive"
    by_verb = explained(WRONG_VERB, sentence, between, right, f"{side} verb", **said)
    by_particle = explained(
        WRONG_PARTICLE, sentence, sentence.link(noun), other, f"particle of {side} verb", **said
    )
    is_done = _is_done_by_someone(sentence, noun, place)
    if is_done is None:
        # With nothing to go by, a beginner's sentence is likelier to have the wrong verb.
        odds = 1 if "居る" in sentence.phrases[place].auxiliaries else 10
        wants_verb = sentence.is_polite and odds * (for_verb + 1) > for_particle
    else:
        wants_verb = is_done != is_transitive and (sentence.is_polite or for_verb > for_particle)
    first, second = (by_verb, by_particle) if wants_verb else (by_particle, by_verb)
    return replace(first, alternatives=(second,), source=own[0].place.file_and_line)


def _fit(patterns: Sequence[Pattern], case: str, word: KnownPhrase) -> int | None:
    fits = (slot.fit(word.classes) for p in patterns for slot in p.slots if slot.case == case)
    return max((fit for fit in fits if fit is not None), default=None)


def _may_be_the_subject(sentence: Sentence, noun: int, place: int) -> bool:
    """Of a transitive verb, whose object is elsewhere or left out."""
    word, phrase = sentence.words[noun], sentence.phrases[place]
    has_object = any(p.link in ("を", "と") for p in sentence.phrases[:place])
    has_topic = any(
        w.phrase.link in ("は", "も") and not is_animate(w) and not w.is_adverbial
        for w in sentence.words[:place]
    )
    is_inner = (
        sentence.is_attributive(place)
        or phrase.link.startswith("の")
        or (place + 1 < len(sentence.phrases) and noun + 1 < place)
    )
    is_agent = is_animate(word) or bool(word.classes & {"organization", "?", "div"})
    return has_object or has_topic or is_inner or is_agent or takes_ga_for_wo(phrase)


def _is_taken_otherwise(
    sentence: Sentence, noun: int, place: int, patterns: Sequence[Pattern]
) -> bool:
    """The を of a path, of a homophone or of a later verb; or a goal that wants に: バスを乗る."""
    word = sentence.words[noun]
    is_inner = place + 1 < len(sentence.phrases) and sentence.phrases[place].link in (
        "",
        "て",
        "で",
        "ながら",
        "の",
    )
    has_later_verb = is_inner and not sentence.phrases[place].has_comma
    path, goal = _fit(patterns, "を", word), _fit(patterns, "に", word)
    is_goal = (
        bool(goal)
        and bool(word.classes & {"loc", "con/tra"})
        and sentence.marked(place, "に") is None
        and (goal or 0) > (_fit(patterns, "が", word) or 0)
    )
    if path is not None and sentence.has_kanji(sentence.content(place)[0]):
        return True
    own = _fit(sentence.words[place].patterns, "を", word)
    return (
        has_later_verb
        or is_goal
        or (
            own is not None
            and bool(
                seen("case", noun_name(word.phrase), "を", sentence.phrases[place].head.normal)
            )
        )
    )


def _is_done_by_someone(sentence: Sentence, noun: int, place: int) -> bool | None:
    """None where the sentence does not say."""
    phrase = sentence.phrases[place]
    if phrase.auxiliaries & _WILLED or (
        phrase.form == "意志推量形" and "ます" in phrase.auxiliaries
    ):
        return True
    doers = (
        w
        for p, w in enumerate(sentence.words[:place])
        if p != noun and w.phrase.link in ("は", "が")
    )
    if any(map(is_animate, doers)):
        return True
    is_sudden = any(m.normal in _BY_ITSELF for p in sentence.phrases[:place] for m in p.content)
    is_a_state = "居る" in phrase.auxiliaries and sentence.phrases[noun].link == "が"
    return False if is_sudden or is_a_state else None
