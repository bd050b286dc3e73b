"""The sheets of a frame's influence lines."""

from graphostatik.board import Margins, Role, Shape
from graphostatik.construct.methods.moving_loads.line_sheets import LineSheets
from graphostatik.construct.pictures.net import draw_dimensions, places, state_stiffness

from .lines import FrameLines
from .pictures import draw_members


class FrameTraffic(LineSheets):
    def __init__(self, lines: FrameLines) -> None:
        super().__init__(lines)
        self.frame, self.nodes = lines.frame, lines.roadway.nodes

    def draw(self) -> None:
        net = self.frame.net
        with self.board.given():
            fig = self.board.figure("frame-deck", x=self.deck.length, margins=Margins(0, 16, 0, 5))
            draw_members(fig, self.frame)
            draw_dimensions(fig, net, 10.0, 9.0)
            state_stiffness(fig, net, "EI")
            for place in places(fig, [net.points[node] for node in self.nodes]):
                fig.draw(Role.GUIDE, place, shape=Shape.TIE)
        self.draw_lines(fig, "frame", "influence-frame", self.mm(net.extent[1]))
        self.board.remark_on("influence", "end-moment-sign")
