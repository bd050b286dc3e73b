"""A figure's ruler, set square, compass and dividers."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from graphostatik import board as engine
from graphostatik.board import Role
from graphostatik.board.geometry import chord, sine
from graphostatik.construct.own.recipe import Made, Move, ScaleOf, Size
from graphostatik.model.reading.errors import ModelError
from graphostatik.model.reading.units import DIMENSIONS

from .desk import Desk, described, whole_or_not
from .handles import Circle, Handle, Line, Number, Point, Where

SAME = 1e-10  # of the figure's size, or of a right angle
TOUCHING = 1e-12  # of the radius squared
LONGEST_NAME, MOST_PARTS = 80, 10_000


class Instruments:
    def __init__(self, desk: Desk, title: str, quantity: str) -> None:
        self._desk, self._number, self.title, self._quantity = desk, len(desk.figures), title, quantity
        self._farthest = 0.0
        unit = engine.Scale("", quantity, 1.0)
        desk.figures.append(desk.board.figure(str(self._number), x=unit, y=unit))

    def __repr__(self) -> str:
        return f"the figure '{self.title}'"

    def point(self, x: Number, y: Number, name: str = "", *, role: str | None = None) -> Point:
        """A point that is given, or chosen at will."""
        return self._new_point("plot", (self._size(x, "x"), self._size(y, "y")), name, role)

    @whole_or_not
    def lay_off(
        self, start: Where, dx: Number = 0.0, dy: Number = 0.0, name: str = "", *, role: str | None = None
    ) -> Point:
        """The end of a given length. In a figure of forces it is drawn as a load."""
        way = self._size(dx, "dx"), self._size(dy, "dy")
        return self._new_point("lay_off", (self._point(start), *way), name, role)

    @whole_or_not
    def carry(self, a: Point, b: Point, to: Where, name: str = "", *, role: str | None = None) -> Point:
        """The end of the way from a to b, taken over with the dividers to start at `to`; also from another figure."""
        source = self._handle(a, Point, "a point", anywhere=True)._figure
        if DIMENSIONS[source._quantity] != DIMENSIONS[self._quantity]:
            raise self._refusal(f"a length from {source!r} cannot be carried here, since it is in other units")
        given = source._point(a), source._point(b), self._point(to), ScaleOf(source._number)
        return self._new_point("carry_over", given, name, role)

    @whole_or_not
    def midpoint(self, a: Where, b: Where, name: str = "", *, role: str | None = None) -> Point:
        return self._new_point("divide", (self._point(a), self._point(b), 0.5), name, role)

    @whole_or_not
    def divide(self, a: Where, b: Where, parts: int | Sequence[float], *, role: str | None = None) -> list[Point]:
        """The points between so many equal parts, or between parts in the given proportions."""
        if isinstance(parts, int) and 1 < parts <= MOST_PARTS:
            parts = [1.0] * parts
        sizes = [self._desk.number(part, "ratio", "a part") for part in parts] if is_row(parts) else []  # type: ignore[union-attr]
        if len(sizes) < 2 or min(sizes) <= 0:
            raise self._refusal(f"parts must be a count from 2 to {MOST_PARTS}, or two or more positive proportions")
        ends, whole = (self._point(a), self._point(b)), sum(sizes)
        return [self._new_point("divide", (*ends, part / whole), "", role) for part in accumulate(sizes[:-1])]

    @whole_or_not
    def join(self, a: Where, b: Where, name: str = "", *, role: str | None = None) -> Line:
        ends = self._point(a), self._point(b)
        if self._coincide(*map(self._made, ends)):
            raise self._refusal(f"{described(a)} and {described(b)} coincide, so no one line joins them")
        return self._new_line("join", ends, name, role)

    @whole_or_not
    def parallel(self, line: Line, through: Where, name: str = "", *, role: str | None = None) -> Line:
        """The line may be in another figure."""
        return self._new_line("parallel", (self._direction(line), self._point(through)), name, role)

    @whole_or_not
    def perpendicular(self, line: Line, through: Where, name: str = "", *, role: str | None = None) -> Line:
        """The line may be in another figure."""
        return self._new_line("perpendicular", (self._direction(line), self._point(through)), name, role)

    @whole_or_not
    def vertical(self, x: Number | Where, name: str = "", *, role: str | None = None) -> Line:
        """At an x, or through a point."""
        if isinstance(x, Handle) or is_row(x):
            return self._new_line("vertical_through", (self._point(x),), name, role)
        return self._new_line("vertical", (self._size(x, "x"),), name, role)

    @whole_or_not
    def horizontal(self, y: Number | Where, name: str = "", *, role: str | None = None) -> Line:
        """At a y, or through a point."""
        if isinstance(y, Handle) or is_row(y):
            return self._new_line("horizontal_through", (self._point(y),), name, role)
        return self._new_line("horizontal", (self._size(y, "y"),), name, role)

    @whole_or_not
    def circle(
        self,
        centre: Where,
        radius: Number | None = None,
        through: Where | None = None,
        name: str = "",
        *,
        role: str | None = None,
        arc: bool = False,
    ) -> Circle:
        """With `arc`, it is printed only as far as the points on it reach."""
        if (radius is None) == (through is None):
            raise self._refusal("a circle needs either its radius or a point to run through")
        middle = self._point(centre)
        if through is None:
            size = self._size(radius, "radius")
            if size.value <= 0:
                raise self._refusal(f"a radius must be positive, not {size.value:g}")
            number, name = self._make("circle", (middle, size), name, role, bool(arc))
        else:
            rim = self._point(through)
            if self._coincide(self._made(middle), self._made(rim)):
                raise self._refusal(f"a circle cannot run through its centre, {described(centre)}")
            number, name = self._make("circle_through", (middle, rim), name, role, bool(arc))
        return Circle(self, number, name, self._desk.made[number].radius)

    def meet(
        self, a: Line | Circle, b: Line | Circle, name: str = "", *, near: Where | None = None, role: str | None = None
    ) -> Point:
        """Where they cross. Of two crossings, `near` picks the one that is nearer to it."""
        curves = [self._handle(curve, Line | Circle, "a line or a circle") for curve in (a, b)]
        curves.sort(key=lambda curve: isinstance(curve, Circle))
        given = tuple(Made(curve._number) for curve in curves)
        first, second = map(self._made, given)
        both = (
            f"{a!r} and {b!r}" if a.name or b.name or type(a) is not type(b) else f"the two {type(a).__name__.lower()}s"
        )
        if isinstance(second, engine.Circle):
            return self._new_point("cut", (*given, self._side(first, second, near, both)), name, role)
        if abs(sine(first, second)) <= SAME:
            raise self._refusal(f"{both} are parallel, so they have no point of crossing")
        return self._new_point("meet", given, name, role)

    def _side(self, curve: engine.Line | engine.Circle, circle: engine.Circle, near: Where | None, both: str) -> int:
        if isinstance(curve, engine.Circle) and self._coincide(curve[:2], circle[:2]):
            raise self._refusal(f"{both} have the same centre, so they do not cross")
        line, square = chord(curve, circle)
        if abs(square) <= TOUCHING * circle.radius * max(circle.radius, self._farthest):
            return 0
        if square < 0:
            raise self._refusal(f"{both} do not meet: the circle misses")
        ends = " and ".join(f"({x:.6g}, {y:.6g})" for x, y in map(line.point, (-math.sqrt(square), math.sqrt(square))))
        if near is None:
            raise self._refusal(f"{both} meet twice, at {ends}; say which with near=(x, y)")
        along = line.along(engine.Point(*self._coordinates(near)))
        if abs(along) <= SAME * circle.radius:
            raise self._refusal(f"near is equally far from both crossings, {ends}")
        return 1 if along > 0 else -1

    def _refusal(self, cause: str) -> ModelError:
        return self._desk.refusal(f"in '{self.title}', {cause}")

    def _made(self, made: Made) -> Any:
        return self._desk.made[made.number]

    def _coincide(self, a: Sequence[float], b: Sequence[float]) -> bool:
        return math.dist(a, b) <= SAME * self._farthest

    def _size(self, value: object, what: str) -> Size:
        return Size(self._desk.number(value, self._quantity, what))

    def _handle(self, given: object, sort: Any, wanted: str, anywhere: bool = False) -> Handle:
        if not (isinstance(given, Handle) and isinstance(given, sort)):
            raise self._refusal(f"{wanted} is needed, not {described(given)}")
        if given._figure._desk is not self._desk:
            raise self._refusal(f"{given!r} belongs to another board")
        if given._figure is not self and not anywhere:
            raise self._refusal(f"{given!r} belongs to another figure, '{given._figure.title}'")
        return given

    def _direction(self, line: Line) -> Made:
        return Made(self._handle(line, Line, "a line", anywhere=True)._number)

    def _coordinates(self, where: Any) -> tuple[float, float]:
        if not (is_row(where) and len(where) == 2):
            self._handle(where, Point, "a point or a pair (x, y)")
        x, y = where
        return self._size(x, "x").value, self._size(y, "y").value

    def _point(self, where: object) -> Made:
        """A pair of coordinates is plotted, and gets no mark."""
        x, y = self._coordinates(where)
        return Made((where if isinstance(where, Point) else self.point(x, y, role="hidden"))._number)

    def _name(self, name: object) -> str:
        return self._desk.text(name, "a name", LONGEST_NAME)

    def _make(
        self, instrument: str, given: tuple[Any, ...], name: str, role: str | None, is_arc: bool = False
    ) -> tuple[int, str]:
        desk, name = self._desk, self._name(name)
        own: Role | None = desk.role(role)
        return desk.make(Move(self._number, len(desk.steps), instrument, given, own, name, is_arc)), name

    def _new_point(self, instrument: str, given: tuple[Any, ...], name: str, role: str | None) -> Point:
        number, name = self._make(instrument, given, name, role)
        x, y = self._desk.made[number]
        self._farthest = max(self._farthest, abs(x), abs(y))
        return Point(self, number, name, x + 0.0, y + 0.0)

    def _new_line(self, instrument: str, given: tuple[Any, ...], name: str, role: str | None) -> Line:
        return Line(self, *self._make(instrument, given, name, role))


def is_row(value: object) -> bool:
    """A tuple, a list or an array."""
    return isinstance(value, tuple | list | range) or bool(getattr(value, "ndim", 0))
