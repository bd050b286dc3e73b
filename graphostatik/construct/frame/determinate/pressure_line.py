"""The pressure line: the funicular that starts along a reaction, or along the first load at a free end."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from graphostatik.board import Point, Reading
from graphostatik.construct.methods.plane_forces.thrusts import Adder, Sum, Thrust

from .walk import Passed

MOST_HELPED = 2  # sums of parallel forces whose own small funicular is printed


@dataclass(eq=False)
class Side:
    """The resultant of all that has been passed."""

    line: "PressureLine"
    thrust: Thrust
    points: list[Point] = field(default_factory=list)  # which it must be drawn to reach

    @property
    def tail(self) -> Point:
        return self.thrust.tail

    @property
    def tip(self) -> Point:
        return self.thrust.tip

    @property
    def is_nothing(self) -> bool:
        return not (self.line.adder.is_force(self.thrust) or self.thrust.couple)

    def moment(self, about: Point) -> float:
        return self.thrust.moment(about) * self.line.adder.moment_per_mm

    def lever(self, about: Point) -> Reading | None:
        return self.line.adder.lever(self.thrust, about)

    def with_action(self, number: int) -> "Side":
        load = self.line.loads[number]
        return self.line.joined(self, Side(self.line, load, [load.line.point(0.0)]), number)

    def with_part(self, at: Point, force: tuple[float, float]) -> "Side":
        adder = self.line.adder
        tip = adder.polygon.lay_off(self.tip, *force)
        return Side(self.line, adder.add(self.thrust, adder.through(at, self.tip, tip)).thrust)


class PressureLine:
    def __init__(self, adder: Adder, loads: Sequence[Thrust], last: Point) -> None:
        """`loads` has one for each action, and the polygon ends in `last`."""
        self.adder, self.loads, self._last = adder, loads, last
        self.sides: list[Side] = []
        self.corners: dict[int, Point] = {}  # on the line of each action that has one
        self.helped: list[tuple[Thrust, Thrust, Sum]] = []

    def nothing(self, number: int) -> Side:
        station = self.loads[number].tail if number < len(self.loads) else self._last
        return Side(self, self.adder.through(self.adder.centre, station, station))

    def joined(self, first: Passed, second: Passed, action: int | None = None) -> Side:
        assert isinstance(first, Side)
        assert isinstance(second, Side)
        if second.is_nothing:
            return first
        if first.is_nothing and not (second.thrust.couple and second.tail != second.tip):
            if action is not None:
                self.sides.append(second)
            return second
        found = self.adder.add(first.thrust, second.thrust)
        side = Side(self, found.thrust)
        if found.corner:
            for own in (first, second, side):
                own.points.append(found.corner)
            self.corners |= {} if action is None else {action: found.corner}
        elif found.helpers and len(self.helped) < MOST_HELPED and all(map(self.adder.is_near, found.helpers[1:])):
            self.helped.append((first.thrust, second.thrust, found))
            for own, point in zip((first, second, side), found.helpers[1:], strict=True):
                own.points.append(point)
        elif found.helpers:
            side.thrust = side.thrust._replace(is_worked_out=True)
        self.sides.append(side)
        return side
