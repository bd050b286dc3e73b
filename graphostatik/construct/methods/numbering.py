"""Drawing funiculars with their force polygons."""

import math
from collections.abc import Sequence
from itertools import pairwise

from graphostatik.board import Element, Figure, Label, Point, Role, Shape
from graphostatik.board.claims import ParallelTo, Taken
from graphostatik.board.elements import EAST, WEST

from .funicular import Funicular, Weight

NUMBERED = 5.0  # mm: a shorter side has no room for its number

VISIBLE = 0.4  # mm: a shorter force gets neither arrow nor name


class Numbering:
    """A side and its ray get the same number."""

    def __init__(self, name: str, pole_letter: str = "O", pole_is_found: bool = False) -> None:
        self.name, self.pole_letter = name, pole_letter
        self._pole_partner = "found-pole" if pole_is_found else "pole"  # a worksheet gives only a chosen one
        self._rays: dict[tuple[Point, Point], tuple[int, Element]] = {}
        self._labelled: set[int] = set()
        self._poles: set[Point] = set()
        self._count = self._pole_count = 0
        self._lanes = Lanes()

    def next_polygon(self) -> None:
        """What follows has a load line of its own, so its points are new even where they repeat."""
        self._rays, self._poles, self._lanes = {}, set(), Lanes()

    def forces(
        self, polygon: Figure, weights: Sequence[Weight], stations: Sequence[Point], sense: int = 1, sized: bool = False
    ) -> None:
        """They are `sized` where no other figure shows how large they are."""
        for weight, (top, bottom) in zip(weights, pairwise(stations), strict=True):
            if abs(top.y - bottom.y) >= VISIBLE:
                label = Label(weight.symbol, toward=WEST if sense > 0 else EAST, rank=3)
                if sized:
                    label = label._replace(value=abs(weight.size), quantity="force", claim=Taken.FROM_LENGTH)
                aside = -1.8 * sense * self._lanes.take(top.y, bottom.y)
                polygon.draw(Role.LOAD, top, bottom, shape=Shape.ARROW, label=label, partner=weight.symbol, aside=aside)
            elif weight.size:
                polygon.draw(Role.LOAD, top, bottom)

    def rays(self, funicular: Funicular, single: bool = False) -> None:
        polygon, poles = funicular.polygon, funicular.poles
        for k, station in enumerate(funicular.stations):
            if (station, poles[k]) not in self._rays:
                self._count += 1
                far = max(poles[max(k - 1, 0)], poles[k], key=lambda pole: abs(pole.x))
                label = Label(str(self._count), rank=4)
                ray = polygon.draw(Role.RAY, station, far, label=label, partner=f"{self.name}-{self._count}")
                self._rays[station, poles[k]] = self._count, ray
            if poles[k] not in self._poles:
                self._poles.add(poles[k])
                self._pole_count += 1
                symbol = self.pole_letter + ("" if single else f"_{{{self._pole_count}}}")
                label = Label(symbol, toward=EAST if poles[k].x > 0 else WEST, rank=3)
                polygon.draw(Role.RAY, poles[k], shape=Shape.RING, label=label, partner=self._pole_partner)

    def sides(self, funicular: Funicular) -> None:
        corners = funicular.corners
        for k, ends in enumerate(zip(funicular.stations, funicular.poles, strict=True)):
            (number, ray), a, b = self._rays[ends], corners[2 * k], corners[2 * k + 1]
            if a == b:
                continue
            stepped, label = k > 0 and funicular.weights[k - 1].jump, None
            if (stepped or number not in self._labelled) and math.dist(a, b) >= NUMBERED:
                label = Label(str(number), rank=4)
                self._labelled.add(number)
            funicular.fig.draw(Role.SIDE, a, b, label=label, partner=ray.partner, claims=[ParallelTo(ray)])


class Lanes:
    """Sets forces that would cover each other on the load line side by side."""

    REMEMBERED = 12

    def __init__(self) -> None:
        self._taken: list[list[tuple[float, float]]] = [[], [], []]

    def take(self, a: float, b: float) -> int:
        low, high = sorted((a, b))
        overlaps = [
            sum(max(min(high, top) - max(low, bottom) - 0.3, 0.0) for bottom, top in lane[-self.REMEMBERED :])
            for lane in self._taken
        ]
        lane = overlaps.index(min(overlaps))
        self._taken[lane].append((low, high))
        return lane


def roman(number: int) -> str:
    """For rays that share a figure with numbered points."""
    units = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
    return f"[{'X' * (number // 10)}{units[number % 10]}]" if number < 40 else ""
