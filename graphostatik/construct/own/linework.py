"""How far each of a user's lines and circles is printed, and with which pen."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from graphostatik.board import Board, Circle, Element, Figure, Label, Line, Point, Role, Shape
from graphostatik.board.claims import About, Claim, ParallelTo
from graphostatik.board.geometry import Box

from .recipe import Recipe

RULED = {"vertical": 0, "vertical_through": 0, "horizontal": 1, "horizontal_through": 1}  # the coordinate each keeps
PLOTTED = ("plot", "lay_off", "carry_over", "divide")
NUMBERED = (None, Role.SIDE, Role.RESULT, Role.TENSION, Role.COMPRESSION)  # parallels that share their source's number
BEYOND, STUB = 0.06, 0.14  # of the figure's size: how far a line runs that has only one point
OVERSHOOT = math.radians(7)  # of an arc
SAG = 0.008  # mm by which an arc leaves its chords
FEW_CIRCLES = 3  # so many are the figure's subject, and are drawn heavier


class Linework:
    def __init__(self, board: Board, recipe: Recipe, figures: Sequence[Figure], made: Sequence[Any]) -> None:
        self.board, self.recipe, self.figures, self.made = board, recipe, figures, made
        self.moves, self.steady = recipe.moves, recipe.steady
        self.on: dict[int, list[int]] = defaultdict(list)
        for curve, point in recipe.incidences():
            self.on[curve].append(point)
        self._add_plotted_points()
        self.numbers: dict[int, int] = {}  # of the lines that another figure takes its directions from
        for number, move in enumerate(self.moves):
            if (source := self._source(number)) is not None and move.role in NUMBERED:
                self.numbers.setdefault(source, len(self.numbers) + 1)
        self._circles = Counter(move.figure for move in self.moves if move.instrument.startswith("circle"))
        self._corners = {move.sources[-1] for move in self.moves if move.instrument == "parallel"}
        self._read = {(read.figure, read.name) for read in recipe.readings}  # these bear their names already
        self._drawn: dict[int, Element] = {}

    def _add_plotted_points(self) -> None:
        """A vertical or a horizontal also reaches the points that were plotted on it, as an axis does its origin."""

        def place(number: int, axis: int) -> tuple[int, int, int]:
            figure = self.moves[number].figure
            return figure, axis, round(self.steady[number][axis] / self.recipe.figures[figure].size * 1e9)

        plotted = defaultdict(list)
        for number in (k for k, move in enumerate(self.moves) if move.instrument in PLOTTED):
            for axis in (0, 1):
                plotted[place(number, axis)].append(number)
        outermost = {
            key: [pick(own, key=self.steady.__getitem__) for pick in (min, max)] for key, own in plotted.items()
        }
        for number, move in enumerate(self.moves):
            if move.instrument in RULED:
                self.on[number] += outermost.get(place(number, RULED[move.instrument]), [])

    def _source(self, number: int) -> int | None:
        """The line in another figure that this one is parallel to, unless that is a closing line."""
        move = self.moves[number]
        if move.instrument != "parallel":
            return None
        source = self.moves[move.sources[0]]
        return move.sources[0] if source.figure != move.figure and source.role is not Role.CLOSING else None

    def draw(self) -> None:
        for number, curve in enumerate(self.made):
            with self.board.during(self.moves[number].step):
                if isinstance(curve, Line):
                    self._draw_line(number)
                elif isinstance(curve, Circle):
                    self._draw_circle(number)

    def _draw_line(self, number: int) -> None:
        move, source = self.moves[number], self._source(number)
        ends = self._outermost(number, self.on[number])
        role = move.role or self._usual_role(number, bool(ends))
        paired = source if source is not None and move.role in NUMBERED else number
        name = move.name or self.moves[paired].name
        label = Label(name=name, rank=3) if name and (move.figure, name) not in self._read else None
        partner = f"ray-{self.numbers[paired]}" if paired in self.numbers else ""
        if partner and not name:
            label = Label(str(self.numbers[paired]), rank=3)
        claims: list[Claim] = [ParallelTo(self._drawn[move.sources[0]])] if move.instrument == "parallel" else []
        fig, shape = self.figures[move.figure], Shape.CURVE if role is Role.SIDE and ends else Shape.LINE
        if shape is Shape.CURVE:  # a side is heavy only between its corners
            corners = self._outermost(number, [point for point in self.on[number] if point in self._corners])
            if corners and corners != ends:
                fig.draw(role, *ends, partner=partner, claims=claims)
                ends = corners
        points = ends or self._run(number, role)
        self._drawn[number] = fig.draw(role, *points, shape=shape, label=label, partner=partner, claims=claims)

    def _usual_role(self, number: int, has_ends: bool) -> Role:
        move = self.moves[number]
        if move.instrument in RULED and not (has_ends and RULED[move.instrument]):
            return Role.ACTION
        if move.instrument == "parallel" and self.moves[move.sources[0]].role is Role.CLOSING:
            return Role.CLOSING_RAY
        if self._source(number) is not None:
            return Role.SIDE
        return Role.RAY if number in self.numbers else Role.CONSTRUCTION

    def _outermost(self, number: int, points: Sequence[int]) -> list[Point]:
        """The first and the last of some points on a line; none, unless they are two."""
        line, size = self.steady[number], self.recipe.figures[self.moves[number].figure].size
        points = sorted(points, key=lambda point: line.along(self.steady[point]))
        if points and math.dist(self.steady[points[0]], self.steady[points[-1]]) > 1e-9 * size:
            return [self.made[points[0]], self.made[points[-1]]]
        return []

    def _run(self, number: int, role: Role) -> list[Point]:
        """A vertical or a horizontal runs across its figure, an outer side away from it, and any other a little way."""
        move, line = self.moves[number], self.made[number]
        fig, paper = self.figures[move.figure], self.recipe.figures[move.figure]
        assert fig.x
        box, stub = Box(*map(fig.x.mm, paper.box.grown(BEYOND * paper.size))), fig.x.mm(STUB * paper.size)
        low, high = (line.along(Point(*corner)) for corner in (box[:2], box[2:]))
        if move.instrument not in RULED:
            middle, at = (low + high) / 2, line.along(self.made[self.on[number][0]])
            low, high = (at, at + math.copysign(stub, at - middle)) if role is Role.SIDE else (at - stub, at + stub)
        return [fig.along(line, low), fig.along(line, high)]

    def _draw_circle(self, number: int) -> None:
        move, circle = self.moves[number], self.made[number]
        fig, is_arc = self.figures[move.figure], move.is_arc and self.on[number]
        is_subject = not is_arc and self._circles[move.figure] <= FEW_CIRCLES
        role = move.role or (Role.RESULT if is_subject else Role.CONSTRUCTION)
        if is_arc:
            named_at = self._draw_arc(number, role)
        else:
            fig.draw(role, *(fig.along(circle, math.tau * k / 4) for k in range(4)), shape=Shape.CIRCLE)
            named_at = 0.75 * math.pi
        if move.name and role is not Role.AUXILIARY:
            label = Label(name=move.name, toward=(math.cos(named_at), math.sin(named_at)), rank=3)
            fig.draw(role, circle.point(named_at), shape=Shape.NOTE, label=label)

    def _draw_arc(self, number: int, role: Role) -> float:
        """It leaves out the widest gap between its points. Gives the angle of its middle."""
        move, circle = self.moves[number], self.made[number]
        turns = sorted(self.steady[number].along(self.steady[point]) for point in self.on[number])
        gap, start = max((round(b - a, 9), b - OVERSHOOT) for a, b in pairwise([*turns, turns[0] + math.tau]))
        sweep, fig = min(math.tau - gap + 2 * OVERSHOOT, math.tau), self.figures[move.figure]
        count = min(max(math.ceil(sweep * math.sqrt(circle.radius / (8 * SAG))), 6), 720)
        first = fig.along(circle, start)
        radius = fig.draw(Role.AUXILIARY, self.made[move.sources[0]], first)
        fig.draw(
            role, first, *(circle.point(start + sweep * k / count) for k in range(1, count + 1)), claims=[About(radius)]
        )
        return float(start + sweep / 2)
