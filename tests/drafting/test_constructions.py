"""A user's construction gives the right values, and its check can fail."""

import cmath
import json
import math
from random import Random
from statistics import fmean

import pytest
from legibility import assert_legible

import graphostatik as gs
from graphostatik.board import Figure, Line


def random_triangle(seed):
    """Its circumcentre, incentre, centroid and foot of an altitude, each with what the formulas give."""
    chance = Random(seed)
    size, shift = 10 ** chance.uniform(-4, 6), complex(chance.uniform(-3, 3), chance.uniform(-3, 3))
    turns = [k * math.tau / 3 + chance.uniform(-0.7, 0.7) for k in range(3)]
    za, zb, zc = (size * (shift + cmath.rect(1, turn)) for turn in turns)
    board = gs.Board()
    fig = board.figure("A triangle")
    a, b, c = (fig.point(z.real, z.imag, name) for z, name in zip((za, zb, zc), "ABC", strict=True))
    ab, bc, ca = fig.join(a, b, role="member"), fig.join(b, c, role="member"), fig.join(c, a, role="member")
    board.step("Bisect two sides.")
    bisectors = fig.perpendicular(ab, fig.midpoint(a, b)), fig.perpendicular(bc, fig.midpoint(b, c))
    board.read("R", fig.meet(*bisectors, "M"), a)
    board.step("Mirror C with the compass, and trisect a median.")
    image = za + (zb - za) * ((zc - za) / (zb - za)).conjugate()
    arcs = fig.circle(a, through=c, arc=True), fig.circle(b, through=c, arc=True)
    board.read("2h", c, fig.meet(*arcs, near=(image.real, image.imag)))
    board.read("x", a, fig.divide(a, fig.midpoint(b, c), [2, 1])[0], along="x")
    board.read("y", a, fig.meet(fig.circle(a, radius=size), ca, near=c), along="y")
    return board, {
        "R": size,
        "2h": abs(zc - image),
        "x": ((za + zb + zc) / 3 - za).real,
        "y": (size * (zc - za) / abs(zc - za)).imag,
    }


@pytest.mark.parametrize("seed", range(40))
def test_ruler_and_compass_agree_with_the_formulas(seed):
    board, numbers = random_triangle(seed)
    report = gs.check(board.drawing(), against=numbers)
    report.assert_ok()
    assert [check.name for check in report if check.on_paper] == list(numbers)
    assert not gs.check(board.drawing(), against=numbers | {"R": numbers["R"] * (1 + 1e-7)}).ok


@pytest.mark.parametrize("seed", range(8))
def test_a_random_construction_has_a_legible_plate_at_round_scales(seed):
    board, numbers = random_triangle(seed)
    plate = gs.plate(board.drawing(), paper=("A4", "A3")[seed % 2], against=numbers)
    plate.report.assert_ok()
    assert_legible(plate)
    per_mm = plate.drawing.reading("R").per_mm
    assert round(per_mm / 10 ** math.floor(math.log10(per_mm) + 1e-9), 9) in (1, 1.25, 1.5, 2, 2.5, 4, 5, 7.5)


@pytest.mark.parametrize("seed", range(25))
def test_the_funicular_finds_the_resultant_of_any_forces(seed):
    chance = Random(seed)
    forces = [
        ((chance.uniform(0, 9), chance.uniform(0, 4)), (chance.uniform(-20, 20), chance.uniform(-50, -5)))
        for _ in range(chance.randint(2, 9))
    ]
    board = gs.Board()
    plan, polygon = board.figure("Plan"), board.figure("Polygon", "force")
    funicular = plan.funicular(polygon, forces)
    whole = polygon.join(funicular.stations[0], funicular.stations[-1])
    action = plan.parallel(whole, plan.meet(funicular.sides[0], funicular.sides[-1]))
    board.read("x", plan.point(0, 0), plan.meet(action, plan.horizontal(0)), along="x")
    moment = sum(x * fy - y * fx for (x, y), (fx, fy) in forces)
    gs.check(board.drawing(), against={"x": moment / sum(fy for _, (_, fy) in forces)}).assert_ok()


def test_readings_are_held_against_a_model_in_any_units(reactions):
    board, beam = reactions
    assert gs.check(board.drawing(), against=beam)["M(2)"].computed == pytest.approx(125 / 3)
    loads = [{"P": "20 kN", "x": "2 m"}, {"P": "30 kN", "x": "4.5 m"}]
    gs.check(board.drawing(), against=gs.Beam(spans=[6], loads=loads, units={"force": "kip"})).assert_ok()
    assert not gs.check(board.drawing(), against=gs.Beam(spans=[6], loads=[{"P": 50, "x": 3}])).ok


