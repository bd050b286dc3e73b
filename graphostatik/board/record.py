"""The record: how each point and line of a board was made, and from what."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from .geometry import Circle, Line, Point


class Tool(StrEnum):
    """With what each is made from, in order."""

    GIVEN = "given"  # a point that is taken as it is: of the model, or chosen at will
    PLOT = "plot"  # a point set down by its coordinates
    LAY_OFF = "lay-off"  # a point, then the dx and dy of a given length
    SET_OFF = "set-off"  # the same, for a length that was worked out
    CARRY = "carry"  # a point; two points and the direction in which the dividers span them; the dx and dy for each mm
    TRACE = "trace"  # a point of a curve that runs through constructed points and tangents
    MEET = "meet"  # two lines
    CUT = "cut"  # a line or a circle, and a circle
    DIVIDE = "divide"  # two points, and the share of the way from the first to the second
    ALONG = "along"  # a line and a distance along it, or a circle and an angle
    FOOT = "foot"  # a point, whose foot on the level axis this is
    LINE = "line"  # a line that is taken as it is: x, y, dx, dy
    JOIN = "join"  # two points
    PARALLEL = "parallel"  # a line, and a point to run through
    PERPENDICULAR = "perpendicular"  # the same
    VERTICAL = "vertical"  # a point to run through
    HORIZONTAL = "horizontal"  # the same
    CIRCLE = "circle"  # its centre, and its radius
    COMPASS = "compass"  # a circle's centre, and a point on it


CONSTRUCTING = frozenset({Tool.LAY_OFF, Tool.TRACE, Tool.MEET, Tool.CUT, Tool.DIVIDE})
NEUTRAL = frozenset({Tool.GIVEN, Tool.FOOT})  # a length is measured from such a point, and does not come from it

DRAWN = (Point, Line, Circle)

# What the instruments jot down as they work: the tool, the figure's key, what was made, and all it was made from.
Note = tuple[Any, ...]


class Operation(NamedTuple):
    """One entry of the record. A line or a circle has no coordinates of its own: it follows from its sources."""

    tool: Tool
    figure: str
    sources: tuple[int, ...]  # the numbers of earlier entries
    sizes: tuple[float, ...]
    point: Point | None


class Record:
    """The notes of a board, numbered and tied to each other. Constructing does not need that, so it waits."""

    def __init__(self, operations: Iterable[Operation] = ()) -> None:
        self.operations = list(operations)
        self._read = 0
        self._itself: dict[int, int] = {}  # by the id of a point or line, which the notes keep alive
        self._there: dict[tuple[str, Point], int] = {}

    def catch_up(self, notes: Sequence[Note]) -> None:
        for tool, figure, made, *given in notes[self._read :]:
            sources, sizes = [], []
            for each in given:
                if isinstance(each, DRAWN):
                    sources.append(self._source(figure, each))
                else:
                    sizes.append(each)
            self._enter(tool, figure, made, tuple(sources), tuple(sizes))
        self._read = len(notes)

    def number_of(self, figure: str, point: Point) -> int | None:
        """The entry that made this very point, or else one in the same spot of the figure."""
        number = self._itself.get(id(point))
        return self._there.get((figure, point)) if number is None else number

    def _source(self, figure: str, source: Point | Line | Circle) -> int:
        if isinstance(source, Circle):
            return self._itself[id(source)]
        if isinstance(source, Line):
            number = self._itself.get(id(source))
            return self._enter(Tool.LINE, figure, source, (), tuple(source)) if number is None else number
        number = self.number_of(figure, source)
        return self._enter(Tool.GIVEN, figure, source, (), ()) if number is None else number

    def _enter(
        self, tool: Tool, figure: str, made: Point | Line | Circle, sources: tuple[int, ...], sizes: tuple[float, ...]
    ) -> int:
        number = self._itself[id(made)] = len(self.operations)
        point = made if isinstance(made, Point) else None
        if point is not None:
            self._there.setdefault((figure, point), number)
        self.operations.append(Operation(tool, figure, sources, sizes, point))
        return number

    def is_constructed(self, ends: Iterable[int | None]) -> bool:
        """Whether the length between two points was found by construction. The point made later decides."""
        while made := [end for end in ends if end is not None and self.operations[end].tool not in NEUTRAL]:
            last = self.operations[max(made)]
            if last.tool is not Tool.CARRY:
                return last.tool in CONSTRUCTING
            ends = last.sources[1:]
        return False
