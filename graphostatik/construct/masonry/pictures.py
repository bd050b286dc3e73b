"""What is given of a masonry arch: its stones, fill, loads and sizes."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from graphostatik.board import Figure, Label, Point, Role, Scale, Shape
from graphostatik.board.claims import Says
from graphostatik.board.elements import UP
from graphostatik.board.scale import graduation
from graphostatik.construct.methods.numbering import VISIBLE
from graphostatik.construct.pictures.elevation import dimensions
from graphostatik.model.masonry import Masonry
from graphostatik.model.names.masonry import COLLAPSE, LoadFactor
from graphostatik.model.parts.net import Vector
from graphostatik.model.parts.vault import Ring

from .weights import Load, State, on_paper

SMOOTH = 0.03  # radians: the longest piece of an arc that is drawn straight
NUMBERED, DOTTED = 7.0, 2.5  # mm between two voussoirs' numbers; the width of the narrowest that shows its centroid


def block_name(model: Masonry, block: int) -> str:
    count = len(model.ring.centres)
    return {0: "A", count + 1: "B"}.get(block, str(block)) if model.piers else str(block + 1)


def _face(start: Vector, end: Vector, centre: Vector | None) -> list[Vector]:
    if centre is None:
        return [start, end]
    a, b = (complex(*point) - complex(*centre) for point in (start, end))
    count = math.ceil(abs(angle := cmath.phase(b / a)) / SMOOTH)
    points = (complex(*centre) + a * cmath.rect(1, angle * k / count) for k in range(count + 1))
    return [(point.real, point.imag) for point in points]


def outlines(model: Masonry, ring: Ring) -> list[list[Vector]]:
    """Of the blocks, from the left."""
    stones = [
        _face(near.inner, far.inner, centre) + _face(far.outer, near.outer, centre)
        for (near, far), centre in zip(pairwise(ring.joints), ring.centres, strict=True)
    ]
    piers = [list(corners) for corners in model.pier_corners]
    for pier, joint in zip(piers, (ring.joints[0], ring.joints[-1]), strict=False):
        if joint.outer[1] - pier[-1][1] > 1e-9 * model.size:  # the skewback, which is given no weight
            pier[3:3] = [(joint.outer[0], pier[-1][1]), joint.outer]
    return [*piers[:1], *stones, *piers[1:]]


def _faces(ring: Ring, edge: int) -> list[Vector]:
    pieces = zip(pairwise(ring.joints), ring.centres, strict=True)
    return [point for (near, far), centre in pieces for point in _face(near[edge], far[edge], centre)]


def draw_stones(fig: Figure, model: Masonry, ring: Ring) -> None:
    assert fig.x
    length = fig.x
    if model.fill:
        back = [on_paper(length, point) for point in _faces(ring, 1)]
        top = [Point(point.x, length.mm(model.fill.level)) for point in (back[-1], back[0])]
        fig.draw(Role.GUIDE, *back, *top, shape=Shape.AREA)
        fig.draw(Role.AXIS, *top)
        for joint in ring.joints[:: _every(ring, length, DOTTED)]:
            fig.draw(Role.GUIDE, foot := on_paper(length, joint.outer), Point(foot.x, top[0].y))
    for outline in outlines(model, ring):
        fig.draw(Role.WEB, *(on_paper(length, point) for point in outline), shape=Shape.STONE)


def draw_outline(fig: Figure, ring: Ring) -> None:
    """Of another ring, for comparison."""
    assert fig.x
    corners = [*_faces(ring, 0), *_faces(ring, 1)[::-1], ring.joints[0].inner]
    fig.draw(Role.GUIDE, *(on_paper(fig.x, point) for point in corners))


def _every(ring: Ring, length: Scale, room: float) -> int:
    """Every so many voussoirs have that much room."""
    width = length.mm(sum(math.dist(a.inner, b.inner) for a, b in pairwise(ring.joints)) / len(ring.centres))
    return round_count(room / width)


def round_count(least: float) -> int:
    return round(graduation(max(least, 1.0)))


def draw_weights(fig: Figure, model: Masonry, state: State, size: float) -> None:
    """A dot at each centroid, and the blocks' numbers over the extrados."""
    assert fig.x
    ring, feet = state.ring, int(bool(model.piers))
    has_dots, every = _every(ring, fig.x, DOTTED * size) == 1, _every(ring, fig.x, NUMBERED * size)
    for load in (load for load in state.loads if load.is_weight):
        name, at = block_name(model, load.block), on_paper(fig.x, load.at)
        if not name.isdigit():
            fig.draw(Role.LOAD, at, shape=Shape.DOT, label=Label(name, rank=3))
            continue
        if has_dots:
            fig.draw(Role.LOAD, at, shape=Shape.DOT)
        if int(name) % every == 0:
            near, far = ring.joints[load.block - feet : load.block - feet + 2]
            face = _face(near.outer, far.outer, ring.centres[load.block - feet])
            (x0, y0), (x1, y1), chord = face[(len(face) - 1) // 2], face[len(face) // 2], math.dist(face[0], face[-1])
            outward = (face[0][1] - face[-1][1]) / chord, (face[-1][0] - face[0][0]) / chord
            middle = on_paper(fig.x, ((x0 + x1) / 2, (y0 + y1) / 2))
            fig.draw(Role.LOAD, middle, shape=Shape.NOTE, label=Label(name, toward=outward, rank=3))


def load_symbols(state: State) -> Iterator[tuple[Load, str]]:
    loads = [load for load in state.loads if not load.is_weight]
    return ((load, f"P_{{{number}}}" if len(loads) > 1 else "P") for number, load in enumerate(loads, 1))


def draw_point_loads(fig: Figure, model: Masonry, state: State, factor: float | None = None) -> None:
    """A `factor` is that of the collapse, which the state's loads have in them."""
    assert fig.x
    for load, symbol in load_symbols(state):
        at = on_paper(fig.x, (load.at[0], model.fill.level) if model.fill else load.at)
        label = Label(symbol, load.size, "force", UP, "given", rank=2)
        if factor is not None:
            claim = Says(LoadFactor(COLLAPSE), load.size / factor)
            label = label._replace(symbol=f"λ{symbol}", form="unit", claim=claim)
        fig.draw(Role.LOAD, at, shape=Shape.FORCE, label=label, across=UP, sign=-1, aside=0.4)


def draw_sizes(fig: Figure, model: Masonry, size: float) -> None:
    assert fig.x
    first, last = model.ring.joints[0].inner, model.ring.joints[-1].inner
    low = min(point[1] for joint in model.joints_of(model.ring) for point in joint)
    dimensions(fig, [first[0], last[0]], fig.x.mm(low) - 8 * size, "unit")
    given = [("f", model.rise, "length"), ("t", model.thickness, "length"), ("γ", model.weight, "area_load")]
    if model.fill:
        given += [("y_{[f]}", model.fill.level, "length"), ("γ_{[f]}", model.fill.weight, "area_load")]
    if model.piers:
        given += [("h_{A}", model.piers.height, "length"), ("b_{A}", model.piers.width, "length")]
    for symbol, value, quantity in given:
        if value:
            fig.legend.append((None, Label(symbol, value, quantity, form="given")))
    for load, symbol in load_symbols(State.of(model)):
        fig.legend.append((None, Label(symbol, load.size, "force", form="given", place=load.at[0])))


def draw_load_line(polygon: Figure, model: Masonry, state: State, stations: Sequence[Point], size: float) -> None:
    """Short forces get no arrow, and only as many get their names as have room."""
    symbols = dict(load_symbols(state))
    every = round_count(3.6 * size * len(state.loads) / math.dist(stations[0], stations[-1]))
    for load, (tail, tip) in zip(state.loads, pairwise(stations), strict=True):
        name, long = symbols.get(load) or block_name(model, load.block), math.dist(tail, tip)
        is_named = long > 3.6 * size or not name.isdigit() or int(name) % every == 0
        label = Label(name, toward=(1.0, 0.0), rank=4) if is_named and long > VISIBLE / 10 else None
        polygon.draw(Role.LOAD, tail, tip, shape=Shape.ARROW if long > 4 * size else Shape.LINE, label=label)
