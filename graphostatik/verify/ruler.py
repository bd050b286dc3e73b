"""Measuring a printed figure as its reader would: by its ink and the scales that it states."""

import math
from collections import defaultdict
from functools import cached_property
from itertools import pairwise

from graphostatik.board import Element, Figure, Point, Role, Scale
from graphostatik.board.geometry import bounds, line_through

SAME = 1e-7  # of the figure's size
ON_THE_INK = 0.09  # mm: less than the thinnest line is wide
STRIP = 20.0  # mm: the width of the strips into which the ink is sorted
SCALES = ("scale", "width")  # the forms of a label that states one
UNINKED = (Role.AUXILIARY, Role.READING, Role.ORDINATE)  # the marks of a reading are no proof of it


class Ruler:
    def __init__(self, fig: Figure) -> None:
        self.fig, self.elements = fig, fig.printed()
        self.box = bounds(point for element in self.elements for point in element.points)
        self.slack = SAME * max(1.0, *map(abs, self.box))  # mm
        self._strip_width = max(STRIP, self.box.width / (len(self.elements) or 1))
        self.along = (fig.x or UNSCALED).per_mm
        self.up = (fig.y or fig.x or UNSCALED).per_mm
        self.ordinates = fig.stated or fig.y or fig.x or UNSCALED

    def states(self, per_mm: float) -> bool:
        return any(math.isclose(abs(per_mm), own, rel_tol=1e-12) for own in self._stated)

    @cached_property
    def _stated(self) -> set[float]:
        """In its title, and in its legend for widths, and for lengths that are read times a pole distance."""
        own = {abs(scale.per_mm) for scale in (self.fig.x, self.fig.y, self.fig.stated) if scale}
        return own | {label.value or 0.0 for _, label in self.fig.legend if label.form in SCALES}

    def length(self, element: Element) -> float:
        """In the model's units."""
        a, b = element.points[0], element.points[-1]
        return math.hypot((b.x - a.x) * self.along, (b.y - a.y) * self.up)

    @cached_property
    def _corners(self) -> set[Point]:
        return {point for element in self.elements if element.role not in UNINKED for point in element.points}

    @cached_property
    def _strips(self) -> dict[int, list[tuple[Point, Point]]]:
        found = defaultdict(list)
        for element in self.elements:
            if element.role not in UNINKED:
                for a, b in pairwise(element.points) if len(element.points) > 1 else [element.points * 2]:
                    for strip in range(
                        self._strip(min(a.x, b.x) - ON_THE_INK), self._strip(max(a.x, b.x) + ON_THE_INK) + 1
                    ):
                        found[strip].append((a, b))
        return found

    def _strip(self, x: float) -> int:
        return math.floor(x / self._strip_width)

    def is_inked(self, point: Point) -> bool:
        if point in self._corners:
            return True
        return bool(self.elements) and any(
            distance(point, a, b) < ON_THE_INK for a, b in self._strips.get(self._strip(point.x), ())
        )


UNSCALED = Scale("", "ratio", 1.0)


def distance(point: Point, a: Point, b: Point) -> float:
    """From the stretch between two others."""
    line = line_through(a, b)
    return math.dist(point, line.point(min(max(line.along(point), 0.0), line.along(b))))
