"""A force that lies across the others, as wind among weights, makes a funicular double back to reach its line.

It is better taken together with a force whose line it meets.
"""

import math
from collections.abc import Sequence

from graphostatik.board import Line
from graphostatik.board.geometry import crossing, sine

from .funicular import Force

ACROSS, ALONG = 0.85, 0.5  # sines of a force's angle to the resultant
NEAR = 0.35  # of the structure's size: how far from the flat force's point the two lines may meet


def with_flat_ones_joined(forces: Sequence[Force], size: float, keeps_order: bool) -> list[Force]:
    """Each pair stands where its greater force stood. If the order is to be kept, only neighbours are joined."""
    resultant, found = _sum(forces), list(forces)
    for flat in (force for force in forces if abs(sine(force.line, resultant)) > ACROSS):
        place = found.index(flat)
        others = found[max(place - 1, 0) : place + 2] if keeps_order else found
        partners = [
            own
            for own in others
            if not own.parts and own.size >= flat.size and abs(sine(own.line, resultant)) < ALONG
            if abs(sine(own.line, flat.line)) > ALONG and _distance(flat, own) < NEAR * size
        ]
        if partners:
            partner = min(partners, key=lambda own: round(_distance(flat, own) / size, 6))
            pair = (flat, partner) if place < found.index(partner) else (partner, flat)
            found[found.index(partner)] = _joined(*pair)
            found.remove(flat)
    return found


def _sum(forces: Sequence[Force]) -> Line:
    """Its direction, at the origin."""
    x, y = sum(own.size * own.line.dx for own in forces), sum(own.size * own.line.dy for own in forces)
    length = math.hypot(x, y) or 1.0
    return Line(0.0, 0.0, x / length, y / length)


def _distance(flat: Force, other: Force) -> float:
    return abs(flat.line.along(crossing(flat.line, other.line)))


def _joined(first: Force, second: Force) -> Force:
    """Roughly, for choosing a pole by; the funicular constructs its line."""
    way = _sum([first, second])
    size = sum(own.size * (own.line.dx * way.dx + own.line.dy * way.dy) for own in (first, second))
    return Force(Line(*crossing(first.line, second.line), way.dx, way.dy), size, first.symbol, parts=(first, second))
