"""The fixed points J and K of a beam (Mohr 1868, figs. 32 and 33, where they are N and O)."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik.board import Board, Figure, Label, Line, Margins, Point, Reading, Role, Shape
from graphostatik.board.elements import DOWN, EAST
from graphostatik.board.figure import ORIGIN
from graphostatik.board.scale import FREE
from graphostatik.construct.methods.chain import Joint, next_fixed_point
from graphostatik.model.names.beam import FixedPointOf
from graphostatik.model.parts.girder import Bearing, Girder

from .spans import Span


def point_name(from_left: bool, span: int) -> str:
    return f"{'J' if from_left else 'K'}_{{{span + 1}}}"


def sweep_role(from_left: bool) -> Role:
    return Role.FROM_LEFT if from_left else Role.FROM_RIGHT


class Fixed(NamedTuple):
    """One span in a sweep. In a hinged span, `point` is where the fixed point would be without the hinge."""

    span: Span
    point: Point
    free: bool  # nothing holds the near end against turning, so its moment is known beforehand
    joint: Joint | None  # the verticals over which the point was carried, at a plain support


class FixedPoints:
    def __init__(self, fig: Figure, girder: Girder, spans: Sequence[Span]) -> None:
        assert fig.x
        self.fig, self.mm, self.spans = fig, fig.x.mm, spans
        self.hinges = set(girder.hinges)
        self.u_lines = [fig.vertical(self.mm(span.near_line)) for span in spans]
        self.w_lines = [fig.vertical(self.mm(span.far_line)) for span in spans]
        self.shifted: dict[float, Line] = {}
        for left, right in pairwise(spans):
            if self.is_plain(left.far):
                weights = left.far_weight + right.near_weight
                centroid = (left.far_weight * left.far_line + right.near_weight * right.near_line) / weights
                self.shifted[left.far.x] = fig.vertical(self.mm(centroid))
        self.from_left: list[Fixed] = []
        self.from_right: list[Fixed] = []

    def is_plain(self, bearing: Bearing) -> bool:
        return not (bearing.restrains or bearing.x in self.hinges)

    def lines(self, span: Span) -> tuple[Line, Line]:
        """The verticals of the near and the far elastic weight."""
        u, w = self.u_lines[span.number], self.w_lines[span.number]
        return (u, w) if span.run > 0 else (w, u)

    def sweep(self, from_left: bool, height: float) -> None:
        spans = self.spans if from_left else [span.turned() for span in reversed(self.spans)]
        role = sweep_role(from_left)
        found = self.from_left if from_left else self.from_right
        for span in spans:
            before = found[-1] if found else None
            foot = self.fig.given(self.mm(span.near.x), 0.0)
            if before and self.is_plain(span.near) and not before.span.hinges:
                joint = Joint(foot, self.lines(before.span)[1], self.shifted[span.near.x], self.lines(span)[0])
                point = next_fixed_point(self.fig, before.point, joint, height if from_left else -height, role)
                found.append(Fixed(span, point, False, joint))
                continue
            give = self._give_at(span.near, before)
            reach = span.run * span.beta / (span.near_weight + give)
            found.append(Fixed(span, self.fig.set_off(foot, dx=self.mm(reach)), give == math.inf, None))
        if not from_left:
            found.reverse()

    def _give_at(self, bearing: Bearing, before: Fixed | None) -> float:
        """How far a unit moment turns the support: its spring and the span behind it resist together."""
        if bearing.built_in:
            return 0.0
        stiffness = bearing.spring + (1 / self._give_of(before) if before and bearing.x not in self.hinges else 0.0)
        return 1 / stiffness if stiffness else math.inf

    def _give_of(self, fixed: Fixed) -> float:
        """The same for a span's far end. Its moment line runs through the fixed point, or through the hinge."""
        span = fixed.span
        if len(span.hinges) + fixed.free > 1:
            return math.inf
        share = self.share(fixed)
        if not span.hinges:
            return span.gamma - span.beta * share / (1 - share)
        near_moment = (span.near.x - span.hinges[0]) / (span.far.x - span.hinges[0])
        return span.gamma + 2 * span.beta * near_moment + span.beta * (1 / share - 1) * near_moment**2

    def share(self, fixed: Fixed) -> float:
        """The fixed point's measured distance from its support, over the span."""
        share = (fixed.point.x - self.mm(fixed.span.near.x)) / self.mm(fixed.span.run)
        return 0.0 if fixed.free else min(max(share, 1e-30), 0.99)

    def point(self, from_left: bool, span: int) -> Point:
        fixed = (self.from_left if from_left else self.from_right)[span]
        return self.fig.given(self.mm(fixed.span.hinges[0]), 0.0) if fixed.span.hinges else fixed.point

    def distance(self, from_left: bool, span: int) -> Reading:
        """From the beam's left end."""
        assert self.fig.x
        return self.fig.read(ORIGIN, self.point(from_left, span), EAST, self.fig.x, point_name(from_left, span))

    def found(self) -> list[FixedPointOf]:
        """Those that lie neither on a support nor on a hinge."""
        sweeps = (True, self.from_left), (False, self.from_right)
        return [
            FixedPointOf(fixed.span.number, from_left)
            for from_left, sweep in sweeps
            for fixed in sweep
            if not (fixed.free or fixed.span.hinges)
        ]

    def draw_verticals(self, until: str) -> None:
        """The U, W and shifted verticals that a sweep or a restrained end makes use of."""
        spans = self.spans
        for span, u, w in zip(spans, self.u_lines, self.w_lines, strict=True):
            for letter, line, bearing, inner in (
                ("U", u, span.near, span is not spans[0]),
                ("W", w, span.far, span is not spans[-1]),
            ):
                if bearing.restrains or (inner and bearing.x not in self.hinges):
                    self._vertical(line, f"{letter}_{{{span.number + 1}}}", until)
            if span.far.x in self.shifted:
                self._vertical(self.shifted[span.far.x], f"s_{{{span.far.letter}}}", until)

    def _vertical(self, line: Line, symbol: str, until: str) -> None:
        label = Label(symbol, toward=DOWN, rank=3)
        self.fig.draw(Role.GUIDE, Point(line.x, 0.0), shape=Shape.VERTICAL, label=label, until=until)

    def draw_points(self, from_left: bool, until: str) -> None:
        role, toward = sweep_role(from_left), (0.7, 0.7) if from_left else (-0.7, -0.7)
        for fixed in self.from_left if from_left else self.from_right:
            span = fixed.span
            name = point_name(from_left, span.number)
            side = (-toward[0], 0.7) if fixed.free else toward
            label = Label(name + "′" if span.hinges else name, toward=side, rank=2)
            self.fig.draw(role, fixed.point, shape=Shape.DOT, label=label, partner=name)
            if until and not fixed.free:
                self.fig.draw(role, fixed.point, shape=Shape.TIE, until=until)


