import pytest

import graphostatik as gs


@pytest.fixture
def reactions():
    """A simple beam's reactions by funicular, with the board and the model that it stands for."""
    board = gs.Board("Reactions")
    plan, forces = board.figure("Lines of action"), board.figure("Force polygon", "force")
    board.step("Hang the funicular.")
    funicular = plan.funicular(forces, [(2, 20), (4.5, 30)], pole=(25, -30), start=(0, 0))
    board.step("Close it.", why="The moment is nil at both ends.")
    ends = (plan.meet(funicular.sides[k], plan.vertical(x)) for k, x in ((0, 0), (-1, 6)))
    closing = plan.join(*ends, role="closing-line")
    top, bottom = funicular.stations[0], funicular.stations[-1]
    divide = forces.meet(forces.parallel(closing, funicular.pole), forces.join(top, bottom), "s")
    board.read("R(0)", top, divide)
    board.read("R(6)", divide, bottom)
    above = plan.meet(closing, plan.vertical(2))
    board.read("M(2)", funicular.corners[0], above, along="y", times=25, quantity="moment")
    return board, gs.Beam(spans=[6], loads=[{"P": 20, "x": 2}, {"P": 30, "x": 4.5}])
