"""Write a sentence's entries as the paper does: an XDK grammar with a copy for each superclass.

As in the paper, a preposition heads its noun, slots are edges labelled with classes, and a
final dot is the root. Words that fill no slot keep the relation that the lookup gave them.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations

from xdgdict.lexicon.entry import GRAMMAR_ROLES, Slot
from xdgdict.lexicon.ontology import ANY, Ontology
from xdgdict.tasks.lookup.analysis import Analysis
from xdgdict.tasks.lookup.options import Option
from xdgdict.xdg.graphs import DEPENDENT

_HEADER = """\
% Parse: {words}
usedim syn
usedim lex

defdim syn {{
  deftype "syn.label" {{{labels} "^"}}
  deftype "syn.agr" tuple({{"1" "2" "3"}} {{sg pl}})
  deflabeltype "syn.label"
  defattrstype {{agr: "syn.agr"}}
  defentrytype {{in: valency("syn.label") out: valency("syn.label")
                order: set(tuple("syn.label" "syn.label"))
                agrs: iset("syn.agr") agree: set("syn.label")}}
{principles}
}}

defdim lex {{
  defentrytype {{word: string tran: string}}
  useprinciple "principle.entries" {{}}
}}
"""
_PRINCIPLES = ("graph", "tree", "valency", "agr", "agreement", "order2")
_AGREEMENTS = {"1sg": '["1" sg]', "3sg": '["3" sg]', "other": '["2" sg] ["1" pl] ["2" pl] ["3" pl]'}
_PRONOUNS = {"we": '["1" pl]', "you": '["2" sg] ["2" pl]', "they": '["3" pl]'}
_OWN_ROOTS = ("act", "property", "manner", "preposition")


class PaperGrammar:
    def __init__(self, analysis: Analysis, ontology: Ontology, language: str) -> None:
        self._analysis = analysis
        self._ontology = ontology
        self._language = language
        self._words = analysis.words
        self._size = len(self._words) - (self._words[-1].token.plain == ".")
        self._heads = [word.head for word in self._words[: self._size]]
        self._nouns: dict[int, int] = {}
        for index, word in enumerate(self._words[: self._size]):
            noun = word.head
            is_first = noun is not None and noun not in self._nouns.values()
            if (
                noun is not None
                and is_first
                and word.reading.pos == "ADP"
                and word.relation == "case"
            ):
                self._nouns[index] = noun
                self._heads[index], self._heads[noun] = self._heads[noun], index
        # The slots that each word is asked to fill, by label.
        self._asked: list[dict[str, Slot]] = [{} for _ in range(self._size)]
        self._labels: set[str] = set()

    def text(self) -> str:
        records = [[*self._records(index)] for index in range(self._size)]
        lines = [
            self._entry(index, option, label, sent)
            for index, own in enumerate(records)
            for option, sent in own
            for label, sent in self._copies(index, option, sent)
        ]
        root = self._plain_label(self._heads.index(None)) if self._size else ""
        lines.append(f'defentry {{ dim lex {{ word: "." tran: "" }}\n{_syntax("", root, "top")}')
        header = _HEADER.format(
            words=" ".join([*(word.token.plain for word in self._words[: self._size]), "."]),
            labels=" ".join(sorted(self._labels)),
            principles="\n".join(
                f'  useprinciple "principle.{name}" {{dims {{D: syn}}}}' for name in _PRINCIPLES
            ),
        )
        return "\n".join([header, *dict.fromkeys(lines)]) + "\n"

    def _records(self, index: int) -> Iterator[tuple[Option, dict[int, str]]]:
        """The word's entries, each with the label that it sends to each dependent."""
        word = self._words[index]
        options = {o.meaning.entry: o for o in sorted(word.options, key=lambda o: o.weight)}
        options.pop(None, None)
        options[word.chosen.meaning.entry] = word.chosen
        for option in sorted(options.values(), key=word.options.index):
            if option.expression == word.chosen.expression:
                sent = self._sent(index, option)
                if sent is not None:
                    yield option, sent

    def _sent(self, index: int, option: Option) -> dict[int, str] | None:
        sent = {d: self._plain_label(d) for d, head in enumerate(self._heads) if head == index}
        entry = option.meaning.entry
        fits = self._analysis.fillings(index, option) is not None
        for number, slot in enumerate(slot for slot in option.slots if not slot.optional):
            matches = self._analysis.in_role(index, entry.pos if entry else "", slot.role)
            places = (match.binding.get("p", match.binding[DEPENDENT]) for match in matches)
            place = next((place for place in places if place in sent), None)
            label = self._slot_label(slot)
            if place is not None:
                sent[place] = label
                self._asked[place][label] = slot
            elif matches and not fits:
                return None  # its filler is no dependent, so a tree cannot show the clash
            elif not matches:
                sent[self._size + number] = label
        return sent

    def _copies(
        self, index: int, option: Option, sent: dict[int, str]
    ) -> Iterator[tuple[str, dict[int, str]]]:
        classes = option.meaning.classes
        named = [key for key in classes if key in self._ontology.parents]
        for key in sorted(named, key=lambda key: (-self._ontology.depth(key), key)):
            if key != ANY or not classes.intersection(_OWN_ROOTS):
                yield self._class_label(key), sent
        yield self._plain_label(index), sent
        for label, slot in self._asked[index].items():
            if slot.role not in GRAMMAR_ROLES and index in self._nouns:
                inner = Slot("obj", slot.classes, slot.excluded)
                self._asked[self._nouns[index]][self._slot_label(inner)] = inner
                yield label, {**sent, self._nouns[index]: self._slot_label(inner)}
            elif slot.accepts(classes):
                yield label, sent

    def _entry(self, index: int, option: Option, label: str, sent: dict[int, str]) -> str:
        word, entry = self._words[index], option.meaning.entry
        self._labels.update([label, *sent.values()])
        written = entry.translations.get(self._language, ()) if entry else ()
        tran = word.token.plain if word.reading.pos == "PROPN" else ""
        if written:
            markers = ", ".join(marker for _, marker in written[0].governs)
            tran = written[0].lemma + (f" + [{markers}]" if markers else "")
        counts = Counter(sent[place] for place in sorted(sent))
        out = " ".join(name + (f"#{{{n}}}" if n > 1 else "") for name, n in counts.items())
        sequence = [name for _, name in sorted({**sent, index: '"^"'}.items())]
        pairs = {pair: None for pair in combinations(sequence, 2) if pair[0] != pair[1]}
        order = " ".join(f"[{a} {b}]" for a, b in pairs if (b, a) not in pairs)
        subjects = [name for d, name in sent.items() if self._is_subject(d) and counts[name] == 1]
        agrees = subjects if word.reading.tag in ("VBZ", "VBP") else []
        syntax = _syntax(label, out, self._agreement(index), agrees, order)
        lexical = f"word: {_quoted(word.token.plain)} tran: {_quoted(tran)}"
        return f"defentry {{ dim lex {{ {lexical} }}\n{syntax}"

    def _agreement(self, index: int) -> str:
        word = self._words[index]
        features = self._analysis.sentence.features(index, word.reading)
        persons = features["subject agrs" if word.reading.pos in ("VERB", "AUX") else "agrs"]
        if len(persons) == len(_AGREEMENTS) or self._analysis.status == "partial":
            return "top"
        listed = _PRONOUNS.get(word.reading.form) or " ".join(
            _AGREEMENTS[p] for p in sorted(persons)
        )
        return f"{{{listed}}}"

    def _is_subject(self, index: int) -> bool:
        return index < self._size and self._words[index].relation == "nsubj"

    def _plain_label(self, index: int) -> str:
        word = self._words[index]
        if index in self._nouns:
            return "preposition"
        if self._is_subject(index) or index in self._nouns.values():
            return ANY
        return "act" if word.head is None else _identifier(word.relation)

    def _slot_label(self, slot: Slot) -> str:
        if slot.role not in GRAMMAR_ROLES:
            name = self._slot_label(Slot("obj", slot.classes, slot.excluded)).removeprefix(ANY)
            return f"preposition{slot.role}{name}"
        names = [_identifier(self._ontology.path(key)[-1]) for key in slot.classes + slot.excluded]
        others = [f"or{name}" for name in names[1 : len(slot.classes)]]
        excluded = [f"not{name}" for name in names[len(slot.classes) :]]
        return "".join([self._class_label(slot.classes[0]), *others, *excluded])

    def _class_label(self, key: str) -> str:
        """The class's path without its slashes, which XDG does not allow in a name."""
        path = self._ontology.path(key)
        return _identifier("".join(path[1:] if path[1:2] and path[1] in _OWN_ROOTS else path))


def _syntax(into: str, out: str, agrs: str, agree: Sequence[str] = (), order: str = "") -> str:
    parts = [f"in: {{{into}}} out: {{{out}}}", f"agrs: {agrs}"]
    parts += [f"agree: {{{' '.join(agree)}}}"] * bool(agree) + [f"order: {{{order}}}"] * bool(order)
    return " " * 11 + "dim syn { " + ("\n" + " " * 21).join(parts) + " } }"


def _identifier(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name.lower()) or "word"


def _quoted(text: str) -> str:
    """UL strings have no escapes, but three kinds of quotes."""
    return f'"{text}"' if '"' not in text else f"'{text}'" if "'" not in text else f"«{text}»"
