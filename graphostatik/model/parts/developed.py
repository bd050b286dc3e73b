"""A frame's members laid out straight, end to end, as one girder with a support under each joint."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import median
from typing import NamedTuple

from .beam_tables import Haunch
from .girder import Bearing, Girder, PointLoad, SpreadLoad, Stretch
from .net import Bar, Net, Vector

GAP = 0.22  # of a usual member: between two that do not follow each other


class MemberLoad(NamedTuple):
    """Its whole force, at one distance from the member's start or spread between two."""

    bar: int
    force: Vector
    start: float
    end: float
    taper: float = 0.5  # its height at the start, over the sum of both ends' heights

    @property
    def is_spread(self) -> bool:
        return self.start < self.end


def turned(bar: Bar) -> Bar:
    haunch = bar.haunch and bar.haunch.model_copy(
        update={"at": {"start": "end", "end": "start"}.get(bar.haunch.at, "both")}
    )
    name = "-".join(bar.name.split("-")[::-1])
    return bar._replace(name=name, start=bar.end, end=bar.start, along=(-bar.along[0], -bar.along[1]), haunch=haunch)


def in_walks(net: Net) -> Net:
    """With its members in the order and sense in which a walk meets them: from the left, as straight as it can."""
    left, walked = [dict(own) for own in net.around], list[Bar]()
    while nodes := [node for node, own in enumerate(left) if own]:
        node, way = min(nodes, key=lambda k: (len(left[k]) % 2 == 0, net.points[k])), (0.0, 1.0)
        while left[node]:
            options = {k: net.bars[k] if net.bars[k].start == node else turned(net.bars[k]) for k in left[node]}
            number = max(options, key=lambda k: way[0] * options[k].along[0] + way[1] * options[k].along[1])
            walked.append(bar := options[number])
            del left[bar.start][number], left[bar.end][number]
            node, way = bar.end, bar.along
    return replace(net, bars=tuple(walked))


def stretches_of(start: float, end: float, stiffness: float, haunch: Haunch | None) -> list[Stretch]:
    if not haunch:
        return [Stretch(start, end, stiffness)]
    slender = {"start": end, "end": start}.get(haunch.at, (start + end) / 2)
    halves = ((start, slender, start), (slender, end, end))
    return [Stretch(a, b, stiffness, haunch.taper(slender, thick)) for a, b, thick in halves if a != b]


def on_pins(stretches: Sequence[Stretch], nodes: Sequence[float]) -> Girder:
    bearings = tuple(Bearing(x, "", "pin", 0.0, 0.0) for x in nodes)
    return Girder(nodes[-1], bearings, (), tuple(stretches), True, (), (), ())


@dataclass(frozen=True)
class Developed:
    """A member's underside is to the right of the way from its start to its end. Member k's ends are 2k and 2k + 1."""

    net: Net
    forces: dict[int, Vector]
    couples: dict[int, float]
    loads: tuple[MemberLoad, ...]
    hinges: frozenset[int] = frozenset()  # the ends that take no moment

    @cached_property
    def joints(self) -> dict[int, list[int]]:
        """At each node, the ends that turn with it."""
        found: dict[int, list[int]] = {node: [] for node in range(len(self.net.names))}
        for end, node in enumerate(node for bar in self.net.bars for node in bar[1:3]):
            found[node] += [end] * (end not in self.hinges)
        return found

    @cached_property
    def built_in(self) -> frozenset[int]:
        """The ends that a support keeps from turning."""
        return frozenset(end for hold in self.net.holds if hold.type == "fixed" for end in self.joints[hold.node])

    @cached_property
    def reaches(self) -> list[tuple[float, float]]:
        gap, found, last = GAP * median(bar.length for bar in self.net.bars), [(0.0, 0.0)], self.net.bars[0].start
        for bar in self.net.bars:
            start, last = found[-1][1] + gap * (bar.start != last), bar.end
            found.append((start, start + bar.length))
        return found[1:]

    @cached_property
    def girder(self) -> Girder:
        stretches: list[Stretch] = []
        for bar, (start, end) in zip(self.net.bars, self.reaches, strict=True):
            stretches += [Stretch(stretches[-1].end, start, 1.0)] if stretches and stretches[-1].end < start else []
            stretches += stretches_of(start, end, bar.EI or 1.0, bar.haunch)
        forces, spread = [], []
        for number, (x, y), first, last, taper in self.loads:
            bar, (start, end) = self.net.bars[number], self.reaches[number]
            across = x * bar.along[1] - y * bar.along[0]
            if abs(across) <= 1e-14 * math.hypot(x, y):
                continue
            if first < last:
                heights = (2 * share * across / (last - first) for share in (taper, 1 - taper))
                spread.append(SpreadLoad(start + first, start + last, *heights))
            elif start < start + first < end:
                forces.append(PointLoad(start + first, across))
        bare = on_pins(stretches, sorted({x for reach in self.reaches for x in reach}))
        return replace(bare, forces=tuple(sorted(forces)), spread=tuple(spread))

    @cached_property
    def fields(self) -> list[int]:
        """Each member's number among the girder's spans."""
        return [self.girder.edges.index(start) for start, _ in self.reaches]

    def share(self, load: MemberLoad) -> float:
        """Of a load, that goes to its member's end by the lever rule."""
        return (load.start + (load.end - load.start) * (2 - load.taper) / 3) / self.net.bars[load.bar].length

    def without_haunches(self) -> "Developed":
        return replace(self, net=replace(self.net, bars=tuple(bar._replace(haunch=None) for bar in self.net.bars)))

    def roadway(self, nodes: Sequence[int]) -> Girder:
        """The deck's members in plan, from x = 0. Each is as stiff against a vertical sag as the sloping one."""
        net, stretches = self.net, list[Stretch]()
        places = [net.points[node][0] - net.points[nodes[0]][0] for node in nodes]
        for a, b, start, end in zip(nodes, nodes[1:], places, places[1:], strict=False):
            bar = net.bars[net.joining[a, b]]
            bar = bar if bar.start == a else turned(bar)
            stretches += stretches_of(start, end, (bar.EI or 1.0) * bar.along[0], bar.haunch)
        return on_pins(stretches, places)
