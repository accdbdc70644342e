"""The manual's Python and entry examples run as printed."""

import re
from pathlib import Path

import pytest

from xdgdict.tasks.check import check

ROOT = Path(__file__).parent.parent


def blocks(page, kind):
    found = re.findall(rf"```{kind}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)
    assert found
    return found


@pytest.mark.parametrize(
    "page",
    [
        "README.md",
        "docs/lookup.md",
        "docs/japanese-lookup.md",
        "docs/prepositions.md",
        "docs/completion.md",
        "docs/japanese-errors.md",
    ],
)
def test_python_examples_meet_their_own_assertions(page):
    for block in blocks(page, "python"):
        assert "assert " in block
        exec(block, {})


def test_entry_examples_pass_the_check(write):
    write("\n".join(blocks("docs/entries.md", "classes")), "mine.classes")
    report = check([write("\n".join(blocks("docs/entries.md", "entries")))])
    assert (report.findings, report.examples) == ([], 3)
