"""Spreads a slicing over the frame, and says how well it looks there."""

from collections.abc import Callable

from graphostatik.board.geometry import Box

from .layout import title_height
from .paper import OVER_THE_NOTES, PACKED_HEAD
from .slicing import NOTES, SCALE_BAR, TITLE_STRIP, Piece

SHORT_NOTES = 0.05  # what it costs if the notes get no more than the least, of twice as much that they would like
NESTING, ON_THE_LEFT, AT_THE_TOP = (
    0.0015,
    0.02,
    0.003,
)  # the cost of a row in a column, and of notes out of their corner
BAR_IN_THE_TITLE = 0.0005
SLIVER = 30.0  # mm: less paper than this is not left blank above the notes


def _has_blocks(piece: Piece) -> bool:
    return max(piece.leaves()) >= 0


def _depth(piece: Piece) -> int:
    own = [_depth(part) for part in piece.parts if part.leaf not in (SCALE_BAR, TITLE_STRIP)]
    return max(own, default=0) + (len(own) > 1)


def _with_notes(piece: Piece, height: float) -> Piece:
    if piece.leaf is not None:
        return piece._replace(height=height) if piece.leaf == NOTES else piece
    parts = tuple(_with_notes(part, height) for part in piece.parts)
    heights = [part.height for part in parts]
    return piece._replace(height=max(heights) if piece.is_row else sum(heights), parts=parts)


class Spread:
    """`least` and `wanted` say how high the notes and the title must be at a width, and would like to be."""

    def __init__(
        self, frame: Box, piece: Piece, least: Callable[[float], float], wanted: Callable[[float], float]
    ) -> None:
        self.frame, self.has_strip = frame, TITLE_STRIP in piece.leaves()
        self.boxes: dict[int, Box] = {}
        self._empty: list[float] = []
        width = self._notes_width(piece, frame.width)
        apart = title_height(width) * self.has_strip
        self.wanted = max(wanted(width) + OVER_THE_NOTES, least(width)) - apart
        self.piece = _with_notes(piece, least(width) - apart)
        self._place(self.piece, frame._replace(top=frame.top - PACKED_HEAD))
        notes = self.boxes[NOTES]
        is_at_the_top = notes.top >= frame.top - PACKED_HEAD - 1e-6
        self.boxes[NOTES] = notes._replace(top=frame.top if is_at_the_top else notes.top - OVER_THE_NOTES)

    @staticmethod
    def _widths(piece: Piece, width: float) -> list[float]:
        """Spare width goes to the parts of a row that are without the notes."""
        if not piece.is_row:
            return [width] * len(piece.parts)
        takers = [NOTES not in part.leaves() for part in piece.parts]
        share = (width - piece.width) / sum(takers)
        return [part.width + share * takes for part, takes in zip(piece.parts, takers, strict=True)]

    def _notes_width(self, piece: Piece, width: float) -> float:
        for part, own in zip(piece.parts, self._widths(piece, width), strict=True):
            if NOTES in part.leaves():
                return self._notes_width(part, own)
        return width

    def _heights(self, piece: Piece, height: float) -> list[float]:
        """Spare height goes first to the notes, as far as they would like it, and then to the figures alike."""
        if piece.is_row:
            return [height] * len(piece.parts)
        spare, heights = height - piece.height, []
        for part in piece.parts:
            more = max(min(_with_notes(part, self.wanted).height - part.height, spare), 0.0)
            heights.append(part.height + more)
            spare -= more
        takers = list(map(_has_blocks, piece.parts))
        others = [takes and NOTES not in part.leaves() for takes, part in zip(takers, piece.parts, strict=True)]
        if spare < 0 and any(others):  # margins can give way, and words cannot
            takers = others
        if not any(takers):  # the scale bar stands above the notes
            self._empty.append(spare * piece.width)
            return [heights[0] + spare, *heights[1:]]
        return [own + takes * spare / sum(takers) for own, takes in zip(heights, takers, strict=True)]

    def _place(self, piece: Piece, box: Box) -> None:
        if piece.leaf == NOTES:
            blank = box.height - self.wanted
            self._empty.append(max(blank, 0.0) * box.width)
            self.boxes[NOTES] = box._replace(top=box.top - blank) if blank > SLIVER and not self.has_strip else box
        elif piece.leaf is not None:
            self.boxes[piece.leaf] = box
            self._empty.append((box.width * box.height - piece.width * piece.height) * (piece.leaf >= 0))
        left, top = box.left, box.top
        for part, width, height in zip(
            piece.parts,
            self._widths(piece, box.width),
            self._heights(piece, box.height) if piece.parts else (),
            strict=True,
        ):
            self._place(part, Box(left, top - height, left + width, top))
            left, top = (left + width, top) if piece.is_row else (left, top - height)

    @property
    def cost(self) -> tuple[float, float]:
        """By how much it is too high; and how unevenly the paper is left empty, with what else is amiss."""
        frame, notes = self.frame, self.boxes[NOTES]
        uneven = sum((own / (frame.width * frame.height)) ** 2 for own in self._empty)
        short = SHORT_NOTES * max(self.wanted / notes.height - 1, 0.0)
        astray = AT_THE_TOP * self.has_strip + ON_THE_LEFT * (notes.right < frame.right - 1)
        astray += BAR_IN_THE_TITLE * (SCALE_BAR not in self.boxes)
        too_high = max(self.piece.height + PACKED_HEAD - frame.height, 0.0)
        return round(too_high, 3), round(uneven + short + astray + NESTING * _depth(self.piece), 7)

    def notes_and_title(self) -> tuple[Box, Box]:
        box = self.boxes[NOTES]
        if self.has_strip:
            return box, self.boxes[TITLE_STRIP]
        floor = box.bottom + title_height(box.width)
        return box._replace(bottom=floor), box._replace(top=floor)
