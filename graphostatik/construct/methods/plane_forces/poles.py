"""Choosing the order of the forces, the pole and the first side, by trying them on scrap paper."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise, product

from graphostatik.board import Board, Line, Point
from graphostatik.board.figure import scrap
from graphostatik.board.geometry import Box, bounds, line_through, segments_cross, sine

from .funicular import Force, PlaneFunicular, force_polygon

HEALTHY = 0.5  # the sine of an angle at which two lines cut well enough
UNDER_A_TRUSS = 0.6  # of its usual depth: there a funicular only leads up to the Cremona diagram


def any_funicular(forces: Sequence[Force], size: float) -> PlaneFunicular:
    """On scrap paper, for learning what the forces come to."""
    pole = min(_poles(forces, None, (0.8,)))[1]
    return PlaneFunicular(scrap(), scrap(), forces, pole, forces[0].line.point(0.3 * size))


def good_pole(forces: Sequence[Force]) -> Point:
    """For the forces in their given order, laid off from the origin."""
    return _best_poles(forces, None)[0][1]


def good_funicular(
    board: Board,
    forces: Sequence[Force],
    size: float,
    across: Line | None,
    through: Point | None = None,
    cut: Line | None = None,
    avoid: Box | None = None,
    side: int = 0,
    instead: Sequence[Force] = (),
) -> tuple[list[Force], Point, Point]:
    """An order of the forces, a pole and a starting point that give healthy angles and a compact, untangled figure.

    The first side must run `through` a point and the last must `cut` a line, where those are given; the corners
    keep out of a box to `avoid`. A `side` keeps the pole east (1) or west (−1) of the polygon. Fewer forces
    that come to the same may be taken `instead`.
    """
    systems = [forces, instead] if 0 < len(instead) < len(forces) else [forces]
    by_name = [force for system in systems for force in sorted(system, key=lambda force: force.symbol)]

    def search() -> tuple[list[int], Point, Point]:
        depth = board.leaning.depth * (UNDER_A_TRUSS if avoid else 1.0)
        tried = (_best_tried(system, size, across, through, cut, avoid, side, depth) for system in systems)
        _, order, pole, start = min(tried, key=lambda own: own[0])
        numbers = {id(force): number for number, force in enumerate(by_name)}
        return [numbers[id(force)] for force in order], pole, start

    names = tuple(part.symbol for force in systems[-1] for part in force.parts)
    numbers, pole, start = board.choose(("pole", len(board.figures), len(forces), names), search)
    return [by_name[number] for number in numbers], pole, through or start


def _best_tried(
    forces: Sequence[Force],
    size: float,
    across: Line | None,
    through: Point | None,
    cut: Line | None,
    avoid: Box | None,
    side: int,
    depth: float,
) -> tuple[float, list[Force], Point, Point]:
    """With its cost. Both figures are to be about `depth` times as high as wide."""
    keep = [force.line.point(share * size) for force in forces for share in (0.0, -0.17)]
    if avoid:
        keep += Point(avoid.left, avoid.bottom), Point(avoid.right, avoid.top)
    tried: list[tuple[float, int, list[Force], Point, Point]] = []
    for number, order in enumerate(_orders(forces, size, across)):
        shares = 0.1, 0.22, 0.4, 0.6, -0.3, -0.5
        starts = [through] if through else [order[0].line.point(share * size) for share in shares]
        poles = _best_poles(order, cut, side, has_little_room=bool(avoid) and not side)
        for (cost, pole), start in product(poles, starts):
            funicular = PlaneFunicular(scrap(), scrap(), order, pole, start)
            sprawl = _sprawl(funicular, keep, size, cut, depth)
            if avoid:
                sprawl += 3 * _count_inside(funicular.corners, avoid.grown(0.04 * size)) / len(order)
                sprawl += 1.5 * _count_spikes([start, *funicular.corners])
            if avoid and cut:  # lest the closing line run through the structure, or along its lower chord
                sprawl += funicular.plan.meet(funicular.sides[-1], cut).y > cut.y - 0.06 * size
            tried.append((round(cost + sprawl + (0.4 if number else 0.0), 6), len(tried), order, pole, start))
    cost, _, order, pole, start = min(tried)
    return cost, order, pole, start


def _orders(forces: Sequence[Force], size: float, across: Line | None) -> list[list[Force]]:
    """The given one, and two in which the sides seldom double back: across the resultant, and by angle."""
    orders = [list(forces)]
    if across:
        cosines = {force: across.dx * force.line.dx + across.dy * force.line.dy for force in forces}
        for order in (
            sorted(forces, key=lambda force: round(across.offset(force.line.point(0.0)) / size, 6)),
            sorted(forces, key=lambda force: round(math.atan2(sine(across, force.line), cosines[force]), 6)),
        ):
            if order not in orders and order[::-1] not in orders:
                orders.append(order)
    return orders


def _best_poles(
    forces: Sequence[Force], cut: Line | None, side: int = 0, has_little_room: bool = False
) -> list[tuple[float, Point]]:
    """A funicular that must clear a structure and stay shallow needs more to choose from, and further off."""
    is_short, most = len(forces) < 20, 56 if has_little_room else 32
    all_round = (0.45, 0.65, 0.85, 1.1, 1.4) if has_little_room else (0.2, 0.45, 0.65, 0.85, 1.1)
    radii, count = ((0.45, 0.65, 0.85), 48) if side else (all_round, 24)
    poles = _poles(forces, cut, radii, count) if is_short else _poles(forces, cut, (0.6,), 8)
    if side:
        box = bounds(force_polygon(scrap(), forces))
        poles = [(cost + 3 * (side * pole.x < side * (box.left + box.right) / 2), pole) for cost, pole in poles]
    return sorted(poles)[: most if is_short else 3]


def _count_inside(points: Sequence[Point], box: Box) -> int:
    return sum(box.left < x < box.right and box.bottom < y < box.top for x, y in points)


def _count_spikes(corners: Sequence[Point]) -> int:
    """Corners at which a side runs back close beside the one before it."""
    sides = [line_through(a, b) for a, b in pairwise(corners) if math.dist(a, b) > 1e-6]
    return sum(a.dx * b.dx + a.dy * b.dy < -0.9 for a, b in pairwise(sides))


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
            if cut or not closed:
                sines.append(abs(sine(cut or rays[0], rays[-1])))
            shortest = min(math.dist(station, pole) for station in stations) / extent
            cost = 1.2 * HEALTHY / (min(*sines, HEALTHY) + 1e-9) + 0.3 / (min(shortest, 0.3) + 1e-9) + 0.5 * radius
            found.append((round(cost, 6) + k * 1e-8, pole))
    return found


def _sprawl(funicular: PlaneFunicular, keep: Sequence[Point], size: float, cut: Line | None, depth: float) -> float:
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
    crossings = sum(segments_cross(a, b) for a, b in combinations(edges[:10], 2))
    polygon = bounds([*funicular.stations, funicular.pole])
    slivers = sum(1 - min(depth * own.width, own.height) / max(depth * own.width, own.height) for own in (box, polygon))
    return (
        1.6 * slivers
        + 1.5 * max(box.width, box.height / max(depth, 1.0)) / size
        + 3 * knotted
        + 2.5 * hidden
        + 1.2 * crossings
    )
