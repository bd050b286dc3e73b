"""What the cross-checker hands over, for any kind of model."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from graphostatik.compute.solvers.linear import Array
from graphostatik.model.names.questions import Diagram, Question
from graphostatik.model.parts.base import Model
from graphostatik.model.parts.net import Net, listed

if TYPE_CHECKING:
    from graphostatik.compute.solvers.moving import Moving


class NoSuchPlace(LookupError):
    """The peak or the zero whose place is asked for does not exist."""


class Answer(NamedTuple):
    value: float
    second: float | None = None  # the same theory by another solver, which must agree
    exact: float | None = None
    within: float = 0.0  # how far a user's own number may be off, since it is rounded


class Caution(NamedTuple):
    key: str  # of its phrase on the plate; none if the plate shows it otherwise
    text: str
    facts: Mapping[str, str] = MappingProxyType({})


class Profile(NamedTuple):
    """A diagram as it ought to be drawn: its values along an axis, and where that axis lies in the figure."""

    values: Callable[[Array], Array]
    reach: tuple[float, float] | None  # all of it must be drawn; none for a curve that a chart cuts off
    side: int  # 1 if positive values stand left of the axis, which on a level one is above it
    origin: tuple[float, float] = (0.0, 0.0)
    along: tuple[float, float] = (1.0, 0.0)
    tint: int = 1  # −1 if its positive values have the colour of negative ones


def pointwise(function: Callable[[float], float]) -> Callable[[Array], Array]:
    """It remembers, since a diagram's shading and its outline ask for the same places."""
    remembered = cache(function)
    return lambda places: np.array(list(map(remembered, places.tolist())))


def tension_side(model: Model) -> int:
    """The side of a member on which a sagging moment is drawn."""
    return -1 if model.plate.moments == "tension" else 1


class Numbers:
    """One model's. A subject that it has no answer to raises `LookupError`."""

    def answer(self, question: Question) -> Answer:
        raise LookupError(question)

    def profile(self, diagram: Diagram) -> Profile:
        raise LookupError(diagram)

    def case(self, subject: object) -> Model:
        """Another state of the model, that some figure shows."""
        raise LookupError(subject)

    @property
    def moving(self) -> "Moving":
        raise LookupError("nothing travels over it")

    def stated(self) -> Iterable[float]:
        """Numbers that a plate may state as given, beside those in the model's file: sums, sizes and angles of them."""
        return ()

    def whereabouts(self, question: Question) -> tuple[float, float]:
        """The stretch of x in which a value must be shown, where nothing but its place says whose it is."""
        return -math.inf, math.inf

    def cautions(self) -> Iterable[Caution]:
        return ()

    def largest(self, quantity: str) -> float:
        """The largest value of a quantity in the model, where the main values need not hold it; else 0."""
        return 0.0

    def magnitude(self, quantity: str) -> float:
        """The size of the terms that such a value is summed from: it sets the rounding noise on a zero."""
        return 0.0


def line_magnitudes(length: float, compliance: float) -> dict[str, float]:
    """Of influence ordinates and areas. They are traced through many points, each with its own rounding."""
    ordinates = {"arm": 100 * length, "ratio": 100.0, "compliance": 100 * compliance}
    return ordinates | {f"{name}_area": size * length for name, size in ordinates.items()}


def pressed_ties(net: Net, forces: Array) -> Iterator[Caution]:
    noise = 1e-9 * float(np.abs(forces).max())
    if names := listed(
        [bar.name for bar, force in zip(net.bars, forces, strict=True) if bar.is_tie and force < -noise]
    ):
        yield Caution("ties-pressed", f"{names} is called a tie, but comes out in compression", {"bars": names})
