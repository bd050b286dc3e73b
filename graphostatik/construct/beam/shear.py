"""The shear is the distance on the load line from the closing ray to the side's own ray."""

from collections.abc import Iterator
from itertools import pairwise

from graphostatik.board import Board, Point, Reading
from graphostatik.board.elements import UP
from graphostatik.construct.methods.bending.load_polygons import Field
from graphostatik.construct.methods.bending.moments import Bending
from graphostatik.construct.methods.diagrams import diagram
from graphostatik.model.names.beam import ShearDiagram

CURVED_IN = 12  # pieces, under a strip of a load that varies


class ShearLine:
    def __init__(self, board: Board, bending: Bending) -> None:
        self.board, self.bending = board, bending
        self.scale = board.scale("shear", "force", bending.force.per_mm)
        height = max(bending.tallest, 45 * board.lettering)
        self.fig = board.figure("shear", x=bending.length, y=self.scale, share=0.85, tallest=height)
        board.step("shear")
        corners = [self._carried(field, x, station) for field in bending.fields for x, station in self._stations(field)]
        diagram(self.fig, corners, ShearDiagram())

    def _stations(self, field: Field) -> Iterator[tuple[float, Point]]:
        """Each corner's x, with the point of the load line that the loads have reached there."""
        funicular, polygon = field.funicular, self.bending.polygon
        yield funicular.start, funicular.stations[0]
        for weight, (top, bottom) in zip(funicular.weights, pairwise(funicular.stations), strict=True):
            yield weight.start, top
            width = weight.end - weight.start
            if weight.up_to and abs(2 * weight.centroid - weight.start - weight.end) > 1e-6 * width:
                for x in (weight.start + width * k / CURVED_IN for k in range(1, CURVED_IN)):
                    yield x, polygon.lay_off(top, dy=-funicular.force_mm(weight.up_to(x)[0]))
            yield weight.end, bottom
        yield funicular.end, funicular.stations[-1]

    def _carried(self, field: Field, x: float, station: Point) -> Point:
        bending = self.bending
        shear = bending.polygon.read(field.cut, station, UP, bending.force)
        return self.fig.carry(shear, Point(bending.length.mm(x), 0.0), UP, self.scale)

    def at(self, x: float, side: int) -> Reading:
        bending = self.bending
        self.board.progress.part = index = bending.polygons.field_at(x, side)
        field, foot = bending.fields[index], Point(bending.length.mm(x), 0.0)
        tip = (
            foot
            if bending.is_off_the_beam(x, side)
            else self._carried(field, x, field.funicular.touch(x, side).station)
        )
        return self.fig.read(foot, tip, UP, self.scale)
