"""The picture of a beam: its section, supports, loads and dimensions. All of it is given, none of it found."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.methods.bending.haunches import slenderness
from graphostatik.construct.methods.bending.load_polygons import added_up, point_loads
from graphostatik.construct.methods.bending.planimeter import Sections
from graphostatik.construct.methods.funicular import Weight
from graphostatik.model.parts.base import Model
from graphostatik.model.parts.beam_tables import Haunch
from graphostatik.model.parts.girder import Bearing, Girder, Haunching, PointLoad, SpreadLoad, Stretch
from graphostatik.model.reading.units import METRES

NARROWEST_SPAN = 27.0  # mm: if most spans would be narrower, the beam runs on to further sheets
LABEL_WIDTH = 21.0  # mm that a load's name and size take
BAND, TIER = 6.5, 11.5  # mm: the height of the greatest spread load, and from one such load to the next above it
MOST_TIERS = 3


def keep_given_length(board: Board, model: Model, key: str) -> None:
    """The model's own 1 : n, if it has one, holds for this scale."""
    if ratio := model.plate.scales.length:
        board.chosen[key] = ratio / 1000 / METRES[model.units.length]


def length_scale(
    board: Board,
    model: Model,
    length: float,
    spans: Sequence[float],
    narrowest: float = NARROWEST_SPAN,
    least: float = 0.0,
    key: str = "length",
    share: float = 0.84,
) -> Scale:
    """The largest round scale at which the structure fits, unless that would crowd its spans.

    `least` is what a millimetre must stand for on A3, if the structure's height is not to take the whole sheet.
    """
    keep_given_length(board, model, key)
    # A single span leaves more of the sheet to its force polygon, which is wide.
    per_mm = board.round_up(length / board.width / (share if len(spans) < 2 else 1.0))
    if len(spans) == 1 and length / per_mm < 0.47 * board.width:  # but not more than half of it
        per_mm = board.round_up(length / board.width)
    if spans and median(spans) / per_mm < narrowest * board.lettering:
        roomy = board.finer(1.001 * median(spans) / (narrowest * board.lettering))
        per_mm = min(per_mm, max(roomy, board.round_up(max(spans) / board.width)))
    return board.scale(key, "length", max(per_mm, least / board.lettering))


def hinge_name(girder: Girder, x: float) -> str:
    return "G" + f"_{{{bisect_left(girder.hinges, x) + 1}}}" * (len(girder.hinges) > 1)


def elevation(board: Board, girder: Girder, length: Scale, until: str = "") -> Figure:
    fig = board.figure("beam", x=length, margins=Margins(bottom=2.0, top=5.0))
    size, mm = board.lettering, length.mm
    depth = _Depth(girder, size)
    _member(fig, girder, depth)
    for bearing in girder.bearings:
        _support(fig, girder, bearing, depth.at(bearing.x))
    for x in girder.hinges:
        fig.draw(
            Role.SUPPORT,
            Point(mm(x), -depth.at(x) / 2),
            shape=Shape.HINGE,
            label=Label(hinge_name(girder, x), toward=DOWN, rank=2),
        )
    draw_loads(fig, point_loads(girder), girder.couples, girder.spread, size)
    level = -max(depth.at(bearing.x) for bearing in girder.bearings) - 13.5 * size
    level -= 3 * size * any(bearing.settlement or bearing.spring for bearing in girder.bearings)
    edges = girder.edges
    marks = sorted(set(girder.landmarks) - _haunch_middles(girder) | set(edges))
    legible = sum(mm(b - a) > 7 * size for a, b in pairwise(marks))
    if marks != edges and legible >= 0.6 * (len(marks) - 1):
        dimensions(fig, marks, level, "bare")
        level -= 6.5 * size
    dimensions(fig, edges, level, "unit")
    for x in edges:
        fig.draw(Role.GUIDE, Point(mm(x), level - 2 * size), shape=Shape.TIE, until=until)
    return fig


def _haunch_middles(girder: Girder) -> set[float]:
    """Where the two halves of a haunch meet, which needs no dimension unless something stands there."""
    used = {load.x for load in girder.forces + girder.couples} | set(girder.hinges)
    halves = pairwise(girder.stretches)
    return {a.end for a, b in halves if a.haunch and a.haunch == b.haunch and _is_middle(a.haunch, a.end)} - used


def _is_middle(haunch: Haunching, x: float) -> bool:
    return haunch.thick_at_start and haunch.thick_at_end and math.isclose(2 * x, haunch.start + haunch.end)


def dimensions(fig: Figure, marks: Sequence[float], level: float, form: str) -> None:
    assert fig.x
    for a, b in pairwise(marks):
        label = Label(value=b - a, quantity="length", toward=UP, form=form, rank=2 if form == "unit" else 3)
        ends = Point(fig.x.mm(a), level), Point(fig.x.mm(b), level)
        fig.draw(Role.DIMENSION, *ends, shape=Shape.DIMENSION, label=label)


