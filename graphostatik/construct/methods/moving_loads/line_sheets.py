"""Sheets of influence lines and envelopes, for any structure with a deck."""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import count, pairwise

from graphostatik.board import Figure, Label, Margins, Point, Reading, Role, Shape, Sheet
from graphostatik.board.claims import InWorstPlace, OnDiagram, Says
from graphostatik.board.elements import DOWN, UP, WEST
from graphostatik.board.geometry import points_of
from graphostatik.construct.jobs import SIGNS, says, sign_of
from graphostatik.construct.methods.diagrams import diagram
from graphostatik.construct.pictures.train import train_picture
from graphostatik.model.names.beam import CutForce
from graphostatik.model.names.lines import (
    ORDINATES,
    Extreme,
    InfluenceDiagram,
    LinePeak,
    LoadDivide,
    LoadPlace,
    Ordinate,
    ShearWith,
)
from graphostatik.model.names.questions import Question

from .curve import Curve
from .envelopes import Envelope
from .lines import InfluenceLines
from .member_envelopes import MemberEnvelope

SAG = 0.006  # mm by which a line may leave a chord of 1 mm


class Plotted:
    """A line in its figure, with positive ordinates downward."""

    def __init__(self, fig: Figure, curve: Curve, subject: InfluenceDiagram) -> None:
        self.fig, self.curve, self.subject = fig, curve, subject
        self.claims = (OnDiagram(subject),)
        self.start = subject.stretch[0] if subject.stretch else 0.0

    def ordinate(self, x: float, side: int, symbol: str = "") -> Reading:
        assert self.fig.x and self.fig.y
        foot = Point(self.fig.x.mm(x - self.start), 0.0)
        tip = self.fig.traced(foot.x, -self.fig.y.mm(self.curve.at(x, side)))
        return self.fig.read(foot, tip, DOWN, self.fig.y, symbol)

    def points(self, spacing: float, start: float, end: float) -> list[Point]:
        """About `spacing` mm apart in a bend, and further where the line is all but straight."""
        assert self.fig.x and self.fig.y
        along, down, origin = self.fig.x.per_mm, self.fig.y.per_mm, self.start
        found = self.curve.points(3 * spacing * along, spacing**2 * SAG * down, start, end)
        return points_of([((x - origin) / along, -y / down) for x, y in found])


