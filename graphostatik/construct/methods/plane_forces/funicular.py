"""Force polygon and funicular for forces in any direction (Culmann)."""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple, Protocol, TypeVar

from graphostatik.board import Figure, Label, Line, Point, Role, Shape
from graphostatik.board.claims import Claim, ParallelTo
from graphostatik.board.geometry import line_through

from .thrusts import shifted

AnyPoint = TypeVar("AnyPoint")
AnyLine = TypeVar("AnyLine")


class Force(NamedTuple):
    line: Line  # of action, through the point of attack and pointing as the force does
    size: float  # mm in the force polygon
    symbol: str
    couple: float = 0.0  # that goes with it, in mm of the polygon times mm of the plan
    parts: tuple["Force", ...] = ()  # if it is two that are taken together


class Instruments(Protocol[AnyPoint, AnyLine]):
    def parallel(self, line: AnyLine, through: AnyPoint, /) -> AnyLine: ...

    def meet(self, a: AnyLine, b: AnyLine, /) -> AnyPoint: ...


def hang(
    plan: Instruments[AnyPoint, AnyLine], rays: Sequence[AnyLine], lines_of_action: Sequence[AnyLine], start: AnyPoint
) -> tuple[list[AnyLine], list[AnyPoint]]:
    """The sides and the corners. Each side is parallel to its ray, and ends on the next line of action."""
    sides, corners = [plan.parallel(rays[0], start)], []
    for line, ray in zip(lines_of_action, rays[1:], strict=True):
        corners.append(plan.meet(sides[-1], line))
        sides.append(plan.parallel(ray, corners[-1]))
    return sides, corners


class PlaneFunicular:
    def __init__(self, plan: Figure, polygon: Figure, forces: Sequence[Force], pole: Point, start: Point) -> None:
        """The first side runs through `start`."""
        self.plan, self.polygon, self.forces, self.pole = plan, polygon, forces, pole
        self.singles = [part for force in forces for part in force.parts or [force]]
        self.ends = force_polygon(polygon, self.singles)  # between two that are taken together, no ray starts
        self.stations = [self.ends[k] for k in accumulate((len(force.parts) or 1 for force in forces), initial=0)]
        self.lines = list(map(self._line_of_action, forces, pairwise(self.stations)))
        self.rays = [polygon.join(station, pole) for station in self.stations]
        self.sides, self.corners = hang(plan, self.rays, self.lines, start)
        self.is_shifted = any(force.couple for force in forces)
        if self.is_shifted:
            self.sides[-1] = shifted(
                plan, self.sides[-1], pole, self.stations[-1], sum(force.couple for force in forces)
            )

    def _line_of_action(self, force: Force, ends: tuple[Point, Point]) -> Line:
        if not force.parts:
            return force.line
        first, second = force.parts
        return self.plan.parallel(self.polygon.join(*ends), self.plan.meet(first.line, second.line))

    def draw_lines_of_action(self) -> None:
        """Each from its force's point to its corner; that of two taken together from where their own lines meet."""
        plan, ends = self.plan, pairwise(self.stations)
        for force, line, corner, chord in zip(self.forces, self.lines, self.corners, ends, strict=True):
            claims = [ParallelTo(self.polygon.draw(Role.ACTION, *chord))] if force.parts else []
            role = Role.ACTION if force.parts else Role.GUIDE
            plan.draw(role, *reach(plan, line, [line.point(0.0), corner]), claims=claims)
            for part in force.parts:
                if math.dist(part.line.point(0.0), line.point(0.0)) > 1e-6:
                    plan.draw(Role.GUIDE, *reach(plan, part.line, [part.line.point(0.0), line.point(0.0)]))

    def draw_rays(self, name: Callable[[int], str] = str) -> None:
        self.polygon.draw(Role.RAY, self.pole, shape=Shape.RING, label=Label("O", rank=2), partner="pole")
        self._rays_drawn = [
            self.polygon.draw(Role.RAY, station, self.pole, label=Label(name(number), rank=3), partner=f"ray-{number}")
            for number, station in enumerate(self.stations, 1)
        ]

    def draw_sides(self, first: Sequence[Point], last: Sequence[Point]) -> None:
        """The outer sides are drawn long enough to hold the given points."""
        ends = [
            reach(self.plan, self.sides[0], [self.corners[0], *first]),
            *pairwise(self.corners),
            reach(self.plan, self.sides[-1], [self.corners[-1], *last]),
        ]
        if self.is_shifted:
            self.plan.draw(Role.GUIDE, self.corners[-1], self.sides[-1].point(self.sides[-1].along(self.corners[-1])))
        for number, (a, b) in enumerate(ends, 1):
            ray = self._rays_drawn[number - 1]
            role = Role.SIDE if number in (1, len(ends)) else Role.RESULT
            self.plan.draw(role, a, b, label=ray.label, partner=ray.partner, claims=[ParallelTo(ray)])


def force_polygon(polygon: Figure, forces: Sequence[Force]) -> list[Point]:
    stations = [Point(0.0, 0.0)]
    for line, size, *_ in forces:
        stations.append(polygon.lay_off(stations[-1], size * line.dx, size * line.dy))
    return stations


CROWDED = 60  # elements of a polygon; beyond so many, an arrow gives way only to its neighbours


def draw_in_polygon(
    polygon: Figure, role: Role, a: Point, b: Point, label: Label | None, partner: str, claims: Sequence[Claim] = ()
) -> None:
    """An arrow in a force polygon, set a little aside where it would cover others."""
    (x0, y0, dx, dy), length, taken = line_through(a, b), math.dist(a, b), set()
    near, start = 0.02 * length, x0 * dx + y0 * dy
    for other in polygon.elements[-3:] if len(polygon.elements) > CROWDED else polygon.elements[-40:]:
        (x1, y1), (x2, y2) = other.points[0], other.points[-1]
        first, last = x1 * dx + y1 * dy - start, x2 * dx + y2 * dy - start
        if first <= near >= last or first >= length - near <= last:
            continue
        is_force = other.shape is Shape.ARROW or other.role in (Role.TENSION, Role.COMPRESSION)
        is_in_line = all(abs((x - x0) * dy - (y - y0) * dx) < near for x, y in other.points)
        if is_force and is_in_line and min(max(first, last), length) - max(min(first, last), 0.0) > near:
            taken.add(other.aside)
    aside = next((aside for aside in (0.0, -2.0, 2.0, -4.0) if aside not in taken), 4.0)
    polygon.draw(role, a, b, shape=Shape.ARROW, label=label, partner=partner, aside=aside, claims=claims)


def reach(fig: Figure, line: Line, points: Sequence[Point], beyond: float = 0.0) -> tuple[Point, Point]:
    """The stretch of a line that holds some points."""
    along = [line.along(point) for point in points]
    return fig.along(line, min(along) - beyond), fig.along(line, max(along) + beyond)
