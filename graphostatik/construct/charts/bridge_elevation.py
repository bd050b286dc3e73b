"""A cantilever bridge's outline, and its moments as a Gerber beam."""

from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.claims import OnDiagram
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.bending.moments import Bending
from graphostatik.construct.methods.chart import state_given
from graphostatik.construct.pictures.elevation import dimensions
from graphostatik.model.beam import Beam
from graphostatik.model.cantilever_bridge import BEST_DEPTH, CantileverBridge
from graphostatik.model.names.beam import MomentDiagram
from graphostatik.model.names.charts import ChartValue
from graphostatik.model.names.grammar import RIGHT


class Elevation:
    def __init__(
        self, board: Board, model: CantileverBridge, length: Scale, xi: float, side: float, own: float, main: float
    ) -> None:
        self.length, span, carried = length, model.span, model.deck + model.traffic
        arm, on_arms = (1 - xi) * span / 2, (main - xi * own) / (1 - xi)
        self.marks = marks = [0.0, side, side + arm, side + span - arm, side + span, span + 2 * side]
        weights = (on_arms, on_arms, own, on_arms, on_arms)
        loads = [{"q": carried + g, "from": a, "to": b} for g, (a, b) in zip(weights, pairwise(marks), strict=True)]
        girder = Beam(spans=[side, span, side], hinges=marks[2:4], loads=loads).girder
        board.step("gerber-moments")
        with board.aside():
            self.bending = Bending(board, girder, length, 1)
            self.diagram = self.bending.draw_moments()
        self.diagram.share, self.diagram.tallest = 0.6, 28 * board.lettering
        if not model.side_span:
            board.remark("side-assumed")
        with board.given():
            self.figures = [self._outline(board, model.depth or BEST_DEPTH * span), self.diagram]
        given = [("L", span, "length"), ("g_{f}", model.deck, "load"), ("p", model.traffic, "load")]
        if not model.built:
            given += ("φ_{f}", model.phi_deck, "ratio"), ("φ_{p}", model.phi_traffic, "ratio")
        if model.xi:
            given.append(("ξ", xi, "ratio"))
        state_given(self.figures[0], given)

    def _outline(self, board: Board, depth: float) -> Figure:
        fig, mm, marks = board.figure("bridge", x=self.length, margins=Margins(0, 2, 0, 3)), self.length.mm, self.marks
        low = min(0.3 * depth, 0.2 * (marks[3] - marks[2]))
        for (a, b), (first, last) in zip(
            pairwise(marks), pairwise((0.3 * depth, depth, low, low, depth, 0.3 * depth)), strict=True
        ):
            count = 2 * min(max(round((b - a) / (first + last) * 1.6), 1), 8)
            crown = 0.5 * low if a == marks[2] else 0.0
            feet = [Point(mm(a + (b - a) * k / count), 0.0) for k in range(count + 1)]
            rises = (
                first + (last - first) * k / count + 4 * crown * k * (count - k) / count**2 for k in range(count + 1)
            )
            tops = [Point(foot.x, mm(rise)) for foot, rise in zip(feet, rises, strict=True)]
            tops = [feet[0], *tops[1:-1], feet[-1]] if crown else tops
            fig.draw(Role.MEMBER_AXIS, feet[0], *tops, feet[-1], feet[0])
            fig.draw(Role.WEB, *((tops if k % 2 else feet)[k] for k in range(count + 1)))
            for foot, top in zip(feet, tops, strict=True):
                fig.draw(Role.WEB, foot, top)
        for k, x in enumerate(marks):
            shape = (Shape.ROLLER, Shape.PIN, Shape.HINGE)[min(k, 5 - k)]
            fig.draw(Role.SUPPORT, Point(mm(x), 0.0), shape=shape, label=Label("A") if k == 1 else None)
            fig.draw(Role.GUIDE, Point(mm(x), 0.0), shape=Shape.TIE, until="moments")
        dimensions(fig, marks, -12 * board.lettering, "unit")
        return fig

    def moments(self, at_pier: str, in_middle: str) -> dict[str, Reading]:
        """Their funicular is not printed, so they count as worked out."""
        found, fig = {}, self.diagram
        assert fig.y
        for name, symbol, x in (("M_pier", at_pier, self.marks[1]), ("M_middle", in_middle, self.marks[-1] / 2)):
            foot = Point(self.length.mm(x), 0.0)
            tip = fig.carry(self.bending.moment_at(x, RIGHT), foot, DOWN, fig.y)
            found[name] = reading = fig.read(foot, tip, DOWN, fig.y, symbol)._replace(is_worked_out=True)
            label = says(ChartValue(name, "moment"), reading, toward=UP if tip.y > 0 else DOWN)
            fig.draw(Role.READING, foot, tip, label=label, claims=[OnDiagram(MomentDiagram())])
        return found
