"""English syntax as an XDG dimension: Universal Dependencies trees over scored edges."""

from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from typing import Any

from immutabledict import immutabledict

from xdgdict.languages.english import roles
from xdgdict.languages.english.readings import Reading, readings
from xdgdict.languages.english.scorer import Beam, Scores, scorer
from xdgdict.languages.english.tokens import Token
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.xdg import principles
from xdgdict.xdg.principles.order import SELF
from xdgdict.xdg.principles.valency import valency
from xdgdict.xdg.problem import Attribute, Edge, Lexical, Principle

Tags = list[tuple[str, str, float]]

SYNTAX = "syn"
# Attaches any word to its neighbour, so that every text has an analysis.
LOOSE = "dep:loose"
LIKELY, UNLIKELY = Beam(3, 0.03), Beam(4, 0.0005)

_LOOSE_COST = 12.0
_UNAGREED_COST = 3.0
_SUBJECTS = ("nsubj", "nsubj:pass")
_AUXILIARIES = frozenset({"aux", "aux:pass", "cop"})
_AT_MOST_ONCE = {*_SUBJECTS, "csubj", "obj", "iobj", "expl", "root"}
_ORDER = frozenset(
    [(label, SELF) for label in ("cc", "mark", "det:predet", "nmod:poss")]
    + [(SELF, label) for label in ("conj", "flat", "fixed", "appos", "acl:relcl")]
)

_PERSONS = ("1sg", "3sg", "other")
_OWN = Attribute(SYNTAX, "agr", _PERSONS)
# The auxiliaries are the subject's sisters, so their head carries what they agree on.
_OF_SUBJECT = Attribute(SYNTAX, "subject agr", _PERSONS)
_ANY_PERSON = frozenset(_PERSONS)
_PRONOUN_PERSONS = {"i": "1sg"} | dict.fromkeys(["he", "she", "it", "this"], "3sg")
_PRONOUN_PERSONS |= dict.fromkeys(["we", "you", "they", "these", "those"], "other")
_VERB_PERSONS = {"am": "1sg", "'m": "1sg", "are": "other", "'re": "other", "was": "1sg 3sg"}
_TAG_PERSONS = {"VBZ": "3sg", "VBP": "1sg other"}
_NOT_FINITE = ("VB", "VBG", "VBN")
_NEEDS_SUPPORT = immutabledict.fromkeys(_SUBJECTS, roles.SUPPORTED_SUBJECT)
_FREE: immutabledict[str, roles.Patterns] = immutabledict()
_PRINCIPLES = (
    principles.Tree(SYNTAX),
    principles.InValency(SYNTAX, Lexical(SYNTAX, "in")),
    principles.OutValency(SYNTAX, Lexical(SYNTAX, "out")),
    principles.Agr(_OWN, Lexical(SYNTAX, "agrs")),
    principles.Agr(_OF_SUBJECT, Lexical(SYNTAX, "subject agrs")),
    principles.Agreement(SYNTAX, frozenset(_SUBJECTS), _OF_SUBJECT, _OWN),
    principles.Agreement(SYNTAX, _AUXILIARIES, _OF_SUBJECT, _OF_SUBJECT),
    principles.Linking(SYNTAX, SYNTAX, Lexical(SYNTAX, "support")),
    principles.Order(SYNTAX, _ORDER),
)
_AMOUNTS = "lot plenty couple bit piece pair number rest half all some any most many much none one"
_MEASURES = frozenset([*_AMOUNTS.split(), "kind", "sort", "type"])
_MISTAGGED = ("to", "regarding", "concerning", "including")
_RELATIVE_PRONOUNS = ("that", "which", "who", "whom")


