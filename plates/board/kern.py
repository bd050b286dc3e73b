"""The kern of a T-section: where a thrust may stand without causing tension."""

import math

import graphostatik as gs

RECTANGLES = [(40, 26, 34), (12, 0, 26)]  # the flange and the web: width, bottom and top, in cm
area, moment, second = (sum(b * (high**n - low**n) / n for b, low, high in RECTANGLES) for n in (1, 2, 3))
height = moment / area
ix = math.sqrt(second / area - height**2)
iy = math.sqrt(sum(b**3 * (high - low) / 12 for b, low, high in RECTANGLES) / area)

board = gs.Board("The kern of a T-section", units={"length": "cm"})
fig = board.figure("The section and its kern")
outline = [(-6, 0), (6, 0), (6, 26), (20, 26), (20, 34), (-20, 34), (-20, 26), (-6, 26)]
fig.hatch(outline, role="member")
centroid = fig.point(0, height, "S")
level, upright = fig.horizontal(centroid, role="axis"), fig.vertical(centroid, role="axis")

board.step(f"From the centroid S, lay off the radii of gyration: {ix:.2f} cm to X, and {iy:.2f} cm to Y.")
x_end = fig.lay_off(centroid, -ix, 0, "X", role="hidden")
y_end = fig.lay_off(centroid, 0, iy, "Y", role="hidden")


def opposite(cut, end, axis, role, name=""):
    """The point that is i²/a from S, on the other side from a cut at a: by a right angle at the radius's end."""
    return fig.meet(fig.perpendicular(fig.join(cut, end, role=role), end, role=role), axis, name)


board.step(
    "Join the top of the upright axis to X, and turn a right angle there: that gives 1. The bottom gives 2.",
    why="A neutral axis at the distance a belongs to a thrust at i²/a on the other side of S.",
)
one = opposite(fig.meet(fig.horizontal(34, role="hidden"), upright), x_end, upright, "construction", "1")
two = opposite(fig.meet(fig.horizontal(0, role="hidden"), upright), x_end, upright, "construction", "2")

board.step("In the same way over Y, the flange’s edge gives 3.")
three = opposite(fig.meet(fig.join((20, 34), (20, 26), role="guide"), level), y_end, level, "construction", "3")

board.step(
    "The line that touches flange and web cuts both axes. Each cut gives one coordinate of 4.",
    why="The neutral axis must not enter the section, so it bridges the corner between them.",
)
bridge = fig.join((20, 26), (6, 0), role="guide")
across = opposite(fig.meet(bridge, level), y_end, level, "helper")
up = opposite(fig.meet(bridge, upright), x_end, upright, "helper")
four = fig.meet(fig.vertical(across, role="guide"), fig.horizontal(up, role="guide"), "4")

board.step(
    "Mirror 3 and 4, and join the points. A thrust within them causes no tension.",
    why="While the neutral axis turns about a corner, its thrust moves along a straight line.",
)
mirrored = [fig.carry(three, centroid, centroid, "3′", role="hidden"), fig.carry(four, up, up, "4′", role="hidden")]
fig.hatch([one, three, four, two, mirrored[1], mirrored[0]])
board.read("k₁", centroid, one, along="y")
board.read("k₂", centroid, two, along="y")
board.read("k₃", centroid, three, along="x")
board.read("x₄", centroid, four, along="x")
board.read("y₄", centroid, four, along="y")

drawing = board.drawing()
against = {
    "k₁": -(ix**2) / (34 - height),
    "k₂": ix**2 / height,
    "k₃": -(iy**2) / 20,
    "x₄": -(iy**2) / (6 + height * 14 / 26),
    "y₄": ix**2 / (height + 6 * 26 / 14),
}
