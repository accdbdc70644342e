"""An answer's letters without its spaces and marks, and repairs in the script that it uses."""

import re
from collections.abc import Sequence

from xdgdict.languages.japanese.aligned import Aligned, in_kana, regular
from xdgdict.languages.japanese.analyser import hiragana
from xdgdict.languages.japanese.generation.sentences import reading_of
from xdgdict.languages.japanese.generation.wordings import Wording
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.kana import romaji
from xdgdict.languages.japanese.kana.romanising import romanised
from xdgdict.languages.japanese.questions import RISING
from xdgdict.languages.japanese.script import KANJI, has_japanese_script

_DIGITS = str.maketrans("０１２３４５６７８９", "0123456789")
AS_PRONOUNCED = str.maketrans("はをへ", "わおえ")
_APART = re.compile("(?=です|でした|ありません|ください)|(?<=でわ|じゃ)(?=な)")
_WA = re.compile("(?<=[でて])は")

_LONG = {"a": "あ", "i": "い", "u": "う", "e": "え", "o": "う"}


class Script:
    """`letters` are in hiragana and kanji. `pauses` and `spaces` are places between them."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.is_romaji = not has_japanese_script(text)
        self.has_kanji = bool(KANJI.search(text))
        self.asks = bool(re.search("[?？]", text))
        self.separator = " " if self.is_romaji else "".join(re.findall(r"\s", text.strip())[:1])
        typed = regular(text)
        words = [word for word in romaji.WORD.finditer(typed.text) if romaji.to_kana(word[0])]
        kana = in_kana(typed, words)
        letters, spans = "", []
        self.pauses, self.spaces = set[int](), set[int]()
        for letter, span in zip(hiragana(kana.text).translate(_DIGITS), kana.spans, strict=True):
            if text[slice(*span)] == "-":
                self.spaces.add(len(letters))  # hobo-san; ko-hi- is heard without its long vowels
            elif letter.isalnum():
                if self.is_romaji and letter == "ー":
                    letter = _LONG.get(romanised(letters[-2:])[-1:], letter)
                letters += letter.lower()[0]
                spans.append(span)
            elif letter != "・":
                (self.spaces if letter.isspace() else self.pauses).add(len(letters))
        self.letters = Aligned(letters, spans)

    def heard(self, kana: str) -> str:
        """Romaji does not tell the particles は, を and へ from わ, お and え."""
        return kana.translate(AS_PRONOUNCED) if self.is_romaji else kana

    def parts(self, wording: Wording, lemma: str | None = None) -> Sequence[str]:
        """A wording's parts as this learner writes. In romaji a space leads all but the word."""
        if self.has_kanji:
            return wording.parts(lemma)
        word, *rest = wording.parts(wording.word.kana)
        favour, modality, particles = map(reading_of, rest)
        if not self.is_romaji:
            return word, favour, modality, particles
        root = len(wording.word.kana) - 1
        if wording.inflection:
            is_noun = wording.word.kind in (None, Kind.COPULA)
            ending = _APART.sub(" ", _WA.sub("わ", word[root + is_noun :]))
            word = f"{word[: root + is_noun]}{' ' * is_noun}{ending.lstrip(' ' * is_noun)}".rstrip()
        modality = re.sub("^は", "わ", modality)
        later = [romanised(part) for part in (favour, modality, self.heard(particles))]
        spaced = [part and ("?" if part == RISING else f" {part}") for part in later]
        return [romanised(word), *spaced]
