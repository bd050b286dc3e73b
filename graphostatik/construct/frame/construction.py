"""A frame's leading sheet: its picture, the moments on its tension side, and its reactions."""

import math
from functools import cached_property
from itertools import pairwise

from graphostatik.board import Board, Label, Margins, Point, Reading, Role
from graphostatik.board.elements import EAST, UP
from graphostatik.construct.methods.moving_loads.decked import Travelled
from graphostatik.construct.methods.plane_forces.funicular import draw_force
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.construct.methods.rigid_joints.member_moments import MemberDiagram, diagrams_on
from graphostatik.construct.methods.tables import summed
from graphostatik.construct.pictures.elevation import length_scale
from graphostatik.construct.pictures.net import draw_dimensions, plan_figure, plan_scale, state_stiffness
from graphostatik.construct.pictures.net_symbols import symbol
from graphostatik.model.frame import Frame
from graphostatik.model.names.grammar import LEFT, Question, plain
from graphostatik.model.parts.net import Net, Vector

from .loads import develop
from .moments import FrameMoments
from .pictures import draw_frame, draw_frame_loads, draw_members, draw_reactions, picture_margins
from .sway import Hinged
from .traffic import FrameTraffic

WIDE = 2.2  # width over height, from which the picture always stands above the moments


def _is_wide(board: Board, net: Net) -> bool:
    """Whether the moments come out as large under the frame's picture as beside it."""
    (width, height), size = net.extent, board.lettering
    under = max(width / (board.width - 60 * size), 2.2 * height / (board.height - 105 * size))
    beside = max(1.25 * width / (board.width - 65 * size), 1.15 * height / (board.height - 100 * size))
    return width > WIDE * height or board.round_up(under) <= board.round_up(beside)


