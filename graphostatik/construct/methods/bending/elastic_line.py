"""The elastic line as a second funicular, loaded with the moment area (Mohr 1868, nos. 16 and 17, figs. 19 to 22)."""

from bisect import bisect_left, bisect_right
from collections import deque
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from graphostatik.board import Figure, Line, Point, Reading, Role
from graphostatik.board.elements import DOWN, UP
from graphostatik.board.figure import AXIS, upright
from graphostatik.construct.methods.funicular import Funicular, Touch, Weight, lay_off, moving_pole
from graphostatik.model.names.grammar import LEFT
from graphostatik.model.parts.girder import Girder

from .load_polygons import MOST_STRIPS, divide
from .planimeter import MomentArea

MOVING_POLE_UP_TO = 5.0  # ratio of stiffnesses; beyond it the pole would leave the sheet, so the areas are reduced


class Piece(NamedTuple):
    """The beam between two supports or hinges: its elastic weights, and the EI that is each one's pole distance."""

    start: float
    end: float
    weights: list[Weight]
    stiffness: list[float]


def pole_moves(girder: Girder) -> bool:
    stiffnesses = [stretch.EI for stretch in girder.stretches]
    return 1 < max(stiffnesses) / min(stiffnesses) <= MOVING_POLE_UP_TO


def usual_stiffness(girder: Girder) -> float:
    return max(girder.stretches, key=lambda stretch: round((stretch.end - stretch.start) / girder.length, 9)).EI


def cut_into_strips(girder: Girder, area: MomentArea, widest: float, noise: float, also: float = -1.0) -> list[Piece]:
    """Strips in which neither the moment's sign nor the pole distance changes; one ends at `also`."""
    reference, moves = usual_stiffness(girder), pole_moves(girder)
    pieces, count = [], 0
    for start, end in pairwise(girder.nodes):
        piece = Piece(start, end, [], [])
        for a, b, sign in area.lobes(start, end, noise):
            steps = (new.start for old, new in pairwise(area.sections.between(a, b)) if old.EI != new.EI)
            for left, right in pairwise(sorted({a, *steps, b, min(max(also, a), b)}) if sign else []):
                stiffness = area.sections.at(left).EI if moves else reference
                for low, high in divide(left, right, max(widest, (end - start) / MOST_STRIPS)):
                    up_to = partial(_weigh, area, stiffness, low)
                    count += 1
                    piece.weights.append(Weight(low, high, *up_to(high), f"F_{{{count}}}", up_to=up_to))
                    piece.stiffness.append(stiffness)
        pieces.append(piece)
    return pieces


def _weigh(area: MomentArea, stiffness: float, start: float, end: float) -> tuple[float, float]:
    size, moment = area.weigh(start, end)
    return size * stiffness, min(max(start + moment / size, start), end) if size else start


class ElasticLine:
    """One funicular for each piece, through two known points or from one along a known tangent."""

    def __init__(
        self,
        fig: Figure,
        polygon: Figure,
        girder: Girder,
        pieces: Sequence[Piece],
        springs: dict[float, float],
        unit: float = 1.0,
    ) -> None:
        """`springs` gives the counter-clockwise turn of each support that has one; `unit` is the unit of the EI."""
        assert fig.x and fig.y and polygon.y
        self.fig, self.polygon, self.girder, self.pieces = fig, polygon, girder, pieces
        self.mm, self.scale = fig.x.mm, fig.y
        self.exaggeration = fig.x.per_mm / fig.y.per_mm / unit
        # Mohr's two scales: shortening the pole distance so many times makes the deflections so many times larger.
        self.pole_mm = 1 / (polygon.y.per_mm * self.exaggeration)
        self.points = {
            b.x: fig.lay_off(fig.given(self.mm(b.x), 0.0), dy=-fig.y.mm(b.settlement)) for b in girder.bearings
        }
        self.tangents = {b.x: AXIS for b in girder.bearings if b.built_in}
        for x, turn in springs.items():
            self.tangents[x] = fig.join(Point(0.0, 0.0), fig.point(100.0, 100.0 * turn * self.exaggeration))
        self._usual = usual_stiffness(girder)
        self._hinges = set(girder.hinges)
        hung: dict[int, Funicular] = {}
        on_supports = [k for k, piece in enumerate(pieces) if piece.start in self.points and piece.end in self.points]
        waiting = deque([*on_supports, *range(len(pieces))])
        while waiting:
            k = waiting.popleft()
            polygon.progress.part = k
            if 0 <= k < len(pieces) and k not in hung and (funicular := self._hang(pieces[k])):
                hung[k] = funicular
                waiting += [k - 1, k + 1]
        self.funiculars = [hung[k] for k in range(len(pieces))]

    def _hang(self, piece: Piece) -> Funicular | None:
        start, end = piece.start, piece.end
        if start in self.points and end in self.points:
            funicular = self._between(piece)
        elif known := [x for x in (start, end) if x in self.points and x in self.tangents]:
            stations = lay_off(self.polygon, Point(0.0, 0.0), piece.weights)
            funicular = self._along(piece, stations, self.tangents[known[0]], backward=known[0] == end)
        else:
            return None
        for x, point, side in (
            (start, funicular.first, funicular.sides[0]),
            (end, funicular.last, funicular.sides[-1]),
        ):
            self.points.setdefault(x, point)
            if x not in self._hinges:
                self.tangents.setdefault(x, side)
        return funicular

    def _along(self, piece: Piece, stations: list[Point], tangent: Line, backward: bool = False) -> Funicular:
        polygon, at = self.polygon, -1 if backward else 0
        distances = [stiffness * self.pole_mm for stiffness in piece.stiffness]
        distance = distances[at] if distances else self._usual * self.pole_mm
        pole = polygon.meet(polygon.parallel(tangent, stations[at]), upright(distance))
        poles = moving_pole(polygon, stations, distances, pole, backward)
        reach = piece.start, piece.end
        return Funicular(self.fig, polygon, piece.weights, stations, poles, reach, self.points[reach[at]], backward)

    def _between(self, piece: Piece) -> Funicular:
        """A trial polygon misses the far point; turning the first side by the miss, seen on its vertical, mends it."""
        fig, start, end = self.fig, self.points[piece.start], self.points[piece.end]
        stations = lay_off(self.polygon, Point(0.0, 0.0), piece.weights)
        trial = self._along(piece, stations, AXIS)
        fig.draw(Role.AUXILIARY, *trial.corners)
        aim = fig.lay_off(fig.meet(trial.sides[0], upright(end.x)), dy=end.y - trial.last.y)
        return self._along(piece, stations, fig.join(start, aim))

    def piece_at(self, x: float, side: int) -> int:
        index = (bisect_left if side == LEFT else bisect_right)(self.girder.nodes, x) - 1
        return min(max(index, 0), len(self.pieces) - 1)

    def touch(self, x: float, side: int) -> Touch:
        self.polygon.progress.part = piece = self.piece_at(x, side)
        return self.funiculars[piece].touch(x, side)

    def deflection(self, x: float, side: int) -> Reading:
        point = self.points[x] if x in self.points else self.touch(x, side).point
        return self.fig.height(point, DOWN)

    def rotation(self, x: float, side: int) -> Reading:
        """The tangent's ray and the level ray cut the turn, times EI, off the load line."""
        touch = self.touch(x, side)
        level = self.polygon.point(0.0, touch.pole.y)
        return Reading(self.polygon.key, touch.station, level, UP, 1 / (touch.pole.x * self.exaggeration), "rotation")
