"""Paper sizes, and the fixed measures of a sheet."""

from typing import NamedTuple

from graphostatik.board.geometry import Box

BORDER = 8.0
GUTTER = 11.0  # left and right of the stack of figures, for labels at its ends
NARROWEST_COLUMN = 82.0


class Paper(NamedTuple):
    name: str
    width: float
    height: float
    lettering: float  # the size of type, symbols and line weights against A3

    @property
    def frame(self) -> Box:
        return Box(BORDER, BORDER, self.width / self.lettering - BORDER, self.height / self.lettering - BORDER)

    @property
    def stack_height(self) -> float:
        return (self.frame.height - 12) * self.lettering

    @property
    def stack_width(self) -> float:
        """True millimetres that a beam may take."""
        return (self.frame.width - NARROWEST_COLUMN - 2 * GUTTER) * self.lettering


PAPERS = {
    paper.name: paper
    for paper in (
        Paper("A4", 297, 210, 0.8),
        Paper("A3", 420, 297, 1.0),
        Paper("A2", 594, 420, 1.3),
        Paper("A1", 841, 594, 1.8),
        Paper("A0", 1189, 841, 2.5),
        Paper("letter", 279.4, 215.9, 0.8),
        Paper("tabloid", 431.8, 279.4, 1.0),
    )
}
