"""A beam under moving loads: the lesson of one influence line, the sheets of all, Mohr's family and the envelopes."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.elements import DOWN, EAST, UP
from graphostatik.construct.methods.bending.fixed_points import find_fixed_points
from graphostatik.construct.methods.diagrams import tallest
from graphostatik.construct.methods.moving_loads.curve import Curve
from graphostatik.construct.methods.moving_loads.envelopes import BeamEnvelopes
from graphostatik.construct.methods.moving_loads.line_sheets import SIGNS, Deck, LineSheets, Plotted, Value, sign_of
from graphostatik.construct.pictures.elevation import dimensions, elevation
from graphostatik.model.beam import Beam
from graphostatik.model.names.grammar import LEFT, RIGHT, Question, plain
from graphostatik.model.parts.girder import nearest

from .influence_line import QUANTITIES, InfluenceLine, Unloaded

FAMILY = 6  # parts into which Mohr divides the span in his fig. 52


class BeamTraffic:
    def __init__(
        self,
        beam: Beam,
        board: Board,
        length: Scale,
        permanent: Callable[[Question], Sequence[float]],
        symbol: Callable[[Question], str],
        loaded: Callable[[], Figure],
        title: str,
    ) -> None:
        self.loaded, self.title = loaded, title
        self.beam, self.board, self.length, self.girder = beam, board, length, beam.girder
        self.unloaded = unloaded = Unloaded(board, beam.girder, length)
        tenths = (float(plain(a + (b - a) * k / 10)) for a, b in pairwise(self.girder.edges) for k in range(1, 10))
        self.stations = sorted(
            {*self.girder.nodes, *(nearest(x, self.girder.landmarks, self.girder.length) for x in tenths)}
        )
        deck = Deck(
            length,
            self.stations,
            list(self.girder.bearing_at),
            lambda effect: unloaded.size(effect.what),
            unloaded.trace,
            permanent,
            cache(symbol),
            self._by_means,
        )
        self.lines = LineSheets(board, beam, deck)
        self.envelopes: BeamEnvelopes | None = None
        self._family: list[Value] = []
        self._fixed: list[Value] = []
        self._family_readings: dict[Question, Reading] = {}

    def draw(self) -> None:
        board, beam, girder, title = self.board, self.beam, self.girder, self.title
        if beam.influence:
            with board.given():
                picture = elevation(board, girder.unloaded(), self.length)
            picture.title = "bare-beam"
            if girder.redundancy:
                self._lesson(picture, title)
            self.lines.draw(picture, title, "influence-like" if girder.redundancy else "influence-straight")
        if beam.plate.family:
            self._draw_family(beam.plate.family - 1, title)
        if beam.traffic:
            picture = self.loaded()
            sheet = board.sheet("envelopes")
            self.envelopes = BeamEnvelopes(
                board, self.lines, self._sections(), 1 if beam.plate.moments == "tension" else -1
            )
            sheet.stack, sheet.title, sheet.method = [picture, *self.envelopes.figures], title, "envelopes"
            self.lines.describe_traffic()

    def _lesson(self, picture: Figure, title: str) -> None:
        board, beam, length = self.board, self.unloaded, self.length
        effect = min(self.lines.listed, key=lambda effect: effect.what == "w")
        sheet, height = board.sheet("lesson"), tallest(board, self.girder, length)
        scale = board.scale("unit-moment", QUANTITIES.get(effect.what, ("arm",))[0], beam.moment_size(effect.what) / 40)
        pivots = board.figure("pivots", x=length, y=scale, tallest=height)
        beam.fixed = fixed = find_fixed_points(board, beam.girder, beam.spans, pivots)
        for letter, sweep, role in (("J", fixed.from_left, Role.FROM_LEFT), ("K", fixed.from_right, Role.FROM_RIGHT)):
            for number in (k for k, own in enumerate(sweep) if not (own.free or own.span.hinges)):
                label = Label(f"{letter}_{{{number + 1}}}", toward=UP, rank=2)
                picture.draw(role, fixed.point(letter, number), shape=Shape.DOT, label=label)
                self._fixed.append((f"{letter}({number + 1})", Question(letter, "length", number=number + 1)))
        fig = self.lines.figure(effect, "elastic-line", max(height / board.lettering, 30))
        fig.share, fig.margins = 1.2, Margins()
        line = InfluenceLine(beam, effect, fig, pivots)
        if not board.sketch:
            self.lines.outline(fig, line.curve, 0.0, self.girder.length)
        fig.draw(Role.GUIDE, Point(length.mm(effect.x), 0.0), shape=Shape.VERTICAL)
        sheet.stack = [picture, *[fixed.fig] * (fixed.fig is not pivots), pivots, line.moments, fig]
        sheet.side, sheet.title, sheet.method = line.polygon, title, "lesson"

    def _by_means(self, effect: Question) -> Curve:
        """A section's line is the simple span's, plus a weighted mean of the lines of the two support moments."""
        supports = self.lines.deck.supports
        k = (bisect_left if effect.side == LEFT else bisect_right)(supports, effect.x) - 1
        if effect.what not in "MV" or not 0 <= k < len(supports) - 1 or (effect.what == "M" and effect.x in supports):
            return self.lines.traced(effect)
        (a, b), x = supports[k : k + 2], effect.x
        start, end = (self.lines.traced(self._support_moment(at, side)) for at, side in ((a, RIGHT), (b, LEFT)))
        t, size = (x - a) / (b - a), self.unloaded.size(effect.what)
        left, right = ((x - a) * (1 - t),) * 2 if effect.what == "M" else (-t, 1 - t)
        arcs = [arc for arc in ((a, x, 0.0, left), (x, b, right, 0.0)) if arc[0] < arc[1]]
        simple = Curve.through(
            [a, *(arc[1] for arc in arcs)], [arc[2:3] for arc in arcs], [arc[3:] for arc in arcs], size
        )
        shares = (1 - t, t) if effect.what == "M" else (-1 / (b - a), 1 / (b - a))
        return Curve.mean([(shares[0], start), (shares[1], end), (1.0, simple)], size)

    def _support_moment(self, x: float, side: int) -> Question:
        return Question(
            "M", "moment", x, side if self.girder.bearing_at[x].restrains or x in (0, self.girder.length) else 0
        )

    def _sections(self) -> list[tuple[str, Question]]:
        girder, names = self.girder, []
        places = sorted({*self.stations, *(load.x for load in girder.forces + girder.couples)})
        for what in "MV":
            for x in places:
                sides = "+" if x == 0 else "-" if x == girder.length else "-+"
                two_valued = x in girder.jumps[what] and (what == "V" or len(sides) == 2)
                names += [f"{what}({plain(x)}{side})" for side in (sides if two_valued else [""])]
        names += [f"R({plain(x)})" for x in girder.bearing_at]
        return [(name, self.beam.effect(name)) for name in names]

    def _draw_family(self, number: int, title: str) -> None:
        """The moment lines of a span's sixth points, on one base and to a larger scale."""
        board, span = self.board, self.unloaded.spans[number]
        a, b, size = span.near.x, span.far.x, board.lettering
        sheet, length = board.sheet("family"), board.scale("span", "length", span.run / board.width)
        board.step("family-sections")
        picture = board.figure(
            "span", x=length, subject=Label(f"{span.near.letter}–{span.far.letter}"), margins=Margins(0, 2, 0, 6)
        )
        picture.draw(Role.MEMBER, Point(0.0, 0.0), Point(length.mm(b - a), 0.0))
        places = [a, *(float(plain(a + span.run * k / FAMILY)) for k in range(1, FAMILY)), b]
        dimensions(picture, [x - a for x in places], -13 * size, "unit")
        for bearing in (span.near, span.far):
            picture.draw(
                Role.SUPPORT, Point(length.mm(bearing.x - a), 0.0), shape=Shape.ROLLER, label=Label(bearing.letter)
            )
        for letter, role in (("J", Role.FROM_LEFT), ("K", Role.FROM_RIGHT)):
            at = Point(length.mm(self.unloaded.fixed.point(letter, number).x * self.length.per_mm - a), 0.0)
            picture.draw(role, at, shape=Shape.DOT, label=Label(f"{letter}_{{{number + 1}}}", toward=DOWN))
            picture.draw(role, at, shape=Shape.TIE)
        for k, x in enumerate(places):
            at = Point(length.mm(x - a), 0.0)
            picture.draw(Role.AXIS, at, shape=Shape.RING, label=Label(f"[{k}]", toward=UP))
            picture.draw(Role.GUIDE, at, shape=Shape.TIE)
        board.step("family")
        scale = board.scale("family", "arm", span.run / 400)
        fig = board.figure("family", x=length, y=scale, tallest=150 * size)
        fig.draw(Role.AXIS, Point(0.0, 0.0), Point(length.mm(b - a), 0.0))
        for k, x in enumerate(places):
            name = f"M({plain(x)}{'-' if x == b else '+'})"
            effect = self.beam.effect(name)
            curve = self._by_means(effect)
            line = Plotted(fig, curve, a)
            points = [Point(length.mm(p - a), -scale.mm(y)) for p, y in curve.points(2 * length.per_mm, a, b)]
            if (inner := a < x < b) or any(abs(point.y) > 1e-6 for point in points):
                fig.draw(Role.RESULT if inner else Role.CLOSING, *points)
                p = effect.x if inner else places[2 if x == a else -3]
                reading = line.ordinate(p, RIGHT)
                label = Label(f"M_{{{k}}}", reading.value, "arm", DOWN if reading.value > 0 else UP, rank=0)
                fig.draw(Role.READING, reading.end, shape=Shape.DOT, label=label, sign=1 if reading.value > 0 else -1)
                for p in places[1:-1]:
                    question = Question("eta", "arm", nearest(p, self.girder.landmarks, b), RIGHT, of=effect)
                    self._family.append((f"eta({name},{plain(p)})", question))
                    self._family_readings[question] = line.ordinate(question.x, RIGHT)._replace(
                        symbol=f"η(M_{{{k}}}; {places.index(p)})"
                    )
        sheet.stack, sheet.title, sheet.method = [picture, fig], title, "family"

    def main_values(self) -> list[Value]:
        found = self.lines.main_values()
        if self.board.sketch:
            return found
        for effect, name in self.lines.listed.items():
            for sign, (mark, word) in SIGNS.items() if effect.what == "M" and self.beam.traffic else ():
                worst, position = (
                    Question("worst" + mark, "moment", of=effect),
                    self.lines.loading(effect).positions.get(sign),
                )
                under = position and any(abs(axle.x - effect.x) < 1e-9 * self.girder.length for axle in position.axles)
                sides = "-+" if under or effect.x in self.girder.jumps["V"] else "+"
                at = next(k for k, (own, _) in enumerate(found) if own == f"{word}({name})") + 1
                at += at < len(found) and found[at][1].what == "at"
                found[at:at] = [(f"V{side}({word}({name}))", Question(f"V{side}", "force", of=worst)) for side in sides]
        return found + self._fixed + self._family + (self.envelopes.values() if self.envelopes else [])

    def tabled_values(self) -> list[str]:
        return self.lines.tabled_values(self._sections() if self.envelopes else ())

    def measure(self, question: Question) -> Reading:
        if question.what in "JK":
            return self._fixed_point(question)
        if question.what in ("V-", "V+"):
            return self._shear_with(question)
        in_envelope = self.envelopes.reading(question) if self.envelopes else None
        if in_envelope and question.of:
            return in_envelope._replace(also_in=self.lines.homes[question.of])
        return self._family_readings.get(question) or self.lines.measure(question)

    def _fixed_point(self, question: Question) -> Reading:
        fixed = self.unloaded.fixed
        return fixed.fig.read(
            Point(0.0, 0.0),
            fixed.point(question.what, question.number - 1),
            EAST,
            self.length,
            f"{question.what}_{{{question.number}}}",
        )

    def _shear_with(self, question: Question) -> Reading:
        """The shear's line, under the loads as they stand for the extreme moment."""
        extreme, train, length = question.of, self.beam.train, self.girder.length
        assert extreme and extreme.of and train
        sign, effect, side = sign_of(extreme), extreme.of, LEFT if question.what == "V-" else RIGHT
        shear, loading, total = Question("V", "force", effect.x, side), self.lines.loading(effect), 0.0
        if (effect.x, side) not in ((0, LEFT), (length, RIGHT)):
            curve = self._by_means(shear)
            total = self.lines.deck.permanent(shear)[0] + train.q * sum(
                curve.area(*part) for part in loading.curve.stretches(sign)
            )
            for x, own, load in loading.positions[sign].axles if sign in loading.positions else ():
                total += load * (curve.at(effect.x, -side) if abs(x - effect.x) < 1e-9 * length else curve.at(x, own))
        symbol = f"V_{{{'−+'[side == RIGHT]}}}([{SIGNS[sign][1]} ]{self.lines.deck.symbol(effect)})"
        return self.lines.summed(total, "force", effect, symbol)

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        if self.envelopes:
            self.envelopes.mark(question, reading)
        if question not in self._family_readings:
            self.lines.mark(question, reading, rank)
