"""Japanese text to the tokens of a lookup's result."""

from collections.abc import Iterator, Mapping, Sequence

from xdgdict.errors import Error
from xdgdict.languages.interface import Reader, ReadSentence
from xdgdict.languages.japanese import aligned
from xdgdict.languages.japanese.analysis import analyse
from xdgdict.languages.japanese.auxiliaries import is_well_formed
from xdgdict.languages.japanese.grammar import Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import Phrase, spelt
from xdgdict.languages.japanese.reading import notes, spellings
from xdgdict.languages.japanese.reading.candidates import Candidates
from xdgdict.languages.japanese.reading.choices import Ranked, Ranker
from xdgdict.languages.japanese.reading.dependencies import dependencies
from xdgdict.languages.japanese.reading.homographs import told_apart
from xdgdict.languages.japanese.reading.quantities import Quantity, quantities
from xdgdict.languages.japanese.reading.readings import dictionary_reading, readings
from xdgdict.languages.japanese.reading.sentence import SegmentedSentence
from xdgdict.languages.japanese.reading.translations import Translated, Translator
from xdgdict.languages.japanese.roles import LOOSE, is_potential
from xdgdict.languages.results import Fragment, Status, Token, Translation
from xdgdict.lexicon.lexicon import Lexicon


class JapaneseReader(Reader):
    def __init__(self, lexicon: Lexicon) -> None:
        self._japanese = lexicon.derived(JapaneseLexicon)
        self._ranker = Ranker(Candidates(lexicon, self._japanese))

    def target(self, asked: str | None) -> str:
        if asked not in (None, "en"):
            raise Error("unknown_language", f"no dictionary from ja into {asked!r}; choose en")
        return "en"

    def read(self, text: str, to: str, *, strict: bool) -> Iterator[ReadSentence]:
        offset = 0
        sentences = (told_apart(read, self._japanese) for read in spellings.read(text))
        for tree in (tree for read in sentences for tree in analyse(read, self._japanese)):
            sentence = SegmentedSentence([solved.word.phrase for solved in tree.phrases])
            status: Status = "optimal" if tree.is_optimal else "feasible"
            fragments = []
            if faults := list(_faults(sentence, tree)):
                if strict:
                    raise _refusal(faults[0], text)
                status = "partial"
                fragments = [_span(sentence.phrases[r.start : r.stop]) for r in tree.fragments()]
            tokens = list(self._tokens(sentence, tree, text, offset))
            offset += len(tokens)
            yield ReadSentence(tokens, status, fragments=fragments)

    def sentence_starts(self, text: str) -> list[int]:
        return [sentence.spans[0][0] for sentence in aligned.sentences(aligned.regular(text))]

    def _tokens(
        self, sentence: SegmentedSentence, tree: Tree, text: str, offset: int
    ) -> Iterator[Token]:
        units = quantities(sentence)
        counted = {place for unit in units.values() for place in unit.members}
        ranked = self._ranker.rank(sentence, tree, counted)
        translator = Translator(sentence, tree, ranked, offset)
        translated = {place: translator.translated(place) for place in ranked}
        sounds = readings(sentence, text, ranked, translated, units)
        wholes = _wholes(sentence, ranked, units)
        function_words = {word.places[0]: word for word in sentence.function_words}
        for place, link in enumerate(dependencies(sentence, tree)):
            morpheme, number = sentence.morphemes[place], sentence.phrase_of[place]
            carrier, whole = wholes.get(place, (place, None))
            translations, meaning, synset = translated.get(place, Translated([]))
            definition = translations[0].definition if translations else None
            said = [notes.inflection(sentence, place)]
            if carrier != place:
                said.insert(0, f"part of {whole}")
            elif unit := units.get(place):
                definition, because = unit.definition, "a number with its counter"
                translations = [
                    Translation(
                        lemma=unit.english,
                        score=1,
                        origin="core",
                        because=because,
                        definition=definition,
                    )
                ]
            elif word := function_words.get(place):
                english, note = notes.explained(word, sentence, tree, self._japanese)
                said.insert(0, note)
                if english and not translations:
                    translations = [
                        Translation(lemma=english, score=1, origin="core", because=note)
                    ]
            elif place == sentence.heads[number]:
                said.append(notes.dropped_particle(tree.phrases[number], tree))
            lemma = _lemma(sentence, place)
            lemma_sound = dictionary_reading(morpheme, lemma, sounds[place], meaning)
            if whole and carrier == place:
                members = sorted(i for i, (own, _) in wholes.items() if own == place)
                lemma_sound = "".join(sounds[i] or "" for i in members) or None
                if place in ranked and whole != spelt([sentence.morphemes[i] for i in members]):
                    lemma_sound = ranked[place].options.headword.reading or None
            yield Token(
                text=text[morpheme.start : morpheme.end],
                start=morpheme.start,
                end=morpheme.end,
                lemma=lemma,
                reading=sounds[place],
                lemma_reading=lemma_sound,
                pos=link.pos,
                head=None if link.head is None else link.head + offset,
                relation=link.relation,
                synset=synset,
                definition=definition,
                part_of=None if carrier == place else carrier + offset,
                expression=whole if carrier == place else None,
                translations=translations,
                note="; ".join(filter(None, said)) or None,
            )


def _faults(sentence: SegmentedSentence, tree: Tree) -> Iterator[Phrase]:
    """Ill-formed phrases, and loose ones unless a fixed run ties them on: 働かざるを 得ない."""
    for solved, places in zip(tree.phrases, sentence.places, strict=True):
        is_loose = solved.label == LOOSE and not {places[-1], places.stop} <= sentence.fixed
        if is_loose or not is_well_formed(solved.word.phrase):
            yield solved.word.phrase


def _span(phrases: Sequence[Phrase]) -> Fragment:
    return Fragment(start=phrases[0].morphemes[0].start, end=phrases[-1].morphemes[-1].end)


def _refusal(fragment: Phrase, text: str) -> Error:
    as_typed = text[fragment.words[0].start : fragment.words[-1].end]
    if not is_well_formed(fragment):
        advice = "check its endings, or look it up without strict mode"
        return Error("no_parse", f"no rule makes the form {as_typed!r}; {advice}")
    advice = "check its particle, or look it up without strict mode"
    return Error("no_parse", f"no rule ties {as_typed!r} to a later word; {advice}")


def _wholes(
    sentence: SegmentedSentence, ranked: Mapping[int, Ranked], units: Mapping[int, Quantity]
) -> dict[int, tuple[int, str]]:
    """For each member of an expression, its carrier and the expression's dictionary form."""
    wholes: dict[int, tuple[int, str]] = {}
    for word in sentence.function_words:
        if word.places[1:]:
            whole = "".join(sentence.morphemes[place].surface for place in word.places)
            wholes |= dict.fromkeys(word.places, (word.places[0], whole))
    for carrier, word_ranking in ranked.items():
        if word_ranking.members[1:]:
            wholes |= dict.fromkeys(
                word_ranking.members, (carrier, word_ranking.options.headword.lemma)
            )
    for carrier, unit in units.items():
        if unit.members[1:]:
            whole = spelt(sentence.morphemes[unit.members.start : unit.members.stop])
            wholes |= dict.fromkeys(unit.members, (carrier, whole))
    return wholes


def _lemma(sentence: SegmentedSentence, place: int) -> str:
    morpheme, phrase = sentence.morphemes[place], sentence.phrase_at(place)
    if morpheme is phrase.head and is_potential(phrase):
        return morpheme.normal
    return morpheme.surface if morpheme.form == "*" else morpheme.lemma
