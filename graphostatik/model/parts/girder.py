"""A beam with every short form spelt out: the plain data that construction and cross-checker both start from."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from .beam_tables import Haunch
from .force_keys import ForceKeys

SAME_PLACE = 1e-10  # of the beam's length


class Bearing(NamedTuple):
    x: float
    letter: str
    type: str
    settlement: float
    spring: float  # against turning
    track: float = 0.0  # the slope on which a roller runs, in degrees
    stiffness: float = math.inf  # against sinking: that of a spring under it, or 0 if it is guided

    @property
    def built_in(self) -> bool:
        return self.type in ("fixed", "guided")

    @property
    def sinks(self) -> bool:
        return self.stiffness < math.inf

    @property
    def restrains(self) -> bool:
        """Whether the support can take a moment."""
        return self.built_in or self.spring > 0


class Haunching(NamedTuple):
    """A haunch where it stands: from `start` to `end`, and thick at one of them or at both."""

    start: float
    end: float
    thick_at_start: bool
    thick_at_end: bool
    law: Haunch


class Stretch(NamedTuple):
    start: float
    end: float
    EI: float
    haunch: Haunching | None = None


class PointLoad(NamedTuple):
    """A force, or a couple."""

    x: float
    size: float


class SlantingLoad(NamedTuple):
    """As the file gives it. Each side resolves it, and adds its upright part to the forces."""

    x: float
    keys: ForceKeys


class SpreadLoad(NamedTuple):
    start: float
    end: float
    q_start: float
    q_end: float


class PlacedLoads(NamedTuple):
    """Upright loads between `edges` that need not start at nil."""

    forces: tuple[PointLoad, ...]
    spread: tuple[SpreadLoad, ...]
    edges: list[float]
    couples: tuple[PointLoad, ...] = ()


@dataclass(frozen=True)
class Girder:
    length: float
    bearings: tuple[Bearing, ...]
    hinges: tuple[float, ...]
    stretches: tuple[Stretch, ...]
    has_stiffness: bool  # if not, the stretches' EI are only ratios
    forces: tuple[PointLoad, ...]
    couples: tuple[PointLoad, ...]
    spread: tuple[SpreadLoad, ...]
    cuts: tuple[float, ...] = ()  # further nodes
    slanting: tuple[SlantingLoad, ...] = ()

    def unloaded(self) -> "Girder":
        bearings = tuple(bearing._replace(settlement=0.0) for bearing in self.bearings)
        return replace(self, bearings=bearings, forces=(), couples=(), spread=(), slanting=())

    @property
    def has_hinges_or_springs(self) -> bool:
        """The springs that count are those against turning."""
        return bool(self.hinges) or any(bearing.spring for bearing in self.bearings)

    @property
    def is_loaded(self) -> bool:
        settles = any(bearing.settlement for bearing in self.bearings)
        return bool(self.forces or self.couples or self.spread or self.slanting or settles)

    @cached_property
    def sinking(self) -> list[Bearing]:
        """The supports that are on springs, or guided."""
        return [bearing for bearing in self.bearings if bearing.sinks]

    @cached_property
    def is_pushed(self) -> bool:
        """Whether any force may act along it."""
        return bool(self.slanting) or any(bearing.track for bearing in self.bearings)

    @cached_property
    def anchors(self) -> list[float]:
        """The supports that hold it sideways."""
        return [bearing.x for bearing in self.bearings if bearing.type != "roller"]

    @cached_property
    def tension_jumps(self) -> set[float]:
        sloping = (bearing.x for bearing in self.bearings if bearing.track)
        return {*(load.x for load in self.slanting), *sloping, *self.anchors} if self.is_pushed else set()

    @cached_property
    def letters(self) -> dict[str, float]:
        return {bearing.letter: bearing.x for bearing in self.bearings}

    @cached_property
    def edges(self) -> list[float]:
        """Where the fields, which are the spans and overhangs, start and end."""
        return sorted({0.0, self.length, *self.bearing_at})

    @cached_property
    def longest_field(self) -> float:
        return max(b - a for a, b in pairwise(self.edges))

    @cached_property
    def bearing_at(self) -> dict[float, Bearing]:
        return {bearing.x: bearing for bearing in self.bearings}

    @cached_property
    def nodes(self) -> list[float]:
        """The ends, the supports and the hinges."""
        return sorted({0.0, self.length, *self.bearing_at, *self.hinges, *self.cuts})

    @cached_property
    def landmarks(self) -> list[float]:
        """Every x at which something stands, starts or ends."""
        ends = (x for part in (*self.spread, *self.stretches) for x in part[:2])
        return sorted({*self.nodes, *(load[0] for load in self.forces + self.couples + self.slanting), *ends})

    @cached_property
    def moment_jumps(self) -> set[float]:
        return {load.x for load in self.couples} | {b.x for b in self.bearings if b.restrains}

    @cached_property
    def shear_jumps(self) -> set[float]:
        return {load[0] for load in self.forces + self.slanting} | set(self.bearing_at)

    @cached_property
    def rotation_jumps(self) -> set[float]:
        return set(self.hinges)

    @cached_property
    def redundancy(self) -> int:
        return sum(bool(bearing.stiffness) + bearing.restrains for bearing in self.bearings) - len(self.hinges) - 2


def stretches_of(start: float, end: float, stiffness: float, haunch: Haunching | None) -> list[Stretch]:
    """A member's one stretch, or the two halves of one that is haunched at both ends."""
    halved = haunch and haunch.thick_at_start and haunch.thick_at_end
    cuts = [start, (start + end) / 2, end] if halved else [start, end]
    return [Stretch(a, b, stiffness, haunch) for a, b in pairwise(cuts)]


def on_pins(stretches: Sequence[Stretch], nodes: Sequence[float]) -> Girder:
    bearings = tuple(Bearing(x, "", "pin", 0.0, 0.0) for x in nodes)
    return Girder(nodes[-1], bearings, (), tuple(stretches), True, (), (), ())


def nearest(x: float, places: Sequence[float], length: float) -> float:
    """The one of the sorted places that x means, so that 0.3 finds the support at 0.1 + 0.2; else x itself."""
    after = bisect_left(places, x)
    near = [place for place in places[max(after - 1, 0) : after + 1] if abs(place - x) <= SAME_PLACE * length]
    return near[0] if near else x


def letter(index: int) -> str:
    """A, B, ... Z, AA, AB, ..."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def loose_stretch(girder: Girder) -> tuple[float, float] | None:
    """The first stretch that can move without bending, found by pinning the rigid parts down one after another."""
    cuts = [0.0, *girder.hinges, girder.length]
    held: list[set[float]] = [set() for _ in cuts[1:]]
    firm, level = [False] * len(held), [False] * len(held)
    for bearing in girder.bearings:
        after = bisect_left(cuts, bearing.x)
        for part in {max(after - 1, 0), min(after if cuts[after] == bearing.x else after - 1, len(held) - 1)}:
            held[part] |= {bearing.x} if bearing.stiffness else set()
            level[part] |= bearing.restrains
    waiting = list(range(len(held)))
    while waiting:
        part = waiting.pop()
        firm[part] |= len(held[part]) + level[part] > 1
        for neighbour, hinge in ((part - 1, cuts[part]), (part + 1, cuts[part + 1])):
            if firm[part] and 0 <= neighbour < len(held) and hinge not in held[neighbour]:
                held[neighbour].add(hinge)
                waiting.append(neighbour)
    if all(firm):
        return None
    first = firm.index(False)
    return cuts[first], cuts[[*firm, True].index(True, first)]
