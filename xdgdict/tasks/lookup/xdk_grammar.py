"""Write a sentence's entries as Mozgovoy does: an XDG grammar with a copy for each superclass.

Slots are edges labelled with classes, and a word that fills none keeps its relation as label.
The grammar holds the words to the lookup's tree, and the labels decide which entries fit it.
"""

import re
import textwrap
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import combinations

from xdgdict.errors import Error
from xdgdict.languages.english.reading.analysis import Analysis, analyse
from xdgdict.languages.english.reading.reader import EnglishReader
from xdgdict.languages.english.tokens import sentences
from xdgdict.lexicon.entry import GRAMMAR_ROLES, Slot
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.ontology import ANY, Ontology
from xdgdict.tasks.lookup.xdk_readings import XdkReading, XdkSentence
from xdgdict.tasks.text import check_text
from xdgdict.xdg.ul.writer import quoted, written

_HEADER = """\
% Parse: {words}
usedim syn
usedim lex

% The tree is the lookup's, and a word that occurs twice has entries for each place.
defprinciple "attachment" {{
  dims {{D}}
  args {{Arcs: set(tuple(int int))}}
  constraints {{
    forall V W: edge(V W D) => [count(X: ~V < X) count(X: ~W < X)] in Arcs
      says "the lookup did not attach {{W}} to {{V}}"
    forall V: V.lex.entry.place = count(X: ~V < X) | ~0 < V.lex.entry.place
      says "{{V}} has other entries in this place" }} }}

defdim syn {{
  deftype "syn.label" {{
{labels} }}
  deftype "syn.agr" tuple({{"1" "2" "3"}} {{sg pl}})
  deflabeltype "syn.label"
  defattrstype {{agr: "syn.agr"}}
  defentrytype {{in: valency("syn.label") out: valency("syn.label")
                order: set(tuple("syn.label" "syn.label"))
                agrs: iset("syn.agr") agree: set("syn.label")}}
{principles}
  useprinciple "attachment" {{dims {{D: syn}} args {{Arcs: {{{arcs}}}}}}}
}}

defdim lex {{
  defentrytype {{word: string tran: string place: int}}
  useprinciple "principle.entries" {{}}
}}
"""
_PRINCIPLES = ("graph", "tree", "valency", "agr", "agreement", "order2")
_AGREEMENTS = {"1sg": '["1" sg]', "3sg": '["3" sg]', "other": '["2" sg] ["1" pl] ["2" pl] ["3" pl]'}
_PRONOUNS = {"we": '["1" pl]', "you": '["2" sg] ["2" pl]', "they": '["3" pl]'}
_OWN_ROOTS = ("act", "property", "manner", "preposition")
_ROOT = "act"

# The label on the edge to each daughter. Slots without one have places past the last word.
_Sent = Mapping[int, str]


def xdk_grammar(lexicon: Lexicon, sentence: str, to: str) -> str:
    reader = lexicon.derived(EnglishReader)
    to = reader.target(to)
    check_text(sentence)
    words, *more = sentences(sentence)
    if more:
        raise Error("several_sentences", f"flatten takes one sentence, not {len(more) + 1}")
    return XdkGrammar(analyse(words, reader.meanings, to), lexicon.ontology, to).text()


