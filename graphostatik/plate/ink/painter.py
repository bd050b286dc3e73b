"""Turning a figure's elements into marks on the page, and into labels that wait for a place."""

import math
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from itertools import pairwise

from graphostatik.board import Element, Label, Role, Shape
from graphostatik.board.geometry import Point, points_of
from graphostatik.plate.compose.places import Cell
from graphostatik.plate.wording.words import Words

from .labels import OPTIONAL, REPEATED, SHORTENED, Request, around
from .lettering import SMALLEST, Span, formula, set_line, verbatim
from .marks import Mark, Page, Stroke, Tag, Text
from .shapes import SUPPORTS, marks_of, offset_aside
from .spots import is_ray, spots_for
from .style import CONSTRUCTION, GREY, Style
from .symbols import FORCE_LENGTH

LABEL_SIZE, SMALL_SIZE, ROW_SIZE, LETTER_SIZE = 3.05, 2.7, 2.45, 3.6
SAME_PLACE = 1.5  # mm


class Painter:
    def __init__(
        self, page: Page, style: Style, words: Words, lettering: float, stack: Sequence[Cell], is_lettered: bool = True
    ) -> None:
        self.is_lettered = is_lettered
        self.page, self.style, self.words, self.numerals, self.lettering = page, style, words, words.numerals, lettering
        self.stack: Mapping[str, Cell] = {cell.figure.name: cell for cell in stack}
        self.last = next((cell for cell in reversed(stack) if cell.figure.x), stack[-1])
        self.requests: list[Request] = []
        self._peaks: list[Point] = []  # of the figure being painted; no lesser number is set at the same tip
        self._said: dict[Hashable, list[Point]] = defaultdict(list)

    def paint(self, cell: Cell, window: tuple[float, float] | None = None) -> None:
        (x, y), size = cell.origin, self.lettering
        tips = (own.points[-1] for own in cell.figure.elements if own.role is Role.READING and own.label)
        self._peaks = [Point(x + tip.x / size, y + tip.y / size) for tip in tips]
        for element in cell.figure.printed():
            if cell.parts is not None and cell.figure.parts and element.part not in cell.parts:
                continue
            points = _within(element, window) if window else element.points
            if points:
                dx, dy = offset_aside(element)
                placed = points_of([(x + across / size + dx, y + up / size + dy) for across, up in points])
                if element.shape is Shape.FORCE and element.across:
                    placed.append(
                        Point(*(c + FORCE_LENGTH * way for c, way in zip(placed[0], element.across, strict=True)))
                    )
                tag = Tag(cell.figure.key, element.role, element.step, element.partner)
                self.page.add(tag, *self._marks(element, placed, cell))
                if element.label and self.is_lettered:
                    self._ask(element, element.label, placed, cell, tag)

    def _marks(self, element: Element, points: list[Point], cell: Cell) -> list[Mark]:
        pen = self.style.pen(element.role, element.sign)
        match element.shape:
            case Shape.VERTICAL:
                bottom = self.stack.get(element.until, cell).extent.bottom - 2
                line = [Point(points[0].x, cell.extent.top + 2), Point(points[0].x, bottom)]
                return [Stroke(line, pen if element.role is Role.GUIDE else self.style.tie(element.role), layer=1)]
            case Shape.TIE:
                bottom = self.stack.get(element.until, self.last).extent.bottom - 2
                return [Stroke([points[0], Point(points[0].x, bottom)], self.style.tie(element.role), layer=1)]
            case Shape.BAR if element.width:
                width = max(element.width / self.lettering, CONSTRUCTION)
                return [
                    Stroke(
                        points,
                        pen._replace(width=width, dashes=tuple(dash * max(width, 1) for dash in pen.dashes)),
                        layer=4,
                    )
                ]
            case Shape.ORIGIN:
                self._name_axes(points[0], cell, element.role)
        return marks_of(element, points, self.style)

    def _name_axes(self, origin: Point, cell: Cell, role: Role) -> None:
        for name, way in (("x", (1.0, 0.0)), ("y", (0.0, 1.0))):
            spots = around(Point(origin.x + 9 * way[0], origin.y + 9 * way[1]), way, 0.8, OPTIONAL)
            text = set_line(formula(name), SMALL_SIZE, GREY)
            self.requests.append(Request([text], spots, OPTIONAL, cell.box, Tag(cell.figure.key, role)))

    def _set_in_table(self, label: Label, at: Point, colour: str, tag: Tag) -> None:
        if label.phrase:
            units = {quantity: self.numerals.unit(quantity)[1] for quantity in ("force", "moment", "deflection")}
            spans = self.words(label.phrase, units, "italic")
        else:
            spans = verbatim(label.name) if label.name else self.numerals.label(label)
        text = set_line(spans, 2.8, colour)
        if text.runs:
            self.page.add(tag, text.moved(at.x - text.width if label.flush > 0 else at.x, at.y))

    def _is_said(self, what: Hashable, at: Point) -> bool:
        """Two readings that print alike at one place need one number."""
        is_said = any(math.dist(at, other) < SAME_PLACE for other in self._said[what])
        self._said[what].append(at)
        return is_said

    def _ask(self, element: Element, label: Label, points: list[Point], cell: Cell, tag: Tag) -> None:
        colour = self.style.pen(element.role, element.sign).colour
        if label.flush:
            self._set_in_table(label, points[0], colour, tag)
            return
        size = _type_size(element, label)
        spans = [Span(label.symbol, "italic")] if _is_number(label) else self.numerals.label(label)
        if element.role is Role.READING and self._is_said((tag.group, colour, *spans), points[-1]):
            return
        is_at_a_tip = element.role is Role.ORDINATE and element.shape is Shape.NOTE
        if is_at_a_tip and any(math.dist(points[-1], at) < SAME_PLACE for at in self._peaks):
            return
        texts = [set_line(spans, size, colour), *self._shorter(element, label, spans, colour)]
        if label.turned:
            is_one_of_a_row = not label.symbol and label.rank >= OPTIONAL
            texts[0] = set_line(spans, ROW_SIZE if is_one_of_a_row else size, colour)
            texts = [text._replace(turned=True) for text in (texts if element.shape is Shape.DIMENSION else texts[:1])]
        elif len(texts) == 1 and label.name and element.role is Role.READING and abs(points[0].x - points[-1].x) < 0.5:
            texts.append(texts[0]._replace(turned=True))
        shortening = REPEATED if label.form == "again" else SHORTENED
        bounds = cell.box._replace(bottom=cell.box.bottom - 3) if cell.parts is None else cell.box
        spots = spots_for(element, label, points, cell.extent)
        self.requests.append(Request(texts, spots, label.rank, bounds, tag, is_ray(element), shortening))

    def _shorter(self, element: Element, label: Label, spans: list[Span], colour: str) -> list[Text]:
        """The forms to fall back on, where the whole label finds no room."""
        if element.role is Role.SPACE and label.rank < OPTIONAL:
            return [set_line(spans, size, colour) for size in (SMALL_SIZE, SMALLEST)]
        bare, forms = label._replace(form="tick" if label.form == "given" else "bare"), []
        if label.form == "again":
            forms = [label._replace(value=None)]
        elif label.symbol and label.value is not None and label.rank < OPTIONAL:
            forms = [label, bare]
        elif element.shape is Shape.DIMENSION and label.form == "unit" and not label.symbol:
            forms = [bare]
        return [set_line(self.numerals.label(form), SMALL_SIZE, colour) for form in forms]


