"""The figures of members that are laid out straight."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape
from graphostatik.board.claims import OnDiagram, Says
from graphostatik.board.elements import DOWN
from graphostatik.board.scale import FREE
from graphostatik.construct.jobs import says, sign_of
from graphostatik.construct.methods.diagrams import hatch
from graphostatik.model.names.frame import CrossingHeight, Shifts
from graphostatik.model.names.questions import Diagram, Joined, Opposite, Question
from graphostatik.model.parts.net import listed

from .developed import Developed
from .joints import Carried, Joints, far_end, sense


def member_fixed_points(board: Board, frame: Developed, length: Scale) -> Joints:
    trial = board.scale("trial", FREE, 1 / 16)
    tallest = min(max(0.7 * length.mm(frame.girder.longest_field), 20 * board.lettering), 30 * board.lettering)
    fig = board.figure("member-points", x=length, y=trial, share=0.45, tallest=tallest, margins=Margins(0, 3, 0, 7))
    bars = frame.net.bars
    if turned := [bars[k].caption for k in frame.shown if frame.tints[k] < 0 and not bars[k].is_tie]:
        board.remark("underside-up", members=Label(name=listed(turned)))
    if frame.straight:
        board.remark("not-laid-out", members=Label(name=listed([bars[k].caption for k in sorted(frame.straight)])))
    return Joints(fig, frame, trial.mm(1.0))


def state_figure(board: Board, joints: Joints, name: str, scale: Scale) -> Figure:
    longest = max(joints.feet[b].x - joints.feet[a].x for a, b in pairwise(joints.shown))
    tallest = max(0.6 * longest, 40 * board.lettering)  # or a funicular's sides would be too steep to draw
    fig = board.figure(name, x=joints.fig.x, y=scale, share=1.3, tallest=tallest, margins=Margins(0, 5, 0, 7))
    with board.given():
        board.later(partial(draw_laid_out, joints, fig))
    return fig


def draw_laid_out(joints: Joints, fig: Figure, role: Role = Role.AXIS) -> None:
    for start in joints.shown[::2]:
        fig.draw(role, joints.feet[start], joints.feet[start + 1])
    for foot, node in {joints.feet[end]: joints.nodes[end] for end in joints.shown}.items():
        label = Label(name=joints.frame.net.names[node], toward=(0.0, 1.0), rank=2)
        fig.draw(Role.GUIDE, foot, shape=Shape.VERTICAL, label=label)
    for foot in dict.fromkeys(joints.feet[end] for end in joints.shown if end in joints.frame.hinges):
        fig.draw(Role.SUPPORT, foot, shape=Shape.HINGE)


def draw_fixed_points(joints: Joints, until: str) -> None:
    for end, (above, below) in joints.lines.items():
        role, letter = (Role.FROM_RIGHT, "K") if end % 2 else (Role.FROM_LEFT, "J")
        joints.fig.draw(role, joints.feet[end], above, below, joints.feet[far_end(end)])
        label = Label(letter, toward=(-0.7, -0.7) if end % 2 else (0.7, 0.7), rank=3)
        joints.fig.draw(role, joints.fixed[end], shape=Shape.DOT, label=label)
        if until:
            joints.fig.draw(role, joints.fixed[end], shape=Shape.TIE, until=until)


def draw_crossing_lines(joints: Joints, fig: Figure, state: Carried) -> None:
    """Only as far as a little past the fixed point: at the other end they would dwarf the moments."""
    for end, foot in enumerate(joints.feet):
        if pivot := state.pivots.get(end):
            fig.draw(Role.ACTION, foot, Point(foot.x + 1.3 * (pivot.x - foot.x), 1.3 * pivot.y))
            fig.draw(Role.FROM_RIGHT if end % 2 else Role.FROM_LEFT, pivot, shape=Shape.RING)
        if end % 2 and (state.own[end].y or state.own[end - 1].y):
            fig.draw(Role.CLOSING_RAY, state.own[end - 1], state.own[end])


def state_crossing_heights(
    joints: Joints, fig: Figure, turns: Sequence[float], shifts: Shifts = (), turn: str = "θ"
) -> None:
    """In the legend, since the lines are not drawn that far."""
    heights = {end: turns[end] / joints.spans[end].beta for end in joints.shown}
    greatest = max(map(abs, heights.values()))
    for end, height in heights.items():
        if abs(height) > 1e-9 * greatest:
            symbol, claim = (
                f"{turn}/β([{joints.name(end)}])",
                Says(CrossingHeight(*divmod(end, 2), shifts)),
            )
            fig.legend.append((joints.feet[end].x, Label(symbol, height, "moment", claim=claim)))


def draw_carried(fig: Figure, state: Carried) -> None:
    for end, received in enumerate(state.received):
        if abs(received.y) > 0.05:
            fig.draw(Role.FROM_LEFT if end % 2 else Role.FROM_RIGHT, received, state.passed_on[far_end(end)])


class Hanging(NamedTuple):
    """A member's moments on two pins, which its closing line cuts into those of a state."""

    curve: list[Point]
    moments: Diagram


def draw_closing(
    joints: Joints, fig: Figure, ends: Sequence[Point], moments: Sequence[Question], hanging: Sequence[Hanging] = ()
) -> None:
    """`moments` says which counter-clockwise end moment each of the `ends` is."""
    assert fig.y
    sagging = [moment if sense(end) > 0 else Opposite(moment) for end, moment in enumerate(moments)]
    for start in joints.shown[::2]:
        both, tint = slice(start, start + 2), joints.frame.tints[start // 2]
        claim = OnDiagram(Joined(tuple(span.near.x for span in joints.spans[both]), tuple(sagging[both]), tint))
        line = fig.draw(Role.CLOSING, *ends[both], claims=[claim])
        if hanging:
            curve, subject = hanging[start // 2]
            hatch(fig, curve, OnDiagram(subject, line), fig.join(*line.points), -tint)
        else:
            hatch(fig, joints.feet[both], claim, fig.join(*line.points), -tint)
    _label_ends(fig, ends, sagging, joints.frame.tints)


def _label_ends(fig: Figure, ends: Sequence[Point], sagging: Sequence[Question], tints: Sequence[int]) -> None:
    """Each with the sign that goes with its colour."""
    tips = {(round(tip.x, 3), round(tip.y, 3), tints[end // 2]): end for end, tip in enumerate(ends)}
    verticals = Counter(x for x, *_ in tips)
    for (x, _, tint), end in tips.items():
        if abs((tip := ends[end]).y) > 0.5:
            way = sign_of(tip.y)
            # Where the line jumps at a joint, each number stands toward its own member.
            toward = (-0.8 * sense(end), 0.6 * way) if verticals[x] > 1 else (0.0, way)
            moment, reading = (
                (sagging[end], fig.height(tip)) if tint > 0 else (Opposite(sagging[end]), fig.height(tip, DOWN))
            )
            label = says(moment, reading, toward=toward, form="signed", rank=3)
            fig.draw(Role.READING, tip, shape=Shape.DOT, label=label, sign=tint * way)
