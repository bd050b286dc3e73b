"""A frame's moments: first with its joints held in place, then with as much sway as lets go of them."""

import math
from collections.abc import Sequence
from functools import cached_property, partial
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Sheet, close_in
from graphostatik.board.claims import OnDiagram, PoleDistance
from graphostatik.board.elements import UP
from graphostatik.board.figure import upright
from graphostatik.construct.methods.bending.closing_line import end_turns
from graphostatik.construct.methods.bending.load_polygons import STRIP, LoadPolygons
from graphostatik.construct.methods.bending.planimeter import Sections
from graphostatik.construct.methods.diagrams import trace
from graphostatik.construct.methods.funicular import Arc, Weight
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
    state_figure,
)
from graphostatik.model.names.frame import LaidOutMoments, Restrained, WhenHeld
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.net import Vector

from .holding_forces import Release
from .joint_table import set_joint_table
from .pictures import member_forces
from .sway import HingedFrame
from .sway_shapes import sway_shapes
from .trials import Trials, end_moments

MOST_SWAYS_SHOWN = 3


class FrameMoments:
    """`ends` has the sagging moment at each end, and `moved` each node's displacement."""

    def __init__(self, board: Board, frame: Developed, length: Scale, hinged: HingedFrame) -> None:
        self.board, self.frame, self.length, self.hinged = board, frame, length, hinged
        forces = [*frame.forces.values(), *(load.force for load in frame.loads)]
        reach = frame.girder.longest_field
        self.force = sum(math.hypot(*force) for force in forces) + sum(map(abs, frame.couples.values())) / reach or 1.0
        self.size = self.force * reach / 6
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
        self.moved = dict.fromkeys(range(len(frame.net.names)), (0.0, 0.0))
        holding = hinged.holding(self.lumped, self.ends)
        self.sways = any(abs(force) > 1e-13 * self.force for force in holding)
        if holding and not self.sways:
            board.remark("no-sway")
        if self.sways and not frame.girder.is_loaded:
            self._sway(sheet, holding)
        with board.during(step):
            set_joint_table(board, joints)
        if self.sways and frame.girder.is_loaded:
            self._sway(board.sheet("sway"), holding)

    @cached_property
    def lumped(self) -> dict[int, Vector]:
        """The loads on the joints, with those on the members shared out by the lever rule."""
        net = self.frame.net
        found = dict.fromkeys(range(len(net.names)), (0.0, 0.0)) | dict(self.frame.forces)
        for load in self.frame.loads:
            bar, (x, y), share = net.bars[load.bar], load.force, self.frame.share(load)
            for node, own in ((bar.start, 1 - share), (bar.end, share)):
                found[node] = found[node][0] + own * x, found[node][1] + own * y
        return found

    @cached_property
    def simple(self) -> list[list[Arc]]:
        """Each member's moments on two pins."""
        fig, per_mm = self.polygons.fig, self.scale.per_mm
        return [field.gap(fig.join(field.funicular.first, field.funicular.last), per_mm) for field in self.fields]

    def _draw_funiculars(self) -> None:
        loads, numbering = self.polygons, Numbering("ray")
        hung = {k: field.funicular for k, field in enumerate(self.fields) if field.funicular.weights}
        loads.polygon.parts = [(loads.mm(start), loads.mm(end)) for start, end in self.frame.reaches]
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
        places = {symbol: self.frame.reaches[load.bar][0] + load.start for symbol, load in member_forces(self.frame)}
        return weight._replace(symbol=min(places, key=lambda symbol: abs(places[symbol] - weight.start)))

    def _hold(self, sheet: Sheet) -> Carried:
        board, frame, joints, girder = self.board, self.frame, self.joints, self.frame.girder
        self.scale = scale = board.scale("held", "moment", self.size / 40)
        bent = girder.is_loaded or bool(frame.couples)
        self.fig = fig = (
            state_figure(board, joints, "held", scale) if bent else board.figure("held", x=self.length, y=scale)
        )
        rays = board.scale("rays", "force", self.force / 100)
        polygon = board.figure("force-polygon", y=rays, serves=fig, margins=Margins(21, 2, 8, 2))
        self.polygons = loads = LoadPolygons(fig, polygon, girder, scale, 1, STRIP / 2 * board.lettering)
        loads.hang()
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

    def _sway(self, sheet: Sheet, holding: Sequence[float]) -> None:
        board, joints = self.board, self.joints
        sheet.title, sheet.method = "frame", sheet.method or "sway"
        board.step("sway" if len(holding) == 1 else "sways", count=Label(f"[{len(holding)}]"))
        if not board.is_aside:
            sheet.stack.append(sway_shapes(board, self.hinged))
        trials = Trials(board, joints, self.hinged, 1.2 * max(map(abs, holding)))
        board.step("holding-forces")
        release = Release(board, holding, trials)
        board.step(release.step)
        shares = release.find(sheet)
        self.ends, self.moved = trials.added_to(self.ends, shares), trials.moved(shares)
        board.step("swayed")
        scale = board.scale("swayed", "moment", self.size / 40)
        fig = state_figure(board, joints, "swayed", scale)
        ends = [fig.set_off(foot, dy=scale.mm(end)) for foot, end in zip(joints.feet, self.ends, strict=True)]
        board.later(partial(self._draw_closed, fig, ends, end_moments(self.frame.net), Restrained.FREE))
        sheet.stack += [*(trial.fig for trial in trials.tried[: MOST_SWAYS_SHOWN + 1 - len(sheet.stack)]), fig]

    def _on_pins(self, bar: int, x: float) -> float:
        x += self.frame.reaches[bar][0]
        return next((arc for arc in self.simple[bar] if x <= arc.end), self.simple[bar][-1]).at(x)

    def at(self, bar: int, x: float) -> float:
        """The sagging moment at a distance from a member's start."""
        share = x / self.frame.net.bars[bar].length
        return self._on_pins(bar, x) + (1 - share) * self.ends[2 * bar] + share * self.ends[2 * bar + 1]

    def outline(self, bar: int) -> list[tuple[float, float]]:
        """Shares of the member's length, each with its moment. The points of contraflexure are among them."""
        (start, end), moment = self.frame.reaches[bar], partial(self.at, bar)
        places = [x - start for x in dict.fromkeys(x for arc in self.simple[bar] for x in arc.samples(24))]
        moments = dict(zip(places, map(moment, places), strict=True))
        moments |= {close_in(moment, a, b): 0.0 for a, b in pairwise(places) if moments[a] * moments[b] < 0}
        return [(x / (end - start), moments[x]) for x in sorted(moments)]

    def length_at(self, bar: int, x: float) -> Reading:
        """The same as a length in the figure of the held frame, which is all there is to one that does not sway."""
        start, _ = self.frame.reaches[bar]
        if x in (0, self.frame.net.bars[bar].length):
            return self.fig.height(self.held.ends[2 * bar + (1 if x else 0)])
        closing = self.fig.join(*self.held.ends[2 * bar : 2 * bar + 2])
        top = self.fig.meet(closing, upright(self.length.mm(start + x)))
        return self.fig.read(self.fig.traced(top.x, -self.scale.mm(self._on_pins(bar, x))), top, UP, self.scale)

    def peak(self, bar: int) -> float | None:
        """Where between its ends a member's moment turns back, if it does."""
        funicular, (start, end) = self.fields[bar].funicular, self.frame.reaches[bar]
        ends = (Point(self.joints.feet[k].x, self.scale.mm(self.ends[k])) for k in (2 * bar, 2 * bar + 1))
        places = [
            *funicular.parallel_tangents(self.fig.join(*ends)),
            *(own.start for own in funicular.weights if not own.up_to),
        ]
        inner = [x - start for x in places if 0.03 < (x - start) / (end - start) < 0.97]
        return max(inner, key=lambda x: abs(self.at(bar, x)), default=None)
