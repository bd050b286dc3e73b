"""From a beam's loads to its moments and reactions, step by step."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.claims import AsLongAs, Directed, OnDiagram, ParallelTo, PoleDistance, Says
from graphostatik.board.elements import DOWN, EAST, UP, WEST
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.diagrams import hatch, trace
from graphostatik.construct.methods.numbering import Lanes, Numbering
from graphostatik.construct.pictures.elevation import hinge_name
from graphostatik.model.names.beam import MomentDiagram, SpreadBetween
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import Girder

from .closing_line import ClosingLine, Turns, end_turns
from .fixed_points import FixedPoints, find_fixed_points, on_scrap
from .load_polygons import STRIP, Field, LoadPolygons
from .moment_diagram import moment_diagram, tallest
from .pivots import Pivots, about_the_lines
from .planimeter import MomentArea, Sections
from .spans import Span, spans_of

REACTIONS_ASIDE = 12.0  # mm between the load line and the reactions' arrows


def on_moments(field: Field) -> OnDiagram:
    """The claim of all that is measured between a field's closing line and its funicular."""
    return OnDiagram(MomentDiagram(), field.closing_drawn)


def rough_sizes(girder: Girder, spans: Sequence[Span]) -> tuple[float, float]:
    """Of moments and forces, for the sketch."""
    reach = max(b - a for a, b in pairwise(girder.edges))
    moment = max(
        [abs(load.size) * reach / 4 for load in girder.forces]
        + [abs(load.size) for load in girder.couples]
        + [abs(q) * min(reach, load.end - load.start) * reach / 8 for load in girder.spread for q in load[2:]]
        + [abs(span.far.settlement - span.near.settlement) / (span.run * span.near_weight) for span in spans],
        default=0.0,
    )
    moment = moment or 10 * reach
    return moment, 8 * moment / reach


