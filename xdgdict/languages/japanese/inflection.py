"""The kinds of Japanese word, and the bases of each that function words attach to."""

import re
from enum import StrEnum
from functools import lru_cache

from xdgdict.languages.japanese.analyser import morphemes


class Kind(StrEnum):
    GODAN = "godan"
    ICHIDAN = "ichidan"
    SURU = "suru"
    ZURU = "zuru"
    KURU = "kuru"
    ADJECTIVE = "i-adjective"
    COPULA = "copula"  # nouns and na-adjectives


VERBS = frozenset(Kind) - {Kind.ADJECTIVE, Kind.COPULA}

# A godan verb's last kana in the rows a, i, e and o, and before て.
GODAN_ROWS = {
    "う": "わいえおっ",
    "く": "かきけこい",
    "ぐ": "がぎげごい",
    "す": "さしせそし",
    "つ": "たちてとっ",
    "ぬ": "なにねのん",
    "ぶ": "ばびべぼん",
    "む": "まみめもん",
    "る": "らりれろっ",
}
_GODAN_BASES = ("negative", "stem", "ba", "volitional", "te")
_ICHIDAN = {"ba": "れ", "volitional": "よ", "imperative": "ろ"}
_SHI = {"negative": "し", "stem": "し", "te": "し", "volitional": "しよ", "imperative": "しろ"}
_SURU = {**_SHI, "voice": "さ", "literary": "せ", "ba": "すれ"}
_ZURU = {base: "じ" + kana[1:] for base, kana in _SHI.items()}
_ZURU |= {"voice": "じ", "literary": "ぜ", "ba": "ずれ"}
_KURU = {"stem": "き", "te": "き", "ba": "くれ", "volitional": "こよ", "imperative": "こい"}

_IKU = re.compile("(行く|逝く|(^|[てでにへがはも]|うまく)いく)$")
_TOU = re.compile("(問う|請う|乞う|^とう)$")
_HONORIFIC = re.compile("(くださる|下さる|いらっしゃる|おっしゃる|仰る|なさる|ござる)$")
_KURERU = re.compile("((^|[てで])くれる|呉れる)$")
# These conjugate partly like 愛す: 愛さない, 愛せる.
GODAN_LIKE_SURU = re.compile("^[愛訳略属適託課介害辞熟]する$")
_II = re.compile("(?<!かわ)(?<!カワ)いい$")
_ICHIDAN_ENDING = re.compile("[いきぎしじちにひびみりえけげせぜてでねへべめれ]る$")

_SUDACHI_KINDS = {
    "五段": Kind.GODAN,
    "上一段": Kind.ICHIDAN,
    "下一段": Kind.ICHIDAN,
    "カ行変格": Kind.KURU,
    "形容詞": Kind.ADJECTIVE,
}


def kind_named(conjugation: str, lemma: str) -> Kind | None:
    """The kind that one of Sudachi's conjugation types stands for, if any."""
    if conjugation == "サ行変格":
        return Kind.ZURU if lemma.endswith("ずる") else Kind.SURU
    return _SUDACHI_KINDS.get(conjugation.partition("-")[0])


@lru_cache(maxsize=20_000)
def word_kind(lemma: str) -> Kind:
    """How a dictionary form conjugates. In kana it is a guess: かえる is two verbs."""
    if lemma[-1:] not in (*GODAN_ROWS, "い"):
        return Kind.COPULA
    # The full stop makes Sudachi prefer a predicate to a stem or a noun.
    last = morphemes(lemma + "。")[-2:][0]
    kind = kind_named(last.conjugation, lemma)
    if kind and last.lemma == last.surface:
        return kind
    is_noun = last.tags[0] in ("名詞", "代名詞", "形状詞", "副詞", "接尾辞") and last.form == "*"
    return Kind.COPULA if is_noun else _kind_by_ending(lemma)


def _kind_by_ending(lemma: str) -> Kind:
    for ending, kind in (("する", Kind.SURU), ("来る", Kind.KURU), ("い", Kind.ADJECTIVE)):
        if lemma.endswith(ending):
            return kind
    return Kind.ICHIDAN if _ICHIDAN_ENDING.search(lemma) else Kind.GODAN


def fits(lemma: str, kind: Kind) -> bool:
    """Whether a word of this kind can end as the lemma does."""
    endings = {
        Kind.GODAN: tuple(GODAN_ROWS),
        Kind.ICHIDAN: ("る",),
        Kind.SURU: ("する",),
        Kind.ZURU: ("ずる",),
        Kind.KURU: ("くる", "来る"),
        Kind.ADJECTIVE: ("い",),
        Kind.COPULA: ("",),
    }
    shortest = 1 if kind is Kind.COPULA else 2
    return len(lemma) >= shortest and lemma.endswith(endings[kind])


def verb_base(lemma: str, kind: Kind, base: str) -> str:
    """A verb before an ending.

    The bases are negative, literary (before ぬ), voice (before the passive and the causative),
    stem, polite, te, ba, volitional and imperative.
    """
    if kind is Kind.GODAN:
        return lemma[:-1] + _godan_kana(lemma, base)
    base = "stem" if base == "polite" else base
    if kind is Kind.ICHIDAN:
        bare = base == "imperative" and _KURERU.search(lemma)
        return lemma[:-1] + ("" if bare else _ICHIDAN.get(base, ""))
    if kind is Kind.KURU:
        kana = _KURU.get(base, "こ")
        return lemma[:-2] + ("来" + kana[1:] if lemma.endswith("来る") else kana)
    if base in ("negative", "volitional", "imperative") and GODAN_LIKE_SURU.match(lemma):
        return verb_base(lemma[:-1], Kind.GODAN, base)
    return lemma[:-2] + (_SURU if kind is Kind.SURU else _ZURU)[base]


def _godan_kana(lemma: str, base: str) -> str:
    if base in ("polite", "imperative") and _HONORIFIC.search(lemma):
        return "い"
    if base == "te" and _IKU.search(lemma):
        return "っ"
    if base == "te" and _TOU.search(lemma):
        return "う"
    same = {"literary": "negative", "voice": "negative", "polite": "stem", "imperative": "ba"}
    return GODAN_ROWS[lemma[-1]][_GODAN_BASES.index(same.get(base, base))]


def adjective_root(lemma: str) -> str:
    return lemma[:-2] + "よ" if _II.search(lemma) else lemma[:-1]
