"""Spelling by ear: small っ, long vowels, voicing, and お, え and わ for を, へ and は.

A respelling is taken where it makes the sentence far likelier to the model that reads kana.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from math import inf, log
from typing import NamedTuple

from xdgdict.languages.japanese.aligned import regular
from xdgdict.languages.japanese.analyser import Morpheme, hiragana, homographs, morphemes
from xdgdict.languages.japanese.kana.counts import START, counts, key, keys
from xdgdict.languages.japanese.kana.decoder import Kana, decode_with_cost
from xdgdict.languages.japanese.kana.romaji import sound
from xdgdict.languages.japanese.kana.romanising import romanised
from xdgdict.languages.japanese.kana.vocabulary import words
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.japanese.repair import MISSPELLING, OTHER_ERRORS, Repair
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

_LISTED = Table("ja.misspellings", str)
_HIRAGANA, _KATAKANA = re.compile("[ぁ-ゖー ]+"), re.compile("[ァ-ヺ][ァ-ヺー]+")
_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_TITLES = ("さん", "ちゃん", "くん", "君", "さま", "様", "先生", "せんせい")
_VOICINGS = (
    "かが きぎ くぐ けげ こご さざ しじ すず せぜ そぞ ただ ちぢ つづ てで とど"
    " はばぱ ひびぴ ふぶぷ へべぺ ほぼぽ じぢ ずづ"
)
_SIZES = "やゃ ゆゅ よょ つっ いぃ えぇ あぁ おぉ"
_PARTICLES = {"お": "を", "え": "へ", "わ": "は"}
_LENGTHENED = {"a": "あ", "i": "い", "u": "う", "e": "いえ", "o": "うお"}
_DOUBLED = set("かきくけこさしすせそたちつてとぱぴぷぺぽ")

# In nats. `scripts/measure/japanese.py kana` counts the false alarms that these allow.
_SURPRISING = 9.0
_GAINS = {"particle": 3.5, "small っ": 5.0, "long vowel": 5.0, "voicing": 6.0, "small kana": 5.0}
_IN_CASUAL_TEXT = 3.0  # which bends its spelling on purpose: とっても, でしょ
_OF_A_REAL_WORD = 1.0
_MOST_TRIED = 4
_CONTEXT = 4  # morphemes on each side
_FAMILIAR = 5
_LONGEST_WORD = 8


class _Edit(NamedTuple):
    start: int
    end: int
    new: str
    mistake: str

    def applied(self, text: str) -> str:
        return text[: self.start] + self.new + text[self.end :]


def spelling_repairs(sentence: Sentence) -> Iterator[Repair]:
    if sentence.is_romaji or regular(sentence.text).text != sentence.text:
        return
    for wrong, right in _LISTED.items():
        for found in re.finditer(re.escape(wrong), sentence.text):
            slips = (e.mistake for e in _edits(wrong, 0, len(wrong)) if e.applied(wrong) == right)
            yield _repair(found.span(), wrong, right, next(slips, "long vowel"))
    yield from _of_loanwords(sentence)
    tried = -1
    for at in _surprising(sentence):
        if at > tried:
            tried = at + 1
            yield from _respelt(sentence, at)


def _repair(span: tuple[int, int], wrong: str, right: str, mistake: str) -> Repair:
    why = OTHER_ERRORS.filled(f"spelling: {mistake}", wrong=wrong, right=right)
    return Repair(MISSPELLING, span, right, why)


def _edits(text: str, start: int, end: int, *, is_loanword: bool = False) -> Iterator[_Edit]:
    """Every slip of the ear in this part of a text, undone."""
    for at in range(start, end):
        kana, before = text[at], text[at - 1 : at]
        if not "ぁ" <= kana <= "ゖ" and kana != "ー":
            continue
        if kana in _PARTICLES and at and not is_loanword:
            yield _Edit(at, at + 1, _PARTICLES[kana], "particle")
        for groups, mistake in ((_VOICINGS, "voicing"), (_SIZES, "small kana")):
            for group in groups.split():
                if kana in group:
                    yield from (_Edit(at, at + 1, new, mistake) for new in group if new != kana)
        if kana == "っ":
            yield _Edit(at, at + 1, "", "small っ")
        elif (kana in _DOUBLED or is_loanword) and before not in ("", "っ", "ん", "ー"):
            yield _Edit(at, at, "っ", "small っ")
        yield from _of_length(text, at, is_loanword)


def _of_length(text: str, at: int, is_loanword: bool) -> Iterator[_Edit]:
    def lengthening(place: int) -> str:
        vowel = romanised(text[max(place - 1, 0) : place + 1])[-1:] if place >= 0 else ""
        return ("ー" if is_loanword else _LENGTHENED[vowel]) if vowel in _LENGTHENED else ""

    kana = text[at]
    if text[at + 1 : at + 2] not in tuple("ゃゅょー"):
        yield from (_Edit(at + 1, at + 1, new, "long vowel") for new in lengthening(at))
    usual = lengthening(at - 1)
    if usual and (kana in usual or kana == "ー" or (is_loanword and kana in "あいうえお")):
        yield from (_Edit(at, at + 1, new, "long vowel") for new in ("", *usual) if new != kana)


def _surprising(sentence: Sentence) -> Iterator[int]:
    """The words in hiragana that the model least expects, and what may be a misspelt particle."""
    model, before = counts(), START
    for at, morpheme in enumerate(sentence.morphemes):
        current, typed = keys(morpheme), sentence.typed(at, at + 1)
        chance = model.after(before, current, model.within_group(current, prior=0.1))
        previous, before = sentence.morphemes[max(at - 1, 0)], current
        is_after_noun = at > 0 and previous.tags[0] in ("名詞", "代名詞", "接尾辞", "接頭辞")
        if (
            typed[:1] in (*_PARTICLES, "て", "か")
            and is_after_noun
            and (len(typed) == 1 or _is_rare(morpheme))
        ) or (
            -log(chance) > _SURPRISING
            and _HIRAGANA.fullmatch(typed[-1:] if _is_rare(morpheme) else typed)
        ):
            yield at


def _is_rare(morpheme: Morpheme, uses: int = 200) -> bool:
    return counts()[keys(morpheme).token] < uses


def _respelt(sentence: Sentence, at: int) -> Iterator[Repair]:
    found = sentence.morphemes
    offset = found[max(at - _CONTEXT, 0)].start
    text = sentence.text[offset : found[min(at + _CONTEXT, len(found) - 1)].end]
    start, end = (
        found[max(at - 1, 0)].start - offset,
        found[min(at + 1, len(found) - 1)].end - offset,
    )
    if sentence.text.startswith(_TITLES, found[at].end) and found[at].tags[1] == "固有名詞":
        return
    starts = {m.start - offset for m in found if m.tags[0] in ("助詞", "助動詞")}
    promising = [(_promise(edit, text, starts), edit) for edit in _edits(text, start, end)]
    tried = sorted((pair for pair in promising if pair[0]), reverse=True)[:_MOST_TRIED]
    if not tried:
        return
    typed_words, as_written = _read(text)
    results = [(_read(edit.applied(text)), edit) for _, edit in tried]
    (read, cost), edit = min(results, key=lambda each: each[0][1] + _GAINS[each[1].mistake])
    typed = next((m for m in typed_words if m.start <= edit.start < m.end), typed_words[-1])
    is_real = (
        typed.form == "*"
        and typed.tags[0] == "名詞"
        and len(typed.reading) > 1
        and not _is_rare(typed, 10)
    )
    # おばさん and おばあさん, おじさん and おじいさん differ only so.
    if text.startswith(("おばさん", "おじさん"), max(edit.start - 2, 0)):
        return
    doubt = _IN_CASUAL_TEXT * (not sentence.is_polite) + _OF_A_REAL_WORD * is_real
    if as_written - cost < _GAINS[edit.mistake] + doubt:
        return
    # The whole word is marked, not one kana of it.
    point = edit.start - (not edit.new)
    word = next((m for m in read if m.start <= point < m.end), read[-1])
    first, after = min(word.start, edit.start), max(word.end, edit.start + len(edit.new))
    old_end = after - len(edit.new) + edit.end - edit.start
    wrong, right = text[first:old_end], edit.applied(text)[first:after]
    if _is_misspelt(wrong, word, edit):
        yield _repair((offset + first, offset + old_end), wrong, right, edit.mistake)


def _is_misspelt(typed: str, meant: Morpheme, edit: _Edit) -> bool:
    """Not another way to say it (とっても, してます), nor a form of compounds (ばこ)."""
    if edit.mistake == "particle" or meant.tags[0] == "助詞" or meant.surface == "で":
        return meant.surface in ("で", "が", *_PARTICLES.values()) and len(typed) == 1
    is_bound = (
        meant.form == "*"
        and edit.start == meant.start
        and not jmdict.words(meant.normal, meant.reading)
    )
    is_variant = meant.tags[0] in ("感動詞", "副詞") and _uses(typed) >= _FAMILIAR
    return not (is_bound or is_variant or (meant.normal == "居る" and edit.mistake == "long vowel"))


def _promise(edit: _Edit, text: str, starts: set[int]) -> float:
    """How long and how common a word the edit completes; 0 if none."""
    if edit.mistake == "particle" or (edit.new in ("で", "が") and edit.start in starts):
        return inf
    made = edit.applied(text)
    left, right = edit.start - (not edit.new), edit.start + len(edit.new)
    best = 0.0
    for start in range(max(right - _LONGEST_WORD, 0), left + 1):
        for end in range(max(right, start + 2), min(start + _LONGEST_WORD, len(made)) + 1):
            if (
                _HIRAGANA.fullmatch(made, start, end)
                and (count := _count(made[start:end])) >= _FAMILIAR
            ):
                best = max(best, log(count) + 2.5 * (end - start))
    return best


@lru_cache(maxsize=50_000)
def _count(kana: str) -> int:
    found = (e for e in words(sound(kana)) if e.morpheme.reading == kana)
    return max((counts()[e.keys.word or e.keys.token] for e in found), default=0)


def _read(text: str) -> tuple[list[Morpheme], float]:
    settled = [m for m in morphemes(text) if not _HIRAGANA.fullmatch(m.surface)]
    return decode_with_cost(Kana(text, settled))


def _of_loanwords(sentence: Sentence) -> Iterator[Repair]:
    """A word in katakana that is hardly known, within two slips of a common one."""
    for found in _KATAKANA.finditer(sentence.text):
        word = found[0]
        is_name = sentence.text.startswith((*_TITLES, "・"), found.end()) or sentence.text[
            : found.start()
        ].endswith("・")
        if is_name or len(word) > 12 or _uses(word) > 3 or not (edit := _nearest(word)):
            continue
        right, mistake = edit
        listed = jmdict.words(word)
        if _uses(right) < 10 * _uses(word):
            continue
        if not any(each.commonness or right in each.readings for each in listed) and not _is_a_name(
            word
        ):
            yield _repair(found.span(), word, right, mistake)


def _uses(word: str) -> int:
    return counts()[key("lemma", word)]


def _is_a_name(word: str) -> bool:
    return any(m.tags[2] in ("人名", "地名") for m in homographs(word))


@lru_cache(maxsize=1024)
def _nearest(word: str) -> tuple[str, str] | None:
    reached = {hiragana(word): ""}
    for least in (_FAMILIAR, 4 * _FAMILIAR)[: 1 + (len(word) > 3)]:
        reached = {
            edit.applied(text): mistake or edit.mistake
            for text, mistake in reached.items()
            for edit in _edits(text, 0, len(text), is_loanword=True)
        }
        spelt = {text.translate(_TO_KATAKANA): mistake for text, mistake in reached.items()}
        common = [text for text in spelt if _uses(text) >= least and jmdict.words(text)]
        if common:
            best = max(common, key=_uses)
            return best, spelt[best]
    return None
