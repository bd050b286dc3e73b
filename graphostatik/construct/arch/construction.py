"""The funicular through three points, by a trial pole and the true one; or through two, with a given thrust."""

import math
from bisect import bisect_left
from dataclasses import replace
from functools import cached_property, partial
from itertools import pairwise, product

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.elements import DOWN, EAST, UP, WEST
from graphostatik.board.figure import AXIS
from graphostatik.construct.methods.bending.load_polygons import point_loads, strips
from graphostatik.construct.methods.diagrams import diagram, trace
from graphostatik.construct.methods.funicular import Funicular, Numbering, hang_on_two_pins, lay_off, level_pole
from graphostatik.construct.pictures.elevation import dimensions, draw_loads, length_scale
from graphostatik.model.arch import Arch
from graphostatik.model.names.grammar import Question, plain
from graphostatik.model.parts.girder import PointLoad


class ArchConstruction:
    def __init__(self, model: Arch, board: Board) -> None:
        self.model, self.board, girder = model, board, model.girder
        self.places = [x - model.start for x, _ in model.through]
        cut = replace(girder, forces=(*girder.forces, PointLoad(self.places[1], 0.0)))
        self.weights = sorted(point_loads(girder) + strips(cut, girder.length / 6, 8), key=lambda own: own[:2])
        heights = [*(y for _, y in (*model.through, *model.axis)), *board.keep("reach", self._rough_heights)]
        tall = max(heights) - min(heights) + 0.3 * girder.length  # with the trial funicular
        self.length = length = length_scale(board, model, girder.length, [], least=tall / (145 if model.axis else 175))
        self.given = [Point(length.mm(x), length.mm(y)) for x, (_, y) in zip(self.places, model.through, strict=True)]
        sheet = board.sheet("arch")
        sheet.title, sheet.method, sheet.column = "arch", "arch-given-H" if model.H else "arch", 0.36
        self.picture = board.figure("arch-loads", x=length, margins=Margins(bottom=3.0), states_task=True)
        self.fig = board.figure("arch", x=length, margins=Margins(0, 12, 0, 7), states_task=True)
        board.later(self._draw_given)

        total = sum(abs(weight.size) for weight in self.weights)
        self.force = force = board.scale("force", "force", total / 120)
        self.polygon = board.figure("force-polygon", x=force, y=force, margins=Margins(14, 4, 14, 4))
        board.step("load-line" if girder.spread else "load-line-of-points")
        self.stations = lay_off(self.polygon, Point(0.0, 0.0), self.weights)
        board.later(partial(Numbering("ray").forces, self.polygon, self.weights, self.stations))
        self.trial_fig = board.figure("trial-funicular", x=length, margins=Margins(0, 4, 0, 4))
        self.line = self._true_line(self._trial(force.mm(total)))
        sheet.stack, sheet.side = [self.picture, self.fig, self.trial_fig], self.polygon
        if model.axis:
            board.step("rib-moments")
            board.later(self._draw_rib_moments)
            self.moments = board.figure(
                "rib-moments", x=length, y=board.scale("moment", "moment", self._greatest() / 30), tallest=45
            )
            sheet.stack.append(self.moments)

    def _rough_heights(self) -> list[float]:
        """Of the line, from a funicular on scrap paper, so that its scale can be chosen."""
        model, span = self.model, self.places[-1]
        loads = sorted([(weight.centroid, weight.size) for weight in self.weights] + [(x, 0.0) for x in self.places])
        places, sizes = zip(*loads, strict=True)
        moments = hang_on_two_pins(self.board, Scale("", "length", span / 200), places, sizes)
        first, last = model.through[0][1], model.through[-1][1]
        chord = [first + (last - first) * x / span for x in places]
        crown = places.index(self.places[1])
        thrust = model.H or moments[crown] / (model.through[1][1] - chord[crown])
        return [height + moment / thrust for height, moment in zip(chord, moments, strict=True)]

    def _draw_given(self) -> None:
        model, girder, fig, size = self.model, self.model.girder, self.fig, self.board.lettering
        self.picture.draw(Role.AXIS, Point(0.0, 0.0), Point(self.given[-1].x, 0.0))
        draw_loads(self.picture, point_loads(girder), (), girder.spread, size)
        dimensions(self.picture, sorted({*girder.landmarks, *self.places}), -8 * size, "unit")
        fig.legend += [(None, Label("H", model.H, "force", form="given"))] * bool(model.H)
        if model.axis:
            fig.draw(Role.MEMBER, *(self._on_rib(x - model.start) for x, _ in model.axis))
        for point, letter, (x, y) in zip(self.given, "ACB" if not model.H else "AB", model.through, strict=True):
            end = letter != "C"
            label = Label(letter, toward=None if end else UP, rank=1)
            fig.draw(
                Role.SUPPORT,
                point,
                shape=Shape.PIN if end else Shape.HINGE,
                label=label,
                sign=1 if letter == "B" else -1,
            )
            fig.legend.append((None, Label(name=f"{letter} ({plain(x)}; {plain(y)})", form="given")))
            self.picture.draw(Role.GUIDE, Point(point.x, 0.0), shape=Shape.TIE)

    def _hang(self, fig: Figure, pole: Point, anchor: Point) -> Funicular:
        reach = 0.0, self.model.girder.length
        return Funicular(fig, self.polygon, self.weights, self.stations, [pole] * len(self.stations), reach, anchor)

    def _trial(self, total: float) -> Point:
        """Any funicular's closing rays cut the load line where those of the true one do."""
        board, polygon, model = self.board, self.polygon, self.model
        board.step("trial-pole")
        level = level_pole(self.weights, self.stations, 0.0, model.girder.length, 0.0)
        (x0, y0), (x1, y1), (x2, y2) = self.given[0], self.given[1], self.given[-1]
        # On the other side from the true pole, so that the two fans do not cross.
        side = math.copysign(1, model.H or (y1 - y0 - (y2 - y0) * (x1 - x0) / (x2 - x0)) * -self.stations[-1].y)
        trial = self._hang(self.trial_fig, polygon.point(side * 0.62 * total, level + 0.03 * total), Point(0.0, 0.0))
        board.later(partial(self._draw_funicular, trial, Numbering("trial", "O′"), Role.HELPER))
        board.step("trial-chords" if not model.H else "trial-chord")
        touches, lines = [trial.touch(x).point for x in self.places], []
        for k, (a, b) in enumerate(zip(touches, touches[1:], strict=False)):
            cut = trial.cut(self.trial_fig.join(a, b))
            self.trial_fig.draw(Role.CLOSING, a, b, partner=f"chord-{k}", label=Label(f"s′_{{{k + 1}}}", rank=3))
            polygon.draw(Role.CLOSING_RAY, cut, trial.poles[0], partner=f"chord-{k}")
            lines.append((cut, polygon.parallel(self.fig.join(*self.given[k : k + 2]), cut)))
        board.step("true-pole" if not model.H else "true-pole-given-H")
        pole = polygon.meet(lines[0][1], polygon.vertical(-self.force.mm(model.H)) if model.H else lines[1][1])
        for k, (cut, _) in enumerate(lines):
            self.fig.draw(
                Role.CLOSING_RAY, *self.given[k : k + 2], partner=f"true-{k}", label=Label(f"s_{{{k + 1}}}", rank=3)
            )
            polygon.draw(Role.CLOSING_RAY, cut, pole, partner=f"true-{k}")
        return pole

    def _true_line(self, pole: Point) -> Funicular:
        self.board.step("thrust-line")
        self.board.sheets[-1].title = self.fig.title = "cable" if pole.x > 0 else "arch"
        line = self._hang(self.fig, pole, self.given[0])
        self.board.later(partial(self._draw_funicular, line, Numbering("ray", pole_is_found=True), Role.RESULTANT))
        self.board.step("arch-reactions")
        return line

    @staticmethod
    def _draw_funicular(funicular: Funicular, numbering: Numbering, role: Role) -> None:
        numbering.rays(funicular, True)
        numbering.sides(funicular)
        funicular.fig.draw(role, *trace(funicular.fig, funicular.curve()))

    def _rib(self, x: float) -> float:
        """The height of the axis, which is straight between its points."""
        k = min(max(bisect_left(self.model.axis, x, key=lambda point: point[0]), 1), len(self.model.axis) - 1)
        (x0, y0), (x1, y1) = self.model.axis[k - 1 : k + 1]
        return y0 + (y1 - y0) * (x - x0) / (x1 - x0)

    def _on_rib(self, x: float) -> Point:
        return Point(self.length.mm(x), self.length.mm(self._rib(x + self.model.start)))

    def _sections(self) -> list[float]:
        model, span = self.model, self.model.girder.length
        return sorted(
            {*model.girder.landmarks, *(x - model.start for x, _ in model.axis), *(span * k / 120 for k in range(121))}
        )

    def _gap(self, x: float) -> Reading:
        """The thrust times the height of the thrust line over the axis."""
        per_mm = -self.line.poles[0].x * self.force.per_mm * self.length.per_mm
        return Reading(self.fig.key, self._on_rib(x), self.line.touch(x).point, UP, per_mm, "moment")

    @cached_property
    def _gaps(self) -> dict[float, Reading]:
        return {x: self._gap(x) for x in self._sections()}

    def _greatest(self) -> float:
        return max(*(abs(gap.value) for gap in self._gaps.values()), abs(self._gaps[0.0].per_mm) * 0.5)

    def _draw_rib_moments(self) -> None:
        assert self.moments.y
        gaps = list(self._gaps.values())
        lobes: list[list[Reading]] = [[gaps[0]]]
        for gap in gaps[1:]:
            lobes[-1].append(gap)
            if gap.value * max((own.value for own in lobes[-1][:-1]), key=abs) < 0:
                lobes.append([gap])
        for lobe in lobes:
            if abs((peak := max(lobe, key=lambda own: abs(own.value))).length) > 0.01:
                outline = [own.start for own in lobe] + [own.end for own in lobe[::-1]]
                self.fig.draw(Role.RESULT, *outline, shape=Shape.AREA, sign=1 if peak.value > 0 else -1)
        diagram(self.moments, [Point(gap.start.x, -self.moments.y.mm(gap.value)) for gap in gaps], -1)

    def _symbol(self, question: Question) -> str:
        if question.what in ("Ry", "N"):
            return ("R_{y}" if question.what == "Ry" else "N") + f"({'A' if question.x == self.model.start else 'B'})"
        return "H" if question.what == "H" else f"{question.what}({question.x:.6g})"

    def measure(self, question: Question) -> Reading:
        return self._read(question)._replace(symbol=self._symbol(question))

    def _read(self, question: Question) -> Reading:
        what, x, pole = question.what, question.x - self.model.start, self.line.poles[0]
        if what == "y":
            point = self.line.touch(x).point
            return self.fig.read(Point(point.x, 0.0), point, UP, self.length)
        if what == "M":
            return self._gap(x)._replace(also_in=(self.moments.key,))
        if what == "H":
            return self.polygon.read(Point(0.0, pole.y), pole, WEST, self.force)._replace(is_given=bool(self.model.H))
        if what == "Ry":
            return self.polygon.read(*((self.stations[-1], pole) if x else (pole, self.stations[0])), UP, self.force)
        # A load that stands on the support does not enter the rib.
        on_support = self.weights[-1 if x else 0][:2] == (x, x)
        station = self.stations[-1 - on_support if x else int(on_support)]
        size = math.copysign(math.dist(station, pole), pole.x)
        return self.polygon.read(station, pole, ((pole.x - station.x) / size, (pole.y - station.y) / size), self.force)

    def main_values(self) -> list[str]:
        model, span = self.model, self.model.girder.length
        found = ["H", "Ry(A)", "Ry(B)", "N(A)", "N(B)"]
        found += [f"y({plain(model.start + span * k / 4)})" for k in (1, 2, 3)]
        level = [*self.line.parallel_tangents(AXIS), *(own.start for own in self.weights if not own.up_to)]
        if inner := [x for x in level if 0 < x < span]:
            vertex = max(inner, key=lambda x: -self.line.poles[0].x * round(self.line.touch(x).point.y, 6))
            found.insert(5, f"y({plain(model.start + float(f'{vertex:.5g}'))})")
        if model.axis:
            for (low, high), sign in product(pairwise(self.places), (1, -1)):
                x = max(
                    (x for x in self._gaps if low <= x <= high),
                    key=lambda x: round(sign * self._gaps[x].length, 6),
                )
                found += [f"M({plain(model.start + x)})"] * (sign * self._gaps[x].length > 0.3)
        return found

    def tabled_values(self) -> list[str]:
        places = [plain(self.model.start + self.model.girder.length * k / 20) for k in range(21)]
        return [f"{what}({x})" for what in "yM"[: 1 + bool(self.model.axis)] for x in places]

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        what, pole = question.what, self.line.poles[0]
        label = Label(reading.symbol, reading.value, reading.quantity, rank=rank)
        if what == "H":
            self.polygon.draw(Role.READING, reading.start, reading.end, label=label)
        elif what == "Ry":
            ends = (Point(pole.x, point.y) for point in (reading.start, reading.end))
            label = label._replace(toward=WEST if pole.x < 0 else EAST, turned=True)
            self.polygon.draw(Role.REACTION, *ends, shape=Shape.ARROW, label=label, aside=math.copysign(9, pole.x))
        elif what == "y":
            self.fig.draw(
                Role.RESULT,
                reading.end,
                shape=Shape.DOT,
                label=label._replace(rank=3, toward=UP if pole.x < 0 else DOWN),
            )
        elif what == "M" and self.moments.y and abs(reading.length) > 0.01:
            tip = Point(reading.end.x, -self.moments.y.mm(reading.value))
            self.moments.draw(
                Role.READING, Point(tip.x, 0.0), tip, label=label._replace(toward=DOWN if reading.value > 0 else UP)
            )
