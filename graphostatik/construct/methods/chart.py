"""A design chart: graduated axes, curves plotted on them, and values read off."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from graphostatik.board import (
    Board,
    Figure,
    Label,
    Margins,
    Point,
    Reading,
    Role,
    Scale,
    Shape,
    Sheet,
    close_in,
    round_up,
)
from graphostatik.board.claims import OnDiagram, Taken
from graphostatik.board.elements import DOWN, EAST, UP, WEST
from graphostatik.board.figure import ORIGIN, upright
from graphostatik.board.scale import graduation
from graphostatik.construct.jobs import says
from graphostatik.model.names.charts import ChartCurve
from graphostatik.model.names.questions import Question

Formula = Callable[[float], float]
SIDE_WIDTH = 60.0  # mm that the narrowest column holds


class Axis(NamedTuple):
    symbol: str
    quantity: str
    high: float
    low: float = 0.0


def width_scale(board: Board, key: str, axis: Axis) -> Scale:
    return board.scale(key, axis.quantity, (axis.high - axis.low) / (0.95 * board.width))


def side_chart(board: Board, sheet: Sheet, name: str, x: Axis, y: Axis, tallest: float = 125.0) -> "Chart":
    """A small one, for the column beside a sheet's main figures."""
    # Its axis is graduated, so it need not suit an inch rule, on which the next round scale may be half as wide.
    board.chosen[key := f"{name}-across"] = round_up((x.high - x.low) / (SIDE_WIDTH * board.lettering))
    chart = Chart(board, name, x, y, board.scale(key, x.quantity, 0.0))
    sheet.side = chart.fig
    chart.fig.margins, chart.fig.tallest = Margins(9, 7, 16, 7), tallest
    return chart


def state_given(fig: Figure, given: Iterable[tuple[str, float, str]]) -> None:
    fig.legend += [(None, Label(symbol, value, quantity, form="given")) for symbol, value, quantity in given]


