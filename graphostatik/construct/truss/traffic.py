"""The sheets of a truss's influence lines, and of the extremes of its bar forces."""

from functools import partial

from graphostatik.board import Figure, Label, Margins, Point, Role, Shape
from graphostatik.board.claims import Claim, HasSign, OnDiagram, Says
from graphostatik.construct.jobs import SIGNS, says, sign_of
from graphostatik.construct.methods.moving_loads.line_sheets import LineSheets
from graphostatik.construct.methods.moving_loads.member_envelopes import Member, MemberEnvelope
from graphostatik.construct.methods.tables import table_sheets
from graphostatik.construct.pictures.net import draw_dimensions, draw_net, joins, places, plan_figure
from graphostatik.construct.pictures.scales import plan_scale
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.lines import Extreme, Ordinate
from graphostatik.model.names.net import BarForce

from .answers import of_each_bar, reactions_of
from .chords import chords_and_web
from .lines import TrussLines, deck_scale
from .williot import Williot

WIDTHS = (17.0, 16.0, 16.0, 5.0)
ROOM = {"extremes-in-chords": 0.5, "extremes-in-web": 0.28}  # of a usual bar, for the greatest force
MOST_BARS_IN_A_LESSON = 120
MOST_IN_THE_CHECK = 40  # bars whose extremes need no table, since they stand on the bars
SURE_ROWS = 24


class TrussTraffic(LineSheets):
    def __init__(self, lines: TrussLines) -> None:
        super().__init__(lines)
        self.truss_lines, self.model, self.net, self.length = lines, lines.truss, lines.truss.net, lines.deck.length

    def _picture(self, name: str, tied: bool) -> Figure:
        fig = self.board.figure(name, x=self.length, margins=Margins(0, 8, 0, 5))
        with self.board.given():
            self._draw_picture(fig, tied)
        return fig

    def _draw_picture(self, fig: Figure, tied: bool, role: Role = Role.MEMBER_AXIS) -> None:
        draw_net(fig, self.net, role)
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
        sheet, name = board.sheet("unit-plan"), Label(name=bar.caption)
        length = deck_scale(board, self.model, "lengthened", 0.88)  # the truss moves beyond its ends
        picture = board.figure("lengthened", x=length, subject=name, margins=Margins(0, 16, 0, 6))
        redundancy = self.truss_lines.redundancy
        board.step("unit-stretch-forced" if redundancy.cut else "unit-stretch", bar=name)
        plan = Williot(board, redundancy.plans, redundancy.stretches_from(effect.bar), effect.bar)
        self.truss_lines.shown[effect] = plan
        board.step("lengthened")
        plan.draw_deflected(picture)
        with board.given():
            draw_dimensions(picture, self.net, 19.0, 9.0)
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
        net, tall = self.net, self.length.mm(self.net.extent[1])
        forces = [effect for effect in self.lines.listed if isinstance(effect, BarForce)]
        has_lesson = bool(forces) and len(net.bars) <= MOST_BARS_IN_A_LESSON
        if has_lesson:
            self._lesson(forces[0])
        if self.model.influence:
            picture = self._picture("truss-deck", True)
            if not has_lesson and not self.model.loads:  # else an earlier sheet has them
                picture.margins = picture.margins._replace(bottom=16)
                with self.board.given():
                    draw_dimensions(picture, net, 10.0, 9.0)
            self.draw_lines(picture, "truss", "influence-truss", tall)
        if self.model.traffic:
            self._draw_envelopes()

    def _draw_envelopes(self) -> None:
        board, net, is_drawn = self.board, self.net, len(self.net.bars) <= MOST_BARS_IN_A_LESSON
        sheet = self.envelope_sheet("truss", "member-envelopes" if is_drawn else "member-envelopes-in-table")
        length = plan_scale(board, self.model, net, "envelope")
        groups = {f"extremes-in-{name}": bars for name, bars in chords_and_web(net).items()}
        for name, bars in groups.items() if is_drawn else [("changing-bars", [])]:
            sheet.stack.append(fig := plan_figure(board, name, length))
            fig.kin = "envelopes"
            with board.given():
                self._draw_picture(fig, False, Role.BARE_MEMBER if bars else Role.MEMBER_AXIS)
            ends = {f"N({bar.name})": sorted(net.points[node] for node in bar.nodes) for bar in bars}
            if members := [Member(start, end, force, force) for force, (start, end) in ends.items()]:
                self.envelopes.append(MemberEnvelope(self.lines, fig, members, ROOM[name]))
            else:
                board.later(partial(self._mark_changing, fig))
        self.extremes = of_each_bar(net, BarForce) + reactions_of(net)
        self.lines.load(effect for _, effect in self.extremes)
        for _, shown in self.extremes:
            self.homes[shown] += (sheet.lead.key,)
        if len(net.bars) <= MOST_IN_THE_CHECK:
            sheet.rows = min(2 * len(self.extremes), SURE_ROWS)
        else:
            heads = [Label(phrase="bar"), Label("[max ]N†"), Label("[min ]N†"), Label()]
            table_sheets(board, "extreme-forces", heads, WIDTHS, len(net.bars), self._row)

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
            (Label(name=self.net.bars[bar].caption), Role.AXIS, 0),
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
