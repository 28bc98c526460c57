import json
import re

import pytest

from scripts.phrases import LOCALES, phrases
from tests.live import ROOT


@pytest.mark.parametrize("file", sorted(LOCALES.glob("*.json")), ids=lambda file: file.stem)
def test_a_catalogue_has_every_sentence_with_its_placeholders_and_nothing_else(file):
    catalogue = json.loads(file.read_text(encoding="utf-8"))
    for part, wanted in phrases().items():
        entries = catalogue[part]
        assert [phrase for phrase in wanted if not entries.get(phrase)] == [], "missing: run scripts/phrases.py"
        assert sorted(set(entries) - set(wanted)) == [], "unused: run scripts/phrases.py"
        for english, translated in entries.items():
            assert set(re.findall(r"\{\w+\}", translated)) == set(re.findall(r"\{\w+\}", english)), english


def test_the_browser_code_has_no_sentence_that_the_catalogue_cannot_find():
    for file in (ROOT / "web" / "src").rglob("*.tsx"):
        code = file.read_text(encoding="utf-8")
        assert not re.findall(r'\bt\((?!\s*")', code), f"{file.name} calls t() without a literal"
        loose = re.findall(r'(?:aria-label|placeholder|title|label|alt)="[^"]+"|[^=]>\s*[A-Z][a-z]+[\w ,.]*\s*</', code)
        assert not loose, file.name
