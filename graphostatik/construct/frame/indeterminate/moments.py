"""A frame's moments: first with its joints held in place, then with as much sway as lets go of them."""

from collections.abc import Sequence
from functools import cached_property, partial
from operator import add

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Sheet
from graphostatik.board.claims import OnDiagram, PoleDistance
from graphostatik.board.elements import UP
from graphostatik.board.figure import upright
from graphostatik.construct.methods.bending.closing_line import end_turns
from graphostatik.construct.methods.bending.load_polygons import STRIP, LoadPolygons
from graphostatik.construct.methods.bending.planimeter import Sections
from graphostatik.construct.methods.diagrams import trace
from graphostatik.construct.methods.displacements import Motion
from graphostatik.construct.methods.funicular import Arc, Weight, value_at
from graphostatik.construct.methods.member_loads import lumped
from graphostatik.construct.methods.numbering import Numbering
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.construct.methods.rigid_joints.joints import Carried
from graphostatik.construct.methods.rigid_joints.laid_out import (
    Hanging,
    draw_carried,
    draw_closing,
    draw_crossing_lines,
    draw_fixed_points,
    draw_laid_out,
    member_fixed_points,
    state_crossing_heights,
    state_figure,
)
from graphostatik.construct.methods.straining import as_motions
from graphostatik.model.names.frame import LaidOutMoments, Restrained, WhenHeld
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.net import Vector

from .holding_forces import Release
from .joint_table import set_joint_table
from .sway import HingedFrame
from .sway_shapes import sway_shapes
from .trials import Trial, Trials, end_moments

MOST_SWAYS_SHOWN = 3
ROOMY_MEMBER, WHOLE_WIDTH = 90.0, 300.0  # mm that the longest member wants when laid out, and that all can get


