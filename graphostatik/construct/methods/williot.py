"""Williot's plan of the joints' displacements, and Mohr's rotation plan that puts the truss back on its supports."""

import math
from collections.abc import Mapping
from functools import cached_property

from graphostatik.board import Board, Figure, Label, Line, Margins, Point, Reading, Role, Shape, round_up
from graphostatik.board.elements import EAST, UP
from graphostatik.construct.pictures.net import draw_net, places
from graphostatik.model.parts.net import Net, Vector

from .linkage import Act, Linkage, Tie
from .loads import pushes

Motion = Mapping[int, Vector]


def work(forces: Mapping[int, Vector], moved: Motion) -> float:
    return sum(x * moved[node][0] + y * moved[node][1] for node, (x, y) in forces.items())


def _square(along: Vector) -> Vector:
    return -along[1], along[0]


class Plans:
    """A bar's end moves along it by the stretch, and then square to it. The pole is the point after the last joint."""

    def __init__(self, net: Net, loose: bool = False) -> None:
        self.net, self.pole, self.loose = net, len(net.names), loose
        self.ties = [Tie(bar.start, bar.end, _square(bar.along)) for bar in net.bars]
        self.holds = [(hold.node, direction) for hold in net.holds for direction in pushes(hold)]

    def _linkage(self, held: list[Tie], first: int) -> Linkage:
        points = self.net.points
        return Linkage(
            self.pole + 1,
            self.ties + held,
            [self.pole],
            lambda node: round(math.dist(points[node], points[first]) / self.net.size, 6),
            loose=self.loose,
        )

    @cached_property
    def supported(self) -> Linkage:
        return self._linkage(
            [Tie(self.pole, node, _square(direction)) for node, direction in self.holds], self.holds[0][0]
        )

    def held_by(self, bar: int) -> Linkage:
        """With one end of a bar at rest, and the bar not turning."""
        _, start, end, _, along, *_ = self.net.bars[bar]
        return self._linkage(
            [Tie(self.pole, start, EAST), Tie(self.pole, start, UP), Tie(self.pole, end, along)], start
        )

    def offsets(self, stretches: Mapping[int, float]) -> dict[int, Vector]:
        """Numbers past the last bar are supports that yield."""
        along = [bar.along for bar in self.net.bars] + [direction for _, direction in self.holds]
        return {k: (size * along[k][0], size * along[k][1]) for k, size in stretches.items() if size}

    def unit_motion(self, board: Board, which: int) -> dict[int, Vector]:
        """How the joints move when one bar grows, or one support yields, by 1."""
        size = 25.0 * board.lettering
        points, _ = self.supported.construct(
            board.figure("scrap-williot"), {self.pole: Point(0.0, 0.0)}, self.offsets({which: size})
        )
        return {node: (point.x / size, point.y / size) for node, point in points.items()}


