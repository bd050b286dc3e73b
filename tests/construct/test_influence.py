import csv
from pathlib import Path

import pytest
from legibility import assert_legible
from random_models import random_bridge

import graphostatik as gs
from graphostatik.construct.beam.under_traffic import influence_line
from graphostatik.construct.drawing import table_names
from graphostatik.construct.methods.moving_loads import sliding


def drawn(**keys):
    drawing = gs.construct(gs.Beam(**keys))
    gs.check(drawing).assert_ok()
    return drawing


@pytest.mark.parametrize("seed", range(15))
def test_random_lines_and_envelopes_agree_with_unit_loads(seed):
    drawing = gs.construct(random_bridge(seed))
    gs.check(drawing, read=table_names(drawing)[:: 1 if seed % 3 == 0 else 9]).assert_ok()


@pytest.mark.parametrize("seed", [0, 1, 3])
def test_random_sheets_are_legible(seed):
    assert_legible(gs.plate(gs.construct(random_bridge(seed)), paper="A4" if seed % 2 else "A3"))


def test_the_train_put_where_the_envelope_says_gives_its_values():
    axles, gaps = [35, 145, 145, 90], [4.3, 4.3, 1.5]
    bridge = drawn(spans=[30, 40, 25], traffic={"axles": axles, "spacing": gaps})
    for worst, x in (("max(M(47.3))", 47.3), ("min(M(12))", 12)):
        first, last = bridge[f"at({worst})"], bridge[f"last({worst})"]
        places = [first + (last - first) * sum(gaps[:k]) / sum(gaps) for k in range(4)]

        def standing(shift, places=places):
            return drawn(
                spans=[30, 40, 25], loads=[{"P": P, "x": at + shift} for P, at in zip(axles, places, strict=True)]
            )

        assert standing(0)[f"M({x})"] == pytest.approx(bridge[worst], rel=1e-9)
        assert standing(0)[f"V({x}-)"] == pytest.approx(bridge[f"V-({worst})"], rel=1e-9)
        assert all(abs(standing(shift)[f"M({x})"]) < abs(bridge[worst]) for shift in (-0.01, 0.01))


def test_a_shear_line_jumps_by_one():
    beam = drawn(spans=[10], influence=["V(4)"], traffic={"q": 2, "axles": [10]})
    assert (beam["eta(V(4),4-)"], beam["eta(V(4),4+)"]) == pytest.approx((-0.4, 0.6))
    assert (beam["max(V(4))"], beam["min(V(4))"]) == pytest.approx((6 + 3.6, -4 - 1.6))
    with pytest.raises(gs.ModelError, match="the line jumps at 4"):
        beam["eta(V(4),4)"]


def test_an_axle_on_the_tip_counts_for_the_shear_there():
    beam = drawn(length=4, supports=[{"x": 0, "type": "fixed"}], traffic={"axles": [10, 30], "spacing": [1]})
    assert (beam["max(V(4))"], beam["min(M(0))"]) == pytest.approx((30, -150))


def test_a_load_divide_lies_only_outside_the_fixed_points():
    beam = drawn(spans=[10, 10], influence=["M(9)", "M(7)"])
    assert beam["divide(M(9),1)"] == pytest.approx(10 * (5 - 4 / 0.9) ** 0.5)
    assert "divide(M(7),1)" not in beam.names


def test_a_named_vehicle_is_converted_to_the_models_units():
    metric = drawn(spans=["40 ft"], traffic={"vehicle": "HL-93-tandem"})
    assert metric["max(R(A))"] == pytest.approx((25 + 25 * 0.9 + 0.64 * 20) * 4.4482216152605)


def test_the_pencil_moves_ordinates_and_envelopes():
    beam = gs.Beam(spans=[20, 25], influence=["M(8)"], traffic={"q": 5, "axles": [100]})
    steady, shaky = gs.construct(beam), [gs.construct(beam, pencil=0.2, seed=seed) for seed in range(4)]
    for name in ("eta(M(8),8)", "max(M(8))", "min(M(20))"):
        assert 1e-3 < max(abs(drawing[name] / steady[name] - 1) for drawing in shaky) < 0.1


@pytest.mark.parametrize(
    ("owner", "name", "spoil"),
    [
        (influence_line, "end_turns", lambda turns: (turns[0] + 1e-5, turns[1])),
        (sliding, "crossings", lambda places: 0.999 * places),
    ],
)
def test_a_spoiled_line_or_a_missed_peak_fails_the_check(monkeypatch, owner, name, spoil):
    true = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given: spoil(true(*given)))
    assert not gs.check(gs.construct(gs.Beam(spans=[20, 25], traffic={"axles": [100]})))["min(M(20))"].ok


def test_the_table_holds_ordinates_and_envelopes(run):
    Path("b.toml").write_text('kind = "beam"\nspans = [10]\ninfluence = ["M(4)"]\ntraffic = { axles = [10] }')
    assert run("draw", "b.toml", "-o", "lines.csv").exit_code == 0
    with open("lines.csv", encoding="utf-8-sig", newline="") as file:
        rows = {row["name"]: row for row in csv.DictReader(file)}
    assert [float(rows[f"eta(M(4),{x})"]["value"]) for x in (0, 2, 4, 10)] == pytest.approx([0, 1.2, 2.4, 0])
    assert [float(rows[name]["value"]) for name in ("max(M(5))", "at(max(M(5)))", "V-(max(M(5)))")] == pytest.approx(
        [25, 5, 5]
    )
