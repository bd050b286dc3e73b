"""The sheets of a truss's secondary moments."""

from collections.abc import Sequence
from functools import partial

from graphostatik.board import Board, Label, Margins, Point, Reading, Role, Shape
from graphostatik.board.claims import AsLongAs, Directed, OnDiagram, Says
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.methods.displacements import rotations
from graphostatik.construct.methods.member_diagrams import diagrams_on
from graphostatik.construct.methods.pieces import outline_of
from graphostatik.construct.methods.rigid_joints.laid_out import (
    draw_closing,
    draw_crossing_lines,
    draw_fixed_points,
    draw_laid_out,
)
from graphostatik.construct.methods.tables import set_table
from graphostatik.construct.pictures.net import draw_net, plan_figure, state_stiffness
from graphostatik.construct.pictures.scales import plan_scale
from graphostatik.construct.truss.cremona import Cremona
from graphostatik.construct.truss.williot import Williot
from graphostatik.model.names.net import EndMoment
from graphostatik.model.names.questions import Joined, Question
from graphostatik.model.names.truss import BarTurn, JointTurn, PrimaryStress, SecondaryStress, StressShare
from graphostatik.model.truss import Truss

from .bending import BarBending
from .moments import Ring, Secondary

LONGEST_RING_TIED = 26  # bars
WIDTHS = (14.0, 14.0, 12.0, 12.0, 13.0, 12.0, 9.0)


class SecondarySheets:
    def __init__(self, model: Truss, board: Board, cremona: Cremona, williot: Williot) -> None:
        self.model, self.board, self.net = model, board, model.net
        net = self.net
        psi = rotations(net, {node: williot.moved(node) for node in range(len(net.names))})
        self.scale = board.scale("rotation", "rotation", max(map(abs, psi)) / 40)
        self.turns = board.figure("joint-turns", y=self.scale, margins=Margins(6, 8, 6, 6), tallest=70)
        self.bending = BarBending(model, cremona)
        ring = self._ring_sheet(psi) if model.method == "chord" else None
        sheet = board.sheet("secondary")
        sheet.title, sheet.method = "truss", f"secondary-{model.method}"
        if not ring:
            board.step("bar-turns")
        if any(self.bending.turns):
            board.step("bars-held")
        if any(bar.offset for bar in net.bars):
            board.step("eccentric-joints")
        board.step("joints-of-ring" if ring else "joints-balanced")
        self.found = found = Secondary(cremona, psi, self.bending, ring)
        pitch = min(0.62 * board.width / len(net.names), 16 * board.lettering)
        self._places = {node: k * pitch for k, node in enumerate(found.from_left)}
        board.later(self._draw_turns)
        board.step("secondary-moments")
        self.fig = plan_figure(board, "secondary", plan_scale(board, model, net, "secondary-length"))
        self.diagrams = diagrams_on(board, self.fig, model, net, max(map(found.greatest, range(len(net.bars)))), 0.27)
        self.fig.share = 1.4
        state_stiffness(self.fig, net, "EI")
        board.later(self._draw_moments)
        sheet.stack = [self.turns, self.fig]
        heads = [Label(phrase="bar"), Label("ψ[†, mrad]"), Label("M_{1}†"), Label("M_{2}†")]
        if model.has_sections:
            heads += Label("σ_{N}†"), Label("σ_{M}†"), Label("%")
        board.remark("secondary-table-stresses" if model.has_sections else "secondary-table")
        set_table(board, "secondary-table", heads, WIDTHS[: len(heads)], len(net.bars), self._row)

    def _ring_sheet(self, psi: Sequence[float]) -> Ring:
        board, sheet = self.board, self.board.sheet("ring")
        board.step("bar-turns")
        ring = Ring(self.model, board, psi, self.bending)
        joints = ring.joints
        with board.during(ring.points_step):
            board.later(partial(draw_laid_out, joints, joints.fig, Role.MEMBER))
            board.later(partial(draw_fixed_points, joints, "last" if len(ring.turns) <= LONGEST_RING_TIED else ""))
        board.later(partial(draw_crossing_lines, joints, ring.crossing_fig, ring.state))
        board.later(partial(draw_closing, joints, ring.fig, ring.state.ends, ring.questions))
        ring.crossing_fig.tallest = ring.fig.tallest = 2 * ring.fig.tallest
        sheet.stack, sheet.title, sheet.method = [joints.fig, ring.crossing_fig, ring.fig], "truss", "secondary-chord"
        return ring

    def _draw_turns(self) -> None:
        fig, mm = self.turns, self.scale.mm
        fig.draw(Role.AXIS, Point(-3.0, 0.0), Point(max(self._places.values()) + 3, 0.0))
        for node, phi in enumerate(self.found.phi):
            foot = fig.given(self._places[node], 0.0)
            tip, label = (
                fig.set_off(foot, dy=mm(phi)),
                Label(name=self.net.names[node], toward=DOWN if phi > 0 else UP, rank=3),
            )
            fig.draw(Role.AXIS, foot, shape=Shape.NOTE, label=label if len(self._places) < 45 else None)
            fig.draw(Role.RESULT, foot, tip, claims=[AsLongAs(JointTurn(node)), Directed(((JointTurn(node), UP),))])
            fig.draw(Role.RESULT, tip, shape=Shape.DOT)
            for bar, _ in self.net.around[node]:
                places, turn = (foot.x - 1.3, foot.x + 1.3), BarTurn(bar)
                ends = (Point(x, mm(self.found.psi[bar])) for x in places)
                fig.draw(Role.FROM_LEFT, *ends, claims=[OnDiagram(Joined(places, (turn, turn)))])

    def turn_of(self, bar: int) -> Reading:
        foot = Point(self._places[self.net.bars[bar].start], 0.0)
        return self.turns.read(foot, self.turns.set_off(foot, dy=self.scale.mm(self.found.psi[bar])), UP, self.scale)

    def _draw_moments(self) -> None:
        draw_net(self.fig, self.net, Role.MEMBER_AXIS, hinged=False)
        for k, diagram in enumerate(self.diagrams):
            diagram.draw(outline_of(self.found.arcs(k)["M"]))

    def _row(self, k: int) -> list[tuple[Label, Role, int]]:
        def cell(question: Question, value: float, form: str = "signed") -> Label:
            return Label("", value, question.quantity, form=form, claim=Says(question))

        cells = [
            cell(BarTurn(k), self.found.psi[k]),
            *(cell(EndMoment(k, end), self.found.ends[2 * k + end]) for end in (0, 1)),
        ]
        if self.model.has_sections:
            primary, secondary = self.found.stresses(k)
            cells += cell(PrimaryStress(k), primary), cell(SecondaryStress(k), secondary, "bare")
            idle = 10 * abs(primary) <= secondary
            cells.append(Label("–") if idle else cell(StressShare(k), secondary / abs(primary), "percent"))
        return [(Label(name=self.net.bars[k].caption), Role.AXIS, 0), *((each, Role.READING, 0) for each in cells)]

    def mark(self, question: EndMoment, reading: Reading) -> None:
        if abs(reading.length) > 2.5 and len(self.net.bars) < 60:
            self.diagrams[question.bar].label(question.end, question, reading, 3)
