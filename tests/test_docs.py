import re
import shlex

import pytest

from scripts.reference import PAGE, reference
from tests.live import ROOT, macrogame

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = sorted(
    {
        command
        for page in PAGES
        for command in re.findall(r"^(?:    )?macrogame ((?:simulate|lab)\b[^#>|\[\n]*)$", page.read_text(), re.M)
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


@pytest.mark.parametrize("example", EXAMPLES)
def test_example_commands_run(example):
    result = macrogame(*shlex.split(example))
    assert result.returncode == 0, result.stderr
    assert result.stdout
