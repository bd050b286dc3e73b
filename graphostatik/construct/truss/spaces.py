"""The spaces between a truss's bars and outer forces, for Bow's notation. Where bars cross, a joint is added."""

import math
from collections import defaultdict, deque
from collections.abc import Sequence
from typing import NamedTuple

from graphostatik.model.parts.net import Net, Vector
from graphostatik.model.reading.errors import refusal

from .crossings import crossings, shaken


class Edge(NamedTuple):
    """A bar, or the piece of one between crossings, in the bar's own direction."""

    bar: int
    start: int
    end: int


class Outer(NamedTuple):
    """A force at the truss's rim, and the angle at which its arrow stands off the joint."""

    force: int
    joint: int
    angle: float


class Spaces:
    """Half-edge 2e runs along edge e and 2e + 1 against it; each has its space on its left.

    The outer spaces come first, clockwise, each after its force in `rim`; then the inner ones from left to right.
    """

    def __init__(self, net: Net, forces: Sequence[tuple[int, Sequence[Vector]]]) -> None:
        """Each force is given by its joint, and the sides on which its arrow could stand, the best first."""
        self.net = net
        (x0, y0), self.points = net.points[0], shaken(net)
        self.edges = self._split()
        self.leaving: dict[int, list[tuple[float, int]]] = defaultdict(list)
        self._tails = [joint for _, start, end in self.edges for joint in (start, end)]
        self._angles: list[float] = []
        for bar in (net.bars[edge.bar] for edge in self.edges):
            (xa, ya), (xb, yb) = self.points[bar.start], self.points[bar.end]
            self._angles += math.atan2(yb - ya, xb - xa), math.atan2(ya - yb, xa - xb)
        for half, tail in enumerate(self._tails):
            self.leaving[tail].append((self._angles[half], half))
        self._following = {}
        for halves in self.leaving.values():
            halves.sort()
            for (_, before), (_, half) in zip([halves[-1], *halves], halves, strict=False):
                self._following[half ^ 1] = before
        outside = self._walk(max(self.leaving[min(self.leaving, key=self.points.__getitem__)])[1])
        self.paths = self._paths(outside, [joint for joint, _ in forces])
        self.rim, self.borders = self._divide(outside, forces)
        taken = set(outside)
        inner = []
        for half in self._following:
            if half not in taken:
                inner.append(self._walk(half))
                taken.update(inner[-1])
        self.borders += sorted(inner, key=self._from_the_left)
        self.space = {half: number for number, border in enumerate(self.borders) for half in border}
        self.points = [*net.points, *((x + x0, y + y0) for x, y in self.points[len(net.points) :])]

    def _from_the_left(self, border: Sequence[int]) -> tuple[int, int]:
        (x, y), size = self.middle(border), self.net.size
        return round(1e5 * x / size), round(1e5 * y / size)

    def tail(self, half: int) -> int:
        return self._tails[half]

    def angle(self, half: int) -> float:
        return self._angles[half]

    def middle(self, border: Sequence[int]) -> Vector:
        """The corners' mean, each weighted by the sides away from it: for a triangle, the middle of its circle."""
        corners = [self.points[self._tails[half]] for half in border]
        sides = list(map(math.dist, corners, corners[1:] + corners[:1]))
        around, x, y, total = sum(sides), 0.0, 0.0, 0.0
        for k, corner in enumerate(corners):
            weight = around - sides[k] - sides[k - 1] + 1e-300
            x, y, total = x + weight * corner[0], y + weight * corner[1], total + weight
        return x / total, y / total

    def _split(self) -> list[Edge]:
        stops: dict[int, list[tuple[float, int]]] = defaultdict(list)
        for a, s, b, t in list(crossings(self.net, self.points)):
            if len(self.points) > 5 * len(self.net.points) + 50:
                raise refusal(
                    "members", "the bars cross too often for a Cremona diagram; are the nodes where they should be?"
                )
            (x0, y0), (x1, y1) = (self.points[k] for k in self.net.bars[a].nodes)
            stops[a].append((s, len(self.points)))
            stops[b].append((t, len(self.points)))
            self.points.append((x0 + s * (x1 - x0), y0 + s * (y1 - y0)))
        edges = []
        for number, bar in enumerate(self.net.bars):
            start = bar.start
            for _, crossing in sorted(stops[number]) if number in stops else ():
                edges.append(Edge(number, start, crossing))
                start = crossing
            edges.append(Edge(number, start, bar.end))
        return edges

    def _walk(self, first: int) -> list[int]:
        border = [first]
        while (half := self._following[border[-1]]) != first:
            border.append(half)
        return border

    def _paths(self, outside: Sequence[int], joints: Sequence[int]) -> list[list[int]]:
        """For a force on an inner joint, the half-edges beside which added bars carry it out to the rim."""
        outward: dict[int, int | None] = {self.tail(half): None for half in outside}
        waiting = deque(outward)
        while waiting and any(joint not in outward for joint in joints):
            for _, half in self.leaving[waiting.popleft()]:
                if (joint := self.tail(half ^ 1)) not in outward:
                    outward[joint] = half ^ 1
                    waiting.append(joint)
        paths: list[list[int]] = []
        for joint in joints:
            paths.append([])
            while (step := outward[joint]) is not None:
                paths[-1].append(step)
                joint = self.tail(step ^ 1)
        return paths

    def _divide(
        self, outside: list[int], forces: Sequence[tuple[int, Sequence[Vector]]]
    ) -> tuple[list[Outer], list[list[int]]]:
        corners: dict[int, list[int]] = defaultdict(list)
        for k, half in enumerate(outside):
            corners[self.tail(half)].append(k)
        standing: dict[int, list[tuple[float, Outer]]] = defaultdict(list)
        for number, ((joint, sides), path) in enumerate(zip(forces, self.paths, strict=True)):
            joint, options = self.tail(path[-1] ^ 1) if path else joint, []
            for k in corners[joint]:
                first = self.angle(outside[k - 1] ^ 1)
                opening = (first - self.angle(outside[k])) % math.tau or math.tau
                for rank, (x, y) in enumerate(sides):
                    turn = (first - math.atan2(y, x)) % math.tau
                    clear = min(turn, opening - turn) if turn <= opening else -min(turn - opening, math.tau - turn)
                    options.append((-round(1e3 * min(clear, 0.5)), rank, k, turn, math.atan2(y, x)))
            *_, k, turn, angle = min(options)
            standing[k].append((round(turn, 6), Outer(number, joint, angle)))
        rim, borders, start = [], list[list[int]](), min(standing)
        for k in (*range(start, len(outside)), *range(start)):
            for _, outer in sorted(standing[k]):
                rim.append(outer)
                borders.append([])
            borders[-1].append(outside[k])
        return rim, borders