def _is_number(label: Label) -> bool:
    """Whether it is that of a side or a ray."""
    return label.symbol.rstrip("′").isdigit()


def _type_size(element: Element, label: Label) -> float:
    if element.role is Role.SPACE and label.rank < OPTIONAL:
        return 3.4
    if element.shape in SUPPORTS:
        return LETTER_SIZE
    return SMALL_SIZE if _is_number(label) or label.rank > 2 or label.form in ("tick", "again") else LABEL_SIZE


def _within(element: Element, window: tuple[float, float]) -> Sequence[Point]:
    """What lies between two verticals, for a stack that runs over several sheets."""
    left, right = window[0] - 1e-6, window[1] + 1e-6
    points = element.points
    if element.label and element.label.heads_a_row:
        return [points[0]._replace(x=window[0])]
    xs = [point.x for point in points]
    if left <= min(xs) and max(xs) <= right:
        return points
    if max(xs) <= left + 1e-3 or min(xs) >= right - 1e-3:
        return ()
    if element.shape is Shape.SPREAD:
        return _clipped(points[:2], left, right) + _clipped(points[2:], left, right)
    return _clipped(
        [*points, points[0]] if element.shape in (Shape.AREA, Shape.BODY, Shape.STONE, Shape.LANE) else points,
        left,
        right,
    )


def _clipped(points: Sequence[Point], left: float, right: float) -> list[Point]:
    kept = [points[0]] if left <= points[0].x <= right else []
    for a, b in pairwise(points):
        for x in (left, right) if a.x < b.x else (right, left):
            if (a.x - x) * (b.x - x) < 0:
                kept.append(Point(x, a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x)))
        kept += [b] if left <= b.x <= right else []
    return kept
