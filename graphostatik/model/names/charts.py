"""The values and curves of the design charts."""

from dataclasses import dataclass

from .questions import Diagram, Question


@dataclass(frozen=True)
class ChartValue(Question):
    """One of the values that a chart gives once, known by its name."""

    name: str
    measured_in: str

    @property
    def word(self) -> str:
        return self.name

    @property
    def quantity(self) -> str:
        return self.measured_in


@dataclass(frozen=True)
class AtSlenderness(Question):
    slenderness: float

    @property
    def section(self) -> float:
        return self.slenderness


@dataclass(frozen=True)
class BucklingStress(AtSlenderness):
    word, quantity = "K", "stress"


@dataclass(frozen=True)
class BucklingModulus(AtSlenderness):
    word, quantity = "T", "modulus"


@dataclass(frozen=True)
class ChartCurve(Diagram):
    """Known by its name; it is drawn as far as the chart reaches."""

    name: str
