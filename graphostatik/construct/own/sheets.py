"""Which sheet each of a user's figures goes on, and its points, arrows and symbols."""

import math
from collections.abc import Sequence
from typing import Any

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Shape
from graphostatik.board.claims import Taken
from graphostatik.board.elements import UP
from graphostatik.board.figure import ORIGIN
from graphostatik.construct.methods.plane_forces.funicular import draw_in_polygon
from graphostatik.model.names.own import Named
from graphostatik.model.names.questions import Question

from .dimensions import Dimensions
from .linework import Linework
from .recipe import Recipe, Symbol
from .roles import FORCES, role_of_length

MOST_IN_A_STACK = 2
LETTERS_IN_A_LINE, MOST_LINES_UNDER_A_FIGURE = 80, 18  # of the steps; more take the whole column
MOST_NAMED = 120  # points in a figure; beyond that, a name is left out where it finds no room
WIDE = 2.2  # a figure of this shape is lost in the column beside the others
MARGINS = Margins(11, 8, 11, 8)
LOAD_ROOM, SUPPORT_ROOM = 19.0, 10.0  # mm that such a symbol takes beside its point
SHORT_TITLE, HEADING_LINE = 40, 4.3  # letters that leave room for the scale beside them; mm for a further line
BAND = 0.05  # of the figure's size: the height of a spread load


class OwnSheets:
    def __init__(self, board: Board, recipe: Recipe, figures: Sequence[Figure], made: Sequence[Any]) -> None:
        self.board, self.recipe, self.figures, self.made = board, recipe, figures, made
        lines = sum(math.ceil((len(text) + 1) / LETTERS_IN_A_LINE) for text, _ in recipe.steps)
        has_column = lines <= MOST_LINES_UNDER_A_FIGURE
        count = math.ceil(len(figures) / (MOST_IN_A_STACK + has_column))
        for number in range(count):
            first, last = (math.ceil(k * len(figures) / count) for k in (number, number + 1))
            sheet, box = board.sheet("own"), recipe.figures[last - 1].box
            sheet.title, sheet.method, sheet.stack = "own", "own", list(figures[first:last])
            if has_column and last - first > 1 and box.width <= WIDE * box.height:
                sheet.side = sheet.stack.pop()

    def ink(self) -> None:
        recipe = self.recipe
        for fig in self.figures:
            fig.margins = MARGINS
        Linework(self.board, recipe, self.figures, self.made).draw()
        for start, end in recipe.laid_off():
            self._draw_length(start, end)
        for symbol in recipe.symbols:
            with self.board.during(symbol.step):
                self._draw_symbol(symbol)
        self._draw_points()
        for fig in self.figures:
            if not fig.printed():  # all of it is hidden, but it keeps its place and its number
                fig.draw(Role.AXIS, ORIGIN, shape=Shape.NOTE)
        self.dimensions = Dimensions(self.board, recipe, self.figures)
        for fig, paper in zip(self.figures, recipe.figures, strict=True):
            further_lines = bool(fig.legend) + (len(paper.title) > SHORT_TITLE)
            fig.margins = fig.margins._replace(top=fig.margins.top + HEADING_LINE * further_lines)

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        assert isinstance(question, Named)
        self.dimensions.draw(question.name, reading)

    def _draw_length(self, start: int, end: int) -> None:
        move, steady = self.recipe.moves[end], self.recipe.steady
        fig, quantity = self.figures[move.figure], self.recipe.figures[move.figure].quantity
        role, size = role_of_length(move, quantity), math.dist(steady[start], steady[end])
        with self.board.during(move.step):
            if role not in FORCES:
                fig.draw(role, self.made[start], self.made[end])
            elif size:
                form = "given" if math.isclose(size, float(f"{size:.4g}")) else "unit"
                toward = self.recipe.outward(move.figure, start, end)
                label = Label("", size, quantity, toward, form, rank=3, claim=Taken.FROM_LENGTH)
                draw_in_polygon(fig, role, self.made[start], self.made[end], label, "")

    def _draw_points(self) -> None:
        """A named point gets a ring. Any other gets a dot only where no line ends on it, or where it is used again."""
        recipe = self.recipe
        on_ink = {point for _, point in recipe.incidences()} | {end for ends in recipe.laid_off() for end in ends}
        on_ink |= {point for symbol in recipe.symbols for point in symbol.points}
        needed = {end for read in recipe.readings for end in (read.start, read.end)}
        needed |= {move.sources[0] for move in recipe.moves if move.instrument.startswith("circle")}
        points = [k for k, place in enumerate(recipe.steady) if isinstance(place, Point)]
        rank = 1 if sum(bool(recipe.moves[k].name) for k in points) <= MOST_NAMED * len(self.figures) else 3
        for number in points:
            move = recipe.moves[number]
            own_role = None if move.instrument in ("lay_off", "carry_over") else move.role
            role = Role.RESULT if own_role in (None, Role.AUXILIARY) else own_role
            with self.board.during(move.step):
                if move.name and own_role is not Role.AUXILIARY:
                    label = Label(name=move.name, toward=self.recipe.outward(move.figure, number), rank=rank)
                    self.figures[move.figure].draw(role, self.made[number], shape=Shape.RING, label=label)
                elif number in needed or (own_role is not Role.AUXILIARY and (own_role or number not in on_ink)):
                    self.figures[move.figure].draw(role, self.made[number], shape=Shape.DOT)

    def _draw_symbol(self, symbol: Symbol) -> None:
        number, _, shape, role, ends, label, sign, across = symbol
        fig, points = self.figures[number], [self.made[end] for end in ends]
        match shape:
            case Shape.ARROW:
                label = label and label._replace(toward=self.recipe.outward(number, *ends))
                draw_in_polygon(fig, role, points[0], points[1], label, "")
            case Shape.AREA:
                fig.draw(Role.RESULT, *points, shape=shape, sign=sign)
                fig.draw(role, *points, points[0])
            case Shape.SPREAD:
                assert fig.x
                tops = [Point(x, y + fig.x.mm(BAND * self.recipe.figures[number].size)) for x, y in points]
                fig.draw(role, *points, *tops, shape=shape, sign=sign, label=label)
            case Shape.FORCE:
                fig.draw(role, *points, shape=shape, label=label, sign=sign, across=across, aside=1.2)
                self._make_room(symbol, LOAD_ROOM)
            case _:
                fig.draw(role, *points, shape=shape, label=label, sign=sign, across=across)
                self._make_room(symbol, SUPPORT_ROOM)

    def _make_room(self, symbol: Symbol, room: float) -> None:
        """Symbols keep their size at any scale, so they stand in the margins."""
        fig, (dx, dy) = self.figures[symbol.figure], symbol.across or UP
        lettered = 1.8 if symbol.label and symbol.shape is Shape.FORCE else 1.0
        wanted = -dx * room * lettered, -dy * room, dx * room * lettered, dy * room
        fig.margins = Margins(*map(max, fig.margins, wanted))
