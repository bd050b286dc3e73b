"""What a reader would trip on: colours, signs, legends and numbers that a step needs."""

import math
import re
from pathlib import Path

import pytest
from atlas import atlas_path
from indeterminate_models import yielding_frame
from legibility import assert_legible, checked, words_on
from random_models import random_frame

import graphostatik as gs
from graphostatik.board import Role, Shape
from graphostatik.board.claims import OnDiagram
from graphostatik.construct.drawing import board_of
from graphostatik.model.names.frame import LaidOutMoments, Restrained

CASES = Path(__file__).parents[1] / "cases"
SHED = {
    "EI": 12000,
    "nodes": {"A": [0, 0], "B": [0.8, 5.5], "C": [7.3, 3.9], "D": [7.3, 1.2], "E": [9.4, 3.4]},
    "members": ["A-B", "B-C", "C-D", "C-E"],
    "supports": {"A": "fixed", "D": "pin"},
    "loads": [{"member": "B-C", "q": 7}, {"node": "E", "P": 9}, {"member": "A-B", "qx": 2.5}],
}
BOX = {
    "nodes": {"A": [0, 0], "B": [0, 7], "C": [5, 7], "D": [5, 0]},
    "members": ["A-B", "B-C", "C-D", "D-A"],
    "supports": {"A": "pin", "D": "roller"},
    "loads": [{"node": "B", "Fx": 30}],
}
TRIANGLE = {
    "nodes": {"A": [0, 0], "B": [5, 0], "C": [2, 2]},
    "members": ["A-B", "B-C", "A-C"],
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"node": "C", "P": 12}],
}


def shaded_signs(fig, bar):
    """Of a member's areas that a reader can see, in their order along it."""
    signs = []
    for area in (own for own in fig.elements if own.shape is Shape.AREA):
        (diagram,) = (claim.diagram for claim in area.claims if isinstance(claim, OnDiagram))
        is_final = not isinstance(diagram, LaidOutMoments) or diagram.state is Restrained.FREE
        if diagram.bar == bar and is_final and signs[-1:] != [area.sign]:
            signs.append(area.sign)
    return signs


@pytest.mark.parametrize("frame", [SHED, BOX], ids=["shed", "box"])
def test_a_moment_has_one_colour_laid_out_and_on_the_frame(frame):
    figures = checked(gs.Frame(**frame)).drawing.figures
    for bar in range(3 if frame is SHED else 4):
        assert shaded_signs(figures["swayed"], bar) == shaded_signs(figures["frame-moments"], bar) != []


def test_a_member_that_must_lie_upside_down_is_named():
    assert "Laid out upside down: D–A." in words_on(checked(gs.Frame(**BOX)))
    assert "upside down" not in words_on(checked(gs.Frame(**SHED)))


@pytest.mark.parametrize("seed", range(8))
def test_most_of_a_frame_is_laid_out_the_right_way_up(seed):
    net = random_frame(seed).net
    assert sum(net.underside(bar) * bar.length for bar in net.bars if not bar.is_tie) >= 0


def test_an_axial_force_keeps_its_name_when_its_member_is_laid_out_backward():
    drawing = gs.construct(gs.Frame(**SHED))
    assert "C-D" in [bar.name for bar in drawing.model.net.bars]
    assert [name for name in drawing.names if name.startswith(("N(D-C", "N(C-D"))] == ["N(D-C)"]


def test_an_arms_couple_stands_on_the_sheet_that_uses_it():
    assert "clockwise on its joint, M(C–E) = 18.9 kN·m" in words_on(checked(gs.Frame(**SHED)))


def test_a_pole_distance_that_is_not_round_keeps_four_figures():
    beam = gs.Beam(spans=[15], loads=[{"q": 1}], plate={"scales": {"length": 75, "moment": 2.5}})
    assert "H = 3.333 kN" in words_on(checked(beam))


def test_a_diagram_that_is_nil_says_so():
    assert "Shear (0 throughout)" in words_on(checked(gs.Beam(spans=[6], loads=[{"P": 14, "x": 0}])))


