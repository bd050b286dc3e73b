"""The manual's examples run."""

import re
import subprocess
import sys
import tomllib

import pytest
from atlas import ROOT

import graphostatik as gs
from graphostatik.kinds import model_from

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def examples(language):
    return [
        pytest.param(block, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, block in enumerate(
            re.findall(f"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
        )
    ]


@pytest.mark.parametrize("text", examples("toml"))
def test_a_model_in_the_manual_checks(text):
    assert gs.check(gs.construct(model_from(tomllib.loads(text)))).ok


@pytest.mark.parametrize("code", examples("python"))
def test_a_script_in_the_manual_runs(code, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(code, names)
    assert names["gs"] is gs
    if "def test_" in code:
        (tmp_path / "test_girder.py").write_text(code, encoding="utf-8")
        subprocess.run([sys.executable, "-m", "pytest", "-q"], check=True, capture_output=True)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")([\w./-]+)', page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
