"""A member cut wherever its load changes, and the forces within it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik.board import close_in
from graphostatik.construct.methods.funicular import Arc
from graphostatik.construct.methods.member_loads import MemberLoad
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.parts.net import Bar, Net, Vector


class Forces(NamedTuple):
    """At a section: the sagging moment, its rate of growth, and the tension."""

    M: float
    V: float
    N: float


class Piece(NamedTuple):
    """Its load per length of member changes evenly from `first` to `last`, and keeps to one side of it."""

    start: float
    end: float
    first: Vector = (0.0, 0.0)
    last: Vector = (0.0, 0.0)

    @property
    def is_loaded(self) -> bool:
        return any(self.first) or any(self.last)

    @property
    def force(self) -> Vector:
        half = (self.end - self.start) / 2
        return half * (self.first[0] + self.last[0]), half * (self.first[1] + self.last[1])

    def load_at(self, x: float) -> Vector:
        t = (x - self.start) / (self.end - self.start)
        return (1 - t) * self.first[0] + t * self.last[0], (1 - t) * self.first[1] + t * self.last[1]

    def part(self, start: float, end: float) -> "Piece":
        return Piece(start, end, self.load_at(start), self.load_at(end))

    def centroid(self, bar: Bar) -> float:
        """Of the load across the member. What acts along it may be put anywhere."""
        first, last = abs(across(bar, self.first)), abs(across(bar, self.last))
        return self.start + (self.end - self.start) * (
            (first + 2 * last) / (3 * (first + last)) if first + last else 0.5
        )


def across(bar: Bar, force: Vector) -> float:
    """Toward its left."""
    return force[1] * bar.along[0] - force[0] * bar.along[1]


def along(bar: Bar, force: Vector) -> float:
    return force[0] * bar.along[0] + force[1] * bar.along[1]


class CutMember(NamedTuple):
    bar: Bar
    pieces: list[Piece]
    at: dict[float, list[MemberLoad]]  # the point loads and couples, by the cut that they stand on

    @property
    def cuts(self) -> list[float]:
        return [0.0, *(piece.end for piece in self.pieces)]

    @property
    def jumps(self) -> list[float]:
        """Its ends, and where a force stands."""
        loaded = (x for x, loads in self.at.items() if any(any(load.force) for load in loads))
        return sorted({0.0, *loaded, self.bar.length})

    def marched(self, before: Forces) -> list[tuple[Forces, Forces]]:
        """The forces at both ends of each piece, worked out from those at the member's start."""
        found, bar, (moment, shear, tension) = [], self.bar, before
        for piece in self.pieces:
            for load in self.at.get(piece.start, ()):
                moment, shear = moment - load.couple, shear + across(bar, load.force)
                tension -= along(bar, load.force)
            first, lift = Forces(moment, shear, tension), across(bar, piece.force)
            moment += shear * (piece.end - piece.start) + lift * (piece.end - piece.centroid(bar))
            shear, tension = shear + lift, tension - along(bar, piece.force)
            found.append((first, Forces(moment, shear, tension)))
        return found

    def between(self, first: float, last: float, tension: float = 0.0) -> list[tuple[Forces, Forces]]:
        """The same from its two sagging end moments, and the tension at its start."""
        missed = last - self.marched(Forces(first, 0.0, 0.0))[-1][1].M
        return self.marched(Forces(first, missed / self.bar.length, tension))

    def arcs(self, ends: Iterable[tuple[Forces, Forces]]) -> dict[str, list[Arc]]:
        """Over a piece each force is a cubic at most, so its values and slopes at the ends give all of it."""
        bar, found = self.bar, {effect: list[Arc]() for effect in Forces._fields}
        for (start, end, *loads), both in zip(self.pieces, ends, strict=True):
            slopes = [
                Forces(own.V, across(bar, load), -along(bar, load)) for own, load in zip(both, loads, strict=True)
            ]
            for k, effect in enumerate(Forces._fields):
                rises = (own[k] * (end - start) for own in slopes)
                found[effect].append(Arc(start, end, *(own[k] for own in both), *rises))
        return found


def outline_of(arcs: Sequence[Arc]) -> list[tuple[float, float]]:
    """Shares of a member's length, each with its value. Those at which it changes sign are among them."""
    found, length = [], arcs[-1].end
    for arc in arcs:
        places = arc.samples(40)
        zeros = [close_in(arc.at, a, b) for a, b in pairwise(places) if arc.at(a) * arc.at(b) < 0]
        found += sorted([(x / length, arc.at(x)) for x in places] + [(x / length, 0.0) for x in zeros])
    return found


def peak_places(shears: Iterable[Arc]) -> list[tuple[float, int]]:
    """Where the moment may peak, each with its side: at a cut, or where the shear vanishes."""
    places: list[tuple[float, int]] = []
    for shear in shears:
        turns = [(close_in(shear.at, shear.start, shear.end), RIGHT)] if shear.first * shear.last < 0 else []
        places += (shear.start, RIGHT), *(own for own in turns if own[0] < shear.end), (shear.end, LEFT)
    return places


def cut_members(net: Net, on_members: Iterable[MemberLoad]) -> list[CutMember]:
    loads = defaultdict(list)
    for load in on_members:
        loads[load.bar].append(load)
    return [_cut(bar, loads[number]) for number, bar in enumerate(net.bars)]


def _cut(bar: Bar, loads: Sequence[MemberLoad]) -> CutMember:
    cuts = sorted({0.0, bar.length, *(x for load in loads for x in (load.start, load.end))})
    at, pieces = defaultdict(list), list[Piece]()
    for load in (load for load in loads if not load.is_spread):
        at[load.start].append(load)
    for start, end in pairwise(cuts):
        over = [load for load in loads if load.start < (start + end) / 2 < load.end]
        ends = [
            (sum(x for x, _ in own), sum(y for _, y in own))
            for x in (start, end)
            for own in [[load.per_length(x) for load in over]]
        ]
        piece, (first, last) = Piece(start, end, *ends), (across(bar, own) for own in ends)
        if first * last < 0 and min(abs(first), abs(last)) > 1e-9 * abs(first - last):
            turn = start + (end - start) * first / (first - last)
            pieces += piece.part(start, turn), piece.part(turn, end)
        else:
            pieces.append(piece)
    return CutMember(bar, pieces, dict(at))
