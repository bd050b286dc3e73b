"""Which of a construction's sheets share a page, how each page is arranged, and at which scales.

A stack with a column beside it is kept where it fills the paper. Anything else is packed.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache, partial
from operator import ge
from typing import NamedTuple

from graphostatik.board import Board, Figure, Sheet

from .blocks import Blocks, Manner, blocks_of, kins_of
from .layout import FLAT, FLATTEST, SLACK, Layout, figures_of, is_plan, reach
from .notes import bar_in
from .packing import FULL, MOST_BLOCKS, SPARSE, Packed, Packing, Scales, covered, crowding, least_notes, slicing
from .paper import Paper
from .places import Arrangement, Window
from .slicing import SCALE_BAR
from .spreading import Spread
from .stack import Stack, can_be_stacked

RUNNING_ON = 0.1  # of a sheet: so much emptier may the least stretch of a long girder be, for its larger scale
STACK_GAPS = 0.04  # of a sheet: the gaps in the tall stack under a girder, which the eye takes for a part of it
FLATTENED = 0.6  # of its depth in a stack: no funicular is made flatter for the sake of its force polygon
MOST_STRETCHES = 100  # a stack that runs on to more sheets is not worth the time of packing
SHEET = 0.03  # of a sheet left empty: what one more sheet costs
GAIN = 0.02  # by which packing must beat a stack and a column
CRAMPED = 0.3  # the crowding from which packing is tried, however well a stack fills the sheet
PRELUDE = 0.3  # what it costs to part a sheet from the one that it leads up to
SPARED = 0.72  # of their least size, to which figures may shrink so that one problem takes one sheet
SKETCHED = 0.55  # the same for the diagrams of a prelude, which show a step and no result
HOPELESS = 0.4  # if a quick try is not this share as good as it must be, no thorough one is made


class Page(NamedTuple):
    """So many of the construction's sheets, on one piece of paper."""

    count_of_sheets: int
    manner: Manner | None = None  # of a packed page; none for a stack and a column


class _Tried(NamedTuple):
    page: Page
    scales: Scales
    covered: float
    sizes: dict[Figure, float]
    crowding: float
    fits: bool = True

    @property
    def cost(self) -> float:
        return _cost(_emptiness(self.covered), self.crowding, 1)


class Plan(NamedTuple):
    scales: Scales
    pages: list[Page]
    emptiness: float  # by how much its sheets fall short of being full, added up
    count_of_sheets: int
    sparse: list[Sheet]
    crowding: float

    @property
    def cost(self) -> float:
        return _cost(self.emptiness, self.crowding, self.count_of_sheets)


def _cost(emptiness: float, crowding: float, sheets: int) -> float:
    return round(emptiness + 0.5 * crowding + SHEET * sheets, 6)


def _emptiness(covered: float) -> float:
    """The last few hundredths matter little."""
    return 0.3 * max(FULL - covered, 0.0) + 4 * max(SPARSE - covered, 0.0)


def _is_drawn(layout: Layout, fig: Figure) -> bool:
    return reach(fig, layout.size(fig)) > FLAT


def _flattens_the_funicular(sheet: Sheet, packed: _Tried, stacked: _Tried) -> bool:
    funicular = sheet.side.serves if sheet.side else None
    return funicular in stacked.sizes and packed.sizes[funicular] < FLATTENED * stacked.sizes[funicular]


def merged(sheets: Sequence[Sheet]) -> Sheet:
    """It bears the name of the first sheet that is more than a prelude."""
    if len(sheets) == 1:
        return sheets[0]
    main = next((sheet for sheet in sheets if not sheet.is_prelude), sheets[-1])
    figures = [fig for block in blocks_of(sheets) for fig in block.figures]
    remarks = list({(remark.key, str(remark.facts)): remark for sheet in sheets for remark in sheet.remarks}.values())
    rows = sum(sheet.rows for sheet in sheets)
    return Sheet(main.key, figures, None, main.title, main.method, remarks=remarks, rows=rows, merged=tuple(sheets))


