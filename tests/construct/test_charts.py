import pytest
from atlas import atlas_path
from legibility import assert_legible
from random_models import random_buckling, random_cantilever_bridge

import graphostatik as gs
from graphostatik.construct.methods.chart import Chart

BRIDGE = {"span": 548.6, "deck": 5.141, "traffic": 10.552, "suspended_limit": 560, "cantilever_limit": 710}
IRON = {"E": 2e6, "proportional": 1500, "squash": 2350, "squat": 65}
PONY = {
    "material": IRON,
    "chord": {"I": 4000, "area": 160, "panel": 300},
    "frames": {"height": 250, "width": 450, "I_post": 1200, "I_floor": 9e4},
}
TRIANGLE = {
    "nodes": {"A": [0, 0], "B": [8, 0], "C": [4, 3]},
    "members": ["A-B", "A-C", "B-C"],
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"node": "C", "P": 60}],
    "stress": 1e5,
    "density": 80,
    "mu": 1.5,
}


def report(kind, usual, **keys):
    return gs.check(gs.construct(kind(**usual | keys)))


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("make", [random_buckling, random_cantilever_bridge])
def test_random_charts_agree_with_the_formulas(make, seed):
    gs.check(gs.construct(make(seed))).assert_ok()


@pytest.mark.parametrize("make", [random_buckling, random_cantilever_bridge])
def test_a_random_plate_is_legible(make):
    assert_legible(gs.plate(gs.construct(make(4)), paper="A4", lang="de"))


# Habashi 1954, III c: main span, side span, limit, φ of deck and traffic, and the side span's weight.
@pytest.mark.parametrize(
    "row",
    [
        (548.6, 157, 730, 0.913, 1.03, 19.85),
        (487.7, 187.5, 680, 1, 1.35, 13.74),
        (457.2, 202.7, 650, 1.04, 1.51, 11.42),
        (426.7, 217.9, 612, 1.065, 1.68, 10.28),
    ],
)
def test_side_spans_meet_the_printed_table(row):
    side = dict(zip(("limit", "phi_deck", "phi_traffic"), row[2:5], strict=True))
    found = report(
        gs.CantileverBridge, BRIDGE, phi_deck=1.067, phi_traffic=1.08, span=row[0], side_span=row[1], side=side
    )
    assert found["g_side"].drawn == pytest.approx(row[5], rel=0.025)


@pytest.mark.parametrize(("name", "mu", "saving"), [("forth", 3.6, 0.586), ("howrah", 1.9, 0.19)])
def test_standing_bridges_give_the_printed_factor_and_saving(name, mu, saving):
    drawing = gs.construct(gs.load(atlas_path(name)))
    assert (drawing["mu"], drawing["saving"]) == pytest.approx((mu, saving), rel=0.03)


def test_a_truss_gives_its_own_weight():
    found, beta = report(gs.Truss, TRIANGLE), (2 * 50 * 5 + 40 * 8) / (60 * 8)
    found.assert_ok()
    assert found["self_weight"].drawn == pytest.approx(60 / (1e5 / (80 * 1.5 * beta) - 8))
    assert_legible(gs.plate(gs.construct(found.model)))


def test_stiff_cross_frames_give_a_short_wave_and_a_warning():
    found = report(gs.Buckling, PONY, frames=PONY["frames"] | {"height": 100})
    assert 1500 * 160 < found["buckling_load"].drawn <= 2350 * 160
    assert "1.8 panels" in found.warnings[0]


def test_a_point_plotted_wrongly_fails_the_check(monkeypatch):
    true = Chart.plot
    monkeypatch.setattr(Chart, "plot", lambda chart, x, y: true(chart, x, y * 1.000001))
    assert not report(gs.CantileverBridge, BRIDGE)["g_H"].ok
    assert not report(gs.Buckling, PONY)["K(100)"].ok


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        (gs.CantileverBridge, BRIDGE | {"span": 1980}, "past the limit span, 1980"),
        (gs.CantileverBridge, BRIDGE | {"span": 1200, "xi": 0.5}, "suspended span, 600, is at or past its limit, 560"),
        (gs.CantileverBridge, BRIDGE | {"xi": 1}, "xi: must be less than 1"),
        (gs.Buckling, {"material": IRON | {"squash": 1000}}, "squash: is below the proportional limit"),
        (gs.Buckling, {"material": IRON | {"squat": 120}}, "squat: must be below 114.7"),
        (gs.Truss, TRIANGLE | {"stress": 1000}, "past its limit span"),
    ],
)
def test_bad_input_is_refused(kind, keys, message):
    with pytest.raises(gs.ModelError, match=message):
        report(kind, keys)
