"""Plane forces: their resultant, their moment, and the forces that hold them."""

import math

from graphostatik.board import Board, Label, Line, Margins, Point, Reading, Role, Shape
from graphostatik.board.elements import EAST, UP
from graphostatik.board.figure import AXIS
from graphostatik.board.geometry import bounds, line_through
from graphostatik.construct.methods.loads import components, direction
from graphostatik.construct.methods.plane_forces.balance import SAME, Plan, hold, plan_balance
from graphostatik.construct.methods.plane_forces.funicular import (
    Force,
    PlaneFunicular,
    any_funicular,
    draw_force,
    good_funicular,
    reach,
)
from graphostatik.construct.pictures.elevation import keep_given_length
from graphostatik.model.forces import Forces
from graphostatik.model.names.grammar import Question
from graphostatik.model.reading.errors import refusal
from graphostatik.model.reading.units import METRES

NEAR = 2.5  # times the figure's size: what lies farther off is left out of it
ARROW = 0.17  # of the figure's size


class ForcesConstruction:
    def __init__(self, model: Forces, board: Board, prefix: str = "") -> None:
        """`prefix` keeps its scales apart from those of other sheets on the board."""
        self.model, self.board, self.prefix = model, board, prefix
        self.forces: list[Force] = []
        self._set_out()
        plan, polygon = self.plan, self.polygon
        sheet = board.sheet("forces")
        sheet.stack, sheet.side, sheet.title, sheet.method = [plan], polygon, "forces", "by-funicular"

        # A first go on scrap paper shows what the forces come to, and so which construction they need.
        trial = any_funicular(self.forces, self.size)
        gap = math.dist(trial.stations[0], trial.stations[-1])
        self.total = sum(force.size for force in self.forces)
        self.has_resultant = gap > SAME * self.total
        rough = self._resultant(trial) if gap > 1e-3 * self.total else None
        self.resultant_near = bool(rough and abs(rough.offset(self.centre)) < NEAR * self.size)
        self.balance = plan_balance(self.lines, rough, self.centre, self.size) if self.lines else None
        if self.balance:
            self._refuse_unless_held(trial, self.balance)
        turns = abs(self._moment(trial, self.centre).value) > SAME * self._unit_moment
        outcome = "resultant" if self.has_resultant else "couple" if turns else "equilibrium"

        board.step("force-polygon")
        closes = bool(self.balance and self.balance.method in ("closing-line", "parallel-lines"))
        through, cut = (self.balance.node, self.lines[self.balance.alone]) if self.balance and closes else (None, None)
        self.forces, pole, start = good_funicular(self.forces, self.size, rough, through, cut)
        self.funicular = funicular = PlaneFunicular(plan, polygon, self.forces, pole, start)
        for force, a, b in zip(self.forces, funicular.stations, funicular.stations[1:], strict=False):
            draw_force(polygon, Role.LOAD, a, b, self._label_in_polygon(force), force.symbol)
        self.resultant = self._resultant(funicular) if rough else None
        self.single = len(self.forces) == 1 and not closes
        if not self.single:
            board.step("any-pole")
            funicular.draw_rays()
            board.step("plane-sides")
        self._sides_step = board.progress.step
        self._outcome_step = board.step("single-force" if self.single else outcome)
        self.outer: tuple[list[Point], list[Point]] = ([], [])
        self.places: dict[str, Reading] = {}
        self._shown_places: list[str] = []
        self._find_places(rough)
        self._draw_outcome(outcome)
        self.held: dict[int, tuple[Point, Point]] = {}
        if self.balance:
            board.step(self.balance.method)
            sheet.method = "by-culmann" if self.balance.method == "culmann" else sheet.method
            self._draw_balance(self.balance)
        self._last_step = board.progress.step
        if not self.single:
            self._draw_funicular()

    def _set_out(self) -> None:
        model, board = self.model, self.board
        given = [(k, force) for k, force in enumerate(model.forces, 1) if any(components(force))]
        box = bounds(Point(*at) for at in [force.at for _, force in given] + [line.through for line in model.balance])
        extent = max(box.width, box.height) or math.hypot(box.left, box.top) or 1 / METRES[model.units.length]
        keep_given_length(board, model, "length")
        self.length = length = board.scale(self.prefix + "length", "length", extent / 150)
        self.force = board.scale(
            self.prefix + "force", "force", sum(math.hypot(*components(force)) for _, force in given) / 150
        )
        self.plan = board.figure("plan", x=length, y=length, margins=Margins(16, 7, 16, 7), tallest=math.inf)
        self.polygon = board.figure("polygon", "force-polygon", x=self.force, y=self.force, margins=Margins(9, 6, 9, 6))
        self.size, self.centre = length.mm(extent), Point(0.0, 0.0)

        def on_paper(x: float, y: float) -> Point:
            return Point(length.mm(x - (box.left + box.right) / 2), length.mm(y - (box.bottom + box.top) / 2))

        self.on_paper, self.origin = on_paper, on_paper(0.0, 0.0)
        self.lines = [Line(*on_paper(*line.through), *direction(line.angle)) for line in model.balance]
        for held in model.balance:
            x, y = held.through
            self.plan.legend.append(
                (None, Label("", x, "length", form="line", name=held.name, last=y, place=held.angle))
            )
        greatest = max(math.hypot(*components(force)) for _, force in given)
        for number, force in given:
            (x, y), size = components(force), math.hypot(*components(force))
            line, symbol = Line(*on_paper(*force.at), x / size, y / size), f"F_{{{number}}}" if len(given) > 1 else "F"
            self.forces.append(Force(line, self.force.mm(size), symbol))
            tail = line.point(-ARROW * self.size * (0.6 + 0.4 * size / greatest))
            label = Label(symbol, float(f"{size:.4g}"), "force", (-line.dx, -line.dy), "given", 0)
            self.plan.legend.append(
                (
                    None,
                    Label(
                        symbol,
                        force.at[0],
                        "length",
                        form="line",
                        last=force.at[1],
                        place=math.degrees(math.atan2(y, x)) % 360,
                    ),
                )
            )
            if len(given) > 8:
                label = Label(symbol, toward=label.toward, rank=2)
            self.plan.draw(Role.LOAD, tail, line.point(0.0), shape=Shape.ARROW, label=label, partner=symbol)

    def _label_in_polygon(self, force: Force) -> Label:
        """Where there are too many forces to give their sizes in the plan, they stand here."""
        return Label(force.symbol, force.size * self.force.per_mm if len(self.forces) > 8 else None, "force")

    @property
    def _unit_moment(self) -> float:
        return self.total * self.force.per_mm * self.size * self.length.per_mm

    @staticmethod
    def _resultant(funicular: PlaneFunicular) -> Line:
        """It runs through the point where the outer sides meet."""
        closing = funicular.polygon.join(funicular.stations[0], funicular.stations[-1])
        return funicular.plan.parallel(closing, funicular.plan.meet(funicular.sides[0], funicular.sides[-1]))

    def _moment(self, funicular: PlaneFunicular, about: Point) -> Reading:
        """The outer sides' intercept on the parallel to R through the point, times the pole's distance from R."""
        fig, first, last = funicular.plan, funicular.stations[0], funicular.stations[-1]
        ray = funicular.rays[0]
        along = line_through(first, last) if self.has_resultant else Line(first.x, first.y, ray.dy, -ray.dx)
        line = fig.parallel(along, about)
        a, b = (fig.meet(side, line) for side in (funicular.sides[0], funicular.sides[-1]))
        per_mm = along.offset(funicular.pole) * self.force.per_mm * self.length.per_mm
        return Reading(self.plan.key, b, a, (along.dx, along.dy), per_mm, "moment", "M_{0}")

    def _refuse_unless_held(self, trial: PlaneFunicular, balance: Plan) -> None:
        first, last, line = trial.stations[0], trial.stations[-1], self.lines[0]
        if balance.method in ("one-line", "parallel-lines"):
            across = line._replace(x=first.x, y=first.y).offset(last)
            if abs(across) > SAME * self.total:
                rest = f"{abs(across) * self.force.per_mm:.4g} {self.model.units.force}"
                raise refusal(
                    "balance", f"the resultant is not parallel to the lines: {rest} across them is left; add a line"
                )
        if balance.method in ("one-line", "two-lines"):
            moment = abs(self._moment(trial, balance.node).value)
            if moment > SAME * self._unit_moment:
                rest = f"{moment:.4g} {self.model.units.name('moment')}"
                where = "the line" if balance.method == "one-line" else "the point where the two lines meet"
                raise refusal("balance", f"the resultant misses {where}: a moment of {rest} is left; add a line")

    def _find_places(self, rough: Line | None) -> None:
        """The resultant's distance from the origin, square to it and along the x axis."""
        fig, line = self.plan, self.resultant
        if line and rough:
            foot = fig.meet(line, fig.parallel(Line(0.0, 0.0, -line.dy, line.dx), self.origin))
            way = -1 if rough.offset(self.origin) < 0 else 1
            self.places["lever"] = fig.read(self.origin, foot, (way * line.dy, -way * line.dx), self.length, "a")
            if abs(rough.dy) > 1e-3:
                crossing = fig.meet(line, fig.parallel(AXIS, self.origin))
                self.places["x0"] = fig.read(self.origin, crossing, EAST, self.length, "x_{0}")

    def _draw_outcome(self, outcome: str) -> None:
        fig, funicular = self.plan, self.funicular
        origin_near = not self.prefix and math.dist(self.origin, self.centre) < NEAR * self.size
        if origin_near:
            fig.draw(Role.AXIS, self.origin, shape=Shape.ORIGIN)
        if self.resultant and self.resultant_near:
            line = self.resultant
            foot = self.places["lever"].end
            per_mm = self.length.per_mm * self._force("R").value
            self.moment = Reading(fig.key, self.origin, foot, (line.dy, -line.dx), per_mm, "moment", "M_{0}")
            if origin_near and abs(self.moment.length) > 1e-6 * self.size:
                fig.draw(
                    Role.READING,
                    self.origin,
                    foot,
                    label=Label("a", self.places["lever"].value, "length", rank=2),
                    sign=-1,
                )
                self._shown_places = [
                    name for name, place in self.places.items() if abs(place.length) < NEAR * self.size
                ]
            self._draw_resultant(line, [foot] * origin_near)
        else:
            self.moment = self._moment(funicular, self.origin if self.has_resultant else self.centre)
            if outcome == "couple" or (self.resultant and origin_near):
                label = Label("a", abs(self.moment.length) * self.length.per_mm, "length", rank=2)
                fig.draw(Role.READING, self.moment.start, self.moment.end, label=label, sign=-1)
                self.outer[0].append(self.moment.end)
                self.outer[1].append(self.moment.start)
            elif outcome == "equilibrium":
                self.outer[0].append(funicular.corners[-1])
        if outcome == "couple":
            fig.draw(
                Role.RESULTANT,
                self.centre._replace(y=0.45 * self.size),
                shape=Shape.COUPLE,
                sign=1 if self.moment.value > 0 else -1,
                label=Label("M_{0}", self.moment.value, "moment", rank=0),
            )
        if outcome == "resultant" and not self.resultant:
            outcome = "nearly-closed"
        elif outcome == "resultant" and not self.resultant_near:
            outcome = "resultant-far"
        elif outcome == "resultant" and not origin_near:
            outcome = "origin-far"
        pull = Label("", abs(self.moment.per_mm) / self.length.per_mm, "force")
        if not self.prefix:
            self.board.remark(outcome, M=Label("M_{0}", self.moment.value, "moment"), H=pull)

    def _draw_resultant(self, line: Line, points: list[Point]) -> None:
        if self.single:
            self.plan.draw(Role.ACTION, *reach(line, [self.forces[0].line.point(0.0), *points]))
            return
        meeting = line.point(0.0)
        for ends in self.outer:
            ends.append(meeting)
        corners = [line.along(corner) for corner in self.funicular.corners]
        start = 0.0 if sum(corners) <= 0 else -1.3 * ARROW * self.size
        tail, tip = line.point(start), line.point(start + 1.3 * ARROW * self.size)
        toward = (line.dx, line.dy) if start == 0 else (-line.dx, -line.dy)
        label = Label("R", self._force("R").value, "force", toward, rank=0)
        self.plan.draw(Role.ACTION, *reach(line, [tail, tip, *points]))
        self.plan.draw(Role.RESULTANT, tail, tip, shape=Shape.ARROW, label=label, partner="R")
        self.plan.draw(Role.RESULTANT, meeting, shape=Shape.RING)

    def _draw_balance(self, balance: Plan) -> None:
        self.held, used = hold(self.funicular, self.lines, balance, self.resultant)
        if balance.method == "culmann" and self.resultant:
            self.plan.draw(
                Role.ACTION,
                *reach(
                    self.resultant,
                    [used[0], self.forces[0].line.point(0.0) if self.single else self.resultant.point(0.0)],
                ),
            )
        elif used:
            self.outer[0].append(balance.node)
            self.outer[1].extend(used)
        for k, (line, given) in enumerate(zip(self.lines, self.model.balance, strict=True)):
            on_line = used if k == balance.alone and used else [balance.node]
            ends = reach(line, [line.point(0.0), *on_line], 0.08 * self.size)
            value = self._force("F", k).value
            # The arrow stands at the end of the line that is farther from the middle of the figure.
            end = max(ends, key=lambda point: round(math.dist(point, self.centre) / self.size, 6))
            outward = 1 if end == ends[1] else -1
            tip = line.point(line.along(end) + outward * 0.8 * ARROW * self.size)
            label = Label(
                value=value, quantity="force", toward=(outward * line.dx, outward * line.dy), rank=0, name=given.name
            )
            with self.board.given():
                self.plan.draw(Role.ACTION, *ends, label=Label(name=given.name, rank=3))
            arrow = (end, tip) if outward * value >= 0 else (tip, end)
            self.plan.draw(Role.REACTION, *arrow, shape=Shape.ARROW, label=label, partner=f"held-{k}")

    def _draw_funicular(self) -> None:
        funicular, last_step = self.funicular, self.board.progress.step
        self.board.progress.step = self._sides_step
        for force, corner in zip(self.forces, funicular.corners, strict=True):
            self.plan.draw(Role.ACTION, *reach(force.line, [force.line.point(0.0), corner], 0.03 * self.size))
        for ends, side, corner in zip(
            self.outer, funicular.sides[:: len(self.forces)], (funicular.corners[0], funicular.corners[-1]), strict=True
        ):
            ends += reach(side, [corner, *ends], 0.07 * self.size)
        funicular.draw_sides(*self.outer)
        self.board.progress.step = last_step

    def _force(self, what: str, index: int = 0) -> Reading:
        first, last = self.funicular.stations[0], self.funicular.stations[-1]
        if what == "F":
            line = self.lines[index]
            return self.polygon.read(*self.held[index], (line.dx, line.dy), self.force)
        closing = line_through(first, last)
        along = {"Rx": EAST, "Ry": UP, "R": (closing.dx, closing.dy)}[what]
        return self.polygon.read(first, last, along, self.force, "R" + f"_{{{what[1:]}}}" * (what != "R"))

    def measure(self, question: Question) -> Reading:
        if question.what in ("lever", "x0"):
            if question.what not in self.places:
                raise refusal(question.what, "has no value, since the resultant is nil or does not cross the x axis")
            return self.places[question.what]
        return self.moment if question.what == "M0" else self._force(question.what, question.number)

    def main_values(self) -> list[str]:
        return [*(f"F({line.name})" for line in self.model.balance), "R", "Rx", "Ry", "M0", *self._shown_places]

    def tabled_values(self) -> list[str]:
        return []

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        self.board.progress.step = self._last_step if question.what == "F" else self._outcome_step
        if question.what == "F":
            label = Label(value=reading.value, quantity="force", rank=0, name=self.model.balance[question.number].name)
            partner = f"held-{question.number}"
            draw_force(self.polygon, Role.REACTION, reading.start, reading.end, label, partner)
        elif question.what == "R" and self.has_resultant and not self.single:
            label = Label("R", reading.value, "force", rank=0)
            draw_force(self.polygon, Role.RESULTANT, reading.start, reading.end, label, "R")
