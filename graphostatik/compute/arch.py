"""An arch or a cable from the simple beam's moments: the thrust line lies M / H above its chord."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from graphostatik.compute.solvers.member import Ends, members
from graphostatik.compute.solvers.solved_girder import stated_of
from graphostatik.model.arch import Arch
from graphostatik.model.names.arch import (
    Lift,
    LineHeight,
    RibAxis,
    RibGap,
    RibMoment,
    RibMomentDiagram,
    SpringingForce,
    Thrust,
    ThrustDiagram,
)
from graphostatik.model.names.questions import Diagram, Question
from graphostatik.model.reading.errors import refusal

from .numbers import Answer, Caution, Numbers, Profile, pointwise


class ArchNumbers(Numbers):
    @staticmethod
    def admit(model: Arch) -> None:
        numbers = ArchNumbers(model)
        if abs(numbers.thrust) < 1e-7 * numbers.magnitude("force"):
            raise refusal("H" if model.H else "loads", "the thrust is next to nothing, so there is no thrust line")

    def __init__(self, model: Arch) -> None:
        self.model, (x0, y0), (x1, y1) = model, model.through[0], model.through[-1]
        (self.member,), self.on_ends = members(model.girder)
        self.beam, self.slope = self.member.bending(Ends(0.0, 0.0, 0.0, 0.0)), (y1 - y0) / (x1 - x0)
        x, y = model.through[1]
        self.thrust = model.H or self._moment(x) / (y - self._chord(x))

    def _moment(self, x: float) -> float:
        return self.beam.moment(x - self.model.start)

    def _chord(self, x: float) -> float:
        return self.model.through[0][1] + self.slope * (x - self.model.start)

    def _rib(self, x: float) -> float:
        places, heights = zip(*self.model.axis, strict=True)
        return float(np.interp(x, places, heights))

    def _height(self, x: float) -> float:
        return self._chord(x) + self._moment(x) / self.thrust

    def _rib_moment(self, x: float) -> float:
        return self._moment(x) - self.thrust * (self._rib(x) - self._chord(x))

    def _lift(self, x: float) -> float:
        """The upward force on the rib's end."""
        if x == self.model.start:
            return self.member.reaction_start + self.thrust * self.slope
        return self.member.reaction_end - self.thrust * self.slope

    def answer(self, question: Question) -> Answer:
        match question:
            case Thrust():
                return Answer(self.thrust)
            case Lift(x):
                return Answer(self._lift(x) + self.on_ends[0 if x == self.model.start else 1])
            case SpringingForce(x):
                return Answer(-math.copysign(math.hypot(self.thrust, self._lift(x)), self.thrust))
            case RibMoment(x):
                return Answer(self._rib_moment(x))
            case LineHeight(x):
                return Answer(self._height(x))
        raise LookupError(question)

    def profile(self, diagram: Diagram) -> Profile:
        curves: dict[Diagram, tuple[Callable[[float], float], int]] = {
            ThrustDiagram(): (self._height, 1),
            RibAxis(): (self._rib, 1),
            RibGap(): (lambda x: self._rib_moment(x) / abs(self.thrust), 1 if self.thrust > 0 else -1),
            RibMomentDiagram(): (self._rib_moment, -1),
        }
        (curve, side), start = curves[diagram], self.model.start
        return Profile(pointwise(curve), (start, self.model.through[-1][0]), side, (-start, 0.0))

    def stated(self) -> list[float]:
        return stated_of(self.model.girder)

    def cautions(self) -> Iterator[Caution]:
        model = self.model
        if model.axis and any(abs(self._rib(x) - y) > 1e-3 * model.girder.length for x, y in model.through):
            yield Caution("off-axis", "the axis misses a point of through, so that point is no hinge of the rib")

    def largest(self, quantity: str) -> float:
        return max(abs(moment) for _, moment in self.beam.peaks(of_moment=True)) if quantity == "moment" else 0.0

    def magnitude(self, quantity: str) -> float:
        girder = self.model.girder
        force = sum(abs(load.size) for load in girder.forces)
        force += sum((abs(a) + abs(b)) * (end - start) for start, end, a, b in girder.spread)
        length = girder.length + max(abs(c) for point in self.model.through for c in point)
        return {"force": force, "length": length, "moment": (force + abs(self.thrust)) * length}.get(quantity, 0.0)
