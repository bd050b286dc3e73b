"""Blocks in rows and columns, in reading order, and the notes among them: whether they fit, and where each stands."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise, product
from typing import NamedTuple

from graphostatik.board.geometry import Box

from .paper import NARROWEST_COLUMN

FOOT = 9.0  # under the figures, for the scale bar
HEAD = 3.0  # above them
WIDEST_NOTES = 190.0  # beside figures
Size = tuple[float, float]
Grid = tuple[tuple[tuple[int, ...], ...], ...]  # rows of columns of blocks, by their numbers


def _arranged(kins: Sequence[str], count: int) -> Iterator[list[list[list[int]]]]:
    """Each of so many blocks stands under the one before, beside it, or begins a row."""
    for gaps in product(("under", "beside", "row"), repeat=count - 1):
        among_kin = tuple(gap for gap, (a, b) in zip(gaps, pairwise(kins), strict=False) if a and a == b)
        if len(set(among_kin)) > 1:
            continue
        rows = [[[0]]]
        for number, gap in enumerate(gaps, 1):
            if gap == "row":
                rows.append([])
            if gap != "under":
                rows[-1].append([])
            rows[-1][-1].append(number)
        yield rows


def _distinct(found: Iterable[list[list[list[int]]]]) -> list[Grid]:
    """A row of one column says nothing that rows of one block do not."""
    grids = (tuple(tuple(map(tuple, row)) for row in rows) for rows in found)
    return [grid for grid in grids if not any(len(row) == 1 and len(row[0]) > 1 for row in grid)]


@cache
def grids(kins: tuple[str, ...]) -> list[Grid]:
    """With the notes last. They have the number after the last block."""
    return _distinct(_arranged(kins, len(kins) + 1))


@cache
def corner_grids(kins: tuple[str, ...]) -> list[Grid]:
    """With the notes in the lower left corner, or in the upper right one."""
    found, notes = [], len(kins)
    for first, *rest in _arranged(kins, len(kins)):
        *above, (left, *others) = first, *rest
        if others:
            found.append([*above, [[*left, notes], *others]])
        if rest:
            found.append([[*first, [notes]], *rest])
    return _distinct(found)


class Placed(NamedTuple):
    blocks: list[Box]
    notes: Box
    foot: Box  # the strip that takes the scale bar


class Fitting:
    """`notes_height` says how much the notes need at a width."""

    def __init__(self, frame: Box, grid: Grid, sizes: Sequence[Size], notes_height: Callable[[float], float]) -> None:
        self.frame, self.grid, self.sizes, self.notes = frame, grid, [*sizes, (NARROWEST_COLUMN, 0.0)], len(sizes)
        self.row = 0 if grid[0][-1][-1] == self.notes else len(grid) - 1
        self.column = -1 if grid[self.row][-1][-1] == self.notes else 0
        self.widths = [[max(self.sizes[k][0] for k in column) for column in row] for row in grid]
        self.is_band = len(grid[self.row]) == 1
        least, spare = self.widths[self.row][self.column], frame.width - sum(self.widths[self.row])
        usual = least + (spare if self.is_band else max(min(0.6 * spare, WIDEST_NOTES - least), 0.0))
        self._set_notes(usual, notes_height(usual))
        if self.excess > 0 and least + spare > usual:
            self._set_notes(least + spare, notes_height(least + spare))

    def _set_notes(self, width: float, height: float) -> None:
        self.notes_width, self.notes_height = width, height
        self.widths[self.row][self.column] = width
        self.heights = [max(self._needed(number, column) for column in row) for number, row in enumerate(self.grid)]

    def _height(self, column: Sequence[int]) -> float:
        return sum(self.sizes[k][1] for k in column)

    def _needed(self, row: int, column: Sequence[int]) -> float:
        if self.notes in column:
            return self._height(column) + self.notes_height + FOOT * self.is_band
        return self._height(column) + FOOT * (row == len(self.grid) - 1)

    @property
    def excess(self) -> float:
        """By how many millimetres it is too wide or too high."""
        return max(max(map(sum, self.widths)) - self.frame.width - 1e-6, sum(self.heights) + HEAD - self.frame.height)

    def place(self, wanted: float) -> Placed:
        """Spare height goes first to the notes, as far as they have `wanted` it, and then to all rows alike."""
        frame, heights, above = self.frame, list(self.heights), self.grid[self.row][self.column][:-1]
        spare = frame.height - HEAD - sum(heights)
        more = max(min(wanted - (heights[self.row] - self._height(above) - FOOT * self.is_band), spare), 0.0)
        airy = len(heights) - self.is_band
        heights = [height + (spare - more) / airy * (k < airy) for k, height in enumerate(heights)]
        heights[self.row] += more
        bottom = frame.bottom + sum(heights[self.row + 1 :])
        if above:
            top = bottom + max(min(wanted, heights[self.row] - self._height(above)), self.notes_height)
        else:
            top = bottom + heights[self.row] - FOOT * self.is_band if self.row else frame.top
        left = frame.right - self.notes_width if self.column else frame.left
        notes = Box(left, bottom, left + self.notes_width, top)
        return Placed(list(self._boxes(heights, top)), notes, self._foot(notes))

    def _foot(self, notes: Box) -> Box:
        frame = self.frame
        if self.is_band:
            return Box(frame.left, notes.top, frame.right, notes.top + FOOT)
        whole = frame._replace(top=frame.bottom + FOOT)
        if notes.bottom > frame.bottom:
            return whole
        return whole._replace(right=notes.left) if self.column else whole._replace(left=notes.right)

    def _boxes(self, heights: Sequence[float], notes_top: float) -> Iterator[Box]:
        top = self.frame.top - HEAD
        for number, (row, widths, height) in enumerate(zip(self.grid, self.widths, heights, strict=True)):
            left, is_last = self.frame.left, number == len(self.grid) - 1
            wider = (self.frame.width - sum(widths)) / max(len(row) - (number == self.row), 1)
            for column, width in zip(row, widths, strict=True):
                blocks = [k for k in column if k != self.notes]
                bottom = notes_top if self.notes in column else top - height + FOOT * is_last
                right, y = left + width + wider * (self.notes not in column), top
                for k in blocks:
                    tall = self.sizes[k][1] + (top - bottom - self._height(blocks)) / len(blocks)
                    yield Box(left, y - tall, right, y)
                    y -= tall
                left = right
            top -= height
