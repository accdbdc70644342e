"""Morphemes grouped into phrases (bunsetsu): a content word and the function words after it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.word_sets import word_set

Category = Literal[
    "noun", "verb", "i-adjective", "na-adjective", "adverb", "adnominal", "conjunction",
    "interjection", "stray",
]  # fmt: skip

_CATEGORIES: dict[str, Category] = {
    "動詞": "verb",
    "動詞的": "verb",
    "形容詞": "i-adjective",
    "形容詞的": "i-adjective",
    "形状詞": "na-adjective",
    "形状詞的": "na-adjective",
    "副詞": "adverb",
    "連体詞": "adnominal",
    "接続詞": "conjunction",
    "感動詞": "interjection",
}
FINITE = ("終止形", "連体形")
LIGHT_VERBS = word_set("為る 出来る 致す 為さる")
_AFTER_TE = word_set(
    "居る 有る 置く 仕舞う 見る 来る 行く 呉れる 上げる 貰う 下さる 頂く 遣る 欲しい 差し上げる"
    " おく いらっしゃる おる 参る 御覧"
)
_AFTER_STEM = word_set("始める 続ける 過ぎる 終わる 終える 為さる 下さる 致す 得る 出す 切る")
_AFTER_COPULA = word_set("有る 無い 御座る いらっしゃる")
_AFTER_AMOUNT = word_set("後 前 半 代 以上 以下 以内")
_TITLES = word_set("さん ちゃん 君 様 達")
_UNTAGGED_TIMES = word_set("一昨日 明後日 あさって 一昨年")
_OBLIGATIONS = ("なければ", "なくては", "なきゃ", "なくちゃ", "ねば", "ないと", "ては", "では")
# These make a larger noun, to which a case particle is then added: 彼だけが.
_NOUN_MAKERS = word_set("だけ など ばかり のみ くらい ぐらい ほど ずつ なんか")


@dataclass(frozen=True)
class Phrase:
    """In 「食べられたので、 the content is 食べ, the tail られた and the particles ので."""

    opening: tuple[Morpheme, ...]
    content: tuple[Morpheme, ...]
    tail: tuple[Morpheme, ...]  # auxiliaries and the copula, with what stands between them
    particles: tuple[Morpheme, ...]
    marks: tuple[Morpheme, ...]

    @cached_property
    def morphemes(self) -> tuple[Morpheme, ...]:
        return (*self.opening, *self.content, *self.tail, *self.particles, *self.marks)

    @cached_property
    def words(self) -> tuple[Morpheme, ...]:
        """All but the punctuation, unless there is nothing else."""
        return (*self.content, *self.tail, *self.particles) or self.morphemes

    @property
    def text(self) -> str:
        return spelt(self.words)

    @cached_property
    def link(self) -> str:
        """The particles that tie the phrase to its head or end the sentence: には, て, のが."""
        return spelt(self.particles)

    @cached_property
    def head(self) -> Morpheme:
        """The morpheme that carries the meaning: 勉強 in 勉強する, 田中 in 田中さん."""
        unaffixed = [m for m in self.content if m.tags[0] not in ("接頭辞", "接尾辞")]
        if len(unaffixed) > 1 and unaffixed[-1].normal in LIGHT_VERBS:
            unaffixed.pop()
        return (unaffixed or self.words)[-1]

    @cached_property
    def category(self) -> Category:
        if not self.content:
            return "stray"
        last = self.content[-1]
        return _CATEGORIES.get(last.tags[1] if last.tags[0] == "接尾辞" else last.tags[0], "noun")

    @cached_property
    def lemma(self) -> str:
        """The content word in its dictionary form: 勉強する, 田中さん."""
        if not self.content:
            return self.text
        *before, last = self.content
        if before and last.normal in LIGHT_VERBS:
            return spelt(before).removeprefix("ご") + "する"
        if last.tags[0] == "動詞" and spelt(before) == "お":
            return last.lemma
        return spelt(before) + (last.surface if last.form == "*" else last.lemma)

    @cached_property
    def is_predicate(self) -> bool:
        if self.category in ("verb", "i-adjective", "na-adjective"):
            return True
        return bool(self.content) and any(m.form != "*" for m in self.tail)

    @cached_property
    def form(self) -> str:
        """The form of its last inflected morpheme, such as 連用形; empty where there is none."""
        forms = [m.form for m in (*self.content, *self.tail) if m.form != "*"]
        return forms[-1].partition("-")[0] if forms else ""

    @cached_property
    def auxiliaries(self) -> frozenset[str]:
        """The normal spellings of the tail, and of a light verb."""
        light = [m for m in self.content[1:] if m.normal in LIGHT_VERBS]
        return frozenset(m.normal for m in (*light, *self.tail))

    @property
    def has_comma(self) -> bool:
        return any(mark.tags[1] == "読点" for mark in self.marks)


def spelt(morphemes: Sequence[Morpheme]) -> str:
    return "".join(morpheme.surface for morpheme in morphemes)


def phrases(morphemes: Sequence[Morpheme]) -> list[Phrase]:
    groups: list[list[Morpheme]] = []
    for morpheme in morphemes:
        if groups and _continues(groups[-1], morpheme):
            groups[-1].append(morpheme)
        else:
            groups.append([morpheme])
    return [_divided(group) for group in groups]


def one_phrase(morphemes: Sequence[Morpheme]) -> Phrase:
    """What someone gave as one word, even where it could be read as several phrases."""
    *before, last = phrases(morphemes)
    lead = tuple(morpheme for phrase in before for morpheme in phrase.morphemes) + last.opening
    if not last.content:
        return Phrase((), (*lead, *last.tail, *last.particles), (), (), last.marks)
    return Phrase((), (*lead, *last.content), last.tail, last.particles, last.marks)


def is_mark(morpheme: Morpheme) -> bool:
    return morpheme.tags[0] == "補助記号"


def _is_function_word(morpheme: Morpheme) -> bool:
    return morpheme.tags[0] in ("助詞", "助動詞") or morpheme.tags[1] == "助動詞語幹"


def _continues(group: Sequence[Morpheme], new: Morpheme) -> bool:
    last = group[-1]
    if new.tags[1] == "括弧開":
        return False
    if is_mark(new) or all(map(is_mark, group)):
        return True
    if last.tags[1] in ("句点", "読点"):
        return False
    if new.surface == "だ" and last.surface in ("です", "ます", "は", "も", "ね", "よ"):
        return False  # it opens the next sentence: だが, だから
    if _is_function_word(new):
        # よう is a noun to the word before it: 彼のように, このような.
        return not (new.normal == "よう" and (last.surface == "の" or last.tags[0] == "連体詞"))
    if last.tags[0] == "接頭辞" or last.surface == "・":
        return True
    if new.tags[0] == "接尾辞":
        return last.tags[0] != "助詞"
    return _is_auxiliary(group, new) or _is_compound(group, new)


def _is_auxiliary(group: Sequence[Morpheme], new: Morpheme) -> bool:
    """Whether a verb or an adjective only helps the word before it."""
    if new.form == "*" and new.normal != "御覧":
        return False
    text = spelt(group)
    has_inflection = any(m.form != "*" for m in group)
    if new.normal in ("成る", "行ける", "行く") and new.surface in ("なら", "なり", "いけ"):
        return has_inflection and text.endswith(_OBLIGATIONS)
    if group[0].normal == "御" and len(group) > 1 and group[1].tags[0] == "動詞":
        # The humble お持ちする and the honorific お持ちになる
        between = spelt(group[2:])
        if (between, new.normal) in (("", "為る"), ("に", "成る")):
            return True
    if new.lemma in ("しれる", "知れる"):
        return text.endswith("かも")
    last = group[-2] if len(group) > 1 and group[-1].surface in ("は", "も") else group[-1]
    if last.tags[1] == "接続助詞" and last.surface in ("て", "で"):
        return new.normal in _AFTER_TE or (new.normal == "無い" and last is group[-1])
    if last.surface in ("で", "じゃ") and _is_function_word(last):
        return new.normal in _AFTER_COPULA
    if last.tags[0] == "動詞" or last.form.startswith("語幹"):
        return last is group[-1] and last.form[:2] in ("連用", "語幹") and new.normal in _AFTER_STEM
    return (
        last.form.startswith("連用")
        and last.surface.endswith("く")
        and new.normal in ("無い", "有る")
    )


def _is_compound(group: Sequence[Morpheme], new: Morpheme) -> bool:
    last = group[-1]
    if last.tags[0] not in ("名詞", "接尾辞") or last.form != "*":
        return False
    if any(map(_is_function_word, group)):
        return False
    if new.normal in LIGHT_VERBS:
        return last.tags[2].startswith("サ変")
    if new.tags[0] != "名詞":
        return False
    if last.tags[1] == "数詞":
        return True
    if any(m.tags[1] == "数詞" for m in group):
        return new.tags[1] == "数詞" or new.normal in _AFTER_AMOUNT
    # Words of time and for people stand alone before a noun: 毎日 テニス, 田中さん 学生.
    stands_alone = (
        last.tags[2] == "副詞可能" or group[0].tags[0] == "代名詞" or last.normal in _TITLES
    )
    return not stands_alone and last.normal not in _UNTAGGED_TIMES and last.end == new.start


def _divided(group: Sequence[Morpheme]) -> Phrase:
    start, end = 0, len(group)
    while start < end and is_mark(group[start]):
        start += 1
    while end > start and is_mark(group[end - 1]):
        end -= 1
    body = tuple(group[start:end])
    size = _content_size(body)
    cut = len(body)
    while cut > size and _is_linking(body[cut - 1]):
        cut -= 1
    return Phrase(tuple(group[:start]), body[:size], body[size:cut], body[cut:], tuple(group[end:]))


def _content_size(body: Sequence[Morpheme]) -> int:
    for place, morpheme in enumerate(body):
        if _is_function_word(morpheme) and (place or morpheme.normal != "よう"):
            return place - bool(place and is_mark(body[place - 1]))
        if place and body[place - 1].form != "*" and morpheme.tags[0] != "接尾辞":
            return place
    return len(body)


def _is_linking(morpheme: Morpheme) -> bool:
    """Sudachi cannot always tell で and に from the copula, so both count as particles."""
    if morpheme.tags[0] == "助動詞":
        return morpheme.surface in ("で", "に", "な", "たら", "だら", "なら")
    return morpheme.tags[0] == "助詞" and morpheme.surface not in _NOUN_MAKERS