class XdkGrammar:
    def __init__(self, analysis: Analysis, ontology: Ontology, language: str) -> None:
        self._analysis = analysis
        self._ontology = ontology
        self._sentence = sentence = XdkSentence(analysis, ontology, language)
        self._forms = [word.token.plain for word in sentence.words]
        self._readings = [sentence.readings(index) for index in range(len(self._forms))]
        self._labels = {_ROOT, "^"}
        # The slots that each word is asked to fill.
        self._asked: list[dict[Slot, None]] = [{} for _ in self._forms]
        for reading in (reading for of_word in self._readings for reading in of_word):
            for place, slot in reading.demands.items():
                self._asked[place][slot] = None
                if sentence.passes_on(place, slot):
                    self._asked[sentence.nouns[place]][_object_of(slot)] = None

    def text(self) -> str:
        entries = [
            self._entry(index, reading, label, sent)
            for index, of_word in enumerate(self._readings)
            for reading in of_word
            for label, sent in self._copies(index, reading)
        ]
        heads = [len(self._forms) if head is None else head for head in self._sentence.heads]
        roots = _counted([_ROOT] * heads.count(len(self._forms)))
        entries.append(_defentry('word: "." tran: ""', [f"in: {{}} out: {roots}", "agrs: top"]))
        labels = " ".join(map(written, sorted(self._labels)))
        header = _HEADER.format(
            words=" ".join([*self._forms, "."]),
            labels=textwrap.indent(textwrap.fill(labels, 94, break_long_words=False), "    "),
            principles="\n".join(
                f'  useprinciple "principle.{name}" {{dims {{D: syn}}}}' for name in _PRINCIPLES
            ),
            arcs=" ".join(f"[{head + 1} {word + 1}]" for word, head in enumerate(heads)),
        )
        return "\n".join([header, *dict.fromkeys(entries)]) + "\n"

    def _copies(self, index: int, reading: XdkReading) -> Iterator[tuple[str, _Sent]]:
        """Each label under which the reading can be a daughter, with what it then sends out."""
        heads, classes = self._sentence.heads, reading.classes
        sent = {d: self._plain_label(d) for d, head in enumerate(heads) if head == index}
        sent |= {place: self._slot_label(slot) for place, slot in reading.demands.items()}
        sent |= dict(enumerate(map(self._slot_label, reading.missing), len(heads)))
        named = [key for key in classes if key in self._ontology.parents]
        passed_on = [slot for slot in self._asked[index] if self._sentence.passes_on(index, slot)]
        for key in sorted(named, key=lambda key: (-self._ontology.depth(key), key)):
            label = self._class_label(key)
            is_outside = key == ANY and not classes.isdisjoint(_OWN_ROOTS)
            # The class preposition/to/place and the slot `to: place` share one label.
            if not is_outside and label not in map(self._slot_label, passed_on):
                yield label, sent
        yield self._plain_label(index), sent
        for slot in self._asked[index]:
            if slot in passed_on:
                noun = self._sentence.nouns[index]
                # The copy asks for the slot's class instead, so the reading's own must fit too.
                if noun not in reading.demands or self._sentence.is_given(index, reading):
                    yield self._slot_label(slot), {**sent, noun: self._slot_label(_object_of(slot))}
            elif slot.accepts(classes):
                yield self._slot_label(slot), sent

    def _entry(self, index: int, reading: XdkReading, label: str, sent: _Sent) -> str:
        word, form = self._sentence.words[index], self._forms[index]
        self._labels.update([label, *sent.values()])
        labels = [sent[place] for place in sorted(sent)]
        lines = [f"in: {_counted([label])} out: {_counted(labels)}"]
        if agrs := self._agreement(index):
            lines.append(f"agrs: {{{agrs}}}")
        subjects = [
            name for d, name in sent.items() if self._is_subject(d) and labels.count(name) == 1
        ]
        if subjects and word.reading.tag in ("VBZ", "VBP"):
            lines.append(f"agree: {written(frozenset(subjects))}")
        if order := self._order(reading, sent):
            lines.append(f"order: {written(order)}")
        place = f" place: {index + 1}" if self._forms.count(form) > 1 else ""
        return _defentry(f"word: {quoted(form)} tran: {quoted(reading.translation)}{place}", lines)

    def _order(self, reading: XdkReading, sent: _Sent) -> frozenset[tuple[str, str]]:
        """Keeps a daughter from taking the slot that is meant for another."""
        if not reading.demands or reading.missing:
            return frozenset()
        rivals = {ANY, *map(self._plain_label, reading.demands)}
        labels = [sent[d] for d in sorted(sent) if d in reading.demands or sent[d] in rivals]
        pairs = set(combinations(labels, 2))
        return frozenset((first, second) for first, second in pairs if (second, first) not in pairs)

    def _agreement(self, index: int) -> str:
        reading = self._sentence.words[index].reading
        features = self._analysis.sentence.features(index, reading)
        persons = features["subject agrs" if reading.pos in ("VERB", "AUX") else "agrs"]
        if len(persons) == len(_AGREEMENTS) or self._analysis.status == "partial":
            return ""
        listed = " ".join(_AGREEMENTS[person] for person in sorted(persons))
        return _PRONOUNS.get(reading.form, listed)

    def _is_subject(self, index: int) -> bool:
        return index < len(self._forms) and self._sentence.words[index].relation == "nsubj"

    def _plain_label(self, index: int) -> str:
        sentence = self._sentence
        if sentence.heads[index] is None:
            return _ROOT
        if index in sentence.nouns:
            return "preposition"
        if self._is_subject(index) or index in sentence.nouns.values():
            return ANY
        return _identifier(sentence.words[index].relation)

    def _slot_label(self, slot: Slot) -> str:
        if slot.role not in GRAMMAR_ROLES:
            return f"preposition{slot.role}{self._slot_label(_object_of(slot)).removeprefix(ANY)}"
        names = [_identifier(self._ontology.path(key)[-1]) for key in slot.classes + slot.excluded]
        others = [f"or{name}" for name in names[1 : len(slot.classes)]]
        excluded = [f"not{name}" for name in names[len(slot.classes) :]]
        return "".join([self._class_label(slot.classes[0]), *others, *excluded])

    def _class_label(self, key: str) -> str:
        """The class's path without its slashes, which XDG does not allow in a name."""
        path = self._ontology.path(key)
        return _identifier("".join(path[1:] if path[1:2] and path[1] in _OWN_ROOTS else path))


def _object_of(slot: Slot) -> Slot:
    return replace(slot, role="obj")


def _defentry(lexical: str, syntax: list[str]) -> str:
    features = ("\n" + " " * 21).join(syntax)
    return f"defentry {{ dim lex {{ {lexical} }}\n           dim syn {{ {features} }} }}"


def _counted(labels: list[str]) -> str:
    marked = (written(name) + (f"#{{{n}}}" if n > 1 else "") for name, n in Counter(labels).items())
    return f"{{{' '.join(marked)}}}"


def _identifier(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name.lower()) or "word"
