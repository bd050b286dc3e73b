"""Areas and centroids of a drawn moment area, divided by the stiffness where that varies."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from graphostatik.board import close_in
from graphostatik.construct.methods.funicular import Arc
from graphostatik.model.parts.girder import Stretch

from .haunches import slenderness

# Three ordinates give area and centroid of a cubic exactly.
THREE_POINTS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))


@cache
def _many_points() -> list[tuple[float, float]]:
    """Ordinates that crowd toward both ends (the tanh-sinh rule), for haunches of any exponent."""
    step = 1 / 24
    turns = [(math.pi / 2 * math.sinh(k * step), math.pi / 2 * math.cosh(k * step)) for k in range(-76, 77)]
    return [(1 / (1 + math.exp(-2 * u)), step * rate / (2 * math.cosh(u) ** 2)) for u, rate in turns]


class Sections:
    """The beam's stiffness along its length."""

    def __init__(self, stretches: Sequence[Stretch]) -> None:
        self.stretches = stretches
        self._starts = [stretch.start for stretch in stretches]

    def at(self, x: float) -> Stretch:
        return self.stretches[max(bisect_right(self._starts, x) - 1, 0)]

    def between(self, start: float, end: float) -> Sequence[Stretch]:
        return self.stretches[max(bisect_right(self._starts, start) - 1, 0) : bisect_left(self._starts, end)]

    def ordinates(self, start: float, end: float) -> Iterator[tuple[float, float]]:
        """Places x, each with the dx/EI that it stands for."""
        for stretch in self.between(start, end):
            a = max(start, stretch.start)
            width = min(end, stretch.end) - a
            if stretch.haunch:
                for t, share in _many_points():
                    yield a + t * width, share * width * slenderness(stretch, a + t * width) / stretch.EI
            else:
                for t, share in THREE_POINTS:
                    yield a + t * width, share * width / stretch.EI


class MomentArea:
    """Moments along the beam, as arcs taken off the drawing."""

    def __init__(self, arcs: Sequence[Arc], sections: Sections) -> None:
        self.arcs, self.sections = arcs, sections
        self._starts = [arc.start for arc in arcs]

    def between(self, start: float, end: float) -> Sequence[Arc]:
        return self.arcs[max(bisect_right(self._starts, start) - 1, 0) : bisect_left(self._starts, end)]

    def weigh(self, start: float, end: float) -> tuple[float, float]:
        """The area of M/EI between two verticals, and its moment about the first."""
        area = moment = 0.0
        for arc in self.between(start, end):
            for x, dx in self.sections.ordinates(max(start, arc.start), min(end, arc.end)):
                part = arc.at(x) * dx
                area += part
                moment += part * (x - start)
        return area, moment

    def lobes(self, start: float, end: float, noise: float) -> list[tuple[float, float, int]]:
        """The stretches on which the moment keeps its sign; the sign is 0 where it stays within the noise."""
        found: list[tuple[float, float, int]] = []
        for arc in self.between(start, end):
            for a, b in pairwise(_sign_changes(arc, max(start, arc.start), min(end, arc.end), noise)):
                middle = arc.at((a + b) / 2)
                sign = (middle > noise) - (middle < -noise)
                if found and found[-1][2] == sign:
                    a = found.pop()[0]
                found.append((a, b, sign))
        return found


def _sign_changes(arc: Arc, start: float, end: float, noise: float) -> list[float]:
    """An arc bends one way only, so it meets the axis at most once on each side of its crown."""
    cuts = [start, end]
    if arc.first_rise * arc.last_rise < 0:
        chord = arc.last - arc.first

        def rise(t: float) -> float:
            return 6 * t * (1 - t) * chord + (1 - t) * (1 - 3 * t) * arc.first_rise + t * (3 * t - 2) * arc.last_rise

        crown = arc.start + close_in(rise, 0.0, 1.0) * (arc.end - arc.start)
        cuts[1:1] = [crown] * (start < crown < end)
    zeros = (
        close_in(arc.at, a, b)
        for a, b in pairwise(cuts)
        if arc.at(a) * arc.at(b) < 0 and min(abs(arc.at(a)), abs(arc.at(b))) > noise
    )
    return sorted({start, *zeros, end})
