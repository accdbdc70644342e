"""Japanese as learners type it: in kana, in romaji, or in any mixture with kanji."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from math import exp, log

import regex

from xdgdict.languages.japanese.aligned import Aligned, in_kana, regular, sentences
from xdgdict.languages.japanese.analyser import Morpheme, hiragana, homographs, morphemes
from xdgdict.languages.japanese.kana import romaji
from xdgdict.languages.japanese.kana.counts import counts, key, keys
from xdgdict.languages.japanese.kana.decoder import Kana, decode, decode_word
from xdgdict.languages.japanese.script import KANJI, has_japanese_script
from xdgdict.languages.word_sets import word_set

_HIRAGANA = re.compile("[ぁ-ゖー ]*[ぁ-ゖ][ぁ-ゖー ]*|ー+")
_KATAKANA_SENTENCE = regex.compile(r"[^\p{Han}ぁ-ゖ]*[ァ-ヺ][^\p{Han}ぁ-ゖ]*")
_ROMAJI_FUNCTION_WORDS = word_set("wa ga o wo ni de e to no mo ka desu da kara made")
_SHORTEST_RUN = 3
# Writers of ordinary text put a word in kana less often than this only if they lack its kanji.
_USUAL_IN_KANA = 0.02
_FAMILIAR = 6
_MOST_SPELLINGS = 8
_LONGEST_WORD = 60


def read(text: str) -> list[list[Morpheme]]:
    """The sentences of a text, in Japanese spelling, with offsets into the text as typed."""
    return [found for sentence in sentences(regular(text)) if (found := _sentence(sentence))]


def spellings(word: str) -> list[tuple[str, float]]:
    """The likeliest spellings of one word or inflected form, with log probabilities, best first."""
    typed = regular(word.strip())
    if has_japanese_script(typed.text) or not (words := _romaji_words(typed.text)):
        kana = Kana(typed.text)
    else:
        kana = _from_romaji(typed, in_kana(typed, words))
    if len(kana.text) > _LONGEST_WORD or not _HIRAGANA.fullmatch(kana.text):
        return [(typed.text, 0.0)]
    # Spellings of one word, such as 締め切り and 締切, count together under the likeliest.
    by_word: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for found, cost in decode_word(kana):
        name = "".join(m.normal for m in found)
        by_word[name]["".join(m.surface for m in found)] += exp(-cost)
    chances: dict[str, float] = defaultdict(float)
    for spelt in by_word.values():
        chances[max(spelt, key=spelt.__getitem__)] += sum(spelt.values())
    total = sum(chances.values())
    best = sorted(chances, key=lambda spelling: -chances[spelling])[:_MOST_SPELLINGS]
    return [(s, log(chances[s] / total)) for s in best if chances[s] > total / 2000]


def _sentence(typed: Aligned) -> list[Morpheme]:
    words = _romaji_words(typed.text)
    sentence = in_kana(typed, words) if words else typed
    found = morphemes(sentence.text)
    if not words and _is_all_katakana(sentence.text, found):
        sentence = Aligned(hiragana(sentence.text), sentence.spans)
        found = morphemes(sentence.text)
    is_by_sound = bool(words) or not KANJI.search(sentence.text)
    settled: list[Morpheme] = []
    for is_kana, group in groupby(found, key=lambda m: bool(_HIRAGANA.fullmatch(m.surface))):
        run = list(group)
        if not is_kana or not (is_by_sound or _lacks_kanji(run)):
            settled += run
    if len(settled) < len(found):
        kana = _from_romaji(typed, sentence) if words else Kana(sentence.text)
        found = _with_numbers_joined(decode(replace(kana, settled=settled)))
    return [sentence.as_typed(morpheme) for morpheme in found]


def _romaji_words(sentence: str) -> list[re.Match[str]]:
    """The Latin words that stand for Japanese, unlike John, USA, or game in このgameは."""
    latin = list(romaji.WORD.finditer(sentence))
    is_shouted = sentence.isupper()
    words = [
        word
        for word in latin
        if romaji.to_kana(word[0]) and (is_shouted or not word[0][1:].isupper())
    ]
    if not has_japanese_script(sentence):
        return words
    is_english = any(word[0].islower() and word not in words for word in latin)
    has_grammar = any(word[0] in _ROMAJI_FUNCTION_WORDS for word in words)
    return words if has_grammar and not is_english else []


def _from_romaji(typed: Aligned, kana: Aligned) -> Kana:
    def places(pattern: str) -> frozenset[int]:
        starts = {typed.spans[match.start()][0] for match in regex.finditer(pattern, typed.text)}
        return frozenset(at for at, (start, _) in enumerate(kana.spans) if start in starts)

    capital = r"(?<=\w,? )\p{Lu}\p{Ll}|\p{Lu}\p{Ll}+[ -](san|kun|chan|sensei)\b"
    return Kana(kana.text, is_romaji=True, hyphens=places("-"), capitals=places(capital))


def _is_all_katakana(sentence: str, found: Sequence[Morpheme]) -> bool:
    """Whether katakana stands for all of the Japanese, and not for a loanword or a name."""
    if not _KATAKANA_SENTENCE.fullmatch(sentence):
        return False
    has_ending = re.search("(デス|マス|マセン|シタ|クダサイ|ナイ)[カネヨ]?(?![ァ-ー])|ヲ", sentence)
    return bool(has_ending) and (len(found) > 2 or not homographs(found[0].surface))


def _lacks_kanji(run: Sequence[Morpheme]) -> bool:
    """Whether kana among kanji holds a word that is hardly ever written in kana."""
    if run[-1].end - run[0].start < _SHORTEST_RUN:
        return False
    model = counts()
    return any(
        model[keys(m).word] < max(_FAMILIAR, _USUAL_IN_KANA * model[key("normal", m.normal)])
        for m in run
        if m.tags[0] not in ("助詞", "助動詞")
    )


def _with_numbers_joined(found: Sequence[Morpheme]) -> list[Morpheme]:
    """The decoder spells 三十五 kanji by kanji, where Sudachi has one morpheme."""
    joined: list[Morpheme] = []
    for m in found:
        if joined and joined[-1].tags[1] == m.tags[1] == "数詞":
            before = joined.pop()
            surface = before.surface + m.surface
            whole = replace(m, start=before.start, reading=before.reading + m.reading)
            m = replace(whole, surface=surface, lemma=surface, normal=morphemes(surface)[0].normal)
        joined.append(m)
    return joined
