"""Tracing an influence line off an elastic line."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from graphostatik.construct.methods.bending.elastic_line import ElasticLine
from graphostatik.construct.methods.bending.haunches import slender_section, slenderness
from graphostatik.construct.methods.bending.planimeter import MomentArea
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.parts.girder import Girder, Stretch

from .curve import Curve

TRACING = 1e-12  # of its size: how closely the arcs in a haunch follow the true line


def close_edges(girder: Girder) -> set[float]:
    """Between these the line is a cubic. In a haunch it is none, so there they are set close."""
    return {*girder.landmarks, *(x for s in girder.stretches if s.haunch for x in _close_set(s, s.start, s.end))}


def traced(line: ElasticLine, area: MomentArea, edges: Sequence[float], size: float, unit: float = 1.0) -> Curve:
    """Through its points and tangents at the edges, and in haunches with its curvature too."""
    scale, length, sections = line.scale, line.fig.x, area.sections
    assert length
    tapered = any(stretch.haunch for stretch in sections.stretches)

    def seen(x: float, side: int, a: float, b: float) -> list[float]:
        touch = line.touch(x, side)
        found = [-touch.point.y * scale.per_mm, -touch.tangent.slope * scale.per_mm / length.per_mm]
        if tapered:
            stretch = sections.at((a + b) / 2)
            found.append(-area.between(a, b)[0].at(x) * slenderness(stretch, x) / stretch.EI / unit)
        return found

    starts = [seen(a, RIGHT, a, b) for a, b in pairwise(edges)]
    return Curve.through(edges, starts, [seen(b, LEFT, a, b) for a, b in pairwise(edges)], size)


def _close_set(stretch: Stretch, start: float, end: float) -> Iterator[float]:
    assert stretch.haunch
    (_, run), middle = slender_section(stretch.haunch), (start + end) / 2
    places = (start + (end - start) * k / 4 for k in range(5))
    bends = [slenderness(stretch, x) for x in places]
    third = [a - 3 * b + 3 * c - d for a, b, c, d in (bends[:4], bends[1:])]
    departure = abs(third[1] - third[0]) + (abs(third[0]) + abs(third[1])) * (end - start) / run
    if end - start > run / 2 or ((end - start) / run) ** 2 * departure > 100 * TRACING:
        yield from (*_close_set(stretch, start, middle), middle, *_close_set(stretch, middle, end))
