"""A truss's reactions under upright loads: the funicular hangs under the truss."""

from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise

from graphostatik.board import Board, Figure, Label, Point, Role, Shape
from graphostatik.board.claims import ParallelTo
from graphostatik.board.elements import EAST, WEST
from graphostatik.board.figure import ORIGIN
from graphostatik.construct.methods.funicular import Funicular, Weight, lay_off, level_pole
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.methods.numbering import roman
from graphostatik.construct.truss.outer_forces import OuterForce, free_side, spaces_of
from graphostatik.model.parts.net import Net, Vector

MOST_LOADS = 30  # more rays would hide the diagram's points
DEPTH, DEEPEST = 0.3, 0.55  # of the truss's length: how deep the funicular is to hang, and may to fill a sheet
WIDEST = 0.48  # of the load line: a pole further off would take the room of the bars' forces
CLEAR = 31.0  # mm under the truss, for its supports and dimensions
TILT = 0.03  # of the load line: how far the pole is set off level, lest the closing ray lie on a chord's force


def stands_on_pin_and_roller(net: Net) -> bool:
    return sorted(len(pushes(hold)) for hold in net.holds) == [1, 2]


def is_upright(net: Net, loads: Mapping[int, Vector]) -> bool:
    """Whether all loads and reactions are."""
    if not stands_on_pin_and_roller(net) or min(map(pushes, net.holds), key=len)[0][0]:
        return False
    return all(y and not x for x, y in loads.values())


def _from_each_run_of_loads(net: Net, outer: Sequence[OuterForce]) -> dict[int, list[OuterForce]]:
    """All forces round the rim, by the place of a load that follows a reaction. None, if no one load line can serve."""
    if not (0 < sum(bool(own.symbol) for own in outer) <= MOST_LOADS and len(net.holds) == 2):
        return {}
    spaces = spaces_of(net, outer)
    if any(spaces.paths):
        return {}
    forces = [outer[own.force] for own in spaces.rim]
    return {k: forces[k:] + forces[:k] for k, own in enumerate(forces) if own.symbol and not forces[k - 1].symbol}


def loads_in_a_row(net: Net, outer: Sequence[OuterForce]) -> tuple[int, list[OuterForce]] | None:
    """If no reaction comes between them round the rim, one load line serves. Gives the first one's place, and all."""
    runs = _from_each_run_of_loads(net, outer)
    if len(runs) != 1:
        return None
    first, order = runs.popitem()
    return first, [own for own in order if own.symbol]


def upright_row(net: Net, outer: Sequence[OuterForce]) -> tuple[int, int] | None:
    """The place on the rim of the first of some loads that stand in order along the truss, and how many they are.

    Any others must stand on the supports, between the two reactions. They go straight in, and need no funicular.
    """
    for first, order in _from_each_run_of_loads(net, outer).items():
        count = next(k for k, own in enumerate(order) if not own.symbol)
        places, rest = [net.points[own.node][0] for own in order[:count]], [own.node for own in order[count:]]
        is_in_order = places in (sorted(places), sorted(places, reverse=True))
        if is_in_order and [node for node, _ in groupby(rest)] == [rest[0], rest[-1]]:
            return first, count
    return None


class LoadLine:
    def __init__(
        self, board: Board, net: Net, picture: Figure, row: tuple[int, int], step: str = "truss-load-line"
    ) -> None:
        self.board, self.net, self.picture, (self.first, self.count), self.step = board, net, picture, row, step

    def find(self, polygon: Figure, rim: Sequence[OuterForce]) -> tuple[dict[int, Point], Mapping[int, Vector]]:
        board, net, self.polygon = self.board, self.net, polygon
        assert polygon.y
        order = *rim[self.first :], *rim[: self.first]
        loads, (last, *self.on_supports, first) = order[: self.count], order[self.count :]
        weights = [Weight(x, x, -own.force[1], x) for own in loads for x in [net.points[own.node][0]]]
        reach = net.points[first.node][0], net.points[last.node][0]
        self.loads_step = board.step("truss-load-line-of-span" if self.on_supports else self.step)
        stations = lay_off(polygon, ORIGIN, weights)
        self.rays_step = board.step("truss-funicular")
        pole, start = self._pole_and_start(weights, stations, reach, free_side(loads))
        self.funicular = hung = Funicular(
            self.picture, polygon, weights, stations, [pole] * len(stations), reach, start
        )
        self.closing_step = board.step("truss-closing-with-loads" if self.on_supports else "truss-closing")
        self.divide = divide = hung.cut(self.picture.join(hung.first, hung.last))
        board.later(self._draw)
        between = [divide]
        for node, (_, rise), _ in self.on_supports:
            if node == last.node:
                between.insert(0, polygon.lay_off(divide, dy=-polygon.y.mm(rise)))
            else:
                between.append(polygon.lay_off(divide, dy=polygon.y.mm(rise)))
        points = {(self.first - 1 + k) % len(rim): point for k, point in enumerate([*stations, *between])}
        rises = {last.node: between[0].y - stations[-1].y, first.node: stations[0].y - between[-1].y}
        return points, {node: (0.0, rise * polygon.y.per_mm) for node, rise in rises.items()}

    def _pole_and_start(
        self, weights: Sequence[Weight], stations: Sequence[Point], reach: tuple[float, float], side: int
    ) -> tuple[Point, Point]:
        """Both are free. They are chosen so that the polygon has a fair depth, and keeps clear of the truss."""
        assert self.picture.x
        mm, net, heights = self.picture.x.mm, self.net, [station.y for station in stations]
        whole = max(heights) - min(heights)
        level = level_pole(weights, stations, *reach, 0.0) + TILT * whole
        places, rises = [reach[0], *(weight.centroid for weight in weights), reach[1]], [0.0]
        for height, (a, b) in zip(heights, pairwise(places), strict=True):
            rises.append(rises[-1] + side * (level - height) * mm(b - a))
        distance = min(max((max(rises) - min(rises)) / (DEPTH * mm(net.extent[0])), 0.2 * whole), WIDEST * whole)
        deepest = (max(rises) - min(rises)) / (DEEPEST * mm(net.extent[0]))
        distance, self.picture.has_free_pole = max(distance / self.board.leaning.depth, min(deepest, distance)), True
        # In a sketch the gap would shrink with the scale, so there the margin keeps it.
        gap = 0.0 if self.board.sketch else CLEAR * self.board.lettering
        self.picture.margins = self.picture.margins._replace(bottom=5.0 + CLEAR * self.board.sketch)
        self.underside = mm(min(y for _, y in net.points))
        start = self.picture.given(mm(reach[0]), self.underside - gap - max(rises) / distance)
        return self.polygon.point(side * distance, level), start

    def _draw(self) -> None:
        board, picture, polygon, hung = self.board, self.picture, self.polygon, self.funicular
        pole, corners = hung.poles[0], hung.corners
        with board.during(self.loads_step):  # where a worksheet puts the cross that the load line starts from
            polygon.draw(Role.LOAD, hung.stations[0], shape=Shape.NOTE)
        with board.during(self.rays_step):
            polygon.draw(
                Role.RAY,
                pole,
                shape=Shape.RING,
                label=Label("O", toward=EAST if pole.x > 0 else WEST, rank=2),
                partner="pole",
            )
            for k, station in enumerate(hung.stations):
                label = Label(roman(k + 1), rank=3) if len(hung.weights) <= MOST_LOADS else None
                partner = f"ray-{k + 1}"
                ray = polygon.draw(Role.RAY, station, pole, label=label, partner=partner)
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
