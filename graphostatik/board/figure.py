"""A figure: the instruments that make points and lines, and the record of what was drawn."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from .claims import Claim
from .elements import UP, Direction, Element, Label, Reading, Role, Shape
from .geometry import Circle, Line, NoCrossing, Point, chord, crossing, line_through
from .pencil import Pencil
from .record import Note, Tool
from .scale import Scale

Made = TypeVar("Made", Point, Line, Circle)
_VERTICAL, _JOIN, _PARALLEL, _MEET = Tool.VERTICAL, Tool.JOIN, Tool.PARALLEL, Tool.MEET


class Margins(NamedTuple):
    """Room for labels and symbols around a figure's points."""

    left: float = 0.0
    bottom: float = 5.0
    right: float = 0.0
    top: float = 5.0


@dataclass
class Progress:
    """Where the work on a board stands; all its figures share one."""

    step: int = 0
    part: int = 0
    notes: list[Note] = field(default_factory=list)  # of every point and line made, for the record


@dataclass(eq=False)
class Figure:
    key: str
    name: str
    title: str
    pencil: Pencil
    progress: Progress
    x: Scale | None = None
    y: Scale | None = None
    margins: Margins = Margins()
    share: float = 1.0  # its claim on the sheet's height
    tallest: float = 110.0  # mm: any more and its lines would cut at poor angles
    narrowest: float = 0.0  # mm: any less and its lines would crowd
    serves: "Figure | None" = None  # the funicular whose sides are parallel to this force polygon's rays
    parts: list[tuple[float, float]] = field(default_factory=list)  # the stretch of the axis that each part covers
    stated: Scale | None = None  # the scale of what is set off on it, if that is not its y
    ordinates: list[tuple[Point, Point]] = field(default_factory=list)  # foot and tip of each such length
    bare: bool = False  # it hangs under the figure above, with no number or title
    subject: Label | None = None  # what its title is about
    states_task: bool = False  # it shows structure or loads, where the first figure of a sheet does not do so alone
    kin: str = ""  # figures of one kin, that follow each other, stand in one row or one column
    has_free_pole: bool = False  # so its depth follows the board's leaning
    is_to_scale: bool = True  # or else it shows only directions
    loose: bool = False  # its parts are separate drawings, each about its own origin
    case: object = None  # another state of the model, if its claims are about that
    facts: dict[str, Label] = field(default_factory=dict)  # for its title
    legend: list[tuple[float | None, Label]] = field(default_factory=list)  # under its title, with the x they concern
    elements: list[Element] = field(default_factory=list)

    def _made(self, tool: Tool, made: Made, *sources: object) -> Made:
        self.progress.notes.append((tool, self.key, made, *sources))
        return made

    def given(self, x: float, y: float) -> Point:
        """A point of the model, or one chosen at will. It has no error."""
        return self._made(Tool.GIVEN, Point(x, y))

    def plot(self, x: float, y: float) -> Point:
        """The same, set down by hand."""
        return self.given(*self.pencil.point(x, y))

    def point(self, x: float, y: float) -> Point:
        return self._made(Tool.PLOT, self.pencil.point(x, y))

    def traced(self, x: float, y: float) -> Point:
        """A point of a curve that has been constructed."""
        return self._made(Tool.TRACE, self.pencil.point(x, y))

    def lay_off(self, start: Point, dx: float = 0.0, dy: float = 0.0) -> Point:
        """A given length, such as a load."""
        return self._made(Tool.LAY_OFF, self._from(start, dx, dy), start, dx, dy) if dx or dy else start

    def set_off(self, start: Point, dx: float = 0.0, dy: float = 0.0) -> Point:
        """A length that was worked out. No value read from it counts as found by construction."""
        return self._made(Tool.SET_OFF, self._from(start, dx, dy), start, dx, dy)

    def carry(self, length: Reading, start: Point, toward: Direction, scale: Scale) -> Point:
        """Take a length over with the dividers, into another scale."""
        ratio = length.per_mm / scale.per_mm
        dx, dy, size = toward[0] * ratio, toward[1] * ratio, length.length
        point = self._from(start, dx * size, dy * size)
        return self._made(Tool.CARRY, point, start, length.start, length.end, *length.along, dx, dy)

    def carry_over(self, a: Point, b: Point, start: Point, scale: Scale) -> Point:
        """The way from a to b, which are drawn to `scale`, taken over to run from `start`."""
        assert self.x
        way = line_through(a, b)[2:]
        return self.carry(self.read(a, b, way, scale), start, way, self.x)

    def divide(self, a: Point, b: Point, share: float) -> Point:
        point = self.pencil.point(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y))
        return self._made(Tool.DIVIDE, point, a, b, share)

    def _from(self, start: Point, dx: float, dy: float) -> Point:
        return self.pencil.point(start.x + dx, start.y + dy) if dx or dy else Point(start.x, start.y)

    def along(self, line: Line | Circle, distance: float) -> Point:
        """Where the drawing of a line or an arc stops."""
        return self._made(Tool.ALONG, line.point(distance), line, distance)

    def foot(self, point: Point) -> Point:
        return self._made(Tool.FOOT, Point(point.x, 0.0), point)

    def vertical(self, x: float) -> Line:
        return upright(self.pencil.point(x, 0.0).x)

    def horizontal(self, y: float) -> Line:
        return Line(0.0, self.pencil.point(0.0, y).y, 1.0, 0.0)

    def horizontal_through(self, point: Point) -> Line:
        return self._made(Tool.HORIZONTAL, Line(0.0, point.y, 1.0, 0.0), point)

    def perpendicular(self, line: Line, through: Point) -> Line:
        return self._made(Tool.PERPENDICULAR, self.pencil.line(through, -line.dy, line.dx), line, through)

    def circle(self, centre: Point, radius: float) -> Circle:
        return self._made(Tool.CIRCLE, Circle(*centre, self.pencil.radius(radius)), centre, radius)

    def circle_through(self, centre: Point, through: Point) -> Circle:
        return self._made(Tool.COMPASS, Circle(*centre, math.dist(centre, through)), centre, through)

    def cut(self, curve: Line | Circle, circle: Circle, side: int) -> Point:
        """`side` is 1 or −1 for either end of their chord, or 0 where they touch. A near miss counts as touching."""
        line, square = chord(curve, circle)
        return self._made(Tool.CUT, self.pencil.moved(line.point(side * math.sqrt(max(square, 0.0)))), curve, circle)

    # The four below are most of all work, so they write their notes themselves.

    def vertical_through(self, point: Point) -> Line:
        line = Line(point.x, 0.0, 0.0, 1.0)
        self.progress.notes.append((_VERTICAL, self.key, line, point))
        return line

    def join(self, a: Point, b: Point) -> Line:
        line = line_through(a, b)
        self.progress.notes.append((_JOIN, self.key, line, a, b))
        return line

    def parallel(self, line: Line, through: Point) -> Line:
        parallel = self.pencil.line(through, line.dx, line.dy)
        self.progress.notes.append((_PARALLEL, self.key, parallel, line, through))
        return parallel

    def meet(self, a: Line, b: Line) -> Point:
        try:
            point = self.pencil.moved(crossing(a, b))
        except NoCrossing:
            raise NoCrossing(self.title, self.progress.step) from None
        self.progress.notes.append((_MEET, self.key, point, a, b))
        return point

    def draw(
        self,
        role: Role,
        *points: Point,
        shape: Shape = Shape.LINE,
        label: Label | None = None,
        partner: str = "",
        sign: int = 0,
        aside: float = 0.0,
        until: str = "",
        across: Direction | None = None,
        claims: Sequence[Claim] = (),
    ) -> Element:
        step, part = self.progress.step, self.progress.part
        element = Element(shape, role, points, step, part, label, partner, sign, aside, until, across, tuple(claims))
        self.elements.append(element)
        return element

    def write(self, role: Role, at: Point, label: Label, sign: int = 0) -> None:
        """A label alone."""
        self.elements.append(Element(Shape.NOTE, role, (at,), self.progress.step, self.progress.part, label, "", sign))

    def read(self, start: Point, end: Point, along: Direction, scale: Scale, symbol: str = "") -> Reading:
        return Reading(self.key, start, end, along, scale.per_mm, scale.quantity, symbol, to_scale=True)

    def height(self, point: Point, along: Direction = UP, symbol: str = "") -> Reading:
        """From the level axis."""
        assert self.y
        return self.read(self.foot(point), point, along, self.y, symbol)

    def printed(self) -> list[Element]:
        return [element for element in self.elements if element.role is not Role.AUXILIARY]


def upright(x: float) -> Line:
    """A vertical that is given: it adds no error of its own."""
    return Line(x, 0.0, 0.0, 1.0)


ORIGIN = Point(0.0, 0.0)
AXIS = Line(0.0, 0.0, 1.0, 0.0)


def scrap() -> Figure:
    """A steady-handed figure for trying things out, of which nothing is kept."""
    return Figure("scrap", "", "", Pencil(), Progress())
