"""Mohr's own form of his fig. 31: the funicular of the elastic weights U, V and W.

V is a span's simple moment area, U and W are the triangles of its support moments. The funicular of the V gives a
point D on each support's vertical, and the funicular of the unknown U and W must pass through the same points.
"""

from collections.abc import Sequence
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Line, Margins, Point, Reading, Role, Shape
from graphostatik.board.claims import ParallelTo, PoleDistance
from graphostatik.board.elements import DOWN, UP
from graphostatik.board.figure import upright
from graphostatik.board.scale import FREE
from graphostatik.construct.methods.bending.moments import Bending
from graphostatik.construct.methods.chain import next_pivot
from graphostatik.construct.methods.funicular import LOAD_LINE, Funicular, Weight, lay_off, level_pole
from graphostatik.construct.methods.numbering import Numbering


class WeightsView:
    def __init__(self, board: Board, bending: Bending) -> None:
        self.board, self.bending, self.fixed = board, bending, bending.fixed
        girder, length = bending.girder, bending.length
        self.mm, stiffness = length.mm, girder.stretches[0].EI
        areas = [bending.polygons.simple_area(field, bending.sections) for field in bending.fields]
        sag = max([abs(a) + abs(m) / girder.length for a, m in areas]) * girder.length / 4
        sag = max([sag, *(abs(b.settlement) for b in girder.bearings)]) or girder.length / 300
        scale = board.scale("tangents", "deflection" if girder.has_stiffness else FREE, sag / 60)
        area = board.scale("mohr-weights", "area", 4 * sag / girder.length * stiffness / 60)
        self.given = board.figure("v-polygon", x=length, y=scale, tallest=0.3 * self.mm(girder.length))
        self.fig = board.figure("uw-polygon", x=length, y=scale, tallest=0.35 * self.mm(girder.length))
        self.polygon = board.figure("mohr-weights", y=area, serves=self.fig, loose=True, margins=Margins(12, 3, 9, 3))
        self.polygon.parts = [(0.0, self.mm(girder.length))] * 2
        self.distance = area.mm(stiffness) * scale.per_mm / length.per_mm

        self.polygon.facts["H"] = Label(
            "H", self.distance * area.per_mm, "area", form="given", claim=PoleDistance(self.polygon.key)
        )
        board.step("v-weights")
        weights = []
        for span, (size, moment) in zip(bending.spans, areas, strict=True):
            # Loads of both signs can push the centroid out of the span; then a couple makes up for it.
            arm = moment / size if size and 0 <= moment / size <= span.run else span.run / 2
            jump = -scale.mm(moment - size * arm)
            weights.append(
                Weight(span.near.x, span.far.x, size * stiffness, span.near.x + arm, f"V_{{{span.number + 1}}}", jump)
            )
        known = self._hang(weights)
        board.step("d-points")
        self._close(known)

    def _hang(self, weights: Sequence[Weight]) -> Funicular:
        reach, polygon = self.bending.girder.length, self.polygon
        self.board.progress.part = 0
        stations = lay_off(polygon, Point(0.0, 0.0), weights)
        pole = polygon.point(self.distance, level_pole(weights, stations, 0.0, reach, self.distance / self.mm(reach)))
        funicular = Funicular(
            self.given, polygon, weights, stations, [pole] * len(stations), (0.0, reach), Point(0.0, 0.0)
        )
        numbering = Numbering("v-ray")
        numbering.forces(polygon, weights, stations)
        numbering.rays(funicular, single=True)
        numbering.sides(funicular)
        self.given.draw(Role.RESULT, *funicular.corners)
        self.given.draw(Role.AXIS, funicular.first, funicular.last)
        return funicular

    def _close(self, known: Funicular) -> None:
        fig, board, bearings = self.fig, self.board, self.bending.girder.bearings
        assert fig.y
        points = []
        for side, bearing in zip(known.sides, bearings, strict=True):
            hung = self.given.meet(side, upright(self.mm(bearing.x)))
            self.given.draw(Role.READING, self.given.foot(hung), hung)
            self.given.draw(
                Role.RESULT, hung, shape=Shape.RING, label=Label(f"C_{{{bearing.letter}}}", toward=DOWN, rank=2)
            )
            points.append(fig.point(hung.x, hung.y + fig.y.mm(bearing.settlement)))
            fig.draw(
                Role.RESULT, points[-1], shape=Shape.RING, label=Label(f"D_{{{bearing.letter}}}", toward=DOWN, rank=2)
            )
        fig.draw(Role.AXIS, Point(0.0, 0.0), Point(points[-1].x, 0.0))
        board.step("e-points")
        # A built-in end keeps the V polygon's end tangent; a pinned end has no weight beside it.
        ends = [fig.parallel(known.sides[at], points[at]) if bearings[at].built_in else None for at in (0, -1)]
        pivots = self._pivots(points, ends[0], 0)
        self._pivots(points, ends[1], 1)
        board.step("uw-polygon")
        self._sides(points, pivots, ends)

    def _pivots(self, points: list[Point], tangent: Line | None, side: int) -> list[Point]:
        fig, order = self.fig, -1 if side else 1
        role = Role.FROM_RIGHT if side else Role.FROM_LEFT
        sweep, points = (self.fixed.from_right if side else self.fixed.from_left)[::order], points[::order]
        pivots = [fig.meet(tangent, fig.vertical_through(sweep[0].point)) if tangent else points[0]]
        for point, fixed in zip(points[1:], sweep[1:], strict=False):
            pivots.append(next_pivot(fig, pivots[-1], point, fixed.point, role))
        for pivot, fixed in zip(pivots, sweep, strict=True):
            label = None if fixed.free else Label("E" + "′" * side + f"_{{{fixed.span.number + 1}}}", toward=UP, rank=2)
            fig.draw(role, pivot, shape=Shape.DOT, label=label)
        return pivots

    def _sides(self, points: list[Point], pivots: list[Point], ends: list[Line | None]) -> None:
        """Back from the far end: each side turns on a U or W line and aims at the next E or D."""
        fig, polygon, fixed = self.fig, self.polygon, self.fixed
        spans = range(len(pivots) - 1, -1, -1)
        corners, sides = [points[-1]], [ends[1] or fig.join(points[-1], pivots[-1])]
        for k in spans:
            corners.append(fig.meet(sides[-1], fixed.w_lines[k]))
            sides.append(fig.join(corners[-1], pivots[k]))
            corners.append(fig.meet(sides[-1], fixed.u_lines[k]))
            sides.append(fig.join(corners[-1], points[k]))
        corners, sides = [points[0], *corners[::-1]], sides[::-1]
        self.board.progress.part = 1
        pole = Point(self.distance, 0.0)
        self.cuts = [polygon.meet(polygon.parallel(side, pole), LOAD_LINE) for side in sides]
        symbols = [f"{letter}_{{{k + 1}}}" for k in range(len(pivots)) for letter in "UW"]
        weights = [Weight(0.0, 0.0, 0.0, 0.0, symbol) for symbol in symbols]
        Numbering("uw-ray").forces(polygon, weights, self.cuts)
        polygon.draw(Role.RAY, pole, shape=Shape.RING, label=Label("O′", rank=3))
        idle = {0} if ends[0] is None else set()
        idle |= {len(symbols) - 1} if ends[1] is None else set()
        number = 0
        for k, ((a, b), cut) in enumerate(zip(pairwise(corners), self.cuts, strict=True)):
            number += k - 1 not in idle
            label, partner = None if k - 1 in idle else Label(f"{number}′", rank=4), f"uw-ray-{number}"
            ray = polygon.draw(Role.RAY, cut, pole, label=label, partner=partner)
            fig.draw(Role.CLOSING, a, b, label=label, partner=partner, claims=[ParallelTo(ray)])
            if k < len(symbols) and k not in idle:
                fig.draw(Role.GUIDE, b, shape=Shape.VERTICAL, label=Label(symbols[k], toward=DOWN, rank=3))

    def weight(self, span: int, at_left: bool) -> Reading:
        assert self.polygon.y
        k = 2 * span if at_left else 2 * span + 1
        return self.polygon.read(self.cuts[k], self.cuts[k + 1], DOWN, self.polygon.y)

    @property
    def figures(self) -> list[Figure]:
        return [self.given, self.fig]
