"""A figure: the instruments that make points and lines, and the record of what was drawn."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .elements import Direction, Element, Label, Reading, Role, Shape
from .geometry import Line, Point, crossing, line_through
from .pencil import Pencil
from .scale import Scale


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
    serves: "Figure | None" = None  # the funicular whose sides are parallel to this force polygon's rays
    parts: list[tuple[float, float]] = field(default_factory=list)  # the stretch of the axis that each part covers
    stated: Scale | None = None  # the scale of what is set off on it, if that is not its y
    set_off: list[tuple[Point, Point]] = field(default_factory=list)  # foot and tip of each such length
    bare: bool = False  # it hangs under the figure above, with no number or title
    subject: Label | None = None  # what its title is about
    states_task: bool = False  # it shows structure or loads, where the first figure of a sheet does not do so alone
    loose: bool = False  # its parts are separate drawings, each about its own origin
    facts: dict[str, Label] = field(default_factory=dict)  # for its title
    legend: list[tuple[float | None, Label]] = field(default_factory=list)  # under its title, with the x they concern
    elements: list[Element] = field(default_factory=list)

    def point(self, x: float, y: float) -> Point:
        return self.pencil.point(x, y)

    def lay_off(self, start: Point, dx: float = 0.0, dy: float = 0.0) -> Point:
        return self.pencil.point(start.x + dx, start.y + dy) if dx or dy else start

    def vertical(self, x: float) -> Line:
        return Line(self.pencil.point(x, 0.0).x, 0.0, 0.0, 1.0)

    def join(self, a: Point, b: Point) -> Line:
        return line_through(a, b)

    def parallel(self, line: Line, through: Point) -> Line:
        return self.pencil.line(through, line.dx, line.dy)

    def meet(self, a: Line, b: Line) -> Point:
        return self.pencil.point(*crossing(a, b))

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
    ) -> None:
        at = self.progress
        self.elements.append(Element(shape, role, points, at.step, at.part, label, partner, sign, aside, until, across))

    def read(self, start: Point, end: Point, along: Direction, scale: Scale, symbol: str = "") -> Reading:
        return Reading(self.key, start, end, along, scale.per_mm, scale.quantity, symbol)

    def printed(self) -> list[Element]:
        return [element for element in self.elements if element.role is not Role.AUXILIARY]


def upright(x: float) -> Line:
    """A vertical that is given, or runs through a point already made: it adds no error of its own."""
    return Line(x, 0.0, 0.0, 1.0)


ORIGIN = Point(0.0, 0.0)
AXIS = Line(0.0, 0.0, 1.0, 0.0)
