"""Culmann's section: the three cut bars hold the outer forces on one side."""

import math
from collections.abc import Sequence
from typing import Any

from graphostatik.board import Board, Label, Reading, Role, Shape
from graphostatik.construct.methods.plane_forces.system import ForceSystem
from graphostatik.construct.methods.plane_forces.system_sheet import Meanings, SystemSheet
from graphostatik.model.forces import Forces
from graphostatik.model.names.truss import OnPart, RitterForce
from graphostatik.model.reading.errors import ModelError, refusal
from graphostatik.model.truss import Truss

from .outer_forces import OuterForce


class CutPart:
    def __init__(self, model: Truss, board: Board, outer: Sequence[OuterForce]) -> None:
        self.net, (self.bars, part) = model.net, model.cut_part
        greatest = max(math.hypot(*own.force) for own in outer)
        acting = [own for own in outer if math.hypot(*own.force) > 1e-9 * greatest]
        sides = [part, set(range(len(self.net.names))) - part]
        self.nodes = min(sides, key=lambda side: sum(own.node in side for own in acting) or math.inf)
        forces = [{"at": self.net.points[node], "Fx": x, "Fy": y} for node, (x, y), _ in acting if node in self.nodes]
        symbols = [own.symbol or f"R([{self.net.names[own.node]}])" for own in acting if own.node in self.nodes]
        sheet = board.sheet("forces")
        board.step("section", bars=Label(name=", ".join(self.net.bars[bar].caption for bar in self.bars)))
        try:
            self.system = ForceSystem(
                Forces(units=model.units, forces=forces, balance=list(map(self._line, self.bars))),
                board,
                "cut-",
                symbols,
            )
        except ModelError as error:
            raise refusal("cut", error.faults[0].cause) from None
        x, y, moment = (OnPart(tuple(sorted(self.nodes)), axis) for axis in range(3))
        meanings = Meanings((x, y), moment, [RitterForce(bar) for bar in self.bars])
        self.shown = SystemSheet(board, sheet, self.system, meanings, whole=False)
        sheet.title, self.system.plan.title = "truss", "section"
        self.system.plan.legend.clear()
        with board.given():
            self._draw_part()

    def _line(self, number: int) -> dict[str, Any]:
        """Through the bar's middle, and pointing away from the part, so that tension is positive."""
        bar = self.net.bars[number]
        (x, y), (cos, sin), way = self.net.points[bar.start], bar.along, 1 if bar.start in self.nodes else -1
        middle = [x + cos * bar.length / 2, y + sin * bar.length / 2]
        return {"name": bar.caption, "through": middle, "angle": math.degrees(math.atan2(way * sin, way * cos))}

    def _draw_part(self) -> None:
        net, plan, on_paper = self.net, self.system.plan, self.system.on_paper
        for number, bar in enumerate(net.bars):
            if bar.start in self.nodes or bar.end in self.nodes:
                ends = (on_paper(*net.points[node]) for node in bar.nodes)
                plan.draw(Role.BARE_MEMBER if number in self.bars else Role.MEMBER_AXIS, *ends)
        for node in sorted(self.nodes):
            plan.draw(
                Role.JOINT, on_paper(*net.points[node]), shape=Shape.RING, label=Label(name=net.names[node], rank=3)
            )
        middles = [plan.along(line, 0.0) for line in self.system.lines]
        plan.draw(Role.CLOSING_RAY, *sorted(middles, key=lambda point: point.y))

    def force(self, bar: int) -> Reading:
        return self.system.held_on(self.bars.index(bar))