class Planner:
    """Works on a sketch."""

    def __init__(self, sketch: Board, paper: Paper, language: str, starts_a_page: int = 0) -> None:
        """The sheet with the number `starts_a_page` is not put on one with those before it."""
        self.layout, self.sheets, self._start = Layout(sketch, paper, language), sketch.sheets, starts_a_page
        self._stacked, self._used = set(sketch.chosen), set(sketch.chosen)  # the scales that earlier pages have fixed

    def plan(self) -> Plan:
        first, plan = 0, Plan({}, [], 0.0, 0, [], 0.0)
        while first < len(self.sheets):
            best = self._alone(self.sheets[first])
            while together := self._with_next(first, best):
                best = together
            sheets = self.sheets[first : first + best.page.count_of_sheets]
            self._settle(merged(sheets), best)
            windows = len(self.layout.windows(sheets[0]))
            share = best.covered + (RUNNING_ON if windows > 1 and self.layout.board.breaks else 0.0)
            emptiness = _emptiness(share) + (not best.fits)
            # What only leads up to the next sheet looks lost by itself, however large it is drawn.
            parted = self.sheets[first + len(sheets) :][:1] if sheets[-1].is_prelude else []
            emptiness += PRELUDE / 3 * len(parted)
            plan = Plan(
                self.layout.per_mm,
                [*plan.pages, best.page],
                plan.emptiness + windows * emptiness,
                plan.count_of_sheets + windows,
                plan.sparse + (sheets if share < SPARSE else []) + parted,
                plan.crowding + best.crowding,
            )
            first += len(sheets)
        return plan

    def _tried(self, page: Page, sheet: Sheet, scales: Scales) -> _Tried:
        layout, before, figures = self.layout, self.layout.per_mm, [*sheet.stack, *filter(None, [sheet.side])]
        layout.per_mm = scales
        sizes = {fig: reach(fig, layout.size(fig)) for fig in figures}
        found = _Tried(
            page, scales, covered(layout, figures), sizes, crowding(layout, filter(partial(_is_drawn, layout), figures))
        )
        layout.per_mm = before
        return found

    def _alone(self, sheet: Sheet) -> _Tried:
        layout, stacked = self.layout, None
        if can_be_stacked(layout, sheet):
            stacked = self._tried(Page(1), sheet, Stack(layout, sheet).scales(self._stacked))
            if layout.board.breaks and len(sheet.stack) > 3:
                stacked = stacked._replace(covered=stacked.covered + STACK_GAPS)
            if not self._side_fits(sheet, stacked.scales):
                stacked = stacked._replace(covered=0.0)
            if not self._stack_fits(sheet, stacked.scales):
                stacked = stacked._replace(covered=0.0, fits=False)
            # On a worksheet the construction's own figure must have the height, since the accuracy rests on it.
            serves = stacked.covered >= (0.7 * SPARSE if layout.board.is_worksheet else SPARSE + GAIN)
            is_cramped = stacked.crowding > CRAMPED and not layout.board.is_worksheet
            if (serves and not (sheet.rows or is_cramped)) or len(layout.windows(sheet)) > MOST_STRETCHES:
                return stacked
        packed = Packing(layout, sheet, self._used).best()
        tried = self._tried(Page(1, packed.manner), sheet, packed.scales)._replace(fits=packed.fits)
        if not (stacked and packed.fits):
            return stacked or tried
        is_usable = stacked.covered >= SPARSE and stacked.crowding < 2 * CRAMPED and not sheet.rows
        if is_usable and _flattens_the_funicular(sheet, tried, stacked):
            return stacked
        is_roomier = stacked.crowding > CRAMPED and tried.cost < stacked.cost - GAIN
        return tried if sheet.rows or is_roomier or tried.covered >= stacked.covered + GAIN else stacked

    def _stack_fits(self, sheet: Sheet, scales: Scales) -> bool:
        """It may not, if the heights of its figures follow from their lengths."""
        before, self.layout.per_mm = self.layout.per_mm, scales
        fits, self.layout.per_mm = Stack(self.layout, sheet).fits(SLACK), before
        return fits

    def _side_fits(self, sheet: Sheet, scales: Scales) -> bool:
        """It may not, if an earlier sheet has it too, and has fixed its scale."""
        if not (sheet.side and sheet.side.y and sheet.side.y.key in self._stacked - set(self.layout.board.chosen)):
            return True
        before, self.layout.per_mm = self.layout.per_mm, scales
        fits, self.layout.per_mm = Stack(self.layout, sheet).side_fits(slack=SLACK), before
        return fits

    def _with_next(self, first: int, so_far: _Tried) -> _Tried | None:
        """If either is sparse or leads up to the other, and every figure stays large enough to be read."""
        sheets = self.sheets[first : first + so_far.page.count_of_sheets + 1]
        if len(sheets) == so_far.page.count_of_sheets or len(kins_of(blocks_of(sheets))) > MOST_BLOCKS:
            return None
        *_, last, added = sheets
        if added.is_apart or added is self.sheets[self._start] or added.is_prelude > last.is_prelude:
            return None
        if any(len(self.layout.windows(sheet)) > 1 for sheet in sheets):
            return None
        following = self._alone(added)
        sparser, alone = min(so_far.covered, following.covered), following.sizes | so_far.sizes
        if sparser >= FULL and not last.is_prelude:
            return None
        apart = so_far.cost + following.cost + PRELUDE * last.is_prelude
        sheet = merged(sheets)
        share = SPARED if sparser < SPARSE - GAIN or last.is_prelude else 1.0
        packing = Packing(self.layout, sheet, self._used)

        def together(packed: Packed) -> _Tried:
            return self._tried(Page(len(sheets), packed.manner), sheet, packed.scales)._replace(fits=packed.fits)

        sketches = {fig for each in sheets if each.is_prelude for fig in each.stack if not is_plan(fig)}
        leasts = {
            fig: (SKETCHED if fig in sketches else share) * _least(self.layout, fig, size)
            for fig, size in alone.items()
        }

        def serves(tried: _Tried, leniency: float = 1.0) -> bool:
            least = (leniency * leasts[fig] - 1e-6 for fig in tried.sizes)
            return tried.fits and all(map(ge, tried.sizes.values(), least)) and leniency * tried.cost <= apart

        quick = together(packing.best(is_quick=True))
        if not serves(quick, HOPELESS):
            return None
        thorough = together(packing.best())
        best = next(filter(serves, (thorough, quick)), None)
        starved = [fig for fig, size in thorough.sizes.items() if size < leasts[fig]]
        if not best and len(starved) == 1 and sparser < SPARSE - GAIN:
            best = next(filter(serves, map(together, self._with_more_for(starved[0], sheet, thorough.scales))), None)
        return best and best._replace(sizes=alone)

    def _with_more_for(self, fig: Figure, sheet: Sheet, scales: Scales) -> list[Packed]:
        """The sheet packed round one figure at its next larger scale, if that is still free."""
        layout = self.layout
        if not fig.y or fig.y.key in self._used:
            return []
        before, layout.per_mm = layout.per_mm, scales | {fig.y.key: layout.board.finer(scales[fig.y.key])}
        packed, layout.per_mm = Packing(layout, sheet, self._used | {fig.y.key}).best(), before
        return [packed]

    def _settle(self, sheet: Sheet, best: _Tried) -> None:
        layout, manner = self.layout, best.page.manner
        layout.per_mm = dict(best.scales)
        for fig in sheet.stack:
            if fig.ordinates and fig.stated and fig.stated.key:
                if manner is None:
                    layout.fit_set_off(fig, fig.stated, partial(Stack(layout, sheet).holds_what_is_set_off, fig))
                else:
                    layout.fit_set_off(fig, fig.stated, partial(_is_packed, layout, sheet, manner))
        self._used |= {fig.y.key for fig in (*sheet.stack, sheet.side) if fig and fig.y}
        self._stacked |= {fig.y.key for fig in (*sheet.stack, manner is not None and sheet.side) if fig and fig.y}


