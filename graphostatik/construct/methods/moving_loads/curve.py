"""An influence line traced off the drawing."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphostatik.board import close_in
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.parts.girder import SpreadLoad

Array = NDArray[np.float64]
EQUAL = 1e-10  # positions whose effects differ by less are equally bad
NOISE = 1e-12  # of an ordinate's natural size
SMOOTH = 2e-3  # of its height: how far a line may leave its chords, however small it is drawn


class Axle(NamedTuple):
    x: float
    side: int  # on which it stands of a jump at x
    load: float


class Position(NamedTuple):
    first: float
    last: float
    axles: list[Axle]  # those on the structure


def _value(terms: Sequence[float], u: float) -> float:
    total = 0.0
    for term in reversed(terms):
        total = total * u + term
    return total


def _slope(terms: Sequence[float]) -> list[float]:
    return [power * term for power, term in enumerate(terms)][1:]


def _crossings(terms: Sequence[float], width: float) -> list[float]:
    """Where an arc meets the axis. Between its crowns it can do so only once, so closing in finds them all."""
    if len(terms) < 2 or abs(terms[0]) > sum(abs(term) * width**power for power, term in enumerate(terms) if power):
        return []
    cuts = [0.0, *_crossings(_slope(terms), width), width]
    return [
        close_in(lambda u: _value(terms, u), a, b) for a, b in pairwise(cuts) if _value(terms, a) * _value(terms, b) < 0
    ]


def _from(terms: Array, shift: Array) -> Array:
    """The same arcs, measured from a point `shift` further along."""
    count = terms.shape[-1]
    columns = [sum(math.comb(j, k) * terms[..., j] * shift ** (j - k) for j in range(k, count)) for k in range(count)]
    return np.stack(columns, axis=-1)


class Curve:
    """Arcs between edges, each in powers of the distance from its start. `size` is what an ordinate might be."""

    def __init__(self, edges: Array, terms: Array, size: float) -> None:
        self.edges, self.terms, self.size = edges, terms, size
        self._peaks: dict[tuple[float, float], dict[int, Position]] = {}

    @property
    def noise(self) -> float:
        return NOISE * self.size

    @classmethod
    def through(
        cls, edges: Sequence[float], starts: Sequence[Sequence[float]], ends: Sequence[Sequence[float]], size: float
    ) -> "Curve":
        """From each arc's ordinate at both ends, with slope and curvature too where those are given."""
        places, a, b = np.array(edges, dtype=float), np.array(starts).T, np.array(ends).T
        h = np.diff(places)
        chord = (b[0] - a[0]) / h
        if len(a) == 1:
            terms = [a[0], chord]
        elif len(a) == 2:
            terms = [a[0], a[1], (3 * chord - 2 * a[1] - b[1]) / h, (a[1] + b[1] - 2 * chord) / h**2]
        else:
            gap, turn, bend = chord - a[1] - a[2] * h / 2, b[1] - a[1] - a[2] * h, (b[2] - a[2]) * h
            higher = (10 * gap - 4 * turn + bend / 2, 7 * turn - 15 * gap - bend, 6 * gap - 3 * turn + bend / 2)
            terms = [a[0], a[1], a[2] / 2, *(term / h**power for power, term in enumerate(higher, 2))]
        return cls(places, np.stack(terms, axis=1), size)

    @classmethod
    def straight(cls, places: Sequence[float], ordinates: Sequence[float], size: float) -> "Curve":
        return cls.through(places, [[y] for y in ordinates[:-1]], [[y] for y in ordinates[1:]], size)

    @classmethod
    def bent_at(cls, start: float, x: float, end: float, left: float, right: float, size: float) -> "Curve":
        """A simple span's line: straight from nil at its ends to an ordinate on either side of x."""
        arcs = [arc for arc in ((start, x, 0.0, left), (x, end, right, 0.0)) if arc[0] < arc[1]]
        edges = [start, *(arc[1] for arc in arcs)]
        return cls.through(edges, [arc[2:3] for arc in arcs], [arc[3:] for arc in arcs], size)

    @classmethod
    def mean(cls, shares: Sequence[tuple[float, "Curve"]], size: float) -> "Curve":
        """The ordinates of several curves, each times its share, added up."""
        edges = np.unique(np.concatenate([curve.edges for _, curve in shares]))
        terms = np.zeros((len(edges) - 1, max(curve.terms.shape[1] for _, curve in shares)))
        for share, curve in shares:
            terms[:, : curve.terms.shape[1]] += share * curve.arcs(edges[:-1], (edges[:-1] + edges[1:]) / 2)
        return cls(edges, terms, size)

    def arcs(self, starts: Array, inside: Array) -> Array:
        """The arcs that hold some points, measured from other starts; nothing beyond the ends."""
        arc = np.searchsorted(self.edges, inside) - 1
        on = (arc >= 0) & (arc < len(self.terms))
        return _from(self.terms[arc * on] * on[..., None], (starts - self.edges[arc * on]) * on)

    def at(self, x: float, side: int) -> float:
        edges, terms = self._listed
        arc = (bisect_left if side == LEFT else bisect_right)(edges, x) - 1
        return _value(terms[arc], x - edges[arc]) if 0 <= arc < len(terms) else 0.0

    @cached_property
    def _listed(self) -> tuple[list[float], list[list[float]]]:
        """Single numbers are got far quicker from lists."""
        return self.edges.tolist(), self.terms.tolist()

    def area(self, start: float, end: float) -> float:
        low, high = (np.clip(x - self.edges[:-1], 0, np.diff(self.edges))[:, None] for x in (start, end))
        powers = np.arange(1, self.terms.shape[1] + 1)
        return float(np.sum(self.terms * (high**powers - low**powers) / powers))

    def under(self, load: SpreadLoad) -> float:
        """The sum of its ordinates, each times the load there."""
        rise = (load.q_end - load.q_start) / (load.end - load.start)
        at_edges = (load.q_start + rise * (self.edges[:-1] - load.start))[:, None]
        loaded = np.pad(self.terms * at_edges, ((0, 0), (0, 1))) + np.pad(self.terms * rise, ((0, 0), (1, 0)))
        return Curve(self.edges, loaded, self.size).area(load.start, load.end)

    def points(self, spacing: float, sag: float, start: float, end: float) -> list[tuple[float, float]]:
        """To draw it by, with both ordinates of a jump; so close that it leaves their chords by about `sag` at most."""
        (edges, terms), found = self._listed, list[tuple[float, float]]()
        arcs = [(a, b, own) for (a, b), own in zip(pairwise(edges), terms, strict=True)]
        parts = [[abs(term) * (b - a) ** power for power, term in enumerate(own)] for a, b, own in arcs]
        sag = min(sag, SMOOTH * max(max(own[0], max(own) / 15) for own in parts) or sag)
        for (a, b, own), sizes in zip(arcs, parts, strict=True):
            if start <= a < end:
                bend, width = sum(sizes[2:]), b - a
                count = int(max(width / spacing, math.sqrt(bend / sag) / 2)) + 1 if bend > 1e-6 * self.size else 1
                steps = [width * k / count for k in range(count + 1)]
                if len(own) == 4:  # most are cubics
                    t0, t1, t2, t3 = own
                    found += [(a + u, ((t3 * u + t2) * u + t1) * u + t0) for u in steps]
                else:
                    found += [(a + u, _value(own, u)) for u in steps]
        return found

    @cached_property
    def lobes(self) -> list[tuple[float, float, int]]:
        """The stretches of one sign."""
        found: list[tuple[float, float, int]] = []
        noise = self.noise
        for k, (start, end) in enumerate(pairwise(self.edges.tolist())):
            low, high = (pick(ordinate for _, _, ordinate in self._crowns[k]) for pick in (min, max))
            parts = [(end, (high > noise) - (low < -noise))]
            if low < -noise and high > noise:
                terms = self.terms[k].tolist()
                cuts = [0.0, *_crossings(terms, end - start), end - start]
                middles = (_value(terms, (a + b) / 2) for a, b in pairwise(cuts))
                stops = [start + u for u in cuts[1:-1]] + [end]
                parts = [(x, (y > noise) - (y < -noise)) for x, y in zip(stops, middles, strict=True)]
            for stop, sign in parts:
                found.append((found.pop()[0] if found and found[-1][2] == sign else start, stop, sign))
                start = stop
        return found

    def stretches(self, sign: int) -> list[tuple[float, float]]:
        return [(start, end) for start, end, own in self.lobes if own == sign]

    def area_of(self, sign: int) -> float:
        return sum(self.area(*stretch) for stretch in self.stretches(sign))

    @cached_property
    def _crowns(self) -> list[list[tuple[float, int, float]]]:
        """For each arc its ends, and where its tangent is level: the x, the side and the ordinate."""
        found = []
        for (a, b), terms in zip(pairwise(self.edges.tolist()), self.terms.tolist(), strict=True):
            level = [(a + u, RIGHT) for u in _crossings(_slope(terms), b - a) if a < a + u < b]
            found.append([(x, side, _value(terms, x - a)) for x, side in ((a, RIGHT), *level, (b, LEFT))])
        return found

    def peaks(self, start: float = -math.inf, end: float = math.inf) -> dict[int, Position]:
        """Where a single load does most, for each sign that it can give; of equal peaks, the leftmost."""
        if (start, end) in self._peaks:
            return self._peaks[start, end]
        crowns = [crown for arc in self._crowns if start <= arc[0][0] < end for crown in arc]
        found = self._peaks[start, end] = {}
        for sign in (1, -1):
            best = max(sign * ordinate for _, _, ordinate in crowns)
            if best > NOISE * self.size:
                x, side, _ = next(crown for crown in crowns if sign * crown[2] >= best * (1 - EQUAL))
                found[sign] = Position(x, x, [Axle(x, side, 1.0)])
        return found
