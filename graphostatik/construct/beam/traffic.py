"""A beam under moving loads: the lesson of one influence line, the sheets of all, Mohr's family and the envelopes."""

from collections.abc import Callable

from graphostatik.board import Figure, Label, Margins, Point, Reading, Role, Shape
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.bending.fixed_points import find_fixed_points, point_name, sweep_role
from graphostatik.construct.methods.bending.moment_diagram import tallest
from graphostatik.construct.methods.moving_loads.envelopes import Envelope, Section
from graphostatik.construct.methods.moving_loads.line_sheets import LineSheets
from graphostatik.construct.pictures.elevation import elevation
from graphostatik.model.beam import Beam
from graphostatik.model.names.beam import AtSection, DeflectionAt, FixedPointOf, MomentAt, ReactionAt, ShearAt
from graphostatik.model.names.grammar import plain
from graphostatik.model.names.lines import Extreme
from graphostatik.model.names.questions import Question

from .family import Family
from .influence_line import QUANTITIES, InfluenceLine
from .lines import BeamLines


class BeamTraffic(LineSheets):
    def __init__(self, beam: Beam, lines: BeamLines, loaded_picture: Callable[[], Figure], title: str) -> None:
        super().__init__(lines)
        self.beam, self.girder, self.beam_lines, self.title = beam, beam.girder, lines, title
        self._loaded_picture = loaded_picture
        self.family: Family | None = None
        self.fixed_points: list[FixedPointOf] = []
        self.reactions: list[Section] = []
        self._supports: Figure | None = None

    def draw(self) -> None:
        board, beam, girder = self.board, self.beam, self.girder
        if beam.influence:
            with board.given():
                picture = elevation(board, girder.unloaded(), self.deck.length)
            picture.title = "bare-beam"
            if girder.redundancy:
                self._draw_lesson(picture)
            self.draw_lines(picture, self.title, "influence-like" if girder.redundancy else "influence-straight")
        if beam.plate.family:
            sheet, self.family = board.sheet("family"), Family(self.beam_lines, beam.plate.family - 1)
            sheet.stack, sheet.title, sheet.method = [self.family.picture, self.family.fig], self.title, "family"
        if beam.traffic:
            self._draw_envelopes(self._loaded_picture())

    def _draw_lesson(self, picture: Figure) -> None:
        board, beam, length = self.board, self.beam_lines.unloaded, self.deck.length
        effect = min(self.lines.listed, key=lambda effect: isinstance(effect, DeflectionAt))
        assert isinstance(effect, AtSection)
        sheet, height = board.sheet("lesson"), tallest(board, self.girder, length)
        scale = board.scale("unit-moment", QUANTITIES[type(effect)][0], beam.moment_size(effect) / 40)
        pivots = board.figure("pivots", x=length, y=scale, tallest=height)
        beam.fixed = fixed = find_fixed_points(board, beam.girder, beam.spans, pivots)
        self.fixed_points = fixed.found()
        for each in self.fixed_points:
            label = Label(point_name(each.from_left, each.span), toward=UP, rank=2)
            picture.draw(
                sweep_role(each.from_left), fixed.point(each.from_left, each.span), shape=Shape.DOT, label=label
            )
        fig = self.figure(effect, "elastic-line", max(height / board.lettering, 30))
        fig.share, fig.margins = 1.2, Margins()
        line = InfluenceLine(beam, effect, fig, pivots)
        if not board.sketch:
            self.outline(fig, line.curve, effect)
        fig.draw(Role.GUIDE, Point(length.mm(effect.x), 0.0), shape=Shape.VERTICAL)
        sheet.stack = list(dict.fromkeys([picture, fixed.fig, pivots, line.moments, fig]))
        sheet.side, sheet.title, sheet.method = line.polygon, self.title, "lesson"

    def _draw_envelopes(self, picture: Figure) -> None:
        board = self.board
        sheet = board.sheet("envelopes")
        board.step("envelope-lines")
        board.step("envelopes")
        moments, shears = self._sections(MomentAt), self._sections(ShearAt)
        self.reactions = [self._section(f"R({plain(x)})") for x in self.girder.bearing_at]
        self.extremes = [(name, effect) for name, effect, _ in moments + shears + self.reactions]
        self.envelopes = [
            Envelope(self.lines, "moment-envelope", moments, 1 if self.beam.plate.moments == "tension" else -1),
            Envelope(self.lines, "shear-envelope", shears, -1),
        ]
        self._supports = self._draw_supports()
        sheet.stack = [picture, *(envelope.fig for envelope in self.envelopes), self._supports]
        sheet.title, sheet.method = self.title, "envelopes"
        self.describe_traffic()

    def _section(self, name: str) -> Section:
        effect = self.beam.effect(name)
        return Section(name, effect, effect.section or 0.0)

    def _sections(self, kind: type[MomentAt | ShearAt]) -> list[Section]:
        girder, names = self.girder, []
        for x in sorted({*self.deck.stations, *(load.x for load in girder.forces + girder.couples)}):
            sides = ["+"] if x == 0 else ["-"] if x == girder.length else ["-", "+"]
            two_valued = x in kind.jumps(girder) and (kind is ShearAt or len(sides) == 2)
            names += [f"{kind.word}({plain(x)}{side})" for side in (sides if two_valued else [""])]
        return list(map(self._section, names))

    def _draw_supports(self) -> Figure:
        size, stations = self.board.lettering, self.deck.stations
        fig = self.board.figure("extreme-reactions", x=self.deck.length, margins=Margins(0, 5, 0, 0))
        fig.draw(Role.MEMBER_AXIS, Point(self.mm(stations[0]), 0.0), Point(self.mm(stations[-1]), 0.0))
        fig.draw(Role.AXIS, Point(0.0, -9.8 * size), shape=Shape.NOTE)
        for _, effect, x in self.reactions:
            self.homes[effect] += (fig.key,)
            fig.draw(Role.REACTION, fig.given(self.mm(x), -6 * size), fig.given(self.mm(x), 0.0), shape=Shape.ARROW)
        return fig

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        match question:
            case Extreme(ReactionAt(x), sign) if self._supports:
                self.board.progress.step = self.envelopes[0].step
                label = says(question, reading, symbol="", toward=DOWN, form="signed", rank=0)
                at = Point(self.mm(x), -(6 if sign > 0 else 9.8) * self.board.lettering)
                self._supports.draw(
                    Role.READING, at, shape=Shape.NOTE, label=label, sign=1 if reading.value >= 0 else -1
                )
        if not (self.family and question in self.family.readings):
            super().mark(question, reading, rank)
