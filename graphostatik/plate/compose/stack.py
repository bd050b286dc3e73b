"""The plainest arrangement of a sheet: figures that share an x axis on the left, the side figure above the notes."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from graphostatik.board import Figure, Sheet
from graphostatik.board.geometry import Box, Point
from graphostatik.board.scale import FREE

from .layout import FLAT, HEADING, LEGEND_LINE, MOST_LEGEND_LINES, Layout, is_plan, legend_entries, title_height
from .paper import FOOT, GUTTER, HEAD, NARROWEST_COLUMN
from .places import Arrangement, Cell, Group, Shelf, Window, air_below, shelve

WIDEST_COLUMN, WIDEST_NOTES = 190.0, 130.0  # with a side figure, and without
Groups = Mapping[str, Sequence[Figure]]  # by the key of the scale that their heights share


def can_be_stacked(layout: Layout, sheet: Sheet) -> bool:
    if layout.paper.is_upright or any(is_plan(fig) or (fig.x and fig.kin) for fig in sheet.stack):
        return False
    return max(right - left for left, right in layout.windows(sheet)) <= layout.paper.stack_width * (1 + 1e-9)


class Stack:
    def __init__(self, layout: Layout, sheet: Sheet) -> None:
        self.layout, self.sheet, self.frame, self.board = layout, sheet, layout.frame, layout.board
        self.windows = layout.windows(sheet)
        width = max(right - left for left, right in self.windows) / layout.paper.lettering
        spare = self.frame.width - width - 2 * GUTTER
        usual = max(spare - min(0.3 * (spare - NARROWEST_COLUMN), 18.0), NARROWEST_COLUMN)
        self.column_width = min(usual, WIDEST_COLUMN if sheet.side else WIDEST_NOTES)
        self._headings = {fig: self._heading(fig) for fig in sheet.stack}
        self._side_room = self._above_notes()

    def _heading(self, fig: Figure) -> float:
        if fig.bare:
            return 0.0
        per_line = (self.frame.width - self.column_width - 20) / 36
        lines = math.ceil(legend_entries(fig) / len(self.windows) / per_line)
        return HEADING + LEGEND_LINE * min(lines, MOST_LEGEND_LINES)

    def _above_notes(self) -> Box:
        frame, width = self.frame, self.column_width
        notes, top = self.layout.notes_height(self.sheet, width), frame.top - HEADING - (2 if width > 105 else 6)
        return Box(frame.right - width + 2, min(frame.bottom + notes, top - 45), frame.right - 2, top)

    def _height(self, fig: Figure) -> float:
        return self._headings[fig] + fig.margins.top + self.layout.size(fig).height + fig.margins.bottom

    def _spare_height(self) -> float:
        return self.frame.height - FOOT - HEAD - sum(map(self._height, self.sheet.stack))

    def fits(self, slack: float = 0.0) -> bool:
        return self._spare_height() >= -slack

    def holds_what_is_set_off(self, fig: Figure) -> bool:
        """A diagram on an outer member stands out beyond the axis."""
        (left, _), (_, right), size = self.windows[0], self.windows[-1], self.layout.paper.lettering
        widest = max(end - start for start, end in self.windows) / size
        room, box = (self.frame.width - self.column_width - widest) / 2 - 2, self.layout.size(fig)
        return self.fits() and box.left >= left / size - room and box.right <= right / size + room

    def _shelves(self, fig: Figure, window: Window, groups: int, room: Box) -> tuple[Sequence[Shelf], bool]:
        """The side figure's cells in rows, and whether they fit."""
        left, bottom, right, top = fig.margins
        cells = self.layout.side_cells(fig, window, groups)
        best: tuple[float, Sequence[Shelf]] = (math.inf, [])
        for across in range(1, min(len(cells), 8) + 1):
            rows = [cells[k : k + across] for k in range(0, len(cells), across)]
            width = max(sum(left + box.width + right for _, box in row) for row in rows)
            height = sum(bottom + max(box.height for _, box in row) + top for row in rows)
            fill = max(width / room.width, height / room.height)
            best = (fill, rows) if fill < best[0] - 1e-9 else best
        return best[1], best[0] <= 1

    def side_fits(self, groups: int = 4, slack: float = 0.0) -> bool:
        fig, room = self.sheet.side, self._side_room.grown(slack / 2)
        return not fig or all(
            any(self._shelves(fig, window, count, room)[1] for count in range(1, groups + 1)) for window in self.windows
        )

    def scales(self, settled: set[str]) -> dict[str, float]:
        """Those at which the figures fill the sheet. The layout's own stay as they are."""
        layout, side = self.layout, self.sheet.side
        before, layout.per_mm = layout.per_mm, dict(layout.per_mm)
        self._fit_stack(settled)
        if side and side.y and side.y.key not in settled | {fig.y.key for fig in self.sheet.stack if fig.y}:
            self._fit_side(side, side.y.key)
        found, layout.per_mm = layout.per_mm, before
        return found

    def _fit_stack(self, settled: set[str]) -> None:
        """Start small, and enlarge whichever figure is flattest by one round scale until none can grow."""
        layout, growing = self.layout, defaultdict[str, list[Figure]](list)
        for fig in self.sheet.stack:
            if fig.y and fig.y.key not in settled and layout.size(fig).height > FLAT:
                growing[fig.y.key].append(fig)
        for key, figures in growing.items():
            tallest = max(layout.size(fig).height for fig in figures)
            layout.per_mm[key] = self.board.round_up(layout.per_mm[key] * tallest / 8)
        self._grow(growing)
        # A round scale that has to double may find no room; see whether the others can better spare it.
        for key in (key for key in growing if not self._is_free(key)):
            self._trade(growing, key)

    def _is_free(self, key: str) -> bool:
        return self.board.scales[key].quantity == FREE

    def _trade(self, groups: Groups, key: str) -> None:
        """Enlarge one scale at the cost of others, if the sheet as a whole gains by it."""
        per_mm, others = self.layout.per_mm, {other: groups[other] for other in groups if other != key}
        before, worth = dict(per_mm), self._worth(groups)
        per_mm[key] = self.board.finer(before[key])
        for _ in range(60 if others and not self._too_tall(groups[key]) else 0):
            if self.fits():
                self._grow(others)
                break
            tallest = max(others, key=lambda other: self._fullness(others[other]))
            coarser = per_mm[tallest] * (1.03 if self._is_free(tallest) else 1.01)
            per_mm[tallest] = coarser if self._is_free(tallest) else self.board.round_up(coarser)
        if self._too_tall(groups[key]) or not self.fits() or self._worth(groups) < worth + 1e-6:
            self.layout.per_mm = before

    def _fullness(self, figures: Sequence[Figure]) -> float:
        return round(max(self.layout.size(fig).height / fig.share for fig in figures), 6)

    def _too_tall(self, figures: Sequence[Figure]) -> bool:
        layout = self.layout
        return any(layout.size(fig).height > 1.25 * fig.tallest / layout.paper.lettering + 1e-6 for fig in figures)

    def _worth(self, groups: Groups) -> float:
        """Height counts for less the more a figure has, so that none is starved."""
        figures = (fig for own in groups.values() for fig in own)
        return -sum(fig.share**2 / math.sqrt(self.layout.size(fig).height + 1) for fig in figures)

    def _grow(self, groups: Groups) -> None:
        per_mm, growing = self.layout.per_mm, list(groups)
        while growing:
            key = min(growing, key=lambda key: self._fullness(groups[key]))
            before = per_mm[key]
            per_mm[key] = before / 1.12 if self._is_free(key) else self.board.finer(before)
            if self._too_tall(groups[key]) or not self.fits():
                per_mm[key] = before
                growing.remove(key)

    def _fit_side(self, fig: Figure, key: str) -> None:
        """As large as it can be; a load line is broken into columns only if its rays would be too short to follow."""
        layout, per_mm = self.layout, self.layout.per_mm
        parts = sorted(layout.parts(fig))
        largest = max(max(box.width, box.height) for box in (layout.size(fig, part) for part in parts)) or 1
        per_mm[key] = self.board.round_up(per_mm[key] * largest / (0.5 if len(parts) > 8 else 6))
        for groups in (1, 4):
            for _ in range(30):
                if groups > 1 and layout.size(fig, parts[0]).width >= 11:
                    break
                before, per_mm[key] = per_mm[key], self.board.finer(per_mm[key])
                too_tall = not (is_plan(fig) or fig.serves) and layout.size(fig, parts[0]).height > fig.tallest
                if too_tall or not self.side_fits(groups):
                    per_mm[key] = before
                    break

    def arranged(self, window: Window, notes_height: float) -> Arrangement:
        """`notes_height` is what the notes would like."""
        frame, column = self.frame, self.frame.right - self.column_width
        side, top = self._place_side(window, frame.bottom + notes_height)
        groups = [Group(self._place_stack(window, column), frame._replace(right=column), False)]
        if side:
            groups.append(Group(side, Box(column, top, frame.right, frame.top - HEAD), True))
        title = Box(column, frame.bottom, frame.right, frame.bottom + title_height(self.column_width))
        foot = Box(frame.left, frame.bottom, column, frame.bottom + FOOT)
        return Arrangement(self.sheet, window, groups, Box(column, title.top, frame.right, top), title, foot, frame.top)

    def _place_stack(self, window: Window, column: float) -> list[Cell]:
        frame, stack, size = self.frame, self.sheet.stack, self.layout.paper.lettering
        x = (frame.left + column - (window[0] + window[1]) / size) / 2
        airy = [fig for fig in stack if fig.x and not fig.bare]
        if len(airy) == 1:  # a table under it is not left alone at the foot of the sheet
            airy = [fig for fig in stack if not fig.bare]
        share, top, cells = self._spare_height() / (len(airy) or 1), frame.top - HEAD, []
        for fig, following in zip(stack, [*stack[1:], None], strict=True):
            air = 0.0 if (following and following.bare) or not (fig.x or fig in airy) else share
            extent, bottom = self.layout.size(fig), top - self._height(fig) - air
            y = bottom + air_below(fig, air, len(stack)) + fig.margins.bottom - extent.bottom
            placed, own = Box(x + window[0] / size, y + extent.bottom, x + window[1] / size, y + extent.top), x
            if not fig.x:
                own = (frame.left + column - extent.left - extent.right + fig.margins.left - fig.margins.right) / 2
                placed = placed._replace(left=own + extent.left, right=own + extent.right)
            cells.append(Cell(fig, Point(own, y), Box(frame.left + 1.5, bottom, column - 1.5, top), placed))
            top = bottom
        return cells

    def _place_side(self, window: Window, notes_top: float) -> tuple[list[Cell], float]:
        if not (fig := self.sheet.side):
            return [], self.frame.top
        room = self._side_room
        tried = [self._shelves(fig, window, count, room) for count in range(1, 5)]
        rows = next((rows for rows, fits in tried if fits), tried[0][0])
        height = sum(fig.margins.bottom + max(box.height for _, box in row) + fig.margins.top for row in rows)
        return shelve(fig, rows, room, max(room.top - height - notes_top - 2, 0.2 * (room.height - height), 0.0))
