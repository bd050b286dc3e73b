"""Redundants, ties, elastic arches, yielding supports and loads on a Vierendeel girder's chord."""

import math
from contextlib import suppress

import indeterminate_models as models
import pytest
from atlas import atlas_path
from legibility import assert_legible

import graphostatik as gs
from graphostatik.construct.arch.elastic_weights import Opisometer
from graphostatik.construct.beam.sinkings import Sinkings
from graphostatik.construct.methods.moving_loads.curve import Curve
from graphostatik.construct.vierendeel import chord_forces

ARCH = {"through": [[0, 0], [20, 0]], "ends": "pinned", "axis": {"shape": "parabola", "rise": 4}, "loads": [{"q": 5}]}
PANEL = {
    "nodes": {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]},
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"node": "D", "Fx": 10}],
}
RIM = ["A-B", "B-C", "C-D", "D-A"]


@pytest.mark.parametrize(
    ("make", "count"),
    [
        (models.redundant_truss, 20),
        (models.travelled_redundant_truss, 4),
        (models.riveted_truss, 6),
        (models.yielding_frame, 14),
        (models.tied_frame, 12),
        (models.trussed_beam, 8),
        (models.sprung_beam, 15),
        (models.sprung_bridge, 3),
        (models.elastic_arch, 20),
        (models.directly_loaded_vierendeel, 12),
    ],
)
def test_random_models_agree_with_the_solver(make, count):
    drawn = 0
    for seed in range(count):
        with suppress(gs.ModelError):  # a random support or tie may leave a mechanism
            gs.check(gs.construct(make(seed))).assert_ok()
            drawn += 1
    assert drawn >= 0.7 * count


@pytest.mark.parametrize("make", [models.elastic_arch, models.directly_loaded_vierendeel, models.redundant_truss])
def test_a_random_plate_is_legible(make):
    assert_legible(gs.plate(gs.construct(make(3))))


@pytest.mark.parametrize("k", [0.1, 0.35, 0.5])
def test_a_parabola_has_the_thrust_of_the_closed_forms(k):
    keys = ARCH | {"section": "secant", "loads": [{"P": 1, "x": 20 * k}]}
    assert gs.construct(gs.Arch(**keys))["H"] == pytest.approx(5 / 8 * 5 * (k - 2 * k**3 + k**4), rel=1e-10)
    fixed = gs.construct(gs.Arch(**keys | {"ends": "fixed"}))
    assert fixed["H"] == pytest.approx(15 / 4 * 5 * k**2 * (1 - k) ** 2, rel=1e-10)
    assert fixed["M(0)"] == pytest.approx(-10 * k * (1 - k) ** 2 * (2 - 5 * k), rel=1e-10)


@pytest.mark.parametrize(("ends", "thrust"), [("pinned", 1 / math.pi), ("fixed", (4 - math.pi) / (math.pi**2 - 8))])
def test_a_semicircle_has_the_thrust_of_the_closed_forms(ends, thrust):
    keys = {"ends": ends, "axis": {"shape": "circle", "rise": 10}, "loads": [{"P": 1, "x": 10}]}
    report = gs.check(gs.construct(gs.Arch(**ARCH | keys)), read=["N(0)", "V(0)"])
    report.assert_ok()
    assert [report[name].drawn for name in ("H", "N(0)", "V(0)")] == pytest.approx([thrust, -0.5, -thrust], rel=1e-7)


def test_a_polygonal_arch_agrees_with_the_same_frame():
    axis = [[0, 0], [5, 4], [13, 5], [20, 1]]
    nodes, members = dict(zip("APQB", axis, strict=True)), ["A-P", "P-Q", "Q-B"]
    arch = gs.construct(gs.Arch(through=axis[::3], axis=axis, ends="fixed", loads=[{"q": 5}]))
    loads, supports = [{"member": members, "q": 5}], {"A": "fixed", "B": "fixed"}
    frame = gs.construct(gs.Frame(nodes=nodes, members=members, supports=supports, loads=loads))
    pairs = {"Rx(A)": "Rx(A)", "Ry(B)": "Ry(B)", "M(5)": "M(P-Q, 0)", "V(5+)": "V(P-Q, 0)", "N(5+)": "N(P-Q, 0)"}
    assert [arch[name] for name in pairs] == pytest.approx([frame[name] for name in pairs.values()], rel=1e-8)


def test_a_sloping_tie_takes_the_thrust_and_leaves_the_reactions_upright():
    keys = ARCH | {"through": [[0, 0], [20, 5]]}
    free, tied = gs.construct(gs.Arch(**keys)), gs.construct(gs.Arch(**keys, tie=True))
    assert tied["H"] == pytest.approx(free["H"] * math.hypot(1, 0.25))
    assert [tied[name] for name in ("Rx(A)", "Ry(A)", "Ry(B)")] == pytest.approx([0, 50, 50], abs=1e-9)


def test_an_outline_keeps_the_whole_force_under_a_springings_x():
    points = [[0, 0], [10, 4], [20, 0]]
    drawing = gs.construct(gs.Arch(through=points, axis=points, loads=[{"q": 5}]))
    assert drawing["N(0)"] == drawing["N(A)"] == pytest.approx(-math.hypot(62.5, 50))


def test_an_elastic_arch_marks_what_follows_from_its_sums():
    report = gs.plate(gs.construct(gs.Arch(**ARCH, influence=["H"]))).report
    assert report["max(eta(H))"].on_paper
    assert not report["H"].on_paper


