"""A beam's values, by the three-moment equation and again by the stiffness method."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property

from graphostatik.compute.solvers.member import Ends, Member, members
from graphostatik.compute.solvers.moving import Moving
from graphostatik.compute.solvers.unit_loads import UnitLoads
from graphostatik.model.beam import Beam
from graphostatik.model.names.asking import is_of_a_line
from graphostatik.model.names.grammar import LEFT, RIGHT, Question
from graphostatik.model.parts.girder import Girder

from .numbers import Answer, Caution, line_magnitudes
from .solvers import stiffness, three_moment

EQUAL_PEAKS = 1e-10


class Solution:
    def __init__(self, girder: Girder, members: Sequence[Member], forces: Sequence[float], ends: list[Ends]) -> None:
        self.girder, self.ends = girder, ends
        self.node_forces = dict(zip(girder.nodes, forces, strict=True))
        self.bendings = [member.bending(found) for member, found in zip(members, ends, strict=True)]
        self._landmarks = set(girder.landmarks)
        self._peaks: dict[tuple[str, int], list[tuple[float, float]]] = {}

    def effect(self, what: str, x: float, side: int) -> float:
        if what == "R":
            return self.effect("V", x, RIGHT) - self.effect("V", x, LEFT) + self.node_forces[x]
        index = (bisect_left if side == LEFT else bisect_right)(self.girder.nodes, x) - 1
        return self.bendings[index].value(what, x, side) if 0 <= index < len(self.bendings) else 0.0

    def extreme(self, question: Question) -> tuple[float, float]:
        """Its place and value. Of equal peaks, the leftmost under a load or support counts, else the leftmost."""
        assert question.of
        girder, what, sign = self.girder, question.of.what, 1 if question.what == "max" else -1
        first, last = 0, len(self.bendings)
        if question.number:
            first, last = (
                bisect_left(girder.nodes, b.x) for b in girder.bearings[question.number - 1 : question.number + 1]
            )
        for k in range(first, last):
            if (what, k) not in self._peaks:
                self._peaks[what, k] = list(self.bendings[k].peaks(what))
        peaks = [peak for k in range(first, last) for peak in self._peaks[what, k]]
        enough = max(sign * value for _, value in peaks) - EQUAL_PEAKS * max(abs(value) for _, value in peaks)
        equal = [peak for peak in peaks if sign * peak[1] >= enough]
        return next((peak for peak in equal if peak[0] in self._landmarks), equal[0])

    def value(self, question: Question) -> float:
        if question.what == "at":
            assert question.of
            return self.extreme(question.of)[0]
        if question.what in ("max", "min"):
            return self.extreme(question)[1]
        return self.effect(question.what, question.x, question.side)


class BeamNumbers:
    def __init__(self, beam: Beam) -> None:
        self.girder = girder = beam.girder
        self.train = beam.train
        self.members, forces = members(girder)
        self.first, self.second = (
            Solution(girder, self.members, forces, solver(girder, self.members, forces))
            for solver in (three_moment.solve, stiffness.solve)
        )

    @cached_property
    def _fixed_points(self) -> dict[str, list[float]]:
        return {name: three_moment.fixed_points(self.girder, self.members, name == "J") for name in "JK"}

    @cached_property
    def _moving(self) -> Moving:
        def permanent(effect: Question) -> list[float]:
            return [
                self.first.effect(effect.what, effect.x, side)
                for side in ([effect.side] if effect.side else [LEFT, RIGHT])
            ]

        loads = UnitLoads(self.girder)
        return Moving(self.train, loads.influence, permanent, loads.ordinate, list(self.girder.bearing_at))

    def answer(self, question: Question) -> Answer:
        if question.what in ("V-", "V+"):
            assert question.of and question.of.of
            shear = Question("V", "force", question.of.of.x, LEFT if question.what == "V-" else RIGHT)
            return Answer(self._moving.going_with(question.of, shear))
        if is_of_a_line(question):
            return Answer(self._moving.value(question))
        what, span = question.what, question.number - 1
        if what in "JK":
            return Answer(self._fixed_points[what][span])
        if what in "UW":
            member = self.members[span]
            weight = -(member.beta + (member.alpha if what == "U" else member.gamma)) * self.girder.stretches[0].EI
            return Answer(*(weight * solution.ends[span][what == "W"] for solution in (self.first, self.second)))
        return Answer(self.first.value(question), self.second.value(question))

    @cached_property
    def _magnitudes(self) -> dict[str, float]:
        girder = self.girder
        length = max(member.length for member in self.members)
        give = max(member.alpha + member.gamma for member in self.members)
        settlement = max(abs(bearing.settlement) for bearing in girder.bearings)
        moment = max(
            [abs(load.size) * length for load in girder.forces]
            + [abs(load.size) for load in girder.couples]
            + [max(abs(load.q_start), abs(load.q_end)) * length**2 for load in girder.spread]
            + [settlement / (member.length * member.beta) for member in self.members]
        )
        if self.train:
            moment += (self.train.q * length + sum(self.train.axles)) * length
        return {
            **line_magnitudes(girder.length, length**2 * give),
            "length": girder.length,
            "moment": moment,
            "force": moment / length,
            "area": moment * length,
            "rotation": moment * give,
            "deflection": moment * give * length,
        }

    @cached_property
    def _largest(self) -> dict[str, float]:
        bendings = self.first.bendings
        return {
            "ratio": 1.0,
            "arm": self.girder.longest_field / 8,
            "rotation": max(abs(slope) for bending in bendings for slope in (bending.slope_start, bending.slope_end)),
            "deflection": max(abs(bending.w_start) for bending in bendings),
        }

    def cautions(self) -> Iterator[Caution]:
        if self.girder.has_stiffness:
            sags = (abs(b.value("w", x, LEFT)) for b in self.first.bendings for x in ((b.start + b.end) / 2, b.end))
            if max(*sags, abs(self.first.bendings[0].w_start)) > self.girder.longest_field / 20:
                yield Caution(
                    "large-deflection", "the deflection exceeds a twentieth of the span; check EI and its units"
                )

    def largest(self, quantity: str) -> float:
        return self._largest.get(quantity, 0.0)

    def magnitude(self, quantity: str) -> float:
        return self._magnitudes[quantity]
