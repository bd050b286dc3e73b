"""Force polygon and funicular for forces in any direction (Culmann), with the choice of a good pole."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from graphostatik.board import Figure, Label, Line, Pencil, Point, Role, Shape
from graphostatik.board.figure import Progress
from graphostatik.board.geometry import Box, bounds, line_through, sine

HEALTHY = 0.5  # the sine of an angle at which two lines cut well enough


class Force(NamedTuple):
    line: Line  # of action, through the point of attack and pointing as the force does
    size: float  # mm in the force polygon
    symbol: str


class PlaneFunicular:
    def __init__(self, plan: Figure, polygon: Figure, forces: Sequence[Force], pole: Point, start: Point) -> None:
        """The first side runs through `start`."""
        self.plan, self.polygon, self.forces, self.pole = plan, polygon, forces, pole
        self.stations = force_polygon(polygon, forces)
        self.rays = [polygon.join(station, pole) for station in self.stations]
        self.sides, self.corners = [plan.parallel(self.rays[0], start)], []
        for force, ray in zip(forces, self.rays[1:], strict=True):
            self.corners.append(plan.meet(self.sides[-1], force.line))
            self.sides.append(plan.parallel(ray, self.corners[-1]))

    def draw_rays(self) -> None:
        self.polygon.draw(Role.RAY, self.pole, shape=Shape.RING, label=Label("O", rank=2), partner="pole")
        for number, station in enumerate(self.stations, 1):
            self.polygon.draw(Role.RAY, station, self.pole, label=Label(str(number), rank=3), partner=f"ray-{number}")

    def draw_sides(self, first: Sequence[Point], last: Sequence[Point]) -> None:
        """The outer sides are drawn long enough to hold the given points."""
        ends = [
            reach(self.sides[0], [self.corners[0], *first]),
            *pairwise(self.corners),
            reach(self.sides[-1], [self.corners[-1], *last]),
        ]
        for number, (a, b) in enumerate(ends, 1):
            role = Role.SIDE if number in (1, len(ends)) else Role.RESULT
            self.plan.draw(role, a, b, label=Label(str(number), rank=3), partner=f"ray-{number}")


def force_polygon(polygon: Figure, forces: Sequence[Force]) -> list[Point]:
    stations = [Point(0.0, 0.0)]
    for line, size, _ in forces:
        stations.append(polygon.lay_off(stations[-1], size * line.dx, size * line.dy))
    return stations


def draw_force(polygon: Figure, role: Role, a: Point, b: Point, label: Label | None, partner: str) -> None:
    """An arrow in a force polygon, set a little aside where it would cover others."""
    line, length, taken = line_through(a, b), math.dist(a, b), set()
    for other in polygon.elements[-40:]:
        if other.shape is Shape.ARROW and all(abs(line.offset(point)) < 0.02 * length for point in other.points):
            low, high = sorted(line.along(point) for point in other.points)
            if min(high, length) - max(low, 0.0) > 0.02 * length:
                taken.add(other.aside)
    aside = next((aside for aside in (0.0, -2.0, 2.0, -4.0) if aside not in taken), 4.0)
    polygon.draw(role, a, b, shape=Shape.ARROW, label=label, partner=partner, aside=aside)


def reach(line: Line, points: Sequence[Point], beyond: float = 0.0) -> tuple[Point, Point]:
    """The stretch of a line that holds some points."""
    along = [line.along(point) for point in points]
    return line.point(min(along) - beyond), line.point(max(along) + beyond)


def scrap() -> Figure:
    """A steady-handed figure for trying things out, of which nothing is kept."""
    return Figure("scrap", "", "", Pencil(), Progress())


def any_funicular(forces: Sequence[Force], size: float) -> PlaneFunicular:
    """On scrap paper, for learning what the forces come to."""
    pole = min(_poles(forces, None, (0.8,)))[1]
    return PlaneFunicular(scrap(), scrap(), forces, pole, forces[0].line.point(0.3 * size))


def good_funicular(
    forces: Sequence[Force],
    size: float,
    across: Line | None,
    through: Point | None = None,
    cut: Line | None = None,
    avoid: Box | None = None,
) -> tuple[list[Force], Point, Point]:
    """An order of the forces, a pole and a starting point that give healthy angles and a compact, untangled figure.

    The first side must run `through` a point and the last must `cut` a line, where those are given; the corners
    keep out of a box to `avoid`.
    """
    orders, few = [list(forces)], len(forces) < 20
    if across:
        # Taken as they lie across the resultant, the sides seldom double back.
        orders.append(sorted(forces, key=lambda force: round(across.offset(force.line.point(0.0)) / size, 6)))
        orders.append(
            sorted(
                forces,
                key=lambda force: round(
                    math.atan2(
                        sine(across, force.line),
                        across.along(Point(across.x + force.line.dx, across.y + force.line.dy)),
                    ),
                    6,
                ),
            )
        )
    paper, keep = scrap(), [force.line.point(share * size) for force in forces for share in (0.0, -0.17)]
    keep += [Point(*avoid[:2]), Point(*avoid[2:])] if avoid else []
    tried: list[tuple[float, int, list[Force], Point, Point]] = []
    for number, order in enumerate(orders):
        if order in orders[:number] or order[::-1] in orders[:number]:
            continue
        starts = (
            [through] if through else [order[0].line.point(share * size) for share in (0.1, 0.22, 0.4, 0.6, -0.3, -0.5)]
        )
        for cost, pole in sorted(_poles(order, cut, (0.2, 0.45, 0.65, 0.85, 1.1) if few else (0.6,), 24 if few else 8))[
            : 32 if few else 3
        ]:
            for start in starts:
                funicular = PlaneFunicular(paper, paper, order, pole, start)
                sprawl = _sprawl(funicular, keep, size, cut)
                if avoid:
                    near = avoid.grown(0.04 * size)
                    sprawl += (
                        3
                        * sum(near.left < x < near.right and near.bottom < y < near.top for x, y in funicular.corners)
                        / len(order)
                    )
                tried.append((round(cost + sprawl + 0.4 * bool(number), 6), len(tried), order, pole, start))
    return min(tried)[2:]


def _nearly_closed(stations: Sequence[Point]) -> bool:
    box = bounds(stations)
    return math.dist(stations[0], stations[-1]) < 0.1 * max(box.width, box.height)


def _poles(
    forces: Sequence[Force], cut: Line | None, radii: Sequence[float], count: int = 24
) -> list[tuple[float, Point]]:
    """Poles around the force polygon, each with a cost that grows as its rays cut more flatly."""
    stations = force_polygon(scrap(), forces)
    box, closed = bounds(stations), _nearly_closed(stations)
    extent, found = max(box.width, box.height), []
    for radius in radii:
        for k in range(count):
            turn = math.tau * (k + 0.01) / count
            pole = Point(
                (box.left + box.right) / 2 + radius * extent * math.cos(turn),
                (box.bottom + box.top) / 2 + radius * extent * math.sin(turn),
            )
            rays = [line_through(station, pole) for station in stations]
            sines = [
                abs(sine(force.line, ray)) for force, pair in zip(forces, pairwise(rays), strict=True) for ray in pair
            ]
            sines += [abs(sine(rays[0], rays[-1]))] * (not (closed or cut)) + (
                [abs(sine(cut, rays[-1]))] if cut else []
            )
            shortest = min(math.dist(station, pole) for station in stations) / extent
            cost = 1.2 * HEALTHY / (min(*sines, HEALTHY) + 1e-9) + 0.3 / (min(shortest, 0.3) + 1e-9) + 0.5 * radius
            found.append((round(cost, 6) + k * 1e-8, pole))
    return found


def _sprawl(funicular: PlaneFunicular, keep: Sequence[Point], size: float, cut: Line | None) -> float:
    """How badly a funicular spreads, shrinks to a knot, crosses itself or runs through the forces' arrows."""
    paper, corners, sides = funicular.plan, list(funicular.corners), funicular.sides
    if not (cut or _nearly_closed(funicular.stations)):
        corners.append(paper.meet(sides[0], sides[-1]))
    if cut:
        corners.append(paper.meet(sides[-1], cut))
    box, edges = bounds([*corners, *keep]), list(pairwise([*corners, corners[0]]))
    behind = [force.line.along(corner) / size for force, corner in zip(funicular.forces, corners, strict=False)]
    knotted = sum(max(0.0, 1 - math.dist(*edge) / size / 0.2) for edge in edges) / len(edges)
    hidden = sum(-0.25 < along < 0.06 for along in behind) / len(behind)
    crossings = sum(_cross(a, b) for a, b in combinations(edges[:10], 2))
    return 1.5 * max(box.width, box.height) / size + 3 * knotted + 2.5 * hidden + 0.6 * crossings


def _cross(first: tuple[Point, Point], second: tuple[Point, Point]) -> bool:
    return not set(first) & set(second) and all(
        line.offset(ends[0]) * line.offset(ends[1]) < 0
        for line, ends in ((line_through(*first), second), (line_through(*second), first))
    )
