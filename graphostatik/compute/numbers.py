"""What the cross-checker hands over, for any kind of model."""

from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import NamedTuple, Protocol

from graphostatik.model.names.grammar import Question


class NoSuchPlace(LookupError):
    """The peak or the zero whose place is asked for does not exist."""


class Answer(NamedTuple):
    value: float
    second: float | None = None  # the same theory by another solver, which must agree
    exact: float | None = None


class Caution(NamedTuple):
    key: str  # of its phrase on the plate
    text: str
    facts: Mapping[str, str] = MappingProxyType({})


class Numbers(Protocol):
    def answer(self, question: Question) -> Answer: ...

    def cautions(self) -> Iterable[Caution]: ...

    def largest(self, quantity: str) -> float:
        """The largest value of a quantity in the model, where the main values need not hold it; else 0."""
        ...

    def magnitude(self, quantity: str) -> float:
        """The size of the terms that such a value is summed from: it sets the rounding noise on a zero."""
        ...


def line_magnitudes(length: float, compliance: float) -> dict[str, float]:
    """Of influence ordinates and areas. They are traced through many points, each with its own rounding."""
    ordinates = {"arm": 100 * length, "ratio": 100.0, "compliance": 100 * compliance}
    return ordinates | {f"{name}_area": size * length for name, size in ordinates.items()}
