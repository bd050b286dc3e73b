"""The loads on members, resolved for the drawing."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from graphostatik.model.parts.girder import nearest
from graphostatik.model.parts.member_loads import OnMember
from graphostatik.model.parts.net import Bar, Net, Vector

from .loads import components


class MemberLoad(NamedTuple):
    """Its whole force, at one distance from the member's start or spread between two."""

    bar: int
    force: Vector
    start: float
    end: float
    taper: float = 0.5  # its height at the start, over the sum of both ends' heights
    couple: float = 0.0
    symbol: str = ""  # of a spread load, its key in the file

    @property
    def is_spread(self) -> bool:
        return self.start < self.end

    @property
    def centroid(self) -> float:
        return self.start + (self.end - self.start) * (2 - self.taper) / 3

    def per_length(self, x: float) -> Vector:
        """Of member, at a place within a spread load."""
        t = (x - self.start) / (self.end - self.start)
        share = 2 * (self.taper + t * (1 - 2 * self.taper)) / (self.end - self.start)
        return share * self.force[0], share * self.force[1]


def member_loads(net: Net, given: Iterable[OnMember]) -> list[MemberLoad]:
    """Places that differ only by rounding become one."""
    found, places = [], dict[int, list[float]]()
    for load in (load for own in given for load in _resolved(own, net.bars[own.bar])):
        length = net.bars[load.bar].length
        known = places.setdefault(load.bar, [0.0, length])
        start, end = (nearest(x, known, length) for x in (load.start, load.end))
        known[:] = sorted({*known, start, end})
        found += [load._replace(start=start, end=end)] if any(load.force) or load.couple else []
    return found


def _resolved(given: OnMember, bar: Bar) -> Iterator[MemberLoad]:
    load, (cos, sin), way = given.load, bar.along, -1 if given.from_end else 1
    start, end = (bar.length - given.far, bar.length - given.near) if given.from_end else (given.near, given.far)
    if load.x is not None:
        yield MemberLoad(given.bar, components(load), start, end)
        yield MemberLoad(given.bar, (0.0, 0.0), start, end, couple=load.M or 0.0)
    # q bears down on each length of plan, and qx to the right on each length of height.
    per_length = {"q": (0.0, -abs(cos)), "qx": (abs(sin), 0.0), "g": (0.0, -1.0), "qn": (way * sin, -way * cos)}
    for key, (x, y) in per_length.items():
        heights = getattr(load, key)
        if heights and any(heights):
            both = heights[0] + heights[-1]
            whole, at_start = both / 2 * (end - start), heights[-1] if given.from_end else heights[0]
            yield MemberLoad(given.bar, (x * whole, y * whole), start, end, at_start / both, symbol=key)


def lumped(net: Net, on_nodes: Mapping[int, Vector], loads: Iterable[MemberLoad]) -> dict[int, Vector]:
    """With the members' loads shared out by the lever rule."""
    found = dict(on_nodes)
    for load in loads:
        bar, (x, y) = net.bars[load.bar], load.force
        share, lift = load.centroid / bar.length, load.couple / bar.length
        for node, own, up in ((bar.start, 1 - share, -lift), (bar.end, share, lift)):
            before = found.get(node, (0.0, 0.0))
            found[node] = before[0] + own * x - up * bar.along[1], before[1] + own * y + up * bar.along[0]
    return found
