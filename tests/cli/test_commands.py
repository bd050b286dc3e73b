import json
import subprocess
import sys
from pathlib import Path

import pdfplumber
import pytest
from atlas import atlas_path

from graphostatik.kinds import KINDS

THREE_SPANS = atlas_path("three-spans")


@pytest.mark.parametrize("kind", KINDS)
def test_a_new_model_draws_as_it_is(run, kind):
    assert kind in run("new").stdout
    Path("model.toml").write_text(run("new", kind).stdout, encoding="utf-8")
    assert run("draw", "model.toml").exit_code == 0
    assert Path("model.pdf").read_bytes().startswith(b"%PDF")


def test_the_json_report_spells_names_as_typed(run):
    result = run("check", THREE_SPANS, "--json", "--read", "M( B )")
    (report,) = json.loads(result.stdout)
    assert (result.exit_code, report["kind"], report["ok"], report["model"]) == (0, "beam", True, str(THREE_SPANS))
    value = pytest.approx(-119.7170819)
    assert report["checks"][-1] == {
        "name": "M( B )",
        "unit": "kN·m",
        "drawn": value,
        "computed": value,
        "exact": None,
        "ok": True,
    }


def test_a_failed_check_still_writes_the_plate_and_says_so(run):
    Path("beam.toml").write_text(
        THREE_SPANS.read_text() + '[[expect]]\nsource = "a guess"\nwithin = 1\nvalues = { "R(A)" = 60 }'
    )
    assert "60 ± 1 is expected (a guess)" in run("check", "beam.toml").stdout
    assert run("draw", "beam.toml").exit_code == 1
    with pdfplumber.open("beam.pdf") as pdf:
        assert "Check failed for 1 of" in pdf.pages[0].extract_text()


def test_several_models_go_into_one_pdf_or_into_a_folder(run):
    models = THREE_SPANS, atlas_path("culmann")
    assert run("draw", *models, "-o", "book.pdf").exit_code == run("draw", *models, "-o", "out").exit_code == 0
    with pdfplumber.open("book.pdf") as pdf:
        assert len(pdf.pages) == 2
    assert sorted(path.name for path in Path("out").iterdir()) == ["culmann.pdf", "three-spans.pdf"]


def test_the_json_export_holds_the_points_of_each_reading(run):
    run("draw", THREE_SPANS, "-o", "beam.json")
    objects = json.loads(Path("beam.json").read_text(encoding="utf-8"))
    reading = next(reading for reading in objects["readings"] if reading["name"] == "M(7)")
    figure = next(figure for figure in objects["figures"] if figure["id"] == reading["figure"])
    assert (reading["start"][1] - reading["end"][1]) * figure["y_scale"]["per_mm"] == pytest.approx(-119.7170819)


def test_check_does_not_import_what_only_plates_need():
    command = [sys.executable, "-X", "importtime", "-m", "graphostatik", "check", THREE_SPANS]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "numpy" in imported
    assert not [name for name in ("matplotlib", "shapely", "scipy", "pint") if name in imported]
