"""Diagrams set off square to the members of a structure; bending moments on their tension side."""

from collections.abc import Sequence

from graphostatik.board import Board, Figure, Label, Point, Reading, Role, Scale, Shape
from graphostatik.board.claims import OnDiagram, SaysSize
from graphostatik.board.geometry import line_through
from graphostatik.board.scale import SET_OFF_GROWTH
from graphostatik.construct.jobs import says, sign_of
from graphostatik.construct.methods.diagrams import THINNEST
from graphostatik.construct.pictures.net import places
from graphostatik.model.names.net import MemberMoments
from graphostatik.model.names.questions import Diagram, Question
from graphostatik.model.parts.base import Model
from graphostatik.model.parts.net import Net


class MemberDiagram:
    """Sagging is tension on the right of the way from `start` to `end`."""

    def __init__(
        self, fig: Figure, start: Point, end: Point, scale: Scale, subject: Diagram, sense: int = 1, tint: int = 1
    ) -> None:
        """`tint` is −1 where sagging is to have the colour of hogging."""
        self.claims, self.tint = [OnDiagram(subject)], tint
        self.fig, self.scale, self.axis = fig, scale, line_through(start, end)
        self.length = self.axis.along(end)
        self.normal = (sense * self.axis.dy, -sense * self.axis.dx)

    def _off(self, t: float, moment: float) -> Point:
        foot, height = self.axis.point(t * self.length), self.scale.mm(moment)
        tip = Point(foot.x + height * self.normal[0], foot.y + height * self.normal[1])
        self.fig.ordinates.append((foot, tip))
        return tip

    def draw(self, moments: Sequence[tuple[float, float]], only: int = 0) -> None:
        """From shares of the length, each with its value; straight between them. `only` shades no other sign."""
        for number, lobe in enumerate(self._lobes(moments)):
            if number and lobe[1][0] > lobe[0][0]:  # and not at a jump
                self.fig.draw(Role.RESULT, self._off(*lobe[0]), shape=Shape.DOT, claims=self.claims)
            peak = max((moment for _, moment in lobe), key=abs)
            # Set off even if too thin to draw: by its ordinates a diagram is known to be flat, and to need no scale.
            points = [self._off(*point) for point in (*lobe, (lobe[-1][0], 0.0), (lobe[0][0], 0.0))]
            if abs(self.scale.mm(peak)) > THINNEST:
                if sign_of(peak) != -only:
                    sign = self.tint * sign_of(peak)
                    self.fig.draw(
                        Role.RESULT, *points, shape=Shape.AREA, sign=sign, across=self.normal, claims=self.claims
                    )
                self.fig.draw(Role.SIDE, points[-1], *points[:-1], claims=self.claims)

    def _lobes(self, moments: Sequence[tuple[float, float]]) -> list[list[tuple[float, float]]]:
        """The stretches of one sign; each later one starts at a point of contraflexure."""
        lobes: list[list[tuple[float, float]]] = [[]]
        sign = 0
        for t, moment in moments:
            own = sign_of(moment) if abs(self.scale.mm(moment)) > THINNEST else 0
            if own * sign < 0:
                s, before = lobes[-1][-1]
                zero = s + (t - s) * before / (before - moment), 0.0
                lobes[-1].append(zero)
                lobes.append([zero])
            lobes[-1].append((t, moment))
            sign = own or sign
        return lobes

    def draw_beside(self, moments: Sequence[tuple[float, float]], subject: Diagram) -> None:
        """Another state's outline, to compare."""
        self.fig.draw(Role.CLOSING_RAY, *(self._off(*point) for point in moments), claims=[OnDiagram(subject)])

    def worked_out(self, t: float, moment: float, sign: int = 1) -> Reading:
        """At a share of the length. `sign` is −1 where the value wanted is the opposite of the sagging moment."""
        foot, height = self.axis.point(t * self.length), self.scale.mm(moment)
        return self._read(foot, self.fig.set_off(foot, height * self.normal[0], height * self.normal[1]), sign)

    def carried(self, t: float, moment: Reading, sign: int = 1) -> Reading:
        """The same for a sagging moment that is a length in another figure."""
        foot = self.axis.point(t * self.length)
        return self._read(foot, self.fig.carry(moment, foot, self.normal, self.scale), sign)

    def _read(self, foot: Point, tip: Point, sign: int) -> Reading:
        return self.fig.read(foot, tip, (sign * self.normal[0], sign * self.normal[1]), self.scale)

    def label(self, t: float, question: Question, reading: Reading, rank: int, form: str = "bare") -> None:
        """Of a moment the size alone, since the side shows its sign."""
        if abs(reading.length) <= 0.05:
            return
        way, inward = sign_of(reading._replace(along=self.normal).length), {0.0: 0.75, 1.0: -0.75}.get(t, 0.0)
        (x, y), axis = self.normal, self.axis
        toward = 0.65 * way * x + inward * axis.dx, 0.65 * way * y + inward * axis.dy
        label = Label("", abs(reading.value), "moment", toward, form, rank, claim=SaysSize((question,)))
        if reading.quantity != "moment":
            label = says(question, reading, symbol="", toward=toward, form="signed", rank=rank)
            if not inward and abs(y) < 1e-9:  # beside a post it reads upward, and needs little room
                label = label._replace(toward=(way * x, 0.0), turned=True)
        self.fig.draw(
            Role.READING, reading.end, shape=Shape.NOTE, label=label, sign=self.tint * way, claims=self.claims
        )


def state_scale(board: Board, fig: Figure, model: Model, quantity: str, per_mm: float) -> Scale:
    """Of what is set off on a plan. A sketch keeps the least room for it, and the fair copy takes what is left."""
    if quantity == "moment" and (given := model.plate.scales.moment):
        fig.stated = Scale("", quantity, given / board.ruler)
    elif board.sketch:
        fig.stated = Scale(fig.key, quantity, per_mm * SET_OFF_GROWTH)
    else:
        fig.stated = board.scale(fig.key, quantity, per_mm)
    return fig.stated


def diagrams_on(board: Board, fig: Figure, model: Model, net: Net, greatest: float, room: float) -> list[MemberDiagram]:
    """One for each member, at a round scale on which the greatest moment takes at most `room` of a usual member."""
    assert fig.x
    per_mm = (greatest or 1.0) / (room * fig.x.mm(sorted(bar.length for bar in net.bars)[len(net.bars) * 2 // 3]))
    scale = state_scale(board, fig, model, "moment", per_mm)
    at, sense = places(fig, net.points), 1 if model.plate.moments == "tension" else -1
    return [
        MemberDiagram(fig, at[bar.start], at[bar.end], scale, MemberMoments(k), sense, net.underside(bar))
        for k, bar in enumerate(net.bars)
    ]
