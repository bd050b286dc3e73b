"""A frame's last sheet: its moments, shears and axial forces on the members, and its deflected shape."""

import math
from functools import cached_property, partial
from statistics import median

from graphostatik.board import Board, Figure, Label, Reading, Role
from graphostatik.board.claims import Bent, Magnifies
from graphostatik.board.scale import finer
from graphostatik.construct.jobs import worked_out
from graphostatik.construct.methods.member_diagrams import MemberDiagram, diagrams_on, state_scale
from graphostatik.construct.methods.pieces import along, cut_members
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.construct.pictures.net import draw_net, places, plan_figure
from graphostatik.construct.pictures.scales import plan_scale
from graphostatik.model.frame import Frame
from graphostatik.model.names.frame import MemberShears, MemberTensions
from graphostatik.model.names.net import MemberMoments

from .deflection import Deflection
from .internal_forces import InternalForces
from .pictures import draw_members, draw_reactions
from .solution import ByStatics
from .solving import solve

MOST_ROWS = 14  # of the check table that are sure of their room
NIL = 1e-9  # of the loads: a diagram that stays below it is not drawn
FORCES = {"V": ("frame-shears", MemberShears), "N": ("frame-tensions", MemberTensions)}
SWING = 0.14  # of the frame's size: how far it is shown to move at most; a flat one, half as far
GIRDER = 5  # a frame so many times as wide as high is drawn like a beam
SAMPLES = 28  # pieces in which a bent member is drawn


