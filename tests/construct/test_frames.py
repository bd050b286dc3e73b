import pytest
from atlas import atlas_path
from first_course_models import random_frame_with_arms
from legibility import assert_legible
from random_models import random_arch, random_frame, random_hinged_frame, random_rigid_truss

import graphostatik as gs
from graphostatik.compute.rigid_truss import manderla
from graphostatik.construct.arch.thrust_line import ThrustLine
from graphostatik.construct.methods.rigid_joints.joints import Joints
from graphostatik.plate.ink.marks import Text

MAKERS = (random_frame, random_hinged_frame, random_arch, random_rigid_truss)
PORTAL = {
    "nodes": {"A": [0, 0], "B": [0, 4], "C": [8, 4], "D": [8, 0]},
    "members": ["A-B", "B-C", "D-C"],
    "supports": {"A": "pin", "D": "pin"},
    "loads": [{"member": "B-C", "q": 12}],
}
ARCH = {"through": [[0, 0], [10, 5], [20, 0]], "loads": [{"q": 8}]}
RIVETED = {
    "form": {"type": "pratt", "span": 16, "height": 4, "panels": 4},
    "loads": [{"node": "lower", "P": 90}],
    "joints": "rigid",
    "EA": 1e6,
    "EI": 8000,
}


def report(kind, usual, **keys):
    return gs.check(gs.construct(kind(**usual | keys)))


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("make", MAKERS)
def test_random_models_agree_with_the_solver(make, seed):
    gs.check(gs.construct(make(seed))).assert_ok()


@pytest.mark.parametrize("make", MAKERS)
def test_a_random_plate_is_legible(make):
    assert_legible(gs.plate(gs.construct(make(5)), lang="de"))


def test_a_reaction_above_the_frame_keeps_clear_of_the_caption():
    assert_legible(gs.plate(gs.construct(random_frame_with_arms(36)), lang="de"))


def test_a_frame_without_moments_states_no_scale_of_moments():
    post = {"nodes": {"A": [0, 0], "B": [0, 4]}, "members": ["A-B"], "supports": {"A": "fixed", "B": "pin"}}
    for loads, has_scale in (([{"node": "B", "P": 20}], False), ([{"member": "A-B", "qx": 2}], True)):
        pages = gs.plate(gs.construct(gs.Frame(**post, loads=loads)))._pages
        lines = [
            "".join(run.text for run in mark.runs) for page in pages for _, mark in page.marks if isinstance(mark, Text)
        ]
        assert any("cm" in line and "kN·m" in line for line in lines) == has_scale


def test_an_influence_ordinate_is_the_moment_under_a_unit_load():
    loaded = report(gs.Frame, PORTAL, loads=[{"member": "C-B", "P": 1, "x": 5}])
    assert loaded["eta(M(B-C), 3)"].drawn == pytest.approx(loaded["M(B-C)"].drawn, rel=1e-9)


@pytest.mark.parametrize("section", ["M(B-C, 2)", "M(C-B, 2)", "M(A-B, 3)"])
def test_so_is_that_of_a_section_inside_a_member(section):
    loaded = report(gs.Frame, PORTAL, loads=[{"member": "C-B", "P": 1, "x": 5}])
    assert loaded[f"eta({section}, 3)"].drawn == pytest.approx(loaded[section].drawn, rel=1e-9)


@pytest.mark.parametrize(
    "load", [{"member": "A-B", "qx": [12, 0], "to": 3}, {"member": "B-A", "qx": [0, 12], "from": 1}]
)
def test_earth_pressure_acts_at_a_third_of_its_height(load):
    found = report(gs.Frame, PORTAL, supports={"A": "fixed"}, loads=[load])
    found.assert_ok()
    assert (found["Rx(A)"].drawn, found["M(A-B)"].drawn) == pytest.approx((-18, 18))


def test_a_force_may_be_given_by_its_angle_and_on_several_nodes():
    found = report(gs.Frame, PORTAL, loads=[{"node": ["B", "C"], "F": 10, "angle": 330}])
    assert found["Ry(A)"].drawn + found["Ry(D)"].drawn == pytest.approx(10)


def test_without_its_haunches_a_frame_is_the_plain_one():
    haunched = report(gs.Frame, PORTAL, members=["A-B", {"name": "B-C", "haunch": {"n": 0.2, "at": "both"}}, "D-C"])
    assert haunched["plain(M(B-C))"].drawn == pytest.approx(12 * 8**2 / (4 * (2 * 0.5 + 3)))
    assert haunched["plain(plain(M(B-C)))"].computed == haunched["plain(M(B-C))"].computed
    assert haunched["M(B-C)"].drawn == pytest.approx(96 * 0.56 * 8 / (8 * 11 / 15 + 8 / 3))


def test_a_three_hinged_portal_has_the_thrust_of_statics():
    crowned = {"nodes": PORTAL["nodes"] | {"G": [4, 4]}, "members": ["A-B", "B-G", "G-C", "D-C"], "hinges": ["G"]}
    found = report(gs.Frame, PORTAL | crowned, loads=[{"member": "B-G", "q": 12}])
    found.assert_ok()
    assert (found["Rx(A)"].drawn, found["M(G-B)"].drawn) == pytest.approx((12 * 8**2 / 16 / 4, 0))


def test_a_hinge_at_one_end_of_a_member_frees_that_end_alone():
    found = report(gs.Frame, PORTAL, hinges=["C-B"], loads=[{"node": "B", "Fx": 10}])
    assert [found[name].drawn for name in ("M(B-A)", "M(C-B)", "Rx(D)")] == pytest.approx([40, 0, 0], abs=1e-9)