def test_rings_are_explained_only_where_a_bar_has_one():
    assert "ring" not in words_on(checked(gs.Truss(**TRIANGLE)))
    assert "A bar with a ring on it has no force." in words_on(checked(gs.load(atlas_path("camelback"))))


def test_the_cremona_diagram_gives_the_reactions_their_sizes():
    words = words_on(checked(gs.Truss(**TRIANGLE)))
    assert "R(A) = 7.2 kN" in words
    assert "R(B) = 4.8 kN" in words


@pytest.mark.parametrize("load", [{"P": 9}, {"P": -9}, {"F": 9, "angle": 290}, {"F": 9, "angle": 110}])
def test_the_pole_keeps_to_the_side_that_the_bars_leave_free(load):
    pratt = {"type": "pratt", "span": 24, "height": 4, "panels": 6}
    truss = gs.Truss(form=pratt, loads=[{"node": ["U1", "U2", "U3", "U4"], **load}])
    elements = checked(truss).drawing.figures["cremona"].elements
    (pole,) = (own.points[0] for own in elements if own.role is Role.RAY and own.shape is Shape.RING)
    points = [own.points[0].x for own in elements if own.role is Role.SPACE]
    assert not min(points) < pole.x < max(points)


def test_members_that_are_alike_share_an_entry_of_the_legend():
    assert "n(A–B, B–C, C–D) = 0.1" in words_on(checked(gs.load(atlas_path("herzka-three-spans"))))


def test_a_rafters_roller_stands_under_it():
    nodes, supports = {"A": [0, 0], "B": [4, 3]}, {"A": "pin", "B": "roller"}
    rafter = gs.Frame(nodes=nodes, members=["A-B"], supports=supports, loads=[{"member": "A-B", "q": 10}])
    (roller,) = (own for own in gs.construct(rafter).figures["frame"].elements if own.shape is Shape.ROLLER)
    assert roller.across[1] == -1


def test_a_tall_girders_sheets_do_not_repeat_their_steps():
    plate = checked(gs.load(CASES / "vierendeel" / "square-panels.toml"))
    sheets = [words_on(plate, number) for number in range(len(plate._pages))]
    assert len(sheets) > 2
    assert sum("Cut through the posts" in words for words in sheets) == 1


def test_a_legend_of_long_entries_is_not_cut_short_on_narrow_paper():
    plate = gs.plate(gs.construct(gs.load(atlas_path("haunched"))), paper="A4", portrait=True)
    assert words_on(plate).count("haunch,") == 4


def test_the_holding_force_can_be_worked_out_from_the_printed_turns():
    text = words_on(checked(gs.Frame(**SHED)), 1)
    for turn in ("ψ(A–B) = +0.1755", "ψ(B–C) = −0.02160", "ψ(C–D) = +0.3704"):
        assert turn in text


def test_each_mechanism_of_a_masonry_arch_is_cited_by_its_own_step():
    text = words_on(checked(gs.load(atlas_path("stone-arch"))), 1)
    assert "its hinge (Fig. 6)" in text and "its hinge (Fig. 11)" in text


def test_the_two_forces_at_a_cables_kink_bear_their_names():
    text = words_on(checked(gs.load(atlas_path("cable"))))
    assert "N(35−) = +104.4" in text and "N(35+) = +113.8" in text


def test_a_dagger_in_a_figure_has_its_footnote():
    plate = checked(gs.load(atlas_path("k-truss")))
    sheets = [words_on(plate, number) for number in range(len(plate._pages))]
    assert any("Δs†" in words for words in sheets)
    assert all("† Worked out" in words for words in sheets if "†" in words)


def test_a_narrow_figures_scale_and_exaggeration_keep_off_it():
    post = gs.Frame(
        EI=90000,
        nodes={"A": [0, 0], "B": [0, 4]},
        members=["A-B"],
        supports={"A": "fixed", "B": {"type": "roller", "roller": 90}},
        loads=[{"member": "A-B", "M": -19, "x": 2.16}, {"node": "A", "P": 40}],
    )
    assert_legible(checked(post))


