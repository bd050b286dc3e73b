"""Loads in any direction, held on three lines by a funicular that starts where two of them meet."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import mode

from graphostatik.board import Board, Figure, Label, Line, Point, Reading, Role, Shape
from graphostatik.board.elements import DOWN
from graphostatik.board.figure import ORIGIN
from graphostatik.board.geometry import bounds
from graphostatik.construct.methods.numbering import roman
from graphostatik.construct.methods.plane_forces.balance import Balance, Plan, Way, plan_balance
from graphostatik.construct.methods.plane_forces.flat_forces import with_flat_ones_joined
from graphostatik.construct.methods.plane_forces.funicular import Force, PlaneFunicular, reach
from graphostatik.construct.methods.plane_forces.holding import Held, meet_in_a_point
from graphostatik.construct.methods.plane_forces.poles import good_funicular
from graphostatik.construct.methods.plane_forces.thrusts import Adder
from graphostatik.construct.pictures.net import places
from graphostatik.construct.truss.outer_forces import OuterForce, free_side
from graphostatik.model.parts.net import Net, Vector

Holding = tuple[int, Vector]  # a support's node, and the direction of one force there


class SupportFunicular:
    def __init__(
        self,
        board: Board,
        net: Net,
        figures: tuple[Figure, Figure],
        loads: Sequence[OuterForce],
        holdings: Sequence[Holding],
        steps: tuple[str, str, str],
        pole_side: int = 0,
    ) -> None:
        """The `figures` are the plan and the polygon; the `steps` those of the polygon, the sides and the closing.

        With a `pole_side`, the polygon is a Cremona diagram's load line, and the loads keep their order.
        """
        keeps_order = bool(pole_side)
        (plan, polygon), self.board, self.holdings = figures, board, holdings
        assert plan.x and polygon.x
        self.scale, self.at, size = polygon.x, places(plan, net.points), plan.x.mm(net.size)
        self.lines = [Line(*self.at[node], *way) for node, way in holdings]
        how = self._plan(size)
        if not keeps_order:
            loads = sorted(loads, key=lambda own: (round(math.dist(self.at[own.node], how.node) / size, 6), own.node))
        across = Line(0.0, 0.0, *DOWN) if len(loads) < 20 and not keeps_order else None
        singles = list(map(self._load, loads))
        forces, pole, start = good_funicular(
            board,
            singles,
            size,
            across,
            how.node,
            self.lines[how.alone],
            bounds(self.at),
            pole_side,
            with_flat_ones_joined(singles, size, keeps_order),
        )
        plan.has_free_pole = True
        self.polygon_step = board.step(steps[0])
        if pairs := [force.parts for force in forces if force.parts]:
            board.step("taken-together", pairs=Label(", ".join(f"{a.symbol} + {b.symbol}" for a, b in pairs)))
        self.funicular = PlaneFunicular(plan, polygon, forces, pole, start)
        self.rays_step, self.sides_step = board.step("any-pole"), board.step(steps[1])
        self.closing_step = board.step(steps[2])
        self.balance = Balance(self.funicular, self.lines, how, None)

    def _plan(self, size: float) -> Plan:
        """The funicular starts at the pin, if there is one."""
        nodes = [node for node, _ in self.holdings]
        alone = [k for k, node in enumerate(nodes) if nodes.count(node) == 1]
        if len(alone) == 1:
            return Plan(Way.CLOSING_LINE, alone[0], self.at[nodes[alone[0] - 1]])
        return plan_balance(self.lines, None, self.at[0], size)

    def _load(self, load: OuterForce) -> Force:
        (x, y), size = load.force, math.hypot(*load.force)
        return Force(Line(*self.at[load.node], x / size, y / size), self.scale.mm(size), load.symbol)

    def force(self, number: int) -> Reading:
        return self.funicular.polygon.read(*self.balance.forces[number], self.holdings[number][1], self.scale)

    def draw(self) -> None:
        """The rays, the sides and the closing line."""
        board, plan, funicular, balance = self.board, self.funicular.plan, self.funicular, self.balance
        with board.during(self.rays_step):
            funicular.draw_rays(roman)
        with board.during(self.sides_step):
            funicular.draw_lines_of_action()
            line, cut = self.lines[balance.plan.alone], [balance.cut] if balance.cut else []
            plan.draw(Role.ACTION, *reach(plan, line, [line.point(0.0), *cut]))
            funicular.draw_sides([balance.plan.node], cut)
        with board.during(self.closing_step):
            balance.draw_closing_line()


class SlantingLoadLine:
    """The same on the load line of the Cremona diagram, for a truss on a pin and a roller."""

    def __init__(self, board: Board, net: Net, picture: Figure, first: int, holdings: Sequence[Holding]) -> None:
        self.board, self.net, self.picture, self.first, self.holdings = board, net, picture, first, holdings
        self.on_supports: list[OuterForce] = []

    def find(self, polygon: Figure, rim: Sequence[OuterForce]) -> tuple[dict[int, Point], Mapping[int, Vector]]:
        """The funicular runs from the pin to the roller. If the rim runs the other way, it is laid off backward."""
        assert polygon.x
        *loads, after, before = (*rim[self.first :], *rim[: self.first])
        self._pole_side = free_side(loads)
        is_backward = sum(node == after.node for node, _ in self.holdings) == 2
        if is_backward:
            loads = [own._replace(force=(-own.force[0], -own.force[1])) for own in reversed(loads)]
        first_step = len(self.board.steps) + 1
        stations, divide = self._in_a_point(polygon, loads) or self._by_funicular(polygon, loads)
        self.closing_step, stations = self.board.progress.step, stations[:: -1 if is_backward else 1]
        with self.board.during(first_step):  # where a worksheet puts the cross that the load line starts from
            polygon.draw(Role.LOAD, stations[0], shape=Shape.NOTE)
        points = {(self.first - 1 + k) % len(rim): point for k, point in enumerate([*stations, divide])}
        ends, per_mm = {after.node: (stations[-1], divide), before.node: (divide, stations[0])}, polygon.x.per_mm
        return points, {node: ((b.x - a.x) * per_mm, (b.y - a.y) * per_mm) for node, (a, b) in ends.items()}

    def _in_a_point(self, polygon: Figure, loads: Sequence[OuterForce]) -> tuple[list[Point], Point] | None:
        """If the loads' resultant meets the roller's line near the truss."""
        assert polygon.x
        at, nodes, stations = places(self.picture, self.net.points), [node for node, _ in self.holdings], [ORIGIN]
        adder = Adder(self.picture, polygon, bounds(at), polygon.x.mm(sum(math.hypot(*own.force) for own in loads)))
        roller, way = next(holding for holding in self.holdings if nodes.count(holding[0]) == 1)
        pin, line = at[mode(nodes)], Line(*at[roller], *way)
        for own in loads:
            stations.append(polygon.lay_off(stations[-1], *map(polygon.x.mm, own.force)))
        thrusts = [adder.through(at[own.node], *ends) for own, ends in zip(loads, pairwise(stations), strict=True)]
        if not meet_in_a_point(adder, thrusts, pin, line):
            return None
        self.board.step("truss-load-line")
        self.board.step("held-in-a-point")
        holding = Held(adder, thrusts, pin, line)
        self.board.later(holding.draw)
        return stations, holding.corner

    def _by_funicular(self, polygon: Figure, loads: Sequence[OuterForce]) -> tuple[list[Point], Point]:
        steps = "truss-load-line", "sides-from-pin-on-truss", "truss-closing-at-pin"
        found = SupportFunicular(
            self.board, self.net, (self.picture, polygon), loads, self.holdings, steps, self._pole_side
        )
        self.board.later(found.draw)
        return found.funicular.ends, found.balance.forces[found.balance.plan.alone][1]
