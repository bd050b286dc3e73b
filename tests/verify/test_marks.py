"""What is worked out bears a dagger, what is given is no check, and the pencil moves nothing but points."""

from collections import defaultdict

import pytest
from atlas import ATLAS, atlas_path

import graphostatik as gs


def plate(name):
    return gs.plate(gs.construct(gs.load(atlas_path(name))))


@pytest.mark.parametrize(
    ("model", "worked_out", "drawn"),
    [
        ("riveted-pratt", ["M(L0-L1)", "psi(L0-L1)", "stretch(L0-L1)"], ["N(L0-L1)"]),
        ("portal-sway", ["Rx(A)", "Ry(D)", "M(B-A)"], []),
        ("herzka-portal", ["Rx(A)", "plain(M(B-C))"], ["M(B-C)"]),
        ("vierendeel-square-panels", ["M(L1-L2)"], ["N(1)"]),
        ("mohr-influence-lines", ["max(M(62))"], ["eta(M(62),62)"]),
        ("best-hinges", ["xi_lorin", "L_limit"], ["xi_best"]),
    ],
)
def test_what_is_worked_out_and_then_laid_off_is_marked(model, worked_out, drawn):
    report = plate(model).report
    assert [name for name in (*worked_out, *drawn) if report[name].on_paper] == drawn


def test_a_value_that_repeats_the_model_is_no_check(run, tmp_path):
    (tmp_path / "cable.toml").write_text('kind = "arch"\nthrough = [[0, 0], [20, 0]]\nH = 50\nloads = [{ q = 2 }]')
    assert "H" not in [check.name for check in gs.check(gs.construct(gs.load("cable.toml")))]
    rows = run("check", "cable.toml", "--read", "H").output.splitlines()
    assert next(row for row in rows if row.startswith("H ")).endswith("given")


@pytest.mark.parametrize("path", ATLAS, ids=lambda path: path.stem)
def test_a_very_fine_pencil_changes_next_to_nothing(path):
    model = gs.load(path)
    steady, unsteady = gs.construct(model), gs.construct(model, pencil=1e-9, seed=1)
    largest = defaultdict(float)
    for name in steady.names:
        quantity = steady.reading(name).quantity
        largest[quantity] = max(largest[quantity], abs(steady[name]))
    for name in steady.names:
        size = largest[steady.reading(name).quantity] or 1e-3  # forces through the origin have no moment at all
        assert unsteady[name] == pytest.approx(steady[name], abs=1e-5 * size), name


def storeys(count):
    nodes = {f"{side}{k}": [x, 3.5 * k] for side, x in (("L", 0), ("R", 7)) for k in range(count + 1)}
    members = [name for k in range(1, count + 1) for name in (f"L{k - 1}-L{k}", f"R{k - 1}-R{k}", f"L{k}-R{k}")]
    loads = [{"node": f"L{k}", "Fx": 10} for k in range(1, count + 1)]
    return gs.Frame(nodes=nodes, members=members, supports={"L0": "fixed", "R0": "fixed"}, loads=loads)


@pytest.mark.parametrize(("sways", "shown"), [(2, "holding-polygon"), (3, "holdings"), (6, "holdings")])
def test_the_shares_of_the_sways_are_drawn_or_tabled(sways, shown):
    plate = gs.plate(gs.construct(storeys(sways)))
    plate.report.assert_ok()
    assert plate.drawing.figures[shown].printed()
    assert not plate.report["M(L0-L1)"].on_paper
