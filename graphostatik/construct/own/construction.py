"""Performs a recipe on a board, and answers its readings."""

import math
from collections.abc import Sequence
from typing import Any

from graphostatik.board import Board, Figure, Label, Reading
from graphostatik.board.geometry import line_through
from graphostatik.construct.jobs import Answers, Construction, Value
from graphostatik.model.names.own import Named
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.base import Model

from .recipe import Paper, Recipe
from .sheets import OwnSheets

FIRST_SHARE = 3.0  # the first figure is the subject, and the others serve it
SKETCHED = 100.0  # mm: the size of a figure until the plate has chosen its scale


def construct(recipe: Recipe, _: Model, board: Board) -> Construction:
    figures = [_figure(board, number, paper) for number, paper in enumerate(recipe.figures, 1)]
    made: list[Any] = []
    sheets = OwnSheets(board, recipe, figures, made)
    for move in recipe.moves:
        _begin_steps(board, recipe, move.step)
        made.append(move.perform(figures, made))
    _begin_steps(board, recipe, len(recipe.steps))
    board.later(sheets.ink)
    return Construction(OwnAnswers(recipe, figures, made), sheets)


def _figure(board: Board, number: int, paper: Paper) -> Figure:
    """Each has one scale for both directions, so that a parallel is a parallel from one to the next."""
    scale = board.scale(f"figure-{number}", paper.quantity, paper.size / SKETCHED)
    fig = board.figure(scale.key, "own", x=scale, y=scale, subject=Label(name=paper.title), tallest=math.inf)
    fig.share = FIRST_SHARE if number == 1 else 1.0
    return fig


def _begin_steps(board: Board, recipe: Recipe, last: int) -> None:
    for text, why in recipe.steps[len(board.steps) : last]:
        board.step("own" if text else "own-whole", text=Label(name=text, form="text"), why=Label(name=why))


class OwnAnswers(Answers):
    def __init__(self, recipe: Recipe, figures: Sequence[Figure], made: Sequence[Any]) -> None:
        self.figures, self.made = figures, made
        self.readings = {read.name: read for read in recipe.readings}
        self._laid_off = {frozenset((a, b)) for a, b in recipe.laid_off() if recipe.moves[b].instrument == "lay_off"}

    def measure(self, question: Question) -> Reading:
        assert isinstance(question, Named)
        read = self.readings[question.name]
        fig, start, end = self.figures[read.figure], self.made[read.start], self.made[read.end]
        assert fig.x
        dx, dy = read.along or line_through(start, end)[2:]
        along = (dx, dy) if read.times > 0 else (-dx, -dy)
        reading = fig.read(
            start, end, along, fig.x._replace(quantity=read.quantity, per_mm=fig.x.per_mm * abs(read.times))
        )
        # A length that is read just as it was laid off was found elsewhere.
        return reading._replace(is_worked_out=frozenset((read.start, read.end)) in self._laid_off)

    def main_values(self) -> list[Value]:
        return [(name, Named(name, read.quantity)) for name, read in self.readings.items()]
