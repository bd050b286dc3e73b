"""The sheets of a truss's influence lines, and of the extremes of its bar forces."""

from functools import partial

from graphostatik.board import Figure, Label, Margins, Point, Role, Shape
from graphostatik.board.claims import Claim, HasSign, OnDiagram, Says
from graphostatik.board.elements import WEST
from graphostatik.construct.jobs import SIGNS, says, sign_of
from graphostatik.construct.methods.moving_loads.line_sheets import LineSheets
from graphostatik.construct.methods.tables import blocks, table, table_sheets
from graphostatik.construct.pictures.net import draw_net, joins, places
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.lines import Extreme, Ordinate
from graphostatik.model.names.net import BarForce

from .answers import of_each_bar, reactions_of
from .bar_rows import PITCH, bar_rows
from .lines import TrussLines, deck_scale
from .williot import Williot

WIDTHS = (17.0, 16.0, 16.0, 5.0)
MOST_BARS_IN_A_LESSON = 120


class TrussTraffic(LineSheets):
    def __init__(self, lines: TrussLines) -> None:
        super().__init__(lines)
        self.truss_lines, self.model, self.net, self.length = lines, lines.truss, lines.truss.net, lines.deck.length

    def _picture(self, name: str, tied: bool) -> Figure:
        fig = self.board.figure(name, x=self.length, margins=Margins(0, 8, 0, 5))
        with self.board.given():
            self._draw_picture(fig, tied)
        return fig

    def _draw_picture(self, fig: Figure, tied: bool) -> None:
        draw_net(fig, self.net, Role.MEMBER_AXIS)
        at = places(fig, self.net.points)
        fig.draw(Role.LOAD, *(at[node] for node in self.model.roadway.nodes), aside=0.0, shape=Shape.DECK)
        for node in self.model.roadway.nodes if tied else ():
            fig.draw(Role.GUIDE, at[node], shape=Shape.TIE)
        for effect in self.lines.listed if tied else ():
            if isinstance(effect, BarForce):
                bar = self.net.bars[effect.bar]
                fig.draw(Role.RESULTANT, at[bar.start], at[bar.end], shape=Shape.BAR, claims=[joins(bar)])

    def _lesson(self, effect: BarForce) -> None:
        """One line's displacement plan in full."""
        board, bar, stations = self.board, self.net.bars[effect.bar], self.deck.stations
        sheet, name = board.sheet("unit-plan"), Label(name=bar.name)
        length = deck_scale(board, self.model, "lengthened", 0.88)  # the truss moves beyond its ends
        picture = board.figure("lengthened", x=length, subject=name, margins=Margins(0, 8, 0, 6))
        board.step("unit-stretch", bar=name)
        plan = Williot(board, self.truss_lines.plans, [float(own is bar) for own in self.net.bars], effect.bar)
        self.truss_lines.shown[effect] = plan
        board.step("lengthened")
        plan.draw_deflected(picture)
        for place in places(picture, [self.net.points[node] for node in self.model.roadway.nodes]):
            picture.draw(Role.GUIDE, place, shape=Shape.TIE)
        line, curve = self.figure(effect, "deck-sag", 100.0), self.lines.traced(effect)
        line.x = length
        plotted = self.outline(line, curve, effect)
        for question in (Ordinate(effect, x, LEFT if x == stations[-1] else RIGHT) for x in stations):
            ordinate = plotted.ordinate(question.x, question.side)
            if abs(ordinate.length) > 0.5:
                sign, claims = sign_of(ordinate.value), [OnDiagram(plotted.subject)]
                label = says(question, ordinate, toward=(0.0, -sign), form="signed", rank=3)
                line.draw(Role.READING, ordinate.start, ordinate.end, label=label, sign=sign, claims=claims)
        sheet.stack, sheet.side, sheet.title, sheet.method = [picture, line], plan.fig, "truss", "unit-plan"

    def draw(self) -> None:
        board, net, tall = self.board, self.net, self.length.mm(self.net.extent[1])
        if len(net.bars) <= MOST_BARS_IN_A_LESSON:
            for effect in [effect for effect in self.lines.listed if isinstance(effect, BarForce)][:1]:
                self._lesson(effect)
        if self.model.influence:
            self.draw_lines(self._picture("truss-deck", True), "truss", "influence-truss", tall)
        if not self.model.traffic:
            return
        picture, first = self._picture("changing-bars", False), len(board.sheets)
        if rows := bar_rows(net, PITCH * board.lettering * self.length.per_mm):
            self.draw_rows(picture, "truss", rows, tall)
            self._name_bars()
        else:
            sheet = board.sheet("envelopes")
            board.step("member-envelopes-in-table")
            sheet.stack, sheet.title, sheet.method = [picture], "truss", "envelopes"
            self.describe_traffic()
        board.later(partial(self._mark_changing, picture))
        self.extremes = of_each_bar(net, BarForce) + reactions_of(net)
        for _, shown in self.extremes:
            self.homes[shown] += (picture.key,)
        heads = [Label(phrase="bar"), Label("[max ]N†"), Label("[min ]N†"), Label()]
        width = max(0.6 * board.width, self.length.mm(net.extent[0])) / board.lettering
        if len(net.bars) <= 34 * blocks(width, WIDTHS):
            figure = table(board, "extreme-forces", heads, WIDTHS, range(len(net.bars)), self._row, width)
            board.sheets[first].stack.append(figure)
        else:
            table_sheets(board, "extreme-forces", heads, WIDTHS, len(net.bars), self._row)

    def _name_bars(self) -> None:
        size = self.board.lettering
        for row in self.envelopes:
            for _, effect, x in row.sections:
                assert isinstance(effect, BarForce)
                label = Label(name=self.net.bars[effect.bar].name, toward=WEST, turned=True, rank=3)
                at = Point(
                    self.length.mm(x) - 1.8 * size,
                    5.5 * size * (1 if sum(self._extremes(effect.bar)[0]) > 0 else -1),
                )
                row.fig.draw(Role.JOINT, at, shape=Shape.NOTE, label=label)

    def _extremes(self, bar: int) -> tuple[list[float], bool]:
        """The greatest and the least force, and whether the sign changes between them."""
        high, low = (self.lines.extreme(BarForce(bar), sign) for sign in SIGNS)
        return [high, low], min(high, -low) > 1e-9 * (abs(high) + abs(low))

    def _row(self, bar: int) -> list[tuple[Label, Role, int]]:
        values, changes = self._extremes(bar)
        claims = (Says(Extreme(BarForce(bar), sign)) for sign in SIGNS)
        cells = [
            (Label("", value, "force", form="signed", claim=claim), Role.READING, sign_of(value))
            for value, claim in zip(values, claims, strict=True)
        ]
        return [
            (Label(name=self.net.bars[bar].name), Role.AXIS, 0),
            *cells,
            (Label("±" if changes else ""), Role.READING, 0),
        ]

    def _mark_changing(self, fig: Figure) -> None:
        at: list[Point] = places(fig, self.net.points)
        for number, bar in enumerate(self.net.bars):
            if self._extremes(number)[1]:
                claims: list[Claim] = [HasSign(Extreme(BarForce(number), sign), sign) for sign in SIGNS]
                fig.draw(
                    Role.RESULTANT,
                    at[bar.start],
                    at[bar.end],
                    shape=Shape.BAR,
                    label=Label("±", rank=3),
                    claims=[joins(bar), *claims],
                )