class Bending:
    def __init__(self, board: Board, girder: Girder, length: Scale, sense: int, prefix: str = "") -> None:
        """The `prefix` goes before the keys of its scales, if a plate has two beams."""
        self.board, self.girder, self.length, self.sense = board, girder, length, sense
        self.sections = Sections(girder.stretches)
        self.spans = spans_of(girder, self.sections)
        self.tallest = tallest(board, girder, length)
        moment, force = rough_sizes(girder, self.spans)
        self.moment = board.scale(f"{prefix}moment", "moment", moment / 40)
        self.force = board.scale(f"{prefix}force", "force", force / 100)
        self.fig = board.figure("funicular", x=length, y=self.moment, share=1.15, tallest=self.tallest)
        # One field's force polygon is wide and low, so there the reactions are lettered upright.
        self.one_fan = len(girder.bearings) <= 2 and not girder.hinges
        beside = 19.0 if self.one_fan else 35.0
        margins = Margins(beside, 2.0, 7.0, 2.0) if sense > 0 else Margins(7.0, 2.0, beside, 2.0)
        self.fig.share = 1.5 if self.one_fan else self.fig.share
        self.polygon = board.figure("force-polygon", y=self.force, serves=self.fig, margins=margins)
        self.above: list[Figure] = []  # the figures that lead to the closing line
        self.method = "by-statics"
        self._hang_loads()
        self._close()
        self._cut_reactions()

    def _hang_loads(self) -> None:
        board, polygon = self.board, self.polygon
        loaded = bool(self.girder.spread or self.girder.forces or self.girder.couples)
        if self.girder.spread or self.girder.forces:
            board.step("load-line" if self.girder.spread else "load-line-of-points")
        self.polygons = loads = LoadPolygons(
            self.fig, polygon, self.girder, self.moment, self.sense, STRIP * board.lettering
        )
        self.numbering = numbering = Numbering("ray")
        for k, weight in enumerate(loads.weights):
            board.progress.part = loads.field_at(weight.start)
            numbering.forces(polygon, [weight], loads.stations[k : k + 2], self.sense)
        polygon.parts = [(loads.mm(a), loads.mm(b)) for a, b in pairwise(loads.edges)]
        single = loads.one_pole or len(polygon.parts) == 1 or not loaded
        pole = Label("H", loads.pole_force, "force", form="given", claim=PoleDistance(polygon.key))
        polygon.facts["H"] = pole
        board.step("pole-alone" if not loaded else "pole" if single else "poles", H=pole)
        loads.hang()
        self.fields = loads.fields
        for board.progress.part, field in enumerate(self.fields):
            numbering.rays(field.funicular, single)
        if loaded:
            board.step("sides" if self.girder.spread else "sides-of-points")
        board.later(self._draw_funiculars)
        if self.girder.couples:
            board.step("couples")
            for field in self.fields:
                for k, weight in enumerate(field.funicular.weights):
                    if weight.jump:
                        self.fig.draw(Role.LOAD, *field.funicular.corners[2 * k + 1 : 2 * k + 3], shape=Shape.ARROW)
        if self.spans and not loads.one_pole:
            self.fig.draw(Role.HELPER, Point(0.0, 0.0), Point(loads.mm(self.girder.length), 0.0))

    @cached_property
    def _curves(self) -> list[list[Point]]:
        self.board.pencil.start("curves")
        return [trace(self.fig, field.funicular.curve()) for field in self.fields]

    def _draw_funiculars(self) -> None:
        self._draw_lines_of_action()
        for field, curve in zip(self.fields, self._curves, strict=True):
            self.numbering.sides(field.funicular)
            self.fig.draw(Role.RESULT, field.funicular.first, *curve, field.funicular.last, claims=[on_moments(field)])

    def _draw_areas(self) -> None:
        for field, curve in zip(self.fields, self._curves, strict=True):
            hatch(self.fig, curve, on_moments(field), field.closing, -self.sense)

    def _draw_lines_of_action(self) -> None:
        """Each load's vertical, named and sized where there is room."""
        loads = [weight for field in self.fields for weight in field.funicular.weights if weight.size]
        places = [-math.inf, *(self.length.mm(weight.centroid) / self.board.lettering for weight in loads), math.inf]
        for k, weight in enumerate(loads, 1):
            room = min(places[k] - places[k - 1], places[k + 1] - places[k])
            if room > 6:
                size = weight.size if room > 22 and weight.up_to else None
                label = Label(
                    weight.symbol, size, "force", UP, rank=3, claim=Says(SpreadBetween(weight.start, weight.end))
                )
                self.fig.draw(
                    Role.LOAD,
                    Point(self.length.mm(weight.centroid), 0.0),
                    shape=Shape.VERTICAL,
                    label=label,
                    partner=weight.symbol,
                )
        self.fig.margins = Margins(top=6.0)

    def _close(self) -> None:
        board, girder = self.board, self.girder
        closing = ClosingLine(self.polygons, girder, self.spans)
        closing.by_statics()
        if all(closing.closed):
            self._tell_statics()
        elif (loaded := self._only_loaded_span(closing)) is not None:
            self.method = "by-crossing-lines"
            fixed = self._find_fixed_points(self.fig)
            self.fig.tallest, self.fig.share = 1.6 * self.tallest, 2.0
            board.step("crossing-lines-general" if self._section_varies else "crossing-lines")
            closing.by_crossing_lines(fixed, loaded, self._turns(closing.fields[loaded], loaded))
            board.step("closing-through-fixed-points" if len(self.spans) > 1 else "closing-through-two-points")
        else:
            self.method = "by-fixed-points"
            self._close_by_pivots(closing)
        board.later(self._draw_areas)
        for number, field in enumerate(self.fields):
            field.closing_drawn = self.fig.draw(Role.CLOSING, *field.closing_ends, partner=self._partner(number))
        for span, points in zip(self.spans, closing.hinge_points, strict=True):
            for x, point in zip(span.hinges, points, strict=True):
                self.fig.draw(Role.CLOSING, point, shape=Shape.RING, label=Label(hinge_name(girder, x), rank=3))
                self.fig.draw(Role.GUIDE, point, shape=Shape.VERTICAL)

    def _tell_statics(self) -> None:
        is_guided = not all(bearing.stiffness for bearing in self.girder.bearings)
        if is_guided:
            self.board.step("closing-guided")
        if self.girder.hinges:
            self.board.step("closing-through-hinges")
        elif not is_guided:
            self.board.step("closing" if self.spans else "closing-cantilever")

    @property
    def _section_varies(self) -> bool:
        return any(abs(span.alpha / span.beta - 2) + abs(span.gamma / span.beta - 2) > 1e-9 for span in self.spans)

    def _partner(self, field: int) -> str:
        return f"closing-{field + (self.girder.bearings[0].x == 0)}"

    def _only_loaded_span(self, closing: ClosingLine) -> int | None:
        bearings = self.girder.bearings
        loaded = [field for field in self.fields if field.funicular.weights]
        plain = not (
            self.girder.hinges or any(b.restrains for b in bearings[1:-1]) or any(b.settlement for b in bearings)
        )
        found = [k for k, field in enumerate(closing.fields) if loaded and field is loaded[0]]
        return found[0] if plain and found and len(loaded) == 1 else None

    def _turns(self, field: Field, number: int) -> Turns:
        return end_turns(self.polygons, field, self.spans[number], self.sections)

    def _find_fixed_points(self, user: Figure) -> FixedPoints:
        self.fixed = find_fixed_points(self.board, self.girder, self.spans, user)
        if self.fixed.fig is not user:
            self.above.insert(0, self.fixed.fig)
        return self.fixed

    @cached_property
    def fixed(self) -> FixedPoints:
        """A determinate beam needs no fixed points; if one is asked for, it is found on a scrap of paper."""
        return on_scrap(self.board.figure("fixed-points", x=self.length), self.girder, self.spans)

    def _close_by_pivots(self, closing: ClosingLine) -> None:
        board = self.board
        settled = any(bearing.settlement for bearing in self.girder.bearings)
        scale = board.scale("pivots", "moment", self.moment.per_mm) if settled else self.moment
        fig = board.figure("pivots", x=self.length, y=scale, tallest=self.tallest)
        self.above.append(fig)
        fixed = self._find_fixed_points(fig)
        step = "load-points-settled" if settled else "load-points-general" if self._section_varies else "load-points"
        board.step(step, lines=about_the_lines(self.spans))
        fig.draw(Role.AXIS, Point(0.0, 0.0), Point(self.length.mm(self.girder.length), 0.0))
        pivots = Pivots(fig, closing, fixed, [self._turns(field, k) for k, field in enumerate(closing.fields)])
        pivots.find(self.girder, board.step)
        board.step("closing-through-pivots-and-hinges" if pivots.hinge_points else "closing-through-pivots")
        pivots.draw_back()
        pivots.carry_over()

    def _cut_reactions(self) -> None:
        board, polygon = self.board, self.polygon
        board.step("reactions" if self.spans else "reaction-of-cantilever")
        for board.progress.part, field in enumerate(self.fields):
            self.polygons.cut_load_line(field)
            if field.closing_ray and (line := field.closing_drawn):
                ends = field.cut, field.funicular.poles[0]
                polygon.draw(Role.CLOSING_RAY, *ends, partner=line.partner, claims=[ParallelTo(line)])
        self._lanes = Lanes()

    @cached_property
    def area(self) -> MomentArea:
        return self.polygons.moment_area(self.sections)

    @cached_property
    def noise(self) -> float:
        return self.polygons.noise()

    def draw_moments(self) -> Figure:
        return moment_diagram(
            self.board, "moments", self.girder, self.length, self.area, self.noise, self.sense, MomentDiagram()
        )

    def is_off_the_beam(self, x: float, side: int) -> bool:
        return (x, side) in ((0, LEFT), (self.girder.length, RIGHT))

    def moment_at(self, x: float, side: int) -> Reading:
        self.board.progress.part = index = self.polygons.field_at(x, side)
        field = self.fields[index]
        point = field.funicular.touch(x, side).point
        if self.is_off_the_beam(x, side):
            base = point
        elif x in (field.funicular.start, field.funicular.end):
            base = field.closing_ends[1 if x == field.funicular.end else 0]
        else:
            base = self.fig.meet(field.closing, self.fig.vertical(point.x))
        return self.fig.read(base, point, DOWN if self.sense > 0 else UP, self.moment)

    def mark_reaction(self, question: Question, x: float, reading: Reading) -> None:
        self.board.progress.part = self.polygons.field_at(x)
        lane = self._lanes.take(reading.start.y, reading.end.y)
        label = says(question, reading, toward=WEST if self.sense > 0 else EAST, rank=0, turned=self.one_fan)
        self.polygon.draw(Role.HELPER, reading.start, reading.end)
        if x > 0 and x < self.girder.length and (before := self.fields[self.polygons.field_at(x, LEFT)]).closing_ray:
            # Where the load line is broken into columns, this shows the ray from which the reaction starts.
            self.polygon.draw(
                Role.CLOSING_RAY,
                before.cut,
                self.polygon.along(before.closing_ray, 0.6 * abs(self.polygons.distance)),
                claims=[ParallelTo(before.closing_drawn)] if before.closing_drawn else [],
            )
        aside = -self.sense * (REACTIONS_ASIDE + 2.5 * lane)
        claims = AsLongAs(question), Directed(((question, UP),))
        self.polygon.draw(
            Role.REACTION, reading.start, reading.end, shape=Shape.ARROW, label=label, aside=aside, claims=claims
        )

    def peak_places(self, fields: Sequence[Field]) -> list[float]:
        return [x for field in fields for x in field.funicular.parallel_tangents(field.closing)]
