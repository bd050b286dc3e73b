"""Loads held by a force on a given line and another through a given point.

Three forces in equilibrium meet in one point. Where that point would leave the sheet, a funicular serves instead.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

from graphostatik.board import Label, Line, Point, Role, Shape
from graphostatik.board.claims import ParallelTo
from graphostatik.board.geometry import bounds, crossing, line_through, sine
from graphostatik.construct.methods.numbering import roman

from .funicular import hang, reach
from .thrusts import Adder, Thrust, shifted

HEALTHY = 0.2  # the sine of an angle at which two lines still cut well
MOST_ADDED, MOST_TRIED = 3, 12  # loads that are added two at a time; for which each pole is tried out
POLES = 16


def meet_in_a_point(adder: Adder, loads: Sequence[Thrust], node: Point, line: Line) -> bool:
    """Whether their resultant, and its crossing with the line, can be had on the sheet."""
    forces = [load for load in loads if adder.is_force(load)]
    if not 0 < len(forces) <= MOST_ADDED or any(load.couple for load in loads):
        return False
    action = forces[0].line
    for force in forces[1:]:
        if abs(sine(action, force.line)) < HEALTHY or not adder.is_near(corner := crossing(action, force.line)):
            return False
        if math.dist(forces[0].tail, force.tip) < 0.05 * force.size:
            return False
        action = line_through(forces[0].tail, force.tip)._replace(x=corner.x, y=corner.y)
    if abs(sine(action, line)) < HEALTHY or not adder.is_near(meeting := crossing(action, line)):
        return False
    return abs(sine(line, line_through(meeting, node))) > HEALTHY / 2


class Held:
    """The loads follow each other in the polygon. From their end, the force on the line runs to `corner`.

    From there the force through the node runs back to their start.
    """

    def __init__(self, adder: Adder, loads: Sequence[Thrust], node: Point, line: Line, depth: float = 1.0) -> None:
        self.adder, self.node, self.line = adder, node, line
        plan, polygon = adder.plan, adder.polygon
        self.start, self.end = loads[0].tail, loads[-1].tip
        self.forces = [load for load in loads if adder.is_force(load)]
        self.pole: Point | None = None
        if meet_in_a_point(adder, loads, node, line):
            self.sums = [self.forces[0]]
            for force in self.forces[1:]:
                self.sums.append(adder.add(self.sums[-1], force).thrust)
            self.cut, source = plan.meet(self.sums[-1].line, line), self.start
        else:
            self.stations = [self.start, *(force.tip for force in self.forces)]
            self.pole = source = polygon.point(*self._good_pole(depth))
            rays = [polygon.join(station, source) for station in self.stations]
            self.sides, self.corners = hang(plan, rays, [force.line for force in self.forces], node)
            self.last = self.sides[-1]
            if couple := sum(load.couple for load in loads):
                self.last = shifted(plan, self.last, source, self.end, couple)
            self.cut = plan.meet(self.last, line)
        closing = polygon.parallel(plan.join(self.cut, node), source)
        self.corner = polygon.meet(polygon.parallel(line, self.end), closing)

    def _good_pole(self, depth: float) -> Point:
        box, costs = bounds(self.stations), {}
        radius = 0.7 * (max(box.width, box.height) or self.adder.loads) / depth
        for number in range(POLES):
            turn = math.tau * (number + 0.13) / POLES
            x, y = (box.left + box.right) / 2, (box.bottom + box.top) / 2
            pole = Point(x + radius * math.cos(turn), y + radius * math.sin(turn))
            costs[pole] = round(self._cost([line_through(station, pole) for station in self.stations]), 6)
        return min(costs, key=costs.__getitem__)

    def _cost(self, rays: Sequence[Line]) -> float:
        """It grows as lines cut flatly, and as the corners stray."""
        lines = [*(force.line for force in self.forces), self.line]
        sines = [abs(sine(line, ray)) for k, line in enumerate(lines) for ray in rays[k : k + 2]]
        cost, corner, farthest = 0.5 / (min(sines) + 1e-9), self.node, 0.0
        for line, ray in zip(lines, rays, strict=True) if len(lines) <= MOST_TRIED and min(sines) else ():
            corner = crossing(ray._replace(x=corner.x, y=corner.y), line)
            farthest = max(farthest, math.dist(corner, self.adder.centre))
        return cost + 3 * max(farthest / self.adder.size, 0.6)

    def draw(self, index: str = "") -> None:
        """`index` tells its points from those of others on the same figures."""
        plan, node = self.adder.plan, self.node
        plan.draw(Role.HELPER, *reach(plan, self.line, [self.line.point(0.0), self.cut]))
        plan.draw(Role.HELPER, self.cut, shape=Shape.RING, label=Label(f"S{index}", rank=2))
        if self.pole:
            self._draw_funicular(self.pole, index)
            return
        plan.draw(Role.HELPER, self.cut, node)
        for number, (total, force) in enumerate(zip(self.sums, self.forces, strict=True)):
            following = self.sums[number + 1].line.point(0.0) if number + 1 < len(self.sums) else self.cut
            label = Label(f"R{index}", rank=3) if number and following is self.cut else None
            plan.draw(Role.ACTION, *reach(plan, total.line, [total.line.point(0.0), following]), label=label)
            if number:
                plan.draw(Role.ACTION, *reach(plan, force.line, [force.line.point(0.0), total.line.point(0.0)]))
                self.adder.polygon.draw(Role.ACTION, total.tail, total.tip, label=label)

    def _draw_funicular(self, pole: Point, index: str) -> None:
        plan, polygon, corners = self.adder.plan, self.adder.polygon, [self.node, *self.corners]
        polygon.draw(Role.RAY, pole, shape=Shape.RING, label=Label(f"O′{index}", rank=2), partner="pole")
        is_shifted = self.last is not self.sides[-1]
        last = (plan.along(self.last, self.last.along(corners[-1])) if is_shifted else corners[-1], self.cut)
        for number, (station, ends) in enumerate(zip(self.stations, [*pairwise(corners), last], strict=True), 1):
            label, partner = Label(roman(number), rank=4), f"ray{index}-{number}"
            ray = polygon.draw(Role.RAY, station, pole, label=label, partner=partner)
            plan.draw(Role.SIDE, *ends, label=label, partner=partner, claims=[ParallelTo(ray)])
        if is_shifted:
            plan.draw(Role.GUIDE, corners[-1], last[0])
        for force, corner in zip(self.forces, self.corners, strict=True):
            plan.draw(Role.GUIDE, *reach(plan, force.line, [force.line.point(0.0), corner]))
        label = Label(f"s{index}", rank=3)
        closing = plan.draw(Role.CLOSING_RAY, self.cut, self.node, label=label, partner=f"closing{index}")
        polygon.draw(
            Role.CLOSING_RAY, pole, self.corner, label=label, partner=closing.partner, claims=[ParallelTo(closing)]
        )


def backward(loads: Sequence[Thrust]) -> list[Thrust]:
    """Their opposites, on the same points of the polygon. Holding those puts the force on the line at the start."""
    return [load._replace(tail=load.tip, tip=load.tail, couple=-load.couple) for load in reversed(loads)]
