"""The sheets of a long beam's influence lines. They die away from their sections, so a far stretch would be blank."""

from collections.abc import Iterator, Sequence
from statistics import median

from graphostatik.board import Board, Scale
from graphostatik.model.beam import Beam

NARROWEST_SPAN = 15.0  # mm
LEAST_HALF = 0.7  # of the board's width
MOST_SHARED = 0.3  # of the shorter half
Stretch = tuple[float, float]


def scale_for_lines(board: Board, beam: Beam, usual: Scale, spans: Sequence[float]) -> Scale:
    """The usual one if the beam fits or can be halved. Else one at which it can, while its spans can be read."""
    is_whole = usual.mm(beam.girder.length) <= board.width * (1 + 1e-9)
    if is_whole or not spans or beam.plate.scales.length or _halves(board, beam, usual.per_mm):
        return usual
    coarsest = median(spans) / (NARROWEST_SPAN * board.lettering)
    legible = (per_mm for per_mm in _coarser_scales(board, beam, usual) if per_mm <= coarsest)
    return board.scale("deck", "length", per_mm) if (per_mm := next(legible, None)) else usual


def _coarser_scales(board: Board, beam: Beam, usual: Scale) -> Iterator[float]:
    """For one sheet, with the notes beside the lines and then under them; and for two."""
    for width in (board.width, board.full_width):
        yield board.round_up(beam.girder.length / width, "length")
    per_mm = usual.per_mm
    while beam.girder.length / (per_mm := board.round_up(1.01 * per_mm, "length")) > board.full_width:
        if _halves(board, beam, per_mm):
            yield per_mm


def stretches_of_lines(board: Board, beam: Beam, length: Scale) -> list[Stretch]:
    """In mm. None, if the beam is to be cut as under its loads."""
    if beam.plate.scales.length:
        return []
    end = length.mm(beam.girder.length)
    return [(0.0, end)] if board.width < end <= board.full_width * (1 + 1e-9) else _halves(board, beam, length.per_mm)


def _halves(board: Board, beam: Beam, per_mm: float) -> list[Stretch]:
    """They overlap, so that both hold the spans of all the sections. None, unless those lie about mid-way."""
    edges, sections = beam.girder.edges, [beam.effect(name).section or 0.0 for name in beam.influence]
    first = max(x for x in edges if x <= min(sections)) / per_mm
    last = min(x for x in edges if x >= max(sections)) / per_mm
    end = beam.girder.length / per_mm
    shorter, longer = sorted((last, end - first))
    are_even = shorter >= LEAST_HALF * board.width and last - first <= MOST_SHARED * shorter
    return [(0.0, last), (first, end)] if are_even and longer <= board.full_width * (1 + 1e-9) else []
