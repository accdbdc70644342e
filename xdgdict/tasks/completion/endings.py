"""The end of the sentence: politeness, tense, negation and the question."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xdgdict.errors import Error
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.conjugation import Kind, variants
from xdgdict.languages.japanese.deconjugation import Deconjugation, deconjugate
from xdgdict.languages.japanese.phrases import FINITE, Phrase, spelt
from xdgdict.languages.japanese.questions import QUESTION_WORDS, RISING, question_marker
from xdgdict.languages.japanese.times import tense_of
from xdgdict.tasks.completion.joining import STEMS, Joined, phrase_of, reading_of

_QUESTION_WORD_IN_A_STATEMENT = 2.0
# Sudachi takes dictionary forms such as 知らせる for causatives.
_BARE = {*STEMS, "causative"}
_AFTER_NOUN = re.compile("$|です|でし|だ|で[はあ]|じゃ|な[のん]|らしい|みたい|か|ね|よ")
_AFTER_FINITE = re.compile("$|べき|でしょう|だろう|らしい|みたい|そう[だで]|[のん]|かも")
_FINAL_PARTICLES = re.compile("[かねよ]+$")


@dataclass(frozen=True)
class Options:
    """None leaves a word that came inflected as it is."""

    polite: bool | None = None
    question: bool | None = None
    past: bool | None = None
    negative: bool | None = None


class Ending(NamedTuple):
    """`judged` is the form that the scorer sees: our own politeness says nothing of the rest."""

    joined: Joined
    judged: str
    because: str
    mark: str = ""

    @property
    def asks(self) -> bool:
        return bool(self.mark) or self.joined.text.endswith("か")


def is_question_word(word: str) -> bool:
    phrase = phrase_of(word)
    return phrase.words[0].normal in QUESTION_WORDS and not phrase.link and not phrase.tail


def ending(words: Sequence[str], options: Options) -> Ending:
    """A word with no ending of its own gets a polite one, and asks if a question word came."""
    word, phrase = words[-1], phrase_of(words[-1])
    core = spelt(phrase.content + phrase.tail)
    reading = _reading(phrase, core)
    is_bare = bool(reading and _BARE.issuperset(reading.steps)) and not phrase.particles
    is_bare &= not phrase.tail or phrase.category == "verb"
    if not is_bare and options == Options():
        return Ending(Joined(word, ()), word, "given with its ending")
    if not reading or phrase.link.startswith(("て", "で", "ば", "たら")):
        raise Error("no_such_form", f"cannot change the ending of {word}; give its dictionary form")
    defaults = {"polite": is_bare or "polite" in reading.steps}
    defaults |= {step: step in reading.steps for step in ("negative", "past")}
    defaults["past"] |= is_bare and _is_dated_in_the_past(words)
    chosen = {step: getattr(options, step) for step in defaults}
    wanted = [
        step for step, option in chosen.items() if option or (option is None and defaults[step])
    ]
    kept = [step for step in reading.steps if step not in STEMS and step not in defaults]
    forms = variants(reading.lemma, [*kept, *wanted], reading.kind)
    if not forms:
        advice = "give its dictionary form, or fewer options"
        raise Error("no_such_form", f"{word} has no {' '.join(wanted)} form; {advice}")
    asks, has_question_word = options.question, any(map(is_question_word, words))
    if asks is None:
        asks = "か" in phrase.link or (is_bare and not options.negative and has_question_word)
    pieces = [*forms[0], *(m.surface for m in phrase.particles if not asks and m.surface != "か")]
    marker = question_marker(is_polite="polite" in wanted) if asks else ""
    mark = RISING if marker == RISING else ""
    if asks and not mark:
        pieces.append(marker)
    elif asks and pieces[-1] == "だ" and reading.kind is Kind.COPULA:
        pieces.pop()
    text = "".join(pieces)
    is_only_politer = (
        bool(phrase.form) and options == Options() and not asks and "past" not in wanted
    )
    because = " ".join([*(["plain"] * ("polite" not in wanted)), *wanted])
    because = f"the ending of a {because} {'question' if asks else 'statement'}"
    return Ending(_divided(pieces, core), word if is_only_politer else text, because, mark)


def _is_dated_in_the_past(words: Sequence[str]) -> bool:
    """Not by a time that belongs to an earlier verb (昨日 買った 本 読む), or has から or の."""
    found = list(map(phrase_of, words))
    for place in reversed(range(len(found) - 1)):
        phrase = found[place]
        if phrase.category == "verb" and found[place + 1].category == "noun" and phrase.tail:
            return False
        if tense := tense_of(phrase, found[place - 1] if place else None):
            return tense == "past" and phrase.link in ("", "は", "に", "も")
    return False


def heard_endings(words: Sequence[str], heard: Mapping[str, float]) -> list[tuple[Ending, float]]:
    """The recognised endings that can follow the last word, with their log weights."""
    word, is_asking = words[-1], any(map(is_question_word, words))
    found = []
    for function_word, weight in heard.items():
        if made := _followed_by(word, function_word):
            is_statement = is_asking and not function_word.endswith(("か", "の"))
            heard_ending = Ending(made, made.text, "recognised, and it can follow this word")
            found.append((heard_ending, weight - _QUESTION_WORD_IN_A_STATEMENT * is_statement))
    return found


def _followed_by(word: str, function_word: str) -> Joined | None:
    phrase = phrase_of(word)
    added = tuple(m.surface for m in morphemes(word + function_word) if m.start >= len(word))
    made = Joined(word, added if "".join(added) == function_word else (function_word,))
    if not phrase.form:
        return made if _AFTER_NOUN.match(function_word) else None
    core = _FINAL_PARTICLES.sub("", function_word)
    is_finite = phrase.form in FINITE
    if is_finite and _AFTER_FINITE.match(core):
        return made
    # The recogniser's word may be a dictionary form, which this ending would inflect.
    for form in (word, *map("".join, _stems(phrase) if is_finite else ())):
        readings = deconjugate(form + core)
        if any(r.lemma == phrase.lemma and r.kind is not Kind.COPULA for r in readings):
            return made._replace(form=form)
    return None


def _stems(phrase: Phrase) -> Iterator[list[str]]:
    if reading := reading_of(phrase, phrase.text):
        for stem in STEMS:
            yield from variants(reading.lemma, [*reading.steps, stem], reading.kind)


def _reading(phrase: Phrase, core: str) -> Deconjugation | None:
    if phrase.category in ("interjection", "conjunction", "adnominal", "stray"):
        return None
    return reading_of(phrase, core) if phrase.form else Deconjugation(core, Kind.COPULA, ())


def _divided(pieces: Sequence[str], given: str) -> Joined:
    """What was given already, such as the たい of 食べたい, is not listed as added."""
    count = 1
    while count < len(pieces) and given.startswith("".join(pieces[:count]) + pieces[count][0]):
        count += 1
    return Joined("".join(pieces[:count]), tuple(pieces[count:]))
