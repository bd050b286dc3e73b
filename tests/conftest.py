import pytest
from atlas import atlas_path
from click.testing import CliRunner

import graphostatik as gs
from graphostatik.cli import main


@pytest.fixture
def three_spans():
    return gs.load(atlas_path("three-spans"))


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command in an empty folder; an exception that escapes it fails the test."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
