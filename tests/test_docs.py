"""The commands and transcripts in the reference pages are real, and their links lead somewhere."""

import re
import shutil
from pathlib import Path

import pytest
from support.commands import needs, run

ROOT = Path(__file__).parents[1]
PAGES = sorted(path.stem for path in ROOT.glob("docs/*.md"))


def page(name: str) -> str:
    return (ROOT / "docs" / f"{name}.md").read_text("utf-8")


def blocks(name: str, language: str) -> list[str]:
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```$", page(name))


@needs("cc", "bison")
@pytest.mark.parametrize("command", "".join(blocks("cli", "sh")).splitlines())
def test_commands(command, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    assert "error" not in run("sh", "-c", command, cwd=tmp_path).stderr


@pytest.mark.parametrize("number", range(len(blocks("explain", "console"))))
def test_transcripts(number, tmp_path):
    command, output = blocks("explain", "console")[number].removeprefix("$ ").split("\n", 1)
    (tmp_path / command.split()[-1]).write_text(blocks("explain", "yacc")[number])
    assert run(*command.split(), cwd=tmp_path, status=None).stdout == output


@pytest.mark.parametrize("name", PAGES)
def test_links(name):
    for path, anchor in re.findall(r"\]\(([\w./]*)(?:#([\w-]+))?\)", page(name)):
        assert (ROOT / "docs" / path).exists()
        text = (ROOT / "docs" / path).read_text("utf-8") if path and anchor else page(name)
        headings = re.findall(r"(?m)^#+ (.*)", text.lower().replace("`", ""))
        assert not anchor or anchor in [heading.replace(" ", "-") for heading in headings]


def test_the_readme_shows_the_real_explanation():
    assert blocks("explain", "console")[0] in (ROOT / "README.md").read_text("utf-8")
