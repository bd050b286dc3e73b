"""Where an element's label may stand, and what each spot costs."""

import math
from collections.abc import Iterable
from itertools import chain, islice
from operator import attrgetter

from graphostatik.board import Element, Label, Point, Role, Shape
from graphostatik.board.elements import Direction
from graphostatik.board.geometry import Box

from . import symbols
from .labels import BESIDE, OPTIONAL, Spot, along, around, beside, cheapest_first, upon
from .shapes import SUPPORTS

BROKEN = 7.5  # mm: of a shorter ray, too little would be left beside its number


def is_ray(element: Element) -> bool:
    return element.role is Role.RAY and element.shape is Shape.LINE


def spots_for(element: Element, label: Label, points: list[Point], extent: Box) -> Iterable[Spot]:
    """The cheapest first. `extent` is that of the element's figure."""
    shape, at, toward, rank = element.shape, points[0], label.toward, label.rank
    if label.centred:
        return chain([Spot(at, (0.0, 0.0), 0.0, 0.0)], around(at, None, 0.3, OPTIONAL))
    if label.turned and toward and toward[1] and shape is not Shape.DIMENSION:
        return _along_ordinate(shape, points, toward)
    if shape is Shape.VERTICAL:
        return _at_either_end(at.x, extent, above=bool(toward and toward[1] > 0))
    if spots := _by_symbol(element, label, points):
        return spots
    if len(points) == 1:
        return around(at, toward, 1.4 if shape is not Shape.NOTE else BESIDE, rank)
    if is_ray(element):
        return _of_ray(at, points[-1])
    run = points[-1].x - at.x, points[-1].y - at.y
    lengthwise = toward[0] * run[0] + toward[1] * run[1] if toward else 0.0
    if toward and abs(lengthwise) > 0.5 * math.hypot(*run):
        return around(points[-1] if lengthwise > 0 else at, toward, 1.2, rank)
    return beside(at, points[-1], toward, rank)


def _of_ray(station: Point, pole: Point) -> Iterable[Spot]:
    """Near the pole the rays run together, and a number beside one would be taken for its neighbour's."""
    aside = beside(
        station, Point(station.x + 0.6 * (pole.x - station.x), station.y + 0.6 * (pole.y - station.y)), None, OPTIONAL
    )
    return chain(upon(station, pole) if math.dist(station, pole) > BROKEN else (), aside)


def _along_ordinate(shape: Shape, points: list[Point], toward: Direction) -> list[Spot]:
    foot, tip, away = points[0], points[-1], (0.0, -toward[1])
    if shape is Shape.NOTE:
        return [Spot(foot, away, gap, gap) for gap in (1.2, 2.0, 3.0, 4.5)]
    return [
        Spot(foot, away, 1.2, 0.0),
        Spot(tip, toward, 1.2, 1.0),
        Spot(tip, toward, 2.2, 2.0),
        Spot(foot, toward, 1.2, 3.0),
    ]


def _at_either_end(x: float, extent: Box, above: bool) -> list[Spot]:
    ends = (extent.bottom - 2, -1.0, 2.5 if above else 0.0), (extent.top + 2, 1.0, 0.0 if above else 2.5)
    spots = (Spot(Point(x, y), (0.0, way), gap, cost + gap) for y, way, cost in ends for gap in (0.5, 3.8))
    return sorted(spots, key=attrgetter("cost"))


def _by_symbol(element: Element, label: Label, points: list[Point]) -> Iterable[Spot]:
    at, toward, rank = points[0], label.toward, label.rank
    match element.shape:
        case shape if shape in SUPPORTS:
            return around(Point(at.x, at.y - 2.8), (element.sign or -1.0, 0.0), 4.2, rank)
        case Shape.SETTLEMENT:
            return around(Point(at.x, at.y - 9.2), (1.0, 0.0), 1.6, rank)
        case Shape.HINGE:
            return around(at, toward, 1.8, rank)
        case Shape.COUPLE:
            return around(at, (0.3, 0.95), symbols.COUPLE_RADIUS + 1.2, rank)
        case Shape.SPREAD:
            return beside(points[2], points[3], toward, rank)
        case Shape.DIMENSION:
            return _of_dimension(element, label, at, points[-1])
    return []


def _of_dimension(element: Element, label: Label, a: Point, b: Point) -> Iterable[Spot]:
    spots = list(beside(a, b, label.toward, label.rank, one_side=True))
    middle, (dx, dy), *_ = spots[0]
    if element.role is Role.READING:  # a short one has its label clear of its ticks
        aside = (spot._replace(cost=spot.cost + 2) for spot in around(middle, label.toward, 2.0, label.rank))
        return cheapest_first(spots[:3], aside)
    # Nothing can be redone without it. So it gives way along its line, then to the other side, then further off.
    return cheapest_first(spots[:5], islice(along(a, b, (-dx, -dy), BESIDE, 2.0), 5), along(a, b, (dx, dy), 4.0, 5.0))
