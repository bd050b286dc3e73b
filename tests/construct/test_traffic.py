"""The codes' vehicles, the envelope's peak, and load cases."""

import csv
import json

import numpy as np
import pytest
import traffic_models as models
from atlas import atlas_path

import graphostatik as gs
from graphostatik.construct.beam.under_traffic import envelope_peak
from graphostatik.construct.methods.moving_loads import sliding
from graphostatik.model.parts import cases

FEET = {"length": "ft", "force": "kip"}
ROOF = {"spans": [6], "loads": [{"q": 3, "case": "snow"}, {"P": 8, "x": 2, "case": "dead"}]}


@pytest.mark.parametrize(
    ("make", "seeds"),
    [
        (models.girder_under_traffic, range(8)),
        (models.bridge_under_traffic, (0, 2)),
        (models.truss_under_traffic, range(5)),
        (models.beam_with_cases, range(4)),
        (models.bridge_with_cases, (0,)),
        (models.truss_with_cases, range(4)),
        (models.frame_with_cases, (1, 2)),
        (models.arch_with_cases, (2, 12)),
        (models.vierendeel_with_cases, range(2)),
    ],
)
def test_random_models_agree_with_the_solver(make, seeds):
    for seed in seeds:
        gs.check(gs.construct(make(seed))).assert_ok()


@pytest.mark.parametrize("seed", range(10))
def test_no_section_of_a_fine_grid_beats_the_peak(seed):
    beam = models.girder_under_traffic(seed)
    drawing, places = gs.construct(beam), np.linspace(0, beam.girder.length, 101)[1:-1] + 0.003
    high, low = drawing["absmax(M)"], drawing["absmin(M)"]
    for x in places:
        assert low - 1e-9 * (high - low) <= drawing[f"min(M({x}))"]
        assert drawing[f"max(M({x}))"] <= high + 1e-9 * (high - low)


@pytest.mark.parametrize("seed", range(5))
def test_no_place_of_a_train_on_a_simple_span_beats_the_peak(seed):
    random = np.random.default_rng(seed)
    axles, spacing, span = random.uniform(20, 200, 4), random.uniform(1, 6, 3), random.uniform(6, 20)
    found = gs.construct(gs.Beam(spans=[span], traffic={"axles": axles.tolist(), "spacing": spacing.tolist()}))
    places = np.linspace(-spacing.sum(), span, 20001)[:, None] + np.cumsum([0, *spacing])
    under, at = places[:, :, None], places[:, None, :]
    moments = np.maximum(np.minimum(at, under), 0) * np.maximum(span - np.maximum(at, under), 0) / span @ axles
    assert moments.max() <= found["absmax(M)"] * (1 + 1e-12) <= moments.max() * (1 + 1e-6)


def test_a_cranes_greatest_moment_is_read_off_the_funicular():
    report = gs.check(gs.construct(gs.Beam(spans=[10], traffic={"axles": [100, 100], "spacing": [2]})))
    assert (report["absmax(M)"].drawn, report["at(absmax(M))"].drawn) == pytest.approx((405, 4.5))
    assert report["absmax(M)"].on_paper


@pytest.mark.parametrize(("span", "printed"), [(70, 84.8), (100, 97.28), (120, 104.8), (150, 115.52), (170, 122.44)])
def test_hl_93_gives_the_published_end_shears(span, printed):
    """Bridge and Highway Structure Rehabilitation and Repair, p. 167."""
    drawing = gs.construct(gs.Beam(units=FEET, spans=[span], traffic={"vehicle": "HL-93"}))
    assert drawing["absmax(V)"] == pytest.approx(printed, abs=0.01)


