import json
import re
import shlex

import pytest
from click.testing import CliRunner

from scripts.reference import PAGE, reference
from server.cli import cli
from tests.live import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = sorted(
    {
        command
        for page in PAGES
        for command in re.findall(r"^(?:    )?macrogame ((?:simulate|lab)\b.*?) *(?:#.*)?$", page.read_text(), re.M)
    }
)


def test_the_reference_is_what_the_declarations_give():
    assert PAGE.read_text() == reference(), "Run scripts/reference.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file_and_a_heading(page):
    for file, _, anchor in (link.partition("#") for link in re.findall(r"\]\((?!http)([^)\s]+)\)", page.read_text())):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.fixture(scope="module")
def folder(shared_lecturer, tmp_path_factory):
    """Holds the files that the examples name."""
    folder = tmp_path_factory.mktemp("examples")
    game = shared_lecturer.create(worlds=2, rounds=1)
    game.do("/start")
    game.do("/close-round", round=1)
    (folder / "game.json").write_bytes(game.get("/export.json").content)
    (folder / "game.xlsx").write_bytes(game.get("/export.xlsx").content)
    (folder / "decisions.csv").write_bytes(game.get("/export.csv?table=decisions").content)
    (folder / "settings.json").write_text(json.dumps(game.console()["plan"]))
    (folder / "tests").symlink_to(ROOT / "tests")
    return folder


@pytest.mark.parametrize("example", EXAMPLES)
def test_example_commands_run(example, folder, monkeypatch):
    monkeypatch.chdir(folder)
    result = CliRunner().invoke(cli, shlex.split(example), catch_exceptions=False)
    assert result.exit_code == 0, result.stderr
    assert result.stdout
