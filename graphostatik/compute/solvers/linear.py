"""Solving sparse systems whose rows and unknowns differ widely in size."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
DENSE_UP_TO = 400  # unknowns; below this, importing SciPy costs more than it saves


@contextmanager
def _regular() -> Iterator[None]:
    """A structure that stands can still have a matrix that is singular to the last digit."""
    try:
        yield
    except (np.linalg.LinAlgError, RuntimeError) as error:
        raise ArithmeticError(error) from error


class System:
    def __init__(self, size: int) -> None:
        self.size = size
        self._entries: list[tuple[int, int, float]] = []

    def add(self, row: int, column: int, value: float) -> None:
        self._entries.append((row, column, value))

    def solver(self) -> Callable[[Array], Array]:
        """Factorise once; the result solves for one right-hand side, or for a column of each."""
        table = np.array(self._entries)
        rows, columns, values = table[:, 0].astype(int), table[:, 1].astype(int), table[:, 2]
        by_row, by_column = np.ones(self.size), np.ones(self.size)
        for _ in range(8):
            before = by_row.copy(), by_column.copy()
            for index, factors in ((rows, by_row), (columns, by_column)):
                largest = np.zeros(self.size)
                np.maximum.at(largest, index, np.abs(values * by_row[rows] * by_column[columns]))
                factors *= np.exp2(-np.round(np.log2(largest) / 2))
            if np.array_equal(before, (by_row, by_column)):
                break
        scaled = values * by_row[rows] * by_column[columns]
        if self.size <= DENSE_UP_TO:
            matrix = np.zeros((self.size, self.size))
            np.add.at(matrix, (rows, columns), scaled)
            with _regular():
                solve = np.linalg.inv(matrix).dot
        else:
            from scipy.sparse import csc_matrix
            from scipy.sparse.linalg import splu

            matrix = csc_matrix((scaled, (rows, columns)), shape=(self.size, self.size))
            with _regular():
                solve = splu(matrix).solve

        def refined(right: Array) -> Array:
            right = (right.T * by_row).T
            found = solve(right)
            for _ in range(3):
                found = found + solve(right - matrix @ found)
            return np.asarray((found.T * by_column).T)

        return refined
