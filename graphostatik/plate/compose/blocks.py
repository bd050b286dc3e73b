"""Figures that must stand together: their size at the scales now tried, and their places in a box."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, reduce
from itertools import groupby
from typing import NamedTuple

from graphostatik.board import Figure, Sheet
from graphostatik.board.geometry import Box, Point, bounds
from graphostatik.plate.wording.steps import rough_text

from .layout import HEADING, LEGEND_LINE, MOST_LEGEND_LINES, Layout, is_plan, legend_entries
from .paper import GUTTER, PACKED_GUTTER, UNDER_A_STACK
from .places import Cell, Group, Window, air_below, shelve
from .slicing import Piece, column, row

NARROWEST, WIDEST_HEADING = 48.0, 64.0  # mm: what a heading needs, by the length of its title
ONE_LINE = 88.0  # mm: in less, a figure's scale goes under its title
AIR = 2.5  # mm between the margins of two figures
STANDS_OUT = 0.8 * PACKED_GUTTER
Size = tuple[float, float]


class Manner(NamedTuple):
    """What liberties are taken, for a sheet to be filled better; and how much merit that costs."""

    pieces: int = 1  # into which a long load line is broken
    abreast: int = 1  # how many of those stand in a row
    parts_kin: bool = False
    notes_left: bool = False  # they may leave the right edge to a tall figure
    cost: float = 0.0


WHOLE, KIN_APART = Manner(), Manner(parts_kin=True, cost=0.05)
NOTES_LEFT = Manner(notes_left=True, cost=0.05)
SHELVED = Manner(2, 2, cost=0.01), Manner(4, 8, cost=0.02)
IN_A_ROW = Manner(6, 8, cost=0.02)  # for the load line of many spans, under their stack


class Block(NamedTuple):
    """The figures of a stack that share an x axis, or any other figure by itself."""

    sheet: Sheet
    figures: tuple[Figure, ...]

    @property
    def is_side(self) -> bool:
        return self.figures[0] is self.sheet.side

    @property
    def is_shelved(self) -> bool:
        """Whether it has parts that may stand apart."""
        return self.is_side and bool(self.figures[0].parts)

    @property
    def has_axis(self) -> bool:
        return not self.is_side and _on_axis(self.figures[0])


def _on_axis(fig: Figure) -> bool:
    return fig.x is not None and not is_plan(fig)


def blocks_of(sheets: Sequence[Sheet]) -> list[Block]:
    """A picture that several of the sheets have is shown once, with all that they put under it."""
    found: list[Block] = []
    for sheet in sheets:
        on_axis = [k for k, fig in enumerate(sheet.stack) if _on_axis(fig) and not fig.kin]
        first, last = (on_axis[0], on_axis[-1] + 1) if on_axis else (0, 0)
        groups = [*zip(sheet.stack[:first]), tuple(sheet.stack[first:last])]
        for has_axis, run in groupby(sheet.stack[last:], _on_axis):  # of one kin, with an axis of their own
            rest = tuple(run)
            groups += [rest] if has_axis else zip(rest)
        groups += [(sheet.side,)] if sheet.side else []
        for figures in filter(None, groups):
            known = next((k for k, block in enumerate(found) if figures[0] in block.figures), None)
            if known is None:
                found.append(Block(sheet, figures))
            else:
                found[known] = found[known]._replace(figures=found[known].figures + figures[1:])
    return found


def kins_of(blocks: Sequence[Block], are_parted: bool = False) -> list[list[int]]:
    """The numbers of the blocks, with those that follow each other and are of one kin together."""
    kins = [not are_parted and block.figures[0].kin for block in blocks]
    return [list(numbers) for _, numbers in groupby(range(len(kins)), lambda number: kins[number] or number)]


class Blocks:
    def __init__(self, layout: Layout, sheet: Sheet, manner: Manner) -> None:
        self.layout, self.manner = layout, manner
        self.blocks = blocks_of(sheet.merged or [sheet])
        self._kins = kins_of(self.blocks, manner.parts_kin)
        self._narrowest = cache(self._heading_width)
        self._shapes: dict[object, list[Piece]] = {}

    def items(self) -> list[list[Piece]]:
        """The shapes that each block can take, or each run of one kin."""
        return list(map(self._item, self._kins))

    def _item(self, numbers: Sequence[int]) -> list[Piece]:
        key = numbers[0], *(self.layout.stretch(fig) for number in numbers for fig in self.blocks[number].figures)
        if key not in self._shapes:
            pieces = [Piece(*self._measured(self.blocks[number]), number) for number in numbers]
            self._shapes[key] = self._in_line(numbers, pieces) if len(pieces) > 1 else pieces
        return self._shapes[key]

    def _in_line(self, numbers: Sequence[int], alone: Sequence[Piece]) -> list[Piece]:
        """In a row and in a column, with room to have their origins on one line."""
        rooms = [self._room(self.blocks[number].figures[0]) for number in numbers]
        whole = bounds(Point(*corner) for room in rooms for corner in (room[:2], room[2:]))
        pieces = list(zip(alone, rooms, strict=True))
        return [
            reduce(row, (own._replace(height=own.height + whole.height - room.height) for own, room in pieces)),
            reduce(column, (own._replace(width=max(own.width, whole.width + AIR)) for own, _ in pieces)),
        ]

    def _room(self, fig: Figure) -> Box:
        """About its origin, with its margins."""
        (left, bottom, right, top), margins = self.layout.size(fig), self.layout.margins(fig)
        return Box(left - margins.left, bottom - margins.bottom, right + margins.right, top + margins.top)

    def _measured(self, block: Block) -> Size:
        """The most that any of its sheet's windows needs."""
        windows = self.layout.windows(block.sheet)
        if block.is_shelved:
            rooms = [self._shelved(block, window)[1] for window in windows]
            width, height = max(self._narrowest(block), *(room[0] for room in rooms)), max(room[1] for room in rooms)
            return width, height + self._heading(block, block.figures[0], width)
        if block.has_axis:
            gutter = GUTTER if len(windows) > 1 else PACKED_GUTTER  # a stretch ends in a break mark
            width = max(self._reach(block, window).width for window in windows) + 2 * gutter
        else:
            width = max(self._room(block.figures[0]).width + AIR, self._narrowest(block))
        return width, sum(self._height(block, fig, width) for fig in block.figures) + UNDER_A_STACK * block.has_axis

    def _heading_width(self, block: Block) -> float:
        title = rough_text(f"figure.{block.figures[0].title}", {}, self.layout.language)
        return min(max(24 + 1.2 * len(title), NARROWEST), WIDEST_HEADING)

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
        entries = legend_entries(fig) / len(self.layout.windows(block.sheet))
        lines = min(math.ceil(entries / max((width - 20) / 36, 1)), MOST_LEGEND_LINES)
        return HEADING + LEGEND_LINE * (lines + (width < ONE_LINE))

    def _height(self, block: Block, fig: Figure, width: float) -> float:
        return self._heading(block, fig, width) + self._room(fig).height

    def _shelved(self, block: Block, window: Window) -> tuple[list[list[tuple[range, Box]]], Size]:
        left, bottom, right, top = block.figures[0].margins
        cells = self.layout.side_cells(block.figures[0], window, self.manner.pieces)
        rows = [cells[k : k + self.manner.abreast] for k in range(0, len(cells), self.manner.abreast)]
        width = max(sum(left + box.width + right for _, box in row) for row in rows)
        return rows, (width + 4, sum(bottom + max(box.height for _, box in row) + top for row in rows) + 2)

    def groups(self, boxes: Mapping[int, Box], window: Window) -> list[Group]:
        """Each block in its box."""
        found = []
        for numbers in self._kins:
            own = [self._group(self.blocks[number], boxes[number], window) for number in numbers]
            found += self._lined_up(own) if len(own) > 1 else own
        return found

    def _group(self, block: Block, box: Box, window: Window) -> Group:
        if not block.is_shelved:
            return Group(list(self._stacked(block, box, window)), box, False)
        rows, (_, height) = self._shelved(block, window)
        top = box.top - self._heading(block, block.figures[0], box.width)
        room = Box(box.left + 2, box.bottom, box.right - 2, top)
        return Group(shelve(block.figures[0], rows, room, max(room.height - height, 0.0))[0], box, True)

    def _stacked(self, block: Block, box: Box, window: Window) -> Iterator[Cell]:
        figures, top, middle = block.figures, box.top, (box.left + box.right) / 2
        heights = [self._height(block, fig, box.width) for fig in figures]
        share = (box.height - UNDER_A_STACK * block.has_axis - sum(heights)) / sum(not fig.bare for fig in figures)
        for fig, following, height in zip(figures, [*figures[1:], None], heights, strict=True):
            air, extent, room = 0.0 if following and following.bare else share, self.layout.size(fig), self._room(fig)
            reach = self._reach(block, window) if block.has_axis and fig.x else None
            x, bottom = middle - ((reach or room).left + (reach or room).right) / 2, top - height - air
            y = bottom + air_below(fig, air, len(figures)) - room.bottom
            placed = Box(x + (reach or extent).left, y + extent.bottom, x + (reach or extent).right, y + extent.top)
            yield Cell(fig, Point(x, y), Box(box.left + 1.5, bottom, box.right - 1.5, top), placed)
            top = bottom

    def _lined_up(self, groups: Sequence[Group]) -> list[Group]:
        """Figures of one kin get their origins on one line. Each stands in the middle of its box so far."""
        axis, cells = int(groups[0].box.top == groups[-1].box.top), [group.cells[0] for group in groups]
        rooms = [self._room(cell.figure) for cell in cells]
        low, high = min(room[axis] for room in rooms), max(room[axis + 2] for room in rooms)
        middle = min(
            cell.origin[axis] + (room[axis] + room[axis + 2]) / 2 for cell, room in zip(cells, rooms, strict=True)
        )
        aim = middle - (low + high) / 2
        return [
            group._replace(cells=[_moved(cell, axis, aim - cell.origin[axis])])
            for group, cell in zip(groups, cells, strict=True)
        ]


def _moved(cell: Cell, axis: int, by: float) -> Cell:
    dx, dy = (0.0, by) if axis else (by, 0.0)
    left, bottom, right, top = cell.extent
    origin = Point(cell.origin.x + dx, cell.origin.y + dy)
    return cell._replace(origin=origin, extent=Box(left + dx, bottom + dy, right + dx, top + dy))
