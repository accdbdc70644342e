"""The written example sentences in examples/, each under the senses that it shows."""

import re
from collections.abc import Iterator
from pathlib import Path

from scripts.train.encoder.lessons import Lesson, Target, is_held_out, place_of
from xdgdict.errors import SourceError
from xdgdict.languages.english.tokens import tokenize
from xdgdict.lexicon.entry import WORDNET_POS
from xdgdict.lexicon.entry_files import sense_key
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.textfiles import source_lines

EXAMPLES = Path(__file__).parents[3] / "examples"
FORMAT = 1
_HEADING = re.compile(r"(noun|verb|adj|adv) +([^a-z@]+?) +@ *(\S+)")


def read_examples(path: Path, wordnet: WordNet) -> Iterator[Lesson]:
    target = None
    for line in source_lines(path, FORMAT):
        text = line.text.strip()
        if heading := _HEADING.fullmatch(text):
            pos, headword = WORDNET_POS[heading[1]], heading[2].lower()
            keys = [sense_key(name, headword, pos, wordnet, line) for name in heading[3].split(",")]
            target = Target(0, headword, pos, tuple(keys))
        elif text and target is None:
            advice = "start with a line such as: noun BANK @1"
            raise SourceError("bad_example", line, "this sentence is under no sense", advice)
        elif text and target:
            words = [token.plain for token in tokenize(text)]
            word = place_of(target.lemma, target.pos, words)
            if word is None:
                problem = f"this sentence has no form of {target.lemma!r}"
                raise SourceError("bad_example", line, problem, "use the word, or add a heading")
            yield Lesson(words, text, targets=[target._replace(word=word)])


def written_examples(wordnet: WordNet) -> tuple[list[Lesson], list[Lesson]]:
    """Those to learn from, and the tenth that is kept out."""
    found = [
        e for path in sorted(EXAMPLES.glob("*.examples")) for e in read_examples(path, wordnet)
    ]
    held_out = [lesson for lesson in found if is_held_out(lesson.source, 10)]
    return [lesson for lesson in found if not is_held_out(lesson.source, 10)], held_out
