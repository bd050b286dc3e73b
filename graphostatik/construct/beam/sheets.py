"""A beam under the loads that stand on it: its sheets, and the values that are measured off them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Point, Reading, Role, Scale, Shape
from graphostatik.board.elements import DOWN, EAST, UP
from graphostatik.board.figure import AXIS
from graphostatik.construct.methods.bending.deflection_sheet import Deflection
from graphostatik.construct.methods.bending.moments import Bending
from graphostatik.model.beam import Beam
from graphostatik.model.names.grammar import LEFT, RIGHT, Question, plain
from graphostatik.model.parts.girder import Girder

from .mohr_weights import WeightsView

EQUAL_PEAKS = 1e-10
VISIBLE = 1e-3  # of the greatest ordinate: a smaller peak is not worth a label


def symbol(girder: Girder, question: Question, long: bool = False) -> str:
    what = question.what
    if question.of:
        inner = symbol(girder, question.of) if what == "at" else question.of.what
        index = f"_{{{question.number}}}" if question.number else ""
        return f"x({inner})" if what == "at" else f"[{what} ]{inner}{index}"
    if what in "JKUW":
        return f"{what}_{{{question.number}}}"
    letter = girder.bearing_at[question.x].letter if question.x in girder.bearing_at else ""
    if what == "R":
        return letter if len(girder.bearings) <= 6 and not long else f"R_{{{letter}}}"
    two_valued = question.x in girder.jumps.get(what, ()) and 0 < question.x < girder.length
    side = {LEFT: "−", RIGHT: "+"}.get(question.side, "") * two_valued
    what = "φ" if what == "phi" else what
    return (
        f"{what}_{{{letter}{side}}}"
        if letter
        else f"{what}({round(question.x / girder.length, 9) * girder.length:.6g}{side})"
    )


class Permanent:
    def __init__(self, beam: Beam, board: Board, length: Scale, picture: Figure, title: str) -> None:
        self.board, self.girder, self.length = board, beam.girder, length
        girder, options = beam.girder, beam.plate
        sheet = board.sheet("moments")
        self.bending = bending = Bending(board, girder, self.length, 1 if options.moments == "tension" else -1)
        self._reaction_step = board.progress.step
        self.diagrams = []
        if len(bending.above) < 2 and bending.spans:
            board.step("moments")
            self.diagrams.append(bending.draw_moments())
        sheet.stack = [picture, *bending.above, bending.fig, *self.diagrams, bending.draw_shear()]
        sheet.side, sheet.title, sheet.method = bending.polygon, title, bending.method
        self._steps = {figure.key: board.progress.step for figure in sheet.stack}
        self._steps |= {"funicular": self._reaction_step - 1, "moments": self._reaction_step + 1}

        self.deflection: Deflection | None = None
        if girder.has_stiffness:
            sheet = board.sheet("deflection")
            self._steps["moment-area"] = board.progress.step + 1
            self.deflection = found = Deflection(
                board, girder, length, bending.area, bending.noise, bending.polygons.spring_turns(), bending.sense
            )
            self.diagrams.append(found.moments)
            self._steps["elastic-line"] = board.progress.step
            sheet.stack, sheet.side = [picture, found.moments, found.fig], found.polygon
            sheet.title, sheet.method = title, "elastic-line"
        self.view: WeightsView | None = None
        if "weights" in options.views:
            sheet = board.sheet("weights")
            self.view = view = WeightsView(board, bending)
            sheet.stack, sheet.side = [picture, *view.figures], view.polygon
            sheet.title, sheet.method = title, "weights"
        self._peaks: dict[Question, tuple[float, Reading]] = {}
        self._marked: set[tuple[str, float, float]] = set()
        self._shear_breaks = sorted({0.0, girder.length, *girder.jumps["V"]})
        self._strips = [weight.start for weight in bending.polygons.weights if weight.up_to]
        self._landmarks = set(girder.landmarks)

    def measure(self, question: Question) -> Reading:
        what, x, side = question.what, question.x, question.side
        if what in ("max", "min"):
            reading = self._extreme(question)[1]
        elif what == "at":
            assert question.of
            peak = self._extreme(question.of)[1]
            fig = self.board.figures[peak.figure]
            reading = fig.read(Point(0.0, peak.end.y), peak.end, EAST, self.length)
        elif what in "JK":
            fixed = self.bending.fixed
            reading = fixed.fig.read(Point(0.0, 0.0), fixed.point(what, question.number - 1), EAST, self.length)
        elif what in "UW":
            assert self.view
            reading = self.view.weight(what, question.number - 1)
        else:
            reading = self.effect(what, x, side)
        return reading

    def effect(self, what: str, x: float, side: int) -> Reading:
        if what == "R":
            return self.bending.reaction(x)
        if what in "MV":
            return (self.bending.moment_at if what == "M" else self.bending.shear_at)(x, side)
        assert self.deflection
        return (self.deflection.line.deflection if what == "w" else self.deflection.line.rotation)(x, side)

    def _extreme(self, question: Question) -> tuple[float, Reading]:
        """A peak lies under a load or support, or where the tangent runs parallel to the base."""
        if question not in self._peaks:
            assert question.of
            girder, what, sign = self.girder, question.of.what, 1 if question.what == "max" else -1
            start, end = 0.0, girder.length
            if question.number:
                start, end = (bearing.x for bearing in girder.bearings[question.number - 1 : question.number + 1])
            self.board.pencil.start(question)
            marks = girder.landmarks[bisect_left(girder.landmarks, start) : bisect_right(girder.landmarks, end)]
            places = [(x, side) for a, b in pairwise(marks) for x, side in ((a, RIGHT), (b, LEFT))]
            places += [(x, LEFT if x == end else RIGHT) for x in self._tangent_places(what, start, end)]
            peaks = [(x, self.effect(what, x, side)) for x, side in places]
            values = [reading.value for _, reading in peaks]
            enough = max(sign * value for value in values) - EQUAL_PEAKS * max(map(abs, values))
            self._peaks[question] = next(peak for peak in peaks if sign * peak[1].value >= enough)
        return self._peaks[question]

    def _tangent_places(self, what: str, start: float, end: float) -> list[float]:
        if what == "M":
            loads = self.bending.polygons
            return self.bending.peak_places(loads.fields[loads.field_at(start) : loads.field_at(end, LEFT) + 1])
        assert self.deflection
        line = self.deflection.line
        funiculars = line.funiculars[line.piece_at(start, RIGHT) : line.piece_at(end, LEFT) + 1]
        return [x for funicular in funiculars for x in funicular.parallel_tangents(AXIS)]

    def main_values(self) -> list[str]:
        if self.board.sketch:
            return [f"R({plain(x)})" for x in self.girder.bearing_at]
        girder = self.girder
        inner = [
            b.x for b in girder.bearings if b.restrains or (0 < b.x < girder.length and b.x not in girder.jumps["phi"])
        ]
        names = [name for x in inner for name in self._both_sides("M", x)]
        names += [f"R({plain(x)})" for x in girder.bearing_at]
        names += self._span_peaks("M")
        late = []
        names += [name for load in girder.couples for name in self._both_sides("M", load.x)]
        if len(girder.forces) <= 2 * len(girder.edges):
            under = (load.x for load in girder.forces if load.x not in girder.nodes and load.x not in girder.jumps["M"])
            late = [f"M({plain(x)})" for x in under]
        if self.deflection:
            free = [x for x in girder.nodes if x not in girder.bearing_at or girder.bearing_at[x].settlement]
            names += [*self._span_peaks("w"), *(f"w({plain(x)})" for x in free)]
            names += [name for x in girder.hinges for name in self._both_sides("phi", x)]
        if girder.redundancy:
            for letter, sweep in (("J", self.bending.fixed.from_left), ("K", self.bending.fixed.from_right)):
                names += [f"{letter}({k})" for k, fixed in enumerate(sweep, 1) if not (fixed.free or fixed.span.hinges)]
        if self.view:
            ends = {(0, "U"): girder.bearings[0], (len(girder.bearings) - 2, "W"): girder.bearings[-1]}
            weights = ((k, letter) for k in range(len(girder.bearings) - 1) for letter in "UW")
            names += [
                f"{letter}({k + 1})" for k, letter in weights if (k, letter) not in ends or ends[k, letter].built_in
            ]
        return names + late + self._shears()

    def _both_sides(self, what: str, x: float) -> list[str]:
        two_valued = x in self.girder.jumps[what] and 0 < x < self.girder.length
        return [f"{what}({plain(x)}{side})" for side in (("-", "+") if two_valued else ("",))]

    def _span_peaks(self, what: str) -> Iterator[str]:
        """The peaks inside each span, with the places of those that stand under no load."""
        girder, along = self.girder, Question(what, "moment" if what == "M" else "deflection")
        spans = range(1, len(girder.bearings))
        found = [
            (word, span, *self._extreme(Question(word, along.quantity, number=span, of=along)))
            for span in spans
            for word in ("max", "min")
        ]
        greatest = max((abs(reading.length) for *_, reading in found), default=0.0)
        named = {*girder.bearing_at, *girder.jumps["M" if what == "M" else "phi"]}
        for word, span, x, reading in sorted(found, key=lambda peak: -round(abs(peak[3].length), 6)):
            if x not in named and reading.length * (1 if word == "max" else -1) > max(VISIBLE * greatest, 1e-6):
                name = f"{word}({what},{span})" if len(spans) > 1 or len(girder.nodes) > 2 else f"{word}({what})"
                yield name
                if x not in self._landmarks:
                    yield f"at({name})"

    def _shears(self) -> list[str]:
        """One value for each level stretch, and both ends of each sloping one; in a crowd, those at the supports."""
        names = []
        for a, b in pairwise(self._shear_breaks):
            level = self._level_until(a) is not None
            if self.length.mm(b - a) < (6 if level else 18) * self.board.lettering and len(self._shear_breaks) > 9:
                names += [f"V({plain(x)}{side})" for x, side in ((a, "+"), (b, "-")) if x in self.girder.bearing_at]
            else:
                names += [f"V({plain(a)}+)"] + [f"V({plain(b)}-)"] * (not level)
        return names

    def _level_until(self, x: float) -> float | None:
        """The next jump of the shear, if no spread load lies on the way."""
        end = self._shear_breaks[bisect_right(self._shear_breaks, x)]
        return end if bisect_left(self._strips, x) == bisect_left(self._strips, end) else None

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        board, what = self.board, question.of.what if question.of else question.what
        if question.what == "R":
            board.progress.step = self._reaction_step
            self.bending.mark_reaction(question.x, reading)
        elif what in ("M", "V", "w"):
            board.progress.step = self._steps[reading.figure]
            place = None
            if question.of and not rank and self._extreme(question)[0] not in self._landmarks:
                place = self._extreme(question)[1].end.x * self.length.per_mm
                self._mark_tangent(what, self._extreme(question)[0], reading)
            if what == "V":
                self._mark_shear(question, reading, rank)
                return
            own = None if what == "M" and self.diagrams else place
            self._mark_ordinate(board.figures[reading.figure], reading, rank, own)
            for fig in self.diagrams if what == "M" else ():
                assert fig.y
                board.progress.step = self._steps[fig.key]
                foot, tip = Point(reading.end.x, 0.0), Point(reading.end.x, reading.along[1] * fig.y.mm(reading.value))
                self._mark_ordinate(fig, fig.read(foot, tip, reading.along, fig.y), rank, place)

    def _mark_tangent(self, what: str, x: float, reading: Reading) -> None:
        base = self.bending.fields[self.bending.polygons.field_at(x)].closing if what == "M" else AXIS
        tangent, reach = base._replace(x=reading.end.x, y=reading.end.y), 7 * self.board.lettering
        self.board.figures[reading.figure].draw(Role.HELPER, tangent.point(-reach), tangent.point(reach))

    def _is_new(self, fig: Figure, reading: Reading) -> bool:
        key = fig.key, round(reading.end.x, 3), round(reading.length, 3)
        new = key not in self._marked and abs(reading.length) > 1e-6
        self._marked.add(key)
        return new

    def _mark_ordinate(self, fig: Figure, reading: Reading, rank: int, place: float | None) -> None:
        if not self._is_new(fig, reading):
            return
        base, tip = reading.start, reading.end
        # Over a support the funicular comes to a point, and there is more room at the closing line.
        if fig is self.bending.fig and reading.value < 0 and self.bending.spans and abs(tip.y) < abs(base.y):
            base, tip = tip, base
        label = Label("", reading.value, reading.quantity, UP if tip.y > base.y else DOWN, "signed", rank)
        fig.draw(Role.READING, base, tip, label=label, sign=1 if reading.value > 0 else -1)
        if place is not None:
            fig.draw(
                Role.HELPER,
                base,
                shape=Shape.NOTE,
                label=Label("x", place, "length", DOWN if tip.y > base.y else UP, rank=3),
            )

    def _mark_shear(self, question: Question, reading: Reading, rank: int) -> None:
        fig, girder = self.bending.shear_fig, self.girder
        if not self._is_new(fig, reading):
            return
        sign = 1 if reading.value > 0 else -1
        label = Label(
            "",
            reading.value,
            "force",
            (0.6 * question.side, 0.8 * sign),
            "signed",
            max(rank, 2 if question.x in girder.bearing_at else 3),
        )
        if question.x not in girder.jumps["V"] and 0 < question.x < girder.length:
            if self._level_until(self._shear_breaks[bisect_right(self._shear_breaks, question.x) - 1]) is not None:
                return
            fig.draw(Role.READING, reading.start, reading.end, label=label._replace(toward=(0.0, sign)), sign=sign)
            return
        at = reading.end
        if question.side == RIGHT and (end := self._level_until(question.x)) is not None:
            at, label = Point((at.x + self.length.mm(end)) / 2, at.y), label._replace(toward=(0.0, sign))
            self._is_new(fig, reading._replace(end=Point(self.length.mm(end), at.y)))
        fig.draw(Role.READING, at, shape=Shape.NOTE, label=label, sign=sign)
