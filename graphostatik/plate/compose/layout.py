"""The sizes of figures and notes at the scales now tried.

The same measures serve twice: to choose scales from a sketch, and to place the fair copy.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from statistics import median

from graphostatik.board import Board, Figure, Label, Margins, Role, Scale, Shape, Sheet
from graphostatik.board.geometry import Box, Point, bounds
from graphostatik.board.scale import SET_OFF_GROWTH
from graphostatik.plate.wording.steps import in_short, rough_text

from .overhang import Overhang
from .paper import Paper

HEADING, LEGEND_LINE, MOST_LEGEND_LINES = 8.5, 4.2, 4
TWO_COLUMNS = 158.0  # notes so wide have their check table beside the steps
TITLE_BLOCK, CHECK_BLOCK, NOTE_SIZE, NOTE_LINE, PAD = 27.0, 32.0, 2.9, 3.7, 4.5
STEPS_SHARE = 0.54  # of a column that is wide enough to set the check table beside the steps
BAND, BAND_TITLE, BAND_STEPS = 290.0, 13.0, 0.42  # notes so wide have a title of one line, and their steps this share
LOW_TITLE = 19.0  # where title and method find room on one line
ROW, TABLE_WIDTH = 4.15, 66.0  # of the check table, which runs on in further blocks where there is room
ROOMY_MEMBER, FLATTEST, LEAST_POLYGON = 24.0, 22.0, 40.0  # mm: what is less is hard to read
NEAREST_POLE = 18.0  # mm from the load line: shorter rays give no direction to draw a parallel by
AMPLE, LARGEST_NEEDED = 160.0, 300.0  # mm: for the plainest plan, and for the fullest
MEMBERS = (Role.MEMBER, Role.BARE_MEMBER, Role.MEMBER_AXIS)
GAP = 7.0  # mm: parts of a diagram that lie further apart are seen as two
INSET, CAPTION, BESIDE_AN_INSET = Box(0.0, 0.0, 82.0, 48.0), 44.0, 156.0
SLACK = 6.0  # mm
FLAT = 1e-7  # mm: a sketch no taller than this shows nothing but rounding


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
        self._extents = {fig: extent(fig) for sheet in board.sheets for fig in sheet.stack}
        self._extents |= {sheet.side: extent(sheet.side) for sheet in board.sheets if sheet.side}
        self._overhangs = {fig: Overhang(fig) for fig in self._extents if is_plan(fig)}
        self.legible = cache(lambda fig: _legible_size(fig, self._extents[fig]))
        self._runs = cache(lambda fig: _runs(fig, GAP * paper.lettering))
        self._cut_figures = {
            fig: self.windows(sheet)
            for sheet in board.sheets
            if len(self.windows(sheet)) > 1
            for fig in (*sheet.stack, sheet.side)
            if fig and (fig.parts if fig is sheet.side else fig.x)
        }
        self._least_stretch = cache(lambda fig: _least_stretch(fig, self._cut_figures[fig]))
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

    def size(self, fig: Figure, part: int | None = None) -> Box:
        """Around its points, or those of one part of a side figure."""
        return self._sized(fig, self._extents[fig] if part is None else self._parts[fig][part])

    def parts(self, fig: Figure) -> Iterable[int]:
        return self._parts[fig].keys()

    def margins(self, fig: Figure) -> Margins:
        """Its own, or on a plan as much as its symbols and their labels stand out."""
        if fig not in self._overhangs:
            return fig.margins
        inner, outer = self.size(fig), self._overhangs[fig].lettered(self.stretch(fig)[0])
        beyond = inner.left - outer.left, inner.bottom - outer.bottom, outer.right - inner.right, outer.top - inner.top
        return Margins(*map(max, fig.margins, beyond))

    def shortfall(self, fig: Figure) -> float:
        """The share of the size at which it is easy to read that it lacks."""
        if not fig.y:
            return 0.0
        box = self.size(fig)
        pole_share = box.width / NEAREST_POLE if fig.serves and box.width else 1.0
        width_share = box.width / fig.narrowest if fig.narrowest else 1.0
        return 1 - min(reach(fig, box) / self.legible(fig), pole_share, width_share, 1.0)

    def excess(self, fig: Figure) -> float:
        """The share by which it is larger than there is any use for. Of a diagram's, half counts.

        The less a plan's claim on the sheet, the more counts, or it would dwarf the figures that it only helps.
        """
        if fig.loose or not fig.y:
            return 0.0
        if not (is_plan(fig) or fig.serves):
            return max(self.size(fig).height * self.paper.lettering / (1.25 * fig.tallest) - 1, 0.0) / 2
        ample = max(2.2 * self.legible(fig), AMPLE * min(0.1 + fig.share, 1.0))
        return max(reach(fig, self.size(fig)) / ample - 1, 0.0) / min(fig.share, 1.0)

    def drawn_boxes(self, fig: Figure) -> list[Box]:
        """Around its lines and symbols. Several, if it falls into separate drawings.

        Of a figure that runs on over several sheets, around the stretch that takes the least room.
        """
        if fig in self._cut_figures and fig in self._parts:
            shown = ([box for _, box in self.side_cells(fig, window, 1)] for window in self._cut_figures[fig])
            return min(shown, key=lambda boxes: sum(box.width * box.height for box in boxes))
        if fig in self._cut_figures:
            return [self._sized(fig, self._least_stretch(fig))]
        if fig.loose and fig in self._parts:
            return [self.size(fig, part) for part in self.parts(fig)]
        if fig in self._overhangs:
            symbols = self._overhangs[fig].drawn(self.stretch(fig)[0])
            return [bounds(Point(*corner) for box in (self.size(fig), symbols) for corner in (box[:2], box[2:]))]
        return [self._sized(fig, box) for box in self._runs(fig)] if fig.y and not fig.serves else [self.size(fig)]

    def windows(self, sheet: Sheet) -> list[tuple[float, float]]:
        if sheet.merged or is_plan(sheet.lead):
            return [(-math.inf, math.inf)]
        if sheet not in self._windows:
            self._windows[sheet] = list(sheet.stretches) or self._cut(sheet)
        return self._windows[sheet]

    def _cut(self, sheet: Sheet) -> list[tuple[float, float]]:
        """A stack too long for the paper is cut at supports, into stretches of about equal length."""
        left, right = self._extents[sheet.lead].left, self._extents[sheet.lead].right
        if not self.board.breaks:  # a chart may be wider than the picture above it
            right = max([right, *(self._extents[fig].right for fig in sheet.stack if fig.x)])
        room = self.board.width * (1 + 1e-9)
        cuts, count = [left], self._fewest_stretches(left, right, room)
        while right - cuts[-1] > room:
            start, rest = cuts[-1], right - cuts[-1]
            if within := self._breaks_within(start, room):
                aim = start + rest / max(count + 1 - len(cuts), 2)
                cuts.append(next((x for x in within if x >= aim - 1e-6), within[-1]))
            else:
                cuts.append(start + rest / math.ceil(rest / room))
        return list(zip(cuts, [*cuts[1:], right], strict=True))

    def _breaks_within(self, start: float, room: float) -> list[float]:
        breaks = self.board.breaks
        return breaks[bisect_right(breaks, start + room / 4) : bisect_right(breaks, start + room)]

    def _fewest_stretches(self, start: float, end: float, room: float) -> int:
        count = 1
        while end - start > room:
            start, count = max(self._breaks_within(start, room), default=start + room), count + 1
        return count

    def notes_height(self, sheet: Sheet, width: float) -> float:
        """At their tightest, in the smaller type. The check table stands under the steps, or beside them."""
        if self.board.notes_height:
            return self.board.notes_height

        def checks(width: float) -> float:
            return max(CHECK_BLOCK, 21 + ROW * math.ceil(sheet.rows / max(int(width / TABLE_WIDTH), 1)))

        height = under = self._steps_height(sheet, width) + checks(width)
        if beside := width - steps_width(width):
            height = max(self._steps_height(sheet, steps_width(width)), checks(beside))
        height = min(height, under)
        if self.board.insets:  # a lesson sets a sketch beside its caption, or under it
            height = max(height, INSET.height + CAPTION * (width <= BESIDE_AN_INSET))
        return title_height(width) + height

    def _steps_height(self, sheet: Sheet, width: float) -> float:
        measure = width - 2 * PAD - 5
        texts = [rough_text(key, facts, self.language) for _, key, facts in in_short(self.board.steps, sheet.keys)]
        steps = 11 + sum(0.93 * NOTE_LINE * math.ceil(0.39 * NOTE_SIZE * len(text) / measure) + 1 for text in texts)
        lines = 2 if measure < 130 else 1.3
        return min(steps, 0.6 * self.frame.height) + lines * NOTE_LINE * (len(sheet.remarks) + self.board.notices)

    def side_cells(self, fig: Figure, window: tuple[float, float], groups: int) -> list[tuple[range, Box]]:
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


def is_plan(fig: Figure) -> bool:
    """Drawn to one scale in both directions."""
    return fig.x is not None and fig.x == fig.y


def legend_entries(fig: Figure) -> float:
    """As so many of the usual length. Words, a place or a list of members make one longer."""

    def length(label: Label) -> float:
        members = label.symbol.count(", ") if "-" in label.symbol else 0
        return 1 + 0.3 * members + 0.5 * bool(label.phrase) + 0.5 * (label.until is not None)

    return sum(map(length, dict.fromkeys(label for _, label in fig.legend)))


def reach(fig: Figure, box: Box) -> float:
    return max(box.width, box.height) if is_plan(fig) else box.height


def extent(fig: Figure) -> Box:
    return bounds(point for element in fig.printed() if element.shape is not Shape.VERTICAL for point in element.points)


def _runs(fig: Figure, gap: float) -> list[Box]:
    """Around the stretches of a diagram that have a gap between them."""
    found: list[Box] = []
    for box in sorted(bounds(own.points) for own in fig.printed() if len(own.points) > 1):
        if found and box.left <= found[-1].right + gap:
            left, bottom, right, top = found.pop()
            box = Box(left, min(bottom, box.bottom), max(right, box.right), max(top, box.top))
        found.append(box)
    return found or [extent(fig)]


def _least_stretch(fig: Figure, windows: Sequence[tuple[float, float]]) -> Box:
    points = [point for own in fig.printed() if own.shape is not Shape.VERTICAL for point in own.points]
    whole, boxes = bounds(points), []
    for start, end in windows:
        left, right = max(start, whole.left), max(start, min(end, whole.right))
        heights = [point.y for point in points if left - 1e-6 <= point.x <= right + 1e-6] or [0.0]
        boxes.append(Box(left, min(heights), right, max(heights)))
    return min(boxes, key=lambda box: box.width * box.height)


def _legible_size(fig: Figure, box: Box) -> float:
    """The more lines a plan has, the larger it must be, and a structure's members need room for their lettering."""
    if fig.serves:
        return LEAST_POLYGON
    if not is_plan(fig):
        return min(FLATTEST * fig.share, fig.tallest)
    lines = [own for own in fig.printed() if len(own.points) > 1]
    members = [own.points for own in lines if own.role in MEMBERS and len(own.points) == 2]
    if not members:
        return min(40 + 14 * math.sqrt(len(lines)), LARGEST_NEEDED) * min(fig.share, 1.0)
    structure = reach(fig, bounds(point for ends in members for point in ends))
    lettered = (
        ROOMY_MEMBER
        * (1.5 * max(fig.share, 1.0) if fig.ordinates else 1.0)
        * structure
        / median(math.dist(*ends) for ends in members)
    )
    helpers = 0 if fig.ordinates else sum(own.step > 0 and own.shape is not Shape.BAR for own in lines)
    constructed = 27 * math.sqrt(helpers)
    return min(max(lettered, constructed) * reach(fig, box) / structure, LARGEST_NEEDED)


def _part_extents(fig: Figure) -> Mapping[int, Box]:
    points: dict[int, list[Point]] = defaultdict(list)
    for element in fig.printed():
        points[element.part if fig.parts else 0] += element.points
    return {part: bounds(own) for part, own in points.items()}


def figures_of(sheets: Sequence[Sheet]) -> list[Figure]:
    """In the order in which they are numbered."""
    return list(dict.fromkeys(fig for sheet in sheets for fig in (*sheet.stack, sheet.side) if fig and not fig.bare))
