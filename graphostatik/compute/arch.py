"""An arch or a cable from the simple beam's moments: the thrust line lies M / H above its chord."""

import math
from collections.abc import Iterator

import numpy as np

from graphostatik.compute.solvers.member import Ends, members
from graphostatik.model.arch import Arch
from graphostatik.model.names.grammar import Question
from graphostatik.model.reading.errors import refusal

from .numbers import Answer, Caution


class ArchNumbers:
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
        return self.beam.value("M", x - self.model.start, 1)

    def _chord(self, x: float) -> float:
        return self.model.through[0][1] + self.slope * (x - self.model.start)

    def _rib(self, x: float) -> float:
        places, heights = zip(*self.model.axis, strict=True)
        return float(np.interp(x, places, heights))

    def answer(self, question: Question) -> Answer:
        what, x, thrust = question.what, question.x, self.thrust
        if what in ("Ry", "N"):
            right = x != self.model.start
            lift = (
                self.member.reaction_end - thrust * self.slope
                if right
                else self.member.reaction_start + thrust * self.slope
            )
            return Answer(
                lift + self.on_ends[right] if what == "Ry" else -math.copysign(math.hypot(thrust, lift), thrust)
            )
        if what == "M":
            return Answer(self._moment(x) - thrust * (self._rib(x) - self._chord(x)))
        return Answer(thrust if what == "H" else self._chord(x) + self._moment(x) / thrust)

    def cautions(self) -> Iterator[Caution]:
        model = self.model
        if model.axis and any(abs(self._rib(x) - y) > 1e-3 * model.girder.length for x, y in model.through):
            yield Caution("off-axis", "the axis misses a point of through, so that point is no hinge of the rib")

    def largest(self, quantity: str) -> float:
        return max(abs(moment) for _, moment in self.beam.peaks("M")) if quantity == "moment" else 0.0

    def magnitude(self, quantity: str) -> float:
        girder = self.model.girder
        force = sum(abs(load.size) for load in girder.forces)
        force += sum((abs(a) + abs(b)) * (end - start) for start, end, a, b in girder.spread)
        length = girder.length + max(abs(c) for point in self.model.through for c in point)
        return {"force": force, "length": length, "moment": (force + abs(self.thrust)) * length}[quantity]