class SyntaxCandidates:
    """A sentence's readings and candidate edges. The root is the node after its last word.

    A strict sentence must agree. Otherwise a subject may fail to at a cost, and with `loose`
    any word may also hang on the one before it.
    """

    def __init__(
        self,
        tokens: Sequence[Token],
        scores: Scores,
        wordnet: WordNet,
        *,
        strict: bool = False,
        beam: Beam = LIKELY,
        loose: bool = False,
    ) -> None:
        self.tokens = tokens
        self.scores = scores
        self.root = len(tokens)
        proposed = scores.edges(beam)
        self.readings = readings(
            tokens, _with_prepositions(tokens, scores.tags(beam), proposed), wordnet
        )
        self.likeliest = [next(iter(offered)) for offered in self.readings]
        self._wordnet = wordnet
        self._patterns: dict[tuple[str, str], roles.Patterns] = {}
        self.edges = self._tidied(proposed)
        self.likeliest_edges = {edge.dependent: edge for edge in reversed(self.edges)}
        if not strict:
            for edge, score in list(self.edges.items()):
                if edge.label in _SUBJECTS:
                    unagreed = Edge(edge.head, edge.dependent, edge.label + roles.UNAGREED)
                    self.edges[unagreed] = score - _UNAGREED_COST
        if loose:
            self.edges = dict.fromkeys(self.loose_edges(), -_LOOSE_COST) | self.edges

    def loose_edges(self) -> list[Edge]:
        """A chain that every principle accepts."""
        return [Edge(self.root, 0, "root"), *(Edge(i - 1, i, LOOSE) for i in range(1, self.root))]

    def principles(self, weights: Mapping[Edge, int]) -> list[Principle]:
        return [
            principles.Graph(SYNTAX, candidates=weights),
            *_PRINCIPLES,
            principles.ProjectivityExcept(SYNTAX, self._displaced()),
        ]

    def features(self, word: int, reading: Reading) -> dict[str, Any]:
        """A reading's entry on the syntactic dimension."""
        by_form = _VERB_PERSONS.get(reading.form) if reading.pos in ("AUX", "VERB") else None
        persons = by_form or _TAG_PERSONS.get(reading.tag)
        needs_support = reading.pos == "VERB" and reading.tag in _NOT_FINITE
        return {
            **_valencies(reading.pos),
            "agrs": self._persons(word, reading),
            "subject agrs": frozenset(persons.split()) if persons else _ANY_PERSON,
            "support": _NEEDS_SUPPORT if needs_support else _FREE,
        }

    def patterns(self, pos: str, role: str) -> roles.Patterns:
        """The ways in which the candidate edges might realise a role."""
        if (pos, role) not in self._patterns:
            self._patterns[pos, role] = roles.patterns_for(pos, role, self._labels, self.landmarks)
        return self._patterns[pos, role]

    def landmarks(self, kind: str) -> frozenset[int]:
        """The places of a word, given in quotes, or of a kind that role patterns name."""
        words = self.likeliest
        if kind[0] == "'":
            return frozenset([i for i, reading in enumerate(words) if reading.form == kind[1:-1]])
        return frozenset(i for i in range(len(words)) if _is_landmark(kind, words, i))

    @cached_property
    def _labels(self) -> frozenset[str]:
        return frozenset([edge.label for edge in self.edges])

    def _tidied(self, proposed: Mapping[Edge, float]) -> dict[Edge, float]:
        edges: dict[Edge, float] = {}
        attached = set()
        for edge, score in proposed.items():
            head, dependent, label = edge
            # Where a comma hangs changes no meaning, and is not worth the search.
            if dependent in attached and self.likeliest[dependent].pos == "PUNCT":
                continue
            attached.add(dependent)
            # Without its comma, a vocative would excuse any subject that fails to agree.
            between = self.tokens[dependent:head]
            if label == "vocative" and between and all(token.is_word for token in between):
                edge = edge._replace(label="nsubj")
            edges.setdefault(edge, score)
            # An object has no preposition: in "put on your coat", "on" may be the verb's.
            if label == "case" and (as_object := proposed.get(Edge(dependent - 1, head, "obj"))):
                edges.setdefault(Edge(dependent - 1, dependent, "compound:prt"), score + as_object)
        return edges

    def _displaced(self) -> frozenset[tuple[int, int]]:
        """Arcs that English lets cross others: fronted phrases and stranded prepositions."""
        return frozenset(
            (head, dependent)
            for head, dependent, label in self.edges
            if label == "punct"
            or (label == "case" and dependent > head + 1)
            or (label in ("obj", "obl", "nmod") and dependent < head)
            or (label == "advmod" and self.likeliest[dependent].tag == "WRB")
        )

    @cached_property
    def _compound_subjects(self) -> set[int]:
        """Heads whose phrase may differ from them in number: "Tom and I", "a lot of us"."""
        return {edge.head for edge in self.edges if edge.label in ("conj", "nmod", "nummod")}

    def _persons(self, word: int, reading: Reading) -> frozenset[str]:
        if word in self._compound_subjects:
            return _ANY_PERSON
        if reading.pos == "PRON" and reading.form in _PRONOUN_PERSONS:
            return frozenset([_PRONOUN_PERSONS[reading.form]])
        if reading.tag == "NNS":
            return frozenset(["other"])
        if reading.tag in ("NN", "NNP"):
            senses = self._wordnet.senses(reading.lemmas[0], "n")
            if not senses or senses[0].synset.topic != "noun.group":
                return frozenset(["3sg"])
        return _ANY_PERSON


