"""An exercise with its meaning, and what of it the learner is shown."""

from collections.abc import Iterator
from dataclasses import dataclass

from xdgdict.errors import Place
from xdgdict.languages.japanese.generation import situation
from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme, Meaning
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.tasks.diagnosis.exercises.results import Exercise, ListedWord, Setting, Whereabouts

WHERE = {
    "near-speaker": "near the speaker",
    "near-listener": "near the listener",
    "far": "away from both speaker and listener",
}
_GIVING = ("give", "give", "receive")
_POINTING = ("this, here", "that, there", "that, over there")


@dataclass(frozen=True, eq=False)
class Task:
    """`spares` are words of the list that the answer does not need."""

    id: str
    level: int
    prompt: str
    meaning: Meaning
    spares: tuple[Concept, ...] = ()
    scene: str = ""
    answers: tuple[Place, ...] = ()
    place: Place | None = None

    def shown(self) -> Exercise:
        words = {
            word.lemma: ListedWord(word=_written(word), reading=_read(word), english=english)
            for concept in (*self.spares, *self.meaning.concepts)
            for word, english in _listed(concept)
        }
        # The order of the tree would give the answer away.
        listed = sorted(words.values(), key=lambda word: word.reading)
        setting = self._setting()
        return Exercise(
            id=self.id, level=self.level, prompt=self.prompt, words=listed, situation=setting
        )

    def _setting(self) -> Setting:
        meaning, given = self.meaning, self.meaning.situation
        pointed = [p for c in meaning.concepts if (p := situation.whereabouts(meaning, c))]
        names = {concept.word.lemma: named(concept) for concept in meaning.concepts}
        notes = [self.scene]
        notes += [
            f"The {who} is {names.get(name, name)}."
            for who, name, usual in (
                ("speaker", given.speaker, "私"),
                ("listener", given.listener, "あなた"),
            )
            if name != usual
        ]
        if given.empathy:
            ranking = " than to ".join(names.get(name, name) for name in given.empathy[:2])
            rest = "".join(
                f", and less close still to {names.get(n, n)}" for n in given.empathy[2:]
            )
            closer = "closer" if given.empathy[1:] else "close"
            notes.append(f"The speaker is {closer} to {ranking}{rest}.")
        things = [(t.word.lemma, t, where) for t, where in pointed if not situation.rivals(t)]
        notes += [f"{named(thing)} is {WHERE[where]}." for _, thing, where in things]
        notes += [
            f"What is meant is {WHERE[where]}." for t, where in pointed if situation.rivals(t)
        ]
        if given.style:
            notes.append(f"Use the {given.style} style.")
        return Setting(
            speaker=given.speaker,
            listener=given.listener,
            empathy=list(given.empathy),
            places=[Whereabouts(thing=lemma, where=where) for lemma, _, where in things],
            style=given.style,
            description=" ".join(filter(None, notes)),
        )


def named(concept: Concept) -> str:
    return concept.word.lemma + (f" ({concept.english})" if concept.english else "")


def _listed(concept: Concept) -> Iterator[tuple[Lexeme, str]]:
    """Where the situation chooses among words, all of them are listed."""
    if situation.is_giving(concept) or "favour" in concept.features | concept.optional:
        yield from zip(situation.GIVING, _GIVING, strict=True)
    if series := situation.series_of(concept.word):
        yield from zip(series, _POINTING, strict=True)
    elif not situation.is_giving(concept):
        yield concept.word, concept.english


def _written(word: Lexeme) -> str:
    return word.lemma + "な" * (word.kind is Kind.COPULA)


def _read(word: Lexeme) -> str:
    return word.kana + "な" * (word.kind is Kind.COPULA)
