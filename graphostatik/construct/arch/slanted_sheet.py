"""The sheet and the values of a funicular under slanting loads."""

import math
from itertools import pairwise

from graphostatik.board import Board, Label, Point, Reading, Role, Shape
from graphostatik.board.claims import AsLongAs, Directed, ParallelTo
from graphostatik.board.elements import DOWN, EAST, UP, WEST
from graphostatik.construct.jobs import Answers, Construction, says, worked_out
from graphostatik.construct.methods.plane_forces.funicular import reach
from graphostatik.model.arch import Arch
from graphostatik.model.names.arch import Lift, LineForce, LineHeight, LineLength, Push, Thrust
from graphostatik.model.names.grammar import plain
from graphostatik.model.names.questions import Question

from .answers import MOST_PIECES, halfway, ray
from .lines import arch_symbol
from .pictures import draw_arch, state_order
from .sheets import method_of
from .slanted import construct_line
from .to_order import draw_arcs

ARROW = 15.0  # mm


class SlantedSheet(Answers):
    def __init__(self, model: Arch, board: Board) -> None:
        self.model, self.board, sheet = model, board, board.sheet("arch")
        self.line, steps = construct_line(model, board)
        self.fig, self.polygon = self.line.fig, self.line.polygon
        self.is_cable = self.line.pole.x > sum(station.x for station in self.line.stations) / len(self.line.stations)
        self.fig.title = sheet.title = "cable" if self.is_cable else "arch"
        sheet.method, sheet.stack, sheet.side = method_of(model), [self.fig], self.polygon
        inks = (
            self._draw_given,
            self._draw_forces,
            self._draw_trial,
            self._draw_chords,
            self._draw_pole,
            self._draw_line,
        )
        for step, ink in zip((0, *steps), inks, strict=True):
            with board.during(step):
                board.later(ink)
        board.step("arch-reactions-slanted")

    def _draw_given(self) -> None:
        """Each arrow stands clear of the line, on the side that it comes from."""
        line, fig, size = self.line, self.fig, self.board.lettering
        state_order(fig, self.model)
        draw_arch(fig, self.model)
        for force, corner, trial_corner in zip(line.forces, line.corners[1:], line.trial.corners, strict=False):
            near = min(force.line.along(corner), 0.0) - 1.5 * size
            ends, angle = (
                (force.line.point(near - ARROW * size), force.line.point(near)),
                math.atan2(*force.line[:1:-1]),
            )
            value = float(f"{force.size * line.force.per_mm:.4g}")
            label = Label(force.symbol, value, "force", (-force.line.dx, -force.line.dy), "given", 0)
            fig.draw(Role.LOAD, *ends, shape=Shape.ARROW, label=label, partner=force.symbol)
            fig.draw(Role.ACTION, *reach(fig, force.line, [ends[1], corner, trial_corner, force.line.point(0.0)], 2))
            x, y = (own * line.length.per_mm for own in force.line[:2])
            degrees = round(math.degrees(angle) % 360, 2)
            fig.legend.append((None, Label(force.symbol, x, "length", form="line", last=y, place=degrees)))

    def _draw_forces(self) -> None:
        for force, ends in zip(self.line.forces, pairwise(self.line.stations), strict=True):
            label = Label(force.symbol, toward=WEST if self.is_cable else EAST, rank=2)
            self.polygon.draw(Role.LOAD, *ends, shape=Shape.ARROW, label=label, partner=force.symbol)

    def _draw_trial(self) -> None:
        line, trial = self.line, self.line.trial
        self.polygon.draw(Role.HELPER, trial.pole, shape=Shape.RING, label=Label("O′", rank=2), partner="pole")
        held: list[list[Point]] = [list(trial.corners[max(k - 1, 0) : k + 1]) for k in range(len(trial.sides))]
        for pair, locus in zip(pairwise(line.passages), line.loci, strict=True):
            for passage, end in zip(pair, locus.chord or (), strict=False):
                held[passage.side].append(end)
        for number, (station, side, points) in enumerate(zip(line.stations, trial.sides, held, strict=True), 1):
            label, partner = Label(f"{number}′", rank=4), f"trial-{number}"
            drawn = self.polygon.draw(Role.HELPER, station, trial.pole, label=label, partner=partner)
            ends = reach(self.fig, side, points, 3.0 * (number in (1, len(held))))
            self.fig.draw(Role.SIDE, *ends, label=label, partner=partner, claims=[ParallelTo(drawn)])

    def _draw_chords(self) -> None:
        line = self.line
        for number, (pair, locus) in enumerate(zip(pairwise(line.passages), line.loci, strict=True), 1):
            if locus.chord:
                ends = (line.stations[passage.side] for passage in pair)
                total = self.polygon.draw(Role.FROM_RIGHT, *ends, label=Label(f"R_{{{number}}}", rank=4))
                for passage, end in zip(pair, locus.chord, strict=True):
                    self.fig.draw(Role.FROM_RIGHT, passage.point, end, claims=[ParallelTo(total)])
            line.trial.draw_chord(locus, f"s′_{{{number}}}")

    def _draw_pole(self) -> None:
        line = self.line
        for number, (pair, locus) in enumerate(zip(pairwise(line.passages), line.loci, strict=True), 1):
            label, partner = Label(f"s_{{{number}}}", rank=3), f"true-{number}"
            chord = self.fig.draw(Role.CLOSING_RAY, *(passage.point for passage in pair), label=label, partner=partner)
            self.polygon.draw(Role.CLOSING_RAY, locus.cut, line.pole, partner=partner, claims=[ParallelTo(chord)])
        draw_arcs(self.polygon, line.arcs, (line.stations[0], line.stations[-1]), self.board.lettering)
        self.polygon.draw(Role.RAY, line.pole, shape=Shape.RING, label=Label("O", rank=2), partner="found-pole")

    def _draw_line(self) -> None:
        line = self.line
        for number, (station, ends) in enumerate(zip(line.stations, pairwise(line.corners), strict=True), 1):
            label, partner = Label(str(number), rank=4), f"ray-{number}"
            drawn = self.polygon.draw(Role.RAY, station, line.pole, label=label, partner=partner)
            self.fig.draw(Role.RESULTANT, *ends, label=label, partner=partner, claims=[ParallelTo(drawn)])

    def _side(self, force: LineForce) -> int:
        ends = {self.model.start: 0, self.model.end: len(self.line.forces)}
        return ends.get(force.x, self.line.side_over(force.x, force.side))

    def measure(self, question: Question) -> Reading:
        reading = self._reading(question)
        return reading._replace(symbol=arch_symbol(self.model, question), is_worked_out=bool(self.model.length))

    def _reading(self, question: Question) -> Reading:
        line, fig, polygon, model = self.line, self.fig, self.polygon, self.model
        match question:
            case Thrust():
                return polygon.read(line.stations[0], line.pole, WEST, line.force)._replace(is_given=bool(model.H))
            case Lift(x) | Push(x):
                ends = (line.pole, line.stations[0]) if x == model.start else (line.stations[-1], line.pole)
                reading = polygon.read(*ends, UP if isinstance(question, Lift) else EAST, line.force)
                return reading._replace(is_given=bool(model.H) and question == Push(model.start))
            case LineForce():
                return ray(polygon, line.stations[self._side(question)], line.pole)
            case LineHeight(x):
                point = fig.meet(line.sides[line.side_over(x, 0)], fig.vertical(line.length.mm(x)))
                return fig.height(point)
            case LineLength():
                reading = worked_out(self.board, line.whole_length(), "length", (fig.key,))
                return reading._replace(is_given=bool(model.length))
        raise LookupError(question)

    def main_values(self) -> list[str]:
        line, model = self.line, self.model
        places = [corner.x * line.length.per_mm for corner in line.corners[1:-1]]
        inner = [halfway(a, b) for a, b in pairwise(places) if b - a > 1e-3 * model.girder.length]
        pieces = [
            f"N({plain(x)})" for x in inner[:MOST_PIECES] if model.start < x < model.end and x not in model.landmarks
        ]
        return ["Rx(A)", "Ry(A)", "Rx(B)", "Ry(B)", "N(A)", "N(B)", *pieces, *(["length"] if model.length else [])]

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        """A reaction's two parts are the legs of its ray."""
        line, polygon, label = self.line, self.polygon, says(question, reading, rank=max(rank, 2))
        match question:
            case Lift(x) | Push(x):
                corner = polygon.given(
                    line.pole.x, (line.stations[0] if x == self.model.start else line.stations[-1]).y
                )
                is_up, is_first = isinstance(question, Lift), x == self.model.start
                ends = (reading.start, corner) if is_up == is_first else (corner, reading.end)
                toward = (EAST if self.is_cable else WEST) if is_up else UP if corner.y > line.pole.y else DOWN
                claims = AsLongAs(question), Directed(((question, UP if is_up else EAST),))
                if math.dist(*ends) > 1.0:
                    label = label._replace(toward=toward, turned=is_up)
                    polygon.draw(Role.REACTION, *ends, shape=Shape.ARROW, label=label, claims=claims)
            case LineForce():
                side = self._side(question)
                label = label._replace(symbol="", form="signed", rank=3, toward=DOWN if self.is_cable else UP)
                self.fig.draw(
                    Role.RESULTANT,
                    self.fig.divide(line.corners[side], line.corners[side + 1], 0.5),
                    shape=Shape.NOTE,
                    label=label,
                )


def construct(model: Arch, board: Board) -> Construction:
    sheet = SlantedSheet(model, board)
    return Construction(sheet, sheet)
