"""Marking a user's readings: in their place where that is free, and else as dimensions beside the figure."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from graphostatik.board import Board, Figure, Label, Point, Reading, Role, Shape
from graphostatik.board.claims import Measures
from graphostatik.board.elements import DOWN, EAST, UP, WEST, Direction
from graphostatik.board.geometry import Box, bounds, line_through
from graphostatik.construct.jobs import sign_of

from .recipe import Read, Recipe
from .roles import FORCES, HEAVY

MOST_IN_FULL = 8  # readings in a figure; of more, each bears only its number
MOST_MARKED, MOST_LANES = 60, 3  # in a figure, and on one side of it; further readings are only tabled
GAP, LANE, LETTER = 8.0, 8.0, 1.55  # mm: to the first dimension, from one to the next, and the width of a letter
SHORT = 0.2  # of its figure: shorter readings that start from one point leave no room for their labels
CLOSE = 0.01  # of its figure: lines so near each other count as one
BESIDE_FORCES = 17.0  # mm: the first gap, where the sizes of a load line stand in it
SIDES = {WEST: "left", DOWN: "bottom", EAST: "right", UP: "top"}
Stretch = tuple[Point, Point]


class Place(NamedTuple):
    side: Direction | None = None  # none, if it is marked where it is
    lane: int = 0
    is_one_of_many: bool = False


class Dimensions:
    def __init__(self, board: Board, recipe: Recipe, figures: Sequence[Figure]) -> None:
        self.board, self.recipe, self.figures = board, recipe, figures
        self.readings = {read.name: read for read in recipe.readings}
        self.places: dict[str, Place] = {}
        self._boxes = [bounds(point for element in fig.printed() for point in element.points) for fig in figures]
        self._lanes: dict[tuple[int, Direction], list[list[Read]]] = defaultdict(list)
        self._gaps: dict[tuple[int, Direction], float] = {}
        by_figure = defaultdict(list)
        for read in recipe.readings:
            by_figure[read.figure].append(read)
        for figure, own in by_figure.items():
            self._plan(figure, own[:MOST_MARKED])
            self._state_scales(figure, own)

    def _ends(self, read: Read) -> Stretch:
        return self.recipe.steady[read.start], self.recipe.steady[read.end]

    def _way(self, read: Read) -> Direction:
        return read.along or line_through(*self._ends(read))[2:]

    def _is_askew(self, read: Read) -> bool:
        """Whether only a component of the way between its points is read."""
        (a, b), (dx, dy) = self._ends(read), self._way(read)
        return abs((b.x - a.x) * dy - (b.y - a.y) * dx) > 1e-6 * self.recipe.figures[read.figure].size

    def _share(self, read: Read) -> float:
        """How much of its figure it spans."""
        (a, b), (dx, dy) = self._ends(read), self._way(read)
        return round(abs((b.x - a.x) * dx + (b.y - a.y) * dy) / self.recipe.figures[read.figure].size, 9)

    def _strokes(self, figure: int, roles: Sequence[Role]) -> list[Stretch]:
        fig = self.figures[figure]
        assert fig.x
        per_mm, straight = fig.x.per_mm, (e.points for e in fig.elements if e.role in roles and len(e.points) == 2)
        return [(Point(a.x * per_mm, a.y * per_mm), Point(b.x * per_mm, b.y * per_mm)) for a, b in straight]

    def _plan(self, figure: int, readings: Sequence[Read]) -> None:
        paper, heavy = self.recipe.figures[figure], self._strokes(figure, HEAVY)
        close = CLOSE * paper.size
        for read in sorted(readings, key=self._share):
            if self._has_room(read, [other for other in readings if other is not read], heavy):
                self.places[read.name] = Place(is_one_of_many=len(readings) > MOST_IN_FULL)
            else:
                self._set_aside(read, _side(self._ends(read), self._way(read), paper.box))
        forces = self._strokes(figure, FORCES)
        for side in (side for side in SIDES if self._lanes[figure, side]):
            edge = getattr(paper.box, SIDES[side])
            lettered = side[0] and any(abs(a.x - edge) < close and abs(b.x - edge) < close for a, b in forces)
            self._make_room(
                figure, side, BESIDE_FORCES if lettered else getattr(self.figures[figure].margins, SIDES[side])
            )

    def _has_room(self, read: Read, others: Sequence[Read], heavy: Sequence[Stretch]) -> bool:
        """Whether it runs as it is read, and hides neither another reading nor a part of a heavy line."""
        (a, b), (dx, dy), size = self._ends(read), self._way(read), self.recipe.figures[read.figure].size
        if self._is_askew(read):
            return False
        in_a_knot = any({read.start, read.end} & {other.start, other.end} for other in others)
        if in_a_knot and 0 < self._share(read) < SHORT and abs(dx * dy) < 1e-9:
            return False
        is_itself = [min(math.dist(a, p) + math.dist(b, q) for p, q in (own, own[::-1])) < 1e-6 * size for own in heavy]
        lines = [
            *(own for own, same in zip(heavy, is_itself, strict=True) if not same),
            *(self._ends(other) for other in others if not self._is_askew(other)),
        ]
        return not any(_cover((a, b), line, CLOSE * size) for line in lines)

    def _set_aside(self, read: Read, side: Direction) -> None:
        """In the nearest lane that is free along its length."""
        lanes, axis = self._lanes[read.figure, side], int(abs(side[0]) > abs(side[1]))

        def reach(own: Read) -> list[float]:
            return sorted(point[axis] for point in self._ends(own))

        (low, high), close = reach(read), 1e-6 * self.recipe.figures[read.figure].size
        taken = [any(min(high, b) - max(low, a) > close for a, b in map(reach, lane)) for lane in lanes]
        lane = [*taken, False].index(False)
        if lane < MOST_LANES:
            if lane == len(lanes):
                lanes.append([])
            lanes[lane].append(read)
            self.places[read.name] = Place(side, lane)

    def _make_room(self, figure: int, side: Direction, gap: float) -> None:
        fig, lanes = self.figures[figure], self._lanes[figure, side]
        self._gaps[figure, side] = gap
        label = min(LETTER * (max(len(read.name) for read in lanes[-1]) + 11), 45.0) if side[0] else 6.0
        fig.margins = fig.margins._replace(**{SIDES[side]: gap + LANE * (len(lanes) - 1) + label})

    def _state_scales(self, figure: int, readings: Sequence[Read]) -> None:
        """Of lengths that are read times a pole distance or the like."""
        fig, names = self.figures[figure], defaultdict(list)
        assert fig.x
        for read in readings:
            if (abs(read.times), read.quantity) != (1, fig.x.quantity):
                names[abs(read.times), read.quantity].append(read.name)
        for (times, quantity), own in names.items():
            name = ", ".join(own if len(own) < 5 else [*own[:3], "…"])
            fig.legend.append((None, Label("", times * fig.x.per_mm, quantity, form="scale", name=name)))

    def draw(self, name: str, reading: Reading) -> None:
        if name not in self.places:
            return
        read, (side, lane, is_one_of_many) = self.readings[name], self.places[name]
        fig, sign = self.figures[read.figure], sign_of(round(reading.length, 9) or 1.0)
        claim = Measures(*(part * reading.per_mm for part in reading.along))
        label = Label("", reading.value, reading.quantity, side, rank=2, name=name, claim=claim)
        self.board.progress.step = read.step
        if side is None:
            label = label._replace(toward=self._free_side(read))
            if is_one_of_many:
                upright = abs(reading.along[1]) > 0.99
                label = label._replace(name="", form="bare", rank=3, turned=upright, toward=WEST if upright else None)
            fig.draw(
                Role.ORDINATE if is_one_of_many else Role.READING, reading.start, reading.end, label=label, sign=sign
            )
            return
        ends = [self._on_the_edge(read.figure, end, side) for end in (reading.start, reading.end)]
        aside = self._gaps.get((read.figure, side), GAP) + LANE * lane
        label = label._replace(
            turned=bool(side[0]) and side in SIDES and lane + 1 < len(self._lanes[read.figure, side])
        )
        fig.draw(Role.READING, *ends, shape=Shape.DIMENSION, label=label, sign=sign, aside=aside, across=side)

    def _free_side(self, read: Read) -> Direction | None:
        """For its label: away from a reading that starts from the same point, lest the two be confused."""
        if not self._share(read):
            return self.recipe.outward(read.figure, read.end)
        line, ends = line_through(*self._ends(read)), {read.start, read.end}
        others = (self.readings[name] for name, place in self.places.items() if place.side is None)
        near = sum(line.offset(end) for other in others if ends & {other.start, other.end} for end in self._ends(other))
        if abs(near) < CLOSE * self.recipe.figures[read.figure].size:
            return None
        return (line.dy, -line.dx) if near > 0 else (-line.dy, line.dx)

    def _on_the_edge(self, figure: int, point: Point, side: Direction) -> Point:
        """Led out to the edge of its figure. A slanting dimension stays beside its points."""
        if side not in SIDES:
            return point
        fig, edge = self.figures[figure], getattr(self._boxes[figure], SIDES[side])
        end = fig.given(edge, point.y) if side[0] else fig.given(point.x, edge)
        if end != point:
            fig.draw(Role.GUIDE, point, end)
        return end


def _cover(first: Stretch, second: Stretch, close: float) -> bool:
    """Whether they share a stretch of one line."""
    line = line_through(*first)
    if any(abs(line.offset(point)) > close for point in second):
        return False
    low, high = sorted(map(line.along, second))
    return min(high, line.along(first[1])) - max(low, 0.0) > close


def _side(ends: Stretch, way: Direction, box: Box) -> Direction:
    """Square to the reading, and away from the middle of the figure."""
    dx, dy = (round(part, 9) + 0.0 for part in (way[1], -way[0]))
    x, y = (ends[0].x + ends[1].x - box.left - box.right), (ends[0].y + ends[1].y - box.bottom - box.top)
    outward = round((x * dx + y * dy) / max(box.width, box.height), 6) or -(dx + dy)
    return (dx, dy) if outward > 0 else (-dx + 0.0, -dy + 0.0)
