"""The values come from the drawing, and the check notices when the drawing is wrong."""

import math
from statistics import fmean

import pytest
from atlas import ATLAS, atlas_path

import graphostatik as gs
from graphostatik.board import Figure, Line
from graphostatik.compute.solvers import stiffness
from graphostatik.construct.methods.bending import fixed_points, haunches, pivots, planimeter


def errors(model, pencil, name):
    true = gs.construct(model)[name]
    return [gs.construct(model, pencil=pencil, seed=seed)[name] - true for seed in range(20)]


@pytest.mark.parametrize("name", ["M(B)", "M(3)", "R(B)", "V(12)", "J(2)", "max(M)"])
def test_readings_err_in_proportion_to_the_pencil(three_spans, name):
    fine, blunt = errors(three_spans, 0.05, name), errors(three_spans, 0.2, name)
    spread = [math.sqrt(fmean(error**2 for error in own)) for own in (fine, blunt)]
    assert spread[1] / spread[0] == pytest.approx(4, rel=0.1)
    on_paper = spread[1] / abs(gs.plate(gs.construct(three_spans)).drawing.reading(name).per_mm)
    assert 0.05 < on_paper < 1.5


def test_the_pencil_leaves_the_computed_values_alone_and_repeats(three_spans):
    steady = gs.check(gs.construct(three_spans))
    first, again, other = (gs.check(gs.construct(three_spans, pencil=0.2, seed=seed)) for seed in (1, 1, 2))
    assert not first.ok
    assert all(first[check.name].computed == check.computed for check in steady)
    assert first["M(7)"].drawn == again["M(7)"].drawn != other["M(7)"].drawn


# The buckling charts draw no parallels; test_charts spoils their plotted points instead.
@pytest.mark.parametrize(
    "path", [path for path in ATLAS if gs.load(path).kind != "buckling"], ids=lambda path: path.stem
)
def test_a_crooked_set_square_fails_the_check(path, monkeypatch):
    def crooked(self, line, through):
        tilt = 1e-6 * bool(self.key != "scrap")
        return Line(through.x, through.y, line.dx - tilt * line.dy, line.dy + tilt * line.dx + tilt * line.dy * line.dx)

    model = gs.load(path)
    monkeypatch.setattr(Figure, "parallel", crooked)
    assert not gs.check(gs.construct(model)).ok


@pytest.mark.parametrize(("module", "name"), [(fixed_points, "next_fixed_point"), (pivots, "next_pivot")])
def test_a_misplaced_point_fails_the_check(three_spans, monkeypatch, module, name):
    true = getattr(module, name)
    monkeypatch.setattr(module, name, lambda *given: (found := true(*given))._replace(x=found.x + 1e-4))
    report = gs.check(gs.construct(three_spans))
    assert not report["M(7)"].ok
    with pytest.raises(AssertionError, match=r"M\(7\): drawn"):
        report.assert_ok()


def test_a_misread_haunch_fails_the_check(monkeypatch):
    true = haunches.slenderness
    monkeypatch.setattr(planimeter, "slenderness", lambda *given: true(*given) ** 1.0001)
    assert not gs.check(gs.construct(gs.load(atlas_path("haunched"))))["max(w)"].ok


def test_solvers_that_disagree_fail_the_check(three_spans, monkeypatch):
    true = stiffness.solve
    monkeypatch.setattr(
        stiffness, "solve", lambda *given: [e._replace(moment_start=e.moment_start + 1e-5) for e in true(*given)]
    )
    assert "two solvers disagree" in gs.check(gs.construct(three_spans))["M(7)"].faults[0]


@pytest.mark.parametrize("path", ATLAS, ids=lambda path: path.stem)
def test_no_diagram_counts_as_given(path):
    """A worksheet prints all that belongs to no step."""
    figures = gs.construct(gs.load(path)).figures.values()
    assert [fig.key for fig in figures if any(e.shape == "area" and not e.step for e in fig.elements)] == []


def test_a_value_that_no_ruler_finds_is_marked(tmp_path):
    frame = gs.plate(gs.construct(gs.load(atlas_path("herzka-portal"))))
    assert frame.report["M(B-C)"].on_paper
    marked = [row["name"] for row in frame.report.as_dict()["checks"] if not row.get("on_paper", True)]
    assert "N(B-C)" in marked
    assert frame.save(tmp_path / "frame.svg")[-1].read_text(encoding="utf-8").count("†") == 1 + len(marked)
