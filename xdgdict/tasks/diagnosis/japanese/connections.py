"""The form that each connective needs before it, from the table ja.connective-forms."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.kana.counts import counts, key
from xdgdict.languages.japanese.phrases import is_mark, spelt
from xdgdict.languages.word_sets import word_set
from xdgdict.lexicon.tables import Table, derived
from xdgdict.tasks.diagnosis.japanese.repair import OTHER_ERRORS, WRONG_FORM, Repair
from xdgdict.tasks.diagnosis.japanese.rewording import Steps, forms, kind_of
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

_TABLE = Table("ja.connective-forms", str)
_FORM_NAMES = Table("ja.form-names", str)
_STEPS: dict[str, Steps] = {
    "dictionary": (),
    "negative-stem": ("negative-stem",),
    **{
        name: tuple(name.split("-"))
        for name in word_set(
            "stem te past tara tari ba adverbial attributive negative negative-past negative-te"
            " polite polite-past polite-negative polite-negative-past"
        )
    },
}
_MOST_MORPHEMES = 7
_FAMILIAR = 12


class _Row(NamedTuple):
    connectives: list[list[str]]
    called: str
    mistaken: list[tuple[str, str]]  # a form, and the kana written after it
    needed: str
    added: str
    cues: list[str]
    example: str


@derived
def _rows() -> dict[str, list[_Row]]:
    """By the kind of word."""
    rows = defaultdict(list)
    for called, words, connectives, mistaken, needed, example, cues in _TABLE.rows():
        wrong = [each.partition("+")[::2] for each in mistaken.split()]
        right, _, added = needed.partition("+")
        following = [each.split("+") for each in connectives.split()]
        for word in words.split():
            rows[word].append(_Row(following, called, wrong, right, added, cues.split(), example))
    return rows


def connection_repairs(sentence: Sentence) -> Iterator[Repair]:
    for at, morpheme in enumerate(sentence.morphemes[:-1]):
        if not (found := _word(sentence, at)):
            continue
        word, kind = found
        lemma = morpheme.surface if kind is Kind.COPULA else morpheme.lemma
        text = spelt(sentence.morphemes[at : at + _MOST_MORPHEMES])
        for row in _rows().get(word, ()):
            for form, extra in row.mistaken:
                for written in forms(lemma, kind, _STEPS[form])[:1] if form in _STEPS else ():
                    after = text.startswith(written + extra) and sentence.reaching(
                        at, written + extra
                    )
                    if after and _follows(row, sentence, after):
                        yield from _repair(row, sentence, (at, after), kind, form)


def _word(sentence: Sentence, at: int) -> tuple[str, Kind] | None:
    morpheme = sentence.morphemes[at]
    if kind := kind_of(morpheme):
        # お読みください and ご覧になる are forms of their own.
        before = sentence.morphemes[at - 1] if at else morpheme
        # 長いわずらい is a noun, and a rare verb is likelier a misspelling of another word.
        is_noun = (
            "連用" in morpheme.form and at and (before.surface == "の" or "連体" in before.form)
        )
        if (
            before.tags[0] == "接頭辞"
            or is_noun
            or counts()[key("normal", morpheme.normal)] < _FAMILIAR
        ):
            return None
        if morpheme.conjugation == "助動詞-ナイ":
            return "ない", kind
        return "i-adjective" if kind is Kind.ADJECTIVE else "verb", kind
    if morpheme.tags[:2] == ("形状詞", "一般") or morpheme.tags[2] == "形状詞可能":
        return "na-adjective" if morpheme.tags[0] == "形状詞" else "noun-or-adjective", Kind.COPULA
    return ("noun", Kind.COPULA) if morpheme.tags[:2] == ("名詞", "普通名詞") else None


def _follows(row: _Row, sentence: Sentence, after: int) -> bool:
    later = sentence.morphemes[after:]
    if not any(_starts(later, connective, sentence) for connective in row.connectives):
        return False
    cues = [cue for cue in row.cues if cue[0] != "-"]
    vetoes = [cue[1:] for cue in row.cues if cue[0] == "-"]
    spelling = spelt(sentence.morphemes) + " " + " ".join(m.normal for m in sentence.morphemes)
    is_cued = not cues or any(cue in spelling for cue in cues)
    return is_cued and not any(veto in spelling for veto in vetoes)


def _starts(later: Sequence[Morpheme], connective: Sequence[str], sentence: Sentence) -> bool:
    for place, word in enumerate(connective):
        if place == len(later):
            return word == "。" and sentence.is_whole
        if not _is(later[place], word):
            return False
    return True


def _is(morpheme: Morpheme, word: str) -> bool:
    if word == "。":
        return is_mark(morpheme) and morpheme.tags[1] != "読点"
    if word.isascii():
        tags = {"noun": ("名詞",), "verb": ("動詞",), "adjective": ("形容詞", "形状詞")}
        is_either = word == "adjective" and "形状詞" in morpheme.tags[2]
        return is_either or morpheme.tags[0] in tags.get(word, ())
    if morpheme.surface == "でしょう":
        return word == morpheme.surface
    return word in (morpheme.surface, morpheme.normal, morpheme.lemma)


def _repair(
    row: _Row, sentence: Sentence, between: tuple[int, int], kind: Kind, form: str
) -> Iterator[Repair]:
    plain = tuple(step for step in _STEPS[form] if step != "polite")
    steps = plain if row.needed == "plain" else _STEPS.get(row.needed, ())
    lemma, wrong = sentence.lemma(between[0]), sentence.typed(*between)
    for made in forms(lemma, kind, steps)[:1]:
        if (right := made + row.added) != wrong:
            needed = _FORM_NAMES.get(row.needed, row.needed) + f" and {row.added}" * bool(row.added)
            names = {"wrong": wrong, "right": right, "called": row.called, "needed": needed}
            why = OTHER_ERRORS.filled("form before a connective", **names)
            yield Repair(
                WRONG_FORM, sentence.span(*between), right, why._replace(example=row.example)
            )
