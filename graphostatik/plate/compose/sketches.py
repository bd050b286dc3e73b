"""Sketching a construction again, with other scales and poles, for as long as that fills its sheets better."""

from collections.abc import Callable, Iterator

from graphostatik.board import Board, Figure
from graphostatik.board.board import Leaning

from .blocks import blocks_of
from .layout import extent, figures_of
from .paper import Paper
from .planning import GAIN, Plan, Planner

DEPTHS = (1.8, 1.35, 0.6)
STRAIN = 0.04  # what a funicular of twice its natural depth costs: it fills paper, and shows no more
NO_COLUMN = 0.04  # and a stack as wide as the sheet, whose lines cut flatter and whose polygon is small
LAST_DEPTHS = (0.78, 1.15, 2.4)  # only while a sheet is plainly sparse


class Sketches:
    """`best` is the sketch whose `plan` leaves the least paper empty."""

    def __init__(self, sketch_for: Callable[[float, Leaning], Board], paper: Paper, language: str) -> None:
        self.sketch_for, self.paper, self.language = sketch_for, paper, language
        self.best = sketch_for(paper.stack_width, Leaning())
        self.plan: Plan = Planner(self.best, paper, language).plan()
        self._seen = [list(map(extent, figures_of(self.best.sheets)))]
        for width, leaning in self._other_ways():
            if self.plan.emptiness < GAIN and self.plan.crowding < 0.1 * len(self.plan.pages):
                break
            self._try(width, leaning)
        for number in list(self._other_breaks()):
            plan = Planner(self.best, paper, language, number).plan()
            if plan.count_of_sheets <= self.plan.count_of_sheets and plan.cost < self.plan.cost - GAIN / 2:
                self.plan = plan

    def _other_breaks(self) -> Iterator[int]:
        """A page takes on sheets while it can; its last one might better go with a sparse page after it."""
        following, sheets = 0, self.best.sheets
        for page in self.plan.pages[:-1]:
            following += page.count_of_sheets
            if page.count_of_sheets > 1 and sheets[following] in self.plan.sparse:
                yield following - 1

    def _try(self, width: float, leaning: Leaning) -> None:
        sketch = self.sketch_for(width, leaning)
        if (shapes := list(map(extent, figures_of(sketch.sheets)))) not in self._seen:
            self._seen.append(shapes)
            strain = STRAIN * max(leaning.depth - self.best.leaning.depth, 0.0)
            strain += NO_COLUMN * (width > self.best.width and any(fig.serves for fig in figures_of(sketch.sheets)))
            if (plan := Planner(sketch, self.paper, self.language).plan()).cost + strain < self.plan.cost - GAIN / 2:
                self.best, self.plan = sketch, plan

    def _leads(self) -> dict[str, Figure]:
        """By the key of its scale, the first figure of each stack."""
        blocks = (block for block in blocks_of(self.best.sheets) if block.has_axis)
        return {fig.x.key: fig for block in blocks for fig in block.figures[:1] if fig.x}

    def _other_ways(self) -> Iterator[tuple[float, Leaning]]:
        """Each starts from the best so far. A worksheet keeps its lengths, on which its accuracy rests."""
        if self._leads() and not self.best.is_worksheet:
            yield self.paper.stack_width, Leaning(is_tight=True)
            yield self.paper.full_width, Leaning(is_tight=True)
            for key in self._leads():
                for is_finer in (True, False, False):
                    yield from self._rescaled(key, is_finer)
        for depth in DEPTHS + LAST_DEPTHS if any(fig.has_free_pole for fig in self.best.figures.values()) else ():
            if depth in DEPTHS or self.plan.sparse:
                yield self.best.width, self.best.leaning._replace(depth=depth)

    def _rescaled(self, key: str, is_finer: bool) -> Iterator[tuple[float, Leaning]]:
        """One stack by one round scale, if it stands on a sparse sheet and none runs on to further sheets."""
        best, leads = self.best, self._leads()
        is_sparse = any(fig.x and fig.x.key == key for sheet in self.plan.sparse for fig in sheet.stack)
        if not is_sparse or self.plan.count_of_sheets > len(self.plan.pages):
            return
        _, quantity, before = best.scales[key]
        after = best.finer(before, quantity) if is_finer else best.round_up(1.01 * before, quantity)
        if (width := extent(leads[key]).width * before / after) <= self.paper.full_width:
            scales = {own: best.scales[own].per_mm for own in leads} | {key: after}
            yield best.width if width <= best.width else self.paper.full_width, best.leaning._replace(scales=scales)
