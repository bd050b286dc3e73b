"""A member cut wherever its load changes, and the forces within it."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik.construct.methods.member_loads import MemberLoad
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.model.parts.net import Bar, Vector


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


def cut_members(frame: Developed) -> list[CutMember]:
    loads = defaultdict(list)
    for load in frame.loads:
        loads[load.bar].append(load)
    return [_cut(bar, loads[number]) for number, bar in enumerate(frame.net.bars)]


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
