"""A moment area on a level base."""

from itertools import pairwise
from statistics import median

from graphostatik.board import Board, Figure, Point, Role, Scale, Shape
from graphostatik.board.claims import OnDiagram
from graphostatik.construct.methods.diagrams import diagram, trace
from graphostatik.model.names.questions import Diagram
from graphostatik.model.parts.girder import Girder

from .planimeter import MomentArea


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
    board: Board, name: str, girder: Girder, length: Scale, area: MomentArea, noise: float, sense: int, subject: Diagram
) -> Figure:
    """A moment area set off from a level base."""
    greatest = max(abs(arc.at(x)) for arc in area.arcs for x in (arc.start, (arc.start + arc.end) / 2, arc.end))
    scale = board.scale(name, "moment", (greatest if greatest > 1e3 * noise else 1e13 * noise) / 40)
    height = max(1.2 * tallest(board, girder, length), 40 * board.lettering)
    fig = board.figure(name, x=length, y=scale, share=0.85, tallest=height)
    diagram(fig, trace(fig, area.arcs, -sense / scale.per_mm), subject, -sense)
    for x in contraflexures(girder, area, noise):
        fig.draw(Role.RESULT, Point(length.mm(x), 0.0), shape=Shape.DOT, claims=[OnDiagram(subject)])
    return fig
