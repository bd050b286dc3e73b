"""Diagrams: a curve over a base, hatched by sign."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import median

from graphostatik.board import Board, Figure, Line, Point, Role, Scale, Shape
from graphostatik.board.figure import AXIS
from graphostatik.construct.methods.bending.planimeter import MomentArea
from graphostatik.model.parts.girder import Girder

from .funicular import Arc

THINNEST = 1e-6  # mm: below this an area is rounding noise


def trace(fig: Figure, arcs: Iterable[Arc], to_mm: float = 1.0) -> list[Point]:
    """Points close enough together to draw the arcs with a ruler."""
    assert fig.x
    mm = fig.x.mm
    return [
        Point(mm(x), arc.at(x) * to_mm) for arc in arcs for x in arc.samples(min(int(mm(arc.end - arc.start)) + 3, 40))
    ]


def hatch(fig: Figure, curve: Sequence[Point], base: Line = AXIS, upward: int = 1, only: int = 0) -> None:
    """Shade between curve and base. `upward` is the sign above the base; `only` leaves the other sign out."""
    lobe: list[Point] = []

    def finish() -> None:
        if sign and sign * upward != -only:
            feet = (Point(point.x, base.height(point.x)) for point in (lobe[-1], lobe[0]))
            fig.draw(Role.RESULT, *lobe, *feet, shape=Shape.AREA, sign=sign * upward)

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


def diagram(fig: Figure, curve: Sequence[Point], upward: int = 1) -> None:
    """A curve over the level axis, closed down to it at both ends."""
    ends = Point(curve[0].x, 0.0), Point(curve[-1].x, 0.0)
    hatch(fig, curve, upward=upward)
    fig.draw(Role.AXIS, *ends)
    fig.draw(Role.RESULT, ends[0], *curve, ends[1])


def tallest(board: Board, girder: Girder, length: Scale) -> float:
    """In a taller figure the sides would be steeper than about 70°."""
    widths = [length.mm(b - a) for a, b in pairwise(girder.bearing_at)] or [length.mm(girder.length)]
    return max(0.36 * (median(widths) + max(widths)), 22 * board.lettering)


def contraflexures(girder: Girder, area: MomentArea, noise: float) -> list[float]:
    """Where the moment passes through zero, as against jumping over it."""
    lobes, steps = (
        area.lobes(0.0, girder.length, 1e4 * noise),
        {a.end for a, b in pairwise(area.arcs) if abs(a.last - b.first) > 1e4 * noise},
    )
    return [a[1] for a, b in pairwise(lobes) if a[2] * b[2] < 0 and a[1] not in steps]


def moment_diagram(
    board: Board, name: str, girder: Girder, length: Scale, area: MomentArea, noise: float, sense: int
) -> Figure:
    """A moment area set off from a level base."""
    greatest = max(abs(arc.at(x)) for arc in area.arcs for x in (arc.start, (arc.start + arc.end) / 2, arc.end))
    scale = board.scale(name, "moment", (greatest if greatest > 1e3 * noise else 1e13 * noise) / 40)
    height = max(1.2 * tallest(board, girder, length), 40 * board.lettering)
    fig = board.figure(name, x=length, y=scale, share=0.85, tallest=height)
    diagram(fig, trace(fig, area.arcs, -sense / scale.per_mm), -sense)
    for x in contraflexures(girder, area, noise):
        fig.draw(Role.RESULT, Point(length.mm(x), 0.0), shape=Shape.DOT)
    return fig
