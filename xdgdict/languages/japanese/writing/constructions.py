"""Predicates made of a form and a word after it: 行ったほうがいい, 来てほしい."""

from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.conjugation import variants
from xdgdict.languages.japanese.generation.meaning import Lexeme
from xdgdict.languages.japanese.inflection import Kind, fits
from xdgdict.languages.japanese.writing.draft import doubt
from xdgdict.lexicon.tables import Table

CONSTRUCTIONS = Table("ja.constructions", lambda *cells: cells)
# What follows the word in an adjective's translation, and the features that it stands for.
_STATES = {
    "た": {"progressive"}, "だ": {"progressive"}, "ている": {"progressive"},
    "でいる": {"progressive"}, "ていない": {"progressive", "negative"}, "ない": {"negative"},
}  # fmt: skip


def constructed(word: Lexeme, name: str) -> tuple[Lexeme, set[str]]:
    """The new predicate, and the features that it takes."""
    steps, tail, features = CONSTRUCTIONS[name]
    return followed(word, steps.strip("-").split(), Lexeme.of(tail)), set(features.split())


def followed(word: Lexeme, steps: list[str], tail: Lexeme) -> Lexeme:
    kind = word.kind or Kind.COPULA
    texts = []
    for spelling in (word.lemma, word.reading if fits(word.reading, kind) else word.lemma):
        forms = variants(spelling, steps, kind) if steps else [[spelling]]
        doubt(f"a form that {word.lemma} lacks", not forms)
        texts.append("".join(forms[0]))
    return Lexeme(texts[0] + tail.lemma, texts[1] + tail.reading, tail.kind)


def as_predicate(word: Lexeme) -> tuple[Lexeme, set[str]]:
    """An adjective's translation is written for the place before a noun: 疲れた, 病気の."""
    lemma, reading = word.lemma, word.reading
    if lemma in ("大き", "小さ", "おかし"):  # from 大きな
        return Lexeme(lemma + "い", reading + "い", Kind.ADJECTIVE), set()
    if lemma.endswith("の") and word.kind is None:
        return Lexeme(lemma[:-1], reading[:-1], Kind.COPULA), set()
    found = morphemes(lemma + "。")[:-1]
    for place, verb in enumerate(found):
        tail = lemma[verb.end :]
        if verb.tags[0] == "動詞" and tail in _STATES and verb.lemma != "来る":
            written, plain = lemma[verb.start :], verb.lemma
            shared = next((n for n in range(len(plain)) if plain[n] != written[n]), len(plain))
            spoken = reading.removesuffix(written[shared:]) + plain[shared:]
            return Lexeme.of(lemma[: verb.start] + plain, spoken), set(_STATES[tail])
        if place and lemma[verb.start :] == "だ":
            return Lexeme(lemma[:-1], reading[:-1], Kind.COPULA), set()
    if lemma.endswith(("がない", "のない")):
        return Lexeme(lemma[:-3] + "がある", reading[:-3] + "がある", Kind.GODAN), {"negative"}
    if lemma[-3:-2] == "の" and word.kind is Kind.ADJECTIVE:  # 背の高い
        return Lexeme(lemma.replace("の", "が"), reading.replace("の", "が"), word.kind), set()
    return word, set()
