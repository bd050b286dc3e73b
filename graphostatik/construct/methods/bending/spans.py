"""Member constants: the size and place of each span's elastic weights U and W."""

from bisect import bisect_left, bisect_right
from itertools import pairwise
from typing import NamedTuple

from graphostatik.model.parts.girder import Bearing, Girder

from .planimeter import Sections


class Span(NamedTuple):
    """A span as a sweep meets it: from the left, `near` is its left support and `near_weight` is U."""

    number: int
    near: Bearing
    far: Bearing
    alpha: float  # the near end's turn under a unit moment there
    beta: float  # either end's turn under a unit moment at the other
    gamma: float
    hinges: tuple[float, ...]

    @property
    def run(self) -> float:
        return self.far.x - self.near.x

    @property
    def near_weight(self) -> float:
        return self.alpha + self.beta

    @property
    def far_weight(self) -> float:
        return self.gamma + self.beta

    @property
    def near_line(self) -> float:
        return self.near.x + self.run * self.beta / self.near_weight

    @property
    def far_line(self) -> float:
        return self.far.x - self.run * self.beta / self.far_weight

    def turned(self) -> "Span":
        return Span(self.number, self.far, self.near, self.gamma, self.beta, self.alpha, self.hinges[::-1])


def spans_of(girder: Girder, sections: Sections) -> list[Span]:
    spans = []
    for number, (left, right) in enumerate(pairwise(girder.bearings)):
        alpha = beta = gamma = 0.0
        for x, dx in sections.ordinates(left.x, right.x):
            t = (x - left.x) / (right.x - left.x)
            alpha, beta, gamma = alpha + (1 - t) ** 2 * dx, beta + t * (1 - t) * dx, gamma + t * t * dx
        hinges = girder.hinges[bisect_right(girder.hinges, left.x) : bisect_left(girder.hinges, right.x)]
        spans.append(Span(number, left, right, alpha, beta, gamma, hinges))
    return spans
