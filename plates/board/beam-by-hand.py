"""A simple beam with the funicular as one call, checked against a model."""

import graphostatik as gs

SPAN, LOADS, H = 10, [(2, 30), (5, 45), (8, 20)], 40

board = gs.Board("A simple beam, by hand")
plan = board.figure("The beam and its funicular", "length")
forces = board.figure("Force polygon", "force")
left, right = plan.point(0, 0), plan.point(SPAN, 0)
plan.join(left, right, role="member")
plan.support(left, "pin", "A")
plan.support(right, "roller", "B")
for x, size in LOADS:
    plan.load((x, 0), size)

board.step(f"Lay off the loads, take a pole at H = {H} kN, and draw each side parallel to its ray.")
funicular = plan.funicular(forces, LOADS, pole=(H, -56), start=(0, -1.6))

board.step("Close the funicular between the supports’ verticals.", why="There the moment is nil.")
first = plan.meet(funicular.sides[0], plan.vertical(left))
last = plan.meet(funicular.sides[-1], plan.vertical(right))
closing = plan.join(first, last, role="closing-line")
plan.hatch([first, *funicular.corners, last])

board.step("The ray parallel to the closing line divides the load line into the reactions.")
top, bottom = funicular.stations[0], funicular.stations[-1]
divide = forces.meet(forces.parallel(closing, funicular.pole), forces.join(top, bottom))
board.read("R(A)", divide, top)
board.read("R(B)", bottom, divide)

board.step("A moment is the depth under the closing line, times H.")
for (x, _), corner in zip(LOADS, funicular.corners, strict=True):
    above = plan.meet(closing, plan.vertical(corner, role="hidden"))
    board.read(f"M({x})", corner, above, along="y", times=H, quantity="moment")

drawing = board.drawing()
against = gs.Beam(spans=[SPAN], loads=[{"x": x, "P": size} for x, size in LOADS])
