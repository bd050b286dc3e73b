"""Points, lines and circles, in millimetres of paper with y up."""

import math
from collections.abc import Callable, Iterable
from itertools import repeat
from typing import NamedTuple


class Point(NamedTuple):
    x: float
    y: float


class Line(NamedTuple):
    """An endless line through (x, y), along the unit vector (dx, dy)."""

    x: float
    y: float
    dx: float
    dy: float

    @property
    def slope(self) -> float:
        return self.dy / self.dx

    def height(self, x: float) -> float:
        return self.y + (x - self.x) * self.dy / self.dx

    def along(self, point: Point) -> float:
        return (point.x - self.x) * self.dx + (point.y - self.y) * self.dy

    def offset(self, point: Point) -> float:
        """How far a point lies to the left of the line."""
        return (point.y - self.y) * self.dx - (point.x - self.x) * self.dy

    def point(self, along: float) -> Point:
        return Point(self.x + along * self.dx, self.y + along * self.dy)


class Circle(NamedTuple):
    x: float
    y: float
    radius: float

    def along(self, point: Point) -> float:
        """The angle at which a point is seen from the centre."""
        return math.atan2(point.y - self.y, point.x - self.x)

    def offset(self, point: Point) -> float:
        """How far a point lies outside it."""
        return math.hypot(point.x - self.x, point.y - self.y) - self.radius

    def point(self, along: float) -> Point:
        return Point(self.x + self.radius * math.cos(along), self.y + self.radius * math.sin(along))


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)


def bounds(points: Iterable[Point]) -> Box:
    xs, ys = zip(*(list(points) or [Point(0.0, 0.0)]), strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def line_through(a: Point, b: Point) -> Line:
    """Two points that coincide give the level line."""
    dx, dy = b.x - a.x, b.y - a.y
    length = math.hypot(dx, dy)
    return Line(a.x, a.y, dx / length, dy / length) if length else Line(a.x, a.y, 1.0, 0.0)


def segments_cross(first: tuple[Point, Point], second: tuple[Point, Point]) -> bool:
    """Two that only share an end do not."""
    return not set(first) & set(second) and all(
        line.offset(ends[0]) * line.offset(ends[1]) < 0
        for line, ends in ((line_through(*first), second), (line_through(*second), first))
    )


def sine(a: Line, b: Line) -> float:
    return a.dx * b.dy - a.dy * b.dx


class NoCrossing(ArithmeticError):
    """Two lines that should meet are parallel. Its arguments are the figure's title and the step, where known."""


def crossing(a: Line, b: Line) -> Point:
    (ax, ay, adx, ady), (bx, by, bdx, bdy) = (b, a) if a.dx == 0 else (a, b)
    turn = adx * bdy - ady * bdx
    if not turn:
        raise NoCrossing
    if bdx == 0:
        return Point(bx, ay + (bx - ax) * ady / adx)
    along = ((bx - ax) * bdy - (by - ay) * bdx) / turn
    return Point(ax + along * adx, ay + along * ady)


def points_of(pairs: Iterable[tuple[float, float]]) -> list[Point]:
    """For the many points of a curve: it spares a call in Python for each."""
    return list(map(tuple.__new__, repeat(Point), pairs))


def chord(curve: Line | Circle, circle: Circle) -> tuple[Line, float]:
    """The line of their common chord, from its middle, and the square of half its length: negative if they miss."""
    centre = Point(circle.x, circle.y)
    if isinstance(curve, Line):
        middle, off = curve.point(curve.along(centre)), curve.offset(centre)
        return Line(*middle, curve.dx, curve.dy), (circle.radius - off) * (circle.radius + off)
    apart = math.hypot(curve.x - circle.x, curve.y - circle.y)
    if not apart:
        raise NoCrossing
    between = line_through(centre, Point(curve.x, curve.y))
    off = (apart + (circle.radius - curve.radius) * (circle.radius + curve.radius) / apart) / 2
    return Line(*between.point(off), -between.dy, between.dx), (circle.radius - off) * (circle.radius + off)


def close_in(misfit: Callable[[float], float], a: float, b: float) -> float:
    """Try places between a and b, where the misfit has opposite signs, until it vanishes."""
    at_a, at_b = misfit(a), misfit(b)
    if at_a * at_b >= 0:
        return a if abs(at_a) <= abs(at_b) else b
    close = 4e-16 * max(abs(a), abs(b))
    for _ in range(120):
        trial = b - at_b * (b - a) / (at_b - at_a)
        there = misfit(trial)
        if there == 0 or abs(trial - b) <= close:
            return trial
        if there * at_b < 0:
            a, at_a = b, at_b
        else:
            at_a /= 2  # or the far end would never move
        b, at_b = trial, there
    return b
