"""Which of a construction's sheets share a page, how each page is arranged, and at which scales.

A stack with a column beside it is kept where it fills the paper. Anything else is packed.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from graphostatik.board import Board, Figure, Sheet

from .blocks import Blocks, blocks_of, in_line
from .grid import Fitting, Grid
from .layout import SLACK, Arrangement, Group, Layout, figures_of, is_plan, reach
from .packing import FULL, MOST_BLOCKS, SPARSE, Packing, Scales, covered
from .paper import Paper

CUT = 0.7  # of a whole diagram's height: what a stretch of it usually takes
SHEET = 0.03  # of a sheet left empty: what one more sheet costs
GAIN = 0.02  # by which packing must beat a stack and a column
PRELUDE = 0.72  # of their least size, to which figures may shrink so that one problem takes one sheet
PICTURE = 0.45  # the same, lest a mere picture of the given take a sheet of its own
HOPELESS = 0.6  # of those sizes: if a quick try gives less, no thorough one is made
LEAST_DIAGRAM = 22.0  # mm of height


class Page(NamedTuple):
    """So many of the construction's sheets, on one piece of paper."""

    count_of_sheets: int
    grid: Grid | None = None  # none for a stack and a column
    shelving: int = 0


class _Tried(NamedTuple):
    page: Page
    scales: Scales
    covered: float
    sizes: dict[Figure, float]
    fits: bool = True


class Plan(NamedTuple):
    scales: Scales
    pages: list[Page]
    emptiness: float  # by how much its sheets fall short of being full, added up
    count_of_sheets: int
    sparse: list[Sheet]

    @property
    def cost(self) -> float:
        return round(self.emptiness + SHEET * self.count_of_sheets, 6)


def _emptiness(covered: float) -> float:
    """The last few hundredths matter little."""
    return 0.3 * max(FULL - covered, 0.0) + 2 * max(SPARSE - covered, 0.0)


def merged(sheets: Sequence[Sheet]) -> Sheet:
    """It bears the name of the first sheet that is more than a prelude."""
    if len(sheets) == 1:
        return sheets[0]
    main = next((sheet for sheet in sheets if not sheet.is_prelude), sheets[-1])
    figures = [fig for block in blocks_of(sheets) for fig in block.figures]
    remarks = list({remark.key: remark for sheet in sheets for remark in sheet.remarks}.values())
    rows = sum(sheet.rows for sheet in sheets)
    return Sheet(main.key, figures, None, main.title, main.method, remarks=remarks, rows=rows, merged=tuple(sheets))