class LineSheets:
    """Each kind says in `draw` which of these sheets it has."""

    def __init__(self, lines: InfluenceLines) -> None:
        self.lines, self.board, self.deck, self.mm = lines, lines.board, lines.deck, lines.deck.length.mm
        self.plotted: dict[Question, Plotted] = {}
        self.envelopes: list[Envelope | MemberEnvelope] = []
        self.extremes: list[tuple[str, Question]] = []  # the effects whose extremes are shown, with their names
        self.undrawn: list[tuple[str, Question]] = []  # those of them that no envelope has
        # The figures beside which an effect's extremes are printed.
        self.homes: dict[Question, tuple[str, ...]] = defaultdict(tuple)
        self._numbers = count()
        self._line_step = self.ordinates_step = self._traffic_step = 0
        self._marked: set[tuple[str, float, float]] = set()

    def draw(self) -> None:
        raise NotImplementedError

    def figure(self, effect: Question, name: str = "influence", tallest: float = 60.0) -> Figure:
        key = f"{name}-{next(self._numbers)}"
        scale = self.board.scale(key, ORDINATES[effect.quantity], self.deck.size(effect) / 100)
        return self.board.figure(
            name,
            "influence",
            x=self.deck.length,
            y=scale,
            subject=Label(self.deck.symbol(effect)),
            tallest=tallest * self.board.lettering,
            margins=Margins(0, 5, 0, 4.5),
        )

    def still_to_draw(self) -> list[Question]:
        """A line that is plotted already is drawn again only for its traffic."""
        return [effect for effect in self.lines.listed if effect not in self.plotted or self.lines.model.train]

    def draw_lines(self, picture: Figure, title: str, how: str, tall: float = 0.0) -> None:
        """`how` is the step that says how a line is found, and `tall` the structure's height in the picture."""
        board, effects, train = self.board, self.still_to_draw(), self.lines.model.train
        room = (board.height - tall) / board.lettering - 38
        sheets = math.ceil(len(effects) / max(int(room / (70 if train else 54)), 1))
        cuts = [math.ceil(number * len(effects) / sheets) for number in range(sheets + 1)]
        for first, last in pairwise(cuts):
            sheet = board.sheet("influence")
            sheet.stack, sheet.title, sheet.method = [picture], title, "influence"
            if not first:
                self._line_step, self.ordinates_step = board.step(how), board.step("influence-ordinates")
                self._traffic_step = board.step("traffic") if train else 0
            for effect in effects[first:last]:
                sheet.stack += self._draw_line(effect)
            self.describe_traffic()

    def envelope_sheet(self, title: str, step: str) -> Sheet:
        is_first, sheet = all(own.key != "envelopes" for own in self.board.sheets), self.board.sheet("envelopes")
        sheet.title, sheet.method = title, "envelopes"
        if is_first:
            self.board.step(step)
        self.describe_traffic()
        return sheet

    def describe_traffic(self) -> None:
        """The train beside the present sheet, and the rules by which it is placed."""
        sheet, traffic = self.board.sheets[-1], self.lines.model.traffic
        if traffic and (train := self.lines.model.train):
            q, length = Label("q", train.q, "load", form="given"), Label("", train.length, "length", form="given")
            if train.axles:
                sheet.side = self._train_figure
            if train.length:
                self.board.remark("moving-load", q=q, length=length)
            elif not train.axles:
                self.board.remark("lane-load", q=q)
            if traffic.impact:
                self.board.remark("impact", share=Label("", traffic.impact, form="given"))
            if traffic.vehicle:
                self.board.remark(f"vehicle-{traffic.vehicle}")

    @cached_property
    def _train_figure(self) -> Figure:
        with self.board.given():
            return train_picture(self.board, [own for own in self.lines.model.trains if not own.is_for_piers])

    def _draw_line(self, effect: Question) -> list[Figure]:
        board, train = self.board, self.lines.model.train
        board.progress.step = self._line_step
        fig = self.figure(effect)
        self.plotted[effect] = self.outline(fig, self.lines.curve(effect), effect)
        self.homes[effect] += (fig.key,)
        if board.sketch:
            # Only to reserve the room that the fair copy's legend will take.
            count = 2 if not train else 10 if train.name else 8 if train.axles else 6
            fig.legend += [(None, Label(str(k))) for k in range(count)]
        if not train:
            return [fig]
        board.progress.step = self._traffic_step
        return [fig, self.draw_positions([Extreme(effect, sign) for sign in SIGNS], fig)]

    def outline(self, fig: Figure, curve: Curve, effect: Question) -> Plotted:
        line, stations = Plotted(fig, curve, InfluenceDiagram(effect)), self.deck.stations
        diagram(fig, line.points(8 if self.board.sketch else 2, stations[0], stations[-1]), line.subject, -1)
        return line

    def draw_positions(self, extremes: Sequence[Extreme], above: Figure) -> Figure:
        """A row for each, under a figure whose legend names the train that governs."""
        board, size = self.board, self.board.lettering
        assert above.x
        fig = board.figure("traffic", x=above.x, bare=True, margins=Margins(0, 1.5, 0, 0.5))
        for number, extreme in enumerate(extremes):
            level = -6.5 * size * number
            ends = [Point(above.x.mm(x), level) for x in (self.deck.stations[0], self.deck.stations[-1])]
            fig.draw(Role.AXIS, *ends)
            name = Label(f"[{SIGNS[extreme.sign]}]", toward=WEST, rank=2, heads_a_row=True)
            fig.draw(Role.AXIS, ends[0]._replace(y=level + 1.2 * size), shape=Shape.NOTE, label=name)
            fig.draw(Role.AXIS, ends[0]._replace(y=level + 5 * size), shape=Shape.NOTE)
            if not board.sketch:
                self._draw_traffic(fig, extreme, level)
                if (loading := self.lines.loading(extreme.of, extreme.sign)).train.name and loading.has_place:
                    above.legend.append((None, Label(phrase=f"{SIGNS[extreme.sign]}-by-{loading.train.name}")))
        return fig

    def _draw_traffic(self, fig: Figure, extreme: Extreme, level: float) -> None:
        assert fig.x
        size, claims, position = self.board.lettering, [InWorstPlace(extreme)], self.lines.position(extreme)
        for stretch in self.lines.loading(extreme.of, extreme.sign).lanes(self.lines.curve(extreme.of)):
            feet = [Point(fig.x.mm(x), level) for x in stretch]
            tops = [foot._replace(y=level + 1.8 * size) for foot in reversed(feet)]
            fig.draw(Role.TRAFFIC, *feet, *tops, shape=Shape.LANE, claims=claims)
        for axle in position.axles if position else ():
            x = fig.x.mm(axle.x)
            fig.draw(Role.TRAFFIC, Point(x, level + 5 * size), Point(x, level), shape=Shape.ARROW, claims=claims)

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        for envelope in self.envelopes:
            if question in envelope.readings:
                envelope.mark(question)
        line = self.plotted.get(question.effect)
        if not line:
            return
        of_traffic = isinstance(question.of if isinstance(question, (LoadPlace, ShearWith)) else question, Extreme)
        self.board.progress.step = self._traffic_step if of_traffic else self.ordinates_step
        match question:
            case LoadDivide():
                label = says(question, reading, symbol="x_{0}", toward=(0.5, 0.8), rank=2)
                line.fig.draw(Role.RESULT, reading.end, shape=Shape.RING, label=label, claims=[OnDiagram(line.subject)])
            case Ordinate(effect, x):
                self.mark_ordinate(line, question, reading, lesser=not (isinstance(effect, CutForce) and x == effect.x))
            case LinePeak():
                self.mark_ordinate(line, question, reading, lesser=False)
            case _ if not rank:
                symbol = reading.symbol if isinstance(question, Extreme) else reading.symbol.partition("(")[0]
                if isinstance(question, LoadPlace | ShearWith) and isinstance(question.of, Extreme):
                    symbol += f"([{SIGNS[question.of.sign]}])"
                line.fig.legend.append((None, says(question, reading, symbol=symbol)))
                line.fig.legend.sort(key=lambda entry: not entry[1].symbol.startswith("A_"))  # the two areas first

    def mark_ordinate(self, line: Plotted, question: Question, reading: Reading, lesser: bool) -> None:
        length, value = reading.length, reading.value
        spot, sign = (line.fig.key, round(1e3 * reading.end.x), round(1e3 * length)), sign_of(value)
        if spot in self._marked or abs(length) <= 1e-6:
            return
        self._marked.add(spot)
        role, form, rank = (Role.ORDINATE, "bare", 3) if lesser else (Role.READING, "signed", 0)
        toward = DOWN if sign > 0 else UP
        label = Label("", value, reading.quantity, toward, form, rank, turned=lesser, claim=Says(question))
        line.fig.draw(role, reading.start, reading.end, label=label, sign=sign, claims=line.claims)
