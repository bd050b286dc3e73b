"""Adding forces two at a time: the sum runs through the point where they meet, parallel to its ray."""

import math
from typing import NamedTuple

from graphostatik.board import Figure, Line, Point, Reading
from graphostatik.board.geometry import Box, line_through, sine

NOISE = 1e-12  # of all the loads: a smaller force is rounding
NIL = 1e-4  # of all the loads: a smaller force has no line that could be found
FAR = 30.0  # times the figure's size: nor has one that lies farther off
FLAT = 0.05  # the sine below which two lines count as parallel
NEAR = 0.55  # of the figure's size: how far beyond the structure lines are printed


class Thrust(NamedTuple):
    """A force from `tail` to `tip` of the polygon, on a line of the plan."""

    tail: Point
    tip: Point
    line: Line
    couple: float = 0.0  # what no line could take up: counter-clockwise, in mm of the polygon times mm of the plan
    is_worked_out: bool = False

    @property
    def size(self) -> float:
        return math.dist(self.tail, self.tip)

    def moment(self, about: Point) -> float:
        (x0, y0), (x1, y1) = self.tail, self.tip
        return (self.line.x - about.x) * (y1 - y0) - (self.line.y - about.y) * (x1 - x0) + self.couple


class Sum(NamedTuple):
    thrust: Thrust
    corner: Point | None = None  # where the two parts meet
    helpers: tuple[Point, ...] = ()  # for parts that do not: a pole, and the three corners of its funicular


class Adder:
    def __init__(self, plan: Figure, polygon: Figure, structure: Box, loads: float) -> None:
        """`loads` is about the length of all of them in the polygon."""
        assert plan.x and polygon.x
        self.plan, self.polygon, self.loads = plan, polygon, loads
        self.size = max(structure.width, structure.height)
        self.near = structure.grown(NEAR * self.size)
        self.centre = Point((structure.left + structure.right) / 2, (structure.bottom + structure.top) / 2)
        self.moment_per_mm = plan.x.per_mm * polygon.x.per_mm

    def is_near(self, point: Point) -> bool:
        return self.near.left <= point.x <= self.near.right and self.near.bottom <= point.y <= self.near.top

    def through(self, point: Point, tail: Point, tip: Point, couple: float = 0.0) -> Thrust:
        line = Line(*point, 1.0, 0.0) if tail == tip else self.plan.parallel(self.polygon.join(tail, tip), point)
        return Thrust(tail, tip, line, couple)

    def is_force(self, thrust: Thrust) -> bool:
        return thrust.size > NOISE * self.loads

    def has_line(self, thrust: Thrust) -> bool:
        return thrust.size > NIL * self.loads and not thrust.couple

    def add(self, first: Thrust, second: Thrust) -> Sum:
        """The second starts in the polygon where the first ends."""
        tail, tip, couple = first.tail, second.tip, first.couple + second.couple
        size, moment = math.dist(tail, tip), first.moment(self.centre) + second.moment(self.centre)
        lines = [own for own in (first, second) if self.is_force(own)]
        if size <= NIL * self.loads or abs(moment) > FAR * self.size * size:
            rest = Thrust(tail, tip, line_through(tail, tip)._replace(x=self.centre.x, y=self.centre.y), moment, True)
            return Sum(rest._replace(is_worked_out=bool(lines) or first.is_worked_out))
        corner, helpers = None, tuple[Point, ...]()
        if len(lines) == 1:
            line = lines[0].line
        elif min(first.size, second.size) <= NIL * self.loads:
            line, couple = self.through(self.centre, tail, tip).line, moment
        elif abs(sine(first.line, second.line)) > FLAT:
            corner = self.plan.meet(first.line, second.line)
            line = self.through(corner, tail, tip).line
        else:
            helpers = self._by_a_pole(first, second)
            line = self.through(helpers[-1], tail, tip).line
        is_worked_out = (
            first.is_worked_out or second.is_worked_out or min(own.size for own in lines) <= NIL * self.loads
        )
        if couple:
            line, corner = shifted(self.plan, line, tail, tip, couple), None
        return Sum(Thrust(tail, tip, line, 0.0, is_worked_out), corner, helpers)

    def _by_a_pole(self, first: Thrust, second: Thrust) -> tuple[Point, ...]:
        plan, polygon, way = self.plan, self.polygon, line_through(first.tail, first.tip)
        stations, off = (first.tail, first.tip, second.tip), 0.7 * max(first.size, second.size)
        middle = way.point(sum(map(way.along, stations)) / 3)
        pole = polygon.point(middle.x - off * way.dy, middle.y + off * way.dx)
        rays = [polygon.join(station, pole) for station in stations]
        start = plan.along(first.line, first.line.along(self.centre))
        between = plan.meet(plan.parallel(rays[1], start), second.line)
        return pole, start, between, plan.meet(plan.parallel(rays[0], start), plan.parallel(rays[2], between))

    def lever(self, thrust: Thrust, about: Point) -> Reading | None:
        """Its counter-clockwise moment, as its distance times its size."""
        if not self.has_line(thrust):
            return None
        foot = self.plan.meet(thrust.line, self.plan.perpendicular(thrust.line, about))
        way, is_hidden = line_through(thrust.tail, thrust.tip), thrust.is_worked_out or not self.is_near(foot)
        per_mm = thrust.size * self.moment_per_mm
        return Reading(self.plan.key, about, foot, (way.dy, -way.dx), per_mm, "moment", is_worked_out=is_hidden)


def shifted(plan: Figure, line: Line, tail: Point, tip: Point, couple: float) -> Line:
    """A couple moves a force's line sideways, by its size over the force's."""
    way, arm = line_through(tail, tip), couple / math.dist(tail, tip)
    return plan.parallel(line, plan.lay_off(plan.along(line, 0.0), arm * way.dy, -arm * way.dx))