def find_fixed_points(board: Board, girder: Girder, spans: Sequence[Span], user: Figure) -> FixedPoints:
    """In a figure of their own, tied to the one that uses them; those of a single span are marked in that one."""
    assert user.x
    mm, fig, height = user.x.mm, user, 0.0
    if len(spans) == 1:
        plain = not any(b.spring for b in girder.bearings) and len({s[2:] for s in girder.stretches}) == 1
        board.step("fixed-points-at-thirds" if plain and not girder.stretches[0].haunch else "fixed-points-of-one-span")
        fixed = FixedPoints(fig, girder, spans)
        if user.name == "pivots":
            fixed.draw_verticals("")
    else:
        trial = board.scale("trial", FREE, 1 / 20)
        tallest = min(max(0.6 * user.tallest, 20 * board.lettering), 42 * board.lettering)
        fig = board.figure("fixed-points", x=user.x, y=trial, share=0.62, tallest=tallest, margins=Margins(0, 6, 0, 1))
        uniform = all(stretch[2:] == (girder.stretches[0].EI, None) for stretch in girder.stretches)
        board.step("verticals" if uniform else "verticals-moved")
        fixed, height = FixedPoints(fig, girder, spans), trial.mm(1.0)
        fig.draw(Role.MEMBER_AXIS, Point(0.0, 0.0), Point(mm(girder.length), 0.0))
        for x in (*girder.bearing_at, *girder.hinges):
            fig.draw(Role.AXIS, Point(mm(x), 0.0), shape=Shape.RING if x in girder.bearing_at else Shape.HINGE)
        fixed.draw_verticals("pivots")
        board.step("fixed-points-restrained" if girder.has_hinges_or_springs else "fixed-points")
    if board.steps and board.steps[-1].key in ("fixed-points-of-one-span", "fixed-points-restrained"):
        board.remark("flexibilities")
    for from_left in (True, False):
        fixed.sweep(from_left, height)
        fixed.draw_points(from_left, "" if fig is user else user.name)
        if fig is user:
            fig.draw(sweep_role(from_left), fixed.point(from_left, 0), shape=Shape.VERTICAL)
    return fixed


def on_scrap(fig: Figure, girder: Girder, spans: Sequence[Span]) -> FixedPoints:
    """In a figure that no sheet shows."""
    fixed = FixedPoints(fig, girder, spans)
    for from_left in (True, False):
        fixed.sweep(from_left, 20.0)
    return fixed
