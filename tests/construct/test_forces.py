import pytest
from random_models import random_forces

import graphostatik as gs

WEIGHTS = [{"at": [1, 0], "P": 30}, {"at": [4, 0], "P": 15}]


def line(name, x, y, angle):
    return {"name": name, "through": [x, y], "angle": angle}


def drawn(forces, *balance):
    drawing = gs.construct(gs.Forces(forces=forces, balance=balance))
    gs.check(drawing).assert_ok()
    return drawing


def test_random_systems_agree_with_statics():
    checked = 0
    for seed in range(80):
        try:
            drawing = gs.construct(random_forces(seed))
        except gs.ModelError as error:
            assert "three" in str(error)
        else:
            gs.check(drawing).assert_ok()
            checked += 1
    assert checked > 60


def test_a_system_in_equilibrium_says_so():
    drawing = drawn([*WEIGHTS, {"at": [2, 3], "Fy": 45}])
    assert drawing.steps[-1].key == "equilibrium"
    assert (drawing["R"], drawing["M0"]) == pytest.approx((0, 0), abs=1e-9)


def test_two_parallel_lines_share_by_the_lever_rule():
    drawing = drawn(WEIGHTS, line("A", 0, 0, 90), line("B", 6, 0, 90))
    assert (drawing["F(A)"], drawing["F(B)"]) == pytest.approx((30, 15))


def test_two_lines_that_meet_on_the_resultant():
    drawing = drawn(WEIGHTS, line("A", 2, 5, 30), line("B", 2, 5, 150))
    assert (drawing["F(A)"], drawing["F(B)"]) == pytest.approx((45, 45))


def test_one_line_under_the_resultant():
    assert drawn(WEIGHTS, line("A", 2, -1, 90))["F(A)"] == pytest.approx(45)


def test_three_lines_hold_a_couple():
    couple = [{"at": [0, 0], "Fx": 10}, {"at": [0, 2], "Fx": -10}]
    drawing = drawn(couple, line("H", 0, 0, 0), line("A", 0, 0, 90), line("B", 5, 0, 90))
    assert [drawing[f"F({name})"] for name in "HAB"] == pytest.approx([0, 4, -4], abs=1e-9)


@pytest.mark.parametrize(
    ("balance", "cause"),
    [
        ([line("A", 0, 0, 90)], "misses the line"),
        ([line("A", 0, 0, 0), line("B", 0, 1, 0)], "not parallel"),
        ([line("A", 0, 0, 0), line("B", 0, 1, 90)], "misses the point"),
        ([line("A", 0, 0, 90), line("B", 0, 1, 270)], "one and the same"),
        ([line("A", 0, 0, 0), line("B", 0, 0, 90), line("C", 1, 1, 45)], "meet in one point"),
        ([line("A", 0, 0, 90), line("B", 1, 0, 90), line("C", 2, 0, 90)], "three parallel"),
    ],
)
def test_lines_that_cannot_hold_the_forces_are_refused(balance, cause):
    with pytest.raises(gs.ModelError, match=f"balance: .*{cause}"):
        drawn(WEIGHTS, *balance)
