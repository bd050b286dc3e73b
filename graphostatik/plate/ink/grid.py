"""A coarse grid over a page, to find what lies near a place without looking at everything."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Generic, TypeVar

CELL = 16.0  # mm
COLUMN = 4096  # by so much the numbers of two cells differ that stand side by side
Thing = TypeVar("Thing")


def _cells(left: float, bottom: float, right: float, top: float) -> Sequence[int]:
    first, last = COLUMN * int(left / CELL), COLUMN * int(right / CELL)
    lowest, highest = int(bottom / CELL), int(top / CELL)
    if first == last:
        return range(first + lowest, first + highest + 1)
    if lowest == highest:
        return range(first + lowest, last + lowest + 1, COLUMN)
    return [column + row for column in range(first, last + 1, COLUMN) for row in range(lowest, highest + 1)]


def _cells_along(x0: float, y0: float, x1: float, y1: float) -> Sequence[int]:
    left, right = (x0, x1) if x0 < x1 else (x1, x0)
    bottom, top = (y0, y1) if y0 < y1 else (y1, y0)
    if right - left < 2 * CELL or top - bottom < 2 * CELL:
        return _cells(left, bottom, right, top)
    x, y = (x0 + x1) / 2, (y0 + y1) / 2
    return [*_cells_along(x0, y0, x, y), *_cells_along(x, y, x1, y1)]


class Grid(Generic[Thing]):
    """What it finds may lie a little apart; what it does not find does."""

    def __init__(self) -> None:
        self._things: dict[int, list[Thing]] = defaultdict(list)

    def add_box(self, thing: Thing, left: float, bottom: float, right: float, top: float) -> None:
        for cell in _cells(left, bottom, right, top):
            self._things[cell].append(thing)

    def add_line(self, thing: Thing, x0: float, y0: float, x1: float, y1: float) -> None:
        first, last = COLUMN * int(x0 / CELL) + int(y0 / CELL), COLUMN * int(x1 / CELL) + int(y1 / CELL)
        if first == last:  # as most are
            self._things[first].append(thing)
            return
        for cell in _cells_along(x0, y0, x1, y1):
            self._things[cell].append(thing)

    def near_box(self, left: float, bottom: float, right: float, top: float) -> set[Thing]:
        return set(self._in(_cells(left, bottom, right, top)))

    def near_line(self, x0: float, y0: float, x1: float, y1: float) -> list[Thing]:
        """Some of them more than once."""
        return self._in(_cells_along(x0, y0, x1, y1))

    def _in(self, cells: Sequence[int]) -> list[Thing]:
        found: list[Thing] = []
        for cell in cells:
            found += self._things[cell]
        return found
