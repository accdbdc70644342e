"""Japanese text to the tokens of a lookup's result."""

from collections.abc import Iterator, Mapping, Sequence

from xdgdict.errors import Error
from xdgdict.languages.japanese import typed
from xdgdict.languages.japanese.analyser import hiragana
from xdgdict.languages.japanese.analysis import analyse
from xdgdict.languages.japanese.auxiliaries import is_well_formed
from xdgdict.languages.japanese.grammar import Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import Phrase
from xdgdict.languages.japanese.roles import LOOSE, is_potential
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.japanese_lookup import notes
from xdgdict.tasks.japanese_lookup.candidates import Candidates
from xdgdict.tasks.japanese_lookup.choices import Ranked, Ranker
from xdgdict.tasks.japanese_lookup.dependencies import dependencies
from xdgdict.tasks.japanese_lookup.glosses import is_read
from xdgdict.tasks.japanese_lookup.readings import readings, shared_out
from xdgdict.tasks.japanese_lookup.sentence import Sentence
from xdgdict.tasks.japanese_lookup.translations import Translated, Translator
from xdgdict.tasks.lookup.results import Fragment, Lookup, Token, Translation
from xdgdict.tasks.text import check_text


class JapaneseLookup:
    """One object may serve several threads."""

    def __init__(self, lexicon: Lexicon, japanese: JapaneseLexicon) -> None:
        self._japanese = japanese
        self._ranker = Ranker(Candidates(lexicon, japanese))

    def lookup(self, text: str, *, strict: bool) -> Lookup:
        check_text(text)
        trees = [tree for own in typed.read(text) for tree in analyse(own, self._japanese)]
        tokens: list[Token] = []
        fragments: list[Fragment] = []
        status = "optimal" if all(tree.is_optimal for tree in trees) else "feasible"
        for tree in trees:
            sentence = Sentence([solved.word.phrase for solved in tree.phrases])
            if faults := list(_faults(sentence, tree)):
                if strict:
                    raise _refusal(faults[0], text)
                status = "partial"
                fragments += (
                    _span(sentence.phrases[run.start : run.stop]) for run in tree.fragments()
                )
            tokens += self._tokens(sentence, tree, text, len(tokens))
        fields = {"text": text, "from": "ja", "to": "en", "status": status}
        return Lookup.model_validate(
            {**fields, "translation": None, "tokens": tokens, "fragments": fragments}
        )

    def _tokens(self, sentence: Sentence, tree: Tree, text: str, offset: int) -> Iterator[Token]:
        ranked = self._ranker.rank(sentence, tree)
        translator = Translator(sentence, tree, ranked, offset)
        translated = {place: translator.translated(place) for place in ranked}
        sounds = _readings(sentence, text, ranked, translated)
        wholes = _wholes(sentence, ranked)
        function_words = {word.places[0]: word for word in sentence.function_words}
        for place, link in enumerate(dependencies(sentence, tree)):
            own, number = sentence.morphemes[place], sentence.phrase_of[place]
            carrier, whole = wholes.get(place, (place, None))
            translations, meaning, synset = translated.get(place, Translated([]))
            said = [notes.inflection(sentence, place)]
            if carrier != place:
                said.insert(0, f"part of {whole}")
            elif word := function_words.get(place):
                english, note = notes.explained(word, sentence, tree, self._japanese)
                said.insert(0, note)
                if english and not translations:
                    translations = [
                        Translation(lemma=english, score=1, origin="core", because=note)
                    ]
            elif place == sentence.heads[number]:
                said.append(notes.dropped_particle(tree.phrases[number], tree))
            yield Token(
                text=text[own.start : own.end],
                start=own.start,
                end=own.end,
                lemma=_lemma(sentence, place),
                reading=sounds[place],
                pos=link.pos,
                head=None if link.head is None else link.head + offset,
                relation=link.relation,
                synset=synset,
                definition=meaning.definition if meaning else None,
                part_of=None if carrier == place else carrier + offset,
                expression=whole if carrier == place else None,
                translations=translations,
                note="; ".join(filter(None, said)) or None,
            )


def _faults(sentence: Sentence, tree: Tree) -> Iterator[Phrase]:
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


def _wholes(sentence: Sentence, ranked: Mapping[int, Ranked]) -> dict[int, tuple[int, str]]:
    """For each member of an expression, its carrier and the expression's dictionary form."""
    wholes: dict[int, tuple[int, str]] = {}
    for word in sentence.function_words:
        if word.places[1:]:
            whole = "".join(sentence.morphemes[place].surface for place in word.places)
            wholes |= dict.fromkeys(word.places, (word.places[0], whole))
    for carrier, own in ranked.items():
        if own.members[1:]:
            wholes |= dict.fromkeys(own.members, (carrier, own.options.headword.lemma))
    return wholes


def _lemma(sentence: Sentence, place: int) -> str:
    own, phrase = sentence.morphemes[place], sentence.phrase_at(place)
    if own is phrase.head and is_potential(phrase):
        return own.normal
    return own.surface if own.form == "*" else own.lemma


def _readings(
    sentence: Sentence,
    text: str,
    ranked: Mapping[int, Ranked],
    translated: Mapping[int, Translated],
) -> list[str | None]:
    """The chosen JMdict word corrects Sudachi: 方 is かた where it means a person."""
    found = readings(sentence.morphemes, text)
    for place, word in ranked.items():
        meaning, parts = translated[place].meaning, [sentence.morphemes[i] for i in word.members]
        sound = "".join(found[i] or "" for i in word.members)
        # JMdict does not give the sound of an inflected word, nor of one inside a compound.
        is_whole = word.members[1:] or len(sentence.phrase_at(place).content) == 1
        is_plain = all(m.form == "*" and text[m.start : m.end] == m.surface for m in parts)
        headword = word.options.headword._replace(reading=sound)
        is_spelt = meaning and "".join(m.surface for m in parts) in meaning.word.spellings
        if meaning and is_spelt and is_whole and is_plain and not is_read(meaning.word, headword):
            sounds = shared_out(
                hiragana(meaning.word.readings[0]), [found[i] for i in word.members]
            )
            for member, own in zip(word.members, sounds, strict=True):
                found[member] = own
    return found
