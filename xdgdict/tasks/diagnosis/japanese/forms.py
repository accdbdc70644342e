"""Wrong conjugation: endings put on a form, or on a kind of word, that does not take them."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme, homographs
from xdgdict.languages.japanese.conjugation import Kind, variants
from xdgdict.languages.japanese.inflection import GODAN_ROWS, VERBS, kind_named
from xdgdict.languages.japanese.kana.counts import counts, key
from xdgdict.languages.japanese.script import KANJI, KANJI_OR_KATAKANA
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.findings import Feedback
from xdgdict.tasks.diagnosis.japanese.repair import WRONG_FORM, Repair, explained
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

_Word = tuple[str, Kind]
_NAMES = {"tara": "たら", "tari": "たり", "desire": "たい"}
_POLITE = {
    "ませんでした": "polite negative past", "ません": "polite negative", "ました": "polite past",
    "ましょう": "polite volitional", "ます": "polite",
}  # fmt: skip
_CONTRACTED = ("てく", "でく", "いらっしゃる", "いらしゃる")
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


def _noun(text: str, found: Morpheme | None) -> _Word | None:
    is_noun = (
        found
        and found.tags[:2] == ("名詞", "普通名詞")
        and Kind.ADJECTIVE not in _kinds(text + "い")
    )
    return (text, Kind.COPULA) if is_noun and KANJI.fullmatch(text[-1]) else None


def _na_adjective_less_i(text: str, found: Morpheme | None) -> _Word | None:
    return _na_adjective(text + "い", found) if text in ("きれ", "きら", "嫌") else None


def _ichidan_stem(text: str, found: Morpheme | None) -> _Word | None:
    is_only_ichidan = _kinds(text + "る") == {Kind.ICHIDAN}
    return (text + "る", Kind.ICHIDAN) if found and found.form != "*" and is_only_ichidan else None


def _godan_less_ru(text: str, found: Morpheme | None) -> _Word | None:
    is_unread = found and found.form == "*" and len(text) == 1 and text > "一"
    return (text + "る", Kind.GODAN) if is_unread and _kinds(text + "る") == {Kind.GODAN} else None


def _godan_root(text: str, found: Morpheme | None) -> _Word | None:
    """The 行 of 行て, which Sudachi can only take for a noun."""
    if not (found and found.form == "*" and KANJI.fullmatch(text)) or Kind.ICHIDAN in _kinds(
        text + "る"
    ):
        return None
    verbs = [text + kana for kana in GODAN_ROWS if Kind.GODAN in _kinds(text + kana)]
    commonest = max(verbs, key=lambda verb: counts()[key("lemma", verb)], default=None)
    return (commonest, Kind.GODAN) if commonest and counts()[key("lemma", commonest)] > 50 else None


def _irregular_stem(text: str, found: Morpheme | None) -> _Word | None:
    word = _inflecting(found, "連用形-一般")
    return word if word and word[1] in (Kind.ICHIDAN, Kind.KURU) and KANJI.match(text) else None


def _exactly(form: str, lemma: str, kind: Kind) -> Callable[[str, Morpheme | None], _Word | None]:
    return lambda text, found: (
        (lemma, kind) if text == form and not (found and form == "い") else None
    )


_AS_I_ADJECTIVE = {
    "くないです": "polite negative", "くなかったです": "polite negative past",
    "くなかった": "negative past", "くない": "negative", "くありません": "polite negative",
    "かったです": "polite past", "かった": "past", "くて": "te", "ければ": "ba",
    "く(?=な[りるっら]|し[てまた]|する)": "adverbial",
}  # fmt: skip
_TE_AND_TA = {"たら": "tara", "たり": "tari", "て": "te", "た(?![いくかがまそ])": "past"}
_FEEDBACK = Table("ja.form-errors", Feedback)
_RULES = (
    _Rule(_na_adjective, _AS_I_ADJECTIVE, "na-adjective"),
    _Rule(_na_adjective_less_i, _AS_I_ADJECTIVE, "na-adjective"),
    _Rule(_noun, {"かったです": "polite past", "くないです": "polite negative"}, "noun"),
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
    _Rule(_irregular_stem, {"って(?=、|から|" + _BEFORE_AUXILIARY[3:]: "te"}, "ichidan"),
    _Rule(_godan_root, {"て(?=、|から|" + _BEFORE_AUXILIARY[3:]: "te"}, "sound change"),
    _Rule(_godan_less_ru, {**_POLITE, f"て{_BEFORE_AUXILIARY}": "te"}, "godan in る"),
    _Rule(
        _dictionary_adjective,
        {
            "でした": "polite past",
            "だった": "past",
            f"だ{_STOP}": "",
            "かった": "past",
            "くない": "negative",
            "くて": "te",
            "く(?=な[りるっ])": "adverbial",
            "(では|じゃ)ないです(?![かね])": "polite negative",
            "(では|じゃ)なかったです(?!か)": "polite negative past",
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
_I_KEPT = re.compile("([一-鿿][ぁ-ゖ]{0,3}?い)(く(?=な|て|あり|し)|かった)")
_MISFORMED_PAST = Table("ja.misformed-pasts", str)
_LONGEST_WORD = 3  # in morphemes, since Sudachi cuts a misspelt word up


class _Spelling:
    """A sentence as one string, with the places where its morphemes start."""

    def __init__(self, pieces: Sequence[str]) -> None:
        self.text = "".join(pieces)
        self.starts = [0, *accumulate(map(len, pieces))]
        self.places = {start: place for place, start in enumerate(self.starts)}


def form_repairs(whole: Sentence) -> Iterator[Repair]:
    sentence, typed = whole.morphemes, whole.text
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
            yield from _matched(rule, steps, ending, spelling, whole)
    yield from _with_its_i_kept(whole)
    for wrong, right in _MISFORMED_PAST.items():
        for found in re.finditer(re.escape(wrong), as_read.text):
            first, after = map(as_read.places.get, found.span())
            if first is not None and after is not None:
                yield explained(WRONG_FORM, whole, (first, after), right, "polite past")


def _matched(
    rule: _Rule,
    steps: Sequence[str],
    ending: re.Match[str],
    spelling: _Spelling,
    whole: Sentence,
) -> Iterator[Repair]:
    sentence, after = whole.morphemes, spelling.places.get(ending.end())
    if after is None:
        return
    # The ending of 静かくない can only be read as some word that sounds so.
    is_misread = (
        rule.endings is _AS_I_ADJECTIVE
        and whole.typed(after - 1, after) != sentence[after - 1].surface
    )
    if not (_is_ending(sentence[after - 1]) or is_misread or steps == ["adverbial"]):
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
                right, typed = forms[0], whole.typed(first, after)
                if not KANJI.search(typed) and lemma == sentence[first].lemma:
                    lemma = whole.lemma(first)
                    right = "".join(variants(lemma, steps, word[1])[0])
                why = _FEEDBACK.filled(rule.mistake, lemma=lemma)
                message = f"The {name} form is {right}, not {typed}: {why.message}."
                yield Repair(
                    WRONG_FORM, whole.span(first, after), right, why._replace(message=message)
                )
            return


def _is_ending(last: Morpheme) -> bool:
    """Not a content word that only ends like one."""
    return last.tags[0] in ("助詞", "助動詞", "形容詞") or last.surface == "ます"


def _with_its_i_kept(sentence: Sentence) -> Iterator[Repair]:
    """大きいくなる, found in the text itself, since it is read as other words."""
    for found in _I_KEPT.finditer(sentence.text):
        lemma, ending = found.groups()
        if Kind.ADJECTIVE in _kinds(lemma):
            right, why = lemma[:-1] + ending, _FEEDBACK.filled("i-adjective", lemma=lemma)
            message = f"Write {right}, not {found[0]}: {why.message}."
            yield Repair(WRONG_FORM, found.span(), right, why._replace(message=message))
