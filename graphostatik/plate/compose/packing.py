"""Finds the round scales at which some figures share a sheet best, in whichever slicing has room for them."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from operator import ge, le
from typing import NamedTuple

from graphostatik.board import Figure, Sheet
from graphostatik.board.scale import FREE

from .blocks import IN_A_ROW, KIN_APART, NOTES_LEFT, SHELVED, WHOLE, Blocks, Manner, blocks_of
from .layout import FLAT, Layout, is_plan, reach
from .paper import OVER_THE_NOTES
from .slicing import Slicing

FULL = 0.55  # of the sheet: figures that cover less leave it looking empty
SPARSE = 0.475  # the same, where it is plain to see
DWARFED = 0.42  # of the largest plan on a sheet: a smaller one looks lost beside it
BLOATED = 0.3  # the share by which a figure must exceed its ample size for that to be plain to see
AIR, THIN = 8.0, 3.0  # mm: round a figure; and the width of a polygon that is a mere line
MOST_BLOCKS = 7
MOST_SPARED = 6  # round scales that other figures may lose for one to gain
MOST_TRADES = 4
FEW, MOST_LOST = 3, 0.06  # among more scales than so few, a trade that begins by losing so much merit is given up
TALLER = 2.5  # times its `tallest` that a diagram may become, where it would otherwise leave the sheet empty
START, LARGEST = 8.0, 900.0  # mm: the sizes between which figures are tried
Scales = dict[str, float]


class Packed(NamedTuple):
    manner: Manner
    scales: Scales
    fits: bool
    worth: float
    covered: float


def _merit(packed: Packed) -> tuple[bool, float]:
    filling = 0.8 * min(packed.covered, FULL) + 1.5 * min(packed.covered, SPARSE) + 0.08 * (packed.covered >= SPARSE)
    return packed.fits, round(packed.worth + filling * packed.fits, 6)


def covered(layout: Layout, figures: Sequence[Figure]) -> float:
    """The share of the sheet that the boxes around its drawn figures take, each with the air that belongs to it."""
    inside = layout.frame.grown(-AIR / 2)
    return sum(_area(layout, fig) for fig in figures) / (inside.width * inside.height)


def _area(layout: Layout, fig: Figure) -> float:
    if not (fig.x or fig.y):
        return 0.0
    boxes = layout.drawn_boxes(fig)
    return sum((box.width + AIR) * (box.height + AIR) for box in boxes if box.width > THIN or not is_plan(fig))


def crowding(layout: Layout, figures: Iterable[Figure]) -> float:
    """How far they fall short of the sizes at which they are easy to read. Much counts for more than twice a little."""
    return sum(0.25 * short + 2 * short**3 for short in map(layout.shortfall, figures))


def slicing(blocks: Blocks, notes: Callable[[float], float], slack: float = 0.0) -> Slicing:
    frame, board = blocks.layout.frame, blocks.layout.board
    return Slicing(
        frame.width + slack, frame.height + slack, blocks.items(), notes, board.is_worksheet, blocks.manner.notes_left
    )


def least_notes(layout: Layout, sheet: Sheet) -> Callable[[float], float]:
    """Their height, by their width. Widths that differ by little are measured once."""
    measured = cache(partial(layout.notes_height, sheet))
    return lambda width: measured(2 * math.floor(width / 2)) + OVER_THE_NOTES


class Packing:
    def __init__(self, layout: Layout, sheet: Sheet, settled: Collection[str]) -> None:
        """The scales that are `settled` stay as they are."""
        self.layout, self._notes = layout, least_notes(layout, sheet)
        blocks = blocks_of(sheet.merged or [sheet])
        parts = max((len(block.figures[0].parts) for block in blocks if block.is_side), default=0)
        self.manners = [WHOLE, *SHELVED] if parts > 1 else [WHOLE]
        if parts > IN_A_ROW.abreast:
            self.manners.append(IN_A_ROW)
        self._blocks = cache(partial(Blocks, layout, sheet))
        self.figures = [fig for block in blocks for fig in block.figures]
        has_kin = len({fig.x for fig in self.figures if fig.kin}) == 1  # a plan is never parted from its polygon
        self._may_part_kin = has_kin and all(map(is_plan, self.figures)) and len(blocks) <= MOST_BLOCKS
        self.growing: dict[str, list[Figure]] = defaultdict(list)
        for fig in self.figures:
            if fig.y and fig.y.key not in settled and reach(fig, layout.size(fig)) > FLAT:
                self.growing[fig.y.key].append(fig)
        self._sized = [fig for fig in self.figures if fig.y]
        self._covered = cache(lambda fig, _stretch: covered(layout, [fig]))
        self._fitting, self._failing = (defaultdict[Manner, list[list[float]]](list) for _ in range(2))

    def best(self, is_quick: bool = False) -> Packed:
        before, path = self.layout.per_mm, self._path()
        best = max((self._along(path, manner) for manner in self.manners), key=_merit)
        if best.fits and not is_quick:
            best = self._traded(best)
            for manner in [NOTES_LEFT, KIN_APART] if self._may_part_kin else [NOTES_LEFT]:
                if self._is_poor(best) and not self.layout.board.is_worksheet:
                    best = max(best, self._traded(self._along(path, manner)), key=_merit)
        self.layout.per_mm = before
        return best

    def _is_poor(self, packed: Packed) -> bool:
        """Sparse, or filled only by a figure that is far too large."""
        self.layout.per_mm = packed.scales
        return packed.covered < SPARSE or max(map(self.layout.excess, self.figures)) > BLOATED

    def _along(self, path: Sequence[Scales], manner: Manner) -> Packed:
        count = bisect_left(path, True, key=partial(self._is_too_large, manner))
        return self._grown(manner, path[max(count - 1, 0)])

    def _is_too_large(self, manner: Manner, scales: Scales) -> bool:
        """What is smaller than something that fits, fits too; and the other way about.

        The scales alone do not tell: a force polygon widens as its funicular flattens.
        """
        self.layout.per_mm = scales
        own = [round(times, 9) for fig in self._sized for times in self.layout.stretch(fig)]
        fitting, failing = self._fitting[manner], self._failing[manner]
        if any(all(map(le, own, other)) for other in fitting):
            return False
        if any(all(map(ge, own, other)) for other in failing):
            return True
        fits = slicing(self._blocks(manner), self._notes).fits()
        (fitting if fits else failing).append(own)
        return not fits

    def _traded(self, packed: Packed) -> Packed:
        """A round scale that has to double may find no room; see whether the others can better spare it."""
        for _ in range(MOST_TRADES):
            best = max([packed, *self._trades(packed)], key=_merit)
            if best is packed:
                break
            packed = best
        return packed

    def _tries_hard(self, packed: Packed) -> bool:
        return len(self.growing) <= FEW or (packed.covered < SPARSE and not self.layout.board.is_worksheet)

    def _trades(self, packed: Packed) -> Iterator[Packed]:
        """One scale gains; one other pays for it, or whichever of the others are largest."""
        for key in self.growing:
            others, enlarged = [other for other in self.growing if other != key], packed.scales
            for _ in range(2 if self._tries_hard(packed) else 1):
                if not (enlarged := self._enlarged(enlarged, key)):
                    break
                if packed.covered >= SPARSE and self._towers(enlarged, key):
                    break
                for paying in [[other] for other in others] + [others] * (len(others) > 1):
                    yield from self._paid_for(packed, enlarged, paying)

    def _towers(self, scales: Scales, key: str) -> bool:
        """Whether a diagram is taller than there is any use for, beside another of its sort."""
        self.layout.per_mm = scales
        names = {fig.name for other, own in self.growing.items() if other != key for fig in own if not is_plan(fig)}
        return any(fig.name in names and self.layout.excess(fig) for fig in self.growing[key])

    def _paid_for(self, packed: Packed, scales: Scales, paying: Sequence[str]) -> Iterator[Packed]:
        for _ in range(MOST_SPARED):
            self.layout.per_mm = scales
            scales = self._reduced(scales, max(paying, key=self._fullness))
            if not self._tries_hard(packed) and self._loss(packed, scales) > MOST_LOST:
                return
            if not self._is_too_large(packed.manner, scales):
                yield self._grown(packed.manner, scales)
                return

    def _loss(self, packed: Packed, scales: Scales) -> float:
        return _merit(packed)[1] - _merit(self._packed(packed.manner, scales))[1]

    def _reduced(self, scales: Scales, key: str) -> Scales:
        board, quantity = self.layout.board, self.layout.board.scales[key].quantity
        return scales | {
            key: scales[key] * 1.12 if self._is_free(key) else board.round_up(scales[key] * 1.01, quantity)
        }

    def _is_free(self, key: str) -> bool:
        """Nothing is measured at it, so it need not be round."""
        return self.layout.board.scales[key].quantity == FREE or not any(fig.is_to_scale for fig in self.growing[key])

    def _fullness(self, key: str) -> float:
        """How large its figures are for what they claim. A plan needs more than a diagram's height."""

        def of(fig: Figure) -> float:
            box = self.layout.size(fig)
            size = (reach(fig, box) + math.sqrt(box.width * box.height)) / 6 if is_plan(fig) else box.height
            return size / fig.share / (2.0 if fig.serves else 1.0)

        return round(max(map(of, self.growing[key])), 6)

    def _enlarged(self, scales: Scales, key: str) -> Scales:
        """By one round scale; none, if a figure would be too tall for its lines to cut well."""
        layout, scale = self.layout, self.layout.board.scales[key]
        finer = scales[key] / 1.12 if self._is_free(key) else layout.board.finer(scales[key], scale.quantity)
        layout.per_mm = enlarged = scales | {key: finer}
        for fig in self.growing[key]:
            is_limited = not (fig.serves or is_plan(fig))
            tallest = TALLER * fig.tallest / layout.paper.lettering * (1.3 if layout.paper.is_upright else 1.0)
            if reach(fig, layout.size(fig)) > (tallest if is_limited else LARGEST):
                return {}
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
            if (enlarged := self._enlarged(path[-1], key)) and not any(map(layout.excess, self.growing[key])):
                path.append(enlarged)
            else:
                growing.remove(key)
        return path

    def _grown(self, manner: Manner, scales: Scales) -> Packed:
        fits = not self._is_too_large(manner, scales)
        growing = list(self.growing) if fits else []
        while growing:
            self.layout.per_mm = scales
            key = min(growing, key=self._fullness)
            enlarged = self._enlarged(scales, key)
            if enlarged and self._gains(manner, scales, enlarged) and not self._is_too_large(manner, enlarged):
                scales = enlarged
            else:
                growing.remove(key)
        return self._packed(manner, scales, fits)

    def _gains(self, manner: Manner, before: Scales, after: Scales) -> bool:
        """Up to its ample size a figure always does."""
        self.layout.per_mm = after
        is_ample = any(map(self.layout.excess, self.figures))
        return not is_ample or self._loss(self._packed(manner, before), after) <= 0

    def _packed(self, manner: Manner, scales: Scales, fits: bool = True) -> Packed:
        self.layout.per_mm = scales
        areas = {fig: self._covered(fig, self.layout.stretch(fig)) for fig in self.figures if fig.x or fig.y}
        return Packed(manner, scales, fits, self._worth(areas) - manner.cost, sum(areas.values()))

    def _worth(self, areas: Mapping[Figure, float]) -> float:
        """Mostly the geometric mean of the figures' areas, each against its share, so that none is starved."""
        whole = sum(fig.share for fig in areas)
        even = math.prod((max(area, 0.01) * whole / fig.share) ** (fig.share / whole) for fig, area in areas.items())
        plans = {fig: self.layout.size(fig) for fig in areas if is_plan(fig)}
        sizes = [(box.width + box.height) / math.sqrt(fig.share) for fig, box in plans.items()]
        dwarfed = max(DWARFED - min(sizes) / max(sizes), 0.0) if any(sizes) else 0.0
        growing = [fig for own in self.growing.values() for fig in own]
        amiss = (
            1.5 * dwarfed
            + self._lopsidedness(growing)
            + crowding(self.layout, growing)
            + 0.14 * sum(map(self.layout.excess, growing))
        )
        return 0.4 * min(sum(areas.values()), FULL) + 1.6 * even - amiss

    def _lopsidedness(self, figures: Sequence[Figure]) -> float:
        """Of diagrams that stand under one another as equals, none is to be flattened so that another may tower."""
        heights: dict[object, list[float]] = defaultdict(list)
        for fig in figures:
            if fig.x and not is_plan(fig):
                heights[fig.x, fig.share, fig.tallest].append(self.layout.size(fig).height)
        return sum(max(DWARFED - min(own) / max(own), 0.0) for own in heights.values() if max(own) > FLAT)