def test_a_parabola_carries_an_even_load_without_bending():
    found = report(gs.Arch, ARCH, axis=[[0, 0], [5, 3.75], [10, 5], [20, 0]])
    assert (found["H"].drawn, found["M(5)"].drawn) == pytest.approx((80, 0), abs=1e-9)


# Engesser 1893, p. 128, after W. Ritter: u², then m₁ and m₂ in tension and in compression.
@pytest.mark.parametrize(
    "row",
    [
        (0, 1, 1, 1, 1),
        (0.1, 0.993, 0.988, 1.007, 1.012),
        (0.5, 0.969, 0.945, 1.035, 1.061),
        (1, 0.939, 0.895, 1.074, 1.130),
        (2, 0.888, 0.807, 1.165, 1.295),
        (3, 0.844, 0.735, 1.282, 1.510),
    ],
)
def test_manderlas_factors_are_those_of_the_printed_table(row):
    assert (*manderla(row[0]), *manderla(-row[0])) == pytest.approx(row[1:], abs=0.0011)


def test_second_order_changes_only_the_exact_moment_and_a_slender_strut_is_warned_of():
    first, second = (report(gs.Truss, RIVETED, EI=800, second_order=order) for order in (False, True))
    assert first["M(L0-U1)"].drawn == second["M(L0-U1)"].drawn
    assert first["M(L0-U1)"].exact != pytest.approx(second["M(L0-U1)"].exact, rel=0.02)
    assert "L0-U1" in second.warnings[0]
    assert not report(gs.Truss, RIVETED).warnings


def test_a_moment_carried_wrongly_fails_the_check(monkeypatch):
    true = Joints._own
    monkeypatch.setattr(Joints, "_own", lambda *given: (found := true(*given))._replace(y=found.y * 1.00001))
    assert not report(gs.Frame, PORTAL, supports={"A": "fixed", "D": "fixed"})["M(A-B)"].ok
    assert not report(gs.Truss, RIVETED, method="chord")["M(L0-L1)"].ok


def test_a_wrong_spring_at_a_joint_fails_the_fixed_points_check(monkeypatch):
    assert report(gs.Frame, PORTAL)["J(B-C)"].drawn == pytest.approx(8 * (8 / 6) / (8 / 3 + 8 / 6 + 4 / 3))
    true = Joints.give
    monkeypatch.setattr(Joints, "give", lambda *given: true(*given) * 1.00001)
    assert not report(gs.Frame, PORTAL)["J(B-C)"].ok


def test_the_polygon_of_two_holding_forces_shows_the_shares_that_give_the_moments():
    hall = gs.load(atlas_path("three-hinged-frame"))
    drawing = gs.construct(
        gs.Frame(**hall.model_dump(exclude={"hinges", "expect"}, by_alias=True, exclude_defaults=True))
    )
    shares = [e.label.value for e in drawing.figures["holding-polygon"].elements if e.role == "closing-line"]

    def at_the_eaves(key):
        fig = drawing.figures[key]
        return next(e.points[1].y for e in fig.elements if e.role == "closing-line") * fig.y.per_mm

    added = at_the_eaves("held") + shares[0] * at_the_eaves("sway") + shares[1] * at_the_eaves("sway-2")
    assert added == pytest.approx(drawing["M(B-A)"])


def test_a_misplaced_pole_fails_the_check(monkeypatch):
    true = ThrustLine._true_pole
    monkeypatch.setattr(ThrustLine, "_true_pole", lambda *given: (pole := true(*given))._replace(x=pole.x + 1e-5))
    assert not report(gs.Arch, ARCH)["y(5)"].ok


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        (gs.Frame, PORTAL | {"supports": {"A": "roller", "D": "roller"}}, "unstable: it can slide"),
        (gs.Frame, PORTAL | {"supports": {"A": "pin"}}, "unstable: it can turn"),
        (gs.Frame, PORTAL | {"loads": [{"member": "A-B", "P": 1, "x": 5}]}, "off the member"),
        (gs.Frame, PORTAL | {"loads": [{"member": "A-B", "q": 1}]}, "q is per horizontal length"),
        (gs.Frame, PORTAL | {"loads": [{"member": "B-C", "q": 1, "from": 5, "to": 2}]}, "must lie beyond from"),
        (gs.Frame, PORTAL | {"loads": [{"member": "B-C", "q": [1, -1]}]}, "may not change sign"),
        (gs.Frame, PORTAL | {"loads": [{"node": "B", "F": 1}]}, "F and angle go together"),
        (gs.Frame, PORTAL | {"hinges": ["B", "C-D"]}, "mechanism: B, C can move"),
        (gs.Frame, PORTAL | {"hinges": ["A-C"]}, r"hinges\[1\]: there is no member A-C"),
        (gs.Frame, PORTAL | {"hinges": ["B"], "loads": [{"node": "B", "M": 5}]}, "a couple stands on the hinge B"),
        (gs.Arch, ARCH | {"through": [[0, 0], [10, 1], [20, 2]]}, "lie in one line"),
        (gs.Arch, ARCH | {"loads": [{"P": 5, "x": 5}, {"P": -5, "x": 15}]}, "thrust is next to nothing"),
        (gs.Truss, RIVETED | {"EI": None}, "rigid joints need EA and EI"),
    ],
)
def test_bad_input_is_refused(kind, keys, message):
    with pytest.raises(gs.ModelError, match=message):
        report(kind, keys)


def test_an_axial_stiffness_changes_nothing_and_is_warned_of():
    found = report(gs.Frame, PORTAL, EA=1e5)
    assert found["M(B-C)"].drawn == report(gs.Frame, PORTAL)["M(B-C)"].drawn
    assert "EA is not used" in found.warnings[0]
