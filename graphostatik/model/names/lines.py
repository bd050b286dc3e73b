"""The values of influence lines and envelopes. A sign is 1 for the greatest or positive, and −1 for the other."""

from dataclasses import dataclass

from .questions import Derived, Diagram, Question

ORDINATES = {"moment": "arm", "force": "ratio", "deflection": "compliance"}


@dataclass(frozen=True)
class OfALine(Derived):
    @property
    def quantity(self) -> str:
        return ORDINATES[self.of.quantity]


@dataclass(frozen=True)
class Ordinate(OfALine):
    x: float
    side: int


@dataclass(frozen=True)
class LinePeak(OfALine):
    sign: int
    span: int | None = None  # counted from 0; none for the whole deck


@dataclass(frozen=True)
class LineArea(OfALine):
    sign: int

    @property
    def quantity(self) -> str:
        return ORDINATES[self.of.quantity] + "_area"


@dataclass(frozen=True)
class LoadDivide(OfALine):
    number: int  # counted from 0
    quantity = "length"


@dataclass(frozen=True)
class Extreme(OfALine):
    """Under the permanent loads and the traffic at its worst."""

    sign: int

    @property
    def quantity(self) -> str:
        return self.of.quantity


@dataclass(frozen=True)
class LoadPlace(OfALine):
    """Where the first or the last axle stands for an extreme, or a single load for a peak."""

    of: Extreme | LinePeak
    last: bool = False
    quantity = "length"
    is_place = True


@dataclass(frozen=True)
class ShearWith(OfALine):
    """On one side of a beam's section, under the loads as they stand for its extreme moment."""

    of: Extreme
    side: int
    quantity = "force"


@dataclass(frozen=True)
class InfluenceDiagram(Diagram):
    of: Question
    stretch: tuple[float, float] | None = None  # if only that is drawn, with its start at the figure's origin