def test_a_step_that_comes_twice_on_a_sheet_is_told_once():
    words = words_on(gs.plate(gs.construct(gs.load(atlas_path("tied-arch"))), paper="A4", portrait=True))
    assert words.count("At a load divide") == 1 and "As in step 4." in words


def test_a_heavy_load_case_of_a_vierendeel_girder_has_a_scale_of_its_own():
    loads = [{"case": "light", "P": 2, "x": 4}, {"case": "heavy", "P": 300, "x": 8}]
    plate = checked(gs.Vierendeel(panels=[4] * 3, heights=[3], loads=loads))
    assert_legible(plate)
    diagrams = [fig for fig in plate._composer.board.figures.values() if fig.name.startswith("chord-moments")]
    assert len(diagrams) == 3
    assert all(2 < max(math.dist(*ends) for ends in fig.ordinates) < 15 for fig in diagrams)


def test_a_very_small_share_of_a_trial_sway_keeps_to_its_column():
    plate = gs.plate(gs.construct(yielding_frame(9301)), paper="A4", portrait=True)
    assert "42.880·10" in words_on(plate, 1)
    assert_legible(plate)


BRACED = {
    "EI": 30000,
    "nodes": {"A": [0, 0], "B": [0, 4], "C": [7, 4], "D": [7, 0]},
    "members": ["A-B", "B-C", "C-D", {"name": "A-C", "EA": 50000}],
    "hinges": ["A-C", "C-A"],
    "supports": {"A": "fixed", "D": "fixed"},
    "loads": [{"node": "B", "Fx": 40}],
}


def printed(words, symbol):
    return float(re.search(rf"{re.escape(symbol)} = ([+−]?[\d.]+)", words)[1].replace("−", "-"))


def test_a_braced_frames_holding_force_follows_from_what_is_printed():
    words = words_on(checked(gs.Frame(**BRACED)))
    size, turn, stretch = printed(words, " u") / 1000, printed(words, "ψ(A–B, C–D)"), printed(words, "Δs(C–A)")
    assert (turn, stretch, printed(words, "; W")) == pytest.approx((1 / 4, 7 / math.hypot(7, 4), 40), abs=1e-4)
    assert size * turn / (4 / 6 / 30000) == pytest.approx(printed(words, "uψ/β(A–B)"), abs=0.1)
    assert all(moment in words for moment in ("+25.3", "−40.0"))
    holding = 2 * turn * (25.3 + 40.0) + 50000 * size * stretch**2 / math.hypot(7, 4) - 40
    assert holding == pytest.approx(printed(words, "F1"), abs=0.1)


@pytest.mark.parametrize(("brace_load", "laid_out"), [([], 3), ([{"member": "A-C", "q": 2}], 4)])
def test_a_brace_is_laid_out_only_if_a_load_bends_it(brace_load, laid_out):
    plate = checked(gs.Frame(**BRACED | {"loads": BRACED["loads"] + brace_load}))
    members = [own for own in plate._composer.board.figures["member-points"].elements if own.role is Role.MEMBER]
    assert len(members) == laid_out
    assert ("not laid out: C–A" in words_on(plate)) == (laid_out == 3)
    assert_legible(plate)


@pytest.mark.parametrize("symbol", ["W", "Δs", "u"])
def test_a_wrong_number_of_a_sway_fails_the_check(symbol):
    drawing = gs.construct(gs.Frame(**BRACED))
    assert gs.check(drawing).ok
    figures = board_of(drawing).figures
    legend, facts = figures["sway-shapes"].legend, figures["sway"].facts

    def spoiled(label):
        return label._replace(value=1.05 * label.value) if label.symbol.partition("(")[0] == symbol else label

    legend[:] = [(x, spoiled(label)) for x, label in legend]
    facts.update({key: spoiled(label) for key, label in facts.items()})
    assert not gs.check(drawing).ok


def test_a_unit_moment_has_figures_enough_to_work_with():
    slope = 1.2 / math.hypot(4, 1.2)
    assert f" {4 * slope:.3f} " in words_on(checked(gs.load(atlas_path("trussed-beam"))))