class _Depth:
    """The depth at which a section is drawn: as a rectangle of that stiffness, within what the figure can hold."""

    def __init__(self, girder: Girder, size: float) -> None:
        self.sections, self.size = Sections(girder.stretches), size
        depths = [self._true(stretch, x) for stretch in girder.stretches for x in stretch[:2]]
        self.least, self.ratio = min(depths), max(depths) / min(depths)

    @staticmethod
    def _true(stretch: Stretch, x: float) -> float:
        return float((stretch.EI / max(slenderness(stretch, x), 1 / 64)) ** (1 / 3))

    def of(self, stretch: Stretch, x: float) -> float:
        if self.ratio == 1:
            return 0.0
        growth = (self._true(stretch, x) / self.least - 1) / (self.ratio - 1)
        return self.size * (2.4 + growth * min(2.4 * (self.ratio - 1), 4.0))

    def at(self, x: float) -> float:
        return max(self.of(stretch, x) for stretch in (self.sections.at(x), self.sections.at(x - 1e-9 * abs(x))))


def _member(fig: Figure, girder: Girder, depth: _Depth) -> None:
    assert fig.x
    mm, ends = fig.x.mm, (Point(0.0, 0.0), Point(fig.x.mm(girder.length), 0.0))
    if depth.ratio == 1:
        fig.draw(Role.MEMBER, *ends)
    else:
        soffit = [
            Point(mm(x), -depth.of(stretch, x))
            for stretch in girder.stretches
            for count in [24 if stretch.haunch else 1]
            for x in (stretch.start + (stretch.end - stretch.start) * k / count for k in range(count + 1))
        ]
        fig.draw(Role.MEMBER, ends[0], *soffit, ends[1], shape=Shape.BODY)
    runs: list[Stretch] = []
    for stretch in girder.stretches if girder.has_stiffness else ():
        runs.append(stretch._replace(start=runs.pop().start) if runs and runs[-1].EI == stretch.EI else stretch)
    values = list(dict.fromkeys(run.EI for run in runs))
    symbols = {EI: "EI" + f"_{{{number}}}" * (len(values) > 1) for number, EI in enumerate(values, 1)}
    for run in runs:
        fig.legend.append((mm(run.start), Label(symbols[run.EI], run.EI, "stiffness", form="given")))
        if len(values) > 1:
            x, label = (run.start + run.end) / 2, Label(symbols[run.EI], toward=DOWN, rank=3)
            fig.draw(Role.MEMBER, Point(mm(x), -depth.at(x)), shape=Shape.NOTE, label=label)
    if len(values) == 1:
        fig.legend[-1] = None, fig.legend[-1][1]
    _state_haunches(fig, girder)


def haunch_labels(haunch: Haunch, of: str = "") -> list[Label]:
    """`of` names the member."""
    if haunch.law:
        return [Label(f"h/h_{{0}}{of}", haunch.depth, form="given", phrase=f"haunch-{haunch.law}")]
    return [Label("n" + of, haunch.n, form="given"), Label("r" + of, haunch.r or 1.0, form="given")]


def _state_haunches(fig: Figure, girder: Girder) -> None:
    """Once if they are all alike, and else each with its stretch."""
    assert fig.x
    haunched = [(stretch, haunch_labels(stretch.haunch.law)) for stretch in girder.stretches if stretch.haunch]
    alike = all(labels == haunched[0][1] for _, labels in haunched)
    for stretch, (*first, last) in haunched:
        if not alike:
            last = last._replace(place=stretch.start, until=stretch.end)
        fig.legend += [(fig.x.mm(stretch.start), label) for label in (*first, last)]


def _support(fig: Figure, girder: Girder, bearing: Bearing, depth: float) -> None:
    assert fig.x
    x = fig.x.mm(bearing.x)
    end = (bearing.x == girder.length) - (bearing.x == 0)
    shape = Shape.FIXED if bearing.built_in else Shape.PIN if bearing.type == "pin" else Shape.ROLLER
    at = Point(x, -depth / 2 if bearing.built_in and end else -depth)
    fig.draw(Role.SUPPORT, at, shape=shape, sign=end, label=Label(bearing.letter, rank=0))
    if bearing.spring:
        fig.draw(Role.SUPPORT, at, shape=Shape.SPRING, sign=end)
        fig.legend.append((x, Label(f"k_{{{bearing.letter}}}", bearing.spring, "spring", form="given")))
    if bearing.settlement:
        label = Label(f"δ_{{{bearing.letter}}}", abs(bearing.settlement), "deflection", form="given", rank=0)
        fig.draw(
            Role.LOAD, Point(x, -depth), shape=Shape.SETTLEMENT, sign=1 if bearing.settlement > 0 else -1, label=label
        )


