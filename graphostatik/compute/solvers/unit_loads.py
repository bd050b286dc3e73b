"""A beam's influence ordinates, by putting a unit load on it and solving."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

from graphostatik.compute.numbers import pointwise
from graphostatik.model.names.beam import AtSection, DeflectionAt, MomentAt, ReactionAt, ShearAt
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.parts.girder import Girder, PointLoad

from .haunch import taper_of
from .influence import Influence, sample_places
from .linear import Array
from .member import members
from .solved_girder import SolvedGirder
from .three_moment import Equations, solve


def smooth_edges(girder: Girder) -> Array:
    """Between these an ordinate is a cubic, or in a haunch so smooth that the degree used is exact to rounding."""
    edges = set(girder.landmarks)
    for stretch in girder.stretches:
        if taper := taper_of(stretch):
            start, end = stretch.start, stretch.end
            shares = np.linspace(0, 1, max(8, int(taper.power / 2)) + 1)[1:-1]
            if taper.power % 1 or (taper.law.depth or 0) > 2:
                shares = np.concatenate([shares, 0.45 ** np.arange(1, 13 if taper.power % 1 else 4) / 8])
            places = (taper.slender + shares * (taper.thick - taper.slender)).tolist()
            edges |= {x for x in places if min(x - start, end - x) > 1e-9 * (end - start)}
    return np.array(sorted(edges))


class UnitLoads:
    def __init__(self, girder: Girder) -> None:
        self.girder = girder = girder.unloaded()
        self.members = members(girder)[0]
        self.equations = Equations(girder, self.members, [0.0] * len(girder.nodes))
        self.degree = 11 if any(stretch.haunch for stretch in girder.stretches) else 3
        self._edges = smooth_edges(girder)
        self._at = cache(lambda x: self._solve(np.array([x]))[:, 0])
        self._with_node = cache(lambda x: UnitLoads(replace(girder, cuts=(x,))))

    def _member(self, x: float, side: int) -> int:
        return (bisect_left if side == LEFT else bisect_right)(self.girder.nodes, x) - 1

    def _solve(self, places: Array) -> Array:
        """The unknowns of the three-moment equations, in a column for each place of the load."""
        last = len(self.members) - 1
        cases = [
            (k, self.members[k].under_unit_load(x))
            for x in places.tolist()
            for k in [min(self._member(x, RIGHT), last)]
        ]
        return self.equations.for_each(cases)

    @cached_property
    def _sampled(self) -> Array:
        return self._solve(sample_places(self._edges, self.degree).ravel())

    def _unknown(self, row: int) -> Influence:
        return Influence(self._edges, self._sampled[row].reshape(-1, self.degree + 1), 1.0)

    def _statics(
        self, effect: AtSection, side: int, places: Array, left: NDArray[np.bool_]
    ) -> tuple[dict[int, float], Array]:
        """M or V as a share of its member's end moments, plus what the load adds when it stands on that member."""
        k = self._member(effect.x, side)
        if not 0 <= k < len(self.members):
            return {}, 0.0 * places
        start, end = self.members[k].start, self.members[k].end
        on, t, run = (places >= start) & (places <= end), (effect.x - start) / (end - start), end - start
        if isinstance(effect, MomentAt):
            return {3 * k + 1: 1 - t, 3 * k + 3: t}, np.where(left, (places - start) * (1 - t), (end - places) * t) * on
        return {3 * k + 1: -1 / run, 3 * k + 3: 1 / run}, on * np.where(left, start - places, end - places) / run

    def _form(self, effect: AtSection, places: Array, left: NDArray[np.bool_]) -> tuple[dict[int, float], Array]:
        if isinstance(effect, DeflectionAt):
            return {3 * self.girder.nodes.index(effect.x) + 2: 1.0}, 0.0 * places
        if not isinstance(effect, ReactionAt):
            return self._statics(effect, effect.side or RIGHT, places, left)
        (after, beyond), (before, short) = (self._statics(effect, side, places, left) for side in (RIGHT, LEFT))
        return after | {row: -share for row, share in before.items()}, np.where(left, -short, beyond)

    def ordinate(self, effect: AtSection, x: float, side: int) -> float:
        if isinstance(effect, DeflectionAt) and effect.x not in self.girder.nodes:
            return self._with_node(effect.x).ordinate(effect, x, side)
        if (x, side) in ((0, LEFT), (self.girder.length, RIGHT)):
            return 0.0
        shares, own = self._form(effect, np.array(x), np.array((x, side) < (effect.x, 0)))
        return float(own + sum(share * self._at(x)[row] for row, share in shares.items()))

    def influence(self, effect: AtSection) -> Influence:
        if isinstance(effect, DeflectionAt) and effect.x not in self.girder.nodes:
            return self._with_node(effect.x).influence(effect)
        edges = np.union1d(self._edges, [effect.x])
        places = sample_places(edges, self.degree)
        shares, own = self._form(effect, places, places < effect.x)
        samples = own + sum(share * self._unknown(row).values(places) for row, share in shares.items())
        if isinstance(effect, DeflectionAt):
            return Influence(edges, samples, float(np.abs(samples).max()) + 1e-3 * self._give)
        return Influence(edges, samples, self.girder.longest_field if isinstance(effect, MomentAt) else 1.0)

    def dislocated(self, effect: AtSection) -> Callable[[Array], Array]:
        """The moments in the beam when it is bent into the effect's line."""
        girder = self.girder
        if isinstance(effect, DeflectionAt):
            girder = replace(girder, forces=(PointLoad(effect.x, 1.0),))
        elif isinstance(effect, ReactionAt):
            sunken = (bearing._replace(settlement=float(bearing.x == effect.x)) for bearing in girder.bearings)
            girder = replace(girder, bearings=tuple(sunken))
        parts, forces = members(girder)
        if isinstance(effect, MomentAt | ShearAt):
            cut = parts[self._member(effect.x, effect.side or RIGHT)]
            t = (effect.x - cut.start) / cut.length
            kinked = isinstance(effect, MomentAt)
            cut.theta_start, cut.theta_end = (1 - t, t) if kinked else (-1 / cut.length, 1 / cut.length)
        return pointwise(SolvedGirder(girder, parts, forces, solve(girder, parts, forces)).moment)

    @cached_property
    def _give(self) -> float:
        return self.girder.longest_field**3 / max(stretch.EI for stretch in self.girder.stretches)
