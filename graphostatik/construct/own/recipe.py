"""What a user has done on a board, in the user's units."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from graphostatik.board import Circle, Figure, Label, Line, Point, Role, Shape
from graphostatik.board.elements import Direction
from graphostatik.board.geometry import Box, line_through


class Made(NamedTuple):
    """The result of an earlier move."""

    number: int


class Size(NamedTuple):
    """A length that goes with its figure's scale."""

    value: float


class ScaleOf(NamedTuple):
    figure: int


class Move(NamedTuple):
    """One use of an instrument, which is a method of the board's `Figure`."""

    figure: int
    step: int
    instrument: str
    given: tuple[Made | Size | ScaleOf | float, ...]
    role: Role | None = None  # left to the plate, if there is none
    name: str = ""
    is_arc: bool = False  # a circle that is printed only as far as its points reach

    @property
    def sources(self) -> list[int]:
        return [each.number for each in self.given if isinstance(each, Made)]

    def perform(self, figures: Sequence[Figure], made: Sequence[Any]) -> Point | Line | Circle:
        fig = figures[self.figure]
        assert fig.x
        arguments = []
        for each in self.given:
            match each:
                case Made(number):
                    arguments.append(made[number])
                case Size(value):
                    arguments.append(fig.x.mm(value))
                case ScaleOf(figure):
                    arguments.append(figures[figure].x)
                case _:
                    arguments.append(each)
        return getattr(fig, self.instrument)(*arguments)  # type: ignore[no-any-return]


class Symbol(NamedTuple):
    """What is drawn on points that are already there: an arrow, an area, a support, a load or a note."""

    figure: int
    step: int
    shape: Shape
    role: Role
    points: tuple[int, ...]
    label: Label | None = None
    sign: int = 0
    across: Direction | None = None


class Read(NamedTuple):
    name: str
    figure: int
    step: int
    start: int
    end: int
    along: Direction | None  # none for a plain distance
    times: float
    quantity: str


class Paper(NamedTuple):
    """A figure, with the box around its printed points."""

    title: str
    quantity: str
    box: Box

    @property
    def size(self) -> float:
        """Never nil, nor mere rounding."""
        own, farthest = max(self.box.width, self.box.height), max(map(abs, self.box))
        return own if own > 1e-9 * farthest else farthest or 1.0


class Recipe(NamedTuple):
    figures: tuple[Paper, ...]
    steps: tuple[tuple[str, str], ...]  # what to do, and why
    moves: tuple[Move, ...]
    steady: tuple[Any, ...]  # what each move makes, in the user's units and without a pencil's errors
    symbols: tuple[Symbol, ...]
    readings: tuple[Read, ...]

    def incidences(self) -> Iterator[tuple[int, int]]:
        """Each line or circle, with a point that was put on it."""
        for number, move in enumerate(self.moves):
            match move.instrument:
                case "meet" | "cut":
                    yield from ((curve, number) for curve in move.sources)
                case "join":
                    yield from ((number, point) for point in move.sources)
                case "parallel" | "perpendicular" | "vertical_through" | "horizontal_through" | "circle_through":
                    yield number, move.sources[-1]

    def laid_off(self) -> Iterator[tuple[int, int]]:
        """The start and the end of each length that was laid off or carried over."""
        for number, move in enumerate(self.moves):
            if move.instrument in ("lay_off", "carry_over"):
                yield move.sources[-1], number

    def outward(self, figure: int, *points: int) -> Direction:
        """From the middle of a figure to a point; or square to the line between two, and away from the middle."""
        box, places = self.figures[figure].box, [self.steady[point] for point in points]
        middle = Point((box.left + box.right) / 2, (box.bottom + box.top) / 2)
        if len(places) == 1:
            return line_through(middle, places[0])[2:]
        line = line_through(*places)
        return (line.dy, -line.dx) if line.offset(middle) > 0 else (-line.dy, line.dx)
