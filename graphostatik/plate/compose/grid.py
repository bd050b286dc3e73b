"""Blocks in rows and columns, in reading order, with the notes last: whether they fit, and where each stands."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import pairwise, product
from typing import NamedTuple

from graphostatik.board.geometry import Box

from .paper import NARROWEST_COLUMN

FOOT = 9.0  # under the figures, for the scale bar
HEAD = 3.0  # above them
WIDEST_NOTES = 190.0  # beside figures
IN_A_SQUARE = (("under", "beside", "under"), ("beside", "row", "beside"))
Size = tuple[float, float]
Grid = tuple[tuple[tuple[int, ...], ...], ...]  # rows of columns of blocks, by their numbers


@cache
def grids(kins: tuple[str, ...]) -> list[Grid]:
    """Each block stands under the one before, beside it, or begins a row. The notes have the number after the last."""
    found = []
    for gaps in product(("under", "beside", "row"), repeat=len(kins)):
        among_kin = tuple(gap for gap, (a, b) in zip(gaps, pairwise(kins), strict=False) if a and a == b)
        if len(set(among_kin)) > 1 and among_kin not in IN_A_SQUARE:
            continue
        rows = [[[0]]]
        for number, gap in enumerate(gaps, 1):
            if gap == "row":
                rows.append([])
            if gap != "under":
                rows[-1].append([])
            rows[-1][-1].append(number)
        # A row of one column says nothing that rows of one block do not.
        if not any(len(row) == 1 and len(row[0]) > 1 for row in rows):
            found.append(tuple(tuple(map(tuple, row)) for row in rows))
    return found


class Placed(NamedTuple):
    blocks: list[Box]
    notes: Box
    foot: Box  # the strip that takes the scale bar


class Fitting:
    """`notes_height` says how much the notes need at a width."""

    def __init__(self, frame: Box, grid: Grid, sizes: Sequence[Size], notes_height: Callable[[float], float]) -> None:
        self.frame, self.grid, self.sizes = frame, grid, [*sizes, (NARROWEST_COLUMN, 0.0)]
        self.widths = [[max(self.sizes[k][0] for k in column) for column in row] for row in grid]
        self.is_band = len(grid[-1]) == 1
        last = self.widths[-1]
        spare = frame.width - sum(last)
        widest = last[-1] + max(spare, 0.0)
        last[-1] += spare if self.is_band else max(min(0.6 * spare, WIDEST_NOTES - last[-1]), 0.0)
        if not self.is_band and self._excess_with(last[-1], notes_height(last[-1])) > 0:
            last[-1] = widest
        self._excess_with(last[-1], notes_height(last[-1]))

    def _excess_with(self, notes_width: float, notes_height: float) -> float:
        grid, self.notes_width, self.notes_height = self.grid, notes_width, notes_height
        self.heights = [max(map(self._height, row)) for row in grid]
        self.heights[-1] = max(
            [self._height(grid[-1][-1]) + self.notes_height + FOOT * self.is_band]
            + [self._height(column) + FOOT for column in grid[-1][:-1]]
        )
        return self.excess

    def _height(self, column: Sequence[int]) -> float:
        return sum(self.sizes[k][1] for k in column)

    @property
    def excess(self) -> float:
        """By how many millimetres it is too wide or too high."""
        return max(max(map(sum, self.widths)) - self.frame.width - 1e-6, sum(self.heights) + HEAD - self.frame.height)

    def place(self, wanted: float) -> Placed:
        """Spare height goes first to the notes, as far as they have `wanted` it, and then to all rows alike."""
        frame, heights, notes = self.frame, list(self.heights), self.grid[-1][-1]
        spare = frame.height - HEAD - sum(heights)
        room = heights[-1] - self._height(notes) - FOOT * self.is_band
        more = max(min(wanted - room, spare), 0.0)
        airy = len(heights) - self.is_band
        heights = [height + (spare - more) / airy * (k < airy) for k, height in enumerate(heights)]
        heights[-1] += more
        if len(notes) > 1:
            notes_top = frame.bottom + max(min(wanted, heights[-1] - self._height(notes)), self.notes_height)
        else:
            notes_top = frame.bottom + heights[-1] - FOOT * self.is_band if len(heights) > 1 else frame.top
        left = frame.right - self.notes_width
        foot = Box(frame.left, notes_top, frame.right, 0) if self.is_band else Box(frame.left, frame.bottom, left, 0)
        blocks = list(self._boxes(heights, notes_top))
        return Placed(blocks, Box(left, frame.bottom, frame.right, notes_top), foot._replace(top=foot.bottom + FOOT))

    def _boxes(self, heights: Sequence[float], notes_top: float) -> Iterator[Box]:
        top, notes = self.frame.top - HEAD, len(self.sizes) - 1
        for row, widths, height in zip(self.grid, self.widths, heights, strict=True):
            is_last, left = notes in row[-1], self.frame.left
            wider = (self.frame.width - sum(widths)) / max(len(row) - is_last, 1)
            for column, width in zip(row, widths, strict=True):
                blocks = [k for k in column if k != notes]
                bottom = notes_top if notes in column else top - height + FOOT * is_last
                right, y = left + width + wider * (notes not in column), top
                for k in blocks:
                    tall = self.sizes[k][1] + (top - bottom - self._height(blocks)) / len(blocks)
                    yield Box(left, y - tall, right, y)
                    y -= tall
                left = right
            top -= height
