"""Japanese behind the `Language` interface. Its parts are slow to import, so they wait."""

from xdgdict.languages import extras
from xdgdict.languages.interface import Filled, Language, Reader, Written
from xdgdict.languages.japanese.analyser import is_known
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.tree import Node, Tree
from xdgdict.lexicon.lexicon import Lexicon


class Japanese(Language):
    code = "ja"
    sentence_gap = ""
    has_readings = True
    comma = "、"
    honorific = "さん"

    def is_installed(self) -> bool:
        return extras.is_installed(self.code)

    def reader(self, lexicon: Lexicon) -> Reader:
        from xdgdict.languages.japanese.reading.reader import JapaneseReader

        return lexicon.derived(JapaneseReader)

    def write(self, tree: Tree, lexicon: Lexicon) -> Written:
        from xdgdict.languages.japanese.writing.sentences import write

        return write(tree, lexicon.derived(JapaneseLexicon))

    def fill(self, node: Node, form: str, lexicon: Lexicon) -> Filled | None:
        from xdgdict.languages.japanese.writing.fillers import fill

        return fill(node, form, lexicon.derived(JapaneseLexicon))

    def form_in(self, lemma: str, text: str) -> str | None:
        from xdgdict.languages.japanese.writing.fillers import form_in

        return form_in(lemma, text)

    def stop(self, mark: str, text: str) -> str:
        return "？" if "?" in mark and not text.endswith("か") else "。" * bool(mark)

    def romanised(self, text: str, reading: str) -> str:
        from xdgdict.languages.japanese.kana.sentence_romaji import romaji_of

        return romaji_of(text, reading)

    def knows(self, lemma: str) -> bool:
        return is_known(lemma)
