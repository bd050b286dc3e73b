"""A beam under moving loads: the lesson of one influence line, the sheets of all, Mohr's family and the envelopes."""

from collections.abc import Callable
from dataclasses import replace

from graphostatik.board import Figure, Label, Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.claims import AsLongAs, Says
from graphostatik.board.elements import DOWN, EAST, UP
from graphostatik.construct.jobs import SIGNS, says, sign_of
from graphostatik.construct.methods.bending.fixed_points import find_fixed_points, point_name, sweep_role
from graphostatik.construct.methods.bending.moment_diagram import tallest
from graphostatik.construct.methods.moving_loads.envelopes import Envelope, Section
from graphostatik.construct.methods.moving_loads.line_sheets import LineSheets
from graphostatik.construct.pictures.elevation import elevation
from graphostatik.model.beam import Beam
from graphostatik.model.names.beam import AtSection, DeflectionAt, FixedPointOf, MomentAt, ReactionAt, ShearAt
from graphostatik.model.names.grammar import plain
from graphostatik.model.names.lines import EnvelopePeak, EnvelopePeakPlace, Extreme
from graphostatik.model.names.questions import Question

from .envelope_peak import PeakSearch
from .family import Family
from .influence_line import QUANTITIES, InfluenceLine
from .lines import BeamLines
from .long_lines import stretches_of_lines
from .sliding_span import PEAK, SlidingSpan

MOST_SPANS = 6  # whose own peaks are found unasked; of more, only those of the end spans


