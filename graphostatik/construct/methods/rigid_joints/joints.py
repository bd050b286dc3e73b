"""Members that are joined rigidly, laid out straight: their fixed points, and moments carried through them.

In a ring the work goes round and round until nothing moves.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from graphostatik.board import Figure, Label, Point, Reading, Role, Shape
from graphostatik.board.elements import EAST, WEST
from graphostatik.board.figure import AXIS, upright
from graphostatik.construct.methods.bending.planimeter import Sections
from graphostatik.construct.methods.bending.spans import spans_of

from .developed import Developed

MOST_ROUNDS, PENCIL_ROUNDS = 3000, 4


def until_still(fig: Figure, sweep: Callable[[int], float]) -> None:
    """`sweep` goes forward (1) or back (−1), and says by what share of the whole anything moved."""
    for number in range(PENCIL_ROUNDS if fig.pencil.size else MOST_ROUNDS):
        if sweep(-1 if number % 2 else 1) < 4e-15 and not fig.pencil.size:
            return


class Carried(NamedTuple):
    """For each end, in millimetres and positive sagging."""

    crossing: list[float]  # the height that its crossing line reaches at the other end
    own: list[float]  # from the member's own loads
    received: list[float]  # from the joint
    ends: list[float]


class Joints:
    def __init__(self, fig: Figure, frame: Developed, height: float) -> None:
        assert fig.x
        self.fig, self.frame, self.height = fig, frame, height
        spans = spans_of(frame.girder, Sections(frame.girder.stretches))
        self.spans = [turned for field in frame.fields for turned in (spans[field], spans[field].turned())]
        self.feet = [Point(fig.x.mm(span.near.x), 0.0) for span in self.spans]
        self.nodes = [node for bar in frame.net.bars for node in bar.nodes]
        self.fixed, self.lines = list(self.feet), dict[int, tuple[Point, Point]]()
        self.stiffness = [1 / span.alpha for span in self.spans]
        until_still(fig, self._place_fixed_points)

    def others(self, end: int) -> list[int]:
        """The ends that turn with this one."""
        return [] if end in self.frame.hinges else [k for k in self.frame.joints[self.nodes[end]] if k != end]

    def give(self, end: int) -> float:
        """How far the joint turns under a unit moment from this end."""
        resisting = sum(self.stiffness[k] for k in self.others(end))
        return 0.0 if end in self.frame.built_in else 1 / resisting if resisting else math.inf

    def distance(self, end: int) -> Reading:
        """Of its fixed point from an end."""
        assert self.fig.x
        return self.fig.read(self.feet[end], self.fixed[end], WEST if end % 2 else EAST, self.fig.x)

    def name(self, end: int) -> str:
        return "-".join(self.frame.net.names[self.nodes[k]] for k in (end, end ^ 1))

    def _place_fixed_points(self, order: int) -> float:
        fig, moved = self.fig, 0.0
        for end in range(len(self.spans))[::order]:
            span, near, far = self.spans[end], self.feet[end], self.feet[end ^ 1]
            if math.isinf(give := self.give(end)):
                continue
            tall = self.height * (1 if end % 2 == 0 else -1)
            rise = tall * span.beta / (span.alpha + give)
            self.lines[end] = fig.point(near.x, rise), fig.point(far.x, -tall)
            point = fig.meet(fig.join(*self.lines[end]), AXIS)
            moved, self.fixed[end] = max(moved, abs(point.x - self.fixed[end].x) / self.feet[-1].x), point
            self.stiffness[end ^ 1] = 1 / (span.gamma - span.beta * (point.x - near.x) / (far.x - point.x))
        return moved

    def carry(self, fig: Figure, turns: Sequence[float], couples: Mapping[int, float]) -> Carried:
        """`turns` are those of each end under the member's own loads, were it on two pins."""
        assert fig.y
        count, feet, mm = len(self.spans), self.feet, fig.y.mm
        crossing = [-mm(turn / span.beta) for turn, span in zip(turns, self.spans, strict=True)]
        pivots = [self._pivot(fig, end, crossing[end]) for end in range(count)]
        own = [
            fig.meet(fig.join(*pivots[end & ~1 : (end & ~1) + 2]), upright(feet[end].x)).y
            if (crossing[end] or crossing[end ^ 1]) and end in self.lines
            else 0.0
            for end in range(count)
        ]
        received, arriving = [0.0] * count, list(own)

        def sweep(order: int) -> float:
            moved = 0.0
            for end in range(count)[::order]:
                if end in self.frame.built_in or end in self.frame.hinges:
                    continue
                node = self.nodes[end]
                # Counter-clockwise on the member, an end moment is sagging at its end and hogging at its start.
                shared = mm(couples.get(node, 0.0)) / sum(self.stiffness[k] for k in self.frame.joints[node]) - sum(
                    sense(k) * arriving[k] / sum(self.stiffness[j] for j in self.others(k)) for k in self.others(end)
                )
                height = sense(end) * shared * self.stiffness[end]
                moved, received[end] = max(moved, abs(height - received[end])), height
                arriving[end ^ 1] = own[end ^ 1] + self._beyond(fig, end, height).y
            return moved / (max(map(abs, received)) or 1.0)

        until_still(fig, sweep)
        return Carried(crossing, own, received, [a + b for a, b in zip(arriving, received, strict=True)])

    def _pivot(self, fig: Figure, end: int, height: float) -> Point:
        if not height or end not in self.lines:
            return self.fixed[end]
        return fig.meet(fig.join(self.feet[end], fig.point(self.feet[end ^ 1].x, height)), upright(self.fixed[end].x))

    def _beyond(self, fig: Figure, end: int, height: float) -> Point:
        """A moment at one end runs through the further fixed point to the other."""
        if not height or end ^ 1 not in self.lines:
            return self.feet[end ^ 1]
        return fig.meet(
            fig.join(fig.point(self.feet[end].x, height), self.fixed[end ^ 1]), upright(self.feet[end ^ 1].x)
        )

    def draw_members(self, fig: Figure, role: Role = Role.AXIS) -> None:
        for start, end in zip(self.feet[::2], self.feet[1::2], strict=True):
            fig.draw(role, start, end)
        for foot, node in dict(zip(self.feet, self.nodes, strict=True)).items():
            label = Label(name=self.frame.net.names[node], toward=(0.0, 1.0), rank=2)
            fig.draw(Role.GUIDE, foot, shape=Shape.VERTICAL, label=label)
        for foot in dict.fromkeys(self.feet[end] for end in sorted(self.frame.hinges)):
            fig.draw(Role.SUPPORT, foot, shape=Shape.HINGE)

    def draw_fixed_points(self, until: str) -> None:
        for end, (above, below) in self.lines.items():
            role, letter = (Role.FROM_RIGHT, "K") if end % 2 else (Role.FROM_LEFT, "J")
            self.fig.draw(role, self.feet[end], above, below, self.feet[end ^ 1])
            label = Label(letter, toward=(-0.7, -0.7) if end % 2 else (0.7, 0.7), rank=3)
            self.fig.draw(role, self.fixed[end], shape=Shape.DOT, label=label)
            if until:
                self.fig.draw(role, self.fixed[end], shape=Shape.TIE, until=until)

    def draw_crossing_lines(self, fig: Figure, state: Carried) -> None:
        """Only as far as a little past the fixed point: at the other end they would dwarf the moments."""
        for end, height in enumerate(state.crossing):
            if height and end in self.lines:
                foot, pivot = self.feet[end], self._pivot(fig, end, height)
                fig.draw(Role.ACTION, foot, Point(foot.x + 1.3 * (pivot.x - foot.x), 1.3 * pivot.y))
                fig.draw(Role.FROM_RIGHT if end % 2 else Role.FROM_LEFT, pivot, shape=Shape.RING)
            if end % 2 and (state.own[end] or state.own[end - 1]):
                fig.draw(Role.CLOSING_RAY, *(Point(self.feet[k].x, state.own[k]) for k in (end - 1, end)))

    def draw_carried(self, fig: Figure, state: Carried) -> None:
        for end, height in enumerate(state.received):
            if abs(height) > 0.05:
                role = Role.FROM_LEFT if end % 2 else Role.FROM_RIGHT
                fig.draw(role, Point(self.feet[end].x, height), self._beyond(fig, end, height))

    def closing(self, ends: Sequence[float], bar: int) -> tuple[Point, Point]:
        return Point(self.feet[2 * bar].x, ends[2 * bar]), Point(self.feet[2 * bar + 1].x, ends[2 * bar + 1])


def sense(end: int) -> int:
    return 1 if end % 2 else -1


def turned_by(rotations: Sequence[float]) -> list[float]:
    """A member's counter-clockwise turn as a whole acts on its ends as a load's turns do."""
    return [turn for rotation in rotations for turn in (-rotation, rotation)]
