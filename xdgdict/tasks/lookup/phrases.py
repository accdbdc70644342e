"""Write a sentence that has phrase entries: their words, their fillers, and what is left."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xdgdict.languages.interface import Filled, FoundPhrase, Language, ReadSentence, Written
from xdgdict.languages.results import Token
from xdgdict.languages.tree import SUBJECTS, Node, Tree
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.phrases.phrase import Blank
from xdgdict.tasks.lookup.phrase_rows import show_as_name, show_in_rows

_LONGEST_NAME = 3
_STOPS = ".!?。？！"


class _Part(NamedTuple):
    """`mark` is the stop that its translation asks for."""

    start: int
    filled: Filled
    mark: str = ""
    is_name: bool = False


def written_with_phrases(
    sentence: ReadSentence, target: Language, lexicon: Lexicon
) -> Written | None:
    """None where the phrases do not make a whole sentence, so that the rules may try."""
    if not sentence.phrases:
        return None
    writer = _Writer(sentence, target, lexicon)
    found = [writer.phrase(phrase) for phrase in sentence.phrases]
    if not all(found):
        return None
    found += map(writer.rest, writer.left_over())
    if not all(found):
        return None
    parts = sorted(filter(None, found), key=lambda part: part.start)
    forms = {key: form for part in parts for key, form in part.filled.forms.items()}
    for phrase in sentence.phrases:
        forms |= show_in_rows(sentence.tokens, phrase, target)
    for place, name in writer.kept.items():
        show_as_name(sentence.tokens[place], name)
    return writer.joined(parts, forms)._replace(chosen=writer.chosen, notes=writer.notes)


class _Writer:
    def __init__(self, sentence: ReadSentence, target: Language, lexicon: Lexicon) -> None:
        assert sentence.tree is not None
        self._new_tree = sentence.tree
        self._phrases, self._tokens = sentence.phrases, sentence.tokens
        self._target, self._lexicon = target, lexicon
        self.chosen: dict[int, str] = {}
        self.notes: dict[int, str] = {}
        self.kept: dict[int, str] = {}  # the names that were written as they were typed
        last = self._tokens[-1].text
        self._stop = "" if last.strip(".!?") else last

    def phrase(self, found: FoundPhrase) -> _Part | None:
        rendering = found.entry.translations[self._target.code]
        blanks = {piece for piece in rendering.text if isinstance(piece, Blank)}
        fillers = {blank: filled for blank in blanks if (filled := self._filler(found, blank))}
        if len(fillers) < len(blanks):
            return None
        text = "".join(p if isinstance(p, str) else fillers[p].text for p in rendering.text)
        reading = "".join(
            p if isinstance(p, str) else fillers[p].reading or fillers[p].text
            for p in rendering.reading
        )
        forms = {key: form for each in fillers.values() for key, form in each.forms.items()}
        mark = rendering.mark or ("?" if "?" in found.entry.mark else "")
        return _Part(found.places.start, Filled(text, reading, forms), mark)

    def _filler(self, found: FoundPhrase, blank: Blank) -> Filled | None:
        kind, span = found.fillers[blank.name]
        if kind == "quote" or (kind == "name" and (not blank.form or len(span) > 1)):
            return self._as_typed(span, is_name=kind == "name") if not blank.form else None
        node = _cut(self._new_tree(), span, keeps_preposition=blank.form == "time")
        if node and kind == "noun" and node.pos == "ADJ":
            node.pos, node.tag, node.entry_pos = "PROPN", "NNP", "name"  # a language
        return self._target.fill(node, blank.form, self._lexicon) if node else None

    def _as_typed(self, span: range, *, is_name: bool) -> Filled:
        """A first name that has an entry of its own, such as one in katakana, gets that."""
        first = self._new_tree().words[span[0]]
        if is_name and len(span) == 1 and first.entry_pos == "name" and first.is_a("people"):
            return Filled(
                first.translation, None, {(span[0], first.translation): first.translation}
            )
        text, end = "", self._tokens[span[0]].start
        for place in span:
            token = self._tokens[place]
            word = token.text[0].upper() + token.text[1:] if is_name else token.text
            text, end = text + " " * (token.start > end) + word, token.end
            if is_name:
                self.kept[place] = word
        return Filled(text, None, {})

    def left_over(self) -> Iterator[range]:
        """The stretches between the phrases, less the marks at their ends."""
        starts = [0, *(phrase.places.stop for phrase in self._phrases)]
        stops = [*(phrase.places.start for phrase in self._phrases), len(self._tokens)]
        for start, stop in zip(starts, stops, strict=True):
            words = [p for p in range(start, stop) if not _is_mark(self._tokens[p])]
            if len(words) > 2 and self._is_addressed(words[0]):
                yield range(words[0], words.pop(0) + 1)
            if words:
                yield range(words[0], words[-1] + 1)

    def _is_addressed(self, place: int) -> bool:
        return self._tokens[place].pos == "PROPN" and self._tokens[place + 1].text == ","

    def rest(self, span: range) -> _Part | None:
        """The name of whoever is spoken to, or a clause that could stand alone."""
        tree = self._new_tree()
        root = _cut(tree, span)
        if root is None:
            return None
        nodes = tree.words[span.start : span.stop]
        if all(node.pos == "PROPN" for node in nodes) and len(nodes) <= _LONGEST_NAME:
            if not all(map(self._is_personal_name, nodes)):
                return None
            name = self._as_typed(span, is_name=True).text + self._target.honorific
            return _Part(span.start, Filled(name, None, {}), is_name=True)
        is_quoting = root.is_a("speech", "thinking") and not root.child("obj", "ccomp", "xcomp")
        is_linked = root.child("mark", "cc") or root.having("when")
        is_last = all(phrase.places.start < span.start for phrase in self._phrases)
        is_clause = root.child(*SUBJECTS, "expl") or (root.tag == "VB" and is_last)
        is_clause = is_clause and root.pos != "AUX"  # "Yes, he does" has left its verb out
        if not is_clause or is_quoting or (is_linked and not (is_last and self._stop == "?")):
            return None
        return self._clause(tree, root, nodes, is_last=is_last)

    def _is_personal_name(self, node: Node) -> bool:
        if node.is_kept:
            return not node.may_be_common or self._lexicon.wordnet.is_personal_name(node.word_form)
        return node.entry_pos == "name" and node.is_a("people")

    def _clause(self, tree: Tree, root: Node, nodes: list[Node], *, is_last: bool) -> _Part | None:
        start = nodes[0].index
        if is_last and self._stop:
            tree.words[-1].move_to(root, "punct")
            nodes = [*nodes, tree.words[-1]]
        for node in nodes:
            node.index -= start
            node.part_of = None if node.part_of is None else node.part_of - start
        if nodes[0].pos != "PROPN":
            nodes[0].text = nodes[0].text.lower()
        own = {node.word_form for node in nodes}
        doubts = [d for d in tree.doubts if tree.status != "optimal" or own & set(d.split()[1:])]
        written = self._target.write(Tree(root, nodes, tree.status, doubts), self._lexicon)
        if written.text is None:
            return None
        self.chosen |= {index + start: lemma for index, lemma in written.chosen.items()}
        self.notes |= {index + start: note for index, note in written.notes.items()}
        forms = {(index + start, lemma): form for (index, lemma), form in written.forms.items()}
        return _Part(
            start,
            Filled(written.text.rstrip(_STOPS), (written.reading or "").rstrip(_STOPS), forms),
        )

    def joined(self, parts: Sequence[_Part], forms: dict[tuple[int, str], str]) -> Written:
        target = self._target
        if target.honorific:
            parts = sorted(parts, key=lambda part: not part.is_name)
        text = target.comma.join(part.filled.text for part in parts)
        reading = target.comma.join(part.filled.reading or part.filled.text for part in parts)
        is_sentence = bool(self._stop) or len(self._tokens) > 1
        if is_sentence and self._tokens[0].text[0].isupper():
            text = text[0].upper() + text[1:]
        mark = next(part.mark for part in reversed(parts) if not part.is_name)
        stop = target.stop(self._stop and (mark or self._stop), text)
        return Written(forms, text + stop, reading + stop if target.has_readings else None)


def _is_mark(token: Token) -> bool:
    return token.pos == "PUNCT" or token.text[0] in ":;"  # or a smiley


def _cut(tree: Tree, span: range, *, keeps_preposition: bool = False) -> Node | None:
    """The span's main word with no link to the rest; None if the span is no one phrase."""
    nodes = [n for n in tree.words[span.start : span.stop] if n.relation != "absorbed"]
    if any(n.part_of not in (None, *span) for n in tree.words[span.start : span.stop]):
        return None
    tops = [node for node in nodes if node.head not in nodes and node.pos != "PUNCT"]
    if len(tops) != 1:
        return None
    for node in nodes:
        for child in [child for child in node.children if child not in nodes]:
            is_kept = keeps_preposition and (child.index, child.pos) == (span.start - 1, "ADP")
            if not is_kept:
                child.move_to(None, "absorbed")
    tops[0].move_to(None, "root")
    return tops[0]
