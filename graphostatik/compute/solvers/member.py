"""The beam between two nodes, as polynomials: its moments, and the integrals of M/EI."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphostatik.model.parts.girder import Girder, Stretch

from .haunch import taper_of
from .linear import Array

Cubic = tuple[float, float, float, float]


class Piece(NamedTuple):
    """A stretch without a break in load or section. The moment is a cubic in the distance from its start."""

    start: float
    end: float
    stretch: Stretch
    moment: Cubic


class Ends(NamedTuple):
    """What a solver finds for a member. A couple that stands on a node counts as inside the member."""

    moment_start: float
    moment_end: float
    w_start: float
    w_end: float


@cache
def _gauss() -> tuple[Array, Array]:
    nodes, weights = np.polynomial.legendre.leggauss(16)
    return (nodes + 1) / 2, weights / 2


def power_integrals(stretch: Stretch, start: float, end: float) -> list[float]:
    """∫ (x − start)ᵏ / EI dx for k = 0 to 4."""
    taper = taper_of(stretch)
    if taper is None or end == start:
        return [(end - start) ** k / (k * stretch.EI) for k in range(1, 6)]
    run = taper.thick - taper.slender
    low, high = sorted(abs((x - taper.slender) / run) for x in (start, end))
    # Panels shrink toward the slender end, where a fractional power is not smooth.
    grid = np.concatenate([0.4 ** np.arange(40, 0, -1) / 8, np.linspace(1 / 8, 1, 15)])
    edges = np.concatenate([[low], grid[(grid > low) & (grid < high)], [high]])
    nodes, weights = _gauss()
    phi = (edges[:-1, None] + np.diff(edges)[:, None] * nodes).ravel()
    dx = (np.diff(edges)[:, None] * weights).ravel() * (end - start) / ((high - low) or 1.0)
    stiffness = stretch.EI * taper.stiffening(phi)
    u = taper.slender - start + phi * run
    return [float(np.sum(u**k * dx / stiffness)) for k in range(5)]


def _value(cubic: Cubic, u: float) -> float:
    return cubic[0] + u * (cubic[1] + u * (cubic[2] + u * cubic[3]))


def _derivative(cubic: Cubic, u: float) -> float:
    return cubic[1] + u * (2 * cubic[2] + 3 * u * cubic[3])


def _roots(function: Callable[[float], float], cuts: list[float]) -> list[float]:
    """The zeros of a function that is monotonic between the cuts, by bisection."""
    roots = []
    for low, high in pairwise(cuts):
        sign = math.copysign(1, function(low))
        if sign * function(high) < 0:
            for _ in range(54):
                middle = (low + high) / 2
                low, high = (middle, high) if sign * function(middle) > 0 else (low, middle)
            roots.append(low)
    return roots


class Bending:
    """A moment diagram on a member, with the deflection that it causes between given end deflections."""

    def __init__(self, pieces: list[Piece], w_start: float = 0.0, w_end: float = 0.0) -> None:
        self.pieces = pieces
        self.start, self.end = pieces[0].start, pieces[-1].end
        self._starts = [piece.start for piece in pieces]
        self._states = [(0.0, 0.0)]
        for index, piece in enumerate(pieces):
            self._states.append(self._from_tangent(index, piece.end))
        self.w_start = w_start
        self.slope_start = (w_end - w_start - self._states[-1][0]) / (self.end - self.start)
        self.slope_end = self.slope_start + self._states[-1][1]

    def _from_tangent(self, index: int, x: float) -> tuple[float, float]:
        """Deflection and slope, measured from the tangent at the member's start."""
        piece, (w, slope) = self.pieces[index], self._states[index]
        u, powers = x - piece.start, power_integrals(piece.stretch, piece.start, x)
        area = sum(c * power for c, power in zip(piece.moment, powers, strict=False))
        moment = sum(c * power for c, power in zip(piece.moment, powers[1:], strict=True))
        return w + slope * u - (area * u - moment), slope - area

    def _index(self, x: float, side: int) -> int:
        return max((bisect_left if side < 0 else bisect_right)(self._starts, x) - 1, 0)

    def moment(self, x: float, side: int = 1) -> float:
        piece = self.pieces[self._index(x, side)]
        return _value(piece.moment, x - piece.start)

    def shear(self, x: float, side: int = 1) -> float:
        piece = self.pieces[self._index(x, side)]
        return _derivative(piece.moment, x - piece.start)

    def deflection(self, x: float, side: int = 1) -> float:
        return self.w_start + self.slope_start * (x - self.start) + self._from_tangent(self._index(x, side), x)[0]

    def rotation(self, x: float, side: int = 1) -> float:
        return -(self.slope_start + self._from_tangent(self._index(x, side), x)[1])

    def peaks(self, of_moment: bool) -> Iterator[tuple[float, float]]:
        """Every (x, value) at which the moment, or else the deflection, could be greatest or least."""
        value = self.moment if of_moment else self.deflection
        for index, piece in enumerate(self.pieces):
            for x in self._turning_points(index, of_moment):
                yield x, value(x, -1 if x == piece.end else 1)

    def _turning_points(self, index: int, of_moment: bool) -> list[float]:
        start, end, _, cubic = self.pieces[index]
        chain: list[Callable[[float], float]] = [
            lambda x: cubic[2] + 3 * cubic[3] * (x - start),
            lambda x: _derivative(cubic, x - start),
            lambda x: _value(cubic, x - start),
            lambda x: self.slope_start + self._from_tangent(index, x)[1],
        ]
        cuts = [start, end]
        for derivative in chain[: 2 if of_moment else 4]:
            cuts = [start, *_roots(derivative, cuts), end]
        return cuts