@pytest.mark.parametrize("hinged", [None, "top", "bottom"])
def test_direct_loads_on_parallel_chords_give_the_rigid_frames_values(hinged):
    loads = [{"q": 9, "to": 7}, {"P": 40, "x": 9}]
    report = gs.check(gs.construct(gs.Vierendeel(panels=[3, 4, 5], heights=2, direct=True, hinged=hinged, loads=loads)))
    report.assert_ok()
    assert max(report.theory_errors.values()) < 1e-7


def test_a_direct_line_gives_what_a_load_there_does():
    keys = {"panels": [3, 4, 5], "heights": [2, 3, 3, 2], "direct": True}
    line = gs.construct(gs.Vierendeel(**keys, influence=["M(L2-L3)"]))["eta(M(L2-L3), 4.5)"]
    assert line == pytest.approx(gs.construct(gs.Vierendeel(**keys, loads=[{"P": 1, "x": 4.5}]))["M(L2-L3)"])


def test_a_guided_end_is_half_of_a_beam_twice_as_long():
    half = gs.Beam(length=3, supports=[{"x": 0, "type": "fixed"}, {"x": 3, "type": "guided"}], EI=1e3, loads=[{"q": 4}])
    drawing = gs.construct(half)
    assert [drawing[name] for name in ("M(0)", "M(3)", "w(3)")] == pytest.approx([-12, 6, 4 * 6**4 / 384e3])


@pytest.mark.parametrize(
    ("plate", "owner", "name", "spoil"),
    [
        ("two-hinged-arch", Opisometer, "sum", lambda total: total + 1e-5),
        ("fixed-arch", Curve, "under", lambda share: share * 1.00001),
        ("beam-on-springs", Sinkings, "held", lambda forces: [force + 1e-3 for force in forces]),
        ("vierendeel-loaded-chord", chord_forces, "moment_about_the_upper_chord", lambda moment: moment * 1.0001),
    ],
)
def test_a_spoiled_construction_fails_its_check(monkeypatch, plate, owner, name, spoil):
    true = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given: spoil(true(*given)))
    assert not gs.check(gs.construct(gs.load(atlas_path(plate)))).ok


@pytest.mark.parametrize(
    "model",
    [
        lambda: gs.Arch(**ARCH | {"loads": [{"q": -5}]}, tie=True),
        lambda: gs.Truss(**PANEL, members=[*RIM, "A-C", {"name": "B-D", "tie": True}]),
        lambda: gs.Frame(**PANEL, members=[*RIM, {"name": "B-D", "EA": 1e5, "tie": True}], EI=1e3),
    ],
)
def test_a_tie_in_compression_is_warned_of(model):
    (warning,) = gs.check(gs.construct(model())).warnings
    assert "compression" in warning


def test_a_tie_in_tension_is_not():
    assert not gs.check(gs.construct(gs.Truss(**PANEL, members=[*RIM, {"name": "A-C", "tie": True}, "B-D"]))).warnings


CROSSED = {
    "nodes": {f"{chord}{k}": [k, y] for k in range(42) for chord, y in (("L", 0), ("U", 1))},
    "members": [f"L{k}-U{k}" for k in range(42)]
    + [f"{a}{k}-{b}{k + 1}" for k in range(41) for a in "LU" for b in "LU"],
    "supports": {"L0": "pin", "L41": "roller"},
    "loads": [{"node": "L3", "P": 1}],
}


@pytest.mark.parametrize(
    ("kind", "keys", "cause"),
    [
        (gs.Truss, CROSSED, "41 redundants; 40 is the limit"),
        (gs.Arch, ARCH | {"tie": {"EA": 1e5}}, "tie.EA: needs the rib's EI"),
        (gs.Arch, ARCH | {"tie": 1e5}, "tie: is true, or a table"),
        (gs.Arch, ARCH | {"tie": True, "ends": "fixed"}, "tie: makes B a roller"),
        (gs.Arch, ARCH | {"axis": []}, "ends: needs the rib's axis"),
        (gs.Arch, ARCH | {"axis": {"shape": "circle"}}, "axis.rise: is missing"),
        (gs.Arch, ARCH | {"axis": {"shape": "circle", "rise": 11}}, "the rise may be 10 at most"),
        (gs.Arch, ARCH | {"axis": {"shape": "circle", "rize": 4}}, "axis.rize: unknown key; did you mean 'rise'"),
        (gs.Arch, ARCH | {"axis": [[0, 0], [10, 0], [20, 0]]}, "axis: is straight"),
        (gs.Arch, ARCH | {"axis": [[0, 1], [10, 4], [20, 0]]}, "axis: must start and end"),
        (gs.Arch, ARCH | {"H": 30}, "ends: give three points"),
        (gs.Arch, ARCH | {"influence": ["y(3)"]}, "no effect with an influence line"),
        (gs.Beam, {"spans": [4], "EI": 1, "supports": [{"x": 4, "spring": 0}]}, "spring: must be greater than 0"),
        (gs.Frame, PANEL | {"members": [*RIM, {"name": "B-D", "EA": 1e5, "tie": True}]}, "EI"),
        (gs.Vierendeel, {"panels": [3], "heights": 2, "direct": True, "loads": [{"M": 1, "x": 1}]}, "a couple cannot"),
    ],
)
def test_bad_input_is_refused_by_name(kind, keys, cause):
    with pytest.raises(gs.ModelError, match=cause):
        gs.construct(kind(**keys))


@pytest.mark.parametrize("seed", range(10))
def test_a_braced_frame_agrees_with_the_numbers_in_every_member(seed):
    frame = models.braced_frame(seed)
    names = [f"{effect}({member.name}, 1)" for member in frame.members for effect in "MN"]
    assert gs.check(gs.construct(frame), read=names).ok
