"""The moment lines of a span's sixth points, on one base and to a larger scale (Mohr 1868, fig. 52)."""

from graphostatik.board import Figure, Label, Margins, Point, Reading, Role, Shape
from graphostatik.board.claims import OnDiagram
from graphostatik.board.elements import DOWN, EAST, UP
from graphostatik.board.figure import ORIGIN
from graphostatik.construct.jobs import Value, says, sign_of
from graphostatik.construct.methods.bending.fixed_points import sweep_role
from graphostatik.construct.methods.moving_loads.line_sheets import Plotted
from graphostatik.construct.pictures.elevation import dimensions
from graphostatik.model.names.beam import MomentAt
from graphostatik.model.names.grammar import RIGHT, plain
from graphostatik.model.names.lines import InfluenceDiagram, Ordinate
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import nearest

from .lines import BeamLines

PARTS = 6


class Family:
    def __init__(self, lines: BeamLines, number: int) -> None:
        self.lines, self.board, self.span = lines, lines.board, lines.unloaded.spans[number]
        board, span = self.board, self.span
        self.length = board.scale("span", "length", span.run / board.width)
        inner = (float(plain(span.near.x + span.run * k / PARTS)) for k in range(1, PARTS))
        self.places = [span.near.x, *inner, span.far.x]
        self.values: list[Value] = []
        self.readings: dict[Question, Reading] = {}
        board.step("family-sections")
        self.picture = self._draw_span()
        board.step("family")
        self.fig = board.figure(
            "family", x=self.length, y=board.scale("family", "arm", span.run / 400), tallest=150 * board.lettering
        )
        self.fig.draw(Role.AXIS, ORIGIN, Point(self.length.mm(span.run), 0.0))
        for section in range(PARTS + 1):
            self._draw_line(section)

    def _draw_span(self) -> Figure:
        span, mm, left, lines = self.span, self.length.mm, self.span.near.x, self.lines
        name = Label(f"{span.near.letter}–{span.far.letter}")
        fig = self.board.figure("span", x=self.length, subject=name, margins=Margins(0, 2, 0, 6))
        fig.draw(Role.MEMBER, ORIGIN, Point(mm(span.run), 0.0))
        dimensions(fig, [x - left for x in self.places], -13 * self.board.lettering, "unit")
        for bearing in (span.near, span.far):
            fig.draw(Role.SUPPORT, Point(mm(bearing.x - left), 0.0), shape=Shape.ROLLER, label=Label(bearing.letter))
        for from_left in (True, False):
            support = Point(lines.deck.length.mm(left), 0.0)
            distance = lines.unloaded.fixed.distance(from_left, span.number)._replace(start=support)
            at, role = fig.carry(distance, ORIGIN, EAST, self.length), sweep_role(from_left)
            fig.draw(role, at, shape=Shape.DOT, label=Label(distance.symbol, toward=DOWN))
            fig.draw(role, at, shape=Shape.TIE)
        for k, x in enumerate(self.places):
            at = Point(mm(x - left), 0.0)
            fig.draw(Role.AXIS, at, shape=Shape.RING, label=Label(f"[{k}]", toward=UP))
            fig.draw(Role.GUIDE, at, shape=Shape.TIE)
        return fig

    def _draw_line(self, section: int) -> None:
        places, inner = self.places, 0 < section < PARTS
        name = f"M({plain(places[section])}{'-' if section == PARTS else '+'})"
        effect = self.lines.model.effect(name)
        assert isinstance(effect, MomentAt)
        line = Plotted(self.fig, self.lines.curve(effect), InfluenceDiagram(effect, (places[0], places[-1])))
        points, claims = line.points(2, places[0], places[-1]), [OnDiagram(line.subject)]
        if not inner and all(abs(point.y) <= 1e-6 for point in points):
            return
        self.fig.draw(Role.RESULT if inner else Role.CLOSING, *points, claims=claims)
        x = effect.x if inner else places[2 if section == 0 else -3]
        named = line.ordinate(x, RIGHT)
        label = says(
            Ordinate(effect, x, RIGHT), named, symbol=f"M_{{{section}}}", toward=DOWN if named.value > 0 else UP, rank=0
        )
        self.fig.draw(Role.READING, named.end, shape=Shape.DOT, label=label, sign=sign_of(named.value), claims=claims)
        for k, x in enumerate(places[1:-1], 1):
            question = Ordinate(effect, nearest(x, self.lines.girder.landmarks, places[-1]), RIGHT)
            self.values.append((f"eta({name},{plain(x)})", question))
            self.readings[question] = line.ordinate(question.x, RIGHT)._replace(symbol=f"η(M_{{{section}}}; {k})")
