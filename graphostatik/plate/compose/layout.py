"""The sizes of figures at the scales now tried, and the plainest arrangement of a sheet.

In that, the stack of figures takes the left; the column on the right holds the side figure above the notes.
The same measures serve twice: to choose scales from a sketch, and to place the fair copy.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from graphostatik.board import Board, Figure, Scale, Shape, Sheet
from graphostatik.board.geometry import Box, Point, bounds
from graphostatik.board.scale import FREE, SET_OFF_GROWTH
from graphostatik.plate.wording.steps import in_short, rough_text

from .grid import FOOT
from .paper import GUTTER, NARROWEST_COLUMN, Paper

HEADING, LEGEND_LINE, MOST_LEGEND_LINES = 8.5, 4.2, 4
WIDEST_COLUMN, TWO_COLUMNS, PLAN_COLUMN = 190.0, 158.0, 0.3
TITLE_BLOCK, CHECK_BLOCK, NOTE_SIZE, NOTE_LINE, PAD = 27.0, 40.0, 2.9, 3.7, 4.5
STEPS_SHARE = 0.54  # of a column that is wide enough to set the check table beside the steps
BAND, BAND_TITLE, BAND_STEPS = 290.0, 13.0, 0.42  # notes so wide have a title of one line, and their steps this share
LOW_TITLE = 19.0  # where title and method find room on one line
ROW, TABLE_WIDTH = 4.15, 76.0  # of the check table, which runs on in further blocks where there is room
SLACK = 6.0  # mm
FLAT = 1e-7  # mm: a sketch no taller than this shows nothing but rounding


class Cell(NamedTuple):
    """A figure, or some parts of one, in its place."""

    figure: Figure
    origin: Point
    box: Box  # that its labels keep to
    extent: Box  # of its points
    parts: range | None = None


class Group(NamedTuple):
    """The figures of a stack, or the parts of one side figure."""

    cells: list[Cell]
    box: Box
    is_side: bool


class Arrangement(NamedTuple):
    sheet: Sheet
    window: tuple[float, float]  # the stretch of the stack's x axis, in the board's millimetres
    groups: list[Group]
    notes: Box
    foot: Box  # the strip that takes the scale bar
    rule_top: float  # how far up the rule left of the notes runs

    @property
    def cells(self) -> list[Cell]:
        return [cell for group in self.groups for cell in group.cells]


def title_height(width: float) -> float:
    return BAND_TITLE if width >= BAND else LOW_TITLE if width >= TWO_COLUMNS + 60 else TITLE_BLOCK


def steps_width(width: float) -> float:
    """Of notes so wide; what is left stands beside them for the check table."""
    return width * (BAND_STEPS if width >= BAND else STEPS_SHARE if width >= TWO_COLUMNS else 1.0)


class Layout:
    def __init__(self, board: Board, paper: Paper, language: str) -> None:
        self.language = language
        self.board, self.paper, self.frame = board, paper, paper.frame
        self.per_mm = {key: scale.per_mm for key, scale in board.scales.items()}
        self._windows: dict[Sheet, list[tuple[float, float]]] = {}
        self._headings: dict[tuple[Sheet, Figure], float] = {}
        self._extents = {fig: _extent(fig) for sheet in board.sheets for fig in sheet.stack}
        self._extents |= {sheet.side: _extent(sheet.side) for sheet in board.sheets if sheet.side}
        self._rooms: dict[tuple[Sheet, float], Box] = {}
        self._parts = {sheet.side: _part_extents(sheet.side) for sheet in board.sheets if sheet.side}

    def stretch(self, fig: Figure) -> tuple[float, float]:
        """From the board's millimetres to the sheet's, at the scales now tried."""

        def of(scale: Scale | None) -> float:
            return (scale.per_mm / self.per_mm[scale.key] if scale else 1.0) / self.paper.lettering

        if fig.serves:
            along, across = self.stretch(fig.serves)
            return of(fig.y) * along / across, of(fig.y)
        return of(fig.x), of(fig.y)

    def _sized(self, fig: Figure, box: Box) -> Box:
        x, y = self.stretch(fig)
        return Box(box.left * x, box.bottom * y, box.right * x, box.top * y)

    def size(self, fig: Figure) -> Box:
        return self._sized(fig, self._extents[fig])

    def drawn_boxes(self, fig: Figure) -> list[Box]:
        """One, unless its parts are separate drawings."""
        parts = self._parts[fig].values() if fig.loose and fig in self._parts else [self._extents[fig]]
        return [self._sized(fig, box) for box in parts]

    def windows(self, sheet: Sheet) -> list[tuple[float, float]]:
        if sheet.merged or is_plan(sheet.lead):
            return [(-math.inf, math.inf)]
        if sheet not in self._windows:
            self._windows[sheet] = self._cut(sheet)
        return self._windows[sheet]

    def _cut(self, sheet: Sheet) -> list[tuple[float, float]]:
        """A stack too long for the paper is cut at supports, into stretches of about equal length."""
        left, right = self._extents[sheet.lead].left, self._extents[sheet.lead].right
        if not self.board.breaks:  # a chart may be wider than the picture above it
            right = max([right, *(self._extents[fig].right for fig in sheet.stack if fig.x)])
        room = self.board.width * (1 + 1e-9)
        if right - left <= room:
            return [(left, right)]
        cuts, breaks = [left], self.board.breaks
        while right - cuts[-1] > room:
            aim = cuts[-1] + (right - cuts[-1]) / math.ceil((right - cuts[-1]) / room)
            within = breaks[bisect_right(breaks, cuts[-1] + room / 4) : bisect_right(breaks, cuts[-1] + room)]
            cuts.append(next((x for x in within if x >= aim - 1e-6), within[-1]) if within else aim)
        return list(zip(cuts, [*cuts[1:], right], strict=True))

    def leaves_a_column(self, sheet: Sheet) -> bool:
        widest = max(right - left for left, right in self.windows(sheet))
        return is_plan(sheet.lead) or widest <= self.paper.stack_width * (1 + 1e-9)

    def column_width(self, sheet: Sheet) -> float:
        if is_plan(sheet.stack[0]):
            spare = self.frame.width - max(_plan_width(fig, self.size(fig)) for fig in sheet.stack)
            # A side figure that is to scale in both directions needs width of its own.
            least, most = (PLAN_COLUMN, 0.47) if sheet.side and sheet.side.y else (0.28, 0.33)
            return min(
                max(spare - 12, max(least, sheet.column) * self.frame.width), max(most, sheet.column) * self.frame.width
            )
        width = max(right - left for left, right in self.windows(sheet)) / self.paper.lettering
        spare = self.frame.width - width - 2 * GUTTER
        return min(
            max(spare - min(0.3 * (spare - NARROWEST_COLUMN), 18.0), NARROWEST_COLUMN),
            WIDEST_COLUMN if sheet.side else 130.0,
        )

    def _heading(self, sheet: Sheet, fig: Figure) -> float:
        if fig.bare:
            return 0.0
        if (sheet, fig) not in self._headings:
            self._headings[sheet, fig] = self._with_legend(sheet, fig)
        return self._headings[sheet, fig]

    def _with_legend(self, sheet: Sheet, fig: Figure) -> float:
        width = (
            (1 - PLAN_COLUMN) * 0.8 * self.frame.width if is_plan(fig) else self.frame.width - self.column_width(sheet)
        )
        per_line = (width - 20) / 36
        lines = (
            math.ceil(len({label for _, label in fig.legend}) / len(self.windows(sheet)) / per_line)
            if fig.legend
            else 0
        )
        return HEADING + LEGEND_LINE * min(lines, MOST_LEGEND_LINES)

    def spare_height(self, sheet: Sheet) -> float:
        return self.frame.height - FOOT - 3 - sum(self._height(sheet, fig) for fig in sheet.stack)

    def _height(self, sheet: Sheet, fig: Figure) -> float:
        tall = self._extents[fig].height * self.stretch(fig)[1]
        return self._heading(sheet, fig) + fig.margins.top + tall + fig.margins.bottom

    def side_room(self, sheet: Sheet) -> Box:
        width = self.column_width(sheet)
        if (sheet, width) not in self._rooms:
            self._rooms[sheet, width] = self._above_notes(sheet, width)
        return self._rooms[sheet, width]

    def notes_height(self, sheet: Sheet, width: float) -> float:
        """At their tightest, in the smaller type. The check table stands under the steps, or beside them."""
        if self.board.notes_height:
            return self.board.notes_height

        def checks(width: float) -> float:
            return max(CHECK_BLOCK, 21 + ROW * math.ceil(sheet.rows / max(int(width / TABLE_WIDTH), 1)))

        height = under = self._steps_height(sheet, width) + checks(width)
        if beside := width - steps_width(width):
            height = max(self._steps_height(sheet, steps_width(width)), checks(beside))
        return title_height(width) + (min(height, under) if sheet.rows else height)

    def _steps_height(self, sheet: Sheet, width: float) -> float:
        measure = width - 2 * PAD - 5
        texts = [rough_text(key, facts, self.language) for _, key, facts in in_short(self.board.steps, sheet.keys)]
        steps = 11 + sum(0.93 * NOTE_LINE * math.ceil(0.39 * NOTE_SIZE * len(text) / measure) + 1 for text in texts)
        lines = 2 if measure < 130 else 1.3
        return min(steps, 0.6 * self.frame.height) + lines * NOTE_LINE * (len(sheet.remarks) + self.board.notices)

    def _above_notes(self, sheet: Sheet, width: float) -> Box:
        notes, top = self.notes_height(sheet, width), self.frame.top - HEADING - (2 if width > 105 else 6)
        return Box(self.frame.right - width + 2, min(self.frame.bottom + notes, top - 45), self.frame.right - 2, top)

    def side_cells(self, sheet: Sheet, window: tuple[float, float], groups: int) -> list[tuple[range, Box]]:
        fig = sheet.side
        assert fig
        start = bisect_right(fig.parts, window[0] + 1e-6, key=lambda part: part[1])
        shown = range(start, bisect_left(fig.parts, window[1] - 1e-6, key=lambda part: part[0])) or range(1)
        size = 1 if fig.loose else math.ceil(len(shown) / groups)
        cells = []
        for first in shown[::size]:
            parts = range(first, min(first + size, shown[-1] + 1))
            boxes = [self._parts[fig][k] for k in parts if k in self._parts[fig]]
            corners = (Point(*corner) for box in boxes for corner in (box[:2], box[2:]))
            cells.append((parts, self._sized(fig, bounds(corners))))
        return cells

    def _shelves(
        self, sheet: Sheet, window: tuple[float, float], groups: int, room: Box
    ) -> tuple[list[list[tuple[range, Box]]], bool]:
        """The side figure's cells in rows, and whether they fit."""
        assert sheet.side
        left, bottom, right, top = sheet.side.margins
        cells = self.side_cells(sheet, window, groups)
        best: tuple[float, list[list[tuple[range, Box]]]] = (math.inf, [])
        for across in range(1, min(len(cells), 8) + 1):
            rows = [cells[k : k + across] for k in range(0, len(cells), across)]
            width = max(sum(left + box.width + right for _, box in row) for row in rows)
            height = sum(bottom + max(box.height for _, box in row) + top for row in rows)
            fill = max(width / room.width, height / room.height)
            best = (fill, rows) if fill < best[0] - 1e-9 else best
        return best[1], best[0] <= 1

    def side_fits(self, sheet: Sheet, groups: int = 4, slack: float = 0.0) -> bool:
        room = self.side_room(sheet).grown(slack / 2)
        return not sheet.side or all(
            any(self._shelves(sheet, window, count, room)[1] for count in range(1, groups + 1))
            for window in self.windows(sheet)
        )

    def stacked_scales(self, sheet: Sheet, settled: set[str]) -> dict[str, float]:
        """Those at which a stack and a column fill the sheet. The scales now tried stay as they are."""
        before, self.per_mm = self.per_mm, dict(self.per_mm)
        self._fit_stack(sheet, settled)
        if (
            sheet.side
            and sheet.side.y
            and sheet.side.y.key not in settled | {fig.y.key for fig in sheet.stack if fig.y}
        ):
            self._fit_side(sheet, sheet.side, sheet.side.y.key)
        found, self.per_mm = self.per_mm, before
        return found

    def stack_fits(self, sheet: Sheet, slack: float = 0.0) -> bool:
        widths = (_plan_width(fig, self.size(fig)) for fig in sheet.stack if is_plan(fig))
        room = self.frame.width - self.column_width(sheet) + slack
        return self.spare_height(sheet) >= -slack and all(width <= room for width in widths)

    def _fit_stack(self, sheet: Sheet, settled: set[str]) -> None:
        """Start small, and enlarge whichever figure is flattest by one round scale until none can grow."""
        growing: dict[str, list[Figure]] = defaultdict(list)
        for fig in sheet.stack:
            if fig.y and fig.y.key not in settled and reach(fig, self._extents[fig]) > FLAT:
                growing[fig.y.key].append(fig)
        for key, figures in growing.items():
            self.per_mm[key] = self.board.round_up(
                self.per_mm[key] * max(reach(fig, self.size(fig)) for fig in figures) / 8
            )
        self._grow(sheet, growing)
        # A round scale that has to double may find no room; see whether the others can better spare it.
        for key in (key for key in growing if not self._is_free(key)):
            others = [
                other
                for other, figures in growing.items()
                if other != key and not (is_plan(figures[0]) and self.board.scales[other].quantity == "length")
            ]
            self._trade(sheet, growing, key, others)

    def _is_free(self, key: str) -> bool:
        return self.board.scales[key].quantity == FREE

    def _trade(self, sheet: Sheet, groups: Mapping[str, Sequence[Figure]], key: str, others: Sequence[str]) -> None:
        """Enlarge one scale at the cost of others, if the sheet as a whole gains by it."""
        before, worth = dict(self.per_mm), self._worth(groups)
        self.per_mm[key] = self.board.finer(before[key])
        for _ in range(16 if others and not self._too_tall(groups[key]) else 0):
            if self.stack_fits(sheet):
                self._grow(sheet, {other: groups[other] for other in others})
                break
            tallest = max(others, key=lambda other: self._fullness(groups[other]))
            coarser = self.per_mm[tallest] * (1.12 if self._is_free(tallest) else 1.01)
            self.per_mm[tallest] = coarser if self._is_free(tallest) else self.board.round_up(coarser)
        if self._too_tall(groups[key]) or not self.stack_fits(sheet) or self._worth(groups) < worth + 1e-6:
            self.per_mm = before

    def fit_set_off(self, fig: Figure, scale: Scale, fits: Callable[[], bool]) -> None:
        """The sketch kept the least room for a diagram on a plan; it now takes what the plan's round scale has left."""
        sketched, least = self._extents[fig], scale.per_mm / self.stretch(fig)[0] / self.paper.lettering
        self.per_mm[scale.key] = self.board.round_up(least)
        while (finer := self.board.finer(self.per_mm[scale.key])) >= least / SET_OFF_GROWTH:
            before, times = self._extents[fig], least / finer
            tips = (Point(a.x + times * (b.x - a.x), a.y + times * (b.y - a.y)) for a, b in fig.ordinates)
            self._extents[fig] = bounds([Point(*sketched[:2]), Point(*sketched[2:]), *tips])
            if not fits():
                self._extents[fig] = before
                return
            self.per_mm[scale.key] = finer

    def _fullness(self, figures: Sequence[Figure]) -> float:
        return round(max(self.size(fig).height / fig.share for fig in figures), 6)

    def _too_tall(self, figures: Sequence[Figure]) -> bool:
        return any(self.size(fig).height > 1.25 * fig.tallest / self.paper.lettering + 1e-6 for fig in figures)

    def _worth(self, groups: Mapping[str, Sequence[Figure]]) -> float:
        """Height counts for less the more a figure has, so that none is starved."""
        return -sum(
            fig.share**2 / math.sqrt(self.size(fig).height + 1) for figures in groups.values() for fig in figures
        )

    def _grow(self, sheet: Sheet, groups: Mapping[str, Sequence[Figure]]) -> None:
        growing = list(groups)
        while growing:
            key = min(growing, key=lambda key: self._fullness(groups[key]))
            before = self.per_mm[key]
            self.per_mm[key] = before / 1.12 if self._is_free(key) else self.board.finer(before)
            if self._too_tall(groups[key]) or not self.stack_fits(sheet):
                self.per_mm[key] = before
                growing.remove(key)

    def _fit_side(self, sheet: Sheet, fig: Figure, key: str) -> None:
        """As large as it can be; a load line is broken into columns only if its rays would be too short to follow."""
        boxes = [self._sized(fig, box) for box in self._parts[fig].values()]
        self.per_mm[key] = self.board.round_up(
            self.per_mm[key] * (max(max(box.width, box.height) for box in boxes) or 1) / (0.5 if len(boxes) > 8 else 6)
        )
        for groups in (1, 4):
            for _ in range(30):
                if groups > 1 and self._sized(fig, self._parts[fig][min(self._parts[fig])]).width >= 11:
                    break
                before, self.per_mm[key] = self.per_mm[key], self.board.finer(self.per_mm[key])
                too_tall = (
                    not (is_plan(fig) or fig.serves) and self._sized(fig, self._parts[fig][0]).height > fig.tallest
                )
                if too_tall or not self.side_fits(sheet, groups):
                    self.per_mm[key] = before
                    break

    def stacked(self, sheet: Sheet, window: tuple[float, float], notes_height: float) -> Arrangement:
        """`notes_height` is what the notes would like."""
        frame, column = self.frame, self.frame.right - self.column_width(sheet)
        side, top = self._place_side(sheet, window, self.side_room(sheet), frame.bottom + notes_height)
        groups = [Group(self._place_stack(sheet, window, column), frame._replace(right=column), False)]
        if side:
            groups.append(Group(side, Box(column, top, frame.right, frame.top - 3), True))
        foot = Box(frame.left, frame.bottom, column, frame.bottom + FOOT)
        return Arrangement(sheet, window, groups, Box(column, frame.bottom, frame.right, top), foot, frame.top)

    def _place_stack(self, sheet: Sheet, window: tuple[float, float], column: float) -> list[Cell]:
        frame, size = self.frame, self.paper.lettering
        x = (frame.left + column - (window[0] + window[1]) / size) / 2 if math.isfinite(window[0]) else 0.0
        airy = [fig for fig in sheet.stack if fig.x and not fig.bare]
        if len(airy) == 1:  # a table under it is not left alone at the foot of the sheet
            airy = [fig for fig in sheet.stack if not fig.bare]
        share, top, cells = self.spare_height(sheet) / (len(airy) or 1), frame.top - 3, []
        for fig, following in zip(sheet.stack, [*sheet.stack[1:], None], strict=True):
            air = 0.0 if (following and following.bare) or not (fig.x or fig in airy) else share
            extent, bottom = self.size(fig), top - self._height(sheet, fig) - air
            below = (
                air / 2
                if len(sheet.stack) == 1 or is_plan(sheet.stack[0])
                else air
                if fig.bare
                else max(air * 0.6, air - 8)
            )
            y = bottom + below + fig.margins.bottom - extent.bottom
            placed, own = Box(x + window[0] / size, y + extent.bottom, x + window[1] / size, y + extent.top), x
            if is_plan(fig) or not fig.x:
                own = (frame.left + column - extent.left - extent.right + fig.margins.left - fig.margins.right) / 2
                placed = placed._replace(left=own + extent.left, right=own + extent.right)
            cells.append(Cell(fig, Point(own, y), Box(frame.left + 1.5, bottom, column - 1.5, top), placed))
            top = bottom
        return cells

    def _place_side(
        self, sheet: Sheet, window: tuple[float, float], room: Box, notes_top: float
    ) -> tuple[list[Cell], float]:
        if not (fig := sheet.side):
            return [], self.frame.top
        tried = [self._shelves(sheet, window, count, room) for count in range(1, 5)]
        rows = next((rows for rows, fits in tried if fits), tried[0][0])
        height = sum(fig.margins.bottom + max(box.height for _, box in row) + fig.margins.top for row in rows)
        return self.shelve(fig, rows, room, max(room.top - height - notes_top - 2, 0.2 * (room.height - height), 0.0))

    def shelve(
        self, fig: Figure, rows: Sequence[Sequence[tuple[range, Box]]], room: Box, spare: float
    ) -> tuple[list[Cell], float]:
        """From the top of the room, with `spare` height between the rows. Also gives the height at which they end."""
        left, bottom, right, top = fig.margins
        heights = [bottom + max(box.height for _, box in row) + top for row in rows]
        air = spare / (len(rows) + 1)
        y, cells = room.top - air, []
        for row, height in zip(rows, heights, strict=True):
            gap = (room.width - sum(left + box.width + right for _, box in row)) / len(row)
            x = room.left
            for parts, box in row:
                width = gap + left + box.width + right
                corner = Point(x + gap / 2 + left, y - top)
                placed = Box(corner.x, corner.y - box.height, corner.x + box.width, corner.y)
                limits = Box(x, y - height - air / 2 - 1, x + width, y + air / 2 + 1)
                cells.append(Cell(fig, Point(corner.x - box.left, corner.y - box.top), limits, placed, parts))
                x += width
            y -= height + air
        return cells, y - 2


def is_plan(fig: Figure) -> bool:
    """Drawn to one scale in both directions."""
    return fig.x is not None and fig.x == fig.y


def _plan_width(fig: Figure, size: Box) -> float:
    return fig.margins.left + size.width + fig.margins.right + 8


def reach(fig: Figure, box: Box) -> float:
    return max(box.width, box.height) if is_plan(fig) else box.height


def _extent(fig: Figure) -> Box:
    return bounds(point for element in fig.printed() if element.shape is not Shape.VERTICAL for point in element.points)


def _part_extents(fig: Figure) -> Mapping[int, Box]:
    points: dict[int, list[Point]] = defaultdict(list)
    for element in fig.printed():
        points[element.part if fig.parts else 0] += element.points
    return {part: bounds(own) for part, own in points.items()}


def figures_of(sheets: Sequence[Sheet]) -> list[Figure]:
    """In the order in which they are numbered."""
    return list(dict.fromkeys(fig for sheet in sheets for fig in (*sheet.stack, sheet.side) if fig and not fig.bare))