class Member:
    """Its flexibilities, and what its loads do when it rests on two pins."""

    def __init__(self, pieces: list[Piece], shear_end: float, moment_end: float) -> None:
        """The pieces carry the moment of the loads left of each section; the ends' values close the sum."""
        self.start, self.end = pieces[0].start, pieces[-1].end
        self.length = self.end - self.start
        self.reaction_start = -moment_end / self.length
        self.reaction_end = -shear_end - self.reaction_start
        self._simple = self._with_line(pieces, 0.0, -moment_end)
        loaded = Bending(self._simple)
        self.theta_start, self.theta_end = loaded.slope_start, -loaded.slope_end
        bare = [piece._replace(moment=(0.0, 0.0, 0.0, 0.0)) for piece in pieces]
        left, right = Bending(self._with_line(bare, 1.0, 0.0)), Bending(self._with_line(bare, 0.0, 1.0))
        self.alpha, self.beta, self.gamma = left.slope_start, right.slope_start, -right.slope_end

    def _with_line(self, pieces: list[Piece], at_start: float, at_end: float) -> list[Piece]:
        slope = (at_end - at_start) / self.length
        return [
            Piece(start, end, stretch, (m[0] + at_start + slope * (start - self.start), m[1] + slope, m[2], m[3]))
            for start, end, stretch, m in pieces
        ]

    def under_unit_load(self, x: float) -> "Member":
        pieces = [
            Piece(a, b, stretch, (x - a, -1.0, 0.0, 0.0) if a >= x else (0.0, 0.0, 0.0, 0.0))
            for start, end, stretch, _ in self._simple
            for a, b in pairwise(sorted({start, end, min(max(x, start), end)}))
        ]
        return Member(pieces, -1.0, x - self.end)

    def bending(self, ends: Ends) -> Bending:
        return Bending(self._with_line(self._simple, ends.moment_start, ends.moment_end), ends.w_start, ends.w_end)


def members(girder: Girder) -> tuple[list[Member], list[float]]:
    """The members from node to node, and the force that stands on each node."""
    marks = girder.landmarks
    forces: dict[float, float] = defaultdict(float)
    couples: dict[float, float] = defaultdict(float)
    for total, loads in ((forces, girder.forces), (couples, girder.couples)):
        for load in loads:
            total[load.x] += load.size
    q, rise = np.zeros(len(marks)), np.zeros(len(marks))
    for start, end, q_start, q_end in girder.spread:
        covered = slice(bisect_left(marks, start), bisect_left(marks, end))
        rise[covered] += (q_end - q_start) / (end - start)
        q[covered] += q_start + (q_end - q_start) / (end - start) * (np.array(marks[covered]) - start)
    stretch_starts = [stretch.start for stretch in girder.stretches]
    found = []
    for first, last in pairwise(bisect_left(marks, node) for node in girder.nodes):
        pieces, shear, moment = [], 0.0, 0.0
        for k in range(first, last):
            start, end = marks[k], marks[k + 1]
            shear -= forces[start] if k > first else 0.0
            cubic = (moment - couples[start], shear, -float(q[k]) / 2, -float(rise[k]) / 6)
            pieces.append(Piece(start, end, girder.stretches[bisect_right(stretch_starts, start) - 1], cubic))
            moment, shear = _value(cubic, end - start), _derivative(cubic, end - start)
        found.append(Member(pieces, shear, moment - (couples[girder.length] if last == len(marks) - 1 else 0.0)))
    return found, [forces[node] for node in girder.nodes]
