"""Hatching and construction lines stop short of the lettering, as a draughtsman's do."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from graphostatik.board.geometry import Box, Point

from .grid import Grid
from .labels import HEAVY
from .marks import Mark, Page, Stroke, Tag, Text


def interrupt_thin_lines(page: Page) -> None:
    lettering = Grid[Box]()
    for box in (mark.box.grown(0.45) for _, mark in page.marks if isinstance(mark, Text)):
        lettering.add_box(box, *box)
    marks: list[tuple[Tag, Mark]] = []
    for tag, mark in page.marks:
        if isinstance(mark, Stroke) and _is_thin(mark) and (parts := _broken(mark.points, lettering)) is not None:
            marks += [(tag, mark._replace(points=part)) for part in parts]
        else:
            marks.append((tag, mark))
    page.marks = marks


def _is_thin(line: Stroke) -> bool:
    return line.pen is not None and line.pen.width < HEAVY and not line.closed


def _broken(points: Sequence[Point], lettering: Grid[Box]) -> list[list[Point]] | None:
    """What is left of a line, if any of it is hidden."""
    gaps = {}
    for k, (a, b) in enumerate(pairwise(points)):
        if (near := lettering.near_line(*a, *b)) and (hidden := _hidden(a, b, near)):
            gaps[k] = hidden
    if not gaps:
        return None
    return [part for k, (a, b) in enumerate(pairwise(points)) for part in _outside(a, b, gaps.get(k, []))]


def _hidden(a: Point, b: Point, boxes: Iterable[Box]) -> list[tuple[float, float]]:
    """From which share of the line to which."""
    (x0, y0), (x1, y1), hidden = a, b, []
    for left, bottom, right, top in boxes:
        if (x0 < left > x1) or (x0 > right < x1) or (y0 < bottom > y1) or (y0 > top < y1):
            continue
        enter, leave = 0.0, 1.0
        for start, step, low, high in ((x0, x1 - x0, left, right), (y0, y1 - y0, bottom, top)):
            if step:
                near, far = sorted(((low - start) / step, (high - start) / step))
                enter, leave = max(enter, near), min(leave, far)
        if enter < leave:
            hidden.append((enter, leave))
    return sorted(hidden)


def _outside(a: Point, b: Point, hidden: list[tuple[float, float]]) -> list[list[Point]]:
    parts, done = [], 0.0
    for enter, leave in [*hidden, (1.0, 1.0)]:
        if enter > done:
            parts.append([Point(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)) for t in (done, enter)])
        done = max(done, leave)
    return parts