class Chart:
    def __init__(
        self, board: Board, name: str, x: Axis, y: Axis, across: Scale, share: float = 1.0, key: str = ""
    ) -> None:
        """Charts with one `key` share the scale of their upright axes."""
        key = key or name
        self.board, self.across = board, across
        self.up = board.scale(f"{key}-aside" if board.is_aside else key, y.quantity, (y.high - y.low) / 100)
        step = graduation((y.high - y.low) / 7)
        self.x, self.y = x, y._replace(high=step * math.ceil(y.high / step - 1e-9), low=step * math.floor(y.low / step))
        margins = Margins(0, 8, 0, 7)
        self.fig = board.figure(name, x=across, y=self.up, margins=margins, share=share, tallest=190 * board.lettering)
        with board.given():
            board.later(lambda: self._draw_axes(step))

    def at(self, x: float, y: float) -> Point:
        return Point(self.across.mm(x), self.up.mm(y))

    def plot(self, x: float, y: float) -> Point:
        return self.fig.point(*self.at(x, y))

    def _draw_axes(self, rise: float) -> None:
        fig, x, y = self.fig, self.x, self.y
        wide = self.across.mm(x.high - x.low) > 1.5 * SIDE_WIDTH * self.board.lettering
        run = graduation((17 if wide else 9) * self.board.lettering * self.across.per_mm)
        for k in range(math.ceil(x.low / run - 1e-9), math.floor(x.high / run + 1e-9) + 1):
            fig.draw(Role.GUIDE, self.at(k * run, y.low), self.at(k * run, y.high))
            # Placed first: pushed aside by a result's label, it would give that result away on a worksheet.
            label = Label("", k * run, x.quantity, DOWN, "tick", -1)
            fig.draw(Role.AXIS, self.at(k * run, y.low), shape=Shape.NOTE, label=label)
        for k in range(round(y.low / rise), round(y.high / rise) + 1):
            fig.draw(Role.GUIDE, self.at(x.low, k * rise), self.at(x.high, k * rise))
            fig.draw(
                Role.AXIS,
                self.at(x.low, k * rise),
                shape=Shape.NOTE,
                label=Label("", k * rise, y.quantity, WEST, "tick", -1),
            )
        for axis, start, end, toward in (
            (x, self.at(x.low, 0), self.at(x.high, 0), EAST),
            (y, self.at(x.low, y.low), self.at(x.low, y.high), (0.8, 0.6)),
        ):
            fig.draw(Role.AXIS, start, end)
            fig.draw(Role.AXIS, end, shape=Shape.NOTE, label=Label(axis.symbol, None, axis.quantity, toward, "axis", 0))

    def curve(
        self, role: Role, name: str, curve: Formula, start: float, end: float, label: Label | None = None
    ) -> None:
        """As much of it as lies within the axes."""

        def inside(x: float) -> float:
            return min(self.y.high - (y := curve(x)), y - self.y.low)

        def draw() -> None:
            places = [start + (end - start) * k / 160 for k in range(161)]
            shown = [x for x in places if inside(x) >= 0]
            shown += [
                close_in(inside, a, b) for a, b in zip(places, places[1:], strict=False) if inside(a) * inside(b) < 0
            ]
            if points := [self.at(x, curve(x)) for x in sorted(shown)]:
                self.fig.draw(role, *points, shape=Shape.CURVE, claims=[OnDiagram(ChartCurve(name))])
                self.fig.draw(role, points[len(points) * 3 // 4], shape=Shape.NOTE, label=label)

        self.board.later(draw)

    def crossing(self, first: Formula, second: Formula, start: float, end: float) -> Point:
        """The curves are plotted from formulas, and so is this point: a value read from it counts as worked out."""
        x = close_in(lambda x: self.up.mm(first(x) - second(x)), start, end)
        return self.plot(x, first(x))

    def read_x(self, point: Point, symbol: str = "") -> Reading:
        return self.fig.read(ORIGIN, point, EAST, self.across, symbol)

    def read_y(self, point: Point, symbol: str = "") -> Reading:
        return self.fig.height(point, UP, symbol)

    def mark(self, question: Question, reading: Reading, rank: int = 0, is_under: bool = False) -> None:
        """With a line to the axis on which it is read. `is_under` another, its label goes below that one's."""
        at, label = (
            reading.end,
            says(question, reading, toward=(0.7, -0.7 if is_under else 0.7), rank=min(rank + is_under, 2)),
        )
        label = label._replace(form="given") if reading.is_given else label
        if at.x > self.across.mm(self.x.high) + 1 or at.y > self.up.mm(self.y.high) + 1:
            return
        self.fig.draw(Role.READING, self.fig.foot(at), at)
        self.fig.draw(Role.RESULT, at, shape=Shape.DOT, label=label if reading.along == UP else None)
        if reading.along == EAST:
            self.fig.draw(Role.READING, Point(at.x, 0.0), shape=Shape.NOTE, label=label)

    def lever(self, arm: float, other_arm: float, load: float, names: tuple[str, str, str], role: Role) -> Point:
        """The fourth proportional load · arm / other arm, on the upright axis, by similar triangles about a pivot."""
        pivot, below = self.plot(arm, 0.0), self.plot(arm + other_arm, -load)
        tip = self.fig.meet(self.fig.join(pivot, below), upright(0.0))
        self.draw_lever(tip, pivot, below, names, role)
        return tip

    def draw_lever(self, tip: Point, pivot: Point, below: Point, names: tuple[str, str, str], role: Role) -> None:
        fig, foot = self.fig, Point(below.x, 0.0)
        fig.draw(role, tip, below, shape=Shape.CURVE)
        load = Label(names[2], -below.y * self.up.per_mm, self.y.quantity, WEST, claim=Taken.FROM_LENGTH)
        fig.draw(Role.LOAD, foot, below, shape=Shape.ARROW, label=load)
        fig.draw(role, pivot, shape=Shape.RING)
        for name, a, b, toward in ((names[0], ORIGIN, pivot, DOWN), (names[1], pivot, foot, UP)):
            length = (b.x - a.x) * self.across.per_mm
            label = Label(name, length, self.x.quantity, toward, "given", 2, claim=Taken.FROM_LENGTH)
            fig.draw(Role.DIMENSION, a, b, shape=Shape.DIMENSION, label=label)
