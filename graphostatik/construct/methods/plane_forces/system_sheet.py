"""The sheet of a system of forces."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik.board import Board, Label, Line, Point, Reading, Role, Shape, Sheet
from graphostatik.board.claims import AsLongAs, Directed, HasSign, SaysSize, Taken
from graphostatik.board.elements import EAST, UP, indexed
from graphostatik.board.figure import ORIGIN
from graphostatik.construct.jobs import says, sign_of
from graphostatik.model.names.forces import ResultantSize
from graphostatik.model.names.questions import Question

from .balance import Balance, Way
from .funicular import draw_in_polygon, reach
from .system import NEAR, ForceSystem, Outcome

ARROW = 0.17  # of the figure's size
MOST_SIZED = 8  # forces; beyond that their sizes stand in the polygon, and not in the plan


class Meanings(NamedTuple):
    """What the system's results are, as values of the model that it belongs to."""

    components: tuple[Question, Question]
    moment: Question
    on_lines: Sequence[Question]


class SystemSheet:
    def __init__(self, board: Board, sheet: Sheet, system: ForceSystem, meanings: Meanings, whole: bool = True) -> None:
        """Unless it is the `whole` model, its origin means nothing to the reader."""
        self.board, self.system, self.meanings, self.plan = board, system, meanings, system.plan
        by_culmann = system.balance and system.balance.plan.method is Way.CULMANN
        sheet.stack, sheet.side, sheet.title = [system.plan], system.polygon, "forces"
        sheet.method = "by-culmann" if by_culmann else "by-polygon" if system.common else "by-funicular"
        sheet.method = "by-three-forces" if system.is_three_forces else sheet.method
        self.origin_near = whole and math.dist(system.origin, ORIGIN) < NEAR * system.size
        self.shows_lever = False
        places = {*(force.at for force in system.model.forces), *(held.through for held in system.model.balance)}
        self.plan.is_to_scale = places != {(0.0, 0.0)} or bool(system.couple)
        self._first_holds: list[Point] = []  # the points that the outer sides must reach
        self._last_holds: list[Point] = []
        with board.during(system.steps.polygon - 1):  # in a truss's section, earlier steps have found some forces
            self._draw_given()
        with board.during(system.steps.polygon):
            self._draw_polygon()
        if not system.common:
            with board.during(system.steps.rays):
                system.funicular.draw_rays()
        with board.during(system.steps.outcome):
            self._draw_outcome()
        if whole:
            self._remark()
        if system.balance:
            self._draw_balance(system.balance)
        if not system.common:
            with board.during(system.steps.sides):
                self._draw_funicular()

    def _draw_given(self) -> None:
        system, legend = self.system, self.plan.legend
        for held in system.model.balance:
            x, y = held.through
            legend.append((None, Label("", x, "length", form="line", name=held.name, last=y, place=held.angle)))
        self._draw_couples()
        pulls = len(system.given) > 1 and len({force.line[:2] for force in system.given}) == 1
        for (_, stated), (line, size, symbol, *_) in zip(system.stated, system.given, strict=False):
            assert stated.at
            (x, y), angle = stated.at, math.degrees(math.atan2(line.dy, line.dx)) % 360
            legend.append((None, Label(symbol, x, "length", form="line", last=y, place=angle)))
            label = Label(symbol, toward=(-line.dx, -line.dy), rank=2)
            if len(system.given) <= MOST_SIZED:
                label = Label(symbol, float(f"{size * system.force.per_mm:.4g}"), "force", label.toward, "given", 0)
            length = ARROW * system.size * self._arrow_share(size)
            ends = line.point(-length), line.point(0.0)
            if pulls:  # on one point, their heads would cover each other
                ends, label = (line.point(0.0), line.point(length)), label._replace(toward=(line.dx, line.dy))
            self.plan.draw(Role.LOAD, *ends, shape=Shape.ARROW, label=label, partner=symbol)
            if system.common:
                self.plan.draw(Role.ACTION, *reach(self.plan, line, [line.point(0.0), system.common]))

    def _arrow_share(self, size: float) -> float:
        """Where arrows are all there is to see, they stand to each other as their forces do."""
        share = size / max(force.size for force in self.system.given)
        return 0.6 + 0.4 * share if self.plan.is_to_scale else max(share, 0.25)

    def _draw_couples(self) -> None:
        """One that has no place stands above the middle of the figure."""
        system = self.system
        couples = [(force.at, force.M) for force in system.model.forces if force.M]
        for number, (at, size) in enumerate(couples):
            spare = Point((number - (len(couples) - 1) / 2) * 0.2 * system.size, 0.22 * system.size)
            label = Label(indexed("M", number + 1, len(couples)), abs(size), "moment", form="given", rank=0)
            self.plan.draw(
                Role.LOAD, system.on_paper(*at) if at else spare, shape=Shape.COUPLE, sign=sign_of(size), label=label
            )
        with self.board.during(system.steps.polygon - 1):
            for line, _, symbol, *_ in () if system.stated else system.given:
                ends = line.point(-ARROW * system.size), line.point(0.0)
                self.plan.draw(Role.LOAD, *ends, shape=Shape.ARROW, label=Label(symbol), partner=symbol)

    def _draw_polygon(self) -> None:
        system, funicular = self.system, self.system.funicular
        for force, (a, b) in zip(funicular.forces, pairwise(funicular.stations), strict=True):
            size = force.size * system.force.per_mm if not 0 < len(system.stated) <= MOST_SIZED else None
            label = Label(force.symbol, size, "force", claim=Taken.FROM_LENGTH)
            draw_in_polygon(system.polygon, Role.LOAD, a, b, label, force.symbol)

    def _draw_outcome(self) -> None:
        system, moment = self.system, self.system.moment
        if self.origin_near:
            self.plan.draw(Role.AXIS, system.origin, shape=Shape.ORIGIN)
        if system.resultant and system.resultant_near:
            self.shows_lever = self.origin_near and abs(moment.length) > 1e-6 * system.size
            if self.shows_lever:
                self._draw_arm(moment)
            self._draw_resultant(system.resultant, [moment.end] if self.origin_near else [])
        elif system.common:
            return
        elif system.outcome is Outcome.COUPLE or (system.resultant and self.origin_near):
            self._draw_arm(moment)
            self._first_holds.append(moment.end)
            self._last_holds.append(moment.start)
        elif system.outcome is Outcome.EQUILIBRIUM:
            self._first_holds.append(system.funicular.corners[-1])
        if system.outcome is Outcome.COUPLE:
            couple, sign = self.meanings.moment, sign_of(moment.value)
            at, label = self.plan.given(0.0, 0.45 * system.size), says(couple, moment, rank=0)
            self.plan.draw(
                Role.RESULTANT, at, shape=Shape.COUPLE, sign=sign, label=label, claims=[HasSign(couple, sign)]
            )

    def _draw_arm(self, moment: Reading) -> None:
        label = Label("a", abs(moment.length) * self.system.length.per_mm, "length", rank=2, claim=Taken.FROM_LENGTH)
        self.plan.draw(Role.READING, moment.start, moment.end, label=label, sign=-1)

    def _remark(self) -> None:
        system, key = self.system, str(self.system.outcome)
        if system.outcome is Outcome.RESULTANT:
            reasons = (
                ("nearly-closed", not system.resultant),
                ("resultant-far", not system.resultant_near),
                ("origin-far", not self.origin_near),
            )
            key = next((reason for reason, holds in reasons if holds), key)
        if not self.plan.is_to_scale and key == "resultant":
            return
        moment, facts = system.moment, {"M": says(self.meanings.moment, system.moment)}
        if arm := abs(moment.length) * system.length.per_mm:
            facts["H"] = Label(
                "", abs(moment.per_mm) / system.length.per_mm, "force", claim=SaysSize((self.meanings.moment,), 1 / arm)
            )
        self.board.remark(key, **facts)

    @property
    def _as_the_resultant(self) -> Directed:
        x, y = self.meanings.components
        return Directed(((x, EAST), (y, UP)))

    def _draw_resultant(self, line: Line, points: list[Point]) -> None:
        system, fig = self.system, self.plan
        if system.common and len(system.given) == 1 and not system.couple:
            fig.draw(Role.ACTION, *reach(fig, line, [system.common, *points]))
            return
        if system.common and system.couple:
            label = Label("M/R", rank=2)
            fig.draw(Role.DIMENSION, system.common, line.point(0.0), shape=Shape.DIMENSION, label=label)
        meeting, length = line.point(0.0), 1.3 * ARROW * system.size
        if not self.plan.is_to_scale:
            length = ARROW * system.size * self._arrow_share(system.force.mm(system.resultant_size().value))
        self._first_holds.append(meeting)
        self._last_holds.append(meeting)
        start = 0.0 if system.common or sum(line.along(corner) for corner in system.funicular.corners) <= 0 else -length
        tail, tip = fig.along(line, start), fig.along(line, start + length)
        toward = (line.dx, line.dy) if start == 0 else (-line.dx, -line.dy)
        label = Label(
            "R", system.resultant_size().value, "force", toward, rank=0, claim=SaysSize(self.meanings.components)
        )
        fig.draw(Role.ACTION, *reach(fig, line, [tail, tip, *points]))
        fig.draw(
            Role.RESULTANT, tail, tip, shape=Shape.ARROW, label=label, partner="R", claims=[self._as_the_resultant]
        )
        fig.draw(Role.RESULTANT, meeting, shape=Shape.RING)

    def _draw_balance(self, balance: Balance) -> None:
        system, plan = self.system, balance.plan
        balance.draw_closing_line()
        if balance.cut and plan.method is Way.CULMANN and system.resultant:
            start = system.resultant.point(0.0)
            self.plan.draw(Role.ACTION, *reach(self.plan, system.resultant, [balance.cut, start]))
        elif balance.cut:
            self._first_holds.append(plan.node)
            self._last_holds.append(balance.cut)
        for number in range(len(system.lines)):
            self._draw_line(number, balance.cut if number == plan.alone and balance.cut else plan.node)

    def _draw_line(self, number: int, used: Point) -> None:
        """The arrow stands at the end of the line that is farther from the middle, unless the axes stand there."""
        system, fig, question = self.system, self.plan, self.meanings.on_lines[number]
        line, name, force = system.lines[number], system.model.balance[number].name, system.held_on(number)
        ends = reach(fig, line, [line.point(0.0), used], 0.05 * system.size)
        other, end = sorted(ends, key=lambda point: round(math.dist(point, ORIGIN) / system.size, 6))
        if self.origin_near and math.dist(end, system.origin) < ARROW * system.size < math.dist(other, system.origin):
            end = other
        outward = 1 if end == ends[1] else -1
        tip = fig.along(line, line.along(end) + outward * 0.7 * ARROW * system.size)
        label = says(question, force, toward=(outward * line.dx, outward * line.dy), rank=0, name=name)
        with self.board.given():
            fig.draw(Role.ACTION, *ends)
            if self.board.is_worksheet:  # which lacks the arrow that bears the name
                named = Label(name=name, toward=(-line.dy, line.dx), rank=3)
                fig.draw(Role.ACTION, end, shape=Shape.NOTE, label=named)
        arrow = (end, tip) if outward * force.value >= 0 else (tip, end)
        claim = Directed(((question, force.along),))
        fig.draw(Role.REACTION, *arrow, shape=Shape.ARROW, label=label, partner=f"held-{number}", claims=[claim])

    def _draw_funicular(self) -> None:
        fig, funicular, size = self.plan, self.system.funicular, self.system.size
        for force, corner in zip(funicular.forces, funicular.corners, strict=True):
            fig.draw(Role.ACTION, *reach(fig, force.line, [force.line.point(0.0), corner], 0.03 * size))
        first = reach(fig, funicular.sides[0], [funicular.corners[0], *self._first_holds], 0.07 * size)
        last = reach(fig, funicular.sides[-1], [funicular.corners[-1], *self._last_holds], 0.07 * size)
        funicular.draw_sides(first, last)

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        system, ends = self.system, (reading.start, reading.end)
        if question in self.meanings.on_lines:
            number = self.meanings.on_lines.index(question)
            self.board.progress.step = system.steps.last
            label = says(question, reading, rank=0, name=system.model.balance[number].name)
            claims = AsLongAs(question), Directed(((question, reading.along),))
            draw_in_polygon(system.polygon, Role.REACTION, *ends, label, f"held-{number}", claims)
        elif isinstance(question, ResultantSize) and system.has_resultant and len(system.given) > 1:
            self.board.progress.step = system.steps.outcome
            claims = AsLongAs(question), self._as_the_resultant
            draw_in_polygon(system.polygon, Role.RESULTANT, *ends, says(question, reading, rank=0), "R", claims)
