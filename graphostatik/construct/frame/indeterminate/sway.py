"""A frame with a hinge at each joint: how it can sway, and the forces that its members and supports then carry."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import combinations
from types import MappingProxyType

from graphostatik.board import Board
from graphostatik.board.elements import EAST, UP
from graphostatik.construct.methods.displacements import Motion, Plans, rotations, work
from graphostatik.construct.methods.elimination import Pivoted, eliminate
from graphostatik.construct.methods.linkage import Act
from graphostatik.construct.methods.straining import support_gives
from graphostatik.model.names.frame import Shifts
from graphostatik.model.parts.net import Net, Vector, listed
from graphostatik.model.reading.errors import refusal

NOTHING: Mapping[int, float] = MappingProxyType({})
HEALTHY_SINE = 0.75  # by the rough estimate; joints that turn may flatten the cut a good deal


def _of_unit_size(moved: Motion) -> Motion:
    """The joint that moves furthest goes by 1: to the right, or else downward."""
    longest = max(math.hypot(*own) for own in moved.values())
    far_x, far_y = max(moved.values(), key=lambda own: round(math.hypot(*own) / longest, 8))
    size = math.copysign(math.hypot(far_x, far_y), far_x if abs(far_x) > 1e-7 * longest else -far_y)
    return {node: (x / size, y / size) for node, (x, y) in moved.items()}


def _mixed(first: Motion, second: Motion, times: float) -> Motion:
    return {node: (x + times * second[node][0], y + times * second[node][1]) for node, (x, y) in first.items()}


class HingedFrame:
    """Its ties are the members, and then the directions of the supports. Each of the few that give adds a sway."""

    def __init__(self, board: Board, net: Net) -> None:
        self.board, self.net, self.plans = board, net, Plans(net, loose=True)
        gives = [bar.length / bar.EA if bar.EA and bar.EI else 0.0 for bar in net.bars] + support_gives(net)
        self.gives = {tie: give for tie, give in enumerate(gives) if give}
        self.sways: list[Motion] = board.keep(("sways", len(net.bars)), self._sways)
        self.rotations = [self.turns_in(sway) for sway in self.sways]

    def _sways(self) -> list[Motion]:
        freedoms: list[Motion] = [*self.plans.supported.freedoms(self.board.figure("scrap-williot"))]
        freedoms += [self.motion({tie: 1.0}) for tie in self.gives if tie not in self._self_stresses.spent]
        sways = list(map(_of_unit_size, freedoms))
        return self._well_apart(*sways) if len(sways) == 2 else sways

    def _well_apart(self, first: Motion, second: Motion) -> list[Motion]:
        """Two sways that turn the same stiff member need like holding forces, whose polygon would be a sliver.

        Then they are mixed, so that each leaves some member unturned.
        """
        if self._sine_between(first, second) >= HEALTHY_SINE:
            return [first, second]
        sways = [first, second]
        for in_first, in_second in zip(self.turns_in(first), self.turns_in(second), strict=True):
            if in_first and in_second:
                sways.append(_of_unit_size(_mixed(first, second, -in_first / in_second)))
        return list(max(combinations(sways, 2), key=lambda pair: round(self._sine_between(*pair), 2)))

    def _sine_between(self, first: Motion, second: Motion) -> float:
        """Of the angle at which their holding forces cut, roughly: as if no joint turned."""
        own, mutual, other = self._work(first, first), self._work(first, second), self._work(second, second)
        lengths = math.hypot(own, mutual) * math.hypot(mutual, other)
        return (own * other - mutual**2) / lengths if lengths else 0.0

    def _work(self, first: Motion, second: Motion) -> float:
        """That the forces which hold one sway do in another."""
        turns = zip(self.net.bars, self.turns_in(first), self.turns_in(second), strict=True)
        bending = sum(12 * (bar.EI or 1.0) / bar.length * one * other for bar, one, other in turns if not bar.is_tie)
        return bending + sum(pull * self.stretch(tie, second) for tie, pull in self.pulls(first).items())

    def turns_in(self, moved: Motion) -> list[float]:
        """Of the members. One that is mere rounding is nil."""
        least = 1e-13 * max(math.hypot(*own) for own in moved.values()) / self.net.size
        return [turn if abs(turn) > least else 0.0 for turn in rotations(self.net, moved)]

    def stretch(self, tie: int, moved: Motion) -> float:
        """A support's is its node's shift in its direction."""
        if tie >= len(self.net.bars):
            return work(dict([self.plans.holds[tie - len(self.net.bars)]]), moved)
        _, start, end, _, (x, y), *_ = self.net.bars[tie]
        return work({start: (-x, -y), end: (x, y)}, moved)

    def pulls(self, moved: Motion, free: Mapping[int, float] = NOTHING) -> dict[int, float]:
        """The tension in each tie that gives, from its stretch beyond that which is `free` of force."""
        return {tie: (self.stretch(tie, moved) - free.get(tie, 0.0)) / give for tie, give in self.gives.items()}

    def shifts(self, number: int) -> Shifts:
        return tuple(self.sways[number][node] for node in range(len(self.net.names)))

    def holding(
        self, forces: Mapping[int, Vector], moments: Sequence[float], pulls: Mapping[int, float] = NOTHING
    ) -> list[float]:
        """The forces that keep it from swaying, by virtual work. The end moments are positive sagging."""
        found = []
        for sway, turns in zip(self.sways, self.rotations, strict=True):
            bending = sum((moments[2 * k + 1] - moments[2 * k]) * turn for k, turn in enumerate(turns))
            stretching = sum(pull * self.stretch(tie, sway) for tie, pull in pulls.items())
            found.append(stretching - bending - work(forces, sway))
        return found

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
    def _self_stresses(self) -> Pivoted:
        """One for each member or support that the frame could do without. Those `left` strain nothing that gives."""
        stresses = [
            self._by_work({start: (y, -x), end: (-y, x)}, spare)
            for spare, (start, end, (x, y)) in enumerate(self.plans.supported.ties)
            if spare not in self._unit_motions
        ]
        return Pivoted(stresses, self.gives)

    def _with_gaps(self, state: list[float]) -> list[float]:
        lengths = [bar.length for bar in self.net.bars] + [0.0] * len(self.plans.holds)
        stresses = self._self_stresses.left
        return [sum(map(math.prod, zip(state, stress, lengths, strict=True))) for stress in stresses] + state

    @cached_property
    def _trials(self) -> list[list[float]]:
        return list(map(self._with_gaps, self._self_stresses.left))

    def tensions(self, forces: Mapping[int, Vector], pulls: Mapping[int, float] = NOTHING) -> list[float]:
        """In the members, and then in the supports. Those that do not give share a force as if equally stiff."""
        state = self._self_stresses.met(self._by_work(forces), pulls)
        return eliminate(self._with_gaps(state), self._trials)

    @cached_property
    def _under_unit_forces(self) -> list[list[list[float]]]:
        """The tensions, for a force along x and along y on each node."""
        return [[self.tensions({node: way}) for way in (EAST, UP)] for node in range(len(self.net.names))]

    def motion(self, stretches: Mapping[int, float]) -> Motion:
        """With some ties so stretched. By virtual work, a joint moves as much as they take of its loads."""

        def moved(tensions: Sequence[float]) -> float:
            return sum(tensions[tie] * stretch for tie, stretch in stretches.items())

        return {node: (moved(by_x), moved(by_y)) for node, (by_x, by_y) in enumerate(self._under_unit_forces)}

    def imposed(self, free: Mapping[int, float]) -> Motion:
        """By warming and settlements, on the ties that do not give."""
        rigid = {tie: free.get(tie, 0.0) for tie in range(len(self.plans.supported.ties)) if tie not in self.gives}
        if not self.board.pencil.size and (held := self._forced_to_stretch(rigid)):
            raise refusal("EA", f"is missing for {listed(held)}, which the warming or settlement forces to stretch")
        return self.motion(rigid)

    def _forced_to_stretch(self, stretches: Mapping[int, float]) -> list[str]:
        """Stretches fit together only if no self-stress does work on them."""
        size, held = max(map(abs, stretches.values()), default=0.0), set[int]()
        for stress in self._self_stresses.left:
            least = 1e-9 * max(map(abs, stress))
            if abs(sum(stress[tie] * stretch for tie, stretch in stretches.items())) > least * size:
                held |= {tie for tie, force in enumerate(stress) if abs(force) > least}
        return [bar.name for k, bar in enumerate(self.net.bars) if k in held]

    def yielding(self, support: int, axis: int) -> dict[int, float]:
        """The stretches, when a support gives way by 1 against x or y."""
        holds = enumerate(self.plans.holds, len(self.net.bars))
        return {tie: -direction[axis] for tie, (node, direction) in holds if node == support}
