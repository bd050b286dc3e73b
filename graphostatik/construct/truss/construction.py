"""A truss's sheets: reactions, Cremona's diagram, Culmann's section and Williot's plan."""

import math
from functools import cached_property
from typing import Any

from graphostatik.board import Board, Label, Reading, Role, Shape
from graphostatik.board.elements import EAST, UP
from graphostatik.construct.forces.construction import ForcesConstruction
from graphostatik.construct.methods.loads import node_forces, pushes
from graphostatik.construct.methods.moving_loads.decked import Travelled
from graphostatik.construct.methods.tables import set_table, summed
from graphostatik.construct.methods.williot import Plans, Williot
from graphostatik.construct.pictures.net import (
    draw_dimensions,
    draw_net,
    plan_figure,
    plan_scale,
    state_angles,
    state_stiffness,
)
from graphostatik.construct.pictures.net_symbols import symbol
from graphostatik.model.forces import Forces
from graphostatik.model.names.grammar import Question
from graphostatik.model.reading.errors import ModelError, refusal
from graphostatik.model.truss import OF_RIGID_JOINTS, Truss

from .cremona import Cremona, OuterForce
from .reactions import Reactions
from .secondary import Secondary
from .self_weight import self_weight
from .traffic import TrussTraffic

LONG = 3.2  # width over height, from which the diagram stands below the truss
WIDTHS = (16.0, 12.0, 15.0)


