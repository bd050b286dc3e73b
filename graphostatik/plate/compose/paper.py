"""Paper sizes, and the fixed measures of a sheet."""

from typing import NamedTuple

from graphostatik.board.geometry import Box
from graphostatik.model.parts.base import PlateOptions

BORDER = 8.0
GUTTER = 11.0  # left and right of the stack of figures, for labels at its ends
FOOT, HEAD = 9.0, 3.0  # under the figures, for the scale bar; and above them
# The same on a packed sheet, where figures stand closer and the scale bar has a strip of its own.
PACKED_GUTTER, UNDER_A_STACK, PACKED_HEAD, BAR_STRIP = 9.0, 1.0, 1.5, 7.5
OVER_THE_NOTES = 2.0
NARROWEST_COLUMN, NOTES_UNDER = 82.0, 95.0


class Paper(NamedTuple):
    name: str
    width: float
    height: float
    lettering: float  # the size of type, symbols and line weights against A3

    @property
    def frame(self) -> Box:
        return Box(BORDER, BORDER, self.width / self.lettering - BORDER, self.height / self.lettering - BORDER)

    @property
    def is_upright(self) -> bool:
        return self.height > self.width

    @property
    def stack_height(self) -> float:
        """On upright paper the notes stand under the figures, and not beside them."""
        return (self.frame.height - 12 - NOTES_UNDER * self.is_upright) * self.lettering

    @property
    def stack_width(self) -> float:
        """True millimetres that a beam may take."""
        return self.full_width - (0.0 if self.is_upright else NARROWEST_COLUMN * self.lettering)

    @property
    def full_width(self) -> float:
        return (self.frame.width - 2 * GUTTER) * self.lettering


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


def paper_of(options: PlateOptions) -> Paper:
    paper = PAPERS[options.paper]
    return paper._replace(width=paper.height, height=paper.width) if options.portrait else paper
