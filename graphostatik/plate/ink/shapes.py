"""The marks that each shape of element makes."""

import math
from collections import defaultdict
from itertools import pairwise

from graphostatik.board import Element, Point, Role, Shape
from graphostatik.board.geometry import points_of

from . import symbols
from .marks import Disc, Mark, Pen, Stroke
from .style import CONSTRUCTION, FAINT, GREY, HELPER, INK, WHITE, Style

HATCH = 1.9
SUPPORTS = (Shape.PIN, Shape.ROLLER, Shape.FIXED, Shape.BEARING, Shape.FOOT, Shape.GUIDED, Shape.COIL)


def marks_of(element: Element, points: list[Point], style: Style) -> list[Mark]:
    """`points` are the element's, in their places on the sheet."""
    pen = style.pen(element.role, element.sign)
    match element.shape:
        case Shape.LINE | Shape.CURVE | Shape.BAR | Shape.DECK | Shape.LANE | Shape.BODY | Shape.STONE:
            return [_stroke(element, points, pen, style.mono)]
        case Shape.CIRCLE:
            right, top, left, _ = points
            return [Disc(Point(top.x, right.y), (right.x - left.x) / 2, pen, "", 3 if pen.width > 0.3 else 2)]
        case Shape.DOT | Shape.RING | Shape.HINGE:
            return [_disc(element, points[0], pen, style.mono)]
        case Shape.AREA:
            return _area(style, points, element.sign, element.across or (0.0, 1.0))
        case Shape.ARROW:
            return _arrow(element, points, pen)
        case shape if shape in SUPPORTS:
            standing = symbols.support(shape, points[0], element.sign, pen)
            return symbols.turned(standing, points[0], element.across or (0.0, -1.0))
    return _symbol(element, points, pen)


def _stroke(element: Element, points: list[Point], pen: Pen, mono: bool) -> Stroke:
    match element.shape:
        case Shape.CURVE:
            return Stroke(points, pen._replace(width=max(pen.width, 0.45)), layer=3)
        case Shape.BAR:
            width = 0.95 if element.role is Role.COMPRESSION or not mono else 0.7
            return Stroke(points, pen._replace(width=width), layer=4)
        case Shape.DECK:
            return Stroke([Point(x, y - 1.3) for x, y in points], pen, layer=3)
        case Shape.LANE:
            return Stroke(points, pen._replace(width=0.18), "#dedede" if mono else "#d3e8d3", True, 2)
        case Shape.BODY:
            return Stroke(points, pen._replace(width=0.45), "#e4e4e4", True, 3)
        case Shape.STONE:
            return Stroke(points, pen._replace(width=CONSTRUCTION), "#f0f0f0" if mono else "#eee9dd", True, 1)
    if element.role is Role.ORDINATE:
        return Stroke(points, pen, layer=1)
    return Stroke(points, pen, layer=3 if pen.width > 0.3 else 2)


def _disc(element: Element, at: Point, pen: Pen, mono: bool) -> Disc:
    if element.shape is Shape.RING:
        return Disc(at, 0.75, Pen(pen.colour, 0.25), WHITE)
    if element.shape is Shape.HINGE:
        return Disc(at, 1.1, Pen(pen.colour, 0.35), WHITE)
    if mono and element.role is Role.FROM_RIGHT:
        return Disc(at, 0.8, Pen(INK, 0.25), FAINT)
    return Disc(at, 0.6 if element.role in (Role.LOAD, Role.RESULT) else 0.8, None, pen.colour)


def _arrow(element: Element, points: list[Point], pen: Pen) -> list[Mark]:
    """One that stands far aside is tied to its true place by two faint lines."""
    marks: list[Mark] = []
    if abs(offset_aside(element)[0]) > 8:
        marks += [Stroke([end, Point(end.x - element.aside, end.y)], Pen(FAINT, HELPER), layer=1) for end in points]
    solid = pen._replace(width=max(pen.width, 0.35), dashes=())
    return marks + symbols.arrow(points[0], points[1], solid, 1.7 if element.role is Role.TRAFFIC else 2.8)


def _symbol(element: Element, points: list[Point], pen: Pen) -> list[Mark]:
    at, sign = points[0], element.sign
    match element.shape:
        case Shape.FORCE:
            tail, tip = points[::sign]
            return symbols.arrow(tail, tip, pen)
        case Shape.SPREAD:
            return symbols.spread_load(points[:2], points[2:], sign, pen)
        case Shape.COUPLE:
            return symbols.couple(at, sign, pen)
        case Shape.SPRING:
            return symbols.spring(at, sign, pen)
        case Shape.SETTLEMENT:
            tail, tip = [Point(at.x, at.y - 6.6), Point(at.x, at.y - 11.2)][::sign]
            return symbols.arrow(tail, tip, pen._replace(width=0.35), 2.2)
        case Shape.DIMENSION:
            thin = pen._replace(width=min(pen.width, CONSTRUCTION))
            return [*symbols.dimension(points[0], points[-1], thin), *_witness_lines(element, points)]
        case Shape.ORIGIN:
            return symbols.origin(at, pen._replace(colour=GREY))
    return []


def _witness_lines(element: Element, points: list[Point]) -> list[Mark]:
    """From a reading that is set aside, back to its true place."""
    if element.role is not Role.READING:
        return []
    dx, dy = offset_aside(element)
    return [Stroke([end, Point(end.x - dx, end.y - dy)], Pen(FAINT, HELPER), layer=1) for end in points]


def _area(style: Style, points: list[Point], sign: int, across: tuple[float, float]) -> list[Mark]:
    if not sign:
        return [Stroke(points, None, "#ebebeb", True, 0)]
    tint, pen = style.area(sign)
    marks: list[Mark] = [Stroke(points, None, tint, True, 0)] if tint else []
    if not style.is_hatched:
        return marks
    (dx, dy), crossings = across, defaultdict(list)
    turned = [(x * dy - y * dx, x * dx + y * dy) for x, y in points]
    for (u0, v0), (u1, v1) in pairwise([*turned, turned[0]]):
        for k in range(math.ceil(min(u0, u1) / HATCH), math.ceil(max(u0, u1) / HATCH)):
            crossings[k].append(v0 + (v1 - v0) * (k * HATCH - u0) / (u1 - u0))
    for k, heights in sorted(crossings.items()):
        heights.sort()
        x, y = k * HATCH * dy, -k * HATCH * dx
        for low, high in zip(heights[::2], heights[1::2], strict=True):
            if high - low > 0.3:
                ends = points_of(((x + low * dx, y + low * dy), (x + high * dx, y + high * dy)))
                marks.append(Stroke(ends, pen, layer=1))
    return marks


def offset_aside(element: Element) -> tuple[float, float]:
    """To the right of an upright force, and above a level one."""
    if not element.aside:
        return 0.0, 0.0
    if element.across:
        return element.aside * element.across[0], element.aside * element.across[1]
    (a, b), by = element.points, element.aside
    return (0.0, by) if abs(b.x - a.x) > max(abs(b.y - a.y), 3.0) else (by, 0.0)