class Standing:
    def __init__(self, model: Frame, board: Board, frame: Developed, hinged: Hinged) -> None:
        self.model, self.board, self.frame, self.hinged, self.net = model, board, frame, hinged, frame.net
        net, girder = frame.net, frame.girder
        sheet = board.sheet("frame")
        board.step("frame-given")
        length = length_scale(board, model, girder.length, [bar.length for bar in net.bars], 15.0, key="members")
        joins = pairwise(frame.reaches)
        board.breaks = [length.mm(x) for x in (0.0, *((a[1] + b[0]) / 2 for a, b in joins), girder.length)]
        self.moments = FrameMoments(board, frame, length, hinged)
        self.haunched = any(bar.haunch for bar in net.bars)

        board.resume(sheet)
        sheet.title, sheet.method, wide = "frame", "frame", _is_wide(board, net)
        self.picture = plan_figure(board, "frame", plan_scale(board, model, net, "length" if wide else "picture"), 20.0)
        self.picture.margins, self.picture.states_task = picture_margins(frame), True
        state_stiffness(self.picture, net, "EI")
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
        self._close_forces()
        board.later(self._draw_reactions)
        if wide:  # a side figure's legend takes its room from the margin
            self.polygon.margins = self.polygon.margins._replace(top=19.0)
        sheet.stack = [self.picture, self.fig] if wide else [self.fig, self.polygon]
        sheet.side, sheet.column = (self.polygon, 0.0) if wide else (self.picture, 0.35)

    def _draw_picture(self) -> None:
        draw_frame(self.picture, self.frame, self.board.lettering)
        draw_frame_loads(self.picture, self.frame, self.board.lettering)
        draw_dimensions(self.picture, self.net, 12.0)

    def _draw_moments(self) -> None:
        for number, (diagram, outline) in enumerate(zip(self.diagrams, self.outlines, strict=True)):
            diagram.draw(outline)
            if self.haunched:
                diagram.draw_beside(self.plain.outlines[number])

    @cached_property
    def plain(self) -> "Standing":
        if not self.haunched:
            return self
        with self.board.aside():
            return Standing(self.model, self.board, self.frame.without_haunches(), self.hinged)

    @cached_property
    def tensions(self) -> list[float]:
        forces, ends = dict(self.moments.lumped), self.moments.ends
        for k, bar in enumerate(self.net.bars):
            shear = (ends[2 * k + 1] - ends[2 * k]) / bar.length
            for node, size in ((bar.start, shear), (bar.end, -shear)):
                forces[node] = forces[node][0] + size * bar.along[1], forces[node][1] - size * bar.along[0]
        return self.hinged.tensions(forces)

    def _close_forces(self) -> None:
        """Loads and reactions end to end: the polygon closes if the work is right."""
        board, frame, net = self.board, self.frame, self.net
        self.scale = scale = board.scale("force", "force", self.moments.force / 80)
        self.polygon = fig = board.figure(
            "reactions", x=scale, y=scale, margins=Margins(22, 6, 22, 5), share=0.55, tallest=70
        )
        reactions: dict[int, Vector] = {}
        for tension, (node, (x, y)) in zip(self.tensions[len(net.bars) :], self.hinged.plans.holds, strict=True):
            before = reactions.get(node, (0.0, 0.0))
            reactions[node] = before[0] - tension * x, before[1] - tension * y
        at, self.reactions = Point(0.0, 0.0), dict[int, tuple[Point, Point]]()
        for x, y in (*frame.forces.values(), *(load.force for load in frame.loads)):
            start, at = at, fig.lay_off(at, scale.mm(x), scale.mm(y))
            draw_force(fig, Role.LOAD, start, at, Label("", math.hypot(x, y), "force", rank=3), "")
        for node, (x, y) in sorted(reactions.items(), key=lambda pair: net.points[pair[0]], reverse=True):
            start, at = self.reactions[node] = at, fig.lay_off(at, scale.mm(x), scale.mm(y))
            if math.dist(start, at) > 1e-6:
                draw_force(fig, Role.REACTION, start, at, Label(f"R([{net.names[node]}])", rank=2), "")

    def _draw_reactions(self) -> None:
        forces = {
            node: tuple(self.polygon.read(*ends, way, self.scale).value for way in (EAST, UP))
            for node, ends in self.reactions.items()
        }
        draw_reactions(self.fig, self.net, forces, least := 1e-6 * self.scale.per_mm, self.board.lettering)
        for hold in self.net.holds:
            for axis, size in zip("xy", forces[hold.node], strict=True):
                name = symbol(self.net, Question(f"R{axis}", "force", number=hold.node))
                self.polygon.legend += [(None, Label(name, size, "force"))] * (abs(size) > least)

    def _on_diagram(self, question: Question) -> tuple[MemberDiagram, float]:
        share = question.x / self.net.bars[question.number].length if question.what == "Mx" else question.side == LEFT
        return self.diagrams[question.number], float(share)

    def measure(self, question: Question) -> Reading:
        what, number = question.what, question.number
        if question.of:
            return self.plain.measure(question.of)._replace(also_in=(self.fig.key,))
        if what in ("M", "Mx"):
            diagram, share = self._on_diagram(question)
            moment = self.moments.at(number, question.x) if what == "Mx" else self.moments.ends[2 * number + int(share)]
            return diagram.reading(share, moment, question.side * (1 if what == "Mx" else -1))
        if what in ("Rx", "Ry"):
            return self.polygon.read(*self.reactions[number], EAST if what == "Rx" else UP, self.scale)
        if what == "J":
            return self.moments.joints.distance(2 * number + (question.side == LEFT))
        if what == "N":
            return summed(self.board, self._end_tension(number, question.side), "force", (self.fig.key,))
        return summed(self.board, self.moments.moved[number]["xy".index(what[1])], "deflection", (self.fig.key,))

    def _end_tension(self, number: int, side: int) -> float:
        bar, tension = self.net.bars[number], self.tensions[number]
        for load in (load for load in self.frame.loads if load.bar == number):
            x, y = load.force
            tension += ((side != LEFT) - self.frame.share(load)) * (x * bar.along[0] + y * bar.along[1])
        return tension

    def main_values(self) -> list[str]:
        net = self.net
        if self.board.sketch:
            return []
        joints = self.moments.joints
        ends = [f"M({joints.name(end)})" for end in range(len(joints.spans))]
        peaks = [
            f"M({bar.name},{plain(round(x, 3 - math.floor(math.log10(bar.length))))})"
            for k, bar in enumerate(net.bars)
            if (x := self.moments.peak(k))
        ]
        bent = [name for name, end in zip(ends, self.moments.ends, strict=True) if end]
        held = [f"R{axis}({net.names[hold.node]})" for hold in net.holds for axis in "xy"]
        far = max(self.moments.moved, key=lambda node: round(math.hypot(*self.moments.moved[node]) / net.size, 12))
        swayed = net.bars[0].EI and any(self.moments.moved[far])
        moved = [f"u{axis}({net.names[far]})" for axis in "xy" if swayed]
        compared = [f"plain({name})" for name in bent + peaks if self.haunched]
        rest = [*(f"N({bar.name})" for bar in net.bars), *(f"J({joints.name(end)})" for end in sorted(joints.lines))]
        return [*(bent or ends), *peaks, *held, *compared, *moved, *rest]

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        if question.what in ("M", "Mx"):
            diagram, share = self._on_diagram(question)
            diagram.label(share, reading, max(rank, 1 if len(self.net.bars) < 12 else 3))


class FrameConstruction(Travelled):
    def __init__(self, model: Frame, board: Board) -> None:
        self.model, self.hinged, frame = model, Hinged(board, model.net), develop(model)
        self.frame = frame
        super().__init__(model, board, frame.is_loaded)

    def make_standing(self) -> Standing:
        return Standing(self.model, self.board, self.frame, self.hinged)

    def make_traffic(self) -> FrameTraffic:
        return FrameTraffic(self.model, self.board, self.hinged, self.permanent, self.symbol)

    def symbol(self, question: Question) -> str:
        return symbol(self.model.net, question)
