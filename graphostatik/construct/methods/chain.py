"""Mohr's construction for a chain of three-term equations (1868, figs. 31 to 34).

The unknowns are ordinates on a row of verticals, joined by a broken line. At each vertical a *joint* ties the
segment before it to the segment after it. Fixed points depend on the joints alone; pivots on the loads too.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from graphostatik.board import Figure, Line, Point, Role
from graphostatik.board.figure import AXIS, upright


class Joint(NamedTuple):
    """The verticals of one equation, in the order in which a sweep meets them."""

    foot: Point  # where the unknown's own vertical meets the axis
    before: Line
    shifted: Line
    after: Line


def next_fixed_point(fig: Figure, known: Point, joint: Joint, height: float, role: Role) -> Point:
    """Carry a fixed point over one joint (fig. 32). Any trial line serves: this one keeps the figure `height` tall."""
    run, overshoot = joint.before.x - known.x, (joint.after.x - joint.foot.x) / (joint.foot.x - joint.before.x)
    slope = height / max(abs(joint.shifted.x - known.x), abs(run), abs(run * overshoot))
    trial = fig.join(known, fig.given(known.x + run, known.y + slope * abs(run)))
    on_before, on_shifted = fig.meet(trial, joint.before), fig.meet(trial, joint.shifted)
    on_after = fig.meet(fig.join(on_before, joint.foot), joint.after)
    fig.draw(role, known, on_before, on_shifted, on_after, on_before)
    return fig.meet(fig.join(on_shifted, on_after), AXIS)


def next_pivot(fig: Figure, pivot: Point, load_point: Point, fixed: Point, role: Role) -> Point:
    """A pivot, the joint's load point T and the next pivot lie on one line, and each pivot over a fixed point."""
    found = fig.meet(fig.join(pivot, load_point), fig.vertical_through(fixed))
    fig.draw(role, *sorted((pivot, load_point, found)))
    return found


def false_position(fig: Figure, misfit: Callable[[float], float]) -> float:
    """Make the trials 0 and 1, plot their misfits, and see where the line through them meets the axis."""
    apart = 50.0
    first, second = fig.point(0.0, misfit(0.0)), fig.point(apart, misfit(1.0))
    fig.draw(Role.AUXILIARY, first, second)
    return fig.meet(fig.join(first, second), AXIS).x / apart


class Equation(NamedTuple):
    """The factors of the unknown before, of its own, and of the one after."""

    before: float
    own: float
    after: float


class Chain:
    """Any chain of three-term equations between two known ends. `verticals` has one x more at each end."""

    def __init__(self, fig: Figure, verticals: Sequence[float], equations: Sequence[Equation], height: float) -> None:
        self.verticals, self.equations = verticals, equations
        self.joints = []
        for left, x, right, (before, own, after) in zip(
            verticals, verticals[1:], verticals[2:], equations, strict=False
        ):
            # The middle factor is split as the outer ones stand to each other.
            total = before + own + after
            share = (before + after) / total or 1 / 3
            lines = (
                x + (left - x) * share,
                x + (before * (left - x) + after * (right - x)) / total,
                x + (right - x) * share,
            )
            self.joints.append(Joint(Point(x, 0.0), *map(fig.vertical, lines)))
        self.fixed = [Point(verticals[0], 0.0)]
        for joint in self.joints:
            self.fixed.append(next_fixed_point(fig, self.fixed[-1], joint, height, Role.FROM_LEFT))

    def load_points(self, fig: Figure, sides: Sequence[float]) -> list[Point]:
        """T for each right-hand side, which is given in millimetres."""
        return [
            fig.point(joint.shifted.x, side / sum(equation))
            for joint, equation, side in zip(self.joints, self.equations, sides, strict=True)
        ]

    def pivots(self, fig: Figure, load_points: Sequence[Point], first: float = 0.0) -> list[Point]:
        pivots = [Point(self.verticals[0], first)]
        for point, fixed in zip(load_points, self.fixed[1:], strict=True):
            pivots.append(next_pivot(fig, pivots[-1], point, fixed, Role.FROM_LEFT))
        return pivots

    def draw_back(self, fig: Figure, pivots: Sequence[Point], last: float = 0.0) -> list[Point]:
        """The broken line's corners on all the verticals."""
        corners = [fig.given(self.verticals[-1], last)]
        for pivot, x in zip(pivots[:0:-1], self.verticals[-2:0:-1], strict=True):
            corners.append(fig.meet(fig.join(corners[-1], pivot), upright(x)))
        return [pivots[0], *corners[::-1]]
