"""The active earth pressure on a wall by Poncelet's construction, checked by Coulomb's formula."""

from math import cos, radians, sin, sqrt, tan

import graphostatik as gs

HEIGHT = 4.75
friction, wall_friction, slope = radians(35), radians(25), radians(5)

board = gs.Board("Earth pressure, after Poncelet")
fig = board.figure("The wall, the ground and the slip plane")
top, foot = fig.point(0, HEIGHT, "A"), fig.point(0, 0, "B")
fig.hatch([foot, top, (-0.5, HEIGHT), (-1.2, 0)], role="member")
ground = fig.join(top, (1, HEIGHT + tan(slope)), role="result")

board.step("From B draw the natural slope, at φ = 35°. It meets the ground, which rises at 5°, in C.")
natural = fig.join(foot, (1, tan(friction)))
far = fig.meet(natural, ground, "C")

board.step("From A draw a line at φ + δ = 60° to the wall. It meets the slope in D.")
lean = fig.join(top, (tan(friction + wall_friction), HEIGHT - 1))
near = fig.meet(lean, natural, "D")

board.step(
    "Draw the half circle on BC, and the perpendicular in D as far as E. Swing E about B to F.",
    why="So BF is the mean proportional of BD and BC, which is where the pressure is greatest.",
)
half_circle = fig.circle(fig.midpoint(foot, far), through=foot, arc=True)
fig.meet(half_circle, natural, near=far)
apex = fig.meet(fig.perpendicular(natural, near), half_circle, "E", near=(far.x, 0))
mean = fig.meet(fig.circle(foot, through=apex, arc=True), natural, "F", near=far)

board.step("The parallel to AD through F meets the ground in G. The wedge slips on BG.")
crack = fig.meet(fig.parallel(lean, mean), ground, "G")
fig.join(foot, crack, role="closing-line")
board.read("x", top, crack, along="x")

board.step(
    "Swing G about F to J. The pressure is the weight of the triangle FGJ, which is γ·e·p/2 for each metre of wall.",
    why="That is Rebhann’s theorem. The pressure acts at δ = 25° to the wall’s normal.",
)
base = fig.meet(fig.circle(mean, through=crack, arc=True), natural, "J", near=foot)
fig.hatch([mean, crack, base], role="compression")
board.read("e", mean, crack)
board.read("p", fig.meet(fig.perpendicular(natural, crack), natural), crack)

drawing = board.drawing()

root = sqrt(sin(friction + wall_friction) * sin(friction - slope) / (cos(wall_friction) * cos(slope)))
coulomb = cos(friction) ** 2 / (cos(wall_friction) * (1 + root) ** 2)
side = HEIGHT * sqrt(coulomb / cos(wall_friction))
depth = side * cos(wall_friction)
run = (HEIGHT * cos(friction) - depth) / (sin(friction) - tan(slope) * cos(friction))
against = {"e": side, "p": depth, "x": run}
