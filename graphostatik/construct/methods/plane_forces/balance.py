"""Holding a system of forces on one, two or three given lines."""

import math
from collections.abc import Sequence
from enum import StrEnum
from itertools import combinations
from typing import NamedTuple

from graphostatik.board import Label, Line, Point, Role, Shape
from graphostatik.board.claims import ParallelTo
from graphostatik.board.geometry import crossing, sine
from graphostatik.model.reading.errors import refusal

from .funicular import PlaneFunicular

SAME = 1e-9  # as a sine, or as a share of the figure


class Way(StrEnum):
    """Each is also the key of its step."""

    ONE_LINE = "one-line"
    TWO_LINES = "two-lines"
    PARALLEL_LINES = "parallel-lines"
    CLOSING_LINE = "closing-line"
    CULMANN = "culmann"


class Plan(NamedTuple):
    """How the lines are used: the force on `alone` is found first, and the rest passes through `node`."""

    method: Way
    alone: int
    node: Point


def plan_balance(lines: Sequence[Line], resultant: Line | None, centre: Point, size: float) -> Plan:
    """Choose the pairing whose points lie nearest the figure. Lines that could hold nothing are refused."""
    if len(lines) == 1:
        return Plan(Way.ONE_LINE, 0, Point(lines[0].x, lines[0].y))
    nodes = {
        pair: crossing(lines[pair[0]], lines[pair[1]])
        for pair in combinations(range(len(lines)), 2)
        if abs(sine(lines[pair[0]], lines[pair[1]])) > SAME
    }
    if len(lines) == 2:
        through = Point(lines[1].x, lines[1].y)
        if not nodes and abs(lines[0].offset(through)) <= SAME * size:
            raise refusal("balance", "the two lines are one and the same, so their shares cannot be told apart")
        return Plan(Way.TWO_LINES, 0, nodes[0, 1]) if nodes else Plan(Way.PARALLEL_LINES, 0, through)
    if not nodes:
        raise refusal("balance", "three parallel lines have no single set of forces; give two, or turn one")
    plans = []
    for pair, node in nodes.items():
        alone = 3 - sum(pair)
        if abs(lines[alone].offset(node)) <= SAME * size:
            raise refusal("balance", "the three lines meet in one point, so they can hold no moment about it")
        far = math.dist(node, centre) / size
        plans.append((round(far + 1.5, 6), Plan(Way.CLOSING_LINE, alone, node)))
        if resultant and abs(sine(resultant, lines[alone])) > 0.05:
            far = max(far, math.dist(crossing(resultant, lines[alone]), centre) / size)
            is_pin = all(math.dist(lines[k][:2], node) <= SAME * size for k in pair)
            plans.append((round(far - is_pin, 6), Plan(Way.CULMANN, alone, node)))
    return min(plans)[1]


class Balance:
    """Closes the force polygon along the lines. `forces` has each line's force, from point to point."""

    def __init__(self, funicular: PlaneFunicular, lines: Sequence[Line], plan: Plan, resultant: Line | None) -> None:
        self.funicular, self.lines, self.plan = funicular, lines, plan
        self.cut: Point | None = None  # where the closing line, or Culmann's, leaves the line that is `alone`
        polygon, start, end = funicular.polygon, funicular.stations[0], funicular.stations[-1]
        if plan.method is Way.ONE_LINE:
            self.forces = {0: (end, start)}
            return
        corner = polygon.meet(polygon.parallel(lines[plan.alone], end), self._closing_ray(resultant))
        self.forces = {plan.alone: (end, corner)}
        first, *more = (k for k in range(len(lines)) if k != plan.alone)
        for second in more:
            between = polygon.meet(polygon.parallel(lines[first], corner), polygon.parallel(lines[second], start))
            self.forces |= {first: (corner, between), second: (between, start)}
        self.forces.setdefault(first, (corner, start))

    def _closing_ray(self, resultant: Line | None) -> Line:
        funicular, fig, plan = self.funicular, self.funicular.plan, self.plan
        if plan.method is Way.TWO_LINES:
            return funicular.polygon.parallel(self.lines[1], funicular.stations[0])
        by_culmann = plan.method is Way.CULMANN
        self.cut = fig.meet(resultant if resultant and by_culmann else funicular.sides[-1], self.lines[plan.alone])
        self._source = funicular.stations[0] if by_culmann else funicular.pole
        return funicular.polygon.parallel(fig.join(self.cut, plan.node), self._source)

    def draw_closing_line(self) -> None:
        if not self.cut:
            return
        fig, polygon, node = self.funicular.plan, self.funicular.polygon, self.plan.node
        label, (_, corner) = (
            Label("c" if self.plan.method is Way.CULMANN else "s", rank=2),
            self.forces[self.plan.alone],
        )
        line = fig.draw(Role.CLOSING, self.cut, node, label=label, partner="closing")
        polygon.draw(Role.CLOSING_RAY, self._source, corner, label=label, partner="closing", claims=[ParallelTo(line)])
        for point, name in ((self.cut, "S"), (node, "N")):
            fig.draw(Role.CLOSING, point, shape=Shape.RING, label=Label(name, rank=2))
