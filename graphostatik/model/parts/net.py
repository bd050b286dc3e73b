"""Joints, members and supports: what trusses and frames have in common."""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count, pairwise
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BeforeValidator, Field, model_validator

from graphostatik.model.names.grammar import plain
from graphostatik.model.reading.errors import Fault, ModelError, suggestion
from graphostatik.model.reading.units import (
    Angle,
    Area,
    Inertia,
    Length,
    Modulus,
    Rigidity,
    RotationSpring,
    Size,
    Spring,
    Stiffness,
)

from .base import Table
from .beam_tables import Haunch
from .girder import Haunching, nearest

Vector = tuple[float, float]
NAME = re.compile(r"[^\W_]\w{0,8}")
HYPHEN = re.compile("[-–−]")
SAME_PLACE = 1e-6  # of the structure's size


class Stiffnesses(Table):
    """A member's own, or at the top of a file those of all the others."""

    EA: Rigidity | None = None
    EI: Stiffness | None = None
    E: Modulus | None = None
    A: Area | None = None
    I: Inertia | None = None
    fibre: Size | None = None


class Member(Stiffnesses):
    name: str
    haunch: Haunch | None = None
    offset: Length | None = None
    tie: Annotated[bool, Field(strict=True)] = False


class NodeSupport(Table):
    type: Literal["pin", "roller", "fixed"] = "roller"
    roller: Angle = 0.0
    settlement: Length | None = None
    spring: Spring | None = None
    rotation_spring: RotationSpring | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_a_word(cls, given: Any) -> Any:
        return {"type": given} if isinstance(given, str) else given


Members = Annotated[
    tuple[Annotated[Member, BeforeValidator(lambda given: {"name": given} if isinstance(given, str) else given)], ...],
    Field(max_length=20_000),
]
Nodes = Annotated[dict[str, tuple[Length, Length]], Field(max_length=10_000)]


class Bar(NamedTuple):
    """Its stiffnesses and sizes are 0 where none is given."""

    name: str
    start: int
    end: int
    length: float
    along: Vector
    EA: float
    EI: float
    area: float
    inertia: float
    fibre: float
    haunch: Haunch | None
    thick_at: tuple[int, ...]  # the nodes at which the haunch is thick
    offset: float = 0.0  # by which its axis misses its joints, to the left
    is_tie: bool = False

    @property
    def nodes(self) -> tuple[int, int]:
        return self.start, self.end

    def place(self, x: float) -> float:
        """A distance along it; one that is all but an end's becomes that."""
        x = nearest(x, [0.0, self.length], self.length)
        if not 0 <= x <= self.length:
            raise ValueError(f"x = {plain(x)} is off the member, which is {plain(self.length)} long")
        return x

    @property
    def caption(self) -> str:
        """Its name as it is printed."""
        return self.name.replace("-", "–")

    def turned(self) -> "Bar":
        """The same member, from its other end."""
        name = "-".join(reversed(self.name.split("-")))
        along = -self.along[0], -self.along[1]
        return self._replace(name=name, start=self.end, end=self.start, along=along, offset=-self.offset)

    def haunching(self, start: float, end: float) -> Haunching | None:
        """Its haunch, with the member laid out between two places."""
        if self.haunch is None:
            return None
        return Haunching(start, end, self.start in self.thick_at, self.end in self.thick_at, self.haunch)


class Hold(NamedTuple):
    node: int
    type: str
    track: float  # the slope on which a roller runs, in degrees
    settlement: float = 0.0  # downward
    spring: float = 0.0  # upright under a pin or a fixed foot, and square to a roller's track; 0 if it does not give
    rotation_spring: float = 0.0

    @property
    def yields(self) -> bool:
        return bool(self.settlement or self.spring or self.rotation_spring)

    @property
    def directions(self) -> int:
        """In how many it holds its node from shifting."""
        return 1 if self.type == "roller" else 2


