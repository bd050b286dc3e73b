"""The greatest moment in a simple span, the classical way: one funicular of the axles, and the span slid along it."""

from collections.abc import Sequence
from functools import partial

from graphostatik.board import Board, Label, Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.claims import PoleDistance, Taken
from graphostatik.board.elements import DOWN, EAST, UP, indexed
from graphostatik.board.figure import AXIS, ORIGIN
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.funicular import Funicular, Weight, lay_off, level_pole
from graphostatik.construct.methods.moving_loads.curve import Axle
from graphostatik.construct.methods.numbering import Numbering
from graphostatik.construct.pictures.elevation import dimensions
from graphostatik.model.names.lines import Anywhere, EnvelopePeak, EnvelopePeakPlace

PEAK = EnvelopePeak(Anywhere(is_moment=True), 1)
DEPTH = 60.0  # mm, about


class SlidingSpan:
    def __init__(
        self, board: Board, length: Scale, span: float, axles: Sequence[Axle], x: float, is_alone: bool
    ) -> None:
        """One of the axles stands at x. With other loads, the span's place is taken from the envelope."""
        self.board, self.length, self.span, self.is_alone = board, length, span, is_alone
        axles = sorted(axles)
        self.critical = min(range(len(axles)), key=lambda k: abs(axles[k].x - x))
        self.weights = [
            Weight(own.x, own.x, own.load, own.x, indexed("P", k, len(axles))) for k, own in enumerate(axles, 1)
        ]
        total = sum(axle.load for axle in axles)
        self.moment = board.scale("sliding-moment", "moment", total * span / 4 / DEPTH)
        self.picture = board.figure("sliding-span", x=length, margins=Margins(0, 6, 0, 5))
        self.fig = fig = board.figure(
            "axle-funicular", x=length, y=self.moment, share=3.0, tallest=120 * board.lettering
        )
        force = board.scale("sliding-force", "force", total / 100)
        self.polygon = polygon = board.figure("force-polygon", y=force, serves=fig, margins=Margins(14, 4, 10, 4))
        self._funicular_step = board.step("axle-funicular")
        stations, pull = lay_off(polygon, ORIGIN, self.weights), self.moment.per_mm / length.per_mm
        pole = polygon.point(force.mm(pull), level_pole(self.weights, stations, 0.0, span, 0.0))
        polygon.facts["H"] = Label("H", pull, "force", form="given", claim=PoleDistance(polygon.key))
        self.funicular = Funicular(fig, polygon, self.weights, stations, [pole] * len(stations), (0.0, span), ORIGIN)
        self.corner = self.funicular.corners[2 * self.critical + 1]
        self.feet = self._place_the_span()
        self._closing_step = board.step("sliding-closing-line")
        sides = self.funicular.sides[0], self.funicular.sides[-1]
        self.ends = [fig.meet(side, fig.vertical_through(foot)) for side, foot in zip(sides, self.feet, strict=True)]
        self.top = fig.meet(fig.join(*self.ends), fig.vertical_through(self.corner))
        board.later(self._draw)

    def _place_the_span(self) -> list[Point]:
        """Its middle halves the way from the axle to the resultant."""
        fig, picture, half = self.fig, self.picture, self.length.mm(self.span) / 2
        self._span_step = self.board.step("sliding-span" if self.is_alone else "sliding-span-with-others")
        self.under = picture.meet(AXIS, picture.vertical_through(self.corner))
        if not self.is_alone:
            return [picture.set_off(self.under, dx=x - self.under.x) for x in (0.0, 2 * half)]
        self.resultant = fig.meet(self.funicular.sides[0], self.funicular.sides[-1])
        self.middle = picture.divide(self.under, picture.meet(AXIS, picture.vertical_through(self.resultant)), 0.5)
        return [picture.lay_off(self.middle, dx=way * half) for way in (-1, 1)]

    @property
    def greatest(self) -> Reading:
        return self.fig.read(self.top, self.corner, DOWN, self.moment, "[absmax ]M")

    @property
    def place(self) -> Reading:
        return self.picture.read(self.feet[0], self.under, EAST, self.length, "x([absmax ]M)")

    def _draw(self) -> None:
        for step, draw in ((self._funicular_step, self._draw_funicular), (self._span_step, self._draw_span)):
            with self.board.during(step):
                draw()
        fig, claim = self.fig, partial(says, rank=0)
        fig.draw(Role.CLOSING, *self.ends, label=Label("s", toward=UP, rank=3))
        fig.draw(Role.RESULT, self.top, self.corner)
        if self.is_alone:
            fig.draw(Role.READING, self.top, self.corner, sign=1, label=claim(PEAK, self.greatest, toward=EAST))
            self.picture.legend.append((None, claim(EnvelopePeakPlace(PEAK), self.place, symbol="x")))
        else:
            label = Label("M", self.greatest.value, "moment", EAST, rank=0, claim=Taken.FROM_LENGTH)
            fig.draw(Role.READING, self.top, self.corner, sign=1, label=label)

    def _draw_funicular(self) -> None:
        numbering, size = Numbering("axle-ray"), self.board.lettering
        dimensions(self.picture, [own.centroid for own in self.weights], -12 * size, "bare")
        for weight in self.weights:
            foot = Point(self.length.mm(weight.centroid), 0.0)
            top, label = foot._replace(y=12 * size), Label(weight.symbol, toward=UP, rank=2)
            self.picture.draw(Role.LOAD, top, foot, shape=Shape.ARROW, label=label, partner=weight.symbol)
            self.picture.draw(Role.LOAD, foot, shape=Shape.TIE)
            self.picture.legend.append((None, Label(weight.symbol, weight.size, "force", form="given")))
        numbering.forces(self.polygon, self.weights, self.funicular.stations)
        numbering.rays(self.funicular, True)
        numbering.sides(self.funicular)

    def _draw_span(self) -> None:
        picture, fig, size = self.picture, self.fig, self.board.lettering
        picture.draw(Role.MEMBER, *self.feet)
        for foot, shape in zip(self.feet, (Shape.PIN, Shape.ROLLER), strict=True):
            picture.draw(Role.SUPPORT, foot, shape=shape)
            picture.draw(Role.GUIDE, foot, shape=Shape.TIE)
        dimensions(picture, [0.0, self.span], -20 * size, "unit")
        if not self.is_alone:  # nothing else on the sheet says where the span stands
            dimensions(picture, [0.0, self.weights[0].centroid], -12 * size, "bare")
        if self.is_alone and len(self.weights) > 1:
            for corner in (self.funicular.corners[1], self.funicular.corners[-2]):
                fig.draw(Role.HELPER, corner, self.resultant)
            fig.draw(Role.RESULTANT, self.resultant, shape=Shape.RING, label=Label("R", toward=DOWN, rank=2))
            over = picture.given(self.resultant.x, 0.0)
            picture.draw(Role.RESULTANT, over, shape=Shape.TIE)
            picture.draw(Role.RESULTANT, over, shape=Shape.RING, label=Label("R", toward=DOWN, rank=2))
            picture.draw(Role.CLOSING, self.middle, shape=Shape.RING, label=Label("m", toward=DOWN, rank=2))