class Standing:
    def __init__(self, model: Truss, board: Board, plans: Plans) -> None:
        self.model, self.board, self.plans, self.net = model, board, plans, model.net
        net, first, loads = self.net, len(board.sheets), node_forces(model.node_loads)
        self.long = net.extent[0] > LONG * net.extent[1]
        length = plan_scale(board, model, net, "length")
        self.reactions = reactions = Reactions(board, net, loads, length, plans)
        self.outer = [OuterForce(node, force, reactions.symbols[node]) for node, force in loads.items()]
        self.outer += [OuterForce(node, force, "") for node, force in reactions.forces.items()]

        sheet = board.sheet("cremona")
        sheet.title, sheet.method = "truss", "cremona"
        picture = plan_figure(board, "truss", length, 19.0)
        with board.given():
            board.later(self._draw_picture)
        total = sum(math.hypot(*force) for force in loads.values())
        scale = board.scale("force", "force", total * max(net.extent[0] / (net.extent[1] or net.size) / 8, 1.0) / 150)
        self.cremona = Cremona(board, net, picture, self.outer, scale, reactions.how)
        spaces, high = self.cremona.spaces, max(y for _, y in net.points) - net.size / 10
        above = any(math.sin(own.angle) > 0.1 and spaces.points[own.joint][1] > high for own in spaces.rim)
        picture.margins = picture.margins._replace(bottom=28.0, top=19.0 if above else 8.0)
        sheet.stack, sheet.side = ([picture, self.cremona.fig], None) if self.long else ([picture], self.cremona.fig)
        heads = [Label(phrase="bar"), Label(phrase="spaces"), Label(phrase="force-in")]
        sheet.column = 0.0 if self.long else 0.42
        board.remark("bar-colours")
        if self.cremona.wrong:
            board.remark("false-position")
        set_table(board, "bar-forces", heads, WIDTHS, len(net.bars), self._force_row)
        # The plate leads with the diagram, although the reactions are found first.
        board.sheets[first:] = sorted(board.sheets[first:], key=lambda each: not each.key.startswith("cremona"))
        self.section = self._cut() if model.cut else None
        self._williot = self._displace() if model.stretches else None
        self.secondary = Secondary(model, board, self.cremona, self.williot) if model.is_approximate else None
        self.weight = self_weight(model, board, self._sum_of_bars()) if model.stress else {}

    def _draw_picture(self) -> None:
        draw_net(self.cremona.picture, self.net, Role.BARE_MEMBER)
        draw_dimensions(self.cremona.picture, self.net, 23.0)
        self.cremona.draw_loads()
        state_angles(self.cremona.picture, self.net, self.reactions.named_loads)

    @cached_property
    def _signs(self) -> list[int]:
        return self.cremona.signs()

    def _force_row(self, bar: int) -> list[tuple[Label, Role, int]]:
        sign = self._signs[bar]
        force = Label("", self.cremona.force(bar).value * abs(sign), "force", form="signed")
        return [
            (Label(name=self.net.bars[bar].name), Role.AXIS, 0),
            (Label(name=self.cremona.between(bar)), Role.HELPER, 0),
            (force, Role.READING, sign),
        ]

    def _cut(self) -> ForcesConstruction:
        """Culmann's section: the three cut bars hold the outer forces on one side."""
        model, net = self.model, self.net
        bars, part = model.cut_part
        greatest = max(math.hypot(*own.force) for own in self.outer)
        acting = [own for own in self.outer if math.hypot(*own.force) > 1e-9 * greatest]
        sides = [part, set(range(len(net.names))) - part]
        part = min(sides, key=lambda side: sum(own.node in side for own in acting) or math.inf)
        lines: list[dict[str, Any]] = []
        for bar in (net.bars[k] for k in bars):
            way = 1 if bar.start in part else -1
            (x, y), angle = net.points[bar.start], math.degrees(math.atan2(way * bar.along[1], way * bar.along[0]))
            middle = [x + bar.along[0] * bar.length / 2, y + bar.along[1] * bar.length / 2]
            lines.append({"name": bar.name, "through": middle, "angle": angle})
        forces = [
            {"at": net.points[own.node], "Fx": own.force[0], "Fy": own.force[1]} for own in acting if own.node in part
        ]
        try:
            section = ForcesConstruction(Forces(units=model.units, forces=forces, balance=lines), self.board, "cut-")
        except ModelError as error:
            raise refusal("cut", error.faults[0].cause) from None
        section.plan.title = "section"
        self.board.sheets[-1].title = "truss"
        with self.board.given():
            for number, bar in enumerate(net.bars):
                if bar.start in part or bar.end in part:
                    ends = (section.on_paper(*net.points[node]) for node in bar.nodes)
                    section.plan.draw(Role.MEMBER_AXIS if number not in bars else Role.BARE_MEMBER, *ends)
            for node in sorted(part):
                label = Label(name=net.names[node], rank=3)
                section.plan.draw(Role.JOINT, section.on_paper(*net.points[node]), shape=Shape.RING, label=label)
            section.plan.draw(
                Role.CLOSING_RAY, *sorted((section.on_paper(*line["through"]) for line in lines), key=lambda p: p.y)
            )
        section.plan.legend.clear()
        return section

    def _displace(self) -> Williot:
        board, net = self.board, self.net
        sheet = board.sheet("williot")
        sheet.title, sheet.method, sheet.column = "truss", "williot", 0.0 if self.long else 0.42
        step = board.step("stretches")
        forces = map(self.cremona.force, range(len(net.bars)))
        # Points that coincide but for rounding give no stretch; the plan would enlarge it to fill the sheet.
        stretches = [
            force.value * bar.length / bar.EA if abs(force.length) > 1e-10 else 0.0
            for force, bar in zip(forces, net.bars, strict=True)
        ]
        picture = plan_figure(board, "deflected", plan_scale(board, self.model, net, "deflected-length"), 6.0)
        state_stiffness(picture, net, "EA")
        found = Williot(board, self.plans, stretches)
        sheet.stack, sheet.side = ([picture, found.fig], None) if self.long else ([picture], found.fig)

        def row(bar: int) -> list[tuple[Label, Role, int]]:
            size = Label("", stretches[bar] * abs(self._signs[bar]), "deflection", form="signed")
            return [(Label(name=net.bars[bar].name), Role.AXIS, 0), (size, Role.READING, self._signs[bar])]

        heads = [Label(phrase="bar"), Label(phrase="stretch-in")]
        with board.during(step):
            set_table(board, "stretches", heads, (16.0, 15.0), len(net.bars), row)
        board.step("deflected")
        board.later(lambda: picture.facts.update(times=Label(value=found.draw_deflected(picture), form="given")))
        return found

    @property
    def williot(self) -> Williot:
        assert self._williot
        return self._williot

    def measure(self, question: Question) -> Reading:
        what, number = question.what, question.number
        if what == "N":
            return self.cremona.force(number)
        if what in ("Rx", "Ry"):
            return self.cremona.reaction(number, EAST if what == "Rx" else UP)._replace(
                also_in=tuple(self.reactions.figures)
            )
        if what in ("ux", "uy"):
            return self.williot.displacement(number, EAST if what == "ux" else UP)
        if self.secondary and what in OF_RIGID_JOINTS:
            return self.secondary.measure(question)
        if what == "cut":
            assert self.section
            return self.section.measure(Question("F", "force", number=self.model.cut_part[0].index(number)))
        if what == "stretch":
            stretch = summed(self.board, self.williot.stretches[number], "deflection", (self.williot.fig.key,))
            return stretch._replace(on_paper=True)  # the plan lays it off along the bar
        return self.weight.get(what) or summed(
            self.board, self._sum_of_bars(), "work", (self.cremona.fig.key, "self-weight")
        )

    def _sum_of_bars(self) -> float:
        return sum(abs(self.cremona.force(k).value) * bar.length for k, bar in enumerate(self.net.bars))

    def main_values(self) -> list[str | tuple[str, Question]]:
        net = self.net
        found: list[str | tuple[str, Question]] = [f"cut({name})" for name in self.model.cut or ()]
        if self.board.sketch:
            return found
        for hold in net.holds:
            axes = (axis for k, axis in enumerate("xy") if any(direction[k] for direction in pushes(hold)))
            found += [f"R{axis}({net.names[hold.node]})" for axis in axes]
        found += [(f"N({bar.name})", Question("N", "force", number=k)) for k, bar in enumerate(net.bars)]
        if self._williot:
            order = sorted(
                range(len(net.names)),
                key=lambda node: -round(math.hypot(*self.williot.moved(node)) / self.williot.scale.per_mm, 4),
            )
            found += [
                (f"u{axis}({net.names[k]})", Question(f"u{axis}", "deflection", number=k))
                for k in order
                for axis in "yx"
            ]
            found += [
                (f"stretch({bar.name})", Question("stretch", "deflection", number=k)) for k, bar in enumerate(net.bars)
            ]
        return [*found, *(self.secondary.main_values() if self.secondary else ()), "sum_Ns", *self.weight]

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        if self.secondary:
            self.secondary.mark(question, reading)
        if question.what == "cut" and self.section:
            self.section.mark(
                Question("F", "force", number=self.model.cut_part[0].index(question.number)), reading, rank
            )


class TrussConstruction(Travelled):
    def __init__(self, model: Truss, board: Board) -> None:
        self.truss, self.plans = model, Plans(model.net)
        super().__init__(model, board, bool(node_forces(model.node_loads)))

    def make_standing(self) -> Standing:
        return Standing(self.truss, self.board, self.plans)

    def make_traffic(self) -> TrussTraffic:
        return TrussTraffic(self.truss, self.board, self.plans, self.permanent, self.symbol)

    def symbol(self, question: Question) -> str:
        return symbol(self.truss.net, question)
