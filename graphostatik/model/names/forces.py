"""The values of a system of forces."""

from dataclasses import dataclass

from .questions import Question


@dataclass(frozen=True)
class Component(Question):
    axis: int
    quantity = "force"

    @property
    def word(self) -> str:
        return "R" + "xy"[self.axis]


@dataclass(frozen=True)
class ResultantSize(Question):
    word, quantity = "R", "force"


@dataclass(frozen=True)
class OriginMoment(Question):
    word, quantity = "M0", "moment"


@dataclass(frozen=True)
class Lever(Question):
    word, quantity = "lever", "length"


@dataclass(frozen=True)
class AxisCrossing(Question):
    word, quantity = "x0", "length"


@dataclass(frozen=True)
class ForceOnLine(Question):
    line: int
    word, quantity = "F", "force"
