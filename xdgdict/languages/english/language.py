"""English behind the `Language` interface."""

from xdgdict.languages.english.reading.reader import EnglishReader
from xdgdict.languages.interface import Language, Reader
from xdgdict.lexicon.lexicon import Lexicon


class English(Language):
    code = "en"

    def reader(self, lexicon: Lexicon) -> Reader:
        return lexicon.derived(EnglishReader)
