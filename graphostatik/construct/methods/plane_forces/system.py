"""A system of forces: its resultant, its moment, and the forces on given lines that hold it."""

import math
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from graphostatik.board import Board, Line, Margins, Point, Reading, round_up
from graphostatik.board.elements import EAST, Direction
from graphostatik.board.figure import AXIS, ORIGIN
from graphostatik.board.geometry import bounds, crossing, line_through, sine
from graphostatik.construct.methods.loads import components, direction
from graphostatik.construct.pictures.scales import keep_given_length
from graphostatik.model.forces import Forces
from graphostatik.model.reading.errors import refusal
from graphostatik.model.reading.units import METRES

from .balance import SAME, Balance, Plan, Way, plan_balance
from .funicular import Force, PlaneFunicular
from .poles import any_funicular, good_funicular
from .thrusts import shifted

NEAR = 2.5  # times the figure's size: what lies farther off is left out of it


class Outcome(StrEnum):
    """Each is also the key of its step."""

    RESULTANT = "resultant"
    COUPLE = "couple"
    EQUILIBRIUM = "equilibrium"


class Steps(NamedTuple):
    polygon: int
    rays: int
    sides: int
    outcome: int
    last: int


class ForceSystem:
    def __init__(self, model: Forces, board: Board, prefix: str = "", symbols: Sequence[str] = ()) -> None:
        """`prefix` keeps its scales apart from those of other sheets on the board. The forces may have `symbols`."""
        self.model, self.board, self._symbols = model, board, symbols
        self._set_out(prefix)
        # A first go on scrap paper shows what the forces come to, and so which construction they need.
        trial = any_funicular(self.given, self.size)
        gap = math.dist(trial.stations[0], trial.stations[-1])
        self.total = sum(force.size for force in self.given)
        self.has_resultant = gap > SAME * self.total
        rough = self._resultant(trial) if gap > 1e-3 * self.total else None
        self.resultant_near = bool(rough and abs(rough.offset(ORIGIN)) < NEAR * self.size)
        plan = plan_balance(self.lines, rough, ORIGIN, self.size) if self.lines else None
        if plan:
            self._refuse_unless_held(trial, plan)
        turns = abs(self._moment(trial, ORIGIN).value) > SAME * self._unit_moment
        self.outcome = Outcome.RESULTANT if self.has_resultant else Outcome.COUPLE if turns else Outcome.EQUILIBRIUM
        self._construct(rough, plan)

    def _set_out(self, prefix: str) -> None:
        model, board = self.model, self.board
        self.stated = [(number, force) for number, force in enumerate(model.forces, 1) if not force.is_nil]
        places = [force.at for force in model.forces if force.at and (force.M or not force.is_nil)]
        places += [line.through for line in model.balance]
        couple = sum(force.M or 0.0 for force in model.forces)
        self._box = box = bounds(Point(*at) for at in places)
        extent = max(box.width, box.height) or math.hypot(box.left, box.top) or 1 / METRES[model.units.length]
        pushes = sum(math.hypot(*components(force)) for _, force in self.stated)
        if pushes and len(set(places)) == 1:  # the couple's arm sets the size of the figure
            extent = max(extent, abs(couple) / pushes)
        keep_given_length(board, model, "length")
        self.length = length = board.scale(prefix + "length", "length", extent / 150)
        pair = round_up(abs(couple) / (0.6 * extent) or 1.0)
        total = pushes or 2 * pair
        self.force = board.scale(prefix + "force", "force", total / 150)
        self.plan = board.figure("plan", x=length, y=length, margins=Margins(14, 7, 14, 7), tallest=math.inf)
        self.polygon = board.figure("polygon", "force-polygon", x=self.force, y=self.force, margins=Margins(7, 5, 7, 5))
        self.size, self.origin = length.mm(extent), self.on_paper(0.0, 0.0)
        self.lines = [Line(*self.on_paper(*line.through), *direction(line.angle)) for line in model.balance]
        self.given: list[Force] = []
        for number, force in self.stated:
            x, y = components(force)
            size, symbol = math.hypot(x, y), f"F_{{{number}}}" if len(self.stated) > 1 else "F"
            symbol = self._symbols[number - 1] if self._symbols else symbol
            assert force.at
            self.given.append(Force(Line(*self.on_paper(*force.at), x / size, y / size), self.force.mm(size), symbol))
        self.couple = self.force.mm(length.mm(couple))
        if self.given:
            self.given[-1] = self.given[-1]._replace(couple=self.couple)
        else:
            arm = length.mm(couple / pair) / 2
            self.given = [
                Force(Line(way * arm, 0.0, 0.0, way), self.force.mm(pair), name) for way, name in ((-1, "F"), (1, "F′"))
            ]
            self.couple = 0.0

    def _common_point(self) -> Point | None:
        first, *others = (force.line for force in self.given)
        across = max(others, key=lambda line: abs(sine(first, line)), default=first)
        point = crossing(first, across) if abs(sine(first, across)) > 0.02 else first.point(0.0)
        meets = all(abs(line.offset(point)) <= 1e-12 * self.size for line in others)
        return point if meets and math.dist(point, ORIGIN) < NEAR * self.size else None

    def on_paper(self, x: float, y: float) -> Point:
        """The figure's own origin is in its middle."""
        box, mm = self._box, self.length.mm
        return Point(mm(x - (box.left + box.right) / 2), mm(y - (box.bottom + box.top) / 2))

    def _construct(self, rough: Line | None, plan: Plan | None) -> None:
        """Forces through one point need no funicular, unless one is to close on the lines that hold them."""
        board = self.board
        if not self.stated:
            board.step("couple-as-forces")
        polygon = rays = sides = board.step("force-polygon")
        closes = plan and plan.method in (Way.CLOSING_LINE, Way.PARALLEL_LINES)
        is_plain = rough or self.outcome is Outcome.EQUILIBRIUM
        self.common = self._common_point() if is_plain and not closes else None
        through, cut = (plan.node, self.lines[plan.alone]) if plan and closes else (None, None)
        order, pole, start = good_funicular(board, self.given, self.size, None if self.common else rough, through, cut)
        self.plan.has_free_pole, self.plan.share = (
            not self.common,
            0.6 if self.common and not self._box.width + self._box.height else 1.0,
        )
        self.funicular = funicular = PlaneFunicular(self.plan, self.polygon, order, pole, start)
        self.resultant = self._resultant_line() if rough else None
        if not self.common:
            rays, sides = board.step("any-pole"), board.step("plane-sides")
            if self.couple:
                board.step("couple-shift-side")
        outcome = board.step(self._outcome_step())
        if self.common and self.couple:
            outcome = board.step("couple-shift")
        self.lever: Reading | None = None
        self.axis_crossing: Reading | None = None
        if self.resultant and rough:
            self._find_places(self.resultant, rough)
        self.moment = self._moment_about_origin()
        self.balance: Balance | None = None
        self.is_three_forces = bool(
            plan
            and plan.method is Way.CULMANN
            and sum(math.dist(line[:2], plan.node) < SAME * self.size for line in self.lines) == 2
        )
        if plan:
            board.step("three-forces" if self.is_three_forces else plan.method)
            self.balance = Balance(funicular, self.lines, plan, self.resultant)
        self.steps = Steps(polygon, rays, sides, outcome, board.progress.step)

    def _outcome_step(self) -> str:
        if not self.common:
            return self.outcome
        return "single-force" if len(self.given) == 1 else "concurrent" if self.has_resultant else "concurrent-closed"

    def _resultant_line(self) -> Line:
        if not self.common:
            return self._resultant(self.funicular)
        first, *_, last = self.funicular.stations
        line = self.plan.parallel(self.polygon.join(first, last), self.plan.given(*self.common))
        return shifted(self.plan, line, first, last, self.couple) if self.couple else line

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
        if balance.method in (Way.ONE_LINE, Way.PARALLEL_LINES):
            across = line._replace(x=first.x, y=first.y).offset(last)
            if abs(across) > SAME * self.total:
                rest = f"{abs(across) * self.force.per_mm:.4g} {self.model.units.force}"
                raise refusal(
                    "balance", f"the resultant is not parallel to the lines: {rest} across them is left; add a line"
                )
        if balance.method in (Way.ONE_LINE, Way.TWO_LINES):
            moment = abs(self._moment(trial, balance.node).value)
            if moment > SAME * self._unit_moment:
                rest = f"{moment:.4g} {self.model.units.name('moment')}"
                where = "the line" if balance.method == Way.ONE_LINE else "the point where the two lines meet"
                raise refusal("balance", f"the resultant misses {where}: a moment of {rest} is left; add a line")

    def _find_places(self, line: Line, rough: Line) -> None:
        """The resultant's distance from the origin, square to it and along the x axis."""
        fig = self.plan
        foot = fig.meet(line, fig.parallel(Line(0.0, 0.0, -line.dy, line.dx), self.origin))
        way = -1 if rough.offset(self.origin) < 0 else 1
        self.lever = fig.read(self.origin, foot, (way * line.dy, -way * line.dx), self.length, "a")
        if abs(rough.dy) > 1e-3:
            crossing = fig.meet(line, fig.parallel(AXIS, self.origin))
            self.axis_crossing = fig.read(self.origin, crossing, EAST, self.length, "x_{0}")

    def _moment_about_origin(self) -> Reading:
        if self.resultant and self.lever and self.resultant_near:
            line, per_mm = self.resultant, self.length.per_mm * self.resultant_size().value
            return Reading(self.plan.key, self.origin, self.lever.end, (line.dy, -line.dx), per_mm, "moment", "M_{0}")
        return self._moment(self.funicular, self.origin if self.has_resultant else ORIGIN)

    def resultant_along(self, way: Direction, symbol: str) -> Reading:
        return self.polygon.read(self.funicular.stations[0], self.funicular.stations[-1], way, self.force, symbol)

    def resultant_size(self) -> Reading:
        closing = line_through(self.funicular.stations[0], self.funicular.stations[-1])
        return self.resultant_along((closing.dx, closing.dy), "R")

    def held_on(self, number: int) -> Reading:
        assert self.balance
        line = self.lines[number]
        return self.polygon.read(*self.balance.forces[number], (line.dx, line.dy), self.force)
