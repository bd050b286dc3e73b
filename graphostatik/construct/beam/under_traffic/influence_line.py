"""A beam's influence line as an elastic line (Mohr 1868, figs. 48 to 55 and 66 to 68).

A unit kink at a section bends the beam into the line of the moment there, a unit slip into that of the shear, a unit
settlement into that of the reaction, and a unit load into that of the deflection.
"""

from bisect import bisect_left, bisect_right
from dataclasses import replace
from functools import cached_property

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale
from graphostatik.board.claims import PoleDistance
from graphostatik.construct.beam.sinkings import Sinkings, settled
from graphostatik.construct.methods.bending.closing_line import ClosingLine, Turns, end_turns
from graphostatik.construct.methods.bending.deflection_sheet import STRIP, draw_funiculars, draw_strips
from graphostatik.construct.methods.bending.elastic_line import (
    ElasticLine,
    Piece,
    cut_into_strips,
    pole_moves,
    usual_stiffness,
)
from graphostatik.construct.methods.bending.fixed_points import FixedPoints, on_scrap
from graphostatik.construct.methods.bending.load_polygons import LoadPolygons
from graphostatik.construct.methods.bending.on_scrap import spans_in
from graphostatik.construct.methods.bending.pivots import Pivots, about_the_lines
from graphostatik.construct.methods.bending.planimeter import Sections
from graphostatik.construct.methods.bending.spans import spans_of
from graphostatik.construct.methods.diagrams import diagram, trace
from graphostatik.construct.methods.funicular import Weight
from graphostatik.construct.methods.moving_loads.curve import Curve
from graphostatik.construct.methods.moving_loads.tracing import close_edges, traced
from graphostatik.model.names.beam import AtSection, DeflectionAt, DislocatedMoments, MomentAt, ReactionAt, ShearAt
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.parts.girder import Girder, PointLoad

# The quantities of the moments and of the elastic weights, with the usual EI as the unit of stiffness.
QUANTITIES: dict[type[AtSection], tuple[str, str]] = {
    MomentAt: ("per_length", "ratio"),
    ShearAt: ("per_area", "per_length"),
    ReactionAt: ("per_area", "per_length"),
    DeflectionAt: ("arm", "arm_area"),
}


class Unloaded:
    """What all the influence lines of one beam share."""

    def __init__(self, board: Board, girder: Girder, length: Scale) -> None:
        self.board, self.length, self.stiffness = board, length, usual_stiffness(girder)
        girder = girder.unloaded()
        girder = replace(
            girder,
            stretches=tuple(s._replace(EI=s.EI / self.stiffness) for s in girder.stretches),
            bearings=tuple(
                b._replace(spring=b.spring / self.stiffness, stiffness=b.stiffness / self.stiffness)
                for b in girder.bearings
            ),
        )
        self.girder = settled(girder, {})
        self.sinkings = Sinkings(board, girder, length) if girder.sinking else None
        self.sections = Sections(self.girder.stretches)
        self.spans = spans_of(self.girder, self.sections)
        self.shown: dict[tuple[object, str], Scale] = {}

    @cached_property
    def fixed(self) -> FixedPoints:
        return on_scrap(self.board.figure("scrap-fixed-points", x=self.length), self.girder, self.spans)

    def scrap(self, effect: AtSection, figure: str, guess: float) -> Scale:
        """Scrap work is done at the scales of the line that is shown in full, as a student would do it."""
        return self.shown.get((QUANTITIES[type(effect)], figure)) or Scale("", "ratio", guess)

    def trace(self, effect: AtSection) -> Curve:
        fig = self.board.figure("scrap-line", x=self.length, y=self.scrap(effect, "line", self.size(effect) / 150))
        return InfluenceLine(self, effect, fig).curve

    def size(self, effect: AtSection) -> float:
        """About as large as an ordinate can be."""
        reach = self.girder.longest_field
        return {MomentAt: reach, DeflectionAt: 1e-2 * reach**3 / self.stiffness}.get(type(effect), 1.0)

    def moment_size(self, effect: AtSection) -> float:
        reach = self.girder.longest_field
        return {MomentAt: 1 / reach, DeflectionAt: reach / 4}.get(type(effect), 3 / reach**2)

    @cached_property
    def edges(self) -> set[float]:
        return close_edges(self.girder)


