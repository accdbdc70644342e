"""The filler of a phrase entry's slot, in the form that the entry asks for."""

from dataclasses import replace

from xdgdict.errors import Error
from xdgdict.languages.interface import Filled
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.conjugation import variants
from xdgdict.languages.japanese.generation.grammar import Grammar
from xdgdict.languages.japanese.generation.meaning import Concept, Meaning, Situation
from xdgdict.languages.japanese.generation.roles import MAIN, usual_particles
from xdgdict.languages.japanese.generation.sentences import generate, reading_of
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.writing.clauses import clause
from xdgdict.languages.japanese.writing.draft import Draft, UnsureError, doubt
from xdgdict.languages.japanese.writing.nouns import counted, noun
from xdgdict.languages.tree import Node

_UNDERSTOOD = ("my", "your", "our")
_CASE_PARTICLES = ("を", "が")

# A word's node, its text and its kana.
_Said = tuple[Node | None, str, str]


def fill(node: Node, form: str, lexicon: JapaneseLexicon) -> Filled | None:
    draft = Draft(lexicon, clause, is_lenient=False)
    try:
        said = _said(draft, node, form)
        doubt("a word with no rule", any(each not in draft.used for each in node.descendants()))
    except (UnsureError, Error):
        return None
    if any(reason for each, _, _ in said if each for reason in each.sense_doubts()):
        return None
    forms = {(each.index, each.translation): text for each, text, _ in said if each}
    return Filled("".join(s[1] for s in said), reading_of("".join(s[2] for s in said)), forms)


def _said(draft: Draft, node: Node, form: str) -> list[_Said]:
    if node.pos == "NUM":
        draft.used.add(node)
        [word, *_] = counted(node, form)
        return [(node, word.lemma, word.kana)]
    if node.pos == "VERB":
        return _verb(draft, node, form.split())
    if form == "time":
        draft.take(node, "case")
    last = _list(draft, node)
    concept = _without_understood(draft, last)
    word, particle = concept.word, form
    if form == "time":
        particle = usual_particles("time", word, word, draft.lexicon)[0]
    # A count follows the particle: コーヒーを二つ.
    amount = concept.child("amount") if form in _CASE_PARTICLES else None
    rest = replace(concept, children=tuple(c for c in concept.children if c is not amount))
    after = [(draft.nodes.get(amount), amount.word.lemma, amount.word.kana)] if amount else []
    own = (draft.nodes.get(last), word.lemma + particle, word.kana + particle)
    return [*_before(draft, rest), own, *after]


def _list(draft: Draft, node: Node) -> Concept:
    """Only a noun that is not the main word may head a list."""
    made = noun(draft, node, "object", ())
    draft.nodes[main := replace(made, role=MAIN, particles=("",))] = draft.nodes[made]
    return main


def _verb(draft: Draft, node: Node, steps: list[str]) -> list[_Said]:
    node.tag = "VB"
    concept = clause(draft, node, MAIN)
    word = concept.word
    doubt("a filler with endings", concept.features - {"request", "favour"} or not word.is_verb)
    bare = _without_understood(draft, replace(concept, features=frozenset(), optional=frozenset()))
    texts = [variants(spelling, steps, word.kind) for spelling in (word.lemma, word.kana)]
    doubt("a form that the verb lacks", not all(texts))
    return [*_before(draft, bare), (node, "".join(texts[0][0]), "".join(texts[1][0]))]


def _without_understood(draft: Draft, concept: Concept) -> Concept:
    kept = (
        _without_understood(draft, child)
        for child in concept.children
        if child not in draft.nodes or draft.nodes[child].form not in _UNDERSTOOD
    )
    made = replace(concept, children=tuple(kept))
    if concept in draft.nodes:
        draft.nodes[made] = draft.nodes[concept]
    return made


def _before(draft: Draft, concept: Concept) -> list[_Said]:
    """What depends on the main word, which always comes last."""
    if not concept.children:
        return []
    [[*phrases, _]] = generate(Grammar(Meaning(concept, Situation(style="polite"))), 1)
    return [
        (draft.nodes.get(p.concept), p.wording.text, "".join(p.wording.parts(p.wording.word.kana)))
        for p in phrases
    ]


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
