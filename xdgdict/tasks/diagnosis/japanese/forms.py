"""Wrong conjugation: endings put on a form, or on a kind of word, that does not take them."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme, homographs
from xdgdict.languages.japanese.conjugation import Kind, variants
from xdgdict.languages.japanese.inflection import VERBS, kind_named
from xdgdict.languages.japanese.script import KANJI_OR_KATAKANA
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.findings import Feedback
from xdgdict.tasks.diagnosis.japanese.repair import OTHER_ERRORS, Repair

_Word = tuple[str, Kind]
_NAMES = {"tara": "たら", "tari": "たり", "desire": "たい"}
_POLITE = {
    "ませんでした": "polite negative past", "ません": "polite negative", "ました": "polite past",
    "ましょう": "polite volitional", "ます": "polite",
}  # fmt: skip
_CONTRACTED = ("てく", "でく", "いらっしゃる")
_STOP = r"(?=$|[。、！？!?,.]|と思|と言|から|けど|が、|よ|ね)"
_BEFORE_AUXILIARY = "(?=ください|下さい|いま|いる|も[いよ]い)"


class _Rule(NamedTuple):
    """`word` reads the text before an ending as a word, if this mistake can be made with it."""

    word: Callable[[str, Morpheme | None], _Word | None]
    endings: dict[str, str]  # a pattern, and the steps that the learner meant
    mistake: str  # its row in ja.form-errors


def _kinds(lemma: str) -> set[Kind]:
    kinds = (kind_named(m.conjugation, lemma) for m in homographs(lemma) if m.lemma == lemma)
    return set(filter(None, kinds))


def _inflecting(found: Morpheme | None, *forms: str) -> _Word | None:
    if not found or not found.form.startswith(forms) or found.lemma in _CONTRACTED:
        return None
    is_adjective = found.conjugation in ("助動詞-ナイ", "助動詞-タイ")
    kind = Kind.ADJECTIVE if is_adjective else kind_named(found.conjugation, found.lemma)
    return (found.lemma, kind) if kind else None


def _godan_stem(text: str, found: Morpheme | None) -> _Word | None:
    # 降り is also the stem of 降りる.
    word = _inflecting(found, "連用形-一般")
    return (
        word if word and word[1] is Kind.GODAN and Kind.ICHIDAN not in _kinds(text + "る") else None
    )


def _changed_stem(_: str, found: Morpheme | None) -> _Word | None:
    word = _inflecting(found, "連用形-イ音便", "連用形-撥音便", "連用形-促音便")
    return word if word and word[1] is Kind.GODAN else None


def _dictionary_verb(_: str, found: Morpheme | None) -> _Word | None:
    word = _inflecting(found, "終止形-一般", "連体形-一般")
    return word if word and word[1] in VERBS else None


def _dictionary_adjective(_: str, found: Morpheme | None) -> _Word | None:
    word = _inflecting(found, "終止形-一般", "連体形-一般")
    return word if word and word[1] is Kind.ADJECTIVE else None


def _na_adjective(text: str, _: Morpheme | None) -> _Word | None:
    # 暖か and 細か have twins in い.
    is_one = any("形状詞" in m.tags[0] + m.tags[2] for m in homographs(text))
    has_twin = Kind.ADJECTIVE in _kinds(text + "い")
    return (text, Kind.COPULA) if is_one and len(text) > 1 and not has_twin else None


def _na_adjective_less_i(text: str, found: Morpheme | None) -> _Word | None:
    return _na_adjective(text + "い", found) if text in ("きれ", "きら", "嫌") else None


def _ichidan_stem(text: str, found: Morpheme | None) -> _Word | None:
    is_only_ichidan = _kinds(text + "る") == {Kind.ICHIDAN}
    return (text + "る", Kind.ICHIDAN) if found and found.form != "*" and is_only_ichidan else None


def _godan_less_ru(text: str, found: Morpheme | None) -> _Word | None:
    is_unread = found and found.form == "*" and len(text) == 1 and text > "一"
    return (text + "る", Kind.GODAN) if is_unread and _kinds(text + "る") == {Kind.GODAN} else None


def _exactly(form: str, lemma: str, kind: Kind) -> Callable[[str, Morpheme | None], _Word | None]:
    return lambda text, found: (
        (lemma, kind) if text == form and not (found and form == "い") else None
    )


_AS_I_ADJECTIVE = {
    "くなかった": "negative past", "くない": "negative", "くありません": "polite negative",
    "かったです": "polite past", "かった": "past", "くて": "te",
}  # fmt: skip
_TE_AND_TA = {"たら": "tara", "たり": "tari", "て": "te", "た(?![いくかがまそ])": "past"}
_FEEDBACK = Table("ja.form-errors", Feedback)
_RULES = (
    _Rule(_na_adjective, _AS_I_ADJECTIVE, "na-adjective"),
    _Rule(_na_adjective_less_i, _AS_I_ADJECTIVE, "na-adjective"),
    _Rule(
        _exactly("い", "いい", Kind.ADJECTIVE),
        {"くない": "negative", "かったです": "polite past"},
        "いい",
    ),
    _Rule(
        _exactly("あら", "ある", Kind.GODAN),
        {"なかった": "negative past", "ない": "negative"},
        "ある",
    ),
    _Rule(_godan_stem, _TE_AND_TA, "sound change"),
    _Rule(
        _changed_stem,
        {**_TE_AND_TA, "で": "te", "だら": "tara", "だり": "tari", "だ": "past"},
        "sound change",
    ),
    _Rule(_godan_stem, {"なかった": "negative past", "ない": "negative"}, "godan negative"),
    _Rule(
        _dictionary_verb,
        {**_POLITE, "ない": "negative", "たい": "desire", f"て{_BEFORE_AUXILIARY}": "te"},
        "dictionary form",
    ),
    _Rule(
        _ichidan_stem,
        {
            **{f"り{ending}": steps for ending, steps in _POLITE.items()},
            "らない": "negative",
            f"って{_BEFORE_AUXILIARY}": "te",
        },
        "ichidan",
    ),
    _Rule(_godan_less_ru, {**_POLITE, f"て{_BEFORE_AUXILIARY}": "te"}, "godan in る"),
    _Rule(
        _dictionary_adjective,
        {
            "でした": "polite past",
            "だった": "past",
            f"だ{_STOP}": "",
            "かった": "past",
            "くない": "negative",
            "(では|じゃ)ありませんでした": "polite negative past",
            "(では|じゃ)ありません(?!か)": "polite negative",
        },
        "i-adjective",
    ),
)
_PATTERNS = [
    (rule, re.compile(ending), steps.split())
    for rule in _RULES
    for ending, steps in rule.endings.items()
]
_MISFORMED_PAST = Table("ja.misformed-pasts", str)
_LONGEST_WORD = 3  # in morphemes, since Sudachi cuts a misspelt word up


class _Spelling:
    """A sentence as one string, with the places where its morphemes start."""

    def __init__(self, pieces: Sequence[str]) -> None:
        self.text = "".join(pieces)
        self.starts = [0, *accumulate(map(len, pieces))]
        self.places = {start: place for place, start in enumerate(self.starts)}


def form_repairs(sentence: Sequence[Morpheme], typed: str) -> Iterator[Repair]:
    as_read = _Spelling([morpheme.surface for morpheme in sentence])
    # Reading kana, きれいかった can only be taken for きれい買った.
    as_typed = _Spelling(
        [
            m.surface if KANJI_OR_KATAKANA.search(typed, m.start, m.end) else m.reading
            for m in sentence
        ]
    )
    for rule, pattern, steps in _PATTERNS:
        spelling = as_typed if rule.endings is _AS_I_ADJECTIVE else as_read
        for ending in pattern.finditer(spelling.text):
            yield from _matched(rule, steps, ending, spelling, sentence)
    for wrong, right in _MISFORMED_PAST.items():
        for found in re.finditer(re.escape(wrong), as_read.text):
            first, after = map(as_read.places.get, found.span())
            if first is not None and after is not None:
                why = OTHER_ERRORS.filled("polite past", wrong=wrong, right=right)
                yield Repair("wrong_inflection", first, after, right, *why)


def _matched(
    rule: _Rule,
    steps: Sequence[str],
    ending: re.Match[str],
    spelling: _Spelling,
    sentence: Sequence[Morpheme],
) -> Iterator[Repair]:
    after = spelling.places.get(ending.end())
    if after is None or not _is_ending(sentence[after - 1]):
        return
    firsts = [first for first in range(after) if spelling.starts[first] < ending.start()]
    if firsts and sentence[firsts[-1]].normal == "掛かる" and rule.endings is _AS_I_ADJECTIVE:
        return  # 百円かかった holds 円か
    for first in firsts[-_LONGEST_WORD:]:
        if sentence[first].tags[0] == "助詞":
            continue
        given = spelling.text[spelling.starts[first] : ending.start()]
        if word := rule.word(given, sentence[first] if sentence[first].surface == given else None):
            lemma, wrong = word[0], given + ending[0]
            forms = ["".join(pieces) for pieces in variants(lemma, steps, word[1])]
            if forms and wrong not in forms:
                name = " ".join(_NAMES.get(step, step) for step in steps) or "plain"
                reason, hint, example = _FEEDBACK.filled(rule.mistake, lemma=lemma)
                message = f"The {name} form is {forms[0]}, not {wrong}: {reason}."
                yield Repair("wrong_inflection", first, after, forms[0], message, hint, example)
            return


def _is_ending(last: Morpheme) -> bool:
    """Not a content word that only ends like one."""
    return last.tags[0] in ("助詞", "助動詞", "形容詞") or last.surface == "ます"
