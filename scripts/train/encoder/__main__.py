"""Tune the English encoder and write the files that a lookup loads.

PRETRAINED is a folder with model.safetensors and tokenizer.json of all-MiniLM-L6-v2. A stopped run
goes on from its last checkpoint in WORK. After changing entries or examples, delete
WORK/entries.pt and WORK/example-uses.pickle; after changing code, all of WORK.
"""

import argparse
from collections import defaultdict
from pathlib import Path

import torch

from scripts.train.encoder.examples import written_examples
from scripts.train.encoder.export import export
from scripts.train.encoder.lessons import entry_examples
from scripts.train.encoder.senses import Headword, Written
from scripts.train.encoder.stages import Course
from xdgdict.languages.english.scorer import WEIGHTS
from xdgdict.lexicon.entry import WORDNET_POS
from xdgdict.lexicon.lexicon import Lexicon


def defined_senses(lexicon: Lexicon) -> dict[Headword, list[Written]]:
    written = defaultdict(list)
    for entry in lexicon.all_entries():
        if entry.definition and entry.pos in WORDNET_POS:
            headword = entry.headword, WORDNET_POS[entry.pos]
            written[headword].append(Written(entry.senses, entry.definition))
    return written


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("corpora", "pretrained", "work"):
        parser.add_argument(name, type=Path, metavar=name.upper())
    parser.add_argument("--output", type=Path, default=WEIGHTS)
    parser.add_argument("--corpora-only", action="store_true", help="stop before the examples")
    options = parser.parse_args()
    torch.set_num_threads(1)
    options.work.mkdir(parents=True, exist_ok=True)
    course = Course(options.corpora, options.pretrained, options.work)
    student = course.learn_corpora()
    if not options.corpora_only:
        lexicon = Lexicon()
        examples, held_out = written_examples(lexicon.wordnet)
        examples += entry_examples(lexicon)
        student = course.learn_entries(defined_senses(lexicon), examples, held_out)
    export(student, course.web, options.pretrained, options.output)


if __name__ == "__main__":
    main()
