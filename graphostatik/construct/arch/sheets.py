"""The sheet of an arch or a cable."""

import math

from graphostatik.board import Board, Figure, Label, Point, Reading, Role, Shape, Sheet
from graphostatik.board.claims import AsLongAs, Directed, OnDiagram
from graphostatik.board.elements import DOWN, EAST, UP, WEST
from graphostatik.construct.jobs import says
from graphostatik.model.arch import Arch
from graphostatik.model.names.arch import Lift, LineForce, LineHeight, RibMoment, Thrust, ThrustDiagram
from graphostatik.model.names.beam import CutForce
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.questions import Question

from .pictures import draw_arch, loads_picture, state_order
from .rib_forces import RibForces
from .thrust_line import Aim, ThrustLine

DATUM_REACH = 5.0  # mm: a line y = 0 that lies farther from the figure is left out
APART = 4.0  # mm: of two heights that are nearer, the figure has only the first


class ArchSheet:
    def __init__(self, model: Arch, board: Board, aim: Aim, title: str) -> None:
        self.model, self.board = model, board
        self._dotted: list[Point] = []
        sheet = board.sheet("arch")
        board.later(self._draw_given)
        self.found = found = ThrustLine(model, board, aim)
        found.fig.title = "cable" if found.pole.x > 0 and not model.ends else "arch"
        sheet.title = title if model.ends or model.tie else found.fig.title
        sheet.method = "elastic-arch" if model.ends else method_of(model)
        sheet.stack, sheet.side = [loads_picture(board, model, found.length), found.fig, found.trial_fig], found.polygon
        if model.g or model.placed.spread:
            with board.during(found.weighing_step):
                self._draw_strips(sheet.stack[0])
        board.step("arch-reactions-tie" if model.tie else "arch-reactions")
        self.rib = RibForces(found)
        if model.axis:
            board.remark("line-force")
            self._add_rib_forces(sheet)

    def _draw_strips(self, fig: Figure) -> None:
        """Where they end, and the verticals on which they act."""
        mm, size = self.found.length.mm, self.board.lettering
        strips = [weight for weight in self.found.weights if weight.up_to]
        fig.title = "arch-strips"
        is_crowded, heaviest = bool(self.model.placed.spread), max(weight.size for weight in strips)
        for weight in strips:
            fig.draw(Role.AXIS, *(Point(mm(weight.end), way * size) for way in (-1.2, 1.2)))
            at, label = Point(mm(weight.centroid), 0.0), Label(weight.symbol, toward=DOWN if is_crowded else UP, rank=3)
            ends = [at] if is_crowded else [Point(at.x, (6 + 14 * weight.size / heaviest) * size), at]
            shape = Shape.DOT if is_crowded else Shape.ARROW
            fig.draw(Role.LOAD, *ends, shape=shape, label=label, partner=weight.symbol)
            fig.draw(Role.LOAD, at, shape=Shape.TIE)

    def _add_rib_forces(self, sheet: Sheet) -> None:
        """The moments stand under the arch. The forces need less room, and at half its scale they find it beside."""
        board, rib, length = self.board, self.rib, self.found.length
        board.step("rib-moments")
        board.later(rib.shade_gaps)
        sheet.stack.append(rib.add("M", length))
        board.step("rib-resolved")
        smaller = board.scale("rib-length", "length", board.round_up(1.9 * length.per_mm, "length"))
        for word in "VN":
            sheet.stack.append(fig := rib.add(word, smaller))
            fig.kin, fig.share = "rib-forces", 0.4
        self.found.polygon.share = 1.6
        if section := rib.most_sheared():
            board.later(lambda: rib.draw_resolution(section))

    def _draw_given(self) -> None:
        model, found, size = self.model, self.found, self.board.lettering
        fig = found.fig
        with self.board.given():
            state_order(fig, model)
            heights = [point.y for point in (*found.given, *found.line.corners)]
            if min(heights) - DATUM_REACH * size <= 0 <= max(heights) + DATUM_REACH * size:
                # y = 0, from which heights are measured
                fig.draw(Role.GUIDE, *(Point(point.x, 0.0) for point in (found.given[0], found.given[-1])))
            draw_arch(fig, model)

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        polygon, pole, label = self.found.polygon, self.found.pole, says(question, reading, rank=rank)
        match question:
            case Thrust():
                foot = reading.start if self.model.tie else polygon.given(0.0, pole.y)
                polygon.draw(Role.READING, foot, pole, label=label, claims=[AsLongAs(question)])
            case Lift():
                ends = (polygon.given(pole.x, point.y) for point in (reading.start, reading.end))
                label = label._replace(toward=WEST if pole.x < 0 else EAST, turned=True)
                claims, aside = (AsLongAs(question), Directed(((question, UP),))), math.copysign(9, pole.x)
                polygon.draw(Role.REACTION, *ends, shape=Shape.ARROW, label=label, aside=aside, claims=claims)
            case LineHeight() if all(math.dist(reading.end, other) > APART for other in self._dotted):
                self._dotted.append(reading.end)
                label = label._replace(rank=3, toward=UP if pole.x < 0 else DOWN)
                self.found.fig.draw(
                    Role.RESULT, reading.end, shape=Shape.DOT, label=label, claims=[OnDiagram(ThrustDiagram())]
                )
            case LineForce(x, side):
                self._mark_piece(x, side, label)
            case RibMoment() | CutForce():
                self.rib.mark(question, reading, rank)

    def _mark_piece(self, x: float, side: int, label: Label) -> None:
        """Beside the line, on the side that it bulges to."""
        model, found = self.model, self.found
        if model.axis:
            return
        edges = [model.start, *(own.start for own in found.weights if not own.up_to), model.end]
        inward = {model.start: RIGHT, model.end: LEFT}.get(x, side)
        way = min((abs(edge - x) for edge in edges if (edge - x) * inward > 0), default=0.0)
        is_curved = bool(model.g or model.placed.spread)
        share = 0.02 if is_curved else 0.5
        at = found.point_at(x + inward * share * way)
        toward = (0.7 * inward if is_curved else 0.0, 1.0 if found.pole.x < 0 else -1.0)
        is_at_a_kink = is_curved and model.start < x < model.end  # where two values stand, each needs its name
        label = label._replace(symbol=label.symbol if is_at_a_kink else "", form="signed", rank=3, toward=toward)
        found.fig.draw(Role.RESULTANT, at, shape=Shape.NOTE, label=label)


def method_of(model: Arch) -> str:
    return f"arch-given-{model.thrust_key}" if model.thrust_key else "arch"
