"""The manual's Python and entry examples run as printed."""

import re
import shlex
from pathlib import Path

import pytest

import xdgdict
from xdgdict.cli import main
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
        "docs/pasted-text.md",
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


def squeezed(text):
    return "".join(text.split())


@pytest.mark.parametrize("line", "".join(blocks("README.md", "sh")).splitlines())
def test_readme_commands_print_what_their_comments_say(line, capsys):
    command, _, expected = line.partition("#")
    main(shlex.split(command)[1:])
    assert expected.strip()
    assert expected.strip() in capsys.readouterr().out


def test_the_readme_shows_a_real_answer(capsys):
    [block] = blocks("README.md", "console")
    command, _, output = block.partition("\n")
    assert main(shlex.split(command)[2:]) == 0
    assert squeezed(capsys.readouterr().out) == squeezed(output)


def test_the_readme_request_is_answered():
    [block] = blocks("README.md", "http")
    _, address = shlex.split(block)
    answer = xdgdict.create_app().test_client().get(address.removeprefix("localhost:8000"))
    assert answer.json["tokens"][2]["translations"][0]["lemma"] == "kahvi"


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda p: p.name
)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
