"""The filler of a phrase entry's slot, in the form that the entry asks for."""

from dataclasses import replace

from xdgdict.errors import Error
from xdgdict.languages.interface import Filled
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme, Meaning
from xdgdict.languages.japanese.generation.roles import FIXED, MAIN, usual_particles
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.writing.constructions import followed
from xdgdict.languages.japanese.writing.draft import Draft, UnsureError, doubt
from xdgdict.languages.japanese.writing.evidence import word_doubts
from xdgdict.languages.japanese.writing.measures import counted, find_measures, lexeme
from xdgdict.languages.japanese.writing.nouns import noun
from xdgdict.languages.japanese.writing.sentences import draft_of
from xdgdict.languages.japanese.writing.spelling import forms_of, said
from xdgdict.languages.japanese.writing.utterances import NOTHING
from xdgdict.languages.tree import Node

_UNDERSTOOD = ("my", "your", "our")
_AS_IT_STANDS = frozenset([FIXED])
_CASE_PARTICLES = ("を", "が")


def fill(node: Node, form: str, lexicon: JapaneseLexicon) -> Filled | None:
    words = [word for each in node.descendants() for word in (each, *each.members)]
    words.sort(key=lambda word: word.index)
    draft = draft_of(words, lexicon)
    try:
        find_measures(draft, words)
        kept = [word for word in words if word.relation != "absorbed"]
        top = next(word for word in kept if word.head not in kept)
        made = _without_understood(draft, _filler(draft, top, form))
        phrases = said(draft, Meaning(draft.changed(made, replace(made, features=_AS_IT_STANDS))))
        doubt("a word with no rule", any(each not in draft.used for each in kept))
    except (UnsureError, Error):
        return None
    if any(word_doubts(draft)):
        return None
    text = "".join(each.text + each.mark for each in phrases)
    kana = "".join(each.kana + each.mark for each in phrases)
    return Filled(text, kana, forms_of(draft, phrases))


def _filler(draft: Draft, node: Node, form: str) -> Concept:
    kind = draft.kind_of(node)
    if kind == "number" and form != "time":
        number = draft.measures[node].text
        return draft.concept(node, MAIN, (counted(number, form),))
    if node.pos == "VERB":
        node.tag = "VB"
        made = draft.clause(draft, node, MAIN)
        doubt("a filler with endings", made.features - {"favour"} or not made.word.is_verb)
        word = followed(made.word, form.split(), NOTHING[0])
        return draft.changed(made, replace(made, words=(word,)))
    draft.take_word(node, "some", "any")  # what is asked for or offered needs no amount
    if form in _CASE_PARTICLES:
        # A count follows the particle: コーヒーを二つ.
        made = noun(draft, node, "object", (form,))
        return Concept(MAIN, NOTHING, children=(made,))
    if form == "time":
        draft.take(node, "case")
    if kind == "number":
        made = draft.concept(node, "of", (lexeme(draft.measures[node].text + "時"),))
    elif node.entry_pos == "adv" and not kind:  # next week
        made, kind = draft.concept(node, "of", draft.words(node, "に")[:1]), "relative"
    else:
        made = noun(draft, node, "of")
    if form == "time":
        usual = usual_particles("time", made.word, made.word, draft.lexicon)[0]
        form = "" if kind == "relative" else "に" if kind else usual
    word = followed(made.word, [], Lexeme(form, Lexeme.of(form).reading if form else ""))
    return draft.changed(made, replace(made, role=MAIN, words=(word,), particles=("",)))


def _without_understood(draft: Draft, concept: Concept) -> Concept:
    kept = (
        _without_understood(draft, child)
        for child in concept.children
        if child not in draft.nodes or draft.nodes[child].form not in _UNDERSTOOD
    )
    return draft.changed(concept, replace(concept, children=tuple(kept)))


def form_in(lemma: str, text: str) -> str | None:
    """A verb or an adjective is shown with its endings."""
    stem = lemma.removesuffix("する").removesuffix("な") or lemma
    found = morphemes(text)
    for place, first in enumerate(found):
        if first.lemma == lemma and first.form != "*":
            ends = (m.start for m in found[place + 1 :] if m.tags[0] != "助動詞")
            return text[first.start : next(ends, len(text))]
        if text.startswith(stem, first.start) and any(
            m.end == first.start + len(stem) for m in found
        ):
            return stem
    return None