class FrameMoments:
    """`ends` has the sagging moment at each end."""

    def __init__(self, board: Board, given: Sheet, frame: Developed, length: Scale, hinged: HingedFrame) -> None:
        self.board, self.frame, self.length, self.hinged = board, frame, length, hinged
        self.force = frame.force
        self.size = self.force * frame.girder.longest_field / 6
        sheet = board.sheet("members")
        sheet.title, sheet.method = "frame", "frame-fixed-points"
        with board.given():
            self.joints = joints = member_fixed_points(board, frame, length)
            board.later(partial(draw_laid_out, joints, joints.fig, Role.MEMBER))
        step = board.step("member-points")
        board.later(partial(draw_fixed_points, joints, "last"))
        sheet.stack = [joints.fig]
        self.held = self._hold(sheet)
        self.ends = [end.y * self.scale.per_mm for end in self.held.ends]
        self.free, self.trials = as_motions(frame.net, frame.free), Trials(board, joints, hinged)
        self.moved: Motion = dict.fromkeys(range(len(frame.net.names)), (0.0, 0.0))
        holding = hinged.holding(self.lumped, self.ends, hinged.pulls(self.moved, self.free))
        is_imposed = any(tie not in hinged.gives for tie in self.free)
        self.sways = is_imposed or any(abs(force) > 1e-13 * self.force for force in holding)
        if holding and not self.sways:
            board.remark("no-sway")
        if self.sways and not frame.girder.is_loaded:
            self._let_go(sheet, holding, is_imposed)
        with board.during(step):
            set_joint_table(board, given, joints)
        if self.sways and frame.girder.is_loaded:
            self._let_go(board.sheet("sway"), holding, is_imposed)

    @cached_property
    def lumped(self) -> dict[int, Vector]:
        net = self.frame.net
        return lumped(net, dict.fromkeys(range(len(net.names)), (0.0, 0.0)) | dict(self.frame.forces), self.frame.loads)

    @cached_property
    def simple(self) -> list[list[Arc]]:
        """Each member's moments on two pins."""
        fig, per_mm = self.polygons.fig, self.scale.per_mm
        return [field.gap(fig.join(field.funicular.first, field.funicular.last), per_mm) for field in self.fields]

    def _draw_funiculars(self) -> None:
        loads, numbering = self.polygons, Numbering("ray")
        fields = [self.fields[bar] for bar in self.frame.shown]
        hung = {k: field.funicular for k, field in enumerate(fields) if field.funicular.weights}
        loads.polygon.parts = [(loads.mm(start), loads.mm(end)) for start, end in self.frame.shown_reaches]
        for self.board.progress.part, funicular in hung.items():
            numbering.forces(
                loads.polygon, list(map(self._as_pictured, funicular.weights)), funicular.stations, sized=True
            )
            numbering.rays(funicular, len(hung) == 1)
            numbering.sides(funicular)

    def _as_pictured(self, weight: Weight) -> Weight:
        """A point load keeps the name that it has in the frame's picture."""
        if weight.up_to or weight.jump:
            return weight
        places = {
            own.symbol: self.frame.reaches[own.bar][0] + own.start for own in self.frame.loads if own.symbol[:1] == "P"
        }
        return weight._replace(symbol=min(places, key=lambda symbol: abs(places[symbol] - weight.start)))

    def _hold(self, sheet: Sheet) -> Carried:
        board, frame, joints, girder = self.board, self.frame, self.joints, self.frame.girder
        self.scale = scale = board.scale("held", "moment", self.size / 40)
        bent = girder.is_loaded or bool(frame.couples)
        self.fig = fig = (
            state_figure(board, joints, "held", scale) if bent else board.figure("held", x=self.length, y=scale)
        )
        fig.share = 2.4  # it holds the funiculars, and all that is shared and carried
        fig.narrowest = min(ROOMY_MEMBER * frame.shown_length / max(frame.shown_spans), WHOLE_WIDTH)
        rays = board.scale("rays", "force", self.force / 100)
        polygon = board.figure("force-polygon", y=rays, serves=fig, margins=Margins(21, 2, 8, 2))
        self.polygons = loads = LoadPolygons(fig, polygon, girder, scale, 1, STRIP / 2 * board.lettering)
        loads.hang(level=True)
        self.fields, sections = [loads.fields[k] for k in frame.fields], Sections(girder.stretches)
        if bent:
            sheet.stack.append(fig)
        if girder.is_loaded:
            sheet.side = polygon
            polygon.facts["H"] = Label("H", loads.pole_force, "force", form="given", claim=PoleDistance(polygon.key))
            board.step("member-funiculars")
            board.later(self._draw_funiculars)
        pairs = zip(self.fields, joints.spans[::2], strict=True)
        turns = [turn for field, span in pairs for turn in end_turns(loads, field, span, sections)]
        state = joints.carry(fig, turns, frame.couples)
        if girder.is_loaded:
            board.step("member-crossing")
            board.later(partial(draw_crossing_lines, joints, fig, state))
            board.later(partial(state_crossing_heights, joints, fig, turns))
        if bent:
            board.step("member-sharing")
            board.later(partial(draw_carried, fig, state))
            board.step("member-closing")
            moments = [WhenHeld(moment) for moment in end_moments(frame.net)]
            board.later(partial(self._draw_closed, fig, state.ends, moments, Restrained.HELD))
        return state

    def _draw_closed(self, fig: Figure, ends: list[Point], moments: Sequence[Question], state: Restrained) -> None:
        assert fig.y
        hanging = []
        for bar, (arcs, (start, _)) in enumerate(zip(self.simple, self.frame.reaches, strict=True)):
            curve = trace(fig, arcs, -1 / fig.y.per_mm)
            hanging.append(Hanging(curve, LaidOutMoments(bar, start, state)))
            if self.fields[bar].funicular.weights:
                fig.draw(Role.RESULT, *curve, claims=[OnDiagram(LaidOutMoments(bar, start, Restrained.ON_PINS))])
        draw_closing(self.joints, fig, ends, moments, hanging)

    def _let_go(self, sheet: Sheet, holding: Sequence[float], is_imposed: bool) -> None:
        """The joints first move as warming and settlements impose, and then sway."""
        board, joints, imposed = self.board, self.joints, None
        sheet.title, sheet.method, sheet.is_prelude = "frame", sheet.method or "sway", not sheet.method
        if is_imposed:
            board.step("imposed")
            self.moved = self.hinged.imposed(self.free)
            imposed = self.trials.state("imposed", "imposed", self.moved)
            self.ends, holding = list(map(add, self.ends, imposed.moments)), list(map(add, holding, imposed.holding))
            sheet.stack.append(imposed.fig)
        if any(abs(force) > 1e-13 * self.force for force in holding):
            self._sway(sheet, holding, imposed)
        board.step("swayed" if self.trials.tried else "imposed-added")
        scale = board.scale("swayed", "moment", self.size / 40)
        fig = state_figure(board, joints, "swayed", scale)
        ends = [fig.set_off(foot, dy=scale.mm(end)) for foot, end in zip(joints.feet, self.ends, strict=True)]
        board.later(partial(self._draw_closed, fig, ends, end_moments(self.frame.net), Restrained.FREE))
        sheet.stack.append(fig)

    def _sway(self, sheet: Sheet, holding: Sequence[float], imposed: Trial | None) -> None:
        board, trials = self.board, self.trials
        board.step("sway" if len(holding) == 1 else "sways", count=Label(f"[{len(holding)}]"))
        if not board.is_aside:
            sheet.stack.insert(0, sway_shapes(board, self.hinged, self.frame.shown, self.lumped))
        trials.try_each(1.2 * max(map(abs, holding)))
        board.step("holding-forces")
        if self.frame.whole:
            board.remark("work-on-arms")
        if self.hinged.gives:
            board.step("holding-pulls")
        release = Release(board, holding, trials, imposed.shifts if imposed else ())
        board.step(release.step)
        shares = release.find(sheet)
        self.ends, swayed = trials.added_to(self.ends, shares), trials.moved(shares)
        self.moved = {node: (x + self.moved[node][0], y + self.moved[node][1]) for node, (x, y) in swayed.items()}
        shown = [trial.fig for trial in trials.tried if trial.bends] or [trials.tried[0].fig]
        sheet.stack += shown[: max(MOST_SWAYS_SHOWN + 1 - len(sheet.stack), 1)]

    def length_at(self, bar: int, x: float, side: int) -> Reading:
        """The sagging moment in the figure of the held frame, which is all there is to one that does not sway."""
        start, _ = self.frame.reaches[bar]
        if x in (0, self.frame.net.bars[bar].length):
            return self.fig.height(self.held.ends[2 * bar + (1 if x else 0)])
        closing = self.fig.join(*self.held.ends[2 * bar : 2 * bar + 2])
        top = self.fig.meet(closing, upright(self.length.mm(start + x)))
        on_pins = value_at(self.simple[bar], start + x, side)
        return self.fig.read(self.fig.traced(top.x, -self.scale.mm(on_pins)), top, UP, self.scale)
