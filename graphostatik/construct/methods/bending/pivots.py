"""The closing line of all spans at once, by pivots (Mohr 1868, fig. 31)."""

from collections.abc import Callable, Sequence
from itertools import groupby

from graphostatik.board import Figure, Label, Line, Point, Role, Shape
from graphostatik.board.elements import UP
from graphostatik.board.figure import upright
from graphostatik.construct.methods.chain import false_position, next_pivot
from graphostatik.model.parts.girder import Girder

from .closing_line import ClosingLine, Turns
from .fixed_points import Fixed, FixedPoints
from .spans import Span


def about_the_lines(spans: Sequence[Span]) -> Label:
    """What the step that lays off u and w goes on to say. A single span has no T, and no figure of its verticals."""
    return Label(phrase="clause.joins" if len(spans) > 1 else "clause.centroids")


class Pivots:
    """Works on a level base, in a figure of its own, on the spans that statics left open."""

    def __init__(self, fig: Figure, closing: ClosingLine, fixed: FixedPoints, turns: Sequence[Turns]) -> None:
        assert fig.y and closing.fig.y
        self.scale, self.funicular_scale = fig.y, closing.fig.y
        self.fig, self.closing, self.fixed, self.mm = fig, closing, fixed, closing.mm
        self.enlarge = abs(closing.moment_per_mm) / fig.y.per_mm
        self.sense = 1 if closing.moment_per_mm > 0 else -1
        groups = groupby(range(len(closing.spans)), closing.closed.__getitem__)
        self.runs = [list(run) for closed, run in groups if not closed]
        self.load_points: dict[tuple[int, int], Point] = {}
        self.hinge_points: dict[int, Point] = {}
        self.t_points: dict[float, Point] = {}
        self.pivots: tuple[dict[int, Point], dict[int, Point]] = ({}, {})
        self.ends: dict[int, tuple[Point, Point]] = {}
        for run in self.runs:
            for number in run:
                self._lay_off(closing.spans[number], turns[number], number == run[0], number == run[-1])

    def _lay_off(self, span: Span, turns: Turns, first: bool, last: bool) -> None:
        """On the U and W lines, the height at which the closing line would hold that end of the span level."""
        fig, closing, number = self.fig, self.closing, span.number
        for side, view, outermost in ((0, span, first), (1, span.turned(), last)):
            depth = turns[side] / view.near_weight / closing.moment_per_mm * self.enlarge
            self.load_points[number, side] = point = fig.point(self.fixed.lines(view)[0].x, -depth)
            if view.near.restrains or not (outermost or view.near.x in closing.hinges):
                label = Label(f"{'uw'[side]}_{{{number + 1}}}", rank=3)
                fig.draw(Role.HELPER, point, shape=Shape.RING, label=label)
        if span.hinges:
            chord = closing.fig.join(closing.base(number, 0), closing.base(number, 1))
            point = closing.hinge_points[number][0]
            self.hinge_points[number] = fig.point(point.x, (point.y - chord.height(point.x)) * self.enlarge)
            fig.draw(Role.CLOSING, self.hinge_points[number], shape=Shape.RING, label=Label("G", rank=2))
        if not first and span.near.x in self.fixed.shifted:
            before, after = self.load_points[number - 1, 1], self.load_points[number, 0]
            self.t_points[span.near.x] = point = fig.meet(fig.join(before, after), self.fixed.shifted[span.near.x])
            fig.draw(Role.HELPER, before, after)
            fig.draw(Role.HELPER, point, shape=Shape.DOT, label=Label(f"T_{{{span.near.letter}}}", rank=2))

    def _taken_over(self, span: int, side: int) -> Point | None:
        point, base = self.closing.beyond(span, side), self.closing.base(span, side)
        if point is None:
            return None
        height = self.closing.fig.read(base, point, UP, self.funicular_scale)
        return self.fig.carry(height, self.fig.foot(base), UP, self.scale)

    def find(self, girder: Girder, step: Callable[[str], object]) -> None:
        """The pivots from both sides, in the steps that this beam needs."""
        if len(self.closing.spans) == 1:
            step("pivots-of-one-span")
        else:
            step("pivots-restrained" if girder.has_hinges_or_springs else "pivots")
        self.sweep(0)
        self.sweep(1)
        if self.hinge_points:
            step("hinge-shifts")

    def sweep(self, side: int) -> None:
        """Find, from one side, the point in each span that its closing line must pass through."""
        fig, role, pivots = self.fig, (Role.FROM_LEFT, Role.FROM_RIGHT)[side], self.pivots[side]
        sweep = (self.fixed.from_left, self.fixed.from_right)[side]
        for run in self.runs:
            for number in run[:: -1 if side else 1]:
                fixed, before = sweep[number], number + (1 if side else -1)
                bearing, own = fixed.span.near, self.load_points[number, side]
                if bearing.built_in:
                    pivot = own
                elif fixed.joint and before in pivots:
                    pivot = next_pivot(fig, pivots[before], self.t_points[bearing.x], fixed.point, role)
                else:
                    start = self._taken_over(number, side) or self._if_built_in(sweep[before], side)
                    pivot = start if fixed.free else next_pivot(fig, start, own, fixed.point, role)
                pivots[number] = pivot
                label = Label("E" + "′" * side + f"_{{{number + 1}}}", toward=(0.0, -self.sense), rank=2)
                fig.draw(role, pivot, shape=Shape.DOT, label=label, partner=f"{'JK'[side]}_{{{number + 1}}}")

    def _if_built_in(self, fixed: Fixed, side: int) -> Point:
        """Where a span's closing line would end if its far support were built in."""
        span = fixed.span
        pivot, held = self.pivots[side][span.number], self.load_points[span.number, 1 - side]
        line = self._through(fixed, pivot, held, span.beta / span.far_weight)
        end = self.fig.meet(line, upright(self.mm(span.far.x)))
        self.fig.draw(Role.HELPER, self.hinge_points.get(span.number, pivot), end)
        return end

    def _through(self, fixed: Fixed, near: Point, far: Point, far_share: float) -> Line:
        """The line through a span's two pivots. A kink at a hinge shifts both, until the line meets G."""
        fig, span = self.fig, fixed.span
        if not span.hinges:
            return fig.join(near, far)
        hinge, t = self.hinge_points[span.number], (span.hinges[0] - span.near.x) / span.run
        shifts = ((1 - t) * self.fixed.share(fixed), t * far_share)
        size = max(abs(near.y), abs(far.y), abs(hinge.y)) or 1.0

        def shifted(trial: float) -> Line:
            a, b = (
                fig.lay_off(p, dy=trial * size * shift / max(shifts))
                for p, shift in zip((near, far), shifts, strict=True)
            )
            return fig.join(a, b)

        return shifted(false_position(fig, lambda trial: (shifted(trial).height(hinge.x) - hinge.y) * 50 / size))

    def draw_back(self) -> None:
        """From the far end, through each pivot in turn. The pivots found from the right are Mohr's check."""
        fig = self.fig
        for run in self.runs:
            for number in reversed(run):
                span, pivot, other = self.closing.spans[number], self.pivots[0][number], self.pivots[1][number]
                left, right = self.fixed.from_left[number], self.fixed.from_right[number]
                end = other if right.free else None
                if number != run[-1] and self.fixed.is_plain(span.far):
                    end = self.ends[number + 1][0]
                if end:
                    line = fig.join(self.hinge_points.get(number, pivot), end)
                else:
                    line = self._through(left, pivot, other, self.fixed.share(right))
                    end = fig.meet(line, upright(self.mm(span.far.x)))
                start = pivot if left.free else fig.meet(line, upright(self.mm(span.near.x)))
                self.ends[number] = start, end
                fig.draw(Role.CLOSING, start, end, partner=f"closing-{number + 1}")
                if span.hinges:
                    for role, missed in ((Role.FROM_LEFT, pivot), (Role.FROM_RIGHT, other)):
                        fig.draw(role, missed, fig.meet(line, fig.vertical_through(missed)))

    def carry_over(self) -> None:
        """Take the ordinates over the supports into the funicular, with the dividers."""
        closing = self.closing
        carried: dict[Point, Point] = {}
        for number, ends in self.ends.items():
            for side, end in enumerate(ends):
                if end not in carried:
                    carried[end] = closing.fig.carry(
                        self.fig.height(end), closing.base(number, side), UP, self.funicular_scale
                    )
            start, end = (carried[end] for end in ends)
            closing.close(number, start, end, start, end)
