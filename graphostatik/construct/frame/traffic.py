"""A frame's influence lines: a unit kink at a member's end, or a support's yielding, bends the deck into one."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from graphostatik.board import Board, Margins, Reading, Role, Scale, Shape
from graphostatik.construct.beam.influence_line import close_edges, traced
from graphostatik.construct.methods.bending.elastic_line import ElasticLine, cut_into_strips
from graphostatik.construct.methods.bending.planimeter import MomentArea, Sections
from graphostatik.construct.methods.funicular import Arc
from graphostatik.construct.methods.moving_loads.curve import Curve
from graphostatik.construct.methods.moving_loads.line_sheets import Deck, LineSheets, Value
from graphostatik.construct.methods.rigid_joints.joints import Joints, sense, turned_by
from graphostatik.construct.methods.williot import Motion
from graphostatik.construct.pictures.elevation import length_scale
from graphostatik.construct.pictures.net import places
from graphostatik.model.frame import Frame
from graphostatik.model.names.grammar import LEFT, Question

from .loads import develop
from .moments import Swaying
from .pictures import draw_members
from .sway import Hinged, rotations


class FrameTraffic:
    def __init__(
        self,
        model: Frame,
        board: Board,
        hinged: Hinged,
        permanent: Callable[[Question], Sequence[float]],
        symbol: Callable[[Question], str],
    ) -> None:
        self.model, self.board, self.hinged, self.net = model, board, hinged, model.net
        net, (nodes, supports, _) = model.net, model.roadway
        self.length = length_scale(board, model, net.extent[0], [], least=net.extent[1] / 75, key="deck", share=1.0)
        self.frame = develop(model)
        self.girder = self.frame.roadway(nodes)
        stations = [a + (b - a) * k / 6 for a, b in pairwise(supports) for k in range(6)] + supports[-1:]
        deck = Deck(self.length, stations, supports, self._size, self._trace, permanent, symbol)
        self.lines = LineSheets(board, model, deck)

    @cached_property
    def _swaying(self) -> Swaying:
        frame = self.frame
        with self.board.aside():
            joints = Joints(self.board.figure("scrap-fixed-points", x=self.length), frame, 20.0)
            return Swaying(self.board, joints, self.hinged, min(joints.stiffness) / self.net.size)

    def _size(self, effect: Question) -> float:
        return self.net.size if effect.quantity == "moment" else 1.0

    def _trace(self, effect: Question) -> Curve:
        board, net, joints, nodes = self.board, self.net, self._swaying.joints, self.model.roadway.nodes
        yielded: Motion = dict.fromkeys(range(len(net.names)), (0.0, 0.0))
        if effect.what == "M":
            cut = 2 * effect.number + (effect.side == LEFT)
            turns = [float(sense(cut) * (end == cut)) for end in range(len(joints.spans))]
        elif effect.what == "Mx":
            t, turns = effect.x / net.bars[effect.number].length, [0.0] * len(joints.spans)
            turns[2 * effect.number : 2 * effect.number + 2] = effect.side * (1 - t), effect.side * t
        else:
            yielded = self.hinged.yielding(effect.number, "xy".index(effect.what[1]))
            turns = turned_by(rotations(net, yielded))
        size = max(abs(turn) * stiffness for turn, stiffness in zip(turns, joints.stiffness, strict=True))
        scale = Scale("", "moment", (size or min(joints.stiffness) / net.size) / 60)
        held = joints.carry(board.figure("scrap-kink", x=self.length, y=scale), turns, {})
        moments, moved = self._swaying.release({}, [height * scale.per_mm for height in held.ends])
        arcs = []
        for pair, (start, end) in zip(pairwise(nodes), pairwise(self.girder.edges), strict=True):
            bar = net.joining[pair]
            way = 1 if net.bars[bar].start == pair[0] else -1
            first, last = (way * moment for moment in moments[2 * bar : 2 * bar + 2][::way])
            arcs.append(Arc(start, end, first, last, last - first, last - first))
        sunken = (
            b._replace(settlement=-moved[node][1] - yielded[node][1])
            for b, node in zip(self.girder.bearings, nodes, strict=True)
        )
        girder = replace(self.girder, bearings=tuple(sunken))
        area, greatest = MomentArea(arcs, Sections(girder.stretches)), 60 * scale.per_mm
        fig = board.figure("scrap-line", x=self.length, y=Scale("", "arm", self._size(effect) / 300))
        polygon = board.figure("scrap-weights", y=Scale("", "ratio", greatest * girder.longest_field / 200))
        line = ElasticLine(fig, polygon, girder, cut_into_strips(girder, area, girder.length, 1e-15 * greatest), {})
        curve = traced(line, area, sorted(close_edges(girder, not board.pencil.size)), self._size(effect))
        stations = self.model.roadway.places
        curve.edges += stations[0]
        curve.edges[-1] = stations[-1]
        return self._with_kink(effect, curve) if effect.what == "Mx" else curve

    def _with_kink(self, effect: Question, curve: Curve) -> Curve:
        """A kink inside a member of the deck adds the simple span's triangle."""
        bar, nodes = self.net.bars[effect.number], self.model.roadway.nodes
        t, (x0, x1) = effect.x / bar.length, (self.net.points[node][0] for node in bar.nodes)
        if not (0 < t < 1 and any(self.net.joining[pair] == effect.number for pair in pairwise(nodes))):
            return curve
        height = effect.side * t * (1 - t) * (x1 - x0)
        triangle = Curve.straight(sorted((x0, x0 + t * (x1 - x0), x1)), [0.0, height, 0.0], curve.size)
        return Curve.mean([(1.0, curve), (1.0, triangle)], curve.size)

    def draw(self) -> None:
        with self.board.given():
            fig = self.board.figure("frame-deck", x=self.length, margins=Margins(0, 8, 0, 5))
            draw_members(fig, self.frame)
            at = places(fig, self.net.points)
            for node in self.model.roadway.nodes:
                fig.draw(Role.GUIDE, at[node], shape=Shape.TIE)
        self.lines.draw(fig, "frame", "influence-frame", self.length.mm(self.net.extent[1]))
        self.board.remark_on("influence", "end-moment-sign")

    def main_values(self) -> list[Value]:
        return self.lines.main_values()

    def tabled_values(self) -> list[str]:
        return self.lines.tabled_values(())

    def measure(self, question: Question) -> Reading:
        return self.lines.measure(question)

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        self.lines.mark(question, reading, rank)
