"""Each slip on the board is refused with its step and its cause."""

import math
from types import SimpleNamespace

import pytest

import graphostatik as gs


@pytest.fixture
def at():
    board = gs.Board()
    fig, other = board.figure("Plan"), board.figure("Polygon", "force")
    board.step("Begin.")
    a, b, far = fig.point(0, 0, "A"), fig.point(4, 0, "B"), other.point(1, 1, "F")
    board.read("d", a, b)
    board.step("Go wrong.")
    circle, axis = fig.circle(a, radius=1), fig.horizontal(0)
    return SimpleNamespace(board=board, fig=fig, other=other, a=a, b=b, far=far, circle=circle, axis=axis)


SLIPS = [
    (lambda at: at.fig.meet(at.axis, at.fig.horizontal(5)), "are parallel"),
    (lambda at: at.fig.meet(at.fig.join((0, 0), (0.1, 0.3)), at.fig.join((1, 0), (1.7, 2.1))), "are parallel"),
    (lambda at: at.fig.meet(at.axis, at.axis), "are parallel"),
    (lambda at: at.fig.meet(at.circle, at.fig.horizontal(5), near=at.a), "the circle misses"),
    (lambda at: at.fig.meet(at.circle, at.fig.circle(at.b, radius=1), near=at.a), "the circle misses"),
    (lambda at: at.fig.meet(at.circle, at.fig.circle(at.a, radius=2)), "the same centre"),
    (lambda at: at.fig.meet(at.circle, at.axis), r"meet twice, at \(-1, 0\) and \(1, 0\); say which with near"),
    (lambda at: at.fig.meet(at.circle, at.axis, near=(0, 9)), "equally far"),
    (lambda at: at.fig.meet(at.a, at.axis), "a line or a circle is needed, not the point A"),
    (lambda at: at.other.meet(at.axis, at.other.vertical(0)), "belongs to another figure, 'Plan'"),
    (lambda at: at.fig.join(at.a, at.far), "the point F .* belongs to another figure, 'Polygon'"),
    (lambda at: at.fig.parallel(at.axis, through=at.far), "belongs to another figure"),
    (lambda at: at.fig.join(at.a, gs.Board().figure("Elsewhere").point(1, 1)), "belongs to another board"),
    (lambda at: at.fig.join(at.a, (0, 0)), "coincide"),
    (lambda at: at.fig.join(at.a, 5), "a point or a pair"),
    (lambda at: at.fig.parallel(at.circle, at.a), "a line is needed"),
    (lambda at: at.fig.point(math.nan, 0), "nan"),
    (lambda at: at.fig.point(0, math.inf), "out of range"),
    (lambda at: at.fig.point("3 kN", 0), "wrong dimension"),
    (lambda at: at.fig.point(None, 1j), "a number is needed"),
    (lambda at: at.fig.point(0, 0, ["A"]), "must be a text"),
    (lambda at: at.fig.point(0, 0, role="closing"), "did you mean 'closing-"),
    (lambda at: at.fig.circle(at.a), "either its radius or a point"),
    (lambda at: at.fig.circle(at.a, radius=-1), "must be positive"),
    (lambda at: at.fig.circle(at.a, through=at.a), "through its centre"),
    (lambda at: at.fig.divide(at.a, at.b, 1), "parts must be"),
    (lambda at: at.other.carry(at.a, at.b, at.far), "other units"),
    (lambda at: at.fig.hatch([at.a, at.b]), "three or more corners"),
    (lambda at: at.fig.support(at.a, "hinge"), "is not a support"),
    (lambda at: at.fig.load(at.a, q=3), "q with to"),
    (lambda at: at.fig.funicular(at.other, []), "forces must be a list"),
    (lambda at: at.fig.funicular(at.other, [(1, 0)]), "a force of 0"),
    (lambda at: at.fig.funicular(at.other, [(1, 5), (2, 5)], pole=(0, 9)), "parallel"),
    (lambda at: at.board.figure("More", "strength"), "is not a quantity"),
    (lambda at: at.board.read("d", at.b, at.a), "'d' is used twice, first in step 1"),
    (lambda at: at.board.read("e", at.a, at.far), "belongs to another figure"),
    (lambda at: at.board.read("e", at.axis, None), "between two points"),
    (lambda at: at.board.read("e", at.a, at.b, along="z"), "is not a direction"),
    (lambda at: at.board.read("", at.a, at.b), "is empty"),
]


@pytest.mark.parametrize(("slip", "cause"), SLIPS)
def test_a_slip_names_its_step_and_its_cause(at, slip, cause):
    with pytest.raises(gs.ModelError, match=r"^step 2 \(Go wrong\.\): .*" + cause):
        slip(at)
    gs.check(at.board.drawing(), against={"d": 4}).assert_ok()


def test_a_refused_call_leaves_no_line_behind(at):
    before = {key: len(fig.elements) for key, fig in at.board.drawing().figures.items()}
    for slip in (lambda: at.fig.funicular(at.other, [(1, 5), (2, 5)], pole=(0, 9)), lambda: at.fig.join((90, 9), 5)):
        with pytest.raises(gs.ModelError):
            slip()
    drawing = at.board.drawing()
    assert {key: len(fig.elements) for key, fig in drawing.figures.items()} == before


@pytest.mark.parametrize(
    ("against", "cause"),
    [
        (None, "nothing to check against"),
        ({}, "nothing to check against"),
        ({"D": 4}, "no such reading; did you mean 'd'"),
        ({"d": "four"}, "against: d: 'four' is not a number"),
        ({"d": math.nan}, "nan"),
        (4, "must be a model or a dict"),
        (gs.Beam(spans=[4]), "step 1: d: is not known to the model"),
    ],
)
def test_a_check_needs_something_that_fits_to_check_against(at, against, cause):
    with pytest.raises(gs.ModelError, match=cause):
        gs.check(at.board.drawing(), against=against)


def test_a_length_cannot_pass_for_a_models_moment(at):
    board = gs.Board()
    fig = board.figure("Plan")
    board.read("M(2)", fig.point(0, 0), fig.point(0, 1))
    with pytest.raises(gs.ModelError, match="is read in m, but the model has it in kN·m"):
        gs.check(board.drawing(), against=gs.Beam(spans=[4], loads=[{"P": 1, "x": 2}]))


@pytest.mark.parametrize(
    ("slip", "cause"),
    [
        (lambda at: gs.Board().drawing(), "has no figure"),
        (lambda at: at.board.figure("Blank") and at.board.drawing(), "'Blank' has no point"),
        (lambda at: gs.Board(units={"length": "yard"}), "units.length"),
        (lambda at: at.board.drawing(pencil=9), "pencil: must be between"),
        (lambda at: at.board.drawing()["e"], "no such reading"),
        (lambda at: gs.plate(at.board), "a drawing is needed, not a Board"),
        (lambda at: gs.construct(at.board.drawing().model), "no model to construct"),
    ],
)
def test_what_cannot_be_drawn_is_refused(at, slip, cause):
    with pytest.raises(gs.ModelError, match=cause):
        slip(at)
