"""A frame with a hinge at each joint: how it can sway, and the forces that its members and supports then carry."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property

from graphostatik.board import Board
from graphostatik.construct.methods.displacements import Motion, Plans, rotations, work
from graphostatik.construct.methods.elimination import eliminate
from graphostatik.construct.methods.linkage import Act
from graphostatik.model.names.frame import Shifts
from graphostatik.model.parts.net import Net, Vector


class HingedFrame:
    def __init__(self, board: Board, net: Net) -> None:
        self.board, self.net, self.plans = board, net, Plans(net, loose=True)
        self.sways: list[Motion] = board.keep(("sways", len(net.bars)), self._sways)
        self.rotations = [rotations(net, sway) for sway in self.sways]

    def _sways(self) -> list[Motion]:
        found: list[Motion] = []
        for points in self.plans.supported.freedoms(self.board.figure("scrap-williot")):
            far = max(points.values(), key=lambda point: round(math.hypot(*point), 6))
            size = math.copysign(math.hypot(*far), far.x if abs(far.x) > 1e-6 else -far.y)
            found.append({node: (point.x / size, point.y / size) for node, point in points.items()})
        return found

    def shifts(self, number: int) -> Shifts:
        return tuple(self.sways[number][node] for node in range(len(self.net.names)))

    def holding(self, forces: Mapping[int, Vector], moments: Sequence[float]) -> list[float]:
        """The forces that keep it from swaying, by virtual work. The end moments are positive sagging."""
        return [
            -work(forces, sway) - sum((moments[2 * k + 1] - moments[2 * k]) * turn for k, turn in enumerate(turns))
            for sway, turns in zip(self.sways, self.rotations, strict=True)
        ]

    @cached_property
    def _unit_motions(self) -> dict[int, Motion]:
        linkage, board = self.plans.supported, self.board
        needed = sorted(tie for act, _, ties in linkage.moves if act is not Act.CHECK for tie in ties)
        return board.keep(
            ("unit-motions", len(self.net.bars)), lambda: {tie: self.plans.unit_motion(board, tie) for tie in needed}
        )

    def _by_work(self, forces: Mapping[int, Vector], spare: int = -1) -> list[float]:
        motions, count = self._unit_motions, len(self.plans.supported.ties)
        return [work(forces, motions[k]) if k in motions else float(k == spare) for k in range(count)]

    @cached_property
    def _self_stresses(self) -> list[list[float]]:
        """One for each member or support that the frame could do without."""
        return [
            self._by_work({start: (y, -x), end: (-y, x)}, spare)
            for spare, (start, end, (x, y)) in enumerate(self.plans.supported.ties)
            if spare not in self._unit_motions
        ]

    def _with_gaps(self, state: list[float]) -> list[float]:
        lengths = [bar.length for bar in self.net.bars] + [0.0] * len(self.plans.holds)
        return [sum(map(math.prod, zip(state, stress, lengths, strict=True))) for stress in self._self_stresses] + state

    @cached_property
    def _trials(self) -> list[list[float]]:
        return list(map(self._with_gaps, self._self_stresses))

    def tensions(self, forces: Mapping[int, Vector]) -> list[float]:
        """In the members, and then in the supports. Members that share a force share it as if equally stiff."""
        state = self._with_gaps(self._by_work(forces))
        return eliminate(state, self._trials)

    def yielding(self, support: int, axis: int) -> Motion:
        """How the joints move when a support gives way by 1 against x or y: as much as it takes of their loads."""

        def reaction(node: int, force: Vector) -> float:
            held = zip(self.tensions({node: force})[len(self.net.bars) :], self.plans.holds, strict=True)
            return -sum(tension * direction[axis] for tension, (own, direction) in held if own == support)

        return {node: (reaction(node, (1.0, 0.0)), reaction(node, (0.0, 1.0))) for node in range(len(self.net.names))}
