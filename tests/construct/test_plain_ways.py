"""Where a construction has a free choice, it takes the one that a teacher would."""

import math
from itertools import pairwise
from random import Random

import pytest
from legibility import checked, words_on

import graphostatik as gs
from graphostatik.board import Role, Shape
from graphostatik.board.geometry import line_through, sine
from graphostatik.construct.drawing import board_of
from graphostatik.construct.methods.plane_forces.funicular import PlaneFunicular

BUILT_IN = [{"x": 0, "type": "fixed"}, {"x": 9, "type": "fixed"}]


def figures(plate):
    return board_of(plate.drawing).figures


def gable(seed):
    """With an arm at the left eaves, and a short stiff post on the right."""
    random = Random(seed)
    eaves, span = round(random.uniform(4, 6), 1), round(random.uniform(8, 12), 1)
    ridge = [round(random.uniform(0.3, 0.6) * span, 1), eaves + 2.2]
    foot = round(random.uniform(0, 2), 1)
    return gs.Frame(
        nodes={"A": [0, 0], "B": [0, eaves], "C": ridge, "D": [span, 4], "E": [span, foot], "F": [-1.8, eaves]},
        members=["A-B", "B-C", "C-D", "D-E", "F-B"],
        supports={"A": random.choice(["pin", "fixed"]), "E": "fixed"},
        loads=[{"member": "C-D", "q": 6}, {"member": "A-B", "qx": 3}, {"node": "F", "P": 12}],
    )


def pratt(level_at, level, panels=6):
    nodes = {f"L{k}": [4 * k, 0] for k in range(panels + 1)} | {f"U{k}": [4 * k, 4] for k in range(1, panels)}
    members = [f"L{k}-L{k + 1}" for k in range(panels)] + [f"U{k}-U{k + 1}" for k in range(1, panels - 1)]
    members += [f"L{k}-U{k}" for k in range(1, panels)] + ["L0-U1", f"U{panels - 1}-L{panels}"]
    members += [f"U{k}-L{k + 1}" if 2 * k < panels else f"L{k}-U{k + 1}" for k in range(1, panels - 1)]
    loads = [{"node": f"L{k}", "P": 60} for k in range(1, panels)] + [{"node": f"U{level_at}", "Fx": level}]
    return gs.Truss(nodes=nodes, members=members, supports={"L0": "pin", f"L{panels}": "roller"}, loads=loads)


def test_an_arm_does_not_part_the_members_that_are_laid_end_to_end():
    assert [bar.nodes for bar in gable(0).net.bars[:4]] == list(pairwise(range(5)))


@pytest.mark.parametrize("seed", range(6))
def test_the_trials_of_two_sways_cut_well(seed):
    drawing = gs.construct(gable(seed))
    gs.check(drawing).assert_ok()
    trials = [own for own in board_of(drawing).figures["holding-polygon"].elements if own.role is Role.REACTION]
    assert abs(sine(*(line_through(*own.points) for own in trials))) > 0.5


def test_two_holding_forces_are_printed_for_each_state():
    legend = board_of(gs.construct(gable(0))).figures["holding-polygon"].legend
    assert len({label.symbol for _, label in legend if label.claim}) == 6


@pytest.mark.parametrize("hinge", [2, 4.5, 6.5])
def test_the_closing_line_misses_a_hinged_spans_pivots_as_its_step_says(hinge):
    plate = checked(gs.Beam(length=9, supports=BUILT_IN, hinges=[hinge], loads=[{"q": 5}, {"P": 20, "x": 5}]))
    lines = [own for own in figures(plate)["pivots"].elements if own.shape is Shape.LINE]
    left, right = (
        next(math.dist(*own.points) for own in lines if own.role is role) for role in (Role.FROM_LEFT, Role.FROM_RIGHT)
    )
    assert left / right == pytest.approx((9 - hinge) / hinge)
    assert "misses the pivots" in words_on(plate) and "for T on s" not in words_on(plate)


@pytest.mark.parametrize("seed", range(6))
def test_a_level_load_among_upright_ones_does_not_make_the_funicular_double_back(seed):
    random = Random(seed)
    drawing = gs.construct(pratt(random.randint(1, 5), random.choice([-1, 1]) * random.randint(5, 25)))
    gs.check(drawing).assert_ok()
    sides = [own for own in board_of(drawing).figures["truss"].elements if own.partner.startswith("ray-")]
    assert len(sides) == 6
    assert all(own.points[0].x < own.points[1].x for own in sides[1:-1])


def test_a_misplaced_line_of_two_loads_taken_together_fails_the_check(monkeypatch):
    true = PlaneFunicular._line_of_action

    def misplaced(self, force, ends):
        line = true(self, force, ends)
        return line._replace(x=line.x + 1e-3) if force.parts else line

    monkeypatch.setattr(PlaneFunicular, "_line_of_action", misplaced)
    assert not gs.check(gs.construct(pratt(1, 25)))["Ry(L6)"].ok


def test_an_outer_force_stands_aside_from_a_bars_force_on_the_same_line():
    truss = gs.Truss(
        nodes={"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]},
        members=["A-B", "B-C", "C-D", "D-A", "A-C"],
        supports={"A": "pin", "B": "roller"},
        loads=[{"node": "D", "Fx": 10}],
    )
    (load,) = (
        own for own in figures(checked(truss))["cremona"].elements if own.shape is Shape.ARROW and own.partner == "P"
    )
    assert load.aside


def test_an_axial_force_that_stays_the_same_past_a_load_is_printed_once():
    frame = gs.Frame(
        nodes={"A": [0, 0], "B": [0, 4], "C": [7, 4], "D": [7, 0]},
        members=["A-B", "B-C", "C-D"],
        supports={"A": "pin", "D": "pin"},
        loads=[{"member": "B-C", "P": 50, "x": 2}],
    )
    plate = checked(frame)
    printed = [
        mark
        for page in plate._pages
        for tag, mark in page.marks
        if tag.role is Role.READING and tag.group == "frame-tensions"
    ]
    assert sum(hasattr(mark, "runs") for mark in printed) == 3
