"""`worksheets` and `grade` do in a script what the commands do."""

import csv

import pytest
from atlas import ROOT

import graphostatik as gs

MODEL = ROOT / "plates" / "worksheets" / "beam.toml"


def test_the_call_writes_what_the_command_writes(run, tmp_path):
    run("worksheet", MODEL, "-o", "command", "--count", 2, "--seed", 3)
    for folder, model in (("path", MODEL), ("loaded", gs.load(MODEL))):
        files = gs.worksheets(model, tmp_path / folder, count=2, seed=3).files
        assert len(files) == 4
        assert [
            path.name for path in files if path.read_bytes() != (tmp_path / "command" / path.name).read_bytes()
        ] == []


def test_a_class_is_served_and_marked_from_a_script(tmp_path):
    beam = gs.Beam(spans=["= a"], loads=[{"q": 10}], parameters={"a": [4, 6, 8]}, worksheet={"ask": ["R(A)", "max(M)"]})
    gs.worksheets(beam, tmp_path, students=["First", "Second"])
    span = {row["student"]: float(row["a"]) for row in csv.DictReader((tmp_path / "key.csv").open(encoding="utf-8"))}
    rows = [f"First,{5 * span['First']},{1.25 * span['First'] ** 2}", f"Second,{-5 * span['Second']},", "Third,1,2"]
    (tmp_path / "answers.csv").write_text("\n".join(["student,R(A),max(M)", *rows]))
    grades = gs.grade(tmp_path, tmp_path / "answers.csv")
    assert [(row["score"], row["R(A)"]) for row in grades.rows] == [
        (2, "correct"),
        (0, "wrong sign"),
        (None, "unknown variant"),
    ]
    assert grades.problems == ["line 4: the key has no student 'Third'"]
    with pytest.raises(gs.ModelError, match="force=True"):
        gs.worksheets(beam, tmp_path)


def test_a_model_without_parameters_gives_one_sheet_on_a4(tmp_path):
    gs.worksheets(gs.Beam(spans=[6], loads=[{"q": 10, "from": 1, "to": 4}]), tmp_path)
    assert b"/MediaBox [ 0 0 841.8" in (tmp_path / "worksheets.pdf").read_bytes()


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"count": 0}, "count: must be"),
        ({"count": 2, "students": ["A", "B"]}, "not both"),
        ({"students": ["A", "A"]}, "stands twice"),
        ({"students": []}, "one or more names"),
        ({"pencil": 0}, "pencil: must be"),
        ({"paper": "B5"}, "'B5' is not known"),
    ],
)
def test_a_bad_order_is_refused_and_writes_nothing(tmp_path, keys, cause):
    with pytest.raises(gs.ModelError, match=cause):
        gs.worksheets(MODEL, tmp_path / "out", **keys)
    assert not (tmp_path / "out").exists()
