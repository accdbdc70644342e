"""What a token can be: a part of speech with its lemmas."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import lemminflect

from xdgdict.languages.english.tokens import Token, without_accents
from xdgdict.lexicon.wordnet import WordNet

WORDNET_POS = {"NOUN": "n", "PROPN": "n", "VERB": "v", "AUX": "v", "ADJ": "a", "ADV": "r"}

_OPEN_CLASS = {"n": "NOUN", "v": "VERB", "a": "ADJ", "r": "ADV"}
_ENDINGS = {
    "NNS": ("s", "es", "'s"),
    "NNPS": ("s", "es"),
    "VBZ": ("s", "es"),
    "VBD": ("ed",),
    "VBN": ("ed",),
    "VBG": ("ing", "in"),
    "JJR": ("er",),
    "JJS": ("est",),
    "RBR": ("er",),
    "RBS": ("est",),
}
_SHORT_VERBS = {
    **dict.fromkeys(["am", "are", "is", "was", "were", "been", "'m", "m", "'re", "re"], "be"),
    **{"'s": "be", "s": "be", "ai": "be", "'ve": "have", "ve": "have", "'d": "would"},
    **{"'ll": "will", "ll": "will", "wo": "will", "ca": "can", "sha": "shall"},
    **{"gon": "go", "wan": "want", "lem": "let", "gim": "give"},
}
_SHORT_WORDS = {
    "PART": {"n't": "not", "nt": "not", "na": "to", "ta": "to", "'": "'s"},
    "ADV": {"n't": "not"},
    "PRON": {"'s": "us", "u": "you", "ya": "you", "em": "them"},
    "DET": {"an": "a"},
    "CCONJ": {"&": "and"},
}
# The encoder takes many an unknown word for a name, though its writer gave it no capital.
_UNCAPITALISED_NAME = 3.0
_PASSED_OVER = ("ADV", "PART", "PRON")


class Reading(NamedTuple):
    """`pos` is a universal tag and `tag` a Penn one; `form` and `lemmas` are in lower case."""

    form: str
    pos: str
    tag: str
    lemmas: tuple[str, ...]


def readings(
    tokens: Sequence[Token], tags: Sequence[Sequence[tuple[str, str, float]]], wordnet: WordNet
) -> list[dict[Reading, float]]:
    """Each token's readings with their log probabilities, best first."""
    found = []
    uses_capitals = tokens[0].plain[0].isupper()
    for index, (token, choices) in enumerate(zip(tokens, tags, strict=True)):
        form = token.plain.lower()
        of_word: dict[Reading, float] = {}
        for pos, tag, score in choices:
            tag = _as_spelt(form, tag)
            if pos == "PROPN" and uses_capitals and token.plain.islower():
                score -= _UNCAPITALISED_NAME
            lemmas = _lemmas(form, pos, tag, wordnet)
            if pos == "AUX" and form in ("'s", "'d") and _is_perfect(index, tokens, tags):
                lemmas = ("have", "had") if form == "'d" else ("have",)
            of_word.setdefault(Reading(form, pos, tag, lemmas), score)
        found.append(dict(sorted(of_word.items(), key=lambda each: -each[1])))
    return found


def reading_of(form: str, pos: str, tag: str, wordnet: WordNet) -> Reading:
    return Reading(form, pos, tag, _lemmas(form, pos, tag, wordnet))


def verb_lemmas(form: str) -> tuple[str, ...]:
    return tuple(lemminflect.getAllLemmas(form, "VERB").get("VERB", ()))


@lru_cache(maxsize=8192)
def _as_spelt(form: str, tag: str) -> str:
    """The encoder would read "they eats" as if it agreed, so the verb's own ending decides."""
    if tag not in ("VBZ", "VBP") or not verb_lemmas(form):
        return tag
    return "VBZ" if form.endswith("s") and form not in verb_lemmas(form) else "VBP"


def _is_perfect(
    index: int, tokens: Sequence[Token], tags: Sequence[Sequence[tuple[str, str, float]]]
) -> bool:
    """Whether 's or 'd stands for have: "he's been", "she's seen it", but "it's made of"."""
    after = [(tokens[i].plain.lower(), *tags[i][0][:2]) for i in range(index + 1, len(tokens))]
    while after and after[0][1] in _PASSED_OVER and after[0][0] != "better":
        del after[0]
    if not after or (after[0][2] not in ("VBN", "VBD") and after[0][0] != "better"):
        return False
    has_object = len(after) > 1 and after[1][1] in ("DET", "PRON", "NOUN", "PROPN", "NUM")
    return tokens[index].plain.lower() == "'d" or has_object or after[0][0] in ("been", "got")


@lru_cache(maxsize=8192)
def _lemmas(form: str, pos: str, tag: str, wordnet: WordNet) -> tuple[str, ...]:
    short = _SHORT_VERBS if pos in ("AUX", "VERB") else _SHORT_WORDS.get(pos, {})
    if form in short:
        return (short[form],)
    if pos not in WORDNET_POS or tag == "MD" or form in ("more", "most", "less", "least"):
        return (form,)
    part = WORDNET_POS[pos]
    if pos != "PROPN" and (bare := without_accents(form)) != form:
        # WordNet and the entries write cafe and naive.
        known = [each for each in _lemmas(bare, pos, tag, wordnet) if wordnet.senses(each, part)]
        if known:
            return (*known, form)
    is_a_lemma = bool(wordnet.senses(form, part))
    if tag not in _ENDINGS and (is_a_lemma or pos == "PROPN"):
        return (form,)
    listed = lemminflect.getAllLemmas(form, _OPEN_CLASS[part]).get(_OPEN_CLASS[part], ())
    # "saw" as a past tense is see alone; "put" is its own past.
    lemmas = [lemma for lemma in listed if lemma != form or _inflects_to_itself(form, tag)]
    if not lemmas and not listed:
        lemmas = [stem for stem in _stems(form, tag) if wordnet.senses(stem, part)][:1]
    if not lemmas and not is_a_lemma and pos != "PROPN" and form.isalpha():
        lemmas = list(_stems(form, tag))[:1]
    return tuple(lemmas) or (form,)


def _inflects_to_itself(form: str, tag: str) -> bool:
    forms = lemminflect.getAllInflections(form)
    return form in forms.get(tag, forms.get("VBD", ()) if tag == "VBN" else ())[:1]


def _stems(form: str, tag: str) -> Iterator[str]:
    """Stems that the regular spelling rules allow, plainest first."""
    for ending in _ENDINGS.get(tag, ()):
        stem = form.removesuffix(ending)
        if stem != form and len(stem) > 1:
            yield stem
            yield stem + "e"
            if stem[-1] == stem[-2]:
                yield stem[:-1]
            if stem[-1] == "i":
                yield stem[:-1] + "y"