def _least(layout: Layout, fig: Figure, alone: float) -> float:
    """The more there is in a plan, the larger it must be. A diagram keeps most of the height that it has by itself."""
    if fig.ordinates:
        return min(alone, layout.legible(fig))
    if is_plan(fig) or fig.serves:
        return min(alone, 20 + 8 * math.sqrt(len(fig.printed())))
    return min(alone, max(FLATTEST, min(0.4 * alone, 2 * FLATTEST)))


def _is_packed(layout: Layout, sheet: Sheet, manner: Manner, slack: float = 0.0) -> bool:
    return slicing(Blocks(layout, sheet, manner), least_notes(layout, sheet), slack).fits()


class Pages:
    """Works on the fair copy, with the pages that were planned on its sketch."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.pages, first, sheets = layout, dict[Sheet, Page](), 0, layout.board.sheets
        for page in layout.board.pages:
            self.pages[merged(sheets[first : first + page.count_of_sheets])] = page
            first += page.count_of_sheets
        self.sheets = list(self.pages)
        self.numbers = {fig.key: number for number, fig in enumerate(figures_of(self.sheets), 1)}

    def fits(self, sheet: Sheet, slack: float = 0.0) -> bool:
        if (manner := self.pages[sheet].manner) is not None:
            return _is_packed(self.layout, sheet, manner, max(slack, SLACK))
        stack = Stack(self.layout, sheet)
        return stack.side_fits(slack=slack) and stack.fits(slack)

    def fits_on_one(self, sheet: Sheet) -> bool:
        """Symbols keep their size, so a fair copy may differ a little from its sketch; the margins take that up."""
        return len(self.layout.windows(sheet)) == 1 and self.fits(sheet, SLACK)

    def arranged(self, sheet: Sheet, window: Window, wanted: Callable[[float], float]) -> Arrangement:
        """`wanted` says how high the notes would like to be at a width."""
        layout, manner = self.layout, self.pages[sheet].manner
        if manner is None:
            stack = Stack(layout, sheet)
            return stack.arranged(window, wanted(stack.column_width))
        blocks, least, slack = Blocks(layout, sheet, manner), least_notes(layout, sheet), 0.0
        while not (ways := slicing(blocks, least, slack).ways()):
            slack = 1.5 * slack + 1
        typeset = cache(wanted)
        spreads = (Spread(layout.frame, way, least, lambda width: typeset(6 * math.floor(width / 6))) for way in ways)
        best = min(spreads, key=lambda spread: spread.cost)
        notes, title = best.notes_and_title()
        foot = best.boxes.get(SCALE_BAR) or bar_in(title)
        return Arrangement(sheet, window, blocks.groups(best.boxes, window), notes, title, foot, notes.top)
