"""A beam's influence line as an elastic line (Mohr 1868, figs. 48 to 55 and 66 to 68).

A unit kink at a section bends the beam into the line of the moment there, a unit slip into that of the shear, a unit
settlement into that of the reaction, and a unit load into that of the deflection.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from graphostatik.board import Board, Figure, Margins, Point, Role, Scale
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
from graphostatik.construct.methods.bending.haunches import slender_section, slenderness
from graphostatik.construct.methods.bending.load_polygons import LoadPolygons
from graphostatik.construct.methods.bending.pivots import Pivots
from graphostatik.construct.methods.bending.planimeter import MomentArea, Sections
from graphostatik.construct.methods.bending.spans import spans_of
from graphostatik.construct.methods.diagrams import diagram, trace
from graphostatik.construct.methods.funicular import Weight
from graphostatik.construct.methods.moving_loads.curve import Curve
from graphostatik.model.names.grammar import LEFT, RIGHT, Question
from graphostatik.model.parts.girder import Girder, PointLoad, Stretch

# The quantities of the moments and of the elastic weights, with the usual EI as the unit of stiffness.
QUANTITIES = {"M": ("per_length", "ratio"), "V": ("per_area", "per_length"), "R": ("per_area", "per_length")}
TRACING = 1e-12  # of its size: how closely the arcs in a haunch follow the true line


class Unloaded:
    """What all the influence lines of one beam share."""

    def __init__(self, board: Board, girder: Girder, length: Scale) -> None:
        self.board, self.length, self.stiffness = board, length, usual_stiffness(girder)
        girder = girder.unloaded()
        self.girder = replace(
            girder,
            stretches=tuple(s._replace(EI=s.EI / self.stiffness) for s in girder.stretches),
            bearings=tuple(b._replace(spring=b.spring / self.stiffness) for b in girder.bearings),
        )
        self.sections = Sections(self.girder.stretches)
        self.spans = spans_of(self.girder, self.sections)
        self.shown: dict[tuple[object, str], Scale] = {}

    @cached_property
    def fixed(self) -> FixedPoints:
        return on_scrap(self.board.figure("scrap-fixed-points", x=self.length), self.girder, self.spans)

    def scrap(self, what: str, figure: str, guess: float) -> Scale:
        """An unsteady hand works at the scales of the line that is shown in full, as a student would."""
        like = self.shown.get((QUANTITIES.get(what), figure)) if self.board.pencil.size else None
        return like or Scale("", "ratio", guess)

    def trace(self, effect: Question) -> Curve:
        fig = self.board.figure(
            "scrap-line", x=self.length, y=self.scrap(effect.what, "line", self.size(effect.what) / 150)
        )
        return InfluenceLine(self, effect, fig).curve

    def size(self, what: str) -> float:
        """About as large as an ordinate can be."""
        reach = self.girder.longest_field
        return {"M": reach, "w": 1e-2 * reach**3 / self.stiffness}.get(what, 1.0)

    def moment_size(self, what: str) -> float:
        reach = self.girder.longest_field
        return {"M": 1 / reach, "w": reach / 4}.get(what, 3 / reach**2)

    @cached_property
    def edges(self) -> set[float]:
        return close_edges(self.girder, not self.board.pencil.size)


def close_edges(girder: Girder, fine: bool) -> set[float]:
    """Between these the line is a cubic. In a haunch it is none, so there they are set close."""
    return {*girder.landmarks, *(x for s in girder.stretches if s.haunch for x in _close_set(s, s.start, s.end, fine))}


def traced(line: ElasticLine, area: MomentArea, edges: Sequence[float], size: float, unit: float = 1.0) -> Curve:
    """Through its points and tangents at the edges, and in haunches with its curvature too."""
    scale, length, sections = line.scale, line.fig.x, area.sections
    assert length
    tapered = any(stretch.haunch for stretch in sections.stretches)

    def seen(x: float, side: int, a: float, b: float) -> list[float]:
        touch = line.touch(x, side)
        found = [-touch.point.y * scale.per_mm, -touch.tangent.slope * scale.per_mm / length.per_mm]
        if tapered:
            stretch = sections.at((a + b) / 2)
            found.append(-area.between(a, b)[0].at(x) * slenderness(stretch, x) / stretch.EI / unit)
        return found

    starts = [seen(a, RIGHT, a, b) for a, b in pairwise(edges)]
    return Curve.through(edges, starts, [seen(b, LEFT, a, b) for a, b in pairwise(edges)], size)


def _close_set(stretch: Stretch, start: float, end: float, fine: bool) -> Iterator[float]:
    assert stretch.haunch
    (_, run), middle = slender_section(stretch.haunch), (start + end) / 2
    places = (start + (end - start) * k / 4 for k in range(5))
    bends = [slenderness(stretch, x) for x in places]
    third = [a - 3 * b + 3 * c - d for a, b, c, d in (bends[:4], bends[1:])]
    departure = abs(third[1] - third[0]) + (abs(third[0]) + abs(third[1])) * (end - start) / run
    if end - start > run / 2 or (fine and ((end - start) / run) ** 2 * departure > 100 * TRACING):
        yield from (*_close_set(stretch, start, middle, fine), middle, *_close_set(stretch, middle, end, fine))


class InfluenceLine:
    def __init__(self, beam: Unloaded, effect: Question, fig: Figure, pivots: Figure | None = None) -> None:
        """Given a figure for the pivots, the whole construction is drawn; otherwise only the line counts."""
        assert fig.y
        self.beam, self.effect, self.fig, self.shown = beam, effect, fig, pivots is not None
        board, length, what, x = beam.board, beam.length, effect.what, effect.x
        self.side = effect.side or RIGHT
        self.girder = girder = self._disturbed(beam.girder)
        size = beam.moment_size(what)
        moment = pivots.y if pivots and pivots.y else beam.scrap(what, "moments", size / 40)
        flat = board.figure("scrap-funicular", x=length, y=moment)
        loads = LoadPolygons(flat, board.figure("scrap-rays", y=Scale("", "ratio", 0.01)), girder, moment, 1, STRIP)
        loads.hang()
        self._close(loads, pivots or board.figure("scrap-pivots", x=length, y=moment))
        self.area = loads.moment_area(beam.sections)
        widest = STRIP * board.lettering * length.per_mm if self.shown else girder.length
        self._step("influence-strips")
        pieces = cut_into_strips(girder, self.area, widest, max(loads.noise(), 1e-15 * size), x)
        self._dislocate(pieces)
        scale = beam.scrap(what, "weights", size * girder.longest_field / 60)
        if self.shown:
            self.moments = board.figure("moment-area", x=length, y=moment, share=0.8, tallest=fig.tallest)
            diagram(self.moments, trace(self.moments, self.area.arcs, -1 / moment.per_mm), -1)
            draw_strips(self.moments, self.area, pieces, 1)
            scale = board.scale("unit-weights", QUANTITIES.get(what, ("", "arm_area"))[1], scale.per_mm)
            beam.shown |= {
                (QUANTITIES.get(what), name): own
                for name, own in (("line", fig.y), ("moments", moment), ("weights", scale))
            }
        self.polygon = board.figure(
            "weights" if self.shown else "scrap-weights", y=scale, serves=fig, loose=True, margins=Margins(10, 2, 8, 6)
        )
        self._step("influence-weights-moving-pole" if pole_moves(girder) else "influence-weights")
        # A deflection's line is drawn for the usual EI as 1, and read to a scale that makes up for it.
        self.line = ElasticLine(
            fig, self.polygon, girder, pieces, loads.spring_turns(), beam.stiffness if what == "w" else 1.0
        )
        if self.shown:
            draw_funiculars(board, self.line, "influence-tangents")

    def _step(self, key: str) -> None:
        if self.shown:
            self.beam.board.step(key)

    def _disturbed(self, girder: Girder) -> Girder:
        if self.effect.what == "w":
            return replace(girder, forces=(PointLoad(self.effect.x, 1.0),))
        if self.effect.what == "R":
            return replace(
                girder, bearings=tuple(b._replace(settlement=float(b.x == self.effect.x)) for b in girder.bearings)
            )
        return girder

    def _close(self, loads: LoadPolygons, fig: Figure) -> None:
        beam, girder = self.beam, self.girder
        spans = [
            span._replace(near=girder.bearings[span.number], far=girder.bearings[span.number + 1])
            for span in beam.spans
        ]
        closing = ClosingLine(loads, girder, spans)
        closing.by_statics()
        if all(closing.closed):
            return
        turns = [
            end_turns(loads, field, span, beam.sections) for field, span in zip(closing.fields, spans, strict=True)
        ]
        cut = (bisect_left if self.side == LEFT else bisect_right)([b.x for b in girder.bearings], self.effect.x) - 1
        if self.effect.what in "MV" and 0 <= cut < len(spans):
            turns[cut] = self._turns(spans[cut].near.x, spans[cut].run)
        self._step(f"influence-points-{self.effect.what}")
        fig.draw(Role.AXIS, Point(0.0, 0.0), Point(loads.mm(girder.length), 0.0))
        pivots = Pivots(fig, closing, beam.fixed, turns)
        self._step("pivots-restrained" if girder.hinges or any(b.spring for b in girder.bearings) else "pivots")
        pivots.sweep(0)
        pivots.sweep(1)
        self._step("influence-closing")
        pivots.draw_back()
        pivots.carry_over()

    def _turns(self, start: float, run: float) -> Turns:
        """How the kink or the slip turns the ends of its span, were that resting on two pins."""
        t = (self.effect.x - start) / run
        return (1 - t, t) if self.effect.what == "M" else (-1 / run, 1 / run)

    def _dislocate(self, pieces: list[Piece]) -> None:
        """A kink is one more elastic weight, and a slip a step in the funicular."""
        assert self.fig.y
        what, x = self.effect.what, self.effect.x
        if what in "MV":
            piece = pieces[(bisect_left if self.side == LEFT else bisect_right)(self.girder.nodes, x) - 1]
            at = bisect_right([weight.end for weight in piece.weights], x)
            stiffness = piece.stiffness[min(at, len(piece.stiffness) - 1)] if piece.stiffness else 1.0
            kink, slip = Weight(x, x, stiffness, x, "φ"), Weight(x, x, 0.0, x, jump=-self.fig.y.mm(1.0))
            piece.weights.insert(at, kink if what == "M" else slip)
            piece.stiffness.insert(at, stiffness)

    @cached_property
    def curve(self) -> Curve:
        beam, what = self.beam, self.effect.what
        edges = sorted({*beam.edges, self.effect.x})
        return traced(self.line, self.area, edges, beam.size(what), beam.stiffness if what == "w" else 1.0)
