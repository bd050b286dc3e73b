"""Bending moments set off square to the members of a frame, on their tension side."""

from collections.abc import Sequence

from graphostatik.board import Board, Figure, Label, Point, Reading, Role, Scale, Shape
from graphostatik.board.geometry import line_through
from graphostatik.board.scale import SET_OFF_GROWTH
from graphostatik.construct.methods.diagrams import THINNEST
from graphostatik.construct.pictures.net import places
from graphostatik.model.parts.base import Model
from graphostatik.model.parts.net import Net


class MemberDiagram:
    """Sagging is tension on the right of the way from `start` to `end`."""

    def __init__(self, fig: Figure, start: Point, end: Point, scale: Scale, sense: int = 1) -> None:
        self.fig, self.scale, self.axis = fig, scale, line_through(start, end)
        self.length = self.axis.along(end)
        self.normal = (sense * self.axis.dy, -sense * self.axis.dx)

    def _off(self, t: float, moment: float) -> Point:
        foot, height = self.axis.point(t * self.length), self.scale.mm(moment)
        tip = Point(foot.x + height * self.normal[0], foot.y + height * self.normal[1])
        self.fig.ordinates.append((foot, tip))
        return tip

    def draw(self, moments: Sequence[tuple[float, float]]) -> None:
        """From shares of the length, each with its moment."""
        lobes: list[list[tuple[float, float]]] = [[moments[0]]]
        for (s, before), (t, moment) in zip(moments, moments[1:], strict=False):
            if self.scale.mm(before) * self.scale.mm(moment) < -(THINNEST**2):
                zero = s + (t - s) * before / (before - moment), 0.0
                lobes[-1].append(zero)
                lobes.append([zero])
                if s != t:
                    self.fig.draw(Role.RESULT, self._off(*zero), shape=Shape.DOT)
            lobes[-1].append((t, moment))
        for lobe in lobes:
            peak = max((moment for _, moment in lobe), key=abs)
            if abs(self.scale.mm(peak)) > THINNEST:
                points = [self._off(*point) for point in (*lobe, (lobe[-1][0], 0.0), (lobe[0][0], 0.0))]
                self.fig.draw(Role.RESULT, *points, shape=Shape.AREA, sign=1 if peak > 0 else -1, across=self.normal)
                self.fig.draw(Role.SIDE, points[-1], *points[:-1])

    def draw_beside(self, moments: Sequence[tuple[float, float]]) -> None:
        """Another state's outline, to compare."""
        self.fig.draw(Role.CLOSING_RAY, *(self._off(*point) for point in moments))

    def reading(self, t: float, moment: float, sign: int = 1) -> Reading:
        """`sign` is −1 where the value wanted is the opposite of the sagging moment."""
        foot, height = self.axis.point(t * self.length), self.scale.mm(moment)
        tip = self.fig.lay_off(foot, height * self.normal[0], height * self.normal[1])
        return self.fig.read(foot, tip, (sign * self.normal[0], sign * self.normal[1]), self.scale)

    def label(self, t: float, reading: Reading, rank: int) -> None:
        """The size alone: the side shows the sign."""
        if abs(reading.length) > 0.05:
            way = (
                1
                if (reading.end.x - reading.start.x) * self.normal[0]
                + (reading.end.y - reading.start.y) * self.normal[1]
                > 0
                else -1
            )
            inward = 0.75 * ((t == 0) - (t == 1))
            toward = (
                0.65 * way * self.normal[0] + inward * self.axis.dx,
                0.65 * way * self.normal[1] + inward * self.axis.dy,
            )
            label = Label("", abs(reading.value), "moment", toward, "bare", rank)
            self.fig.draw(Role.READING, reading.end, shape=Shape.NOTE, label=label, sign=way)


def diagrams_on(board: Board, fig: Figure, model: Model, net: Net, greatest: float, room: float) -> list[MemberDiagram]:
    """One for each member, at a round scale on which the greatest moment takes at most `room` of a usual member."""
    assert fig.x
    per_mm = (greatest or 1.0) / (room * fig.x.mm(sorted(bar.length for bar in net.bars)[len(net.bars) * 2 // 3]))
    if given := model.plate.scales.moment:
        fig.stated = Scale("", "moment", given / board.ruler)
    elif board.sketch:
        fig.stated = Scale(fig.name, "moment", per_mm * SET_OFF_GROWTH)
    else:
        fig.stated = board.scale(fig.name, "moment", per_mm)
    at, sense = places(fig, net.points), 1 if model.plate.moments == "tension" else -1
    return [MemberDiagram(fig, at[bar.start], at[bar.end], fig.stated, sense) for bar in net.bars]
