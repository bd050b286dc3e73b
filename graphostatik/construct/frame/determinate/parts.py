"""A determinate frame as rigid parts and the bonds between them, and an order in which their forces can be found."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from graphostatik.board.elements import EAST, UP
from graphostatik.board.geometry import Line, sine
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.model.parts.net import Vector

GROUND = -1
PARALLEL = 1e-3  # as a sine


class Bond(NamedTuple):
    """A support, a hinge or a link. Its force acts on `part` at `node`, and the opposite on `other` at `far`."""

    part: int
    other: int
    node: int
    far: int
    ways: tuple[Vector, ...]  # one for a roller or a link, and two for a pin or a hinge
    is_fixed: bool = False

    def node_on(self, parts: Iterable[int]) -> int:
        return self.node if self.part in parts else self.far


class Acting(NamedTuple):
    bond: int
    sign: int


class Stage(NamedTuple):
    """Some parts held by three forces; or two halves held by two each, and joined by a `hinge`."""

    parts: tuple[int, ...]
    bonds: tuple[tuple[int, ...], ...]
    hinge: int | None = None

    @property
    def found(self) -> list[int]:
        return [own for bonds in self.bonds for own in bonds] + ([] if self.hinge is None else [self.hinge])


class Parts:
    def __init__(self, frame: Developed) -> None:
        self.frame, self.net, self.bodies = frame, frame.net, frame.bodies
        self.bonds: list[Bond] = []
        self.on_end: dict[int, Acting] = {}  # what acts on each hinged end
        self.on_support: dict[int, Acting] = {}
        self._loaded = {load.bar for load in frame.loads}
        self._ends_at: dict[int, list[int]] = defaultdict(list)
        for end, node in enumerate(node for bar in self.net.bars for node in bar.nodes):
            self._ends_at[node].append(end)
        # A node belongs to the part whose end is rigid there, or else to a loaded one.
        self.host = {node: min(ends, key=self._hosting) for node, ends in self._ends_at.items()}
        self._feet = {hold.node for hold in self.net.holds if hold.type == "pin" and self._is_bare(hold.node)}
        self.links = {number for number in range(len(self.net.bars)) if self._is_link(number)}
        self._bind()

    def _hosting(self, end: int) -> tuple[bool, bool]:
        return end in self.frame.hinges, end // 2 not in self._loaded

    def _is_bare(self, node: int) -> bool:
        return len(self._ends_at[node]) == 1 and node not in self.frame.forces and node not in self.frame.couples

    def part_at(self, node: int) -> int:
        return self.bodies[self.host[node] // 2]

    def _is_link(self, number: int) -> bool:
        nodes = self.net.bars[number].nodes
        is_free = (node in self._feet or self.host[node] // 2 != number for node in nodes)
        are_hinged = (node in self._feet or end in self.frame.hinges for end, node in enumerate(nodes, 2 * number))
        return number not in self._loaded and all(is_free) and all(are_hinged) and not self._feet.issuperset(nodes)

    def _add(self, bond: Bond) -> int:
        self.bonds.append(bond)
        return len(self.bonds) - 1

    def _bind(self) -> None:
        for number in sorted(self.links):
            bar = self.net.bars[number]
            (near, node), (far_end, far) = sorted(
                enumerate(bar.nodes, 2 * number), key=lambda own: own[1] in self._feet
            )
            other = GROUND if far in self._feet else self.part_at(far)
            bond = self._add(Bond(self.part_at(node), other, node, far, (bar.along,)))
            self.on_end |= {near: Acting(bond, -1), far_end: Acting(bond, 1)}
            self.on_support |= {far: Acting(bond, 1)} if other == GROUND else {}
        for hold in (hold for hold in self.net.holds if hold.node not in self.on_support):
            is_fixed = hold.type == "fixed" and bool(self.frame.joints[hold.node])
            bond = self._add(Bond(self.part_at(hold.node), GROUND, hold.node, hold.node, pushes(hold), is_fixed))
            self.on_support[hold.node] = Acting(bond, 1)
        for node, ends in self._ends_at.items():
            for end in ends:
                if end in self.frame.hinges and end != self.host[node] and end not in self.on_end:
                    bond = self._add(Bond(self.bodies[end // 2], self.part_at(node), node, node, (EAST, UP)))
                    self.on_end[end] = Acting(bond, 1)


class Order:
    """Takes a part that three forces hold, or else the whole, or else two halves with a hinge between them."""

    def __init__(self, parts: Parts) -> None:
        self.bonds, self.stages = parts.bonds, list[Stage]()
        self.open: dict[int, list[int]] = defaultdict(list)  # each part's bonds whose force is not yet known
        for number, bond in enumerate(self.bonds):
            for part in {bond.part, bond.other} - {GROUND}:
                self.open[part].append(number)
        self._waiting = list(self.open)

    def up_to(self, wanted: Iterable[int]) -> list[Stage] | None:
        """Until the wanted bonds are known; none if there is no such order."""
        left = set(wanted)
        while left:
            stage = self._one_part() or self._whole() or self._halves()
            if stage is None:
                return None
            self.stages.append(stage)
            for number in stage.found:
                left.discard(number)
                for part in {self.bonds[number].part, self.bonds[number].other} - {GROUND}:
                    self.open[part].remove(number)
                    self._waiting.append(part)
        return self.stages

    def _unknowns(self, bonds: Sequence[int]) -> int:
        """A fixed foot needs no finding: the pressure line ends there."""
        return sum(len(self.bonds[own].ways) + 9 * self.bonds[own].is_fixed for own in bonds)

    def _one_part(self) -> Stage | None:
        while self._waiting:
            if self._unknowns(self.open[part := self._waiting.pop()]) == 3:
                return Stage((part,), (tuple(self.open[part]),))
        return None

    def _whole(self) -> Stage | None:
        parts = tuple(part for part, bonds in self.open.items() if bonds)
        outer = tuple(own for part in parts for own in self.open[part] if self.bonds[own].other == GROUND)
        return Stage(parts, (outer,)) if self._unknowns(outer) == 3 else None

    def _halves(self) -> Stage | None:
        for number in (own for bonds in self.open.values() for own in bonds):
            first, second, *_ = hinge = self.bonds[number]
            if second != GROUND and len(hinge.ways) == 2:
                others = tuple(tuple(own for own in self.open[part] if own != number) for part in (first, second))
                if all(map(self._meet, others)) and set(others[0]).isdisjoint(others[1]):
                    return Stage((first, second), others, number)
        return None

    def _meet(self, bonds: Sequence[int]) -> bool:
        """Whether they are two forces through one point."""
        lines = [Line(0.0, 0.0, *way) for own in bonds for way in self.bonds[own].ways]
        return self._unknowns(bonds) == 2 and abs(sine(*lines)) > PARALLEL
