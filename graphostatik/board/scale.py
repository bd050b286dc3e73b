"""Scales, and the round numbers that they are chosen from."""

import math
from collections.abc import Sequence
from typing import NamedTuple

FREE = "free"  # the quantity of a scale that nothing is read from, and that need not be round
SET_OFF_GROWTH = 2.0  # how much larger than in the sketch the lengths set off on a plan may become
ROUND = (1, 2, 2.5, 4, 5, 10)
ROUND_LENGTHS = (1, 1.25, 1.5, 2, 2.5, 4, 5, 7.5, 10)  # as on an architect's scale rule


class Scale(NamedTuple):
    key: str
    quantity: str
    per_mm: float

    def mm(self, value: float) -> float:
        return value / self.per_mm


def round_up(value: float, digits: Sequence[float] = ROUND) -> float:
    """The least of the digits × 10ⁿ that is not below the value."""
    power = math.floor(math.log10(value))
    return next(step for step in (float(f"{r}e{power}") for r in digits) if step >= value * (1 - 1e-9))


def finer(value: float, digits: Sequence[float] = ROUND) -> float:
    """The next round number below the value."""
    step = round_up(value / 3, digits)
    while (following := round_up(step * 1.01, digits)) < value * (1 - 1e-9):
        step = following
    return step


def graduation(least: float) -> float:
    """The step between a ruled scale's marks: the least of 1, 2, 5 × 10ⁿ that is not below the value."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(digit * power for digit in (1, 2, 5, 10) if digit * power >= least * (1 - 1e-9))