def draw_loads(
    fig: Figure,
    forces: Sequence[Weight],
    couples: Sequence[PointLoad],
    spread: Sequence[SpreadLoad],
    size: float,
    base: float = 0.0,
) -> None:
    """Spread loads in tiers, and point loads reaching down through them. Crowded sizes go to the legend."""
    assert fig.x
    mm, floor = fig.x.mm, base + 0.6 * size
    places = [mm(force.centroid) for force in forces]
    crowded = any(b - a < 1.5 * LABEL_WIDTH * size for a, b in zip(places, places[2:], strict=False))
    tiers = _spread_loads(fig, spread, floor, size, crowded)
    top = floor + max((tiers - 1) * TIER + BAND + 6.5 if tiers else 0, 12) * size
    raised = False
    for k, force in enumerate(forces):
        label = Label(force.symbol, abs(force.size), "force", UP, "given", 0)
        if crowded:
            fig.legend.append((places[k], label._replace(value=force.size, place=force.centroid)))
            label = Label(force.symbol, toward=UP, rank=3)
        near = k > 0 and places[k] - places[k - 1] < (6 if crowded else LABEL_WIDTH) * size
        raised = near and not raised
        ends = Point(places[k], top + 5 * size * raised), Point(places[k], floor)
        fig.draw(Role.LOAD, *ends[:: 1 if force.size > 0 else -1], shape=Shape.ARROW, label=label, partner=force.symbol)
    for number, couple in enumerate(couples, 1):
        label = Label("M" + f"_{{{number}}}" * (len(couples) > 1), abs(couple.size), "moment", form="given", rank=0)
        if crowded or len(couples) > 3:
            fig.legend.append((mm(couple.x), label._replace(value=couple.size, place=couple.x)))
            label = Label(label.symbol, rank=3)
        sign = 1 if couple.size > 0 else -1
        fig.draw(Role.LOAD, Point(mm(couple.x), base), shape=Shape.COUPLE, sign=sign, label=label)
        fig.draw(Role.LOAD, Point(mm(couple.x), base + 5 * size), shape=Shape.NOTE)


def _spread_loads(fig: Figure, spread: Sequence[SpreadLoad], floor: float, size: float, crowded: bool) -> int:
    """Gives the number of tiers. Loads that would pile up too high are drawn as their sum."""
    assert fig.x
    loads = sorted(spread, key=lambda load: (load.start, -load.end))
    ends: list[float] = []
    tiers = []
    for load in loads:
        tiers.append(next((k for k, taken in enumerate(ends) if taken <= load.start), len(ends)))
        ends[tiers[-1] : tiers[-1] + 1] = [load.end]
    summed = len(ends) > MOST_TIERS
    greatest = max((abs(q) for load in loads for q in load[2:]), default=1.0)
    for number, (load, tier) in enumerate(zip(loads, tiers, strict=True), 1):
        symbol = "q" + f"_{{{number}}}" * (len(loads) > 1)
        label = Label(
            symbol, load.q_start, "load", UP, "given", last=load.q_end if load.q_end != load.q_start else None
        )
        if summed or crowded or fig.x.mm(load.end - load.start) < LABEL_WIDTH * size:
            fig.legend.append((fig.x.mm(load.start), label._replace(place=load.start, until=load.end)))
            label = Label(symbol, toward=UP, rank=3)
        elif label.last is None:
            label = label._replace(value=abs(load.q_start))
        own = max(map(abs, load[2:]))
        if not summed:
            _band(fig, load, floor + tier * TIER * size, BAND * size * (0.55 + 0.45 * own / greatest) / own, label)
    if not summed:
        return len(ends)
    total = added_up(loads, ())
    for load in total:
        name = Label("Σq", toward=UP, rank=3) if load is total[0] else None
        _band(fig, load, floor, (TIER + BAND) * size / max(abs(q) for each in total for q in each[2:]), name)
    return 2


def _band(fig: Figure, load: SpreadLoad, floor: float, height_per_load: float, label: Label | None) -> None:
    assert fig.x
    start, end, q_start, q_end = load
    corners = [(start, q_start), (end, q_end)]
    if q_start * q_end < 0:
        corners.insert(1, (start + (end - start) * q_start / (q_start - q_end), 0.0))
    parts = list(pairwise(corners))
    widest = max(parts, key=lambda part: part[1][0] - part[0][0])
    for part in parts:
        feet = [Point(fig.x.mm(x), floor) for x, _ in part]
        tops = [Point(fig.x.mm(x), floor + abs(q) * height_per_load) for x, q in part]
        sign = 1 if part[0][1] + part[1][1] > 0 else -1
        fig.draw(Role.LOAD, *feet, *tops, shape=Shape.SPREAD, sign=sign, label=label if part is widest else None)
