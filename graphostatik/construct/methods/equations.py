"""The table of the few equations that are solved as arithmetic: a row for each, with its unknown."""

from collections.abc import Callable
from typing import NamedTuple

from graphostatik.board import Board, Label, Role
from graphostatik.board.claims import Says
from graphostatik.model.names.questions import Question

from .tables import add_table

MOST_IN_FULL = 4  # equations that are tabled with every term
Cell = tuple[Label, Role, int]
Term = tuple[Question, float]


class Equation(NamedTuple):
    name: str
    known: Term
    factor: Callable[[int], Term]  # of each unknown
    unknown: Term


def value_cell(question: Question, value: float, symbol: str = "", form: str = "signed") -> Cell:
    return Label(symbol, float(value), question.quantity, form=form, claim=Says(question)), Role.READING, 0


def word_cell(text: str) -> Cell:
    return Label(name=text), Role.AXIS, 0


def add_equations(
    board: Board, name: str, letters: tuple[str, str], count: int, equation: Callable[[int], Equation]
) -> None:
    """`letters` has that of the terms, and that of the unknowns. Of many equations, a row has only its own factor."""
    (letter, unknown), is_full = letters, count <= MOST_IN_FULL

    def row(number: int) -> list[Cell]:
        own = equation(number)
        terms = own.known, *map(own.factor, range(count) if is_full else [number])
        cells = [(Label(f"[{number + 1}]"), Role.AXIS, 0), word_cell(own.name)]
        return [*cells, *(value_cell(*term, form="term") for term in terms), value_cell(*own.unknown)]

    indices = ["0", *(map(str, range(1, count + 1)) if is_full else "k")]
    heads = [
        Label("k"),
        Label(phrase="at"),
        *(Label(f"{letter}_{{k{index}}}") for index in indices),
        Label(f"{unknown}_{{k}}†"),
    ]
    add_table(board, name, heads, [4.0, 15.0, *[16.0] * (len(indices) + 1)], count, row)