class InfluenceLine:
    def __init__(self, beam: Unloaded, effect: AtSection, fig: Figure, pivots: Figure | None = None) -> None:
        """Given a figure for the pivots, the whole construction is drawn; otherwise only the line counts."""
        assert fig.y
        self.beam, self.effect, self.fig, self.shown = beam, effect, fig, pivots is not None
        board, length, x = beam.board, beam.length, effect.x
        # A deflection's line is drawn for the usual EI as 1, and read to a scale that makes up for it.
        self.unit = beam.stiffness if isinstance(effect, DeflectionAt) else 1.0
        self.side = effect.side or RIGHT
        self.girder = girder = self._disturbed(beam.girder)
        if beam.sinkings:
            self._step("influence-sinkings")
            self.girder = girder = settled(girder, beam.sinkings.let_go(beam.sinkings.held(girder, self._cut)))
        size = beam.moment_size(effect)
        moment = pivots.y if pivots and pivots.y else beam.scrap(effect, "moments", size / 40)
        flat = board.figure("scrap-funicular", x=length, y=moment)
        loads = LoadPolygons(flat, board.figure("scrap-rays", y=Scale("", "ratio", 0.01)), girder, moment, 1, STRIP)
        loads.hang()
        self._close(loads, pivots or board.figure("scrap-pivots", x=length, y=moment))
        self.area = loads.moment_area(beam.sections)
        widest = STRIP * board.lettering * length.per_mm if self.shown else girder.length
        self._step("influence-strips")
        pieces = cut_into_strips(girder, self.area, widest, max(loads.noise(), 1e-15 * size), x)
        self._dislocate(pieces)
        scale = beam.scrap(effect, "weights", size * girder.longest_field / 60)
        if self.shown:
            self.moments = board.figure("moment-area", x=length, y=moment, share=0.8, tallest=fig.tallest)
            subject = DislocatedMoments(effect, beam.stiffness)
            diagram(self.moments, trace(self.moments, self.area.arcs, -1 / moment.per_mm), subject, -1)
            draw_strips(self.moments, self.area, pieces, 1, subject)
            scale = board.scale("unit-weights", QUANTITIES[type(effect)][1], scale.per_mm)
            beam.shown |= {
                (QUANTITIES[type(effect)], name): own
                for name, own in (("line", fig.y), ("moments", moment), ("weights", scale))
            }
        self.polygon = board.figure(
            "weights" if self.shown else "scrap-weights", y=scale, serves=fig, loose=True, margins=Margins(10, 2, 8, 6)
        )
        self._step("influence-weights-moving-pole" if pole_moves(girder) else "influence-weights")
        sunk = tuple(bearing._replace(settlement=bearing.settlement / self.unit) for bearing in girder.bearings)
        self.line = ElasticLine(
            fig, self.polygon, replace(girder, bearings=sunk), pieces, loads.spring_turns(), self.unit
        )
        if self.shown:
            draw_funiculars(board, self.line, "influence-tangents")
        if self.shown and not pole_moves(girder):
            distance, claim = abs(self.line.funiculars[0].poles[0].x) * scale.per_mm, PoleDistance(self.polygon.key)
            self.polygon.facts["H"] = Label("H", distance, scale.quantity, form="given", claim=claim)

    def _step(self, key: str, **facts: Label) -> None:
        if self.shown:
            self.beam.board.step(key, **facts)

    def _disturbed(self, girder: Girder) -> Girder:
        if isinstance(self.effect, DeflectionAt):
            return replace(girder, forces=(PointLoad(self.effect.x, 1.0),))
        if isinstance(self.effect, ReactionAt):
            return replace(
                girder, bearings=tuple(b._replace(settlement=float(b.x == self.effect.x)) for b in girder.bearings)
            )
        return girder

    def _close(self, loads: LoadPolygons, fig: Figure) -> None:
        beam, girder = self.beam, self.girder
        spans = spans_in(girder, beam.spans)
        closing = ClosingLine(loads, girder, spans)
        closing.by_statics()
        if all(closing.closed):
            return
        turns = [
            end_turns(loads, field, span, beam.sections) for field, span in zip(closing.fields, spans, strict=True)
        ]
        for number, (near, far) in self._cut.items():
            turns[number] = turns[number][0] + near, turns[number][1] + far
        self._step(f"influence-points-{self.effect.word}", lines=about_the_lines(spans))
        fig.draw(Role.AXIS, Point(0.0, 0.0), Point(loads.mm(girder.length), 0.0))
        pivots = Pivots(fig, closing, beam.fixed, turns)
        pivots.find(girder, self._step)
        self._step("influence-closing-hinged" if pivots.hinge_points else "influence-closing")
        pivots.draw_back()
        pivots.carry_over()

    @cached_property
    def _cut(self) -> dict[int, Turns]:
        """How the kink or the slip turns the ends of its span, were that resting on two pins."""
        x, spans = self.effect.x, self.beam.spans
        number = (bisect_left if self.side == LEFT else bisect_right)(list(self.beam.girder.bearing_at), x) - 1
        if not (isinstance(self.effect, MomentAt | ShearAt) and 0 <= number < len(spans)):
            return {}
        run = spans[number].run
        t = (x - spans[number].near.x) / run
        return {number: (1 - t, t) if isinstance(self.effect, MomentAt) else (-1 / run, 1 / run)}

    def _dislocate(self, pieces: list[Piece]) -> None:
        """A kink is one more elastic weight, and a slip a step in the funicular."""
        assert self.fig.y
        x = self.effect.x
        if isinstance(self.effect, MomentAt | ShearAt):
            piece = pieces[(bisect_left if self.side == LEFT else bisect_right)(self.girder.nodes, x) - 1]
            at = bisect_right([weight.end for weight in piece.weights], x)
            stiffness = piece.stiffness[min(at, len(piece.stiffness) - 1)] if piece.stiffness else 1.0
            kink, slip = Weight(x, x, stiffness, x, "φ"), Weight(x, x, 0.0, x, jump=-self.fig.y.mm(1.0))
            piece.weights.insert(at, kink if isinstance(self.effect, MomentAt) else slip)
            piece.stiffness.insert(at, stiffness)

    @cached_property
    def curve(self) -> Curve:
        edges = sorted({*self.beam.edges, self.effect.x})
        return traced(self.line, self.area, edges, self.beam.size(self.effect), self.unit)