def test_a_rounded_number_passes_only_with_its_leeway(reactions):
    drawing = reactions[0].drawing()
    assert not gs.check(drawing, against={"R(0)": 20.8}).ok
    report = gs.check(drawing, against={"R(0)": ("20800 N", 0.05)})
    assert report.ok
    assert report.warnings == ["there is nothing to check R(6), M(2) against"]


def test_a_crooked_set_square_fails_even_with_nothing_to_check_against(reactions, monkeypatch):
    def crooked(self, line, through):
        made = Line(through.x, through.y, line.dx - 1e-4 * line.dy, line.dy + 1e-4 * line.dx)
        return self._made("parallel", made, line, through)

    board, beam = reactions
    monkeypatch.setattr(Figure, "parallel", crooked)
    assert not gs.check(board.drawing(), against=beam)["R(0)"].ok
    assert "figure-1: side 1 is not parallel to its ray" in "".join(gs.plate(board.drawing()).report.faults)


@pytest.mark.parametrize("seed", range(12))
def test_a_saved_construction_fails_if_a_line_or_an_arc_is_moved(seed, tmp_path):
    board, numbers = random_triangle(seed % 3)
    (path,) = gs.plate(board.drawing(), against=numbers).save(tmp_path / "own.json")
    assert [check.ok for check in gs.check(path)] == [True] * 4
    assert gs.check(path).ok
    saved, chance = json.loads(path.read_text(encoding="utf-8")), Random(seed)
    lines = [e for e in saved["figures"][0]["elements"] if e["role"] in ("member", "construction", "result")]
    point = chance.choice(chance.choice(lines)["points"])
    point[0], point[1] = point[0] + 0.31, point[1] - 0.47
    path.write_text(json.dumps(saved))
    assert gs.check(path).faults[0].startswith("figure-1: ")


def test_the_pencil_scatters_in_proportion_and_repeats(reactions):
    board, true = reactions[0], reactions[0].drawing()["R(0)"]
    fine, blunt = (
        math.sqrt(fmean((board.drawing(pencil=size, seed=seed)["R(0)"] - true) ** 2 for seed in range(12)))
        for size in (0.05, 0.2)
    )
    assert blunt / fine == pytest.approx(4, rel=0.05)
    assert board.drawing(pencil=0.2, seed=3)["R(0)"] == board.drawing(pencil=0.2, seed=3)["R(0)"]
    assert board.drawing(pencil=1e-9)["R(0)"] == pytest.approx(true, abs=1e-7)


def test_an_unsteady_hand_keeps_to_its_crossing_and_its_tangent():
    board = gs.Board()
    fig = board.figure("A circle")
    centre = fig.point(0, 0)
    circle = fig.circle(centre, radius=1)
    board.read("top", centre, fig.meet(circle, fig.horizontal(1)), along="y")
    board.read("left", centre, fig.meet(circle, fig.horizontal(0), near=(-1e-3, 5)), along="x")
    for seed in range(6):
        drawing = board.drawing(pencil=0.3, seed=seed)
        assert (drawing["top"], drawing["left"]) == pytest.approx((1, -1), abs=0.02)


def test_a_length_that_is_only_plotted_or_laid_off_bears_a_dagger():
    board = gs.Board()
    fig = board.figure("Forces", "force")
    a = fig.point(0, 0)
    b = fig.lay_off(a, 3, 0)
    for name, end in (("laid off", b), ("plotted", fig.point(0, 7)), ("sum", fig.lay_off(b, 0, 4))):
        board.read(name, a, end)
    report = gs.check(board.drawing(), against={"laid off": 3, "plotted": 7, "sum": 5})
    assert [(check.ok, check.on_paper) for check in report] == [(True, False), (True, False), (True, True)]


def test_a_drawing_keeps_what_the_board_held_when_it_was_made(reactions):
    board, _ = reactions
    before = board.drawing()
    board.step("One more.")
    board.figure("Later").point(1, 1)
    assert (len(gs.plate(before).drawing.figures), len(board.drawing().figures)) == (2, 3)


def test_a_line_is_printed_as_far_as_the_points_on_it_reach():
    board = gs.Board()
    fig = board.figure("Lines")
    fig.meet(fig.join((0, 0), (1, 1), role="member"), fig.vertical(3))
    drawn = board.drawing().figures["figure-1"]
    (member,) = (element for element in drawn.elements if element.role == "member")
    assert [part * drawn.x.per_mm for point in member.points for part in point] == pytest.approx([0, 0, 3, 3])


def test_a_built_in_drawing_can_be_held_against_numbers_or_another_model(three_spans):
    drawing = gs.construct(three_spans)
    assert gs.check(drawing, against={"M(7)": (-119.7, 0.05)}).ok
    assert not gs.check(drawing, against={"M(8.5)": 1}).ok
    assert gs.check(drawing, against=three_spans).ok
    assert not gs.check(drawing, against=gs.Beam(spans=[7, 10, 8], loads=[{"q": 1}])).ok
