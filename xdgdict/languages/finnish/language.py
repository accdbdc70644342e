"""Finnish behind the `Language` interface."""

from xdgdict.languages import extras
from xdgdict.languages.finnish.analyser import is_known
from xdgdict.languages.finnish.cases import ending_of
from xdgdict.languages.finnish.writing import fillers, rows
from xdgdict.languages.finnish.writing.sentences import drafted
from xdgdict.languages.interface import Filled, Language, Written
from xdgdict.languages.results import Ending
from xdgdict.languages.tree import Node, Tree
from xdgdict.lexicon.lexicon import Lexicon


class Finnish(Language):
    code = "fi"

    def is_installed(self) -> bool:
        return extras.is_installed(self.code)

    def write(self, tree: Tree, lexicon: Lexicon) -> Written:
        return rows.written(tree, *drafted(tree))

    def ending_of(self, form: str) -> Ending | None:
        return ending_of(form)

    def fill(self, node: Node, form: str, lexicon: Lexicon) -> Filled | None:
        return fillers.fill(node, form)

    def form_in(self, lemma: str, text: str) -> str | None:
        return fillers.form_in(lemma, text)

    def knows(self, lemma: str) -> bool:
        return is_known(lemma)
