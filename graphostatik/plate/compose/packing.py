"""Tries the arrangements of some figures on one sheet, each at the largest round scales, and keeps the best."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cache
from typing import NamedTuple

from graphostatik.board import Figure, Sheet
from graphostatik.board.scale import FREE

from .blocks import SHELVINGS, Block, Blocks, blocks_of
from .grid import Fitting, Grid, Size, corner_grids, grids
from .layout import FLAT, Layout, is_plan, reach

FULL = 0.5  # of the sheet: figures that cover less leave it looking empty
SPARSE = 0.43  # the same, where it is plain to see
DWARFED = 0.42  # of the largest plan on a sheet: a smaller one looks lost beside it
MOST_BLOCKS = 7
MOST_SPARED = 4  # round scales that other figures may lose for one to gain
FINALISTS = 10  # arrangements whose scales are fitted one by one
TALLER = 2.5  # times its `tallest` that a diagram may become, where it would otherwise leave the sheet empty
START, LARGEST = 8.0, 900.0  # mm: the sizes between which figures are tried
Scales = dict[str, float]


class Packed(NamedTuple):
    grid: Grid
    shelving: int
    scales: Scales
    fits: bool
    worth: float
    covered: float


def _merit(packed: Packed) -> tuple[bool, float]:
    filling = 0.8 * min(packed.covered, FULL) + min(packed.covered, SPARSE)
    return packed.fits, round(packed.worth + filling * packed.fits, 6)


def covered(layout: Layout, figures: Sequence[Figure]) -> float:
    """The share of the sheet that the boxes around its drawn figures take."""
    return sum(_area(layout, fig) for fig in figures) / (layout.frame.width * layout.frame.height)


def _area(layout: Layout, fig: Figure) -> float:
    if not (fig.x or fig.y):
        return 0.0
    boxes, widest = layout.drawn_boxes(fig), layout.board.width / layout.paper.lettering
    if fig.x and not is_plan(fig):  # it may run on over several sheets
        boxes = [box._replace(right=box.left + box.width / math.ceil(box.width / widest / 1.1 or 1)) for box in boxes]
    return sum((box.width + 5) * (box.height + 5) for box in boxes)


class Packing:
    def __init__(self, layout: Layout, sheet: Sheet, settled: Collection[str]) -> None:
        """The scales that are `settled` stay as they are."""
        self.layout, self.sheet, self.blocks = layout, sheet, blocks_of(sheet.merged or [sheet])
        self.figures = [fig for block in self.blocks for fig in block.figures]
        self._sides = {block.figures[0] for block in self.blocks if block.is_side}
        self.growing: dict[str, list[Figure]] = defaultdict(list)
        for fig in self.figures:
            if fig.y and fig.y.key not in settled and reach(fig, layout.size(fig)) > FLAT:
                self.growing[fig.y.key].append(fig)
        self._sizes: dict[object, Size] = {}
        self._notes = cache(lambda width: layout.notes_height(sheet, width))

    def best(self, is_quick: bool = False) -> Packed:
        """On a sparse sheet more arrangements are tried, and harder. A worksheet keeps its notes at the end."""
        before, path = self.layout.per_mm, self._path()
        kins = tuple(block.figures[0].kin for block in self.blocks)
        ranked = self._ranked(grids(kins), path)
        finalists = [self._grown(*own) for own in ranked[:FINALISTS]]
        is_sparse = max(finalists, key=_merit).covered < FULL or not any(packed.fits for packed in finalists)
        if is_sparse and not is_quick:
            corners = [] if self.layout.board.is_worksheet else self._ranked(corner_grids(kins), path)
            finalists += [self._grown(*own) for own in (*ranked[FINALISTS : 4 * FINALISTS], *corners[: 3 * FINALISTS])]
            finalists = list(map(self._traded, sorted(finalists, key=_merit, reverse=True)[:FINALISTS]))
        self.layout.per_mm = before
        return max(finalists, key=_merit)

    def _ranked(self, tried: Sequence[Grid], path: Sequence[Scales]) -> list[tuple[Grid, int, Scales]]:
        """By how far along the path each still fits; with its shelving, and the scales reached."""
        shelvings = range(len(SHELVINGS) if any(len(fig.parts) > 1 for fig in self._sides) else 1)
        sizes = {(k, own): self._measured(scales, own) for k, scales in enumerate(path) for own in shelvings}
        reached: list[tuple[int, float, int, Grid, int]] = []
        for grid, shelving in ((grid, own) for grid in tried for own in shelvings):

            def excess(k: int, grid: Grid = grid, shelving: int = shelving) -> float:
                return self._fitting(grid, sizes[k, shelving]).excess

            count = bisect_left(range(len(path)), True, key=lambda k: excess(k) > 0)
            reached.append((-count, round(excess(min(count, len(path) - 1)), 3), len(reached), grid, shelving))
        return [(grid, shelving, path[max(-count - 1, 0)]) for count, *_, grid, shelving in sorted(reached)]

    def _traded(self, packed: Packed) -> Packed:
        """A round scale that has to double may find no room; see whether the others can better spare it."""
        for key in self.growing if packed.fits else ():
            enlarged = self._enlarged(packed.scales, key)
            for _ in range(MOST_SPARED if enlarged and len(self.growing) > 1 else 0):
                assert enlarged
                self.layout.per_mm = enlarged
                enlarged = self._reduced(
                    enlarged, max(self.growing.keys() - {key}, key=lambda own: (self._fullness(own), own))
                )
                if self._fitting(packed.grid, self._measured(enlarged, packed.shelving)).excess <= 0:
                    packed = max(packed, self._grown(packed.grid, packed.shelving, enlarged), key=_merit)
                    break
        return packed

    def _reduced(self, scales: Scales, key: str) -> Scales:
        board, quantity = self.layout.board, self.layout.board.scales[key].quantity
        return scales | {key: scales[key] * 1.12 if quantity == FREE else board.round_up(scales[key] * 1.01, quantity)}

    def _fitting(self, grid: Grid, sizes: Sequence[Size]) -> Fitting:
        return Fitting(self.layout.frame, grid, sizes, lambda width: self._notes(4 * math.floor(width / 4)))

    def _measured(self, scales: Scales, shelving: int) -> list[Size]:
        self.layout.per_mm = scales
        return [self._size(block, shelving) for block in self.blocks]

    def _size(self, block: Block, shelving: int) -> Size:
        key = block.figures[0], shelving * block.is_side, *map(self.layout.stretch, block.figures)
        if key not in self._sizes:
            self._sizes[key] = Blocks(self.layout, shelving).size(block)
        return self._sizes[key]

    def _fullness(self, key: str) -> float:
        """How large its figures are for what they claim. A plan needs more than a diagram's height."""

        def of(fig: Figure) -> float:
            box = self.layout.size(fig)
            size = (reach(fig, box) + math.sqrt(box.width * box.height)) / 6 if is_plan(fig) else box.height
            return size / fig.share / (2.0 if fig.serves else 1.0)

        return round(max(map(of, self.growing[key])), 6)

    def _enlarged(self, scales: Scales, key: str) -> Scales | None:
        """By one round scale; none, if a figure would be too tall for its lines to cut well."""
        layout, scale = self.layout, self.layout.board.scales[key]
        finer = scales[key] / 1.12 if scale.quantity == FREE else layout.board.finer(scales[key], scale.quantity)
        layout.per_mm = enlarged = scales | {key: finer}
        for fig in self.growing[key]:
            is_limited = not (fig.serves or is_plan(fig))
            if reach(fig, layout.size(fig)) > (
                TALLER * fig.tallest / layout.paper.lettering if is_limited else LARGEST
            ):
                return None
        return enlarged

    def _path(self) -> list[Scales]:
        """From small to too large, always enlarging whichever figure is least."""
        layout, scales = self.layout, dict(self.layout.per_mm)
        for key, figures in self.growing.items():
            scales[key] = layout.board.round_up(
                scales[key] * max(reach(fig, layout.size(fig)) for fig in figures) / START
            )
        path, growing = [scales], list(self.growing)
        while growing:
            layout.per_mm = path[-1]
            key = min(growing, key=self._fullness)
            if enlarged := self._enlarged(path[-1], key):
                path.append(enlarged)
            else:
                growing.remove(key)
        return path

    def _grown(self, grid: Grid, shelving: int, scales: Scales) -> Packed:
        growing = list(self.growing)
        while growing:
            self.layout.per_mm = scales
            key = min(growing, key=self._fullness)
            enlarged = self._enlarged(scales, key)
            if enlarged and self._fitting(grid, self._measured(enlarged, shelving)).excess <= 0:
                scales = enlarged
            else:
                growing.remove(key)
        excess = self._fitting(grid, self._measured(scales, shelving)).excess
        worth = (
            self._worth() - 0.01 * shelving - 0.02 * (grid[-1][-1][-1] != len(self.blocks)) if excess <= 0 else -excess
        )
        return Packed(grid, shelving, scales, excess <= 0, worth, covered(self.layout, self.figures))

    def _worth(self) -> float:
        """Mostly the geometric mean of the figures' areas, each against its share, so that none is starved."""
        drawn = [fig for fig in self.figures if fig.x or fig.y]
        whole = sum(fig.share for fig in drawn)
        even = math.prod((covered(self.layout, [fig]) * whole / fig.share) ** (fig.share / whole) for fig in drawn)
        plans = [self.layout.size(fig) for fig in drawn if is_plan(fig)]
        shares = [fig.share for fig in drawn if is_plan(fig)]
        sizes = [(box.width + box.height) / math.sqrt(share) for box, share in zip(plans, shares, strict=True)]
        dwarfed = max(DWARFED - min(sizes) / max(sizes), 0.0) if any(sizes) else 0.0
        return 0.4 * min(covered(self.layout, drawn), FULL) + 1.6 * even - 1.5 * dwarfed