class BeamTraffic(LineSheets):
    def __init__(
        self, beam: Beam, lines: BeamLines, length: Scale, loaded_picture: Callable[[], Figure], title: str
    ) -> None:
        """`length` is the scale of the loaded picture and of the envelopes under it. The lines may have another."""
        super().__init__(lines)
        self.length = length
        self.beam, self.girder, self.beam_lines, self.title = beam, beam.girder, lines, title
        self._loaded_picture = loaded_picture
        self.family: Family | None = None
        self.fixed_points: list[FixedPointOf] = []
        self.reactions: list[Section] = []
        self._supports: Figure | None = None
        spans = len(beam.girder.bearings) - 1
        searched = (0, spans - 1) if spans > MOST_SPANS else range(spans if spans > 1 else 0)
        self.span_peaks = {span: replace(PEAK, span=span) for span in searched}
        self._marked_peaks: set[Extreme] = set()
        self.sliding: SlidingSpan | None = None

    def draw(self) -> None:
        board, beam, girder = self.board, self.beam, self.girder
        if beam.influence:
            with board.given():
                picture = elevation(board, girder.unloaded(), self.deck.length)
            picture.title = "bare-beam"
            if girder.redundancy:
                self._draw_lesson(picture)
            self.draw_lines(picture, self.title, "influence-like" if girder.redundancy else "influence-straight")
            for sheet in board.sheets:
                if picture in sheet.stack:
                    sheet.stretches = stretches_of_lines(board, beam, self.deck.length)
        if beam.plate.family:
            sheet, self.family = board.sheet("family"), Family(self.beam_lines, beam.plate.family - 1)
            sheet.stack, sheet.title, sheet.method = [self.family.picture, self.family.fig], self.title, "family"
        if beam.traffic:
            self._draw_envelopes(self._loaded_picture())
            self._draw_sliding_span()

    def at_its_peak(self, peak: EnvelopePeak) -> Extreme:
        search = PeakSearch(self.beam_lines, peak, self.beam.peak_sections(peak))
        return Extreme(self.board.keep(peak, search.section), peak.sign)

    def _draw_sliding_span(self) -> None:
        girder, train = self.girder, self.beam.trains[0]
        is_simple = list(girder.bearing_at) == [0, girder.length] and not any(b.restrains for b in girder.bearings)
        if not (is_simple and train.axles):
            return
        extreme = self.at_its_peak(PEAK)
        position, x = self.lines.position(extreme), extreme.of.section or 0.0
        axles = [own for own in position.axles if 0 < own.x < girder.length] if position else []
        if any(abs(axle.x - x) < 1e-9 * girder.length for axle in axles):
            sheet = self.board.sheet("sliding-span")
            is_alone = not (train.q or girder.is_loaded)
            self.sliding = SlidingSpan(self.board, self.length, girder.length, axles, x, is_alone)
            sheet.stack, sheet.side = [self.sliding.picture, self.sliding.fig], self.sliding.polygon
            sheet.title, sheet.method = self.title, "sliding-span"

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
            self.lines.in_lessons[effect] = line.curve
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
        self.lines.load(effect for _, effect in self.extremes)
        down = 1 if self.beam.plate.moments == "tension" else -1
        self.of_moments = Envelope(self.lines, self.length, "moment-envelope", moments, down, MomentAt)
        self.of_shears = Envelope(self.lines, self.length, "shear-envelope", shears, -1, ShearAt)
        self.envelopes = [self.of_moments, self.of_shears]
        for envelope in self.envelopes:  # their tops are points, whose labels find room beside the heading
            envelope.fig.margins = envelope.fig.margins._replace(top=3.0)
        peaks = [self.at_its_peak(EnvelopePeak(PEAK.of, sign)) for sign in SIGNS]
        self.of_moments.crowns = [*peaks, *map(self.at_its_peak, self.span_peaks.values())]
        placed = [
            own for own in peaks if abs(self.lines.loading(own.of, own.sign).effect) > 1e-9 * self.of_moments.greatest
        ]
        positions = [self.draw_positions(placed, self.of_moments.fig)] if placed else []
        self._supports = self._draw_supports()
        sheet.stack = [picture, self.of_moments.fig, *positions, self.of_shears.fig, self._supports]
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
        size, stations, mm = self.board.lettering, self.deck.stations, self.length.mm
        fig = self.board.figure("extreme-reactions", x=self.length, margins=Margins(0, 5, 0, 0))
        fig.draw(Role.MEMBER_AXIS, Point(mm(stations[0]), 0.0), Point(mm(stations[-1]), 0.0))
        fig.draw(Role.AXIS, Point(0.0, -9.8 * size), shape=Shape.NOTE)
        for _, effect, x in self.reactions:
            self.homes[effect] += (fig.key,)
            fig.draw(Role.REACTION, fig.given(mm(x), -6 * size), fig.given(mm(x), 0.0), shape=Shape.ARROW)
        return fig

    def _mark_peak(self, peak: EnvelopePeak) -> None:
        envelope, extreme = self.of_moments, self.at_its_peak(peak)
        if extreme in self._marked_peaks or not envelope.is_crown(extreme):
            return
        self._marked_peaks.add(extreme)
        self.board.progress.step, x = envelope.step, extreme.of.section or 0.0
        reading, toward = envelope.ordinate(extreme, x), DOWN if peak.sign * envelope.down > 0 else UP
        label, sign = says(peak, reading, symbol="", toward=toward, form="signed", rank=0), sign_of(reading.value)
        envelope.fig.draw(Role.READING, reading.start, reading.end, label=label, sign=sign, claims=[AsLongAs(peak)])
        if peak.span is None:
            # Beside the ordinate, where the area is deepest; across the axis the other curve may leave no room.
            place = Label("x", x, "length", EAST, rank=1, claim=Says(EnvelopePeakPlace(peak)))
            envelope.fig.write(Role.AXIS, reading.end._replace(y=0.55 * reading.end.y), place)

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        match question:
            case EnvelopePeak() if question.of.is_moment:
                self._mark_peak(question)
            case Extreme(ReactionAt(x), sign) if self._supports:
                self.board.progress.step = self.envelopes[0].step
                label = says(question, reading, symbol="", toward=DOWN, form="signed", rank=0)
                at = Point(self.length.mm(x), -(6 if sign > 0 else 9.8) * self.board.lettering)
                self._supports.draw(
                    Role.READING, at, shape=Shape.NOTE, label=label, sign=1 if reading.value >= 0 else -1
                )
        if not (self.family and question in self.family.readings):
            super().mark(question, reading, rank)