class Planner:
    """Works on a sketch."""

    def __init__(self, sketch: Board, paper: Paper, language: str) -> None:
        self.layout, self.sheets = Layout(sketch, paper, language), sketch.sheets
        self._stacked, self._used = set(sketch.chosen), set(sketch.chosen)  # the scales that earlier pages have fixed

    def plan(self) -> Plan:
        pages, first, emptiness, count, sparse = [], 0, 0.0, 0, list[Sheet]()
        while first < len(self.sheets):
            best = self._alone(self.sheets[first])
            while together := self._with_next(first, best):
                best = together
            self._settle(merged(self.sheets[first : first + best.page.count_of_sheets]), best)
            pages.append(best.page)
            windows = len(self.layout.windows(self.sheets[first]))
            emptiness, count = (
                emptiness + windows * (_emptiness(best.covered * (1.0 if windows == 1 else CUT)) + (not best.fits)),
                count + windows,
            )
            sparse += self.sheets[first : first + best.page.count_of_sheets] if best.covered < SPARSE else []
            first += best.page.count_of_sheets
        return Plan(self.layout.per_mm, pages, emptiness, count, sparse)

    def _tried(self, page: Page, sheet: Sheet, scales: Scales) -> _Tried:
        layout, before, figures = self.layout, self.layout.per_mm, [*sheet.stack, *filter(None, [sheet.side])]
        layout.per_mm = scales
        found = _Tried(page, scales, covered(layout, figures), {fig: reach(fig, layout.size(fig)) for fig in figures})
        layout.per_mm = before
        return found

    def _alone(self, sheet: Sheet) -> _Tried:
        layout, stacked = self.layout, None
        if not layout.paper.is_upright and layout.leaves_a_column(sheet):
            stacked = self._tried(Page(1), sheet, layout.stacked_scales(sheet, self._stacked))
            # On a worksheet the construction's own figure must have the height, since the accuracy rests on it.
            serves = stacked.covered >= (0.7 * SPARSE if layout.board.is_worksheet else SPARSE + GAIN)
            if len(layout.windows(sheet)) > 1 or (serves and not (is_plan(sheet.lead) or sheet.rows)):
                return stacked
        packed = Packing(layout, sheet, self._used).best()
        tried = self._tried(Page(1, packed.grid, packed.shelving), sheet, packed.scales)._replace(fits=packed.fits)
        is_better = packed.fits and stacked and (sheet.rows or tried.covered >= stacked.covered + GAIN)
        return tried if is_better or not stacked else stacked

    def _with_next(self, first: int, so_far: _Tried) -> _Tried | None:
        """If either is sparse or leads up to the other, and every figure stays large enough to be read."""
        sheets = self.sheets[first : first + so_far.page.count_of_sheets + 1]
        if len(sheets) == so_far.page.count_of_sheets or len(blocks_of(sheets)) > MOST_BLOCKS:
            return None
        *_, last, added = sheets
        if added.is_prelude > last.is_prelude or any(len(self.layout.windows(sheet)) > 1 for sheet in sheets):
            return None
        following = self._alone(added)
        sparser, alone = min(so_far.covered, following.covered), following.sizes | so_far.sizes
        if sparser >= FULL and not last.is_prelude:
            return None
        share = (PRELUDE if last.side else PICTURE) if last.is_prelude else PRELUDE if sparser < SPARSE - GAIN else 1.0
        sheet = merged(sheets)
        packing = Packing(self.layout, sheet, self._used)
        for is_quick, enough in ((True, HOPELESS * share), (False, share)):
            packed = packing.best(is_quick)
            tried = self._tried(Page(len(sheets), packed.grid, packed.shelving), sheet, packed.scales)
            if not packed.fits or any(
                size < enough * _least(fig, alone[fig]) - 1e-6 for fig, size in tried.sizes.items()
            ):
                return None
        is_fuller = last.is_prelude or tried.covered >= min(sparser + 2 * GAIN, FULL - 2 * GAIN)
        return tried._replace(sizes=alone) if is_fuller else None

    def _settle(self, sheet: Sheet, best: _Tried) -> None:
        layout, (_, grid, shelving) = self.layout, best.page
        layout.per_mm = dict(best.scales)
        fits = (
            partial(layout.stack_fits, sheet)
            if grid is None
            else lambda: fitting(layout, sheet, grid, shelving).excess <= 0
        )
        for fig in sheet.stack:
            if fig.ordinates and fig.stated and fig.stated.key:
                layout.fit_set_off(fig, fig.stated, fits)
        self._used |= {fig.y.key for fig in (*sheet.stack, sheet.side) if fig and fig.y}
        self._stacked |= {fig.y.key for fig in (*sheet.stack, grid and sheet.side) if fig and fig.y}


def _least(fig: Figure, alone: float) -> float:
    """The more there is in a plan, the larger it must be. A diagram keeps most of the height that it has by itself."""
    if is_plan(fig) or fig.serves:
        return min(alone, 20 + 8 * math.sqrt(len(fig.printed())))
    return min(alone, max(LEAST_DIAGRAM, 0.4 * alone))


def fitting(layout: Layout, sheet: Sheet, grid: Grid, shelving: int) -> Fitting:
    sizes = list(map(Blocks(layout, shelving).size, blocks_of(sheet.merged or [sheet])))
    return Fitting(layout.frame, grid, sizes, partial(layout.notes_height, sheet))


class Pages:
    """Works on the fair copy, with the pages that were planned on its sketch."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.pages, first, sheets = layout, dict[Sheet, Page](), 0, layout.board.sheets
        for page in layout.board.pages or [Page(1)] * len(sheets):
            self.pages[merged(sheets[first : first + page.count_of_sheets])] = page
            first += page.count_of_sheets
        self.sheets = list(self.pages)
        self.numbers = {fig.key: number for number, fig in enumerate(figures_of(self.sheets), 1)}

    def fits(self, sheet: Sheet, slack: float = 0.0) -> bool:
        layout, (_, grid, shelving) = self.layout, self.pages[sheet]
        if grid is None:
            return layout.side_fits(sheet, slack=slack) and layout.stack_fits(sheet, slack)
        return fitting(layout, sheet, grid, shelving).excess <= max(slack, SLACK)

    def fits_on_one(self, sheet: Sheet) -> bool:
        """Symbols keep their size, so a fair copy may differ a little from its sketch; the margins take that up."""
        return len(self.layout.windows(sheet)) == 1 and self.fits(sheet, SLACK)

    def arranged(self, sheet: Sheet, window: tuple[float, float], wanted: Callable[[float], float]) -> Arrangement:
        layout, (_, grid, shelving) = self.layout, self.pages[sheet]
        if grid is None:
            return layout.stacked(sheet, window, wanted(layout.column_width(sheet)))
        fit, blocks = fitting(layout, sheet, grid, shelving), Blocks(layout, shelving)
        boxes, notes, foot = fit.place(wanted(fit.notes_width))
        pairs = zip(blocks_of(sheet.merged or [sheet]), boxes, strict=True)
        groups = [Group(blocks.cells(block, box, window), box, block.is_side) for block, box in pairs]
        return Arrangement(sheet, window, list(in_line(groups)), notes, foot, notes.top)
