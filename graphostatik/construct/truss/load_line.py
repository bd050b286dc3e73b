"""A truss's reactions under upright loads: the funicular hangs under the truss, on the load line of its diagram."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Point, Role, Shape
from graphostatik.board.claims import ParallelTo
from graphostatik.board.elements import EAST
from graphostatik.board.figure import ORIGIN
from graphostatik.construct.methods.funicular import Funicular, Weight, lay_off, level_pole
from graphostatik.construct.methods.loads import pushes
from graphostatik.model.parts.net import Net, Vector

from .outer_forces import OuterForce, spaces_of

MOST_LOADS = 30  # more rays would hide the diagram's points
DEPTH = 0.3  # of the truss's length: how deep the funicular is to hang
WIDEST = 0.36  # of the load line: a pole further off would take the room of the bars' forces
CLEAR = 31.0  # mm under the truss, for its supports and dimensions
TILT = 0.03  # of the load line: how far the pole is set off level, lest the closing ray lie on a chord's force
ROMAN = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def first_load(net: Net, outer: Sequence[OuterForce]) -> int | None:
    """Its place round the rim, if one load line serves: all is upright, and the loads follow each other across."""
    loads = [own for own in outer if own.symbol]
    directions = sorted(map(pushes, net.holds), key=len)
    if not 0 < len(loads) <= MOST_LOADS or list(map(len, directions)) != [1, 2]:
        return None
    if directions[0][0][0] or any(own.force[0] or not own.force[1] for own in loads):
        return None
    spaces = spaces_of(net, outer)
    forces = [outer[own.force] for own in spaces.rim]
    starts = [k for k, own in enumerate(forces) if own.symbol and not forces[k - 1].symbol]
    if len(starts) > 1 or any(spaces.paths):
        return None
    places = [net.points[own.node][0] for own in (forces[starts[0] :] + forces[: starts[0]])[: len(loads)]]
    return starts[0] if places in (sorted(places), sorted(places, reverse=True)) else None


class LoadLine:
    def __init__(self, board: Board, net: Net, picture: Figure, first: int) -> None:
        self.board, self.net, self.picture, self.first = board, net, picture, first

    def find(self, polygon: Figure, rim: Sequence[OuterForce]) -> tuple[dict[int, Point], Mapping[int, Vector]]:
        """The point of each outer space, and the reaction at each support. `rim` has the forces in their order."""
        board, net, self.polygon = self.board, self.net, polygon
        assert polygon.y
        *loads, last, first = (*rim[self.first :], *rim[: self.first])
        weights = [Weight(x, x, -own.force[1], x) for own in loads for x in [net.points[own.node][0]]]
        reach = net.points[first.node][0], net.points[last.node][0]
        self.loads_step = board.step("truss-load-line")
        stations = lay_off(polygon, ORIGIN, weights)
        self.rays_step = board.step("truss-funicular")
        pole, start = self._pole_and_start(weights, stations, reach)
        self.funicular = hung = Funicular(
            self.picture, polygon, weights, stations, [pole] * len(stations), reach, start
        )
        self.closing_step = board.step("truss-closing")
        self.divide = divide = hung.cut(self.picture.join(hung.first, hung.last))
        board.later(self._draw)
        points = {(self.first - 1 + k) % len(rim): point for k, point in enumerate([*stations, divide])}
        rises = {last.node: divide.y - stations[-1].y, first.node: stations[0].y - divide.y}
        return points, {node: (0.0, rise * polygon.y.per_mm) for node, rise in rises.items()}

    def _pole_and_start(
        self, weights: Sequence[Weight], stations: Sequence[Point], reach: tuple[float, float]
    ) -> tuple[Point, Point]:
        """Both are free. They are chosen so that the polygon has a fair depth, and keeps clear of the truss."""
        assert self.picture.x
        mm, net, heights = self.picture.x.mm, self.net, [station.y for station in stations]
        whole = max(heights) - min(heights)
        level = level_pole(weights, stations, *reach, 0.0) + TILT * whole
        places, rises = [reach[0], *(weight.centroid for weight in weights), reach[1]], [0.0]
        for height, (a, b) in zip(heights, pairwise(places), strict=True):
            rises.append(rises[-1] + (level - height) * mm(b - a))
        distance = min(max((max(rises) - min(rises)) / (DEPTH * mm(net.extent[0])), 0.2 * whole), WIDEST * whole)
        # In a sketch the gap would shrink with the scale, so there the margin keeps it.
        gap = 0.0 if self.board.sketch else CLEAR * self.board.lettering
        self.picture.margins = self.picture.margins._replace(bottom=5.0 + CLEAR * self.board.sketch)
        self.underside = mm(min(y for _, y in net.points))
        start = self.picture.given(mm(reach[0]), self.underside - gap - max(rises) / distance)
        return self.polygon.point(distance, level), start

    def _draw(self) -> None:
        board, picture, polygon, hung = self.board, self.picture, self.polygon, self.funicular
        pole, corners = hung.poles[0], hung.corners
        with board.during(self.loads_step):  # where a worksheet puts the cross that the load line starts from
            polygon.draw(Role.LOAD, hung.stations[0], shape=Shape.NOTE)
        with board.during(self.rays_step):
            polygon.draw(Role.RAY, pole, shape=Shape.RING, label=Label("O", toward=EAST, rank=2), partner="pole")
            for k, station in enumerate(hung.stations):
                label, partner = Label(f"[{'X' * ((k + 1) // 10)}{ROMAN[(k + 1) % 10]}]", rank=3), f"ray-{k + 1}"
                ray = polygon.draw(Role.SIDE, station, pole, label=label, partner=partner)
                if (ends := corners[2 * k : 2 * k + 2])[0] != ends[1]:
                    picture.draw(
                        Role.SIDE, *ends, shape=Shape.CURVE, label=label, partner=partner, claims=[ParallelTo(ray)]
                    )
            for corner in (*corners[::2], hung.last):
                picture.draw(Role.GUIDE, Point(corner.x, self.underside), corner)
        with board.during(self.closing_step):
            label = Label("s", rank=2)
            line = picture.draw(Role.CLOSING, hung.first, hung.last, label=label, partner="closing")
            polygon.draw(Role.CLOSING_RAY, pole, self.divide, label=label, partner="closing", claims=[ParallelTo(line)])
