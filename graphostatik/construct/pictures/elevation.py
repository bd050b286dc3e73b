"""The picture of a beam: its section, supports, loads and dimensions. All of it is given, none of it found."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape
from graphostatik.board.elements import DOWN, UP, indexed
from graphostatik.construct.methods.bending.haunches import slenderness
from graphostatik.construct.methods.bending.load_polygons import point_loads
from graphostatik.construct.methods.bending.planimeter import Sections
from graphostatik.construct.methods.loads import direction, slanting_forces
from graphostatik.model.parts.beam_tables import Haunch
from graphostatik.model.parts.girder import Bearing, Girder, Haunching, Stretch

from .loads import draw_loads, draw_slanting_loads


def hinge_name(girder: Girder, x: float) -> str:
    return indexed("G", bisect_left(girder.hinges, x) + 1, len(girder.hinges))


def elevation(board: Board, girder: Girder, length: Scale, until: str = "") -> Figure:
    is_loaded = girder.forces or girder.couples or girder.spread or slanting_forces(girder)
    fig = board.figure("beam", "beam" if is_loaded else "bare-beam", x=length, margins=Margins(bottom=2.0, top=5.0))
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
    slanting = slanting_forces(girder)
    upright = [force for force in point_loads(girder) if force.centroid not in slanting]
    draw_loads(fig, upright, girder.couples, girder.spread, size)
    draw_slanting_loads(fig, slanting, size)
    level = -max(depth.at(bearing.x) for bearing in girder.bearings) - 13.5 * size
    if any(bearing.settlement or bearing.spring for bearing in girder.bearings):
        level -= 3 * size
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
    symbols = {EI: indexed("EI", number, len(values)) for number, EI in enumerate(values, 1)}
    for run in runs:
        fig.legend.append((mm(run.start), Label(symbols[run.EI], run.EI, "stiffness", form="given")))
        if len(values) > 1:
            x, label = (run.start + run.end) / 2, Label(symbols[run.EI], toward=DOWN, rank=3)
            fig.draw(Role.MEMBER, Point(mm(x), -depth.at(x)), shape=Shape.NOTE, label=label)
    if len(values) == 1:
        fig.legend[-1] = None, fig.legend[-1][1]
    _state_haunches(fig, girder)


def haunch_labels(haunch: Haunch) -> list[Label]:
    if haunch.law:
        return [Label("h/h_{0}", haunch.depth, form="given", phrase=f"haunch-{haunch.law}")]
    return [Label("n", haunch.n, form="given"), Label("r", haunch.r or 1.0, form="given")]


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
    shape = Shape.COIL if bearing.sinks and not bearing.built_in else Shape(bearing.type)
    if bearing.sinks and bearing.stiffness:
        are_alike = len({own.stiffness for own in girder.sinking}) == 1
        label = Label("c" if are_alike else f"c_{{{bearing.letter}}}", bearing.stiffness, "load", form="given")
        fig.legend.append((None if are_alike else x, label))
        if bearing.built_in:
            shape = Shape.GUIDED
            fig.draw(Role.SUPPORT, Point(x, -depth - (3.4 if end else 7.9)), shape=Shape.COIL)
    at = Point(x, -depth / 2 if bearing.built_in and end else -depth)
    ground = direction(bearing.track - 90) if bearing.track else None
    fig.draw(Role.SUPPORT, at, shape=shape, sign=end, label=Label(bearing.letter, rank=0), across=ground)
    if bearing.track:
        fig.legend.append((x, Label(f"∠{bearing.letter}", bearing.track, "angle", form="given")))
    if bearing.spring:
        fig.draw(Role.SUPPORT, at, shape=Shape.SPRING, sign=end)
        fig.legend.append((x, Label(f"k_{{{bearing.letter}}}", bearing.spring, "spring", form="given")))
    if bearing.settlement:
        label = Label(f"δ_{{{bearing.letter}}}", abs(bearing.settlement), "deflection", form="given", rank=0)
        fig.draw(
            Role.LOAD, Point(x, -depth), shape=Shape.SETTLEMENT, sign=1 if bearing.settlement > 0 else -1, label=label
        )
