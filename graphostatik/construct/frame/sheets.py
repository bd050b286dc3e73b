"""A frame's first and last sheets: its picture; the moments on its tension side, and its reactions."""

import math
from functools import cached_property
from itertools import pairwise

from graphostatik.board import Board, Label, Margins, Point, Reading, Role
from graphostatik.board.claims import Taken
from graphostatik.board.elements import EAST, UP
from graphostatik.board.figure import ORIGIN
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.member_diagrams import diagrams_on
from graphostatik.construct.methods.plane_forces.funicular import draw_in_polygon
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.construct.pictures.net import as_reaction, draw_dimensions, plan_figure, state_stiffness
from graphostatik.construct.pictures.net_symbols import net_symbol
from graphostatik.construct.pictures.scales import length_scale, plan_scale
from graphostatik.model.frame import Frame
from graphostatik.model.names.frame import SectionMoment
from graphostatik.model.names.net import EndMoment, MemberMoments, NodeReaction, OfEnd
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.net import Net

from .moments import FrameMoments
from .pictures import draw_frame, draw_frame_loads, draw_members, draw_reactions, picture_margins
from .reactions import FrameReactions
from .sway import HingedFrame

MOST_ROWS = 24  # of the check table that are sure of their room


class FrameSheets:
    def __init__(self, model: Frame, board: Board, frame: Developed, hinged: HingedFrame) -> None:
        self.model, self.board, self.frame, self.hinged, self.net = model, board, frame, hinged, frame.net
        net, girder = frame.net, frame.girder
        sheet = board.sheet("given")
        board.step("frame-given")
        self.picture = plan_figure(board, "frame", plan_scale(board, model, net, "picture"), 20.0)
        self.picture.margins, self.picture.states_task = picture_margins(frame), True
        state_stiffness(self.picture, net, "EI")
        sheet.stack, sheet.title, sheet.method, sheet.is_prelude = [self.picture], "frame", "frame", True
        length = length_scale(board, model, girder.length, [bar.length for bar in net.bars], 15.0, key="members")
        gaps = ((before[1] + after[0]) / 2 for before, after in pairwise(frame.reaches))
        board.breaks = [length.mm(x) for x in (0.0, *gaps, girder.length)]
        self.moments = FrameMoments(board, frame, length, hinged)
        self.haunched = any(bar.haunch for bar in net.bars)

        sheet = board.sheet("frame")
        sheet.title, sheet.method = "frame", "frame"
        self.fig = plan_figure(board, "frame-moments", plan_scale(board, model, net, "length"), 9.0, share=2.0)
        self.fig.margins = self.fig.margins._replace(bottom=23.0)
        with board.given():
            board.later(self._draw_picture)
            board.later(lambda: draw_members(self.fig, frame))
        board.step("moments-on-frame")
        self.outlines = [self.moments.outline(bar) for bar in range(len(net.bars))]
        greatest = max(1e-6 * self.moments.size, *(abs(moment) for own in self.outlines for _, moment in own))
        self.diagrams = diagrams_on(board, self.fig, model, net, greatest, 0.32)
        board.later(self._draw_moments)
        if self.haunched:
            board.remark("without-haunches")
        board.step("frame-reactions")
        self.reactions = FrameReactions(self.moments)
        self._close_forces()
        board.later(self._draw_reactions)
        sheet.stack, sheet.side = [self.fig], self.polygon
        sheet.rows = min((3 + 2 * self.haunched) * len(net.bars) + 2 * len(net.holds) + 2, MOST_ROWS)

    def _draw_picture(self) -> None:
        draw_frame(self.picture, self.frame, self.board.lettering)
        draw_frame_loads(self.picture, self.frame, self.board.lettering)
        draw_dimensions(self.picture, self.net, 12.0)

    def _draw_moments(self) -> None:
        for number, (diagram, outline) in enumerate(zip(self.diagrams, self.outlines, strict=True)):
            diagram.draw(outline)
            if self.haunched:
                diagram.draw_beside(self.plain.outlines[number], MemberMoments(number, haunched=False))

    @cached_property
    def plain(self) -> "FrameSheets":
        if not self.haunched:
            return self
        with self.board.aside():
            return FrameSheets(self.model, self.board, self.frame.without_haunches(), self.hinged)

    def _close_forces(self) -> None:
        """Loads and reactions end to end: the polygon closes if the work is right."""
        board, frame, net = self.board, self.frame, self.net
        self.scale = scale = board.scale("force", "force", self.moments.force / 80)
        margins = Margins(16, 6, 16, 12)
        self.polygon = fig = board.figure("reactions", x=scale, y=scale, margins=margins, share=0.55, tallest=70)
        at, self._arrows = ORIGIN, dict[int, tuple[Point, Point]]()
        for x, y in (*frame.forces.values(), *(load.force for load in frame.loads)):
            start, at = at, fig.lay_off(at, scale.mm(x), scale.mm(y))
            label = Label("", math.hypot(x, y), "force", rank=3, claim=Taken.FROM_MODEL)
            draw_in_polygon(fig, Role.LOAD, start, at, label, "")
        for node, (x, y) in sorted(self.reactions.forces.items(), key=lambda pair: net.points[pair[0]], reverse=True):
            start, at = self._arrows[node] = at, fig.set_off(at, scale.mm(x), scale.mm(y))
            if math.dist(start, at) > 1e-6:
                label, (directed, _) = Label(f"R([{net.names[node]}])", rank=2), as_reaction(node)
                draw_in_polygon(fig, Role.REACTION, start, at, label, "", [directed])

    def reaction(self, question: NodeReaction) -> Reading:
        along, symbol = (EAST, UP)[question.axis], net_symbol(self.net, question)
        return self.polygon.read(*self._arrows[question.node], along, self.scale, symbol)

    def _draw_reactions(self) -> None:
        least = 1e-6 * self.scale.per_mm
        draw_reactions(self.fig, self.net, self.reactions.forces, least, self.board.lettering)
        for question in (NodeReaction(hold.node, axis) for hold in self.net.holds for axis in (0, 1)):
            if abs((reading := self.reaction(question)).value) > least:
                self.polygon.legend.append((None, says(question, reading)))

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        if isinstance(question, EndMoment | SectionMoment):
            share = from_start(self.net, question) / self.net.bars[question.bar].length
            self.diagrams[question.bar].label(share, question, reading, max(rank, 1 if len(self.net.bars) < 12 else 3))


def from_start(net: Net, question: OfEnd) -> float:
    """The distance of a moment's section from its member's start."""
    return net.bars[question.bar].length - question.section if question.end else question.section
