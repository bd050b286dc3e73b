"""A frame's moments, shears and axial forces all along its members, and their peaks."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from graphostatik.board import close_in
from graphostatik.construct.methods.funicular import Arc, value_at
from graphostatik.model.names.frame import MemberPeak
from graphostatik.model.names.grammar import LEFT, RIGHT

from .pieces import CutMember, Forces, across, along
from .solution import Solution

EQUAL_PEAKS = 1e-10  # of the loads times the frame's size


class InternalForces:
    """Over a piece each is a cubic at most, so its values and slopes at the ends give all of it."""

    def __init__(self, members: Sequence[CutMember], solution: Solution, moment: float) -> None:
        """`moment` is the loads times the frame's size."""
        self.members, self.solution, self.noise = members, solution, EQUAL_PEAKS * moment
        self.arcs = cache(self._arcs)

    def _arcs(self, number: int) -> dict[str, list[Arc]]:
        (bar, pieces, _), found = self.members[number], {effect: list[Arc]() for effect in Forces._fields}
        for (start, end, *loads), ends in zip(pieces, self.solution.ends(number), strict=True):
            slopes = [
                Forces(own.V, across(bar, load), -along(bar, load)) for own, load in zip(ends, loads, strict=True)
            ]
            for k, effect in enumerate(Forces._fields):
                found[effect].append(
                    Arc(start, end, *(own[k] for own in ends), *(own[k] * (end - start) for own in slopes))
                )
        return found

    def at(self, effect: str, bar: int, x: float, side: int) -> float:
        return value_at(self.arcs(bar)[effect], x, side)

    def outline(self, effect: str, bar: int) -> list[tuple[float, float]]:
        """Shares of the member's length, each with its value. Those at which it changes sign are among them."""
        found, length = [], self.members[bar].bar.length
        for arc in self.arcs(bar)[effect]:
            places = arc.samples(24)
            zeros = [close_in(arc.at, a, b) for a, b in pairwise(places) if arc.at(a) * arc.at(b) < 0]
            found += sorted([(x / length, arc.at(x)) for x in places] + [(x / length, 0.0) for x in zeros])
        return found

    def peak(self, peak: MemberPeak) -> tuple[float, int]:
        """Its distance from the member's start, and the side of it. It lies at a cut, or where the shear vanishes."""
        places: list[tuple[float, int]] = []
        for shear in self.arcs(peak.bar)["V"]:
            turns = [(close_in(shear.at, shear.start, shear.end), RIGHT)] if shear.first * shear.last < 0 else []
            places += (shear.start, RIGHT), *(own for own in turns if own[0] < shear.end), (shear.end, LEFT)
        way = -1 if peak.end else 1
        moments = [way * peak.sign * self.at("M", peak.bar, *place) for place in places]
        enough = max(moments) - self.noise
        equal, cuts = (
            [place for place, own in zip(places, moments, strict=True) if own >= enough],
            self.members[peak.bar].cuts,
        )
        return ([place for place in equal if place[0] in cuts] or equal)[-peak.end]