class Williot:
    def __init__(self, board: Board, plans: Plans, stretches: list[float], quantity: str = "deflection") -> None:
        self.board, self.plans, self.net, self.stretches = board, plans, plans.net, stretches
        net, reach = plans.net, len(stretches) ** 1.3 / 3
        self.scale = scale = board.scale(quantity, quantity, max(map(abs, stretches)) * reach / 100)
        self.fig = fig = board.figure(
            "williot", x=scale, y=scale, margins=Margins(8, 4, 8, 4), tallest=math.inf, share=1.6
        )
        types = sorted(hold.type for hold in net.holds)
        turns = types == ["pin", "roller"]
        middle = [sum(point[axis] for point in net.points) / len(net.points) for axis in (0, 1)]
        self.held = min(
            range(len(net.bars)),
            key=lambda k: round(sum(math.dist(net.points[n], middle) for n in net.bars[k].nodes) / net.size, 6),
        )
        self.linkage = plans.held_by(self.held) if turns else plans.supported
        board.step("williot" if turns else "williot-supported", bar=Label(name=net.bars[self.held].name))
        self.offsets = plans.offsets({k: scale.mm(size) for k, size in enumerate(stretches)})
        self.points, _ = self.linkage.construct(fig, {plans.pole: Point(0.0, 0.0)}, self.offsets)
        board.later(self._draw_plan)
        self.starts = [Point(0.0, 0.0)] * len(net.names)
        if turns:
            board.step("rotation-plan")
            self.starts = self._rotation_plan()
            board.later(self._draw_rotation_plan)

    def _rotation_plan(self) -> list[Point]:
        """The truss turned a quarter and shrunk, so that the pin does not move and the roller only along its track."""
        fig, net = self.fig, self.net
        pin, roller = sorted(net.holds, key=lambda hold: hold.type)
        (x0, y0), (x1, y1), first = net.points[pin.node], net.points[roller.node], self.points[pin.node]
        span = math.hypot(x1 - x0, y1 - y0)
        across = fig.parallel(Line(0.0, 0.0, (y0 - y1) / span, (x1 - x0) / span), first)
        second = fig.meet(across, fig.parallel(Line(0.0, 0.0, *_square(pushes(roller)[0])), self.points[roller.node]))
        shrink = across.along(second) / span
        return [
            second if node == roller.node else fig.lay_off(first, shrink * (y0 - y), shrink * (x - x0))
            for node, (x, y) in enumerate(net.points)
        ]

    def _draw_plan(self) -> None:
        fig, points, bars = self.fig, self.points, self.net.bars
        fig.draw(Role.RAY, Point(0.0, 0.0), shape=Shape.RING, partner="pole")
        for act, point, ties in self.linkage.moves:
            for tie in (tie for tie in ties if tie < len(bars)):
                start, end = bars[tie].nodes
                source, target, way = (end, start, -1) if point == start and act is not Act.FIT else (start, end, 1)
                dx, dy = self.offsets.get(tie, (0.0, 0.0))
                knee = Point(points[source].x + way * dx, points[source].y + way * dy)
                if dx or dy:
                    fig.draw(
                        Role.TENSION if self.stretches[tie] > 0 else Role.COMPRESSION,
                        points[source],
                        knee,
                        partner=f"bar-{tie}",
                    )
                fig.draw(Role.SIDE, knee, points[target], partner=f"bar-{tie}")
        for at, names in grouped([(points[k], name + "′") for k, name in enumerate(self.net.names)]):
            fig.draw(Role.RESULT, at, shape=Shape.DOT, label=Label(name=names, rank=3))

    def _draw_rotation_plan(self) -> None:
        for bar in self.net.bars:
            self.fig.draw(Role.TURNED, self.starts[bar.start], self.starts[bar.end])
        for at, names in grouped([(self.starts[k], name + "″") for k, name in enumerate(self.net.names)]):
            self.fig.draw(Role.TURNED, at, shape=Shape.DOT, label=Label(name=names if len(names) < 20 else "″", rank=3))

    def displacement(self, node: int, along: Vector) -> Reading:
        return self.fig.read(self.starts[node], self.points[node], along, self.scale)

    def moved(self, node: int) -> Vector:
        return self.displacement(node, EAST).value, self.displacement(node, UP).value

    def draw_deflected(self, fig: Figure, lengthened: int | None = None) -> float:
        """Gives the exaggeration."""
        net, moves = self.net, [self.moved(node) for node in range(len(self.net.names))]
        greatest = max(math.hypot(*move) for move in moves)
        times = round_up(0.03 * net.size / greatest) if greatest else 1.0
        if lengthened is not None:
            times = min(times, 0.3 * net.bars[lengthened].length / self.stretches[lengthened])
        with self.board.given():
            draw_net(fig, net, Role.HELPER, named=False, hinged=False)
        at = places(fig, [(x + times * u, y + times * v) for (x, y), (u, v) in zip(net.points, moves, strict=True)])
        for number, bar in enumerate(net.bars):
            role = Role.RESULTANT if number == lengthened else Role.RESULT
            fig.draw(role, at[bar.start], at[bar.end], partner=f"bar-{number}")
        for point, name in zip(at, net.names, strict=True):
            fig.draw(Role.JOINT, point, shape=Shape.RING, label=Label(name=name, rank=3))
        return times


def grouped(named: list[tuple[Point, str]]) -> list[tuple[Point, str]]:
    """Points that coincide share one label."""
    groups: dict[tuple[float, float], tuple[Point, list[str]]] = {}
    reach = max(max(abs(point.x), abs(point.y)) for point, _ in named) or 1.0
    for point, name in named:
        # The odd shift keeps round coordinates off the borders between cells.
        cell = round(point.x / reach + 0.1234567, 6), round(point.y / reach + 0.1234567, 6)
        groups.setdefault(cell, (point, []))[1].append(name)
    return [(point, ", ".join(names if len(names) < 7 else [*names[:5], "…"])) for point, names in groups.values()]
