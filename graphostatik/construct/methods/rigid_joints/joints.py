"""Members that are joined rigidly, laid out straight: their fixed points, and moments carried through them.

Member k's ends are numbered 2k and 2k + 1. In a ring the work goes round and round until nothing moves.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from graphostatik.board import Figure, Point, Reading
from graphostatik.board.elements import EAST, WEST
from graphostatik.board.figure import AXIS
from graphostatik.construct.methods.bending.planimeter import Sections
from graphostatik.construct.methods.bending.spans import spans_of

from .developed import Developed

MOST_ROUNDS, STILL = 3000, 4e-15


def until_still(fig: Figure, sweep: Callable[[int], float]) -> None:
    """`sweep` goes forward (1) or back (−1), and says by what share of the whole anything moved.

    Each round rubs out the one before, so that only the last stays in the record.
    """
    notes = fig.progress.notes
    before = len(notes)
    for number in range(MOST_ROUNDS):
        del notes[before:]
        if sweep(-1 if number % 2 else 1) < STILL:
            return


def far_end(end: int) -> int:
    return end ^ 1


class Carried(NamedTuple):
    """A point on each end's vertical. Heights are positive sagging."""

    pivots: dict[int, Point]  # where an end's crossing line passes its fixed point, if it has one
    own: list[Point]  # from the member's own loads
    received: list[Point]  # from the joint
    passed_on: list[Point]  # what the other end's share becomes here
    ends: list[Point]  # the sum of the three: the closing line's end


class Joints:
    def __init__(self, fig: Figure, frame: Developed, height: float) -> None:
        assert fig.x
        self.fig, self.frame, self.height = fig, frame, height
        spans = spans_of(frame.girder, Sections(frame.girder.stretches))
        self.spans = [turned for field in frame.fields for turned in (spans[field], spans[field].turned())]
        self.feet = [fig.given(fig.x.mm(span.near.x), 0.0) for span in self.spans]
        self.nodes = [node for bar in frame.net.bars for node in bar.nodes]
        self.shown = [end for bar in frame.shown for end in (2 * bar, 2 * bar + 1)]
        self.fixed, self.lines = list(self.feet), dict[int, tuple[Point, Point]]()
        self.stiffness = [1 / span.alpha for span in self.spans]
        until_still(fig, partial(self._place_fixed_points, fig.pencil.new_task()))

    def others(self, end: int) -> list[int]:
        """The ends that turn with this one."""
        return [] if end in self.frame.hinges else [k for k in self.frame.joints[self.nodes[end]] if k != end]

    def give(self, end: int) -> float:
        """How far the joint turns under a unit moment from this end."""
        resisting = 0.0 if end in self.frame.hinges else self._resisting(self.nodes[end], self.others(end))
        return 0.0 if end in self.frame.built_in else 1 / resisting if resisting else math.inf

    def _resisting(self, node: int, ends: Iterable[int]) -> float:
        """The stiffness of some ends at a joint, and of its support's spring."""
        return sum(self.stiffness[end] for end in ends) + self.frame.rotation_springs.get(node, 0.0)

    def distance(self, end: int) -> Reading:
        """Of its fixed point from an end."""
        assert self.fig.x
        return self.fig.read(self.feet[end], self.fixed[end], WEST if end % 2 else EAST, self.fig.x)

    def name(self, end: int) -> str:
        return "-".join(self.frame.net.names[self.nodes[k]] for k in (end, far_end(end)))

    def _place_fixed_points(self, task: float, order: int) -> float:
        fig, moved = self.fig, 0.0
        for end in range(len(self.spans))[::order]:
            span, near, far = self.spans[end], self.feet[end], self.feet[far_end(end)]
            if math.isinf(give := self.give(end)):
                continue
            fig.pencil.start((task, end))
            tall = -sense(end) * self.height
            self.lines[end] = fig.point(near.x, tall * span.beta / (span.alpha + give)), fig.point(far.x, -tall)
            point = fig.meet(fig.join(*self.lines[end]), AXIS)
            moved, self.fixed[end] = max(moved, abs(point.x - self.fixed[end].x) / self.feet[-1].x), point
            self.stiffness[far_end(end)] = 1 / (span.gamma - span.beta * (point.x - near.x) / (far.x - point.x))
        return moved

    def carry(self, fig: Figure, turns: Sequence[float], couples: Mapping[int, float]) -> Carried:
        """`turns` are those of each end under the member's own loads, were it on two pins."""
        pivots = {end: self._pivot(fig, end, turn) for end, turn in enumerate(turns) if turn and end in self.lines}
        own = [self._own(fig, end, pivots) for end in range(len(self.spans))]
        state = Carried(pivots, own, list(self.feet), list(self.feet), [])
        task = fig.pencil.new_task()
        until_still(fig, partial(self._share_out, fig, state, couples, task))
        fig.pencil.start(task)
        for own_end, received, passed_on in zip(own, state.received, state.passed_on, strict=True):
            state.ends.append(fig.lay_off(passed_on, dy=own_end.y + received.y))
        return state

    def _pivot(self, fig: Figure, end: int, turn: float) -> Point:
        assert fig.y
        aim = fig.point(self.feet[far_end(end)].x, -fig.y.mm(turn / self.spans[end].beta))
        return fig.meet(fig.join(self.feet[end], aim), fig.vertical_through(self.fixed[end]))

    def _own(self, fig: Figure, end: int, pivots: Mapping[int, Point]) -> Point:
        both = sorted((end, far_end(end)))
        if end not in self.lines or not any(k in pivots for k in both):
            return self.feet[end]
        return fig.meet(fig.join(*(pivots.get(k, self.fixed[k]) for k in both)), fig.vertical_through(self.feet[end]))

    def _share_out(self, fig: Figure, state: Carried, couples: Mapping[int, float], task: float, order: int) -> float:
        """Each end takes its share of what arrives at its joint, and that runs on through the further fixed point."""
        assert fig.y
        moved, stiffness = 0.0, self.stiffness
        for end in range(len(self.spans))[::order]:
            if end in self.frame.built_in or end in self.frame.hinges:
                continue
            node, far = self.nodes[end], far_end(end)
            turn = fig.y.mm(couples.get(node, 0.0)) / self._resisting(node, self.frame.joints[node])
            for other in self.others(end):
                arriving = state.own[other].y + state.passed_on[other].y
                turn -= sense(other) * arriving / self._resisting(node, self.others(other))
            fig.pencil.start((task, end))
            received = fig.lay_off(self.feet[end], dy=sense(end) * turn * stiffness[end])
            moved, state.received[end] = max(moved, abs(received.y - state.received[end].y)), received
            if far in self.lines:
                state.passed_on[far] = fig.meet(
                    fig.join(received, self.fixed[far]), fig.vertical_through(self.feet[far])
                )
        return moved / (max(abs(point.y) for point in state.received) or 1.0)


def sense(end: int) -> int:
    """Counter-clockwise on the member, an end moment is sagging at its end and hogging at its start."""
    return 1 if end % 2 else -1


def turned_by(rotations: Sequence[float]) -> list[float]:
    """A member's counter-clockwise turn as a whole acts on its ends as a load's turns do."""
    return [turn for rotation in rotations for turn in (-rotation, rotation)]
