"""Loads on a level line."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from graphostatik.board import Figure, Label, Point, Role, Shape
from graphostatik.board.elements import UP, indexed
from graphostatik.construct.methods.bending.load_polygons import added_up
from graphostatik.construct.methods.funicular import Weight
from graphostatik.model.parts.girder import PointLoad, SpreadLoad
from graphostatik.model.parts.net import Vector

LABEL_WIDTH = 21.0  # mm that a load's name and size take

BAND, TIER = 6.5, 11.5  # mm: the height of the greatest spread load, and from one such load to the next above it

MOST_TIERS = 3
SLANTING = 14.0  # mm: the length of such a load's arrow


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
        label = Label(indexed("M", number, len(couples)), abs(couple.size), "moment", form="given", rank=0)
        if crowded or len(couples) > 3:
            fig.legend.append((mm(couple.x), label._replace(value=couple.size, place=couple.x)))
            label = Label(label.symbol, rank=3)
        sign = 1 if couple.size > 0 else -1
        fig.draw(Role.LOAD, Point(mm(couple.x), base), shape=Shape.COUPLE, sign=sign, label=label)
        fig.draw(Role.LOAD, Point(mm(couple.x), base + 5 * size), shape=Shape.NOTE)


def draw_slanting_loads(fig: Figure, forces: Mapping[float, Vector], size: float) -> None:
    """Each with its angle in the legend. A level one stands just above the beam."""
    assert fig.x
    for number, (x, (fx, fy)) in enumerate(forces.items(), 1):
        whole, symbol, way = math.hypot(fx, fy), indexed("F", number, len(forces)), -1 if fy > 0 else 1
        near = Point(fig.x.mm(x), (0.6 if abs(fy) > 0.2 * whole else 2.2) * size)
        far = Point(near.x - way * SLANTING * size * fx / whole, near.y - way * SLANTING * size * fy / whole)
        label = Label(symbol, float(f"{whole:.4g}"), "force", (-way * fx / whole, -way * fy / whole), "given", 0)
        fig.draw(Role.LOAD, *(far, near)[::way], shape=Shape.ARROW, label=label, partner=symbol)
        angle = round(math.degrees(math.atan2(fy, fx)) % 360, 2)
        fig.legend.append((near.x, Label(f"∠{symbol}", angle, "angle", form="given")))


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
        symbol = indexed("q", number, len(loads))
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