def test_what_differs_from_a_code_is_in_the_report_its_json_and_the_table(run, tmp_path):
    (tmp_path / "b.toml").write_text('kind = "beam"\nspans = [20]\ntraffic = { vehicle = "HL-93-truck" }')
    (report,) = json.loads(run("check", "b.toml", "--json").stdout)
    assert ["too small" in text for text in report["warnings"]] == [True, True]
    run("draw", "b.toml", "-o", "b.csv")
    with (tmp_path / "b.csv").open(encoding="utf-8-sig") as table:
        assert "only a part of HL-93" in next(csv.DictReader(table))["warnings"]


def test_the_permanent_peak_of_a_bridge_names_absmax():
    drawing = gs.construct(gs.Beam(spans=[10], loads=[{"q": 1}], traffic={"q": 5}))
    assert not gs.check(drawing).warnings
    assert "absmax(M)" in gs.check(drawing, read="max(M)").warnings[0]


def test_traffic_is_a_case_with_its_factor():
    combinations = {"full": {"dead": 1.35, "cars": 1.5}, "bare": {"dead": 1}}
    loads, traffic = [{"q": 2, "case": "dead"}], {"axles": [10], "case": "cars"}
    drawing = gs.construct(gs.Beam(spans=[8], loads=loads, traffic=traffic, combinations=combinations))
    assert [drawing["M(4)@max"], drawing["max(M(4))@full"]] == pytest.approx([1.35 * 16 + 1.5 * 20] * 2)
    assert [drawing["M(4)@min"], drawing["absmax(M)@bare"]] == pytest.approx([16, 16])
    assert drawing["M(4)@cars"] == 0


def test_the_table_has_every_case_and_combination(tmp_path):
    gs.plate(gs.construct(gs.Beam(**ROOF, combinations={"both": {"dead": 1, "snow": 2}}))).save(tmp_path / "t.csv")
    with (tmp_path / "t.csv").open(encoding="utf-8-sig") as table:
        values = {row["name"]: float(row["value"]) for row in csv.DictReader(table)}
    assert [values[f"R(B)@{name}"] for name in ("snow", "dead", "both", "max")] == pytest.approx(
        [9, 8 / 3, 62 / 3, 62 / 3]
    )


def test_a_case_that_no_combination_uses_is_warned_of():
    report = gs.check(gs.construct(gs.Beam(**ROOF, combinations={"summer": {"dead": 1}})))
    assert report.warnings == ["no combination holds the case snow"]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"combinations": {"winter": {"snwo": 1}}}, "snwo.*did you mean 'snow'"),
        ({"combinations": {"snow": {"snow": 1}}}, "is the name of a case"),
        ({"combinations": {"max": {"snow": 1}}}, "cannot name"),
        ({"loads": [{"q": 1, "case": "max"}]}, "cannot name"),
        ({"worksheet": {"ask": ["R(A)@deda"]}}, "did you mean 'dead'"),
        ({"worksheet": {"ask": ["R(A)@max"]}}, "needs combinations"),
        ({"worksheet": {"ask": ["absmax(M)"]}}, "needs traffic"),
        ({"traffic": {"vehicle": "LM71", "length": 4}}, "leave length out"),
        ({"traffic": {"q": 4, "impact": 0.3}}, "there are none"),
    ],
)
def test_bad_input_is_refused(keys, cause):
    with pytest.raises(gs.ModelError, match=cause):
        gs.Beam(**ROOF | keys)


@pytest.mark.parametrize(
    ("name", "owner", "attribute", "spoilt"),
    [
        ("hl-93", sliding, "_apart", lambda _: lambda lines, train, back: sliding._with_gap(lines, train, back, 0.0)),
        ("hl-93", envelope_peak.PeakSearch, "_closed_in", lambda _: lambda _, crown, *__: crown),
        ("roof-cases", cases, "_times", lambda true: lambda load, factor: true(load, factor**2)),
    ],
)
def test_a_spoiled_construction_fails(monkeypatch, name, owner, attribute, spoilt):
    monkeypatch.setattr(owner, attribute, spoilt(getattr(owner, attribute)))
    assert not gs.check(gs.construct(gs.load(atlas_path(name)))).ok
