"""Japanese behind the `Language` interface. Its parts are slow to import, so they wait."""

from xdgdict.languages import extras
from xdgdict.languages.interface import Language, Reader, Written
from xdgdict.languages.japanese.analyser import is_known
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.tree import Tree
from xdgdict.lexicon.lexicon import Lexicon


class Japanese(Language):
    code = "ja"
    sentence_gap = ""

    def is_installed(self) -> bool:
        return extras.is_installed(self.code)

    def reader(self, lexicon: Lexicon) -> Reader:
        from xdgdict.languages.japanese.reading.reader import JapaneseReader

        return lexicon.derived(JapaneseReader)

    def write(self, tree: Tree, lexicon: Lexicon) -> Written:
        from xdgdict.languages.japanese.writing.sentences import write

        return write(tree, lexicon.derived(JapaneseLexicon))

    def knows(self, lemma: str) -> bool:
        return is_known(lemma)
