"""Sketching a construction again, with other scales and poles, for as long as that fills its sheets better."""

import math
from collections.abc import Callable, Iterator

from graphostatik.board import Board, Figure
from graphostatik.board.board import Leaning
from graphostatik.board.geometry import Box

from .blocks import blocks_of
from .layout import extent, figures_of
from .paper import Paper
from .places import Window
from .planning import GAIN, Plan, Planner

DEPTHS = (1.8, 1.35, 0.6)
STRAIN = 0.04  # what a funicular of twice its natural depth costs: it fills paper, and shows no more
NO_COLUMN = 0.04  # and a stack as wide as the sheet, whose lines cut flatter and whose polygon is small
SHRUNK = 0.1  # and a girder drawn shorter than it could be, on which a ruler reads less
CRAMPING = 0.3  # times the crowding that it adds: filled paper makes up for no figure that is too small
LAST_DEPTHS = (0.78, 1.15, 2.4)  # only while a sheet is plainly sparse


def _shapes(planner: Planner) -> tuple[list[Box], list[list[Window]]]:
    """The boxes of a sketch's figures, and where its sheets are cut."""
    return list(map(extent, figures_of(planner.sheets))), list(map(planner.layout.windows, planner.sheets))


class Sketches:
    """`best` is the sketch whose `plan` leaves the least paper empty."""

    def __init__(self, sketch_for: Callable[[float, Leaning], Board], paper: Paper, language: str) -> None:
        self.sketch_for, self.paper, self.language = sketch_for, paper, language
        self.best = sketch_for(paper.stack_width, Leaning())
        planner = Planner(self.best, paper, language)
        self._seen = [_shapes(planner)]
        self.plan: Plan = planner.plan()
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
        planner = Planner(sketch, self.paper, self.language)
        if (shapes := _shapes(planner)) not in self._seen:
            self._seen.append(shapes)
            if (plan := planner.plan()).cost + self._strain(sketch, plan) < self.plan.cost - GAIN / 2:
                self.best, self.plan = sketch, plan

    def _strain(self, sketch: Board, plan: Plan) -> float:
        """What it gives up against the best so far, however well it fills its sheets."""
        strain = STRAIN * max(sketch.leaning.depth - self.best.leaning.depth, 0.0)
        strain += CRAMPING * max(plan.crowding - self.plan.crowding, 0.0)
        if sketch.width > self.best.width and any(fig.serves for fig in figures_of(sketch.sheets)):
            strain += NO_COLUMN
        if sketch.breaks and sketch.breaks[-1] < self.best.breaks[-1] and self._has_plain_lengths():
            strain += SHRUNK
        return strain

    def _has_plain_lengths(self) -> bool:
        """A scale such as 1 : 75 is gladly given up, since it leads to odd pole distances."""
        return all(math.isclose(self.best.round_up(per_mm), per_mm) for per_mm in self._lengths().values())

    def _leads(self) -> dict[str, Figure]:
        """By the key of its scale, the first figure of each stack."""
        blocks = (block for block in blocks_of(self.best.sheets) if block.has_axis)
        return {fig.x.key: fig for block in blocks for fig in block.figures[:1] if fig.x}

    def _lengths(self) -> dict[str, float]:
        return {key: self.best.scales[key].per_mm for key in self._leads()}

    def _cut_lengths(self) -> dict[str, float]:
        """The scales of the stacks that run on to further sheets."""
        leads, room = self._leads(), self.best.width * (1 + 1e-9)
        return {key: per_mm for key, per_mm in self._lengths().items() if extent(leads[key]).width > room}

    def _other_ways(self) -> Iterator[tuple[float, Leaning]]:
        """Each starts from the best so far. A worksheet keeps its lengths, on which its accuracy rests.

        So does a stack that runs on to further sheets, unless it leaves some of them sparse; and one whose
        scale the model sets.
        """
        cut, are_free = self._cut_lengths(), not self._leads().keys() <= self.best.chosen.keys()
        if are_free and not self.best.is_worksheet and (self.plan.sparse or not cut):
            if cut:  # in fewer and longer stretches
                yield self.paper.full_width, Leaning(scales=cut)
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
            scales = self._lengths() | {key: after}
            yield best.width if width <= best.width else self.paper.full_width, best.leaning._replace(scales=scales)
