"""Turning a figure's elements into marks on the page, and into labels that wait for a place."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from graphostatik.board import Element, Label, Role, Shape
from graphostatik.board.geometry import Box, Point
from graphostatik.plate.compose.layout import Cell
from graphostatik.plate.wording.words import Words

from . import symbols
from .labels import OPTIONAL, Request, Spot, around, beside
from .lettering import Span, formula, set_line, verbatim
from .marks import Disc, Mark, Page, Pen, Stroke, Tag
from .style import FAINT, GREY, HELPER, INK, WHITE, Style

HATCH = 1.9
LABEL_SIZE, SMALL_SIZE, LETTER_SIZE = 3.05, 2.7, 3.6
_SUPPORTS = (Shape.PIN, Shape.ROLLER, Shape.FIXED, Shape.BEARING, Shape.FOOT)
FORCE_LENGTH = 11.0


class Painter:
    def __init__(self, page: Page, style: Style, words: Words, lettering: float, stack: Sequence[Cell]) -> None:
        self.page, self.style, self.words, self.numerals, self.lettering = page, style, words, words.numerals, lettering
        self.stack: Mapping[str, Cell] = {cell.figure.name: cell for cell in stack}
        self.last = next((cell for cell in reversed(stack) if cell.figure.x), stack[-1])
        self.requests: list[Request] = []

    def paint(self, cell: Cell, window: tuple[float, float] | None = None) -> None:
        (x, y), size = cell.origin, self.lettering
        for element in cell.figure.printed():
            if cell.parts is not None and cell.figure.parts and element.part not in cell.parts:
                continue
            points = _within(element, window) if window else element.points
            if points:
                dx, dy = _aside(element)
                placed = [Point(x + point.x / size + dx, y + point.y / size + dy) for point in points]
                if element.shape is Shape.FORCE and element.across:
                    placed.append(
                        Point(*(c + FORCE_LENGTH * way for c, way in zip(placed[0], element.across, strict=True)))
                    )
                tag = Tag(cell.figure.key, element.role, element.step, element.partner)
                self.page.add(tag, *self._marks(element, placed, cell))
                if element.label:
                    self._ask(element, element.label, placed, cell, tag)

    def _marks(self, element: Element, points: list[Point], cell: Cell) -> list[Mark]:
        shape, role, sign, at = element.shape, element.role, element.sign, points[0]
        pen = self.style.pen(role, sign)
        match shape:
            case Shape.LINE if role is Role.ORDINATE:
                return [Stroke(points, pen, layer=1)]
            case Shape.LINE:
                return [Stroke(points, pen, layer=3 if pen.width > 0.3 else 2)]
            case Shape.CURVE:
                return [Stroke(points, pen._replace(width=max(pen.width, 0.45)), layer=3)]
            case Shape.ARROW:
                witness = Pen(FAINT, HELPER)
                feet = [[end, Point(end.x - element.aside, end.y)] for end in points if abs(_aside(element)[0]) > 8]
                return [
                    *(Stroke(line, witness, layer=1) for line in feet),
                    *symbols.arrow(
                        points[0],
                        points[1],
                        pen._replace(width=max(pen.width, 0.35), dashes=()),
                        1.7 if role is Role.TRAFFIC else 2.8,
                    ),
                ]
            case Shape.BAR:
                return [
                    Stroke(
                        points,
                        pen._replace(width=0.95 if role is Role.COMPRESSION or not self.style.mono else 0.7),
                        layer=4,
                    )
                ]
            case Shape.DECK:
                return [Stroke([Point(x, y - 1.3) for x, y in points], pen, layer=3)]
            case Shape.FORCE:
                tail, tip = points[::sign]
                return symbols.arrow(tail, tip, pen)
            case Shape.AREA:
                return self._area(points, sign, element.across or (0.0, 1.0))
            case Shape.LANE:
                return [Stroke(points, pen._replace(width=0.18), "#dedede" if self.style.mono else "#d3e8d3", True, 2)]
            case Shape.BODY:
                return [Stroke(points, pen._replace(width=0.45), "#e4e4e4", True, 3)]
            case Shape.DOT:
                hollow = self.style.mono and role is Role.FROM_RIGHT
                rim = Pen(INK, 0.25) if hollow else None
                return [
                    Disc(at, 0.6 if role in (Role.LOAD, Role.RESULT) else 0.8, rim, FAINT if hollow else pen.colour)
                ]
            case Shape.RING | Shape.HINGE:
                return [
                    Disc(
                        at,
                        0.75 if shape is Shape.RING else 1.1,
                        Pen(pen.colour, 0.25 if shape is Shape.RING else 0.35),
                        WHITE,
                    )
                ]
            case Shape.VERTICAL:
                bottom = self.stack.get(element.until, cell).extent.bottom - 2
                line = [Point(at.x, cell.extent.top + 2), Point(at.x, bottom)]
                return [Stroke(line, pen if role is Role.GUIDE else self.style.tie(role), layer=1)]
            case Shape.TIE:
                bottom = self.stack.get(element.until, self.last).extent.bottom - 2
                return [Stroke([at, Point(at.x, bottom)], self.style.tie(role), layer=1)]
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
                return list(symbols.dimension(points[0], points[-1], pen))
            case Shape.ORIGIN:
                for name, way in (("x", (1.0, 0.0)), ("y", (0.0, 1.0))):
                    spots = around(Point(at.x + 9 * way[0], at.y + 9 * way[1]), way, 0.8, OPTIONAL)
                    text = set_line(formula(name), SMALL_SIZE, GREY)
                    self.requests.append(Request([text], spots, OPTIONAL, cell.box, Tag(cell.figure.key, role)))
                return symbols.origin(at, pen._replace(colour=GREY))
        if shape in _SUPPORTS:
            return symbols.turned(symbols.support(shape, at, sign, pen), at, element.across or (0.0, -1.0))
        return []

    def _area(self, points: list[Point], sign: int, across: tuple[float, float]) -> list[Mark]:
        tint, pen = self.style.area(sign)
        marks: list[Mark] = [Stroke(points, None, tint, True, 0)] if tint else []
        turn = np.array([[across[1], across[0]], [-across[0], across[1]]])
        start = np.array(points) @ turn
        end = np.roll(start, -1, axis=0)
        for k in range(math.ceil(start[:, 0].min() / HATCH), math.ceil(start[:, 0].max() / HATCH)):
            cut = (start[:, 0] <= k * HATCH) != (end[:, 0] <= k * HATCH)
            a, b = start[cut], end[cut]
            heights = a[:, 1] + (b[:, 1] - a[:, 1]) * (k * HATCH - a[:, 0]) / (b[:, 0] - a[:, 0])
            if len(heights) and np.ptp(heights) > 0.3:
                marks.append(
                    Stroke(
                        [Point(*(turn @ (k * HATCH, y)).tolist()) for y in (heights.min(), heights.max())], pen, layer=1
                    )
                )
        return marks

    def _ask(self, element: Element, label: Label, points: list[Point], cell: Cell, tag: Tag) -> None:
        role, shape = element.role, element.shape
        colour = self.style.pen(role, element.sign).colour
        if label.flush:
            units = {quantity: self.numerals.unit(quantity)[1] for quantity in ("force", "moment", "deflection")}
            spans = (
                self.words(label.phrase, units, "italic")
                if label.phrase
                else verbatim(label.name)
                if label.name
                else self.numerals.label(label)
            )
            text = set_line(spans, 2.8, colour)
            self.page.add(
                tag, *[text.moved(points[0].x - text.width * (label.flush > 0), points[0].y)] * bool(text.runs)
            )
            return
        numbered = label.symbol.rstrip("′").isdigit()
        size = (
            3.4
            if role is Role.SPACE and label.rank < OPTIONAL
            else LETTER_SIZE
            if shape in _SUPPORTS
            else SMALL_SIZE
            if numbered or label.rank > 2 or label.form == "tick"
            else LABEL_SIZE
        )
        texts = [set_line([Span(label.symbol, "italic")] if numbered else self.numerals.label(label), size, colour)]
        if label.turned:
            texts = [set_line(self.numerals.label(label), size if label.symbol else 2.45, colour)._replace(turned=True)]
        elif label.symbol and label.value is not None and label.rank < OPTIONAL:
            shorter = label._replace(form="tick" if label.form == "given" else "bare")
            texts += [set_line(self.numerals.label(own), SMALL_SIZE, colour) for own in (label, shorter)]
        bounds = (
            Box(cell.box.left, cell.box.bottom - 3, cell.box.right, cell.box.top) if cell.parts is None else cell.box
        )
        self.requests.append(Request(texts, self._spots(element, label, points, cell), label.rank, bounds, tag))

    def _spots(self, element: Element, label: Label, points: list[Point], cell: Cell) -> list[Spot]:
        shape, at, toward, rank = element.shape, points[0], label.toward, label.rank
        if label.centred:
            return [Spot(at, (0.0, 0.0), 0.0, 0.0), *around(at, None, 0.3, OPTIONAL)]
        if label.turned and toward and toward[1] and shape is not Shape.DIMENSION:
            away = (0.0, -toward[1])
            if shape is Shape.NOTE:
                return [Spot(at, away, gap, gap) for gap in (0.9, 1.8, 3.0, 4.5)]
            return [
                Spot(at, away, 0.9, 0.0),
                Spot(points[-1], toward, 0.9, 1.0),
                Spot(points[-1], toward, 2.2, 2.0),
                Spot(at, toward, 0.9, 3.0),
            ]
        if shape is Shape.VERTICAL:
            above = bool(toward and toward[1] > 0)
            return [
                Spot(Point(at.x, y), (0.0, way), gap, cost + gap)
                for y, way, cost in (
                    (cell.extent.bottom - 2, -1.0, 2.5 * above),
                    (cell.extent.top + 2, 1.0, 2.5 * (not above)),
                )
                for gap in (0.5, 3.8)
            ]
        if shape in _SUPPORTS:
            return around(Point(at.x, at.y - 2.8), (element.sign or -1.0, 0.0), 4.2, rank)
        if shape is Shape.SETTLEMENT:
            return around(Point(at.x, at.y - 9.2), (1.0, 0.0), 1.6, rank)
        if shape is Shape.HINGE:
            return around(at, toward, 1.8, rank)
        if shape is Shape.COUPLE:
            return around(at, (0.3, 0.95), symbols.COUPLE_RADIUS + 1.2, rank)
        if shape is Shape.SPREAD:
            return beside(points[2], points[3], toward, rank)
        if shape is Shape.DIMENSION:
            return beside(at, points[-1], toward, rank, one_side=True)[:3]
        if len(points) == 1:
            return around(at, toward, 1.4 if shape is not Shape.NOTE else 1.0, rank)
        run = points[-1].x - at.x, points[-1].y - at.y
        lengthwise = toward[0] * run[0] + toward[1] * run[1] if toward else 0.0
        if toward and abs(lengthwise) > 0.5 * math.hypot(*run):
            return around(points[-1] if lengthwise > 0 else at, toward, 1.2, rank)
        return beside(at, points[-1], toward, rank)


def _aside(element: Element) -> tuple[float, float]:
    """To the right of an upright force, and above a level one."""
    if not element.aside:
        return 0.0, 0.0
    if element.across:
        return element.aside * element.across[0], element.aside * element.across[1]
    (a, b), by = element.points, element.aside
    return (0.0, by) if abs(b.x - a.x) > max(abs(b.y - a.y), 3.0) else (by, 0.0)


def _within(element: Element, window: tuple[float, float]) -> Sequence[Point]:
    """What lies between two verticals, for a stack that runs over several sheets."""
    left, right = window[0] - 1e-6, window[1] + 1e-6
    points = element.points
    xs = [point.x for point in points]
    if left <= min(xs) and max(xs) <= right:
        return points
    if max(xs) <= left + 1e-3 or min(xs) >= right - 1e-3:
        return ()
    if element.shape is Shape.SPREAD:
        return _clipped(points[:2], left, right) + _clipped(points[2:], left, right)
    return _clipped(
        [*points, points[0]] if element.shape in (Shape.AREA, Shape.BODY, Shape.LANE) else points, left, right
    )


def _clipped(points: Sequence[Point], left: float, right: float) -> list[Point]:
    kept = [points[0]] if left <= points[0].x <= right else []
    for a, b in pairwise(points):
        for x in (left, right) if a.x < b.x else (right, left):
            if (a.x - x) * (b.x - x) < 0:
                kept.append(Point(x, a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x)))
        kept += [b] if left <= b.x <= right else []
    return kept
