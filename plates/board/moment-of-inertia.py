"""The moment of inertia of a T-section, by Mohr's two funiculars."""

import math
from itertools import pairwise

import graphostatik as gs

RECTANGLES = [(36, 32, 46), (12, 0, 32)]  # the flange and the web: width, bottom and top, in cm
H1, H2 = 400, 12.5  # the pole distances: an area, and a length

board = gs.Board("Moment of inertia of a T-section", units={"length": "cm"})
plan = board.figure("The section and its two funiculars", "length")
areas = board.figure("The areas as forces", "area")
pieces = board.figure("The pieces as forces", "length")
plan.hatch([(-6, 0), (6, 0), (6, 32), (18, 32), (18, 46), (-18, 46), (-18, 32), (-6, 32)], role="member")

board.step(
    "Put half of each rectangle’s area 0.289 of its depth above its middle, and the other half as far below.",
    why="Two such halves have the rectangle’s own centroid and moment of inertia.",
)
halves = [
    (plan.point(0, (low + high) / 2 + way * (high - low) / math.sqrt(12), role="load"), width * (high - low) / 2)
    for width, low, high in RECTANGLES
    for way in (1, -1)
]
lines = [plan.horizontal(point, role="line-of-action") for point, _ in halves]

board.step(f"Lay the areas off as level forces, take the pole O at H₁ = {H1} cm², and hang their funicular.")
forces = [(line, area) for line, (_, area) in zip(lines, halves, strict=True)]
first = plan.funicular(areas, forces, pole=(450, -H1), start=(28, halves[0][0].y))

board.step("Its outer sides meet on the axis through the centroid S.")
axis = plan.horizontal(plan.meet(first.sides[0], first.sides[-1]), role="axis")
centroid = plan.meet(axis, plan.vertical(0, role="hidden"), "S")
board.read("yₛ", plan.point(0, 0, role="hidden"), centroid)

board.step(
    "Run each side on to that axis. The pieces that they cut off it are the second forces.",
    why="By similar triangles, each piece is an area times its distance from the axis, over H₁.",
)
cuts = [plan.meet(side, axis) for side in first.sides]
stations = [pieces.point(0, 0)]
for before, after in pairwise(cuts):
    stations.append(pieces.carry(before, after, stations[-1], role="load"))

board.step(f"Take the pole O′ at H₂ = {H2} cm, and hang a second funicular on the same lines.")
pole = pieces.point(min(station.x for station in stations) / 2, -H2, "O′")
rays = [pieces.join(station, pole) for station in stations]
sides = [plan.parallel(rays[0], through=(57, halves[0][0].y))]
for line, ray in zip(lines, rays[1:], strict=True):
    sides.append(plan.parallel(ray, through=plan.meet(sides[-1], line)))

board.step(
    "Its outer sides cut a length off the axis. That length, times H₁·H₂, is the moment of inertia I.",
    why="The second funicular multiplies each piece by its distance once more.",
)
board.read("I", plan.meet(sides[0], axis), plan.meet(sides[-1], axis), times=H1 * H2, quantity="inertia")

drawing = board.drawing()

area, moment, second = (sum(b * (high**n - low**n) / n for b, low, high in RECTANGLES) for n in (1, 2, 3))
against = {"yₛ": moment / area, "I": second - moment**2 / area}