class FrameSheets:
    def __init__(self, model: Frame, board: Board, frame: Developed) -> None:
        self.model, self.board, self.frame, self.net = model, board, frame, frame.net
        self.members = cut_members(frame.net, frame.loads)
        self.solution = solve(board, model, frame, self.members)
        self.forces = InternalForces(self.members, self.solution, frame.force * self.net.size)
        self.greatest = {effect: self._greatest(effect) for effect in ("M", *FORCES)}
        self.is_worked_out = not isinstance(self.solution, ByStatics)
        self.haunched = self.is_worked_out and any(bar.haunch for bar in self.net.bars)
        self.sheet = sheet = board.sheet("frame")
        sheet.title, sheet.method = "frame", self.solution.method
        sheet.rows = min((4 + 2 * self.haunched) * len(self.net.bars) + 2 * len(self.net.holds), MOST_ROWS)
        self.diagrams: dict[str, list[MemberDiagram]] = {}
        self.steps = {"M": board.step(self.solution.step)}
        self._moment_figure()
        self.steps["V"] = self.steps["N"] = board.step(self.solution.forces_step)
        for effect in FORCES:
            self._force_figure(effect)
        if self.is_worked_out:
            board.later(self._draw_reactions)
        is_bent = self.net.bars[0].EI and (self.greatest["M"] > NIL * frame.force * self.net.size or self._moves())
        if is_bent and not board.is_worksheet:
            board.step("frame-deflected")
            board.later(partial(self._draw_deflected, self._figure("frame-deflected", "forces-length", 0.8)))
        board.remark("member-signs")

    def _moves(self) -> bool:
        """Without bending."""
        moved = (self.deflection.moved(node) for node in range(len(self.net.names)))
        return any(math.hypot(*own) > 1e-12 * self.net.size for own in moved)

    def _greatest(self, effect: str) -> float:
        arcs = (arc for bar in range(len(self.members)) for arc in self.forces.arcs(bar)[effect])
        return max(abs(arc.at(x)) for arc in arcs for x in arc.samples(4))

    def _figure(self, name: str, key: str, share: float, is_shown: bool = True) -> Figure:
        """Only the moments keep a scale that the user has given, lest the others find no room."""
        board, is_given = self.board, bool(self.model.plate.scales.length)
        # On a sheet of their own, what room is left goes to the moments. A girder's diagrams stand under each other.
        width, height = self.net.extent
        moments_lead = self.is_worked_out and width < GIRDER * height
        if key == "length" or not (is_given or moments_lead):
            scale = plan_scale(board, self.model, self.net, "length")
        else:
            scale = board.scale(key, "length", self.net.size / 200)
        fig = plan_figure(board, name, scale, share)
        fig.kin = "" if name == "frame-deflected" or (moments_lead and key == "length") else "frame"
        self.sheet.stack += [fig] if is_shown else []
        return fig

    def _moments_share(self) -> float:
        if self.board.is_worksheet:
            return 0.4
        return 1.7 if self.is_worked_out else 1.0

    def _moment_figure(self) -> None:
        board, self.fig = self.board, self._figure("frame-moments", "length", self._moments_share())
        greatest = max(self.greatest["M"], 1e-7 * self.frame.force * self.net.size)
        self.diagrams["M"] = diagrams_on(board, self.fig, self.model, self.net, greatest, 0.46)
        self._draw_later("M", self.fig)
        if self.haunched:
            board.later(self._draw_plain)
            board.remark("without-haunches")

    def _force_figure(self, effect: str) -> None:
        (name, subject), net, greatest = FORCES[effect], self.net, self.greatest[effect]
        is_asked = any(name.lstrip().startswith(effect) for name in self.model.worksheet.ask)
        is_shown = is_asked if self.board.is_worksheet else greatest > NIL * self.frame.force
        fig = self._figure(name, "forces-length", 1.0, is_shown)
        assert fig.x
        room = fig.x.mm(min(0.42 * median(bar.length for bar in net.bars), 0.3 * net.size))
        scale = state_scale(
            self.board,
            fig,
            self.model,
            "force",
            (greatest if greatest > NIL * self.frame.force else self.frame.force) / room,
        )
        at, sense = places(fig, net.points), -1 if effect == "V" else 1  # so compression stands outside a portal
        self.diagrams[effect] = [
            MemberDiagram(fig, at[bar.start], at[bar.end], scale, subject(k), sense * net.underside(bar))
            for k, bar in enumerate(net.bars)
        ]
        if is_shown:
            self._draw_later(effect, fig)

    def _draw_later(self, effect: str, fig: Figure) -> None:
        def draw() -> None:
            for number, diagram in enumerate(self.diagrams[effect]):
                diagram.draw(self.forces.outline(effect, number))

        with self.board.given():
            self.board.later(lambda: draw_members(fig, self.frame))
        self.board.later(draw)

    @cached_property
    def plain(self) -> "FrameSheets":
        if not any(bar.haunch for bar in self.net.bars):
            return self
        with self.board.aside():
            return FrameSheets(self.model, self.board, self.frame.without_haunches())

    def _draw_plain(self) -> None:
        for number, diagram in enumerate(self.diagrams["M"]):
            diagram.draw_beside(self.plain.forces.outline("M", number), MemberMoments(number, haunched=False))

    def reaction(self, node: int, axis: int) -> Reading:
        found = self.solution.reaction(node, axis)
        return found if isinstance(found, Reading) else worked_out(self.board, found, "force", (self.fig.key,))

    def _draw_reactions(self) -> None:
        held = {
            hold.node: (self.reaction(hold.node, 0).value, self.reaction(hold.node, 1).value) for hold in self.net.holds
        }
        draw_reactions(self.fig, self.net, held, 1e-8 * self.frame.force, self.board.lettering)

    @cached_property
    def deflection(self) -> Deflection:
        return Deflection(self.frame, self.forces)

    def _draw_deflected(self, fig: Figure) -> None:
        net, bent, shares = self.net, self.deflection, [k / SAMPLES for k in range(SAMPLES + 1)]
        ends = [[along(bar, bent.moved(node)) for node in bar.nodes] for bar in net.bars]
        slides = [[(1 - t) * first + t * last for t in shares] for first, last in ends]
        sags = [[bent.sag(k, t * bar.length) for t in shares] for k, bar in enumerate(net.bars)]
        greatest = max(max(map(math.hypot, *own)) for own in zip(slides, sags, strict=True))
        times = finer(min(SWING * net.size, max(0.7 * min(net.extent), SWING / 2 * net.size)) / greatest)
        fig.facts["times"] = Label(value=times, form="given", claim=Magnifies(fig.key))
        draw_net(fig, net, Role.WEB, hinged=False)
        for number, (bar, *own) in enumerate(zip(net.bars, slides, sags, strict=True)):
            (x0, y0), (cos, sin) = net.points[bar.start], bar.along
            moves = [(t * bar.length + times * slide, times * sag) for t, slide, sag in zip(shares, *own, strict=True)]
            points = places(fig, [(x0 + x * cos + w * sin, y0 + x * sin - w * cos) for x, w in moves])
            fig.draw(Role.RESULTANT, *points, claims=[Bent(number, times)])
