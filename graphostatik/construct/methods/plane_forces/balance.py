"""Holding a system of forces on one, two or three given lines."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from graphostatik.board import Label, Line, Point, Role, Shape
from graphostatik.board.geometry import crossing, sine
from graphostatik.model.reading.errors import refusal

from .funicular import PlaneFunicular

SAME = 1e-9  # as a sine, or as a share of the figure


class Plan(NamedTuple):
    """How the lines are used: the force on `alone` is found first, and the rest passes through `node`."""

    method: str
    alone: int
    node: Point


def plan_balance(lines: Sequence[Line], resultant: Line | None, centre: Point, size: float) -> Plan:
    """Choose the pairing whose points lie nearest the figure. Lines that could hold nothing are refused."""
    if len(lines) == 1:
        return Plan("one-line", 0, Point(lines[0].x, lines[0].y))
    nodes = {
        pair: crossing(lines[pair[0]], lines[pair[1]])
        for pair in combinations(range(len(lines)), 2)
        if abs(sine(lines[pair[0]], lines[pair[1]])) > SAME
    }
    if len(lines) == 2:
        through = Point(lines[1].x, lines[1].y)
        if not nodes and abs(lines[0].offset(through)) <= SAME * size:
            raise refusal("balance", "the two lines are one and the same, so their shares cannot be told apart")
        return Plan("two-lines", 0, nodes[0, 1]) if nodes else Plan("parallel-lines", 0, through)
    if not nodes:
        raise refusal("balance", "three parallel lines have no single set of forces; give two, or turn one")
    plans = []
    for pair, node in nodes.items():
        alone = 3 - sum(pair)
        if abs(lines[alone].offset(node)) <= SAME * size:
            raise refusal("balance", "the three lines meet in one point, so they can hold no moment about it")
        far = math.dist(node, centre) / size
        plans.append((round(far + 1.5, 6), Plan("closing-line", alone, node)))
        if resultant and abs(sine(resultant, lines[alone])) > 0.05:
            far = max(far, math.dist(crossing(resultant, lines[alone]), centre) / size)
            plans.append((round(far, 6), Plan("culmann", alone, node)))
    return min(plans)[1]


def hold(
    funicular: PlaneFunicular, lines: Sequence[Line], plan: Plan, resultant: Line | None
) -> tuple[dict[int, tuple[Point, Point]], list[Point]]:
    """Close the force polygon along the lines. Gives each line's force, and the points used on `alone`."""
    fig, polygon = funicular.plan, funicular.polygon
    start, end = funicular.stations[0], funicular.stations[-1]
    others = [k for k in range(len(lines)) if k != plan.alone]
    if plan.method == "one-line":
        return {0: (end, start)}, []
    along, used = polygon.parallel(lines[plan.alone], end), []
    if plan.method == "two-lines":
        corner = polygon.meet(along, polygon.parallel(lines[1], start))
    else:
        by_culmann = plan.method == "culmann"
        used.append(fig.meet(resultant if resultant and by_culmann else funicular.sides[-1], lines[plan.alone]))
        source = start if by_culmann else funicular.pole
        corner = polygon.meet(along, polygon.parallel(fig.join(used[0], plan.node), source))
        label = Label("c" if by_culmann else "s", rank=2)
        fig.draw(Role.CLOSING, used[0], plan.node, label=label, partner="closing")
        polygon.draw(Role.CLOSING_RAY, source, corner, label=label, partner="closing")
        for point, name in ((used[0], "S"), (plan.node, "N")):
            fig.draw(Role.CLOSING, point, shape=Shape.RING, label=Label(name, rank=2))
    if len(others) == 1:
        return {plan.alone: (end, corner), others[0]: (corner, start)}, used
    second = polygon.meet(polygon.parallel(lines[others[0]], corner), polygon.parallel(lines[others[1]], start))
    return {plan.alone: (end, corner), others[0]: (corner, second), others[1]: (second, start)}, used
