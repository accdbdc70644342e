"""How often a Finnish `translation` is offered, and how often it equals a human one.

python -m scripts.measure.finnish SET [--show N]

SET has a JSON object a line, with `text` and a list of `references`. Subject pronouns, capitals
and punctuation are left out of the comparison. A good translation may still differ from every
reference, so the second figure is a floor.
"""

import argparse
import json
import re
import sys
from pathlib import Path

import xdgdict
from xdgdict.errors import Error
from xdgdict.languages.finnish.declension import PERSONS
from xdgdict.textfiles import decode, read_bytes, split_lines


def comparable(sentence: str) -> list[str]:
    return [word for word in re.findall(r"\w+", sentence.lower()) if word not in PERSONS]


def references_in(path: Path) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for number, line in enumerate(split_lines(decode(read_bytes(path), str(path))), 1):
        try:
            if line.strip():
                item = json.loads(line)
                found.setdefault(item["text"], []).extend(item["references"])
        except (ValueError, KeyError, TypeError) as error:
            problem = f"{path}:{number} is not a JSON object with text and references"
            raise Error("bad_input", problem) from error
    return found


def report(references: dict[str, list[str]], show: int) -> str:
    offered = {text: ours for text in references if (ours := xdgdict.lookup(text).translation)}
    differing = [
        f"{text} | {ours} | {' | '.join(references[text])}"
        for text, ours in offered.items()
        if comparable(ours) not in map(comparable, references[text])
    ]
    equal = len(offered) - len(differing)
    figures = (
        f"{len(references)} sentences: "
        f"offered for {len(offered)} ({len(offered) / max(len(references), 1):.1%}), "
        f"of which {equal} ({equal / max(len(offered), 1):.1%}) equal a reference"
    )
    return "\n".join([*differing[:show], figures])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("set", type=Path)
    parser.add_argument("--show", type=int, default=0, metavar="N", help="print N that differ")
    options = parser.parse_args()
    try:
        print(report(references_in(options.set), options.show))
    except Error as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