@dataclass(frozen=True)
class Net:
    names: tuple[str, ...]
    points: tuple[Vector, ...]
    bars: tuple[Bar, ...]
    holds: tuple[Hold, ...]

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: number for number, name in enumerate(self.names)}

    @cached_property
    def joining(self) -> dict[tuple[int, int], int]:
        """The bar between two nodes, in either order."""
        return {ends: k for k, bar in enumerate(self.bars) for ends in ((bar.start, bar.end), (bar.end, bar.start))}

    @cached_property
    def _by_name(self) -> dict[str, int]:
        return {bar.name: k for k, bar in enumerate(self.bars)}

    @cached_property
    def around(self) -> list[list[tuple[int, int]]]:
        """For each node its bars, each with the node at the other end."""
        found: list[list[tuple[int, int]]] = [[] for _ in self.names]
        for (near, far), bar in self.joining.items():
            found[near].append((bar, far))
        return found

    @cached_property
    def middle(self) -> float:
        """Its x."""
        return (min(self.points)[0] + max(self.points)[0]) / 2

    def underside(self, bar: Bar) -> int:
        """1 if it lies on the member's right, else −1. An upright one's faces the middle. Tension there is red."""
        cos, sin = bar.along
        toward_middle = round((self.middle - self.points[bar.start][0]) / self.size, 6) or 1.0
        return 1 if (round(cos, 9) or sin * toward_middle) > 0 else -1

    @cached_property
    def extent(self) -> Vector:
        xs, ys = zip(*self.points, strict=True)
        return max(xs) - min(xs), max(ys) - min(ys)

    @cached_property
    def size(self) -> float:
        return max(self.extent)

    def reached(self, start: int, without_bars: Sequence[int] = (), not_past: int = -1) -> set[int]:
        found, waiting = {start}, [start]
        while waiting:
            for bar, node in self.around[waiting.pop()]:
                if node not in found and bar not in without_bars:
                    found.add(node)
                    if node != not_past:
                        waiting.append(node)
        return found

    @property
    def surplus(self) -> int:
        """How many more bars and supports it has than a truss needs."""
        return len(self.bars) + sum(hold.directions for hold in self.holds) - 2 * len(self.names)

    def is_between_supports(self, node: int) -> bool:
        places = [self.points[hold.node][0] for hold in self.holds]
        return min(places) < self.points[node][0] < max(places)

    def without(self, cut: Collection[int]) -> "Net":
        """Numbers past the last bar are the supports' directions: a roller's one, and x and y of any other."""
        numbers, holds = count(len(self.bars)), []
        for hold in self.holds:
            kept = [axis for axis in range(hold.directions) if next(numbers) not in cut]
            if len(kept) == hold.directions:
                holds.append(hold)
            elif kept:
                holds.append(Hold(hold.node, "roller", 0.0 if kept == [1] else -90.0))
        return replace(self, bars=tuple(bar for k, bar in enumerate(self.bars) if k not in cut), holds=tuple(holds))

    def way(self, start: int, end: int, without_bars: Collection[int] = ()) -> list[int]:
        """The nodes of a shortest way along the bars, from one to another."""
        came = {end: end}
        for node in (waiting := [end]):
            for bar, other in self.around[node]:
                if other not in came and bar not in without_bars:
                    came[other] = node
                    waiting.append(other)
        found = [start]
        while found[-1] != end:
            found.append(came[found[-1]])
        return found

    def without_haunches(self) -> "Net":
        return replace(self, bars=tuple(bar._replace(haunch=None, thick_at=()) for bar in self.bars))

    def node(self, name: str) -> int:
        if name not in self.index:
            raise ValueError(
                f"there is no node '{name}'; "
                + suggestion(name, self.names[:30] if len(self.names) > 300 else self.names)
            )
        return self.index[name]

    def member(self, name: str) -> tuple[int, bool]:
        """The bar, and whether it is named from its end."""
        if name in self._by_name:
            return self._by_name[name], False
        ends = [self.node(part.strip()) for part in _two_names(name)]
        if (bar := self.joining.get((ends[0], ends[1]))) is None:
            raise ValueError(f"there is no member {name}")
        return bar, self.bars[bar].start != ends[0]


def _two_names(member: str) -> list[str]:
    parts = HYPHEN.split(member)
    if len(parts) != 2:
        raise ValueError(f"'{member}' is not a member's name; join two nodes with a hyphen, as in A-B")
    return parts


def net_of(
    nodes: Mapping[str, Vector],
    members: Sequence[Member | str],
    supports: Mapping[str, NodeSupport],
    usual: Stiffnesses,
) -> Net:
    """`usual` holds the stiffnesses of members that give none, such as those that are only named."""
    bare = Net(tuple(nodes), tuple(nodes.values()), (), ())
    faults = list(_node_faults(bare))
    bars: dict[frozenset[int], Bar] = {}
    plain = Member(name="")
    for number, member in enumerate(members, 1):
        name, own = (member, plain) if isinstance(member, str) else (member.name, member)
        try:
            start, end = [bare.node(part.strip()) for part in _two_names(name)]
            if start == end or (ends := frozenset((start, end))) in bars:
                raise ValueError(f"{name} " + ("joins a node to itself" if start == end else "stands twice"))
            bars[ends] = _bar(bare, start, end, own, usual)
        except ValueError as error:
            faults.append(Fault(f"members[{number}]", str(error)))
    holds = []
    for name, support in supports.items():
        try:
            yields = support.settlement or 0.0, support.spring or 0.0, support.rotation_spring or 0.0
            kind = "fixed" if support.type == "pin" and support.rotation_spring else support.type
            holds.append(Hold(bare.node(name), kind, support.roller, *yields))
        except ValueError as error:
            faults.append(Fault(f"supports.{name}", str(error)))
    net = Net(bare.names, bare.points, tuple(bars.values()), tuple(holds))
    if not faults and (apart := set(range(len(nodes))) - net.reached(net.bars[0].start)):
        faults.append(
            Fault("members", f"none lead from {net.bars[0].name} to {listed([net.names[k] for k in sorted(apart)])}")
        )
    if faults:
        raise ModelError(*faults)
    return net