ROOT_FEATURES = {
    "in": valency(""),
    "out": valency("root!"),
    "agrs": _ANY_PERSON,
    "subject agrs": _ANY_PERSON,
    "support": _FREE,
}


def _with_prepositions(
    tokens: Sequence[Token], tags: list[Tags], edges: Mapping[Edge, float]
) -> list[Tags]:
    """Treebanks tag "regarding" as a verb, and spoken ones "to school" like an infinitive."""
    labels = {edge.dependent: edge.label for edge in reversed([*edges])}
    return [
        [("ADP", "IN", 0.0)]
        if labels[word] == "case" and token.plain.lower() in _MISTAGGED
        else some
        for word, (token, some) in enumerate(zip(tokens, tags, strict=True))
    ]


def is_fallback(label: str) -> bool:
    return label == LOOSE or label.endswith(roles.UNAGREED)


def relation_of(label: str) -> str:
    """The Universal Dependencies name of an edge's label."""
    return "dep" if label == LOOSE else label.removesuffix(roles.UNAGREED)


def _is_landmark(kind: str, words: Sequence[Reading], word: int) -> bool:
    reading, before, after = words[word], words[max(word - 4, 0) : word], words[word + 1 : word + 3]
    match kind:
        case "wh" | "not-wh":
            return (reading.form in _RELATIVE_PRONOUNS) == (kind == "wh")
        case "measure":
            return reading.lemmas[0] in _MEASURES and [a.form for a in after[:1]] == ["of"]
        case "gerund":
            return reading.tag == "VBG"
        case "participle":
            is_infinitive = reading.tag == "VB" and any(b.form == "to" for b in before[-1:])
            return reading.tag == "VBN" or is_infinitive
        case "gapped":
            # "the room where we played" and "the band we played in" lack no object.
            return not any(b.tag == "WRB" for b in before) and not _is_stranded(after)
    assert kind == "before-and"
    return [a.pos for a in after] == ["CCONJ", "VERB"]


def _is_stranded(after: Sequence[Reading]) -> bool:
    is_preposition = [reading.tag == "IN" for reading in after[:1]] == [True]
    return is_preposition and all(reading.pos in ("PUNCT", "AUX", "VERB") for reading in after[1:])


@cache
def _valencies(pos: str) -> dict[str, Any]:
    """A part of speech takes and gives the relations that it has in the treebank."""

    def marked(labels: list[str]) -> str:
        labels = labels + [label + roles.UNAGREED for label in labels if label in _SUBJECTS]
        return " ".join(x + ("?" if relation_of(x) in _AT_MOST_ONCE else "*") for x in labels)

    return {
        "in": valency(marked([LOOSE, "root", *scorer().incoming.get(pos, [])])),
        "out": valency(marked([LOOSE, "punct", *scorer().outgoing.get(pos, [])])),
    }
