"""A long beam's influence lines on two sheets, which overlap so that each shows where the lines are highest."""

from graphostatik.board import Board, Scale
from graphostatik.model.beam import Beam

LEAST_HALF = 0.8  # of the board's width
MOST_SHARED = 0.25  # of the shorter half


def halves(board: Board, beam: Beam, length: Scale) -> list[tuple[float, float]]:
    """In mm. Both hold the spans of all the lines' sections; there are none, unless those lie about mid-way."""
    if not beam.influence or beam.plate.scales.length:
        return []
    edges, sections = beam.girder.edges, [beam.effect(name).section or 0.0 for name in beam.influence]
    first = length.mm(max(x for x in edges if x <= min(sections)))
    last = length.mm(min(x for x in edges if x >= max(sections)))
    end = length.mm(beam.girder.length)
    shorter, longer = sorted((last, end - first))
    are_even = shorter >= LEAST_HALF * board.width and last - first <= MOST_SHARED * shorter
    return [(0.0, last), (first, end)] if are_even and longer <= board.full_width * (1 + 1e-9) else []
