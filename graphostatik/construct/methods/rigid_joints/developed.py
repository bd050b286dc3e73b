"""A frame's members laid out straight, end to end, as one girder with a support under each joint."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from statistics import median

from graphostatik.construct.methods.member_loads import MemberLoad
from graphostatik.model.parts.girder import Girder, PointLoad, SpreadLoad, Stretch, on_pins, stretches_of
from graphostatik.model.parts.joints import Jointed
from graphostatik.model.parts.net import Net, Vector

GAP = 0.22  # of a usual member: between two that do not follow each other


@dataclass(frozen=True)
class Developed(Jointed):
    """A member's underside is to the right of the way from its start to its end."""

    forces: Mapping[int, Vector] = field(default_factory=dict)
    couples: Mapping[int, float] = field(default_factory=dict)
    loads: tuple[MemberLoad, ...] = ()
    symbols: Mapping[int, str] = field(default_factory=dict)  # of the forces on the nodes
    free: tuple[float, ...] = ()  # the stretches that warming and settlements would give, as `straining` lists them
    beside: tuple[Vector, ...] = ()  # further points of its picture, which a funicular is to clear
    whole: Net | None = None  # with the cantilever arms, if they are left out here

    @property
    def force(self) -> float:
        """About as large as all its loads together."""
        forces = [*self.forces.values(), *(load.force for load in self.loads)]
        couples = [*self.couples.values(), *(load.couple for load in self.loads)]
        strained = sum(map(abs, self.free)) * median(12 * bar.EI / bar.length**3 for bar in self.net.bars)
        return sum(math.hypot(*own) for own in forces) + sum(map(abs, couples)) / self.net.size + strained or 1.0

    @property
    def is_loaded(self) -> bool:
        return bool(self.forces or self.couples or self.loads or any(self.free))

    @cached_property
    def tints(self) -> list[int]:
        """−1 for each member that lies upside down here. Its moments keep the colours that they have on the frame."""
        return list(map((self.whole or self.net).underside, self.net.bars))

    @cached_property
    def straight(self) -> frozenset[int]:
        """The members that turn freely at both ends and bear no load between. Having no moments, they are not shown."""
        loaded = {load.bar for load in self.loads}
        free = {end for end in range(2 * len(self.net.bars)) if self._turns_freely(end)}
        found = {bar for bar in range(len(self.net.bars)) if {2 * bar, 2 * bar + 1} <= free} - loaded
        return frozenset(found if len(found) < len(self.net.bars) else ())

    def _turns_freely(self, end: int) -> bool:
        node = self.net.bars[end // 2].nodes[end % 2]
        is_held = end in self.built_in or node in self.rotation_springs or bool(self.couples.get(node))
        return end in self.hinges or (self.joints[node] == [end] and not is_held)

    @cached_property
    def shown(self) -> list[int]:
        """The other members, in the order in which they are laid out."""
        return [bar for bar in range(len(self.net.bars)) if bar not in self.straight]

    @cached_property
    def reaches(self) -> list[tuple[float, float]]:
        """Each member's place on the girder. Those that are not shown come last."""
        bars, found = self.net.bars, dict[int, tuple[float, float]]()
        gap, end, last = GAP * median(bar.length for bar in bars), 0.0, bars[self.shown[0]].start
        for number in [*self.shown, *sorted(self.straight)]:
            start = end + gap * (bars[number].start != last or number in self.straight)
            end, last = start + bars[number].length, bars[number].end
            found[number] = start, end
        return [found[number] for number in range(len(bars))]

    @cached_property
    def shown_reaches(self) -> list[tuple[float, float]]:
        return [self.reaches[bar] for bar in self.shown]

    @property
    def shown_spans(self) -> list[float]:
        return [self.net.bars[bar].length for bar in self.shown]

    @property
    def shown_length(self) -> float:
        return self.shown_reaches[-1][1]

    @cached_property
    def girder(self) -> Girder:
        stretches: list[Stretch] = []
        for (start, end), bar in sorted(zip(self.reaches, self.net.bars, strict=True), key=lambda own: own[0]):
            if stretches and stretches[-1].end < start:
                stretches.append(Stretch(stretches[-1].end, start, 1.0))
            stretches += stretches_of(start, end, bar.EI or 1.0, bar.haunching(start, end))
        forces, couples, spread = [], [], []
        for number, (x, y), first, last, taper, couple, _ in self.loads:
            bar, (start, end) = self.net.bars[number], self.reaches[number]
            if couple:
                couples.append(PointLoad(start + first, couple))
            across = x * bar.along[1] - y * bar.along[0]
            if abs(across) <= 1e-14 * math.hypot(x, y):
                continue
            if first < last:
                heights = (2 * share * across / (last - first) for share in (taper, 1 - taper))
                spread.append(SpreadLoad(start + first, start + last, *heights))
            elif start < start + first < end:
                forces.append(PointLoad(start + first, across))
        bare = on_pins(stretches, sorted({x for reach in self.reaches for x in reach}))
        return replace(bare, forces=tuple(sorted(forces)), couples=tuple(sorted(couples)), spread=tuple(spread))

    @cached_property
    def fields(self) -> list[int]:
        """Each member's number among the girder's spans."""
        return [self.girder.edges.index(start) for start, _ in self.reaches]

    def without_haunches(self) -> "Developed":
        return replace(self, net=self.net.without_haunches())

    def roadway(self, nodes: Sequence[int]) -> Girder:
        """The deck's members in plan, from x = 0. Each is as stiff against a vertical sag as the sloping one."""
        net, stretches = self.net, list[Stretch]()
        places = [net.points[node][0] - net.points[nodes[0]][0] for node in nodes]
        for a, b, start, end in zip(nodes, nodes[1:], places, places[1:], strict=False):
            bar = net.bars[net.joining[a, b]]
            bar = bar if bar.start == a else bar.turned()
            stretches += stretches_of(start, end, (bar.EI or 1.0) * bar.along[0], bar.haunching(start, end))
        return on_pins(stretches, places)
