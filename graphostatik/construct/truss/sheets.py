"""A truss under its standing loads: the sheets of its reactions, bar forces, section and displacements."""

from collections.abc import Mapping

from graphostatik.board import Board, Label, Reading, Role
from graphostatik.board.claims import Magnifies
from graphostatik.construct.methods.straining import free_stretches
from graphostatik.construct.methods.tables import set_table
from graphostatik.construct.pictures.net import plan_figure, state_stiffness
from graphostatik.construct.pictures.scales import plan_scale
from graphostatik.model.names.net import EndMoment
from graphostatik.model.names.questions import Question
from graphostatik.model.names.truss import BarStretch, RitterForce
from graphostatik.model.parts.net import Vector
from graphostatik.model.truss import Truss

from .diagram_sheet import DiagramSheet, signed_cell
from .indeterminate.redundancy import Redundancy
from .indeterminate.sheets import by_redundants
from .reactions.finding import Reactions
from .secondary.sheets import SecondarySheets
from .section import CutPart
from .self_weight import self_weight
from .williot import Williot


class TrussSheets:
    def __init__(self, model: Truss, board: Board, redundancy: Redundancy, loads: Mapping[int, Vector]) -> None:
        self.model, self.board, self.redundancy, self.net = model, board, redundancy, model.net
        self.free = free_stretches(self.net, model.warmings, model.alpha)
        if redundancy.cut:
            diagram = by_redundants(model, redundancy, loads, self.free)
        else:
            reactions = Reactions(board, self.net, loads, redundancy.plans)
            diagram = DiagramSheet(model, board, reactions, plan_scale(board, model, self.net, "length"))
        diagram.table_forces()
        self.cremona, self.reactions = diagram.cremona, diagram.reactions
        self.section = CutPart(model, board, self.cremona.outer) if model.cut else None
        self.williot = self._williot_sheet() if model.stretches else None
        self.secondary: SecondarySheets | None = None
        if model.is_approximate and self.williot:
            self.secondary = SecondarySheets(model, board, self.cremona, self.williot)
        self.weight = self_weight(model, board, self.cremona.sum_of_bars()) if model.stress else {}

    def _williot_sheet(self) -> Williot:
        board, net, plans = self.board, self.net, self.redundancy.plans
        sheet = board.sheet("williot")
        step = board.step("stretches-warmed" if self.model.warmings else "stretches")
        forces = self.cremona.forces(plans.holds)
        stretches = self.redundancy.stretches(forces, self.free)
        if any(stretches[len(net.bars) :]):
            board.step("supports-yield")
        picture = plan_figure(board, "deflected", plan_scale(board, self.model, net, "deflected-length"))
        if not self.redundancy.cut:  # an earlier sheet has it
            state_stiffness(picture, net, "EA")
        found = Williot(board, plans, stretches)
        sheet.stack, sheet.title, sheet.method = [found.fig, picture], "truss", sheet.key
        if self.model.is_approximate:
            sheet.method = "williot-for-secondary"

        def row(bar: int) -> list[tuple[Label, Role, int]]:
            return [
                (Label(name=net.bars[bar].caption), Role.AXIS, 0),
                signed_cell(BarStretch(bar), stretches[bar], "term"),
            ]

        def draw_deflected() -> None:
            times = found.draw_deflected(picture)
            picture.facts["times"] = Label(value=times, form="given", claim=Magnifies(picture.key))

        with board.during(step):
            heads = [Label(phrase="bar"), Label(phrase="stretch-in")]
            set_table(board, "stretches", heads, (16.0, 15.0), len(net.bars), row)
        board.step("deflected")
        board.later(draw_deflected)
        return found

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        if self.secondary and isinstance(question, EndMoment):
            self.secondary.mark(question, reading)
        if self.section and isinstance(question, RitterForce):
            self.section.shown.mark(question, reading, rank)
