"""Figures that must stand together: their size at the scales now tried, and their places in a box."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import mean
from typing import NamedTuple

from graphostatik.board import Figure, Sheet
from graphostatik.board.geometry import Box, Point

from .grid import Size
from .layout import HEADING, LEGEND_LINE, MOST_LEGEND_LINES, Cell, Group, Layout, is_plan
from .paper import GUTTER

NARROWEST = 58.0  # mm: what a heading needs
ONE_LINE = 96.0  # mm: in less, a figure's scale goes under its title
STANDS_OUT = 0.8 * GUTTER
SHELVINGS = ((1, 1), (2, 2), (4, 8))  # into how many pieces a long load line is broken, and how many stand in a row
Window = tuple[float, float]


class Block(NamedTuple):
    """The figures of a stack that share an x axis, or any other figure by itself."""

    sheet: Sheet
    figures: tuple[Figure, ...]

    @property
    def is_side(self) -> bool:
        return self.figures[0] is self.sheet.side

    @property
    def has_axis(self) -> bool:
        return not self.is_side and _on_axis(self.figures[0])


def _on_axis(fig: Figure) -> bool:
    return fig.x is not None and not is_plan(fig)


def blocks_of(sheets: Sequence[Sheet]) -> list[Block]:
    """A picture that several of the sheets have is shown once, above all that they put under it."""
    found: list[Block] = []
    for sheet in sheets:
        on_axis = [k for k, fig in enumerate(sheet.stack) if _on_axis(fig)]
        first, last = (on_axis[0], on_axis[-1] + 1) if on_axis else (0, 0)
        groups = [*zip(sheet.stack[:first]), tuple(sheet.stack[first:last]), *zip(sheet.stack[last:])]
        groups += [(sheet.side,)] if sheet.side else []
        for figures in filter(None, groups):
            known = next((k for k, block in enumerate(found) if block.figures[0] is figures[0]), None)
            if known is None:
                found.append(Block(sheet, figures))
            else:
                found[known] = found[known]._replace(figures=found[known].figures + figures[1:])
    return found


class Blocks:
    def __init__(self, layout: Layout, shelving: int) -> None:
        self.layout, (self.pieces, self.abreast) = layout, SHELVINGS[shelving]

    def size(self, block: Block) -> Size:
        """The most that any of its sheet's windows needs."""
        if block.is_side:
            rooms = [self._shelved(block, window)[1] for window in self.layout.windows(block.sheet)]
            width, height = max(NARROWEST, *(room[0] for room in rooms)), max(room[1] for room in rooms)
            return width, height + self._heading(block, block.figures[0], width)
        if block.has_axis:
            windows = self.layout.windows(block.sheet)
            width = max(self._reach(block, window).width for window in windows) + 2 * GUTTER
        else:
            fig = block.figures[0]
            width = max(fig.margins.left + self.layout.size(fig).width + fig.margins.right + 6, NARROWEST)
        return width, sum(self._height(block, fig, width) for fig in block.figures)

    def _reach(self, block: Block, window: Window) -> Box:
        if len(self.layout.windows(block.sheet)) > 1:
            left, right = (x / self.layout.paper.lettering for x in window)
            return Box(left, 0.0, right, 0.0)
        boxes = [self.layout.size(fig) for fig in block.figures if fig.x]
        left, right = min(box.left for box in boxes), max(box.right for box in boxes)
        # What stands out beyond the leading figure may use a part of the gutter.
        return Box(min(boxes[0].left, left + STANDS_OUT), 0.0, max(boxes[0].right, right - STANDS_OUT), 0.0)

    def _heading(self, block: Block, fig: Figure, width: float) -> float:
        if fig.bare:
            return 0.0
        entries = len({label for _, label in fig.legend}) / len(self.layout.windows(block.sheet))
        lines = min(math.ceil(entries / max((width - 20) / 36, 1)), MOST_LEGEND_LINES)
        return HEADING + LEGEND_LINE * (lines + (width < ONE_LINE))

    def _height(self, block: Block, fig: Figure, width: float) -> float:
        return self._heading(block, fig, width) + fig.margins.top + self.layout.size(fig).height + fig.margins.bottom

    def _shelved(self, block: Block, window: Window) -> tuple[list[list[tuple[range, Box]]], Size]:
        left, bottom, right, top = block.figures[0].margins
        cells = self.layout.side_cells(block.sheet, window, self.pieces)
        rows = [cells[k : k + self.abreast] for k in range(0, len(cells), self.abreast)]
        width = max(sum(left + box.width + right for _, box in row) for row in rows)
        return rows, (width + 4, sum(bottom + max(box.height for _, box in row) + top for row in rows) + 2)

    def cells(self, block: Block, box: Box, window: Window) -> list[Cell]:
        if block.is_side:
            rows, (_, height) = self._shelved(block, window)
            top = box.top - self._heading(block, block.figures[0], box.width)
            room = Box(box.left + 2, box.bottom, box.right - 2, top)
            return self.layout.shelve(block.figures[0], rows, room, max(room.height - height, 0.0))[0]
        return list(self._stacked(block, box, window))

    def _stacked(self, block: Block, box: Box, window: Window) -> Iterator[Cell]:
        """Spare height goes under each figure of a stack, and half above a single one."""
        figures, top, middle = block.figures, box.top, (box.left + box.right) / 2
        heights = [self._height(block, fig, box.width) for fig in figures]
        share = (box.height - sum(heights)) / sum(not fig.bare for fig in figures)
        for fig, following, height in zip(figures, [*figures[1:], None], heights, strict=True):
            air, extent = 0.0 if following and following.bare else share, self.layout.size(fig)
            below = air / 2 if len(figures) == 1 else air if fig.bare else max(air * 0.6, air - 8)
            reach, shift = (
                (self._reach(block, window), 0.0) if _on_axis(fig) else (extent, fig.margins.left - fig.margins.right)
            )
            x, bottom = middle - (reach.left + reach.right - shift) / 2, top - height - air
            y = bottom + below + fig.margins.bottom - extent.bottom
            placed = Box(x + reach.left, y + extent.bottom, x + reach.right, y + extent.top)
            yield Cell(fig, Point(x, y), Box(box.left + 1.5, bottom, box.right - 1.5, top), placed)
            top = bottom


def in_line(groups: Sequence[Group]) -> Iterator[Group]:
    """Figures of one kin get their origins on one line, as far as their rooms allow."""
    for kin, found in groupby(groups, lambda group: group.cells[0].figure.kin):
        own = list(found)
        axis = int(own[0].box.top == own[-1].box.top)
        aim = mean(group.cells[0].origin[axis] for group in own)
        for group in own:
            yield group._replace(cells=[_moved(group.cells[0], axis, aim)]) if kin else group


def _moved(cell: Cell, axis: int, aim: float) -> Cell:
    margins, heading = cell.figure.margins, (HEADING + LEGEND_LINE) * axis
    least = min(cell.box[axis] + margins[axis] - cell.extent[axis], 0.0)
    most = max(cell.box[axis + 2] - heading - margins[axis + 2] - cell.extent[axis + 2], 0.0)
    by = min(max(aim - cell.origin[axis], least), most)
    dx, dy = (0.0, by) if axis else (by, 0.0)
    left, bottom, right, top = cell.extent
    origin = Point(cell.origin.x + dx, cell.origin.y + dy)
    return cell._replace(origin=origin, extent=Box(left + dx, bottom + dy, right + dx, top + dy))
