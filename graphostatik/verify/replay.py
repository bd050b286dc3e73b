"""Holds each point of the record against what it was made from."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from graphostatik.board import Circle, Line, Point
from graphostatik.board.figure import upright
from graphostatik.board.geometry import line_through
from graphostatik.board.record import Operation, Record, Tool

SAME = 1e-9  # of the distances involved


def misplaced(record: Record) -> Iterator[tuple[int, str]]:
    """The entries that are not where their sources put them, each with what it fails."""
    made: list[Any] = []
    for number, operation in enumerate(record.operations):
        sources = [made[source] for source in operation.sources]
        if operation.point is None:
            made.append(_curve(operation, sources))
            continue
        made.append(point := operation.point)
        if sources:
            off, failing = _miss(operation, point, sources)
            reach = max(1.0, abs(point.x), abs(point.y), *(abs(source[0]) + abs(source[1]) for source in sources))
            if not off <= SAME * reach:
                yield number, failing


def _curve(operation: Operation, sources: Sequence[Any]) -> Line | Circle:
    match operation.tool:
        case Tool.JOIN:
            return line_through(*sources)
        case Tool.PARALLEL:
            line, through = sources
            return Line(through.x, through.y, line.dx, line.dy)
        case Tool.PERPENDICULAR:
            line, through = sources
            return Line(through.x, through.y, -line.dy, line.dx)
        case Tool.VERTICAL:
            return upright(sources[0].x)
        case Tool.HORIZONTAL:
            return Line(0.0, sources[0].y, 1.0, 0.0)
        case Tool.CIRCLE:
            return Circle(sources[0].x, sources[0].y, *operation.sizes)
        case Tool.COMPASS:
            return Circle(sources[0].x, sources[0].y, math.dist(*sources))
    return Line(*operation.sizes)


def _miss(operation: Operation, point: Point, sources: Sequence[Any]) -> tuple[float, str]:
    first, sizes = sources[0], operation.sizes
    match operation.tool:
        case Tool.DIVIDE:
            share = complex(*first) + sizes[0] * (complex(*sources[1]) - complex(*first))
            return abs(complex(*point) - share), "does not divide its length as it should"
        case Tool.MEET | Tool.CUT:
            return abs(first.offset(point)) + abs(sources[1].offset(point)), "is not where its two lines meet"
        case Tool.ALONG:
            return math.dist(point, first.point(*sizes)), "is off its line"
        case Tool.FOOT:
            return math.dist(point, (first.x, 0.0)), "is not on the axis under its point"
        case Tool.CARRY:
            (_, a, b), (across, up, dx, dy) = sources, sizes
            length = (b.x - a.x) * across + (b.y - a.y) * up
            return math.dist(point, (first.x + length * dx, first.y + length * dy)), "is not at the length carried over"
    return math.dist(point, (first.x + sizes[0], first.y + sizes[1])), "is not at the length laid off"