def listed(names: Sequence[str]) -> str:
    return ", ".join(names[:12]) + f" and {len(names) - 12} more" * (len(names) > 12)


def _node_faults(net: Net) -> Iterator[Fault]:
    near, taken = SAME_PLACE * net.size or 1.0, dict[tuple[int, int], str]()
    for name, (x, y) in zip(net.names, net.points, strict=True):
        if not NAME.fullmatch(name):
            yield Fault(f"nodes.{name}", "a node's name is up to nine letters and digits")
        column, row = math.floor(x / near), math.floor(y / near)
        cells = (column, row), (column, row + 1), (column + 1, row), (column + 1, row + 1)
        if shared := taken.keys() & cells:
            yield Fault(f"nodes.{name}", f"coincides with {taken[min(shared)]}")
        taken |= dict.fromkeys(cells, name)


def _bar(net: Net, start: int, end: int, own: Member, usual: Stiffnesses) -> Bar:
    (x0, y0), (x1, y1) = net.points[start], net.points[end]
    length, modulus = math.hypot(x1 - x0, y1 - y0), own.E or usual.E or 0.0
    area, inertia = own.A or usual.A or 0.0, own.I or usual.I or 0.0
    stretching = own.EA or modulus * (own.A or 0.0) or usual.EA or modulus * area
    bending = own.EI or modulus * (own.I or 0.0) or usual.EI or modulus * inertia
    along = (x1 - x0) / (length or 1.0), (y1 - y0) / (length or 1.0)
    inertia = own.I or (bending * area / stretching if area and stretching else inertia)
    name = f"{net.names[start]}-{net.names[end]}"
    thick_at = {"start": (start,), "end": (end,), "both": (start, end)}[own.haunch.at] if own.haunch else ()
    fibre = own.fibre or usual.fibre or 0.0
    sizes = stretching, bending, area, inertia, fibre
    return Bar(name, start, end, length, along, *sizes, own.haunch, thick_at, own.offset or 0.0, own.tie)


def all_or_none(net: Net, key: str) -> Iterator[Fault]:
    lacking = [bar.name for bar in net.bars if not getattr(bar, key)]
    if 0 < len(lacking) < len(net.bars):
        yield Fault(key, f"is missing for {listed(lacking)}; give it for every member, or once at the top of the file")


class Roadway(NamedTuple):
    """The nodes over which loads travel, from left to right."""

    nodes: list[int]
    places: list[float]
    letters: dict[str, float]


def deck_of(net: Net, names: Sequence[str], needed: bool) -> Roadway:
    try:
        deck = [net.node(name) for name in names]
    except ValueError as error:
        raise ModelError(Fault("deck", str(error))) from None
    if (needed or deck) and len(deck) < 2:
        raise ModelError(Fault("deck", "must name the two or more nodes over which loads travel"))
    deck = deck[:: -1 if deck and net.points[deck[0]][0] > net.points[deck[-1]][0] else 1]
    for a, b in zip(deck, deck[1:], strict=False):
        if net.points[b][0] - net.points[a][0] <= SAME_PLACE * net.size:
            raise ModelError(
                Fault("deck", f"must run one way along x, but {net.names[b]} does not lie beyond {net.names[a]}")
            )
    return Roadway(deck, [net.points[k][0] for k in deck], {net.names[k]: net.points[k][0] for k in deck})


def refuse_overlaps(net: Net) -> None:
    """Members that lie on each other for some way."""
    near = SAME_PLACE * net.size
    lines: dict[tuple[float, float], list[Bar]] = defaultdict(list)
    for bar in net.bars:
        cos, sin = max(bar.along, (-bar.along[0], -bar.along[1]))
        x, y = net.points[bar.start]
        # The odd shift keeps round values off the borders between cells.
        lines[round(sin + 0.1234567, 5), round((x * sin - y * cos) / net.size + 0.1234567, 5)].append(bar)
    for bars in lines.values():
        cos, sin = bars[0].along
        reaches = sorted(
            (sorted(x * cos + y * sin for x, y in map(net.points.__getitem__, bar.nodes)), bar.name) for bar in bars
        )
        for ((_, end), first), ((start, _), second) in pairwise(reaches):
            if end - start > near:
                cause = f"{first} and {second} lie on each other; end the longer one at the joint that it passes"
                raise ModelError(Fault("members", cause))
