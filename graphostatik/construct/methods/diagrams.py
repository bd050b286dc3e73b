"""Diagrams: a curve over a base, hatched by sign."""

import math
from collections.abc import Sequence
from itertools import pairwise

from graphostatik.board import Figure, Line, Point, Role, Shape
from graphostatik.board.claims import OnDiagram
from graphostatik.board.figure import AXIS
from graphostatik.model.names.questions import Diagram

from .funicular import Arc

THINNEST = 1e-6  # mm: below this an area is rounding noise


def trace(fig: Figure, arcs: Sequence[Arc], to_mm: float = 1.0) -> list[Point]:
    """Points close enough together to draw the arcs with a ruler: a millimetre apart, and closer in a sharp bend."""
    assert fig.x
    mm, points = fig.x.mm, []
    size = max((max(abs(arc.first), abs(arc.last), arc.bend / 12) for arc in arcs), default=0.0) or 1.0
    for arc in arcs:
        count = max(min(int(mm(arc.end - arc.start)) + 3, 40), int(5 * math.sqrt(arc.bend / size)))
        points += [Point(mm(x), arc.at(x) * to_mm) for x in arc.samples(count)]
    return points


def hatch(
    fig: Figure, curve: Sequence[Point], claim: OnDiagram, base: Line = AXIS, upward: int = 1, only: int = 0
) -> None:
    """Shade between curve and base. `upward` is the sign above the base; `only` leaves the other sign out."""
    lobe: list[Point] = []

    def finish() -> None:
        if sign and sign * upward != -only:
            feet = (Point(point.x, base.height(point.x)) for point in (lobe[-1], lobe[0]))
            fig.draw(Role.RESULT, *lobe, *feet, shape=Shape.AREA, sign=sign * upward, claims=[claim])

    heights = [point.y - base.height(point.x) for point in curve]
    sign = (heights[0] > THINNEST) - (heights[0] < -THINNEST)
    for (a, b), (over_a, over_b) in zip(pairwise(curve), pairwise(heights), strict=True):
        lobe = lobe or [a]
        side = (over_b > THINNEST) - (over_b < -THINNEST)
        if sign and side != sign:
            t = over_a / (over_a - over_b) if side else 1.0
            lobe.append(Point(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)))
            finish()
            lobe = lobe[-1:]
        if not side:
            lobe = []
        lobe.append(b)
        sign = side
    finish()


def diagram(fig: Figure, curve: Sequence[Point], subject: Diagram, upward: int = 1) -> None:
    """A curve over the level axis, closed down to it at both ends."""
    ends = Point(curve[0].x, 0.0), Point(curve[-1].x, 0.0)
    hatch(fig, curve, OnDiagram(subject), upward=upward)
    fig.draw(Role.AXIS, *ends)
    fig.draw(Role.RESULT, ends[0], *curve, ends[1], claims=[OnDiagram(subject)])
